"""Real files run as found, given only what they do not state."""

from pathlib import Path

import pandas as pd
import pytest
from builders import TULA, VESLYANSK_TABLE, results_in, value_of

import inventory

PACKAGE = ["results.csv", "fra.xlsx", "inventory.xlsx", "report.pdf", "report.html", "manifest.json"]


@pytest.mark.slow
@pytest.mark.parametrize("case", ["tula", "veslyansk", "europe"])
def test_a_real_file_gives_the_full_package(real, pdf_library, case):
    """The stocks are Tula's printed total, that of METHODS.md section 9, and the sum of the European file's column."""
    europe = real / "europe_growing_stock.csv"
    path, options, year, stock_m3 = {
        "tula": (real / "tula_register_2022.csv", TULA, 2022, 65_450_000),
        "veslyansk": (VESLYANSK_TABLE, {"year": 2007, "region": "Perm"}, 2007, 64_230_676.1),
        "europe": (europe, {}, 2005, pd.read_csv(europe).query("year == 2005")["stock_m3"].sum()),
    }[case]
    inventory.run(path, "out", strict=True, **options)
    assert all(Path("out", name).stat().st_size for name in [*PACKAGE, f"crt/{year}.xlsx"])
    assert value_of(results_in("out"), "growing_stock", year) == pytest.approx(stock_m3)
