"""Knows the program's own files one by one: by the manifests that list them, or else by their content."""

import contextlib
import hashlib
import io
import json
import os
import zipfile
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from inventory.messages import catalogue
from inventory.register.files.archives import Member
from inventory.register.files.cells import Sheet, filled, is_blank, text_of
from inventory.register.files.markup import xml_tree

MANIFEST = "manifest.json"
SUPERSEDED = "superseded"
STORED_STRATA = PurePosixPath("inputs/strata.parquet")
# Where a command prepares its files, and where it lists the moves that put them in place.
WORK = ".unfinished"
JOURNAL = f"{WORK}/moves.json"
_RESULT_COLUMNS = ["level", "district", "region", "enterprise", "year", "quantity"]
_FIRST_SHEETS = (
    "tables.sheet_audit",
    "tables.sheet_numbers",
    "tables.contents",
    "tables.sheet_copies",
    "protocol.sheet",
)
_OWN_TEXTS = (
    "tables.title_audit", "tables.title_numbers", "tables.working_about", "fra.about", "diff.about", "compare.about",
    "crt.about", "tables.title_copies", "protocol.title",
)  # fmt: skip
_WORKING_TITLES = ("strata", "species", "age_group", "enterprise", "region")
_TELLING_LETTERS = 60
MARKING_PREFIX = "inventory.original_"
_PROPERTIES, _DIRECTORY_BYTES = "docProps/custom.xml", 1 << 18


def checksum(path: Path) -> str:
    """The SHA-256 of a file, in hexadecimal."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def listed_in(manifest: Path) -> dict[str, str] | None:
    """Each file of a manifest with its checksum; None unless the program wrote it. No name leads out of its folder."""
    try:
        return _outputs(manifest.read_bytes())
    except (OSError, ValueError):
        return None


def _outputs(manifest: bytes) -> dict[str, str] | None:
    try:
        content = json.loads(manifest)
        outputs: dict[str, str] = content["outputs"]
        int(content["format_version"])
        return {name: digest for name, digest in outputs.items() if stays_inside(name)}
    except (ValueError, KeyError, TypeError, AttributeError):
        return None


def stays_inside(name: str) -> bool:
    """Whether a relative name cannot lead out of its folder."""
    return not Path(name).anchor and ".." not in Path(name).parts


@dataclass(frozen=True)
class Listing:
    """The manifest that lists a file, and the checksum that it gives. That is empty if it need not be checked."""

    manifest: Path
    digest: str

    def is_edited(self, path: Path) -> bool:
        """Whether the file has changed since it was listed. One that cannot be read counts as unchanged."""
        if not self.digest:
            return False
        try:
            return checksum(path) != self.digest
        except OSError:
            return False


class OwnFiles:
    """The manifests of a file's folder and of the folders above it. Each folder is looked into once."""

    def __init__(self) -> None:
        self._by_folder: dict[str, dict[str, Listing]] = {}

    def listing(self, path: Path) -> Listing | None:
        """How a file is listed; None unless the program wrote it."""
        name = os.path.normcase(os.path.abspath(path))  # noqa: PTH100 - links are not followed
        return self._listed(os.path.dirname(name)).get(name)  # noqa: PTH120

    def _listed(self, name: str) -> dict[str, Listing]:
        """The files that the folder `name` and those above it list, by their full names."""
        if name not in self._by_folder:
            folder = Path(name)
            above = self._listed(str(folder.parent)) if folder.parent != folder else {}
            here = {os.path.normcase(folder / file): listing for file, listing in _listings(folder).items()}
            self._by_folder[name] = above | here if here else above
        return self._by_folder[name]


def _listings(folder: Path) -> dict[str, Listing]:
    found: dict[str, Listing] = {}
    # While files are being swapped, the manifest is away, and the journal knows them.
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        for move in json.loads((folder / JOURNAL).read_bytes()):
            found |= dict.fromkeys((move["source"], move["target"]), Listing(folder / JOURNAL, ""))
    with contextlib.suppress(OSError):
        for name in sorted(os.listdir(folder)):  # noqa: PTH208 - a folder may hold thousands of forms
            if name.endswith(MANIFEST) and (files := listed_in(folder / name)) is not None:
                found[name] = Listing(folder / name, "")
                found |= {file: Listing(folder / name, digest) for file, digest in files.items()}
    return found


def is_superseded(path: Path) -> bool:
    """Whether a file lies where the first release put what it replaced, with no list of it."""
    return SUPERSEDED in path.parts and any(map(_is_unlisted_store, path.parents))


