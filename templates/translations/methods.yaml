# Each key has an English text, then a Russian one. The Russian is model-made.
carbon:
- Each stratum's growing stock V (m³) is turned into dry mass with a biomass conversion and expansion factor, BCEF
  (t/m³), and into carbon with the carbon fraction CF. Above-ground is stem, branches and foliage; below-ground
  is roots.
- Запас древесины каждой страты V (м³) переводится в сухую массу конверсионным коэффициентом BCEF (т/м³), а в углерод
  — долей углерода CF. Надземная часть — стволы, ветви, хвоя и листва; подземная — корни.
equation_carbon:
- C = Σ V × BCEF × CF
- C = Σ V × BCEF × CF
schepaschenko2018:
- The factor of each fraction comes from the equations of Schepaschenko et al. (2018), by species and region, from
  age A, site height SI and relative stocking RS. This is IPCC Tier 2.
- Коэффициент каждой фракции найден по уравнениям Щепащенко и др. (2018) для породы и региона, по возрасту A, высоте
  по бонитету SI и полноте RS. Это уровень 2 МГЭИК.
equation_schepaschenko2018:
- BCEF = 1 / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ ln RS + a₄ A + a₅ RS)))
- BCEF = 1 / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ ln RS + a₄ A + a₅ RS)))
schepaschenko2018_table:
- Factors by species, zone and age group are those of Schepaschenko et al. (2018), Table A3. The printed total governs,
  and the temperate belt takes the southern taiga's row. This is IPCC Tier 2.
- Коэффициенты по породам, зонам и группам возраста взяты из таблицы A3 Щепащенко и др. (2018). Определяющим служит
  напечатанный итог; для умеренного пояса взята строка южной тайги. Это уровень 2 МГЭИК.
zamolodchikov2003:
- Factors by species, zone and age group are those of Zamolodchikov et al. (2003). The printed total governs, and
  the temperate belt takes the southern taiga's row. This is IPCC Tier 2.
- Коэффициенты по породам, зонам и группам возраста взяты у Замолодчикова и др. (2003). Определяющим служит напечатанный
  итог; для умеренного пояса взята строка южной тайги. Это уровень 2 МГЭИК.
fra2015:
- Each species has one above-ground factor and one root-to-shoot ratio, those of Russia's 2015 report to FAO as
  quoted by Schepaschenko et al. (2018).
- Для каждой породы взяты один коэффициент надземной фитомассы и одна доля корней из доклада России для ОЛР-2015
  (по Щепащенко и др., 2018).
ipcc2006:
- 'The factors are the Tier 1 defaults of IPCC (2006), Tables 4.5 and 4.4: BCEF by forest type and m³/ha, and the
  root-to-shoot ratio R by above-ground t/ha. A value on a class limit is in the lower class.'
- 'Взяты коэффициенты уровня 1 МГЭИК (2006), таблицы 4.5 и 4.4: BCEF по типу леса и запасу на гектаре, доля корней
  R — по надземной фитомассе на гектаре. Значение на границе отнесено к нижнему классу.'
equation_ipcc2006:
- BCEF of roots = BCEF × R
- BCEF корней = BCEF × R
ipcc2003:
- 'The factors are the Tier 1 defaults of IPCC (2003): wood density D × expansion factor BEF, with that edition''s
  root-to-shoot ratios R where they are printed, and those of 2006 elsewhere.'
- 'Взяты коэффициенты уровня 1 МГЭИК (2003): плотность древесины D × коэффициент BEF, с долями корней R этого издания,
  где они приведены, и издания 2006 г. в остальных случаях.'
equation_ipcc2003:
- BCEF = D × BEF;  BCEF of roots = BCEF × R
- BCEF = D × BEF;  BCEF корней = BCEF × R
usoltsev:
- 'Each fraction follows the form of Usoltsev et al. (2021), from age A and stock v in m³/ha. That paper prints
  no coefficients: these are this project''s fit to the plots of Russia, Belarus, Ukraine and Kazakhstan in Schepaschenko
  et al. (2017).'
- 'Каждая фракция описана уравнением по форме Усольцева и др. (2021), по возрасту A и запасу v в м³/га. Коэффициенты
  в статье не приведены: они подобраны в этом проекте по пробным площадям России, Беларуси, Украины и Казахстана
  (Щепащенко и др., 2017).'
