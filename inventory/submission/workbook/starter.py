"""The blank workbook that a user fills in."""

from inventory.messages import Translator
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, CATEGORIES, NO_AGE, SECTORS, SITE_CLASSES
from inventory.register.files.cells import address, column_letters
from inventory.submission.model import Grid, Workbook

_TERRITORY = ("year", "region", "enterprise")
# The sheets' names and the headings are the entries of starter.yaml.
_SHEETS = {
    "register": (
        "species", "age_group", "area_ha", "stock_m3", "belt", "sector", "age", "site_class", "stocking", "category",
        "managed",
    ),
    "land": ("burnt_ha", "cutover_ha", "land_area_ha", "drained_organic_ha", "survey_year"),
    "fires": ("crown_fire_ha", "surface_fire_ha", "fire_killed_ha"),
    "fellings": ("clearcut_ha", "harvest_m3", "fuelwood_m3", "increment_m3"),
}  # fmt: skip
_NAMES = ("region", "enterprise", "species", "age_group")
_ROWS_WITH_LISTS = 20_000


def starter_workbook(reference: Reference, text: Translator) -> Workbook:
    lists = {
        "region": sorted(map(text.name, reference.regions)),
        "species": [text.name(name) for name in reference.species],
        "age_group": [text.term(name) for name in AGE_GROUPS if name != NO_AGE],
        "belt": BELTS, "sector": SECTORS, "site_class": SITE_CLASSES, "category": CATEGORIES,
        "managed": (text("settings.yes"), text("settings.no")),
    }  # fmt: skip
    choices, ranges = Grid(text("starter.lists"), {column_letters(at): 30 for at in range(len(lists))}), {}
    for at, (name, labels) in enumerate(lists.items()):
        letter = column_letters(at)
        ranges[name] = f"={choices.sheet}!${letter}$1:${letter}${len(labels)}"
        for row, label in enumerate(labels, 1):
            choices.put(f"{letter}{row}", label, "copy")
    return Workbook([*(_sheet(name, ranges, text) for name in _SHEETS), choices])


def _sheet(name: str, ranges: dict[str, str], text: Translator) -> Grid:
    sheet = Grid(text(f"starter.{name}"), {}, freeze="A2")
    for at, column in enumerate((*_TERRITORY, *_SHEETS[name])):
        heading = text(f"starter.{column}")
        sheet.put(address(0, at), heading, "entry_heading")
        sheet.widths[column_letters(at)] = 28 if column in _NAMES else max(13, len(heading) + 4)
        if column in ranges:
            sheet.choices[f"{address(1, at)}:{address(_ROWS_WITH_LISTS, at)}"] = ranges[column]
    return sheet
