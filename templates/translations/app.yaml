# Each key has an English text, then a Russian one. The Russian is model-made.
skip:
- Skip to the content
- К содержанию страницы
steps:
- Steps
- Шаги
files:
- Files
- Файлы
check:
- Check
- Проверка
settings:
- Settings
- Настройки
run:
- Run
- Расчёт
results:
- Results
- Результаты
language_en:
- English
- English
language_ru:
- Русский
- Русский
started:
- The page is at that address while this window stays open. Press Ctrl+C to stop.
- Страница доступна по этому адресу, пока открыто это окно. Чтобы остановить, нажмите Ctrl+C.
forbidden:
- Open the address that the program printed when it started.
- Откройте адрес, который программа напечатала при запуске.
no_folder:
- the folder cannot be made ({reason})
- не удаётся создать папку ({reason})
no_port:
- this port cannot be used ({reason})
- этот порт недоступен ({reason})
leave_port_out:
- Leave --port out, and a free one is taken.
- Не указывайте --port, и будет взят свободный.
start:
- Start an inventory
- Новый кадастр
start_about:
- Give the extracts of the forest register as the regions sent them. They stay on this computer.
- Добавьте выписки из лесного реестра в том виде, в каком их прислали субъекты. Они остаются на этом компьютере.
folder_has:
- This folder already holds {count:n} {count:file|files} with tables.
- В этой папке уже есть {count:n} {count:файл|файла|файлов} с таблицами.
use_folder:
- Read these files
- Прочитать эти файлы
examples:
- Or open an example
- Или откройте пример
example_veslyansk:
- Open Veslyansk
- Открыть Веслянское лесничество
example_veslyansk_about:
- One real forest enterprise in Perm Krai, in 2007, from Usoltsev et al. (2021).
- Одно реальное лесничество Пермского края за 2007 г., по данным Усольцева и др. (2021).
example_synthetic:
- Open the synthetic country
- Открыть синтетическую страну
example_synthetic_about:
- Five invented regions over 14 years, with fires and fellings. The data are synthetic.
- Пять вымышленных регионов за 14 лет, с пожарами и рубками. Данные синтетические.
drop_extracts:
- 'Drop files, folders or .zip archives here: Excel, Word, CSV or dBASE.'
- 'Перетащите сюда файлы, папки или архивы .zip: Excel, Word, CSV или dBASE.'
drop_any:
- To add more, choose what they hold, and drop files, folders or .zip archives here.
- Чтобы добавить данные, выберите их вид и перетащите сюда файлы, папки или архивы .zip.
drop_replies:
- Drop the protocols that came back with replies here.
- Перетащите сюда протоколы, вернувшиеся с ответами.
drop_previous:
- Drop last year's folder of results here.
- Перетащите сюда прошлогоднюю папку результатов.
choose_files:
- Choose files
- Выбрать файлы
choose_folder:
- Choose a folder
- Выбрать папку
add:
- Add
- Добавить
sending:
- Copying…
- Копирование…
sending_failed:
- The files were not copied. Check that the program is still running, and that they are not open or too large.
- Файлы не скопированы. Проверьте, что программа запущена, а файлы не открыты и не слишком велики.
kind:
- What the files hold
- Вид данных
kind_extracts:
- Extracts of the register
- Выписки из реестра
kind_disturbances:
- Fires, fellings and land
- Пожары, рубки и земли
kind_control_totals:
- Control totals
- Контрольные итоги
kind_succession:
- Reorganisations of enterprises
- Реорганизации лесничеств
kind_transfers:
- Transfers of land
- Переводы земель
kind_wood_products:
- Wood products
- Лесоматериалы
ask_country:
- Country
- Страна
kind_protocols:
- Protocols with replies
- Протоколы с ответами
no_extracts:
- there is no register yet
- выписок из реестра ещё нет
extracts_first:
- Add its extracts first.
- Сначала добавьте их.
added:
- '{count:n} {count:file was|files were} added.'
- '{count:Добавлен|Добавлено|Добавлено} {count:n} {count:файл|файла|файлов}.'
not_added:
- 'These files are of a type that cannot be read, and were not added: {files}. If they hold tables, save those as
  .xlsx.'
