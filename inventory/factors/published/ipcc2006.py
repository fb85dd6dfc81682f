"""The Tier 1 biomass factors of IPCC 2006. Other methods fall back on them too."""

from inventory.factors import papers
from inventory.factors.interface import Published
from inventory.factors.ipcc import ipcc2006
from inventory.messages import Words

METHODS = [
    Published(
        id="ipcc2006",
        pool="biomass",
        evaluate=ipcc2006,
        tier=1,
        rank=4,
        by_m3_ha="classes",
        papers=(papers.IPCC2006,),
        name=Words("IPCC 2006", "МГЭИК 2006"),
        description=Words(
            "The factors are the Tier 1 defaults of IPCC (2006), Tables 4.5 and 4.4: BCEF by forest type "
            "and m³/ha, and the root-to-shoot ratio R by above-ground t/ha. A value on a class limit is "
            "in the lower class.",
            "Взяты коэффициенты уровня 1 МГЭИК (2006), таблицы 4.5 и 4.4: BCEF по типу леса и запасу на "
            "гектаре, доля корней R — по надземной фитомассе на гектаре. Значение на границе отнесено к "
            "нижнему классу.",
        ),
        equation=Words(
            "BCEF of roots = BCEF × R",
            "BCEF корней = BCEF × R",
        ),
        definition=Words(
            "above-ground mass is one factor, with no fractions, and roots are a ratio of it. It takes "
            "the IPCC's carbon fraction, which is lower than the country-specific one.",
            "надземная масса задана одним коэффициентом без фракций, корни — долей от неё. Доля углерода "
            "взята по МГЭИК и ниже национальной.",
        ),
        error=Words(
            "Biomass factors carry the IPCC's printed ranges, which are wide and asymmetric. Roots carry "
            "the error of both BCEF and their ratio.",
            "Для коэффициентов фитомассы взяты диапазоны МГЭИК, широкие и несимметричные. Для корней "
            "учтены ошибки и BCEF, и доли корней.",
        ),
    ),
]
