"""Bytes to grids of cells: every file type gives the same grid, or a refusal."""

import datetime
import io
import random
import shutil
import struct
import subprocess
import zipfile
import zlib
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt
from builders import ROOT, refused
from conftest import unavailable
from python_calamine import CalamineWorkbook

from inventory.errors import InputError
from inventory.register import limits
from inventory.register.files.cells import Broken, Percent
from inventory.register.files.opening import Member, members, open_sheets, sheets_of

DATA = ROOT / "tests/data/files"
DIV0 = Broken("the error #DIV/0!")
NO_VALUE = Broken("a formula with no calculated value")
DATE = datetime.date(2021, 1, 1)
# Row 4 holds formulas: one fails, one gives a number, and one gives empty text.
GRID = [
    ["", "", "", ""],
    ["", "Площадь", "", "Доля"],
    ["", "Сосна", 2.5, Percent(0.015)],
    ["", DIV0, 5, ""],
    ["", "Ель\nи пихта", DATE, 7],
    ["", "", -1200, NO_VALUE],
]
MERGES = [((1, 1), (1, 2)), ((4, 1), (5, 1))]


def marked(rows):
    """A Percent equals its plain number, so tests compare this instead."""
    return [[("%", cell) if isinstance(cell, Percent) else cell for cell in row] for row in rows]


def rows_of(data):
    return marked(sheets_of("a.bin", data)[0].rows)


