"""Problems that the user can mend, each with its place, cause and remedy."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from inventory.messages import Translator, said

MOST_PROBLEMS_SHOWN = 200


@dataclass(frozen=True)
class Problem:
    place: str
    cause: str
    remedy: str

    def __str__(self) -> str:
        return self._in_words(Translator())

    def _in_words(self, text: Translator) -> str:
        return f"{text.worded(self.place)}: {text.worded(self.cause)}. {text.worded(self.remedy)}"


class InputError(Exception):
    """Bad input or usage. `problems` lists everything that was found."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(in_words(self.problems, Translator()))


def in_words(problems: list[Problem], text: Translator) -> str:
    lines = [problem._in_words(text) for problem in problems[:MOST_PROBLEMS_SHOWN]]
    if len(problems) > len(lines):
        lines.append(text.worded(said("refusals.and_more_problems", count=len(problems) - len(lines))))
    return "\n".join(lines)


def refusal(place: object, cause: str, remedy: str) -> InputError:
    return InputError(Problem(_as_text(place), cause, remedy))


def _as_text(place: object) -> str:
    return place if isinstance(place, str) else str(place)


class Problems(list[Problem]):
    """Gathers problems, so that one run reports all of them."""

    def add(self, place: object, cause: str, remedy: str) -> None:
        self.append(Problem(_as_text(place), cause, remedy))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        if self:
            raise InputError(*self)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold()[:100], by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A remedy that names the nearest choice, or else lists the choices."""
    choices = list(known)
    match = nearest(word, choices)
    return (
        said("refusals.did_you_mean", match=match)
        if match
        else said("refusals.use_one", listed=", ".join(choices[:40]))
    )
