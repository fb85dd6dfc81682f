"""Least squares on the logit or the logarithm of mass ÷ stock, with a bootstrap of the plots."""

import zlib
from collections import Counter
from dataclasses import dataclass

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.factors.fitted import VARIABLES, mass_t_m3, predictors
from inventory.factors.published import schepaschenko2018, shvidenko2023
from inventory.reference import Reference
from inventory.reference.vocabulary import DEAD_WOOD_COMPONENTS, FRACTIONS

PARTS = {"biomass": FRACTIONS, "dead_wood": DEAD_WOOD_COMPONENTS, "usoltsev": (*FRACTIONS, "understorey")}


@dataclass
class Fit:
    form: str
    species: tuple[str, ...]
    group: str
    fraction: str
    draws: Array  # resample × coefficient
    variables: dict[str, Array]
    observed: Array

    @property
    def coefficients(self) -> Array:
        mean: Array = self.draws.mean(axis=0)
        return mean

    def statistics(self) -> dict[str, float]:
        """On the scale of mass ÷ stock. The mean percentage error is the 2018 paper's equation 7."""
        errors = (
            mass_t_m3(self.form, predictors(self.form, self.variables) @ self.coefficients) - self.observed
        )
        variance = float(self.observed.var())
        r2 = 1 - float(np.mean(errors**2)) / variance if variance else float("nan")
        return {
            "n": len(errors),
            "r2": r2,
            "rmse": float(np.sqrt(np.mean(errors**2))),
            "mpe_pct": float(100 * np.mean(errors / self.observed)),
        }

    def curve(self) -> tuple[Array, Array, Array, Array]:
        """Ages, and the fit with its 95% envelope along them, at the plots' median of the other variables."""
        ages = np.linspace(self.variables["age"].min(), self.variables["age"].max(), 80)
        terms = predictors(
            self.form,
            {name: np.full(len(ages), np.median(values)) for name, values in self.variables.items()}
            | {"age": ages},
        )
        lower, upper = np.percentile(mass_t_m3(self.form, terms @ self.draws.T), [2.5, 97.5], axis=1)
        return ages, mass_t_m3(self.form, terms @ self.coefficients), lower, upper


def with_heights(plots: pd.DataFrame, form: str, reference: Reference) -> pd.DataFrame:
    module = shvidenko2023 if form == "dead_wood" else schepaschenko2018
    pairs = list(zip(plots["species"], plots["site_class"], strict=True))
    heights = {pair: module.site_height_m(reference, *pair) if all(pair) else np.nan for pair in set(pairs)}
    return plots.assign(height=[heights[pair] for pair in pairs])


def reasons_left_out(plots: pd.DataFrame, form: str, fraction: str) -> pd.Series:
    """For each plot, the first reason why it cannot serve this fraction's fit; empty if it can."""
    tests = {f"no_{name}": ~(plots[name] > 0) for name in dict.fromkeys(("stock", *VARIABLES[form]))}
    tests |= {"no_mass": plots[fraction].isna(), "zero_mass": plots[fraction] <= 0}
    tests |= {"ratio_too_high": plots[fraction] >= plots["stock"]} if form != "usoltsev" else {}
    return pd.Series(np.select(list(tests.values()), list(tests), ""), plots.index)


def bootstrap(terms: Array, response: Array, weights: Array, corrects: bool) -> Array | None:
    """Coefficients for each row of `weights`, the times that each plot was drawn. None if they are not determined."""
    # The predictors are nearly collinear, so solve in an orthogonal basis.
    basis, triangle = np.linalg.qr(terms)
    if np.linalg.matrix_rank(terms) < terms.shape[1]:
        return None
    normal = (weights @ (basis[:, :, None] * basis[:, None, :]).reshape(len(basis), -1)).reshape(
        len(weights), *triangle.shape
    )
    if np.linalg.eigvalsh(normal)[:, 0].min() < 1e-9:
        return None
    solved = np.linalg.solve(normal, (weights @ (basis * response[:, None]))[..., None])[..., 0]
    draws: Array = np.linalg.solve(triangle, solved.T).T
    if corrects:  # the back-transform of a logarithm is low by exp(s²/2)
        squares = (weights * (response - solved @ basis.T) ** 2).sum(axis=1)
        draws[:, 0] += squares / np.maximum(weights.sum(axis=1) - terms.shape[1], 1) / 2
    return draws


class Fitter:
    """Gathers `fits`, the groups `refused` with their reason and count, and the rows `left_out`."""

    def __init__(self, form: str, resamples: int, seed: int, fewest_plots: int) -> None:
        self.form, self.resamples, self.seed, self.fewest_plots = form, resamples, seed, fewest_plots
        self.fits: list[Fit] = []
        self.refused: list[tuple[tuple[str, ...], str, str, str, int]] = []
        self.left_out: Counter[tuple[str, str]] = Counter()

    def add(self, plots: pd.DataFrame, species: tuple[str, ...], group: str) -> None:
        # All fractions take the same resamples of plots, which keeps the covariance between them.
        generator = np.random.default_rng([self.seed, zlib.crc32(f"{species[0]}|{group}".encode())])
        weights = generator.multinomial(
            len(plots), np.full(len(plots), 1 / len(plots)), self.resamples
        ).astype(float)
        for fraction in PARTS[self.form]:
            reasons = reasons_left_out(plots, self.form, fraction)
            if not group:
                self.left_out.update((fraction, reason) for reason in reasons if reason)
            used = plots[reasons == ""]
            variables = {name: used[name].to_numpy(float) for name in VARIABLES[self.form]}
            observed, draws = (used[fraction] / used["stock"]).to_numpy(), None
            if len(used) >= self.fewest_plots:
                response = np.log(observed if self.form == "usoltsev" else observed / (1 - observed))
                draws = bootstrap(
                    predictors(self.form, variables),
                    response,
                    weights[:, (reasons == "").to_numpy()],
                    self.form == "usoltsev",
                )
            if draws is None:
                reason = "too_few" if len(used) < self.fewest_plots else "not_determined"
                self.refused.append((species, group, fraction, reason, len(used)))
                continue
            fit = Fit(self.form, species, group, fraction, draws, variables, observed)
            # Understorey scatters over orders of magnitude, and a memo item can be done without.
            if fraction == "understorey" and not fit.statistics()["r2"] > 0:
                self.refused.append((species, group, fraction, "no_skill", len(used)))
            else:
                self.fits.append(fit)


def factor_set(fits: list[Fit], group_by: str, source: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The table of a set that a scenario can name, and its bootstrap draws."""
    rows, draws = [], []
    for fit in fits:
        names = [f"a{at}" for at in range(fit.draws.shape[1])]
        ranges = {
            f"{name}_{end}": float(own)
            for name, values in fit.variables.items()
            for end, own in (("min", values.min()), ("max", values.max()))
        }
        for species in fit.species:
            key = {"species": species, "group": fit.group, "fraction": fit.fraction}
            rows.append(
                {
                    "form": fit.form,
                    "group_by": group_by,
                    **key,
                    **dict(zip(names, fit.coefficients, strict=True)),
                    **ranges,
                    **fit.statistics(),
                    "source": source,
                }
            )
            draws.append(pd.DataFrame(fit.draws.astype(np.float32), columns=names).assign(**key))
    return pd.DataFrame(rows), pd.concat(draws, ignore_index=True)
