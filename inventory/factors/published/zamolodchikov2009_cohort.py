"""The cohort model of Zamolodchikov 2009. It follows whole regions, and so runs in budget/dead_wood."""

from inventory.factors import papers
from inventory.factors.interface import Published
from inventory.messages import Words

METHODS = [
    Published(
        id="zamolodchikov2009_cohort",
        pool="dead_wood",
        evaluate=None,
        tier=3,
        rank=2,
        papers=(papers.ZAMOLODCHIKOV2009,),
        name=Words("Zamolodchikov 2009, cohort model", "Замолодчиков 2009, когортная модель"),
        description=Words(
            "Dead wood follows the cohort model of Zamolodchikov (2009), run for each region. Each year's"
            " mortality M decays at a rate k set by humidity H and diameter D, until what is left passes "
            "to the soil. Stands also inherit the debris of the fire or felling before them. Dead roots "
            "are included.",
            "Мёртвая древесина рассчитана по когортной модели Замолодчикова (2009) для каждого региона. "
            "Отпад каждого года M разлагается со скоростью k, зависящей от увлажнения H и диаметра D, "
            "пока остаток не перейдёт в почву. Насаждения наследуют остатки предшествующего пожара или "
            "рубки. Мёртвые корни учтены.",
        ),
        equation=Words(
            "C = Σ M × exp(−k t) + inherited debris × exp(−k (regrowth time + age))\n"
            "conifers: k = 0.027 H/(H³ + 1) + 0.038 D^−0.28\n"
            "broadleaves: k = 0.031 H/(H³ + 1) + 0.080 D^−0.30\n"
            "net flow = mortality + debris on regrown land − decay − transfer to soil − debris on land "
            "felled or killed",
            "C = Σ M × exp(−k t) + унаследованные остатки × exp(−k (период лесовосстановления + возраст))\n"
            "хвойные: k = 0,027 H/(H³ + 1) + 0,038 D^−0,28\n"
            "лиственные: k = 0,031 H/(H³ + 1) + 0,080 D^−0,30\n"
            "баланс = отпад + остатки на заросших землях − разложение − переход в почву − остатки на "
            "вырубленных и погибших участках",
        ),
        definition=Words(
            "the model behind the 2009 ratios, run on these regions. It too includes dead roots, and "
            "inherited debris in every stand.",
            "модель, лежащая в основе коэффициентов 2009 г., в расчёте для данных регионов. Она также "
            "включает мёртвые корни и унаследованные остатки в каждом насаждении.",
        ),
        error=Words(
            "No error is printed for the cohort model, so its error is an assumption. For hard "
            "broadleaves, its decay equation gives faster decay than the paper's own results imply.",
            "Ошибка когортной модели не опубликована и принята как допущение. Для твердолиственных её "
            "уравнение даёт более быстрое разложение, чем следует из результатов самой статьи.",
        ),
    ),
]
