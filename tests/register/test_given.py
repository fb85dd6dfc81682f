"""What the reader gives fits its declarations, from files and from the output folders of every release."""

import pandas as pd
import pytest
from builders import ROOT, scenario, text_file, tidy

from inventory.folder.jobs import load_job
from inventory.register.given import declared
from inventory.register.inputs import side_tables
from inventory.register.tables.words import survey_dates

STORED = sorted(manifest.parent for manifest in (ROOT / "tests/data").glob("release_*/**/manifest.json"))
SITE = {
    "belt": "MT", "sector": "Eur", "age": 90, "site_class": "III", "stocking": 0.7, "category": "4.A.1",
    "managed": "yes", "felling_age": 100, "mean_age": 90, "survey_year": 2015,
}  # fmt: skip
SMALLER_TABLES = {
    "disturbances": "year,region,burnt_ha,survey_year\n2020,Perm,5,2015",
    "control_totals": "year,region,area_ha,stock_m3\n2020,Perm,100,20000",
    "succession": "year,region,predecessor,successor\n2021,Perm,A,B",
    "transfers": "year,region,enterprise,from,to,area_ha\n2020,Perm,A,unmanaged,4.A.1,5",
    "surveys": "year,region,species,volume_m3\n2020,Perm,pine,300",
    "climate": "region,month,temperature_c,precipitation_mm,humidity_pct\nPerm,1,-12,40,80",
    "mortality": "species,mortality_pct\npine,1",
    "wood_products": "year,product,production,imports,exports\n2020,panels,5,,\n2020,roundwood,9,1,2",
}
FACTOR_SETS = {
    "biomass": "above_t_m3,below_t_m3,uncertainty_pct,source\n0.5,0.1,10,A test",
    "dead_wood": "carbon_t_m3,uncertainty_pct,source\n0.05,10,A test",
    "litter": "carbon_t_ha,uncertainty_pct,source\n10,10,A test",
    "soil": "carbon_t_ha,depth_cm,uncertainty_pct,source\n80,30,10,A test",
}


def misfits_of(inputs):
    misfits = {
        "strata": declared.STRATA.misfits(inputs.strata),
        "sources": declared.SOURCES.misfits(inputs.sources),
    }
    for name, table in inputs.tables.items():
        misfits[name] = declared.declaration_of(name, list(table.columns)).misfits(table)
    return {name: columns for name, columns in misfits.items() if columns}


def register():
    return tidy([(2020, "Perm", "A", "pine", "mature", 100, 20000, *SITE.values())], extra=SITE)


def test_every_table_that_is_read_from_files_fits():
    files = {key: [text_file(f"{key}.csv", text)] for key, text in SMALLER_TABLES.items()}
    methods = {pool: text_file(f"{pool}.csv", text) for pool, text in FACTOR_SETS.items()}
    densities = text_file(
        "densities.csv", "species,decay_class,density_t_m3,se,source\npine,1,0.4,0.01,A test"
    )

    inputs = load_job(
        scenario(register(), methods=methods, survey={"densities": densities}, **files), {}
    ).inputs

    assert misfits_of(inputs) == {}
    assert list(inputs.strata.columns) == declared.STRATA.names
    assert inputs.tables.keys() == {*declared.NAMED, *(f"{pool}:{pool}.csv" for pool in FACTOR_SETS)}


def test_a_fitted_set_and_its_draws_fit():
    text_file(
        "set.csv",
        "form,species,fraction,source,a0,a1,a2,a3,age_min,age_max\nbiomass,pine,stem,A test,1,1,1,1,10,200",
    )
    draw = {"a0": 1.0, "a1": 1.0, "a2": 1.0, "a3": 1.0, "species": "pine", "group": "", "fraction": "stem"}
    pd.DataFrame([draw]).to_parquet("set.draws.parquet")

    inputs = load_job(scenario(register(), methods={"biomass": "set.csv"}), {}).inputs

    assert "biomass:set.csv:draws" in inputs.tables
    assert misfits_of(inputs) == {}


@pytest.mark.parametrize(
    "name", ["enterprise_and_its_parts", "total_in_unread_column.csv", "fires_and_their_kinds"]
)
def test_forms_and_their_totals_fit(name):
    assert misfits_of(load_job(ROOT / "tests/data/field" / name, {}).inputs) == {}


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: folder.name)
def test_a_reopened_output_folder_fits(folder):
    assert misfits_of(load_job(folder, {}).inputs) == {}


def test_a_misfit_names_its_column():
    table = pd.DataFrame(
        {"file": ["a.csv"], "sheet": [""], "unexplained": [0.5], "total": [1], "counted": [2]}
    )
    misfits = declared.NUMBERS.misfits(table.assign(other=1))
    assert misfits == {"other": "undeclared", "unexplained": "float64", "no_input": "missing"}


def test_the_reader_uses_the_declared_names():
    assert survey_dates.SURVEY_YEAR == declared.SURVEY_YEAR
    assert side_tables.LAYOUTS.keys() <= declared.NAMED.keys()
