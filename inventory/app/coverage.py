"""Which territories and years the files hold."""

import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from inventory.commands.audit import Audit
from inventory.messages import Translator

# A year, a region and an enterprise.
Register = tuple[int, str, str]
_KEYS = ["year", "region", "enterprise"]


def plain_name(path: Path) -> Path:
    """Without the numbered folder that keeps it apart from an earlier file of its name."""
    return Path(*(own for own in path.parts if not re.fullmatch(r"\(\d+\)", own)))


def _registers(audit: Audit) -> pd.DataFrame:
    """The year, the region, the enterprise and the file of each register's tables."""
    inputs = audit.job.inputs
    registers = inputs.strata[[*_KEYS, "table"]].drop_duplicates()
    files = inputs.sources["file"].to_numpy()[registers["table"].to_numpy(int)]
    return registers[_KEYS].assign(file=files)


def held_by_file(audit: Audit) -> dict[Path, set[Register]]:
    """Of every kind of table. An archive holds what its members do."""
    inputs, tables = audit.job.inputs, [_registers(audit)]
    tables += [own for own in inputs.tables.values() if {*_KEYS, "file"} <= set(own)]
    held = defaultdict(set)
    for table in tables:
        for year, region, enterprise, file in (
            table[[*_KEYS, "file"]].drop_duplicates().itertuples(index=False)
        ):
            if file in inputs.paths:
                held[inputs.paths[file]].add((int(year), region, enterprise))
    return dict(held)


class Overlap(NamedTuple):
    """Files of which one may be an earlier version of another. With `is_doubled`, both count for the same land."""

    files: list[Path]
    is_doubled: bool


def correct_one_another(audit: Audit, held: dict[Path, set[Register]], old: Path, new: Path) -> bool:
    """Two parts of one register, such as its conifers and its broadleaves, do not."""
    inputs = audit.job.inputs
    counted = {inputs.paths[name] for name in inputs.sources["file"].iloc[inputs.strata["table"].unique()]}
    are_doubled = any({old, new} <= set(files) for files in _doubled_files(audit))
    return held[old] == held.get(new) and (old not in counted or are_doubled)


def _doubled_files(audit: Audit) -> set[tuple[Path, ...]]:
    """The files that each of the audit's errors about land counted twice names, where they are several."""
    paths = audit.job.inputs.paths
    named = [(*finding.other_files, finding.file) for finding in audit.findings if finding.may_double_land]
    groups = {tuple(dict.fromkeys(paths[name] for name in names if name in paths)) for names in named}
    return {files for files in groups if len(files) > 1}


def overlaps(audit: Audit) -> list[Overlap]:
    """Those that the audit found, and files of one name of which one has errors."""
    paths, doubled = audit.job.inputs.paths, _doubled_files(audit)
    by_name = defaultdict(list)
    for path in dict.fromkeys(paths.values()):
        by_name[plain_name(path)].append(path)
    errors = [finding for finding in audit.findings if finding.severity == "error" and finding.file in paths]
    with_errors = {paths[finding.file] for finding in errors}
    namesakes = {
        tuple(files) for files in by_name.values() if len(files) > 1 and with_errors.intersection(files)
    }
    namesakes = {files for files in namesakes if not any(set(files) <= set(others) for others in doubled)}
    return [Overlap(list(files), files in doubled) for files in sorted(doubled | namesakes)]


class Held(NamedTuple):
    """For a region, the count of its enterprises, and of those that it has in other years only."""

    enterprises: int
    missing: int = 0
    file: str = ""


class Coverage:
    def __init__(self, audit: Audit) -> None:
        registers = _registers(audit)
        self.years = sorted(map(int, registers["year"].unique()))
        self._files: dict[str, dict[str, dict[int, str]]] = defaultdict(lambda: defaultdict(dict))
        for year, region, enterprise, file in registers.itertuples(index=False):
            self._files[region][enterprise][int(year)] = file

    def regions(self, text: Translator) -> dict[str, list[Held]]:
        def held(region: str, year: int) -> Held:
            count = sum(year in years for years in self._files[region].values())
            return Held(count, len(self._files[region]) - count)

        return {own: [held(own, year) for year in self.years] for own in sorted(self._files, key=text.name)}

    def enterprises(self, region: str) -> dict[str, list[Held]]:
        return {
            name: [Held(int(year in files), file=files.get(year, "")) for year in self.years]
            for name, files in sorted(self._files.get(region, {}).items())
        }
