# Each key has an English text, then a Russian one. The Russian is model-made.
unknown:
- unknown {kind:words} '{text}'
- не распознано «{text}» ({kind:small})
two_meanings:
- the {kind:words} '{text}' can mean {one} or {others}
- «{text}» ({kind:small}) может означать и «{one:name}», и «{others:name}»
empty:
- the {field:words} is empty
- не заполнена графа «{field:term}»
not_stated:
- the {field} is not stated
- 'нет обязательных сведений: {field:small}'
not_known:
- '{measure} is not known'
- вместо числа стоит отметка «нет данных» ({measure:small})
half_a_pair:
- there is an area with no stock, or a stock with no area, for the same species and age
- для одной породы и возраста есть площадь без запаса или запас без площади
broken:
- the cell holds {content}
- в ячейке {content}
no_value:
- a formula with no calculated value
- формула без вычисленного значения
error_value:
- the error {error}
- ошибка {error}
no_number:
- '''{text}'' is not a number'
- «{text}» не является числом
too_large:
- '''{text}'' is too large'
- число «{text}» слишком велико
two_ways:
- '''{text}'' can be read as a decimal or as thousands, and the table does not show which'
- «{text}» можно прочесть и как дробь, и как тысячи, а из таблицы это не видно
of_measure:
- '{cause} ({measure})'
- '{cause} ({measure:small})'
and_more:
- '{cause} (and {count:,} more)'
- '{cause} (и ещё {count:,})'
negative:
- '{measure} {value} is negative'
- отрицательное число {value} ({measure:small})
outside:
- '{measure} {value} is outside {lowest} to {highest}'
- число {value} ({measure:small}) вне пределов от {lowest} до {highest}
empty_file:
- the file is empty
- файл пуст
damaged:
- the file cannot be read ({detail})
- файл не открывается ({detail})
no_table:
- no table with known headings was found
- не найдена таблица с известными заголовками
impossible_units:
- the units {area} and {stock} give an impossible {m3_ha:,.6g} m³/ha
- при единицах «{area:term}» и «{stock:term}» выходит невозможный запас {m3_ha:,.6g} м³/га
no_unit_area:
- the units of area are not stated
- не указана единица измерения площади
no_unit_stock:
- the units of stock are not stated
- не указана единица измерения запаса
no_unit_area_stock:
- the units of area and stock are not stated
- не указаны единицы измерения площади и запаса
given_twice:
- '{measure} of {territory} in {year} is given twice'
- показатель «{measure:term}» ({territory:name}, {year} г.) дан дважды
dwarfs_the_table:
- this one figure makes the whole table's stock per hectare impossible
- из-за этого одного числа запас на гектаре по всей таблице невозможен
too_many_leave:
- '{moved_ha:,.10g} ha leave {land}, which has {held_ha:,.10g} ha in the register before'
- из категории «{land:term}» выбывает {moved_ha:,.10g} га, а по предыдущему учёту в ней {held_ha:,.10g} га
too_many_enter:
- '{moved_ha:,.10g} ha enter {land}, which has {held_ha:,.10g} ha in the register after'
- в категорию «{land:term}» поступает {moved_ha:,.10g} га, а по следующему учёту в ней {held_ha:,.10g} га
give_option:
- Give --{field} (`{field}` in a scenario).
- Укажите --{field} (в сценарии — `{field}`).
give_year:
- Give --year (`year` in a scenario); the file's name suggests {year}.
- Укажите --year (в сценарии — `year`); судя по имени файла, это {year} г.
no_such_method:
- '''{method}'' is neither a built-in {pool:words} method nor a file'
- «{method}» — это не встроенный метод для пула «{pool:term}» и не файл
no_check:
- there is no check '{check}'
- нет проверки «{check}»
climate_of_is_not_a_whole:
- the climate of {region} is not a whole year
- 'климат задан не за полный год: {region:name}'
give_each_of_the_twelve_months:
- Give each of the twelve months once.
- Укажите каждый из двенадцати месяцев один раз.
method_survey_has_no_survey:
- the method `survey` has no survey to use
- для метода обследования нет данных обследования
name_a_file_under_surveys:
- Name a file under `surveys`.
- Укажите файл в разделе `surveys`.
no_register_was_read:
- no register was read for '{name}'
- нет данных реестра по территории «{name:name}»
territory_has_no_growing_stock:
- the territory has no growing stock to carry a survey
- на этой территории нет запаса древесины, к которому можно отнести обследование
check_its_register:
- Check its register.
- Проверьте её данные реестра.
has_no_enterprise_in_the_registers:
- '{region} has no enterprise ''{enterprise}'' in the registers'
- в реестре нет лесничества «{enterprise}» ({region:name})
cannot_carry_a_survey_through_time:
- '''{model}'' cannot carry a survey through time'
- метод «{model}» не позволяет распространить обследование на другие годы
use_shvidenko2023:
- Use shvidenko2023, zamolodchikov2009 or a factor table.
- Выберите shvidenko2023, zamolodchikov2009 или таблицу коэффициентов.
follows_stands_through_their_ages:
- '{cohort} follows stands through their ages, and some of the stock has no age'
- когортная модель ({cohort}) прослеживает насаждения по возрастам, а у части запаса возраст не указан
has_no_register:
- '{region} has no register of {year}'
- 'нет реестра за {year} г.: {region:name}'
give_a_register_year:
- Give a register year.
- Укажите год учёта.
and_more_problems:
- '... and {count} more problems.'
- … и ещё {count} {count:проблема|проблемы|проблем}.
did_you_mean:
- Did you mean '{match}'?
- Возможно, имелось в виду «{match}»?
use_one:
- 'Use one of: {listed}.'
- 'Допустимы: {listed}.'
set_of_the_form_cannot_give:
- a set of the form '{form}' cannot give {pool:words}
- набор вида «{form}» не подходит для пула «{pool:term}»
name_it_under_the_other_method:
- Name it under the other method.
- Укажите его для другого пула.
has_no_group:
- '{file} has no group ''{wanted}'''
- в файле {file} нет группы «{wanted}»
bootstrap_draws_do_not_match:
- its bootstrap draws do not match its rows
- бутстреп-выборки набора не соответствуют его строкам
run_inventory_fit_again:
- Run `inventory fit` again.
- Выполните `inventory fit` заново.
row_and_row_both_fit:
- this row and row {row} both fit {listed}
- 'эта строка и строка {row} одинаково подходят для: {listed}'
delete_one:
- Delete one, or add a more specific row.
- Удалите одну из них или добавьте более точную.
row_repeats_the_species_and_decay:
- this row repeats the species and decay class of row {row}
- эта строка повторяет породу и класс разложения строки {row}
delete_one_of_them:
- Delete one of them.
- Удалите одну из них.
unknown_forest:
- unknown forest '{forest}'
- неизвестный вид лесов «{forest}»
system_has_no_decay_class:
- the {system} system has no decay class '{wanted}'
- в системе {system} нет класса разложения «{wanted}»
use_to:
- Use {first} to {last}, or set `survey.system`.
- Укажите класс от {first} до {last} или задайте `survey.system`.
no_register_read_text:
- no register was read for '{text}'
- нет данных реестра по территории «{text}»
predecessors_share_no_register_before:
- the predecessors share no register before {year}, or the successors none from then on
- у предшественников нет общего учёта до {year} г. либо у преемников — начиная с него
give_the_first_register_year:
- Give the first register year of the successors.
- Укажите первый год учёта преемников.
two_reorganisations_fall_between_the_same:
- two reorganisations fall between the same registers
- между одними и теми же учётами указаны две реорганизации
join_them_under_one_year:
- Join them under one year.
- Объедините их под одним годом.
no_enterprise_registers_region:
- '{region} has no enterprise ''{name}'' in the registers'
- в реестре нет лесничества «{name}» ({region:name})
check_the_area_unit:
- Check the area's unit, the year, and that `from` and `to` are not swapped.
- Проверьте единицу площади, год и не перепутаны ли графы «откуда» и «куда».
m3_move:
- '{stock_m3:,.10g} m3 move, and the land at its two ends holds {held_m3:,.10g} m3'
- переводится {stock_m3:,.10g} м³, а на землях обеих категорий всего {held_m3:,.10g} м³
check_the_stock_unit:
- Check the stock's unit.
- Проверьте единицу запаса.
not_a_known:
- '''{target}'' is not a known {kind}'
- значение «{target}» неизвестно ({kind:small})
write_the_name_in_full:
- Write the name in full.
- Напишите название полностью.
nearest_known_spelling:
- The nearest known spelling is '{match}'.
- Ближайшее известное написание — «{match}».
correct_it:
- '{hint} Correct it, or give its belt and sector if it is not a region of Russia.'
- '{hint} Исправьте название. Если это не субъект РФ, укажите его пояс и сектор.'
correct_it_or_add:
- '{hint} Correct it, or add it under `aliases` in a scenario.'
- '{hint} Исправьте написание или добавьте его в раздел `aliases` сценария.'
use_hint:
- '{hint} Use one of: {listed}.'
- '{hint} Допустимы: {listed}.'
has_no_row:
- it has no row with {described}
- нет строки, где {described}
add_that_row:
- Add that row.
- Добавьте такую строку.
no_such_reference_table:
- there is no such reference table
- нет такой справочной таблицы
no_such_assumption:
- there is no such assumption
- нет такой константы
give_a_value:
- Give a value from {lowest} to {highest}.
- Укажите значение от {lowest} до {highest}.
table_cannot_be_read:
- the table cannot be read ({error})
- таблица не читается ({error})
save_it_as_csv_in_utf:
- Save it as CSV in UTF-8.
- Сохраните её как CSV в UTF-8.
start_from_a_copy_of_csv:
- Start from a copy of {name}.csv, and keep commas between the columns.
- Возьмите за основу копию {name}.csv и оставьте запятые между столбцами.
lacks_the_columns:
- it lacks the columns {listed}
- 'не хватает столбцов: {listed}'
line_column:
- '{path}, line {line}, column {column}'
- '{path}, строка {line}, столбец {column}'
write_it_with_a_decimal_point:
- Write it with a decimal point.
- Запишите его с десятичной точкой.
if_is_meant:
- If '{match}' is meant, rename it, or map it
- Если это графа «{match}», переименуйте её или укажите её смысл
add_it:
- Add it, or map a heading to it
- Добавьте её или укажите смысл одного из заголовков
no_column:
- there is no column for {missing}
- нет графы «{missing:term}»
under_columns_in_a_scenario:
- '{remedy} under `columns` in a scenario.'
- '{remedy} в разделе `columns` сценария.'
no_zero:
- It is no zero. Ask for the figure, or delete the row, whose land will then be missing.
- Это не нуль. Запросите число или удалите строку; тогда её земли не будут учтены.
fill_it:
- Fill it in, or call the row Итого if it is a total.
- Заполните её или назовите строку «Итого», если это итог.
add_the_missing_row_or_column:
- Add the missing row or column.
- Добавьте недостающую строку или графу.
enterprise_is_empty:
- the enterprise is empty, which means the whole region, but no enterprise has this species and age
- лесничество не указано, то есть строка относится ко всему субъекту, но ни в одном лесничестве нет такой породы и
  возраста
name_the_enterprise:
- Name the enterprise.
- Укажите лесничество.
check_it_for_a_slip:
- Check it for a slip of the decimal mark, or of the unit.
- Проверьте, нет ли ошибки в запятой или в единице измерения.
codes_run_from_1:
- Codes run from 1, young, to 5, overmature. Write the groups' names instead.
- Коды идут от 1 (молодняки) до 5 (перестойные). Лучше напишите названия групп.
year_of_origin_does_not_fit:
- the year of origin does not fit the register's
- год происхождения не согласуется с годом реестра
correct:
- Correct it.
- Исправьте его.
not_an_age_class:
- '''{text}'' is not an age class'
- «{text}» не является классом возраста
write_it_as_iii:
- Write it as III or as 41-60.
- Запишите его как III или как 41-60.
codes_of_the_age_groups_go:
- the codes of the age groups go past 5
- коды групп возраста больше 5
code_of_the_age_group_disagrees:
- the code of the age group disagrees with the age beside it
- код группы возраста не согласуется с возрастом рядом
not_a_felling_age:
- '''{text}'' is not a felling age'
- «{text}» не является возрастом рубки
not_a_survey_year:
- '''{text}'' is not the year of a forest survey'
- «{text}» не является годом лесоустройства
write_the_survey_year:
- Write a whole year from 1900 on, as 2005 or 2004-2005. If it is not known, leave the cell empty.
- Запишите год целым числом не ранее 1900, например 2005 или 2004-2005. Если он неизвестен, оставьте ячейку пустой.
survey_is_later:
- the year of the forest survey, {survey}, is later than the year of its figures, {year}
- год лесоустройства ({survey}) позже года, к которому относятся данные ({year})
give_the_survey_before:
- Give the last survey that had been made by that year, or leave the cell empty.
- Укажите последнее лесоустройство, проведённое к этому году, или оставьте ячейку пустой.
correct_survey_year_in_scenario:
- Correct survey_year in the scenario, or give each year its own in a column of the file.
- Исправьте survey_year в сценарии или укажите год лесоустройства для каждого года в графе файла.
write_it_as_81_100:
- Write it as 81-100.
- Запишите его как 81-100.
add_a_row_for_the_oblast:
- Add a row for the oblast 'без автономных округов', as yearbooks do.
- Добавьте для области строку «без автономных округов», как в ежегодниках.
oblast_includes_the_okrugs_listed_under:
- the oblast includes the okrugs listed under it
- область включает перечисленные под ней округа
is_zero:
- '{name} is zero'
- показатель «{name:term}» равен нулю
give_the_years:
- Give the years, or leave it empty for the default.
- Укажите число лет или оставьте ячейку пустой, чтобы взять значение по умолчанию.
put_it_in_the_heading:
- Put it in the heading, or give --{option} (`{key}` in a scenario).
- Укажите её в заголовке или ключом --{option} (в сценарии — `{key}`).
unit_of_is_not_stated:
- the unit of {name} is not stated
- не указана единица измерения показателя «{name:term}»
disturbances_are_given_for_no_region:
- disturbances are given for no region
- нарушения не отнесены ни к одному субъекту РФ
list_them_by_region:
- List them by region.
- Перечислите их по субъектам.
give_either_above_t_m3:
- Give either above_t_m3, or stem_t_m3, branches_t_m3 and foliage_t_m3.
- Укажите либо above_t_m3, либо stem_t_m3, branches_t_m3 и foliage_t_m3.
row_needs_one_above_ground_factor:
- a row needs one above-ground factor
- в строке нужен один коэффициент надземной фитомассы
row_needs_one_factor_for_roots:
- a row needs one factor for roots
- в строке нужен один коэффициент для корней
give_either_below_t_m3:
- Give either below_t_m3 or root_to_shoot.
- Укажите либо below_t_m3, либо root_to_shoot.
row_needs_one_factor:
- a row needs one factor
- в строке нужен один коэффициент
give_either_carbon_t_m3:
- Give either carbon_t_m3 or carbon_t_ha.
- Укажите либо carbon_t_m3, либо carbon_t_ha.
archive_holds_no_table_that_can:
- the archive holds no table that can be read
- в архиве нет таблиц, которые можно прочитать
unpack_it:
- Unpack it, and look at its files.
- Распакуйте его и посмотрите файлы.
expected_found:
- 'Expected {expected}. These columns were found:'
- 'Ожидается: {expected}. Найдены такие графы:'
expected_found_on_sheet:
- 'Expected {expected}. These columns were found on the sheet ''{sheet}'':'
- 'Ожидается: {expected}. На листе «{sheet}» найдены такие графы:'
indented_under:
- "{first}\n  {second}"
- "{first}\n  {second}"
column_found:
- '{cell} “{heading}”: {taken}'
- '{cell} «{heading}»: {taken}'
column_without_heading:
- '{cell}: no heading'
- '{cell}: заголовка нет'
taken_for_nothing:
- not understood
- не распознано
taken_for_no_input:
- taken for no input
- принято за справочные сведения
taken_for_labels:
- taken for {field}
- принято за «{field:small}»
taken_for_figures:
- taken for figures of {terms}
- принято за числа ({terms:small})
found_paste_this:
- "{found}\nCorrect the headings. Or paste this under the file's `path` in a scenario, and check each meaning:\n{block}"
- "{found}\nИсправьте заголовки. Или вставьте это в сценарий под `path` файла и проверьте смысл каждой графы:\n{block}"
found_add_what_lacks:
- "{found}\nAdd the columns that are lacking, or name the file as another kind of table (--table, or its key in a scenario)."
- "{found}\nДобавьте недостающие графы или укажите для файла другой вид таблицы (--table либо раздел сценария)."
mapping_matches_nothing:
- “{heading}” under `columns` matches no heading, row label or column
- «{heading}» из раздела `columns` не совпадает ни с заголовком, ни с названием строки, ни с графой
write_it_as_the_file_does:
- Write the whole text of the cell, or delete the entry.
- Напишите текст ячейки целиком или удалите эту запись.
expected_check:
- Expected {expected}. Check the headings, or map them under `columns` in a scenario.
- 'Ожидается: {expected}. Проверьте заголовки или укажите их смысл в разделе `columns` сценария.'
program_copy:
- it is the program's copy of {listed}, and stands in place of the original
- это сделанная программой копия ({listed}), и она лежит вместо оригинала
correct_the_original_and_put:
- Correct the original and put it here, or list the `sheets` to read in a scenario. If the copy is no input, move
  it away.
