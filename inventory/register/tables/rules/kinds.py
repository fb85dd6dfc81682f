"""The kinds of table that are read differently, each with its rules in the order in which they are tried."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from inventory.register.tables.layout.table import Table
from inventory.register.tables.rules import meaning_rules, rival_rules, titles
from inventory.register.tables.words.meanings import MEASURING, NOTHING_SAID, Attributes, Meaning
from inventory.register.tables.words.units import AREA

# Takes the meaning of a number, and returns the id of its measure, `NO_INPUT`, or None if it is not understood.
MeasureOf = Callable[[Meaning], str | None]


@dataclass(frozen=True)
class TableKind:
    """How the numbers of one kind of table are read."""

    for_meanings: tuple[meaning_rules.MeaningRule, ...]
    for_rivals: tuple[rival_rules.RivalRule, ...]
    wording_of: Callable[[Meaning], rival_rules.Wording]
    title_of: Callable[[Table], Meaning]
    # The facets of a row that say what was measured. The others say which land the row is about.
    measuring: Attributes
    # The class that a column headed "прочие" is.
    class_of_other: Meaning


_OF_EVERY_TABLE = (
    meaning_rules.column_names_the_unstocked_land,
    meaning_rules.column_counts_the_rows,
    meaning_rules.column_has_no_heading,
)
_OF_EVERY_LIST = (
    *_OF_EVERY_TABLE,
    meaning_rules.title_names_the_measure,
    meaning_rules.purposes_divide_all_land,
    meaning_rules.title_names_the_event,
    meaning_rules.area_follows_the_number_of_fires,
)

# Area and stock by species. The kind of land is a facet of a row there, as in a list of stands.
STANDS = TableKind(
    for_meanings=(
        meaning_rules.row_and_column_disagree,
        *_OF_EVERY_TABLE,
        meaning_rules.title_names_the_quantity,
        meaning_rules.area_follows_the_number_of_fires,
    ),
    for_rivals=(rival_rules.unknown_words_lose_to_a_rival, rival_rules.plainer_heading_wins),
    wording_of=rival_rules.wording_of_stands,
    title_of=titles.as_written,
    measuring=tuple(facet for facet in MEASURING if facet != "land"),
    class_of_other=Meaning(species_group="other_trees"),
)
# Figures by territory.
LIST = TableKind(
    for_meanings=(meaning_rules.row_and_column_disagree, *_OF_EVERY_LIST),
    for_rivals=(rival_rules.unknown_words_may_change_the_measure,),
    wording_of=rival_rules.wording_in_list,
    title_of=titles.as_written,
    measuring=MEASURING,
    class_of_other=NOTHING_SAID,
)
# A list that the user named as one of disturbances, so that its areas and volumes are not those of the forest.
DISTURBANCES = replace(
    LIST,
    for_meanings=(
        meaning_rules.column_is_the_volume_felled,
        *LIST.for_meanings,
        meaning_rules.title_names_the_land,
        meaning_rules.volume_in_a_table_of_fellings,
        meaning_rules.total_of_volumes_felled,
        meaning_rules.area_in_a_table_of_fires,
    ),
    title_of=titles.of_disturbances,
)
# Transfers, climate and the like, whose measures are known by name.
SMALLER_TABLE = replace(LIST, for_meanings=_OF_EVERY_LIST)
KINDS = (STANDS, LIST, DISTURBANCES, SMALLER_TABLE)


def kind_of_list(table: Table, measure_of: MeasureOf) -> TableKind:
    """The kind of a table with no stands. It is of disturbances if a bare "Площадь" is no measure to `measure_of`."""
    if not table.lexicon.schema.is_register:
        return SMALLER_TABLE
    return DISTURBANCES if measure_of(Meaning(quantity=AREA)) is None else LIST
