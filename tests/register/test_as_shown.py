"""A cell is what it shows. Expected values are what Excel, LibreOffice or a browser displays for each small file."""

import io
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from builders import refused
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from test_files import (
    by_libreoffice,
    docx,
    edited,
    members_of,
    ods,
    ods_cell,
    ods_row,
    parts_of,
    record,
    rows_of,
    run,
    saved,
    wide,
    word_cell,
    word_row,
    word_table,
    xlsb,
    xlsb_cell,
    xlsx,
    xml2003,
    zipped,
)

import inventory
from inventory.register.files.cells import Broken, Concealed
from inventory.register.files.footnotes import may_hold_footnotes, without_footnotes
from inventory.register.files.opening import sheets_of
from inventory.register.files.values import SCALED_AND_LABELLED, formatted

OPTIONS = {"year": 2020, "region": "Perm", "enterprise": "North"}
HEADINGS = ["Порода", "Группа возраста", "Площадь, га", "Запас, м³"]


def sheet_of(data):
    return sheets_of("a", data)[0]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("120¹", "120"),
        ("120,5 ¹²⁾", "120,5 "),
        ("120¹,²", "120"),
        ("120(³)", "120"),
        ("120²)", "120"),
        ("¹120", "120"),
        ("10³", "10"),
        ("-¹", "-"),
        ("120¹/24000²", "120/24000"),
        ("Ильм²", "Ильм"),
        ("Площадь (га¹)", "Площадь (га)"),
        ("Запас, тыс. м³¹", "Запас, тыс. м³"),
    ],
)
def test_a_raised_number_is_a_footnote(text, shown):
    assert without_footnotes(text) == shown
    assert may_hold_footnotes(text.encode())


@pytest.mark.parametrize(
    "text",
    ["м³", "(тыс.м³)", "тысм³", "m³/ha", "км²", "10³ м³", "m³ ha⁻¹", "¹ По данным учёта", "¹", "12¹5", "¹/₂"],
)
def test_units_notes_and_lone_marks_keep_their_raised_digits(text):
    assert without_footnotes(text) == text


@pytest.mark.parametrize("copies", [1, 30_000], ids=["by row", "by column"])
def test_footnotes_in_delimited_text(copies):
    lines = [";".join(HEADINGS), *["Сосна;спелые;10;2000"] * copies, "Сосна¹;спелые;120¹;24000²"]
    Path("a.csv").write_text("\n".join(lines), encoding="utf-8")
    table = inventory.read("a.csv", **OPTIONS)
    assert (table["area_ha"].sum(), table["stock_m3"].sum()) == (10 * copies + 120, 2000 * copies + 24000)


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ("#,##0", 12_500_000),
        ("# ##0,00", 12_500_000),
        ('0","', 12_500_000),
        ("#,##0.0,", 12_500),
        ("#,##0,.0", 12_500),
        ("0.0,,_);(0.0,,)", 12.5),
        ("[<1000]0;0,", 12_500),
        ('0," тыс."', SCALED_AND_LABELLED),
        ("0.0,,\\M", SCALED_AND_LABELLED),
    ],
)
def test_a_comma_after_the_digits_divides_by_1000(code, shown):
    """The codes follow ECMA-376, part 1, 18.8.31."""
    assert formatted(12_500_000.0, code) == shown
    assert rows_of(xlsx([[12_500_000]], {"A1": code})) == [[shown]]


