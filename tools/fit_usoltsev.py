"""Rebuild the shipped `usoltsev` set: python tools/fit_usoltsev.py biomass_plots.xlsx [REPORT_FOLDER]

The plots are those of Schepaschenko et al. 2017, PANGAEA 871492 (CC BY). The paper has one alder and one oak.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import inventory

TARGET = Path(__file__).resolve().parent.parent / "reference_tables"
SPECIES = [
    "pine",
    "spruce",
    "fir",
    "larch",
    "siberian_pine",
    "birch",
    "aspen",
    "grey_alder+black_alder",
    "linden",
    "oak_high+oak_coppice",
]
COUNTRIES = ["RUS", "BLR", "UKR", "KAZ"]
SOURCE = (
    "This project's fit of the form of Usoltsev et al. 2021 "
    "to the plots of Schepaschenko et al. 2017, PANGAEA 871492 (CC BY)"
)


def fit(plots: Path, out: Path, formats: str = "csv") -> None:
    inventory.fit(
        plots, out, form="usoltsev", species=SPECIES, countries=COUNTRIES, source=SOURCE, formats=formats
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if len(sys.argv) > 2 else scratch)
        fit(Path(sys.argv[1]), folder, "pdf" if len(sys.argv) > 2 else "csv")
        shutil.copyfile(folder / "factors.csv", TARGET / "usoltsev.csv")
        shutil.copyfile(folder / "factors.draws.parquet", TARGET / "usoltsev.draws.parquet")
