"""Puts files into the working folder, and names them in the scenario."""

import filecmp
import glob
import itertools
import shutil
from pathlib import Path, PurePosixPath

from werkzeug.datastructures import FileStorage

from inventory.app.guards import inside, steps_of
from inventory.app.scenario_text import ScenarioText
from inventory.app.workspace import Workspace
from inventory.folder.publishing import safe_name
from inventory.register.files.finding import TABLE_SUFFIXES, resolve, tables_named, would_find
from inventory.register.files.own_files import SUPERSEDED
from inventory.register.options import SOURCE_KINDS

# A key of the scenario, and the folder for its files.
FOLDERS = {
    "extracts": "register", "disturbances": "disturbances", "control_totals": "control_totals",
    "succession": "succession", "transfers": "transfers", "protocols": "replies",
}  # fmt: skip
PREVIOUS, _MOST_LETTERS = "previous", 250
SUFFIXES_OF_RESULTS = (".json", ".csv", ".parquet", ".xlsx", ".html", ".pdf", ".docx")


class Uploads:
    """A file that is replaced or taken out is kept under `superseded`."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.folder = workspace, workspace.folder
        self.saved: list[Path] = []
        self.refused: list[str] = []
        self.aside: Path | None = None

    def set_aside(self, path: Path) -> None:
        numbered = (inside(self.folder, f"{SUPERSEDED}/{number}") for number in itertools.count(1))
        self.aside = self.aside or next(own for own in numbered if not own.exists())
        target = self.aside / path.relative_to(self.folder)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(path, target)

    def save(self, upload: FileStorage, folder: str, suffixes: tuple[str, ...] = TABLE_SUFFIXES) -> None:
        *steps, name = steps_of(upload.filename or "")
        file = PurePosixPath(name)
        if name.startswith((".", "~$")):
            return
        if file.suffix.lower() not in suffixes:
            self.refused.append(name)
            return
        path = inside(
            self.folder, "/".join([folder, *(safe_name(own, _MOST_LETTERS) for own in (*steps, name))])
        )
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = inside(self.folder, f".upload{file.suffix}")
        try:
            upload.save(draft)
            if path.exists() and not filecmp.cmp(draft, path, shallow=False):
                self.set_aside(path)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        self.saved.append(path)

    def name_in(self, scenario: ScenarioText, key: str, entry: str, files: list[Path]) -> None:
        """Adds `entry`, unless the scenario takes in all of the files as it is."""
        patterns = [own.get("path", "") if isinstance(own, dict) else own for own in scenario.items([key])]
        if not all(any(is_named(self.folder, own, file) for own in patterns) for file in files):
            scenario.append([key], entry)

    def unname(self, scenario: ScenarioText, file: Path) -> None:
        """Removes the entries that would name nothing without the file."""
        for key in (*SOURCE_KINDS, "protocols"):
            for at, own in reversed(list(enumerate(scenario.items([key])))):
                pattern = own.get("path", "") if isinstance(own, dict) else own
                if is_named(self.folder, pattern, file) and tables_named(self.folder, pattern) == [file]:
                    scenario.remove([key], at)


def is_named(folder: Path, pattern: str, file: Path) -> bool:
    return resolve(folder, pattern) == file or (
        (resolve(folder, pattern).is_dir() or glob.has_magic(pattern)) and would_find(folder, pattern, file)
    )
