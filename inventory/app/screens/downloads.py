"""The files of the working folder, one by one or as an archive."""

import tempfile
import zipfile
from pathlib import Path
from typing import NamedTuple

import flask

from inventory.app.context import workspace
from inventory.app.guards import FILE_POLICY, inside
from inventory.app.workspace import OUTPUTS
from inventory.register.files.own_files import SUPERSEDED

screen = flask.Blueprint("downloads", __name__)


class Listed(NamedTuple):
    path: str
    name: str
    size_kib: int


def _files_in(folder: Path) -> list[Path]:
    def is_shown(path: Path) -> bool:
        is_ours = not any(own.startswith((".", SUPERSEDED)) for own in path.relative_to(folder).parts)
        return is_ours and path.is_file() and path.resolve().is_relative_to(workspace().folder)

    return sorted(filter(is_shown, folder.rglob("*")))


def listing(name: str) -> list[Listed]:
    """What a person would open. The archive also has what the program needs to read the folder again."""
    own = workspace()
    names = {path: path.relative_to(own.folder / name).as_posix() for path in _files_in(own.folder / name)}
    return [
        Listed(own.name_of(path), shown, path.stat().st_size // 1024 + 1)
        for path, shown in sorted(names.items(), key=lambda pair: ("/" in pair[1], pair[1]))
        if not shown.startswith(("inputs/", "tables/")) and not shown.endswith("manifest.json")
    ]


@screen.get("/file/<path:name>")
def file(name: str) -> flask.Response:
    path = inside(workspace().folder, name)
    if not path.is_file():
        flask.abort(404)
    response = flask.send_file(path, as_attachment=path.suffix != ".html", max_age=0)
    response.headers["Content-Security-Policy"] = FILE_POLICY
    return response


@screen.get("/archive/<name>")
def archive(name: str) -> flask.Response:
    folder = workspace().folder / name
    if name not in OUTPUTS.values() or not folder.is_dir():
        flask.abort(404)
    packed = tempfile.TemporaryFile()  # noqa: SIM115 - the response closes it
    with zipfile.ZipFile(
        packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
    ) as target:
        for path in _files_in(folder):
            target.write(path, path.relative_to(folder.parent))
    packed.seek(0)
    return flask.send_file(packed, as_attachment=True, download_name=f"{name}.zip")