equation_usoltsev:
- ln BCEF = b₀ + b₁ ln A + b₂ (ln A)² + b₃ ln v
- ln BCEF = b₀ + b₁ ln A + b₂ (ln A)² + b₃ ln v
own:
- '{pool:term}: the factors are the compiler''s own set, {name}. Its sources are: {sources}.'
- '{pool:term}: применён собственный набор коэффициентов составителя, {name}. Источники: {sources}.'
shvidenko2023:
- Snags, logs, stumps and dead branches each follow an equation of Shvidenko et al. (2023). Their volume is turned
  into mass with a density ρ by species and belt. Dead roots are not included.
- Сухостой, валёж, пни и сухие ветви найдены по уравнениям Швиденко и др. (2023). Объём переведён в массу по плотности
  ρ для породы и пояса. Мёртвые корни не учтены.
equation_shvidenko2023:
- C = Σ V × ρ × CF / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ A)))
- C = Σ V × ρ × CF / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ A)))
zamolodchikov2009:
- Carbon in dead wood is growing stock × a national ratio by species and age group (Zamolodchikov 2009). The ratios
  come from a model, and include dead roots and debris inherited from the stand before.
- Углерод мёртвой древесины равен запасу × общероссийский коэффициент для породы и группы возраста (Замолодчиков,
  2009). Коэффициенты получены по модели и включают мёртвые корни и остатки предыдущего насаждения.
zamolodchikov2009_cohort:
- Dead wood follows the cohort model of Zamolodchikov (2009), run for each region. Each year's mortality M decays
  at a rate k set by humidity H and diameter D, until what is left passes to the soil. Stands also inherit the debris
  of the fire or felling before them. Dead roots are included.
- Мёртвая древесина рассчитана по когортной модели Замолодчикова (2009) для каждого региона. Отпад каждого года
  M разлагается со скоростью k, зависящей от увлажнения H и диаметра D, пока остаток не перейдёт в почву. Насаждения
  наследуют остатки предшествующего пожара или рубки. Мёртвые корни учтены.
equation_zamolodchikov2009_cohort:
- 'C = Σ M × exp(−k t) + inherited debris × exp(−k (regrowth time + age))

  conifers: k = 0.027 H/(H³ + 1) + 0.038 D^−0.28

  broadleaves: k = 0.031 H/(H³ + 1) + 0.080 D^−0.30

  net flow = mortality + debris on regrown land − decay − transfer to soil − debris on land felled or killed'
- 'C = Σ M × exp(−k t) + унаследованные остатки × exp(−k (срок зарастания + возраст))

  хвойные: k = 0,027 H/(H³ + 1) + 0,038 D^−0,28

  лиственные: k = 0,031 H/(H³ + 1) + 0,080 D^−0,30

  баланс = отпад + остатки на заросших землях − разложение − переход в почву − остатки на вырубленных и погибших участках'
ipcc2019:
- Dead wood has the default stock per hectare of IPCC (2019), Table 2.2. Under Tier 1 it changes on converted land only.
- Для мёртвой древесины принят запас на гектар по умолчанию (МГЭИК, 2019, таблица 2.2). На уровне 1 он меняется только на переведённых землях.
survey:
- 'Where dead wood was surveyed, its volume by decay class is turned into carbon with densities ρ by decay class:
  those of Sandström et al. (2007), unless the compiler gave others.'
- 'Где мёртвая древесина обследована, её объём по классам разложения переведён в углерод по плотностям ρ: из работы
  Sandström et al. (2007), если составитель не задал свои.'
equation_survey:
- C = Σ surveyed volume × ρ × CF
- C = Σ объём по обследованию × ρ × CF
litter:
- Litter has the default stock per hectare of IPCC (2019), Table 2.2. Under Tier 1 it does not change.
- Для подстилки принят запас на гектар по умолчанию (МГЭИК, 2019, таблица 2.2). На уровне 1 он меняется только на переведённых землях.
soil:
- Soil to 30 cm has the default stock of IPCC (2019), Table 2.3, assuming spodic soil in the boreal belts and high-activity
  clay in the temperate one. Under Tier 1 it changes on converted land only.
- 'Для слоя почвы 0–30 см принят запас по умолчанию (МГЭИК, 2019, таблица 2.3): подзолистые почвы в бореальных поясах
  и почвы с высокоактивной глиной в умеренном. На уровне 1 он меняется только на переведённых землях.'
reported_budget:
- Every budget that the inputs allow is calculated. The one reported as net CO₂, and in the CRT, is {budget:term}.
  CO₂ is −44/12 × the change of carbon.
