"""Puts the paragraphs before a table above it, since they give its territory, date and units."""

import re

from inventory.register.files.sheet_builder import SheetBuilder

_TITLE_PARAGRAPHS = 10

_CONTINUED = re.compile(
    r"(?i)\W*(?:(?:продолжение|окончание)(?: табл\w*)?|(?:table[\d\W]*)?continued)[\d\W]*"
)


def says_continued(paragraphs: list[str]) -> bool:
    """Whether all that stands between two tables is "Продолжение таблицы 5", so that they are one."""
    texts = [text.strip() for text in paragraphs if text.strip()]
    return bool(texts) and all(map(_CONTINUED.fullmatch, texts))


def titled_grid(file: str, number: int, paragraphs: list[str]) -> SheetBuilder:
    """The grid of table `number`, from 1, holding its title. The first also gets the document's opening."""
    paragraphs = [text for text in paragraphs if text.strip()]
    earlier, nearest = paragraphs[:-_TITLE_PARAGRAPHS], paragraphs[-_TITLE_PARAGRAPHS:]
    opening = earlier[:_TITLE_PARAGRAPHS] if number == 1 else []
    return SheetBuilder(file, f"Table {number}", rows=[[text] for text in [*opening, *nearest]])
