"""Equations of the form of Usoltsev et al. 2021, fitted to published plots."""

import pandas as pd

from inventory.factors import papers
from inventory.factors.fitted import fitted_set
from inventory.factors.interface import Context, Factors, Published
from inventory.factors.published import schepaschenko2018
from inventory.messages import Words


def usoltsev(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference
    table = pd.read_csv(reference.path("usoltsev"), encoding="utf-8-sig")
    table = table.assign(file="usoltsev.csv", row=table.index + 2, group="", group_by="")
    factors = fitted_set(
        "biomass", table, pd.read_parquet(reference.path("usoltsev.draws", ".parquet")), keys, context
    )
    return factors.fill_gaps(
        "above", keys, context, schepaschenko2018.schepaschenko2018, "not_in_set=schepaschenko2018"
    )


METHODS = [
    Published(
        id="usoltsev",
        pool="biomass",
        evaluate=usoltsev,
        tier=2,
        rank=6,
        by_m3_ha="smoothly",
        papers=(papers.USOLTSEV2021, papers.PLOTS2017, papers.SCHEPASCHENKO2018),
        name=Words("Usoltsev 2021", "Усольцев 2021"),
        description=Words(
            "Each fraction follows the form of Usoltsev et al. (2021), from age A and stock v in m³/ha. "
            "That paper prints no coefficients: they were fitted for this program to the plots of Russia,"
            " Belarus, Ukraine and Kazakhstan in Schepaschenko et al. (2017).",
            "Каждая фракция описана уравнением по форме Усольцева и др. (2021), по возрасту A и запасу v "
            "в м³/га. Коэффициенты в статье не приведены: они подобраны для этой программы по пробным "
            "площадям России, Беларуси, Украины и Казахстана (Щепащенко и др., 2017).",
        ),
        equation=Words.alike("ln BCEF = b₀ + b₁ ln A + b₂ (ln A)² + b₃ ln v"),
        definition=Words(
            "four fractions by age and m³/ha, fitted for this program. Understorey is kept outside the "
            "pools.",
            "четыре фракции по возрасту и запасу на гектаре, подобранные для этой программы. Подрост и "
            "подлесок в пулы не входят.",
        ),
        error=Words(
            "The equations of the Usoltsev form were fitted for this program, and are not the paper's. "
            "Their error is the covariance of the fit's bootstrap, which leaves out how well the plots "
            "represent the forest.",
            "Уравнения по форме Усольцева подобраны для этой программы, а не взяты из статьи. Их ошибка —"
            " ковариация по бутстрепу, не учитывающая репрезентативность пробных площадей.",
        ),
    ),
]
