# Entries of tables.yaml as the first release worded them. Its workbooks are known by these.
sheet_audit:
- Audit
- Аудит
title_audit:
- Findings of the audit
- Замечания аудита
title_species:
- Stocks by region and species, in register years
- Запасы по регионам и породам в годы учёта
title_age_group:
- Stocks by region and age group, in register years
- Запасы по регионам и группам возраста в годы учёта
title_region:
- Regions, by year
- Регионы по годам