def zipped(parts, compression=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, compression)
    return buffer.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(data, part, *changes):
    parts = parts_of(data)
    for old, new in changes:
        assert old in parts[part]
        parts[part] = parts[part].replace(old, new)
    return zipped(parts)


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def xlsx(rows, formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    return saved(book)


def xlsx_sample():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet, plain = book.add_worksheet("Лес"), book.add_format()
        sheet.merge_range("B2:C2", "Площадь", plain)
        sheet.merge_range("B5:B6", "Ель\nи пихта", plain)
        for cell, value in {
            "D2": "Доля",
            "B3": "Сосна",
            "C3": 2.5,
            "C6": -1200,
            "C2": 99,
            "B6": "old",
        }.items():
            sheet.write(cell, value)
        for cell, value, code in (("D3", 0.015, "0.0%"), ("C5", DATE, "dd.mm.yyyy"), ("D5", 7, '0"%"')):
            sheet.write(cell, value, book.add_format({"num_format": code}))
        for cell, formula, value in (
            ("B4", "=1/0", "#DIV/0!"),
            ("C4", "=C3*2", 5),
            ("D4", '=IF(C3>0,"",1)', "empty"),
            ("D6", "=1+1", ""),
        ):
            sheet.write_formula(cell, formula, None, value)
        hidden = book.add_worksheet("Черновик")
        hidden.write("A1", 1)
        hidden.hide()
    return edited(buffer.getvalue(), "xl/worksheets/sheet1.xml", (b">empty<", b"><"))


def xlsx_with_prefixes():
    """As .NET programs spell it, which the fast scan does not take."""
    parts = parts_of(xlsx_sample())
    xml = (
        parts["xl/worksheets/sheet1.xml"]
        .replace(b"<", b"<x:")
        .replace(b"<x:/", b"</x:")
        .replace(b"<x:?", b"<?")
    )
    xml = xml.replace(b"xmlns=", b"xmlns:x=").replace(b' r="C4"', b"").replace(b'"e"', b"'e'")
    return zipped(parts | {"xl/worksheets/sheet1.xml": xml})


def record(kind, body=b""):
    def seven_bits(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + seven_bits(number >> 7)

    return seven_bits(kind) + seven_bits(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_cell(kind, column, value, style=0):
    formula = struct.pack("<HIBHI", 0, 3, 0x1E, 1, 0) if 8 <= kind <= 11 else b""
    return record(kind, struct.pack("<II", column, style) + value + formula)


def xlsb(rows, merges=(), calculated=True):
    def sheet(rows, merges):
        cells = b"".join(
            record(0, struct.pack("<IIH7x", row, 0, 300)) + b"".join(own) for row, own in rows.items()
        )
        ranges = b"".join(
            record(176, struct.pack("<4I", top, bottom, left, right))
            for (top, left), (bottom, right) in merges
        )
        return (
            record(129)
            + record(148, struct.pack("<4I", 0, 5, 0, 3))
            + record(145)
            + cells
            + record(146)
            + ranges
            + record(130)
        )

    def styles(*numbers):
        return b"".join(record(47, struct.pack("<HH12x", 0, number)) for number in numbers)

    links = [
        ("worksheet", "worksheets/sheet1"),
        ("worksheet", "worksheets/sheet2"),
        ("styles", "styles"),
        ("sharedStrings", "sharedStrings"),
    ]
    names = [
        record(156, struct.pack("<II", at, at + 1) + wide(f"rId{at}") + wide(name))
        for at, name in enumerate(["Лес", "Черновик"])
    ]
    calculation = record(157, struct.pack("<IIIdIH", 191029, 1, 100, 0.001, 1, 0x6A | (not calculated)))
    formats = (
        record(615, struct.pack("<I", 2))
        + record(44, b"\xa4\0" + wide("0.0%"))
        + record(44, b"\xa5\0" + wide('0"%"'))
        + record(616)
    )
    return zipped(
        {
            "xl/workbook.bin": record(131)
            + record(143)
            + b"".join(names)
            + record(144)
            + calculation
            + record(132),
            "xl/_rels/workbook.bin.rels": "<Relationships>"
            + "".join(
                f'<Relationship Id="rId{at}" Type="relationships/{kind}" Target="{part}.bin"/>'
                for at, (kind, part) in enumerate(links)
            )
            + "</Relationships>",
            "xl/styles.bin": formats
            + styles(9)
            + record(617, struct.pack("<I", 4))
            + styles(0, 164, 14, 165)
            + record(618),
            "xl/sharedStrings.bin": record(159, struct.pack("<II", 1, 1))
            + record(19, b"\0" + wide("Площадь")),
            "xl/worksheets/sheet1.bin": sheet(rows, merges),
            "xl/worksheets/sheet2.bin": sheet({0: [xlsb_cell(5, 0, struct.pack("<d", 1))]}, []),
        }
    )


def xlsb_sample():
    def real(number):
        return struct.pack("<d", number)

    def whole(number, hundredths=False):
        return struct.pack("<i", number << 2 | 2 | hundredths)

    cell = xlsb_cell
    rows = {
        1: [cell(7, 1, bytes(4)), cell(5, 2, real(99)), cell(6, 3, wide("Доля"))],
        2: [cell(6, 1, wide("Сосна")), cell(2, 2, whole(250, hundredths=True)), cell(5, 3, real(0.015), 1)],
        3: [cell(11, 1, b"\x07"), cell(9, 2, real(5)), cell(8, 3, wide(""))],
        4: [cell(6, 1, wide("Ель\nи пихта")), cell(2, 2, whole(44197), 2), cell(2, 3, real(7)[4:], 3)],
        5: [cell(6, 1, wide("old")), cell(2, 2, whole(-1200))],
    }
    return xlsb(rows, MERGES)


def xls_sample():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Лес", cell_overwrite_ok=True)
    for (top, left), (bottom, right) in MERGES:
        sheet.merge(top, bottom, left, right)
    codes = {(2, 3): "0.0%", (4, 2): "dd.mm.yyyy", (4, 3): '0"%"'}
    for row, cells in enumerate(GRID):
        for column, cell in enumerate(cells):
            if cell == DIV0:
                sheet.row(row).set_cell_error(column, "#DIV/0!")
            else:
                style = xlwt.easyxf(num_format_str=codes.get((row, column), "General"))
                sheet.write(row, column, xlwt.Formula("1+1") if cell == NO_VALUE else cell, style)
    sheet.write(1, 2, 99)
    hidden = book.add_sheet("Черновик")
    hidden.write(0, 0, 1)
    hidden.visibility = 1
    return saved(book)


def ods(tables):
    spaces = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
    declared = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in spaces.items()
    )
    content = f"""<office:document-content {declared}><office:automatic-styles><number:percentage-style style:name="N1"/>
    <style:style style:name="share" style:data-style-name="N1"/><style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>
    </office:automatic-styles><office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"""
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(*cells, repeated=1):
    return f'<table:table-row table:number-rows-repeated="{repeated}">{"".join(cells)}</table:table-row>'


def ods_cell(value=None, more="", tag="table-cell"):
    if isinstance(value, int | float):
        more, value = f'{more} office:value-type="float" office:value="{value}"', None
    paragraphs = "" if value is None else "".join(f"<text:p>{line}</text:p>" for line in value.split("\n"))
    return f"<table:{tag} {more}>{paragraphs}</table:{tag}>"


def ods_sample():
    cell, formula = ods_cell, 'table:formula="of:=1"'
    comment = "<office:annotation><text:p>77</text:p></office:annotation>"
    rows = [
        ods_row(cell(more='table:number-columns-repeated="16384"')),
        ods_row(
            cell(),
            cell("Площадь", 'table:number-columns-spanned="2"'),
            cell(99, tag="covered-table-cell"),
            cell("Доля"),
        ),
        ods_row(
            cell(),
            cell("Сосна").replace("<text:p>", comment + "<text:p>"),
            cell(2.5),
            cell(0.015, 'table:style-name="share"'),
        ),
        ods_row(
            cell(),
            cell("#DIV/0!", f'{formula} office:value-type="float" office:value="0"'),
            cell(5, formula),
            cell("", formula),
        ),
        ods_row(
            cell(),
            cell("Ель\nи<text:s/>пихта", 'table:number-rows-spanned="2"'),
            cell(more='office:value-type="date" office:date-value="2021-01-01"'),
            cell(7),
        ),
        ods_row(cell(), cell("old", tag="covered-table-cell"), cell(-1200), cell(more=formula)),
        ods_row(cell(more='table:number-columns-repeated="16384"'), repeated=1_048_570),
    ]
    hidden = f'<table:table table:name="Черновик" table:style-name="hidden">{ods_row(cell(1))}</table:table>'
    return ods(f'<table:table table:name="Лес">{"".join(rows)}</table:table>{hidden}')


def xml2003(sheets, encoding="windows-1251"):
    return f"""<?xml version="1.0" encoding="{encoding}"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
    <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="child" ss:Parent="p"/>
    <Style ss:ID="label"><NumberFormat ss:Format="0&quot;%&quot;"/></Style></Styles>{sheets}</Workbook>""".encode(
        encoding
    )


def xml2003_sample(encoding="windows-1251"):
    return xml2003(
        """<Worksheet ss:Name="Лес"><Table><Column ss:Index="4" ss:StyleID="child"/>
    <Row ss:Index="2"><Cell ss:Index="2" ss:MergeAcross="1"><Data ss:Type="String">Площадь</Data></Cell><Cell><Data ss:Type="String">Доля</Data></Cell></Row>
    <Row><Cell><Comment><Data>77</Data></Comment></Cell><Cell><Data ss:Type="String">Сосна</Data></Cell><Cell><Data ss:Type="Number">2.5</Data></Cell><Cell><Data ss:Type="Number">1.5E-2</Data></Cell></Row>
    <Row><Cell/><Cell ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell><Cell ss:Formula="=5"><Data ss:Type="Number">5</Data></Cell><Cell ss:Formula="=A1"><Data ss:Type="String"/></Cell></Row>
    <Row><Cell/><Cell ss:MergeDown="1"><Data ss:Type="String">Ель&#10;и пихта</Data></Cell><Cell><Data ss:Type="DateTime">2021-01-01T00:00:00.000</Data></Cell><Cell ss:StyleID="label"><Data ss:Type="Number">7</Data></Cell></Row>
    <Row><Cell ss:Index="3"><Data ss:Type="Number">-1200</Data></Cell><Cell ss:Formula="=1+1"/></Row></Table></Worksheet>
    <Worksheet ss:Name="Черновик"><Table><Row><Cell><Data ss:Type="Number">1</Data></Cell></Row></Table>
    <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>""",
        encoding,
    )


def html_sample():
    return """<html><head><meta charset=windows-1251><title>77</title><style>td {}</style></head><body><table><tr>
    <tr><td><td colspan=2>Площадь<td>Доля
    <tr><td>&nbsp;<td><b>Сосна<td x:num="2.5">3<td x:num="1.5E-2">1,5%
    <tr><td><td x:err="#DIV/0!">#ДЕЛ/0!<td x:num x:fmla="=5">5<td x:str="" x:fmla="=A1">
    <tr><td><td rowspan=2>Ель<br>и
      пихта<td x:num="44197">01.01.2021<td x:num="7">7%
    <tr><td><td x:num="-1200">-1&nbsp;200<td x:fmla="=1+1"></table></body></html>""".encode("cp1251")


def dbf(fields, records, driver=0, version=3):
    """A field is its name, type, width and flags. A record starts with its mark of deletion."""
    length = 1 + sum(field[2] for field in fields)
    header = struct.pack(
        "<4BIHH17xB2x", version, 121, 1, 1, len(records), 33 + 32 * len(fields), length, driver
    )
    entries = b"".join(struct.pack("<11sc4xBxB13x", *field) for field in fields)
    assert all(len(own) == length for own in records)
    return header + entries + b"\r" + b"".join(records) + b"\x1a"


def dbf_sample(encoding="cp866", driver=0):
    fields = [
        ("ВИД".encode(encoding), b"C", 12, 0),
        (b"AREA", b"N", 7, 0),
        (b"DATE", b"D", 8, 0),
        (b"OK", b"L", 1, 0),
    ]
    records = [
        (b" ", "Сосна", b"  12.5020210101T"),
        (b"*", "Ель", b"  99.0020210101T"),
        (b" ", "Берёза", b"     -3        F"),
        (b" ", "Осина", b"*******00000000?"),
        (b" ", "", b"       20210101 "),
    ]
    return dbf(
        fields, [mark + name.encode(encoding).ljust(12) + rest for mark, name, rest in records], driver
    )


def docx(body):
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return zipped(
        {"word/document.xml": f'<w:document xmlns:w="{namespace}"><w:body>{body}</w:body></w:document>'}
    )


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(text):
    return f"<w:p>{text if text.startswith('<') else run(text)}</w:p>"


def word_cell(*blocks, properties=""):
    content = "".join(block if block.startswith("<w:tbl>") else paragraph(block) for block in blocks)
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>"


def word_row(*cells, properties=""):
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cell if cell.startswith('<') else word_cell(cell) for cell in cells)}</w:tr>"


