# Each key has an English text, then a Russian one. The Russian is model-made.
title:
- 'Forest land: greenhouse-gas inventory'
- 'Лесные земли: кадастр парниковых газов'
synthetic:
- 'SYNTHETIC DATA: these figures describe no real forest.'
- 'СИНТЕТИЧЕСКИЕ ДАННЫЕ: цифры не относятся к реальным лесам.'
translated:
- The translation is model-made.
- Перевод на русский язык выполнен языковой моделью.
of_regions:
- '{regions:name}'
- '{regions:name}'
party:
- Party
- Сторона
submission:
- Submission
- Год представления
register_years:
- Register years
- Годы учёта
biomass_method:
- Biomass factors
- Коэффициенты фитомассы
dead_wood_method:
- Dead wood
- Мёртвая древесина
budget_method:
- Reported budget
- Метод расчёта
program:
- Program
- Программа
date:
- Date
- Дата
table:
- Table
- Таблица
figure:
- Figure
- Рисунок
summary:
- Summary
- Основные результаты
summary_stock:
- On 1 January {year} the forest covered {area_value} {area_unit}. Its living trees held {living_value} {living_unit}
  (tonnes of carbon), and its dead wood {dead_value} {dead_unit}.
- На 1 января {year} г. покрытая лесом площадь составляла {area_value} {area_unit}. В живых деревьях содержалось
  {living_value} {living_unit} (тонн углерода), в мёртвой древесине — {dead_value} {dead_unit}.
summary_sink:
- 'In {year} the managed forest removed {value} {unit} from the air (95% interval: {range}).'
- 'В {year} г. управляемые леса поглотили {value} {unit} (95-процентный интервал: {range}).'
summary_source:
- 'In {year} the managed forest released {value} {unit} into the air (95% interval: {range}).'
- 'В {year} г. выброс из управляемых лесов составил {value} {unit} (95-процентный интервал: {range}).'
summary_balanced:
- In {year} the managed forest's carbon did not change, so it was neither a sink nor a source.
- 'В {year} г. запас углерода управляемых лесов не изменился: они не были ни поглотителем, ни источником.'
summary_no_net_flows:
- 'Growth adds {value} {unit} to the living trees. Whether the forest is a sink or a source was not estimated: that
  needs a second register year, or the areas felled and burnt.'
- 'Прирост добавляет живым деревьям {value} {unit}. Являются ли леса поглотителем или источником, не оценено: для
  этого нужен второй год учёта либо площади вырубок и гарей.'
summary_no_net_stock_change:
- 'Growth adds {value} {unit} to the living trees. Whether the forest is a sink or a source was not estimated: stock
  change needs two registers of the same land.'
- 'Прирост добавляет живым деревьям {value} {unit}. Являются ли леса поглотителем или источником, не оценено: для
  метода разности запасов нужны два учёта одной территории.'
summary_no_net_gain_loss:
- 'By the balance of flows, growth adds {value} {unit} to the living trees. Whether the forest is a sink or a source
  was not estimated: gain-loss needs the volume harvested.'
- 'По балансу потоков прирост добавляет живым деревьям {value} {unit}. Являются ли леса поглотителем или источником,
  не оценено: для метода поступлений и потерь нужен объём заготовки.'
summary_years:
- The net covers all the land in {years}. Of those years, {sinks} had a net removal and {sources} a net emission.
- 'Нетто-выброс оценён для всех земель за {years}. Из них лет с нетто-поглощением: {sinks}; с нетто-выбросом: {sources}.'
counted_twice:
- 'Some land may be counted twice, so these figures may be too large: the audit has {count:n} such {count:error|errors}.'
- 'Часть земель, возможно, учтена дважды, и результаты могут быть завышены: при проверке {count:выявлена|выявлено|выявлено}
  {count:n} {count:такая ошибка|такие ошибки|таких ошибок}.'
summary_range:
- The range beside a figure is where the true value is expected to lie, 19 times in 20, given the stated errors
  of the register and the factors. It does not cover a bias of the register itself.
- Диапазон рядом с величиной показывает, где истинное значение должно находиться в 19 случаях из 20 при принятых
  ошибках реестра и коэффициентов. Систематическую ошибку самого реестра он не охватывает.
summary_audit_errors:
- The audit found {count:n} {count:error|errors} in the input. The figures rest on the data as given. See Quality
  control.
