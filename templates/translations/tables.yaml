# Each key has an English text, then a Russian one. The Russian is model-made.
contents:
- Contents
- Содержание
sheet:
- Sheet
- Лист
holds:
- What it holds
- Содержание листа
year:
- Year
- Год
years:
- Years
- Годы
district:
- District
- Округ
region:
- Region
- Субъект РФ
enterprise:
- Enterprise
- Лесничество
territory:
- Territory
- Территория
species:
- Species
- Порода
species_group:
- Species group
- Группа пород
age_group:
- Age group
- Группа возраста
status:
- Status
- Статус
unit:
- Unit
- Ед. изм.
figure:
- Figure
- Показатель
value:
- Value
- Значение
lower:
- Lower 95% limit
- Нижняя граница 95%
upper:
- Upper 95% limit
- Верхняя граница 95%
range:
- '{lower} to {upper}'
- от {lower} до {upper}
reason:
- Reason
- Основание
source:
- Source
- Источник
file:
- File
- Файл
row:
- Row
- Строка
place:
- Place
- Место
number:
- No.
- №
note:
- Note
- Примечание
pool:
- Pool
- Пул
key:
- Key in a scenario
- Ключ в сценарии
severity:
- Severity
- Уровень
check:
- Check
- Проверка
stated:
- Stated
- Указано
computed:
- Computed
- Вычислено
effect:
- Effect, t C
- Влияние, т C
finding:
- Finding
- Замечание
accepted:
- Accepted because
- Основание принятия
effect_note:
- The effect is the carbon in the stock, or on the area, that is in question. It is positive where the data are too
  large, and zero for a cell that does not enter the calculation, such as a total.
- Влияние — углерод в том запасе или на той площади, о которых идёт речь. Оно положительно, если данные завышены,
  и равно нулю для ячейки, не входящей в расчёт (например, итога).
stem:
- Stem, t/m³
- Ствол, т/м³
branches:
- Branches, t/m³
- Ветви, т/м³
foliage:
- Foliage, t/m³
- Хвоя и листва, т/м³
above:
- Above-ground, t/m³
- Надземная часть, т/м³
below:
- Below-ground, t/m³
- Подземная часть, т/м³
snags:
- Snags, t/m³
- Сухостой, т/м³
logs:
- Logs, t/m³
- Валёж, т/м³
stumps:
- Stumps, t/m³
- Пни, т/м³
dead_branches:
- Dead branches, t/m³
- Сухие ветви, т/м³
carbon:
- Carbon, t C/m³
- Углерод, т C/м³
carbon_ha:
- Carbon, t C/ha
- Углерод, т C/га
carbon_fraction:
- Carbon fraction
- Доля углерода
dead_wood_m3:
- Dead wood, t C/m³
- Мёртвая древесина, т C/м³
dead_wood_ha:
- Dead wood, t C/ha
- Мёртвая древесина, т C/га
biomass_factor:
- Biomass factor no.
- № коэфф. фитомассы
dead_wood_factor:
- Dead wood factor no.
- № коэфф. мёртвой древесины
taken_from:
- Taken from
- Откуда взято
fallback:
- Fallback or limit
- Замена или ограничение
stock_share:
- Share of stock, %
- Доля запаса, %
assumption:
- Assumption
- Допущение
set_in_scenario:
- Set in the scenario
- Задано в сценарии
error_source:
- Source of error
- Источник ошибки
half_width_pct:
- Alone, ±%
- Отдельно, ±%
variance_pct:
- Share of variance, %
- Доля дисперсии, %
sources_note:
- The sources at the top of each list are the ones to improve first.
- В первую очередь стоит уточнять источники из начала каждого списка.
change:
- Change
- Изменение
change_pct:
- Change, %
- Изменение, %
trend_note:
- A trend is taken between full years only. Errors that the two years share cancel in it. A percentage is of the first
  year's figure, so a removal that shrinks has a negative one. Where the first year's interval includes zero, a percentage
  means nothing (NA).
