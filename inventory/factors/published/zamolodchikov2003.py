"""Means by zone and age group: Zamolodchikov et al. 2003."""

from functools import partial

from inventory.factors import papers
from inventory.factors.by_age_tables import by_age
from inventory.factors.interface import Published
from inventory.messages import Words

METHODS = [
    Published(
        id="zamolodchikov2003",
        pool="biomass",
        evaluate=partial(by_age, "zamolodchikov2003"),
        tier=2,
        rank=2,
        papers=(papers.ZAMOLODCHIKOV2003, papers.SCHEPASCHENKO2018),
        name=Words("Zamolodchikov 2003", "Замолодчиков 2003"),
        description=Words(
            "Factors by species, zone and age group are those of Zamolodchikov et al. (2003). The printed"
            " total governs, and the temperate belt takes the southern taiga's row. This is IPCC Tier 2.",
            "Коэффициенты по породам, зонам и группам возраста взяты у Замолодчикова и др. (2003). "
            "Определяющим служит напечатанный итог; для умеренного пояса взята строка южной тайги. Это "
            "уровень 2 МГЭИК.",
        ),
        definition=Words(
            "the same four fractions by zone and age group, from an earlier set of plots.",
            "те же четыре фракции по зонам и группам возраста, по более раннему набору пробных площадей.",
        ),
        error=Words(
            "Biomass factors carry the printed SD of each fraction.",
            "Для коэффициентов фитомассы взяты опубликованные стандартные отклонения фракций.",
        ),
    ),
]
