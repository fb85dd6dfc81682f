"""Factor sets fitted to plots, with the covariance of their bootstrap."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Z_95, Array, codes_of, distinct
from inventory.errors import refusal, suggestion
from inventory.factors.interface import Context, FactorError, Factors, held, logistic, symmetric
from inventory.factors.published import schepaschenko2018, shvidenko2023
from inventory.messages import said
from inventory.reference.vocabulary import DEAD_WOOD_COMPONENTS, FRACTIONS
from inventory.register.given.declared import COEFFICIENTS

FORMS = {"biomass": 6, "dead_wood": 4, "usoltsev": 4}  # the count of coefficients
VARIABLES = {
    "biomass": ("age", "height", "stocking"),
    "dead_wood": ("age", "height"),
    "usoltsev": ("age", "stock"),
}


def predictors(form: str, variables: dict[str, Array]) -> Array:
    if form == "biomass":
        return schepaschenko2018.predictors(variables["age"], variables["height"], variables["stocking"])
    if form == "dead_wood":
        return shvidenko2023.predictors(variables["age"], variables["height"])
    log_age = np.log(variables["age"])
    return np.stack([np.ones_like(log_age), log_age, log_age**2, np.log(variables["stock"])], axis=-1)


def mass_t_m3(form: str, linear: Array) -> Array:
    """The Usoltsev form is fitted on the logarithm of mass ÷ stock, and the others on its logit."""
    return np.exp(linear) if form == "usoltsev" else logistic(linear)


def _variables(form: str, keys: pd.DataFrame, context: Context) -> dict[str, Array]:
    variables = {
        "age": keys["age"].to_numpy(),
        "stocking": keys["stocking"].to_numpy(),
        "stock": keys["m3_ha"].to_numpy(),
    }
    if "height" in VARIABLES[form]:
        module = schepaschenko2018 if form == "biomass" else shvidenko2023
        variables["height"] = module.site_heights_m(keys, context.reference)
    return variables


def _fit_for(
    table: pd.DataFrame, stand: "pd.Series", context: Context, needed: tuple[str, ...]
) -> pd.DataFrame:
    """The rows of the stand's own group if that is complete, else those of its species as a whole."""
    group_by = next(filter(None, table["group_by"]), "")
    wanted = context.scenario.methods.fitted_group or (
        stand[group_by] if group_by in ("belt", "sector") else ""
    )
    for group in (wanted, ""):
        rows = table[(table["species"] == stand["species"]) & (table["group"] == group)]
        if len(rows) and set(needed) <= set(rows["fraction"]):
            return rows
    return table.iloc[:0]


def fitted_set(
    pool: str, table: pd.DataFrame, draws: pd.DataFrame, keys: pd.DataFrame, context: Context
) -> Factors:
    form, file = table["form"].iloc[0], table["file"].iloc[0]
    if form not in FORMS or (form == "dead_wood") != (pool == "dead_wood") or table["form"].nunique() > 1:
        raise refusal(
            file,
            said("refusals.set_of_the_form_cannot_give", form=form, pool=pool),
            said("refusals.name_it_under_the_other_method"),
        )
    wanted = context.scenario.methods.fitted_group
    if wanted and (table["group"] != "").any() and wanted not in set(table["group"]):
        raise refusal(
            "methods.fitted_group",
            said("refusals.has_no_group", file=file, wanted=wanted),
            suggestion(wanted, sorted(set(table["group"]) - {""})),
        )
    parts = (*FRACTIONS, "understorey") if pool == "biomass" else DEAD_WOOD_COMPONENTS
    mass = {name: np.full(len(keys), np.nan) for name in parts}
    columns: dict[str, Any] = {"source": np.full(len(keys), "", object), "limited": np.zeros(len(keys), bool)}
    variables = _variables(form, keys, context)
    fraction = context.reference.assumed(
        "carbon_fraction_country" if pool == "biomass" else "carbon_fraction_dead_wood"
    )
    targets = (
        {"roots": "below", "understorey": "understorey"}
        | dict.fromkeys(FRACTIONS[:3], "above")
        | dict.fromkeys(DEAD_WOOD_COMPONENTS, "carbon")
    )
    errors: dict[str, FactorError] = {}
    kind, examples = distinct([codes_of(keys[name]) for name in ("species", "belt", "sector")])
    for number, example in enumerate(examples):
        rows = _fit_for(table, keys.iloc[example], context, FRACTIONS[:1] if pool == "biomass" else ())
        rows, chosen = rows[rows["fraction"].isin(parts)], np.flatnonzero(kind == number)
        if not len(rows):
            continue
        species, group = rows["species"].iloc[0], rows["group"].iloc[0]
        columns["source"][chosen] = f"{rows['source'].iloc[0]} ({file}: {', '.join(map(str, rows['row']))})"
        scores, loadings = _principal_modes(rows, draws, FORMS[form])
        for position, (_, row) in enumerate(rows.iterrows()):
            limits = {
                name: held(variables[name][chosen], row[f"{name}_min"], row[f"{name}_max"])
                for name in VARIABLES[form]
            }
            terms = predictors(form, {name: limit[0] for name, limit in limits.items()})
            value = mass_t_m3(form, terms @ row[list(COEFFICIENTS[: FORMS[form]])].to_numpy(float))
            mass[row["fraction"]][chosen] = value
            if row["fraction"] != "understorey":
                columns["limited"][chosen] |= np.any([limit[1] for limit in limits.values()], axis=0)
            slope = (
                value * (1 if form == "usoltsev" else 1 - value) * (fraction if pool == "dead_wood" else 1)
            )
            for mode, loading in enumerate(loadings[:, position]):
                name = f"{pool}/{group}{mode}"
                error = errors.setdefault(name, symmetric(name, {}))
                error.draws[species] = scores[:, mode] / Z_95
                moves = error.down.setdefault(targets[row["fraction"]], np.zeros(len(keys)))
                moves[chosen] += Z_95 * slope * (terms @ loading)
    columns["carbon_fraction"] = fraction
    if pool == "dead_wood":
        return _with_missing_components(Factors(columns | mass, list(errors.values())), keys, context)
    factors = _with_missing_fractions(Factors(columns | mass, list(errors.values())), keys, context)
    if form == "usoltsev":
        factors.add_fallback(keys["borrowed_m3_ha"].to_numpy(), "borrowed_m3_ha=")
    return factors


