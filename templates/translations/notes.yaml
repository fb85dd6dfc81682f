# Each key has an English text, then a Russian one. The Russian is model-made.
belt_default:
- The belt ({used:term}) is assumed from the region for {share:.0%} of the growing stock.
- Пояс ({used:term}) принят по субъекту РФ для {share:.0%} запаса.
sector_default:
- The sector ({used:term}) is the region's default for {share:.0%} of the growing stock.
- Сектор ({used:term}) принят по умолчанию для субъекта для {share:.0%} запаса.
site_class_default:
- Site class ({used:n}) is assumed from the belt for {share:.0%} of the growing stock.
- Бонитет ({used:n}) принят по поясу для {share:.0%} запаса.
stocking_default:
- Relative stocking ({used:n}) is the district's or the national mean of Zamolodchikov (2009) for {share:.0%} of
  the growing stock.
- Полнота ({used:n}) принята средней по округу или стране (Замолодчиков, 2009) для {share:.0%} запаса.
from_scenario:
- '{what:term} ({used:term}) is taken from the scenario for {share:.0%} of the growing stock.'
- '{what:term} ({used:term}): значение из сценария для {share:.0%} запаса.'
age_default:
- For {share:.0%} of the growing stock, age is the midpoint of the age group under a default felling age.
- Для {share:.0%} запаса возраст принят как середина группы возраста при возрасте рубки по умолчанию.
age_scenario:
- For {share:.0%} of the growing stock, age comes from the scenario's ages or felling ages.
- Для {share:.0%} запаса возраст определён по возрастам или возрастам рубки из сценария.
age_felling_age:
- For {share:.0%} of the growing stock, age is the midpoint of the age group under the form's felling age.
- Для {share:.0%} запаса возраст принят как середина группы возраста при возрасте рубки из формы.
age_mean_age:
- For {share:.0%} of the growing stock, age is the midpoint of the age group under the felling age that best gives
  the form's mean age.
- Для {share:.0%} запаса возраст принят как середина группы возраста при возрасте рубки, который лучше всего воспроизводит
  средний возраст из формы.
felling_age_changed:
- 'The stated felling age changes between years, and the latest was used throughout: {enterprises:place}.'
- 'Указанный возраст рубки меняется по годам; для всего ряда принят последний: {enterprises:place}.'
all_managed:
- All forest is taken as managed, because the inputs do not say otherwise.
- Все леса приняты управляемыми, так как в исходных данных не указано иное.
managed_share:
- Managed forest is {share:.1%} of the area. Gases and the CRT cover it alone; stocks, budgets and the FAO tables
  cover all land. Fires are spread over both, and fellings fall on managed land.
- Управляемые леса занимают {share:.1%} площади. Газы и таблицы CRT относятся только к ним; запасы, бюджеты и таблицы
  ФАО — ко всем землям. Пожары распределены по всем землям, рубки — только по управляемым.
no_categories:
- The register does not mark land converted to forest, so that is included in category 4.A.1.
- Земли, переведённые в лесные, в реестре не выделены и включены в категорию 4.A.1.
categories:
- Rows with no category are taken as 4.A.1.
- Строки без категории отнесены к 4.A.1.
stock_corrected:
- The register's growing stock is multiplied by {factor:n}, as the scenario asks.
- Запас по реестру умножен на {factor:n} согласно сценарию.
dead_wood_corrected:
- Dead wood of {region:name} in {year} is multiplied by {multiplier:n} for heavy disturbance.
- Мёртвая древесина ({region:name}, {year} г.) умножена на {multiplier:n} для учёта сильных нарушений.
tables_replaced:
- 'The scenario replaces these reference tables: {tables}.'
- 'В сценарии заменены справочные таблицы: {tables}.'
table_unused:
- The {table:term} table was read, but the chosen dead wood method does not use it.
- Таблица «{table:term}» прочитана, но выбранный метод оценки мёртвой древесины её не использует.
survey:
- Surveys cover {share:.0%} of the growing stock. There, dead wood follows the course of {model}, scaled to pass
  through the surveys, so the switch is no stock change. Elsewhere it is modelled.
- Обследованиями охвачено {share:.0%} запаса. Там динамика мёртвой древесины следует модели {model}, приведённой
  к данным обследований, поэтому смена источника не даёт изменения запаса. На остальной территории применена модель.
survey_callipered:
- Surveyed volumes are reduced for the overestimate of cross-callipered diameters.
- Объёмы по обследованию уменьшены на завышение при обмере мерной вилкой.
survey_not_callipered:
- Surveyed volumes are used as given. If diameters were cross-callipered, they are about 3.7% too large.
- Объёмы по обследованию взяты без поправки. При обмере мерной вилкой они завышены примерно на 3,7%.
fallback_stand_in:
- Has no row of its own, and takes that of “{detail}”.
- Собственной строки нет; взята строка «{detail:term}».
fallback_density_stand_in:
- Has no wood density of its own, and takes that of “{detail}”.
- Собственной плотности древесины нет; взята строка «{detail:term}».
fallback_no_equation:
- Has no equation, and takes the same paper's by-age table.
- Уравнения нет; взята таблица по группам возраста из той же работы.
fallback_no_country_factor:
- Has no country-specific factor, and takes the IPCC default ({detail:term}).
- Национального коэффициента нет; взято значение МГЭИК по умолчанию ({detail:term}).
fallback_not_in_set:
- Is not in the chosen set, and takes {detail}.
- Нет в выбранном наборе; применён метод «{detail:term}».
fallback_component_not_fitted:
- The set has no fit for {detail:term}, which takes the default method's factor.
- В наборе нет уравнения для фракции «{detail:term}»; взят коэффициент основного метода.
fallback_borrowed_m3_ha:
- Stock with no area takes its species' m³/ha.
- Для запаса без площади принят средний запас породы на гектаре.
fallback_assumed_m3_ha:
- With no raster of stock, the default m³/ha was assumed.
- Без растра запаса принят запас на гектаре по умолчанию.
fallback_other_belt:
- Has no density for this belt, and takes that of {detail}.
- Плотности для этого пояса нет; взята плотность пояса «{detail:term}».
fallback_erratum:
- Two coefficients of the printed equation for logs were taken to be out of place, and were exchanged. No erratum
  has been published.
