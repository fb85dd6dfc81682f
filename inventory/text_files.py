"""Decoding of text files as Windows and spreadsheets save them."""

import codecs
import re

from inventory.messages import said

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 1 << 16
_COMMON_RUSSIAN_LETTERS = "оеаинтсрвлкмдпуяыь"
_LETTERS_RAREST_FIRST = "ёъфэщцюшжхйчбзгь№ыяупдмклврстниаео"
_STRANGE_SIGN = re.compile(r"[^\0-\x7fа-яё№«»–—…°\xa0]")


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16, Windows-1251 or CP866. Raises ValueError with the cause."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ValueError(said("files.line_is_not_valid", line=line, encoding=encoding)) from None
    if "\0" in text:
        raise ValueError(said("files.not_text"))
    return text.lstrip("\ufeff")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:_SAMPLE_BYTES]
    if head.count(0) > len(head) // 50:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        sample = data[max(0, error.start - _SAMPLE_BYTES) : error.start + _SAMPLE_BYTES]
        if re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){4}", sample):
            return "utf-8"  # damaged UTF-8 must not pass as a code page
        return max(("cp1251", "cp866"), key=lambda page: _russian_score(sample.decode(page, "replace")))
    return "utf-8"


def _russian_score(text: str) -> int:
    """Letters inside words count; a lone byte, such as a no-break space, says nothing."""
    words = "".join(re.findall("[а-яё]{2,}", text.lower()))
    drawing = len(re.findall("[\u2500-\u259f\u0402-\u040f\u0452-\u045f]", text))
    return sum(words.count(letter) for letter in _COMMON_RUSSIAN_LETTERS) - 2 * drawing


def encoding_of_labels(labels: list[bytes], likely: str | None = None) -> str:
    """UTF-8, Windows-1251 or CP866, for texts as short as a file's name or a species' code."""
    sample = b" ".join(labels)
    # Some words in CP866, such as "тип", happen to be valid UTF-8.
    could_be_cp866 = not re.search(rb"[\x80-\x9f\xb0-\xdf\xf2-\xff]", sample)
    return "utf-8" if not could_be_cp866 and _are_utf8(labels) else code_page_of(sample, likely)


def code_page_of(sample: bytes, likely: str | None = None) -> str:
    """The code page that gives the fewest strange signs; then `likely`; then the one with commoner letters."""

    def fitness(page: str) -> tuple[int, bool, int]:
        text = sample.decode(page, "replace").lower()
        commonness = sum(text.count(letter) * rank for rank, letter in enumerate(_LETTERS_RAREST_FIRST, 1))
        return -len(_STRANGE_SIGN.findall(text)), page == likely, commonness

    return max(("cp866", "cp1251", *([likely] if likely else [])), key=fitness)


def _are_utf8(labels: list[bytes]) -> bool:
    """A field of fixed width may end in the middle of a letter."""
    try:
        texts = [codecs.getincrementaldecoder("utf-8")().decode(label) for label in labels]
    except UnicodeDecodeError:
        return False
    return not all(text.isascii() for text in texts)
