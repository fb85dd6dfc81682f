"""Dead wood from field surveys. They scale another method, and so are applied in budget/dead_wood."""

from inventory.factors import papers
from inventory.factors.interface import Published
from inventory.messages import Words

METHODS = [
    Published(
        id="survey",
        pool="dead_wood",
        evaluate=None,
        tier=2,
        rank=4,
        needs_table="surveys",
        papers=(papers.SANDSTROM2007,),
        name=Words("Field survey", "Натурное обследование"),
        description=Words(
            "Where dead wood was surveyed, its volume by decay class is turned into carbon with densities"
            " ρ by decay class: those of Sandström et al. (2007), unless the compiler gave others.",
            "Где мёртвая древесина обследована, её объём по классам разложения переведён в углерод по "
            "плотностям ρ: из работы Sandström et al. (2007), если составитель не задал свои.",
        ),
        equation=Words(
            "C = Σ surveyed volume × ρ × CF",
            "C = Σ объём по обследованию × ρ × CF",
        ),
        definition=Words(
            "what the survey measured, above its own smallest diameter and usually without roots. The "
            "published densities are Swedish, and for logs only.",
            "то, что измерено при обследовании, выше его порогового диаметра и обычно без корней. "
            "Опубликованные плотности получены в Швеции и только для валежа.",
        ),
        error=Words(
            "The published densities of dead wood are Swedish, and were measured on logs only; snags take"
            " those of logs. They carry their printed standard errors. Each survey has its own sampling "
            "error, which is an assumption.",
            "Опубликованные плотности мёртвой древесины получены в Швеции и только для валежа; для "
            "сухостоя взяты они же. Учтены их стандартные ошибки. У каждого обследования своя ошибка "
            "выборки, принятая как допущение.",
        ),
    ),
]
