"""Screen 5: the results, where each figure comes from, and the comparisons."""

import math
from pathlib import Path
from typing import Any

import flask
import numpy as np
from flask.typing import ResponseReturnValue

from inventory.app.context import back_to, finished, language, render, translator, workspace
from inventory.app.guards import inside, steps_of
from inventory.app.screens.downloads import listing
from inventory.app.screens.files import tell_of
from inventory.app.uploads import PREVIOUS, SUFFIXES_OF_RESULTS, Uploads
from inventory.app.workspace import OUTPUTS, RESULTS, SCENARIO
from inventory.commands.explain import Explainer
from inventory.errors import InputError, refusal
from inventory.folder.archive import folder_of
from inventory.messages import capital, said
from inventory.register.files.finding import resolve
from inventory.register.files.own_files import MANIFEST
from inventory.submission import series_tables
from inventory.submission.model import Document, Headline, Section, Table
from inventory.submission.report.scope import Scope
from inventory.submission.report.summary import headline_figures, summary
from inventory.submission.review.explanation_layout import page

screen = flask.Blueprint("results", __name__)
_QUANTITIES = (
    "area",
    "growing_stock",
    "carbon_living",
    "carbon_dead_wood",
    "net_co2",
    "ch4",
    "n2o",
    "net_co2e",
)
_CONTRIBUTIONS = 10
_EXPORT = "etf_export"


def _explainer() -> Explainer:
    explainer = finished(workspace().results(language()))
    translator(explainer.job.reference)
    return explainer


def _link(explainer: Explainer, quantity: str, row: int) -> str:
    key = explainer.outcome.results.levels.keys.iloc[row]
    territory = {name: key[name] or None for name in ("region", "enterprise")}
    return flask.url_for("results.trace", quantity=quantity, year=int(key["year"]), **territory)


def _tables(explainer: Explainer, scope: Scope, year: int) -> list[dict[str, Any]]:
    """By year, and by the territories one level down. Each figure has the address of its explanation."""
    text, levels = scope.text, scope.results.levels
    quantities, level = list(filter(scope.has, _QUANTITIES)), "enterprise" if scope.region else "region"
    below = scope.territory_rows(level, year)
    below = np.array(sorted(below, key=lambda row: text.name(levels.keys[level].iloc[row])), int)
    names = levels.keys[level].iloc[below].tolist()
    tables = [
        (
            scope.table(
                text(f"app.by_{level}", year=year), quantities, below, labels=list(map(text.name, names))
            ),
            below,
        ),
        (scope.table(text("app.by_year"), quantities), scope.rows),
    ]
    columns = [quantities, quantities]
    if beside_forest := scope.beside_forest_land():
        columns.append(["net_co2e", *beside_forest, "total_co2e"])
        tables.append((scope.table(text("report.total_table"), columns[-1]), scope.rows))
    regions = [
        flask.url_for("results.show", region=name, year=year) if level == "region" else "" for name in names
    ]
    years = [flask.url_for("results.show", region=scope.region, year=own) + "#tables" for own in scope.years]
    return [
        {
            "table": table,
            "links": [
                [first, *(_link(explainer, name, row) for name in shown)]
                for first, row in zip(firsts, rows, strict=True)
            ],
        }
        for (table, rows), shown, firsts in zip(tables, columns, (regions, years, years), strict=False)
    ]


def _surveys(explainer: Explainer, region: str | None) -> list[Table]:
    table = series_tables.surveys(explainer.outcome, region)
    return [table] if table.rows else []


def _is_older_than(folder: str, sources: list[Path]) -> bool:
    files = (
        own
        for own in (workspace().folder / folder).glob("*")
        if own.is_file() and not own.name.startswith(".")
    )
    written = max((own.stat().st_mtime for own in files), default=math.inf)
    return any(path.exists() and path.stat().st_mtime > written for path in sources)


def _inputs() -> list[Path]:
    """A file that is copied in may keep its own date, but changes that of its folder."""
    own = workspace()
    inputs = [own.scenario_path, *own.tables()]
    return list({*inputs, *(path.parent for path in inputs)} - {own.folder})


def _is_outdated() -> bool:
    return _is_older_than(RESULTS, _inputs())


@screen.get("/results")
def show() -> str:
    own, arguments = workspace(), flask.request.args
    if not own.has_results():
        return render("no_results")
    explainer, region = _explainer(), arguments.get("region") or None
    if region and region not in explainer.calculation.index.regions:
        flask.abort(404)
    with own.lock:  # charts are drawn with settings that all threads share
        scope = Scope(explainer.outcome, region)
        year = arguments.get("year", scope.flow_year, int)
        blocks = summary(scope).blocks
        return render(
            "results",
            region=region,
            summary_blocks=[own for own in blocks if not isinstance(own, Headline)],
            headline=next(own for own in blocks if isinstance(own, Headline)).items,
            headline_links=[_link(explainer, *figure) for figure in headline_figures(scope)],
            tables=_tables(explainer, scope, year if year in scope.years else scope.flow_year),
            surveys=_surveys(explainer, region),
            is_outdated=_is_outdated(),
            is_synthetic=explainer.job.scenario.synthetic,
        )


