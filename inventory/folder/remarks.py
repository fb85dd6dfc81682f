"""Writes what the audit has for other people: its workbook, and a folder for each region."""

import hashlib
from collections import defaultdict
from functools import cached_property, lru_cache
from pathlib import PurePosixPath

from inventory.audit.findings import Finding
from inventory.errors import InputError
from inventory.folder.archive import Job
from inventory.folder.publishing import Staging, safe_name
from inventory.messages import Translator
from inventory.register.files.cells import Sheet
from inventory.register.files.opening import content_of, sheets_of
from inventory.register.files.own_files import Marking, fingerprint
from inventory.render.excel import write_workbook
from inventory.render.marking import marked_in_place
from inventory.submission.model import Workbook
from inventory.submission.review.marks import Marks, audit_workbook, copies_of, marks_by_file
from inventory.submission.review.protocol import Protocol, notes_by_region, remarks_by_region
from inventory.submission.tables import subtitle

_FILES_KEPT_OPEN = 16


class Remarks:
    """Writes the findings of a job into the folder that `staging` prepares."""

    def __init__(self, job: Job, findings: list[Finding], text: Translator, staging: Staging) -> None:
        self.job, self.findings, self.text, self.staging = job, findings, text, staging
        self.subtitle = subtitle(job.scenario, text)
        self.sheets_of = lru_cache(_FILES_KEPT_OPEN)(self._sheets_of)

    def _sheets_of(self, file: str) -> list[Sheet]:
        """The sheets of an input. There are none if it is gone, as with an output folder, or cannot be opened."""
        if file not in self.job.inputs.paths:
            return []
        try:
            return sheets_of(file, content_of(self.job.inputs.paths, file))
        except InputError:
            return []

    def write_summary(self, name: str) -> None:
        """Writes the workbook of all findings under this name."""
        workbook = audit_workbook(self.findings, self.sheets_of, self.subtitle, self.text)
        write_workbook(workbook, self.staging.path(name), self.text)

    def write_regions(self) -> None:
        """Writes a folder for each region, with its protocol and its marked files."""
        text, protocol = self.text, Protocol(self.job.inputs.checksums, self.sheets_of, self.text)
        taken: set[str] = set()
        notes = notes_by_region(self.findings)
        for region, findings in remarks_by_region(self.findings).items():
            label = safe_name(text.name(region) or text("protocol.no_region"))
            folder = _take_name(f"regions/{label}", "", taken)
            sheet = protocol.sheet(region, findings, notes.get(region, []), self.subtitle)
            name = _take_name(f"{folder}/{text('protocol.sheet')} - {label}", ".xlsx", taken)
            write_workbook(Workbook([sheet], self.subtitle), self.staging.path(name), text)
            comments = {
                finding: text("protocol.comment", number=number, finding=finding.text)
                for number, finding in enumerate(findings, 1)
            }
            for file, marks in marks_by_file(comments).items():
                if self.sheets_of(file) and self._regions_by_file[file] <= {region}:
                    self._write_marked(file, marks, folder, taken)

    @cached_property
    def _regions_by_file(self) -> dict[str, set[str]]:
        """A file that holds other regions' figures too is not this region's to get."""
        inputs = self.job.inputs
        regions = defaultdict(set)
        files = inputs.sources["file"].tolist()
        for table, region in inputs.strata[["table", "region"]].drop_duplicates().itertuples(index=False):
            regions[files[table]].add(region)
        for rows in inputs.tables.values():
            if {"file", "region"} <= set(rows):
                for file, region in rows[["file", "region"]].drop_duplicates().itertuples(index=False):
                    regions[file].add(region)
        return regions

    def _write_marked(self, file: str, marks: Marks, folder: str, taken: set[str]) -> None:
        """Writes the file itself with its marks, or else a plain copy of its marked sheets."""
        path = PurePosixPath(file)
        # A folder may be all that gives a form its year.
        year_folders = [name for name in path.parts[:-1] if name.isdigit()]
        folder = "/".join([folder, *year_folders])
        if content := self._marked_in_place(file, marks):
            name = _take_name(f"{folder}/{safe_name(path.stem)}", path.suffix, taken)
            self.staging.path(name).write_bytes(content)
            return
        copy = Workbook(copies_of({file: marks}, self.sheets_of, self.text), self.subtitle)
        name = _take_name(f"{folder}/{safe_name(path.name)}", ".xlsx", taken)
        write_workbook(copy, self.staging.path(name), self.text)

    def _marked_in_place(self, file: str, marks: Marks) -> bytes | None:
        if PurePosixPath(file).suffix.lower() not in (".xlsx", ".xlsm"):
            return None
        data, sheets = content_of(self.job.inputs.paths, file), self.sheets_of(file)
        marking = Marking(file, hashlib.sha256(data).hexdigest(), fingerprint(sheets))
        return marked_in_place(data, sheets, marks, marking)


def _take_name(stem: str, suffix: str, taken: set[str]) -> str:
    """Returns a name that is not yet among `taken`, such as "form (2).xlsx", and adds it to them."""
    name, number = stem + suffix, 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem} ({number}){suffix}"
    taken.add(name.casefold())
    return name
