# Each key has an English text, then a Russian one. The Russian is model-made.
unpack_the_archive_yourself:
- Unpack the archive yourself, and name the folder instead.
- Распакуйте архив сами и укажите папку.
archive_holds_no_files:
- the archive holds no files
- в архиве нет файлов
pack_it_again:
- Pack it again.
- Упакуйте его заново.
archive_holds_files_of_this_name:
- the archive holds {count} files of this name
- в архиве несколько файлов с этим именем ({count})
pack_it_again_with_one:
- Pack it again with one.
- Упакуйте его заново, оставив один.
archives_inside_archives_go_past:
- archives inside archives go past the limit of {archive_depth} levels
- 'архивы вложены глубже допустимого (уровней: {archive_depth})'
past_the_limit_of_files:
- it is past the limit of {archive_members:,} files
- число файлов больше предела ({archive_members:,})
unpacks_past_the_limit_of_mib:
- it unpacks past the limit of {archive_unpacked_bytes:,} MiB
- после распаковки объём больше предела ({archive_unpacked_bytes:,} МиБ)
archive_is_damaged:
- the archive is damaged ({error})
- архив повреждён ({error})
copy_it_or_pack_it_again:
- Copy it or pack it again.
- Скопируйте или упакуйте его заново.
cut_short:
- it is cut short, before the end of its {count:,} records
- она оборвана, а записей должно быть {count:,}
fields_do_not_fit_its_records:
- its fields do not fit its records
- её поля не соответствуют записям
holds_more_than_the_records:
- it holds more than the {count:,} records that it states
- записей в ней больше, чем заявлено ({count:,})
records_are_out_of_step:
- its records are out of step with its fields
- её записи смещены относительно полей
dbase_table_is_damaged:
- 'the dBASE table is damaged: {cause}'
- 'таблица dBASE повреждена: {cause}'
copy_it_or_export_it_again:
- Copy it or export it again.
- Скопируйте или выгрузите её заново.
memo_or_binary_field:
- a memo or binary field, which is not read
- поле примечаний или двоичное поле, которое не читается
unreadable_number:
- the unreadable number '{digits}'
- нечитаемое число «{digits}»
unreadable_date:
- the unreadable date '{raw}'
- нечитаемая дата «{raw}»
quotation_mark_is_never_closed:
- a quotation mark is never closed
- не закрыта кавычка
save_it_from_excel_as_xlsx:
- Save it from Excel as .xlsx or as 'CSV UTF-8'.
- Сохраните файл из Excel как .xlsx или «CSV UTF-8».
past_the_limit_of_rows:
- it is past the limit of {rows:,} rows
- число строк больше предела ({rows:,})
split_it_into_one_file:
- Split it into one file a year.
- Разделите файл по годам.
first_line_is_past_the_limit:
- its first line is past the limit on length
- первая строка длиннее допустимого
check_that_it_is_a_table:
- Check that it is a table.
- Проверьте, что это таблица.
row:
- '{file}, row {count}'
- '{file}, строка {count}'
row_cannot_be_read:
- 'the row cannot be read: {cause}'
- 'строка не читается: {cause}'
mend_it:
- Mend it, or save the file as .xlsx.
- Исправьте её или сохраните файл как .xlsx.
past_the_limit_of_columns:
- past the limit of {columns:,} columns
- число столбцов больше предела ({columns:,})
part_of_it_is_a_file:
- a part of it is a file of another type, which may hold tables
- в документ вставлен файл другого типа, в котором могут быть таблицы
open_it_in_word:
- Open it in Word, and save it again as .docx.
- Откройте его в Word и сохраните заново как .docx.
open_that_table_and_save:
- Open that table and save it as .xlsx, then delete it from the document.
- Откройте эту таблицу, сохраните её как .xlsx и удалите из документа.
holds_an_embedded_excel_table:
- it holds an embedded Excel table, which cannot be read there
- в документ внедрена таблица Excel, которую оттуда прочитать нельзя
cut_short_in_the_middle:
- it is cut short in the middle of a table
- файл оборван посреди таблицы
download_it_or_export_it_again:
- Download it or export it again.
- Скачайте или выгрузите его заново.
has_a_cell_outside_any_table:
- it has a cell outside any table
- в нём есть ячейка вне таблицы
unpack_it_and_name_the_folder:
- Unpack it and name the folder, or pack it as .zip.
- Распакуйте его и укажите папку либо упакуйте в .zip.
ask_for_the_table_as_xlsx:
- Ask for the table as .xlsx or .docx, or convert it and check every number.
- Запросите таблицу в формате .xlsx или .docx либо преобразуйте её и проверьте каждое число.
pdf_document:
- a PDF document
- документ PDF
rtf_document:
- an RTF document
- документ RTF
open_it_in_word_and_save:
- Open it in Word, and save it as .docx.
- Откройте его в Word и сохраните как .docx.
rar_archive:
- a RAR archive
- архив RAR
gzip_archive:
- a gzip archive
- архив gzip
web_archive:
- a web archive (.mht)
- веб-архив (.mht)
open_it_in_excel:
- Open it in Excel, and save it as .xlsx.
- Откройте его в Excel и сохраните как .xlsx.
which_cannot:
- it is {kind}, which cannot be read
- это {kind}; такие файлы не читаются
xml_but:
- it is XML, but not a workbook
- это XML, но не книга Excel
export_the_table_as_xlsx:
- Export the table as .xlsx or CSV.
- Выгрузите таблицу как .xlsx или CSV.
zip_archive:
- it is a .zip archive, and one file is wanted here
- это архив .zip, а здесь нужен один файл
unpack_it:
- Unpack it, and name that file.
- Распакуйте его и укажите нужный файл.
office_file:
- it is an Office file, but not a workbook or a Word document
- это файл Office, но не книга Excel и не документ Word
copy_its_table_into_excel:
- Copy its table into Excel.
- Скопируйте его таблицу в Excel.
holds_the_results_of_a_run:
- it holds the results of a run, but no {manifest} to tell them from extracts
- в папке лежат результаты расчёта, но нет файла {manifest}, чтобы отличить их от выписок
restore_from_a_copy:
- Restore {manifest} from a copy, or move the results away from the inputs.
- Восстановите {manifest} из копии или перенесите результаты из папки исходных данных.
holds_no_table_but_those:
- it holds no table but those that the program wrote
- здесь нет таблиц, кроме записанных самой программой
name_the_extracts_themselves:
- Name the extracts themselves.
- Укажите сами выписки.
check_the_path:
- Check the path. A scenario's paths start at its folder.
- Проверьте путь. Пути в сценарии отсчитываются от его папки.
no_such_file:
- no such file, or no table in it
- нет такого файла, или в нём нет таблиц
folder_cannot_be_read:
- the folder cannot be read ({reason})
- папка не читается ({reason})
ask_for_access:
- Ask for access to it, or name the other folders one by one.
- Запросите доступ к ней или укажите остальные папки по отдельности.
mib_are_past_the_limit:
- its {size:,} MiB are past the limit of {limit_bytes:,} MiB
- размер файла, {size:,} МиБ, больше предела ({limit_bytes:,} МиБ)
split_it:
- Split it, for instance into one file a year.
- Разделите его, например по годам.
check_the_path_and_close:
- Check the path, and close the file in other programs.
- Проверьте путь и закройте файл в других программах.
xml_has_a_doctype:
- its XML has a DOCTYPE, which may declare entities
- в его XML есть DOCTYPE, который может объявлять сущности
xml_is_past_the_limit:
- its XML is past the limit of {xml_tree_bytes:,} MiB
- его XML больше предела ({xml_tree_bytes:,} МиБ)
export_it_again:
- Export it again.
- Выгрузите его заново.
damaged:
- it is damaged
- он повреждён
open_it_in_excel_or_word:
- Open it in Excel or Word, remove any password, and save it again as .xlsx or .docx.
- Откройте его в Excel или Word, снимите пароль, если он есть, и сохраните заново как .xlsx или .docx.
past_the_limit_of_sheets:
- it is past the limit of {sheets:,} sheets or {file_cells:,} cells in all
- превышен предел числа листов ({sheets:,}) или ячеек ({file_cells:,})
holds_no_table:
- it holds no table
- в файле нет таблицы
check_that_it_is_the_right:
- Check that it is the right file. A picture of a table cannot be read.
- Проверьте, тот ли это файл. Изображение таблицы прочитать нельзя.
protected_by_a_password:
- it is protected by a password
- файл защищён паролем
compression_method:
- its compression method ({method}) is not supported
- способ сжатия ({method}) не поддерживается
size_or_a_checksum_is_wrong:
- a size or a checksum is wrong
- не сходится размер или контрольная сумма
two_of_its_parts_have_one:
- two of its parts have one name
- у двух его частей одно имя
part_is_missing:
- its part {part} is missing
- нет его части {part}
unpacks_to_mib:
- it unpacks to {unpacked:,} MiB, past the limit of {unpacked_bytes:,} MiB
- после распаковки объём, {unpacked:,} МиБ, больше предела ({unpacked_bytes:,} МиБ)
split_it_or_save:
- Split it, or save it as CSV.
- Разделите файл или сохраните его как CSV.
rows_by_columns_are_past:
- its {height:,} rows by {width:,} columns are past the limit on a sheet's size
- размер листа ({height:,} × {width:,} ячеек) больше предела
cell_stretches_the_sheet:
- this cell stretches the sheet to {height:,} rows by {width:,} columns, past the limit on a sheet's size (its lowest
  cell is {lowest}, and its rightmost is {rightmost})
