"""Reads everything that a scenario names, and reports all of its problems at once."""

import os
from collections.abc import Callable, Collection, Mapping
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.files.finding import display_name, find_files, resolve
from inventory.register.files.own_files import OwnFiles
from inventory.register.given.declared import SOURCES
from inventory.register.given.inputs import Inputs, own_table_name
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
from inventory.register.inputs.overlap.counting import Counted, among_kept, count_once
from inventory.register.inputs.overlap.lists import disturbances_counted_once, repeated_transfers
from inventory.register.inputs.overlap.register_tables import flags_of_groups
from inventory.register.inputs.second_reading import Corrector, with_stand_ins
from inventory.register.inputs.sheets import Kind, SheetKind
from inventory.register.inputs.side_tables import LAYOUTS, side_table
from inventory.register.inputs.stratum_cells import cell_table
from inventory.register.inputs.wood_products import records as wood_records
from inventory.register.inputs.wood_products.series import join_entries
from inventory.register.reading import Block, Gathered, NameOrigin, Owner, Remark
from inventory.register.replies.protocols import read_replies
from inventory.register.tables.layout.grid import Account
from inventory.register.tables.mappings import report_unmatched
from inventory.register.tables.words.territories import is_above_region
from inventory.scenario import Region, Scenario, Source

Progress = Callable[[str], None]
# The kinds of table that a scenario may name many files of, by its key.
_KINDS = {
    "extracts": sheets.EXTRACTS,
    "control_totals": sheets.CONTROL_TOTALS,
    "disturbances": sheets.DISTURBANCES,
}


