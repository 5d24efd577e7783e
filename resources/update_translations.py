"""Brings the Russian translation up to date with the source, and compiles it.

Run it after changing visible text; fill in the new entries of isocol_ru.ts with pyside6-linguist; run it again.
The core cannot use Qt's per-class contexts, so everything that lupdate finds goes into the one context "isocol".
"""

import subprocess
import sysconfig
import tempfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
CATALOGUE = HERE / "isocol_resources" / "translations" / "isocol_ru.ts"


def qt_tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(sysconfig.get_path("scripts")) / f"pyside6-{name}", "-silent", *arguments], check=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        sources = [path for root in ("core", "gui") for path in (HERE.parent / root).rglob("*.py")]
        qt_tool("lupdate", *sources, "-ts", found := Path(folder) / "found.ts")
        texts = sorted({node.text or "" for node in ElementTree.parse(found).iter("source")})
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
