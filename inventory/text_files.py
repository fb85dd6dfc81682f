"""Decoding of text files as Windows and spreadsheets save them."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 1 << 16
_COMMON_RUSSIAN_LETTERS = "оеаинтсрвлкмдпуяыь"


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16, Windows-1251 or CP866. Raises ValueError with the cause."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ValueError(f"line {line} is not valid {encoding}, unlike the rest") from None
    if "\0" in text:
        raise ValueError("it is not text")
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
