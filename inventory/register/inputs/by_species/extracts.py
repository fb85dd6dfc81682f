"""From the facts of a table by species to strata, and to the sums that the table states."""

from dataclasses import replace

import numpy as np

from inventory.errors import nearest, refusal
from inventory.messages import message, said
from inventory.register import rounding
from inventory.register.inputs import identity
from inventory.register.inputs.by_species import species_levels, stand_ages, stand_lists
from inventory.register.inputs.by_species.blocks import blocks_of, check_descriptions
from inventory.register.inputs.by_species.entries import Entries, sort_entries
from inventory.register.inputs.by_species.extract_refusals import refuse_what_cannot_be_counted
from inventory.register.inputs.by_species.extract_totals import sums_of
from inventory.register.inputs.by_species.extract_units import settle_units
from inventory.register.inputs.overlap.nesting import Standing
from inventory.register.reading import MEASURES, Block
from inventory.register.stated import StatedTable
from inventory.register.tables.facts import Facts, State
from inventory.register.tables.layout.grid import Fate

_EVERY_ENTRY = slice(None)


def has_area_and_stock(facts: Facts) -> bool:
    """Whether a table has the measures of an extract. The stock may be given per hectare."""
    return "area_ha" in facts and ("stock_m3" in facts or "stock_m3_ha" in facts)


def refuse_for_lack_of_measure(facts: Facts) -> None:
    """Raise the refusal of a table with no area or no stock, which names the heading that may have been meant."""
    missing, in_russian = ("stock_m3", "запас") if "area_ha" in facts else ("area_ha", "площадь")
    unknown = [
        column.heading for column in facts.table.columns if column.meaning.says_any("unknown", "qualified")
    ]
    match = nearest(missing, unknown) or nearest(in_russian, unknown)
    remedy = said("refusals.if_is_meant", match=match) if match else said("refusals.add_it")
    raise refusal(
        facts.table.place(),
        said("refusals.no_column", missing=missing, unknown=unknown),
        said("refusals.under_columns_in_a_scenario", remedy=remedy),
    )


def read_strata(facts: Facts) -> list[Block]:
    """The table's strata; none if it has a problem. Its totals go to the audit."""
    reading, sheet = facts.table.reading, facts.table.sheet
    problems_before = len(reading.problems)
    for name in facts.figures.keys() - {"increment"}:
        facts.numbers(name)  # refuses the negative ones
    facts = stand_lists.with_stands_joined(facts)
    is_unstocked = stand_lists.unstocked_land(facts)
    if is_unstocked.any():
        facts.facets["species"] = facts["species"].with_label(is_unstocked, "unstocked")
    lacks_enterprises = not facts.has("enterprise").all()
    naming = identity.locate(facts, is_form=facts.table.is_wide)
    _accept_regions_with_a_site(facts)
    stand_ages.name_coded_groups(facts)
    species_levels.settle_rest_groups(facts)
    species_levels.settle_age_levels(facts)
    _take_lone_purpose_for_a_part(facts)

    entries = sort_entries(facts, is_unstocked)
    refuse_what_cannot_be_counted(entries, lacks_enterprises)
    figures_are_sound = len(reading.problems) == problems_before and not _has_unusable_cells(facts)
    scaled = None
    with reading.problems.gathering():
        scaled = settle_units(entries, figures_are_sound)
    if scaled is None or len(reading.problems) > problems_before:
        _account_for(entries)
        reading.gathered.refused[sheet.file, sheet.name] = identity.owner_of(facts)
        check_descriptions(facts.take(entries.is_data()))
        return []

    sums = sums_of(entries, scaled.scales) + scaled.wrong_products
    reading.gathered.stated.append(StatedTable(sheet.file, sheet.name, scaled.scales, sums))
    has_mature_as_rest = _take_overmature_from_mature(entries)
    _account_for(entries)
    is_data = entries.is_data()
    blocks = blocks_of(facts if is_data.all() else facts.take(is_data), naming, scaled.scales)
    for block in blocks:
        block.has_mature_as_rest = has_mature_as_rest
    return blocks


