"""A sheet as a grid, coloured by how each number was understood."""

import re
from typing import NamedTuple

import flask

from inventory.app.context import as_typed, audit, page_of, render, translator, workspace
from inventory.audit.findings import listed
from inventory.errors import InputError
from inventory.factors.methods import BUILT_IN
from inventory.folder.archive import Job
from inventory.folder.jobs import no_progress
from inventory.messages import Translator
from inventory.register.files.cells import address, column_letters, position
from inventory.register.files.opening import content_of, sheets_of
from inventory.register.inputs.reader import InputReader
from inventory.register.options import names_for
from inventory.register.tables.layout.grid import Account
from inventory.register.tables.layout.grid import Grid as SheetGrid
from inventory.submission.model import Cell, Grid
from inventory.submission.review.findings import routine_line
from inventory.submission.workbook.cell_copy import sheet_copy

screen = flask.Blueprint("sheet", __name__)
_ROWS_SHOWN, _MOST_COLUMNS = 100, 200


class Shown(NamedTuple):
    address: str
    text: str
    style: str
    note: str
    rows: int = 1
    columns: int = 1


@screen.get("/sheet")
def show() -> str:
    done, arguments = audit(), flask.request.args
    file, cell = arguments.get("file", ""), arguments.get("cell", "")
    if file not in done.job.inputs.paths:
        flask.abort(404)
    accounts = _accounts(done.job, file)
    account = accounts.get(arguments.get("sheet", ""), next(iter(accounts.values()), None))
    findings = [
        own for own in done.findings if own.file == file and (not account or own.sheet in ("", account.sheet))
    ]
    path = done.job.inputs.paths[file]
    about = {
        "file": file,
        "findings": listed(findings),
        "routine": routine_line(findings, translator()),
        "own_name": path in workspace().tables() and workspace().name_of(path),
    }
    if account is None:
        return render("sheet", **about)
    wanted_row = position(cell)[0] if re.fullmatch(r"[A-Z]{1,3}[1-9]\d{0,7}", cell) else 0
    assert account.source
    account.source.load_all()
    page = page_of(range(len(account.source.rows)), _ROWS_SHOWN, wanted_row // _ROWS_SHOWN + 1)
    grid = sheet_copy(account, "", translator(), page.items)
    width = min(max((column + 1 for _, column in grid.cells), default=0), _MOST_COLUMNS)
    return render(
        "sheet",
        **about,
        sheets=list(accounts),
        sheet=account.sheet,
        page=page,
        letters=list(map(column_letters, range(width))),
        rows=_rows(grid, list(page.items), width, translator()),
        marks={address(*at): own for own in findings for at in own.cells},
        is_synthetic=done.job.scenario.synthetic,
    )


def _accounts(job: Job, file: str) -> dict[str, Account]:
    """A sheet that was not read as a table of the register has no colours."""
    names = names_for(job.scenario, job.reference)
    reader = InputReader(
        job.scenario, job.base, names, BUILT_IN, no_progress, audit_only=True, keeps_sheets=True
    )
    read = {own.sheet: own for own in reader.accounts_of(file, job.inputs.paths[file]) if own.source}
    try:
        sheets = sheets_of(file, content_of(job.inputs.paths, file))
    except InputError:
        return {}
    accounts = {}
    for sheet in sheets:
        sheet.load_all()
        if sheet.name not in read:
            read[sheet.name] = SheetGrid(sheet).account
            read[sheet.name].fates[:] = 0
        accounts[sheet.name] = read[sheet.name]
        accounts[sheet.name].source = sheet  # as the file has it, with no stand-in for an unread cell
    return accounts


def _rows(grid: Grid, rows: list[int], width: int, text: Translator) -> dict[int, list[Shown]]:
    shown: dict[int, list[Shown]] = {}
    covered: set[tuple[int, int]] = set()
    for row in rows:
        shown[row + 1] = []
        for column in (own for own in range(width) if (row, own) not in covered):
            cell = grid.cells.get((row, column), Cell("", ""))
            last_row, last_column = cell.last or (row, column)
            if not cell.last and cell.value and sum(at[0] == row for at in grid.cells) == 1:
                last_column = width - 1  # a title runs on over the empty cells, as in Excel
            down, across = range(row, min(last_row, rows[-1]) + 1), range(column, min(last_column + 1, width))
            covered |= {(one, other) for one in down for other in across}
            own = Shown(
                address(row, column),
                as_typed(cell.value, text),
                cell.style,
                cell.note,
                len(down),
                len(across),
            )
            shown[row + 1].append(own)
    return shown
