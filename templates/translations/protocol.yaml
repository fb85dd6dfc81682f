# Each key has an English text, then a Russian one. The Russian is model-made.
sheet:
- Protocol
- Протокол
title:
- Protocol of remarks on State Forest Register data
- Протокол замечаний к данным государственного лесного реестра
no_region:
- No single region
- Без отнесения к субъекту РФ
counts:
- The audit found {error:n} {error:error|errors} and {warning:n} {warning:warning|warnings}. An error is a figure
  that cannot be right. A warning is one that we ask you to confirm.
- При проверке {error:выявлена|выявлено|выявлено} {error:n} {error:ошибка|ошибки|ошибок} и {warning:n} {warning:предупреждение|предупреждения|предупреждений}.
  Ошибка — значение, которое не может быть верным. Предупреждение — значение, которое просим подтвердить.
how:
- Please fill in the yellow columns, and return this file. Reply “Change” to take the proposed value, or write your
  own under “Right value”, in the units of the form. If no cell is named, write its address too, or send a corrected
  form. Reply “Keep” if the figure is right, and say why. The cells are marked in the attached copies of your files.
- Просим заполнить жёлтые графы и вернуть этот файл. Ответ «Исправить» принимает предлагаемое значение; своё укажите
  в графе «Верное значение», в единицах формы. Если ячейка не названа, укажите и её адрес либо пришлите исправленную
  форму. Если значение верно, ответьте «Оставить» и дайте пояснение. Ячейки отмечены в прилагаемых копиях ваших файлов.
number:
- No.
- №
enterprise:
- Enterprise
- Лесничество
year:
- Year
- Год
place:
- Place
- Место
finding:
- What is wrong
- Замечание
stated:
- In the cell
- В ячейке
proposed:
- Proposed value
- Предлагаемое значение
reply:
- Reply
- Ответ
cell:
- Cell to change
- Исправляемая ячейка
value:
- Right value
- Верное значение
reason:
- Explanation
- Пояснение
key:
- Key of the remark (do not edit)
- Ключ замечания (не изменять)
change:
- Change
- Исправить
keep:
- Keep
- Оставить
signature:
- 'Replied by (post, name): ______________________________________     Signature: ______________     Date: ______________'
- 'Ответ подготовил (должность, Ф. И. О.): ______________________________________     Подпись: ______________     Дата:
  ______________'
comment:
- Remark {number}. {finding}
- Замечание № {number}. {finding}
held:
- In the file
- В файле
used:
- Used
- Принято
corrections:
- Cells that were corrected
- Исправленные ячейки
corrections_note:
- The source files were left as they are.
- Исходные файлы оставлены без изменений.
consequences:
- What follows from each finding, and goes when it is mended
- Следствия каждого замечания; они исчезнут после его исправления
sheet_consequences:
- Consequences
- Следствия
