"""What an output folder keeps of its inputs, so that it can be explained, compared and run again."""

import json
import os
import shutil
from collections.abc import Sequence
from csv import DictWriter
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
from pyarrow import csv

from inventory.audit.findings import Finding
from inventory.errors import refusal
from inventory.folder.publishing import Staging, make_whole
from inventory.messages import said
from inventory.paths import REFERENCE_TABLES
from inventory.reference import Reference
from inventory.register.files.cells import text_of
from inventory.register.files.own_files import MANIFEST, checksum, listed_in
from inventory.register.inputs.joining.strata import vocabularies
from inventory.register.inputs.normalised import Inputs
from inventory.register.scenario_file import validated
from inventory.scenario import Scenario, Validated
from inventory.version import FORMAT_VERSION

# year -> gas -> kt CO₂ equivalent, as in the CRT
Gases = dict[int, dict[str, float]]
RESULT_KEYS = ["level", "district", "region", "enterprise", "year", "quantity"]


@dataclass
class Job:
    """All that a calculation needs, whether read from files or from an output folder."""

    scenario: Scenario
    reference: Reference
    inputs: Inputs
    base: Path
    findings: list[Finding] | None = None  # None until the audit has run
    previous: Gases | None = None
    manifest: dict[str, Any] = field(default_factory=dict)
    # The scenario, and the files beside the extracts that it names.
    other_files: list[Path] = field(default_factory=list)

    def input_files(self) -> list[Path]:
        """What no output may displace. A stored run can be written again in its own folder."""
        tables = [] if self.manifest else self.reference.replacements.values()
        return [*self.inputs.paths.values(), *tables, *self.other_files]


def is_output_folder(path: Path) -> bool:
    """Another program's manifest.json does not make one, and a damaged one does not unmake it."""
    make_whole(path)
    return listed_in(path / MANIFEST) is not None or os.path.isfile(path / "inputs/strata.parquet")  # noqa: PTH113


def folder_of(path: Path) -> Path:
    """A stored run is named by its folder or by its manifest."""
    return path.parent if path.name == MANIFEST else path


def store_strata(job: Job, staging: Staging) -> None:
    labels = [name for name in job.inputs.strata if name not in ("area_ha", "stock_m3")]
    job.inputs.strata.to_parquet(
        staging.path("inputs/strata.parquet"),
        index=False,
        use_dictionary=labels,
        write_statistics=False,
        compression="lz4",
    )


def store(job: Job, staging: Staging, budget: str, gases: Gases) -> None:
    """Everything but the strata."""
    inputs = job.inputs
    inputs.sources.to_parquet(staging.path("inputs/sources.parquet"), index=False)
    files = {name: f"inputs/table_{number}.parquet" for number, name in enumerate(sorted(inputs.tables), 1)}
    for name, file in files.items():
        inputs.tables[name].to_parquet(staging.path(file), index=False)
    staging.path("inputs/findings.json").write_bytes(
        json.dumps([asdict(finding) for finding in job.findings or []], ensure_ascii=False).encode()
    )
    tables = {
        path.name: job.reference.replacements.get(path.stem, path)
        for path in sorted(REFERENCE_TABLES.glob("*.csv"))
    }
    tables |= job.reference.used_files
    for name, path in tables.items():
        shutil.copyfile(path, staging.path(f"tables/{name}"))
    _add_missing_constants(job.reference, staging.path("tables/assumptions.csv"))
    staging.manifest = {
        "scenario": job.scenario.model_dump(mode="json"),
        "budget": budget,
        "inputs": inputs.checksums,
        "input_tables": files,
        "tables": {name: checksum(staging.path(f"tables/{name}")) for name in sorted(tables)},
        "kt_co2e": gases,
        "previous_kt_co2e": job.previous,
    }


