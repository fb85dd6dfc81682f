"""A document as a Word file, with real heading styles, tables and numbered captions."""

import io
import re
from collections import Counter
from pathlib import Path
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from inventory.messages import Translator
from inventory.render import charts, clock
from inventory.render.archives import repacked
from inventory.render.pages import Shown, closing_note, shown
from inventory.submission.model import (
    Block,
    Bullets,
    Column,
    Document,
    Equation,
    Headline,
    Lead,
    Picture,
    Section,
    Table,
)

_WIDTH_MM, _MARGIN_MM = 170, 20
_GREEN, _RED = RGBColor(0x24, 0x52, 0x3B), RGBColor(0xAA, 0, 0)
_SIZES = {"Normal": 10, "Title": 22, "Subtitle": 14, "Heading 1": 14, "Heading 2": 11.5, "Caption": 9}
_ROWS_KEPT_TOGETHER, _BRIEF_ROWS, _NARROW_COLUMNS = 3, 8, 8
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_word(document: Document, path: Path, text: Translator, logo: Path | None = None) -> list[str]:
    """Returns what the user should be told about it."""
    writer, content = _Writer(document, text), io.BytesIO()
    has_logo = logo is not None and logo.suffix.lower() in (".png", ".jpg", ".jpeg")
    writer.cover(logo if has_logo else None)
    writer.body()
    writer.file.save(content)
    path.write_bytes(repacked(content))
    return [text("report.no_logo_in_word")] * (logo is not None and not has_logo)


def _element(name: str, **attributes: str) -> Any:
    return OxmlElement(name, {qn(f"w:{key}"): value for key, value in attributes.items()})


def _run(paragraph: Any, words: str, size: float | None = None, is_bold: bool | None = None) -> Any:
    run = paragraph.add_run(_NOT_IN_XML.sub("", words))
    run.bold, run.font.size = is_bold, size and Pt(size)
    return run


def _field(paragraph: Any, instruction: str, value: str) -> None:
    field = _element("w:fldSimple", instr=instruction)
    field.append(_run(paragraph, value)._r)
    paragraph._p.append(field)


