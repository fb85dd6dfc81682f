"""The styles and the rich texts of an Excel workbook, where they change what a cell shows."""

import html
import re
from xml.etree.ElementTree import Element

from inventory.register.files import rich_text
from inventory.register.files.markup import xml_tree
from inventory.register.files.rich_text import PLAIN_FONT, Font, Run
from inventory.register.files.values import BUILT_IN_FORMATS, PLAIN_STYLE, CellStyle, may_rescale

_FONT_SIGNS = (b"superscript", b"strike")
_STYLE_SIGNS = (b"%", b"&#", *_FONT_SIGNS)
_BUILT_IN_PERCENT = re.compile(rb"""numFmtId\s*=\s*["'](?:9|10)["']""")
_LAST_COMMA = re.compile(rb",(?![0#?])")
_TEXT_ITEM = re.compile(rb"<(?:\w+:)?si[\s>/]")
_PHONETIC_GUIDE = re.compile(r"<(?:\w+:)?rPh\s.*?</(?:\w+:)?rPh>", re.DOTALL)
_RUN = re.compile(
    r"(?:<(?:\w+:)?rPr>(?P<font>.*?)</(?:\w+:)?rPr>\s*)?<(?:\w+:)?t(?:\s[^>]*)?(?:/>|>(?P<text>[^<]*))",
    re.DOTALL,
)
_STRIKE = re.compile(r"""<(?:\w+:)?strike\b(?!\s+val\s*=\s*["'](?:0|false))""")


def notable_styles(xml: bytes) -> dict[str, CellStyle]:
    """Takes styles.xml, and returns by number the styles that rescale a cell, raise it or strike it out."""
    has_sign = any(sign in xml for sign in _STYLE_SIGNS)
    if not (has_sign or _BUILT_IN_PERCENT.search(xml) or _LAST_COMMA.search(xml)):
        return {}
    tree = xml_tree(xml)
    codes = BUILT_IN_FORMATS | {
        int(number_format.get("numFmtId", 0)): number_format.get("formatCode", "")
        for number_format in tree.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = {str(number): _font(font) for number, font in enumerate(tree.iterfind("{*}fonts/{*}font"))}
    styles = {}
    for number, element in enumerate(tree.iterfind("{*}cellXfs/{*}xf")):
        code = codes.get(int(element.get("numFmtId", 0)), "")
        font = fonts.get(element.get("fontId", "0"), PLAIN_FONT)
        style = CellStyle(code if may_rescale(code) else "", font)
        if style != PLAIN_STYLE:
            styles[str(number)] = style
    return styles


def notable_texts(xml: bytes) -> dict[str, list[Run]]:
    """Takes sharedStrings.xml, and returns by number the texts that their fonts change."""
    if not _names_notable_font(xml):
        return {}
    items = _TEXT_ITEM.split(xml)[1:]
    return {str(number): runs for number, item in enumerate(items) if (runs := notable_runs(item))}


def notable_runs(xml: bytes) -> list[Run]:
    """Takes the XML of one text, and returns its runs. None are returned if it reads the same without its fonts."""
    if not _names_notable_font(xml):
        return []
    runs = []
    for match in _RUN.finditer(_PHONETIC_GUIDE.sub("", xml.decode(errors="replace"))):
        properties = match["font"] or ""
        font = Font(is_raised="superscript" in properties, is_struck=bool(_STRIKE.search(properties)))
        runs.append(Run(html.unescape(match["text"] or ""), font))
    reads_otherwise = rich_text.joined(runs) != "".join(run.text for run in runs)
    return runs if reads_otherwise or rich_text.is_struck(runs) else []


def _names_notable_font(xml: bytes) -> bool:
    return any(sign in xml for sign in _FONT_SIGNS)


def _font(font: Element) -> Font:
    alignment, strike = font.find("{*}vertAlign"), font.find("{*}strike")
    return Font(
        is_raised=alignment is not None and alignment.get("val") == "superscript",
        is_struck=strike is not None and strike.get("val") not in ("0", "false"),
    )
