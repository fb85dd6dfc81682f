# Each key has an English text, then a Russian one. The Russian is model-made.
sum:
- the sum of the register's figures
- сумма значений реестра
biomass:
- dry mass = Σ growing stock × factor
- сухая масса = Σ запас × коэффициент
carbon:
- carbon = Σ growing stock × factor × carbon fraction, or Σ area × t C/ha; a year between registers weights the two
- углерод = Σ запас × коэффициент × доля углерода либо Σ площадь × т C/га; год между учётами взвешивает оба учёта
net_co2:
- net CO₂ = −44/12 × the sum of the pools' net changes on managed land + any fire CO₂ that the budget does not hold
- нетто-выброс CO₂ = −44/12 × сумма изменений пулов в управляемых лесах + не вошедший в неё CO₂ пожаров
net_co2e:
- net CO₂e = net CO₂ + CH₄ and N₂O × their warming potentials, each over all the land that has it
- нетто-выброс в CO₂-экв. = нетто-выброс CO₂ + CH₄ и N₂O × их потенциалы потепления, каждый по всем землям, где он
  оценён
weights:
- each weight holds the term's sign and the cell's unit, such as 0.001 from t to kt; in a cell of CO₂, also −44/12
- каждый вес включает знак слагаемого и единицу ячейки, например 0,001 для перевода т в кт; в ячейке CO₂ — ещё −44/12
source_rate:
- The region's slope of carbon per hectare against age, from
- Наклон региональной кривой запаса углерода на гектаре по возрасту, по данным
source_floor:
- The stock per hectare of the region's youngest stands, from
- Запас на гектаре самых молодых насаждений субъекта, по данным
source_cohort:
- The cohort model of Zamolodchikov 2009, equations 1-7, for the region, species and age group
- Когортная модель Замолодчикова 2009, уравнения 1–7, для субъекта, породы и группы возраста
source_survey:
- Surveyed ÷ modelled carbon of the territory, with the densities listed under other inputs
- Отношение обследованного углерода территории к модельному; плотности даны среди прочих исходных данных
source_fuel:
- 'Fuel consumed: IPCC 2006, volume 4, Table 2.4. The weight holds the share of the area burnt and the factor of Table
  2.5'
- 'Масса сгоревшего материала: МГЭИК 2006, том 4, таблица 2.4. В вес входят доля пройденной огнём площади и коэффициент
  таблицы 2.5'
