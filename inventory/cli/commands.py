"""Thin commands. Each imports its work only when it runs, so that --help is quick."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

import inventory
from inventory.cli import terminal
from inventory.cli.language import HELP
from inventory.errors import refusal
from inventory.messages import said

app = typer.Typer(
    add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False
)

Inputs = Annotated[
    list[str],
    Argument(metavar="INPUT...", help=HELP["inputs"]),
]
Out = Annotated[Path, Option(metavar="DIR", help=HELP["out"])]
Formats = Annotated[str, Option("--format", help=HELP["formats"])]
Language = Annotated[str | None, Option(help=HELP["lang"])]
Biomass = Annotated[str | None, Option(help=HELP["biomass"])]
DeadWood = Annotated[str | None, Option(help=HELP["dead_wood"])]
Budget = Annotated[str | None, Option(help=HELP["budget"])]
Year = Annotated[int | None, Option(help=HELP["year"])]
Region = Annotated[str | None, Option(help=HELP["region"])]
Enterprise = Annotated[str | None, Option(help=HELP["enterprise"])]
Belt = Annotated[str | None, Option(help=HELP["belt"])]
Sector = Annotated[str | None, Option(help=HELP["sector"])]
AreaUnit = Annotated[str | None, Option(help=HELP["area_unit"])]
StockUnit = Annotated[str | None, Option(help=HELP["stock_unit"])]
Decimal = Annotated[str | None, Option(help=HELP["decimal"])]
Json = Annotated[bool, Option("--json", help=HELP["json"])]
TableKey = Annotated[str, Option(metavar="KEY", help=HELP["table"])]
TableFile = Annotated[Path | None, Option(metavar="FILE", help=HELP["table_file"])]
CellsFile = Annotated[Path | None, Option(metavar="FILE", help=HELP["cells"])]
ALL_FORMATS = "csv,xlsx,pdf,html"


def _supplied(context: typer.Context) -> Any:
    names = ("year", "region", "enterprise", "belt", "sector", "area_unit", "stock_unit", "decimal")
    return {name: context.params[name] for name in names}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"inventory {inventory.__version__}")
        raise typer.Exit


@app.callback(help=HELP["about_command"])
def about(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help=HELP["version"])
    ] = False,
) -> None:
    """The options that come before a command."""


@app.command(help=HELP["run_command"])
def run(
    context: typer.Context, inputs: Inputs, out: Out = Path("reports/latest"), formats: Formats = ALL_FORMATS,
    biomass: Biomass = None, dead_wood: DeadWood = None, budget: Budget = None, lang: Language = None,
    strict: Annotated[bool, Option("--strict", help=HELP["strict"])] = False,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    from inventory.commands.run import run_job
    from inventory.pipeline import AuditError
    from inventory.submission.review.findings import findings_lines

    choices = {"biomass": biomass, "dead_wood": dead_wood, "budget": budget, "language": lang}
    try:
        with terminal.progress() as progress:
            run_job(inputs, out, formats, choices, strict, _supplied(context), progress)
    except AuditError as error:
        terminal.tell("\n".join(findings_lines(error._findings, terminal.translator())))
        terminal.tell(error.args[0])
        raise typer.Exit(1) from None
    terminal.tell_written(out)


@app.command(help=HELP["read_command"])
def read(
    context: typer.Context, inputs: Inputs,
    origins: Annotated[bool, Option("--origins", help=HELP["origins"])] = False,
    table: TableKey = "extracts", out: TableFile = None, cells: CellsFile = None, lang: Language = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    from inventory.commands.read import read_table

    with terminal.progress() as progress:
        printed, job = read_table(inputs, table, out, cells, _supplied(context), progress, origins, lang)
    if out is None:
        terminal.print_table(printed)
    terminal.tell_count_of_numbers(job.inputs, terminal.translator())
    for path in filter(None, (out, cells)):
        terminal.tell_written(path)


@app.command(help=HELP["audit_command"])
def audit(
    context: typer.Context, inputs: Inputs, as_json: Json = False, lang: Language = None,
    out: Annotated[Path | None, Option(help=HELP["audit_out"])] = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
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


@app.command(help=HELP["compare_command"])
def compare(
    context: typer.Context, inputs: Inputs, out: Out = Path("reports/compare"), formats: Formats = ALL_FORMATS,
    biomass: Annotated[list[str] | None, Option(help=HELP["biomass_sets"])] = None,
    dead_wood: Annotated[list[str] | None, Option(help=HELP["dead_wood_sets"])] = None,
    budget: Budget = None, lang: Language = None,
    year: Year = None, region: Region = None, enterprise: Enterprise = None, belt: Belt = None,
    sector: Sector = None, area_unit: AreaUnit = None, stock_unit: StockUnit = None, decimal: Decimal = None,
) -> None:  # fmt: skip
    with terminal.progress("comparing"):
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
    terminal.tell_written(out)


@app.command(help=HELP["diff_command"])
def diff(
    old: Path,
    new: Path,
    out: Out = Path("reports/diff"),
    formats: Formats = ALL_FORMATS,
    lang: Language = None,
) -> None:
    with terminal.progress("recalculating"):
        inventory.diff(old, new, out, lang=lang, formats=formats)
    terminal.tell_written(out)


@app.command(help=HELP["explain_command"])
def explain(
    folder: Annotated[Path, Argument(metavar="DIR", help=HELP["folder"])],
    quantity: Annotated[str | None, Option(help=HELP["quantity"])] = None,
    year: int | None = None,
    district: str | None = None,
    region: str | None = None,
    enterprise: str | None = None,
    cell: Annotated[str | None, Option(help=HELP["cell"])] = None,
    top: Annotated[int | None, Option(help=HELP["top"])] = None,
    full: Annotated[bool, Option("--full", help=HELP["full"])] = False,
    out: Annotated[Path | None, Option(metavar="FILE", help=HELP["page"])] = None,
    lang: Language = None,
    as_json: Json = False,
) -> None:
    from inventory.commands.explain import Explainer, write_page
    from inventory.folder.archive import restore
    from inventory.submission.review.explanation_layout import screen

    count = 10 if top is None else top
    with terminal.progress("tracing"):
        explainer = Explainer(restore(folder), (lang or "en") if as_json and not out else lang)
        found = explainer.explanation(quantity, year, (district, region, enterprise), cell, count)
        if out:
            write_page(found, out, count, full)
    if as_json:
        terminal.print_json(found.record)
    else:
        print(*screen(found, top, full), sep="\n")
    if out:
        terminal.tell_written(out)


@app.command(help=HELP["etf_command"])
def etf(
    folder: Annotated[Path, Argument(metavar="DIR", help=HELP["folder"])],
    out: Annotated[Path, Option(metavar="FILE", help=HELP["json_file"])],
    into: Annotated[Path | None, Option(metavar="EXPORT", help=HELP["into"])] = None,
    lang: Language = None,
) -> None:
    with terminal.progress("writing"):
        inventory.etf(folder, out, into=into, lang=lang)
    terminal.tell_written(out)


@app.command(help=HELP["factors_command"])
def factors(
    species: Annotated[str | None, Option(help=HELP["species"])] = None,
    age_group: str | None = None,
    region: Annotated[str | None, Option(help=HELP["factors_region"])] = None,
    belt: Belt = None,
    sector: Sector = None,
    age: Annotated[float | None, Option(help=HELP["age"])] = None,
    site_class: Annotated[str | None, Option(help=HELP["site_class"])] = None,
    stocking: float | None = None,
    m3_ha: Annotated[float | None, Option(help=HELP["m3_ha"])] = None,
    biomass: Biomass = None,
    dead_wood: DeadWood = None,
    as_json: Json = False,
    lang: Language = None,
) -> None:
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
        terminal.print_record(table.iloc[0].dropna().to_dict())


@app.command(help=HELP["fit_command"])
def fit(
    table: Annotated[Path, Argument(help=HELP["plots"])],
    out: Out = Path("reports/fit"),
    form: Annotated[str, Option(help=HELP["form"])] = "biomass",
    species: Annotated[list[str] | None, Option(help=HELP["fit_species"])] = None,
    country: Annotated[list[str] | None, Option(help=HELP["country"])] = None,
    group_by: Annotated[str | None, Option(help=HELP["group_by"])] = None,
    resamples: int = 1000,
    seed: int = 1,
    min_rows: Annotated[int | None, Option(help=HELP["min_rows"])] = None,
    source: Annotated[str | None, Option(help=HELP["source"])] = None,
    decimal: Decimal = None,
    lang: Language = None,
    formats: Formats = ALL_FORMATS,
) -> None:
    with terminal.progress("fitting"):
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
    terminal.tell_written(out)


@app.command("map", help=HELP["map_command"])
def make_maps(
    folder: Annotated[Path | None, Argument(metavar="[DIR]", help=HELP["map_folder"])] = None,
    out: Out = Path("reports/map"),
    boundaries: Annotated[Path | None, Option(help=HELP["boundaries"])] = None,
    year: int | None = None,
    level: Annotated[str | None, Option(help=HELP["level"])] = None,
    name_field: str | None = None,
    region_field: str | None = None,
    lang: Language = None,
    species: Annotated[Path | None, Option(help=HELP["species_raster"])] = None,
    age: Annotated[Path | None, Option(help=HELP["age_raster"])] = None,
    site_class: Annotated[Path | None, Option(help=HELP["site_class_raster"])] = None,
    stocking: Annotated[Path | None, Option(help=HELP["stocking_raster"])] = None,
    stock: Annotated[Path | None, Option(help=HELP["stock_raster"])] = None,
    site_class_one: Annotated[int, Option(help=HELP["site_class_one"])] = 1,
    belt: Belt = None,
    sector: Sector = None,
    biomass: Biomass = None,
) -> None:
    with terminal.progress("mapping"):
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
            raise refusal("inventory map", said("commands.no_whole_map"), said("commands.give_map_options"))
    terminal.print_table(table)


@app.command(help=HELP["init_command"])
def init(folder: Annotated[Path, Argument(metavar="[DIR]")] = Path(), lang: Language = None) -> None:
    terminal.tell_written(*inventory.init(folder, lang=lang))


@app.command("app", help=HELP["app_command"])
def open_page(
    folder: Annotated[Path, Argument(metavar="[FOLDER]", help=HELP["app_folder"])] = Path(),
    port: Annotated[int, Option(metavar="N", help=HELP["port"], min=0, max=65535, show_default=False)] = 0,
    no_browser: Annotated[bool, Option("--no-browser", help=HELP["no_browser"])] = False,
    lang: Language = None,
) -> None:
    from inventory.app.server import serve

    serve(folder, port, lang, opens_browser=not no_browser)