- Принято, что в опубликованном уравнении для валежа два коэффициента смещены; они переставлены. Опубликованной поправки
  нет.
fallback_merged_as_mature:
- The merged mature and overmature group takes the ratio of mature stands.
- Для объединённой группы спелых и перестойных взят коэффициент спелых.
fallback_limited:
- Age, stocking, site height or m³/ha was held within the equation's range of validity.
- Возраст, полнота, высота или запас на гектаре ограничены областью применимости уравнения.
fallback_survey_by_age:
- Survey rows with no decay class take the density for their stand age.
- Для строк обследования без класса разложения плотность взята по возрасту насаждения.
fallback_survey_by_latitude:
- Survey rows with no decay class or age take the density of the nearest Swedish latitude.
- Для строк без класса разложения и возраста взята плотность ближайшей широты Швеции.
fallback_survey_all_classes:
- Survey rows with no decay class, age or latitude take the mean density of all classes.
- Для строк без класса разложения, возраста и широты взята средняя плотность всех классов.
fallback_survey_not_in_own:
- '{detail:term}: where the compiler''s own densities have no row for a decay class, the Swedish one is taken.'
- '{detail:term}: где в собственной таблице плотностей нет класса разложения, взята шведская плотность.'
fallback_survey_other_cell:
- '{detail:term}: where no density is printed for a decay class in the chosen kind of forest, that of another kind
  or of the nearest class is taken.'
- '{detail:term}: где для класса разложения в выбранном типе леса плотность не опубликована, взята плотность другого
  типа леса или ближайшего класса.'
fallback_all_forest_types:
- Is neither an evergreen conifer nor a broadleaf, and takes the default for all forest types.
- Не относится ни к вечнозелёным хвойным, ни к лиственным; взято значение для всех типов леса.
interpolated:
- 'Years between two registers are interpolated linearly: {years}.'
- 'Годы между учётами интерполированы линейно: {years}.'
extrapolated:
- 'As the scenario asks, each class of land is extended along its least-squares trend over the nearest {count:n} years
  of registers, without its transfers: {years}.'
- 'Согласно сценарию ряд по каждой категории земель продлён по линейному тренду ближайших учётов (период, лет: {count:n}),
  без переводов земель: {years}.'
held_level:
- 'These enterprises have no trend to extend, so their stocks are held level and their change is not estimated:
  {enterprises:place}.'
- 'У этих лесничеств нет тренда, поэтому запасы оставлены постоянными, а изменение не оценено: {enterprises:place}.'
reorganised_stated:
- 'By the succession table, enterprises were reorganised in {years}. Their change is taken over their pooled land:
  {enterprises:place}.'
- 'По таблице правопреемства лесничества реорганизованы ({years}). Изменение запаса найдено по их общей территории:
  {enterprises:place}.'
reorganised_detected:
- 'By their areas, enterprises were renamed, merged or split in {years}. Their change is taken over their pooled
  land; a succession table would confirm it: {enterprises:place}.'
- 'Судя по площадям, лесничества переименованы, объединены или разделены ({years}). Изменение запаса найдено по
  их общей территории; подтвердите это таблицей правопреемства: {enterprises:place}.'
unexplained:
- 'These enterprises seem to have exchanged land with a neighbour after {years}, but the registers do not show how
  much. Their change over that step is left out; a succession table would restore it: {enterprises:place}.'
- 'Эти лесничества после {years} г., видимо, обменялись землями с соседними, но по реестрам площадь не установить.
  Их изменение за этот интервал исключено; его восстановит таблица правопреемства: {enterprises:place}.'