- из-за этой ячейки размер листа ({height:,} × {width:,} ячеек) больше предела (самая нижняя ячейка — {lowest}, самая
  правая — {rightmost})
number_scaled_and_labelled:
- a number whose format both divides it and adds words, so that its unit is in doubt (give it a plain number format, in
  the unit of its heading)
- число, формат которого и делит его, и добавляет слова, поэтому единица неясна (задайте обычный числовой формат, в
  единицах заголовка)
struck_figure_beside_another:
- the struck-out figure {struck} beside another (leave only the right one)
- зачёркнутое число {struck} рядом с другим (оставьте только верное)
delete_stray_cells_far:
- Delete stray cells far from the table, or use CSV.
- Удалите случайные ячейки вдали от таблицы или используйте CSV.
cell_has_an_impossible_address:
- a cell has an impossible address
- у ячейки невозможный адрес
merged_ranges_overlap:
- its merged ranges overlap, past the limit on a sheet's size
- объединённые ячейки перекрываются, и размер листа больше предела
unmerge_them:
- Unmerge them.
- Отмените объединение ячеек.
open_it:
- Open it, remove the password, and save it again.
- Откройте его, снимите пароль и сохраните заново.
opendocument_text_or_presentation:
- it is an OpenDocument text or presentation, which cannot be read
- это текст или презентация OpenDocument; такие файлы не читаются
save_it_as_docx:
- Save it as .docx, or copy its table into a workbook.
- Сохраните его как .docx или скопируйте таблицу в книгу Excel.
cell_or_a_row_is_repeated:
- a cell or a row is repeated less than once
- ячейка или строка повторена меньше одного раза
cut_short_too:
- it is cut short
- он оборван
old_word_document:
- it is an old Word document (.doc), which cannot be read
- это документ старой версии Word (.doc); такие файлы не читаются
holds_no_workbook:
- it holds no workbook
- в нём нет книги
record_is_cut_short:
- a record is cut short
- оборвана запись
text_is_cut_short:
- a text is cut short
- оборван текст
sheet_is_cut_short:
- a sheet is cut short
- оборван лист
two_of_its_sheets_have_one:
- two of its sheets have one name
- у двух его листов одно имя
sheet_is_missing:
- its sheet '{name}' is missing
- нет его листа «{name}»
states_more_texts_than_it_holds:
- it states more texts than it holds
- текстов в нём меньше, чем заявлено
has_a_cell_outside_any_row:
- it has a cell outside any row
- в нём есть ячейка вне строки
row_does_not_say_in_which:
- row {row} does not say in which columns its cells stand, beside a merged cell
- в строке {row} рядом с объединённой ячейкой не указано, в каких столбцах стоят её ячейки
open_it_in_excel_check:
- Open it in Excel, check that row, and save it as .xlsx.
- Откройте файл в Excel, проверьте эту строку и сохраните как .xlsx.
rows_or_cells_overlap:
- its rows or cells overlap
- его строки или ячейки перекрываются
line_is_not_valid:
- line {line} is not valid {encoding}, unlike the rest
- строка {line}, в отличие от остальных, записана не в кодировке {encoding}
not_text:
- it is not text
- это не текст
seven_zip_archive:
- a 7z archive
- архив 7z
picture:
- a picture
- изображение
