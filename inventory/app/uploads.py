"""Puts files into the working folder, and names them in the scenario."""

import glob
import itertools
import re
import shutil
from collections import defaultdict
from pathlib import Path, PurePosixPath

from werkzeug.datastructures import FileStorage

from inventory.app.coverage import correct_one_another, held_by_file, plain_name
from inventory.app.guards import inside, steps_of
from inventory.app.scenario_text import ScenarioText
from inventory.app.workspace import Workspace
from inventory.commands.audit import Audit
from inventory.folder.publishing import safe_name
from inventory.register.files.archives import Member
from inventory.register.files.finding import TABLE_SUFFIXES, resolve, tables_named, would_find
from inventory.register.files.opening import members_of
from inventory.register.files.own_files import SUPERSEDED, listed_among
from inventory.register.options import SOURCE_KINDS

# A key of the scenario, and the folder for its files.
FOLDERS = {
    "extracts": "register", "disturbances": "disturbances", "control_totals": "control_totals",
    "succession": "succession", "transfers": "transfers", "surveys": "surveys", "wood_products": "wood_products",
    "protocols": "replies",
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
        """An archive becomes a folder of its name, so that one form in it can be replaced or taken out."""
        name, data = "/".join(steps_of(upload.filename or "")), upload.read()
        members = members_of(name, data) if name.lower().endswith(".zip") else [Member(name, data)]
        of_program = listed_among(members)
        for member in (own for own in members if own.name not in of_program or suffixes != TABLE_SUFFIXES):
            *steps, file = steps_of(member.name)
            if file.startswith((".", "~$")):
                continue
            if PurePosixPath(file).suffix.lower() not in suffixes:
                self.refused.append(file)
                continue
            steps = [re.sub(r"(?i)\.zip$", "", own) for own in steps]
            self._put("/".join(safe_name(own, _MOST_LETTERS) for own in (*steps, file)), member.data, folder)

    def _put(self, name: str, data: bytes, folder: str) -> None:
        places = (inside(self.folder, f"{folder}/{f'({at})/' * (at > 1)}{name}") for at in itertools.count(1))
        path = next(own for own in places if not own.exists() or own.read_bytes() == data)
        if not path.exists():
            draft = inside(self.folder, ".upload")
            draft.write_bytes(data)
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.replace(path)
            if (first := inside(self.folder, f"{folder}/{name}")) != path:
                self.twins[path] = first
        self.saved.append(path)

    def replace_corrected(self, audit: Audit) -> None:
        """A file with the name, the territories and the years of an earlier one is its correction."""
        held, by_name = held_by_file(audit), defaultdict(list)
        for path in held.keys() - self.twins.keys():
            by_name[plain_name(path)].append(path)
        for new, first in self.twins.items():
            earlier = sorted(by_name[plain_name(first)])
            if old := next((own for own in earlier if correct_one_another(audit, held, own, new)), None):
                self.set_aside(old)
                new.replace(old)
                self.replaced.append(self.workspace.name_of(old))

    def name_in(self, scenario: ScenarioText, key: str, entry: str, files: list[Path]) -> None:
        """Adds `entry`, unless the scenario takes in all of the files as it is."""
        patterns = [own["path"] for own in scenario.sources(key)]
        if not all(any(is_named(self.folder, own, file) for own in patterns) for file in files):
            scenario.append([key], entry)

    def unname(self, scenario: ScenarioText, file: Path) -> list[str]:
        """Removes the entries that would name nothing without the file. Those with settings stay as comments."""
        settings = []
        for key in (*SOURCE_KINDS, "protocols"):
            for at, own in reversed(list(enumerate(scenario.sources(key)))):
                pattern = own["path"]
                if is_named(self.folder, pattern, file) and tables_named(self.folder, pattern) == [file]:
                    scenario.remove([key], at)
                    if len(own) > 1:
                        scenario.keep_as_comment(key, own)
                        settings += [f"{name}: {value}" for name, value in own.items() if name != "path"]
        if not scenario.items(["extracts"]):
            scenario.append(["extracts"], FOLDERS["extracts"])
        return settings


def is_named(folder: Path, pattern: str, file: Path) -> bool:
    return resolve(folder, pattern) == file or (
        (resolve(folder, pattern).is_dir() or glob.has_magic(pattern)) and would_find(folder, pattern, file)
    )