- При проверке исходных данных {count:выявлена|выявлено|выявлено} {count:n} {count:ошибка|ошибки|ошибок}. Расчёт выполнен
  по данным как они есть. См. раздел о контроле качества.
summary_partial:
- 'This is partial: it covers {share:.1%} of the area.'
- 'Оценка неполна: она охватывает {share:.1%} площади.'
summary_more_warnings:
- Further cautions stand under Activity data and Budgets.
- Другие оговорки даны в разделах об исходных данных и бюджетах.
activity:
- Activity data
- Исходные данные
activity_about:
- 'The data are the forest register''s area and growing stock by dominant species and age group, on 1 January {years}.
  Files read: {files:n}; regions: {regions:n}; enterprises: {enterprises:n}; strata: {strata:n}.'
- 'Исходные данные — площадь и запас по преобладающим породам и группам возраста из лесного реестра на 1 января ({years}).
  Прочитано файлов: {files:n}; субъектов РФ: {regions:n}; лесничеств: {enterprises:n}; страт: {strata:n}.'
area_and_stock:
- Area and growing stock
- Площадь и запас древесины
by_species:
- Dominant species in {year}
- Преобладающие породы, {year} г.
age_structure:
- Area by age group in {year}
- Площадь по группам возраста, {year} г.
methods:
- Methods
- Методы
other_pools:
- Dead wood, litter and soil
- Мёртвая древесина, подстилка и почва
results:
- Results
- Результаты
signs:
- 'A gain of carbon is positive and a loss negative. For gases the sign is the other way round: an emission is positive
  and a removal negative. Gases cover managed forest; stocks and budgets cover all land that was read.'
- 'Накопление углерода положительно, потеря отрицательна. Для газов знак обратный: выброс положителен, поглощение
  отрицательно. Газы относятся к управляемым лесам, запасы и бюджеты — ко всем учтённым землям.'
gases:
- Emissions and removals
- Выбросы и поглощение
gases_table:
- Net CO₂ and other gases
- Нетто-выброс CO₂ и другие газы
net_co2_chart:
- Net CO₂ with its 95% interval; below zero is a removal
- Нетто-выброс CO₂ с 95-процентным интервалом; ниже нуля — поглощение
no_net:
- Net CO₂ was not estimated. The summary says what it needs.
- Нетто-выброс CO₂ не оценён. Недостающие данные названы в основных результатах.
carbon_stocks:
- Carbon stocks
- Запасы углерода
stocks_table:
- Carbon by pool on 1 January
- Углерод по пулам на 1 января
pools:
- Carbon by pool in {year}, with 95% intervals
- Углерод по пулам, {year} г., с 95-процентными интервалами
understorey:
- 'Memo item: understorey'
- 'Справочно: подрост и подлесок'
budgets:
- Budgets
- Бюджеты углерода
table_stock_change:
- Stock change
- Изменение запасов
table_flows_living:
- 'Balance of flows: live biomass'
- 'Баланс потоков: фитомасса'
table_flows_dead_wood:
- 'Balance of flows: dead wood'
- 'Баланс потоков: мёртвая древесина'
table_gain_loss:
- 'Gain-loss: live biomass'
- 'Поступления и потери: фитомасса'
gains_and_losses:
- 'Gains and losses of live biomass: {budget:term}'
- 'Поглощение и потери углерода фитомассы: {budget:term}'
reconciliation:
- Reconciliation of the budgets
- Сверка бюджетов
reconciliation_about:
- The budgets estimate the same change of live biomass in different ways. They disagree where their 95% intervals
  do not overlap. The working workbook has each region and year.
- Бюджеты оценивают одно и то же изменение фитомассы разными способами. Они расходятся там, где их 95-процентные интервалы
  не перекрываются. Данные по каждому субъекту и году даны в рабочей книге.
