"""`inventory audit`."""

from collections import defaultdict
from pathlib import Path
from typing import Any, Unpack

import pandas as pd

from inventory.audit.findings import COLUMNS, Finding
from inventory.commands import log
from inventory.commands.options import PathLike, Supplied, checked
from inventory.folder.archive import Job
from inventory.folder.jobs import Paths, audit_job, load_job, no_progress
from inventory.folder.publishing import publishing
from inventory.messages import Translator
from inventory.register.files.cells import Sheet, column_letters, is_blank, text_of
from inventory.register.files.opening import reopened
from inventory.register.inputs.reader import Progress
from inventory.submission.model import MOST_DATA_ROWS, Cell, Column, Grid, Link, Marked, Table, Workbook
from inventory.submission.tables import findings_table, subtitle

# Of a longer sheet, the copy holds only its head and the marked rows, at their own addresses.
_MOST_ROWS_COPIED, _HEAD_ROWS = 5000, 20


def run_audit(
    inputs: Paths, out: PathLike | None = None, *, lang: str | None = None, **supplied: Unpack[Supplied]
) -> pd.DataFrame:
    """The audit's findings, largest effect first. With `out`, they are marked on a copy of the input."""
    findings, text, _ = audit_files(inputs, out, lang, checked(supplied))
    return pd.DataFrame([finding.record(text) for finding in findings], columns=COLUMNS)


def audit_files(
    inputs: Paths,
    out: PathLike | None,
    lang: str | None,
    supplied: Supplied,
    progress: Progress = no_progress,
) -> tuple[list[Finding], Translator, Job]:
    job = load_job(inputs, supplied, {"language": lang}, progress, audit_only=True)
    findings = audit_job(job)
    text = job.reference.translator(job.scenario.language)
    if out is not None:
        from inventory.render.excel import write_workbook

        path = Path(out) if Path(out).suffix.lower() == ".xlsx" else Path(out) / "audit.xlsx"
        manifest = None if path == Path(out) else "audit.manifest.json"
        with publishing(path.parent, manifest, job.input_files()) as staging:
            write_workbook(_marked_copy(job, findings, text), staging.path(path.name), text)
        for note in staging.messages:
            log.warning(note)
    return findings, text, job


def _marked_copy(job: Job, findings: list[Finding], text: Translator) -> Workbook:
    marks: dict[str, dict[str, dict[tuple[int, int], list[str]]]] = defaultdict(
        lambda: defaultdict(lambda: defaultdict(list))
    )
    for finding in findings:
        for cell in finding.cells if finding.file in job.inputs.paths else ():
            marks[finding.file][finding.sheet][cell].append(text(finding.text))
    copies: list[Grid] = []
    rows: list[list[Any]] = []
    for file, by_sheet in marks.items():
        for sheet in reopened(job.inputs.paths, file):
            if sheet.name in by_sheet:
                sheet.load_all()
                copies.append(
                    _copy(sheet, f"{text('tables.sheet_copy')} {len(copies) + 1}", by_sheet[sheet.name])
                )
                rows.append(
                    [
                        Link(copies[-1].sheet),
                        file,
                        sheet.name,
                        text("tables.marked_rows_only") if len(sheet.rows) > _MOST_ROWS_COPIED else "",
                    ]
                )
    columns = [
        Column(text(f"tables.{name}"), width=width)
        for name, width in (("sheet_copy", 12), ("file", 50), ("sheet", 24), ("note", 60))
    ]
    index = Table(text("tables.title_copies"), columns, rows, sheet=text("tables.sheet_copies"))
    return Workbook(
        [findings_table(findings, text), *[index] * bool(rows), *copies], subtitle(job.scenario, text)
    )


def _copy(sheet: Sheet, name: str, marks: dict[tuple[int, int], list[str]]) -> Grid:
    grid = Grid(
        name,
        {
            column_letters(column): 14 if column else 34
            for column in range(min(60, max(map(len, sheet.rows))))
        },
    )
    rows = set(range(len(sheet.rows) if len(sheet.rows) <= _MOST_ROWS_COPIED else _HEAD_ROWS)) | {
        row for row, _ in marks
    }
    for row in sorted(row for row in rows if row < MOST_DATA_ROWS):
        for column in range(max([len(sheet.rows[row]), *(at + 1 for own, at in marks if own == row)])):
            cell = sheet.cell(row, column)
            value = cell if type(cell) in (int, float) else text_of(cell)
            if (row, column) in marks or not is_blank(cell):
                grid.cells[row, column] = Cell(
                    Marked(value, "\n".join(marks[row, column])) if (row, column) in marks else value, "copy"
                )
    return grid
