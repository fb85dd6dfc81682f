# What is said of an output folder that another version of the program wrote: [English, Russian].
corrected:
- The folder {folder} was written by version {then} of the program, and this is version {now}.
- Папка {folder} записана версией программы {then}; текущая версия — {now}.
counts:
- From the same inputs and settings, this version gives another value for {values:,} of its {all:,} stored figures,
  and another interval for {intervals:,} more. `inventory diff` of the two folders lists the values.
- При тех же исходных данных и настройках из {all:,} сохранённых показателей текущая версия даёт другое значение
  для {values:,} и другой интервал ещё для {intervals:,}. Значения перечисляет команда `inventory diff` для двух
  папок.
figure:
- '{figure}: stored {value:,.7g} ({lower:,.7g} to {upper:,.7g}), now {value_now:,.7g} ({lower_now:,.7g} to {upper_now:,.7g})
  {unit:term}.'
- '{figure}: сохранено {value:,.7g} (от {lower:,.7g} до {upper:,.7g}), теперь {value_now:,.7g} (от {lower_now:,.7g}
  до {upper_now:,.7g}) {unit:term}.'
withdrawn:
- '{figure}: stored {value:,.7g} {unit:term}, now not estimated.'
- '{figure}: сохранено {value:,.7g} {unit:term}, теперь не оценивается.'
gases:
- From the same inputs and settings, this version gives other CRT totals than are stored for {years}.
- 'При тех же исходных данных и настройках текущая версия даёт другие итоги CRT, чем сохранены, за годы: {years}.'
unchecked:
- Its CRT totals are unchanged. It has no unedited results.csv, so its other figures could not be compared.
- Итоги CRT не изменились. Неизменённого файла results.csv в папке нет, поэтому остальные показатели не сверены.
filled_in:
- 'It lacks these constants and tables, so this version''s are used: {names}.'
- 'В ней нет следующих констант и таблиц, поэтому взяты значения текущей версии: {names}.'
explained:
- The folder stores {value:n}{interval} here, from version {then} of the program. This version gives another figure
  from the same inputs, and that is the one it explains. The folder is unchanged.
- В папке здесь сохранено {value:n}{interval} (версия программы {then}). По тем же данным текущая версия даёт другой
  результат; объяснён именно он. Папка не изменена.
interval:
- ({lower:,.7g} to {upper:,.7g})
- (от {lower:,.7g} до {upper:,.7g})
not_stored:
- Version {then} of the program wrote this folder, and no unedited file in it holds this figure. It was calculated
  now, and may not be what that version gave.
- Папка записана версией программы {then}, и ни в одном её неизменённом файле этого показателя нет. Он рассчитан
  сейчас и может отличаться от результата той версии.
of_total:
- '{quantity}, {year}{place}'
- '{quantity:term}, {year}{place}'
of_place:
- '{quantity}, {place}, {year}'
- '{quantity:term}, {place:name}, {year}'
