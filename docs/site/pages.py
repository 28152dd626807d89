"""MkDocs hooks that turn the repository's Markdown, which has no markup for a site, into one.

The README becomes the first page, and its table of the manual gives the navigation. A file outside
docs/ to which a page links becomes a page too.
"""

import logging
import os
import re
from collections.abc import Iterator
from pathlib import Path

import griffe
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from pygments.formatters import HtmlFormatter  # type: ignore[import-untyped]

TOP = Path(__file__).resolve().parents[2]
DOCS = TOP / "docs"
# Code comes first, so that what looks like a link within it is passed over.
LINK = re.compile(r"```.*?```|`[^`\n]*`|\]\((?![a-z]+:)([^)#\s]+)", re.DOTALL)
PYTHON_PAGE = "# Python reference\n\n::: ttwave\n\n# ttwave.rwz\n\n::: ttwave.rwz\n"

log = logging.getLogger("mkdocs.ttwave")  # a warning fails the build


def place_in_site(path: Path) -> str:
    if path == TOP / "README.md":
        return "index.md"
    if path.is_relative_to(DOCS):
        return path.relative_to(DOCS).as_posix()
    return f"source/{path.relative_to(TOP).as_posix()}.md"


def as_markdown(path: Path) -> str:
    title = f"# `{path.relative_to(TOP).as_posix()}`\n\n"
    if path.is_dir():
        names = sorted(part.name for part in path.iterdir() if part.is_file())
        return title + "".join(f"- [`{name}`]({name})\n" for name in names)
    if path.suffix == ".md":
        return path.read_text()
    return f"{title}````{path.suffix[1:]}\n{path.read_text()}\n````\n"


def with_links_in_site(path: Path, targets: list[Path]) -> str:
    """The page of a file or a folder. Appends what it links to."""

    def relink(link: re.Match[str]) -> str:
        if link[1] is None:
            return link[0]
        target = ((path if path.is_dir() else path.parent) / link[1]).resolve()
        if not target.exists():
            log.warning("%s links to %s, which does not exist", path, link[1])
            return link[0]
        targets.append(target)
        return "](" + os.path.relpath(place_in_site(target), Path(place_in_site(path)).parent)

    return LINK.sub(relink, as_markdown(path))


def undocumented(owner: griffe.Object | griffe.Alias) -> Iterator[str]:
    for member in owner.all_members.values():
        if member.is_public and not member.name.startswith("_") and not member.is_attribute:
            if not member.has_docstring:
                yield member.path
            yield from undocumented(member)


def on_config(config: MkDocsConfig) -> None:
    manual = (TOP / "README.md").read_text().partition("\n## Manual\n")[2]
    config.nav = [{"ttwave": "index.md"}]
    for row in re.findall(r"^\|.*", manual, re.MULTILINE):
        if heading := re.search(r"\*\*(.*?)\*\*", row):
            section: list[dict[str, str]] = []
            config.nav.append({heading[1].capitalize(): section})
        for title, page in re.findall(r"\[([^]]*)\]\(docs/([a-z_]+\.md)\)", row):
            section.append({title: page})
    references = [{"C++ and C": "cpp/index.html"}, {"Python": "python_reference.md"}]
    config.nav.append({"Reference": references})


def on_files(files: Files, config: MkDocsConfig) -> None:
    pending, done = [TOP / "README.md", *DOCS.glob("*.md")], set()
    while pending:
        path = pending.pop()
        if path in done or (path.is_relative_to(DOCS) and path.suffix != ".md"):
            continue
        done.add(path)
        if plain := files.get_file_from_path(place_in_site(path)):
            files.remove(plain)
        page = with_links_in_site(path, pending)
        files.append(File.generated(config, place_in_site(path), content=page))

    files.append(File.generated(config, "python_reference.md", content=PYTHON_PAGE))
    for name in undocumented(griffe.load("ttwave", search_paths=[TOP / "interfaces" / "python"])):
        log.warning("%s has no docstring", name)

    styles = HtmlFormatter().get_style_defs(".highlight")
    files.append(File.generated(config, "pygments.css", content=styles))
    for name in ("mathematics.js", "tables.css"):
        files.append(File.generated(config, name, abs_src_path=str(Path(__file__).with_name(name))))
    folders = {
        "cpp": Path(os.environ["TTWAVE_REFERENCE"], "cpp"),
        "katex": Path(os.environ["TTWAVE_KATEX"]),
    }
    for name, folder in folders.items():
        for parent, _, names in os.walk(folder, followlinks=True):
            for path in (Path(parent, each) for each in names):
                place = f"{name}/{path.relative_to(folder).as_posix()}"
                files.append(File.generated(config, place, abs_src_path=str(path)))
