"""Thin commands. Each imports its work only when it runs, so that --help is quick."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

import inventory
from inventory.cli import terminal
from inventory.errors import refusal

app = typer.Typer(
    add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False
)

Inputs = Annotated[
    list[str],
    Argument(metavar="INPUT...", help="A scenario, extracts or folders of them, or an output folder."),
]
Out = Annotated[Path, Option(metavar="DIR", help="The output folder.")]
Formats = Annotated[str, Option("--format", help="A comma list of csv, xlsx, pdf, html and docx.")]
Language = Annotated[str | None, Option(help="en or ru.")]
Biomass = Annotated[str | None, Option(help="A biomass method, or the path of a factor table.")]
DeadWood = Annotated[str | None, Option(help="A dead wood method, or the path of a factor table.")]
Budget = Annotated[str | None, Option(help="The budget for the CRT: stock_change, flows or gain_loss.")]
Year = Annotated[int | None, Option(help="The year, where a file does not say.")]
Region = Annotated[str | None, Option(help="The region, where a file does not say.")]
Enterprise = Annotated[str | None, Option(help="The enterprise, where a file does not say.")]
Belt = Annotated[str | None, Option(help="NT, MT, ST or TF.")]
Sector = Annotated[str | None, Option(help="Eur, Sib or FE.")]
AreaUnit = Annotated[str | None, Option(help="ha, kha, mha or km2.")]
StockUnit = Annotated[
    str | None, Option(help="m3, tens_m3, hundreds_m3, thousand_m3, million_m3 or billion_m3.")
]
Decimal = Annotated[
    str | None, Option(help="point or comma, where a number such as 1,234 can be read two ways.")
]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
TableKey = Annotated[
    str, Option(metavar="KEY", help="Read the files as this scenario key's table, such as disturbances.")
]
TableFile = Annotated[
    Path | None, Option(metavar="FILE", help="Save the table as .csv or .xlsx, and print nothing.")
]
CellsFile = Annotated[
    Path | None, Option(metavar="FILE", help="Save an .xlsx copy, coloured by how each number was read.")
]
ALL_FORMATS = "csv,xlsx,pdf,html"


def _supplied(context: typer.Context) -> Any:
    names = ("year", "region", "enterprise", "belt", "sector", "area_unit", "stock_unit", "decimal")
    return {name: context.params[name] for name in names}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"inventory {inventory.__version__}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Forest greenhouse-gas inventories from State Forest Register extracts.

    Exit status: 0 done; 1 the audit found errors; 2 bad input or usage.
    """


