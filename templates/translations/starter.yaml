# Each key has an English text, then a Russian one. The Russian is model-made.
# Scripts fill in the first release's two sheets by these names.
register:
- Register
- Register
land:
- Land
- Земли
fires:
- Fires
- Пожары
fellings:
- Fellings
- Рубки
lists:
- Lists
- Lists
year:
- year
- Год
region:
- region
- Субъект РФ
enterprise:
- enterprise
- Лесничество
species:
- species
- Порода
age_group:
- age_group
- Группа возраста
area_ha:
- area_ha
- Площадь, га
stock_m3:
- stock_m3
- Запас, м3
belt:
- belt
- Пояс
sector:
- sector
- Сектор
age:
- age
- Возраст
site_class:
- site_class
- Бонитет
stocking:
- stocking
- Полнота
category:
- category
- Категория
managed:
- managed
- Управляемые
burnt_ha:
- burnt_ha
- Гари и погибшие насаждения, га
cutover_ha:
- cutover_ha
- Вырубки, га
land_area_ha:
- land_area_ha
- Общая площадь, га
drained_organic_ha:
- drained_organic_ha
- Осушенные органогенные почвы, га
survey_year:
- survey_year
- Год лесоустройства
crown_fire_ha:
- crown_fire_ha
- Верховые пожары, га
surface_fire_ha:
- surface_fire_ha
- Низовые пожары, га
fire_killed_ha:
- fire_killed_ha
- Погибло от пожаров, га
clearcut_ha:
- clearcut_ha
- Сплошные рубки, га
harvest_m3:
- harvest_m3
- Заготовка древесины, м3
fuelwood_m3:
- fuelwood_m3
- Дрова, м3
increment_m3:
- increment_m3
- Прирост, м3
