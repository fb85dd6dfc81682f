"""Screen 3: the scenario's main settings as a form. Only the fields that were changed are written."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from typing import Any, NamedTuple

import flask
from flask.typing import ResponseReturnValue

from inventory.app.context import back_to, language, render, tell, translator, typed, workspace
from inventory.app.scenario_text import ScenarioText
from inventory.errors import InputError, Problem
from inventory.factors.methods import BUILT_IN
from inventory.messages import LANGUAGES, Translator, capital, catalogue
from inventory.reference.vocabulary import BUDGETS
from inventory.scenario import Scenario
from inventory.submission.review.settings import setting_name

screen = flask.Blueprint("settings", __name__)
_ERRORS = [
    f"uncertainty.{name}_pct.{reach}"
    for name in ("stock", "area")
    for reach in ("shared", "enterprise", "yearly")
]
_GROUPS = {
    "methods": ["methods.biomass", "methods.dead_wood", "methods.budget", "methods.fire_fuel"],
    "errors": ["uncertainty.method", *_ERRORS],
    "party": ["name", "submission.party", "submission.year", "series.first_year", "series.last_year"],
}
_CHOICES = {
    "methods.budget": BUDGETS,
    "methods.fire_fuel": ("ipcc2006", "order371"),
    "uncertainty.method": ("propagation", "monte_carlo"),
}
_DEFAULTS = Scenario.model_validate({"extracts": ["."]})
_TEXTS = ("name", "submission.party")
_TITLES = {"cover_name": ("report", "name"), "organisation": ("report", "organisation")}
_APPROVAL, _SIGNATORIES = ("report", "approval"), ("report", "signatories")
_PERSON = ("post", "name")


class Field(NamedTuple):
    key: str
    value: str
    default: str
    options: list[tuple[str, str]]


def _options(key: str, text: Translator) -> list[tuple[str, str]]:
    if methods := BUILT_IN.get(key.removeprefix("methods.")):
        return [(name, text(own.name)) for name, own in methods.items()]
    return [(name, capital(text.term(name))) for name in _CHOICES.get(key, ())]


def _field(key: str, scenario: ScenarioText, text: Translator) -> Field:
    steps, options = tuple(key.split(".")), _options(key, text)
    value, default = (
        scenario.get(steps) or "",
        reduce(getattr, steps, _DEFAULTS),
    )
    if options and value and value not in dict(options):
        options.append((value, value))
    shown = "" if default is None else dict(options).get(str(default)) or text.format_field(default, "n")
    return Field(key, str(value), shown, options)


def _in_both(name: Any) -> dict[str, str]:
    """One text stands once, so that a change to it leaves no stale twin."""
    given = name if isinstance(name, dict) else {language(): name}
    return {own: str(given.get(own) or "") for own in LANGUAGES}


def _names(scenario: ScenarioText) -> dict[str, dict[str, str]]:
    """By the name of its row in the form. There is always a blank row for one more signatory."""
    people: list[tuple[object, Any]] = [
        ("approval", scenario.get(_APPROVAL)),
        *enumerate([*scenario.items(_SIGNATORIES), {}]),
    ]
    names = {row: _in_both(scenario.get(keys)) for row, keys in _TITLES.items()}
    return names | {
        f"{who}.{part}": _in_both(person.get(part) if isinstance(person, dict) else None)
        for who, person in people
        for part in _PERSON
    }


def _page(scenario: ScenarioText, **values: Any) -> str:
    text = translator()
    groups = {name: [_field(key, scenario, text) for key in keys] for name, keys in _GROUPS.items()}
    return render("settings", groups=groups, names=_names(scenario), languages=LANGUAGES, **values)


@screen.get("/settings")
def show() -> ResponseReturnValue:
    return _page(workspace().scenario_text()) if workspace().scenario_path.exists() else back_to("files.show")


def _is_changed(name: str) -> bool:
    return name in flask.request.form and typed(name) != typed(f"was.{name}")


def _typed_name(row: str) -> str | dict[str, str] | None:
    given = {own: typed(f"{row}.{own}") for own in LANGUAGES if typed(f"{row}.{own}")}
    return given if len(set(given.values())) > 1 else next(iter(given.values()), None)


def _changes(scenario: ScenarioText) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key in filter(_is_changed, (key for keys in _GROUPS.values() for key in keys)):
        value, options = typed(key), dict(_options(key, translator()))
        if options and value and value not in options:
            flask.abort(400)  # it could be a path
        yield (
            tuple(key.split(".")),
            int(value) if re.fullmatch("[0-9]{1,9}", value) and key not in _TEXTS else value or None,
        )
    rows = [row for row in _names(scenario) if any(_is_changed(f"{row}.{own}") for own in LANGUAGES)]
    yield from ((keys, _typed_name(row)) for row, keys in _TITLES.items() if row in rows)
    yield from (
        ((*_APPROVAL, part), _typed_name(f"approval.{part}"))
        for part in _PERSON
        if f"approval.{part}" in rows
    )


def _save_signatories(scenario: ScenarioText) -> None:
    """One who is added or removed leaves the others' lines as they are."""
    count = len(scenario.items(_SIGNATORIES))
    people = [
        {part: name for part in _PERSON if (name := _typed_name(f"{at}.{part}"))} for at in range(count + 1)
    ]
    changed = [
        at
        for at in range(count + 1)
        if any(_is_changed(f"{at}.{part}.{own}") for part in _PERSON for own in LANGUAGES)
    ]
    if any(people[at] for at in changed if at < count):
        scenario.set(_SIGNATORIES, list(filter(None, people)))
        return
    for at in reversed(changed):
        if people[at]:
            scenario.append(_SIGNATORIES, people[at])
        elif at < count:
            scenario.remove(_SIGNATORIES, at)


def _under_its_label(problem: Problem) -> Problem:
    key = problem.place.rpartition("(")[2].removesuffix(")")
    return (
        replace(problem, place=setting_name(key, translator())) if key in catalogue("settings") else problem
    )


@screen.post("/settings")
def save() -> ResponseReturnValue:
    own = workspace()
    with own.lock:
        scenario = own.scenario_text()
        try:
            for keys, value in list(_changes(scenario)):
                scenario.set(keys, value)
            _save_signatories(scenario)
            scenario.save()
        except InputError as error:
            return _page(own.scenario_text(), problems=list(map(_under_its_label, error.problems))), 400
    tell("saved")
    return back_to("settings.show")
