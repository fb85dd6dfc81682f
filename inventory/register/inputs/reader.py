"""Reads everything that a scenario names, and reports all of its problems at once."""

import os
from collections.abc import Callable, Collection, Mapping
from functools import partial
from pathlib import Path

import pandas as pd

from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.reference.names import Names
from inventory.reference.vocabulary import (
    AGE_GROUPS,
)
from inventory.register.files.finding import display_name, find_files, resolve
from inventory.register.files.own_files import OwnFiles
from inventory.register.inputs import sheets
from inventory.register.inputs.by_territory.listed_surveys import with_latest_surveys
from inventory.register.inputs.factor_tables import DENSITIES, FITTED, OWN_TABLES
from inventory.register.inputs.file_reader import (
    File,
    FileReader,
    not_read,
    settle_own_files,
    without_marked_copies,
    without_packed_copies,
)
from inventory.register.inputs.identity import owner_by_place
from inventory.register.inputs.joining import strata
from inventory.register.inputs.joining.controls import keep_as_controls
from inventory.register.inputs.joining.enterprises import Enterprises, name_unnamed_forms
from inventory.register.inputs.joining.regions import in_known_regions
from inventory.register.inputs.many_files import read_files
from inventory.register.inputs.normalised import Inputs, own_table_name
from inventory.register.inputs.overlap.counting import Counted, among_kept, count_once
from inventory.register.inputs.overlap.lists import disturbances_counted_once, repeated_transfers
from inventory.register.inputs.overlap.register_tables import flags_of_groups
from inventory.register.inputs.second_reading import Corrector, with_stand_ins
from inventory.register.inputs.sheets import Kind
from inventory.register.inputs.side_tables import LAYOUTS, side_table
from inventory.register.inputs.stratum_cells import cell_table
from inventory.register.reading import MEASURES, Gathered, NameOrigin, Owner, Remark
from inventory.register.replies.protocols import read_replies
from inventory.register.tables.layout.grid import Account
from inventory.register.tables.mappings import report_unmatched
from inventory.register.tables.words.territories import is_above_region
from inventory.scenario import Region, Scenario, Source

Progress = Callable[[str], None]
_KINDS = {
    "extracts": sheets.EXTRACTS,
    "control_totals": sheets.CONTROL_TOTALS,
    "disturbances": sheets.DISTURBANCES,
}


