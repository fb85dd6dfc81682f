"""`inventory fit`."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from inventory.commands import log
from inventory.commands.factors import id_of
from inventory.commands.options import PathLike, language_of
from inventory.errors import refusal, suggestion
from inventory.fitting import densities, equations
from inventory.folder.package import FORMATS, PAGE_FORMATS, chosen_formats, write_document
from inventory.folder.publishing import publishing
from inventory.messages import Translator, said
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.register.inputs.plots import read_discs, read_plots
from inventory.render.csv_file import write_csv
from inventory.submission.report import fit as fit_report

FORMS = (*equations.PARTS, "density")
FEWEST_PLOTS, FEWEST_DISCS = 20, 5
_Counts = dict[tuple[str, str], int]


def fit(
    table: PathLike,
    out: PathLike | None = None,
    *,
    form: str = "biomass",
    species: Sequence[str] = (),
    countries: Sequence[str] = (),
    group_by: str | None = None,
    resamples: int = 1000,
    seed: int = 1,
    min_rows: int | None = None,
    source: str | None = None,
    decimal: str | None = None,
    lang: str | None = None,
    formats: str | Collection[str] = FORMATS,
) -> pd.DataFrame:
    """Fit equations to a table of plots, or densities to a table of discs, and return the factor set.

    An item of `species` such as "grey_alder+black_alder" is fitted as one. With `out`, the set and a report
    are written. The returned table also has each coefficient's 95% interval, as `a0_lower` and `a0_upper`.
    """
    wanted, path, names = chosen_formats(formats), Path(table), Names(Reference())
    lang = language_of(lang) or "en"
    for option, value, known in (
        ("form", form, FORMS),
        ("decimal", decimal or "point", ("point", "comma")),
    ):
        if value not in known:
            raise refusal(f"--{option}", said("commands.not_known", value=value), suggestion(value, known))
    fewest = (FEWEST_DISCS if form == "density" else FEWEST_PLOTS) if min_rows is None else min_rows
    for option, number, lowest, highest in (
        ("resamples", resamples, 100, 100_000),
        ("seed", seed, 0, 2**63),
        ("min-rows", fewest, 2 if form == "density" else 10, 10**9),
    ):
        if not lowest <= number <= highest:
            raise refusal(
                f"--{option}",
                said("commands.out_range_number", number=number),
                said("commands.give_or_more", lowest=lowest, highest=highest),
            )
    rows = (
        read_discs(path, names, decimal).assign(country="")
        if form == "density"
        else read_plots(path, names, group_by, decimal)
    )
    if rows.attrs["unread"]:
        log.warning(Translator(lang)("fit.columns_unused", file=path.name, headings=rows.attrs["unread"]))
    about: dict[str, Any] = {
        "file": path.name,
        "count": len(rows),
        "source": source or f"Fitted to {path.name}",
    }
    about["is_synthetic"] = "synthetic" in f"{path.name} {source}".casefold()
    pools = [
        tuple(id_of(names, "species", name) for name in item.split("+"))
        for item in ([species] if isinstance(species, str) else species)
    ]
    if len({name for pool in pools for name in pool}) < sum(map(len, pools)):
        raise refusal("--species", said("commands.species_is_named_twice"), said("commands.name_each_once"))
    rows, excluded = _selected(rows, pools, [countries] if isinstance(countries, str) else countries)
    text, draws = names.reference.translator(lang), None
    if form == "density":
        result = factor_set = _densities(rows, fewest, excluded, path).assign(source=about["source"])
        document = fit_report.densities_report(result, densities.differences(result), excluded, about, text)
    else:
        fitter = _equations(
            equations.with_heights(rows, form, names.reference),
            pools,
            equations.Fitter(form, resamples, seed, fewest),
            path,
        )
        factor_set, draws = equations.factor_set(fitter.fits, rows.attrs["group_by"], about["source"])
        ends = np.array(
            [np.percentile(own.draws, [2.5, 97.5], axis=0) for own in fitter.fits for _ in own.species]
        )
        result = factor_set.assign(
            **{
                f"a{at}_{end}": ends[:, side, at]
                for at in range(ends.shape[2])
                for side, end in enumerate(("lower", "upper"))
            }
        )
        document = fit_report.equations_report(fitter, excluded, about, text)
    if out is not None:
        with publishing(Path(out), "fit.manifest.json", [path]) as staging:
            write_csv(factor_set, staging.path("densities.csv" if draws is None else "factors.csv"))
            if draws is not None:
                draws.to_parquet(
                    staging.path("factors.draws.parquet"),
                    index=False,
                    compression="zstd",
                    use_dictionary=["species", "group", "fraction"],
                )
            if wanted & set(PAGE_FORMATS):
                write_document(document, "fit", wanted, text, staging)
        for note in staging.messages:
            log.warning(note)
    return result


def _selected(
    rows: pd.DataFrame, pools: list[tuple[str, ...]], countries: Sequence[str]
) -> tuple[pd.DataFrame, _Counts]:
    for country in sorted(set(countries) - set(rows["country"])):
        raise refusal(
            "--country",
            said("commands.no_row", country=country),
            suggestion(country, sorted(set(rows["country"]) - {""})),
        )
    tests = {
        "other_country": ~rows["country"].isin(countries) & bool(countries),
        "unknown_species": rows["species"] == "",
        "other_species": ~rows["species"].isin([name for pool in pools for name in pool]) & bool(pools),
    }
    reasons = np.select(list(tests.values()), list(tests), "")
    if (reasons == "unknown_species").any():
        log.warning(said("commands.rows_have_no_known_species", count=sum(reasons == "unknown_species")))
    return rows[reasons == ""], {("", reason): int((reasons == reason).sum()) for reason in tests}


def _equations(
    plots: pd.DataFrame, pools: list[tuple[str, ...]], fitter: equations.Fitter, path: Path
) -> equations.Fitter:
    for pool in pools or [(name,) for name in sorted(set(plots["species"]))]:
        own = plots[plots["species"].isin(pool)]
        for group in ("", *sorted(set(own["group"]) - {""})) if len(own) else ():
            fitter.add(own[own["group"] == group] if group else own, pool, group)
    remedy = said("commands.fit_needs_plots_that_vary", fewest_plots=fitter.fewest_plots)
    for pool in pools or [()]:
        if not any(fit.species == pool or not pool for fit in fitter.fits):
            most = max(
                (count for species, *_, count in fitter.refused if species == pool or not pool), default=0
            )
            raise refusal(
                path,
                said(
                    "commands.has_too_few_or_too_similar",
                    listed="+".join(pool) or said("commands.every_species"),
                    most=most,
                ),
                remedy,
            )
    if fitter.left_out:
        log.warning(said("commands.some_plots_could_not_serve_every"))
    if fitter.refused:
        log.warning(said("commands.fractions_of_a_species_or_group", count=len(fitter.refused)))
    return fitter


def _densities(discs: pd.DataFrame, fewest: int, excluded: _Counts, path: Path) -> pd.DataFrame:
    usable = (discs["dry_mass_g"] > 0) & (discs["volume_cm3"] > 0) & (discs["decay_class"] != "")
    excluded["", "unmeasured_disc"], excluded["", "small_class"] = int((~usable).sum()), 0
    rows = []
    for (species, decay_class), own in discs[usable].groupby(["species", "decay_class"]):
        if len(own) < fewest:
            excluded["", "small_class"] += len(own)
        else:
            rows.append(
                (
                    species,
                    decay_class,
                    *densities.density_t_m3(own["dry_mass_g"].to_numpy(), own["volume_cm3"].to_numpy()),
                    len(own),
                )
            )
    if not rows:
        raise refusal(
            path, said("commands.no_class_of_a_species_has", fewest=fewest), said("commands.add_discs")
        )
    if left_out := excluded["", "unmeasured_disc"] + excluded["", "small_class"]:
        log.warning(said("commands.discs_were_left_out", left_out=left_out))
    return pd.DataFrame(rows, columns=["species", "decay_class", "density_t_m3", "se", "n"])
