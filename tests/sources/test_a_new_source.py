"""A source is one module: this one is all that it takes to report a peat fire of 2 t CO₂ for each hectare of forest."""

from pathlib import Path
from typing import ClassVar

import pytest
from budget_runs import crt_cell, run
from builders import row_of, value_of

import inventory
from inventory.budget.quantities import Kind, Quantity
from inventory.messages import Note, Words, message
from inventory.sources.catalogue import with_source
from inventory.sources.source import Amount, Category, Emission, Gas, Key, Source


class Peat(Source):
    name = "peat"
    quantities = (Quantity("peat_co2", "t/yr", Kind.SOURCE, "methods.equation_peat"),)
    is_given = True
    texts: ClassVar = {
        "terms.peat": Words("Burning peat", "Горение торфа"),
        "terms.peat_co2": Words("Peat: CO₂", "Торф: CO₂"),
        "methods.equation_peat": Words("CO₂ = area × 2", "CO₂ = площадь × 2"),
        "notes.peat": Words("All peat is taken to burn.", "Принято, что горит весь торф."),
        "crt.topic_peat": Words.alike("peat"),
        "crt.reason_peat": Words.alike("No area was given."),
    }

    def figure(self, quantity, view):
        return self.budgets.stock("area", view).driven_by(peat_factor=1) * 2

    def emissions(self):
        return [Emission("peat_co2", Gas.CO2, "peat")]

    def errors(self):
        return {"peat_factor": (0.5, 0.5)}

    def notes(self):
        yield Note("assumptions", message("notes.peat"))

    def categories(self, year):
        return [Category("4.H. Peat", {Gas.CO2: Amount("peat_co2")}, Key("NE", "peat"), table_4_row=30)]


@pytest.mark.slow
def test_it_is_in_the_results_the_total_the_trace_the_crt_and_the_report():
    rows = "2020,Perm,A,pine,mature,1000,100000\n2021,Perm,A,pine,mature,1000,103000"
    with with_source(Peat):
        results = run(rows, out="out", formats="csv,xlsx,html")
        traced = inventory.explain("out", "total_co2e", 2020)
    peat = row_of(results, "peat_co2", 2020)
    assert peat["value"] == 2000 and peat["upper"] > 3000
    # The forest removes 3,000 m³ × 0.5 × 44/12 = 5,500 t.
    assert value_of(results, "total_co2e", 2020) == pytest.approx(2000 - 5500)
    assert value_of(results, "net_co2e", 2020) == pytest.approx(-5500)
    assert "CO₂ = area × 2" in traced["equations"] and traced["value"] == pytest.approx(-3500)
    assert crt_cell(2020, "Table4", "4.H. Peat", "C").value == 2
    assert crt_cell(2020, "Table10s2", "4.H. Peat", "AI").value == 2
    report = Path("out/report.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("Burning peat: an emission of", "All peat is taken to burn."))
    assert "peat_co2" not in set(run(rows)["quantity"])
