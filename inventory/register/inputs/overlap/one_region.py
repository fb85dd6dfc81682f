"""The registers of one region and date: one may be the region's own form, or the whole of local forestries."""

from functools import cached_property

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE
from inventory.register import rounding
from inventory.register.doubts import Doubt, Overlap
from inventory.register.inputs.joining.enterprises import has_word_like_a_name, key_of_enterprise
from inventory.register.inputs.overlap.register_tables import AREA, Joined
from inventory.register.inputs.overlap.scopes import SUBSET, age_path
from inventory.register.inputs.overlap.subset_sums import choices_that_add_up
from inventory.register.reading import MEASURES, NameOrigin

# Fewer figures than this may add up by chance.
_FEWEST_CELLS = 4
_BORROWED = (NameOrigin.SHEET, NameOrigin.FILE)
_FAMILY_OF_AGE = np.array([AGE_GROUPS.index((age_path(group) or (NO_AGE,))[0]) for group in AGE_GROUPS])


class OneRegion:
    """A register here is an enterprise's name. `figures` and `halves` are register × (cell and measure)."""

    def __init__(self, joined: Joined, strata: Array) -> None:
        self.joined = joined
        register, first = distinct([joined.enterprise[strata]])
        self.strata = [strata[register == number] for number in range(len(first))]
        self.names = [joined.enterprise_of(stratum) for stratum in strata[first].tolist()]
        self.blocks = [joined.blocks[table] for table in joined.table[strata[first]].tolist()]
        self.overlaps: list[Overlap] = []

        age_family = _FAMILY_OF_AGE[joined.age_group[strata]]
        has_ages = AGE_GROUPS.index(NO_AGE) not in age_family
        species = joined.species[strata] * (not joined.is_group[strata].any())
        cell, first_of_cell = distinct([species, age_family * has_ages])
        place, size = register * len(first_of_cell) + cell, len(first) * len(first_of_cell)

        def summed(by_measure: Array) -> Array:
            sums = [sum_by(place, column, size).reshape(len(first), -1) for column in by_measure.T]
            return np.stack(sums, axis=-1).reshape(len(first), -1)

        self.figures = summed(joined.figures(strata))
        # A form also rounds to zero what it then leaves out.
        least_halves = np.tile(joined.halves(strata[first]), len(first_of_cell))
        self.halves = np.maximum(summed(joined.halves(strata)), least_halves)

    def settle(self) -> None:
        """Renames the registers that turn out to be of another territory, and fills `overlaps`."""
        registers = self._match_longer_names([number for number, name in enumerate(self.names) if name])
        enterprises = [number for number in registers if not self._is_homeless(number)]
        homeless = [number for number in registers if self._is_homeless(number)]
        if enterprises:
            homeless = self._find_homes(homeless, enterprises)
        named = enterprises + homeless
        if (regional := self._form_of_the_region(named)) is not None:
            self.joined.rename(self.strata[regional], "")
            named.remove(regional)
            enterprises = [number for number in enterprises if number != regional]
        self._report_sums_of_others(named)
        self._report_possible_parts(homeless, enterprises)
        self._report_parts_in_brackets(enterprises)
        self._report_same_areas(named)
        if regional is None:
            self._report_possible_region(enterprises)

    def _match_longer_names(self, registers: list[int]) -> list[int]:
        """A file "Веслянское новый" is of Веслянское, if that was read too. Returns the registers that are left."""
        words = {register: tuple(key_of_enterprise(self.names[register]).split()) for register in registers}
        register_of_words = {name: register for register, name in words.items()}
        left = []
        for register, name in words.items():
            starts = (name[:length] for length in range(1, len(name)))
            shorter = next((register_of_words[start] for start in starts if start in register_of_words), None)
            if shorter is not None and self._is_named_after(register, shorter, name[len(words[shorter]) :]):
                self.joined.rename(self.strata[register], self.names[shorter])
            else:
                left.append(register)
        return left

    def _is_named_after(self, register: int, other: int, added_words: tuple[str, ...]) -> bool:
        """ "Веслянское 2" and "Веслянское сельское" may be enterprises themselves, so their figures decide."""
        if self.blocks[register].name_origin not in _BORROWED:
            return False
        is_numbered = not any(map(str.isalpha, "".join(added_words)))
        if is_numbered or has_word_like_a_name(self.names[register].split()[-1]):
            return rounding.come_close(self.figures[other], self.figures[register])
        return True

    def _is_homeless(self, register: int) -> bool:
        """A local forestry, or a subset, whose table does not say which enterprise it is of."""
        block = self.blocks[register]
        is_subset = SUBSET in dict(block.title_division) and block.name_origin in _BORROWED
        return block.name_origin == NameOrigin.LOCAL_FORESTRY or is_subset

    def _area_ha(self, register: int) -> float:
        return float(self.figures[register, AREA :: len(MEASURES)].sum())

    def _fits_inside(self, part: int, whole: int) -> bool:
        excess = (self.figures[part] - self.figures[whole] - self.halves[part] - self.halves[whole]).clip(
            min=0
        )
        return bool(excess.sum() <= (1 - rounding.NEARLY_ALL) * self.figures[part].sum())

    def _find_homes(self, homeless: list[int], enterprises: list[int]) -> list[int]:
        """They belong to an enterprise that they add up to, and a subset to the only one. Returns the rest."""
        for enterprise in enterprises:
            fitting = [part for part in homeless if self._fits_inside(part, enterprise)]
            parts = self._that_add_up(enterprise, fitting)
            is_all = fitting and rounding.come_close(
                self.figures[enterprise], self.figures[fitting].sum(axis=0)
            )
            if not parts and is_all:
                parts = fitting
            elif not parts and len(enterprises) == 1:
                parts = [part for part in fitting if self.blocks[part].name_origin in _BORROWED]
            for part in parts:
                self.joined.rename(self.strata[part], self.names[enterprise])
            homeless = [part for part in homeless if part not in parts]
        return homeless

    def _form_of_the_region(self, registers: list[int]) -> int | None:
        """The largest, if its name is only borrowed and all the others come close to it."""
        largest = max(registers, key=self._area_ha, default=None)
        others = [register for register in registers if register != largest]
        if largest is None or len(others) < 2 or self.blocks[largest].name_origin not in _BORROWED:
            return None
        return (
            largest if rounding.come_close(self.figures[largest], self.figures[others].sum(axis=0)) else None
        )

    def _that_add_up(self, whole: int, candidates: list[int]) -> list[int]:
        """Two or more of the candidates whose figures add up to the whole's in every cell; none if none do."""
        if len(candidates) < 2:
            return []
        # The whole area finds the choices, and then every cell must bear one out.
        area_ha, halves_ha = self._whole_areas_ha
        slack_ha = rounding.tolerance_of_proof(halves_ha[[whole, *candidates]].sum(), area_ha[whole])
        for choice in choices_that_add_up(area_ha[whole], area_ha[candidates], slack_ha + halves_ha[whole]):
            chosen = [candidates[position] for position in choice]
            halves = self.halves[[whole, *chosen]].sum(axis=0)
            if rounding.agree(self.figures[whole], self.figures[chosen].sum(axis=0), halves).all():
                return chosen
        return []

    @cached_property
    def _whole_areas_ha(self) -> tuple[Array, Array]:
        """Each register's area, and how far rounding can have moved it."""
        of_area = slice(AREA, None, len(MEASURES))
        return self.figures[:, of_area].sum(axis=1), self.halves[:, of_area].sum(axis=1)

    def _report_sums_of_others(self, registers: list[int]) -> None:
        # In the order in which they were read, since a whole's parts mostly stand together.
        numbers = np.array(sorted(registers, key=lambda register: self.strata[register][0]), int)
        least = (self.figures - self.halves)[numbers]
        for whole in registers:
            if np.count_nonzero(self.figures[whole] > 100 * self.halves[whole]) < _FEWEST_CELLS * len(
                MEASURES
            ):
                continue
            room = self.figures[whole] + self.halves[whole]
            is_inside = (least <= room).all(axis=1) & (numbers != whole)
            if parts := self._that_add_up(whole, numbers[is_inside].tolist()):
                self._report(Doubt.SUM_OF_OTHERS, whole, parts)

    def _report_possible_parts(self, homeless: list[int], enterprises: list[int]) -> None:
        for part in homeless:
            if wholes := [whole for whole in enterprises if self._fits_inside(part, whole)]:
                self._report(Doubt.PERHAPS_PART, part, wholes)

    def _report_parts_in_brackets(self, enterprises: list[int]) -> None:
        """Beside Веслянское, "Веслянское (аренда)" is probably a part of it."""
        register_of_key = {key_of_enterprise(self.names[register]): register for register in enterprises}
        reported = {overlap.strata[0] for overlap in self.overlaps}
        for part in enterprises:
            before_bracket, bracket, _ = self.names[part].partition("(")
            whole = register_of_key.get(key_of_enterprise(before_bracket)) if bracket else None
            if whole is not None and self.strata[whole][0] not in reported and self._fits_inside(part, whole):
                self._report(Doubt.PERHAPS_PART, part, [whole])

    def _report_same_areas(self, registers: list[int]) -> None:
        """Two enterprises never have the same area in every stratum, but a form with its stock corrected does."""
        first_with_areas: dict[bytes, int] = {}
        for register in registers:
            areas = self.figures[register, AREA :: len(MEASURES)].round(3)
            first = first_with_areas.setdefault(areas.tobytes(), register)
            is_in_another_table = self.blocks[first] is not self.blocks[register]
            if is_in_another_table and len(np.unique(areas[areas > 0])) >= _FEWEST_CELLS:
                self._report(Doubt.SAME_AREAS, register, [first])

    def _report_possible_region(self, enterprises: list[int]) -> None:
        """A form that is called "Отчет" after its file may be the region's, with enterprises that were not read."""
        largest = max(enterprises, key=self._area_ha, default=None)
        if largest is None or self._has_sure_name(largest):
            return
        others = [register for register in enterprises if register != largest]
        is_reported = any(
            overlap.strata[0] == self.strata[largest][0] or self.names[largest] in overlap.other_enterprises
            for overlap in self.overlaps
        )
        if is_reported or not any(map(self._has_sure_name, others)):
            return
        of_others = self.figures[others].sum(axis=0)
        excess = (of_others - self.figures[largest] - self.halves[enterprises].sum(axis=0)).clip(min=0)
        if excess.sum() <= (1 - rounding.NEARLY_ALL) * of_others.sum():
            self._report(Doubt.PERHAPS_REGION, largest, others)

    def _has_sure_name(self, register: int) -> bool:
        is_borrowed = self.blocks[register].name_origin in _BORROWED
        return not is_borrowed or has_word_like_a_name(self.names[register])

    def _report(self, doubt: Doubt, register: int, others: list[int]) -> None:
        tables = [int(self.joined.table[self.strata[other][0]]) for other in others]
        names = tuple(self.names[other] for other in others)
        self.overlaps.append(Overlap(doubt, self.strata[register].tolist(), tables, names))