def workbook_with_everything():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        raised, struck = book.add_format({"font_script": 1}), book.add_format({"font_strikeout": True})
        sheet.write_row("A1", ["Порода", "", "Черновик"])
        sheet.write_rich_string("B1", "Запас, м", raised, "3")
        sheet.write_column("A2", ["Сосна", "Ель", "Дуб", "Бук", "Липа", "Осина", "Ива"])
        sheet.write_rich_string("B2", "120", raised, "1)")
        sheet.write("B3", 12_500, book.add_format({"num_format": "#,##0.0,"}))
        sheet.write_column("B4", [4, 5, 6, 7, "8²"])
        sheet.write("B6", 6, struck)
        sheet.write("C2", 9)
        sheet.autofilter("A1:C4")
        sheet.filter_column_list(0, ["Сосна", "Ель"])
        for row in (3, 6):
            sheet.set_row(row, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
    return buffer.getvalue()


def check_everything(sheet):
    assert [row[1] for row in sheet.rows] == ["Запас, м3", "120", 12.5, 4, 5, 6, 7, "8"]
    assert sheet.concealed == Concealed(hidden_rows=(6,), hidden_columns=(2,), struck_rows=(5,))


def test_a_workbook_as_it_is_shown():
    data = workbook_with_everything()
    check_everything(sheet_of(data))
    check_everything(sheet_of(edited(data, "xl/worksheets/sheet1.xml", (b'r="B5"', b"r='B5'"))))


@pytest.mark.slow
@pytest.mark.parametrize("target", ["xlsx", "xls", "ods"])
def test_the_same_workbook_saved_by_libreoffice(tmp_path_factory, target):
    check_everything(sheet_of(by_libreoffice(tmp_path_factory, "a.xlsx", workbook_with_everything(), target)))


@pytest.mark.slow
def test_the_same_workbook_as_a_page_saved_by_libreoffice(tmp_path_factory):
    """LibreOffice leaves the hidden rows out of a page."""
    sheet = sheet_of(by_libreoffice(tmp_path_factory, "a.xlsx", workbook_with_everything(), "html"))
    assert ([row[1] for row in sheet.rows[2:]], sheet.concealed.struck_rows) == ([12.5, 5, 6, "8"], (4,))


@pytest.mark.parametrize("spelling", [b'r="A1"', b"r='A1'"], ids=["searched", "parsed"])
def test_inline_rich_text(spelling):
    marked = CellRichText("120", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    mended = CellRichText(TextBlock(InlineFont(strike=True), "120"), " 130")
    sheet = sheet_of(edited(xlsx([[marked], [mended]]), "xl/worksheets/sheet1.xml", (b'r="A1"', spelling)))
    assert sheet.rows == [
        ["120"],
        [Broken("the struck-out figure 120 beside another (leave only the right one)")],
    ]


def test_only_a_filter_with_a_criterion_hides_rows():
    book = openpyxl.Workbook()
    for row in (["a"], [1], [2]):
        book.active.append(row)
    book.active.auto_filter.ref = "A1:A3"
    book.active.row_dimensions[3].hidden = True
    assert sheet_of(saved(book)).concealed.hidden_rows == (2,)
    book.active.auto_filter.add_filter_column(0, ["1"])
    assert sheet_of(saved(book)).concealed.hidden_rows == ()


def test_a_binary_workbook_as_it_is_shown():
    """The records follow [MS-XLSB]: BrtFont, BrtXF, BrtRowHdr, BrtColInfo, BrtBeginAFilter and RichStr."""
    marked = b"\1" + wide("1201") + struct.pack("<IHH", 1, 3, 1)
    number = struct.pack("<d", 12_500)
    cells = [
        xlsb_cell(7, 0, bytes(4)),
        xlsb_cell(62, 0, marked),
        xlsb_cell(5, 0, number, 1),
        xlsb_cell(5, 0, number, 2),
    ]
    rows = b"".join(
        record(0, struct.pack("<IIHxB5x", row, 0, 300, 0x10 if row in (1, 2) else 0)) + cell
        for row, cell in enumerate(cells)
    )
    hidden_column = record(60, struct.pack("<4IH", 0, 0, 2000, 0, 1))
    active_filter = record(161, struct.pack("<4I", 0, 1, 0, 0)) + record(163, bytes(6))
    fonts = b"".join(
        record(43, struct.pack("<4H", 220, flags, 400, script)) for flags, script in ((0, 0), (0, 1), (8, 0))
    )
    styles = b"".join(
        record(47, struct.pack("<3H10x", 0, code, font)) for code, font in ((0, 0), (164, 0), (0, 2))
    )
    parts = parts_of(xlsb({})) | {
        "xl/sharedStrings.bin": record(19, marked),
        "xl/styles.bin": record(44, b"\xa4\0" + wide("0.0,")) + fonts + record(617, bytes(4)) + styles,
        "xl/worksheets/sheet1.bin": hidden_column + rows + active_filter + record(130),
    }
    sheet = sheet_of(zipped(parts))
    assert sheet.rows == [["120"], ["120"], [12.5], [12_500]]
    assert sheet.concealed == Concealed(hidden_rows=(2,), hidden_columns=(0,), struck_rows=(3,))


def test_an_xml_workbook_as_it_is_shown():
    sheet = sheet_of(
        xml2003("""<Styles><Style ss:ID="k"><NumberFormat ss:Format="0.0,"/><Font ss:StrikeThrough="1"/></Style></Styles>
        <Worksheet ss:Name="a"><Table><Column ss:Hidden="1"/>
        <Row><Cell><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">120<Sup><Font>1</Font></Sup></ss:Data></Cell></Row>
        <Row ss:Hidden="1"><Cell ss:StyleID="k"><Data ss:Type="Number">12500</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell><Data ss:Type="Number">3</Data></Cell></Row></Table>
        <AutoFilter Range="R1C1:R2C1"><AutoFilterColumn/></AutoFilter></Worksheet>""")
    )
    assert sheet.rows == [["120"], [12.5], [3]]
    assert sheet.concealed == Concealed(hidden_rows=(2,), hidden_columns=(0,), struck_rows=(1,))


def test_a_word_table_as_it_is_shown():
    marked = word_cell(run("120") + run("1", '<w:vertAlign w:val="superscript"/>'))
    sheet = sheet_of(docx(word_table(word_row(marked), word_row(word_cell(run("5", "<w:strike/>"))))))
    assert (sheet.rows, sheet.concealed.struck_rows) == ([["120"], ["5"]], (1,))


@pytest.mark.parametrize(
    "cell",
    [
        "<td>120<sup><a href=#n>[1]</a></sup>",
        "<td>120<span style='vertical-align: super'>1</span>",
        "<td>120<span class=note>1</span>",
        "<td>120&sup1;",
        "<td><span style='DISPLAY: none !important'>000<b>7</b></span>120",
        "<td><span hidden>7</span>120",
        "<td><span class='a key'>7</span>120",
        "<td>120<span style='visibility:hidden'>7</span><i style='font-size:0'>7</i>",
        "<td><span class=screen>120</span>",
        "<td class=key>7<td>120",
        "<td>120<tr class=key><td>7",
    ],
)
def test_what_a_web_page_hides_or_raises_is_left_out(cell):
    styles = ".note {vertical-align:super} table .key {display:none} @media print {.screen {display:none}}"
    assert rows_of(f"<html><style>{styles}</style><table><tr>{cell}</table></html>".encode()) == [["120"]]


def test_a_hidden_table_of_a_web_page_is_a_hidden_sheet():
    first, second = sheets_of(
        "a", b"<html><div hidden><table><tr><td>1</table></div><table><tr><td>2</table>"
    )
    assert (first.hidden, first.rows, second.hidden) == (True, [["1"]], False)


def test_a_page_that_excel_saved_keeps_its_hidden_rows_and_clipped_labels():
    sheet = sheet_of(
        b"""<html><meta name=ProgId content=Excel.Sheet><table><tr><td>Siberian<span style='display:none'> pine</span>
        <td x:num="12500">12,5<tr style='display:none'><td><s>Oak</s><td x:num>7</table></html>"""
    )
    assert sheet.rows == [["Siberian pine", 12.5], ["Oak", 7]]
    assert sheet.concealed == Concealed(hidden_rows=(1,), struck_rows=(1,))


def test_the_audit_names_concealed_figures_and_counts_them():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in [
        HEADINGS,
        *([name, "спелые", 100, 20_000] for name in ("Сосна", "Ель", "Пихта", "Осина")),
        ["Подпись"],
    ]:
        sheet.append(row)
    for row in (2, 3, 6):
        sheet.row_dimensions[row].hidden = True
    sheet.column_dimensions["B"].hidden = sheet.column_dimensions["D"].hidden = True
    sheet["A5"].font = openpyxl.styles.Font(strike=True)
    book.save("a.xlsx")
    assert inventory.read("a.xlsx", **OPTIONS)["area_ha"].sum() == 400
    warnings = inventory.run_audit("a.xlsx", **OPTIONS).query("severity == 'warning'")["message"]
    assert sorted(text.split(": ")[1].split(".")[0] for text in warnings) == ["2–3", "5", "D"]


@pytest.mark.parametrize("compression", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
def test_an_archive_is_refused_wherever_it_is_cut(compression):
    data = zipped({"a.xlsx": xlsx([[1]]), "b.xlsx": xlsx([[2]])}, compression)
    for end in range(50, len(data), 97):
        assert "a.zip: the archive is damaged" in refused(members_of, data[:end])
        assert refused(sheets_of, "a.xlsx", data[:end])


@pytest.mark.parametrize("stray", ["XFD2", "AZ1000000"])
def test_a_sheet_that_is_too_large_is_refused_by_its_stray_cell(stray):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["BZ1"] = book.active["B3"] = book.active[stray] = 1
    assert f"cell {stray} " in refused(sheets_of, "a.xlsx", saved(book))


def test_a_stray_cell_is_named_though_a_later_row_passes_the_limit():
    stray = ods_row(ods_cell(more='table:number-columns-repeated="1899"'), ods_cell("x"))
    data = ods(f"<table:table>{stray}{ods_row(ods_cell(1)) * 16_000}</table:table>")
    assert "cell BUB1 " in refused(sheets_of, "a.ods", data)