@screen.get("/results/trace")
def trace() -> str:
    explainer, arguments = _explainer(), flask.request.args
    territory = None, arguments.get("region"), arguments.get("enterprise")
    with workspace().lock:
        try:
            question = arguments.get("quantity"), arguments.get("year", type=int), territory
            document = page(
                explainer.explanation(*question, None, _CONTRIBUTIONS), _CONTRIBUTIONS, is_full=False
            )
        except InputError as error:  # a figure that was not estimated has reasons in place of a trace
            text, problem = translator(), error.problems[0]
            reasons = Section(capital(text.worded(problem.cause)), [text.worded(problem.remedy)])
            document = Document(text("explain.title"), "", [], [], reasons, explainer.job.scenario.synthetic)
    return render("trace", document=document, is_synthetic=document.is_synthetic)


def _earlier_folders() -> dict[str, Path]:
    """Output folders in the working folder, and the one that the scenario names."""
    own = workspace()
    manifests = [*own.folder.glob(f"*/{MANIFEST}"), *own.folder.glob(f"{PREVIOUS}/*/{MANIFEST}")]
    found = {
        own.name_of(path.parent): path.parent
        for path in sorted(manifests)
        if path.resolve().is_relative_to(own.folder)
    }
    try:
        named = own.scenario_text().get(("submission", "previous"))
    except InputError:
        named = None
    found = ({named: folder_of(resolve(own.folder, named))} if isinstance(named, str) else {}) | found
    return {name: path for name, path in found.items() if name != RESULTS}


@screen.get("/results/files")
def documents() -> str:
    if not workspace().has_results():
        return render("no_results")
    lists = {command: listing(folder) for command, folder in OUTPUTS.items()}
    results = [workspace().folder / RESULTS / MANIFEST]
    sources = {"etf": results, "diff": results, "compare": _inputs()}
    return render(
        "documents",
        is_stale={name: _is_older_than(OUTPUTS[name], own) for name, own in sources.items()},
        lists=lists,
        folders=OUTPUTS,
        earlier=_earlier_folders(),
        is_outdated=_is_outdated(),
    )


@screen.post("/results/compare")
def compare() -> ResponseReturnValue:
    workspace().start("compare", SCENARIO, "--out", OUTPUTS["compare"], "--lang", language())
    return back_to("run.progress")


@screen.post("/results/previous")
def upload_previous() -> ResponseReturnValue:
    own, uploads = workspace(), Uploads(workspace())
    files = [file for file in flask.request.files.getlist("files") if file.filename]
    tops = {steps[0] for file in files if (steps := steps_of(file.filename or ""))[1:] == [MANIFEST]}
    if not tops:
        raise refusal(
            said("app.last_year"),
            said("folder.has_no_readable", manifest=MANIFEST),
            said("folder.name_a_folder_that_inventory_run"),
        )
    with own.lock:
        for folder in (inside(own.folder, f"{PREVIOUS}/{top}") for top in tops):
            if folder.exists():
                uploads.set_aside(folder)
        for file in files:
            uploads.save(file, PREVIOUS, SUFFIXES_OF_RESULTS)
    tell_of(uploads)
    return back_to("results.documents")


@screen.post("/results/diff")
def diff() -> ResponseReturnValue:
    own, name = workspace(), flask.request.form.get("folder", "")
    if name not in (earlier := _earlier_folders()):
        flask.abort(404)
    if "is_previous" in flask.request.form:
        with own.editing() as scenario:
            scenario.set(("submission", "previous"), name)
    own.start(
        "diff",
        "--out",
        OUTPUTS["diff"],
        "--lang",
        language(),
        "--",
        name if earlier[name] == own.folder / name else str(earlier[name]),
        RESULTS,
    )
    return back_to("run.progress")


@screen.post("/results/etf")
def etf() -> ResponseReturnValue:
    own, uploads = workspace(), Uploads(workspace())
    with own.lock:
        for file in flask.request.files.getlist("export")[:1]:
            if file.filename:
                uploads.save(file, _EXPORT, (".json",))
    if uploads.refused:
        raise refusal(
            uploads.refused[0],
            said("commands.type_of_the_file_is_not"),
            said("folder.export_the_inventory_from_the_reporting"),
        )
    into = [word for path in uploads.saved for word in ("--into", own.name_of(path))]
    own.start("etf", RESULTS, "--out", f"{OUTPUTS['etf']}/etf.json", "--lang", language(), *into)
    return back_to("run.progress")