def _accept_regions_with_a_site(facts: Facts) -> None:
    """A region need not be a known one if its belt and its sector are given."""
    source = facts.table.reading.source
    has_site = all(name in facts or getattr(source, name) for name in ("belt", "sector"))
    if has_site and "region" in facts:
        # Joining its letters makes a plain string of an unknown label.
        facts.facets["region"] = facts["region"].map(lambda name: name and "".join(name))


def _take_lone_purpose_for_a_part(facts: Facts) -> None:
    """Beside "Всего", the only purpose that a table gives is an "of which", unless it is nearly all of that."""
    if "total:purpose" not in facts.facets or len({*facts["purpose"].used()} - {None}) != 1:
        return
    area, is_part = facts.figures["area_ha"].filled(), facts.has("purpose")
    if area[is_part].sum() < rounding.NEARLY_ALL * area[facts.has("total:purpose")].sum():
        facts.facets["part_of"] = facts["part_of"].with_label(is_part & ~facts.has("part_of"), "purpose")


def _has_unusable_cells(facts: Facts) -> bool:
    return any(
        (figures.are(State.NOT_KNOWN) | figures.are(State.REFUSED)).any()
        for figures in facts.figures.values()
    )


def _take_overmature_from_mature(entries: Entries) -> bool:
    """Mature = "спелые и перестойные" − "в т.ч. перестойные". Returns whether the table has such pairs.

    A part larger than its whole cannot be subtracted: the whole is kept, and the audit reports it.
    """
    facts, nesting = entries.facts, entries.nesting
    if not nesting.whole_of_part:
        return False
    groups = facts["age_group"]
    parts, wholes = nesting.parts_and_wholes()
    is_overmature_part = groups.is_among(["overmature"]) & entries.is_complete
    is_counted_whole = groups.is_among(["mature_and_overmature"]) & entries.is_data()
    is_pair = is_overmature_part[parts] & is_counted_whole[wholes]
    if not is_pair.any():
        return False
    parts, wholes = parts[is_pair], wholes[is_pair]
    if not facts.table.is_wide and "within_mature" not in facts.table.says:
        place = facts.place(parts[0], "age_group")
        facts.table.reading.remark("warning", place, message("audit.overmature_as_part"))

    rests = {}
    for name in MEASURES.values():
        values = facts.figures[name].filled()
        rests[name] = values - np.bincount(wholes, values[parts], len(values))
    fits_its_whole = np.all([rest[wholes] >= 0 for rest in rests.values()], axis=0)
    is_split = facts.flags(wholes[fits_its_whole])
    for name, rest in rests.items():
        figures = facts.figures[name]
        facts.figures[name] = replace(figures, value=np.where(is_split, rest, figures.value))
    facts.facets["age_group"] = groups.with_label(is_split, "mature")
    nesting.put(parts[fits_its_whole], Standing.DATA)
    return True


def _account_for(entries: Entries) -> None:
    """Mark the fate of each of the table's numbers. A later mark replaces an earlier one."""
    facts, nesting, is_data = entries.facts, entries.nesting, entries.is_data()
    facts.mark(_EVERY_ENTRY, Fate.TOTAL, ["stock_m3_ha"])
    facts.mark(_EVERY_ENTRY, Fate.NO_INPUT, ["increment"])
    if is_data.all():
        facts.mark(_EVERY_ENTRY, Fate.COUNTED, MEASURES.values())
        return
    is_part_of_nothing = nesting.are(Standing.PART) & ~facts.flags(list(nesting.whole_of_part))
    facts.mark(~is_data, Fate.TOTAL, MEASURES.values())
    facts.mark(entries.is_unstocked | is_part_of_nothing, Fate.NO_INPUT)
    facts.mark(is_data, Fate.COUNTED, MEASURES.values())