reconciliation_chart:
- Net change of live biomass under each budget, with 95% intervals
- Изменение углерода фитомассы по каждому методу, с 95-процентными интервалами
reconciliation_table:
- Mean net change of live biomass in the years compared, {unit}
- Среднее изменение углерода фитомассы за сравниваемые годы, {unit}
years_compared:
- Years compared
- Лет сравнения
years_disagreeing:
- Years that disagree
- Годы расхождений
territories:
- Territories
- Территории
by_district:
- Districts in {year}
- Округа, {year} г.
by_region:
- Regions in {year}
- Субъекты РФ, {year} г.
by_enterprise:
- Enterprises in {year}
- Лесничества, {year} г.
by_territory:
- '{figure:term} by territory in {year}, with 95% intervals'
- '{figure:term} по территориям, {year} г., с 95-процентными интервалами'
largest:
- '{figure:term} in {year}: the {count} largest, with 95% intervals'
- '{figure:term}, {year} г.: {count} наибольших значений с 95-процентными интервалами'
enterprises_elsewhere:
- Enterprises are in the working workbook and in results.csv.
- Данные по лесничествам приведены в рабочей книге и в results.csv.
maps:
- Maps
- Карты
map_carbon_t_ha:
- Carbon in live biomass and dead wood per hectare, {year}
- Углерод фитомассы и мёртвой древесины на гектар, {year} г.
map_change_t_ha_yr:
- Change of that carbon per hectare in {year}, by {budget:term}
- 'Изменение этого углерода на гектар, {year} г., метод: {budget:term}'
map_not_estimated:
- '{title}: not estimated.'
- '{title}: не оценено.'
map_legend:
- Hatched areas have no figure, and dotted ones lose carbon.
- Штриховкой показаны территории без оценки, точками — теряющие углерод.
map_strangers:
- 'Boundaries that match no single territory of the register: {names}.'
- 'Границы, которым не соответствует однозначно территория реестра: {names}.'
map_missing:
- 'Territories with no boundary: {names}.'
- 'Территории без границ: {names}.'
uncertainty:
- Uncertainty
- Неопределённость
sensitivity:
- '{shift}: carbon in live biomass moves by up to {share:.1%}.'
- '{shift}: углерод фитомассы меняется не более чем на {share:.1%}.'
assumptions:
- Assumptions
- Допущения
regional_about:
- These notes are those of the whole run, whose report gives the methods and the audit.
- Примечания относятся ко всему расчёту; методы и результаты проверки даны в общем отчёте.
quality:
- Quality control
- Контроль качества
audit_about:
- Every total that the files state was checked to the digits that they print, and so was every control total. The
  data were screened for duplicates, implausible stocks, species out of range and breaks between years.
- Все итоги в файлах и все контрольные итоги проверены с точностью до напечатанных знаков. Данные проверены на повторы,
  неправдоподобные запасы, породы вне ареала и разрывы между годами.
audit_counts:
- The audit found {error:n} {error:error|errors}, {warning:n} {warning:warning|warnings} and {note:n} {note:note|notes}.
- При проверке {error:выявлена|выявлено|выявлено} {error:n} {error:ошибка|ошибки|ошибок}, {warning:n} {warning:предупреждение|предупреждения|предупреждений}
  и {note:n} {note:примечание|примечания|примечаний}.
audit_clean:
- The audit found nothing.
- При проверке замечаний не выявлено.
accepted:
- Findings that the compiler accepted
- Замечания, принятые составителем
one_for_each_reason:
- One finding is shown for each reason. The working workbook has all {count:n}.
- Для каждого основания показано одно замечание. Все ({count:n}) даны в рабочей книге.
first_rows:
- 'Rows shown: {shown} of {count:n}. The workbook has all.'
- 'Показано строк: {shown} из {count:n}. Все строки даны в книге Excel.'
package_checked:
- No CRT workbook is written unless it has no empty reportable cell, its totals equal their parts, its CO₂ agrees
  with its carbon, and its sheets agree with each other and with these results.
- Книга CRT записывается, только если в ней нет пустых отчётных ячеек, итоги равны суммам частей, CO₂ согласуется
  с углеродом, а листы — друг с другом и с этими результатами.
references:
- References
- Литература
summary_no_growth:
- 'Growth was not estimated, as the register gives no ages. Whether the forest is a sink or a source was not estimated
  either: stock change needs two registers of the same land.'
- 'Прирост не оценён, так как в реестре нет возраста. Являются ли леса поглотителем или источником, также не оценено:
  для метода разности запасов нужны два учёта одной территории.'
land:
- The land ledger
- Баланс земель
land_about:
- The land is accounted for first. Land that changes its class or crosses the boundary stays forest and takes its carbon
  along, and that carbon is left out of the flux. The carbon of forest that is cleared is an emission, and belongs to
  the land's new use. Cutovers and burns are still forest land.
