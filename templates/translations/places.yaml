# Each key has an English text, then a Russian one. The Russian is model-made.
file:
- '{file}'
- '{file}'
sheet:
- '{file}, sheet ''{sheet}'''
- '{file}, лист «{sheet}»'
row:
- '{where}, row {row}'
- '{where}, строка {row}'
cell:
- '{where}, cell {cell} (row {row})'
- '{where}, ячейка {cell} (строка {row})'
line:
- '{path}, line {line}'
- '{path}, строка {line}'
reference_line:
- '{table}.csv line {line}'
- '{table}.csv, строка {line}'
