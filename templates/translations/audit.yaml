# Each key has an English text, then a Russian one. The Russian is model-made.
control_unmatched:
- 'No data were read to check these control totals against: {territories}.'
- 'Нет данных для сверки с контрольными итогами: {territories}.'
more:
- 'Further findings of this kind, with smaller effects: {count:n}.'
- 'Ещё замечаний этого вида, с меньшим влиянием: {count:n}.'
duplicate_table:
- The whole register of {enterprise:name} for {year} is given twice, and both copies are counted. Remove one.
- Данные за {year} г. ({enterprise:name}) даны дважды, и учтены обе копии. Уберите одну.
several_tables:
- '{enterprise:name} also has a table for {year} in {other}. The two are added together; if one replaces the other,
  remove it.'
- 'За {year} г. есть ещё одна таблица по той же территории ({enterprise:name}): {other}. Они суммируются; если одна
  заменяет другую, уберите лишнюю.'
duplicate_row:
- This row ({enterprise:name}, {year}, {species:name}, {age_group:term}) repeats an earlier one in every column.
  Both are counted.
- Строка ({enterprise:name}, {year}, {species:name}, {age_group:term}) повторяет одну из предыдущих во всех графах.
  Учтены обе.
twin:
- '{enterprise:name} has exactly the figures of {other:name} in {year}. Both are counted.'
- Данные «{enterprise:name}» за {year} г. в точности совпадают с данными «{other:name}». Учтены и те и другие.
implausible:
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: {stated:n} m³/ha is outside the plausible {low:n}–{high:n}.'
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: запас {stated:n} м³/га вне правдоподобных пределов
  {low:n}–{high:n}.'
stock_without_area:
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: {stock:n} m³ stand on no area, which rounding does
  not explain.'
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: запас {stock:n} м³ при нулевой площади, что не объясняется
  округлением.'
species_range:
- '{species:name} covers {stated:,.0f} ha in {region:name} in {year}, far outside its range. Check the name or the
  code.'
- '{species:name}: {stated:,.0f} га ({region:name}, {year} г.) далеко за пределами ареала. Проверьте название или
  код породы.'
repeated_year:
- The figures of {enterprise:name} for {year} merely repeat those of {before}, so its stock change is zero.
- Данные «{enterprise:name}» за {year} г. повторяют данные за {before} г., поэтому изменение запаса равно нулю.
jump:
- '{measure:term} of {enterprise:name} jumps from {computed:,.0f} in {before} to {stated:,.0f} in {year}.'
- '{measure:term}, «{enterprise:name}»: скачок с {computed:,.0f} в {before} г. до {stated:,.0f} в {year} г.'
vanished:
- '{enterprise:name} ({region:name}, {stated:,.0f} ha) is in the register of {year}, but not in that of {other}.'
- «{enterprise:name}» ({region:name}, {stated:,.0f} га) есть в реестре за {year} г., но отсутствует за {other} г.
appeared:
- '{enterprise:name} ({region:name}, {stated:,.0f} ha) appears in the register of {year}, and is not in that of
  {other}.'
- «{enterprise:name}» ({region:name}, {stated:,.0f} га) появляется в реестре за {year} г. и отсутствует за {other}
  г.
units_conflict:
- The file and the options give different units. {used} were used, and not {unused}.
- Единицы в файле и в параметрах различаются. Использованы {used}, а не {unused}.
option_conflict:
- The file and the options disagree on the year or the territory. “{used}” was used, and not “{unused}”.
- Год или территория в файле не те, что заданы для него. Принято «{used:name}», а не «{unused:name}».
survey_year_conflict:
- The file and the scenario disagree on the year of the forest survey. {used} was used, and not {unused}.
- Год лесоустройства в файле не тот, что задан в сценарии. Принят {used}, а не {unused}.
survey_year_unplaced:
- It is not clear which table the survey year “{text}” is for, so it was not used. Write it under the enterprise's name, or in a column.
- Неясно, к какой таблице относится год лесоустройства «{text}», поэтому он не учтён. Запишите его под названием лесничества или в отдельной графе.
text_unread:
- The text “{text}” has no figures, and was passed over.
- Текст «{text}» не содержит чисел и пропущен.
short_row:
- The row ends early. Its missing cells were taken as zero.
- Строка обрывается. Недостающие ячейки приняты равными нулю.
zero_as_unstated:
- A zero in the column {column} was taken as not stated.
- Нуль в графе {column} принят за отсутствие значения.
blank_as_zero:
- 'Empty cells in this column were taken as zero: {count:n}.'
- 'Пустые ячейки этой графы приняты равными нулю: {count:n}.'
sheet_hidden:
- The sheet is hidden, and was not read. List it under `sheets` to read it.
- Лист скрыт и не прочитан. Чтобы прочитать его, укажите его в `sheets`.
rows_hidden:
- 'Rows that were hidden by hand were read like the others, as in Excel''s own sums: {rows}. Delete them if they should
  not count, or else unhide them.'
