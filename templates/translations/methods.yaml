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
own:
- '{pool:term}: the factors are the compiler''s own set, {name}. Its sources are: {sources}.'
- '{pool:term}: применён собственный набор коэффициентов составителя, {name}. Источники: {sources}.'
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
  вычетом углерода T, перенесённого с землями. Остаток разложен на влияние покрытой лесом площади (S) и запаса на
  гектаре (c). Подстилка и почва сохраняются после гибели насаждения, и для них учтено только второе.
equation_stock_change:
- ΔC = (C₂ − C₁ − T) / (t₂ − t₁);   where no land moved, C₂ − C₁ = (S₂ − S₁) c₁ + S₂ (c₂ − c₁)
- ΔC = (C₂ − C₁ − T) / (t₂ − t₁);   без переводов земель C₂ − C₁ = (S₂ − S₁) c₁ + S₂ (c₂ − c₁)
flows:
- The balance of flows needs one register. Each age group's area (S) gains the mean slope of its region's curve of
  carbon per hectare (c) against age (A); the oldest gains nothing. Managed and unmanaged land have curves of their
  own. It follows Russia's official method as far as secondary sources describe it, and claims no conformity with
  the regulation.
- Для баланса потоков достаточно одного учёта. Поглощение на гектаре площади (S) группы возраста равно среднему наклону
  региональной кривой запаса углерода на гектаре (c) по возрасту (A); у старшей группы оно равно нулю. Для управляемых
  и неуправляемых лесов кривые построены отдельно. Метод следует официальному российскому, насколько тот описан во
  вторичных источниках, и на соответствие методическим указаниям не претендует.
equation_flows:
- 'gain = Σ Sᵢ × ½ [(cᵢ − cᵢ₋₁)/(Aᵢ − Aᵢ₋₁) + (cᵢ₊₁ − cᵢ)/(Aᵢ₊₁ − Aᵢ)]

  felling = −area felled in a year × c of mature and overmature stands

  fire = −area killed in a year × c of all stands

  area in a year = standing area ÷ regrowth time, unless it is given'
- 'поглощение = Σ Sᵢ × ½ [(cᵢ − cᵢ₋₁)/(Aᵢ − Aᵢ₋₁) + (cᵢ₊₁ − cᵢ)/(Aᵢ₊₁ − Aᵢ)]

  рубки = −годичная площадь рубок × c (спелые и перестойные)

  пожары = −годичная площадь гибели × c (все насаждения)

  годичная площадь = наличная площадь ÷ период лесовосстановления, если она не задана'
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
- Fires emit CH₄, N₂O, CO and NOx by the emission factors of IPCC (2006), Table 2.5. {fuel} Stock change holds all
  their CO₂. The other budgets hold the stands killed, and the area burnt beyond those emits CO₂ as surface fire.
- Выбросы CH₄, N₂O, CO и NOx от пожаров найдены по коэффициентам МГЭИК (2006), таблица 2.5. {fuel} Разность запасов
  учитывает весь CO₂ от пожаров. Другие методы учитывают погибшие насаждения, а CO₂ с остальной пройденной огнём площади
  рассчитан как для низовых пожаров.
equation_fires:
- gas = area burnt in the year × fuel consumed × emission factor
- выброс = площадь пожаров за год × масса сгоревшего материала × коэффициент выброса
build_up:
- Converted land (4.A.2) builds up its litter, its soil and any dead wood given per hectare from the previous use's
  stock to the forest's (IPCC 2006, equations 2.23 and 2.25). The previous use has no litter or dead wood.
- На переведённых землях (4.A.2) подстилка, почва и мёртвая древесина, заданная на гектар, накапливаются от запаса
  при прежнем землепользовании до лесного (МГЭИК, 2006, уравнения 2.23 и 2.25). При прежнем землепользовании подстилки
  и мёртвой древесины нет.
equation_build_up:
- build-up = closing area of 4.A.2 × (forest t C/ha − previous t C/ha) ÷ years of conversion
- накопление = площадь 4.A.2 на конец года × (т С/га в лесу − т С/га прежде) ÷ срок перехода
words:
- '{words}'
- '{words}'
drained:
- Drained organic soils lose carbon, and emit N₂O and CH₄, at fixed rates per hectare.
- Осушенные органогенные почвы теряют углерод и выделяют N₂O и CH₄ с постоянной скоростью на гектар.
equation_drained:
- emission = drained area × factor; for CH₄, ditches have a factor of their own; N₂O = N₂O-N × 44/28
- выброс = осушенная площадь × коэффициент; для CH₄ у каналов свой коэффициент; N₂O = N₂O-N × 44/28
default_fuel:
- The fuel consumed is that of its Table 2.4.
- Масса сгоревшего материала взята из таблицы 2.4.
equation_deforestation:
- loss = stock on the cleared land; yearly loss of soil = its stock × (1 − the new use's share) ÷ 20, for 20 years;
  N₂O = loss of soil ÷ C:N × (direct factor + leached share × its factor) × 44/28
- потери = запас на обезлесенной площади; годовые потери почвы = её запас × (1 − доля при новом использовании) ÷ 20,
  в течение 20 лет; N₂O = потери почвы ÷ C:N × (прямой коэффициент + доля вымывания × её коэффициент) × 44/28
equation_wood_products:
- inflow = production × carbon factor × domestic share of the feedstock; k = ln 2 ÷ half-life; next stock = exp(−k)
  × stock + (1 − exp(−k)) ÷ k × inflow
- поступление = производство × содержание углерода × доля отечественного сырья; k = ln 2 ÷ период полураспада; следующий
  запас = exp(−k) × запас + (1 − exp(−k)) ÷ k × поступление
