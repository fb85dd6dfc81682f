"""Screen 1: the files, what they hold, and what was not understood in them."""

import contextlib
import shutil
from collections import Counter
from datetime import datetime
from pathlib import Path

import flask
from flask.typing import ResponseReturnValue

from inventory.app.context import audit, back_to, page_of, render, tell, translator, typed, workspace
from inventory.app.coverage import Coverage, Register, held_by_file, overlaps
from inventory.app.guards import inside
from inventory.app.mending import Mending, answers_in
from inventory.app.uploads import FOLDERS, Uploads
from inventory.errors import InputError, refusal
from inventory.folder.archive import Job
from inventory.messages import said, year_ranges
from inventory.paths import EXAMPLES
from inventory.register.files.finding import display_name

screen = flask.Blueprint("files", __name__)
_EXAMPLES = ("veslyansk", "synthetic")
_MOST_QUESTIONS, _MOST_UNNAMED = 10, 20


@screen.get("/")
def show() -> str:
    own, arguments = workspace(), flask.request.args
    if not own.scenario_path.exists():
        return render("start", tables=len(own.tables()), examples=_EXAMPLES)
    try:
        done = audit()
    except InputError as error:
        return render("failed", problems=error.problems, kinds=FOLDERS)
    coverage, wanted, questions = (
        Coverage(done),
        arguments.get("find", "").casefold(),
        Mending(done, translator()).questions(),
    )
    counts = Counter((finding.file, finding.severity) for finding in done.findings)
    names = sorted(
        (name for name in {*done.job.inputs.checksums, *done.job.inputs.paths} if wanted in name.casefold()),
        key=lambda name: (not counts[name, "error"], not counts[name, "warning"], name),
    )
    unnamed, held = _unnamed(done.job), held_by_file(done)
    doubts = overlaps(done)
    return render(
        "files",
        kinds=FOLDERS,
        is_synthetic=done.job.scenario.synthetic,
        years=coverage.years,
        regions=coverage.regions(translator()),
        enterprises=coverage.enterprises(arguments.get("region", "")),
        questions=questions[:_MOST_QUESTIONS],
        more_questions=sum(max(len(found) - _MOST_QUESTIONS, 0) for found in (questions, doubts)),
        page=page_of(names),
        file_count=len(names),
        counts=counts,
        errors=sum(finding.severity == "error" for finding in done.findings),
        numbers=done.job.inputs.count_of_numbers(),
        overlaps=[
            (doubt.is_doubled, [_described(path, held.get(path, set())) for path in doubt.files])
            for doubt in doubts[:_MOST_QUESTIONS]
        ],
        answers=list(answers_in(own.scenario_text(), translator())),
        unnamed=unnamed[:_MOST_UNNAMED],
        unnamed_count=len(unnamed),
    )


def _described(path: Path, registers: set[Register]) -> dict[str, object]:
    text, folder = translator(), workspace().folder
    return {
        "name": display_name(folder, path),
        "is_own": path.resolve().is_relative_to(folder),
        "holds": text.format_field(sorted({text.name(own[2] or own[1]) for own in registers}), ""),
        "years": year_ranges(own[0] for own in registers),
        "changed": datetime.fromtimestamp(path.stat().st_mtime).strftime("%d.%m.%Y %H:%M"),
    }


def _unnamed(job: Job) -> list[str]:
    """The folder's tables that the scenario does not name."""
    own = workspace()
    known = {*job.input_files(), *(own.folder / remark.file for remark in job.inputs.remarks)}
    return [own.name_of(path) for path in own.tables() if path not in known]