- 'Файлы этого типа не читаются и не добавлены: {files}. Если в них есть таблицы, сохраните их как .xlsx.'
kept_aside:
- What was there before is kept in the folder {folder}.
- Прежние файлы сохранены в папке {folder}.
questions:
- What the program did not understand
- Что программа не поняла
capital:
- '{words:capital}'
- '{words:capital}'
in_more_places:
- and in {count:n} more {count:place|places}
- и ещё в {count:n} {count:месте|местах|местах}
ask_species:
- It is the species
- Это порода
ask_age_group:
- It is the age group
- Это группа возраста
ask_region:
- The region is
- Субъект РФ
ask_column:
- The column holds
- В графе дано
ask_year:
- The register is as of 1 January
- Реестр на 1 января
ask_area_unit:
- Area is in
- Единица площади
ask_stock_unit:
- Growing stock is in
- Единица запаса
choose:
- Choose…
- Выберите…
apply:
- Apply
- Применить
saved:
- Saved in the scenario.
- Сохранено в сценарии.
gone:
- The files have changed, and that finding is no longer there. Nothing was saved.
- Файлы изменились, и этого замечания больше нет. Ничего не сохранено.
and_more:
- … and {count:n} more.
- … и ещё {count:n}.
unnamed:
- '{count:n} {count:file|files} in the folder {count:is|are} not in the inventory.'
- В расчёт не {count:входит|входят|входят} {count:n} {count:файл|файла|файлов} из этой папки.
coverage:
- Territories and years
- Территории и годы
coverage_about:
- The number of enterprises in each register. Yellow marks those that only other years have. Open a region to see
  which.
- Число лесничеств в каждом учёте. Жёлтым отмечено, где нет лесничеств, которые есть в другие годы. Откройте субъект,
  чтобы увидеть, каких.
absent:
- missing
- нет
so_many_of:
- '{count} of {all}'
- '{count} из {all}'
open:
- open
- открыть
nothing_read:
- No register has been read yet.
- Пока не прочитано ни одной выписки.
to_check:
- 'Next: check (errors: {count:n})'
- 'Далее: проверка (ошибок: {count:n})'
to_settings:
- 'Next: settings'
- 'Далее: настройки'
to_run:
- 'Next: run'
- 'Далее: расчёт'
file_count:
- '{count:n} {count:file|files}'
- '{count:n} {count:файл|файла|файлов}'
find:
- Find
- Найти
count_error:
- '{count:n} {count:error|errors}'
- '{count:n} {count:ошибка|ошибки|ошибок}'
count_warning:
- '{count:n} {count:warning|warnings}'
- '{count:n} {count:предупреждение|предупреждения|предупреждений}'
read_again:
- Read the files again
- Прочитать файлы заново
page_of:
- Page {number} of {pages}
- Страница {number} из {pages}
previous_page:
- Previous
- Назад
next_page:
- Next
- Дальше
size:
- '{size:n} KB'
- '{size:n} КБ'
grid_about:
- The cells are as the file has them, before any correction. Blue text says how a heading or a row was understood.
- Ячейки показаны так, как они записаны в файле, до исправлений. Синим написано, как понят заголовок или строка.
no_grid:
- This file has no sheet that can be shown.
- В этом файле нет листов, которые можно показать.
back_to_check:
- To the findings
- К замечаниям
download_file:
- Download the file
- Скачать файл
set_aside:
- Take {file} out of the inventory
- Исключить {file} из расчёта
all_regions:
- All regions
- Все субъекты РФ
open_findings:
- Errors and warnings
- Ошибки и предупреждения
only_error:
- Errors
- Ошибки
only_warning:
- Warnings
- Предупреждения
only_note:
- Notes, and what was accepted
- Примечания и принятое
show:
- Show
- Показать
no_findings:
- There is nothing to decide here.
- Здесь нет замечаний, требующих решения.
mend_in_files:
- Mend it, or replace the file, under Files
- Исправьте это или замените файл на шаге «Файлы»
right_value:
- Right value
- Верное значение
reason:
- Reason
- Основание
correct:
- Correct
- Исправить
accept:
- Accept as it is
- Оставить как есть
decided_accept:
- The finding is accepted. The report will give your reason.
- Замечание принято. Основание будет указано в отчёте.
decided_correct:
- The cell is corrected in the inventory. The file itself is unchanged, and the report will list the correction.
- Ячейка исправлена в расчёте. Сам файл не изменён, а исправление будет указано в отчёте.
decisions:
- Your decisions
- Ваши решения
was_accepted:
- Accepted as it is
- Оставлено как есть
was_corrected:
- 'Corrected: {stated} → {value}'
- 'Исправлено: {stated} → {value}'
undo:
- Undo
- Отменить
undone:
- The decision is undone.
- Решение отменено.
protocols:
- Protocols for the regions
- Протоколы для субъектов РФ
protocols_about:
- Each region gets a protocol of its remarks, with a column for replies, and its own workbooks with the cells marked.
- Каждый субъект получает протокол замечаний с графой для ответов и свои книги с отмеченными ячейками.
write_protocols:
- Write the protocols
- Подготовить протоколы
download_all:
- Download all as .zip
- Скачать всё архивом
settings_about:
- A blank field takes its default. These settings are kept in scenario.yaml, and whatever else is written there stays
  as it is.
