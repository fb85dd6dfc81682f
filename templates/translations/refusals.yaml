# Each key has an English text, then a Russian one. The Russian is model-made.
unknown:
- unknown {kind:words} '{text}'
- не распознано «{text}» ({kind:small})
two_meanings:
- the {kind:words} '{text}' can mean {one} or {others}
- «{text}» ({kind:small}) может означать и «{one:name}», и «{others:name}»
empty:
- the {field} is empty
- не заполнена графа «{field:term}»
not_stated:
- the {field} is not stated
- 'нет обязательных сведений: {field:small}'
not_known:
- '{measure} is not known'
- вместо числа стоит отметка «нет данных» ({measure:small})
half_a_pair:
- there is an area with no stock, or a stock with no area, for the same species and age
- для одной породы и возраста есть площадь без запаса или запас без площади
broken:
- the cell holds {content}
- в ячейке {content}
no_value:
- a formula with no calculated value
- формула без вычисленного значения
error_value:
- the error {error}
- ошибка {error}
no_number:
- '''{text}'' is not a number'
- «{text}» не является числом
too_large:
- '''{text}'' is too large'
- число «{text}» слишком велико
two_ways:
- '''{text}'' can be read as a decimal or as thousands, and the table does not show which'
- «{text}» можно прочесть и как дробь, и как тысячи, а из таблицы это не видно
of_measure:
- '{cause} ({measure})'
- '{cause} ({measure:small})'
and_more:
- '{cause} (and {count:,} more)'
- '{cause} (и ещё {count:,})'
negative:
- '{measure} {value} is negative'
- отрицательное число {value} ({measure:small})
outside:
- '{measure} {value} is outside {lowest} to {highest}'
- число {value} ({measure:small}) вне пределов от {lowest} до {highest}
empty_file:
- the file is empty
- файл пуст
damaged:
- the file cannot be read ({detail})
- файл не открывается ({detail})
no_table:
- no table with known headings was found
- не найдена таблица с известными заголовками
impossible_units:
- the units {area} and {stock} give an impossible {m3_ha:,.6g} m³/ha
- при единицах «{area:term}» и «{stock:term}» выходит невозможный запас {m3_ha:,.6g} м³/га
no_unit_area:
- the units of area are not stated
- не указана единица измерения площади
no_unit_stock:
- the units of stock are not stated
- не указана единица измерения запаса
no_unit_area_stock:
- the units of area and stock are not stated
- не указаны единицы измерения площади и запаса
given_twice:
- '{measure} of {territory} in {year} is given twice'
- показатель «{measure:term}» ({territory:name}, {year} г.) дан дважды
dwarfs_the_table:
- this one figure makes the whole table's stock per hectare impossible
- из-за этого одного числа запас на гектаре по всей таблице невозможен