single_register:
- No land has two registers, so no stock change can be estimated.
- Ни по одной территории нет двух учётов, поэтому изменение запаса не оценено.
last_year:
- The last register year, {year}, has no stock change, because that needs the next register.
- 'Для последнего года учёта ({year}) изменение запаса не оценено: для него нужен следующий учёт.'
disturbance_regions_unused:
- 'Disturbances were given for regions with no register, and were not used: {regions:name}.'
- 'Нарушения указаны для субъектов РФ без реестра и не использованы: {regions:name}.'
disturbance_years_unused:
- Disturbances of {years} are given for land that has no register for then, and were not used.
- Нарушения ({years}) указаны для земель, по которым за эти годы нет реестра, и не использованы.
regrowth_default:
- 'The regrowth time of {kind:term} is the district''s or the national mean of Zamolodchikov (2009) in: {regions:name}.'
- 'Период лесовосстановления {kind:term} принят средним по округу или стране (Замолодчиков, 2009): {regions:name}.'
no_felling_data:
- 'Without areas felled, the felling loss and the net of the balance of flows are not estimated in {years}: {regions:name}.'
- 'Нет площадей рубок, поэтому потери от рубок и баланс потоков не оценены ({years}): {regions:name}.'
no_fire_data:
- 'Without areas killed by fire, the fire loss and the net of the balance of flows are not estimated in {years}: {regions:name}.'
- 'Нет площадей гарей, поэтому потери от пожаров и баланс потоков не оценены ({years}): {regions:name}.'
no_mature_stands:
- 'With no mature stands, felling loses the mean carbon of all stands in {years}: {regions:name}.'
- 'Спелых насаждений нет, поэтому потери от рубок найдены по среднему запасу всех насаждений ({years}): {regions:name}.'
curve_points_merged:
- Age groups whose mean ages are not at least a year apart, in order, are one point of the age curve.
- Группы возраста, средние возрасты которых не возрастают хотя бы на год, объединены в одну точку возрастной кривой.
default_growth:
- 'With no increment given, gain-loss uses the IPCC''s default growth in {years}: {regions:name}.'
- 'Прирост не задан, поэтому в методе поступлений и потерь взят прирост МГЭИК по умолчанию ({years}): {regions:name}.'
no_removals:
- 'With no harvest given, gain-loss has no net in {years}: {regions:name}.'
- 'Объём заготовки не задан, поэтому баланс поступлений и потерь не оценён ({years}): {regions:name}.'
no_fuelwood:
- 'With no fuelwood given, gain-loss leaves it out in {years}: {regions:name}.'
- 'Заготовка дров не задана и в балансе поступлений и потерь не учтена ({years}): {regions:name}.'
no_disturbance:
- 'With no area killed, gain-loss leaves disturbance out in {years}: {regions:name}.'
- 'Площадь погибших насаждений не задана, и нарушения в балансе поступлений и потерь не учтены ({years}): {regions:name}.'
no_fire_areas:
- 'Without the year''s burnt area, gases from fires are not estimated in {years}: {regions:name}.'
- 'Нет пройденной огнём площади, поэтому выбросы газов от пожаров не оценены ({years}): {regions:name}.'
one_fire_type:
- 'Only one of crown and surface fires is given, and the gases cover that alone, in {years}: {regions:name}.'
- 'Заданы только верховые либо только низовые пожары, и выбросы учитывают лишь их ({years}): {regions:name}.'
constant_area:
- 'Stock change is in the IPCC''s constant-area form: any change of stocked area outside 4.A.2 is taken as a moved
  boundary, and is no flux.'
- 'Изменение запаса найдено в форме МГЭИК для постоянной площади: любое изменение покрытой лесом площади вне 4.A.2
  считается изменением границ, а не потоком.'
tier_1_pools:
- 'These pools have Tier 1 default stocks, and are taken not to change on forest that remains forest: {pools:term}.'
- 'Для этих пулов приняты запасы по умолчанию (уровень 1), и на постоянных лесных землях они считаются неизменными:
  {pools:term}.'
understorey:
- Understorey is a memo item outside the pools and budgets, and covers only the species with enough plots.
- Подрост и подлесок даны справочно, вне пулов и бюджетов, и только для пород с достаточным числом пробных площадей.
cohort_default:
- 'The cohort model takes its {what:term} from the district''s or the national means of Zamolodchikov (2009) in:
  {regions:name}.'
- 'В когортной модели параметр «{what:term}» взят из средних по округу или стране (Замолодчиков, 2009): {regions:name}.'
cohort_proportions:
- Where the biomass method does not tell stems from branches, the cohort model borrows their proportions from schepaschenko2018_table.
- Где метод оценки фитомассы не разделяет стволы и ветви, когортная модель берёт их соотношение из таблицы Щепащенко
  и др. (2018).
propagation:
- Every interval is a 95% interval by error propagation. A factor's error is shared by all strata and years that use
  it, so it does not shrink with more enterprises, and it scales a stock change instead of adding to it.
- Все интервалы 95-процентные и получены методом распространения ошибок. Ошибка коэффициента общая для всех страт
  и лет, где он применён, поэтому она не убывает с числом лесничеств и пропорциональна изменению запаса, а не добавляется
  к нему.
monte_carlo:
- Every interval is a 95% interval from {draws:n} Monte Carlo draws with seed {seed}. A factor's error is shared
  by all strata and years that use it. The two halves of the draws give ends that differ by at most {gap:.1%} of
  an interval's width; up to {limit:.0%} counts as converged.
- 'Все интервалы 95-процентные и получены методом Монте-Карло (испытаний: {draws:n}, начальное число {seed}). Ошибка
  коэффициента общая для всех страт и лет, где он применён. Границы по двум половинам испытаний различаются не более
  чем на {gap:.1%} ширины интервала; сходимостью считается до {limit:.0%}.'
not_converged:
- The Monte Carlo intervals have not converged. Raise `uncertainty.draws`.
- Интервалы Монте-Карло не сошлись. Увеличьте `uncertainty.draws`.
enterprises_propagated:
- Enterprises' intervals are by propagation, not by Monte Carlo. `uncertainty.draw_enterprises` changes that.
- Интервалы по лесничествам получены методом распространения ошибок, а не методом Монте-Карло. Это меняет `uncertainty.draw_enterprises`.
register_errors:
- 'The register''s errors are assumptions, as no source gives them. Growing stock: ±{stock_shared:n}% shared by
  all, ±{stock_enterprise:n}% lasting within an enterprise, ±{stock_yearly:n}% new each year. Area: ±{area_shared:n}%,
  ±{area_enterprise:n}% and ±{area_yearly:n}%.'
- 'Ошибки реестра — допущения, так как в источниках их нет. Запас: ±{stock_shared:n}% общая, ±{stock_enterprise:n}%
  постоянная для лесничества, ±{stock_yearly:n}% ежегодная. Площадь: ±{area_shared:n}%, ±{area_enterprise:n}% и
  ±{area_yearly:n}%.'
species_independent:
- All factors of a species are taken to err together, and different species independently.
- Принято, что ошибки всех коэффициентов одной породы связаны, а разных пород — независимы.
species_shared:
- The factors of all species are taken to err together.
- Принято, что ошибки коэффициентов всех пород связаны.
bias:
- Bias is no part of the intervals. The register is reported to understate growing stock by 13–15% (Usoltsev et
  al. 2021), and Russia's first sample-based inventory found 113.1 billion m³ against its 83.1 (doi:10.2478/forj-2023-0021).
  No correction was applied.