- Исправьте оригинал и положите его сюда или перечислите нужные листы (`sheets`) в сценарии. Если копия не нужна для
  расчёта, уберите её.
marked_copy_of_that_has_been:
- it is a marked copy of {original} that has been edited, and the original is here too
- это изменённая копия файла {original} с пометками, и оригинал тоже здесь
keep_the_one_that_is_right:
- Keep the one that is right, and move the other away.
- Оставьте верный файл, а другой уберите.
fill:
- Fill it in.
- Заполните ячейку.
no_sheet_has_columns_for_species:
- no sheet has columns for species and {needed}
- ни на одном листе нет граф породы и {needed}
columns_that_are_read_are:
- 'The columns that are read are: {fields}.'
- 'Читаются графы: {fields}.'
fitted_set_bootstrap_draws_cannot:
- the fitted set's bootstrap draws cannot be read
- бутстреп-выборки подобранного набора не читаются
keep_the_file_that_inventory_fit:
- Keep the file that `inventory fit` wrote beside the set.
- Храните рядом с набором файл, записанный командой `inventory fit`.
reading_file:
- Reading file {count:,} of {files:,}
- Чтение файла {count:,} из {files:,}
give_belt_and_sector:
- Give --belt and --sector (`belt` and `sector` in a scenario), or figures by region.
- Укажите --belt и --sector (в сценарии — `belt` и `sector`) или дайте числа по субъектам.
as_a_whole_has_no_one:
- '{region} as a whole has no one belt and sector'
- у территории «{region:name}» в целом нет единого пояса и сектора
keep_one_row_for_each_territory:
- Keep one row for each territory and year.
- Оставьте по одной строке на территорию и год.
no_pair_of_units_fits:
- No pair of units fits. Check the figures.
- Ни одна пара единиц не подходит. Проверьте числа.
give_area_unit_and_stock_unit:
- Give --area-unit and --stock-unit (`area_unit` and `stock_unit` in a scenario).
- Укажите --area-unit и --stock-unit (в сценарии — `area_unit` и `stock_unit`).
these_pairs_would_fit:
- 'These pairs would fit: {listed} (`area_unit` and `stock_unit` in a scenario).'
- 'Подходят такие пары: {listed} (в сценарии — `area_unit` и `stock_unit`).'
if_the_stock_is_in_tens:
- If the stock is in tens of m³, as in many stand exports, give --stock-unit tens_m3.
- Если запас дан в десятках м³, как во многих повыдельных выгрузках, укажите --stock-unit tens_m3.
that_makes_m3_ha:
- That makes {m3_ha:,.0f} m³/ha.
- Тогда выходит {m3_ha:,.0f} м³/га.
area_and_growing_stock_by_species:
- area and growing stock by species
- площадь и запас по породам
area_or_growing_stock_by_territory:
- area or growing stock by territory
- площадь или запас по территориям
has_no_sheet:
- it has no sheet '{name}'
- в файле нет листа «{name}»
mend_its_headings:
- Mend its headings; or map its `columns`, or list the `sheets` to read, in a scenario.
- Исправьте заголовки, либо укажите в сценарии их смысл (`columns`) или нужные листы (`sheets`).
holds_species_and_figures_under_headings:
- it holds species and figures under headings that are not known
- здесь есть породы и числа под нераспознанными заголовками
put_heading:
- Put it in the heading.
- Укажите её в заголовке.
no_class_of_land:
- this is no class of land
- это не категория земель
land_moves_to_the_class:
- the land moves to the class that it is in
- земли переводятся в ту же категорию
row_needs_one_volume:
- a row needs one volume
- в строке нужен один объём
give_either_volume_m3_or_volume:
- Give either volume_m3 or volume_m3_ha.
- Укажите либо volume_m3, либо volume_m3_ha.
table_has_headings_but_no_rows:
- the table has headings but no rows
- в таблице есть заголовки, но нет строк
empty_field:
- '{field} is empty'
- не заполнена графа «{field:term}»
protocol_has_lost_its_column:
- the protocol has lost its column '{english}' («{russian}»)
- из протокола пропала графа «{russian}» ({english})
put_it_back:
- Put it back, or copy the replies into the protocol as it was sent.
- Верните её или перенесите ответы в протокол в том виде, в каком он был отправлен.
to_change_one_more_cell:
- To change one more cell, copy the whole row of its remark, or send a corrected file.
- Чтобы изменить ещё одну ячейку, скопируйте всю строку замечания или пришлите исправленный файл.
reply_stands_in_a_row:
- this reply stands in a row that is no remark of the audit
- этот ответ стоит в строке, которая не является замечанием
undo_the_sorting:
- Undo the sorting, or copy the replies into the protocol as it was sent.
- Отмените сортировку или перенесите ответы в протокол в том виде, в каком он был отправлен.
row_hidden_key:
- the row's hidden key is that of remark {number}
- скрытый ключ строки относится к замечанию {number}
write_one:
- 'Write one of: {listed}. Other words go in the last column.'
- 'Напишите одно из: {listed}. Пояснения пишутся в последней графе.'
reply_does_not_say_whether:
- the reply '{written}' does not say whether the cell changes
- из ответа «{written}» не видно, меняется ли ячейка
reply_keeps_the_cell:
- the reply keeps the cell, but gives it a new value
- ответ оставляет ячейку как есть, но даёт ей новое значение
delete_one_of_the_two:
- Delete one of the two.
- Удалите одно из двух.
reply_changes_a_cell:
- the reply changes a cell, but gives no value
- ответ меняет ячейку, но значение не указано
write_the_right_value_here:
- Write the right value here.
- Впишите сюда верное значение.
dash_here_could_mean_zero:
- a dash here could mean zero, or that the proposed value is right
- прочерк здесь может означать и нуль, и согласие с предложенным значением
write_0:
- Write 0, or leave the cell empty to take the proposed value.
- Впишите 0 или оставьте ячейку пустой, чтобы принять предложенное значение.
type_the_figure_alone:
- Type the figure alone, as a number, in the units of the form.
- Введите только число, в единицах формы.
cannot_be_read_as_one_number:
- '''{cell}'' cannot be read as one number'
- «{cell}» не читается как одно число
write_the_address_of_the_wrong:
- Write the address of the wrong cell in that file, such as E12, or send a corrected file.
- Впишите адрес ошибочной ячейки этого файла, например E12, или пришлите исправленный файл.
reply_changes_a_cell_but:
- the reply changes a cell, but does not say which
- ответ меняет ячейку, но не сказано какую
of_gets_another_value:
- '{location} of {file} gets another value in {origin}'
- ячейке {location} файла {file} дано другое значение в {origin}
keep_one_of_the_two_corrections:
- Keep one of the two corrections.
- Оставьте одно из двух исправлений.
and_both_mean:
- '''{heading}'' and ''{other}'' both mean {name}'
- и «{heading}», и «{other}» означают «{name:term}»
delete_one_or_say:
- Delete one, or say under `columns` how they differ.
- Удалите одну из граф или укажите в разделе `columns`, чем они различаются.
cell_holds_a_percentage:
- the cell holds a percentage
- в ячейке проценты
give_the_figure_itself:
- Give the figure itself.
- Укажите само число.
not_a_year:
- '''{label}'' is not a year'
- «{label}» не является годом
write_it_as_2018:
- Write it as 2018.
- Запишите его как 2018.
correct_the_figure:
- Correct the figure.
- Исправьте число.
delete_one_or_map:
- Delete one, or map it to `ignore` under `columns`.
- Удалите одну из граф или пометьте её как `ignore` в разделе `columns`.
cell_holds:
- the cell holds {cell}
- в ячейке {cell}
mend_it_in_excel:
- Mend it in Excel, and save again.
- Исправьте её в Excel и сохраните файл.
one_figure_of_a_pair:
- '''{cell}'' is one figure of a pair'
- «{cell}» — лишь одно число из пары
write_it_as_55761_20_2:
- Write it as 55761/20.2.
- Запишите пару как 55761/20.2.
check_its_separators:
- Check its separators; a number with a decimal comma needs quotation marks.
- Проверьте разделители; число с десятичной запятой должно стоять в кавычках.
row_has_cells:
- the row has {length} cells, and the header {width}
- ячеек в строке {length}, а в заголовке {width}
did_you_mean_if:
- Did you mean '{match}'? If not, map it to `ignore` under `columns` in a scenario.
- Возможно, имелось в виду «{match}»? Если нет, пометьте графу как `ignore` в разделе `columns` сценария.
unknown_column:
- unknown column '{text}'
- не распознана графа «{text}»
mend_or_recalculate_it_in_excel:
- Mend or recalculate it in Excel, and save again.
- Исправьте или пересчитайте её в Excel и сохраните файл.
say_in_the_heading_what_they:
- Say in the heading what they are, as in 'Площадь, га / Запас, тыс. м3'.
- Укажите в заголовке, что это за числа, например «Площадь, га / Запас, тыс. м3».
holds_several_figures:
- '''{cell}'' holds several figures'
- в ячейке «{cell}» несколько чисел
excel_may_have_turned_a_number:
- Excel may have turned a number into a date. Type the number again.
- Возможно, Excel превратил число в дату. Введите число заново.
type_the_figure_alone_in_digits:
- Type the figure alone, in digits.
- Введите только число, цифрами.
give_decimal_comma_or_decimal_point:
- Give --decimal comma or --decimal point (`decimal` in a scenario).
- Укажите --decimal comma или --decimal point (в сценарии — `decimal`).
choose_a_year_of_its_series:
- Choose a year of its series.
- Выберите год из ряда расчёта.
has_no_field:
- it has no field '{field}'
- нет поля «{field}»
none_of_its_names:
- none of its names is an enterprise or a region of the run
- ни одно из названий не совпало с лесничеством или субъектом расчёта
fields_are:
- 'Its fields are: {listed}. Check the names, or add `aliases`.'
- 'Поля файла: {listed}. Проверьте названия или добавьте их в `aliases`.'
no_register:
- there is no register of {unknown}
- нет реестра за {unknown} г.
any_of:
- any of {listed}
- 'любой из показателей: {listed:small}'
no_meaning:
- '''{text}'' is no meaning for a heading'
- «{text}» не может быть смыслом заголовка
write_a_meaning:
- Write a field, a measure or a value, as in 'species', 'area young' or 'stock, year=2020'.
- Укажите графу, показатель или значение, например «порода», «площадь молодняки» или «запас, year=2020».
correct_from_or_to:
- Correct `from` or `to`.
- Исправьте `from` или `to`.
use_a_method_without_ages:
- Use shvidenko2023 or zamolodchikov2009.
- Выберите shvidenko2023 или zamolodchikov2009.
no_model_covers:
- no model of {component} covers {name} in {belt}, {sector}
- 'нет уравнения ({component:small}) для строки «{name:term}»: {belt:term}, {sector:term}'
add_one:
- Add one.
- Добавьте его.
run_estimates_itself:
- the run estimates {pool:words} itself
- этот пул ({pool:small}) оценивается при расчёте
remove_this_value:
- Remove this value, or `{key}`.
- Удалите это значение или `{key}`.
two_multipliers_for_one_year:
- It has two multipliers for {year} on the same land.
- Для {year} г. на одной территории заданы два множителя.
only_forest_is_cleared:
- only forest of the register can be cleared for another use
- в другую категорию земель можно перевести только лес, учтённый в реестре
enters_its_own_category:
- 'land from another use enters its own category: 4.A.2.a from cropland, b from grassland, c from wetlands, d from
  settlements and e from other land'
- 'земли из другой категории поступают в свою подкатегорию: 4.A.2.a из пашни, b из луговых угодий, c из водно-болотных,
  d из поселений, e из прочих земель'
period_has_no_data:
- the reporting period holds none of the years of the series, which are {years}
- в отчётный период не входит ни один год ряда ({years})
move_the_period:
- Change the period, or extend the series under `series`.
- Измените период или продлите ряд настройкой `series`.
submitted_before_data:
- a submission of {year} cannot report {years}
- представление {year} г. не может содержать данные за {years}
give_the_year_of_submitting:
- Give the year in which the inventory is submitted.
- Укажите год, в котором представляется кадастр.
