# The pieces that the shipped tables' sources are made of, the longer ones first. The Russian is model-made.
this_project_s_fit:
- This project's fit of the form of Usoltsev et al. 2021 to the plots of Schepaschenko et al. 2017
- Уравнения по форме Усольцева и др. 2021, подобранные для этой программы по пробам Щепащенко и др. 2017
in_schepaschenko_et_al:
- in Schepaschenko et al.
- по Щепащенко и др.
schepaschenko_et_al:
- Schepaschenko et al.
- Щепащенко и др.
shvidenko_et_al:
- Shvidenko et al.
- Швиденко и др.
zamolodchikov_et_al:
- Zamolodchikov et al.
- Замолодчиков и др.
zamolodchikov:
- Zamolodchikov
- Замолодчиков
ipcc_fifth_assessment_report:
- IPCC Fifth Assessment Report
- Пятый оценочный доклад МГЭИК
gl_vol:
- 2006 GL Vol.4
- 2006, том 4,
refinement_vol:
- 2019 Refinement Vol.4
- 2019, том 4,
ipcc:
- IPCC
- МГЭИК
fra:
- FRA 2015
- ОЛР-2015
tables:
- Tables
- таблицы
table:
- Table
- таблица
volume:
- volume
- том
equations_and:
- equations 2.23 and 2.25
- уравнения 2.23 и 2.25
pp:
- pp.
- 'с. '
p:
- p.
- 'с. '
european_russia:
- European Russia
- европейская часть
european_forest_steppe:
- European forest steppe
- европейская лесостепь
european_middle_taiga:
- European middle taiga
- европейская средняя тайга
european_southern_taiga:
- European southern taiga
- европейская южная тайга
siberian_forest_steppe:
- Siberian forest steppe
- сибирская лесостепь
siberian_middle_taiga:
- Siberian middle taiga
- сибирская средняя тайга
siberian_southern_taiga:
- Siberian southern taiga
- сибирская южная тайга
siberia:
- Siberia
- Сибирь
middle_taiga:
- middle taiga
- средняя тайга
southern_taiga:
- southern taiga
- южная тайга
cedar_pinus_sibirica:
- Cedar—Pinus sibirica
- Кедр
black_alder:
- Black alder
- Ольха чёрная
grey_alder:
- Grey alder
- Ольха серая
ash:
- Ash
- Ясень
aspen:
- Aspen
- Осина
beech:
- Beech
- Бук
birch:
- Birch
- Берёза
fir:
- Fir
- Пихта
hornbeam:
- Hornbeam
- Граб
larch:
- Larch
- Лиственница
linden:
- Linden
- Липа
oak:
- Oak
- Дуб
pine:
- Pine
- Сосна
poplar:
- Poplar
- Тополь
spruce:
- Spruce
- Ель