- Рассчитаны все бюджеты, для которых хватает данных. Нетто-выброс CO₂ и таблицы CRT даны по методу «{budget:term}».
  CO₂ равен −44/12 × изменение углерода.
stock_change:
- Stock change compares registers of the same land under the same assumptions (IPCC 2006, equation 2.8), less the
  carbon T that moved with land. What is left is split into an effect of stocked area S and an effect of carbon
  per hectare c. Litter and soil outlast a stand, and have the second effect only.
- Метод разности запасов сравнивает учёты одной территории при одних допущениях (МГЭИК, 2006, уравнение 2.8), за
  вычетом углерода T, перенесённого с землями. Остаток разложен на влияние покрытой лесом площади S и запаса на
  гектаре c. Подстилка и почва сохраняются после гибели насаждения, и для них учтено только второе.
equation_stock_change:
- ΔC = (C₂ − C₁ − T) / (t₂ − t₁);   where no land moved, C₂ − C₁ = (S₂ − S₁) c₁ + S₂ (c₂ − c₁)
- ΔC = (C₂ − C₁ − T) / (t₂ − t₁);   без переводов земель C₂ − C₁ = (S₂ − S₁) c₁ + S₂ (c₂ − c₁)
flows:
- The balance of flows needs one register. Each age group gains the mean slope of its region's curve of carbon per
  hectare c against age A; the oldest gains nothing. It follows Russia's official method as far as secondary sources
  describe it, and claims no conformity with the regulation.
- Для баланса потоков достаточно одного учёта. Поглощение группы возраста равно среднему наклону региональной кривой
  запаса углерода на гектаре c по возрасту A; у старшей группы оно равно нулю. Метод следует официальному российскому,
  насколько тот описан во вторичных источниках, и на соответствие методическим указаниям не претендует.
equation_flows:
- 'gain = Σ Sᵢ × ½ [(cᵢ − cᵢ₋₁)/(Aᵢ − Aᵢ₋₁) + (cᵢ₊₁ − cᵢ)/(Aᵢ₊₁ − Aᵢ)]

  felling = −area felled in a year × c of mature and overmature stands

  fire = −area killed in a year × c of all stands

  area in a year = standing area ÷ regrowth time, unless it is given'
- 'поглощение = Σ Sᵢ × ½ [(cᵢ − cᵢ₋₁)/(Aᵢ − Aᵢ₋₁) + (cᵢ₊₁ − cᵢ)/(Aᵢ₊₁ − Aᵢ)]

  рубки = −годичная площадь рубок × c спелых и перестойных насаждений

  пожары = −годичная площадь гибели × c всех насаждений

  годичная площадь = наличная площадь ÷ срок зарастания, если она не задана'
gain_loss:
- Gain-loss is the IPCC's default method (IPCC 2006, equations 2.9–2.14), with the root-to-shoot ratio R and the
  bark fraction BF.
- Метод поступлений и потерь — метод МГЭИК по умолчанию (МГЭИК, 2006, уравнения 2.9–2.14), с долей корней R и долей
  коры BF.
equation_gain_loss:
- 'gain = (increment × BCEF, or area × default growth) × (1 + R) × CF

  removals = −volume × BCEF for removals × (1 + R + BF) × CF; fuelwood has no BF

  disturbance = −area killed × above-ground t/ha × (1 + R) × CF × share lost'
- 'поступление = (прирост × BCEF или площадь × прирост по умолчанию) × (1 + R) × CF

  заготовка = −объём × BCEF заготовки × (1 + R + BF) × CF; для дров без BF

  нарушения = −площадь гибели × надземная масса на гектаре × (1 + R) × CF × доля потерь'
fires:
- Fires emit CH₄, N₂O, CO and NOx by the defaults of IPCC (2006), Tables 2.4 and 2.5. Stock change holds all their
  CO₂. The other budgets hold the stands killed, and the area burnt beyond those emits CO₂ as surface fire.
- Выбросы CH₄, N₂O, CO и NOx от пожаров найдены по коэффициентам МГЭИК (2006), таблицы 2.4 и 2.5. Разность запасов
  учитывает весь CO₂ от пожаров. Другие методы учитывают погибшие насаждения, а CO₂ с остальной пройденной огнём
  площади рассчитан как для низовых пожаров.
