"""Refuses a folder that could mean either the extracts in it or the results in it."""

import os
from pathlib import Path

from inventory.errors import InputError, refusal
from inventory.folder.archive import Job, gases_in, is_output_folder, read_manifest
from inventory.messages import said
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.register.files import finding
from inventory.register.files.own_files import MANIFEST
from inventory.register.inputs.file_reader import FileReader
from inventory.register.options import SOURCE_KINDS


def refuse_extracts_beside_results(folder: Path) -> None:
    reader = FileReader(folder, Names(Reference()), {})
    try:
        tables = finding.find_files(folder, ".").tables
    except InputError:
        return
    for path in filter(reader.holds_extract, tables):
        pattern = (path.parent / f"*{path.suffix}").as_posix()
        raise refusal(
            folder,
            said("folder.holds_both_the_results", finding=finding.display_name(folder, path)),
            said("folder.for_the_extracts", pattern=pattern, folder=folder / MANIFEST),
        )


def refuse_results_among_extracts(inputs: list[Path], out: Path) -> None:
    for path in inputs:
        if os.path.isdir(path) and os.path.isdir(out) and path.samefile(out):  # noqa: PTH112 - it never raises
            raise refusal(
                out,
                said("folder.folder_of_the_extracts"),
                said("folder.give_the_results_a_folder", out=out / "results"),
            )


def refuse_previous_submission(job: Job, out: Path) -> None:
    """A stored run no longer knows where its previous submission lies, but it knows that one's totals."""
    if not (job.manifest and job.previous and is_output_folder(out)):
        return
    there = read_manifest(out)
    names_same_previous = there["previous_kt_co2e"] == job.manifest["previous_kt_co2e"]
    if gases_in(there["kt_co2e"]) == job.previous and not names_same_previous:
        raise refusal(
            out, said("folder.previous_submission_of_the_stored_run"), said("commands.choose_another_out")
        )


def refuse_table_among_inputs(job: Job, path: Path) -> None:
    """A tidy table is an extract like any other, so beside the files that it was made from it would count twice."""
    if path.resolve() in {own.resolve() for own in job.inputs.paths.values()}:
        raise refusal(path, said("folder.file_would_replace_one"), said("folder.choose_another_name"))
    for key in SOURCE_KINDS if not job.manifest else ():
        for source in getattr(job.scenario, key):
            if finding.would_find(job.base, source.path, path):
                raise refusal(
                    path,
                    said("folder.would_take_it_for_one_more", path=source.path),
                    said("folder.save_it_outside_the_inputs_folder"),
                )
