"""`inventory map`."""

from pathlib import Path

import pandas as pd

from inventory.analysis.results import Results
from inventory.budget.notes.factors import fallback_text, method_label
from inventory.commands import log
from inventory.commands.factors import id_of, job_without_register
from inventory.commands.options import PathLike, language_of
from inventory.errors import refusal
from inventory.factors.interface import Context
from inventory.folder.archive import restore
from inventory.folder.corrections import warn_of_corrections
from inventory.folder.jobs import with_choices
from inventory.folder.package import write_document
from inventory.folder.publishing import publishing
from inventory.maps.pixels import PixelFactors
from inventory.maps.rasters import transform_rasters
from inventory.messages import said
from inventory.reference.names import Names
from inventory.render.csv_file import write_csv
from inventory.scenario import Boundaries
from inventory.sources.calculation import Calculation
from inventory.submission.model import Document, Picture, Section
from inventory.submission.outcome import Outcome
from inventory.submission.report.chapter import cover_facts
from inventory.submission.tables import run_name

_MANIFEST = "map.manifest.json"


def map_boundaries(
    folder: PathLike,
    boundaries: PathLike,
    out: PathLike,
    *,
    year: int | None = None,
    level: str | None = None,
    name_field: str | None = None,
    region_field: str | None = None,
    lang: str | None = None,
) -> pd.DataFrame:
    """Map an output folder's carbon per hectare and its change. Returns the values and unmatched names."""
    from inventory.render.charts import svg
    from inventory.submission.report.maps import map_blocks

    if level not in (None, "enterprise", "region"):
        raise refusal(
            "--level", said("commands.no_level", level=level), said("commands.use_enterprise_or_region")
        )
    job = with_choices(restore(Path(folder)), {"language": language_of(lang)})
    warn_of_corrections(job)
    outcome = Outcome(Results(Calculation(job.inputs, job.scenario, job.reference)), [])
    settings = Boundaries.model_validate(
        {"path": str(boundaries), "level": level, "name_field": name_field, "region_field": region_field}
    )
    blocks, table = map_blocks(outcome, settings, Path(), year)
    text, scenario = outcome.text, job.scenario
    document = Document(
        text("report.maps"),
        run_name(outcome.calculation, text),
        cover_facts(outcome.calculation, text),
        [Section(text("report.maps"), blocks)],
        is_synthetic=scenario.synthetic,
        is_short=True,
    )
    with publishing(Path(out), _MANIFEST, [Path(boundaries)]) as staging:
        write_csv(table, staging.path("map.csv"))
        write_document(document, "map", ("pdf", "html"), text, staging)
        for name, block in zip(("carbon", "change"), blocks, strict=False):
            if isinstance(block, Picture):
                staging.path(f"{name}.svg").write_bytes(
                    svg(
                        block, text, " ".join([text("report.synthetic")] * scenario.synthetic + [block.title])
                    )
                )
    unmatched = [
        said("rasters.unmatched", name=row.enterprise or row.region, match=row.match)
        for row in table.itertuples()
        if row.match != "matched"
    ]
    for note in [
        *[said("commands.names_that_did_not_match", unmatched=unmatched)] * bool(unmatched),
        *staging.messages,
    ]:
        log.warning(note)
    return table


def map_rasters(
    out: PathLike,
    *,
    species: PathLike,
    age: PathLike,
    site_class: PathLike,
    stocking: PathLike,
    belt: str,
    sector: str,
    stock: PathLike | None = None,
    biomass: str | None = None,
    site_class_one: int = 1,
) -> pd.DataFrame:
    """Write bcef.tif, bef.tif and root_to_shoot.tif from aligned GeoTIFFs, and carbon.tif if `stock` is given.

    `site_class_one` is the pixel value of site class I. Returns each output's count of pixels, range and mean.
    """
    given = {"species": species, "age": age, "site_class": site_class, "stocking": stocking, "stock": stock}
    inputs = {name: Path(path) for name, path in given.items() if path is not None}
    job = job_without_register(biomass, None)
    names, context = Names(job.reference), Context(job.reference, job.scenario, job.inputs.tables)
    calculate = PixelFactors(
        context, id_of(names, "belt", belt), id_of(names, "sector", sector), site_class_one, stock is not None
    )
    tags = {
        "biomass": method_label("biomass", calculate.method),
        "belt": calculate.belt,
        "sector": calculate.sector,
        "inputs": ", ".join(path.name for path in inputs.values()),
    }
    with publishing(Path(out), _MANIFEST, [*inputs.values(), *job.input_files()]) as staging:
        outputs = {
            name: staging.path(f"{name}.tif")
            for name in ("bcef", "bef", "root_to_shoot", *["carbon"] * (stock is not None))
        }
        summary = transform_rasters(inputs, outputs, calculate, tags)
        notes = [
            said("rasters.fallback", fallback=fallback_text(kind), count=count)
            for kind, count in calculate.fallbacks.items()
        ]
        warnings = calculate.screen.warnings()
        staging.manifest = {**tags, "fallbacks": notes, "warnings": warnings}
    for note in warnings + notes + staging.messages:
        log.warning(note)
    return pd.DataFrame([{"raster": name, **figures} for name, figures in summary.items()]).astype(
        {"pixels": int}
    )