- Тренд определён только между годами с полным охватом. Общие для двух лет ошибки в нём погашаются. Процент взят от
  величины первого года, поэтому у сокращающегося поглощения он отрицателен. Если интервал первого года включает ноль,
  процент не имеет смысла (NA).
category:
- Category
- Категория
kt_co2e_in:
- '{year}, kt CO₂e'
- '{year}, тыс. т CO₂-экв.'
activity_pct:
- Activity, ±%
- Данные, ±%
factor_pct:
- Factor, ±%
- Коэфф., ±%
combined_pct:
- Combined, ±%
- Общая, ±%
variance:
- Variance, %²
- Вклад в дисп., %²
type_a:
- Type A
- Чувств. типа A
type_b:
- Type B
- Чувств. типа B
trend_factor:
- Trend, from factor
- Тренд, от коэфф.
trend_activity:
- Trend, from activity
- Тренд, от данных
trend_variance:
- Trend variance
- Дисп. тренда
approach_1_note:
- Approach 1 takes the categories as independent, though they share the register's errors, so its total can differ
  from the interval in the results.
- Подход 1 считает категории независимыми, хотя ошибки реестра у них общие, поэтому его итог может отличаться от
  интервала в результатах.
approach_1_trend:
- The trend's uncertainty is ±{points:,.1f} percentage points.
- 'Неопределённость тренда: ±{points:,.1f} процентного пункта.'
near_zero:
- 'The net is small beside its error, so a percentage means little: use the interval in tonnes.'
- 'Нетто-величина мала по сравнению со своей ошибкой, и процент мало что значит: пользуйтесь интервалом в тоннах.'
shift_age:
- Age, 20% lower or higher
- Возраст, на 20% меньше или больше
shift_site_class:
- Site quality, one class lower or higher
- Бонитет, на класс ниже или выше
shift_stocking:
- Stocking, 0.1 lower or higher
- Полнота, на 0,1 меньше или больше
if_lower:
- If lower, %
- Если ниже, %
if_higher:
- If higher, %
- Если выше, %
sensitivity_note:
- The whole calculation was repeated with each assumed value moved. A positive percentage makes the figure larger
  in size, be it an emission or a removal. Values that the extracts state were left alone. These effects are not in
  the intervals.
- Весь расчёт повторён со сдвигом каждого принятого значения. Положительный процент означает рост абсолютной величины
  — как выброса, так и поглощения. Значения из реестра не менялись. В интервалы это влияние не входит.
before:
- Before
- До
after:
- After
- После
area_ha:
- Area, ha
- Площадь, га
treatment:
- Treatment
- Как учтено
event_stated:
- Pooled, by the succession table
- Объединены по таблице правопреемства
event_detected:
- Pooled, as the areas match
- Объединены по совпадению площадей
survey_t:
- Survey, t C
- Обследование, т C
model_t:
- Model, t C
- Модель, т C
ratio:
- Ratio
- Отношение
verdict:
- Intervals
- Интервалы
agree:
- overlap
- перекрываются
disagree:
- do not overlap
- не перекрываются
not_compared:
- not compared
- не сравнивались
factor_set:
- Factor set
- Набор коэффициентов
difference:
- Difference
- Разность
difference_pct:
- Difference, %
- Разность, %
legend_interval:
- Ranges are 95% intervals.
- Диапазоны — 95-процентные интервалы.
legend_interpolated:
- '* Interpolated.'
- '* Интерполяция.'
legend_extrapolated:
- '** Extrapolated.'
- '** Экстраполяция.'
legend_partial:
- '† Partial: some of the land, or a part of the figure on some of it, is lacking.'
- '† Неполная величина: нет части земель либо одной из составляющих на части земель.'
legend_ne:
- 'NE: not estimated.'
- NE — не оценено.
working_about:
- Each territory's sheet sums the next one down in live formulas, to the strata, where carbon is stock × factor
  × carbon fraction. Filled years and budgets of enterprises are values. NE means not estimated. Gases cover managed
  land only.