- Систематическая ошибка в интервалы не входит. По литературным данным реестр занижает запас на 13–15% (Усольцев
  и др., 2021), а первый цикл государственной инвентаризации лесов дал 113,1 млрд м³ против 83,1 (doi:10.2478/forj-2023-0021).
  Поправка не вводилась.
bias_corrected:
- Bias is no part of the intervals. The register is reported to understate growing stock by 13–15% (Usoltsev et
  al. 2021). The scenario's correction was applied, and its own error is not included.
- Систематическая ошибка в интервалы не входит. По литературным данным реестр занижает запас на 13–15% (Усольцев
  и др., 2021). Введена поправка из сценария; её собственная ошибка не учтена.
error_fitted:
- The error of {name} is the covariance of its bootstrap, which leaves out how well the plots represent the forest.
- Ошибка набора {name} — ковариация по бутстрепу, не учитывающая репрезентативность пробных площадей.
error_own_table:
- The error of {name} is as that table states it. Each of its rows is one error, whatever it is applied to.
- Ошибка набора {name} взята из самой таблицы. Каждая строка даёт одну ошибку, к чему бы она ни применялась.
error_disturbances:
- Each kind of disturbance figure has its own independent error, an assumed ±{pct:n}% that all regions and years share.
  The IPCC's factors for fires carry the errors that it prints.
- Для каждого вида данных о нарушениях принята своя независимая ошибка ±{pct:n}%, общая для всех субъектов и лет.
  Для коэффициентов МГЭИК по пожарам взяты опубликованные ошибки.
error_stock_change:
- A lasting error of the register largely cancels in a stock change. The error that is new each year does not, and
  it usually decides these intervals.
- Постоянная ошибка реестра в разности запасов в основном погашается. Ежегодная не погашается и обычно определяет
  ширину этих интервалов.
error_flows:
- The intervals leave out the error of the method itself, which reads growth from the differences between age groups.
- Интервалы не включают ошибку самого метода, который находит прирост по различиям между группами возраста.
error_gain_loss:
- Factors for increment and removals take the relative error of the factors for stock.
- Для коэффициентов прироста и заготовки принята относительная ошибка коэффициентов запаса.
no_age:
- '{share:.1%} of the growing stock has no age. It takes the factors of maturing stands, and has no balance of flows.
  The report shows how far those of middle-aged and of mature stands would move the result.'
- Для {share:.1%} запаса возраст не указан. Для него взяты коэффициенты приспевающих насаждений, а баланс потоков
  не рассчитан. В отчёте показано, как изменят результат коэффициенты средневозрастных и спелых.
fires_of_unstated_kind:
- Fires of unstated kind are taken as crown fires up to the year's killed area, and as surface fires beyond it. With
  no killed area they take the IPCC's general wildfire. That holds in {years} for {regions:name}.
- 'Пожары без указания вида считаются верховыми в пределах погибшей за год площади, а сверх неё — низовыми. Если погибшая
  площадь неизвестна, взята общая строка МГЭИК для лесных пожаров. Это относится к ({years}): {regions:name}.'
partial:
- The totals are partial.
- Итоги неполны.
partial_share:
- In {years}, {figure:term} {share:.1%} of the area.
- '{years}: {figure:term} {share:.1%} площади.'
partial_least_share:
- In {years}, {figure:term} as little as {share:.1%} of the area.
- '{years}: {figure:term} лишь часть площади, в худшем случае {share:.1%}.'
lacks_register:
- 'No register in {years}: {places:place}. Supply it. If the land was reorganised, or entered or left the register,
  say so in a `succession` or `transfers` table.'
- 'Нет реестра за {years}: {places:place}. Добавьте его. Если земли реорганизованы, включены в реестр или исключены
  из него, укажите это в таблице реорганизаций или переводов земель.'
lacks_stock_change:
- 'No later register to compare {years} with: {places:place}. Supply it, or a `succession` table.'
- 'Нет следующего учёта для сравнения ({years}): {places:place}. Добавьте его или таблицу реорганизаций.'
lacks_flows:
- 'No balance of flows in {years}: {places:place}. Give the areas felled and killed there, and the age groups.'
- 'Нет баланса потоков за {years}: {places:place}. Укажите площади рубок и гибели насаждений и группы возраста.'
lacks_gain_loss:
- 'No harvest in {years}: {places:place}. Give `harvest_m3` there, or 0.'
- 'Нет объёма заготовки за {years}: {places:place}. Укажите его, хотя бы нулём.'
lacks_part:
- 'No estimate of {part:term} in {years}: {places:place}. {remedy:term}.'
- 'Нет оценки ({part:term}) за {years}: {places:place}. {remedy:term}.'
absent:
- 'Not estimated on any land, and so in no total of {years}: {part:term}.'
- 'Не оценено нигде и не входит в итоги за {years}: {part:term}.'
only_fire_gases:
- In {years} there is no net CO₂, so the CO₂ equivalent holds CH₄ and N₂O alone, and is marked as partial.
- За {years} нетто-выброс CO₂ не оценён, поэтому CO₂-эквивалент включает только CH₄ и N₂O и помечен как неполный.
budgets_disagree:
- The budgets ({budgets:term}) disagree beyond their intervals on the change of live biomass in {years}. At least
  one of them, or its inputs, is wrong there by more than its interval says.
- Методы расчёта ({budgets:term}) расходятся в оценке изменения фитомассы сильнее, чем допускают их интервалы ({years}).
  Ошибка хотя бы одного из них или его исходных данных больше указанной.