def word_table(*rows):
    return f"<w:tbl>{''.join(rows)}</w:tbl>"


def docx_sample():
    raised = '<w:vertAlign w:val="superscript"/>'
    changed = f"<w:del>{run('9')}</w:del><w:moveFrom>{run('8')}</w:moveFrom><w:ins>{run('12')}</w:ins>{run('7', '<w:vanish/>')}{run(',5')}"
    table = word_table(
        word_row(
            word_cell("Порода", properties='<w:vMerge w:val="restart"/>'),
            word_cell("Запас,", run("тыс. м") + run("3", raised), properties='<w:gridSpan w:val="2"/>'),
        ),
        word_row(word_cell("old", properties="<w:vMerge/>"), "всего", "спелые"),
        word_row("Ель", "1", "1", properties="<w:del/>"),
        f"<w:sdt><w:sdtContent>{word_row('Сосна', word_cell(changed), word_cell(run('125') + run('1', raised)))}</w:sdtContent></w:sdt>",
        word_row("4", properties='<w:gridBefore w:val="2"/>'),
    )
    return docx(paragraph("Таблица 1") + paragraph(" ") + table)


SPREADSHEETS = {
    "xlsx": xlsx_sample,
    "xlsx with prefixes": xlsx_with_prefixes,
    "xlsb": xlsb_sample,
    "xls": xls_sample,
    "ods": ods_sample,
    "xml": xml2003_sample,
}
SAMPLES = SPREADSHEETS | {"html": html_sample, "dbf": dbf_sample, "docx": docx_sample}