- В пустом поле действует значение по умолчанию. Настройки хранятся в файле scenario.yaml; всё остальное в нём остаётся
  как есть.
group_methods:
- Methods
- Методы
group_methods_about:
- The defaults are the newest factors for Russia's forests.
- По умолчанию взяты самые новые коэффициенты для лесов России.
group_errors:
- Errors of the register
- Ошибки реестра
group_errors_about:
- 'They set the width of the 95% intervals. No source prints them, so the defaults are assumptions: give your own
  if you have them.'
- 'От них зависит ширина 95-процентных интервалов. В источниках их нет, поэтому значения по умолчанию — допущения:
  укажите свои, если они известны.'
group_party:
- The submission
- Представление
group_party_about:
- What the tables and the report say of themselves, and which years they cover.
- Что таблицы и отчёт говорят о себе и какие годы они охватывают.
group_signatories:
- The cover, and who signs
- Титульный лист и подписи
group_signatories_about:
- A name in one language serves both. Saving adds a row for one more signatory.
- Название на одном языке подойдёт для обоих. После сохранения появится строка для ещё одной подписи.
by_default:
- 'Default: {default}'
- 'По умолчанию: {default}'
automatic:
- Whichever the data allow
- По имеющимся данным
about.methods.biomass:
- Turns m³ of growing stock into tonnes. IPCC 2006 is Tier 1.
- Переводят запас в м³ в тонны фитомассы. МГЭИК 2006 — это уровень 1.
about.methods.dead_wood:
- The 2009 methods give several times more, as they include dead roots and inherited debris.
- 'Методы 2009 г. дают в несколько раз больше: они включают мёртвые корни и унаследованные остатки.'
about.methods.budget:
- Gives the net CO₂. By default it is stock change with two registers, and the balance of flows with one.
- Им оценивается нетто-поглощение. По умолчанию при двух учётах это разность запасов, при одном — баланс потоков.
about.methods.fire_fuel:
- How much burns on a hectare. Order 371 is Russia's official figure.
- Сколько сгорает на гектаре. Приказ № 371 даёт официальные российские значения.
about.uncertainty.method:
- Monte Carlo is slower, and follows uneven errors better.
- Метод Монте-Карло медленнее, но лучше передаёт несимметричные ошибки.
about.uncertainty.stock_pct.shared:
- The same everywhere, so it does not average away.
- Одинакова везде, поэтому при суммировании не убывает.
about.uncertainty.stock_pct.enterprise:
- It lasts from year to year, and so mostly cancels in a change.
- Сохраняется из года в год и в разности запасов почти погашается.
about.uncertainty.stock_pct.yearly:
- It usually decides the interval of the net CO₂.
- Обычно именно она определяет интервал нетто-поглощения.
about.uncertainty.area_pct.shared:
- As for growing stock.
- Как для запаса.
about.uncertainty.area_pct.enterprise:
- As for growing stock.
- Как для запаса.
about.uncertainty.area_pct.yearly:
- Zero takes every change of area as real.
- При нуле любое изменение площади считается действительным.
about.name:
- It stands on the report, unless “Name on the cover” below is filled in. By default, the regions are listed.
- Стоит в отчёте, если ниже не заполнено «Название на титульном листе». По умолчанию перечисляются субъекты.
about.submission.party:
- The country, as the CRT names it, in English.
- Страна, как она названа в таблицах CRT, по-английски.
about.submission.year:
- The year in which you submit.
- Год, в котором представляется кадастр.
about.series.first_year:
- Extends the trend back to this year. By default, it starts at the first register.
- Продлевает тренд назад до этого года. По умолчанию ряд начинается с первого учёта.
about.series.last_year:
- Extends the trend on to this year. By default, it ends at the last register.
- Продлевает тренд вперёд до этого года. По умолчанию ряд кончается последним учётом.
in_en:
- In English
- По-английски
in_ru:
- In Russian
- По-русски
organisation:
- Organisation
- Организация
approval.post:
- 'Approved by: post'
- 'Утверждает: должность'
approval.name:
- 'Approved by: name'
- 'Утверждает: Ф. И. О.'
signatory_post:
- 'Signatory {number}: post'
- 'Подпись {number}: должность'
signatory_name:
- 'Signatory {number}: name'
- 'Подпись {number}: Ф. И. О.'
save:
- Save
- Сохранить
cannot_edit:
- this setting is written in a way that the page cannot change without touching others
- эта настройка записана так, что страница не может изменить её, не затронув другие
edit_by_hand:
- Change it in a text editor. Nothing was saved.
- Измените её в текстовом редакторе. Ничего не сохранено.
unread_files:
- Some files cannot be read, and the run will stop at them.
- Часть файлов не читается, и расчёт на них остановится.
open_errors:
- The check found {count:n} {count:error|errors}. Correct or accept each, or the figures may be wrong.
- При проверке {count:выявлена|выявлено|выявлено} {count:n} {count:ошибка|ошибки|ошибок}. Исправьте или примите каждую,
  иначе результаты могут быть неверны.
