// Typesets the formulas, which Markdown has put between \( and \) or \[ and \].
for (const formula of document.querySelectorAll(".arithmatex")) renderMathInElement(formula);
