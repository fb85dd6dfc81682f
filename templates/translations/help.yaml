# Each key has an English text, then a Russian one. The Russian is model-made.
inputs:
- A scenario, extracts or folders of them, or an output folder.
- Сценарий, выписки или папки с ними либо папка результатов.
out:
- The output folder.
- Папка результатов.
formats:
- A comma list of csv, xlsx, pdf, html and docx.
- 'Форматы через запятую: csv, xlsx, pdf, html, docx.'
lang:
- en or ru. By default INVENTORY_LANG decides, or else the scenario.
- 'Язык: en или ru. По умолчанию его задаёт INVENTORY_LANG или сценарий.'
biomass:
- A biomass method, or the path of a factor table.
- Метод для фитомассы или путь к таблице коэффициентов.
dead_wood:
- A dead wood method, or the path of a factor table.
- Метод для мёртвой древесины или путь к таблице коэффициентов.
budget:
- 'The budget for the CRT: stock_change, flows or gain_loss.'
- 'Метод расчёта для CRT: stock_change (разность запасов), flows (баланс потоков) или gain_loss (поступления и потери).'
year:
- The year, where a file does not say.
- Год, если в файле он не указан.
region:
- The region, where a file does not say.
- Субъект РФ, если в файле он не указан.
enterprise:
- The enterprise, where a file does not say.
- Лесничество, если в файле оно не указано.
belt:
- NT, MT, ST or TF.
- 'Пояс: NT, MT, ST (северная, средняя, южная тайга) или TF (умеренные леса).'
sector:
- Eur, Sib or FE.
- 'Сектор: Eur (европейская часть), Sib (Сибирь) или FE (Дальний Восток).'
area_unit:
- ha, kha, mha or km2.
- 'Единица площади: ha (га), kha (тыс. га), mha (млн га) или km2.'
stock_unit:
- m3, tens_m3, hundreds_m3, thousand_m3, million_m3 or billion_m3.
- 'Единица запаса: m3, tens_m3 (дес. м³), hundreds_m3 (сот. м³), thousand_m3 (тыс. м³), million_m3 или billion_m3.'
decimal:
- point or comma, where a number such as 1,234 can be read two ways.
- Десятичный знак, point (точка) или comma (запятая), если число вида 1,234 читается двояко.
json:
- Print JSON.
- Вывести JSON.
table:
- Read the files as this scenario key's table, such as disturbances.
- Читать файлы как таблицу этого раздела сценария, например disturbances.
table_file:
- Save the table as .csv or .xlsx, and print nothing.
- Сохранить таблицу как .csv или .xlsx и ничего не выводить.
cells:
- Save an .xlsx copy, coloured by how each number was read.
- Сохранить копию .xlsx, где цветом показано, как понято каждое число.
version:
- Print the version.
- Показать версию.
strict:
- Write nothing if the audit finds errors.
- Ничего не записывать, если при проверке выявлены ошибки.
origins:
- Add the file, sheet and row of each stratum.
- Добавить файл, лист и строку каждой страты.
audit_out:
- A folder for the regions' protocols, or one .xlsx file.
- Папка для протоколов по субъектам или один файл .xlsx.
biomass_sets:
- May repeat; the first is the baseline.
- Метод для фитомассы. Можно повторять; первый служит базой.
dead_wood_sets:
- May repeat too.
- Метод для мёртвой древесины. Тоже можно повторять.
folder:
- An output folder.
- Папка результатов.
quantity:
- A quantity of results.csv, or its label in the report.
- 'Показатель: как он назван в отчёте или в results.csv.'
cell:
- 'A cell of the CRT or the FAO tables: Table4.A:U10 or 2d:C5.'
- 'Ячейка таблиц CRT или ФАО: Table4.A:U10 или 2d:C5.'
top:
- How many contributions to show.
- Сколько слагаемых показать.
full:
- Print all that there is, and not one screen.
- Вывести всё, а не один экран.
page:
- Also write a page, as .html, .pdf or .docx.
- 'Записать и справку: .html, .pdf или .docx.'
json_file:
- The .json file to write.
- Записываемый файл .json.
into:
- Your own export from the tool, to fill.
- Ваша выгрузка из системы отчётности, которую нужно заполнить.
species:
- An id, a name, an abbreviation or a code.
- 'Порода: название, сокращение или код.'
factors_region:
- Gives the belt, the sector and the stocking.
- Субъект РФ; задаёт пояс, сектор и полноту.
age:
- Years.
- Возраст, лет.
site_class:
- If to Vb.
- Бонитет, от If до Vb.
m3_ha:
- Growing stock, for the methods that depend on it.
- Запас на гектаре для методов, которые от него зависят.
plots:
- A table of plots, or of discs for --form density.
- Таблица пробных площадей или, при --form density, выпилов.
form:
- biomass, dead_wood, usoltsev or density.
- 'Вид уравнений: biomass, dead_wood, usoltsev или density.'
fit_species:
- May repeat. Pool species as oak_high+oak_coppice.
- Порода; можно повторять. Породы объединяет знак +.
country:
- Keep the plots of this country. May repeat.
- Оставить пробы этой страны. Можно повторять.
group_by:
- Also fit each value of this column.
- Подобрать уравнения и для каждого значения этой графы.
min_rows:
- 'The smallest group to fit: 20 plots or 5 discs by default.'
- 'Наименьшая группа: по умолчанию 20 проб или 5 выпилов.'
source:
- The credit that reports print for the set.
- Источник, который отчёты укажут для набора.
map_folder:
- An output folder, to map with --boundaries.
- Папка результатов для карты по границам (--boundaries).
boundaries:
- GeoJSON, GeoPackage or shapefile.
- 'Границы: GeoJSON, GeoPackage или шейп-файл.'
level:
- enterprise or region; by default, whichever matches more.
- enterprise (лесничества) или region (субъекты); по умолчанию то, что лучше совпало.
species_raster:
- GeoTIFF of species codes.
- GeoTIFF с кодами пород.
age_raster:
- GeoTIFF of age in years.
- GeoTIFF с возрастом в годах.
site_class_raster:
- GeoTIFF of site class.
- GeoTIFF с бонитетом.
stocking_raster:
- GeoTIFF of relative stocking.
- GeoTIFF с полнотой.
stock_raster:
- GeoTIFF of m3/ha, for a map of carbon.
- GeoTIFF с запасом в м³/га для карты углерода.
site_class_one:
- The pixel value of site class I.
- Значение пикселя для I класса бонитета.
about_command:
- 'Forest greenhouse-gas inventories from State Forest Register extracts.


  Exit status: 0 done; 1 the audit found errors; 2 bad input or usage.'
