"""Takes long stretches of empty rows out of a workbook, since openpyxl builds an object for each of their cells."""

import io
import re
import zipfile

_SHEET_PART = re.compile(r"xl/worksheets/[^/]+\.xml", re.IGNORECASE)
# Rows are kept or dropped in blocks of about this size: hundreds of formatted rows, or thousands.
_BLOCK_BYTES = 1 << 17
_NUMBERED_ROW = re.compile(rb"<(?:\w+:)?row r=")
_CONTENT = re.compile(rb"</(?:\w+:)?(?:v|f|is)>")  # the end of a value, a formula or a text


def without_blank_rows(data: bytes) -> bytes:
    """Takes an .xlsx file, and returns it without the empty rows that lie far below any value.

    Every other row keeps its number and its look. A file with no such rows is returned as it is.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        shortened = {}
        for entry in source.infolist():
            if _SHEET_PART.fullmatch(entry.filename) and entry.file_size > 2 * _BLOCK_BYTES:
                xml = _shortened(source.read(entry))
                if len(xml) < entry.file_size:
                    shortened[entry.filename] = xml
        if not shortened:
            return data
        result = io.BytesIO()
        with zipfile.ZipFile(result, "w") as target:
            for name in source.namelist():
                target.writestr(name, shortened.get(name) or source.read(name))
    return result.getvalue()


def _shortened(xml: bytes) -> bytes:
    """A worksheet's XML without each block of empty rows that follows another such block."""
    kept, start, follows_empty_block = [], 0, False
    while next_row := _NUMBERED_ROW.search(xml, start + _BLOCK_BYTES):
        block = xml[start : next_row.start()]
        is_empty = start > 0 and not _CONTENT.search(block)  # the first block has the sheet's settings
        if not (is_empty and follows_empty_block):
            kept.append(block)
        start, follows_empty_block = next_row.start(), is_empty
    return b"".join([*kept, xml[start:]])