- Сначала составляется баланс земель. Земли, которые меняют категорию или пересекают границу, остаются лесом и уносят
  свой углерод с собой, и он не входит в поток. Углерод обезлесенных земель является выбросом и относится к новому виду
  использования. Вырубки и гари остаются лесными землями.
table_build_up:
- Build-up on converted land
- Накопление углерода на переведённых землях
map_partial:
- 'Partial, and so per hectare of the land that has data: {names}.'
- 'Данные неполны и отнесены к гектару охваченных земель: {names}.'
approved:
- APPROVED
- УТВЕРЖДАЮ
signature_line:
- ________________
- ________________
date_line:
- 'Date: ________________'
- «____» ______________ 20____ г.
about_program:
- About the program
- О программе
made_with:
- The figures were calculated with inventory {version}. Its default belts and sectors of regions, the stand-ins for
  species that have no factor, and the audit's limits of plausibility are model-labelled.
- Расчёт выполнен программой inventory {version}. Принятые в ней по умолчанию пояса и секторы субъектов, замены для
  пород без коэффициентов и пределы правдоподобия при проверке размечены языковой моделью.
no_logo_in_word:
- Word cannot show an SVG logo, so the Word file has none. Give a PNG or a JPEG.
- Word не показывает логотип в формате SVG, поэтому в файле Word его нет. Укажите файл PNG или JPEG.
no_previous:
- No previous submission was compared with these results.
- Сравнение с предыдущим представлением не проводилось.
largest_recalculation:
- 'The largest recalculation is that of {year}, from {old} to {new}: {change}.'
- 'Наибольший пересчёт — за {year} г.: было {old}, стало {new}; {change}.'
causes_elsewhere:
- The same figures stand in Table8s1 of each year's CRT.
- Те же величины приведены в таблице Table8s1 книги CRT за каждый год.
improvements:
- Planned improvements
- Планируемые усовершенствования
no_improvements:
- No error or gap stands out.
- Преобладающих ошибок и пробелов нет.
improve_errors:
- 'These steps would do most to narrow the interval of “{figure:term}” in {year}:'
- 'Интервал показателя «{figure:term}» за {year} г. сильнее всего сузят следующие меры:'
share_of_variance:
- '{source}, {share:.0%} of the variance'
- '{source} — {share:.0%} дисперсии'
improve_gaps:
- 'These steps would fill the cells of the CRT for {year} that are not estimated (NE):'
- 'Ячейки CRT за {year} г., оставшиеся без оценки (NE), позволят заполнить следующие меры:'
reading_remarks:
- '{count:n} {count:warning is|warnings are} of numbers that were not understood and not counted. The audit gives
  their cells.'
- Предупреждения о нераспознанных и не учтённых числах ({count:n}) с указанием ячеек даны в результатах проверки.
dead_wood_volume:
- Volume of dead wood on 1 January
- Объём мёртвой древесины на 1 января
dead_wood_carbon:
- Carbon in the components of dead wood on 1 January
- Углерод компонентов мёртвой древесины на 1 января
drained_table:
- Drained organic soils
- Осушенные органогенные почвы
summary_unclear_sink:
- 'In {year} the managed forest removed an estimated {value} {unit} from the air. It may also have been a source:
  the 95% interval runs from a removal of {removal} to an emission of {emission} {unit}.'
- 'В {year} г. управляемые леса, по оценке, поглотили {value} {unit}. Они могли быть и источником: 95-процентный интервал
  — от поглощения {removal} до выброса {emission} {unit}.'
summary_unclear_source:
- 'In {year} the managed forest released an estimated {value} {unit} into the air. It may also have been a sink: the
  95% interval runs from a removal of {removal} to an emission of {emission} {unit}.'
- 'В {year} г. выброс из управляемых лесов, по оценке, составил {value} {unit}. Они могли быть и поглотителем: 95-процентный
  интервал — от поглощения {removal} до выброса {emission} {unit}.'
summary_method:
- The method is {budget:term}. In the tables and the chart, a removal has a minus sign.
- Метод расчёта — {budget:term}. В таблицах и на рисунке поглощение дано со знаком минус.
summary_filled:
- That figure is {status:term}.
- 'Характер этой оценки: {status:term}.'
summary_corrections:
- '{count:n} {count:cell of the input was|cells of the input were} corrected. See Quality control.'
- В исходных данных {count:исправлена|исправлены|исправлено} {count:n} {count:ячейка|ячейки|ячеек}. См. раздел о контроле
  качества.