- 'Строки, скрытые вручную, прочитаны наравне с остальными, как и в суммах Excel: {rows}. Если их не нужно учитывать,
  удалите их, иначе отобразите.'
rows_struck:
- 'Rows with struck-out cells were read like the others, as in Excel''s own sums: {rows}. Delete what should not count,
  or else remove the strikethrough.'
- 'Строки с зачёркнутыми ячейками прочитаны наравне с остальными, как и в суммах Excel: {rows}. Удалите то, что не нужно
  учитывать, или снимите зачёркивание.'
columns_hidden:
- 'Hidden columns of figures were read like the others: {columns}. Delete them if they should not count, or else unhide
  them.'
- 'Скрытые столбцы с числами прочитаны наравне с остальными: {columns}. Если их не нужно учитывать, удалите их, иначе
  отобразите.'
file_unread:
- The file is not a table, and was not read.
- Файл не является таблицей и не прочитан.
regional_form:
- These figures are for a whole territory whose parts were also read. They served as control totals, and were not
  counted.
- Это сводные данные по территории, части которой тоже прочитаны. Они использованы как контрольные итоги и не учтены.
region_near_match:
- “{name}” was taken as a region of its own. Did you mean “{match}”?
- «{name}» принято за отдельный субъект. Возможно, имелось в виду «{match}»?
accepted:
- 'Accepted: {reason}'
- 'Принято: {reason}'
not_shown:
- 'Not shown: {count:n}. Use --json or --out for all.'
- 'Не показано: {count:n}. Полный список дают --json и --out.'
after_run:
- The audit found {errors} {errors:error|errors} and {warnings} {warnings:warning|warnings}. `inventory audit` lists
  them.
- При проверке {errors:выявлена|выявлено|выявлено} {errors} {errors:ошибка|ошибки|ошибок} и {warnings} {warnings:предупреждение|предупреждения|предупреждений}.
  Их перечень даёт `inventory audit`.
numbers:
- 'Numbers in the files: {all:n}. Counted: {counted:n}; checked as totals: {total:n}; known to be no input: {no_input:n};
  unexplained: {unexplained:n}.'
- 'Чисел в файлах: {all:n}. Учтено: {counted:n}; проверено как итоги: {total:n}; заведомо не исходные данные: {no_input:n};
  не распознано: {unexplained:n}.'
unexplained:
- “{heading}” was not understood, so its numbers ({count:n}) were not counted. Say what it means under `columns` in
  a scenario, or map it to `ignore`.
- Заголовок «{heading}» не распознан, и числа при нём ({count:n}) не учтены. Укажите его смысл в разделе `columns`
  сценария или пометьте как `ignore`.
unexplained_no_heading:
- 'Numbers with no heading were not counted: {count:n}. Give them a heading, or name their column under `columns`
  in a scenario.'
- 'Числа без заголовка не учтены: {count:n}. Добавьте заголовок или опишите графу в разделе `columns` сценария.'
measure_from_title:
- No heading says what the area is of. By the title, it was taken as {measure}.
- Заголовки не говорят, что это за площадь. По названию таблицы она принята за {measure}.
mapping_unmatched:
- '{cause}. {remedy}'
- '{cause}. {remedy}'
heading_taken:
- “{heading}” has words that are not known. As no other heading fits, it was taken as {measure}. Check that.
- В заголовке «{heading}» есть незнакомые слова. Других подходящих граф нет, поэтому он принят за {measure}. Проверьте.
bare_enterprise:
- The table starts afresh under “{text}”, which was taken as the name of an enterprise. If it is something else, say
  so under `columns` in a scenario.