class InputReader:
    """With `keeps_sheets`, each account in `gathered` keeps its sheet, for a coloured copy.

    `built_in` has the ids of each pool's methods.
    With `audit_only`, it reads what it can, and leaves the problems in its result.
    """

    def __init__(
        self,
        scenario: Scenario,
        base: Path,
        names: Names,
        built_in: Mapping[str, Collection[str]],
        progress: Progress,
        audit_only: bool = False,
        keeps_sheets: bool = False,
    ) -> None:
        self.scenario, self.base, self.names, self.progress = scenario, base, names, progress
        self.gathered, self.built_in = Gathered(), built_in
        self.files = FileReader(
            base,
            names,
            dict(scenario.regions),
            audit_only,
            scenario.site.felling_age,
            keeps_sheets=keeps_sheets,
        )
        self._own_files, self._corrector = OwnFiles(), Corrector([])
        self.enterprises = Enterprises(scenario.aliases.enterprises)

    def read_all(self) -> Inputs:
        scenario, gathered = self.scenario, self.gathered
        replies = read_replies(scenario, self.base, gathered)
        self._corrector = Corrector(replies.edits)
        self.read(scenario.extracts, sheets.EXTRACTS)
        regions = frozenset(name for own in gathered.blocks for name in own.columns["region"].labels if name)
        self.files.register_regions = regions
        # A region that an extract describes is known to the other tables.
        for name in sorted(regions - self.names.reference.regions.keys()):
            if not is_above_region(name):
                self.files.regions.setdefault(name, Region())
        self.read(scenario.control_totals, sheets.CONTROL_TOTALS)
        self.read(scenario.disturbances, sheets.DISTURBANCES)
        for kind, layout in LAYOUTS.items():
            self.read(getattr(scenario, kind), side_table(kind, layout))
        self._read_factor_sets()
        settle_own_files(gathered)
        gathered.remarks += [*self._corrector.remarks, *self._corrector.unapplied()]
        self._stop_at_problems()
        name_unnamed_forms(gathered.blocks)
        blocks = gathered.blocks
        table, overlaps = self._counted_strata()
        self._keep_control_forms()
        sources = pd.DataFrame(
            [
                (
                    own.file,
                    own.sheet,
                    *(part[name] for part in (own.half_digit, own.scales) for name in MEASURES),
                    own.is_form,
                    own.has_mature_as_rest,
                )
                for own in blocks
            ],
            columns=[
                "file",
                "sheet",
                "area_half",
                "stock_half",
                "area_scale",
                "stock_scale",
                "is_form",
                "has_mature_as_rest",
            ],
        )
        self._count_lists_once()
        gathered.records["numbers"] = [
            {"file": own.file, "sheet": own.sheet}
            | {fate.name.lower(): count for fate, count in own.counts().items()}
            for own in gathered.accounts
        ]
        cells = [block.cells.compact() for block in blocks]
        tables = self.tables() | {"cells": cell_table(cells, list(self.names.reference.species), AGE_GROUPS)}
        self._stop_at_problems()
        return Inputs(
            table,
            sources,
            tables,
            gathered.checksums,
            gathered.stated,
            gathered.remarks,
            gathered.paths,
            cells,
            replies.acceptances,
            list(dict.fromkeys(gathered.problems)),
            gathered.refused,
            overlaps,
        )

    def _counted_strata(self) -> Counted:
        gathered, regions = self.gathered, self.scenario.regions
        joined = strata.join(gathered.blocks, self.names, self.enterprises)
        table, overlaps = count_once(joined, gathered, self.names, set(regions))
        is_known = in_known_regions(table, gathered, self.names, regions)
        if is_known.all():
            return Counted(table, overlaps)
        return Counted(
            strata.without_unused(table[is_known].reset_index(drop=True)), among_kept(overlaps, is_known)
        )

    def _keep_control_forms(self) -> None:
        """A control form that names no enterprise is its region's."""
        blocks = self.gathered.control_blocks
        for block in blocks:
            if block.name_origin in (NameOrigin.SHEET, NameOrigin.FILE):
                block.columns["enterprise"].labels[0] = ""
        controls = strata.join(blocks, self.names, self.enterprises)
        keep_as_controls(controls.assign(is_group=flags_of_groups(blocks)), blocks, self.gathered, self.names)

    def _stop_at_problems(self) -> None:
        if not self.files.audit_only:
            self.gathered.problems.raise_any()

    def _read_factor_sets(self) -> None:
        scenario = self.scenario
        chosen = [(pool, getattr(scenario.methods, pool)) for pool in self.built_in]
        if scenario.methods.dead_wood == "survey":
            chosen.append(("dead_wood", scenario.survey.model))
        for pool, method in chosen:
            with self.gathered.problems.gathering():
                self.read_factor_set(pool, method)
        if scenario.survey.densities:
            self.read(
                [Source(path=scenario.survey.densities)],
                side_table("factors", DENSITIES, name="densities"),
                may_be_own=True,
            )

    def read_factor_set(self, pool: str, method: str) -> None:
        if method in self.built_in[pool]:
            return
        path, name = resolve(self.base, method), own_table_name(pool, method)
        if not os.path.isfile(path):  # noqa: PTH113
            cause = said("refusals.no_such_method", method=method, pool=pool)
            raise refusal(f"methods.{pool}", cause, suggestion(method, self.built_in[pool]))
        self.read(
            [Source(path=method)], side_table("factors", FITTED, OWN_TABLES[pool], name=name), may_be_own=True
        )
        if any("form" in record for record in self.gathered.records.get(name, [])):
            draws = path.with_suffix(".draws.parquet")
            try:
                self.gathered.records[f"{name}:draws"] = pd.read_parquet(draws).to_dict("records")
            except (OSError, ValueError):
                raise refusal(
                    draws,
                    said("refusals.fitted_set_bootstrap_draws_cannot"),
                    said("refusals.keep_the_file_that_inventory_fit"),
                ) from None

    def read(self, sources: list[Source], kind: Kind, may_be_own: bool = False) -> None:
        """`may_be_own` allows the files that the program itself writes, as `fit` does."""
        files = self._files(sources, may_be_own)
        if kind in _KINDS.values():
            found = read_files(
                self.files,
                kind,
                files,
                lambda count: self.progress(said("refusals.reading_file", count=count, files=len(files))),
            )
        else:
            found = [self.files.read(kind, file) for file in files]
        parts = [
            part for file, own in zip(files, found, strict=True) for part in self._read_again(kind, file, own)
        ]
        report_unmatched(parts)
        for part in without_marked_copies(without_packed_copies(parts, {file.name for file in files})):
            self.gathered.absorb(part)

    def _read_again(self, kind: Kind, file: File, parts: list[Gathered]) -> list[Gathered]:
        read = partial(self.files.read, kind)
        if self._corrector.edits:
            file, parts = self._corrector.corrected(file, parts, read)
        if self.files.audit_only and any(part.problems for part in parts):
            parts = with_stand_ins(file, parts, read)
            folders = self.files.folders(file, file.name)
            by_place = owner_by_place(self.names, file.source, folders)
            parts[0].refused[file.name, ""] = parts[0].refused.get((file.name, ""), Owner()).or_else(by_place)
        return parts

    def accounts_of(self, name: str, path: Path) -> list[Account]:
        """One file's sheets as the scenario has them read, and without its corrections."""
        accounts = []
        for key, kind in _KINDS.items():
            for file in self._files(getattr(self.scenario, key), may_be_own=False):
                parts = self._read_again(kind, file, self.files.read(kind, file)) if file.path == path else []
                accounts += [own for part in parts for own in part.accounts if own.file == name]
        return accounts

    def _files(self, sources: list[Source], may_be_own: bool) -> list[File]:
        """Each file once. A later entry's options are added to those of an earlier pattern."""
        found: dict[tuple[Path, tuple[str, ...]], File] = {}
        for source in sources:
            with self.gathered.problems.gathering():
                tables, others, of_program = find_files(self.base, source.path, self._own_files, may_be_own)
                own = source.model_dump(exclude_defaults=True)
                for path in tables:
                    key = path.resolve(), tuple(source.sheets)
                    is_named = len(tables) == 1 and path == resolve(self.base, source.path)
                    # The folder that an earlier entry named still lends the file its year and region.
                    added = {name: value for name, value in own.items() if not (is_named and name == "path")}
                    merged = found[key].source.model_copy(update=added) if key in found else source
                    found[key] = File(path, self._unique_name(path), merged, is_named)
                self.gathered.remarks += [not_read(display_name(self.base, path)) for path in others]
                self.gathered.remarks += [
                    Remark("warning", display_name(self.base, path), "", message(f"audit.{why}"))
                    for path, why in of_program.items()
                ]
        return list(found.values())

    def _unique_name(self, path: Path) -> str:
        name = display_name(self.base, path)
        if self.gathered.paths.setdefault(name, path) != path:
            name = path.as_posix()
            self.gathered.paths[name] = path
        return name

    def _count_lists_once(self) -> None:
        records = self.gathered.records
        for record in (record for of_table in records.values() for record in of_table):
            for column in record.keys() & {"enterprise", "predecessor", "successor"}:
                record[column] = self.enterprises(record[column])
        if disturbances := records.get("disturbances"):
            records["disturbances"] = disturbances_counted_once(
                with_latest_surveys(disturbances), self.gathered
            )
        self.gathered.remarks += repeated_transfers(records.get("transfers", []))

    def tables(self) -> dict[str, pd.DataFrame]:
        tables = {name: pd.DataFrame(records) for name, records in self.gathered.records.items() if records}
        if "controls" in tables:
            controls = tables["controls"]
            controls["members"] = controls["members"].fillna("") if "members" in controls else ""
            for flag in ("own_file", "is_rest"):
                controls[flag] = controls[flag].eq(True) if flag in controls else False
        return tables
