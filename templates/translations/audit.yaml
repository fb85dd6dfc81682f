# Each key has an English text, then a Russian one. The Russian is model-made.
across:
- In “{label}” the total is {stated:n}, but the age groups add up to {computed:n}; rounding explains at most {tolerance:n}.
  {hint:term}
- В строке «{label}» итог равен {stated:n}, а сумма по группам возраста — {computed:n}; округление объясняет не
  более {tolerance:n}. {hint:term}
down:
- “{label}” is {stated:n}, but its species add up to {computed:n}; rounding explains at most {tolerance:n}. {hint:term}
- «{label}» равно {stated:n}, а сумма по породам — {computed:n}; округление объясняет не более {tolerance:n}. {hint:term}
territories:
- “{label}” is {stated:n}, but its territories add up to {computed:n}; rounding explains at most {tolerance:n}.
  {hint:term}
- «{label}» равно {stated:n}, а сумма по территориям — {computed:n}; округление объясняет не более {tolerance:n}.
  {hint:term}
within:
- In “{label}” a part, {computed:n}, is larger than its whole, {stated:n}.
- В «{label}» часть ({computed:n}) больше целого ({stated:n}).
product:
- In row “{label}” the stock is {stated:n}, but area × m³/ha gives {computed:,.2f}. {hint:term}
- В строке «{label}» запас равен {stated:n}, а площадь × м³/га даёт {computed:,.2f}. {hint:term}
cell:
- The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them.
- Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся.
power_of_ten:
- 'The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them: a slip of
  a power of ten.'
- 'Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся:
  ошибка в порядке числа.'
swapped_digits:
- 'The sums that fail all cross at {cell_address}. It holds {stated:n}; {computed:n} would mend them: two digits
  are swapped.'
- 'Все несходящиеся итоги пересекаются в ячейке {cell_address}. В ней {stated:n}; при {computed:n} они сойдутся:
  переставлены две цифры.'
remainder:
- “{label}” is {stated:n}, and the listed species add up to {computed:n}. The remainder looks like species that
  have no row. It is not counted; add a row for them.
- «{label}» равно {stated:n}, а перечисленные породы дают {computed:n}. Остаток похож на породы, для которых нет
  строки. Он не учтён; добавьте строку.
remainder_territories:
- “{label}” is {stated:n}, and the listed territories add up to {computed:n}. Some of its regions are not listed,
  which may explain the remainder.
- «{label}» равно {stated:n}, а перечисленные территории дают {computed:n}. Часть субъектов не указана, что может
  объяснять остаток.
control:
- '{measure:term} of {territory:term} in {year} (species: {scope:term}; age group: {age_group:term}) is stated as
  {stated:n}, but the data add up to {computed:n}.'
- '{measure:term}, {territory:term}, {year} г. (породы: {scope:term}; группа возраста: {age_group:term}): указано
  {stated:n}, а по данным выходит {computed:n}.'
control_remainder:
- '{measure:term} of {territory:term} in {year} (species: {scope:term}; age group: {age_group:term}) is stated as
  {stated:n}, and the data add up to {computed:n}. No data were read for {absent:name}.'
- '{measure:term}, {territory:term}, {year} г. (породы: {scope:term}; группа возраста: {age_group:term}): указано
  {stated:n}, по данным выходит {computed:n}. Нет данных по субъектам: {absent:name}.'
control_incomparable:
- 'The figure for {scope:term}, {age_group:term}, in {territory:term} was not checked: the data merge that age group
  with another.'
- 'Значение ({territory:term}; {scope:term}; {age_group:term}) не проверено: в данных эта группа возраста объединена
  с другой.'
control_unmatched:
- 'No data were read to check these control totals against: {territories}.'
- 'Нет данных для сверки с контрольными итогами: {territories}.'
more:
- 'Further findings of this kind, with smaller effects: {count:n}.'
- 'Ещё замечаний этого вида, с меньшим влиянием: {count:n}.'
duplicate_table:
- The whole register of {enterprise:name} for {year} is given twice, and both copies are counted. Remove one.
- Данные «{enterprise:name}» за {year} г. даны дважды, и учтены обе копии. Удалите одну.
several_tables:
- '{enterprise:name} also has a form for {year} in {other}. The two are added together; if one replaces the other,
  remove it.'
- Для «{enterprise:name}» за {year} г. есть и форма в {other}. Формы суммируются; если одна заменяет другую, удалите
  лишнюю.
duplicate_row:
- This row ({enterprise:name}, {year}, {species:name}, {age_group:term}) repeats an earlier one in every column.
  Both are counted.
- Строка ({enterprise:name}, {year}, {species:name}, {age_group:term}) повторяет одну из предыдущих во всех графах.
  Учтены обе.
