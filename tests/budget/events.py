"""Random registers, and the untidy events that happen to them without a tree growing or dying."""

import numpy as np
import pandas as pd
from builders import COLUMNS, random_register, text_file, tidy

YEARS = (2010, 2012, 2013)
BIOMASS = [
    "schepaschenko2018",
    "schepaschenko2018_table",
    "zamolodchikov2003",
    "fra2015",
    "ipcc2006",
    "ipcc2003",
    "usoltsev",
    "biomass.csv",
]
DEAD_WOOD = [
    "shvidenko2023",
    "zamolodchikov2009",
    "zamolodchikov2009_cohort",
    "ipcc2019",
    "survey",
    "dead_wood.csv",
]
STRATUM = ["region", "enterprise", "species", "age_group"]
AGES = {"young_1": 10, "young_2": 28, "middle_aged": 55, "maturing": 85, "mature": 115, "overmature": 160}


def methods(biomass, dead_wood):
    """With own tables that differ by region, species and age group."""
    text_file(
        "biomass.csv",
        """region,species,age_group,above_t_m3,below_t_m3,uncertainty_pct,source
        ,pine,,0.5,0.1,10,A test
        ,pine,young_1,0.9,0.2,10,A test
        Irkutsk,birch,,0.8,0.3,10,A test""",
    )
    per_hectare = """region,species,age_group,carbon_t_ha,uncertainty_pct,source
        ,,,20,10,A test
        ,pine,young_1,5,10,A test
        Irkutsk,birch,,31,10,A test"""
    for name in ("dead_wood.csv", "litter.csv", "soil.csv"):
        text_file(name, per_hectare)
    text_file("survey.csv", "year,region,species,decay_class,volume_m3_ha\n2011,Perm,pine,1,9")
    chosen = {"biomass": biomass, "dead_wood": dead_wood, "litter": "litter.csv", "soil": "soil.csv"}
    return {"methods": chosen, "surveys": ["survey.csv"] * (dead_wood == "survey")}


def forest(seed, growth=(1, 1, 1)):
    """Each year's stock is the first's × `growth`. A stratum has two rows, one richer than the other."""
    first = random_register(
        seed, [YEARS[0]], species=("pine", "spruce", "birch", "other_conifers", "dwarf_pine")
    )
    first = first[np.random.default_rng(seed).random(len(first)) < 0.8]
    first = pd.concat(
        [first, first.assign(area_ha=first["area_ha"] / 2, stock_m3=first["stock_m3"] / 3)], ignore_index=True
    )
    years = [
        first.assign(year=year, stock_m3=first["stock_m3"] * factor)
        for year, factor in zip(YEARS, growth, strict=True)
    ]
    return pd.concat(years, ignore_index=True)


class Events:
    """Each method changes `table`, and may add to `succession`."""

    def __init__(self, table, seed, has_cohort=False):
        self.table, self.random, self.has_cohort = table.copy(), np.random.default_rng(seed), has_cohort
        self.succession = []

    def _some_registers(self):
        keys = self.table.groupby(["region", "enterprise", "year"]).ngroup()
        return pd.Series((self.random.random(keys.max() + 1) < 0.4)[keys], self.table.index)

    def _some_rows(self, values):
        return self.random.choice(np.array(values, object), len(self.table))

    def relabel_managed(self):
        self.table["managed"] = np.where(self._some_registers(), self._some_rows(["yes", "no"]), "")

    def relabel_categories(self):
        self.table["category"] = np.where(
            self._some_registers(), self._some_rows(["4.A.1", "4.A.2.a", "4.A.2.c"]), "4.A.1"
        )

    def describe_anew(self):
        described = {
            "site_class": self._some_rows(["II", "III", "V"]),
            "stocking": self._some_rows([0.5, 0.9]),
            "belt": self._some_rows(["MT", "TF"]),
            "age": self.table["age_group"].map(AGES) + self.table["year"] - YEARS[0],
        }
        for name in self.random.choice(list(described), 2, replace=False):
            self.table[name] = np.where(self._some_registers(), described[name], "")

    def change_felling_age(self):
        is_later = (self.table["year"] == YEARS[-1]) & (self.table["species"] == "pine")
        self.table["felling_age"] = np.where(self.table["species"] == "pine", 100 + 20 * is_later, np.nan)
        younger = {"maturing": "middle_aged", "mature": "maturing"}
        self.table.loc[is_later, "age_group"] = self.table["age_group"].replace(younger)

    def regroup(self):
        forms = [
            dict.fromkeys(("young_1", "young_2"), "young"),
            dict.fromkeys(("mature", "overmature"), "mature_and_overmature"),
        ]
        for groups in forms + [dict.fromkeys(AGES, "no_age")] * (
            not self.has_cohort and "age" not in self.table
        ):
            rows = self._some_registers() & (self.random.random() < 0.6)
            self.table.loc[rows, "age_group"] = self.table["age_group"].replace(groups)
        rows = self._some_registers() & (self.table["species"] == "spruce")
        self.table.loc[rows, "species"] = "other_conifers"

    def reorganise(self):
        """From one year on, two of Perm's enterprises are merged, split or renamed, or one passes to Irkutsk."""
        table, year = self.table, self.random.choice(YEARS[1:])
        later = (table["year"] >= year) & (table["region"] == "Perm")
        kind = self.random.choice(["merged", "absorbed", "split", "renamed", "moved"])
        successors = {
            "merged": {"E0": ["New"], "E1": ["New"]},
            "absorbed": {"E0": ["E1"]},
            "split": {"E0": ["New", "Newer"]},
        }.get(kind, {"E0": ["New"]})
        region = "Irkutsk" if kind == "moved" else "Perm"
        for old, names in successors.items():
            rows = later & (table["enterprise"] == old)
            part = table[rows].groupby("year").cumcount() % 3 % len(names)
            table.loc[rows, ["region", "enterprise"]] = [[region, names[at]] for at in part]
        if kind == "moved" or self.random.random() < 0.5:
            self.succession = [
                (year, "Perm", old, new, region) for old, names in successors.items() for new in names
            ]

    def report_partly(self):
        """Enterprises that took no part in a reorganisation miss a year each."""
        for region, enterprise in (("Perm", "E2"), ("Irkutsk", "E0"), ("Irkutsk", "E1")):
            is_own = (self.table["region"] == region) & (self.table["enterprise"] == enterprise)
            self.table = self.table[~(is_own & (self.table["year"] == self.random.choice([0, *YEARS])))]

    def mixture(self, *, with_categories):
        events = [
            self.describe_anew,
            self.change_felling_age,
            self.reorganise,
            self.relabel_managed,
            self.regroup,
            self.report_partly,
        ]
        events += [self.relabel_categories] * with_categories
        for event in events:
            if self.random.random() < 0.6:
                event()
        return self

    def settings(self):
        columns = ["year", "region", "predecessor", "successor", "successor_region"]
        pd.DataFrame(self.succession, columns=columns).to_csv("succession.csv", index=False)
        table = self.table[[*COLUMNS, *self.table.columns.difference(COLUMNS)]]
        return {"extracts": tidy(table), "succession": ["succession.csv"] * bool(self.succession)}
