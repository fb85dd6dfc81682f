"""`inventory init`."""

from pathlib import Path

from inventory.commands.options import PathLike, language_of
from inventory.errors import refusal
from inventory.folder.publishing import publishing
from inventory.messages import said
from inventory.paths import TEMPLATES
from inventory.reference import Reference
from inventory.submission.workbook.starter import starter_workbook


def init(folder: PathLike = ".", *, lang: str | None = None) -> list[Path]:
    """Write a starter scenario and a blank workbook with drop-down lists. Returns their paths."""
    from inventory.render.excel import write_workbook

    reference, language = Reference(), language_of(lang) or "en"
    paths = [Path(folder) / name for name in ("scenario.yaml", "register.xlsx")]
    for path in filter(Path.exists, paths):
        raise refusal(path, said("commands.file_is_already_there"), said("commands.choose_another_folder"))
    text = reference.translator(language)
    with publishing(Path(folder), None) as staging:
        staging.path(paths[0].name).write_bytes((TEMPLATES / f"scenario.{language}.yaml").read_bytes())
        write_workbook(starter_workbook(reference, text), staging.path(paths[1].name), text)
    return paths
