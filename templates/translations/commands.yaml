# Each key has an English text, then a Russian one. The Russian is model-made.
there_not_enough:
- There is not enough memory. Run fewer years or regions at a time.
- Не хватает памяти. Выполните расчёт по меньшему числу лет или субъектов.
standard_output_could:
- Standard output could not be written ({failure}), so what was printed is incomplete. Send it to a file on a disk
  that has room.
- Не удалось записать стандартный вывод ({failure}), поэтому напечатано не всё. Направьте его в файл на диске, где
  есть место.
closed:
- it is closed
- он закрыт
needs_two_more:
- it needs two or more factor sets with different names
- нужны хотя бы два набора коэффициентов с разными названиями
repeat_biomass_dead:
- Repeat --biomass or --dead-wood.
- Повторите --biomass или --dead-wood.
recalculation_would_written:
- the recalculation would be written over one of the runs
- пересчёт был бы записан поверх одного из расчётов
choose_another_out:
- Choose another --out.
- Выберите другую папку (--out).
type_file_not:
- the type of the file is not known
- тип файла неизвестен
end_name_json:
- End its name with .json.
- Имя должно оканчиваться на .json.
none_run_years:
- it has none of the run's years, {years}
- в нём нет ни одного из лет расчёта ({years})
export_inventory:
- Export an inventory that has them.
- Выгрузите кадастр, в котором они есть.
end_name_name:
- End its name with {listed}, or name a folder.
- Имя должно оканчиваться на {listed}; можно указать и папку.
there_no_quantity:
- there is no quantity '{name}'
- нет показателя «{name}»
needs_either_quantity:
- it needs either a quantity or a cell
- нужно указать либо показатель, либо ячейку
give_quantity_carbon:
- Give --quantity carbon_above, or --cell Table4.A:U10.
- 'Например: --quantity "Углерод фитомассы" или --cell Table4.A:U10.'
run_no_year:
- the run has no year {year}
- в расчёте нет {year} года
year_not_given:
- the year is not given
- не указан год
choose_among:
- Choose among {years}.
- 'Выберите один из: {years}.'
run_no:
- the run has no {kind} '{text}'
- в расчёте нет территории «{text}» ({kind:small})
several_regions:
- 'it is in several regions: {region}'
- 'такое лесничество есть в нескольких субъектах: {region:name}'
give_region_too:
- Give --region too.
- Укажите и субъект (--region).
not_estimated_there:
- '{quantity} was not estimated there in {year}'
- показатель «{quantity:term}» для этой территории за {year} г. не оценён
no_address:
- '''{cell}'' is no address'
- «{cell}» не является адресом ячейки
write_table4_u10:
- Write it as Table4.A:U10 or 2d:C5.
- Запишите его как Table4.A:U10 или 2d:C5.
there_no_sheet:
- there is no sheet '{name}'
- нет листа «{name}»
holds_no_figure:
- '{cell} holds no figure or notation key'
- в ячейке {cell} нет ни числа, ни условного обозначения
check_address_workbook:
- Check the address in the workbook.
- Проверьте адрес по книге.
needs_whole_register:
- '''{dead_wood}'' needs a whole register'
- методу «{dead_wood}» нужен реестр целиком
use_inventory_run:
- Use `inventory run`, and see its working workbook.
- Выполните `inventory run` и откройте рабочую книгу.
out_range:
- '{value:g} is out of range'
- значение {value:g} вне допустимых пределов
give_value_above:
- Give a value above 0 and up to {highest}.
- Укажите значение больше 0 и не больше {highest}.
not_known:
- '''{value}'' is not known'
- значение «{value}» неизвестно
out_range_number:
- '{number} is out of range'
- значение {number} вне допустимых пределов
give_more_up:
- Give {lowest} or more, up to {highest:,}.
- Укажите от {lowest} до {highest:,}.
species_named_twice:
- a species is named twice
- порода названа дважды
name_each_once:
- Name each once.
- Назовите каждую один раз.
no_row_from:
- no row is from '{country}'
- нет строк по стране «{country}»
rows_no_known:
- '{count} rows have no known species, and were left out.'
- 'Не учтено строк с нераспознанной породой: {count}.'
fit_needs_plots:
- A fit needs {fewest_plots} plots that vary in every predictor. Add plots, or pool species with +.
- 'Для подбора нужно пробных площадей: не меньше {fewest_plots}, и они должны различаться по каждому признаку. Добавьте
  пробы или объедините породы знаком +.'
too_few_too:
- '{listed} has too few or too similar plots (at most {most} usable)'
- 'пробных площадей слишком мало или они слишком похожи (пригодно не более {most}): {listed}'
some_plots_could:
- Some plots could not serve every fraction's fit. The report counts them by reason.
- Часть пробных площадей подошла не для всех фракций. В отчёте они подсчитаны по причинам.
fractions_species_group:
- '{count} fractions of a species or group were not fitted. The report says why.'
- 'Не подобрано уравнений для фракций пород или групп: {count}. Причины даны в отчёте.'
no_class_species:
- no class of a species has {fewest} measured discs
- ни в одном классе ни одной породы не набралось нужного числа выпилов ({fewest})
add_discs:
- Add discs.
- Добавьте выпилы.
discs_left_out:
- '{left_out} discs were left out. The report counts them by reason.'
- 'Не учтено выпилов: {left_out}. В отчёте они подсчитаны по причинам.'
there_no_language:
- there is no language '{lang}'
- нет языка «{lang}»
file_already_there:
- the file is already there
- такой файл уже есть
choose_another_folder:
- Choose another folder.
- Выберите другую папку.
there_no_level:
- there is no level '{level}'
- нет уровня «{level}»
use_enterprise_region:
- Use enterprise or region.
- Укажите enterprise (лесничества) или region (субъекты).
names_did_not:
- 'Names that did not match: {unmatched}'
- 'Не сопоставлены названия: {unmatched}'
there_no_such:
- there is no such argument
- нет такого аргумента
there_no_table:
- there is no table '{table}'
- нет таблицы «{table}»
end_name:
- End its name with {listed}.
- Имя должно оканчиваться на {listed}.
out_cells_name:
- --out and --cells name one file
- в --out и --cells указан один файл
give_each_own:
- Give each its own name.
- Дайте каждому своё имя.
output_folder_keeps:
- an output folder keeps no copy of the files' cells
- в папке результатов нет копий исходных ячеек
name_files_scenario:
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