retired_constant:
- The constant {key} no longer has any effect. Remove it from the scenario.
- Константа {key} больше ни на что не влияет. Удалите её из сценария.
trend_stops:
- 'The extended trend empties a class of land, and stops at zero: {enterprises:place}.'
- 'При продлении тренда одна из категорий земель исчерпывается, и он остановлен на нуле: {enterprises:place}.'
passed_over:
- 'Registers of {years} are not used, as they lie inside a stated reorganisation whose other members have none that
  year: {enterprises:place}.'
- 'Учёты за {years} не использованы: они приходятся на интервал реорганизации, по другим участникам которой за эти
  годы учёта нет: {enterprises:place}.'
transfers_unused:
- 'These transfers fall between no two registers of their land, and were not used: {places}.'
- 'Эти переводы земель не попадают между двумя учётами своей территории и не использованы: {places}.'
moves_stated:
- 'By the transfers table, {area:,.0f} ha moved in {years}. Their carbon is no emission or removal: {enterprises:place}.'
- 'По таблице переводов перемещено {area:,.0f} га ({years}). Их углерод не считается ни выбросом, ни поглощением:
  {enterprises:place}.'
moves_inferred:
- 'By their areas, {area:,.0f} ha moved between classes of land in {years}. Their carbon is taken as no emission or
  removal; a `transfers` table would confirm it: {enterprises:place}.'
- 'Судя по площадям, {area:,.0f} га переведены между категориями земель ({years}). Их углерод не считается ни выбросом,
  ни поглощением; подтвердите это таблицей переводов земель: {enterprises:place}.'
moves_boundary:
- 'By the whole areas, {area:,.0f} ha of stocked land crossed a boundary in {years}. Their carbon is no emission
  or removal: {enterprises:place}.'
- 'Судя по общей площади, при изменении границ перешло {area:,.0f} га покрытых лесом земель ({years}). Их углерод
  не считается ни выбросом, ни поглощением: {enterprises:place}.'
outside_stays_forest:
- '{area:,.0f} ha that went `outside` or across a boundary is assumed to stay forest. If any of it was cleared, state
  its new use in the transfers, since its carbon is then an emission.'
- 'Принято, что {area:,.0f} га, выбывшие за пределы реестра (`outside`) или за границу территории, остаются лесом. Если
  часть их обезлесена, укажите в переводах новый вид использования: тогда их углерод является выбросом.'
unstocked:
- Forest land changes only by moves of land, and what of it is not stocked is temporarily unstocked. That part is set
  to the latest stated burns and cutovers, else to zero in the first year, and is raised throughout if it would fall
  below zero.
- Площадь лесных земель меняется только при переводах, а разность с покрытой лесом площадью считается временно не покрытой
  лесом. Она приравнена к последним указанным гарям и вырубкам, а без них — к нулю в первом году, и увеличена во всём
  ряду, если иначе стала бы отрицательной.
unstocked_strays:
- 'In {years}, the unstocked part of forest land differs from the stated burns and cutovers by over {pct:g}% of the forest:
  {regions:name}. Check those areas, and state any land that entered, left or was cleared as a transfer.'
- 'Временно не покрытая лесом площадь ({years}) отличается от указанных гарей и вырубок более чем на {pct:g}% площади
  леса: {regions:name}. Проверьте эти площади и укажите в переводах поступившие, выбывшие и обезлесенные земли.'
transitions_unmatched:
- In {years}, `submission.transitions` differ from the land ledger. They move no land and no carbon, and stand only in
  the documentation box of Table4.1. State them in a table of transfers.
- Переводы из `submission.transitions` ({years}) расходятся с балансом земель. Они не перемещают ни земли, ни углерод
  и приведены только в примечаниях к Table4.1. Укажите их в таблице переводов.
recut:
- 'Two registers cut the species or age groups differently. For the change of {years}, both are merged to the coarser:
  {enterprises:place}.'
- 'В двух учётах по-разному выделены породы или группы возраста. Для расчёта изменения за {years} оба приведены
  к более крупным группам: {enterprises:place}.'
felling_age_recut:
- 'A new felling age moves stands between age groups. For the change of {years}, the groups past youth are taken
  together: {enterprises:place}.'
- 'Новый возраст рубки перераспределяет насаждения по группам возраста. Для расчёта изменения за {years} группы
  старше молодняков объединены: {enterprises:place}.'
reassessed:
- 'Stands are described differently in two registers, as by another site class or an age that only one states. For
  the change of {years}, both take the mean of their factors: {enterprises:place}.'
- 'В двух учётах насаждения описаны по-разному, например другим бонитетом или возрастом, указанным лишь в одном.
  Для расчёта изменения за {years} в обоих взяты средние коэффициенты: {enterprises:place}.'
one_class:
- 'Where a factor goes by the IPCC''s classes of m³/ha, both ends of a change take one class: that of the species''
  mean over the two registers.'
- Если коэффициент зависит от класса запаса на гектаре по МГЭИК, для обоих учётов при расчёте изменения взят один
  класс — по среднему запасу породы.
large_area_effect:
- 'The change of stocked area gives much of the stock change in {years}: {regions:name}. It is counted as stands felled,
  killed or regrown. If a boundary moved, give the whole areas as `land_area_ha`, or a `transfers` table.'
- 'Изменение покрытой лесом площади даёт значительную часть изменения запаса ({years}): {regions:name}. Оно учтено
  как вырубка, гибель или возобновление насаждений. Если менялись границы, укажите общие площади (общую площадь земель)
  или таблицу переводов земель.'
burns_left_out:
- 'The constant-area form leaves out the carbon of stands that fires killed, so their CO₂ is not estimated in {years}:
  {regions:name}. Give `land_area_ha` instead.'
