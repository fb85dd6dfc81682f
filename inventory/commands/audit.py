"""`inventory audit`."""

from pathlib import Path
from typing import NamedTuple, Unpack

import pandas as pd

from inventory.audit.findings import COLUMNS, Finding
from inventory.commands import log
from inventory.commands.options import PathLike, Supplied, checked, language_of
from inventory.errors import InputError
from inventory.folder.archive import Job
from inventory.folder.jobs import Paths, audit_job, load_job, no_progress, warn_of_acceptances
from inventory.folder.publishing import publishing
from inventory.messages import Translator
from inventory.register.inputs.reader import Progress


class Audit(NamedTuple):
    findings: list[Finding]
    text: Translator
    job: Job

    def raise_unread(self) -> None:
        if self.job.inputs.problems:
            raise InputError(*self.job.inputs.problems)


def run_audit(
    inputs: Paths, out: PathLike | None = None, *, lang: str | None = None, **supplied: Unpack[Supplied]
) -> pd.DataFrame:
    """The audit's findings, one for each cause, largest effect first.

    All are there: a note that the documents only count has its kind in the column `routine`.

    `out` is a folder for the audit's workbook and the regions' protocols, or an .xlsx file for the workbook alone.
    If some input cannot be read, the rest is audited and written up before InputError is raised.
    """
    audit = audit_files(inputs, out, lang, checked(supplied))
    audit.raise_unread()
    return pd.DataFrame([finding.record(audit.text) for finding in audit.findings], columns=COLUMNS)


def audit_files(
    inputs: Paths,
    out: PathLike | None,
    lang: str | None,
    supplied: Supplied,
    progress: Progress = no_progress,
) -> Audit:
    job = load_job(inputs, supplied, {"language": language_of(lang)}, progress, audit_only=True)
    audit = Audit(audit_job(job), job.reference.translator(job.scenario.language), job)
    warn_of_acceptances([own for own in audit.findings if own.accepted], audit.text)
    if out is not None and (job.inputs.checksums or not job.inputs.problems):
        write_audit(audit, Path(out))
    return audit


def write_audit(audit: Audit, out: Path) -> None:
    from inventory.folder.remarks import Remarks

    is_file = out.suffix.lower() == ".xlsx"
    folder, manifest = (out.parent, None) if is_file else (out, "audit.manifest.json")
    with publishing(folder, manifest, audit.job.input_files()) as staging:
        remarks = Remarks(audit.job, audit.findings, audit.text, staging)
        remarks.write_summary(out.name if is_file else "audit.xlsx")
        if not is_file:
            remarks.write_regions()
    for note in staging.messages:
        log.warning(note)