class InputReader:
    """Reads the files of a scenario whose paths are relative to `base`. `built_in` has the ids of each pool's methods.

    With `audit_only`, it reads what it can, and leaves the problems in its result.
    With `keeps_sheets`, each account in `gathered` keeps its sheet, for a coloured copy.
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
        self.scenario = scenario
        self.base = base
        self.names = names
        self.built_in = built_in
        self.progress = progress
        self.gathered = Gathered()
        self.files = FileReader(
            base,
            names,
            dict(scenario.regions),
            audit_only,
            scenario.site.felling_age,
            keeps_sheets=keeps_sheets,
        )
        self.enterprises = Enterprises(scenario.aliases.enterprises)
        self._program_files = OwnFiles()
        self._corrector = Corrector([])

    def read_all(self) -> Inputs:
        """All the inputs, with each hectare counted once. Raises with every problem, unless only for an audit."""
        gathered = self.gathered
        replies = read_replies(self.scenario, self.base, gathered)
        self._corrector = Corrector(replies.edits)
        self._read_every_file()
        settle_own_files(gathered)
        gathered.remarks += [*self._corrector.remarks, *self._corrector.unapplied()]
        self._stop_at_problems()

        name_unnamed_forms(gathered.blocks)
        counted_strata, overlaps = self._counted_strata()
        self._keep_control_forms()
        self._count_lists_once()
        gathered.records["numbers"] = [_fates_of_numbers(account) for account in gathered.accounts]
        cells = [block.cells.compact() for block in gathered.blocks]
        tables = self.tables()
        tables["cells"] = cell_table(cells, list(self.names.reference.species), AGE_GROUPS)
        self._stop_at_problems()
        return Inputs(
            strata=counted_strata,
            sources=_sources_of(gathered.blocks),
            tables=tables,
            checksums=gathered.checksums,
            stated=gathered.stated,
            remarks=gathered.remarks,
            paths=gathered.paths,
            cells=cells,
            acceptances=replies.acceptances,
            problems=list(dict.fromkeys(gathered.problems)),
            refused=gathered.refused,
            overlaps=overlaps,
        )

    def _read_every_file(self) -> None:
        scenario = self.scenario
        self.read(scenario.extracts, sheets.EXTRACTS)
        self._learn_regions_of_extracts()
        self.read(scenario.control_totals, sheets.CONTROL_TOTALS)
        self.read(scenario.disturbances, sheets.DISTURBANCES)
        for key, layout in LAYOUTS.items():
            self.read(getattr(scenario, key), side_table(key, layout))
        self._read_wood_products()
        self._read_factor_sets()

    def _read_wood_products(self) -> None:
        read = Gathered()
        for part in self._parts_of(self._files_of_wood_products(), wood_records.KIND):
            read.absorb(part)
        join_entries(read)
        self.gathered.absorb(read)

    def _files_of_wood_products(self) -> list[File]:
        """A file once for each of its countries. Any other entry adds its options to an earlier one."""
        files: list[File] = []
        for source in self.scenario.wood_products:
            for file in self._files([source], may_be_own=False):
                at = next((at for at, earlier in enumerate(files) if _adds_to(file, earlier)), None)
                if at is None:
                    files.append(file)
                else:
                    options = _with_options_of(source, files[at].source, file.is_named)
                    files[at] = file._replace(source=options)
        return files

    def _learn_regions_of_extracts(self) -> None:
        """A region that an extract describes is known to the other tables."""
        regions = frozenset(
            name for block in self.gathered.blocks for name in block.columns["region"].labels if name
        )
        self.files.register_regions = regions
        for name in sorted(regions - self.names.reference.regions.keys()):
            if not is_above_region(name):
                self.files.regions.setdefault(name, Region())

    def _counted_strata(self) -> Counted:
        """The strata that are counted and lie in known regions, and the doubts about them."""
        gathered, regions = self.gathered, self.scenario.regions
        joined = strata.join(gathered.blocks, self.names, self.enterprises)
        table, overlaps = count_once(joined, gathered, self.names, set(regions))
        is_known = in_known_regions(table, gathered, self.names, regions)
        if is_known.all():
            return Counted(table, overlaps)
        known = strata.without_unused(table[is_known].reset_index(drop=True))
        return Counted(known, among_kept(overlaps, is_known))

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
            kind = side_table("factors", DENSITIES, name="densities")
            self.read([Source(path=scenario.survey.densities)], kind, may_be_own=True)

    def read_factor_set(self, pool: str, method: str) -> None:
        """Gather the table that a pool's `method` names, unless it is built in. Raises if it is neither."""
        if method in self.built_in[pool]:
            return
        path, name = resolve(self.base, method), own_table_name(pool, method)
        if not os.path.isfile(path):  # noqa: PTH113
            cause = said("refusals.no_such_method", method=method, pool=pool)
            raise refusal(f"methods.{pool}", cause, suggestion(method, self.built_in[pool]))
        kind = side_table("factors", FITTED, OWN_TABLES[pool], name=name)
        self.read([Source(path=method)], kind, may_be_own=True)
        is_fitted = any("form" in record for record in self.gathered.records.get(name, []))
        if is_fitted:
            self.gathered.records[f"{name}:draws"] = _draws_of_fitted_set(path)

    def read(self, sources: list[Source], kind: Kind, may_be_own: bool = False) -> None:
        """Gather what some entries of the scenario name, as one kind of table.

        `may_be_own` allows the files that the program itself writes, as `fit` does.
        """
        for part in self._parts_of(self._files(sources, may_be_own), kind):
            self.gathered.absorb(part)

    def _parts_of(self, files: list[File], kind: Kind | SheetKind) -> list[Gathered]:
        """What each file gives, less the copies of other files."""

        def report(count: int) -> None:
            self.progress(said("refusals.reading_file", count=count, files=len(files)))

        if isinstance(kind, Kind) and kind in _KINDS.values():
            first_readings = read_files(self.files, kind, files, report)
        else:
            first_readings = [self.files.read(kind, file) for file in files]
        parts = []
        for file, first_reading in zip(files, first_readings, strict=True):
            parts += self._read_again(kind, file, first_reading)
        report_unmatched(parts)
        parts = without_packed_copies(parts, loose={file.name for file in files})
        return without_marked_copies(parts)

    def _read_again(self, kind: Kind | SheetKind, file: File, parts: list[Gathered]) -> list[Gathered]:
        """What a file gives with people's corrections, and for an audit past the cells that were refused."""
        read = partial(self.files.read, kind)
        if self._corrector.edits:
            file, parts = self._corrector.corrected(file, parts, read)
        if self.files.audit_only and any(part.problems for part in parts):
            parts = with_stand_ins(file, parts, read)
            folders = self.files.folders(file, file.name)
            by_place = owner_by_place(self.names, file.source, folders)
            refused, whole_file = parts[0].refused, (file.name, "")
            refused[whole_file] = refused.get(whole_file, Owner()).or_else(by_place)
        return parts

    def accounts_of(self, name: str, path: Path) -> list[Account]:
        """One file's sheets as the scenario has them read, and without its corrections."""
        accounts = []
        for key, kind in _KINDS.items():
            for file in self._files(getattr(self.scenario, key), may_be_own=False):
                if file.path != path:
                    continue
                for part in self._read_again(kind, file, self.files.read(kind, file)):
                    accounts += [account for account in part.accounts if account.file == name]
        return accounts

    def _files(self, sources: list[Source], may_be_own: bool) -> list[File]:
        """Each file once. A later entry's options are added to those of an earlier pattern."""
        files: dict[tuple[Path, tuple[str, ...]], File] = {}
        for source in sources:
            with self.gathered.problems.gathering():
                paths = self._paths_of_tables(source, may_be_own)
                for path in paths:
                    key = path.resolve(), tuple(source.sheets)
                    is_named = len(paths) == 1 and path == resolve(self.base, source.path)
                    options = (
                        _with_options_of(source, files[key].source, is_named) if key in files else source
                    )
                    files[key] = File(path, self._unique_name(path), options, is_named)
        return list(files.values())

    def _paths_of_tables(self, source: Source, may_be_own: bool) -> list[Path]:
        """The files of an entry that are to be read. Each of its other files gets a remark."""
        tables, others, of_program = find_files(self.base, source.path, self._program_files, may_be_own)
        remarks = self.gathered.remarks
        for path in others:
            remarks.append(not_read(display_name(self.base, path)))
        for path, why in of_program.items():
            remarks.append(Remark("warning", display_name(self.base, path), "", message(f"audit.{why}")))
        return tables

    def _unique_name(self, path: Path) -> str:
        """A file's short name, or its whole path if another file has that name."""
        name = display_name(self.base, path)
        if self.gathered.paths.setdefault(name, path) != path:
            name = path.as_posix()
            self.gathered.paths[name] = path
        return name

    def _count_lists_once(self) -> None:
        """Give each enterprise one name in every table, and then settle what the lists state twice."""
        records = self.gathered.records
        for record in chain.from_iterable(records.values()):
            for column in record.keys() & {"enterprise", "predecessor", "successor"}:
                record[column] = self.enterprises(record[column])
        if disturbances := records.get("disturbances"):
            records["disturbances"] = disturbances_counted_once(
                with_latest_surveys(disturbances), self.gathered
            )
        self.gathered.remarks += repeated_transfers(records.get("transfers", []))

    def tables(self) -> dict[str, pd.DataFrame]:
        """The records that have been gathered, as tables by name. A table with no rows is left out."""
        tables = {name: pd.DataFrame(records) for name, records in self.gathered.records.items() if records}
        if "controls" in tables:
            _fill_in_controls(tables["controls"])
        return tables