def grid_with(changes):
    return marked(
        [
            [changes.get((row, column), cell) for column, cell in enumerate(cells)]
            for row, cells in enumerate(GRID)
        ]
    )


@pytest.mark.parametrize("kind", SPREADSHEETS)
def test_one_grid_reads_alike_in_every_spreadsheet(kind):
    sheet, hidden = sheets_of("a.csv", SPREADSHEETS[kind]())
    assert marked(sheet.rows) == grid_with(
        {(5, 3): ""} if kind == "xlsb" else {}
    )  # see the test of false zeros
    assert (sheet.file, sheet.name, sheet.hidden, sheet.merges) == ("a.csv", "Лес", False, MERGES)
    assert (hidden.name, hidden.hidden, hidden.rows) == ("Черновик", True, [[1]])


def test_the_same_grid_in_html():
    (sheet,) = sheets_of("a.xls", html_sample())
    assert marked(sheet.rows) == grid_with({(4, 2): "01.01.2021"})
    assert (sheet.name, sheet.merges) == ("Table 1", MERGES)


def by_libreoffice(folder, source, data, target):
    if not shutil.which("soffice"):
        unavailable("LibreOffice is not installed")
    Path(source).write_bytes(data)
    profile = f"-env:UserInstallation={(folder.getbasetemp() / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", target, "--outdir", "out", source],
        check=True,
        capture_output=True,
    )
    return next(Path("out").glob(f"*.{target.split(':')[0]}")).read_bytes()


FORMATS = [
    (0.015, "0.00%", True),
    (-0.015, '0.0%;[Red]\\-0.0%;"-"', True),
    (0.015, '0.0%;[Red]\\-0.0%;"-"', True),
    (0.004, '0" %"', False),
    (1.5, "0.0\\%", False),
    (1.5, "0.0_%", False),
    (0.5, "[<1]0%;0", True),
    (5, "[<1]0%;0", False),
    (12, '#,##0.0" ha"', False),
    (12, "0.00E+00", False),
]


def xlsx_of_formats():
    return xlsx(
        [[value] for value, _, _ in FORMATS], {f"A{row}": own[1] for row, own in enumerate(FORMATS, 1)}
    )


def test_only_a_format_that_multiplies_by_100_is_a_percentage():
    assert rows_of(xlsx_of_formats()) == [
        [("%", value) if percent else value] for value, _, percent in FORMATS
    ]


@pytest.mark.slow
@pytest.mark.parametrize("target", ["xlsx", "xls", "ods", "fods"])
def test_files_saved_by_libreoffice(tmp_path_factory, target):
    book = openpyxl.load_workbook(io.BytesIO(xlsx_sample()))  # which drops the formulas' values
    formats = book.create_sheet("formats")
    for row, (value, code, _) in enumerate(FORMATS, 1):
        formats.cell(row, 1, value).number_format = code
    sheet, hidden, formats = sheets_of("a", by_libreoffice(tmp_path_factory, "a.xlsx", saved(book), target))
    assert (marked(sheet.rows), sheet.merges, hidden.hidden) == (grid_with({(5, 3): 2}), MERGES, True)
    assert marked(formats.rows) == rows_of(xlsx_of_formats())


@pytest.mark.slow
def test_xml_saved_by_libreoffice(tmp_path_factory):
    data = by_libreoffice(tmp_path_factory, "a.xls", xls_sample(), "xml:MS Excel 2003 XML")
    sheet = sheets_of("a", data)[0]
    assert (marked(sheet.rows), sheet.merges) == (grid_with({(5, 3): 2}), MERGES)


def test_xml_cells_with_no_index_beside_a_merge_from_above():
    def book(*second_row):
        first, second = (
            "".join(f'<Cell><Data ss:Type="Number">{number}</Data></Cell>' for number in row)
            for row in ((1, 2, 3, 4), second_row)
        )
        first = first.replace("<Cell>", '<Cell ss:MergeDown="1">', 1)
        return xml2003(f"<Worksheet><Table><Row>{first}</Row><Row>{second}</Row></Table></Worksheet>")

    assert rows_of(book(5, 6, 7))[1] == rows_of(book("", 5, 6, 7))[1] == ["", 5, 6, 7]
    assert "row 2 does not say in which columns" in refused(sheets_of, "a", book(5, 6))


