# Each key has an English text, then a Russian one. The Russian is model-made.
no_pdf:
- No PDF was written, because neither the Pango library nor Edge, Chrome or Chromium could make it. Install one of
  them, or name a browser's program in {variable}. The HTML report can be printed from any browser. {pango}
- 'Файл PDF не записан: его не удалось создать ни библиотекой Pango, ни через Edge, Chrome или Chromium. Установите
  что-то из них или укажите программу браузера в {variable}. Отчёт HTML можно напечатать из любого браузера. {pango}'
holds_both_the_results:
- it holds both the results of a run and extracts, such as {finding}
- в папке лежат и результаты расчёта, и выписки, например {finding}
for_the_extracts:
- For the extracts, name their scenario or "{pattern}". For the stored run, name {folder}.
- Для выписок укажите их сценарий или "{pattern}". Для сохранённого расчёта укажите {folder}.
folder_of_the_extracts:
- it is the folder of the extracts, and would then mean both them and the results
- это папка выписок, и её имя означало бы и их, и результаты
give_the_results_a_folder:
- Give the results a folder of their own, such as --out {out}.
- Отведите результатам отдельную папку, например --out {out}.
previous_submission_of_the_stored_run:
- it is the previous submission of the stored run
- это предыдущее представление сохранённого расчёта
file_would_replace_one:
- the file would replace one of the inputs
- файл заменил бы один из исходных
choose_another_name:
- Choose another name.
- Выберите другое имя.
would_take_it_for_one_more:
- '''{path}'' would take it for one more input, and count its figures twice'
- по пути «{path}» он был бы прочитан как ещё один исходный файл, и числа были бы учтены дважды
save_it_outside_the_inputs_folder:
- Save it outside the inputs' folder.
- Сохраните его вне папки исходных данных.
has_no_readable:
- it has no readable {manifest}
- в папке нет читаемого файла {manifest}
name_a_folder_that_inventory_run:
- Name a folder that `inventory run` wrote.
- Укажите папку с результатами расчёта.
in_format:
- it is in format {version}, and this program reads up to {format_version}
- папка записана в формате {version}, а программа читает форматы до {format_version}
get_the_newer_version_from_where:
- Get the newer version from where you got this one, and install it as its README says.
- Возьмите новую версию там же, где эту, и установите её по README.
it_lacks:
- it lacks {listed}
- 'не хватает: {listed}'
restore_it_from_a_copy:
- Restore it from a copy.
- Восстановите из копии.
file_is_missing_or_has_changed:
- the file is missing or has changed since the run
- файл отсутствует или изменён после расчёта
restore_it_from_a_copy_or_run:
- Restore it from a copy, or run the scenario again.
- Восстановите его из копии или повторите расчёт по сценарию.
export_the_inventory_from_the_reporting:
- Export the inventory from the reporting tool as JSON, and name that file.
- Выгрузите кадастр из системы отчётности в формате JSON и укажите этот файл.
has_no_values_by_inventory_year:
- it has no values by inventory year
- в файле нет значений по годам кадастра
not_json:
- it is not JSON ({error})
- это не JSON ({error})
the_options:
- the options
- параметры команды
scenario_or_an_output_folder_must:
- a scenario or an output folder must be the only input
- сценарий или папку результатов нельзя указывать вместе с другими файлами
list_the_other_files:
- List the other files in the scenario.
- Перечислите остальные файлы в сценарии.
output_folder_cannot_be_changed:
- an output folder's {supplied} cannot be changed
- для папки результатов нельзя изменить параметр «{supplied:term}»
run_its_scenario_instead:
- Run its scenario instead.
- Выполните расчёт по её сценарию.
holds_no_area_or_growing_stock:
- it holds no area or growing stock by species
- здесь нет площади и запаса по породам
name_the_register_extracts:
- Name the register's extracts. To see another kind of table, give `inventory read` its --table.
- Укажите выписки из реестра. Таблицу другого вида покажет `inventory read` с ключом --table.
another_command_is_writing_into_this:
- another command is writing into this folder
- в эту папку сейчас пишет другая команда
wait_until_it_has_finished:
- Wait until it has finished, or choose another --out.
- Дождитесь её завершения или выберите другую папку (--out).
no_format:
- there is no format '{name}'
- нет формата «{name}»
writing_the_crt:
- Writing the CRT of {year}
- Запись таблиц CRT за {year} г.
crt_of_fails_its_own_checks:
- 'The CRT of {year} fails its own checks: {listed}'
- 'Таблицы CRT за {year} г. не прошли собственную проверку: {listed}'
writing_the_fao_tables:
- Writing the FAO tables
- Запись таблиц ФАО
writing_the_working_workbook:
- Writing the working workbook
- Запись рабочей книги
output_folder_keeps_no_logo:
- An output folder keeps no logo, templates or boundaries, so this report has none.
- В папке результатов не хранятся логотип, шаблоны и границы, поэтому в этом отчёте их нет.
writing_the_report:
- Writing the report
- Запись отчёта
laying_out_the_report:
- Laying out the report
- Вёрстка отчёта
writing_report_region:
- Writing the report of {region}
- 'Запись отчёта: {region:name}'
earlier_output_is_unchanged:
- Earlier output is unchanged.
- Прежние результаты не изменены.
command_was_interrupted_here:
- a command was interrupted here, and the earlier files cannot be put back ({reason})
- здесь была прервана команда, и прежние файлы не удаётся вернуть ({reason})
close_the_folder_files_in_other:
- Close the folder's files in other programs, or ask someone who may write here to run this command.
- Закройте файлы этой папки в других программах или попросите выполнить команду того, у кого есть право записи.
next_command_will_put_the_earlier:
- The next command will put the earlier output back.
- Следующая команда вернёт прежние результаты.
disk_is_full:
- the disk is full, or a limit on the size of files was reached
- диск заполнен или достигнут предел размера файла
free_some_space:
- Free some space, and run again. {kept}
- Освободите место и повторите. {kept}
cannot_be_replaced_or_written:
- it cannot be replaced or written
- файл не удаётся заменить или записать
close_it_if_it_is_open:
- Close it if it is open in Excel, or choose another --out. {kept}
- Закройте его, если он открыт в Excel, или выберите другую папку (--out). {kept}
output_cannot_be_written:
- the output cannot be written ({reason})
- результаты не удаётся записать ({reason})
choose_another_out:
- Choose another --out. {kept}
- Выберите другую папку (--out). {kept}
earlier_output_is_kept_whole:
- The earlier output is kept whole in {out}.
- Прежние результаты целиком сохранены в {out}.
these_files_were_in_the_way:
- 'These files were in the way, edited or not renewed, and were moved to {out}: {kept}.'
- 'Эти файлы мешали записи, были изменены или не обновлялись и перенесены в {out}: {kept}.'
output_would_replace_one:
- the output would replace one of the inputs
- результат заменил бы один из исходных файлов
another_command_wrote_this_file:
- another command wrote this file, and lists it in {name}
- этот файл записан другой командой и числится в {name}
command_was_interrupted_while_it_replaced:
- 'A command was interrupted while it replaced the files of {folder}. That was undone: the folder is as it was before
  that command.'
- 'Команда была прервана во время замены файлов в {folder}. Замена отменена: папка такая же, как до этой команды.'
interrupted_command_left_working_files:
- An interrupted command left working files in {folder}. They were removed; the rest is whole.
- Прерванная команда оставила рабочие файлы в {folder}. Они удалены; остальное цело.
command_was_interrupted_here_and_its_list:
- a command was interrupted here, and its list of moves is damaged
- здесь была прервана команда, и её список перемещений повреждён
earlier_files_are:
- The earlier files are in {folder} and {other}. Copy them back, and delete {work}.
- Прежние файлы лежат в {folder} и {other}. Скопируйте их обратно и удалите {work}.
was_saved_after_the_interruption:
- '{path} was saved after the interruption, and is kept in {aside}.'
- Файл {path} был сохранён после прерывания и перенесён в {aside}.
command_was_interrupted_while_it_replaced_the_files:
- A command was interrupted while it replaced the files of {folder}. It is whole again, and the files that were replaced
  are in {aside}.
- Команда была прервана во время замены файлов в {folder}. Папка восстановлена, а заменённые файлы лежат в {aside}.
audit_found_error_s:
- The audit found {count} error(s), so nothing was written.
- При проверке {count:выявлена|выявлено|выявлено} {count} {count:ошибка|ошибки|ошибок}, поэтому ничего не записано.
applying_factors_and_auditing:
- Applying factors and auditing
- Расчёт коэффициентов и проверка данных
calculating:
- Calculating {quantity}
- 'Расчёт: {quantity:small}'
writing_results_csv:
- Writing results.csv
- Запись results.csv
logo_must_be_png:
- a logo must be PNG, JPEG or SVG
- логотип должен быть в формате PNG, JPEG или SVG
convert_it:
- Convert it.
- Преобразуйте его.
no_such_folder_of_templates:
- there is no such folder of templates
- нет такой папки шаблонов
check_report_templates:
- Check `report.templates`.
- Проверьте `report.templates`.
template_fails:
- 'the template fails: {error}'
- 'ошибка в шаблоне: {error}'
compare_it_with_the_shipped_one:
- Compare it with the shipped one, and save it in UTF-8.
- Сравните его с поставляемым шаблоном и сохраните в UTF-8.
run_brew_install_pango:
- run `brew install pango`, and add Homebrew's lib folder to DYLD_FALLBACK_LIBRARY_PATH
- выполните `brew install pango` и добавьте папку lib из Homebrew в DYLD_FALLBACK_LIBRARY_PATH
run_sudo_apt_install_libpango_1:
- run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or `sudo dnf install pango`
- выполните `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` или `sudo dnf install pango`
for_pango:
- For Pango, {how}.
- Для установки Pango {how}.
may_count_twice:
- Some land may be counted twice.
- Часть земель, возможно, учтена дважды.
