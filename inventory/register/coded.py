"""A column of labels, kept as codes into its distinct values so that each value is looked at once."""

from collections.abc import Callable, Container, Iterable
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array


class Coded(NamedTuple):
    """Row `n` has the label `labels[codes[n]]`: codes [0, 1, 0] and labels ["pine", "fir"] are pine, fir, pine.

    None is a label that is not stated. Labels may repeat or be unused until `compact` is called.
    """

    codes: Array
    labels: list[Any]

    @classmethod
    def of(cls, values: Iterable[Any]) -> "Coded":
        """The column that has these values, one for each row."""
        code_of: dict[Any, int] = {}
        codes = [code_of.setdefault(value, len(code_of)) for value in values]
        return cls(np.array(codes, np.int32), list(code_of))

    @classmethod
    def constant(cls, label: Any, length: int) -> "Coded":
        """A column of `length` rows that all have one label."""
        return cls(np.zeros(length, np.int32), [label])

    def take(self, rows: Any) -> "Coded":
        """The column of some rows, given as positions, flags or a slice."""
        return Coded(self.codes[rows], self.labels)

    def map(self, function: Callable[[Any], Any]) -> "Coded":
        """The column with `function` applied to each label."""
        return Coded(self.codes, [function(label) for label in self.labels])

    def where(self, test: Callable[[Any], Any]) -> Array:
        """For each row, whether its label passes the test."""
        passes = [bool(test(label)) for label in self.labels]
        if not any(passes):
            return np.zeros(len(self.codes), bool)
        if all(passes):
            return np.ones(len(self.codes), bool)
        flags: Array = np.array(passes)[self.codes]
        return flags

    def is_stated(self) -> Array:
        """For each row, whether it has a label."""
        if None not in self.labels:
            return np.ones(len(self.codes), bool)
        return self.where(lambda label: label is not None)

    def is_among(self, labels: Container[Any]) -> Array:
        """For each row, whether its label is one of `labels`."""
        return self.where(labels.__contains__)

    def with_default(self, default: Any) -> "Coded":
        """The column with `default` where no label is stated."""
        return self.map(lambda label: default if label is None else label)

    def floats(self) -> Array:
        """Each row's label as a number, or NaN if it has none."""
        numbers: Array = np.array(self.with_default(np.nan).labels, float)
        return numbers[self.codes]

    def values(self) -> list[Any]:
        """Each row's label."""
        return [self.labels[code] for code in self.codes.tolist()]

    def at(self, index: Any) -> Any:
        """The label of one row."""
        return self.labels[self.codes[index]]

    def used(self) -> list[Any]:
        """The labels that some row has, each once."""
        if len(self.labels) == 1:
            return list(self.labels) if len(self.codes) else []
        counts = np.bincount(self.codes, minlength=len(self.labels)).tolist()
        return list(dict.fromkeys(label for label, count in zip(self.labels, counts, strict=True) if count))

    def compact(self) -> "Coded":
        """The same column, with one code for each distinct label."""
        distinct = Coded.of(self.labels)
        if len(distinct.labels) == len(self.labels):
            return self
        return distinct.take(self.codes)

    def replaced(self, rows: Array, other: "Coded") -> "Coded":
        """The column with the labels of `other` in the rows that are flagged."""
        other_codes = other.codes + len(self.labels)
        return Coded(np.where(rows, other_codes, self.codes), self.labels + other.labels)

    def with_label(self, rows: Array, label: Any) -> "Coded":
        """The column with `label` in the rows that are flagged."""
        new_code = len(self.labels)
        return Coded(np.where(rows, new_code, self.codes), [*self.labels, label])

    def or_else(self, other: "Coded") -> "Coded":
        """The column with the labels of `other` in the rows that have none."""
        if None not in self.labels:
            return self
        return self.replaced(~self.is_stated(), other)

    def pairs(self, other: "Coded") -> "Coded":
        """The column whose labels are tuples of a row's label here and its label in `other`."""
        width = len(other.labels)
        packed, codes = np.unique(self.codes * np.int64(width) + other.codes, return_inverse=True)
        code_pairs = (divmod(number, width) for number in packed.tolist())
        return Coded(codes, [(self.labels[first], other.labels[second]) for first, second in code_pairs])