def _principal_modes(rows: pd.DataFrame, draws: pd.DataFrame, count: int) -> tuple[Array, Array]:
    """Uncorrelated directions in which a species' coefficients vary together across the bootstrap.

    Returns each draw's score of unit variance (draw × mode), and the loadings (mode × fraction × coefficient).
    """
    own = draws[(draws["species"] == rows["species"].iloc[0]) & (draws["group"] == rows["group"].iloc[0])]
    blocks = [
        own[own["fraction"] == name][list(COEFFICIENTS[:count])].to_numpy(float) for name in rows["fraction"]
    ]
    if len({len(block) for block in blocks}) > 1 or not len(blocks[0]):
        raise refusal(
            rows["file"].iloc[0],
            said("refusals.bootstrap_draws_do_not_match"),
            said("refusals.run_inventory_fit_again"),
        )
    centred = np.hstack(blocks) - np.hstack(blocks).mean(axis=0)
    left, sizes, right = np.linalg.svd(centred, full_matrices=False)
    scale = np.sqrt(len(centred))
    return left * scale, (right * sizes[:, None] / scale).reshape(len(sizes), len(blocks), count)


def _with_missing_fractions(factors: Factors, keys: pd.DataFrame, context: Context) -> Factors:
    """A fraction with too few plots, as roots often have, takes the default method's factor and relative error."""
    has_fit, half_widths = factors["source"] != "", {name: np.zeros(len(keys)) for name in ("above", "below")}
    for name in FRACTIONS:
        gaps = np.isnan(factors[name]) & has_fit
        if gaps.any():
            published = schepaschenko2018.schepaschenko2018(keys[gaps], context)
            pool = "below" if name == "roots" else "above"
            factors.columns[name][gaps] = borrowed = published["below" if name == "roots" else name]
            half_widths[pool][gaps] += borrowed * published.errors[0].up[pool] / published[pool]
            factors.add_fallback(gaps, f"component_not_fitted={name}")
    factors.columns["above"] = factors["stem"] + factors["branches"] + factors["foliage"]
    factors.columns["below"] = factors.columns.pop("roots")
    factors.errors.append(symmetric("biomass", half_widths))
    return factors


def _with_missing_components(factors: Factors, keys: pd.DataFrame, context: Context) -> Factors:
    """A component with no fit, as stumps usually are, takes the published equation."""
    published = shvidenko2023.shvidenko2023(keys, context)
    has_fit, borrowed = factors["source"] != "", np.zeros(len(keys))
    for name in DEAD_WOOD_COMPONENTS:
        gaps = np.isnan(factors[name]) & has_fit
        factors.columns[name][gaps] = published[name][gaps]
        borrowed[gaps] += published[name][gaps]
        factors.add_fallback(gaps, f"component_not_fitted={name}")
    factors.columns["carbon"] = factors["carbon_fraction"] * sum(
        factors[name] for name in DEAD_WOOD_COMPONENTS
    )
    half_width = borrowed * factors["carbon_fraction"] * shvidenko2023.relative_error(context.reference)
    factors.errors.append(symmetric("dead_wood_model", {"carbon": half_width}, is_shared=True))
    return factors
