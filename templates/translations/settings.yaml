# Each key has an English text, then a Russian one. The Russian is model-made.
'yes':
- 'yes'
- да
'no':
- 'no'
- нет
not_set:
- not set
- не задано
program_version:
- Version of the program
- Версия программы
methods.biomass:
- Factors for live biomass
- Коэффициенты для фитомассы
methods.dead_wood:
- Factors for dead wood
- Коэффициенты для мёртвой древесины
methods.litter:
- Factors for litter
- Коэффициенты для подстилки
methods.soil:
- Factors for soil
- Коэффициенты для почвы
methods.budget:
- Method of the budget
- Метод расчёта
methods.constant_area:
- Area held constant
- Расчёт при постоянной площади
methods.fitted_group:
- Group of the fitted set
- Группа подобранного набора
corrections.stock:
- Multiplier of growing stock
- Поправочный множитель запаса
corrections.dead_wood:
- Multipliers of dead wood
- Поправочные множители мёртвой древесины
series.first_year:
- First year of the series
- Первый год ряда
series.last_year:
- Last year of the series
- Последний год ряда
site:
- Assumed site
- Принятые условия произрастания
site.site_class:
- Assumed site class
- Принятый бонитет
site.stocking:
- Assumed stocking
- Принятая полнота
site.felling_age:
- Felling age
- Возраст рубки
site.age:
- Age
- Возраст
regions:
- Description of a region
- Описание субъекта
managed_share:
- Managed share
- Доля управляемых лесов
converted_land:
- Converted land
- Переведённые земли
survey:
- Survey of dead wood
- Обследование мёртвой древесины
aliases:
- Own spelling
- Своё написание
assumptions:
- Constant
- Константа
tables:
- Own reference table
- Своя справочная таблица
synthetic:
- Synthetic data
- Синтетические данные
uncertainty:
- Uncertainty
- Неопределённость
uncertainty.method:
- Method of the intervals
- Метод оценки неопределённости
uncertainty.stock_pct.shared:
- Error of stock, shared by the country, %
- Ошибка запаса, общая для страны, %
uncertainty.stock_pct.enterprise:
- Error of stock, lasting in an enterprise, %
- Ошибка запаса, постоянная для лесничества, %
uncertainty.stock_pct.yearly:
- Error of stock, new in each year, %
- Ошибка запаса, новая в каждом году, %
uncertainty.area_pct.shared:
- Error of area, shared by the country, %
- Ошибка площади, общая для страны, %
uncertainty.area_pct.enterprise:
- Error of area, lasting in an enterprise, %
- Ошибка площади, постоянная для лесничества, %
uncertainty.area_pct.yearly:
- Error of area, new in each year, %
- Ошибка площади, новая в каждом году, %
submission:
- Submission
- Представление
submission.party:
- Party
- Сторона
submission.year:
- Year of the submission
- Год представления
submission.previous:
- Previous submission
- Предыдущее представление
submission.values:
- Supplied value
- Заданное значение
methods.fire_fuel:
- Fuel of fires
- Горючий материал при пожарах
name:
- Name of the inventory
- Название кадастра
