"""Brings the Russian translation up to date with the source, and compiles it.

Run it after changing visible text; fill in the new entries of isocol_ru.ts with pyside6-linguist; run it again.
The core cannot use Qt's per-class contexts, so every string goes into the one context "isocol".
"""

import ast
import subprocess
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
CATALOGUE = HERE / "isocol_resources" / "translations" / "isocol_ru.ts"


def qt_tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(sysconfig.get_path("scripts")) / f"pyside6-{name}", "-silent", *arguments], check=True)


def marked_strings(source: Path) -> Iterator[str]:
    """What a module passes to tr or QT_TR_NOOP. Qt's lupdate is no use here: it does not look inside f-strings."""
    for node in ast.walk(ast.parse(source.read_text("utf-8"))):
        match node:
            case ast.Call(func=ast.Name("tr" | "QT_TR_NOOP"), args=[ast.Constant(str(text)), *_]):
                yield text


def main() -> None:
    sources = [path for root in ("core", "gui") for path in (HERE.parent / root).rglob("*.py")]
    texts = sorted({text for source in sources for text in marked_strings(source)})
    known = {m.findtext("source"): m.findtext("translation") for m in ElementTree.parse(CATALOGUE).iter("message")}
    root = ElementTree.Element("TS", version="2.1", language="ru_RU", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "isocol"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, " ")
    ElementTree.ElementTree(root).write(CATALOGUE, "utf-8", xml_declaration=True)
    qt_tool("lrelease", CATALOGUE, "-qm", CATALOGUE.with_suffix(".qm"))
    print(f"{len(texts)} strings, {sum(not known.get(text) for text in texts)} to translate")


if __name__ == "__main__":
    main()
