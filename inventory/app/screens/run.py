"""Screen 4: starts a run, and follows any command."""

import flask
from flask.typing import ResponseReturnValue

from inventory.app.context import audit, back_to, language, render, typed, workspace
from inventory.app.mending import STOPS_A_RUN
from inventory.app.workspace import RESULTS, SCENARIO
from inventory.audit.findings import counts_of
from inventory.messages import LANGUAGES

screen = flask.Blueprint("run", __name__)
_FORMATS = ("xlsx", "pdf", "docx")


@screen.get("/run")
def show() -> ResponseReturnValue:
    own = workspace()
    if not own.scenario_path.exists():
        return back_to("files.show")
    if own.task and own.task.state == "running":
        return back_to("run.progress")
    done = audit()
    return render(
        "run",
        counts=counts_of(done.findings),
        is_unread=any(own.is_unread or own.text.key == STOPS_A_RUN for own in done.findings),
        is_doubled=any(finding.may_double_land for finding in done.findings),
        formats=_FORMATS,
        languages=LANGUAGES,
        report_language=(own.scenario_text().get(("language",)) or language()).lower(),
        is_synthetic=done.job.scenario.synthetic,
    )


@screen.post("/run")
def start() -> ResponseReturnValue:
    formats = [own for own in _FORMATS if own in flask.request.form.getlist("format")]
    lang = typed("language") if typed("language") in LANGUAGES else language()
    strict = ["--strict"] * bool(typed("strict"))
    workspace().start(
        "run",
        SCENARIO,
        "--out",
        RESULTS,
        "--format",
        ",".join(["csv", "html", *formats]),
        "--lang",
        lang,
        *strict,
    )
    return back_to("run.progress")


@screen.get("/progress")
def progress() -> ResponseReturnValue:
    task = workspace().task
    return render("progress", task=task, state=task.state) if task else back_to("run.show")


@screen.post("/cancel")
def cancel() -> ResponseReturnValue:
    workspace().cancel_task()
    return back_to("run.progress")
