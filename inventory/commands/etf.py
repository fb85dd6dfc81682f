"""`inventory etf`."""

from pathlib import Path

import pandas as pd

from inventory.analysis.results import Results
from inventory.commands import log
from inventory.commands.options import PathLike, language_of
from inventory.errors import refusal
from inventory.folder.archive import restore
from inventory.folder.corrections import warn_of_corrections
from inventory.folder.etf_file import EtfFile
from inventory.folder.publishing import publishing
from inventory.messages import Translator, said, year_ranges
from inventory.sources.calculation import Calculation
from inventory.submission.crt.etf import Variable, variables
from inventory.submission.crt.sheets import Crt


def etf(
    folder: PathLike, out: PathLike, *, into: PathLike | None = None, lang: str | None = None
) -> pd.DataFrame:
    """Write an output folder's CRT as JSON for the UNFCCC's reporting tool. It has not been tried against that tool.

    `into` is the user's own export, of which `out` becomes a filled copy. Returns a row for each cell of the years that
    were written. Those with no `variable_uid` must still be typed.
    """
    job, export, path = restore(Path(folder)), None if into is None else Path(into), Path(out)
    text = job.reference.translator(language_of(lang) or job.scenario.language)
    if path.suffix.lower() != ".json":
        raise refusal(
            f"--out {out}", said("commands.type_of_the_file_is_not"), said("commands.end_its_name_with_json")
        )
    warn_of_corrections(job)
    crt = Crt(Results(Calculation(job.inputs, job.scenario, job.reference)), [], job.previous)
    years = crt.results.period.years
    file = EtfFile(export, years)
    if not any(map(file.has, years)):
        raise refusal(
            export,
            said("commands.has_none_of_the_run_years", years=year_ranges(years)),
            said("commands.export_an_inventory_that_has_them"),
        )
    found: list[Variable] = []
    for year in filter(file.has, years):
        found += variables(crt.workbook(year), year, job.reference, crt.sheets_not_estimated(year))
    replaced = file.fill([own for own in found if own.variable_uid])
    with publishing(path.parent, None, [export] if export else []) as staging:
        file.write(staging.path(path.name))
    left_out, partial = (
        [year for year in years if not file.has(year)],
        {own.year for own in found if own.is_partial},
    )
    cautions = [text("etf.untried"), *staging.messages, *[text("report.synthetic")] * job.scenario.synthetic]
    cautions += [text("etf.years_left_out", years=year_ranges(left_out))] * bool(left_out)
    cautions += [text("etf.partial", years=year_ranges(partial))] * bool(partial)
    cautions += [
        text("etf.replaced", cells=[f"{own.year} {own.sheet}!{own.cell}" for own in replaced])
    ] * bool(replaced)
    for line in [*cautions, *_still_to_type(found, text)]:
        log.warning(line)
    return pd.DataFrame(found, columns=Variable._fields)


def _still_to_type(found: list[Variable], text: Translator) -> list[str]:
    years = year_ranges(own.year for own in found)
    items = ["area_burnt", "drainage", "subdivisions", "codes", "comments"]
    if any(variable.sheet == "Table4.Gs1" for variable in found):
        items.append("wood_products")
    return [text("etf.to_type", years=years), *(f"  - {text(f'etf.type_{name}')}" for name in items)]