class _Writer:
    def __init__(self, document: Document, text: Translator) -> None:
        self.document, self.text, self.counts = document, text, Counter[str]()
        self.file: Any = docx.Document()
        properties, page = self.file.core_properties, self.file.sections[0]
        properties.title, properties.author, properties.comments = (
            document.title,
            document.organisation[:255],
            "",
        )
        properties.created = properties.modified = clock.now()
        page.page_width, page.page_height = Mm(_WIDTH_MM + 2 * _MARGIN_MM), Mm(297)
        page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN_MM)
        for name, size in _SIZES.items():
            style = self.file.styles[name]
            for fonts in style.element.xpath("w:rPr/w:rFonts"):
                fonts.getparent().remove(fonts)
            style.font.name, style.font.size, style.font.italic = "Arial", Pt(size), False
            style.font.color.rgb = None if name in ("Normal", "Caption") else _GREEN
        self.file.styles["Normal"].paragraph_format.space_after = Pt(6)
        self.file.styles["Normal"].element.rPr.append(
            _element("w:lang", val={"en": "en-GB", "ru": "ru-RU"}[text.language])
        )
        cells = self.file.styles.add_style("Table Text", 1)
        cells.base_style, cells.paragraph_format.space_after, cells.paragraph_format.line_spacing = (
            self.file.styles["Normal"],
            Pt(1),
            1,
        )
        self._cell_style = cells.style_id
        if document.is_synthetic:
            _run(page.header.paragraphs[0], text("report.synthetic"), 9, True).font.color.rgb = _RED
        page.footer.paragraphs[0].alignment = Align.RIGHT
        _field(page.footer.paragraphs[0], "PAGE", "1")

    def _paragraph(
        self, words: str, style: str | None = None, size: float | None = None, is_bold: bool | None = None
    ) -> Any:
        paragraph = self.file.add_paragraph(style=style)
        _run(paragraph, words, size, is_bold)
        return paragraph

    def cover(self, logo: Path | None) -> None:
        document, text = self.document, self.text
        if logo:
            self.file.add_picture(str(logo), height=Mm(22))
        if document.organisation:
            self._paragraph(document.organisation, size=11, is_bold=True).alignment = Align.CENTER
        if person := document.approval:
            lines = [
                text("report.approved"),
                person.post,
                f"{text('report.signature_line')} {person.name}",
                text("report.date_line"),
            ]
            for line in lines:
                self._paragraph(line, is_bold=line == lines[0]).paragraph_format.left_indent = Mm(92)
        self._paragraph(document.title, "Title").paragraph_format.space_before = Mm(
            0 if document.is_short else 25
        )
        self._paragraph(document.subtitle, "Subtitle")
        date = clock.now().strftime("%d.%m.%Y" if text.language == "ru" else "%Y-%m-%d")
        self._plain([*document.facts, (text("report.date"), date)], (55, 115))

    def body(self) -> None:
        document, chapter, part = self.document, 0, 0
        if document.summary:
            self._section(document.summary, "", not document.is_short)
        for at, section in enumerate(document.sections):
            chapter, part = (chapter + 1, 0) if section.level == 1 else (chapter, part + 1)
            starts_page = section.starts_page or not (at or document.is_short)
            self._section(section, f"{chapter}{f'.{part}' * bool(part)} ", starts_page)
        if document.signatories:
            self.file.add_paragraph()
            self._plain(
                [(own.post, self.text("report.signature_line"), own.name) for own in document.signatories],
                (75, 45, 50),
                18,
            )
        if closing := closing_note(document, self.text):
            self._paragraph(
                f"{self.text('report.about_program')}. {closing}", size=8
            ).paragraph_format.space_before = Mm(8)

    def _section(self, section: Section, number: str, starts_page: bool) -> None:
        self._paragraph(
            number + section.title, f"Heading {section.level}"
        ).paragraph_format.page_break_before = starts_page
        for block in section.blocks:
            self._block(block)

    def _block(self, block: Block) -> None:
        if isinstance(block, Table):
            self._table(block)
        elif isinstance(block, Picture):
            self.file.add_picture(io.BytesIO(charts.png(block, self.text)), width=Mm(_WIDTH_MM))
            self.file.inline_shapes[-1]._inline.docPr.set("descr", _NOT_IN_XML.sub("", block.title))
            self.file.paragraphs[-1].paragraph_format.keep_with_next = True
            self._caption("figure", block.title)
        elif isinstance(block, Bullets):
            for item in block.items:
                self._paragraph(item, None if block.style == "references" else "List Bullet")
        elif isinstance(block, Equation):
            self._paragraph(block.text).paragraph_format.left_indent = Mm(8)
        elif isinstance(block, Headline):
            cells = [(label, shown(value, Column(""), self.text), unit) for label, value, unit in block.items]
            self._plain(
                [(label, f"{own.text}{own.mark} {unit}", own.range) for label, own, unit in cells],
                (70, 55, 45),
            )
        else:
            self._paragraph(block, size=12 if isinstance(block, Lead) else None)

    def _caption(self, kind: str, title: str) -> Any:
        label = self.text(f"report.{kind}")
        self.counts[kind] += 1
        paragraph = self._paragraph(f"{label} ", "Caption")
        _field(paragraph, f"SEQ {label} \\* ARABIC", str(self.counts[kind]))
        _run(paragraph, f". {title}")
        return paragraph

    def _grid(self, count: int, widths_mm: list[float]) -> tuple[Any, list[list[Any]]]:
        """A table, and the paragraph of each of its cells."""
        table, paragraphs = self.file.add_table(count, len(widths_mm)), list[list[Any]]()
        table.autofit = False
        for column, width in zip(table.columns, widths_mm, strict=True):
            column.width = Mm(width)
        for row in table.rows:
            row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
            paragraphs.append([])
            for cell, width in zip(row.cells, widths_mm, strict=True):
                cell.width, cell.paragraphs[0]._p.style = Mm(width), self._cell_style
                paragraphs[-1].append(cell.paragraphs[0])
        return table, paragraphs

    def _plain(self, rows: list[Any], widths_mm: tuple[float, ...], space: float = 2) -> None:
        for at, (words, paragraphs) in enumerate(
            zip(rows, self._grid(len(rows), list(widths_mm))[1], strict=True), 1
        ):
            for own, paragraph in zip(words, paragraphs, strict=True):
                _run(paragraph, own)
                paragraph.paragraph_format.space_before, paragraph.paragraph_format.keep_with_next = (
                    Pt(space),
                    at < len(rows),
                )
        self.file.add_paragraph(style="Table Text")

    def _table(self, block: Table) -> None:
        self._caption("table", block.title).paragraph_format.keep_with_next = True
        rows = [[Shown(own.header) for own in block.columns]]
        rows += [
            [shown(value, own, self.text) for value, own in zip(row, block.columns, strict=True)]
            for row in block.rows
        ]
        table, paragraphs = self._grid(len(rows), _widths_mm(rows))
        table.style, size = "Table Grid", 8 if len(block.columns) <= _NARROW_COLUMNS else 6
        table.rows[0]._tr.get_or_add_trPr().append(_element("w:tblHeader"))
        for cell in table.rows[0].cells:
            cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", color="auto", fill="E4EDE6"))
        strong = {at + 1 for at in block.strong_rows}
        for at, (cells, own) in enumerate(zip(rows, paragraphs, strict=True)):
            left = len(rows) - 1 - at
            is_kept = left > 0 and (
                at < _ROWS_KEPT_TOGETHER or left < _ROWS_KEPT_TOGETHER or len(rows) <= _BRIEF_ROWS
            )
            for cell, column, paragraph in zip(cells, block.columns, own, strict=True):
                _run(paragraph, cell.text + cell.mark, size, at in strong or cell.is_marked)
                if cell.range:
                    _run(paragraph, f"\n{cell.range}", 6)
                paragraph.alignment = Align.LEFT if column.decimals is None else Align.RIGHT
                paragraph.paragraph_format.keep_with_next = is_kept
        for note in block.notes:
            self._paragraph(note, "Table Text", 8)
        self.file.add_paragraph(style="Table Text")


def _widths_mm(rows: list[list[Shown]]) -> list[float]:
    """A column is as wide as its longest word, and wider by some of its longest text."""
    needs = []
    for heading, *cells in zip(*rows, strict=True):
        longest = max(
            [len(own.text + own.mark) for own in cells] + [0.75 * len(own.range) for own in cells] + [0]
        )
        word = max(len(word) for own in (heading, *cells) for word in own.text.split(" "))
        needs.append(3 + max(min(word, 18), min(longest, 16) + max(longest - 16, 0) ** 0.7))
    return [_WIDTH_MM * own / sum(needs) for own in needs]
