# Each key has an English text, then a Russian one. The Russian is model-made.
title:
- Comparison of factor sets
- Сравнение наборов коэффициентов
about:
- Every set is applied to the same register with the same settings. A set is named by its factors for live biomass
  + those for dead wood. Differences are from “{baseline}”.
- Все наборы применены к одному реестру при одних настройках. В названии набора указаны коэффициенты для фитомассы
  + для мёртвой древесины. Разности даны относительно набора «{baseline}».
totals:
- Totals under every set
- Итоги по всем наборам
baseline:
- Baseline
- Базовый набор
this_set:
- This set
- Данный набор
above_factor:
- Above-ground factor
- Коэффициент надземной части
root_ratio:
- Root ratio
- Доля корней
carbon_fraction:
- Carbon fraction
- Доля углерода
dead_wood:
- Dead wood
- Мёртвая древесина
figure_carbon:
- Carbon in live biomass and dead wood, t C
- Углерод фитомассы и мёртвой древесины, т C
figure_net_co2:
- Net CO₂, t/yr
- Нетто-выброс CO₂, т/год
attribution_note:
- The baseline's parts are replaced one after another, in the order shown, so the steps add up to the difference
  exactly. Another order would share it a little differently.
- Составляющие базового набора заменяются по очереди в указанном порядке, поэтому шаги в сумме точно дают разность.
  При другом порядке она распределилась бы несколько иначе.
where:
- Where the sets differ
- Где наборы различаются
matrix_about:
- The tables give carbon in live biomass and dead wood under the first set, and each other set's difference from it.
  The workbook has the tonnes.
- В таблицах дан углерод фитомассы и мёртвой древесины по первому набору и отклонение от него для каждого другого
  набора. Значения в тоннах даны в книге Excel.
matrix_region:
- By region, {year}
- По субъектам РФ, {year} г.
matrix_species:
- By species, {year}
- По породам, {year} г.
matrix_age_group:
- By age group, {year}
- По группам возраста, {year} г.
implied:
- Implied factors
- Средневзвешенные коэффициенты
implied_note:
- 'Weighted by this register''s growing stock, in the classes of Schepaschenko et al. (2018). A marked value is
  more than two of that paper''s SDs from its mean for Russia. NA: the set gives no stem mass.'
- 'Взвешено по запасу данного реестра, в классах Щепащенко и др. (2018). Выделены значения, отстоящие от среднего
  по России из этой работы более чем на два стандартных отклонения. NA: набор не даёт массы стволов.'
