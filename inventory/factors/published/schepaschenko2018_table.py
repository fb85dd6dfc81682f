"""Means by zone and age group: Schepaschenko et al. 2018, Table A3."""

from functools import partial

from inventory.factors import papers
from inventory.factors.by_age_tables import by_age
from inventory.factors.interface import Published
from inventory.messages import Words

schepaschenko2018_table = partial(by_age, "schepaschenko2018")

METHODS = [
    Published(
        id="schepaschenko2018_table",
        pool="biomass",
        evaluate=schepaschenko2018_table,
        tier=2,
        rank=1,
        papers=(papers.SCHEPASCHENKO2018,),
        name=Words("Schepaschenko 2018, table", "Щепащенко 2018, таблица"),
        description=Words(
            "Factors by species, zone and age group are those of Schepaschenko et al. (2018), Table A3. "
            "The printed total governs, and the temperate belt takes the southern taiga's row. This is "
            "IPCC Tier 2.",
            "Коэффициенты по породам, зонам и группам возраста взяты из таблицы A3 Щепащенко и др. "
            "(2018). Определяющим служит напечатанный итог; для умеренного пояса взята строка южной "
            "тайги. Это уровень 2 МГЭИК.",
        ),
        definition=Words(
            "the same four fractions, as means by zone and age group.",
            "те же четыре фракции как средние по зонам и группам возраста.",
        ),
        error=Words(
            "Biomass factors carry the printed SD of each fraction.",
            "Для коэффициентов фитомассы взяты опубликованные стандартные отклонения фракций.",
        ),
    ),
]