source_default_growth:
- IPCC 2006, volume 4, Table 4.12, with the root ratio of
- МГЭИК 2006, том 4, таблица 4.12, с долей корней по данным
source_increment:
- The amount is the growth that the balance of flows expects, by which the increment is shared. BCEF for increment
  (IPCC 2006, Table 4.5, or the set's own above-ground factor), with the root ratio of
- Количество — прирост по балансу потоков, пропорционально которому распределён заданный прирост. BCEF прироста (МГЭИК
  2006, таблица 4.5, или надземный коэффициент набора), с долей корней по данным
source_removals:
- BCEF for removals (IPCC 2006, Table 4.5, or from the set's own above-ground factor), with the root ratio of
- BCEF заготовки (МГЭИК 2006, таблица 4.5, или по надземному коэффициенту набора), с долей корней по данным
closing_area:
- the area at the end of the year, from the land ledger; land with no next register keeps its area
- площадь на конец года по балансу земель; земли без следующего учёта сохраняют свою площадь
budget_co2:
- CO₂ = −44/12 × the sum of the pools' net changes
- CO₂ = −44/12 × сумма изменений пулов
fire_co2:
- fire CO₂ = (area burnt − area killed) × fuel consumed by surface fire × emission factor
- CO₂ пожаров = (пройденная площадь − площадь гибели) × масса сгоревшего при низовом пожаре × коэффициент выброса
ledger:
- the supplied part is the year's share of the moves on the working workbook's sheets Land ledger and Moves of land
- заданная часть — годовая доля переводов земель с листов баланса и переводов земель рабочей книги
forest_land:
- the part that no strata give is forest land's unstocked part, any lacking land, and the dating of clearings, less the
  year's moves if the cell is forest that stayed; see the working workbook's sheets Forest land and Moves of land
- часть, не связанная со стратами, — это временно не покрытые лесом земли, земли без учёта и поправка на годы обезлесения,
  а для сохранившегося леса — за вычетом переводов за год; см. листы лесных земель и переводов земель рабочей книги
source_both_ends:
- The mean over both ends of the interval, as the stand was described anew, of factors such as
- Среднее по обоим концам периода, так как насаждение описано заново, из таких коэффициентов, как
source_previous_soil:
- The scenario's `converted_land`
- Раздел сценария `converted_land`
title:
- Where a figure comes from
- Происхождение величины
removal:
- (a removal)
- (поглощение)
emission:
- (an emission)
- (выброс)
interval:
- '95% interval: {span}'
- '95% интервал: {span}'
partial:
- 'Partial: it covers {share:.1%} of the area.'
- 'Неполный охват: {share:.1%} площади.'
stored:
- 'Stored in the folder by version {then}: {value}'
- 'В папке версией {then} сохранено: {value}'
equation:
- Equation
- Расчёт
supplied:
- Supplied in the scenario or a table
- Задано в сценарии или таблице
not_from_strata:
- Not from strata
- Не из страт
divided:
- 'Divided by the {what}: {top} ÷ {divisor} = {value}'
- 'Деление на показатель «{what}»: {top} ÷ {divisor} = {value}'
ups_and_downs:
- Of that, {ups:,} {ups:stratum gives|strata give} {up}, and {downs:,} {downs:gives|give} {down}
- Из них {ups:,} {ups:страта даёт|страты дают|страт дают} {up}, а {downs:,} {downs:даёт|дают|дают} {down}
mean_factor:
- '{amount:n} {unit} × {factor} {of}/{unit} on average'
- '{amount:n} {unit} × в среднем {factor} {of}/{unit}'
label_closing_area:
- Area at the end of the year
- Площадь на конец года
label_budget_gain:
- 'Live biomass: gains'
- 'Фитомасса: поступления'
label_budget_loss:
- 'Live biomass: losses'
- 'Фитомасса: потери'
label_budget_co2:
- CO₂ of the pools
- CO₂ по пулам
by_region:
- By region
- По субъектам
by_enterprise:
- By enterprise
- По лесничествам
by_species:
- By species
- По породам
by_age_group:
- By age group
- По группам возраста
others:
- '{count:,} others'
- прочие ({count:,})
remainder:
- 'remainder: {count:,} other {count:stratum|strata}'
- 'остальное: ещё {count:,} {count:страта|страты|страт}'
largest:
- Largest contributions
- Наибольшие вклады
less_overmature:
- less the overmature
- без перестойных
factors:
- Factors
- Коэффициенты
other_inputs:
- Other inputs
- Прочие исходные данные
assumptions:
- Assumptions that bear on it
- Допущения, влияющие на величину
other_assumptions:
- Other assumptions of the run
- Прочие допущения расчёта
constants:
- Constants
- Константы
registers:
- Sums of each register, and their weights
- Суммы по каждому учёту и их веса
term:
- '{name}, register of {register_year}: {sum:,.10g} × {weight:,.10g} = {contribution:,.10g}'
- '{name}, учёт {register_year} г.: {sum:,.10g} × {weight:,.10g} = {contribution:,.10g}'
more:
- … and {count:,} more, with --full
- … и ещё {count:,}, с ключом --full
see_full:
- … --full gives the rest.
- … остальное выводит ключ --full.
made_of:
- What it is made of
- Из чего она складывается
contribution:
- Contribution
- Вклад
column_stratum:
- Enterprise, species and age group
- Лесничество, порода и группа возраста
column_amounts:
- Stated figure, factor and site
- Исходное значение, коэффициент и условия
column_cells:
- Cells
- Ячейки
input:
- '{territory:name}, {year}: {name:small} = {value:,.10g} {unit:term} ({place})'
- '{territory:name}, {year} г.: {name:small} = {value:,.10g} {unit:term} ({place})'
dead_wood_parts:
- volume = Σ growing stock × m³ of dead wood per m³; carbon = volume × density × carbon fraction
- объём = Σ запас × м³ мёртвой древесины на м³; углерод = объём × плотность × доля углерода
source_drained:
- Order 371 of 2022, equations 56-59, by an unofficial transcription.
- Приказ № 371 от 2022 г., уравнения 56–59, по неофициальной записи.
source_official_fuel:
- 'Fuel consumed: order 371 of 2022, by an unofficial transcription. Emission factor: IPCC 2006, Table 2.5.'
- 'Масса сгоревшего материала: приказ № 371 от 2022 г., по неофициальной записи. Коэффициент выброса: МГЭИК 2006,
  таблица 2.5.'
area_share:
- × {percent}%, the yearly change of the enterprise's stocked area
- × {percent}% — годовое изменение покрытой лесом площади лесничества
source_carried:
- The weight holds the share of the stratum that the next register no longer has. The factor is from
- Вес включает долю страты, которой нет в следующем учёте. Коэффициент — по данным
total_co2e:
- total CO₂e = forest land's net CO₂e + the gases of the sources beside it × their warming potentials
- общий итог в CO₂-экв. = нетто-выброс лесных земель в CO₂-экв. + газы прочих источников × их потенциалы потепления
rows_of_years:
- production in {years}
- производство за {years}