@app.command()
def run(
    context: typer.Context, inputs: Inputs, out: Out = Path("reports/latest"), formats: Formats = ALL_FORMATS,
    biomass: Biomass = None, dead_wood: DeadWood = None, budget: Budget = None, lang: Language = None,
    strict: Annotated[bool, Option("--strict", help="Write nothing if the audit finds errors.")] = False,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    """Calculate the inventory, and write its tables and report."""
    from inventory.commands.run import run_job
    from inventory.messages import Translator
    from inventory.pipeline import AuditError
    from inventory.submission.review.findings import findings_lines

    choices = {"biomass": biomass, "dead_wood": dead_wood, "budget": budget, "language": lang}
    try:
        with terminal.progress() as progress:
            run_job(inputs, out, formats, choices, strict, _supplied(context), progress)
    except AuditError as error:
        terminal.tell("\n".join([*findings_lines(error._findings, Translator(lang or "en")), str(error)]))
        raise typer.Exit(1) from None
    terminal.tell(f"Wrote {out}")


@app.command()
def read(
    context: typer.Context, inputs: Inputs,
    origins: Annotated[bool, Option("--origins", help="Add the file, sheet and row of each stratum.")] = False,
    table: TableKey = "extracts", out: TableFile = None, cells: CellsFile = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    """Print extracts as one tidy table, in ha and m3."""
    from inventory.commands.read import read_table
    from inventory.messages import Translator

    with terminal.progress() as progress:
        printed, job = read_table(inputs, table, out, cells, _supplied(context), progress, origins)
    if out is None:
        terminal.print_table(printed)
    terminal.tell_count_of_numbers(job.inputs, Translator())
    for path in filter(None, (out, cells)):
        terminal.tell(f"Wrote {path}")


@app.command()
def audit(
    context: typer.Context, inputs: Inputs, as_json: Json = False, lang: Language = None,
    out: Annotated[Path | None, Option(help="A folder for the regions' protocols, or one .xlsx file.")] = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    """Find what does not add up."""
    from inventory.commands.audit import audit_files
    from inventory.submission.review.findings import findings_lines

    with terminal.progress() as progress:
        findings, text, job = done = audit_files(inputs, out, lang, _supplied(context), progress)
    if as_json:
        terminal.print_json([finding.record(text) for finding in findings])
    else:
        print(*findings_lines(findings, text), sep="\n")
    terminal.tell_count_of_numbers(job.inputs, text)
    done.raise_unread()
    raise typer.Exit(int(any(finding.severity == "error" for finding in findings)))


@app.command()
def compare(
    context: typer.Context, inputs: Inputs, out: Out = Path("reports/compare"), formats: Formats = ALL_FORMATS,
    biomass: Annotated[list[str] | None, Option(help="May repeat; the first is the baseline.")] = None,
    dead_wood: Annotated[list[str] | None, Option(help="May repeat too.")] = None,
    budget: Budget = None, lang: Language = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    """Set factor sets side by side: by default, Tier 1 against each country-specific set."""
    with terminal.progress("Comparing"):
        inventory.compare(
            inputs,
            out,
            biomass=biomass or (),
            dead_wood=dead_wood or (),
            budget=budget,
            lang=lang,
            formats=formats,
            **_supplied(context),
        )
    terminal.tell(f"Wrote {out}")


@app.command()
def diff(
    old: Path,
    new: Path,
    out: Out = Path("reports/diff"),
    formats: Formats = ALL_FORMATS,
    lang: Language = None,
) -> None:
    """Explain the recalculations between two output folders."""
    with terminal.progress("Recalculating"):
        inventory.diff(old, new, out, lang=lang, formats=formats)
    terminal.tell(f"Wrote {out}")


@app.command()
def explain(
    folder: Annotated[Path, Argument(metavar="DIR", help="An output folder.")],
    quantity: Annotated[
        str | None, Option(help="A quantity of results.csv, or its label in the report.")
    ] = None,
    year: int | None = None,
    district: str | None = None,
    region: str | None = None,
    enterprise: str | None = None,
    cell: Annotated[
        str | None, Option(help="A cell of the CRT or the FAO tables: Table4.A:U10 or 2d:C5.")
    ] = None,
    top: Annotated[int | None, Option(help="How many contributions to show.")] = None,
    full: Annotated[bool, Option("--full", help="Print all that there is, and not one screen.")] = False,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="Also write a page, as .html, .pdf or .docx.")
    ] = None,
    lang: Language = None,
    as_json: Json = False,
) -> None:
    """Trace one figure to its inputs."""
    from inventory.commands.explain import Explainer, write_page
    from inventory.folder.archive import restore
    from inventory.submission.review.explanation_layout import screen

    count = 10 if top is None else top
    with terminal.progress("Tracing"):
        explainer = Explainer(restore(folder), lang or ("en" if as_json and not out else None))
        found = explainer.explanation(quantity, year, (district, region, enterprise), cell, count)
        if out:
            write_page(found, out, count, full)
    if as_json:
        terminal.print_json(found.record)
    else:
        print(*screen(found, top, full), sep="\n")
    if out:
        terminal.tell(f"Wrote {out}")


@app.command()
def etf(
    folder: Annotated[Path, Argument(metavar="DIR", help="An output folder.")],
    out: Annotated[Path, Option(metavar="FILE", help="The .json file to write.")],
    into: Annotated[
        Path | None, Option(metavar="EXPORT", help="Your own export from the tool, to fill.")
    ] = None,
    lang: Language = None,
) -> None:
    """Write JSON for the UNFCCC's tool. It is untried there: import it into a copy of your inventory first."""
    with terminal.progress("Writing"):
        inventory.etf(folder, out, into=into, lang=lang)
    terminal.tell(f"Wrote {out}")


@app.command()
def factors(
    species: Annotated[str | None, Option(help="An id, a name, an abbreviation or a code.")] = None,
    age_group: str | None = None,
    region: Annotated[str | None, Option(help="Gives the belt, the sector and the stocking.")] = None,
    belt: Belt = None,
    sector: Sector = None,
    age: Annotated[float | None, Option(help="Years.")] = None,
    site_class: Annotated[str | None, Option(help="If to Vb.")] = None,
    stocking: float | None = None,
    m3_ha: Annotated[float | None, Option(help="Growing stock, for the methods that depend on it.")] = None,
    biomass: Biomass = None,
    dead_wood: DeadWood = None,
    as_json: Json = False,
) -> None:
    """Show a stratum's factors and their sources. What is not given is listed in full, as CSV."""
    table = inventory.get_factors(
        species,
        age_group,
        region=region,
        belt=belt,
        sector=sector,
        age=age,
        site_class=site_class,
        stocking=stocking,
        m3_ha=m3_ha,
        biomass=biomass,
        dead_wood=dead_wood,
    )
    if as_json:
        terminal.print_json(json.loads(table.to_json(orient="records", double_precision=15)))
    elif len(table) > 1:
        terminal.print_table(table)
    else:
        print(
            *(
                f"{name:22}{value:.6g}" if isinstance(value, float) else f"{name:22}{value}"
                for name, value in table.iloc[0].dropna().items()
                if value != ""
            ),
            sep="\n",
        )


@app.command()
def fit(
    table: Annotated[Path, Argument(help="A table of plots, or of discs for --form density.")],
    out: Out = Path("reports/fit"),
    form: Annotated[str, Option(help="biomass, dead_wood, usoltsev or density.")] = "biomass",
    species: Annotated[
        list[str] | None, Option(help="May repeat. Pool species as oak_high+oak_coppice.")
    ] = None,
    country: Annotated[list[str] | None, Option(help="Keep the plots of this country. May repeat.")] = None,
    group_by: Annotated[str | None, Option(help="Also fit each value of this column.")] = None,
    resamples: int = 1000,
    seed: int = 1,
    min_rows: Annotated[
        int | None, Option(help="The smallest group to fit: 20 plots or 5 discs by default.")
    ] = None,
    source: Annotated[str | None, Option(help="The credit that reports print for the set.")] = None,
    decimal: Decimal = None,
    lang: str = "en",
    formats: Formats = ALL_FORMATS,
) -> None:
    """Fit a factor set to your own measurements."""
    with terminal.progress("Fitting"):
        inventory.fit(
            table,
            out,
            form=form,
            species=species or (),
            countries=country or (),
            group_by=group_by,
            resamples=resamples,
            seed=seed,
            min_rows=min_rows,
            source=source,
            decimal=decimal,
            lang=lang,
            formats=formats,
        )
    terminal.tell(f"Wrote {out}")


@app.command("map")
def make_maps(
    folder: Annotated[
        Path | None, Argument(metavar="[DIR]", help="An output folder, to map with --boundaries.")
    ] = None,
    out: Out = Path("reports/map"),
    boundaries: Annotated[Path | None, Option(help="GeoJSON, GeoPackage or shapefile.")] = None,
    year: int | None = None,
    level: Annotated[
        str | None, Option(help="enterprise or region; by default, whichever matches more.")
    ] = None,
    name_field: str | None = None,
    region_field: str | None = None,
    lang: Language = None,
    species: Annotated[Path | None, Option(help="GeoTIFF of species codes.")] = None,
    age: Annotated[Path | None, Option(help="GeoTIFF of age in years.")] = None,
    site_class: Annotated[Path | None, Option(help="GeoTIFF of site class.")] = None,
    stocking: Annotated[Path | None, Option(help="GeoTIFF of relative stocking.")] = None,
    stock: Annotated[Path | None, Option(help="GeoTIFF of m3/ha, for a map of carbon.")] = None,
    site_class_one: Annotated[int, Option(help="The pixel value of site class I.")] = 1,
    belt: Belt = None,
    sector: Sector = None,
    biomass: Biomass = None,
) -> None:
    """Map carbon on boundaries, or factors on rasters."""
    with terminal.progress("Mapping"):
        if folder and boundaries and not species:
            table = inventory.map_boundaries(
                folder,
                boundaries,
                out,
                year=year,
                level=level,
                name_field=name_field,
                region_field=region_field,
                lang=lang,
            )
        elif species and age and site_class and stocking and belt and sector and not boundaries:
            table = inventory.map_rasters(
                out,
                species=species,
                age=age,
                site_class=site_class,
                stocking=stocking,
                belt=belt,
                sector=sector,
                stock=stock,
                biomass=biomass,
                site_class_one=site_class_one,
            )
        else:
            remedy = "Give DIR and --boundaries, or --species, --age, --site-class, --stocking, --belt and --sector."
            raise refusal("inventory map", "the options name no whole map", remedy)
    terminal.print_table(table)


@app.command()
def init(folder: Annotated[Path, Argument(metavar="[DIR]")] = Path(), lang: str = "en") -> None:
    """Write a starter scenario and a blank workbook."""
    terminal.tell(f"Wrote {' and '.join(map(str, inventory.init(folder, lang=lang)))}")