- 'При постоянной площади углерод погибших от пожаров насаждений не учитывается, и их CO₂ не оценён ({years}): {regions:name}.
  Вместо этого укажите общую площадь земель.'
killed_by_crown_fire:
- 'With no other figure, the area killed is that of crown fires in {years}: {regions:name}.'
- 'За неимением других данных площадь гибели принята равной площади верховых пожаров ({years}): {regions:name}.'
build_up:
- 'On converted land, these pools build up to the forest''s stock over {years:n} years: {pools:term}.'
- 'На переведённых землях эти пулы накапливаются до лесного запаса (срок, лет: {years:n}): {pools:term}.'
previous_soil:
- The soil of {category} held {carbon:n} t C/ha under its previous use, as the scenario says.
- Запас углерода почвы в {category} при прежнем землепользовании — {carbon:n} т С/га, согласно сценарию.
previous_soil_unused:
- '`converted_land` gives the soil of {category}, but the register has no such land.'
- В `converted_land` задана почва для {category}, но таких земель в реестре нет.
no_previous_soil:
- The change of soil carbon on {category} is not estimated. Give the previous use's soil under `converted_land`.
- Изменение углерода почвы в {category} не оценено. Укажите запас при прежнем землепользовании в `converted_land`.
survey_components_differ:
- Two surveys measured different components of dead wood. The change of {years} covers only those that both measured,
  while the stock passes through each survey.
- В двух обследованиях учтены разные компоненты мёртвой древесины. Изменение за {years} найдено только по общим
  для обоих, а запас соответствует каждому обследованию.
survey_shares_nothing:
- Two surveys have no component of dead wood in common, so its change is not estimated there in {years}. Name the
  components alike in both.
- У двух обследований нет общих компонентов мёртвой древесины, поэтому её изменение за {years} там не оценено. Назовите
  компоненты одинаково в обоих.
survey_exceeded:
- 'Enterprises'' own surveys hold more dead wood than their region''s survey, so the region''s total exceeds it:
  {regions:name}.'
- 'По обследованиям лесничеств мёртвой древесины больше, чем по обследованию всего субъекта, поэтому итог превышает
  его: {regions:name}.'
yearly_error:
- The default yearly error of 3% was calibrated on five European countries' reported series, each taken as one enterprise.
  It is independent between enterprises (here {count:n}), so over many of them it averages away. An error of a year's
  whole register would not.
- Ежегодная ошибка 3%, принятая по умолчанию, подобрана по отчётным рядам пяти европейских стран, каждая из которых
  взята как одно лесничество. Между лесничествами (здесь их {count:n}) она независима и при большом их числе погашается.
  Общая для всего реестра ошибка года не погашалась бы.
no_yearly_error:
- The scenario gives the register's stock no yearly error, so the intervals of stock change are much too narrow
  for most registers.
- В сценарии ежегодная ошибка запаса равна нулю, поэтому для большинства реестров интервалы изменения запаса сильно
  занижены.
opposite_rests:
- 'In {years}, unmanaged land and 4.A.1 changed by like and opposite areas beyond any move, and that counts as a flux.
  If it was land that changed its class, state all of it in a `transfers` table: {enterprises:place}.'
- 'Площади неуправляемых лесов и 4.A.1 изменились на близкие величины в разные стороны сверх учтённых переводов ({years}),
  и это учтено как поток. Если земли сменили категорию, укажите весь перевод в таблице переводов земель: {enterprises:place}.'
region_exceeds:
- '{measure:term}: in {years} the region''s figure is more than the sum of all its enterprises'', and the difference
  is shared among them: {regions:name}.'
- '{measure:term}: значение по субъекту больше суммы по всем его лесничествам ({years}), и разница распределена
  между ними: {regions:name}.'
drained_factors:
- The factors of drained organic soils are those of order 371 of 2022 (equations 56-59), by a single unofficial transcription
  that was not checked against the order. The drained area is shared over a territory's managed land by area.
- Коэффициенты для осушенных органогенных почв взяты из приказа № 371 от 2022 г. (уравнения 56–59) по единственной
  неофициальной записи, не сверенной с текстом приказа. Осушенная площадь распределена по управляемым лесам территории
  пропорционально площади.
official_fuel:
- The fuel of crown and surface fires is that of order 371 of 2022, by a single unofficial transcription that was
  not checked against the order. Fires whose kind cannot be told take the IPCC's figure.
- Масса горючего материала при верховых и низовых пожарах взята из приказа № 371 от 2022 г. по единственной неофициальной
  записи, не сверенной с текстом приказа. Для пожаров неустановленного вида взято значение МГЭИК.
drained_held:
- A territory's drained area is interpolated between the years that have one, and held level before and after them.
- Площадь осушения каждой территории интерполирована между годами, за которые она дана, а до и после них принята неизменной.
step:
- 'The growing stock of {regions:name} steps up by {rise:.0%} from {first} to {last}, which neither growth, land nor
  a forest survey explains. If the source changed, that is no removal: see the audit finding `step` for the correction.'
- 'Запас ({regions:name}) с {first} по {last} г. скачком вырос на {rise:.0%}, чего не объясняют ни прирост, ни изменение
  земель, ни лесоустройство. Если сменился источник данных, это не поглощение: поправка предложена в замечании `step`.'
stale:
- 'The series is stale: {share:.0%} of its stock × years is carried forward between forest surveys. Such a register
  shows fellings and fires every year, and the growth of many years at once when it is surveyed.'
- 'Ряд устарел: {share:.0%} запаса × лет переносится из года в год без лесоустройства. Такой реестр каждый год отражает
  рубки и пожары, а прирост за много лет — разом, при очередном лесоустройстве.'
