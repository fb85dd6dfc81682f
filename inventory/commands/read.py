"""`inventory read`."""

from pathlib import Path
from typing import Unpack

import pandas as pd

from inventory.commands import log
from inventory.commands.options import PathLike, Supplied, checked, language_of, with_plain_text
from inventory.errors import refusal, suggestion
from inventory.folder.ambiguity import refuse_table_among_inputs
from inventory.folder.archive import Job
from inventory.folder.jobs import Paths, load_job, no_progress
from inventory.folder.publishing import publishing
from inventory.messages import Translator, said
from inventory.reference import Reference
from inventory.register.files.cells import Place, Spot
from inventory.register.inputs.printing import ORIGINS, as_printed
from inventory.register.inputs.reader import Progress
from inventory.register.options import SOURCE_KINDS
from inventory.register.reading import Gathered
from inventory.render.csv_file import write_csv
from inventory.submission.model import Workbook
from inventory.submission.workbook.cell_copy import coloured_copy, plain_table


def read(
    inputs: Paths,
    *,
    table: str = "extracts",
    out: PathLike | None = None,
    cells: PathLike | None = None,
    **supplied: Unpack[Supplied],
) -> pd.DataFrame:
    """The tidy table of some extracts, in ha and m³, with the `file`, `sheet` and `row` of each stratum.

    `table` reads the files as another scenario key's table, such as "disturbances". `out` saves the result as CSV or
    as a workbook. `cells` saves a copy of the input, coloured by how each number was understood.
    """
    return with_plain_text(read_table(inputs, table, out, cells, checked(supplied))[0])


def read_table(
    inputs: Paths,
    table: str,
    out: PathLike | None,
    cells: PathLike | None,
    supplied: Supplied,
    progress: Progress = no_progress,
    with_origins: bool = True,
    lang: str | None = None,
) -> tuple[pd.DataFrame, Job]:
    if table not in SOURCE_KINDS:
        raise refusal(
            "--table", said("commands.there_no_table", table=table), suggestion(table, SOURCE_KINDS)
        )
    for option, path, suffixes in (("--out", out, (".csv", ".xlsx")), ("--cells", cells, (".xlsx",))):
        if path is not None and Path(path).suffix.lower() not in suffixes:
            raise refusal(
                f"{option} {path}",
                said("commands.type_of_the_file_is_not"),
                said("commands.end_name", listed=", ".join(suffixes)),
            )
    if out is not None and cells is not None and Path(out).resolve() == Path(cells).resolve():
        raise refusal(
            out, said("commands.out_and_cells_name_one_file"), said("commands.give_each_its_own_name")
        )
    seen: list[Gathered] = []
    text = Reference().translator(language_of(lang) or "en")
    try:
        job = load_job(
            inputs, supplied, progress=progress, table=table, seen=seen if cells is not None else None
        )
    finally:
        # A refusal is when the copy helps most.
        if cells is not None and seen and seen[0].accounts:
            _save(coloured_copy(seen[0].accounts, text), Path(cells), list(seen[0].paths.values()), text)
    if cells is not None and not seen:
        raise refusal(
            "--cells",
            said("commands.output_folder_keeps_no_copy"),
            said("commands.name_the_files_or_the_scenario"),
        )
    for remark in job.inputs.remarks:
        place = Place.of(Spot(remark.file, remark.sheet, *(remark.cell or (remark.row, None))))
        log.warning(
            said("commands.remark" + "_error" * (remark.severity == "error"), place=place, text=remark.text)
        )
    printed = as_printed(job.inputs, table)
    printed = printed if with_origins else printed.drop(columns=ORIGINS)
    if out is not None:
        refuse_table_among_inputs(job, Path(out))
        is_csv = Path(out).suffix.lower() == ".csv"
        _save(printed if is_csv else plain_table(printed, table), Path(out), job.input_files(), text)
    return printed, job


def _save(content: pd.DataFrame | Workbook, path: Path, inputs: list[Path], text: Translator) -> None:
    with publishing(path.parent, None, inputs) as staging:
        if isinstance(content, Workbook):
            from inventory.render.excel import write_workbook

            write_workbook(content, staging.path(path.name), text)
        else:
            write_csv(content, staging.path(path.name))
    for note in staging.messages:
        log.warning(note)
