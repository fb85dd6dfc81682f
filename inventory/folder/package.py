"""Writes the submission package of a run: workbooks and reports."""

import contextlib
import re
from collections.abc import Collection, Iterator

import numpy as np

from inventory.analysis.breakdown import cohort_ratios
from inventory.analysis.results import Results
from inventory.errors import refusal, suggestion
from inventory.folder.archive import Gases, Job
from inventory.folder.publishing import Staging
from inventory.messages import Translator, reason_of, said
from inventory.register.files.finding import resolve
from inventory.register.inputs.reader import Progress
from inventory.render.csv_file import write_csv
from inventory.submission.crt.values import CrtValues, as_stored
from inventory.submission.model import MOST_DATA_ROWS, Block, Document
from inventory.submission.outcome import Outcome
from inventory.submission.workbook.results import in_words

FORMATS = ("csv", "xlsx", "pdf", "html")
PAGE_FORMATS = ("pdf", "html", "docx")
_KNOWN_FORMATS = (*FORMATS, "docx")
_KEYS_AT_ONCE = 6000


def chosen_formats(formats: str | Collection[str]) -> set[str]:
    names = {name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)}
    for name in sorted(names - set(_KNOWN_FORMATS)):
        raise refusal("--format", said("folder.no_format", name=name), suggestion(name, _KNOWN_FORMATS))
    return names


def gases_of(results: Results) -> Gases:
    """Forest land's gases as the CRT reports them, which later submissions are compared with."""
    values = CrtValues(results)
    return {year: as_stored(values.gases_co2e(year)) for year in results.period.years}


def write_tables(outcome: Outcome, staging: Staging) -> None:
    starts = range(0, len(outcome.results.levels.keys), _KEYS_AT_ONCE)
    write_csv(
        (outcome.results.frame(slice(at, at + _KEYS_AT_ONCE)) for at in starts), staging.path("results.csv")
    )
    if outcome.text.language == "ru":
        _write_russian_results(outcome, staging)
    if outcome.calculation.cohort:
        write_csv(cohort_ratios(outcome.calculation), staging.path("dead_wood_ratios.csv"))


def _write_russian_results(outcome: Outcome, staging: Staging) -> None:
    """In as many files as Excel's limit of rows needs."""
    keys = MOST_DATA_ROWS // len(outcome.calculation.quantities)
    for number, start in enumerate(range(0, len(outcome.results.levels.keys), keys), 1):
        table = in_words(outcome.results.frame(slice(start, start + keys)), outcome.text)
        write_csv(table, staging.path(f"results_ru{f'_{number}' * (number > 1)}.csv"), is_russian=True)


def write_workbooks(job: Job, outcome: Outcome, staging: Staging, progress: Progress) -> None:
    from inventory.render.excel import write_workbook
    from inventory.submission.crt.checks import PackageError, faults
    from inventory.submission.crt.sheets import Crt
    from inventory.submission.fra.paste import fra_workbook
    from inventory.submission.fra.sheets import Fra
    from inventory.submission.workbook.working import WorkingTables

    calculation, english = outcome.calculation, Translator()
    crt = Crt(outcome.results, outcome.notes, job.previous)
    potentials = calculation.reference.assumed("gwp_ch4"), calculation.reference.assumed("gwp_n2o")
    for row in outcome.results.reported(outcome.results.levels.rows("total")):
        year, net_t = outcome.year(row), outcome.results["net_co2"].value[row]
        progress(said("folder.writing_the_crt", year=year))
        workbook = crt.workbook(year)
        if found := list(faults(workbook, None if np.isnan(net_t) else net_t / 1000, potentials)):
            raise PackageError(
                said("folder.crt_of_fails_its_own_checks", year=year, listed="; ".join(found[:5]))
            )
        write_workbook(workbook, staging.path(f"crt/{year}.xlsx"), english)
    progress(said("folder.writing_the_fao_tables"))
    fra = Fra(outcome.results, outcome.text)
    staging.messages += fra.warnings()
    write_workbook(fra_workbook(fra), staging.path("fra.xlsx"), outcome.text)
    progress(said("folder.writing_the_working_workbook"))
    write_workbook(WorkingTables(outcome).workbook(), staging.path("inventory.xlsx"), outcome.text)


def write_document(
    document: Document,
    name: str,
    formats: Collection[str],
    text: Translator,
    staging: Staging,
    job: Job | None = None,
) -> None:
    with _writing_document(document, name, formats, text, staging, job):
        pass


@contextlib.contextmanager
def _writing_document(
    document: Document,
    name: str,
    formats: Collection[str],
    text: Translator,
    staging: Staging,
    job: Job | None,
) -> Iterator[None]:
    """`name` in each format, with the job's own templates and logo. The block runs beside the PDF's layout."""
    from inventory.render.pages import Look, html_of
    from inventory.render.pdf import NoPdfLibraryError, started_pdf

    look = Look()
    if job and not job.manifest:
        look = Look(
            *(
                resolve(job.base, path) if path else None
                for path in (job.scenario.report.templates, job.scenario.report.logo)
            )
        )
    if "docx" in formats:
        from inventory.render.word import write_word

        staging.messages += write_word(document, staging.path(f"{name}.docx"), text, look.logo)
    html = html_of(document, text, look) if {"html", "pdf"} & set(formats) else ""
    if "html" in formats:
        staging.path(f"{name}.html").write_bytes(html.encode())
    if "pdf" not in formats:
        yield
        return
    with started_pdf(html) as finished:
        yield
        try:
            content = finished()
            staging.path(f"{name}.pdf").write_bytes(content)
        except NoPdfLibraryError as error:
            staging.messages.append(reason_of(error))


@contextlib.contextmanager
def writing_reports(
    job: Job, outcome: Outcome, formats: Collection[str], staging: Staging, progress: Progress
) -> Iterator[None]:
    """The reports, if they are among the formats. The block runs while the main PDF is laid out."""
    if set(PAGE_FORMATS).isdisjoint(formats):
        yield
        return
    from inventory.submission.report.chapter import full_report

    settings, maps = job.scenario.report, list[Block]()
    if job.manifest and (settings.logo or settings.templates or settings.boundaries):
        staging.messages.append(said("folder.output_folder_keeps_no_logo"))
    elif settings.boundaries:
        from inventory.submission.report.maps import map_blocks

        maps, _ = map_blocks(outcome, settings.boundaries, job.base)
    progress(said("folder.writing_the_report"))
    with _writing_document(full_report(outcome, maps), "report", formats, outcome.text, staging, job):
        yield
        _write_regional_reports(job, outcome, formats, staging, progress)
        progress(said("folder.laying_out_the_report"))


def _write_regional_reports(
    job: Job, outcome: Outcome, formats: Collection[str], staging: Staging, progress: Progress
) -> None:
    from inventory.submission.report.chapter import regional_report

    for number, region in enumerate(
        outcome.calculation.index.regions if job.scenario.report.regional else [], 1
    ):
        progress(said("folder.writing_report_region", region=region))
        # Only letters and digits of a name reach the path, and the number keeps names apart.
        name = "-".join(re.findall(r"[^\W_]+", region))[:60]
        write_document(
            regional_report(outcome, region),
            f"regions/{number:02}-{name}",
            formats,
            outcome.text,
            staging,
            job,
        )
