// The appendix of Rinne (2009) for any multipole, as LaTeX or as a C or Fortran source file.
//
// The radial functions (8) and (9) are derived by the steps of chain.hpp. The even angular
// functions are those of eq. (11), and the odd ones follow from eq. (12):
//
//     Y_theta = d_theta Y,    Y_thetatheta = d_theta^2 Y + l (l + 1) Y / 2,             (11)
//     Y_phi = d_phi Y / sin(theta),    Y_thetaphi = (d_theta - cot(theta)) d_phi Y / sin(theta)
//
//     S_theta = -Y_phi,    S_thetatheta = -Y_thetaphi,                                  (12)
//     S_phi = Y_theta,     S_thetaphi = Y_thetatheta
#pragma once

#include <cstdlib>
#include <optional>
#include <string>
#include <vector>

#include <ttwave/core/mode.hpp>
#include <ttwave/exact/chain.hpp>
#include <ttwave/exact/master.hpp>
#include <ttwave/exact/print.hpp>

namespace ttwave::detail {

struct Definition {
  std::string name, value;
};

/// One block of equations: an align environment, a C function or a Fortran subroutine.
struct Routine {
  std::string name, title;
  std::vector<std::string> inputs;
  std::string profile;  ///< the name of a further input, an array; or empty
  int highest_order = 0;
  std::vector<Definition> locals, outputs;
};

inline Routine radial_routine(const Typesetter& set, int l, Parity parity) {
  const bool even = parity == Parity::even;
  const std::string F = even ? "F" : "G";
  Routine routine{"radial", "Radial functions", {"r"}, F, even ? l + 2 : l + 1, {}, {}};
  const auto define = [&](const char* name, const rwz::Expression& f) {
    routine.outputs.push_back({name, radial_text(set, f, F)});
  };
  const rwz::Expression Phi = rwz::master_scalar(l, parity, Propagation::outgoing);
  if (even) {
    const auto radial = rwz::even_chain(l, Phi).radial;
    define("A", radial.A);
    define("B", radial.B);
    define("C", radial.C);
  } else {
    const auto radial = rwz::odd_chain(Phi).radial;
    define("K", radial.K);
    define("L", radial.L);
  }
  return routine;
}

/// "m2" or "mneg2".
inline std::string order_name(int m) {
  return (m < 0 ? "mneg" : "m") + to_text(std::abs(m));
}

inline Routine angular_routine(const Typesetter& set, const PolarFunctions& f, Parity parity,
                               int m) {
  Routine routine;
  routine.name = order_name(m) + "_angular";
  routine.title = "Angular functions for m = " + to_text(m);
  routine.inputs = {"theta", "phi"};

  // The appendix's R_m and I_m, with the norm that it leaves out.
  const std::string R = set.latex() ? "R_{" + to_text(m) + "}" : "R_m";
  const std::string I = set.latex() ? "I_{" + to_text(m) + "}" : "I_m";
  const std::string above = set.number(numerator(f.pi_norm_squared));
  const std::string below = set.number(denominator(f.pi_norm_squared));
  const std::string norm =
      set.latex() ? "\\sqrt{" + set.quotient(above, below + " \\pi") + "}"
                  : "sqrt(" + above + " / " + below + " / acos(-" + set.number(1) + "))";
  const auto azimuthal = [&](bool minus, bool sine) {
    const std::string wave = set.latex() && m == 0 ? "" : set.wave(sine, std::abs(m), "phi");
    return (minus != (m % 2 != 0) ? "-" : "") + set.product(norm, wave);
  };
  routine.locals.push_back({R, azimuthal(false, m < 0)});
  if (m != 0) routine.locals.push_back({I, azimuthal(m > 0, m > 0)});

  const auto define = [&](const char* name, const char* symbol, int sign, const SinePolynomial& g,
                          const std::string& with) {
    routine.outputs.push_back({set.latex() ? symbol : name, angular_text(set, sign, g, with)});
  };
  if (parity == Parity::even) {
    define("Y", R"(\hat Y)", 1, f.Y, R);
    define("Y_theta", R"(\hat Y_\theta)", 1, f.Y_theta, R);
    define("Y_phi", R"(\hat Y_\phi)", 1, f.Y_phi, I);
    define("Y_thetatheta", R"(\hat Y_{\theta\theta})", 1, f.Y_thetatheta, R);
    define("Y_thetaphi", R"(\hat Y_{\theta\phi})", 1, f.Y_thetaphi, I);
  } else {  // Equation (12)
    define("S_theta", R"(\hat S_\theta)", -1, f.Y_phi, I);
    define("S_phi", R"(\hat S_\phi)", 1, f.Y_theta, R);
    define("S_thetatheta", R"(\hat S_{\theta\theta})", -1, f.Y_thetaphi, I);
    define("S_thetaphi", R"(\hat S_{\theta\phi})", 1, f.Y_thetatheta, R);
  }
  return routine;
}

inline std::string comment(const Typesetter& set, const std::string& line) {
  return (set.latex() ? "% " : set.fortran() ? "! " : "// ") + line + "\n";
}

inline std::string joined(const std::vector<std::string>& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) text.append(text.empty() ? "" : separator).append(part);
  return text;
}

