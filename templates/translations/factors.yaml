# Each key has an English text, then a Russian one. The Russian is model-made.
species:
- species
- Порода
age_group:
- age_group
- Группа возраста
belt:
- belt
- Пояс
sector:
- sector
- Сектор
age:
- age
- Возраст, лет
site_class:
- site_class
- Бонитет
stocking:
- stocking
- Полнота
m3_ha:
- m3_ha
- Запас, м³/га
assumed:
- assumed
- Принято по умолчанию
biomass:
- biomass
- Метод для фитомассы
bcef_stem:
- bcef_stem
- Стволы, т/м³
bcef_branches:
- bcef_branches
- Ветви, т/м³
bcef_foliage:
- bcef_foliage
- Хвоя и листва, т/м³
bcef_roots:
- bcef_roots
- Корни, т/м³
bcef_above:
- bcef_above
- Надземная фитомасса, т/м³
bcef_with_roots:
- bcef_with_roots
- Фитомасса с корнями, т/м³
bef:
- bef
- Надземная масса к массе стволов
root_to_shoot:
- root_to_shoot
- Масса корней к надземной
carbon_fraction:
- carbon_fraction
- Доля углерода
biomass_source:
- biomass_source
- Источник для фитомассы
dead_wood:
- dead_wood
- Метод для мёртвой древесины
snags_t_m3:
- snags_t_m3
- Сухостой, т/м³
logs_t_m3:
- logs_t_m3
- Валёж, т/м³
stumps_t_m3:
- stumps_t_m3
- Пни, т/м³
dead_branches_t_m3:
- dead_branches_t_m3
- Сухие ветви, т/м³
dead_wood_t_c_m3:
- dead_wood_t_c_m3
- Углерод мёртвой древесины, т C/м³
dead_wood_t_c_ha:
- dead_wood_t_c_ha
- Углерод мёртвой древесины, т C/га
dead_wood_source:
- dead_wood_source
- Источник для мёртвой древесины
fallbacks:
- fallbacks
- Замены
