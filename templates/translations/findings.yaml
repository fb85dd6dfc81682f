# Each key has an English text, then a Russian one. The Russian is model-made.
amount:
- '{value:n} {unit:term}'
- '{value:n} {unit:term}'
subject:
- '{label}, {headings:small}'
- '{label}, {headings:small}'
terms:
- '{first:term}, {others:small}'
- '{first:term}, {others:small}'
term:
- '{first:term}'
- '{first:term}'
territory_year:
- '{territory:term} {year}'
- '{territory:term}, {year} г.'
of_measure:
- '{measure:small} by {amount}'
- '{measure:small} — на {amount}'
its_parts:
- its parts
- его части
cell:
- '{what}: {stated} is stated; the totals require {computed:n}. {hint:term}'
- '{what}: указано {stated}, по итогам должно быть {computed:n}. {hint:term}'
across:
- '{what}: {stated} is stated, but the age groups add up to {computed:n}. The total or one of them is wrong.'
- '{what}: указано {stated}, а сумма по группам возраста равна {computed:n}. Неверен итог или одно из слагаемых.'
down:
- '{what}: {stated} is stated, but the species add up to {computed:n}. The total or one of them is wrong.'
- '{what}: указано {stated}, а сумма по породам равна {computed:n}. Неверен итог или одно из слагаемых.'
parts:
- '{what}: {stated} is stated, but its parts add up to {computed:n}. The total or one of them is wrong.'
- '{what}: указано {stated}, а сумма частей равна {computed:n}. Неверен итог или одно из слагаемых.'
listed:
- '{what}: {stated} is stated, but what is listed adds up to {computed:n}. The total or one of its parts is wrong.'
- '{what}: указано {stated}, а сумма перечисленного равна {computed:n}. Неверен итог или одно из слагаемых.'
territories:
- '{what}: {stated} is stated, but the territories add up to {computed:n}. The total or one of them is wrong.'
- '{what}: указано {stated}, а сумма по территориям равна {computed:n}. Неверен итог или одно из слагаемых.'
within:
- '{what}: {stated} is stated, which is less than the {computed:n} given as a part of it ({part}).'
- '{what}: указано {stated}, а это меньше, чем стоит «в том числе»: {computed:n} ({part}).'
product:
- '{what}: {stated} is stated, but area × stock per hectare gives {computed:,.2f}.'
- '{what}: указано {stated}, а площадь × запас на 1 га даёт {computed:,.2f}.'
remainder_down:
- '{what}: {stated} is stated, and the listed species add up to {computed:n}. A species seems to have no row. The
  remainder is not counted; add the row.'
- '{what}: указано {stated}, а перечисленные породы дают {computed:n}. Похоже, пропущена строка породы. Остаток не
  учтён; добавьте строку.'
remainder_territories:
- '{what}: {stated} is stated, and the listed territories add up to {computed:n}. Some of its regions are not listed,
  which may explain the remainder.'
- '{what}: указано {stated}, а перечисленные территории дают {computed:n}. Часть субъектов не указана, что может объяснять
  остаток.'
remainder_listed:
- '{what}: {stated} is stated, and what is listed adds up to only {computed:n}. Some of its parts may have no row.'
- '{what}: указано {stated}, а перечисленное даёт лишь {computed:n}. Возможно, для части слагаемых нет строки.'
control:
- '{what}: the summary of {territory:term} for {year} states {stated}, but the data add up to {computed}.'
- '{what}: в своде ({territory:term}, {year} г.) указано {stated}, а по исходным данным выходит {computed}.'
control_short:
- '{what}: the summary of {territory:term} for {year} states {stated}, and the data add up to {computed}. No data
  were read for {absent:name}.'
- '{what}: в своде ({territory:term}, {year} г.) указано {stated}, по исходным данным выходит {computed}. Нет данных
  по субъектам: {absent:name}.'
control_incomparable:
- '{what} ({territory:term}, {year}) was not checked: the data merge that age group with another.'
- '{what} ({territory:term}, {year} г.): значение не проверено, так как в данных эта группа возраста объединена с
  другой.'
control_no_measure:
- '{what} ({territory:term}, {year}) was not checked: no table of disturbances gives that figure.'
- '{what} ({territory:term}, {year} г.): итог не проверен, так как в таблицах нарушений этого показателя нет.'
territory_falls_short:
- 'The data of {territory:term} for {year} fall short of this summary: {amounts}. The form of an enterprise, or a
  row of one, may be missing.'
- '{territory:term}, {year} г.: исходные данные меньше свода: {amounts}. Возможно, не представлена форма лесничества
  или пропущена строка.'
territory_exceeds:
- 'The data of {territory:term} for {year} exceed this summary: {amounts}. A form may be given twice, or be left out
  of the summary.'
- '{territory:term}, {year} г.: исходные данные больше свода: {amounts}. Возможно, форма представлена дважды или не
  вошла в свод.'
