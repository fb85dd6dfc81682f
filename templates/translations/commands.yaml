# Each key has an English text, then a Russian one. The Russian is model-made.
not_enough_memory:
- There is not enough memory. Run fewer years or regions at a time.
- Не хватает памяти. Выполните расчёт по меньшему числу лет или субъектов.
standard_output_could_not_be_written:
- Standard output could not be written ({failure}), so what was printed is incomplete. Send it to a file on a disk
  that has room.
- Не удалось записать стандартный вывод ({failure}), поэтому напечатано не всё. Направьте его в файл на диске, где
  есть место.
is_closed:
- it is closed
- он закрыт
needs_two_or_more_factor_sets:
- it needs two or more factor sets with different names
- нужны хотя бы два набора коэффициентов с разными названиями
repeat_biomass_or_dead_wood:
- Repeat --biomass or --dead-wood.
- Повторите --biomass или --dead-wood.
recalculation_would_be_written_over_one:
- the recalculation would be written over one of the runs
- пересчёт был бы записан поверх одного из расчётов
choose_another_out:
- Choose another --out.
- Выберите другую папку (--out).
type_of_the_file_is_not:
- the type of the file is not known
- тип файла неизвестен
end_its_name_with_json:
- End its name with .json.
- Имя должно оканчиваться на .json.
has_none_of_the_run_years:
- it has none of the run's years, {years}
- в нём нет ни одного из лет расчёта ({years})
export_an_inventory_that_has_them:
- Export an inventory that has them.
- Выгрузите кадастр, в котором они есть.
end_its_name:
- End its name with {listed}, or name a folder.
- Имя должно оканчиваться на {listed}; можно указать и папку.
no_quantity:
- there is no quantity '{name}'
- нет показателя «{name}»
needs_either_a_quantity:
- it needs either a quantity or a cell
- нужно указать либо показатель, либо ячейку
give_quantity_carbon_above:
- Give --quantity carbon_above, or --cell Table4.A:U10.
- 'Например: --quantity "Углерод фитомассы" или --cell Table4.A:U10.'
run_has_no_year:
- the run has no year {year}
- в расчёте нет {year} года
year_is_not_given:
- the year is not given
- не указан год
choose_among:
- Choose among {years}.
- 'Выберите один из: {years}.'
run_has_no:
- the run has no {kind} '{text}'
- в расчёте нет территории «{text}» ({kind:small})
in_several_regions:
- 'it is in several regions: {region}'
- 'такое лесничество есть в нескольких субъектах: {region:name}'
give_region_too:
- Give --region too.
- Укажите и субъект (--region).
was_not_estimated_there:
- '{quantity} was not estimated there in {year}'
- показатель «{quantity:term}» для этой территории за {year} г. не оценён
no_address:
- '''{cell}'' is no address'
- «{cell}» не является адресом ячейки
write_it_as_table4_a_u10:
- Write it as Table4.A:U10 or 2d:C5.
- Запишите его как Table4.A:U10 или 2d:C5.
no_sheet:
- there is no sheet '{name}'
- нет листа «{name}»
holds_no_figure_or_notation_key:
- '{cell} holds no figure or notation key'
- в ячейке {cell} нет ни числа, ни условного обозначения
check_the_address_in_the_workbook:
- Check the address in the workbook.
- Проверьте адрес по книге.
needs_a_whole_register:
- '''{dead_wood}'' needs a whole register'
- методу «{dead_wood}» нужен реестр целиком
use_inventory_run:
- Use `inventory run`, and see its working workbook.
- Выполните `inventory run` и откройте рабочую книгу.
out_of_range:
- '{value:g} is out of range'
- значение {value:g} вне допустимых пределов
give_a_value_above_0:
- Give a value above 0 and up to {highest}.
- Укажите значение больше 0 и не больше {highest}.
not_known:
- '''{value}'' is not known'
- значение «{value}» неизвестно
out_range_number:
- '{number} is out of range'
- значение {number} вне допустимых пределов
give_or_more:
- Give {lowest} or more, up to {highest:,}.
- Укажите от {lowest} до {highest:,}.
species_is_named_twice:
- a species is named twice
- порода названа дважды
name_each_once:
- Name each once.
- Назовите каждую один раз.
no_row:
- no row is from '{country}'
- нет строк по стране «{country}»
rows_have_no_known_species:
- '{count} rows have no known species, and were left out.'
- 'Не учтено строк с нераспознанной породой: {count}.'
fit_needs_plots_that_vary:
- A fit needs {fewest_plots} plots that vary in every predictor. Add plots, or pool species with +.
- 'Для подбора нужно пробных площадей: не меньше {fewest_plots}, и они должны различаться по каждому признаку. Добавьте
  пробы или объедините породы знаком +.'
has_too_few_or_too_similar:
- '{listed} has too few or too similar plots (at most {most} usable)'
- 'пробных площадей слишком мало или они слишком похожи (пригодно не более {most}): {listed}'
some_plots_could_not_serve_every:
- Some plots could not serve every fraction's fit. The report counts them by reason.
- Часть пробных площадей подошла не для всех фракций. В отчёте они подсчитаны по причинам.
fractions_of_a_species_or_group:
- '{count} fractions of a species or group were not fitted. The report says why.'
- 'Не подобрано уравнений для фракций пород или групп: {count}. Причины даны в отчёте.'
no_class_of_a_species_has:
- no class of a species has {fewest} measured discs
- ни в одном классе ни одной породы не набралось нужного числа выпилов ({fewest})
add_discs:
- Add discs.
- Добавьте выпилы.
discs_were_left_out:
- '{left_out} discs were left out. The report counts them by reason.'
- 'Не учтено выпилов: {left_out}. В отчёте они подсчитаны по причинам.'
no_language:
- there is no language '{lang}'
- нет языка «{lang}»
file_is_already_there:
- the file is already there
- такой файл уже есть
choose_another_folder:
- Choose another folder.
- Выберите другую папку.
no_level:
- there is no level '{level}'
- нет уровня «{level}»
use_enterprise_or_region:
- Use enterprise or region.
- Укажите enterprise (лесничества) или region (субъекты).
names_that_did_not_match:
- 'Names that did not match: {unmatched}'
- 'Не сопоставлены названия: {unmatched}'
no_such_argument:
- there is no such argument
- нет такого аргумента
there_no_table:
- there is no table '{table}'
- нет таблицы «{table}»
end_name:
- End its name with {listed}.
- Имя должно оканчиваться на {listed}.
out_and_cells_name_one_file:
- --out and --cells name one file
- в --out и --cells указан один файл
give_each_its_own_name:
- Give each its own name.
- Дайте каждому своё имя.
output_folder_keeps_no_copy:
- an output folder keeps no copy of the files' cells
- в папке результатов нет копий исходных ячеек
name_the_files_or_the_scenario:
- Name the files or the scenario.
- Укажите сами файлы или сценарий.
no_whole_map:
- the options name no whole map
- параметров не хватает ни для одного вида карты
give_map_options:
- Give DIR and --boundaries, or --species, --age, --site-class, --stocking, --belt and --sector.
- Укажите папку результатов и --boundaries либо --species, --age, --site-class, --stocking, --belt и --sector.
wrote:
- Wrote {paths}
- 'Записано: {paths}'
reading:
- Reading
- Чтение
comparing:
- Comparing
- Сравнение
recalculating:
- Recalculating
- Пересчёт
tracing:
- Tracing
- Прослеживание
writing:
- Writing
- Запись
fitting:
- Fitting
- Подбор уравнений
mapping:
- Mapping
- Построение карты
remark:
- '{place}: {text}'
- '{place}: {text}'
remark_error:
- 'Error: {place}: {text}'
- 'Ошибка: {place}: {text}'
every_species:
- every species
- все породы