stale_stock_change:
- 'Stock change was chosen, although the registers are stale. It misses the growth between forest surveys, and may
  have the wrong sign; its interval allows for that. The balance of flows (`budget: flows`) is the default for such
  a series.'
- 'Выбран метод разности запасов, хотя данные реестра устарели. Он не учитывает прирост между лесоустройствами и может
  дать неверный знак; это учтено в интервале. Для такого ряда по умолчанию применяется баланс потоков (`budget: flows`).'
stale_without_ages:
- The registers are stale, so stock change misses the growth between forest surveys, and may have the wrong sign;
  its interval allows for that. The balance of flows would not, but it needs the age groups.
- Данные реестра устарели, поэтому разность запасов не учитывает прирост между лесоустройствами и может дать неверный
  знак; это учтено в интервале. Баланс потоков от этого свободен, но для него нужны группы возраста.
perhaps_stale:
- 'The registers may be stale: {share:.0%} of the stock shows no growth, as if carried forward between forest surveys,
  and the series is too short to tell. If so, stock change misses the growth. Give `survey_year` and more registers,
  or choose `budget: flows`.'
- 'Данные реестра, возможно, устарели: {share:.0%} запаса не отражает прироста, как при переносе данных без лесоустройства,
  а ряд слишком короток для вывода. Тогда разность запасов не учитывает прирост. Укажите `survey_year` и добавьте
  учёты или выберите `budget: flows`.'
gone_stale:
- 'The latest registers are stale: {share:.0%} of their stock is carried forward between forest surveys. Stock change
  misses the growth of those years, and may have the wrong sign; its interval allows for that. Consider `budget: flows`,
  with the areas felled and killed.'
- 'Последние учёты устарели: {share:.0%} их запаса переносится без лесоустройства. Разность запасов не учитывает прирост
  этих лет и может дать неверный знак; это учтено в интервале. Рассмотрите `budget: flows` с площадями рубок и гибели
  насаждений.'
partly_carried:
- '{share:.1%} of the stock × years shows losses and no growth, as a register does between forest surveys, or in a
  year of heavy losses. That is too little to make the series stale.'
- '{share:.1%} запаса × лет отражает потери без прироста, как бывает между лесоустройствами или в год больших потерь.
  Этого мало, чтобы считать ряд устаревшим.'
staleness_unknown:
- Without age groups or `survey_year`, it cannot be told whether the registers were measured or carried forward.
- Без групп возраста и `survey_year` нельзя определить, измерены данные реестра или перенесены из прошлых лет.
felling_from_register:
- 'With no area felled given, felling is taken from the register in {years}: {regions:name}.'
- 'Площади рубок не заданы, поэтому рубки найдены по реестру ({years}): {regions:name}.'
fire_from_register:
- 'With no area killed given, that loss is taken from the register in {years}: {regions:name}.'
- 'Площади погибших насаждений не заданы, поэтому эти потери найдены по реестру ({years}): {regions:name}.'
register_losses:
- 'Losses that no table gives are what the strata past the youngest group lose while they are carried forward. Those
  of managed mature and overmature stands are felling, and the rest is killed. The year of a survey and the last year
  take the mean of the enterprise''s nearest {count} carried years, or failing those its region''s losses per hectare.
  These losses have an assumed error of {pct:n}%. They may be too low: a register misses some fellings and remote
  fires, and writes stands off at the stock of their last survey.'
- 'Потери, которых нет в таблицах, найдены как убыль страт старше младшей группы возраста в годы без лесоустройства.
  Убыль спелых и перестойных управляемых лесов отнесена к рубкам, остальная — к гибели. Для года лесоустройства и
  последнего года взято среднее по ближайшим годам без лесоустройства (не более {count}) в том же лесничестве, а если
  их нет — потери на гектар в субъекте. Принятая ошибка этих потерь — {pct:n}%. Они могут быть занижены: в реестр
  попадают не все рубки и отдалённые пожары, а насаждения списываются по запасу на год лесоустройства.'
measured_losses:
- Where an interval of the stale series was measured, its loss is the expected growth less the measured change. If
  the change is the larger, the growth is as measured.
- Где в устаревшем ряду период измерен, потери равны ожидаемому приросту за вычетом измеренного изменения. Если изменение
  больше, прирост принят по измерению.
error_missed_growth:
- The interval of stock change reaches towards a removal by {factor:n} times the growth that carried registers miss,
  and towards an emission by the jumps at surveys. Neither averages away. The yearly error belongs to a survey, and
  is the same in the registers that carry it forward.
- Интервал разности запасов расширен в сторону поглощения на прирост, не отражённый в реестре (с множителем {factor:n}),
  и в сторону выброса на скачки запаса при лесоустройстве. При суммировании эти ошибки не уменьшаются. Ежегодная ошибка
  относится к лесоустройству и одинакова в учётах, переносящих его данные.
error_stale_growth:
- The growth of a stale series rests on the ages and stocks of old surveys, and has a further assumed error of {pct:n}%.
- Прирост в устаревшем ряду найден по возрасту и запасу на год давнего лесоустройства; для него принята дополнительная
  ошибка {pct:n}%.
error_guesses:
- Where a move of land or its stock is inferred, all that it changes in the flux is taken as an error.
- Если перевод земель или его запас выявлен расчётом, всё вызванное им изменение потока учтено как ошибка.
error_extension:
- With each year beyond the registers, an interval widens by an assumed {trend_pct:n}% of the usual stock change,
  or by {level_pct:n}% of a stock or of growth.
- С каждым годом за пределами учётов интервал расширяется на принятые {trend_pct:n}% обычной разности запасов или
  на {level_pct:n}% запаса либо прироста.
far_ahead:
- 'The years {years} lie more than {count:n} years after the last register. A trend is no projection: the stands in
  it do not age.'