def _add_missing_constants(reference: Reference, copy: Path) -> None:
    """An older table is stored with the constants that were filled in, so that a later default cannot change them."""
    if reference.filled_in:
        rows = reference.rows("assumptions")
        with copy.open("w", encoding="utf-8", newline="") as file:
            writer = DictWriter(file, list(rows[-1]), extrasaction="ignore", lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


def read_manifest(folder: Path) -> dict[str, Any]:
    folder = folder_of(folder)
    make_whole(folder)
    try:
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
        version = int(manifest["format_version"])
    except (OSError, ValueError, KeyError, TypeError):
        raise refusal(
            folder,
            said("folder.has_no_readable", manifest=MANIFEST),
            said("folder.name_a_folder_that_inventory_run"),
        ) from None
    if version > FORMAT_VERSION:
        raise refusal(
            folder,
            said("folder.in_format", version=version, format_version=FORMAT_VERSION),
            said("folder.get_the_newer_version_from_where"),
        )
    if (
        missing := {
            "scenario",
            "budget",
            "inputs",
            "input_tables",
            "tables",
            "kt_co2e",
            "previous_kt_co2e",
            "outputs",
        }
        - manifest.keys()
    ):
        raise refusal(
            folder / MANIFEST,
            said("folder.it_lacks", listed=", ".join(sorted(missing))),
            said("folder.restore_it_from_a_copy"),
        )
    return manifest


def gases_in(stored: dict[str, dict[str, float]]) -> Gases:
    return {int(year): gases for year, gases in stored.items()}


def is_intact(folder: Path, manifest: dict[str, Any], name: str) -> bool:
    path = folder / name
    return (
        folder.resolve() in path.resolve().parents
        and path.is_file()
        and checksum(path) == manifest["outputs"].get(name)
    )


def restore(folder: Path) -> Job:
    folder = folder_of(folder)
    manifest = read_manifest(folder)

    def kept(name: str) -> Path:
        if not is_intact(folder, manifest, name):
            raise refusal(
                folder / name,
                said("folder.file_is_missing_or_has_changed"),
                said("folder.restore_it_from_a_copy_or_run"),
            )
        return folder / name

    scenario = validated(manifest["scenario"], str(folder / MANIFEST), state=Validated.BEFORE)
    reference = Reference(
        {Path(name).stem: kept(f"tables/{name}") for name in manifest["tables"]}, scenario.assumptions
    )
    tables = {name: pd.read_parquet(kept(file)) for name, file in manifest["input_tables"].items()}
    inputs = Inputs(
        pd.read_parquet(kept("inputs/strata.parquet")),
        pd.read_parquet(kept("inputs/sources.parquet")),
        tables,
        manifest["inputs"],
    )
    for name, labels in vocabularies(
        reference
    ).items():  # Parquet does not keep the labels of an empty column
        if name in inputs.strata:
            inputs.strata[name] = inputs.strata[name].astype("category").cat.set_categories(labels)
    findings = list(map(Finding.restored, json.loads(kept("inputs/findings.json").read_bytes())))
    previous = manifest["previous_kt_co2e"]
    return Job(scenario, reference, inputs, folder, findings, previous and gases_in(previous), manifest)


def stored_results(
    folder: Path, manifest: dict[str, Any], figures: Sequence[str] = ("value",)
) -> pd.DataFrame | None:
    """results.csv as it was written; None if it was not, or has been edited."""
    if not is_intact(folder, manifest, "results.csv"):
        return None
    types = dict.fromkeys(
        ("level", "district", "region", "enterprise", "quantity"), pa.dictionary(pa.int32(), pa.string())
    )
    options = csv.ConvertOptions(
        column_types=types | dict.fromkeys(figures, pa.float64()), include_columns=[*types, "year", *figures]
    )
    table = csv.read_csv(folder / "results.csv", convert_options=options).to_pandas()
    for name in ("district", "region", "enterprise"):
        table[name] = table[name].cat.rename_categories(text_of)
    return table