@pytest.mark.slow
def test_a_word_table_saved_by_libreoffice(tmp_path_factory):
    page = "<meta charset=utf-8><p>Титул<table><tr><td rowspan=2>Порода<td colspan=2>м<sup>3</sup><tr><td>1<td>2<sup>1</sup></table>".encode()
    for data in (page, by_libreoffice(tmp_path_factory, "a.html", page, "docx:MS Word 2007 XML")):
        (sheet,) = sheets_of("a", data)
        assert sheet.rows == [["Титул", "", ""], ["Порода", "м3", ""], ["", "1", "2"]]
        assert sheet.merges == [((1, 0), (2, 0)), ((1, 1), (1, 2))]


def test_another_reader_agrees_on_the_xlsb_sample():
    theirs = CalamineWorkbook.from_filelike(io.BytesIO(xlsb_sample())).get_sheet_by_index(0)
    rows = theirs.to_python(skip_empty_area=False)
    assert (rows[2], rows[4], rows[3][2], rows[5][2]) == (GRID[2], GRID[4], 5, -1200)


def test_short_and_rich_records_of_xlsb():
    cells = [
        xlsb_cell(62, 1, b"\0" + wide("Ель")),
        record(16, struct.pack("<Id", 1, 0.5)),
        record(15, bytes(4) + b"\1"),
    ]
    assert rows_of(xlsb({0: cells})) == [["", "Ель", ("%", 0.5), True]]


def test_false_zeros_of_programs_that_cannot_calculate():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.add_worksheet().write_row(0, 0, [0, "=2+2"])
    assert rows_of(buffer.getvalue()) == [[0, NO_VALUE]]
    assert rows_of(edited(buffer.getvalue(), "xl/workbook.xml", (b' fullCalcOnLoad="1"', b""))) == [[0, 0]]
    rows = {0: [xlsb_cell(5, 0, bytes(8)), xlsb_cell(9, 1, bytes(8)), xlsb_cell(8, 2, wide(""))]}
    assert rows_of(xlsb(rows, calculated=False)) == [[0, NO_VALUE, NO_VALUE]]
    assert rows_of(xlsb(rows)) == [[0, 0]]


def test_a_text_formula_with_no_value_in_xlsx():
    data = edited(xlsx_sample(), "xl/worksheets/sheet1.xml", (b",1)</f><v></v>", b",1)</f>"))
    assert rows_of(data)[3][3] == NO_VALUE


def test_files_from_the_field():
    def sheet(name):
        return open_sheets(DATA / name, name)[0][0]

    first = [2020, "Пермский край", "Северное", "Сосна", "спелые", 100, 20000]
    assert sheet("biff5_no_codepage.xls").rows[1] == sheet("xml2003_as.xls").rows[1] == first
    assert sheet("html_as.xls").rows[1] == [str(cell) for cell in first]
    assert [row[6:] for row in sheet("formula_gives_empty_text.xls").rows[:2]] == [
        ["stock_m3", "stocking"],
        [21000.5, ""],
    ]
    assert sheet("merged_cells.ods").merges == [
        ((1, 2), (4, 2)),
        ((5, 2), (6, 2)),
        ((7, 2), (10, 2)),
        ((11, 2), (12, 2)),
    ]


def test_a_merge_of_whole_rows_is_cut_near_the_values():
    (sheet, _) = sheets_of("a", edited(xlsx_sample(), "xl/worksheets/sheet1.xml", (b"B2:C2", b"B2:XFD2")))
    assert sheet.merges[0] == ((1, 1), (1, 103)) and {len(row) for row in sheet.rows} == {104}


def test_repeated_cells_and_rows_in_ods():
    rows = ods_row(ods_cell(), repeated=2) + ods_row(
        ods_cell(3, 'table:number-columns-repeated="2"'), ods_cell(4), repeated=2
    )
    assert rows_of(ods(f"<table:table>{rows}</table:table>")) == [
        ["", "", ""],
        ["", "", ""],
        [3, 3, 4],
        [3, 3, 4],
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "koi8-r", "cp866"])
def test_declared_encodings_of_markup(encoding):
    assert rows_of(xml2003_sample(encoding)) == marked(GRID)
    page = f'<meta content="text/html; charset={encoding}"><table><tr><td>Ель &amp; &#1087;ихта</table>'
    assert rows_of(page.encode(encoding)) == [["Ель & пихта"]]


@pytest.mark.parametrize(
    ("declared", "true"), [("utf-8", "cp1251"), ("windows-1251", "utf-8"), ("iso-8859-1", "cp1251")]
)
def test_a_false_charset_yields_to_the_bytes(declared, true):
    assert rows_of(f"<meta charset={declared}><table><tr><td>Сосна</table>".encode(true)) == [["Сосна"]]


def test_html_titles_and_nested_tables():
    page = """<h1>Реестр</h1>2021<table><caption>га</caption><thead><tr><th rowspan=9>a<th>b</thead><tr><td>c<td>Ель<table><tr><td>1</table></table>
    <p>Второй<script>let t = "<td>5"</script></p><table><tr><td style='mso-ignore:colspan' colspan=2>x<td>2</table></html><table><tr><td>3</table>"""
    sheets = sheets_of("a", page.encode())
    assert [(sheet.name, sheet.rows, sheet.merges) for sheet in sheets] == [
        ("Table 1", [["Реестр", ""], ["2021", ""], ["га", ""], ["a", "b"], ["c", "Ель"]], []),
        ("Table 2", [["Реестр"], ["2021"], ["га"], ["Ель"], ["1"]], []),
        ("Table 3", [["Второй", "", ""], ["x", "", "2"]], []),
        ("Table 4", [["3"]], []),
    ]