- После строки «{text}» таблица начинается заново; строка принята за название лесничества. Если это не так, укажите
  её смысл в разделе `columns` сценария.
bare_section:
- The table starts afresh under “{text}”, which was taken as further land of the same enterprise. If it is something
  else, say so under `columns` in a scenario.
- После строки «{text}» таблица начинается заново; эти данные прибавлены к тому же лесничеству. Если это не так, укажите
  смысл строки в разделе `columns` сценария.
table_restarts:
- The table starts afresh after a total, with nothing to say how the new rows differ. They were added to those above.
- После итога таблица начинается заново, и не указано, чем отличаются новые строки. Они прибавлены к предыдущим.
section_aside:
- The rows under “{text}” were not counted, as it names no growing forest.
- 'Строки под заголовком «{text}» не учтены: он не относится к растущему лесу.'
alternate_rows:
- Nothing says what the rows hold. Of each pair, the first was taken as area and the second as stock.
- Не указано, что содержат строки. В каждой паре первая принята за площадь, вторая — за запас.
stand_repeated:
- 'Rows that repeat the stand above with its area: {count:n}. They were taken as its further storeys or species, and
  the area was counted once.'
- 'Строк, повторяющих предыдущий выдел и его площадь: {count:n}. Они приняты за его ярусы или породы; площадь учтена
  один раз.'
unstocked_with_stock:
- 'Rows of unstocked land that have a growing stock: {count:n}. Neither their area nor their stock was counted.'
- 'Строк с не покрытыми лесом землями, у которых указан запас: {count:n}. Ни площадь, ни запас не учтены.'
bare_land:
- 'Rows with no species and no stock were taken as unstocked land, and not counted: {count:n}.'
- 'Строки без породы и запаса приняты за не покрытые лесом земли и не учтены: {count:n}.'
strange_land:
- 'The kind of land “{text}” is not known. Rows of such land that have a species and no stock were counted as forest:
  {count:n}.'
- 'Вид земель «{text}» не распознан. Такие строки с породой, но без запаса учтены как лес: {count:n}.'
broadleaves_as_soft:
- Broadleaves that are called neither hard nor soft were taken as soft broadleaves.
- Лиственные без деления на твердо- и мягколиственные приняты за мягколиственные.
one_measure_finer:
- Only the area, or only the stock, is divided further here. The coarser figures, which have both, were counted.
- Здесь подробнее дана только площадь или только запас. Учтены более общие значения, у которых есть и то и другое.
crossing:
- These rows ({count:n}) divide land that other rows divide another way. The finer division by age and species was
  counted, and these were not.
- Эти строки ({count:n}) делят ту же площадь иначе, чем другие. Учтено более подробное деление по возрасту и породам;
  эти строки не учтены.
empty_enterprise:
- An empty enterprise means the whole region, so these rows ({count:n}) were checked as totals of the named enterprises,
  and not counted.
- Пустое лесничество означает весь субъект, поэтому эти строки ({count:n}) проверены как итоги по названным лесничествам
  и не учтены.
overmature_as_part:
- Overmature stands were taken as a part of the mature and overmature ones beside them, and not as further land.
- Перестойные приняты за часть стоящих рядом спелых и перестойных, а не за дополнительную площадь.
not_known:
- 'Cells that say that the figure is not known: {count:n}. They were left unknown, and not taken as zero.'
- 'Ячеек с пометкой «нет данных»: {count:n}. Значения оставлены неизвестными, а не приняты равными нулю.'
region_passed_over:
- “{name}” is no region of the register, so its figures only serve the list's own subtotals.
- «{name}» нет среди субъектов реестра; эти значения нужны только для проверки итогов самого списка.
same_land:
- This table gives the same land as {other}, and adds up to it. It was not counted again.
- Эта таблица описывает ту же площадь, что и {other}, и сходится с ней. Повторно она не учтена.
checked_whole:
- '{other} and the tables beside it give the parts of this land. This table was checked against them, and not counted.'
- Части этих земель даны в {other} и соседних таблицах. Эта таблица сверена с ними и не учтена.
part_of_table:
- These figures are a part of the land that {other} gives, and come to less than all of it. That table was counted,
  and these were not.