twin:
- '{enterprise:name} has exactly the figures of {other:name} in {year}. Both are counted.'
- Данные «{enterprise:name}» за {year} г. в точности совпадают с данными «{other:name}». Учтены и те и другие.
implausible:
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: {stated:n} m³/ha is outside the plausible {low:n}–{high:n}.'
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: запас {stated:n} м³/га вне правдоподобных пределов
  {low:n}–{high:n}.'
stock_without_area:
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: {stock:n} m³ stand on no area, which rounding does
  not explain.'
- '{enterprise:name}, {year}, {species:name}, {age_group:term}: запас {stock:n} м³ при нулевой площади, что не объясняется
  округлением.'
species_range:
- '{species:name} covers {stated:,.0f} ha in {region:name} in {year}, far outside its range. Check the name or the
  code.'
- '{species:name}: {stated:,.0f} га ({region:name}, {year} г.) далеко за пределами ареала. Проверьте название или
  код породы.'
repeated_year:
- The figures of {enterprise:name} for {year} merely repeat those of {before}, so its stock change is zero.
- Данные «{enterprise:name}» за {year} г. повторяют данные за {before} г., поэтому изменение запаса равно нулю.
jump:
- '{measure:term} of {enterprise:name} jumps from {computed:,.0f} in {before} to {stated:,.0f} in {year}.'
- '{measure:term}, «{enterprise:name}»: скачок с {computed:,.0f} в {before} г. до {stated:,.0f} в {year} г.'
vanished:
- '{enterprise:name} ({region:name}, {stated:,.0f} ha) is in the register of {year}, but not in that of {other}.'
- «{enterprise:name}» ({region:name}, {stated:,.0f} га) есть в реестре за {year} г., но отсутствует за {other} г.
appeared:
- '{enterprise:name} ({region:name}, {stated:,.0f} ha) appears in the register of {year}, and is not in that of
  {other}.'
- «{enterprise:name}» ({region:name}, {stated:,.0f} га) появляется в реестре за {year} г. и отсутствует за {other}
  г.
acceptance_unused:
- The scenario accepts a finding of the check “{check}” that the audit did not make.
- В сценарии принято замечание проверки «{check}», которого аудит не выявил.
units_conflict:
- The file and the options give different units. {used} were used, and not {unused}.
- Единицы в файле и в параметрах различаются. Использованы {used}, а не {unused}.
option_conflict:
- The file and the options disagree. “{used}” was used, and not “{unused}”.
- Файл и параметры расходятся. Использовано «{used}», а не «{unused}».
column_unread:
- The column “{heading}” was not read.
- Графа «{heading}» не прочитана.
text_unread:
- The text “{text}” has no figures, and was passed over.
- Текст «{text}» не содержит чисел и пропущен.
short_row:
- The row ends early. Its missing cells were taken as zero.
- Строка обрывается. Недостающие ячейки приняты равными нулю.
zero_as_unstated:
- A zero in the column {column} was taken as not stated.
- Нуль в графе {column} принят за отсутствие значения.
blank_as_zero:
- 'Empty cells in this column were taken as zero: {count:n}.'
- 'Пустые ячейки этой графы приняты равными нулю: {count:n}.'
totals_unchecked:
- 'Total rows that name no year were neither counted nor checked: {count:n}.'
- 'Итоговые строки без года не учтены и не проверены: {count:n}.'
sheet_hidden:
- The sheet is hidden, and was not read. List it under `sheets` to read it.
- Лист скрыт и не прочитан. Чтобы прочитать его, укажите его в `sheets`.
sheet_unread:
- The sheet holds no table in a known layout, and gave no data.
- На листе нет таблицы известного вида; данные с него не взяты.
file_unread:
- The file is not a table, and was not read.
- Файл не является таблицей и не прочитан.
regional_form:
- These figures are for a whole territory whose parts were also read. They served as control totals, and were not
  counted.
- Это сводные данные по территории, части которой тоже прочитаны. Они использованы как контрольные итоги и не учтены.
region_near_match:
- “{name}” was taken as a region of its own. Did you mean “{match}”?
- «{name}» принято за отдельный регион. Возможно, имелось в виду «{match}»?
effect:
- About {effect:,.0f} t C.
- Около {effect:,.0f} т C.
accepted:
- 'Accepted: {reason}'
- 'Принято: {reason}'
not_shown:
- 'Not shown: {count:n}. Use --json or --out for all.'
- 'Не показано: {count:n}. Полный список дают --json и --out.'
after_run:
- 'The audit found errors: {errors}; warnings: {warnings}. `inventory audit` lists them.'
- 'Аудит выявил ошибок: {errors}; предупреждений: {warnings}. Их перечень даёт `inventory audit`.'
