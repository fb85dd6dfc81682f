# Заполните register.xlsx или укажите ниже свои файлы. Затем выполните:
#   inventory audit scenario.yaml
#   inventory run scenario.yaml --out report
# Обязателен только раздел extracts. Пути отсчитываются от папки этого файла.
name: Мой кадастр
language: ru

extracts:                       # выписки из реестра
  - path: register.xlsx
    sheets: [Register]
  # - register/*.xlsx           # папка, файл или шаблон имени
  # - path: form.csv            # и то, что в файле не указано
  #   year: 2022
  #   region: Тульская область
  #   area_unit: kha            # ha (га), kha (тыс. га) или mha (млн га)
  #   stock_unit: million_m3    # m3, thousand_m3 (тыс. м³) или million_m3 (млн м³)

disturbances:                   # земли, пожары и рубки; пустые листы не мешают
  - path: register.xlsx
    sheets: [Земли, Пожары, Рубки]
# transfers: [transfers.csv]          # переводы земель
# wood_products: [{path: faostat.csv, country: Russian Federation}]    # лесоматериалы
# control_totals: [regions.xlsx]      # контрольные итоги

methods:
  biomass: schepaschenko2018    # коэффициенты для фитомассы
  dead_wood: shvidenko2023      # коэффициенты для мёртвой древесины
  # budget: stock_change        # метод расчёта: разность запасов; flows — баланс потоков; gain_loss — поступления и потери

uncertainty:
  method: propagation           # метод распространения ошибок; monte_carlo — метод Монте-Карло
  # Ошибки реестра в процентах при вероятности 95%: общая, постоянная для лесничества и ежегодная.
  # Это допущения: впишите свои.
  stock_pct: {shared: 10, enterprise: 15, yearly: 3}
  area_pct: {shared: 2, enterprise: 5, yearly: 0}

# submission: {party: Российская Федерация, year: 2027}
