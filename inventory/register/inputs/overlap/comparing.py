"""Sets the figures of two groups of tables against each other, at the finest level that both have."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.register import rounding
from inventory.register.inputs.overlap.register_tables import Piece
from inventory.register.inputs.overlap.scopes import Labels, Path
from inventory.register.reading import MEASURES


class Detail(NamedTuple):
    """Of two cuts of the same land, the one with the greater detail is counted. The earlier fields weigh more."""

    has_ages: bool
    has_species: bool
    states_age_groups: bool
    has_labels: bool
    has_no_merged_ages: bool
    division_facets: int


def detail_of(pieces: list[Piece]) -> Detail:
    scopes = [piece.scope for piece in pieces]
    return Detail(
        has_ages=any(scope.ages != () for scope in scopes),
        has_species=all(len(scope.species) > 1 for scope in scopes),
        states_age_groups=all(scope.ages is not None for scope in scopes),
        has_labels=any(scope.labels != Labels() for scope in scopes),
        has_no_merged_ages=all(scope.ages is None or len(scope.ages) != 1 for scope in scopes),
        division_facets=max(len(scope.division) for scope in scopes),
    )


class Comparison:
    """The cells that both sides have, by species and ages alone. `figures` and `halves` are side × cell × measure.

    `pieces` has those of each side that are in such cells.
    """

    def __init__(self, one: list[Piece], other: list[Piece]) -> None:
        species_steps, age_steps = _shared_steps(one + other)
        sides: list[dict[Path, list[Piece]]] = [defaultdict(list), defaultdict(list)]
        for cells, pieces in zip(sides, (one, other), strict=True):
            for piece in pieces:
                group = piece.scope.species[:1]
                species = piece.scope.species[: species_steps[group]]
                ages = piece.scope.ages or ()
                cells[species, ages[: min(age_steps[group, ()], age_steps[group, ages[:1]])]].append(piece)
        shared = [cell for cell in sides[0] if cell in sides[1]]
        self.cell_count = len(shared)
        self.pieces = [[piece for cell in shared for piece in side[cell]] for side in sides]
        shape = len(sides), len(shared), len(MEASURES)
        self.figures = np.reshape(
            [[sum(p.figures for p in side[cell]) for cell in shared] for side in sides], shape
        )
        self.halves = np.reshape(
            [[sum(p.halves for p in side[cell]) for cell in shared] for side in sides], shape
        )

    @property
    def agreeing_cells(self) -> Array:
        """Flags the cells in which both the area and the stock agree."""
        agrees = rounding.agree(self.figures[0], self.figures[1], self.halves.sum(axis=0))
        return np.asarray(agrees.all(axis=1))

    @property
    def agrees(self) -> bool:
        return self.cell_count > 0 and bool(self.agreeing_cells.all())


def _shared_steps(pieces: list[Piece]) -> tuple[dict[Path, int], dict[tuple[Path, Path], int]]:
    """For each species group, how many steps of its paths all pieces have: of species, and of each family of ages."""
    species_steps: dict[Path, int] = defaultdict(lambda: 2)
    age_steps: dict[tuple[Path, Path], int] = defaultdict(lambda: 2)
    for piece in pieces:
        group, ages = piece.scope.species[:1], piece.scope.ages or ()
        species_steps[group] = min(species_steps[group], len(piece.scope.species))
        age_steps[group, ages[:1]] = min(age_steps[group, ages[:1]], len(ages))
    return species_steps, age_steps