- Это лишь часть земель, данных в {other}. Учтена та таблица, а эти данные не учтены.
subset_of_region:
- The title names a part of the region's forest, and the region's enterprises were read too. This table was not counted.
- В заголовке названа часть лесов субъекта, а его лесничества тоже прочитаны. Эта таблица не учтена.
fires_by_region:
- These fires are of no stated kind, and {other} gives the region's fires by kind. The region's figures were counted,
  and these only as far as they exceed them.
- Вид этих пожаров не указан, а в {other} даны пожары субъекта по видам. Учтены данные по субъекту, а эти — только
  в части, превышающей их.
overlap_same_scope:
- '{here} and {others} both give the same land of {enterprise:name} in {year}, {area:,.0f} ha in the first. Both are
  counted. Remove one; or, if they are different land, accept this finding.'
- В {here} и в {others} даны одни и те же земли ({enterprise:name}, {year} г.), в первом — {area:,.0f} га. Учтены
  обе таблицы. Уберите одну, а если это разные земли, примите замечание.
overlap_crossing:
- '{here} and {others} divide the land of {enterprise:name} in {year} in different ways, overlap, and do not add up
  to each other. Both are counted, so up to {area:,.0f} ha may count twice. Keep the tables of one division.'
- В {here} и в {others} земли ({enterprise:name}, {year} г.) разделены по-разному, пересекаются и не сходятся между
  собой. Учтены обе таблицы, и до {area:,.0f} га могут быть учтены дважды. Оставьте таблицы одного деления.
overlap_copy:
- '{enterprise:name} in {here} has nearly all the figures that {names:name} has in {others} for {year}. One is probably
  a corrected copy, and both are counted: {area:,.0f} ha. Remove one; or, if they are different land, accept this
  finding.'
- 'Почти все показатели «{enterprise:name}» в {here} за {year} г. совпадают с показателями «{names:name}» в {others}.
  Вероятно, это исправленная копия, а учтены обе: {area:,.0f} га. Уберите одну, а если это разные земли, примите замечание.'
overlap_small_twin:
- '{enterprise:name} has exactly the figures of {names:name} in {year}. Both are counted.'
- Данные «{enterprise:name}» за {year} г. в точности совпадают с данными «{names:name}». Учтены и те и другие.
overlap_sum_of_others:
- In {year}, the figures of {enterprise:name} in {here} are the sums of those of {names:name} in {others}. All are
  counted, so {area:,.0f} ha may count twice. Remove the whole or its parts.
- За {year} г. показатели «{enterprise:name}» в {here} равны сумме показателей «{names:name}» в {others}. Учтены все,
  и {area:,.0f} га могут быть учтены дважды. Уберите целое или его части.
overlap_perhaps_part:
- '{enterprise:name} in {here} seems to be a part of an enterprise. In {year} it may be within {names:name}, in {others},
  and is counted beside that: {area:,.0f} ha. Say which enterprise it is of, or take it away.'
- '«{enterprise:name}» в {here}, по-видимому, часть лесничества. За {year} г. она может входить в «{names:name}» ({others})
  и учтена наряду с ним: {area:,.0f} га. Укажите, к какому лесничеству она относится, или исключите её.'
overlap_perhaps_region:
- '{here} names no enterprise, and was counted as “{enterprise:name}”: {area:,.0f} ha in {year}. It may be the summary
  of the region, which holds {names:name}. If so, move it to `control_totals`; if not, give its `enterprise` in the scenario.'
- 'В {here} лесничество не названо, и таблица учтена как «{enterprise:name}»: {area:,.0f} га за {year} г. Возможно, это
  свод по субъекту, в который входят «{names:name}». Если так, перенесите её в `control_totals`, а если нет, укажите для неё
  `enterprise` в сценарии.'
overlap_same_areas:
- '{enterprise:name} in {here} has the same areas as {names:name} in {others} for {year}. They are probably the same
  land, and both are counted: {area:,.0f} ha. Remove one; or, if they are different land, accept this finding.'
- 'Площади «{enterprise:name}» в {here} за {year} г. совпадают с площадями «{names:name}» в {others}. Вероятно, это одни
  и те же земли, а учтены обе таблицы: {area:,.0f} га. Уберите одну, а если это разные земли, примите замечание.'
fellings_overlap:
- The felling at {here} may be a part of that at {other}, and both are counted. If it is, start its label with “в том
  числе”; if not, accept this finding.