- 'Кадастр парниковых газов в лесах по выпискам из государственного лесного реестра.


  Код завершения: 0 — готово; 1 — при проверке выявлены ошибки; 2 — неверные данные или вызов.'
run_command:
- Calculate the inventory, and write its tables and report.
- Выполнить расчёт и записать таблицы и отчёт.
read_command:
- Print extracts as one tidy table, in ha and m3.
- Вывести выписки одной таблицей, в га и м³.
audit_command:
- Find what does not add up.
- Найти то, что не сходится.
compare_command:
- 'Set factor sets side by side: by default, Tier 1 against each country-specific set.'
- 'Сравнить наборы коэффициентов: по умолчанию уровень 1 с каждым национальным набором.'
diff_command:
- Explain the recalculations between two output folders.
- Объяснить пересчёты между двумя папками результатов.
explain_command:
- Trace one figure to its inputs.
- Проследить величину до исходных данных.
etf_command:
- 'Write JSON for the UNFCCC''s tool. It is untried there: import it into a copy of your inventory first.'
- 'Записать JSON для системы отчётности РКИК ООН. В ней он не проверялся: сначала загрузите его в копию кадастра.'
factors_command:
- Show a stratum's factors and their sources. What is not given is listed in full, as CSV.
- Показать коэффициенты страты и их источники. Незаданные признаки перечисляются полностью, в CSV.
fit_command:
- Fit a factor set to your own measurements.
- Подобрать набор коэффициентов по своим измерениям.
map_command:
- Map carbon on boundaries, or factors on rasters.
- Построить карту углерода по границам или коэффициентов по растрам.
init_command:
- Write a starter scenario and a blank workbook.
- Записать начальный сценарий и пустую книгу.
app_command:
- Do the whole job on a local page in your browser.
- Выполнить всю работу на локальной странице в браузере.
app_folder:
- The working folder. It is made if it is not there.
- Рабочая папка. Если её нет, она будет создана.
port:
- By default, any free port.
- Порт; по умолчанию любой свободный.
no_browser:
- Only print the address.
- Только напечатать адрес.
