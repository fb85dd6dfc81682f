"""Convert the papers' tables into reference tables, with a source on every row.

Usage: python tools/import_published.py FOLDER_OF_PUBLISHED_CSV
Figures are copied as printed. Corrections belong in reference_tables/errata.csv.
"""

import csv
import sys
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "reference_tables"
BIOMASS = "Schepaschenko et al. 2018"
DEAD_WOOD = "Shvidenko et al. 2023"
DEBRIS = "Zamolodchikov 2009"
DECAY = "Sandström et al. 2007"
SOURCES = {
    "etf_variables": None,
    "fra2025_platform_rows": "FAO, the FRA 2025 platform (openforis/fra-platform), October 2024",
    "ipcc2006_bcef": None,
    "ipcc2006_fire_emission_factors": None,
    "ipcc2006_fuel_consumed": None,
    "ipcc2006_growth": None,
    "ipcc2006_root_to_shoot": None,
    "ipcc2006_wood_density": None,
    "ipcc2019_litter_dead_wood": None,
    "ipcc2019_soil_carbon": None,
    "sandstrom2007_carbon_pct": f"{DECAY}, Table 10",
    "sandstrom2007_density_by_decay_class": f"{DECAY}, Tables 5-7",
    "sandstrom2007_density_by_latitude": f"{DECAY}, Table 9",
    "sandstrom2007_density_by_stand_age": f"{DECAY}, Table 8",
    "schepaschenko2018_bcef_by_age_group": f"{BIOMASS}, Table A3",
    "schepaschenko2018_bcef_parameters": f"{BIOMASS}, Table A2",
    "schepaschenko2018_bcef_vs_ipcc2006": f"{BIOMASS}, Table 3",
    "schepaschenko2018_bef_vs_ipcc2003": f"{BIOMASS}, Table 2",
    "schepaschenko2018_factors_vs_fra2015": f"{BIOMASS}, Table 4",
    "schepaschenko2018_model_error_pct": f"{BIOMASS}, Table 1",
    "schepaschenko2018_root_to_shoot_vs_ipcc": f"{BIOMASS}, Table 5",
    "schepaschenko2018_site_index": f"{BIOMASS}, Table A1",
    "shvidenko2023_density": f"{DEAD_WOOD}, Table 1",
    "shvidenko2023_dwef_parameters": f"{DEAD_WOOD}, Tables A2-A5",
    "shvidenko2023_site_index": f"{DEAD_WOOD}, Table A1",
    "zamolodchikov2009_cwd_t_c_per_m3": f"{DEBRIS}, Table 4",
    "zamolodchikov2009_district_emissions": f"{DEBRIS}, Table 3",
    "zamolodchikov2009_district_inputs": f"{DEBRIS}, Table 1",
    "zamolodchikov2009_district_stocks": f"{DEBRIS}, Table 2",
    "zamolodchikov2009_series": f"{DEBRIS}, Table 5",
}


def convert(source: Path, citation: str | None) -> None:
    with source.open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    if citation:
        header = ["set" if name == "source" else name for name in header] + ["source"]
        for row in rows:
            reprinted = row[0] == "zamolodchikov2003"
            row.append(f"Zamolodchikov et al. 2003, in {citation}" if reprinted else citation)
    with (TARGET / source.name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


if __name__ == "__main__":
    for name, citation in SOURCES.items():
        convert(Path(sys.argv[1]) / f"{name}.csv", citation)
