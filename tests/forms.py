"""A synthetic district's forms and summaries, and the mistakes that people make in them."""

from pathlib import Path

import numpy as np
from builders import random_form, save

REGIONS = ("Пермский край", "Кировская область")
ENTERPRISES = ("Веслянское", "Гайнское", "Кочёвское")
SPECIES_ROWS, TOTAL_ROWS = [8, 9, 10, 13, 14], [11, 15, 16]


def summed(forms, title):
    body = [
        [row[0], *np.sum([form[at][1:] for form in forms], axis=0).round(1).tolist()]
        for at, row in enumerate(forms[0])
        if at > 6
    ]
    return [*([line] for line in title), *forms[0][2:7], *body]


def district(seed=0, years=(2018,), regions=REGIONS):
    """By file name, the rows of each enterprise's form and of each region's summary. Stock grows 1% a year."""
    files = {}
    for year in years:
        date = f"По состоянию на 1 января {year} года"
        for number, region in enumerate(regions):
            forms = {
                name: random_form(
                    seed * 100 + number * 10 + at,
                    (f"{region}, {name} лесничество", date),
                    1.01 ** (year - 2018),
                )
                for at, name in enumerate(ENTERPRISES)
            }
            forms[region] = summed(list(forms.values()), (region, date))
            files |= {f"data/{year}/{region}/{name}.xlsx": rows for name, rows in forms.items()}
    return files


def saved(files):
    for name, rows in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(rows) if isinstance(rows, bytes) else save(rows, name)
    return "data"


def mistype(rows, row, column, random):
    """Returns the right value. The error is far beyond what rounding can hide, in a summary too."""
    right, digits = rows[row][column], f"{rows[row][column]:.1f}"
    choices = [right * 10, right + random.uniform(20, 900), right - random.uniform(20, 900)]
    choices += [float(digits[1] + digits[0] + digits[2:])] if len(digits) > 4 else []
    choices = [own for own in choices if own > 0 and abs(own - right) > 10]
    rows[row][column] = round(float(random.choice(choices)), 1)
    return right