- Рубки в {here} могут входить в рубки в {other}, а учтены и те и другие. Если это так, начните их название со слов «в
  том числе», а если нет, примите замечание.
parts_miss_whole:
- Where they differ, this table gives {stated:n} for {enterprise:name} in {year} ({measure:small}, in ha or m³), and
  its parts in {others} come to {computed:n}. The parts are counted.
- В расходящихся строках эта таблица даёт {stated:n} ({enterprise:name}, {year} г., {measure:small}, га или м³), а
  её части в {others} — {computed:n}. Учтены части.
parts_miss_figure:
- This figure is {stated:n}, in ha or m³, and its parts at {others} come to {computed:n}. The parts are counted.
- Здесь указано {stated:n} (га или м³), а части ({others}) дают в сумме {computed:n}. Учтены части.
figure_twice:
- '{measure:term} of {territory:name} in {year} is given twice: at {other}, which is counted, and at {here}, which
  is not. Remove one; or, if they are different land, add them up in one row.'
- '{measure:term} ({territory:name}, {year} г.): показатель дан дважды. Учтено значение из {other}, а из {here} —
  нет. Уберите одно, а если это разные земли, сложите их в одной строке.'
transfer_twice:
- '{here} and {other} both give a transfer of {territory:name} in {year} between the same classes of land. Both are
  counted. Remove one; or, if they are different moves, accept this finding.'
- В {here} и в {other} дан перевод земель между одними и теми же категориями ({territory:name}, {year} г.). Учтены
  оба. Уберите один, а если это разные переводы, примите замечание.
coarser_table:
- Other tables give this land in finer parts. These figures served as control totals, and were not counted.
- В других таблицах эти земли даны подробнее. Эти показатели послужили контрольными итогами и не учтены.
totals_unchecked:
- 'Totals that match no rows of the table were neither counted nor checked: {count:n}.'
- 'Итоги, которым не соответствуют строки таблицы, не учтены и не проверены: {count:n}.'
sheet_unread:
- The sheet holds no table of the kind that was sought, and its numbers ({count:n}) were not counted. Name it under
  the right key of a scenario, or leave it out of `sheets`.
- На листе нет таблицы нужного вида, и его числа ({count:n}) не учтены. Укажите его в нужном разделе сценария или
  исключите из `sheets`.
sheet_cover:
- The sheet was taken as a cover, which can give the date, the region and the units.
- 'Лист принят за титульный: с него берутся дата, субъект и единицы.'
file_may_hold_table:
- Files of this type are not read, and this one may hold a table. If it does, save the table as .xlsx.
- Файлы этого типа не читаются, а в этом может быть таблица. Если она есть, сохраните её как .xlsx.
file_failed:
- 'The file was not read: {cause}.'
- 'Файл не прочитан: {cause}.'
packed_copy:
- This file in the archive is the same as {other}, and was not counted again.
- Этот файл в архиве совпадает с {other} и повторно не учтён.
column_unread:
- The text in the column “{heading}” was only searched for totals.
- В тексте графы «{heading}» искались только итоги.
subtotal_found:
- The figures of “{text}” are the sum of those beside them. They were taken as a subtotal, and not counted.
- Показатели «{text}» равны сумме соседних. Они приняты за промежуточный итог и не учтены.
subtotal_suspected:
- The figures of “{text}” are the sum of those beside them, and were counted too. If they are a total, call them Итого,
  or map the label to `total` under `columns` in a scenario.
- Показатели «{text}» равны сумме соседних и тоже учтены. Если это итог, назовите его «Итого» или задайте для этой
  подписи `total` в разделе `columns` сценария.
rows_added:
- Rows that differ only under “{heading}”, which was not understood, were added together. If they give the same land
  twice, say what the heading or its labels mean under `columns` in a scenario.
- Строки, различающиеся только в нераспознанном столбце «{heading}», сложены. Если они описывают одни и те же земли,
  укажите значение столбца или его подписей в разделе `columns` сценария.
like_rows_added:
- Rows that share one label were added together. If some hold percentages or another survey, label them so.
- Строки с общей подписью сложены. Если в части из них даны проценты или другой учёт, подпишите их.
other_tables:
- 'Tables of other things were passed over ({count:n}): {listed}. To read one, name it under `sheets` in a scenario.'
- 'Таблицы с другими сведениями пропущены ({count:n}): {listed}. Чтобы прочитать таблицу, укажите её в разделе
  `sheets` сценария.'
