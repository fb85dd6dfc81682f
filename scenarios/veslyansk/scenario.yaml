# Real data: Table 1 of Usoltsev, Zukow and Tsepordey (2021), doi:10.12775/EQ.2021.023.
# The table states no site class or stocking, so those two are assumptions.
name: Veslyansk forest enterprise, Perm Krai
extracts:
  - path: veslyansk_2007.csv
    year: 2007
    region: Perm
    enterprise: Veslyansk
    belt: MT
    sector: Eur
site: {site_class: III, stocking: 0.7}
report:
  name:
    en: Veslyansk forest enterprise, Perm Krai
    ru: Веслянское лесничество, Пермский край
