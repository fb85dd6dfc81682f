"""Screen 2: the audit's findings, and the decisions on them."""

from typing import Any

import flask
from flask.typing import ResponseReturnValue

from inventory.app.context import (
    audit,
    back_to,
    language,
    page_of,
    render,
    tell,
    translator,
    typed,
    workspace,
)
from inventory.app.guards import digest_of
from inventory.app.screens.downloads import listing
from inventory.app.workspace import OUTPUTS, SCENARIO
from inventory.audit.acceptance import binding
from inventory.audit.findings import SEVERITIES, Finding, by_severity, counts_of, listed, location_of
from inventory.errors import refusal
from inventory.folder.archive import Job
from inventory.messages import said
from inventory.register.files.cells import Spot, text_of
from inventory.register.files.opening import content_of, sheets_of
from inventory.register.replies.edits import Value, cell_at, number_in
from inventory.register.tables.words.numbers import ZERO_DASHES, looks_numeric
from inventory.submission.review.findings import place_in_words, reason_of, routine_line, territory_of

screen = flask.Blueprint("check", __name__)
_FINDINGS_ON_A_PAGE = 20
_DECISIONS = {"accept": ("accept",), "correct": ("corrections", "cells")}


def key_of(finding: Finding) -> str:
    return digest_of((binding(finding, "-"), finding.text))


@screen.get("/check")
def show() -> ResponseReturnValue:
    if not workspace().scenario_path.exists():
        return back_to("files.show")
    done, arguments, scenario = audit(), flask.request.args, workspace().scenario_text()
    region, severity = arguments.get("region", ""), arguments.get("severity", "")
    findings = [finding for finding in done.findings if region in ("", finding.region)]
    shown = [
        finding
        for finding in by_severity(listed(findings))
        if finding.severity == severity or (not severity and finding.severity != "note")
    ]
    text = translator()
    return render(
        "check",
        counts=counts_of(findings),
        routine=routine_line(findings, text),
        severities=SEVERITIES,
        regions=sorted({own.region for own in done.findings} - {""}, key=text.name),
        page=page_of(shown, _FINDINGS_ON_A_PAGE),
        key_of=key_of,
        as_number=lambda written: written if (number := number_in(written)) is None else text.number(number),
        place=lambda own: place_in_words(own, text),
        territory=lambda own: territory_of(own, text),
        reason=lambda own: reason_of(own, text),
        files=done.job.inputs.paths,
        decisions=[
            (kind, digest_of(own), own) for kind, keys in _DECISIONS.items() for own in scenario.items(keys)
        ],
        protocols=listing(OUTPUTS["audit"]),
        is_synthetic=done.job.scenario.synthetic,
    )


def _plain(value: Value) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _corrections(finding: Finding, job: Job, written: str, reason: str) -> list[dict[str, Any]]:
    sheets, found = sheets_of(finding.file, content_of(job.inputs.paths, finding.file)), []
    if language() == "ru" and looks_numeric(written):  # there a comma is never a separator of thousands
        written = written.replace(",", ".")
    for row, column in finding.cells if finding.is_unread else finding.cells[:1]:
        held, number = cell_at(sheets, Spot(finding.file, finding.sheet, row, column)), number_in(written)
        is_figure = number_in(held) is not None or looks_numeric(written)
        if not written or written in ZERO_DASHES or (is_figure and number is None):
            cause = said("refusals.cannot_be_read_as_one_number", cell=written)
            raise refusal(said("app.right_value"), cause, said("refusals.type_the_figure_alone"))
        entry = {
            "file": finding.file,
            "location": location_of(finding.sheet, row, column),
            "year": finding.year,
            "region": finding.region or None,
            "stated": _plain(held) if isinstance(held, float) else text_of(held or ""),
            "value": written if number is None else _plain(number),
            "reason": reason,
        }
        found.append({name: value for name, value in entry.items() if value is not None})
    return found


@screen.post("/check/decide")
def decide() -> ResponseReturnValue:
    done, own, kind, reason = audit(), workspace(), typed("decision"), typed("reason")
    finding = next((finding for finding in done.findings if key_of(finding) == typed("finding")), None)
    if finding is None:
        tell("gone")
        return back_to("check.show")
    if (
        not reason
        or kind not in _DECISIONS
        or (finding.is_unread if kind == "accept" else not finding.can_be_corrected)
    ):
        flask.abort(400)
    if kind == "accept":
        entries = [binding(finding, reason).model_dump(exclude_none=True)]
    else:
        entries = _corrections(finding, done.job, typed("value"), reason)
    with own.editing() as scenario:
        for entry in entries:
            scenario.append(_DECISIONS[kind], entry)
    tell(f"decided_{kind}")
    return back_to("check.show", region=typed("region") or None)


@screen.post("/check/undo")
def undo() -> ResponseReturnValue:
    own = workspace()
    with own.editing() as scenario:
        for keys in _DECISIONS.values():
            if typed("entry") in (digests := list(map(digest_of, scenario.items(keys)))):
                scenario.remove(keys, digests.index(typed("entry")))
    tell("undone")
    return back_to("check.show")


@screen.post("/check/protocols")
def protocols() -> ResponseReturnValue:
    workspace().start("audit", SCENARIO, "--out", OUTPUTS["audit"], "--lang", language())
    return back_to("run.progress")