see_them:
- See the findings
- Посмотреть замечания
ready:
- All the files were read, and the check has no open error.
- Все файлы прочитаны, нерешённых ошибок нет.
what_to_write:
- What to write
- Что записать
format_xlsx:
- 'Excel: the UNFCCC and FAO tables, and the working workbook'
- 'Excel: таблицы РКИК ООН и ФАО, рабочая книга'
format_pdf:
- The report as PDF
- Отчёт в PDF
format_docx:
- The report as a Word file, to edit
- Отчёт в Word, для правки
strict:
- Write nothing while the check has open errors
- Ничего не записывать, пока есть нерешённые ошибки
report_language:
- Language of the report
- Язык отчёта
run_about:
- The results go into the folder “results”. Earlier ones are replaced only when the new ones are complete.
- Результаты записываются в папку results. Прежние заменяются, только когда новые полностью готовы.
calculate:
- Calculate
- Рассчитать
task_run:
- The run
- Расчёт
task_audit:
- The protocols
- Протоколы
task_compare:
- Comparison with Tier 1
- Сравнение с уровнем 1
task_diff:
- Comparison with last year
- Сравнение с прошлым годом
task_etf:
- The file for the UNFCCC's tool
- Файл для системы отчётности РКИК ООН
state_running:
- in progress
- выполняется
state_done:
- done
- готово
state_cancelled:
- cancelled
- отменено
state_failed:
- stopped
- остановлено
starting:
- Starting
- Запуск
seconds:
- '{count:n} s'
- '{count:n} с'
cancel:
- Cancel
- Отменить
still_running:
- it is still in progress
- ещё выполняется
wait_or_cancel:
- Wait for it, or cancel it.
- Дождитесь окончания или отмените.
after_run:
- See the results
- Посмотреть результаты
after_audit:
- Download the protocols
- Скачать протоколы
after_compare:
- Open the comparison
- Открыть сравнение
after_diff:
- Open the comparison
- Открыть сравнение
after_etf:
- Download the file
- Скачать файл
read_before_signing:
- Read this before you sign
- Прочтите перед подписанием
earlier_results_kept:
- Your files, settings and earlier results are as they were.
- Ваши файлы, настройки и прежние результаты не изменились.
mend_and_repeat:
- Mend what is named above, and start again.
- Исправьте названное выше и повторите.
run_again:
- Run again
- Повторить расчёт
no_results:
- There are no results yet.
- Результатов пока нет.
figures:
- Figures
- Показатели
documents:
- Files and comparisons
- Файлы и сравнения
outdated:
- The files or the settings have changed since these results were calculated.
- После этого расчёта изменились файлы или настройки.
whole_territory:
- The whole territory
- Вся территория
click_a_figure:
- Click a figure to see where it comes from.
- Нажмите на число, чтобы увидеть, как оно получено.
by_region:
- By region, {year}
- По субъектам РФ, {year} г.
by_enterprise:
- By enterprise, {year}
- По лесничествам, {year} г.
by_year:
- By year
- По годам
submission:
- The submission
- Комплект для представления
submission_about:
- “report” is the report, “crt” has the UNFCCC's tables for each year, “fra” has FAO's, and “inventory” is the working
  workbook. Keep the whole folder for next year.
