# Each key has an English text, then a Russian one. The Russian is model-made.
about:
- Tables for FAO's Forest Resources Assessment 2025. The reporting years come first, then the register's own years.
  NE means not estimated, and NA not applicable.
- Таблицы для Оценки лесных ресурсов ФАО 2025 г. Сначала даны отчётные годы, затем годы учёта. NE — не оценено,
  NA — неприменимо.
definition:
- 'The register''s forested land is not FAO''s forest. Shrubs are shown as other wooded land. Forest includes all the
  land that is temporarily unstocked, such as cutovers and burns, as the land ledger gives it. The rest of the difference
  remains: FAO''s forest also holds sparse stands, and any young plantings that the register leaves out.'
- 'Покрытые лесом земли по учёту не совпадают с лесом в определении ФАО. Кустарники показаны как прочие лесопокрытые
  земли. В лес включены все временно не покрытые лесом земли, например вырубки и гари, по балансу земель. Остальные различия
  сохраняются: лес по ФАО включает также редкостойные насаждения и несомкнувшиеся культуры, не вошедшие в учёт.'
outside_series:
- 'NE: the year is outside the series of registers. `series.first_year` and `series.last_year` in the scenario extend
  it.'
- 'NE: год выходит за пределы ряда учётов. Ряд продлевают `series.first_year` и `series.last_year` в сценарии.'
no_fire_data:
- 'NE: no area of crown or surface fires was given for the year.'
- 'NE: площадь верховых и низовых пожаров за год не задана.'
no_soil_depth:
- The depth is NE, because the soil table states no single depth.
- Глубина не указана (NE), так как в таблице почв нет единой глубины.
over_bark:
- Volumes are over bark.
- Объёмы даны в коре.
per_hectare:
- Figures per hectare divide by the area of table 1a, as FAO's platform does. That includes temporarily unstocked land,
  on which no stock is estimated, not even of dead wood, litter or soil.
- Значения на гектар получены делением на площадь из таблицы 1a, как на платформе ФАО. В неё входят временно не покрытые
  лесом земли, запасы на которых не оценены, в том числе в мёртвой древесине, подстилке и почве.
unstocked:
- Temporarily unstocked
- Временно не покрытые лесом
from_ledger:
- from the land ledger
- по балансу земель
dominant_species:
- Stock is attributed to each stand's dominant species. The ranking is that of the latest register.
- Запас отнесён к преобладающей породе насаждения. Порядок пород — по последнему учёту.
forest_only:
- The table covers forest, managed and unmanaged, and not other wooded land.
- Таблица относится к лесу, управляемому и неуправляемому, без прочих лесопокрытых земель.
row:
- FRA category
- Категория ОЛР
scientific_name:
- Scientific name
- Научное название
remaining:
- Remaining species
- Остальные породы
soil_depth:
- Soil depth
- Глубина слоя почвы
forest_burnt:
- Forest area affected by fire
- Площадь леса, пройденная огнём
kind_of_year:
- Kind of year
- Вид года
reporting_year:
- reporting year
- отчётный год
register_year:
- register year
- год учёта
tier:
- Tier
- Уровень
tier_register:
- The figures come from a register, not from a sample-based inventory.
- Данные получены из реестра, а не из выборочной инвентаризации.
tier_high:
- 'Country-specific factors: {method}.'
- 'Национальные коэффициенты: {method}.'
tier_medium:
- 'Country-specific factors mixed with defaults: {method}.'
- 'Национальные коэффициенты в сочетании со значениями по умолчанию: {method}.'
tier_low:
- 'IPCC defaults: {method}.'
- 'Значения МГЭИК по умолчанию: {method}.'
national_class:
- National class
- Национальная категория
fra_class:
- FRA class
- Категория ОЛР
files:
- 'Read from: {files}.'
- 'Исходные файлы: {files}.'
title_1a:
- 1a Extent of forest and other wooded land
- 1a Площадь лесов и прочих лесопокрытых земель
title_2a:
- 2a Growing stock
- 2a Запас древесины
title_2b:
- 2b Composition of the forest's growing stock
- 2b Породный состав запаса древесины
title_2c:
- 2c Biomass stock
- 2c Запас биомассы
title_2d:
- 2d Carbon stock
- 2d Запас углерода
title_5b:
- 5b Area affected by fire
- 5b Площадь, пройденная пожарами
title_tiers:
- Tiers
- Уровни надёжности
sheet_tiers:
- Tiers
- Уровни
title_national:
- The national data behind the tables
- Национальные данные, положенные в основу таблиц
sheet_national:
- National data
- Национальные данные
partial:
- 'Figures in yellow italics are partial: some land has no register or no data in that year. The status says what
  share of the area they cover.'
- 'Величины, выделенные жёлтым курсивом, неполны: по части земель за этот год нет реестра или данных. Охваченная
  доля площади указана в строке статуса.'
sheet_paste:
- Paste
- Для вставки
title_paste:
- Blocks to paste into FAO's platform
- Блоки для вставки в платформу ФАО
paste_how:
- 'Paste table 1a first, because the platform works out totals and figures per hectare from its area. The cells are
  text with a decimal point: do not turn them into numbers, or the platform will pass over them without a word. It
  also passes over NE and NA, and keeps what it had there.'
- 'Первой вставьте таблицу 1a: по её площади платформа пересчитывает итоги и значения на гектар. В ячейках стоит текст
  с десятичной точкой; не превращайте его в числа, иначе платформа молча пропустит их. NE и NA она тоже пропускает
  и сохраняет прежние значения.'
paste_partial:
- Figures in yellow cover only part of the land. The platform will not show that.
- Выделенные жёлтым величины охватывают не все земли. В платформе это видно не будет.
paste_composition:
- In table 2b, choose {year} as the most recent year. All species are taken as native, and the ranks that are not
  used are cleared.
- В таблице 2b выберите последним годом {year}. Все породы приняты за местные; незанятые строки очищаются.
paste_click:
- Copy {cells}. On the platform, click the cell in row “{row}” under “{column}”, and paste.
- Скопируйте {cells}. На платформе щёлкните ячейку в строке «{row}», графе «{column}», и вставьте.
no_reporting_year:
- All of FAO's reporting years are NE, because the series covers only {years}. Add registers on both sides of a reporting
  year, or extend the series with `series` in a scenario.
- Все отчётные годы ФАО не оценены (NE), так как ряд охватывает только {years}. Добавьте учёты до и после отчётного
  года или продлите ряд разделом `series` сценария.