inline std::string latex_block(const Routine& routine) {
  std::vector<std::string> lines;
  for (const auto* group : {&routine.locals, &routine.outputs}) {
    for (const Definition& d : *group) lines.push_back("  " + d.name + " &= " + d.value);
  }
  return "\\begin{align*}\n" + joined(lines, " \\\\\n") + "\n\\end{align*}\n";
}

inline std::string c_function(const std::string& name, const Routine& routine) {
  std::string text = "void " + name + "(double " + joined(routine.inputs, ", double ");
  if (!routine.profile.empty()) {
    text += ", const double " + routine.profile + "[" + to_text(routine.highest_order + 1) + "]";
  }
  text += ",\n   ";
  for (const Definition& d : routine.outputs) text += " double *" + d.name + ",";
  text.back() = ')';
  text += " {\n";
  for (const Definition& d : routine.locals) {
    text += "  const double " + d.name + " = " + d.value + ";\n";
  }
  for (const Definition& d : routine.outputs) text += "  *" + d.name + " = " + d.value + ";\n";
  return text + "}\n";
}

inline std::string fortran_subroutine(const std::string& name, const Routine& routine) {
  std::string body;
  std::vector<std::string> locals, outputs;
  for (const auto* group : {&routine.locals, &routine.outputs}) {
    for (const Definition& d : *group) {
      (group == &routine.locals ? locals : outputs).push_back(d.name);
      body += "  " + d.name + " = " + d.value + "\n";
    }
  }
  std::string inputs = joined(routine.inputs, ", ");
  std::string bounds;
  if (!routine.profile.empty()) {
    inputs += ", " + routine.profile;
    bounds = "(0:" + to_text(routine.highest_order) + ")";
  }
  std::string text =
      "pure subroutine " + name + "(" + inputs + ", " + joined(outputs, ", ") + ")\n";
  text += "  double precision, intent(in) :: " + inputs + bounds + "\n";
  text += "  double precision, intent(out) :: " + joined(outputs, ", ") + "\n";
  if (!locals.empty()) text += "  double precision :: " + joined(locals, ", ") + "\n";
  return text + body + "end subroutine " + name + "\n";
}

inline std::string preamble(const Typesetter& set, int l, Parity parity) {
  const bool even = parity == Parity::even;
  const std::string F = even ? "F" : "G";
  const std::string F_k = F + (set.latex() ? "^{(k)}" : set.fortran() ? "(k)" : "[k]");
  return comment(set, "Linearised gravitational wave in TT gauge, l = " + to_text(l) +
                          (even ? ", even parity: metric (4)" : ", odd parity: metric (5)")) +
         comment(set, "of O. Rinne, arXiv:0809.1761. Printed by ttwave.") +
         comment(set, F_k + " is the k-th derivative of the profile at r - t (outgoing) or r + t") +
         comment(set, "(ingoing). The radial sums cancel, and lose digits, at small r.") +
         comment(set, "The harmonic is Re Y_lm for m >= 0 and Im Y_l|m| for m < 0, where Y_lm is") +
         comment(set, "orthonormal and has the Condon-Shortley phase.");
}

}  // namespace ttwave::detail

namespace ttwave::rwz {

/// The radial functions of a multipole, and its angular functions for the order m or, without one,
/// for every order. The result is a run of align* environments, a C file or a Fortran module.
/// Throws std::invalid_argument unless |m| <= l and 2 <= l <= 1000. For code the limit is l = 128,
/// since the coefficients overflow a double soon after.
inline std::string formulas(int l, Parity parity, std::optional<int> m, Language language) {
  const detail::Typesetter set{language, true};
  // Code holds the coefficients as doubles.
  // margin: a round degree at which the largest coefficient is still in range.
  constexpr int highest_degree_in_code = 128;
  if (!set.latex()) detail::require_between("l", l, 2, highest_degree_in_code);
  detail::require_exact_degree(l);
  if (m) detail::require_between("m", *m, -l, l);

  const std::string prefix = (parity == Parity::even ? "even_l" : "odd_l") + detail::to_text(l);
  std::string body;
  const auto append = [&](const detail::Routine& routine) {
    const std::string name = prefix + "_" + routine.name;
    body += "\n" + detail::comment(set, routine.title);
    body += set.latex()     ? detail::latex_block(routine)
            : set.fortran() ? detail::fortran_subroutine(name, routine)
                            : detail::c_function(name, routine);
  };
  append(detail::radial_routine(set, l, parity));
  for (int order = m.value_or(l); order >= m.value_or(-l); --order) {
    append(
        detail::angular_routine(set, detail::polar_functions(l, std::abs(order)), parity, order));
  }

  const std::string head = detail::preamble(set, l, parity);
  if (set.latex()) return head + body;
  if (!set.fortran()) return head + "#include <math.h>\n" + body;
  const std::string unit = "module " + prefix + (m ? "_" + detail::order_name(*m) : "") + "\n";
  return head + unit + "implicit none\ncontains\n" + body + "\nend " + unit;
}

}  // namespace ttwave::rwz
