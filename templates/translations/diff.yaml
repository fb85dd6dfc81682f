# Each key has an English text, then a Russian one. The Russian is model-made.
title:
- Recalculations
- Пересчёты
what_changed:
- What changed
- Что изменилось
about:
- 'The old run is changed into the new one in four steps: register data, factors, method, and settings. The steps
  add up to the whole difference. A figure that one run did not estimate (NE) counts as zero. What the steps leave
  is put down to the program''s version.'
- 'Прежний расчёт приводится к новому за четыре шага: данные реестра, коэффициенты, метод и настройки. В сумме шаги
  дают всю разность. Величина, не оценённая в одном из расчётов (NE), считается нулём. Остаток отнесён на версию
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
- '{key} changed from {old} to {new}.'
- '{key}: было {old}, стало {new}.'
changed_inputs:
- 'Input files that were changed, added or removed: {files}.'
- 'Изменённые, добавленные или удалённые исходные файлы: {files}.'
changed_tables:
- 'Reference tables that changed: {files}.'
- 'Изменённые справочные таблицы: {files}.'
revised:
- 'Area or growing stock was revised or added in {years}: {territories}.'
- 'Площадь или запас пересмотрены либо добавлены ({years}): {territories}.'
inseparable:
- The step “{cause}” cannot run with the old settings, so its effect is included in the next step.
- Шаг «{cause}» невыполним при прежних настройках, поэтому его влияние включено в следующий шаг.
recomputed:
- The folder {folder} has no unchanged results.csv, so its figures were recomputed from its inputs.
- В папке {folder} нет неизменённого results.csv, поэтому её величины пересчитаны по сохранённым данным.
chart:
- '{figure:term}: the difference by cause'
- '{figure:term}: разность по причинам'
behind:
- Territories behind the change in {year}, the year that changed most, {unit}
- Территории, давшие изменение в {year} г. (году наибольших изменений), {unit}
title_total:
- Recalculation of the total
- Пересчёт итога
title_region:
- Regions whose figures changed
- Регионы, в которых изменились величины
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
