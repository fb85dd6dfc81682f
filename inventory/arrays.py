"""Array helpers that every stage shares."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse

Array = NDArray[Any]
Sparse = Any

Z_95 = 1.959963984540054
_DENSE_LIMIT = 1 << 24


def ratio(numerator: Any, denominator: Any, otherwise: float = 0.0) -> Array:
    """numerator / denominator, and `otherwise` where the denominator is zero."""
    top, bottom = np.broadcast_arrays(np.asarray(numerator, float), np.asarray(denominator, float))
    result: Array = np.divide(top, bottom, out=np.full(top.shape, otherwise, float), where=bottom != 0)
    return result


def sum_by(codes: Array, values: Any, size: int) -> Array:
    return np.bincount(codes, weights=values, minlength=size).astype(float, copy=False)


def selection(rows: Array, columns: Array, shape: tuple[int, int], weights: Any = None) -> Any:
    """A sparse matrix with `weights`, or ones, at the given places."""
    data = np.ones(len(rows)) if weights is None else weights
    return sparse.csr_array((data, (rows.astype(np.int32), columns.astype(np.int32))), shape=shape)


def scale_rows(matrix: Any, factors: Any) -> Any:
    matrix.sum_duplicates()  # the result shares its indices, which SciPy would later sort in place
    data = matrix.data * (np.repeat(factors, np.diff(matrix.indptr)) if np.ndim(factors) else factors)
    return sparse.csr_array((data, matrix.indices, matrix.indptr), shape=matrix.shape)


def connected(count: int, pairs: list[tuple[int, int]]) -> Array:
    """Numbers the groups that `pairs` join."""
    if not pairs:
        return np.arange(count)
    from scipy.sparse.csgraph import connected_components  # slow to import

    ones, others = np.transpose(pairs)
    numbers: Array = connected_components(selection(ones, others, (count, count)), directed=False)[1]
    return numbers


def codes_of(column: Any) -> Array:
    """Category codes of a column; -1 where it is empty."""
    codes: Array = column.array.codes
    return codes


def distinct(columns: Sequence[Array]) -> tuple[Array, Array]:
    """Number the distinct rows of `columns`.

    Returns each row's number, and for each number the position of one row that has it. Numbers follow
    the sort order of the columns. Integer codes are packed and counted, which is much faster than sorting.
    """
    length = len(columns[0])
    packed, size = np.zeros(length, np.int64), 1
    for column in columns:
        codes, count = _small_integers(column)
        if count == 1:
            continue
        if size * count > 1 << 62:
            packed, size = _renumber(packed, size)
        packed *= count
        packed += codes
        size *= count
    packed, size = _renumber(packed, size)
    example = np.empty(size, np.intp)
    example[packed[::-1]] = np.arange(length - 1, -1, -1)
    return packed, example


def _small_integers(column: Array) -> tuple[Array, int]:
    if not len(column):
        return column, 1
    if column.dtype.kind in "iub":
        low, high = int(column.min()), int(column.max())
        if high - low < _DENSE_LIMIT:
            return (column.astype(np.int32) - low if low else column), high - low + 1
    codes, values = pd.factorize(column, sort=True, use_na_sentinel=False)
    return codes, len(values)


def _renumber(packed: Array, size: int) -> tuple[Array, int]:
    if size > max(_DENSE_LIMIT // 16, 4 * len(packed)):
        codes, values = pd.factorize(packed, sort=True)
        return codes, len(values)
    used = np.zeros(size, bool)
    used[packed] = True
    present = np.flatnonzero(used)
    if len(present) == size:
        return packed, size
    numbers = np.empty(size, np.intp)
    numbers[present] = np.arange(len(present))
    return numbers[packed], len(present)