@pytest.mark.parametrize(
    "row",
    [
        "<tr><td><font>{}<td>1",
        "<tr><td><div>{}</td><td>1</td></tr>",
        "<font><tr><td>{}<td><p>1",
        "<form><tr><td><span>{}<td>1</tr>",
    ],
)
def test_unclosed_tags_lose_no_rows(row):
    page = "<table>" + "".join(row.format(number) for number in range(400)) + "</table>"
    assert rows_of(page.encode()) == [[str(number), "1"] for number in range(400)]


def test_a_tag_in_a_cell_does_not_make_csv_html():
    assert rows_of(b"a;b\n1;<table><tr><td>2</table>") == [["a", "b"], ["1", "<table><tr><td>2</table>"]]


def test_a_word_table_that_is_continued_is_one_table():
    tables = [word_table(word_row(name, "1")) for name in ("Сосна", "Ель", "Дуб")]
    body = tables[0] + paragraph("Окончание таблицы 5") + tables[1] + paragraph("Таблица 6") + tables[2]
    first, second = sheets_of("a", docx(body))
    assert first.rows == [["Сосна", "1"], ["Ель", "1"]]
    assert second.name == "Table 3"


def test_a_word_table():
    (sheet,) = sheets_of("a", docx_sample())
    assert sheet.rows == [
        ["Таблица 1", "", ""],
        ["Порода", "Запас,\nтыс. м3", ""],
        ["", "всего", "спелые"],
        ["Сосна", "12,5", "125"],
        ["", "", "4"],
    ]
    assert (sheet.name, sheet.merges) == ("Table 1", [((1, 0), (2, 0)), ((1, 1), (1, 2)), ((4, 0), (4, 1))])


def test_word_titles_nested_tables_and_text_boxes():
    def lines(letter, numbers):
        return [f"{letter}{number}" for number in numbers]

    def text(letter):
        return "".join(map(paragraph, lines(letter, range(25))))

    box = f"<w:txbxContent>{word_table(word_row('boxed'))}</w:txbxContent>"
    outer = word_table(word_row(word_cell("outer", word_table(word_row("inner")))))
    body = (
        text("a")
        + word_table(word_row("first"))
        + text("b")
        + outer
        + paragraph(f"<w:r><w:Choice>{box}</w:Choice><w:Fallback>{box}</w:Fallback></w:r>")
    )
    assert {sheet.name: [row[0] for row in sheet.rows] for sheet in sheets_of("a", docx(body))} == {
        "Table 1": [*lines("a", range(10)), *lines("a", range(15, 25)), "first"],
        "Table 2": [*lines("b", range(15, 25)), "outer"],
        "Table 3": [*lines("b", range(16, 25)), "outer", "inner"],
        "Table 4": ["boxed"],
    }


@pytest.mark.parametrize(
    ("encoding", "driver"),
    [
        ("cp866", 0x26),
        ("cp866", 0x65),
        ("cp1251", 0xC9),
        ("cp866", 0),
        ("cp1251", 0),
        ("utf-8", 0),
        ("cp1251", 0x57),
        ("cp1251", 0x26),
    ],
)
def test_dbf(encoding, driver):
    assert rows_of(dbf_sample(encoding, driver)) == [
        ["ВИД", "AREA", "DATE", "OK"],
        ["Сосна", 12.5, DATE, True],
        ["Берёза", -3, "", False],
        ["Осина", Broken("the unreadable number '*******'"), "", ""],
        ["", "", DATE, ""],
    ]


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
@pytest.mark.parametrize("code", "СЕБДЛК")
def test_a_dbf_whose_only_russian_is_one_letter(encoding, code):
    assert rows_of(dbf([(b"MR", b"C", 1, 0)], [b" " + code.encode(encoding)])) == [["MR"], [code]]


def test_the_language_driver_settles_what_the_text_cannot():
    assert [rows_of(dbf([(b"A", b"C", 3, 0)], [b" \xeb\xe5\xf1"], driver))[1] for driver in (0xC9, 0x26)] == [
        ["лес"],
        ["ыхё"],
    ]


def test_binary_numbers_and_nulls_of_foxpro():
    fields = [(b"I", b"I", 4, 2), (b"B", b"B", 8, 2), (b"Y", b"Y", 8, 0), (b"_NullFlags", b"0", 1, 5)]
    records = [b" " + struct.pack("<idqB", *own) for own in [(32, 1.5, 25000, 0), (0, 0, 0, 1), (0, 0, 0, 2)]]
    assert rows_of(dbf(fields, records, version=0x30)) == [
        ["I", "B", "Y"],
        [32, 1.5, 2.5],
        ["", 0, 0],
        [0, "", 0],
    ]


