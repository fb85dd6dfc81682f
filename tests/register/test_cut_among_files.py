"""How figures are shared among files never changes the result: "The same land in two places" in docs/reading.md.

A random register with disturbances and transfers is cut among files, and then wholes, subsets and copies are added.
"""

import os
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from builders import GROUPS, scenario

from inventory.folder.jobs import audit_job, load_job

SEEDS = range(30 * int(os.environ.get("INVENTORY_PROPERTY_ROUNDS", 1)))
FIGURES = ["area_ha", "stock_m3"]
M3_HA = dict(zip(GROUPS, (20, 60, 130, 180, 210, 220), strict=True))
FACETS = {
    "region": ["Perm", "Kirov"],
    "enterprise": ["Кунгурское", "Усть-Качкинское"],
    "purpose": ["protective", "production"],
    "managed": ["yes", "no"],
    "species": ["pine", "spruce", "birch"],
    "age_group": GROUPS,
}
SPELLINGS = {"Кунгурское": "ГКУ «Кунгурское лесничество»", "Усть-Качкинское": "Усть Качкинский лесхоз"}
MERGED = {"young_1": "young", "young_2": "young"}


class Office:
    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        first = pd.MultiIndex.from_product(FACETS.values(), names=list(FACETS)).to_frame(index=False)
        first["area_ha"] = random.integers(200, 3000, len(first))
        first["stock_m3"] = (
            first["area_ha"] * first["age_group"].map(M3_HA) * random.uniform(0.9, 1.1, len(first))
        ).round()
        second = first.assign(stock_m3=(first["stock_m3"] * 1.01).round())
        self.register = pd.concat([first.assign(year=2020), second.assign(year=2021)], ignore_index=True)

        places = first[["region", "enterprise"]].drop_duplicates().assign(year=2020)
        measures = ("crown_fire_ha", "surface_fire_ha", "clearcut_ha")
        self.events = places.assign(**{name: random.integers(10, 90, len(places)) for name in measures})
        self.transfers = places.assign(
            **{"from": "unmanaged", "to": "4.A.1"}, area_ha=random.integers(5, 50, len(places))
        )
        self.files = {"extracts": [], "disturbances": [], "transfers": []}

    def _some(self, names, least=0):
        return list(self.random.choice(names, self.random.integers(least, 3), replace=False))

    def cut(self):
        facets = self._some(["year", *FACETS], least=1)
        self.files["extracts"] = [part for _, part in self.register.groupby(facets)]
        columns = [["crown_fire_ha"], ["surface_fire_ha", "clearcut_ha"]]
        self.files["disturbances"] = [
            part.drop(columns=left_out)
            for _, part in self.events.groupby(self._some(["region", "enterprise"], least=1))
            for left_out in (columns if self.random.random() < 0.5 else [[]])
        ]
        self.files["transfers"] = [
            part for _, part in self.transfers.groupby(self._some(["region", "enterprise"], 1))
        ]

    def _summed(self, without, table=None):
        table = (self.register if table is None else table).drop(columns=without)
        return table.groupby([name for name in table if name not in FIGURES], as_index=False).sum()

    def _one_register(self):
        return self.register.query("year == 2020 and region == 'Perm' and enterprise == 'Кунгурское'")

    def _edited(self, table, columns):
        table = table.copy()
        table.loc[self.random.choice(table.index), columns] += 700
        return table

    def whole(self):
        """Over one to three facets, perhaps with merged ages, and perhaps with a slip."""
        without = ["purpose", *self._some(["managed", "enterprise", "age_group"])]
        table = self.register if self.random.random() < 0.5 else self.register.query("region == 'Perm'")
        if "age_group" not in without and self.random.random() < 0.5:
            table = table.replace({"age_group": MERGED})
        whole = self._summed(without, table)
        self.files["extracts"].append(self._edited(whole, FIGURES) if self.random.random() < 0.4 else whole)

    def subset(self):
        rows = self._one_register()
        choice = self.random.integers(3)
        if choice == 0:
            rows = rows.query("age_group == 'overmature'")
        elif choice == 1:
            rows = rows.assign(origin="planted", area_ha=rows["area_ha"] // 4, stock_m3=rows["stock_m3"] // 4)
        else:
            rows = self._summed(["purpose"], rows.query("species == 'pine'"))
        self.files["extracts"].append(rows)

    def edited_copy(self):
        name = self.random.choice(["Кунгурское", SPELLINGS["Кунгурское"], "Кунгурское новое"])
        self.files["extracts"].append(self._edited(self._one_register(), FIGURES).assign(enterprise=name))

    def fires_of_all_kinds(self):
        heading = self.random.choice(["fire_ha", "Площадь, пройденная пожарами, га"])
        fires = self.events.assign(**{heading: self.events["crown_fire_ha"] + self.events["surface_fire_ha"]})
        self.files["disturbances"].append(fires[["year", "region", "enterprise", heading]])

    def copy_of_a_list(self):
        key, column = [("disturbances", "clearcut_ha"), ("transfers", "area_ha")][self.random.integers(2)]
        table = self.events if key == "disturbances" else self.transfers
        self.files[key].append(self._edited(table, [column]) if self.random.random() < 0.5 else table)

    def read(self):
        """The totals, and the findings that are no notes. Some files spell the enterprises another way."""
        for key, tables in self.files.items():
            shutil.rmtree(key, ignore_errors=True)
            Path(key).mkdir()
            for number in self.random.permutation(len(tables)):
                table = tables[number].replace(SPELLINGS) if self.random.random() < 0.3 else tables[number]
                table.to_csv(f"{key}/{self.random.integers(10**6)}.csv", index=False)
        job = load_job(scenario(**{key: [key] for key in self.files}), {})
        strata, tables = job.inputs.strata, job.inputs.tables
        totals = strata.groupby(["year", "region"], observed=True)[FIGURES].sum().stack().to_dict()
        totals["managed"] = strata["area_ha"][strata["managed"] != 0].sum()
        totals |= tables["disturbances"].groupby("measure")["value"].sum().to_dict()
        totals["moved"] = tables["transfers"]["area_ha"].sum()
        return totals, [finding for finding in audit_job(job) if finding.severity != "note"]

    def right_totals(self):
        totals = self.register.replace({"region": {"Perm": "Perm Krai", "Kirov": "Kirov Oblast"}})
        totals = totals.groupby(["year", "region"])[FIGURES].sum().stack().to_dict()
        totals["managed"] = self.register.query("managed == 'yes'")["area_ha"].sum()
        totals |= self.events.drop(columns=["year", "region", "enterprise"]).sum().to_dict()
        return totals | {"moved": self.transfers["area_ha"].sum()}


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS[::2])
def test_a_right_cut_gives_the_same_totals_and_no_finding(seed):
    office = Office(seed)
    office.cut()
    totals, findings = office.read()
    assert totals == pytest.approx(office.right_totals())
    assert [finding.text for finding in findings] == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_the_totals_never_change_without_an_audit_error(seed):
    office = Office(seed)
    office.cut()
    additions = [
        office.whole,
        office.subset,
        office.edited_copy,
        office.fires_of_all_kinds,
        office.copy_of_a_list,
    ]
    additions[seed % len(additions)]()
    if seed % 4 == 0:
        office.whole()
    totals, findings = office.read()
    assert totals == pytest.approx(office.right_totals()) or "error" in {
        finding.severity for finding in findings
    }


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS[::3])
def test_a_true_whole_is_never_counted_and_is_no_error(seed):
    office = Office(seed)
    office.cut()
    office.files["extracts"].append(
        office._summed(["purpose", *office._some(["managed", "enterprise", "age_group"])])
    )
    office.fires_of_all_kinds()
    totals, findings = office.read()
    assert totals == pytest.approx(office.right_totals())
    assert [finding.text for finding in findings if finding.severity == "error"] == []
