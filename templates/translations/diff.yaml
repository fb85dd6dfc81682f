# Each key has an English text, then a Russian one. The Russian is model-made.
title:
- Recalculations
- Пересчёты
what_changed:
- What changed
- Что изменилось
about:
- 'The old run is changed into the new one in four steps: register data, factors, method, and settings. The steps
  add up to the whole difference. A territory that one run lacks (NE) counts as zero. What the steps leave
  is put down to the program''s version.'
- 'Прежний расчёт приводится к новому за четыре шага: данные реестра, коэффициенты, метод и настройки. В сумме шаги
  дают всю разность. Территория, которой нет в одном из расчётов (NE), учтена нулём. Остаток отнесён на версию
  программы.'
unchanged:
- No figure changed.
- Ни одна величина не изменилась.
old:
- Old
- Было
new:
- New
- Стало
difference:
- Difference
- Разность
register_data:
- Register data
- Данные реестра
factors:
- Factors
- Коэффициенты
method:
- Method
- Метод
settings:
- Settings
- Настройки
program:
- Program
- Программа
setting:
- '{key}: {old} before, {new} now.'
- '{key}: было — {old}; стало — {new}.'
inseparable:
- The step “{cause}” cannot run with the old settings, so its effect is included in the next step.
- Шаг «{cause}» невыполним при прежних настройках, поэтому его влияние включено в следующий шаг.
recomputed:
- The folder {folder} has no unchanged results.csv, so its figures were recomputed from its inputs.
- В папке {folder} нет неизменённого results.csv, поэтому её величины пересчитаны по сохранённым данным.
chart:
- 'Net CO₂: the difference by cause. A bar above zero is a weaker sink'
- 'Нетто-выброс CO₂: разность по причинам. Столбец выше нуля означает меньшее поглощение'
behind:
- Territories behind the change in {year}, {unit}
- Территории, давшие изменение в {year} г., {unit}
title_total:
- Totals that were recalculated
- Пересчитанные итоги
title_region:
- Regions whose figures changed
- Субъекты РФ, в которых изменились величины
title_enterprise:
- Enterprises whose stocks or gases changed; recalculation.csv has every quantity
- Лесничества, в которых изменились запасы или выбросы; все величины даны в recalculation.csv
partial:
- The net CO₂ of {folder} is partial in {years}, so a difference there may be one of coverage.
- Нетто-выброс CO₂ в {folder} неполон ({years}), поэтому разница за эти годы может объясняться охватом.
only_net_co2:
- The folder {folder} is from version {then} of the program and has no unedited results.csv. Only its total net
  CO₂ is as stored. Its other figures were calculated by this version, so corrections of the program do not show
  in them, and its territories may not add up to that total. Restore results.csv to see them all.
- 'Папка {folder} записана версией программы {then}, и неизменённого файла results.csv в ней нет. Из сохранённых
  величин взят только итог по нетто-CO₂. Остальные рассчитаны текущей версией: исправления программы в них не видны,
  а сумма по территориям может не совпадать с этим итогом. Чтобы увидеть все изменения, восстановите results.csv.'
percent:
- Change, %
- Изменение, %
old_folder:
- Earlier run
- Прежний расчёт
new_folder:
- Later run
- Новый расчёт
effects:
- Effect on the results
- Влияние на результаты
of_net:
- Net CO₂
- Нетто-поглощение CO₂
of_stock:
- Carbon stocks
- Запасы углерода
years_revised:
- recalculated for {years}
- пересчёт — {years}
years_unchanged:
- unchanged for {years}
- без изменений — {years}
years_new:
- estimated for the first time for {years}, which is no recalculation
- оценка дана впервые и пересчётом не является — {years}
years_withdrawn:
- no longer estimated for {years}
- оценки больше нет — {years}
none_revised:
- No earlier figure was recalculated.
- Ни одна прежняя величина не пересчитана.
only_others:
- 'Recalculated were only: {quantities:term}. The workbook has them.'
- 'Пересчитаны только: {quantities:term}. Они даны в книге Excel.'
largest:
- 'The largest recalculation is that of {year}, from {old} to {new}: {change}. Its main cause: {cause}.'
- 'Наибольший пересчёт — за {year} г.: было {old}, стало {new}; {change}. Главная причина: {cause}.'
inputs_revised:
- '{count:n} input {count:figure was|figures were} revised, in {files}.'
- '{count:Пересмотрено|Пересмотрены|Пересмотрено} {count:n} {count:исходное значение|исходных значения|исходных значений}:
  {files}.'
whole_register:
- Whole enterprise
- Лесничество в целом
title_inputs:
- Input figures that were revised
- Пересмотренные исходные значения
sheet_inputs:
- Revised inputs
- Исходные значения
title_once:
- Totals that only one of the runs estimated; these are no recalculations
- Итоги, оценённые только в одном из расчётов; это не пересчёты
sheet_once:
- New figures
- Новые величины
files_added:
- 'New files: {files}.'
- 'Новые файлы: {files}.'
files_removed:
- 'Files that are no longer read: {files}.'
- 'Файлы, которые больше не читаются: {files}.'
files_changed:
- 'Other files that changed: {files}.'
- 'Прочие изменённые файлы: {files}.'
files_tables:
- 'Reference tables that changed: {files}.'
- 'Изменённые справочные таблицы: {files}.'
correction_made:
- New correction, {place}. {what}
- Новое исправление, {place}. {what}
correction_gone:
- A correction is no longer made, {place}. {what}
- Исправление больше не применяется, {place}. {what}
many_files:
- '{count:,} in {folders}'
- '{count:,}, в папках {folders}'
others:
- '{count:,} others'
- Прочие ({count:,})
