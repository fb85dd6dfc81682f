"""`inventory init`."""

import itertools
from pathlib import Path

from inventory.commands.options import PathLike
from inventory.errors import refusal, suggestion
from inventory.folder.publishing import publishing
from inventory.messages import LANGUAGES, said
from inventory.paths import TEMPLATES
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, CATEGORIES, NO_AGE, SECTORS, SITE_CLASSES
from inventory.register.files.cells import address, column_letters
from inventory.submission.model import Grid, Workbook

_HEADINGS = {
    "year": "Год", "region": "Регион", "enterprise": "Лесничество", "species": "Порода", "age_group": "Группа возраста",
    "area_ha": "Площадь, га", "stock_m3": "Запас, м3", "belt": "Пояс", "sector": "Сектор", "age": "Возраст",
    "site_class": "Бонитет", "stocking": "Полнота", "category": "Категория", "managed": "Управляемые",
}  # fmt: skip
_ROWS_WITH_LISTS = 20_000


def init(folder: PathLike = ".", *, lang: str = "en") -> list[Path]:
    """Write a starter scenario and a blank workbook with drop-down lists. Returns their paths."""
    from inventory.render.excel import write_workbook

    if lang not in LANGUAGES:
        raise refusal("--lang", said("commands.there_no_language", lang=lang), suggestion(lang, LANGUAGES))
    paths = [Path(folder) / name for name in ("scenario.yaml", "register.xlsx")]
    for path in filter(Path.exists, paths):
        raise refusal(path, said("commands.file_already_there"), said("commands.choose_another_folder"))
    reference = Reference()
    text = reference.translator(lang)
    lists = {
        "region": sorted(map(text.name, reference.regions)),
        "species": [text.name(name) for name in reference.species],
        "age_group": [text.term(name) for name in AGE_GROUPS if name != NO_AGE],
        "belt": BELTS, "sector": SECTORS, "site_class": SITE_CLASSES, "category": CATEGORIES,
        "managed": ("да", "нет") if lang == "ru" else ("yes", "no"),
    }  # fmt: skip
    sheet = Grid(
        "Register",
        {
            column_letters(at): 28 if name in ("region", "enterprise", "species", "age_group") else 13
            for at, name in enumerate(_HEADINGS)
        },
        freeze="A2",
    )
    choices = Grid("Lists", {column_letters(at): 30 for at in range(len(lists))})
    places = itertools.count()
    for at, (name, russian) in enumerate(_HEADINGS.items()):
        sheet.put(address(0, at), russian if lang == "ru" else name, "entry_heading")
        if name in lists:
            letter = column_letters(next(places))
            for row, label in enumerate(lists[name], 1):
                choices.put(f"{letter}{row}", label, "copy")
            sheet.choices[f"{address(1, at)}:{address(_ROWS_WITH_LISTS, at)}"] = (
                f"=Lists!${letter}$1:${letter}${len(lists[name])}"
            )
    with publishing(Path(folder), None) as staging:
        staging.path(paths[0].name).write_bytes(
            (TEMPLATES / "scenario.yaml").read_bytes().replace(b"language: en", f"language: {lang}".encode())
        )
        write_workbook(Workbook([sheet, choices]), staging.path(paths[1].name), text)
    return paths
