"""The rows and columns that a worksheet's XML hides, and the rows that its filters are at work on."""

import re
from collections.abc import Iterator

from inventory.register import limits
from inventory.register.files.packages import Package
from inventory.register.files.sheet_builder import SheetBuilder

_IS_TRUE = rb"""\s*=\s*["'](?:1|true)["']"""
_IS_ZERO = rb"""\s*=\s*["']0(?:\.0*)?["']"""
_HIDDEN = re.compile(rb"\s(?:hidden%s|(?:ht|width)%s)" % (_IS_TRUE, _IS_ZERO))
# Each starts with a literal, so that the search of a large sheet is quick. LibreOffice writes hidden="false".
_SIGNS_OF_HIDDEN_ROWS = (re.compile(rb"hidden" + _IS_TRUE), re.compile(rb"ht" + _IS_ZERO))
_ROW = re.compile(rb"<(?:\w+:)?row\b([^>]*)>")
_COLUMN = re.compile(rb"<(?:\w+:)?col(\s[^>]*)>")
_FILTER = re.compile(rb"<(?:\w+:)?autoFilter(\s[^>]*)(?<!/)>(.*?)</(?:\w+:)?autoFilter>", re.DOTALL)
_CRITERION = re.compile(rb"<(?:\w+:)?(?:filters|customFilters|top10|(?:dynamic|color|icon)Filter)\b")
_FILTER_MODE = re.compile(rb"filterMode" + _IS_TRUE)


def note_hidden(grid: SheetBuilder, package: Package, part: str, xml: bytes) -> None:
    """Tells `grid` what is hidden on the worksheet `part`, whose content is `xml`."""
    head = xml[: max(xml.find(b"sheetData"), 0)]
    grid.hidden_columns += _hidden_columns(head)
    if not any(sign.search(xml, len(head)) for sign in _SIGNS_OF_HIDDEN_ROWS):
        return
    grid.hidden_rows += _hidden_rows(xml, len(grid.rows))
    tail = xml[xml.rfind(b"sheetData") :]
    # A saved view has a filter of its own, which is not the one at work.
    grid.filtered_rows += _filtered_rows(tail.partition(b"customSheetViews")[0])
    for table in package.linked(part, "table"):
        grid.filtered_rows += _filtered_rows(table)
    is_advanced_filter = not grid.filtered_rows and _FILTER_MODE.search(head) and b"autoFilter" not in tail
    if is_advanced_filter:
        grid.filtered_rows.append(range(limits.ROWS))


def _hidden_columns(head: bytes) -> Iterator[range]:
    for attributes in _COLUMN.findall(head):
        first, last = _attribute(attributes, b"min"), _attribute(attributes, b"max")
        if _HIDDEN.search(attributes) and first.isdigit() and last.isdigit():
            yield range(int(first) - 1, int(last))


def _hidden_rows(xml: bytes, height: int) -> Iterator[range]:
    """The hidden ones among the first `height` rows. People hide all the empty rows below a form."""
    row = -1
    for match in _ROW.finditer(xml):
        number = _attribute(match[1], b"r")
        row = int(number) - 1 if number.isdigit() else row + 1
        if row >= height:
            return
        if _HIDDEN.search(match[1]):
            yield range(row, row + 1)


def _filtered_rows(xml: bytes) -> Iterator[range]:
    """The rows under the headings of each filter that has a criterion. One with none hides nothing."""
    for attributes, content in _FILTER.findall(xml):
        numbers = [int(number) for number in re.findall(rb"\d+", _attribute(attributes, b"ref"))]
        if not _CRITERION.search(content):
            continue
        has_last_row = len(numbers) == 2 and numbers[1] > numbers[0]
        yield range(numbers[0] if numbers else 0, numbers[1] if has_last_row else limits.ROWS)


def _attribute(attributes: bytes, name: bytes) -> bytes:
    value = re.search(rb"""\s%s\s*=\s*["']([^"']*)""" % name, attributes)
    return value[1] if value else b""
