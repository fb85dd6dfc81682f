# Each key has an English text, then a Russian one. The Russian is model-made.
not_estimated:
- 'Deforestation is not estimated: no transfer goes to cropland, grassland, wetlands, settlements or other land.'
- 'Обезлесение не оценено: в таблице переводов земель нет переводов в пашню, луговые и водно-болотные угодья, поселения
  или прочие земли.'
only_supplied:
- '`submission.transitions` has forest converted to another use in {years}, and the transfers do not. It moves no
  carbon, so those emissions are not estimated. Give the conversion in the `transfers` table.'
- В `submission.transitions` указан перевод лесов в другие категории земель ({years}), которого нет в таблице переводов
  земель. Углерод при этом не переносится, и выбросы не оценены. Укажите перевод в таблице переводов земель.
assumed:
- The areas felled and the harvest are taken to exclude cleared land, and nothing is subtracted from them. The new
  use's growth is not estimated. All cleared soil is taken to be mineral. The soil's shares under grassland, settlements
  and other land, and the two factors of leaching, are the IPCC's defaults from memory.
- Принято, что площади рубок и объёмы заготовки не включают обезлесение; из них ничего не вычитается. Прирост при
  новом землепользовании не оценён. Все почвы приняты минеральными. Доли углерода почвы для луговых угодий, поселений
  и прочих земель и два коэффициента вымывания — значения МГЭИК по умолчанию, приведённые по памяти.
short_history:
- Conversions before {first} are not known, and none is assumed. Soil loses carbon for {count} years, so its loss
  and the area in transition are understated in {years}. State the earlier conversions as transfers.
- Переводы до {first} г. неизвестны и не предполагаются. Почва теряет углерод {count} лет, поэтому её потери и площадь
  в переходном состоянии занижены ({years}). Укажите прежние переводы в таблице переводов земель.
valued_by_mean:
- 'These clearings fall between no two registers of their land, and take the mean of the nearest one: {places}.'
- 'Эти переводы не попадают между двумя учётами своей территории и оценены по средним значениям ближайшего учёта:
  {places}.'
years_unknown:
- Deforestation is not estimated in {years}, which lie beyond the registers and the transfers, so their totals lack
  even the soil of earlier clearings. Give a transfer there, or one of 0 ha.
- 'Обезлесение не оценено за {years}: эти годы лежат за пределами учётов и таблицы переводов, и в их итогах нет даже
  потерь почвы от прежних переводов. Укажите перевод за эти годы, хотя бы нулевой.'
wetland_soil:
- The soil of forest converted to wetlands is not estimated, as the IPCC gives no default.
- 'Почва лесов, переведённых в водно-болотные угодья, не оценена: у МГЭИК нет значения по умолчанию.'
method:
- Cleared forest leaves forest land with its carbon, which is emitted under the new use (IPCC 2006, volume 4, equations
  2.16, 2.23, 2.25 and 11.8). Live biomass, dead wood and litter are lost in the year of clearing. Mineral soil falls
  evenly to a share of the forest's, and the nitrogen that this sets free gives N₂O. Clearing unmanaged forest counts
  too.
- При обезлесении земли выбывают из лесных вместе с углеродом, а выброс относится к новой категории (МГЭИК, 2006,
  том 4, уравнения 2.16, 2.23, 2.25 и 11.8). Фитомасса, мёртвая древесина и подстилка теряются в год перевода. Углерод
  минеральной почвы равномерно снижается до доли от лесного запаса, а высвобождаемый азот даёт N₂O. Учитывается и
  сведение неуправляемых лесов.
gases_table:
- 'Deforestation: areas and gases'
- 'Обезлесение: площади и газы'
carbon_table:
- 'Deforestation: carbon by pool'
- 'Обезлесение: углерод по пулам'
still_in_extension:
- Forest that is cleared after the register of {year} is emitted, but the extended series still has its stands and
  their growth. So the later sink is too large. Add a later register.
- Выбросы от обезлесения после учёта {year} г. оценены, но в продлённом ряду эти насаждения и их прирост остаются,
  поэтому поглощение в последующие годы завышено. Добавьте более поздний учёт.
