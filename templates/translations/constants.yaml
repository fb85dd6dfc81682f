# Each key has an English text, then a Russian one. The Russian is model-made.
age_min_years:
- Youngest age at which equations are evaluated, years
- Наименьший возраст для уравнений, лет
age_max_years:
- Oldest age at which equations are evaluated, years
- Наибольший возраст для уравнений, лет
stocking_min:
- Lowest stocking at which equations are evaluated
- Наименьшая полнота для уравнений
stocking_max:
- Highest stocking at which equations are evaluated
- Наибольшая полнота для уравнений
unknown_m3_ha:
- m³/ha of a species with no area anywhere
- Запас на гектаре для породы, у которой нигде нет площади
overmature_span_classes:
- Age classes that the overmature group spans
- Число классов возраста в группе перестойных
young_1_stock_share:
- Share of a merged young group's stock in class 1
- Доля 1 класса в запасе объединённой группы молодняков
carbon_fraction_country:
- Carbon fraction with country-specific factors
- Доля углерода при национальных коэффициентах
carbon_fraction_ipcc:
- Carbon fraction with IPCC factors
- Доля углерода при коэффициентах МГЭИК
carbon_fraction_dead_wood:
- Carbon fraction of dead wood
- Доля углерода в мёртвой древесине
shvidenko2023_pct_at_90:
- Error of the dead wood equations at 90% confidence, %
- Ошибка уравнений мёртвой древесины при вероятности 90%, %
dead_wood_model_pct:
- Error of the 2009 dead wood ratios and model, %
- Ошибка коэффициентов и модели мёртвой древесины 2009 г., %
fra2015_pct:
- Error of the FRA 2015 factors, %
- Ошибка коэффициентов ОЛР-2015, %
ipcc_default_pct:
- Error of an IPCC default stock with no printed range, %
- Ошибка запаса МГЭИК без опубликованного диапазона, %
ipcc_growth_pct:
- Error of the IPCC's default growth, %
- Ошибка прироста МГЭИК по умолчанию, %
disturbance_pct:
- Error of disturbance data, %
- Ошибка данных о нарушениях, %
survey_sampling_pct:
- Sampling error of a dead wood survey, %
- Ошибка выборки при обследовании мёртвой древесины, %
bark_fraction:
- Bark fraction added to wood removals
- Доля коры, добавляемая к заготовке
disturbance_loss_fraction:
- Share of biomass lost on a killed area
- Доля фитомассы, теряемая в погибших насаждениях
removals_share_of_stock_factor:
- Factor for stock ÷ factor for removals
- Отношение коэффициента запаса к коэффициенту заготовки
overmature_mortality_divisor:
- Times by which mortality is lower in overmature stands
- Во сколько раз отпад ниже в перестойных насаждениях
thick_branch_share:
- Share of branches that a fire leaves
- Доля ветвей, остающаяся после пожара
soil_transfer_remainder:
- Share left at which dead wood passes to the soil
- Остаточная доля, при которой древесина переходит в почву
calliper_area_deficit:
- Share by which true cross-sections are below callipered ones
- Доля, на которую истинное сечение меньше измеренного вилкой
gwp_ch4:
- Global warming potential of CH₄
- Потенциал глобального потепления CH₄
gwp_n2o:
- Global warming potential of N₂O
- Потенциал глобального потепления N₂O
reorganisation_match_pct:
- Mismatch of areas allowed in a detected reorganisation, %
- Допустимая невязка площадей при выявлении реорганизации, %
area_jump_pct:
- Change of an enterprise's area that counts as a jump, %
- Изменение площади лесничества, считающееся скачком, %
stock_jump_pct:
- Change of an enterprise's stock that counts as a jump, %
- Изменение запаса лесничества, считающееся скачком, %
reclassified_share_pct:
- Change of the managed share that counts as a reclassification, points
- Изменение доли управляемых лесов, считающееся переводом земель, п. п.
area_effect_warning_pct:
- Area effect, as a share of a region's change, that brings a warning, %
- Доля влияния площади в изменении по субъекту, при которой выдаётся предупреждение, %
conversion_years:
- Years over which converted land builds up its pools
- Срок накопления углерода на переведённых землях, лет
previous_soil_pct:
- Error of the previous use's soil carbon, %
- Ошибка запаса углерода почвы при прежнем землепользовании, %
drained_t_c_ha:
- Carbon lost by drained organic soil, t C/ha a year
- Потери углерода осушенной органогенной почвой, т C/га в год
drained_n2o_n_kg_ha:
- N₂O-N from drained organic soil, kg/ha a year
- Выброс N₂O-N с осушенной органогенной почвы, кг/га в год
drained_ch4_kg_ha:
- CH₄ from drained organic soil, kg/ha a year
- Выброс CH₄ с осушенной органогенной почвы, кг/га в год
ditch_ch4_kg_ha:
- CH₄ from ditches, kg/ha a year
- Выброс CH₄ из осушительных каналов, кг/га в год
ditch_share:
- Share of the drained area that is ditches
- Доля каналов в осушенной площади
fuel_t_ha:
- Fuel, t/ha
- Масса горючего материала, т/га
crown_fire_burnt_share:
- Share of the fuel that a crown fire burns
- Доля материала, сгорающая при верховом пожаре
surface_fire_burnt_share:
- Share of the fuel that a surface fire burns
- Доля материала, сгорающая при низовом пожаре
drained_factor_pct:
- Error of each factor of drained soil, %
- Ошибка каждого коэффициента для осушенных почв, %
fuel_pct:
- Error of the official fuel load, %
- Ошибка официальной массы горючего материала, %
carried_gains_pct:
- Most that a carried register gains, as a share of the expected growth and of its losses, %
- Наибольшее увеличение запаса в учёте без лесоустройства, в долях ожидаемого прироста и потерь, %
modelled_gains_pct:
- Gains that show stands to be aged by a model, as a share of the expected growth, %
- Увеличение запаса, указывающее на актуализацию по модели, в долях ожидаемого прироста, %
stale_share_pct:
- Carried share of stock × years above which a series is stale, %
- Доля запаса × лет без лесоустройства, выше которой ряд считается устаревшим, %
register_losses_pct:
- Error of the losses that a stale register shows, %
- Ошибка потерь, найденных по устаревшему реестру, %
stale_growth_pct:
- Error of the growth of a stale series, %
- Ошибка прироста в устаревшем ряду, %
missed_growth_factor:
- Multiple of the expected growth that carried registers may have missed
- Во сколько раз неучтённый прирост может превышать ожидаемый
ageless_growth_pct:
- Yearly growth that is expected of stock with no age, %
- Ожидаемый годичный прирост запаса без возраста, %
longest_survey_cycle_years:
- Years since a survey whose date is not known
- Давность лесоустройства, год которого неизвестен, лет
step_growth_multiple:
- Multiple of the expected growth above which a rise of stock is a step
- Во сколько раз рост запаса должен превысить ожидаемый прирост, чтобы считаться ступенью
step_least_pct:
- Least rise of a region's stock that is a step, %
- Наименьший рост запаса субъекта, считающийся ступенью, %
guess_warning_pct:
- Share of a region's flux above which a guessed move of land is warned of, %
- Доля потока субъекта, при превышении которой выдаётся предупреждение о предполагаемом переводе земель, %
unstocked_warning_pct:
- Share of a region's forest land by which its unstocked part may differ from the stated burns and cutovers without a
  warning, %
