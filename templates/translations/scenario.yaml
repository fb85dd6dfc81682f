# Each key has an English text, then a Russian one. The Russian is model-made.
value_error:
- '{error}.'
- '{error}.'
model_type:
- It must hold keys and values.
- Здесь нужны ключи и значения.
dict_type:
- It must hold keys and values.
- Здесь нужны ключи и значения.
list_type:
- It must be a list.
- Здесь нужен список.
string_type:
- It must be a text.
- Здесь нужен текст.
int_type:
- It must be a whole number.
- Здесь нужно целое число.
float_type:
- It must be a number.
- Здесь нужно число.
finite_number:
- It must be a finite number.
- Здесь нужно конечное число.
bool_type:
- It must be true or false.
- Здесь нужно «да» или «нет».
greater_than:
- It must be greater than {gt:n}.
- Значение должно быть больше {gt:n}.
greater_than_equal:
- It must be greater than or equal to {ge:n}.
- Значение должно быть не меньше {ge:n}.
less_than:
- It must be less than {lt:n}.
- Значение должно быть меньше {lt:n}.
less_than_equal:
- It must be less than or equal to {le:n}.
- Значение должно быть не больше {le:n}.
literal_error:
- 'It must be one of: {expected}.'
- 'Допустимы: {expected}.'
too_short:
- It must not be empty.
- Оно не должно быть пустым.
string_too_short:
- It must not be empty.
- Оно не должно быть пустым.
string_pattern_mismatch:
- It must be a cell's address, such as E12 or Sheet1!E12.
- Здесь нужен адрес ячейки, например E12 или Лист1!E12.
two_ways:
- '''{value}'' can be read two ways; write it with a decimal point or with no comma'
- «{value}» можно прочесть и как дробь, и как тысячи; запишите число с точкой или без запятой
not_one_number:
- '''{value}'' is not one number; write it with a decimal point and no spaces'
- «{value}» — не одно число; запишите его с точкой и без пробелов
before_the_first_year:
- The last year must not be before the first, {first_year}
- Последний год не может быть раньше первого, {first_year}
unreadable_character:
- unreadable character
- нечитаемый знак
save_the_scenario_as_text:
- Save the scenario as text in UTF-8.
- Сохраните сценарий как текст в UTF-8.
not_valid_yaml:
- this is not valid YAML ({error})
- нарушен синтаксис YAML ({error})
check_the_indentation:
- Check the indentation, and put text with a colon or a backslash in 'single quotes'.
- Проверьте отступы, а текст с двоеточием или обратной косой чертой возьмите в 'одинарные кавычки'.
scenario_must_hold_keys_and_values:
- a scenario must hold keys and values
- сценарий должен состоять из ключей и значений
start_with_extracts:
- 'Start with `extracts: [register.csv]`.'
- 'Начните со строки `extracts: [register.csv]`.'
values_or_levels:
- '{scenario_values:,} values or {scenario_depth} levels'
- 'значений: {scenario_values:,}; уровней: {scenario_depth}'
scenario_expands_past_the_limit:
- the scenario expands past the limit of {limit}
- сценарий разворачивается сверх предела ({limit})
use_fewer_yaml_aliases:
- Use fewer YAML aliases.
- Сократите число ссылок YAML.
key_must_be_plain_text:
- a key must be plain text
- ключ должен быть простым текстом
write_it_as_key:
- 'Write it as `key: value`.'
- 'Запишите его как `ключ: значение`.'
key_is_given_twice:
- the key '{name}' is given twice
- ключ «{name}» указан дважды
keep_one_of_them:
- Keep one of them.
- Оставьте один.
write_thousands_with_no_comma:
- Write thousands with no comma, and decimals with a point.
- Пишите тысячи без запятой, а дроби с точкой.
can_be_read_two_ways:
- '''{number}'' can be read two ways'
- «{number}» можно прочесть и как дробь, и как тысячи
after_may_be_part:
- '''{value}'' after ''{before},'' may be part of that number, or a key with no value'
- «{value}» после «{before},» может быть и частью числа, и ключом без значения
write_decimals_with_a_point:
- 'Write decimals with a point, thousands with no comma, and each entry as `key: value`.'
- 'Пишите дроби с точкой, тысячи без запятой, а каждую запись как `ключ: значение`.'
inside_a_comma_ends_an_entry:
- 'Inside {{braces}} a comma ends an entry. Put text or a key that holds a comma in ''single quotes'', write decimals
  with a point, and write each entry as `key: value`, with a space after the colon.'
- 'В {{фигурных скобках}} запятая заканчивает запись. Текст или ключ с запятой возьмите в ''одинарные кавычки'', дроби
  пишите с точкой, а каждую запись — как `ключ: значение`, с пробелом после двоеточия.'
read_as_a_key_with_no:
- '''{value}'' is read as a key with no value'
- «{value}» читается как ключ без значения
line_origin:
- '{origin}, line {line} ({dotted})'
- '{origin}, строка {line} ({dotted})'
unknown_key:
- unknown key '{location}'
- неизвестный ключ «{location}»
key_is_missing:
- the key '{location}' is missing
- не хватает ключа «{location}»
add_it:
- Add it.
- Добавьте его.
does_not_fit:
- '{input} does not fit'
- значение {input} не подходит