- Лист каждого уровня суммирует следующий формулами, вплоть до страт, где углерод равен запасу × коэффициент × доля
  углерода. Восполненные годы и бюджеты лесничеств даны значениями. NE — не оценено. Газы относятся только к управляемым
  лесам.
strata_years:
- 'The sheets of strata and factors hold only these years: {years}. `report.strata_years` chooses others, and `inventory
  read` prints every stratum of this folder.'
- 'Листы страт и коэффициентов содержат только годы: {years}. Другие годы задаёт `report.strata_years`, а все страты
  этой папки выводит `inventory read`.'
marked_rows_only:
- The sheet is long, so only its head and the marked rows are copied.
- Лист велик, поэтому скопированы только его начало и отмеченные строки.
sheet_copy:
- Input
- Копия
sheet_copies:
- Copies
- Копии
title_copies:
- Copies of the input, with the offending cells marked
- Копии исходных таблиц с отмеченными ячейками
sheet_total:
- Total
- Всего
title_total:
- The total, by year
- Итог по годам
sheet_district:
- Districts
- Округа
title_district:
- Districts, by year
- Округа по годам
sheet_region:
- Regions
- Субъекты РФ
title_region:
- Regions, by year
- Субъекты РФ по годам
sheet_enterprise:
- Enterprises
- Лесничества
title_enterprise:
- Enterprises, by year
- Лесничества по годам
sheet_species:
- Species
- Породы
title_species:
- Stocks by region and species, in register years
- Запасы по субъектам РФ и породам в годы учёта
sheet_age_group:
- Age groups
- Группы возраста
title_age_group:
- Stocks by region and age group, in register years
- Запасы по субъектам РФ и группам возраста в годы учёта
sheet_strata:
- Strata
- Страты
title_strata:
- 'Strata: from stock through factor to carbon'
- 'Страты: от запаса через коэффициент к углероду'
sheet_biomass_factors:
- Biomass factors
- Коэфф. фитомассы
title_biomass_factors:
- Biomass factors and their sources
- Коэффициенты фитомассы и их источники
sheet_dead_wood_factors:
- Dead wood factors
- Коэфф. мёртвой древесины
title_dead_wood_factors:
- Dead wood factors and their sources
- Коэффициенты мёртвой древесины и их источники
sheet_intervals:
- Intervals
- Интервалы
title_intervals:
- 95% intervals down to regions; those of enterprises are in results.csv
- 95-процентные интервалы до уровня субъектов РФ; по лесничествам — в results.csv
sheet_reconciliation:
- Reconciliation
- Сверка бюджетов
title_reconciliation:
- The budgets side by side
- Сопоставление бюджетов
sheet_sources:
- Error sources
- Источники ошибок
title_sources:
- Sources of error, by their share of the variance
- Источники ошибок по доле в дисперсии
sheet_trend:
- Trend
- Тренд
title_trend:
- The trend and its uncertainty
- Тренд и его неопределённость
sheet_approach_1:
- Approach 1
- Подход 1
title_approach_1:
- IPCC Approach 1 worksheet
- Расчёт неопределённости по подходу 1 МГЭИК
sheet_sensitivity:
- Sensitivity
- Чувствительность
title_sensitivity:
- How far the assumed age, site class and stocking move the result
- Влияние принятых возраста, бонитета и полноты на результат
sheet_events:
- Series
- Ряд
title_events:
- Enterprises that were reorganised or left out
- Реорганизованные и исключённые лесничества
sheet_cohort_stock:
- Dead wood stocks
- Запасы КДО
title_cohort_stock:
- Dead wood by origin in {year}, {unit}
- Мёртвая древесина по происхождению, {year} г., {unit}
sheet_cohort_decay:
- Dead wood emissions
- Эмиссия КДО
title_cohort_decay:
- Emissions from the decay of dead wood by origin in {year}, {unit}
- Эмиссия от разложения мёртвой древесины по происхождению, {year} г., {unit}
sheet_survey:
- Survey
- Обследование
title_survey:
- Surveyed dead wood beside the model
- Мёртвая древесина по обследованию и по модели
sheet_fallbacks:
- Fallbacks
- Замены
title_fallbacks:
- Fallbacks and limits that were used
- Применённые замены и ограничения
sheet_constants:
- Constants
- Константы
title_constants:
- Constants that were used
- Применённые константы
sheet_notes:
- Notes
- Примечания
title_notes:
- Assumptions and notes of this run
- Допущения и примечания к расчёту
sheet_audit:
- Audit
- Проверка
title_audit:
- Findings of the audit
- Замечания по итогам проверки
shift_no_age:
- Stock with no age, as middle-aged or as mature
- Запас без возраста, как средневозрастные или как спелые
title_numbers:
- How each number was understood
- Как понято каждое число
sheet_numbers:
- Legend
- Обозначения
numbers_counted:
- Counted
- Учтено
numbers_total:
- Checked as totals
- Проверено как итоги
numbers_no_input:
- No input
- Не исходные данные
numbers_unexplained:
- Unexplained
- Не распознано
numbers_counted_note:
- Green numbers go into the result.
- Зелёные числа входят в результат.
numbers_total_note:
- Blue ones are totals and “of which” figures. The audit checks them, and they are not counted.
- Синие — итоги и значения «в том числе». Они проверяются, но не учитываются.
numbers_no_input_note:
- 'Grey ones are known to be no input: years, codes, percentages, changes, unstocked land and the like.'
- 'Серые заведомо не исходные данные: годы, коды, проценты, изменения, не покрытые лесом земли и подобное.'
numbers_unexplained_note:
- Red ones were not understood, and are not counted.
- Красные не распознаны и не учтены.
numbers_read_as_note:
- A note on each heading, and the text to the right of each row, say what it was taken to mean.
- Примечание к каждому заголовку и текст справа от строки показывают, как они поняты.
numbers_rules_note:
- The last column names the rule that decided each number of the row, after the letters of its columns.
- В последней графе после букв столбцов названо правило, по которому прочитано каждое число строки.
numbers_long_note:
- Of a very long sheet, the copy holds the head and the rows with totals or unexplained numbers.
- Из очень длинного листа скопированы начало и строки с итогами или нераспознанными числами.
covers:
- 'partial: {share:.1%} of the area'
- 'неполно: {share:.1%} площади'
covered_pct:
- Area covered, %
- Охват площади, %
chart_partial_lines:
- Hollow markers are partial figures, which cover only part of the land.
- Полые маркеры — неполные величины, охватывающие лишь часть земель.
chart_partial_columns:
- Hatched columns are partial figures, which cover only part of the land.
- Заштрихованы неполные величины, охватывающие лишь часть земель.
chart_partial_bars:
- '† Partial: covers only part of the land.'
- † Охватывает лишь часть земель.
approach_1_no_trend:
- Approach 1 gives no uncertainty for this trend, because it takes every error as shared by both years. Use the
  interval in the table of trends.
- Подход 1 не даёт неопределённости этого тренда, так как считает все ошибки общими для обоих лет. Пользуйтесь интервалом
  из таблицы трендов.
approach_1_partial:
- 'These figures are partial: they cover only part of the land.'
- 'Эти величины неполны: они охватывают лишь часть земель.'
title_ledger:
- 'Land ledger: stocked area between registers'
- 'Баланс земель: покрытая лесом площадь между учётами'
sheet_ledger:
- Land ledger
- Баланс земель
ledger_note:
- Opening area + land in − land out + boundary + the rest = closing area. The rest is stands felled, killed or regrown,
  and new planting on 4.A.2. Only land that has both registers is shown.
- Начальная площадь + поступило − выбыло + изменение границ + прочее = конечная площадь. Прочее — вырубленные, погибшие
  и возобновившиеся насаждения, а в 4.A.2 — новые посадки. Показаны только земли, по которым есть оба учёта.
ledger_opening:
- Opening area
- На начало
ledger_land_in:
- Land in
- Поступило
ledger_land_out:
- Land out
- Выбыло
ledger_boundary:
- Boundary
- Изменение границ
ledger_rest:
- The rest
- Прочее
ledger_closing:
- Closing area
- На конец
title_forest_land:
- Forest land on 1 January, stocked and unstocked
- Лесные земли на 1 января, покрытые и не покрытые лесом
sheet_forest_land:
- Forest land
- Лесные земли
forest_land_note:
- Forest land changes only by moves of land. Its stocked part here includes lacking land, at its nearest register's area,
  and loses each clearing in its stated year.
- Площадь лесных земель меняется только при переводах. Покрытая лесом часть здесь включает земли без учёта, по площади
  ближайшего учёта, и уменьшается в указанный год обезлесения.
forest_managed_stocked:
- Managed, stocked
- Управляемые, покрытые лесом
forest_managed_unstocked:
- Managed, unstocked
- Управляемые, не покрытые лесом
forest_managed_whole:
- Managed forest land
- Управляемые лесные земли
forest_unmanaged_stocked:
- Unmanaged, stocked
- Неуправляемые, покрытые лесом
forest_unmanaged_unstocked:
- Unmanaged, unstocked
- Неуправляемые, не покрытые лесом
forest_unmanaged_whole:
- Unmanaged forest land
- Неуправляемые лесные земли
moves_note:
- Land that goes outside is assumed to stay forest. Land that goes to another use was cleared, and its carbon is an emission
  of that use.
- Принято, что земли, выбывшие за пределы реестра, остаются лесом. Земли, переведённые в другой вид использования, обезлесены,
  и их углерод является выбросом этого вида использования.
use_cropland:
- Cropland
- Возделываемые земли
use_grassland:
- Grassland
- Сенокосы и пастбища
use_wetlands:
- Wetlands
- Водно-болотные угодья
use_settlements:
- Settlements
- Поселения
use_other_land:
- Other land
- Прочие земли
registers:
- Registers
- Годы учёта
land_class:
- Class of land
- Категория земель
land:
- Land
- Земли
title_moves:
- Moves of land, stated and inferred
- 'Переводы земель: заданные и выявленные'
sheet_moves:
- Moves of land
- Переводы земель
moved_from:
- From
- Откуда
moved_to:
- To
- Куда
how_known:
- How it is known
- Основание
move_stated:
- Stated
- Задан в таблице
move_relabelled:
- 'Inferred: the same stands under another label'
- 'Выявлен: те же насаждения отнесены к другой категории'
move_grown_up:
- 'Inferred: what 4.A.2 lost, oldest first'
- 'Выявлен: убыль 4.A.2, начиная со старших насаждений'
move_opposite:
- 'Inferred: the two classes changed in opposite directions'
- 'Выявлен: площади двух категорий изменились в разные стороны'
move_by_share:
- 'Inferred: the managed share differs between the registers'
- 'Выявлен: доля управляемых лесов в двух учётах различна'
move_boundary:
- The whole area changed
- Изменилась общая площадь
move_constant_area:
- The constant-area form
- Расчёт при постоянной площади
title_bridge:
- From the difference of stocks to the flux, {unit}
- От разности запасов к потоку углерода, {unit}
sheet_bridge:
- Stocks to flux
- От запасов к потоку
bridge_difference:
- Difference of stocks
- Разность запасов
bridge_transfers:
- 'Less: transfers'
- 'Минус: переводы земель'
bridge_boundary:
- 'Less: boundary'
- 'Минус: изменение границ'
bridge_assumptions:
- 'Less: assumptions'
- 'Минус: допущения'
bridge_build_up:
- 'Plus: build-up on 4.A.2'
- 'Плюс: накопление в 4.A.2'
bridge_flux:
- Flux
- Поток
bridge_note:
- A gain is positive. Assumptions are what the difference owes to other factors, age groups or surveyed components,
  and to the area under litter and soil.
- Увеличение запаса положительно. Допущения — часть разности, вызванная сменой коэффициентов, групп возраста или
  учтённых при обследовании компонентов, а также изменением площади под подстилкой и почвой.
bridge_managed:
- The figures are for all pools of managed land, by stock change. The working workbook has each pool and region.
- Данные относятся ко всем пулам управляемых земель по методу разности запасов. Пулы и субъекты по отдельности даны
  в рабочей книге.
event_lacking:
- Lacking in {years}
- Нет данных за {years}
event_unexplained:
- 'Not compared: it took or gave land in an unknown amount'
- 'Не сравниваются: передана или принята неизвестная площадь'
legend_partial_share:
- † Partial; the share of the area that it covers is in brackets.
- † Неполная величина; в скобках указана охваченная доля площади.
interval:
- 95% interval
- 95% интервал
level:
- Level
- Уровень
covered_share:
- Share of the area covered
- Доля охваченной площади
title_surveys:
- Last forest survey, and the stock that is carried forward
- Последнее лесоустройство и запас, переносимый без него
sheet_surveys:
- Forest surveys
- Лесоустройство
last_register:
- Last register
- Последний учёт
last_survey:
- Last forest survey
- Последнее лесоустройство
carried_pct:
- Carried forward, % of stock × years
- Перенесено без лесоустройства, % запаса × лет
survey_stated:
- '{year}, as stated'
- '{year}, по исходным данным'
survey_shown:
- Shows in the register of {year}
- Отражено в учёте {year} г.
survey_earlier:
- '{year} or earlier'
- '{year} г. или раньше'
survey_unknown:
- Not known
- Неизвестно
surveys_note:
- 'Between two forest surveys a register is carried forward: it loses what is felled or burnt, and its stands neither
  age nor grow. Where no survey year is stated, this is told from the figures.'
- 'Между лесоустройствами данные реестра переносятся из года в год: вырубленное и сгоревшее списывается, а насаждения
  не стареют и не растут. Где год лесоустройства не указан, это определено по самим данным.'
title_corrected_stock:
- Growing stock before and after the correction
- Запас до и после поправки
sheet_corrected_stock:
- Corrected stock
- Поправка запаса
stock_as_read:
- As read, {unit}
- По реестру, {unit}
stock_as_corrected:
- As corrected, {unit}
- С поправкой, {unit}
multiplier:
- Multiplier
- Множитель
corrected_stock_note:
- How a gap between two sources is dated decides the sink. A constant multiplier only scales it. Under stock change,
  a multiplier that changes over the years adds a sink or a source of its own. Under the balance of flows a multiplier
  only scales.
- Оценка поглощения зависит от того, к каким годам отнесено расхождение источников. Постоянный множитель лишь пропорционально
  меняет её. В методе разности запасов множитель, меняющийся по годам, сам даёт поглощение или выброс. В балансе потоков
  множитель лишь пропорционально меняет оценку.
title_recent_means:
- Net CO₂ of managed forest, mean of the last five years, t a year
- Нетто-выброс CO₂ управляемых лесов, среднее за последние пять лет, т в год
sheet_recent_means:
- Five-year mean
- Среднее за пять лет
recent_means_note:
- A removal has a minus sign. A mean takes only the years that cover the same land and hold the same terms.
- Поглощение дано со знаком минус. В среднее вошли только годы с одинаковым охватом земель и составом слагаемых.
