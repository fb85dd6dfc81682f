"""Random mixtures of moves of land in a forest where nothing grows: the only flux is that of what burnt.

The expected values are those of the five principles in docs/land.md. A m³ is 0.5 t C.
"""

import os

import numpy as np
import pandas as pd
import pytest
from budget_runs import scenario_of

from inventory.folder.jobs import load_job
from inventory.sources.calculation import Calculation

SEEDS = range(40 * int(os.environ.get("INVENTORY_PROPERTY_ROUNDS", 1)))
AGES = ("young_1", "young_2", "middle_aged", "maturing", "mature", "overmature")
KEYS = ["enterprise", "species", "age_group", "managed"]
CLASS_OF = {"yes": "4.A.1", "no": "unmanaged"}


class StillForest:
    """Two enterprises in 2020, and what the events make of them by 2021. No two events touch one species and age."""

    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        keys = pd.MultiIndex.from_product(
            [["A", "B"], ["pine", "spruce", "oak_high"], AGES, ["yes", "no"]], names=KEYS
        )
        area_ha = random.integers(20, 90, len(keys)) * 100.0
        self.opening = pd.DataFrame(
            {"area_ha": area_ha, "stock_m3": area_ha * random.integers(10, 300, len(keys))}, keys
        )
        self.closing = self.opening.copy()
        self.untouched = [(species, age) for species in ("pine", "spruce") for age in AGES]
        self.whole_area_change_ha = {"A": 0.0, "B": 0.0}
        self.transfers = []
        self.killed_ha = 0.0
        self.burnt_m3 = {"yes": 0.0, "no": 0.0}

    def _cell(self, ages=AGES):
        cells = [cell for cell in self.untouched if cell[1] in ages]
        cell = cells[self.random.integers(len(cells))]
        self.untouched.remove(cell)
        return cell

    def _take(self, key, share, richness=1.0):
        area_ha, stock_m3 = self.closing.loc[key] * [share, share * richness]
        self._add(key, -area_ha, -stock_m3)
        return area_ha, stock_m3

    def _add(self, key, area_ha, stock_m3):
        before = self.closing.loc[key].to_numpy() if key in self.closing.index else 0
        self.closing.loc[key, :] = before + np.array([area_ha, stock_m3])

    def _perhaps_state(self, enterprise, origin, destination, area_ha, stock_m3):
        how = self.random.choice(["not", "area", "area and stock"])
        if how != "not":
            self.transfers.append(
                (enterprise, origin, destination, area_ha, stock_m3 if how != "area" else None)
            )

    def land_joins(self):
        """Of any age and richness, in a species that the enterprise has or in a new one, and perhaps with bog."""
        species, age = self._cell()
        species, managed = self.random.choice([species, "birch"]), self.random.choice(["yes", "no"])
        area_ha = float(self.random.integers(100, 9000))
        stock_m3 = area_ha * self.random.integers(2, 400)
        self._add(("A", species, age, managed), area_ha, stock_m3)
        self.whole_area_change_ha["A"] += area_ha + self.random.choice([0, 700]) * (self.killed_ha == 0)
        self._perhaps_state("A", "outside", CLASS_OF[managed], area_ha, stock_m3)

    def land_leaves(self):
        managed = self.random.choice(["yes", "no"])
        key = ("A", *self._cell(), managed)
        area_ha, stock_m3 = self._take(key, self.random.uniform(0.1, 0.5), self.random.uniform(0.3, 1.8))
        self.whole_area_change_ha["A"] -= area_ha + self.random.choice([0, 700])
        self._perhaps_state("A", CLASS_OF[managed], "outside", area_ha, stock_m3)

    def land_passes_to_the_neighbour(self):
        cell = self._cell()
        area_ha, stock_m3 = self._take(("A", *cell, "yes"), 0.4, self.random.uniform(0.5, 1.5))
        self._add(("B", *cell, "yes"), area_ha, stock_m3)
        self.whole_area_change_ha["A"] -= area_ha
        self.whole_area_change_ha["B"] += area_ha
        if self.random.random() < 0.5:
            self.transfers += [
                ("A", "4.A.1", "outside", area_ha, None),
                ("B", "outside", "4.A.1", area_ha, None),
            ]

    def small_stated_move_beside_a_large_one(self):
        giver, receiver = self.random.permutation(["yes", "no"])
        for share, is_stated in ((0.01, True), (0.6, False)):
            cell = self._cell()
            area_ha, stock_m3 = self._take(("A", *cell, giver), share, self.random.uniform(0.6, 1.4))
            self._add(("A", *cell, receiver), area_ha, stock_m3)
            if is_stated:
                self.transfers.append(("A", CLASS_OF[giver], CLASS_OF[receiver], area_ha, stock_m3))

    def stated_burn(self):
        managed = self.random.choice(["yes", "no"])
        self.killed_ha, self.burnt_m3[managed] = self._take(
            ("A", *self._cell(), managed), self.random.uniform(0.1, 0.5)
        )

    def bog_leaves(self):
        self.whole_area_change_ha["A"] -= self.random.integers(100, 5000)

    def oak_is_divided(self):
        for enterprise, _, age, managed in self.opening.query("species == 'oak_high'").index:
            self._add(
                (enterprise, "oak_coppice", age, managed),
                *self._take((enterprise, "oak_high", age, managed), 0.3),
            )

    def tables(self):
        registers = [
            table.reset_index().assign(year=year)
            for year, table in ((2020, self.opening), (2021, self.closing))
        ]
        land = ["year,region,enterprise,land_area_ha,fire_killed_ha"]
        for enterprise, change_ha in self.whole_area_change_ha.items():
            land += [f"2020,Tula,{enterprise},400000,{self.killed_ha * (enterprise == 'A')}"]
            land += [f"2021,Tula,{enterprise},{400000 + change_ha},0"]
        tables = {
            "extracts": pd.concat(registers).assign(region="Tula").to_csv(index=False),
            "disturbances": "\n".join(land),
        }
        if self.transfers:
            transfers = pd.DataFrame(
                self.transfers, columns=["enterprise", "from", "to", "area_ha", "stock_m3"]
            )
            tables["transfers"] = transfers.assign(year=2020, region="Tula").to_csv(index=False)
        return tables


def mixture(seed):
    forest = StillForest(seed)
    for event in (forest.stated_burn, forest.small_stated_move_beside_a_large_one, forest.oak_is_divided):
        if forest.random.random() < 0.5:
            event()
    boundaries = (
        forest.land_joins,
        forest.land_leaves,
        forest.land_passes_to_the_neighbour,
        forest.bog_leaves,
    )
    boundaries[seed % len(boundaries)]()
    return forest


def changes(forest, **settings):
    job = load_job(scenario_of(forest.tables(), **settings), {})
    calculation = Calculation(job.inputs, job.scenario, job.reference)
    return [calculation.figure("stock_change_living", view).values.sum() for view in ("managed", "unmanaged")]


@pytest.mark.parametrize("seed", SEEDS)
def test_only_what_burnt_is_a_flux(seed):
    forest = mixture(seed)
    expected = [-0.5 * forest.burnt_m3[managed] for managed in ("yes", "no")]
    assert changes(forest) == pytest.approx(expected, abs=1)


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_with_no_burn_there_is_no_flux_under_factors_that_differ_by_species_and_age(seed):
    forest = StillForest(seed)
    forest.oak_is_divided()
    forest.small_stated_move_beside_a_large_one()
    (forest.land_joins, forest.land_leaves)[seed // 2 % 2]()
    assert changes(forest, methods={"biomass": "schepaschenko2018"}) == pytest.approx([0, 0], abs=1)