def _with_options_of(later: Source, earlier: Source, is_named: bool) -> Source:
    """An earlier entry for a file, with the options that a later one adds. `is_named` is of the later one."""
    options = later.model_dump(exclude_defaults=True)
    if is_named:  # the folder that the earlier entry named still lends the file its year and region
        options.pop("path", None)
    return earlier.model_copy(update=options)


def _adds_to(later: File, earlier: File) -> bool:
    """Whether two entries of wood products name one table, and do not both give a country or both a share."""
    if later.path.resolve() != earlier.path.resolve() or later.source.sheets != earlier.source.sheets:
        return False
    set_in_both = later.source.model_fields_set & earlier.source.model_fields_set
    return set_in_both.isdisjoint(("country", "share"))


def _draws_of_fitted_set(path: Path) -> list[dict[str, Any]]:
    """The bootstrap draws that lie beside a fitted set, as records. Raises if they cannot be read."""
    draws = path.with_suffix(".draws.parquet")
    try:
        records: list[dict[str, Any]] = pd.read_parquet(draws).to_dict("records")
    except (OSError, ValueError):
        cause = said("refusals.fitted_set_bootstrap_draws_cannot")
        raise refusal(draws, cause, said("refusals.keep_the_file_that_inventory_fit")) from None
    return records


def _fill_in_controls(controls: pd.DataFrame) -> None:
    """Control totals come from forms, extracts and lists, and each of these leaves out some columns."""
    controls["members"] = controls["members"].fillna("") if "members" in controls else ""
    for flag in ("own_file", "is_rest"):
        controls[flag] = controls[flag].eq(True) if flag in controls else False


def _fates_of_numbers(account: Account) -> dict[str, Any]:
    """A sheet's row of the table "numbers"."""
    counts = {fate.name.lower(): count for fate, count in account.counts().items()}
    return {"file": account.file, "sheet": account.sheet, **counts}


def _sources_of(blocks: list[Block]) -> pd.DataFrame:
    """The table "sources", with a row for each block."""
    rows = [
        {
            "file": block.file,
            "sheet": block.sheet,
            "area_half": block.half_digit["area"],
            "stock_half": block.half_digit["stock"],
            "area_scale": block.scales["area"],
            "stock_scale": block.scales["stock"],
            "is_form": block.is_form,
            "has_mature_as_rest": block.has_mature_as_rest,
        }
        for block in blocks
    ]
    return pd.DataFrame(rows, columns=SOURCES.names)
