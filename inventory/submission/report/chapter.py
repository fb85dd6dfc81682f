"""The forest-land chapter of a national inventory document, and a region's short report."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from inventory.analysis.relevance import is_about
from inventory.audit.findings import by_severity, counts_of
from inventory.budget.notes.factors import method_label, method_name
from inventory.budget.notes.staleness import SURVEYS
from inventory.factors import papers
from inventory.factors.methods import BUILT_IN
from inventory.messages import Translator, year_ranges
from inventory.register.inputs.normalised import own_table_name
from inventory.scenario import Bilingual
from inventory.sources.calculation import Calculation
from inventory.submission import analysis_tables, series_tables
from inventory.submission.land_tables import LandTables
from inventory.submission.model import Block, Bullets, Column, Document, Equation, Section, Signatory, Table
from inventory.submission.outcome import Outcome
from inventory.submission.report.outlook import improvements, recalculations
from inventory.submission.report.results import ResultSections
from inventory.submission.report.summary import summary
from inventory.submission.review.findings import (
    corrections_table,
    place_in_words,
    reason_of,
    routine_line,
    with_consequences,
)
from inventory.submission.tables import run_name
from inventory.version import __version__

_MOST_ROWS, _MOST_MOVES = 25, 300
_MOST_OF_SERIES = 80
_SOURCES_PER_FIGURE = 5


def cover_facts(
    calculation: Calculation, text: Translator, without: Collection[str] = ()
) -> list[tuple[str, str]]:
    submission, methods = calculation.scenario.submission, calculation.scenario.methods
    facts = {
        "party": submission.party,
        "submission": submission.year and str(submission.year),
        "register_years": year_ranges(calculation.index.years),
        "biomass_method": method_name("biomass", methods.biomass, text),
        "dead_wood_method": method_name("dead_wood", methods.dead_wood, text),
        "budget_method": text.term(calculation.budget),
        "program": f"inventory {__version__}",
    }
    return [(text(f"report.{name}"), value) for name, value in facts.items() if value and name not in without]


def references(text: Translator, methods: Sequence[str]) -> Section:
    cited = {papers.IPCC2006, papers.IPCC2019, papers.ZAMOLODCHIKOV2009, papers.USOLTSEV2021}
    cited |= {
        paper
        for pool in BUILT_IN.values()
        for own in pool.values()
        if own.id in methods
        for paper in own.papers
    }
    return Section(text("report.references"), [Bullets(sorted(map(text, cited)), "references")])


def shortened(table: Table, text: Translator, most: int = _MOST_ROWS) -> Table:
    if len(table.rows) <= most:
        return table
    notes = [text("report.first_rows", shown=most, count=len(table.rows)), *table.notes]
    return replace(table, rows=table.rows[:most], notes=notes)


def _filled(*tables: Table) -> list[Block]:
    return [table for table in tables if table.rows]


def full_report(outcome: Outcome, maps: Sequence[Block] = ()) -> Document:
    text, calculation, results = outcome.text, outcome.calculation, ResultSections(outcome)
    scenario, index = calculation.scenario, calculation.index
    counts = {
        "files": calculation.inputs.sources["file"].nunique(),
        "strata": len(index.strata),
        "enterprises": len(index.enterprises),
        "regions": len(index.regions),
    }
    activity: list[Block] = [
        text("report.activity_about", years=year_ranges(index.years), **counts),
        results.table(text("report.area_and_stock"), ("area", "growing_stock")),
        *results.structure(),
    ]
    activity.append(Bullets(outcome.notes_on("data", "series")))
    uncertainty: list[Block] = [
        Bullets(outcome.notes_on("uncertainty")),
        *_filled(
            analysis_tables.error_sources(outcome, _SOURCES_PER_FIGURE),
            analysis_tables.trends(outcome),
            analysis_tables.approach_1(outcome),
        ),
    ]
    uncertainty += [*_sensitivity_sentences(outcome), *_filled(analysis_tables.sensitivity(outcome))]
    sections = [
        Section(text("report.activity"), activity),
        *_surveys(outcome),
        *_land(outcome),
        Section(text("report.methods"), []),
        *_methods(outcome),
        Section(text("report.results"), [text("report.signs")]),
        *results.sections(),
        *[Section(text("report.maps"), list(maps), 2)] * bool(maps),
        Section(text("report.uncertainty"), uncertainty),
        Section(
            text("report.assumptions"),
            [
                Bullets(outcome.notes_on("assumptions")),
                *_filled(
                    analysis_tables.fallbacks(outcome), _without_keys(analysis_tables.constants(outcome))
                ),
            ],
        ),
        _quality_control(outcome),
        recalculations(outcome),
        improvements(outcome),
        references(text, [scenario.methods.biomass, scenario.methods.dead_wood, calculation.dead_wood_model]),
    ]
    return _document(results, run_name(calculation, text), sections)


def _document(results: ResultSections, subtitle: str, sections: list[Section]) -> Document:
    text, scenario = results.text, results.calculation.scenario

    def in_language(name: Bilingual | None) -> str:
        return str(getattr(name, text.language, ""))

    approval, signatories = scenario.report.approval, scenario.report.signatories
    return Document(
        text("report.title"),
        subtitle,
        cover_facts(results.calculation, text, without=["program"]),
        sections,
        summary(results),
        scenario.synthetic,
        is_short=bool(results.region),
        organisation=in_language(scenario.report.organisation),
        approval=Signatory(in_language(approval.post), in_language(approval.name))
        if approval and not results.region
        else None,
        signatories=[Signatory(in_language(own.post), in_language(own.name)) for own in signatories],
        closing=[text("report.made_with", version=__version__)],
    )


def regional_report(outcome: Outcome, region: str) -> Document:
    text, results = outcome.text, ResultSections(outcome, region)
    sections = [
        Section(text("report.activity"), list(results.structure())),
        *(replace(section, level=1) for section in _surveys(outcome, region) + _land(outcome, region)),
        *(
            replace(section, level=1)
            for section in (
                results.gases(),
                *results.other_sources(),
                results.stocks(),
                results.territories(),
            )
            if section
        ),
    ]
    sections.append(
        Section(
            text("report.assumptions"),
            [text("report.regional_about"), Bullets(outcome.notes_on("assumptions", "uncertainty"))],
        )
    )
    return _document(results, text.name(region), sections)


def _surveys(outcome: Outcome, region: str | None = None) -> list[Section]:
    """What the registers measured, and how their stock was corrected."""
    text, blocks = outcome.text, list[Block]()
    notes = [
        note
        for note in outcome.notes
        if note.topic == SURVEYS and (not region or is_about(note, {region}, set()))
    ]
    if notes:
        blocks.append(Bullets([text(note.text) for note in notes]))
    tables = series_tables.surveys(outcome, region), series_tables.corrected_stock(outcome, region)
    blocks += _filled(*(shortened(table, text, _MOST_OF_SERIES) for table in tables))
    return [Section(text("report.surveys"), blocks, 2)] if blocks else []


def _land(outcome: Outcome, region: str | None = None) -> list[Section]:
    land, text = LandTables(outcome, region), outcome.text
    moves = shortened(land.moves(with_boundaries=False), text, _MOST_MOVES)
    blocks = _filled(
        land.forest_land(), land.ledger_totals(), moves, shortened(land.events(), text), land.bridge_totals()
    )
    return [Section(text("report.land"), [text("report.land_about"), *blocks], 2)] * bool(blocks)


def _without_keys(table: Table) -> Table:
    return replace(
        table, columns=[table.columns[0], *table.columns[2:]], rows=[[row[0], *row[2:]] for row in table.rows]
    )


def _sensitivity_sentences(outcome: Outcome) -> Iterator[Block]:
    for name, moves in outcome.sensitivity.items():
        stock = outcome.results["carbon_living"].value[outcome.headline_rows["carbon_living"]]
        if stock:
            yield outcome.text(
                "report.sensitivity",
                shift=outcome.text(f"tables.shift_{name}"),
                share=max(map(abs, moves["carbon_living"])) / stock,
            )


def _methods(outcome: Outcome) -> Iterator[Section]:
    text, calculation = outcome.text, outcome.calculation
    methods = calculation.scenario.methods

    def described(pool: str, method: str) -> list[Block]:
        if method not in BUILT_IN[pool]:
            sources = list(dict.fromkeys(calculation.inputs.tables[own_table_name(pool, method)]["source"]))
            return [text("methods.own", pool=pool, name=method_label(pool, method), sources=sources)]
        own = BUILT_IN[pool][method]
        return [text(own.description), *([Equation(text(own.equation))] if own.equation else [])]

    yield Section(
        text.term("living"),
        [
            text("methods.carbon"),
            Equation(text("methods.equation_carbon")),
            *described("biomass", methods.biomass),
        ],
        2,
    )
    others = [
        block
        for method in dict.fromkeys((methods.dead_wood, calculation.dead_wood_model))
        for block in described("dead_wood", method)
    ]
    yield Section(
        text("report.other_pools"),
        others + described("litter", methods.litter) + described("soil", methods.soil),
        2,
    )
    blocks: list[Block] = [text("methods.reported_budget", budget=calculation.budget)]
    for name, quantity in (
        ("stock_change", "stock_change_living"),
        ("flows", "flows_living_gain"),
        ("gain_loss", "gain_loss_living_gain"),
        ("build_up", "build_up_litter"),
    ):
        if quantity in calculation.quantities:
            blocks += [text(f"methods.{name}"), Equation(text(f"methods.equation_{name}"))]
    for source in filter(calculation.estimates, calculation.sources.values()):
        blocks += [*map(text, source.method()), Equation(text(source.quantities[0].equation))]
    yield Section(text("report.budgets"), blocks, 2)


def _quality_control(outcome: Outcome) -> Section:
    text, findings = outcome.text, outcome.findings
    blocks: list[Block] = [
        text("report.audit_about"),
        text("report.audit_counts", **counts_of(findings)) if findings else text("report.audit_clean"),
    ]
    if counted := routine_line(findings, text):
        blocks.append(counted)
    # These quote whatever stood around a table, such as the names and telephone numbers of staff.
    quoting = {item for item in findings if (item.check, item.severity) == ("unexplained", "warning")}
    columns = [Column(text("tables.severity")), Column(text("tables.place")), Column(text("tables.finding"))]
    rows = [
        [text.term(item.severity), place_in_words(item, text), with_consequences(item, text), item.effect_t_c]
        for item in by_severity(findings)
        if item.severity != "note" and item not in quoting
    ]
    blocks += [text("report.reading_remarks", count=len(quoting))] * bool(quoting)
    accepted = [
        [reason_of(item, text), place_in_words(item, text), text(item.text)]
        for item in findings
        if item.accepted
    ]
    open_findings = Table(text("tables.title_audit"), [*columns, Column(text("tables.effect"), 0)], rows)
    reasons = Table(text("report.accepted"), [Column(text("tables.reason")), *columns[1:]], accepted)
    if len(accepted) > _MOST_ROWS:  # every reason is printed, with one of its findings
        reasons = replace(
            reasons,
            rows=list({row[0]: row for row in accepted}.values()),
            notes=[text("report.one_for_each_reason", count=len(accepted))],
        )
    blocks += _filled(shortened(open_findings, text), corrections_table(findings, text), reasons)
    return Section(text("report.quality"), [*blocks, text("report.package_checked")])
