# The rules of reading, as the copy of `inventory read --cells` names them. A key is the name of a rule's function.
row_and_column_add_up:
- by its column and its row
- по графе и строке
row_and_column_disagree:
- its row and its column name different measures
- строка и графа называют разные показатели
column_is_the_volume_felled:
- the row names a felling, and the column its volume
- строка называет рубку, а графа — её объём
column_names_the_unstocked_land:
- the column names the kind of unstocked land
- вид не покрытых лесом земель назван в графе
column_counts_the_rows:
- the column only counts the rows
- графа только нумерует строки
column_has_no_heading:
- the column has no heading
- у графы нет заголовка
title_names_the_measure:
- the title names the measure
- показатель взят из названия таблицы
title_names_the_quantity:
- the title says whether it is an area or a stock
- площадь это или запас, сказано в названии таблицы
title_names_the_event:
- the title names the fire, the felling or another event
- пожар, рубка или иное событие взяты из названия таблицы
title_names_the_land:
- the title names the kind of land
- категория земель взята из названия таблицы
purposes_divide_all_land:
- beside kinds of land, a purpose is a part of all land
- рядом с категориями земель целевое назначение делит всю площадь
area_follows_the_number_of_fires:
- after the number of fires, a total area may be theirs or the forest's
- после числа пожаров общая площадь может относиться и к ним, и к лесам
volume_in_a_table_of_fellings:
- in a table of fellings, one volume is the harvest
- в таблице рубок заготовкой считается один объём
total_of_volumes_felled:
- after volumes felled, a bare total is the whole harvest
- после объёмов рубок итог без уточнения означает всю заготовку
area_in_a_table_of_fires:
- in a table of fires, a bare area is that of all fires
- в таблице пожаров площадь без уточнения относится ко всем пожарам
part_of_gross_volume:
- the merchantable volume is a part of the gross one
- ликвидный запас входит в общий
unknown_words_may_change_the_measure:
- unknown words may make it another measure
- незнакомые слова могут означать другой показатель
unknown_words_lose_to_a_rival:
- its heading has unknown words, and another heading names the measure
- в заголовке есть незнакомые слова, а этот показатель назван и в другом
plainer_heading_wins:
- another heading names the measure more plainly
- другой заголовок называет этот показатель точнее
column_is_aside:
- the column is known to be no input
- графа заведомо не содержит исходных данных
column_of_labels:
- a label of its row
- обозначение строки
not_understood:
- its headings name no measure that is known
- заголовки не называют известного показателя
