# Each key has an English text, then a Russian one. The Russian is model-made.
no_table:
- holds no table of wood products
- нет таблицы лесоматериалов
expected:
- Give the columns year, product, production, imports and exports, or a FAOSTAT download with its item and element codes.
  Products are sawnwood, panels and paper, with roundwood and pulp as their feedstocks.
- Нужны столбцы «Год», «Продукция», «Производство», «Импорт» и «Экспорт» или выгрузка ФАОСТАТ с кодами товаров и элементов.
  Продукция — пиломатериалы, плиты и бумага, а сырьё для неё — деловая древесина и целлюлоза.
lacks_columns:
- the table of wood products has no column for {columns}
- 'в таблице лесоматериалов нет столбцов: {columns}'
column_twice:
- the column “{heading}” means the same as an earlier one
- столбец «{heading}» означает то же, что один из предыдущих
keep_one_column:
- Remove one of them, or give it the meaning `ignore` under `columns`.
- Удалите один из них или задайте ему значение `ignore` в разделе `columns`.
unknown_meaning:
- “{meaning}” under `columns` is no column of wood products
- «{meaning}» в разделе `columns` — не столбец таблицы лесоматериалов
unknown_product:
- “{text}” is not a known wood product
- неизвестный вид лесоматериалов «{text}»
unknown_unit:
- “{text}” is not a known unit for {product}
- «{text}» — неизвестная единица для продукции «{product}»
give_in_unit:
- Give it in {unit}, or in thousands or millions of them.
- Укажите объём в {unit} либо в их тысячах или миллионах.
in_m3:
- cubic metres (m3)
- кубометрах (м3)
in_t:
- tonnes (t)
- тоннах (т)
unit_in_doubt:
- the unit of this figure is stated in two ways, or only in the title
- единица этого числа указана по-разному или только в названии таблицы
state_unit_once:
- State it in a column `unit`, such as “1000 m3” or “t”.
- Укажите её в столбце «Единица», например «тыс. м3» или «т».
no_code:
- “{text}” is not a code of FAOSTAT
- «{text}» — не код ФАОСТАТ
download_with_codes:
- Download the data again, with codes.
- Выгрузите данные заново, с кодами.
no_year:
- “{text}” is not a year
- «{text}» — не год
type_the_year:
- Type the year in every row, in four digits.
- Впишите год в каждую строку четырьмя цифрами.
no_amount:
- '{text} is negative or a percentage, and so no amount of wood'
- '{text} — отрицательное число или процент, а не объём лесоматериалов'
no_production:
- has no production of any wood product that is read
- нет производства ни одного из учитываемых лесоматериалов
no_product:
- only feedstocks are given, and no sawnwood, panels or paper
- указано только сырьё, без пиломатериалов, плит и бумаги
row_lacks_country:
- the row has no country, though others do
- в строке нет страны, хотя в других она указана
fill_in_country:
- Type the country in every row.
- Впишите страну в каждую строку.
several_countries:
- 'holds several countries: {listed}'
- 'в таблице несколько стран: {listed}'
give_country:
- Name one as `country` in the scenario's entry for this file, under `wood_products`.
- Укажите одну из них как `country` в записи этого файла в разделе сценария `wood_products`.
unknown_country:
- has no country “{country}”
- в таблице нет страны «{country}»
given_twice:
- '{product} for {years} is given twice; the other figure is in {other}'
- 'продукция «{product}» за {years} указана дважды; другое число: {other}'
keep_one_row:
- Keep one of the two rows.
- Оставьте одну из двух строк.
keep_one_entry:
- 'They are not added. Keep each year in one entry: a predecessor gives only the years before its successor''s first.'
- 'Они не складываются. Оставьте каждый год в одной записи: предшественник даёт только годы до первого года преемника.'
empty_production:
- the production of {product} in {year} is empty, though other years have one
- производство продукции «{product}» за {year} год не указано, хотя за другие годы оно есть
give_production:
- Type the figure or an estimate, or 0 if there was none.
- Впишите число или оценку либо 0, если производства не было.
years_missing:
- the series of {product} lacks {years}
- 'в ряду продукции «{product}» пропущены годы: {years}'
lacks_feedstock:
- the domestic share of {product} needs {feedstock}, which is not given for {years}
- для отечественной доли продукции «{product}» нужно сырьё «{feedstock}», а оно не указано за {years}
ends_early:
- the series of {product} ends before those of other products, and lacks {years}
- 'ряд продукции «{product}» кончается раньше других, в нём нет годов: {years}'
add_years:
- Add these years, with 0 if there was no production. They may stand in another file under `wood_products`.
- Добавьте эти годы, указав 0, если производства не было. Их можно дать отдельным файлом в разделе `wood_products`.
unknown_trade:
- This figure of trade is not known, and is taken as zero.
- Этот объём торговли неизвестен и принят равным нулю.
only_traded:
- In {years}, {product} has trade and no production. These years are not used.
- За {years} для продукции «{product}» указана торговля, но не производство. Эти годы не используются.
no_trade:
- No imports or exports of industrial roundwood are given, so all of it is taken as domestic.
- Импорт и экспорт деловой древесины не указаны, поэтому вся она считается отечественной.
share_lacks:
- A share for each product needs one for {products} too
- Если доли заданы по видам продукции, нужны также доли для {products}
setting_of_no_use:
- A table of wood products has no use for {settings}
- 'К таблице лесоматериалов не относятся настройки: {settings}'
typed_beside_table:
- Wood products are calculated from `wood_products`, so `harvested_wood_kt_c` cannot be typed for {years} too. Remove one
  of the two
