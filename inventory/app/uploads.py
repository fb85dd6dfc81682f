"""Puts files into the working folder, and names them in the scenario."""

import filecmp
import glob
import itertools
import shutil
from pathlib import Path, PurePosixPath

from werkzeug.datastructures import FileStorage

from inventory.app.coverage import Register, plain_name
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
    "succession": "succession", "transfers": "transfers", "surveys": "surveys", "protocols": "replies",
}  # fmt: skip
PREVIOUS, _MOST_LETTERS = "previous", 250
SUFFIXES_OF_RESULTS = (".json", ".csv", ".parquet", ".xlsx", ".html", ".pdf", ".docx")


class Uploads:
    """A file never takes the place of another by its name alone. One that is taken out is kept under `superseded`."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.folder = workspace, workspace.folder
        self.saved: list[Path] = []
        self.refused: list[str] = []
        self.aside: Path | None = None
        # Each new file that has an earlier one's name, and that earlier one.
        self.twins: dict[Path, Path] = {}
        self.replaced: list[str] = []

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
        name = "/".join(safe_name(own, _MOST_LETTERS) for own in (*steps, name))
        draft = inside(self.folder, f".upload{file.suffix}")
        try:
            upload.save(draft)
            places = (
                inside(self.folder, f"{folder}/{f'({at})/' * (at > 1)}{name}") for at in itertools.count(1)
            )
            path = next(own for own in places if not own.exists() or filecmp.cmp(draft, own, shallow=False))
            if not path.exists() and (first := inside(self.folder, f"{folder}/{name}")) != path:
                self.twins[path] = first
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        self.saved.append(path)

    def replace_corrected(self, held: dict[Path, set[Register]]) -> None:
        """A file with the name, the territories and the years of an earlier one is its correction."""
        for new, first in self.twins.items():
            earlier = [own for own in held if own != new and plain_name(own) == plain_name(first)]
            if old := next((own for own in earlier if held[own] == held.get(new)), None):
                self.set_aside(old)
                new.replace(old)
                self.replaced.append(self.workspace.name_of(old))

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
        if not scenario.items(["extracts"]):
            scenario.append(["extracts"], FOLDERS["extracts"])


def is_named(folder: Path, pattern: str, file: Path) -> bool:
    return resolve(folder, pattern) == file or (
        (resolve(folder, pattern).is_dir() or glob.has_magic(pattern)) and would_find(folder, pattern, file)
    )
