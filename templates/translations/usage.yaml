# Typer's own words, and what replaces them. The Russian is model-made.
usage:
- 'Usage:'
- 'Вызов:'
options_mark:
- '[OPTIONS]'
- '[ПАРАМЕТРЫ]'
command_mark:
- COMMAND [ARGS]
- КОМАНДА [АРГУМЕНТЫ]
options:
- 'Options:'
- 'Параметры:'
arguments:
- 'Arguments:'
- 'Аргументы:'
commands:
- 'Commands:'
- 'Команды:'
help:
- Show this message and exit.
- Показать эту справку.
required:
- required]
- обязателен]
default:
- '[default:'
- '[по умолчанию:'
try:
- Try '
- Команда '
for_help:
- ''' for help.'
- ''' покажет справку.'
error:
- 'Error:'
- 'Ошибка:'
missing_argument:
- Missing argument
- не указан аргумент
missing_option:
- Missing option
- не указан параметр
missing_command:
- Missing command.
- не указана команда.
no_option:
- No such option
- нет параметра
no_command:
- No such command
- нет команды
possible:
- 'Possible options:'
- 'Похожие параметры:'
did_you_mean:
- Did you mean
- Возможно, имелось в виду
invalid:
- Invalid value for
- неверное значение
integer:
- is not a valid integer
- не является целым числом
int:
- is not a valid int
- не является целым числом
float:
- is not a valid float
- не является числом
range:
- is not in the range
- вне пределов
option:
- Option '
- параметру '
requires:
- requires an argument
- нужно значение
extra:
- Got unexpected extra argument(s)
- лишние аргументы
extra_many:
- Got unexpected extra arguments
- лишние аргументы
extra_one:
- Got unexpected extra argument
- лишний аргумент
