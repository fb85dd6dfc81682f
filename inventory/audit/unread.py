"""What could not be read, as findings."""

from inventory.audit.findings import Finding
from inventory.audit.whereabouts import Whereabouts
from inventory.errors import Problem
from inventory.messages import message
from inventory.register.files.cells import spot_of
from inventory.register.given.terms import stand_in


def findings_of_problems(problems: list[Problem], places: Whereabouts) -> list[Finding]:
    """A misspelling that a sheet repeats is one finding. So is all that follows a table's first obscure problem."""
    first: dict[object, Finding] = {}
    for problem in problems:
        finding, proposed = _finding(problem, places), stand_in(problem)
        kind = proposed if isinstance(proposed, str) else None if proposed is None else finding.location
        lead = first.setdefault((finding.file, finding.sheet, kind), finding)
        if lead is not finding and isinstance(proposed, str):
            lead.cells += finding.cells
        elif lead is not finding:
            lead.fold(finding)
    return list(first.values())


def _finding(problem: Problem, places: Whereabouts) -> Finding:
    file, sheet, row, column = spot_of(problem.place)
    proposed = stand_in(problem)
    key = (
        "unread_label"
        if isinstance(proposed, str)
        else "unread_table"
        if proposed is None
        else "unread_figure"
    )
    text = message(f"findings.{key}", cause=problem.cause, match=proposed, remedy=problem.remedy)
    location = problem.place.removeprefix(file).removeprefix(", ")
    finding = Finding("error", "reading", file, location, text, sheet=sheet, row=row, is_unread=True)
    finding.proposed = proposed if isinstance(proposed, str) else None
    is_read = bool(places.owners(file, sheet))
    finding.of(
        places.owner(file, sheet, [] if row is None else [row])
        if is_read
        else places.owner_of_unread(file, sheet)
    )
    return finding if row is None or column is None else finding.at(sheet, row, column)