table_aside:
- The table under “{text}” was not counted, as its title names a plan or a part of the forest. To count it, name its
  sheet under `sheets` in a scenario.
- 'Таблица «{text}» не учтена: её заголовок относится к плану или к части лесов. Чтобы учесть её, укажите её лист
  в разделе `sheets` сценария.'
year_end_moved:
- The figures are for the end of each year, so each was taken as the register of the next year.
- Данные приведены на конец года, поэтому каждый год принят за реестр следующего года.
year_end_kept:
- The title says that areas are for the end of each year, but all figures were kept under their own year. A register
  describes 1 January, so give areas in a table of their own.
- По заголовку площади даны на конец года, но все числа оставлены под своим годом. Реестр описывает 1 января, поэтому
  приведите площади отдельной таблицей.
events_dated:
- The title gives only a date, and the figures were taken as those of {year}. If they are of the year before, give
  that year.
- В заголовке есть только дата, и числа отнесены к {year} году. Если они за предыдущий год, укажите этот год.
table_narrow:
- The title “{text}” names a plan or a part of the forest, but its figures were taken as the actual ones of the whole.
  If they are not, remove the file.
- Заголовок «{text}» относится к плану или к части лесов, но числа приняты за фактические по всей территории. Если
  это не так, уберите файл.
title_year_absent:
- The title is dated {year}, but the table gives only other years, and those were used. If they are not the years
  of the register, map their heading to `ignore` under `columns` in a scenario.
- Заголовок датирован {year} годом, но в таблице только другие годы, и взяты они. Если это не годы реестра, задайте
  для их столбца `ignore` в разделе `columns` сценария.
own_file:
- The program wrote this file, so it was not read as an input. Make corrections in the original.
- Этот файл записан программой и не прочитан как исходные данные. Исправления вносите в исходный файл.
own_file_edited:
- The program wrote this file, and it has been edited since. It was not read; if it holds your data, give it another
  name.
- Этот файл записан программой и затем изменён. Он не прочитан; если в нём ваши данные, переименуйте его.
superseded_file:
- An earlier run set this file aside, so it was not read. If it is an input, move it out of this folder.
- Этот файл отложен при одном из прежних расчётов и не прочитан. Если это исходные данные, перенесите его из этой
  папки.
own_file_protocol:
- This is a protocol of the audit, and no extract. For its replies to count, name it under `protocols` in a scenario.
- Это протокол проверки, а не исходные данные. Чтобы учесть ответы, укажите его в разделе `protocols` сценария.
# The audit no longer says these, but the findings in output folders of earlier releases do.
across:
- In “{label}” the total is {stated:n}, but the age groups add up to {computed:n}; rounding explains at most {tolerance:n}.
  {hint:term}
- В строке «{label}» итог равен {stated:n}, а сумма по группам возраста — {computed:n}; округление объясняет не
  более {tolerance:n}. {hint:term}
down:
- “{label}” is {stated:n}, but its species add up to {computed:n}; rounding explains at most {tolerance:n}. {hint:term}
- «{label}» равно {stated:n}, а сумма по породам — {computed:n}; округление объясняет не более {tolerance:n}. {hint:term}
territories:
- “{label}” is {stated:n}, but its territories add up to {computed:n}; rounding explains at most {tolerance:n}.
  {hint:term}
- «{label}» равно {stated:n}, а сумма по территориям — {computed:n}; округление объясняет не более {tolerance:n}.
  {hint:term}
within:
- In “{label}” a part, {computed:n}, is larger than its whole, {stated:n}.
- В «{label}» часть ({computed:n}) больше целого ({stated:n}).
product:
- In row “{label}” the stock is {stated:n}, but area × m³/ha gives {computed:,.2f}. {hint:term}
- В строке «{label}» запас равен {stated:n}, а площадь × м³/га даёт {computed:,.2f}. {hint:term}
cell:
- The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them.
- Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся.
power_of_ten:
- 'The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them: a slip of
  a power of ten.'
- 'Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся:
  ошибка в порядке числа.'
swapped_digits:
- 'The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them: two digits
  are swapped.'
- 'Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся:
  переставлены две цифры.'
