# Each key has an English text, then a Russian one. The Russian is model-made.
not_estimated:
- 'Harvested wood products are not estimated: no table of their production and trade was given.'
- 'Заготовленные лесоматериалы не оценены: не задана таблица их производства, импорта и экспорта.'
assumed:
- Wood products count only what is made of the party's own harvest, wherever it is used. Their first stock is the
  one that the mean inflow of their first five years would keep steady. Empty trade is zero.
- Учтены только лесоматериалы из древесины собственной заготовки, где бы они ни использовались. Начальный запас принят
  равновесным при среднем поступлении первых пяти лет. Пустые значения импорта и экспорта приняты нулевыми.
late_start:
- The series of wood products starts in {year}, after 1961. What was made earlier still decays, so the start can decide
  the sign. Give the earlier years, or a predecessor's with a `share`.
- Ряд лесоматериалов начинается в {year} г., позже 1961 г. Ранее произведённая продукция ещё разлагается, поэтому
  начало ряда может определить знак результата. Укажите более ранние годы или данные страны-предшественника с долей
  `share`.
lacks_products:
- The wood products lack {products:small}, which are in no total.
- В таблице лесоматериалов нет продукции ({products:small}); в итоги она не входит.
years_unknown:
- Wood products are not estimated in {years}, for which their table lacks a product.
- 'Лесоматериалы не оценены за {years}: в таблице нет данных по всем видам продукции.'
share:
- 'Wood products in {years} are a share of {share:n} of those of {country}: {products:small}.'
- 'Лесоматериалы за {years} приняты как доля {share:n} от данных «{country}»: {products:small}.'
method:
- Harvested wood products follow the production approach, for the whole party. Sawnwood, panels and paper enter their
  pools as far as they are made of domestic roundwood and pulp, and decay with a half-life.
- Заготовленные лесоматериалы оценены по производственному подходу для страны в целом. Пиломатериалы, плиты и бумага
  поступают в пулы в той доле, в какой они изготовлены из отечественного круглого леса и древесной массы, и убывают
  с заданным периодом полураспада.
table:
- Harvested wood products
- Заготовленные лесоматериалы
half_life:
- The half-life is one of the run's constants.
- Период полураспада — одна из констант расчёта.
as_given:
- The figure is that of the table of wood products, times its share, in thousands.
- Значение взято из таблицы лесоматериалов, умножено на долю и выражено в тысячах.