with_supplied:
- The net CO₂ in this section is that of the CRT. For {years} it includes carbon that the compiler supplied from other
  sources, which the rest of this report leaves out.
- Нетто-выброс CO₂ в этом разделе дан по таблицам CRT. За {years} он включает углерод, заданный составителем по другим
  источникам; в остальных разделах отчёта он не учтён.
partial_recalculation:
- The old or the new figure is partial, so the difference may come from land that one of them lacks.
- Прежняя или новая величина неполна, поэтому разность может объясняться землями, не вошедшими в одну из них.
summary_duplicates:
- 'Some land may be counted twice: the audit has {count} such {count:warning|warnings}. See the section on quality
  control.'
- 'Часть земель, возможно, учтена дважды: при проверке об этом выдано {count} {count:предупреждение|предупреждения|предупреждений}.
  См. раздел о контроле качества.'
surveys:
- What the registers measured
- Что измерено в реестре
summary_stale:
- 'The registers are stale: {share:.0%} of the stock is carried forward between forest surveys and shows no growth,
  so stock change would not give the true net, and the balance of flows is used.'
- 'Данные реестра устарели: {share:.0%} запаса переносится из года в год без лесоустройства и не отражает прироста,
  поэтому разность запасов не дала бы верного результата и применён баланс потоков.'
summary_register_losses:
- Where no table gives them, fellings and fires are taken from what the register loses, and may be too low.
- Где нет таблиц рубок и пожаров, потери найдены по убыли в реестре и могут быть занижены.
last_five_years:
- the last five years ({years})
- последние пять лет ({years})
last_years:
- '{years}'
- '{years} гг.'
summary_mean_sink:
- 'The mean over {years} is a removal of {value} {unit} a year (95% interval: {range}).'
- 'В среднем за {years} поглощение составило {value} {unit} в год (95-процентный интервал: {range}).'
summary_mean_source:
- 'The mean over {years} is an emission of {value} {unit} a year (95% interval: {range}).'
- 'В среднем за {years} выброс составил {value} {unit} в год (95-процентный интервал: {range}).'
summary_mean_unclear_sink:
- The mean over {years} is a removal of {value} {unit} a year, with a 95% interval from a removal of {removal} to
  an emission of {emission}.
- В среднем за {years} поглощение составило {value} {unit} в год; 95-процентный интервал — от поглощения {removal}
  до выброса {emission}.
summary_mean_unclear_source:
- The mean over {years} is an emission of {value} {unit} a year, with a 95% interval from a removal of {removal} to
  an emission of {emission}.
- В среднем за {years} выброс составил {value} {unit} в год; 95-процентный интервал — от поглощения {removal} до выброса
  {emission}.
fires_table:
- Fires on managed land
- Пожары в управляемых лесах
total_table:
- Forest land and the sources beside it
- Лесные земли и прочие источники
total_about:
- This is all that the run attributes to the forest. It is not the total of the land sector, whose other categories
  are not estimated here.
- 'Это всё, что расчёт относит к лесам. Итогом сектора ЗИЗЛХ он не является: другие категории земель здесь не оцениваются.'
summary_other_source:
- '{source:term}: {net}.'
- '{source:term}: {net}.'
summary_total:
- With forest land and all gases, the total is {net}.
- 'Общий итог с лесными землями и всеми газами: {net}.'
summary_not_estimated:
- 'Not estimated: {sources:small}.'
- 'Не оценены: {sources:small}.'
signed_sink:
- 'a removal of {value} {unit} (95% interval: {range})'
- 'поглощение {value} {unit} (95-процентный интервал: {range})'
signed_source:
- 'an emission of {value} {unit} (95% interval: {range})'
- 'выброс {value} {unit} (95-процентный интервал: {range})'
signed_unclear_sink:
- a removal of {value} {unit}, with a 95% interval from a removal of {removal} to an emission of {emission} {unit}
- поглощение {value} {unit} (95-процентный интервал — от поглощения {removal} до выброса {emission} {unit})
signed_unclear_source:
- an emission of {value} {unit}, with a 95% interval from a removal of {removal} to an emission of {emission} {unit}
- выброс {value} {unit} (95-процентный интервал — от поглощения {removal} до выброса {emission} {unit})
signed_balanced:
- neither an emission nor a removal
- ни выброса, ни поглощения