def _is_unlisted_store(folder: Path) -> bool:
    """Whether this is a folder such as superseded/1, in an output folder, with no manifest in it."""
    if not folder.name.isdigit() or folder.parent.name != SUPERSEDED:
        return False
    if any(folder.glob(f"{SUPERSEDED}.{MANIFEST}")):
        return False
    return any(listed_in(manifest) is not None for manifest in folder.parent.parent.glob(f"*{MANIFEST}"))


def holds_own_output(sheets: list[Sheet]) -> bool:
    """Whether these are results or a marked copy, under whatever name and wherever they were taken."""
    first = sheets[0]
    headings = first.rows[0] if first.rows else []
    has_columns_of_results = " ".join(_RESULT_COLUMNS) in " ".join(map(str, headings[:8]))
    if has_columns_of_results:
        return "value" in headings or "difference" in headings
    _english, russian, *_former = in_all_languages("tables.covered_share")
    return russian in headings or _is_working_sheet(first) or _opens_own_workbook(first)


def _opens_own_workbook(sheet: Sheet) -> bool:
    """Whether a sheet has the name and one of the texts of the first sheet of a workbook that the program writes."""
    if sheet.name != "Index" and not any(sheet.name in in_all_languages(key) for key in _FIRST_SHEETS):
        return False
    openings = tuple(
        text.split("{")[0][:_TELLING_LETTERS] for key in _OWN_TEXTS for text in in_all_languages(key)
    )
    return any(isinstance(cell, str) and cell.startswith(openings) for row in sheet.rows for cell in row[:3])


def _is_working_sheet(sheet: Sheet) -> bool:
    """One sheet of the working workbook, saved by itself. It has its title, a blank third row, and then headings."""
    titles = [title for key in _WORKING_TITLES for title in in_all_languages(f"tables.title_{key}")]
    return len(sheet.rows) > 3 and sheet.cell(0, 0) in titles and not filled(sheet.rows[2])


def has_lost_manifest(path: Path) -> bool:
    """For a file that no manifest lists: whether it shows its folder to be that of a run."""
    return path.parts[-2:] == STORED_STRATA.parts


def originals_of(sheets: list[Sheet]) -> list[str]:
    """The names of the files that a marked or a coloured copy was made from."""
    names = in_all_languages("tables.sheet_copies") + in_all_languages("tables.sheet_numbers")
    copies = {sheet.name for sheet in sheets}
    rows = [row for sheet in sheets if sheet.name in names for row in sheet.rows if len(row) > 1]
    return sorted({PurePosixPath(str(row[1])).name for row in rows if row[0] in copies and row[1]})


class Marking(NamedTuple):
    """What a workbook that the audit marked in place remembers of its original."""

    name: str
    checksum: str
    fingerprint: str


def fingerprint(sheets: list[Sheet]) -> str:
    """A checksum of the values alone, which stay the same when a workbook is marked, or opened and saved."""
    cells = [
        (sheet.name, row, column, text_of(cell))
        for sheet in sheets
        for row, cells_of_row in enumerate(sheet.rows)
        for column, cell in enumerate(cells_of_row)
        if not is_blank(cell)
    ]
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()


def marking_of(data: bytes) -> Marking | None:
    """What a workbook remembers of its original; None unless the audit marked it in place."""
    if _PROPERTIES.encode() not in data[-_DIRECTORY_BYTES:]:
        return None
    with contextlib.suppress(Exception), zipfile.ZipFile(io.BytesIO(data)) as archive:
        with archive.open(_PROPERTIES) as part:
            properties = xml_tree(part.read(_DIRECTORY_BYTES))
        stored = {element.get("name"): "".join(element.itertext()) for element in properties}
        return Marking(*(stored[f"{MARKING_PREFIX}{name}"] for name in Marking._fields))
    return None


def listed_among(members: list[Member]) -> set[str]:
    """The files of an archive that a manifest in it lists, and that are unchanged."""
    contents = dict(members)
    found = set()
    for manifest in members:
        files = _outputs(manifest.data) if manifest.name.endswith(MANIFEST) else None
        if files is None:
            continue
        found.add(manifest.name)
        folder = manifest.name.rpartition("/")[0]
        for file, digest in files.items():
            name = f"{folder}/{file}"
            if hashlib.sha256(contents.get(name, b"")).hexdigest() == digest:
                found.add(name)
    return found


def in_all_languages(key: str) -> list[str]:
    """The texts of a key of the translations. Those of a table include what earlier releases wrote."""
    part, name = key.split(".", 1)
    former = catalogue("former").get(name, []) if part == "tables" else []
    return [*catalogue(part)[name], *former]
