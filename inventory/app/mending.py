"""What could not be understood in the files, as questions that a list can answer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from inventory.app.guards import digest_of
from inventory.app.scenario_text import ScenarioText
from inventory.app.uploads import is_named
from inventory.commands.audit import Audit
from inventory.errors import nearest
from inventory.messages import Message, Said, Translator
from inventory.reference.vocabulary import AGE_GROUPS, AREA_UNITS, NO_AGE, STOCK_UNITS
from inventory.register.files.cells import Spot, spot_of
from inventory.register.files.finding import display_name, resolve
from inventory.register.options import SOURCE_KINDS, names_for

Options = list[tuple[str, str]]
STOPS_A_RUN = "audit.only_own_sums"
_ALIASES = {
    "species": "species",
    "age_group": "age_groups",
    "region": "regions",
    "enterprise": "enterprises",
    "column": "columns",
}
_UNITS = {
    "refusals.no_unit_area": ("area_unit",),
    "refusals.no_unit_stock": ("stock_unit",),
    "refusals.no_unit_area_stock": ("area_unit", "stock_unit"),
    "refusals.impossible_units": ("area_unit", "stock_unit"),
}
_HEADINGS = (
    "year", "region", "enterprise", "species", "age_group", "area_ha", "stock_m3", "site_class", "stocking", "age",
    "burnt_ha", "cutover_ha", "clearcut_ha", "fire_killed_ha", "crown_fire_ha", "surface_fire_ha",
    "fire_ha", "harvest_m3", "fuelwood_m3", "drained_organic_ha", "land_area_ha", "survey_year", "ignore",
)  # fmt: skip
_OF_A_FILE = ("year", "region", "country", "area_unit", "stock_unit")
_FIRST_YEAR, _LAST_YEAR = 1960, 2050


@dataclass
class Question:
    """`lists` has the options by name. An answer about a `spelling` holds everywhere, and any other in one file."""

    cause: Message
    lists: dict[str, Options]
    spelling: str = ""
    suggested: str = ""
    spots: list[Spot] = field(default_factory=list)

    @property
    def key(self) -> str:
        about = self.spelling or self.spots[0].file
        return digest_of((list(self.lists), about))


class Answer(NamedTuple):
    """An alias, or what the scenario says of one file, which is then at `position` in a list."""

    about: str
    meaning: str
    keys: tuple[str, ...]
    position: int | None = None

    @property
    def key(self) -> str:
        return digest_of(self)

    def remove_from(self, scenario: ScenarioText) -> None:
        if self.position is None:
            scenario.set(self.keys, None)
        else:
            scenario.remove(self.keys, self.position)


def answers_in(scenario: ScenarioText, text: Translator) -> Iterator[Answer]:
    for kind in _ALIASES.values():
        for spelling, meaning in (scenario.get(("aliases", kind)) or {}).items():
            yield Answer(spelling, text.term(meaning), ("aliases", kind, spelling))
    for key in SOURCE_KINDS:
        entries = scenario.sources(key)
        for at, entry in enumerate(entries):
            given = [text.term(entry[name]) for name in _OF_A_FILE if name in entry]
            file = resolve(scenario.path.parent, entry["path"])
            # Without an earlier entry that names the file, this one is all that brings it in.
            if given and any(is_named(scenario.path.parent, own["path"], file) for own in entries[:at]):
                yield Answer(entry["path"], ", ".join(given), (key,), at)


class Mending:
    def __init__(self, audit: Audit, text: Translator) -> None:
        self.job, self.findings, self.text = audit.job, audit.findings, text
        self.names = names_for(self.job.scenario, self.job.reference)

    def _options(self, name: str) -> Options:
        reference, text = self.job.reference, self.text
        if name in ("species", "region"):
            known = (
                reference.species if name == "species" else [*reference.regions, *self.job.scenario.regions]
            )
            return sorted({(own, text.name(own)) for own in known}, key=lambda pair: pair[1])
        if name == "year":
            return [(str(year), str(year)) for year in range(_LAST_YEAR, _FIRST_YEAR - 1, -1)]
        ids = {
            "area_unit": AREA_UNITS,
            "stock_unit": STOCK_UNITS,
            "column": _HEADINGS,
            "age_group": AGE_GROUPS,
        }
        return [(own, text.term(own)) for own in ids[name] if own != NO_AGE]

    def _question(self, cause: Message) -> Question | None:
        values: Any = cause.values
        if cause.key in ("refusals.unknown", "refusals.two_meanings") and values["kind"] in _ALIASES:
            kind, match = values["kind"], values.get("match")
            suggested = match and self.names.find(kind, match)
            if match and not suggested:  # a misspelt total is corrected in its cell
                return None
            return Question(cause, {kind: self._options(kind)}, values["text"], suggested or "")
        if cause.key in ("audit.unexplained", "audit.rows_added", "refusals.unknown_column"):
            return Question(
                cause, {"column": self._options("column")}, values.get("heading") or values["text"]
            )
        if cause.key == "refusals.has_no_enterprise_in_the_registers":
            strata = self.job.inputs.strata
            known = sorted(strata["enterprise"][strata["region"] == values["region"]].unique())
            options = [(own, own) for own in known]
            return Question(
                cause,
                {"enterprise": options},
                values["enterprise"],
                nearest(values["enterprise"], known) or "",
            )
        if cause.key == "wood_input.several_countries":
            return Question(cause, {"country": [(country, country) for country in values["countries"]]})
        if cause.key == STOPS_A_RUN:
            return Question(cause, {name: self._options(name) for name in values["lacking"]})
        if cause.key == "refusals.not_stated" and values["field"] in ("year", "region"):
            return Question(cause, {values["field"]: self._options(values["field"])})
        units = _UNITS.get(cause.key, ())
        return Question(cause, {name: self._options(name) for name in units}) if units else None

    def _causes(self) -> Iterator[tuple[Message, Spot]]:
        for problem in self.job.inputs.problems:
            if isinstance(problem.cause, Said):
                cause, spot = problem.cause.message, spot_of(problem.place)
                yield cause, spot
                for heading in cause.values.get("unknown", ()):
                    yield Message("refusals.unknown_column", {"text": heading}), spot
        for own in self.findings:
            if own.text.key == STOPS_A_RUN or (own.severity != "note" and not own.is_unread):
                yield own.text, own.spot

    def questions(self) -> list[Question]:
        found: dict[str, Question] = {}
        for cause, spot in self._causes():
            if question := self._question(cause):
                question.spots.append(spot)
                first = found.setdefault(question.key, question)
                first.spots += [spot] * (first is not question)
        return list(found.values())

    def answer(self, question: Question, answers: dict[str, str], scenario: ScenarioText) -> None:
        if question.spelling:
            ((kind, meaning),) = answers.items()
            scenario.set(["aliases", _ALIASES[kind], question.spelling], meaning)
            return
        base, path = self.job.base, self.job.inputs.paths[question.spots[0].file]
        given = {name: int(value) if name == "year" else value for name, value in answers.items()}
        for key in SOURCE_KINDS:
            sources = [own for own in getattr(self.job.scenario, key) if is_named(base, own.path, path)]
            for sheets in {tuple(own.sheets) for own in sources}:
                name = display_name(base, path) if path.is_relative_to(base) else str(path)
                scenario.append(
                    [key], {"path": name, **({"sheets": list(sheets)} if sheets else {}), **given}
                )