remainder:
- “{label}” is {stated:n}, and the listed species add up to {computed:n}. The remainder looks like species that
  have no row. It is not counted; add a row for them.
- «{label}» равно {stated:n}, а перечисленные породы дают {computed:n}. Остаток похож на породы, для которых нет
  строки. Он не учтён; добавьте строку.
remainder_territories:
- “{label}” is {stated:n}, and the listed territories add up to {computed:n}. Some of its regions are not listed,
  which may explain the remainder.
- «{label}» равно {stated:n}, а перечисленные территории дают {computed:n}. Часть субъектов не указана, что может
  объяснять остаток.
control:
- '{measure:term} of {territory:term} in {year} (species: {scope:term}; age group: {age_group:term}) is stated as
  {stated:n}, but the data add up to {computed:n}.'
- '{measure:term}, {territory:term}, {year} г. (породы: {scope:term}; группа возраста: {age_group:term}): указано
  {stated:n}, а по данным выходит {computed:n}.'
control_remainder:
- '{measure:term} of {territory:term} in {year} (species: {scope:term}; age group: {age_group:term}) is stated as
  {stated:n}, and the data add up to {computed:n}. No data were read for {absent:name}.'
- '{measure:term}, {territory:term}, {year} г. (породы: {scope:term}; группа возраста: {age_group:term}): указано
  {stated:n}, по данным выходит {computed:n}. Нет данных по субъектам: {absent:name}.'
control_incomparable:
- 'The figure for {scope:term}, {age_group:term}, in {territory:term} was not checked: the data merge that age group
  with another.'
- 'Значение ({territory:term}; {scope:term}; {age_group:term}) не проверено: в данных эта группа возраста объединена
  с другой.'
acceptance_unused:
- The scenario accepts a finding of the check “{check}” that the audit did not make.
- В сценарии принято замечание проверки «{check}», которое при проверке не выявлено.
parts:
- “{label}” is {stated:n}, but its parts add up to {computed:n}; rounding explains at most {tolerance:n}. {hint:term}
- «{label}» равно {stated:n}, а сумма частей — {computed:n}; округление объясняет не более {tolerance:n}. {hint:term}
listed:
- “{label}” is {stated:n}, but what is listed under it adds up to {computed:n}; rounding explains at most {tolerance:n}.
  {hint:term}
- «{label}» равно {stated:n}, а сумма перечисленного — {computed:n}; округление объясняет не более {tolerance:n}.
  {hint:term}
remainder_listed:
- “{label}” is {stated:n}, and what is listed under it adds up to only {computed:n}. Some of its parts may have no
  row.
- «{label}» равно {stated:n}, а перечисленное даёт лишь {computed:n}. Возможно, для части слагаемых нет строки.
control_no_measure:
- '{measure:term} of {territory:term} in {year} was not checked: no table of disturbances gives that figure.'
- '{measure:term}, {territory:term}, {year} г.: итог не проверен, так как в таблицах нарушений этого показателя нет.'
impossible:
- '{territory:name}, {year}: {measure:term} is {stated:n}, more than the {limit:,.0f} {what:term}. Check its unit
  and its territory.'
- '{territory:name}, {year} г.: показатель «{measure:term}» равен {stated:n}, что больше {limit:,.0f} {what:term}.
  Проверьте единицу измерения и территорию.'
impossible_together:
- '{territory:name}, {year}: {measure:term} is {stated:n}, and with the others of its kind {total:n}, more than
  the {limit:,.0f} {what:term}. Check their units and their territory.'
- '{territory:name}, {year} г.: показатель «{measure:term}» равен {stated:n}, а вместе с однородными — {total:n},
  что больше {limit:,.0f} {what:term}. Проверьте единицы измерения и территорию.'
land_area_too_small:
- '{territory:name}, {year}: the whole area is {stated:n} ha, less than its {limit:,.0f} ha of stocked land. Check
  its unit and its territory.'
- '{territory:name}, {year} г.: общая площадь равна {stated:n} га, что меньше покрытой лесом ({limit:,.0f} га).
  Проверьте единицу измерения и территорию.'
only_own_sums:
- 'Only this table''s own totals were checked. A run stops at it until this is stated: {lacking:small}.'
- 'Проверены только итоги самой таблицы. Расчёт на ней остановится, пока не указано: {lacking:small}.'
