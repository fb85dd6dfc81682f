# Each key has an English text, then a Russian one. The Russian is model-made.
stock_yearly:
- Update the register's growing stock in the same way each year, and measure its error from year to year
- Актуализировать запас в реестре единым способом каждый год и оценить его погрешность от года к году
stock:
- Check the register's growing stock against a sample-based inventory
- Сверить запас по реестру с выборочной инвентаризацией лесов
area:
- Check the register's areas against remote sensing
- Сверить площади по реестру с данными дистанционного зондирования
disturbance:
- Measure the areas felled, burnt and drained more closely
- Уточнить учёт вырубок, пожаров и осушенных земель
biomass:
- Fit the biomass factors of the leading species to local plots
- Уточнить коэффициенты фитомассы основных пород по местным пробным площадям
dead:
- Measure dead wood on local plots
- Измерить запас мёртвой древесины на местных пробных площадях
survey:
- Enlarge the survey of dead wood
- Расширить обследование мёртвой древесины
factors:
- Replace these factors with ones that were measured in the country
- Заменить эти коэффициенты измеренными в стране
ne_budget:
- Obtain a further register, or the areas felled and burnt, so that the net change can be estimated
- Получить следующий учёт либо площади вырубок и гарей, чтобы оценить нетто-поглощение
ne_no_next_register:
- Add the next register, which gives the area at the end of the year
- Добавить следующий учёт, дающий площадь на конец года
ne_lacking:
- Obtain the registers that are missing
- Получить недостающие данные учёта
ne_wildfires:
- Collect the areas of the year's wildfires
- Собрать данные о площадях лесных пожаров за год
ne_controlled_burning:
- Collect data on controlled burning, or show that it does not occur
- Собрать данные о контролируемых выжиганиях или подтвердить их отсутствие
ne_drained:
- Collect the area of drained organic soils
- Собрать данные о площади осушенных органогенных почв
ne_organic_soil_change:
- Collect the area of drained organic soils
- Собрать данные о площади осушенных органогенных почв
ne_rewetted:
- Collect data on rewetted soils, or show that there are none
- Собрать данные об обводнённых почвах или подтвердить их отсутствие
ne_nmvoc:
- Adopt a factor for NMVOC from fires
- Принять коэффициент выброса НМЛОС при пожарах
ne_converted_soil:
- Find the soil carbon of land before it was converted to forest
- Определить запас углерода почв до перевода земель в лесные
ne_burns_left_out:
- Give the territories' whole areas, so that burnt stands stay in the budget
- Указать общие площади территорий, чтобы погибшие от огня насаждения входили в расчёт
ne_converted_land:
- Mark land converted to forest in the register
- Выделить в реестре земли, переведённые в лесные
ne_dead_wood:
- Estimate the change of dead wood
- Оценить изменение запаса мёртвой древесины
ne_litter:
- Estimate the change of litter
- Оценить изменение запаса подстилки
ne_mineral_soil:
- Estimate the change of soil carbon
- Оценить изменение запаса углерода почв
ne_organic_soil:
- Find the area of organic soils
- Определить площадь органогенных почв
ne_harvested_wood:
- Estimate harvested wood products
- Оценить запас углерода в заготовленных лесоматериалах
ne_deforestation:
- Give the forest cleared for other uses as transfers, so that deforestation is estimated
- Указать в таблице переводов земель леса, переведённые в другие категории, чтобы оценить обезлесение
ne_wood_products:
- Give the production and trade of wood products
- Указать производство, импорт и экспорт лесоматериалов