- Доля лесных земель субъекта, на которую не покрытая лесом часть может без предупреждения отличаться от указанных гарей
  и вырубок, %
trend_years:
- Years from which the trend of an extension is taken
- Период, по которому найден тренд для продления ряда, лет
trend_drift_pct:
- Error of an extended stock change for each year beyond the registers, %
- Ошибка продлённой разности запасов на каждый год за пределами учётов, %
level_drift_pct:
- Error of an extended stock or growth for each year beyond the registers, %
- Ошибка продлённого запаса или прироста на каждый год за пределами учётов, %
sawnwood_t_c_m3:
- Carbon in sawnwood, t C/m³
- Содержание углерода в пиломатериалах, т C/м³
panels_t_c_m3:
- Carbon in wood-based panels, t C/m³
- Содержание углерода в древесных плитах, т C/м³
paper_t_c_t:
- Carbon in paper and paperboard, t C/t
- Содержание углерода в бумаге и картоне, т C/т
sawnwood_half_life_years:
- Half-life of sawnwood, years
- Период полураспада пиломатериалов, лет
panels_half_life_years:
- Half-life of wood-based panels, years
- Период полураспада древесных плит, лет
paper_half_life_years:
- Half-life of paper and paperboard, years
- Период полураспада бумаги и картона, лет
wood_production_pct:
- Error of the production of wood products, %
- Ошибка объёма производства лесоматериалов, %
wood_carbon_pct:
- Error of the carbon factor of a wood product, %
- Ошибка содержания углерода в лесоматериалах, %
wood_half_life_pct:
- Error of the half-life of a wood product, %
- Ошибка периода полураспада лесоматериалов, %
soil_share_cropland:
- Share of the forest's soil carbon that stays under cropland
- Доля углерода лесной почвы, остающаяся в пашне
soil_share_grassland:
- Share of the forest's soil carbon that stays under grassland
- Доля углерода лесной почвы, остающаяся в луговых угодьях
soil_share_settlements:
- Share of the forest's soil carbon that stays under settlements
- Доля углерода лесной почвы, остающаяся в поселениях
soil_share_other_land:
- Share of the forest's soil carbon that stays under other land
- Доля углерода лесной почвы, остающаяся на прочих землях
soil_carbon_per_nitrogen:
- C:N ratio of the soil that is lost
- Отношение C:N в теряемом веществе почвы
direct_n2o_share:
- Share of mineralised nitrogen emitted as N₂O
- Доля минерализованного азота, выделяемая как N₂O
leached_share:
- Share of mineralised nitrogen that is leached
- Доля вымываемого минерализованного азота
leached_n2o_share:
- Share of leached nitrogen emitted as N₂O
- Доля вымытого азота, выделяемая как N₂O
cleared_soil_pct:
- Error of the loss of cleared soil, %
- Ошибка потерь углерода почвы при обезлесении, %
cleared_n2o_pct:
- Error of the N₂O factors of cleared soil, %
- Ошибка коэффициентов N₂O при обезлесении, %
