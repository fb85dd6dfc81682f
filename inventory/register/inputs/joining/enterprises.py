"""One name for each enterprise, in every table."""

import re
from collections import defaultdict
from collections.abc import Mapping

from inventory.reference import spelling
from inventory.register.reading import Block, NameOrigin

_QUOTED = re.compile(r"[«\"“„]([^«»\"“”„]+)[»\"”“]")
# Such as ГКУ, КГКУ, ФГБУ and ОГУ, or the same in words.
_LEGAL_FORM = re.compile(
    r"^(?:[коф]?г[кбао]?у|ф?гуп|(?:\w+ ){0,2}государственное (?:\w+ )?учреждение|филиал|то)\b", re.IGNORECASE
)
_KIND_OF_ENTERPRISE = re.compile(
    r"\b(?:лесничество|лесхоз|л-во|лес-во|лесн-во|л-з|лесн|forest enterprise|forestry|lesnichestvo|leskhoz)\b\.?"
)
_ADJECTIVE_ENDING = re.compile(r"(?<=[а-я]{3})(?:ое|ее|ий|ый|ой)\b")
_LIST_NUMBER = re.compile(r"^\s*\d+(?:\.\d+)*(?:[.)]\s*|\s+)(?=[А-ЯЁA-Z«\"])")
_FOOTNOTE_MARK = re.compile(r"\s*[*¹²³⁴⁵]+\)?$|(?<=[а-яёa-z»]) ?\d\)$")
_NEUTER_ADJECTIVE = re.compile(r"(?i)[а-яё]{3}(?:ое|ее)\b")


def has_word_like_a_name(text: str) -> bool:
    """Enterprises are neuter adjectives, as Веслянское is and "Отчет" is not."""
    return bool(_NEUTER_ADJECTIVE.search(text))


def _without_marks(text: str) -> str:
    """Веслянское for "1. Веслянское", "05 Веслянское" and "Веслянское*". In "5 Лесничество" the number is the name."""
    name = _LIST_NUMBER.sub("", text)
    if "(" not in name:
        name = _FOOTNOTE_MARK.sub("", name)
    return name if _KIND_OF_ENTERPRISE.sub("", name.casefold()).strip() else text


def key_of_enterprise(text: str) -> str:
    """The same for ГКУ «Усть-Качкинское лесничество», Усть Качкинский лесхоз and Усть-Качкинское л-во."""
    name = spelling.one_alphabet(_without_marks(text)).casefold().replace("ё", "е").strip()
    if _LEGAL_FORM.match(name):
        quoted = _QUOTED.search(name)
        name = quoted[1] if quoted else _LEGAL_FORM.sub("", name)
    core = re.sub(r"[«»\"“”„‐‑–—-]", " ", _KIND_OF_ENTERPRISE.sub(" ", name))
    return " ".join(_ADJECTIVE_ENDING.sub("", core).split()) or text.casefold()


class Enterprises:
    """Called with any spelling, it returns the first one that it met of that enterprise, or the user's alias."""

    def __init__(self, aliases: Mapping[str, str]) -> None:
        self._aliases = {key_of_enterprise(text): target for text, target in aliases.items()}
        self._first_spelling: dict[str, str] = {}
        self._name_of_text: dict[str, str] = {"": ""}

    def __call__(self, text: str) -> str:
        if text not in self._name_of_text:
            name = self._aliases.get(key_of_enterprise(text), _without_marks(text))
            first = self._first_spelling.setdefault(key_of_enterprise(name), spelling.one_alphabet(name))
            self._name_of_text[text] = first
        return self._name_of_text[text]


def name_unnamed_forms(blocks: list[Block]) -> None:
    """Settle the forms whose enterprise is known only from the name of a sheet or a file."""
    of_region: dict[tuple[int, str], list[Block]] = defaultdict(list)
    for block in blocks:
        if block.is_form and len(block.rows):
            of_region[int(block.columns["year"][0]), block.columns["region"].labels[0]].append(block)
    for forms in of_region.values():
        borrowing = [form for form in forms if form.name_origin in (NameOrigin.SHEET, NameOrigin.FILE)]
        of_whole_region = [form for form in borrowing if form.title_names_whole_region]
        if len(of_whole_region) == 1:  # if several say so, it is only the heading of the blank
            _name(of_whole_region[0], "")
            borrowing.remove(of_whole_region[0])
        namesakes: dict[str, list[Block]] = defaultdict(list)
        for form in borrowing:
            namesakes[_name_of(form)].append(form)
        for name, same in namesakes.items():
            _tell_apart(same, name)
        _name_summaries_after_their_files(forms)


def _name_summaries_after_their_files(forms: list[Block]) -> None:
    """A sheet "Всего" is of the enterprise that its file is named after, unless other sheets name other ones."""
    for summary in forms:
        is_unnamed = summary.name_origin == NameOrigin.SUMMARY and not _name_of(summary)
        if not is_unnamed or not summary.file_label or summary.title_names_whole_region:
            continue
        others = {_name_of(form) for form in forms if form.file == summary.file and form is not summary}
        if others == {summary.file_label} or (not others and has_word_like_a_name(summary.file_label)):
            _name(summary, summary.file_label)


def _tell_apart(forms: list[Block], name: str) -> None:
    """Forms that borrowed one name, or none, are of different enterprises if anything but their parts differs."""
    if len({form.file_label for form in forms}) > 1:  # every file has the same sheet name
        for form in forms:
            _name(form, form.file_label or form.file)
        return
    places = {(form.file_stem, form.sheet) for form in forms}
    divisions = {form.title_division for form in forms}
    if not name and len(places) > 1 and len(divisions) == 1:
        for form in forms:
            _name(form, f"{form.file} {form.sheet}".strip())


def _name_of(form: Block) -> str:
    return str(form.columns["enterprise"].labels[0])


def _name(form: Block, enterprise: str) -> None:
    form.columns["enterprise"].labels[0] = enterprise
