"""As much of a web page's styles as says whether a text is hidden, raised or struck out."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

Properties = dict[str, str]

_WANTED = (
    "display", "visibility", "opacity", "font-size", "vertical-align", "text-decoration", "text-decoration-line",
    "mso-number-format",
)  # fmt: skip
_STYLE_START, _STYLE_END = re.compile(r"<style\b[^<>]*>", re.I), re.compile(r"</style", re.I)
_COMMENT = re.compile(r"/\*.*?(?:\*/|$)|<!--|-->", re.DOTALL)
_DECLARATION = re.compile(r"""(?<![\w-])([\w-]+)\s*:((?:\\.|"[^"]*"|'[^']*'|[^;])*)""")
_SIMPLE_SELECTOR = re.compile(r"([\w-]*|\*)((?:[.#][\w-]+)*)")
_ON_ANY_SCREEN = re.compile(r"@media\s+(?:only\s+)?(?:screen|all)", re.I)


@dataclass(frozen=True)
class _Rule:
    """`selector` has what an element and its ancestors must be named, outermost first. See `names_of`."""

    selector: tuple[frozenset[str], ...]
    properties: Properties
    weight: tuple[int, ...]

    def applies_to(self, names: frozenset[str], ancestors: Sequence[frozenset[str]]) -> bool:
        if not self.selector[-1] <= names:
            return False
        remaining = iter(ancestors)
        return all(any(wanted <= ancestor for ancestor in remaining) for wanted in self.selector[:-1])


class StyleSheet:
    """The rules of a page's <style> elements that select by tag, class, id and ancestors. No file is fetched."""

    def __init__(self, page: str) -> None:
        self._rules: dict[str, list[_Rule]] = defaultdict(list)  # by one of the names that they ask for
        for order, (selectors, declarations) in enumerate(_blocks(_styles_for_screen(page))):
            properties = _properties(declarations)
            if not properties:
                continue
            for selector in filter(None, map(_selector, selectors.split(","))):
                rule = _Rule(selector, properties, (*_specificity(selector), order))
                self._rules[min(selector[-1])].append(rule)

    def properties(
        self, names: frozenset[str], ancestors: Sequence[frozenset[str]], inline: str
    ) -> Properties:
        """The properties of an element whose attribute `style` is `inline`. None of them is inherited."""
        if not self._rules:
            return _properties(inline) if inline else {}
        rules = [rule for name in names for rule in self._rules.get(name, ())]
        properties: Properties = {}
        for rule in sorted(rules, key=lambda rule: rule.weight):
            if rule.applies_to(names, ancestors):
                properties |= rule.properties
        return properties | _properties(inline) if inline else properties


def names_of(tag: str, attributes: Mapping[str, str]) -> frozenset[str]:
    """All that a selector may call an element, such as {"td", ".total", "#b2"}."""
    if not attributes:
        return frozenset((tag,))
    names = [tag, *(f".{name}" for name in attributes.get("class", "").split())]
    if "id" in attributes:
        names.append(f"#{attributes['id']}")
    return frozenset(names)


def unescaped(value: str) -> str:
    """A property's value without its quotation marks and escapes."""
    with_letters = re.sub(r"\\([0-9a-f]{4})", lambda escape: chr(int(escape[1], 16)), value.strip("\"'"))
    return re.sub(r"\\(.)", r"\1", with_letters)


def _styles_for_screen(page: str) -> str:
    styles, at = [], 0
    while (start := _STYLE_START.search(page, at)) and (end := _STYLE_END.search(page, start.end())):
        if not re.search(r"""media\s*=\s*["']?print""", start[0], re.I):
            styles.append(page[start.end() : end.start()])
        at = end.end()
    return _COMMENT.sub(" ", "\n".join(styles))


def _blocks(styles: str) -> list[tuple[str, str]]:
    """The selectors and the declarations of each rule, except those for print or for some screens only."""
    blocks, open_heads, start = [], [], 0
    for brace in re.finditer("[{}]", styles):
        text, start = styles[start : brace.start()], brace.end()
        if brace[0] == "{":
            open_heads.append(text.rpartition(";")[2].strip())
        elif open_heads:
            selectors = open_heads.pop()
            if all(map(_ON_ANY_SCREEN.fullmatch, open_heads)):
                blocks.append((selectors, text))
    return blocks


def _properties(declarations: str) -> Properties:
    return {
        name: value.replace("!important", "").strip()
        for name, value in _DECLARATION.findall(declarations.lower())
        if name in _WANTED
    }


def _selector(text: str) -> tuple[frozenset[str], ...]:
    """The names that a selector asks for. Empty if it asks for more than names, as `a:hover` does."""
    selector = []
    for part in text.replace(">", " ").split():
        simple = _SIMPLE_SELECTOR.fullmatch(part)
        if not simple or part == "*":
            return ()
        names = {simple[1].lower(), *re.findall(r"[.#][\w-]+", simple[2])}
        selector.append(frozenset(names - {"", "*"}))
    return tuple(selector)


def _specificity(selector: tuple[frozenset[str], ...]) -> tuple[int, int, int]:
    """The counts of ids, of classes and of all names, by which the more exact rule wins."""
    first_signs = [name[0] for names in selector for name in names]
    return first_signs.count("#"), first_signs.count("."), len(first_signs)