- report — отчёт, crt — таблицы РКИК ООН по годам, fra — таблицы ФАО, inventory — рабочая книга. Сохраните всю папку
  до следующего года.
your_export:
- Your export from the tool, if you have one
- Ваша выгрузка из системы, если есть
write_json:
- Write the file
- Подготовить файл
compare_about:
- How much the country's factors change the stock and the net CO₂ against the IPCC's defaults, and why.
- Насколько национальные коэффициенты меняют запас и нетто-поглощение по сравнению со значениями МГЭИК и почему.
compare:
- Compare with Tier 1
- Сравнить с уровнем 1
compare_years:
- Compare with that folder
- Сравнить с этой папкой
last_year:
- Last year's folder
- Прошлогодняя папка
is_previous:
- 'It is the previous submission: put the recalculations into the next run''s tables and report'
- 'Это предыдущее представление: включить пересчёты в таблицы и отчёт следующего расчёта'
busy:
- Working
- Идёт работа
busy_about:
- This page will open by itself. Files that were read before are read faster.
- Страница откроется сама. Уже прочитанные файлы читаются быстрее.
failed:
- That did not work
- Не получилось
nothing_lost:
- Nothing was lost.
- Ничего не потеряно.
back:
- Go back
- Вернуться
not_found:
- There is no such page or file. It may have been moved.
- Такой страницы или файла нет. Возможно, файл перемещён.
bad_request:
- The page cannot take this request. Go back, reload it, and try again.
- Страница не может принять этот запрос. Вернитесь, обновите её и повторите.
too_large:
- At most {most} MiB can be added at once. Copy larger files into the working folder yourself.
- За один раз можно добавить не больше {most} МиБ. Более крупные файлы скопируйте в рабочую папку сами.
cannot_write:
- 'A file cannot be read or written: {file} ({reason}). Close it in other programs, and check that the disk has room.'
- 'Файл не удаётся прочитать или записать: {file} ({reason}). Закройте его в других программах и проверьте место на
  диске.'
fault:
- The program has a fault ({reason}). Its window has the details, for whoever maintains it.
- В программе произошёл сбой ({reason}). Подробности для сопровождающего выведены в её окне.
replaced:
- 'These files hold the same territories and years as earlier ones of their name, and replaced them: {files}.'
- 'Эти файлы содержат те же территории и годы, что и прежние с тем же именем, и заменили их: {files}.'
kept_both:
- 'These files have the names of earlier ones, which stay in the inventory too: {files}.'
- 'У этих файлов те же имена, что у прежних; прежние тоже остаются в расчёте: {files}.'
same_register:
- These files hold the same enterprise and year, and are added together. If one corrects the other, take the earlier
  one out. If they are parts of one whole, accept the finding under Check.
- В этих файлах одно и то же лесничество за один год, и они суммируются. Если один исправляет другой, исключите прежний.
  Если это части целого, примите замечание на шаге «Проверка».
same_name:
- These files have one name, and one of them has errors. If one corrects the other, take the earlier one out.
- У этих файлов одно имя, и в одном из них есть ошибки. Если один исправляет другой, исключите прежний.
changed_on:
- added {date}
- добавлен {date}
answers:
- Your answers
- Ваши ответы
ask_enterprise:
- It is the enterprise
- Это лесничество
kind_surveys:
- Surveys of dead wood
- Обследования мёртвой древесины
counted_twice:
- some land is in two files, and would be counted twice
- часть земель есть в двух файлах и была бы учтена дважды
take_one_out:
- Under Files, take the earlier file out.
- На шаге «Файлы» исключите прежний файл.
unknown_heading:
- The heading “{heading}” was not understood
- Не распознан заголовок «{heading}»
taken_out:
- '{file} is out of the inventory, and is kept in the folder {folder}.'
- Файл {file} исключён из расчёта и сохранён в папке {folder}.
settings_lapsed:
- 'The scenario said this of that file alone: {settings}. It does not apply to a file that takes its place, and stays
  in scenario.yaml as a comment.'
- 'Только для этого файла в сценарии было задано: {settings}. На файл, который его заменит, это не распространяется;
  запись осталась в scenario.yaml в виде комментария.'
stale:
- These files are older than the results or the data. Write them again.
- Эти файлы старше результатов или данных. Подготовьте их заново.
cover_name:
- Name on the cover
- Название на титульном листе