def compound_file(stream_name):
    return xls_sample().replace(
        "Workbook\0".encode("utf-16-le").ljust(64, b"\0") + b"\x12",
        f"{stream_name}\0".encode("utf-16-le").ljust(64, b"\0") + bytes([2 * len(stream_name) + 2]),
    )


ENTITY = b'<!DOCTYPE a [<!ENTITY e "1">]>'
REFUSED = {
    "is empty": lambda: b"",
    "a PDF document": lambda: b"%PDF-1.7\n1;2",
    "an RTF document": lambda: b"{\\rtf1 1;2}",
    "a RAR archive": lambda: b"Rar!\x1a\x07\x01\0",
    "a 7z archive": lambda: b"7z\xbc\xaf\x27\x1c\0",
    "an old Word document": lambda: compound_file("WordDocument"),
    "protected by a password": lambda: compound_file("EncryptedPackage"),
    "a .zip archive": lambda: zipped({"a.csv": "1"}),
    "XML, but not a workbook": lambda: b'<?xml version="1.0"?><a/>',
    "holds no table": lambda: docx(paragraph("Только текст")),
    "embedded Excel table": lambda: docx(paragraph('<w:r><w:OLEObject ProgID="Excel.Sheet.12"/></w:r>')),
    "before the end of its 5 records": lambda: dbf_sample()[:-2],
    "more than the 2 records": lambda: dbf_sample()[:4] + b"\2" + dbf_sample()[5:],
    "middle of a table": lambda: html_sample()[:-60],
    "it is cut short": lambda: xls_sample().replace(b"\0\x10\0\0\0\0\0\0", b"\0\x70\0\0\0\0\0\0"),
    "more texts than it holds": lambda: edited(
        xlsx_sample(), "xl/sharedStrings.xml", (b'uniqueCount="', b'uniqueCount="9999999999')
    ),
}


@pytest.mark.parametrize("words", REFUSED)
def test_refusals_say_what_the_file_is(words):
    message = refused(sheets_of, "a.xls", REFUSED[words]())
    assert message.startswith("a.xls: ") and words in message


def test_entities_are_never_expanded():
    for data in (
        xml2003_sample().replace(b"<Workbook", ENTITY + b"<Workbook"),
        edited(
            ods_sample(), "content.xml", (b"<office:document-content", ENTITY + b"<office:document-content")
        ),
        edited(docx_sample(), "word/document.xml", (b"<w:document", ENTITY + b"<w:document")),
        edited(xlsx_sample(), "xl/worksheets/sheet1.xml", (b"<worksheet", ENTITY + b"<worksheet")),
        edited(xlsx_sample(), "xl/sharedStrings.xml", (b"<sst", ENTITY + b"<sst")),
    ):
        assert "DOCTYPE" in refused(sheets_of, "a", data)
    assert rows_of(ENTITY + b"<table><tr><td>&e;</table>")[-1] == ["&e;"]


@pytest.mark.parametrize("kind", SAMPLES)
@pytest.mark.parametrize(
    "limit", ["WORKBOOK_BYTES", "SHEET_CELLS", "FILE_CELLS", "ROWS", "COLUMNS", "SHEETS"]
)
def test_every_limit_applies_to_every_type(monkeypatch, kind, limit):
    monkeypatch.setattr(limits, limit, 0 if limit == "SHEETS" else 2)
    assert "past the limit" in refused(sheets_of, "a", SAMPLES[kind]())


@pytest.mark.parametrize("kind", ["xlsx", "xlsb", "ods", "docx"])
def test_the_limit_on_unpacked_parts(monkeypatch, kind):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100)
    assert "past the limit" in refused(sheets_of, "a", SAMPLES[kind]())


def test_a_far_cell_is_refused_before_the_sheet_is_built():
    for data in (
        *(
            edited(xlsx_sample(), "xl/worksheets/sheet1.xml", (b'r="C6"', far))
            for far in (b'r="XFD1048576"', b"r='zz999999'")
        ),
        xlsb({1_000_000: [xlsb_cell(5, 16_000, bytes(8))]}),
        ods(f"<table:table>{ods_row(ods_cell(1), repeated=10**12)}</table:table>"),
        xml2003_sample().replace(b'Row ss:Index="2"', b'Row ss:Index="2000000000"'),
        b"<table><tr><td colspan=999999999 rowspan=2>1<td>2<tr><td>3</table>",
        docx(word_table(word_row("1", properties='<w:gridBefore w:val="999999999"/>'))),
    ):
        assert "past the limit" in refused(sheets_of, "a", data)


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(data) + 1)
        piece = chance.choice([b"", b"0", b"-1", b"99999999", b"\xff\xff", b"\0", b"<", chance.randbytes(1)])
        data[at : at + chance.choice([len(piece), len(piece), 0, 1, 30])] = piece
    return bytes(data)