territory_differs:
- The data of {territory:term} for {year} miss this summary in {count:n} {count:figure|figures}, some above and some
  below. The summary may rest on other forms, or a row may be under the wrong species.
- '{territory:term}, {year} г.: исходные данные расходятся со сводом в обе стороны, всего {count:n} {count:значение|значения|значений}.
  Возможно, свод составлен по другим формам или строка отнесена не к той породе.'
territory_lacks_regions:
- 'The data of {territory:term} for {year} fall short of this summary: {amounts}. No data were read for {absent:name}.'
- '{territory:term}, {year} г.: исходные данные меньше свода: {amounts}. Нет данных по субъектам: {absent:name}.'
impossible:
- '{measure:term}, {territory:name}, {year}: {stated} is stated, more than the {limit:,.0f} {what:term}. Check its
  unit and its territory.'
- '{measure:term}, {territory:name}, {year} г.: указано {stated}, что больше {limit:,.0f} {what:term}. Проверьте единицу
  измерения и территорию.'
impossible_together:
- '{measure:term}, {territory:name}, {year}: {stated} is stated, and with the others of its kind {total}, more than
  the {limit:,.0f} {what:term}. Check their units and their territory.'
- '{measure:term}, {territory:name}, {year} г.: указано {stated}, а вместе с однородными показателями — {total}, что
  больше {limit:,.0f} {what:term}. Проверьте единицы измерения и территорию.'
land_area_too_small:
- '{measure:term}, {territory:name}, {year}: {stated} is stated, less than its {limit:,.0f} ha of stocked land. Check
  its unit and its territory.'
- '{measure:term}, {territory:name}, {year} г.: указано {stated}, что меньше покрытой лесом площади ({limit:,.0f}
  га). Проверьте единицу измерения и территорию.'
below_its_enterprises:
- '{measure:term}, {territory:name}, {year}: {stated} is stated, but its enterprises alone give {parts}.'
- '{measure:term}, {territory:name}, {year} г.: указано {stated}, а одни только лесничества дают {parts}.'
unread_label:
- '{cause:capital}. Is “{match}” meant?'
- '{cause:capital}. Вероятно, имелось в виду «{match}».'
unread_figure:
- '{cause:capital}. Give the figure.'
- '{cause:capital}. Укажите число.'
unread_restored:
- '{cause:capital}. The totals require {computed:n}.'
- '{cause:capital}. По итогам должно быть {computed:n}.'
unread_table:
- '{cause:capital}. Until that is mended, these data cannot be used.'
- '{cause:capital}. До исправления эти данные учесть нельзя.'
acceptance_unused:
- 'The acceptance “{reason}” ({check:term}) fits no finding: the figure has changed or been mended, or is of another
  year.'
- 'Основание «{reason}» ({check:term}) не подходит ни к одному замечанию: значение изменилось, исправлено или относится
  к другому году.'
acceptance_ambiguous:
- 'The acceptance “{reason}” ({check:term}) fits {count:n} errors, so it covers none: {places}. Give each its own,
  with `year`, `location` and `stated`.'
- 'Основание «{reason}» ({check:term}) подходит сразу к {count:n} {count:ошибке|ошибкам|ошибкам} и потому не принято
  ни для одной: {places}. Укажите для каждой своё, с ключами `year`, `location` и `stated`.'
covered:
- 'The acceptance “{reason}” is not bound to a year, a cell and a value. It covered {file} {location}: {finding}'
- 'Основание «{reason}» не привязано к году, ячейке и значению. По нему принято замечание {file} {location}: {finding}'
loosely:
- '{reason} (not bound to a year, a cell and a value)'
- '{reason} (без привязки к году, ячейке и значению)'
corrected:
- 'The cell holds {held:n}, and was read as {value:n}. Reason: {reason}'
- 'В ячейке стоит {held:n}, в расчёт принято {value:n}. Основание: {reason}'
overridden:
- Two corrections of {location} disagree. {value:n} was used, and not that of “{reason}”. Keep one.
- Два исправления ячейки {location} расходятся. Принято {value:n}, а не значение из «{reason}». Оставьте одно.
not_corrected:
- 'The correction of {file} {location} ({reason}) was not applied: {why}.'
- 'Исправление {file} {location} ({reason}) не применено: {why}.'
already_corrected:
- '{file} already holds the right value'
- в файле {file} уже стоит верное значение
cell_changed:
- in {file} the cell holds “{held}”, which is not the value that it was written for
- в файле {file} в ячейке стоит «{held}», а исправление относилось к другому значению
file_changed:
- '{file} has changed since the protocol was written'
- файл {file} изменился после составления протокола
no_such_cell:
- no file with that path and cell was read for that year and region. If the files were moved or renamed, audit them
  again and reply in the new protocol
- за этот год по этому субъекту не прочитан файл с таким путём и такой ячейкой. Если файлы перенесены или переименованы,
  повторите проверку и дайте ответы в новом протоколе