equation_fires:
- gas = area burnt in the year × fuel consumed × emission factor
- выброс = площадь пожаров за год × масса сгоревшего материала × коэффициент выброса
reference_zamolodchikov2009:
- Zamolodchikov (2009). The carbon pool of coarse woody debris in Russia's forests, allowing for fires and fellings
  (in Russian).
- Замолодчиков Д. Г. (2009). Оценка пула углерода крупных древесных остатков в лесах России с учётом влияния пожаров
  и рубок.
reference_schepaschenko2018:
- Schepaschenko et al. (2018). Improved Estimates of Biomass Expansion Factors for Russian Forests. Forests 9(6),
  312. doi:10.3390/f9060312
- Schepaschenko et al. (2018). Improved Estimates of Biomass Expansion Factors for Russian Forests. Forests 9(6),
  312. doi:10.3390/f9060312
reference_zamolodchikov2003:
- Zamolodchikov, Utkin and Chestnykh (2003), as reprinted in Table A3 of Schepaschenko et al. (2018).
- Zamolodchikov, Utkin and Chestnykh (2003), as reprinted in Table A3 of Schepaschenko et al. (2018).
reference_shvidenko2023:
- Shvidenko et al. (2023). A Modelling System for Dead Wood Assessment in the Forests of Northern Eurasia. Forests
  14(1), 45. doi:10.3390/f14010045
- Shvidenko et al. (2023). A Modelling System for Dead Wood Assessment in the Forests of Northern Eurasia. Forests
  14(1), 45. doi:10.3390/f14010045
reference_sandstrom2007:
- Sandström, Petersson, Kruys and Ståhl (2007). Biomass conversion factors (density and carbon concentration) by
  decay classes for dead wood of Pinus sylvestris, Picea abies and Betula spp. in boreal forests of Sweden. Forest
  Ecology and Management 243, 19–27. doi:10.1016/j.foreco.2007.01.081
- Sandström, Petersson, Kruys and Ståhl (2007). Biomass conversion factors (density and carbon concentration) by
  decay classes for dead wood of Pinus sylvestris, Picea abies and Betula spp. in boreal forests of Sweden. Forest
  Ecology and Management 243, 19–27. doi:10.1016/j.foreco.2007.01.081
reference_usoltsev2021:
- Usoltsev, Zukow and Tsepordey (2021). Carbon deposition by Russian forests on the example of taiga and forest-steppe
  zones. Ecological Questions 32(3). doi:10.12775/EQ.2021.023
- Usoltsev, Zukow and Tsepordey (2021). Carbon deposition by Russian forests on the example of taiga and forest-steppe
  zones. Ecological Questions 32(3). doi:10.12775/EQ.2021.023
reference_plots2017:
- Schepaschenko et al. (2017). Database of destructively sampled biomass plots. PANGAEA 871492 (CC BY).
- Schepaschenko et al. (2017). Database of destructively sampled biomass plots. PANGAEA 871492 (CC BY).
reference_ipcc2003:
- IPCC (2003). Good Practice Guidance for Land Use, Land-Use Change and Forestry, as quoted by Schepaschenko et
  al. (2018).
- IPCC (2003). Good Practice Guidance for Land Use, Land-Use Change and Forestry, as quoted by Schepaschenko et
  al. (2018).
reference_ipcc2006:
- IPCC (2006). Guidelines for National Greenhouse Gas Inventories, volumes 1 and 4.
- IPCC (2006). Guidelines for National Greenhouse Gas Inventories, volumes 1 and 4.
reference_ipcc2019:
- IPCC (2019). Refinement to the 2006 Guidelines, volume 4.
- IPCC (2019). Refinement to the 2006 Guidelines, volume 4.
build_up:
- Converted land (4.A.2) builds up its litter, its soil and any dead wood given per hectare from the previous use's
  stock to the forest's (IPCC 2006, equations 2.23 and 2.25). The previous use has no litter or dead wood.
- На переведённых землях (4.A.2) подстилка, почва и мёртвая древесина, заданная на гектар, накапливаются от запаса
  при прежнем землепользовании до лесного (МГЭИК, 2006, уравнения 2.23 и 2.25). При прежнем землепользовании подстилки
  и мёртвой древесины нет.
equation_build_up:
- build-up = closing area of 4.A.2 × (forest t C/ha − previous t C/ha) ÷ years of conversion
- накопление = площадь 4.A.2 на конец года × (т С/га в лесу − т С/га прежде) ÷ срок перехода
