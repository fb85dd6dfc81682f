import numpy as np
import pytest

from inventory.register.inputs.overlap.subset_sums import choices_that_add_up


@pytest.mark.parametrize(
    ("count", "chosen"),
    [(8, [0, 3, 7]), (30, [4, 5, 6, 7]), (30, [2, 19]), (30, [*range(11), *range(12, 30)])],
)
def test_the_parts_of_a_whole_are_found(count, chosen):
    # No two choices of powers of two have one sum.
    parts = 2.0 ** np.random.default_rng(1).permutation(count)
    assert choices_that_add_up(parts[chosen].sum(), parts, slack=0.1) == [chosen]


def test_one_part_is_no_sum():
    assert choices_that_add_up(4, np.array([4.0, 9.0]), slack=0.1) == []