only_explained:
- This row has an explanation (“{reason}”) but no reply, so it changes nothing.
- В строке есть пояснение («{reason}»), но нет ответа, поэтому она ни на что не влияет.
no_protocol:
- This file is no protocol of the audit, and was not read. A corrected form goes in place of its original.
- Этот файл не является протоколом проверки и не прочитан. Исправленную форму положите на место исходной.
routine:
- 'Notes that need no action are only counted: {kinds}.'
- 'Примечания, не требующие действий, только подсчитаны: {kinds}.'
routine_in_json:
- '`inventory audit --json` lists them.'
- Их перечень даёт `inventory audit --json`.
routine_text_line:
- '{count:n} {count:line|lines} without figures'
- '{count:n} {count:строка|строки|строк} без чисел'
routine_text_column:
- '{count:n} {count:column|columns} of text'
- '{count:n} {count:столбец|столбца|столбцов} с текстом'
routine_cover_sheet:
- '{count:n} cover {count:sheet|sheets}'
- '{count:n} {count:титульный лист|титульных листа|титульных листов}'
routine_hidden_sheet:
- '{count:n} hidden {count:sheet|sheets} without figures'
- '{count:n} {count:скрытый лист|скрытых листа|скрытых листов} без чисел'
routine_other_file:
- '{count:n} {count:file that is not a table|files that are not tables}'
- '{count:n} {count:файл|файла|файлов} без таблиц'
routine_summary:
- '{count:n} {count:summary|summaries} used as control totals'
- '{count:n} {count:сводная таблица|сводные таблицы|сводных таблиц} в роли контрольных итогов'
routine_reorganisation:
- '{count:n} {count:change|changes} at a stated reorganisation'
- '{count:n} {count:изменение|изменения|изменений} при указанной реорганизации'
follows:
- It also explains {count:n} further {count:discrepancy|discrepancies}.
- Этим объясняется ещё {count:n} {count:расхождение|расхождения|расхождений}.
effect:
- 'Effect: about {effect:,.0f} t C.'
- 'Влияние: около {effect:,.0f} т C.'
in_sheet:
- sheet “{sheet}”
- лист «{sheet}»
in_row:
- row {row}
- строка {row}
in_cell:
- cell {cell}
- ячейка {cell}
step:
- 'The growing stock of {region:name} rises by {rise:.1%} from {first} to {last}, where growth would give {expected:.1%}.
  Neither land nor a forest survey explains that, and stock change would report it as a removal. If the source of
  the figures changed, multiply the years up to {first} by {factor:n}. In the scenario: {setting}'
- 'Запас в субъекте «{region:name}» с {first} по {last} г. вырос на {rise:.1%}, тогда как прирост дал бы {expected:.1%}.
  Этого не объясняют ни изменение земель, ни лесоустройство, а метод разности запасов показал бы здесь поглощение.
  Если сменился источник данных, умножьте запас за годы по {first} включительно на {factor:n}. В сценарии: {setting}'
region_carried:
- In {region:name}, {share:.0%} of the stock × years is carried forward between forest surveys, and shows no growth.
- В субъекте «{region:name}» {share:.0%} запаса × лет переносится из года в год без лесоустройства и не отражает прироста.
carried:
- '{enterprise:name}: {survey}; {share:.0%} of its stock × years is carried forward.'
- '{enterprise:name}: {survey}; без лесоустройства перенесено {share:.0%} запаса × лет.'
last_survey:
- '{enterprise:name}: {survey}.'
- '{enterprise:name}: {survey}.'
survey_stated:
- the last forest survey was in {year}
- последнее лесоустройство проведено в {year} г.
survey_shown:
- the last register to show a forest survey is that of {year}
- последнее лесоустройство отражено в учёте {year} г.
survey_earlier:
- the last forest survey was in {year} or earlier
- последнее лесоустройство проведено в {year} г. или раньше
survey_unknown:
- the year of the last forest survey is not known
- год последнего лесоустройства неизвестен
losses_felling:
- In {region:name} in {years}, the tables give {tables:,.0f} ha felled a year. The register shows {register:,.0f}
  ha a year lost from managed mature and overmature stands, which includes those that burnt. The tables are used.
- В субъекте «{region:name}» за {years} по таблицам вырубалось {tables:,.0f} га в год. По реестру спелые и перестойные
  управляемые леса теряли {register:,.0f} га в год, включая сгоревшие. В расчёте взяты данные таблиц.
losses_fire:
- In {region:name} in {years}, the tables give {tables:,.0f} ha killed a year. The register shows {register:,.0f}
  ha a year lost from stands other than managed mature and overmature ones. The tables are used.
- В субъекте «{region:name}» за {years} по таблицам погибало {tables:,.0f} га в год. По реестру насаждения, кроме
  спелых и перестойных в управляемых лесах, теряли {register:,.0f} га в год. В расчёте взяты данные таблиц.