- 'Годы {years} отстоят от последнего учёта дальше предела (лет: {count:n}). Тренд — не прогноз: насаждения в нём
  не стареют.'
far_back:
- The years {years} lie more than {count:n} years before the first register, too far for a trend to be trusted. Add
  an earlier register.
- 'Годы {years} отстоят от первого учёта дальше предела (лет: {count:n}), и тренд для них ненадёжен. Добавьте более
  ранний учёт.'
increment_filled:
- 'The increment is interpolated between the years that have one, or held at the nearest, in {years}: {regions:name}.'
- 'Прирост интерполирован между годами, где он задан, или принят по ближайшему году ({years}): {regions:name}.'
no_increment:
- 'Gain-loss has no growth in {years}, since the IPCC''s default never fills a gap in a series of your own. Give the
  increment: {regions:name}.'
- 'В методе поступлений и потерь нет прироста за {years}: пропуски в собственном ряду не заполняются значениями МГЭИК.
  Укажите прирост: {regions:name}.'
build_up_ended:
- 'Some land of {category} has been forest for over {count:n} years, and no longer builds up, in {years}: {regions:name}.
  It belongs under 4.A.1.'
- 'Часть земель {category} находится под лесом дольше срока перехода (лет: {count:n}), и накопление на ней закончено
  ({years}): {regions:name}. Её следует отнести к 4.A.1.'
share_of_flux:
- Under `managed_share`, managed forest takes its share of the change before felling, and all of the felling that
  is known.
- При заданной `managed_share` к управляемым лесам отнесена их доля изменения без учёта рубок и все известные рубки.
moves_without_stock:
- 'Transfers of {area:,.0f} ha in {years} state no stock. They are valued by the species and age groups whose areas
  show them, and the rest by the mean of their class; `stock_m3` would narrow the interval: {enterprises:place}.'
- 'Для переводов {area:,.0f} га ({years}) запас не указан. Он оценён по породам и группам возраста, площади которых
  изменились, а остаток — по среднему для категории; `stock_m3` сузит интервал: {enterprises:place}.'
moves_by_share:
- 'By the change of the managed share, {area:,.0f} ha passed between managed and unmanaged forest in {years}. Their
  carbon is no emission or removal: {enterprises:place}.'
- 'С изменением доли управляемых лесов {area:,.0f} га перешли между управляемыми и неуправляемыми лесами ({years}).
  Их углерод не считается ни выбросом, ни поглощением: {enterprises:place}.'
large_guess:
- 'Moves of land that are inferred, or that state no stock, change the flux by more than {pct:n}% in {years}: {regions:name}.
  That is in the interval. State them, with `stock_m3`, in a `transfers` table.'
- 'Переводы земель, выявленные расчётом или заданные без запаса, меняют поток более чем на {pct:n}% ({years}): {regions:name}.
  Это учтено в интервале. Укажите их вместе с `stock_m3` в таблице `transfers`.'
multiplier_in:
- '{factor:n} in {year}'
- '{factor:n} в {year} г.'
stock_corrected_by_year:
- As the scenario asks, the growing stock of {regions:name} is multiplied by {dated}. The multiplier is interpolated
  between those years, and level beyond them.
- Согласно сценарию запас ({regions:name}) умножен на {dated} Между этими годами множитель интерполирован, а за их
  пределами постоянен.
stale_regions:
- 'The registers of {regions:name} are stale: they are carried forward between forest surveys. Stock change misses
  their growth, and may have the wrong sign there; its interval allows for that. Run them apart, or choose `budget:
  flows` with the areas felled and killed.'
- 'Данные реестра устарели ({regions:name}): они переносятся без лесоустройства. Разность запасов не учитывает их
  прирост и может дать там неверный знак; это учтено в интервале. Рассчитайте эти субъекты отдельно или выберите `budget:
  flows` с площадями рубок и гибели насаждений.'
unstated_land:
- 'Land seems to have joined an enterprise, or passed between enterprises, in {years}: {regions:name}. That hides
  their losses, so the mean of their other years is taken. State the move in a `transfers` table.'
- 'По-видимому, в лесничество поступили земли или они переданы между лесничествами ({years}): {regions:name}. Это
  скрывает потери, поэтому взято среднее за другие годы. Укажите передачу в таблице переводов земель.'
area_lost_as_disturbance:
- 'The stocked area falls sharply in {years}: {regions:name}. It is counted as stands felled or killed, and takes
  much of the growth. If land left the register, give the whole areas as `land_area_ha`, or a `transfers` table.'
- 'Покрытая лесом площадь резко сократилась ({years}): {regions:name}. Это учтено как вырубка или гибель насаждений
  и забирает значительную часть прироста. Если земли выбыли из реестра, укажите общие площади земель или таблицу переводов
  земель.'
period:
- The reporting period is {years}. It governs the CRT, the headline and the trends; results.csv has every year.
- 'Отчётный период: {years}. По нему составлены таблицы ОФД, основные результаты и тренды; в results.csv приведены
  все годы.'
period_lacks_years:
- 'The reporting period holds years that the series lacks, and that have no CRT: {years}. `series` extends the series
  to them.'
- 'В отчётный период входят годы, которых нет в ряду и за которые нет таблиц ОФД: {years}. Продлить ряд можно настройкой
  `series`.'
years_after_submission:
- The submission of {year} reports years up to {last}. Check `submission.year`, or set `submission.last_year`.
- В представлении {year} г. приведены годы до {last} г. Проверьте `submission.year` или задайте `submission.last_year`.
drained_lacking:
- Drained soils are in no total of {years}, for which no territory has their area. Give it for those years' enterprises.
- 'Осушенные почвы не вошли в итоги за {years}: их площадь не задана ни для одной территории. Укажите её для лесничеств
  этих лет.'
