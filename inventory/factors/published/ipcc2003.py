"""The Tier 1 biomass factors of IPCC 2003."""

from inventory.factors import papers
from inventory.factors.interface import Published
from inventory.factors.ipcc import ipcc2003
from inventory.messages import Words

METHODS = [
    Published(
        id="ipcc2003",
        pool="biomass",
        evaluate=ipcc2003,
        tier=1,
        rank=5,
        by_m3_ha="classes",
        papers=(papers.IPCC2003, papers.SCHEPASCHENKO2018),
        name=Words("IPCC 2003", "МГЭИК 2003"),
        description=Words(
            "The factors are the Tier 1 defaults of IPCC (2003): wood density D × expansion factor BEF, "
            "with that edition's root-to-shoot ratios R where they are printed, and those of 2006 "
            "elsewhere.",
            "Взяты коэффициенты уровня 1 МГЭИК (2003): плотность древесины D × коэффициент BEF, с долями "
            "корней R этого издания, где они приведены, и издания 2006 г. в остальных случаях.",
        ),
        equation=Words(
            "BCEF = D × BEF;  BCEF of roots = BCEF × R",
            "BCEF = D × BEF;  BCEF корней = BCEF × R",
        ),
        definition=Words(
            "stem mass is expanded to above-ground mass, and roots are a ratio of that. It takes the "
            "IPCC's carbon fraction.",
            "масса стволов пересчитана в надземную, корни заданы долей от неё. Доля углерода взята по МГЭИК.",
        ),
        error=Words(
            "Biomass factors carry the printed range of BEF, and roots also the 2006 range of their "
            "ratio. Wood density has no printed error.",
            "Для фитомассы взят опубликованный диапазон BEF, для корней также диапазон их доли по "
            "руководству 2006 г. Ошибка плотности древесины не опубликована.",
        ),
    ),
]
