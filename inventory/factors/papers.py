"""The papers that several methods cite, as a report lists them."""

from inventory.messages import Words

ZAMOLODCHIKOV2009 = Words(
    "Zamolodchikov (2009). The carbon pool of coarse woody debris in Russia's forests, allowing for fires"
    " and fellings (in Russian).",
    "Замолодчиков Д. Г. (2009). Оценка пула углерода крупных древесных остатков в лесах России с учётом "
    "влияния пожаров и рубок.",
)
SCHEPASCHENKO2018 = Words.alike(
    "Schepaschenko et al. (2018). Improved Estimates of Biomass Expansion Factors for Russian Forests. "
    "Forests 9(6), 312. doi:10.3390/f9060312"
)
ZAMOLODCHIKOV2003 = Words.alike(
    "Zamolodchikov, Utkin and Chestnykh (2003), as reprinted in Table A3 of Schepaschenko et al. (2018)."
)
SHVIDENKO2023 = Words.alike(
    "Shvidenko et al. (2023). A Modelling System for Dead Wood Assessment in the Forests of Northern "
    "Eurasia. Forests 14(1), 45. doi:10.3390/f14010045"
)
SANDSTROM2007 = Words.alike(
    "Sandström, Petersson, Kruys and Ståhl (2007). Biomass conversion factors (density and carbon "
    "concentration) by decay classes for dead wood of Pinus sylvestris, Picea abies and Betula spp. in "
    "boreal forests of Sweden. Forest Ecology and Management 243, 19–27. doi:10.1016/j.foreco.2007.01.081"
)
USOLTSEV2021 = Words.alike(
    "Usoltsev, Zukow and Tsepordey (2021). Carbon deposition by Russian forests on the example of taiga "
    "and forest-steppe zones. Ecological Questions 32(3). doi:10.12775/EQ.2021.023"
)
PLOTS2017 = Words.alike(
    "Schepaschenko et al. (2017). Database of destructively sampled biomass plots. PANGAEA 871492 (CC BY)."
)
IPCC2003 = Words.alike(
    "IPCC (2003). Good Practice Guidance for Land Use, Land-Use Change and Forestry, as quoted by "
    "Schepaschenko et al. (2018)."
)
IPCC2006 = Words.alike("IPCC (2006). Guidelines for National Greenhouse Gas Inventories, volumes 1 and 4.")
IPCC2019 = Words.alike("IPCC (2019). Refinement to the 2006 Guidelines, volume 4.")
