"""Print the tables of docs/validation.md: python tools/validate.py [biomass_plots.xlsx]"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

import inventory
from inventory.analysis.breakdown import cohort_by_district
from inventory.budget.dead_wood.decay import decay_rate_per_year
from inventory.factors.published import schepaschenko2018 as equations
from inventory.folder.jobs import load_job
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.reference.vocabulary import FRACTIONS, FULL_AGE_GROUPS
from inventory.register.inputs.plots import read_plots
from inventory.sources.calculation import Calculation

REFERENCE = Reference()
GROUPS = ("Хвойные", "Твердолиственные", "Мягколиственные")
# Invented once, and never adjusted to the result: area shares and relative m³/ha of the six age groups.
AGE_SHARES = np.array([0.08, 0.09, 0.28, 0.11, 0.24, 0.20])
RELATIVE_M3_HA = np.array([0.1, 0.4, 1.0, 1.3, 1.3, 1.3])
# district: belt, sector, and the invented species of its conifers and hard broadleaves
DISTRICTS = {
    "Northwestern": ("MT", "Eur", ["pine", "spruce"], ["oak_high"]),
    "Central": ("ST", "Eur", ["pine", "spruce"], ["oak_high"]),
    "Volga": ("ST", "Eur", ["pine", "spruce"], ["oak_coppice"]),
    "Southern": ("TF", "Eur", ["pine", "fir"], ["oak_high", "beech"]),
    "Ural": ("MT", "Sib", ["pine", "siberian_pine"], ["oak_coppice"]),
    "Siberian": ("MT", "Sib", ["larch", "pine", "siberian_pine"], ["oak_coppice"]),
    "Far Eastern": ("MT", "FE", ["larch"], ["stone_birch"]),
}


def show(title: str, header: list[str], rows: list[list[object]]) -> None:
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|---|{'---:|' * (len(header) - 1)}")
    print(*(f"| {' | '.join(map(str, row))} |" for row in rows), sep="\n")


def percent(ours: float, theirs: float) -> str:
    return f"{round(100 * (ours / theirs - 1)):+d}%".replace("-", "−")


def printed(table: str, district: str, group: str, column: str) -> float:
    name = (
        f"{REFERENCE.district_inputs(district)['district']} ФО" if district in DISTRICTS else "Россия в целом"
    )
    return REFERENCE.row(f"zamolodchikov2009_district_{table}", district=name, species_group=group).number(
        column
    )


def decay_rates() -> None:
    rows = []
    for district in (*DISTRICTS, "Russia"):
        means, cells = REFERENCE.district_inputs(district), []
        for group in GROUPS:
            observed = printed("emissions", district, group, "total_mt_c_yr") / printed(
                "stocks", district, group, "total_mt_c"
            )
            rate = decay_rate_per_year(
                group == GROUPS[0], means.number("humidity"), means.number("diameter_cm")
            )
            cells.append(percent(rate, observed) if observed else "none printed")
        rows.append([district, *cells])
    show(
        "Decay rate against the printed emission ÷ stock",
        ["District", "Conifers", "Hard broadleaves", "Soft broadleaves"],
        rows,
    )


def synthetic_country(folder: Path) -> Path:
    """A SYNTHETIC register of 2003 with the paper's district totals of area, stock, burns and cutovers."""
    strata, land, regions = [], [], {}
    for district, (belt, sector, conifers, hard) in DISTRICTS.items():
        means, region = REFERENCE.district_inputs(district), f"Synthetic {district}"
        areas = {}
        for group, species in zip(
            GROUPS, (conifers, hard, ["birch", "birch", "birch", "aspen"]), strict=True
        ):
            for name in species:
                areas[name] = areas.get(name, 0) + 1e6 * printed("stocks", district, group, "area_mha") / len(
                    species
                )
        areas["dwarf_pine" if sector == "FE" else "other_shrubs"] = 1e6 * means.number("forested_mha") - sum(
            areas.values()
        )
        table = pd.DataFrame(
            [
                (
                    name,
                    group,
                    area * share,
                    area * share * density * (0.25 if REFERENCE.species[name]["group"] == "shrubs" else 1),
                )
                for name, area in areas.items()
                for group, share, density in zip(FULL_AGE_GROUPS, AGE_SHARES, RELATIVE_M3_HA, strict=True)
            ],
            columns=["species", "age_group", "area_ha", "stock_m3"],
        )
        table["stock_m3"] *= 1e9 * means.number("growing_stock_1e9_m3") / table["stock_m3"].sum()
        strata.append(table.assign(year=2003, region=region))
        land.append(
            {
                "year": 2003,
                "region": region,
                "burnt_ha": 1e6 * means.number("burnt_and_dead_mha"),
                "cutover_ha": 1e6 * means.number("cutover_mha"),
            }
        )
        regions[region] = {"district": district, "belt": belt, "sector": sector}
    pd.concat(strata).to_csv(folder / "register.csv", index=False)
    pd.DataFrame(land).to_csv(folder / "land.csv", index=False)
    settings = {"extracts": "register.csv", "disturbances": "land.csv", "synthetic": True, "regions": regions}
    settings["methods"] = {"biomass": "zamolodchikov2003", "dead_wood": "zamolodchikov2009_cohort"}
    (folder / "scenario.yaml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    return folder / "scenario.yaml"


def cohort_figures(folder: Path) -> tuple[dict[str, tuple[float, float]], pd.DataFrame]:
    """Ours and the paper's, in Mt C; and ours by district."""
    job = load_job(synthetic_country(folder), {})
    calculation = Calculation(job.inputs, job.scenario, job.reference)
    table = (
        cohort_by_district(calculation, 2003)
        .query("group == 'all'")
        .set_index("district")
        .drop(columns="group")
        / 1e6
    )
    figures = {"Dead wood, Mt C": (table.filter(like="stock").loc["total"].sum(), 9504)}
    for origin in ("new", "post_fire", "post_felling"):
        figures[f"Of it {origin.replace('_', '-')}"] = (
            table.loc["total", f"stock_{origin}"],
            printed("stocks", "", "Покрытые лесом земли", f"{origin}_mt_c"),
        )
    flows = {
        "Mortality, Mt C/yr": ("flows_dead_wood_mortality", 255.1),
        "Debris on regrown land": ("flows_dead_wood_inherited", 60.4),
        "Decay": ("flows_dead_wood_decay", -295.9),
    }
    flows |= {
        "Transfer to soil": ("flows_dead_wood_to_soil", -11.5),
        "Decay on burns": ("decay_on_burns", -20.0),
    }
    figures |= {
        name: (calculation.figure(quantity).values.sum() / 1e6, theirs)
        for name, (quantity, theirs) in flows.items()
    }
    net, fifth = (
        calculation.figure(f"flows_dead_wood_{name}").values.sum() / 1e6 for name in ("net", "disturbed")
    )
    print(f"\nThe fifth flow is {fifth:,.1f}, and the net with it {net:,.1f}.")
    return figures | {"Sum of the four flows": (net - fifth, 8.1)}, table


def cohort_model() -> None:
    with tempfile.TemporaryDirectory() as folder:
        figures, table = cohort_figures(Path(folder))
    rows = [
        [name, f"{ours:,.1f}".replace("-", "−"), f"{theirs:,.1f}".replace("-", "−"), percent(ours, theirs)]
        for name, (ours, theirs) in figures.items()
    ]
    show("The cohort model on a synthetic country", ["Figure", "Ours", "Paper", "Difference"], rows)
    stocks = table.filter(like="stock")
    print(
        "\nSplit:",
        "/".join(f"{share:.0f}" for share in 100 * stocks.loc["total"] / stocks.loc["total"].sum()),
    )
    ends = {
        name: (stocks.loc[name].sum(), printed("stocks", name, "Покрытые лесом земли", "total_mt_c"))
        for name in DISTRICTS
    }
    show(
        "By district, Mt C",
        ["District", "Ours", "Paper", "Difference"],
        [
            [name, f"{ours:,.0f}", f"{theirs:,.0f}", percent(ours, theirs)]
            for name, (ours, theirs) in ends.items()
        ],
    )


def default_site_classes() -> None:
    tables = [
        inventory.get_factors(biomass=name).set_index(["species", "belt", "sector", "age_group"])[
            "bcef_with_roots"
        ]
        for name in ("schepaschenko2018", "schepaschenko2018_table")
    ]
    gaps = 100 * (tables[0] / tables[1] - 1).drop("TF", level="belt")
    rows = []
    for species in ("pine", "spruce", "fir", "larch", "siberian_pine", "birch", "aspen"):
        own = gaps[species]
        means = [f"{own[belt].mean():+.0f}%" for belt in ("NT", "MT", "ST")]
        rows.append(
            [
                cell.replace("-", "−")
                for cell in (
                    REFERENCE.species[species]["name_en"],
                    *means,
                    f"{own.min():+.0f}% to {own.max():+.0f}%",
                )
            ]
        )
    show(
        "Equations at the default site against the by-age table",
        ["Species", "NT", "MT", "ST", "Single cells"],
        rows,
    )
    print(
        "\nMature pine in Siberia:",
        gaps["pine"].xs("Sib", level="sector").loc[:, ["mature", "overmature"]].round().to_dict(),
    )


def published_equations(path: Path) -> None:
    """The plots do not say which regional model is theirs, so each such model is tried on all of a species."""
    plots, rows = read_plots(path, Names(REFERENCE), None), []
    plots = plots[(plots[["age", "stocking", "stock"]] > 0).all(axis=1) & (plots["site_class"] != "")]
    plots = plots[plots["country"].isin(["RUS", "BLR", "UKR", "KAZ"])]
    for species, own in (
        plots[plots["species"].isin(REFERENCE.species)]
        .replace({"species": {"oak_coppice": "oak_high"}})
        .groupby("species")
    ):
        equation = REFERENCE.row("species_biomass_rows", species=species)["equation"]
        models = [
            row["model"] for row in REFERENCE.rows("schepaschenko2018_regional_models", equation=equation)
        ] or [equation]
        errors = REFERENCE.rows("schepaschenko2018_model_error_pct", species=equation.removeprefix("Cedar—"))
        if not errors or len(own) < 20:
            continue
        heights = np.array([equations.site_height_m(REFERENCE, species, name) for name in own["site_class"]])
        terms, cells = (
            equations.predictors(
                own["age"].clip(5, 210).to_numpy(), heights, own["stocking"].clip(0.3, 1.2).to_numpy()
            ),
            [],
        )
        for fraction in FRACTIONS:
            observed = (own[fraction] / own["stock"]).where(own[fraction] > 0)
            coefficients = [
                [
                    REFERENCE.row(
                        "schepaschenko2018_bcef_parameters", model=model, fraction=fraction.capitalize()
                    ).number(f"a{at}")
                    for at in range(6)
                ]
                for model in models
            ]
            ours = [100 * (1 / (1 + np.exp(-terms @ one)) / observed - 1).mean() for one in coefficients]
            cells.append(
                f"{span(ours)} ({span([row.number(fraction) for row in errors])})"
                if observed.count() >= 5
                else "too few"
            )
        rows.append([REFERENCE.species[species]["name_en"].removesuffix(", high forest"), len(own), *cells])
    show(
        "Mean percentage error on the plots (the paper's Table 1 in brackets)",
        ["Species", "Plots", *map(str.capitalize, FRACTIONS)],
        rows,
    )


def span(values: list[float]) -> str:
    return " to ".join(dict.fromkeys(f"{round(value):+d}" for value in (min(values), max(values)))).replace(
        "-", "−"
    )


if __name__ == "__main__":
    decay_rates()
    cohort_model()
    default_site_classes()
    if len(sys.argv) > 1:
        published_equations(Path(sys.argv[1]))
