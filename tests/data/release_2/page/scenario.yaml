extracts:
  - register
aliases:
  species:
    Неведомая: larch
disturbances:
  - disturbances
corrections:
  cells:
    - {file: register/2018/Северное.xlsx, location: Лист1!E9, year: 2018, region: Perm Krai, stated: 975.3, value: 475.3, reason: A synthetic slip}
accept:
  - {check: cell, reason: 'Confirmed, synthetic', file: register/2018/Южное.xlsx, location: Лист1!M10, year: 2018, region: Perm Krai, enterprise: Южное лесничество, stated: 152.0, computed: 111.9}
methods:
  biomass: ipcc2006
uncertainty:
  area_pct:
    shared: 3
name: Synthetic forest of the page
submission:
  year: 2021
report:
  name:
    en: Synthetic forest
    ru: Синтетический лес
synthetic: true
