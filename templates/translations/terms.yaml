# Each key has an English text, then a Russian one. The Russian is model-made.
living:
- Live biomass
- Фитомасса
stock_change_living:
- 'Live biomass: stock change'
- 'Фитомасса: изменение запаса'
stock_change_living_area_effect:
- 'Live biomass: area effect'
- 'Фитомасса: за счёт площади'
stock_change_living_per_hectare_effect:
- 'Live biomass: per-hectare effect'
- 'Фитомасса: за счёт запаса на гектаре'
flows_living_gain:
- 'Live biomass: gain'
- 'Фитомасса: поглощение'
flows_living_felling:
- 'Live biomass: felling'
- 'Фитомасса: потери от рубок'
flows_living_fire:
- 'Live biomass: fire'
- 'Фитомасса: потери от пожаров'
flows_living_net:
- 'Live biomass: net flow'
- 'Фитомасса: баланс потоков'
dead_wood:
- Dead wood
- Мёртвая древесина
stock_change_dead_wood:
- 'Dead wood: stock change'
- 'Мёртвая древесина: изменение запаса'
stock_change_dead_wood_area_effect:
- 'Dead wood: area effect'
- 'Мёртвая древесина: за счёт площади'
stock_change_dead_wood_per_hectare_effect:
- 'Dead wood: per-hectare effect'
- 'Мёртвая древесина: за счёт запаса на гектаре'
flows_dead_wood_gain:
- 'Dead wood: gain'
- 'Мёртвая древесина: поглощение'
flows_dead_wood_felling:
- 'Dead wood: felling'
- 'Мёртвая древесина: потери от рубок'
flows_dead_wood_fire:
- 'Dead wood: fire'
- 'Мёртвая древесина: потери от пожаров'
flows_dead_wood_net:
- 'Dead wood: net flow'
- 'Мёртвая древесина: баланс потоков'
flows_dead_wood_mortality:
- 'Dead wood: mortality'
- 'Мёртвая древесина: отпад'
flows_dead_wood_inherited:
- 'Dead wood: on regrown land'
- 'Мёртвая древесина: на заросших землях'
flows_dead_wood_decay:
- 'Dead wood: decay'
- 'Мёртвая древесина: разложение'
flows_dead_wood_to_soil:
- 'Dead wood: to soil'
- 'Мёртвая древесина: переход в почву'
litter:
- Litter
- Подстилка
stock_change_litter:
- 'Litter: stock change'
- 'Подстилка: изменение запаса'
stock_change_litter_area_effect:
- 'Litter: area effect'
- 'Подстилка: за счёт площади'
stock_change_litter_per_hectare_effect:
- 'Litter: per-hectare effect'
- 'Подстилка: за счёт запаса на гектаре'
flows_litter_gain:
- 'Litter: gain'
- 'Подстилка: поглощение'
flows_litter_felling:
- 'Litter: felling'
- 'Подстилка: потери от рубок'
flows_litter_fire:
- 'Litter: fire'
- 'Подстилка: потери от пожаров'
flows_litter_net:
- 'Litter: net flow'
- 'Подстилка: баланс потоков'
soil:
- Soil
- Почва
stock_change_soil:
- 'Soil: stock change'
- 'Почва: изменение запаса'
stock_change_soil_area_effect:
- 'Soil: area effect'
- 'Почва: за счёт площади'
stock_change_soil_per_hectare_effect:
- 'Soil: per-hectare effect'
- 'Почва: за счёт запаса на гектаре'
flows_soil_gain:
- 'Soil: gain'
- 'Почва: поглощение'
flows_soil_felling:
- 'Soil: felling'
- 'Почва: потери от рубок'
flows_soil_fire:
- 'Soil: fire'
- 'Почва: потери от пожаров'
flows_soil_net:
- 'Soil: net flow'
- 'Почва: баланс потоков'
gain_loss_living_gain:
- 'Gain-loss: growth'
- 'Поступления и потери: прирост'
gain_loss_living_removals:
- 'Gain-loss: wood removals'
- 'Поступления и потери: заготовка'
gain_loss_living_fuelwood:
- 'Gain-loss: fuelwood'
- 'Поступления и потери: дрова'
gain_loss_living_disturbance:
- 'Gain-loss: disturbance'
- 'Поступления и потери: нарушения'
gain_loss_living_net:
- 'Gain-loss: net'
- 'Поступления и потери: баланс'
and_more:
- '{shown} and {count} more'
- '{shown} и ещё {count}'
area:
- Area
- Площадь
growing_stock:
- Growing stock
- Запас древесины
biomass:
- Biomass
- Фитомасса
biomass_above:
- Above-ground biomass
- Надземная фитомасса
biomass_below:
- Below-ground biomass
- Подземная фитомасса
biomass_dead_wood:
- Dead wood, dry mass
- Мёртвая древесина, сухая масса
carbon_living:
- Carbon in live biomass
- Углерод фитомассы
carbon_above:
- Above-ground carbon
- Углерод надземной фитомассы
carbon_below:
- Below-ground carbon
- Углерод подземной фитомассы
carbon_dead_wood:
- Carbon in dead wood
- Углерод мёртвой древесины
carbon_litter:
- Carbon in litter
- Углерод подстилки
carbon_soil:
- Carbon in soil
- Углерод почвы
carbon_understorey:
- Carbon in understorey
- Углерод подроста и подлеска
decay_on_burns:
- Decay on burns not yet regrown
- Разложение на незаросших гарях
area_burnt:
- Area burnt
- Площадь пожаров
net_co2:
- Net CO₂
- Нетто-выброс CO₂
net_co2e:
- Net CO₂ equivalent
- Нетто-выброс в CO₂-экв.
ch4:
- CH₄
- CH₄
n2o:
- N₂O
- N₂O
nox:
- NOx
- NOx
co:
- CO
- CO
ha:
- ha
- га
m3:
- m³
- м³
t:
- t
- т
cm:
- cm
- см
t C:
- t C
- т C
t/yr:
- t/yr
- т/год
ha/yr:
- ha/yr
- га/год
t C/yr:
- t C/yr
- т C/год
t CO2/yr:
- t CO₂/yr
- т CO₂/год
t/ha:
- t/ha
- т/га
t/m3:
- t/m³
- т/м³
t C/ha:
- t C/ha
- т C/га
t C/ha/yr:
- t C/ha a year
- т C/га в год
m3/ha:
- m³/ha
- м³/га
1000 ha:
- 1000 ha
- тыс. га
million m3:
- million m³
- млн м³
million t:
- million t
- млн т
million t C:
- million t C
- млн т C
thousand:
- thousand
- тыс.
million:
- million
- млн
total:
- Total
- Всего
all:
- all
- все
all_species:
- All species
- Все породы
main:
- Main species
- Основные лесообразующие породы
conifers:
- Conifers
- Хвойные
hard_broadleaves:
- Hard broadleaves
- Твердолиственные
soft_broadleaves:
- Soft broadleaves
- Мягколиственные
other_trees:
- Other trees
- Прочие древесные породы
shrubs:
- Shrubs
- Кустарники
oak:
- Oak
- Дуб
young_1:
- Young, class 1
- Молодняки 1 класса
young_2:
- Young, class 2
- Молодняки 2 класса
young:
- Young
- Молодняки
middle_aged:
- Middle-aged
- Средневозрастные
maturing:
- Maturing
- Приспевающие
mature:
- Mature
- Спелые
overmature:
- Overmature
- Перестойные
mature_and_overmature:
- Mature and overmature
- Спелые и перестойные
belt:
- Belt
- Пояс
sector:
- Sector
- Сектор
age:
- Age
- Возраст
site_class:
- Site class
- Бонитет
stocking:
- Stocking
- Полнота
origin_extract:
- extract
- реестр
origin_scenario:
- scenario
- сценарий
origin_default:
- default
- по умолчанию
origin_felling_age:
- felling age
- возраст рубки
origin_mean_age:
- mean age
- средний возраст
stem:
- Stem
- Ствол
branches:
- Branches
- Ветви
foliage:
- Foliage
- Хвоя и листва
roots:
- Roots
- Корни
understorey:
- Understorey
- Подрост и подлесок
snags:
- Snags
- Сухостой
logs:
- Logs
- Валёж
stumps:
- Stumps
- Пни
dead_branches:
- Dead branches
- Сухие ветви
observed:
- observed
- по данным учёта
interpolated:
- interpolated
- интерполяция
extrapolated:
- extrapolated
- экстраполяция
partial:
- partial
- неполный охват
not_estimated:
- not estimated
- не оценено
stock_change:
- stock change
- разность запасов
flows:
- balance of flows
- баланс потоков
gain_loss:
- gain-loss
- поступления и потери
forest:
- Forest
- Лес
other_wooded_land:
- Other wooded land
- Прочие лесопокрытые земли
tier_low:
- Low
- Низкий
tier_medium:
- Medium
- Средний
tier_high:
- High
- Высокий
error:
- error
- ошибка
warning:
- warning
- предупреждение
note:
- note
- примечание
check_cell:
- wrong cell
- ошибка в ячейке
check_row_total:
- row total
- итог строки
check_column_total:
- column total
- итог графы
check_territory_total:
- territory total
- итог по территории
check_part_of:
- part exceeds whole
- часть больше целого
check_product:
- area × m³/ha
- площадь × м³/га
check_remainder:
- remainder
- остаток
check_control_total:
- control total
- контрольный итог
check_duplicate:
- duplicate
- повтор
check_implausible_stock:
- implausible m³/ha
- неправдоподобный запас
check_species_range:
- species out of range
- порода вне ареала
check_jump:
- jump
- скачок
check_repeated_year:
- repeated year
- повтор года
check_vanished:
- vanished
- выбытие
check_appeared:
- appeared
- появление
check_reading:
- reading
- чтение файла
check_acceptance:
- acceptance
- принятие замечания
hint_none:
- ''
- ''
hint_power_of_ten:
- This looks like a slip of a power of ten.
- Похоже на ошибку в порядке числа.
hint_swapped_digits:
- This looks like two swapped digits.
- Похоже на перестановку двух цифр.
measure_area:
- Area (ha)
- Площадь (га)
measure_stock:
- Growing stock (m³)
- Запас (м³)
measure_burnt_ha:
- Burns and dead stands (ha)
- Гари и погибшие насаждения (га)
measure_cutover_ha:
- Cutovers (ha)
- Вырубки (га)
measure_clearcut_ha:
- Clear felling (ha)
- Сплошные рубки (га)
measure_fire_killed_ha:
- Killed by fire (ha)
- Погибло от пожаров (га)
measure_crown_fire_ha:
- Crown fires (ha)
- Верховые пожары (га)
measure_surface_fire_ha:
- Surface fires (ha)
- Низовые пожары (га)
measure_harvest_m3:
- Harvest (m³)
- Заготовка (м³)
measure_fuelwood_m3:
- Fuelwood (m³)
- Дрова (м³)
measure_increment_m3:
- Increment (m³)
- Прирост (м³)
measure_regrowth_burnt_years:
- Regrowth of burns (years)
- Зарастание гарей (лет)
measure_regrowth_cutover_years:
- Regrowth of cutovers (years)
- Зарастание вырубок (лет)
burnt:
- burns
- гарей
cutover:
- cutovers
- вырубок
new:
- New
- Новообразованная
post_fire:
- Post-fire
- Послепожарная
post_felling:
- Post-felling
- Послерубочная
cohort_humidity:
- humidity
- коэффициент увлажнения
cohort_diameter:
- diameter
- диаметр
cohort_mortality:
- mortality
- отпад
cohort_burnt:
- share of burns
- доля гарей
cohort_cutover:
- share of cutovers
- доля вырубок
error_stock:
- Register's growing stock
- Запас по реестру
error_area:
- Register's area
- Площадь по реестру
error_disturbance:
- Disturbance data
- Данные о нарушениях
error_biomass:
- Biomass factors
- Коэффициенты фитомассы
error_dead_wood:
- Dead wood factors
- Коэффициенты мёртвой древесины
error_dead_wood_model:
- Dead wood equations
- Уравнения мёртвой древесины
error_dead_wood_default:
- Default dead wood stock
- Запас мёртвой древесины по умолчанию
error_litter_default:
- Default litter stock
- Запас подстилки по умолчанию
error_soil_default:
- Default soil stock
- Запас почвы по умолчанию
error_default_growth:
- Default growth
- Прирост по умолчанию
error_fuel:
- Fuel consumed
- Масса сгоревшего материала
error_emission_factor:
- Emission factor
- Коэффициент выброса
error_survey_density:
- Density of dead wood
- Плотность мёртвой древесины
error_survey_sampling:
- Sampling error of the survey
- Ошибка выборки при обследовании
reach_shared:
- error shared by all
- общая для всех ошибка
reach_lasting:
- lasting error of each enterprise
- постоянная ошибка лесничества
reach_yearly:
- new error each year
- ежегодная случайная ошибка
Project decision:
- Assumed
- Принято
'Assumption: no source prints a value':
- 'Assumption: no source prints a value'
- 'Допущение: в источниках значения нет'
bef:
- BEF
- BEF
bcef:
- BCEF
- BCEF
root_to_shoot:
- Root-to-shoot
- Корни/надземная часть
Boreal:
- Boreal
- Бореальные
Temperate:
- Temperate
- Умеренные
broadleaf:
- Broadleaves
- Лиственные
fir and spruce:
- Fir and spruce
- Пихта и ель
hard wood:
- Broadleaves
- Лиственные
other conifers:
- Other conifers
- Прочие хвойные
Boreal forest:
- Boreal forest
- Бореальные леса
Temperate conifer forest:
- Temperate conifers
- Умеренные хвойные
Temperate oak forest:
- Temperate oak
- Умеренные дубравы
Other temperate broadleaf forest:
- Other temperate broadleaves
- Прочие умеренные лиственные
Pine:
- Pine
- Сосна
Spruce:
- Spruce
- Ель
Fir:
- Fir
- Пихта
Larch:
- Larch
- Лиственница
Pine Siberian:
- Siberian pine
- Кедр
Oak:
- Oak
- Дуб
Beech:
- Beech
- Бук
Birch:
- Birch
- Берёза
Aspen:
- Aspen
- Осина
Linden (Tilia spp.):
- Linden
- Липа
Total:
- All species
- Все породы
Scots pine:
- Scots pine
- Сосна
Norway spruce:
- Norway spruce
- Ель
rate:
- Gain along the age curve
- Поглощение по возрастной кривой
floor:
- Less the stock of the youngest stands
- За вычетом запаса самых молодых насаждений
survey:
- Surveyed dead wood
- Мёртвая древесина по обследованию
surveys:
- surveys
- обследования
climate:
- climate
- климат
mortality:
- mortality
- отпад
default_growth:
- Default growth
- Прирост по умолчанию
increment:
- Carbon per m³ of increment × stock
- Углерод на м³ прироста × запас
removals:
- Carbon per m³ removed × stock
- Углерод на м³ заготовки × запас
fuelwood:
- Carbon per m³ of fuelwood × stock
- Углерод на м³ дров × запас
disturbance:
- Carbon open to disturbance
- Углерод, подверженный нарушениям
fuel_crown:
- Fuel of crown fires
- Горючий материал верховых пожаров
fuel_surface:
- Fuel of surface fires
- Горючий материал низовых пожаров
no_age:
- No age stated
- Возраст не указан
measure_fire_ha:
- Fires of unstated kind (ha)
- Пожары без указания вида (га)
measure_land_area_ha:
- Whole area (ha)
- Общая площадь (га)
measure_drained_organic_ha:
- Drained organic soils (ha)
- Осушенные органогенные почвы (га)
measure_survey_year:
- Year of the last forest survey
- Год последнего лесоустройства
fuel_general:
- Fuel burnt in fires of unstated kind
- Горючее, сгоревшее при пожарах без указания вида
broadleaves:
- Broadleaves
- Лиственные
fire_co2:
- CO₂ from fires beyond the budget
- CO₂ от пожаров сверх бюджета
closing_area:
- Area at the end of the year
- Площадь на конец года
flows_dead_wood_disturbed:
- 'Dead wood: on land felled or killed'
- 'Мёртвая древесина: на вырубленных и погибших участках'
build_up_dead_wood:
- Build-up of dead wood on converted land
- Накопление мёртвой древесины на переведённых землях
build_up_litter:
- Build-up of litter on converted land
- Накопление подстилки на переведённых землях
build_up_soil:
- Build-up of soil carbon on converted land
- Накопление углерода почвы на переведённых землях
previous_soil:
- Soil of the previous use
- Почва при прежнем землепользовании
error_previous_soil:
- Soil of the previous use
- Почва при прежнем землепользовании
error_biomass_table:
- Rows of the own table of biomass
- Строки собственной таблицы фитомассы
error_dead_wood_table:
- Rows of the own table of dead wood
- Строки собственной таблицы мёртвой древесины
error_litter_table:
- Rows of the own table of litter
- Строки собственной таблицы подстилки
error_soil_table:
- Rows of the own table of soil
- Строки собственной таблицы почвы
check_impossible:
- impossible figure
- невозможная величина
class_unmanaged:
- Unmanaged
- Неуправляемые
class_outside:
- Outside
- Вне реестра
land_managed:
- Managed land
- Управляемые земли
land_all:
- All land
- Все земли
covered_net_co2:
- net CO₂ covers
- нетто-выброс CO₂ охватывает
covered_area:
- the stocks cover
- запасы охватывают
covered_ch4:
- the gases from fires cover
- выбросы от пожаров охватывают
limit_fellable_ha:
- hectares of managed forest that are not shrubs
- гектаров управляемых лесов без кустарников
limit_fellable_m3:
- m³ that stand on managed land, without shrubs
- м³ запаса управляемых лесов без кустарников
limit_forest_ha:
- hectares of forest
- гектаров покрытых лесом земель
limit_forest_m3:
- m³ of growing stock
- м³ запаса
limit_most_cutover_ha:
- hectares that felling all the managed forest every year would leave
- гектаров, которые дала бы ежегодная вырубка всех управляемых лесов
limit_most_burnt_ha:
- hectares that burning all the forest every year would leave
- гектаров, которые дала бы ежегодная гибель всех лесов
part_fire_gases:
- CH₄ and N₂O from fires
- CH₄ и N₂O от пожаров
part_fire_co2:
- CO₂ from surface fires
- CO₂ от низовых пожаров
part_crown_fires:
- crown fires
- верховые пожары
part_surface_fires:
- surface fires
- низовые пожары
part_fuelwood:
- fuelwood
- заготовка дров
part_disturbance:
- stands killed
- гибель насаждений
part_dead_wood:
- the change of dead wood
- изменение мёртвой древесины
part_litter:
- the change of litter
- изменение подстилки
part_soil:
- the change of soil carbon
- изменение углерода почвы
part_converted_soil:
- the soil of converted land
- почва переведённых земель
part_ageless_gain:
- the growth of stands with no age
- прирост насаждений без возраста
remedy_fire_gases:
- Give the area burnt there, or 0
- Укажите пройденную огнём площадь или 0
remedy_fire_co2:
- Give the area burnt there, or 0
- Укажите пройденную огнём площадь или 0
remedy_crown_fires:
- Give the area burnt there, or 0
- Укажите пройденную огнём площадь или 0
remedy_surface_fires:
- Give the area burnt there, or 0
- Укажите пройденную огнём площадь или 0
remedy_fuelwood:
- Give `fuelwood_m3` there, or 0
- Укажите объём дров или 0
remedy_disturbance:
- Give `fire_killed_ha` there, or 0
- Укажите площадь, погибшую от пожаров, или 0
remedy_dead_wood:
- The notes on the budgets say what it needs
- Недостающие данные названы в примечаниях к бюджетам
remedy_litter:
- The notes on the budgets say what it needs
- Недостающие данные названы в примечаниях к бюджетам
remedy_soil:
- The notes on the budgets say what it needs
- Недостающие данные названы в примечаниях к бюджетам
remedy_converted_soil:
- Give the previous use's soil under `converted_land`
- Укажите запас почвы при прежнем землепользовании в `converted_land`
remedy_ageless_gain:
- Give their age groups
- Укажите их группы возраста
kha:
- thousand ha
- тыс. га
mha:
- million ha
- млн га
km2:
- km²
- км²
thousand_m3:
- thousand m³
- тыс. м³
million_m3:
- million m³
- млн м³
billion_m3:
- billion m³
- млрд м³
tens_m3:
- tens of m³
- дес. м³
hundreds_m3:
- hundreds of m³
- сот. м³
all_ages:
- All ages
- Всего
included:
- Included in the calculation
- Включённые в расчёт
species:
- Species
- Порода
age_group:
- Age group
- Группа возраста
year:
- Year
- Год
region:
- Region
- Субъект РФ
enterprise:
- Enterprise
- Лесничество
category:
- Category
- Категория земель
stock:
- Growing stock
- Запас
area_ha:
- Area
- Площадь
stock_m3:
- Growing stock
- Запас
stock_m3_ha:
- Stock per hectare
- Запас на 1 га
burnt_ha:
- Burns and dead stands
- Гари и погибшие насаждения
burns_ha:
- Burns
- Гари
dead_stands_ha:
- Dead stands
- Погибшие насаждения
cutover_ha:
- Cutovers
- Вырубки
clearcut_ha:
- Clear felling
- Сплошные рубки
fire_killed_ha:
- Area killed by fire
- Погибло от пожаров
crown_fire_ha:
- Crown fires
- Верховые пожары
surface_fire_ha:
- Surface fires
- Низовые пожары
fire_ha:
- Fires of unstated kind
- Пожары без указания вида
all_fires_ha:
- All fires
- Все пожары
harvest_m3:
- Harvest
- Заготовка
fuelwood_m3:
- Fuelwood
- Дрова
increment_m3:
- Increment
- Прирост
land_area_ha:
- Whole area
- Общая площадь
drained_organic_ha:
- Drained organic soils
- Осушенные органогенные почвы
survey_year:
- Year of the last forest survey
- Год последнего лесоустройства
regrowth_burnt_years:
- Regrowth of burns, years
- Период лесовосстановления на гарях, лет
regrowth_cutover_years:
- Regrowth of cutovers, years
- Период лесовосстановления на вырубках, лет
check_unexplained:
- unexplained numbers
- нераспознанные числа
check_correction:
- corrected cell
- исправление ячейки
propagation:
- propagation of errors
- метод распространения ошибок
monte_carlo:
- Monte Carlo
- метод Монте-Карло
Assumed:
- Assumed
- Принято
Order 371 of 2022, by an unofficial transcription:
- Order 371 of 2022, by an unofficial transcription
- Приказ № 371 от 2022 г., по неофициальной записи
order371:
- order 371
- приказ № 371
ipcc2006:
- IPCC 2006
- МГЭИК 2006
volume_dead_wood:
- Volume of dead wood
- Объём мёртвой древесины
volume_dead_wood_snags:
- Volume of snags
- Объём сухостоя
volume_dead_wood_logs:
- Volume of logs
- Объём валежа
volume_dead_wood_stumps:
- Volume of stumps
- Объём пней
volume_dead_wood_branches:
- Volume of dead branches
- Объём сухих ветвей
carbon_dead_wood_snags:
- Carbon in snags
- Углерод сухостоя
carbon_dead_wood_logs:
- Carbon in logs
- Углерод валежа
carbon_dead_wood_stumps:
- Carbon in stumps
- Углерод пней
carbon_dead_wood_branches:
- Carbon in dead branches
- Углерод сухих ветвей
area_drained:
- Drained organic soils
- Осушенные органогенные почвы
drained_carbon:
- 'Drained soils: carbon'
- 'Осушенные почвы: углерод'
budget_organic_soil:
- 'Drained soils: carbon'
- 'Осушенные почвы: углерод'
drained_ch4:
- 'Drained soils: CH₄'
- 'Осушенные почвы: CH₄'
drained_n2o:
- 'Drained soils: N₂O'
- 'Осушенные почвы: N₂O'
fire_ch4:
- 'Fires: CH₄'
- 'Пожары: CH₄'
fire_n2o:
- 'Fires: N₂O'
- 'Пожары: N₂O'
unstocked:
- Unstocked land
- Не покрытые лесом земли
error_drained_factor:
- Factor of drained soil
- Коэффициент для осушенных почв
part_drained_soils:
- emissions from drained soils
- выбросы с осушенных почв
remedy_drained_soils:
- Give the drained area there, or 0
- Укажите осушенную площадь или 0
covered_drained_ch4:
- the emissions from drained soils cover
- выбросы с осушенных почв охватывают
limit_managed_ha:
- hectares of managed forest
- гектаров управляемых лесов
NT:
- northern taiga
- северная тайга
MT:
- middle taiga
- средняя тайга
ST:
- southern taiga
- южная тайга
TF:
- temperate forest and steppe
- умеренные леса и степи
Eur:
- European Russia
- Европейская часть
Sib:
- Siberia
- Сибирь
FE:
- Far East
- Дальний Восток
district:
- District
- Федеральный округ
t CO2e/yr:
- t CO₂e/yr
- т CO₂-экв./год
t CO2:
- t CO₂
- т CO₂
managed_forest:
- Managed forest
- Управляемые леса
both:
- '{first} {second}'
- '{first} {second}'
about:
- '{place}: {text}'
- '{place}: {text}'
either:
- '{first} or {second}'
- '{first} или {second}'
Poplar:
- Poplar
- Тополь
Soft wood deciduous:
- Soft wood deciduous
- Мягколиственные
Other soft wood deciduous:
- Other soft wood deciduous
- Прочие мягколиственные
grid_size:
- size
- размеры
grid_projection:
- projection
- проекции
grid_grid:
- grid
- сетки
unmanaged:
- unmanaged
- неуправляемые леса
outside:
- outside
- вне реестра
no boundary:
- no boundary
- нет границы
not in the register:
- not in the register
- нет в реестре
schepaschenko2018_table:
- schepaschenko2018_table
- Щепащенко 2018, таблица
schepaschenko2018:
- schepaschenko2018
- Щепащенко 2018
shvidenko2023:
- shvidenko2023
- Швиденко 2023
ipcc2019:
- ipcc2019
- МГЭИК 2019
ignore:
- 'Nothing to count: pass it over'
- 'Ненужные сведения: не учитывать'
volume:
- volume
- объём
per_hectare:
- per hectare
- на гектаре
burns:
- burns
- гари
dead:
- dead
- погибшие насаждения
burns_and_dead:
- burns and dead
- гари и погибшие насаждения
cutovers:
- cutovers
- вырубки
nonforest:
- nonforest
- нелесные земли
stocked:
- stocked
- покрытые лесом земли
whole:
- whole
- все земли
drained:
- drained
- осушенные земли
fire:
- fire
- пожары
crown_fire:
- crown fire
- верховые пожары
surface_fire:
- surface fire
- низовые пожары
fire_killed:
- fire killed
- погибло от пожаров
harvest:
- harvest
- заготовка
clear:
- clear
- сплошные рубки
selective:
- selective
- выборочные рубки
sanitary:
- sanitary
- санитарные рубки
tending:
- tending
- рубки ухода
mean_increment:
- mean increment
- средний прирост
mean_age:
- mean age
- средний возраст
felling_age:
- felling age
- возраст рубки
age_class:
- age class
- класс возраста
species_group:
- species group
- группа пород
percent:
- percent
- проценты
protective:
- protective
- защитные леса
production:
- production
- эксплуатационные леса
reserve:
- reserve
- резервные леса
planted:
- planted
- лесные культуры
natural:
- natural
- естественного происхождения
coppice:
- coppice
- низкоствольные
high_forest:
- high forest
- высокоствольные
composition:
- composition
- состав
storey:
- storey
- ярус
quarter:
- quarter
- квартал
stand:
- stand
- выдел
area_unit:
- Unit of area
- Единица площади
stock_unit:
- Unit of volume
- Единица объёма
organic_soil:
- Organic soil
- Органогенная почва
check_step:
- step in the stock
- ступень в запасе
check_carried:
- register carried forward
- учёт без лесоустройства
check_losses:
- losses by tables and by register
- потери по таблицам и по реестру
measure_register_felling:
- Felling that the register shows
- Рубки по данным реестра
measure_register_fire:
- Stands killed that the register shows
- Гибель насаждений по данным реестра
error_stale_growth:
- Growth taken from old surveys
- Прирост по устаревшему лесоустройству
error_missed_growth:
- Growth that carried registers miss
- Прирост, не отражённый в реестре между лесоустройствами
error_survey_jumps:
- Jumps of the stock at surveys
- Скачки запаса при лесоустройстве
error_guessed_moves:
- Moves of land that are inferred, or state no stock
- Переводы земель, выявленные расчётом или заданные без запаса
error_extension:
- Extension beyond the registers
- Продление ряда за пределы учётов
deforestation:
- Deforestation
- Обезлесение
wood_products:
- Harvested wood products
- Заготовленные лесоматериалы
total_co2e:
- Total CO₂ equivalent
- Общий итог в CO₂-экв.
managed_area_burnt:
- Area burnt on managed land
- Площадь пожаров в управляемых лесах
t CO2e:
- t CO₂e
- т CO₂-экв.
sawnwood:
- Sawnwood
- Пиломатериалы
panels:
- Wood panels
- Древесные плиты
paper:
- Paper
- Бумага и картон
roundwood:
- Industrial roundwood
- Деловой круглый лес
pulp:
- Wood pulp
- Древесная масса
error_cleared_area:
- Area cleared
- Площадь обезлесения
error_cleared_soil:
- Loss of cleared soil
- Потери углерода почвы при обезлесении
error_cleared_n2o:
- N₂O of cleared soil
- N₂O из почвы при обезлесении
error_wood_production:
- Production
- Объём производства
error_wood_carbon:
- Carbon in the product
- Содержание углерода в продукции
error_wood_half_life:
- Half-life
- Период полураспада
deforestation_area:
- Area cleared
- Площадь обезлесения
deforestation_transition_area:
- Cleared area in transition
- Обезлесенная площадь в переходном состоянии
deforestation_living:
- 'Deforestation: live biomass'
- 'Обезлесение: фитомасса'
deforestation_dead_wood:
- 'Deforestation: dead wood'
- 'Обезлесение: мёртвая древесина'
deforestation_litter:
- 'Deforestation: litter'
- 'Обезлесение: подстилка'
deforestation_soil:
- 'Deforestation: soil'
- 'Обезлесение: почва'
deforestation_co2:
- 'Deforestation: CO₂'
- 'Обезлесение: CO₂'
deforestation_n2o:
- 'Deforestation: N₂O'
- 'Обезлесение: N₂O'
deforestation_dead_matter:
- 'Deforestation: dead wood and litter'
- 'Обезлесение: мёртвая древесина и подстилка'
deforestation_nitrogen:
- 'Deforestation: nitrogen mineralised'
- 'Обезлесение: минерализованный азот'
deforestation_direct_n2o:
- 'Deforestation: direct N₂O'
- 'Обезлесение: прямой выброс N₂O'
deforestation_indirect_n2o:
- 'Deforestation: indirect N₂O'
- 'Обезлесение: косвенный выброс N₂O'
wood_products_gain:
- 'Wood products: gain'
- 'Лесоматериалы: поступление'
wood_products_loss:
- 'Wood products: loss'
- 'Лесоматериалы: потери'
wood_products_change:
- 'Wood products: change of stock'
- 'Лесоматериалы: изменение запаса'
wood_products_co2:
- 'Wood products: CO₂'
- 'Лесоматериалы: CO₂'
wood_products_co2_sawnwood:
- 'Sawnwood: CO₂'
- 'Пиломатериалы: CO₂'
wood_products_co2_panels:
- 'Wood panels: CO₂'
- 'Древесные плиты: CO₂'
wood_products_co2_paper:
- 'Paper: CO₂'
- 'Бумага и картон: CO₂'