- Лесоматериалы рассчитываются по разделу `wood_products`, поэтому задать ещё и `harvested_wood_kt_c` за {years} нельзя. Удалите
  одно из двух
name_sawnwood:
- sawnwood
- пиломатериалы
name_panels:
- panels
- древесные плиты
name_paper:
- paper
- бумага и картон
name_roundwood:
- industrial roundwood
- деловая древесина
name_pulp:
- wood pulp
- целлюлоза
# The spellings that are read, with semicolons between them. Case and punctuation do not matter.
heading.year:
- year; years
- год; годы
heading.product:
- product; products; item; commodity
- продукция; продукт; вид продукции; товар; лесоматериалы
heading.production:
- production
- производство; объём производства; выпуск
heading.imports:
- imports; import; import quantity
- импорт; ввоз
heading.exports:
- exports; export; export quantity
- экспорт; вывоз
heading.unit:
- unit; units
- единица; единица измерения; ед. изм.
heading.country:
- country; area
- страна
heading.country_code:
- area code; area code (FAO); country code
- код страны
heading.item_code:
- item code; item code (FAO)
- код товара
heading.element_code:
- element code
- код элемента
heading.value:
- value
- значение
heading.ignore:
- file; sheet; row; no
- файл; лист; строка; № п/п
product.sawnwood:
- sawnwood; sawn timber
- пиломатериалы
product.panels:
- panels; wood panels; wood-based panels
- плиты; древесные плиты; листовые древесные материалы
product.paper:
- paper; paper and paperboard
- бумага; бумага и картон
product.roundwood:
- roundwood; industrial roundwood
- деловая древесина; круглый лес; деловой круглый лес; круглые лесоматериалы
product.pulp:
- pulp; wood pulp
- целлюлоза; древесная целлюлоза; целлюлоза и древесная масса
unit.m3:
- m3; cubic metres; cubic meters
- м3; куб. м; кбм
unit.t:
- t; tonne; tonnes; metric tons
- т; тонн; тонна; тонны
multiple.thousand:
- thousand; thousands; 1000
- тыс; тысяч; тысячах
multiple.million:
- million; millions
- млн; миллионов; миллионах
