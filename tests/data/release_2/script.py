"""A user's program against what release 0.2 added: python script.py. It writes into the current folder."""

import json
from pathlib import Path

import pandas as pd

import inventory

inputs = Path(__file__).parent / "inputs"
seen = {}


def keep(name, table, figure):
    seen[name] = {"columns": list(table), "figure": float(figure)}


def written(*names):
    return sum(Path(name).is_file() for name in names)


table = inventory.read(inputs / "growing_register.csv", table="extracts", out="strata.csv", cells="cells.xlsx")
keep("read", table, table["stock_m3"].sum())
saved = pd.read_csv("strata.csv")
keep("read_out", saved, saved["area_ha"].sum())
table = inventory.read(inputs / "growing_disturbances.csv", table="disturbances", out="disturbances.xlsx")
keep("read_disturbances", table, table["clearcut_ha"].sum())
table = inventory.read(inputs / "growing.yaml", table="transfers")
keep("read_transfers", table, table["area_ha"].sum())
keep("read_files", [], written("cells.xlsx", "disturbances.xlsx"))

inventory.run(inputs / "growing.yaml", "run", formats="csv")
record = inventory.explain("run", "carbon_above", 2018, region="Perm", lang="ru", out="trace.html", full=True)
keep("explain", record, record["value"])
keep("explain_stored", [], record["stored"] is None)
keep("explain_out", [], written("trace.html"))

table = inventory.etf("run", "etf.json", lang="en")
keep("etf", table, table["variable_uid"].notna().any())
export = json.loads(Path("etf.json").read_text(encoding="utf-8")) | {"version": "synthetic"}
Path("export.json").write_text(json.dumps(export), encoding="utf-8")
table = inventory.etf("run", "filled.json", into="export.json", lang="ru")
keep("etf_into", table, json.loads(Path("filled.json").read_text(encoding="utf-8"))["version"] == "synthetic")

Path("unreadable.csv").write_text("year,region,species,age_group,area_ha,stock_m3\n2020,Perm,pine,mature,ten,2000\n")
try:
    inventory.run_audit("unreadable.csv", "audit")
except inventory.InputError:
    keep("run_audit_out", [], any(Path("audit").iterdir()))
print(json.dumps(seen, indent=1))