@screen.post("/upload")
def upload() -> ResponseReturnValue:
    own, key = workspace(), typed("kind")
    if key not in FOLDERS:
        flask.abort(400)
    with own.lock:
        scenario, uploads = own.scenario_text(), Uploads(own)
        if key != "extracts" and not scenario.items(["extracts"]):
            raise refusal(said(f"app.kind_{key}"), said("app.no_extracts"), said("app.extracts_first"))
        for file in flask.request.files.getlist("files"):
            if file.filename:
                uploads.save(file, FOLDERS[key])
        if uploads.saved:
            uploads.name_in(scenario, key, FOLDERS[key], uploads.saved)
            scenario.save()
        if uploads.twins and key != "protocols":
            with contextlib.suppress(InputError):  # the next screen shows it
                uploads.replace_corrected(audit())
    tell_of(uploads)
    return back_to("check.show" if key == "protocols" else "files.show")


def tell_of(uploads: Uploads) -> None:
    tell("added", count=len(uploads.saved))
    if uploads.refused:
        tell("not_added", files=uploads.refused)
    if uploads.replaced:
        tell("replaced", files=uploads.replaced)
    if kept := [path.name for path in uploads.twins if path.exists()]:
        tell("kept_both", files=kept)
    if uploads.aside:
        tell("kept_aside", folder=workspace().name_of(uploads.aside))


@screen.post("/use-folder")
def use_folder() -> ResponseReturnValue:
    own = workspace()
    with own.editing() as scenario:
        for entry in dict.fromkeys(Path(own.name_of(path)).parts[0] for path in own.tables()):
            key = next((key for key, folder in FOLDERS.items() if folder == entry), "extracts")
            if entry not in scenario.items([key]):
                scenario.append([key], entry)
    return back_to("files.show")


@screen.post("/name")
def name_file() -> ResponseReturnValue:
    own, key = workspace(), typed("kind")
    path = inside(own.folder, flask.request.form["file"])
    if key not in FOLDERS or not path.is_file():
        flask.abort(400)
    with own.editing() as scenario:
        Uploads(own).name_in(scenario, key, own.name_of(path), [path])
    return back_to("files.show")


@screen.post("/set-aside")
def set_aside() -> ResponseReturnValue:
    own = workspace()
    path, uploads = inside(own.folder, flask.request.form["file"]), Uploads(own)
    if path not in own.tables():
        flask.abort(404)
    with own.lock:
        scenario = own.scenario_text()
        settings = uploads.unname(scenario, path)
        scenario.save()
        uploads.set_aside(path)
    tell("taken_out", file=path.name, folder=own.name_of(uploads.aside or own.folder))
    if settings:
        tell("settings_lapsed", settings=settings)
    return back_to("files.show")


@screen.post("/example")
def example() -> ResponseReturnValue:
    own, name = workspace(), typed("example")
    if name not in _EXAMPLES:
        flask.abort(400)
    for path in (EXAMPLES / name).iterdir():
        if (own.folder / path.name).exists():
            raise refusal(
                path.name, said("commands.file_is_already_there"), said("commands.choose_another_folder")
            )
    shutil.copytree(EXAMPLES / name, own.folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
    return back_to("files.show")


@screen.post("/mend")
def mend() -> ResponseReturnValue:
    own, mending = workspace(), Mending(audit(), translator())
    question = next((question for question in mending.questions() if question.key == typed("question")), None)
    if question is None:
        tell("gone")
        return back_to("files.show")
    answers = {name: typed(name) for name in question.lists}
    if any(answer not in dict(question.lists[name]) for name, answer in answers.items()):
        flask.abort(400)
    with own.editing() as scenario:
        mending.answer(question, answers, scenario)
    tell("saved")
    return back_to("files.show")


@screen.post("/forget")
def forget() -> ResponseReturnValue:
    own = workspace()
    with own.lock:
        scenario = own.scenario_text()
        if answer := next(
            (found for found in answers_in(scenario, translator()) if found.key == typed("answer")), None
        ):
            answer.remove_from(scenario)
            scenario.save()
    tell("undone")
    return back_to("files.show")


@screen.post("/read-again")
def read_again() -> ResponseReturnValue:
    workspace().forget()
    return back_to("files.show")
