# Each key has an English text, then a Russian one. The Russian is model-made.
untried:
- This file has not been tried against the UNFCCC's reporting tool, and whether an import merges or clears is not
  known. Import it into a copy of your inventory first, and compare the tool's tables with the CRT workbooks.
- Этот файл не проверялся в системе отчётности РКИК ООН, и неизвестно, дополняет импорт данные или стирает их. Сначала
  загрузите его в копию кадастра и сверьте таблицы системы с книгами CRT.
years_left_out:
- The export has no {years}, so those years were not written.
- В выгрузке нет годов {years}; они не записаны.
partial:
- Some figures of {years} cover only part of the land. The file cannot mark that; the CRT workbooks do.
- Часть величин за {years} охватывает не все земли. В файле это отметить нельзя; отметки есть в книгах CRT.
replaced:
- 'A notation key now stands where the export had a number: {cells}. If those were your own figures, give them in
  the scenario under `submission`.'
- 'Там, где в выгрузке было число, теперь стоит условное обозначение: {cells}. Если это ваши данные, задайте их в
  разделе `submission` сценария.'
to_type:
- 'Still to be typed, from crt/YEAR.xlsx, for {years}:'
- 'Остаётся ввести вручную из crt/ГОД.xlsx за {years}:'
type_area_burnt:
- 'area burnt: Table4(IV), column F'
- 'площадь пожаров: Table4(IV), графа F'
type_drainage:
- 'drained and rewetted soils: Table4(II)'
- 'осушенные и обводнённые почвы: Table4(II)'
type_subdivisions:
- 'subdivisions, if you report them: the regions'' rows of Table4.A'
- 'подразделения, если вы их представляете: строки субъектов в Table4.A'
type_codes:
- 'method codes: Summary3, row 42'
- 'коды методов: Summary3, строка 42'
type_comments:
- 'comments: the explanations of NE and IE in Table9, and the documentation boxes'
- 'комментарии: пояснения к NE и IE из Table9 и поля документации'
type_wood_products:
- 'wood products: the gains and losses of Table4.Gs1, and all of Table4.Gs2'
- 'лесоматериалы: поступление и потери в Table4.Gs1 и вся Table4.Gs2'