class:
- Class
- Класс
ipcc:
- IPCC
- МГЭИК
fao:
- FRA 2015
- ОЛР-2015
paper:
- 2018 paper
- Статья 2018 г.
paper_sd:
- Its SD
- Её ст. откл.
fallbacks_elsewhere:
- The workbook lists each set's fallbacks and limits.
- Замены и ограничения по каждому набору перечислены в книге Excel.
managed_only:
- Net CO₂ covers managed land only.
- Нетто-выброс CO₂ относится только к управляемым лесам.
title_total:
- Totals under each set
- Итоги по каждому набору
sheet_total:
- Totals
- Итоги
title_region:
- Regions under each set
- Субъекты РФ по каждому набору
sheet_region:
- Regions
- Субъекты РФ
title_species:
- Species under each set
- Породы по каждому набору
sheet_species:
- Species
- Породы
title_age_group:
- Age groups under each set
- Группы возраста по каждому набору
sheet_age_group:
- Age groups
- Группы возраста
title_attribution:
- What makes the difference
- Из чего складывается разность
sheet_attribution:
- Attribution
- Разложение
title_definitions:
- How the sets define the pools
- Как наборы определяют пулы
sheet_definitions:
- Definitions
- Определения
title_implied_2:
- 'BEF: above-ground ÷ stem mass (the paper''s Table 2)'
- 'BEF: надземная масса ÷ масса стволов (таблица 2 статьи)'
sheet_implied_2:
- BEF
- BEF
title_implied_3:
- Above-ground BCEF in t/m³, by m³/ha (the paper's Table 3)
- BCEF надземной части, т/м³, по запасу на гектаре (таблица 3 статьи)
sheet_implied_3:
- BCEF
- BCEF
title_implied_4:
- Factors by species (the paper's Table 4)
- Коэффициенты по породам (таблица 4 статьи)
sheet_implied_4:
- By species
- По породам
title_implied_5:
- Root-to-shoot ratio, by above-ground t/ha (the paper's Table 5)
- Доля корней по надземной массе на гектаре (таблица 5 статьи)
sheet_implied_5:
- Root-to-shoot
- Доля корней
defines_own:
- '{name}: the pool is as the compiler''s own set defines it.'
- '{name}: пул определён так, как в собственном наборе составителя.'
answer:
- The answer
- Главное
annex:
- Annex
- Приложение
tier_1:
- Tier 1 (IPCC defaults)
- Уровень 1 (МГЭИК)
national:
- The country's factors
- Национальные коэффициенты
stock:
- Carbon in live biomass and dead wood
- Углерод фитомассы и мёртвой древесины
under_tier_1:
- under Tier 1
- по уровню 1
under_national:
- with the country's factors
- по национальным коэффициентам
under_set:
- with “{name}”
- по набору «{name}»
tier_1_is:
- 'Tier 1 takes the IPCC''s global defaults: {biomass} for live biomass, and {dead_wood} for dead wood.'
- 'Уровень 1 — глобальные коэффициенты по умолчанию: {biomass} для фитомассы и {dead_wood} для мёртвой древесины.'
national_is:
- The country's factors are “{biomass}” for live biomass, and “{dead_wood}” for dead wood.
- 'Национальные коэффициенты: «{biomass}» для фитомассы и «{dead_wood}» для мёртвой древесины.'
shared_errors:
- Both intervals hold the same errors of the register, so their overlap does not mean that the choice of factors makes
  no difference.
- В оба интервала входят одни и те же ошибки реестра, поэтому их перекрытие не означает, что выбор коэффициентов безразличен.
stock_more:
- '{under:capital}, live biomass and dead wood held {value} {unit} in {year}, against {base} {under_base}. That is
  {difference} {unit} more{percent}.'
- '{under:capital} запас углерода в фитомассе и мёртвой древесине в {year} г. равен {value} {unit} против {base} {under_base},
  то есть больше на {difference} {unit}{percent}.'
stock_less:
- '{under:capital}, live biomass and dead wood held {value} {unit} in {year}, against {base} {under_base}. That is
  {difference} {unit} less{percent}.'
- '{under:capital} запас углерода в фитомассе и мёртвой древесине в {year} г. равен {value} {unit} против {base} {under_base},
  то есть меньше на {difference} {unit}{percent}.'
stock_same:
- '{under:capital}, live biomass and dead wood held {value} {unit} in {year}, the same as {under_base}.'
- '{under:capital} запас углерода в фитомассе и мёртвой древесине в {year} г. равен {value} {unit}, как и {under_base}.'
net:
- 'The net CO₂ of {year} is {value} {under}, against {base} {under_base}: {change}.'
- '{under:capital} баланс CO₂ за {year} г. — {value}; {under_base} выходит {base}. {change:capital}.'
no_net:
- 'Net CO₂ could not be estimated: it needs a second register, or the areas felled and burnt. The gain by growth alone
  is {value} {unit} {under}, against {base} {under_base}{percent}.'
- 'Нетто-поглощение CO₂ оценить нельзя: нужен второй учёт или площади вырубок и гарей. Одно только поглощение за счёт
  прироста {under} равно {value} {unit} против {base} {under_base}{percent}.'
beyond:
- The difference is beyond the 95% intervals, which do not overlap ({one}, against {other}).
- 'Различие выходит за пределы 95% интервалов: они не перекрываются ({one} и {other}).'
within:
- The difference is within the 95% intervals ({one}, against {other}).
- Различие не выходит за пределы 95% интервалов ({one} и {other}).
overlapping:
- The 95% intervals overlap ({one}, against {other}), though one figure lies outside the other's.
- 95% интервалы перекрываются ({one} и {other}), хотя одна из оценок лежит вне интервала другой.
mainly:
- It comes mainly from {causes}.
- 'Основной вклад в различие: {causes}.'
against:
- 'Working the other way: {causes}.'
- 'В обратную сторону действует: {causes}.'
why_above_factor:
- the above-ground mass of a cubic metre
- надземная масса кубометра
why_root_ratio:
- the share of roots
- доля корней
why_carbon_fraction:
- the carbon fraction of dry mass
- доля углерода в сухой массе
why_dead_wood:
- dead wood
- мёртвая древесина
dead_wood_is_static:
- Under Tier 1, dead wood does not change.
- На уровне 1 запас мёртвой древесины считается неизменным.
waterfall_stock:
- Carbon in live biomass and dead wood, {year}
- Углерод фитомассы и мёртвой древесины, {year} г.
waterfall_removal:
- Net removal of CO₂, {year}
- Нетто-поглощение CO₂, {year} г.
waterfall_emission:
- Net emission of CO₂, {year}
- Нетто-выброс CO₂, {year} г.