@pytest.mark.slow
@pytest.mark.parametrize("kind", [*SAMPLES, "zip"])
def test_fuzzed_files_give_grids_or_refusals(kind):
    data = zipped({"a.csv": "1;2", "b.zip": zipped({"c.csv": "3;4"})}) if kind == "zip" else SAMPLES[kind]()
    chance, outcomes = random.Random(kind), set()
    for _ in range(200):
        if data.startswith(b"PK") and chance.random() < 0.7:  # or else the checksum would catch everything
            parts = parts_of(data)
            name = chance.choice([name for name in parts if "theme" not in name and "docProps" not in name])
            Path("a.zip").write_bytes(zipped(parts | {name: damaged(parts[name], chance)}))
        else:
            Path("a.zip").write_bytes(damaged(data, chance))
        try:
            for member in members(Path("a.zip"), "a.zip"):
                for sheet in sheets_of(*member):
                    assert all(
                        bottom < len(sheet.rows) and right < len(sheet.rows[0])
                        for _, (bottom, right) in sheet.merges
                    )
            outcomes.add("read")
        except InputError as error:
            assert all(own.place.startswith("a.zip") and own.cause and own.remedy for own in error.problems)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def members_of(data, name="a.zip"):
    Path(name).write_bytes(data)
    return members(Path(name), name)


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_plain_file_is_its_own_only_member(kind):
    data = SAMPLES[kind]()
    assert members_of(data) == [Member("a.zip", data)]


def test_an_archive_gives_its_files_in_order():
    book = xlsx_sample()
    clutter = dict.fromkeys(["folder/", "__MACOSX/b.csv", "folder/.DS_Store", "folder/~$b.xlsx"], "")
    parts = {
        "я.pdf": "1",
        "folder\\b.xlsx": book,
        "inner.dat": zipped({"c.csv": "2"}),
        "./a.csv": "",
        "cut.xlsx": book[:99],
    }
    assert members_of(zipped(parts | clutter), "a.xls") == [
        ("a.xls/a.csv", b""),
        ("a.xls/cut.xlsx", book[:99]),
        ("a.xls/folder/b.xlsx", book),
        ("a.xls/inner.dat/c.csv", b"2"),
        ("a.xls/я.pdf", b"1"),
    ]
    assert list(Path().iterdir()) == [Path("a.xls")]


def with_raw_names(names):
    """zipfile sets the UTF-8 flag for any name that is not ASCII, so the names are put in afterwards."""
    stand_ins = [chr(ord("Q") + at) * len(name) for at, name in enumerate(names)]
    data = zipped(dict.fromkeys(stand_ins, "1"))
    for stand_in, name in zip(stand_ins, names, strict=True):
        data = data.replace(stand_in.encode(), name)
    return data


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "utf-8"])
@pytest.mark.parametrize(
    "name", ["Вагайское лесничество", "ПЕРМЬ/Кизел", "лес", "тип", "сад", "ель", "Уфа", "тур", "№1", "ГЛР"]
)
def test_names_without_the_utf8_flag(encoding, name):
    assert members_of(with_raw_names([f"{name}.csv".encode(encoding)]))[0].name == f"a.zip/{name}.csv"


def test_names_of_mixed_encodings_and_the_unicode_field():
    names = ["Берёза.csv".encode("cp866"), "Осина.csv".encode("cp1251"), "Раи\u0306он.csv".encode()]
    assert [member.name for member in members_of(with_raw_names(names))] == [
        "a.zip/Берёза.csv",
        "a.zip/Осина.csv",
        "a.zip/Район.csv",
    ]
    entry, true = zipfile.ZipInfo("___.csv"), "Ель.csv".encode()
    entry.extra = struct.pack("<HHBI", 0x7075, 5 + len(true), 1, zlib.crc32(b"___.csv")) + true
    with zipfile.ZipFile("b.zip", "w") as archive:
        archive.writestr(entry, "1")
    assert members(Path("b.zip"), "b.zip") == [("b.zip/Ель.csv", b"1")]


def with_directory_field(offset, value):
    data = zipped({"b.csv": "1;2\n" * 1000})
    at = data.index(b"PK\x01\x02") + offset
    return data[:at] + value + data[at + len(value) :]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (with_directory_field(8, b"\1"), "a.zip/b.csv: it is protected by a password"),
        (with_directory_field(10, b"\x09"), "a.zip/b.csv: its compression method (deflate64)"),
        (with_directory_field(24, b"\5\0"), "a.zip/b.csv: the archive is damaged"),  # it understates its size
        (zipped({"b.csv": "1"})[:-30], "a.zip: the archive is damaged"),
        (zipped({"b.zip": zipped({"c": "1"})[:-30]}), "a.zip/b.zip: the archive is damaged"),
        (with_raw_names([b"b.csv", b"b.csv"]), "a.zip/b.csv: the archive holds 2 files of this name"),
        (zipped({}), "a.zip: the archive holds no files"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_archives_that_are_refused(data, words):
    assert words in refused(members_of, data)


@pytest.mark.parametrize(
    ("limit", "enough"), [("ARCHIVE_MEMBERS", 3), ("ARCHIVE_DEPTH", 2), ("ARCHIVE_UNPACKED_BYTES", 2000)]
)
def test_limits_count_nested_archives_together(monkeypatch, limit, enough):
    inner = zipped({"c": "1" * 1000})
    data = zipped({"a": "1" * (1000 - len(inner)), "b.zip": inner})
    monkeypatch.setattr(limits, limit, enough)
    assert len(members_of(data)) == 2
    monkeypatch.setattr(limits, limit, enough - 1)
    assert "past the limit" in refused(members_of, data)
