"""Reduces a label to a key that ignores case, punctuation, alphabet and the style of transliteration."""

import re
import unicodedata
from functools import lru_cache

_LATIN_TWINS, _CYRILLIC_TWINS = "aceopxyABCEHKMOPTXYkë", "асеорхуАВСЕНКМОРТХУкё"
TO_CYRILLIC = str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS)
TO_LATIN = str.maketrans(_CYRILLIC_TWINS, _LATIN_TWINS)
_TRANSLITERATION = str.maketrans(
    dict(zip("абвгдеёзийклмнопрстуфхцыэ", "abvgdeeziiklmnoprstufhcie", strict=True))
    | {"ж": "zh", "ч": "ch", "ш": "sh", "щ": "sh", "ю": "iu", "я": "ia", "ь": "", "ъ": ""}
    | {"č": "ch", "š": "sh", "ž": "zh", "ë": "e", "y": "i", "j": "i", "x": "h"}
)
# Styles of writing щ, х, ц, е and ё in Latin letters. The unit "kha" must not become "ha".
_VARIANTS = [
    (re.compile(pattern), common)
    for pattern, common in (
        ("shch|shh|sch", "sh"),
        (r"(?<![a-z])kh(?!a(?![a-z]))|(?<=[a-z])kh", "h"),
        ("t[sz]", "c"),
        ("ie|(?:(?<=ch)|(?<=kl)|(?<=er))io", "e"),
    )
]
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_LINE_HYPHEN = re.compile(r"(?<=[^\W\d])-[ \t]*[\r\n]+\s*(?=[a-zа-яё])")
_CONTROL = re.compile("[\x00-\x1f\x7f]")
_DOUBLED_I = re.compile(r"(?<=[^\W_i])i+|i+(?=[^\W_i])")  # within a word, so that class II is not class I
_CYRILLIC, _LATIN = re.compile("[а-яёА-ЯЁ]"), re.compile("[a-zA-Zë]")
_WORD = re.compile(r"[^\W_]+")


@lru_cache(maxsize=1 << 16)
def tidy(text: str) -> str:
    """The text as a person reads it: one line, single spaces, words whole."""
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text)).replace("_x000D_", "")
    return " ".join(_CONTROL.sub(" ", _LINE_HYPHEN.sub("", text)).split())


def one_alphabet(text: str) -> str:
    """Mend words in which letters of one alphabet stand in for their twins in the other."""
    return _WORD.sub(_mend_word, text) if _has_both_alphabets(text) else text


def _has_both_alphabets(text: str) -> bool:
    return bool(_LATIN.search(text) and _CYRILLIC.search(text))


def _mend_word(match: re.Match[str]) -> str:
    word = match.group()
    if not _has_both_alphabets(word):
        return word
    as_cyrillic = word.translate(TO_CYRILLIC)
    return word.translate(TO_LATIN) if re.search("[a-zA-Z]", as_cyrillic) else as_cyrillic


@lru_cache(maxsize=1 << 16)
def words(text: str) -> tuple[str, ...]:
    """The label's words in a Latin form that the common transliterations share."""
    text = one_alphabet(unicodedata.normalize("NFKC", tidy(text))).casefold()
    text = re.sub("['’ʹ`]", "", text).translate(_TRANSLITERATION)
    for variant, common in _VARIANTS:
        text = variant.sub(common, _DOUBLED_I.sub("i", text))
    return tuple(_WORD.findall(text))


def key(text: str) -> str:
    return "".join(words(text))


@lru_cache(maxsize=1 << 16)
def keys(text: str) -> tuple[str, ...]:
    """Keys to try in turn: a word typed wholly in twins ("COCHA") belongs to either alphabet."""
    return key(text), key(text.translate(TO_CYRILLIC)), key(text.translate(TO_LATIN))
