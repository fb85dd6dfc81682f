# Each key has an English text, then a Russian one. The Russian is model-made.
doubt:
- '{first}: {doubt} in {pixels:,} {pixels:pixel|pixels}; this is the first, with {value:g}. The values were used as
  given. {remedy}'
- '{first}: {doubt} в {pixels:,} {pixels:пикселе|пикселях|пикселях}; это первый из них, со значением {value:g}. Значения
  приняты как есть. {remedy}'
fallback:
- '{fallback} ({count:,} pixels)'
- '{fallback} (пикселей: {count:,})'
unmatched:
- '{name} ({match})'
- '{name:name} ({match:term})'
install_the_extra:
- 'Install the extra: run `pip install ".[maps]"` in the program''s folder.'
- 'Установите дополнение: выполните `pip install ".[maps]"` в папке программы.'
maps_need_the_library:
- maps need the library {name}
- для карт нужна библиотека {name}
pixel_row:
- '{path}, pixel row {row}, column {column}'
- '{path}, пиксель в строке {row}, столбце {column}'
declare_no_data:
- If {stored} means no data, declare it as the raster's no-data value.
- Если {stored} означает «нет данных», объявите это значение в растре.
set_to_no_data:
- If {stored} means no data, set such pixels to the raster's no-data value, {no_data}.
- Если {stored} означает «нет данных», замените его объявленным в растре значением {no_data}.
otherwise_correct_these_pixels:
- Otherwise correct these pixels.
- Иначе исправьте эти пиксели.
stored_as:
- '{value:g} (stored as {stored:.10g})'
- '{value:g} (хранится как {stored:.10g})'
export_the_boundaries_with_an_attribute:
- Export the boundaries with an attribute that holds the names of enterprises or regions.
- Выгрузите границы с атрибутом, в котором даны названия лесничеств или субъектов.
features_have_no_attributes:
- its features have no attributes
- у объектов нет атрибутов
first_layer_has_no_shapes:
- its first layer has no shapes
- в первом слое нет контуров
export_the_polygons_again:
- Export the polygons again from a GIS.
- Выгрузите полигоны из ГИС заново.
shape_of_feature_is_missing:
- the shape of feature {number} is missing or damaged
- контур объекта {number} отсутствует или повреждён
repair_it_in_a_gis:
- Repair it in a GIS, and export the boundaries again.
- Исправьте его в ГИС и выгрузите границы заново.
feature_is_not_a_polygon:
- feature {number} is not a polygon
- объект {number} не является полигоном
keep_only_polygons_in_the_first:
- Keep only polygons in the first layer.
- Оставьте в первом слое только полигоны.
copy_it_again_from_its_source:
- Copy it again from its source, or export it again from a GIS as a GeoTIFF.
- Скопируйте файл заново или выгрузите его из ГИС в формате GeoTIFF.
no_such_file:
- no such file
- нет такого файла
check_the_path:
- Check the path.
- Проверьте путь.
not_a_geotiff:
- it is not a GeoTIFF, or it is damaged
- это не GeoTIFF, или файл повреждён
header_is_damaged_or_cut_short:
- its header is damaged or cut short
- заголовок файла повреждён или оборван
save_the_band_that_you_mean:
- Save the band that you mean as a raster of its own, with a no-data value.
- Сохраните нужный канал отдельным растром со значением «нет данных».
has_bands:
- it has {count} bands, and only one can be read
- в растре {count} {count:канал|канала|каналов}, а прочитать можно только один
holds_complex_numbers:
- it holds complex numbers
- в растре комплексные числа
give_a_raster_of_whole:
- Give a raster of whole or decimal numbers.
- Нужен растр из целых или дробных чисел.
file_is_damaged_or_cut_short:
- the file is damaged or cut short in the {height} × {width} pixels that start here
- файл повреждён или оборван в блоке {height} × {width} пикселей, который начинается здесь
export_the_boundaries_again:
- Export the boundaries again from a GIS.
- Выгрузите границы из ГИС заново.
no_such_geojson:
- no such GeoJSON, GeoPackage or shapefile
- нет такого файла GeoJSON, GeoPackage или шейп-файла
geojson_is_damaged_or_cut_short:
- the GeoJSON is damaged or cut short ({reason})
- файл GeoJSON повреждён или оборван ({reason})
line_column:
- '{path}, line {lineno}, column {colno}'
- '{path}, строка {lineno}, позиция {colno}'
geojson_cannot_be_read:
- the GeoJSON cannot be read ({error})
- файл GeoJSON не читается ({error})
json_but:
- it is JSON, but not GeoJSON
- это JSON, но не GeoJSON
feature_not_type:
- feature {number} does not have the type 'Feature'
- тип объекта {number} — не «Feature»
not_a_geopackage:
- it is not a GeoPackage, or it is damaged or cut short
- это не GeoPackage, или файл повреждён либо оборван
boundaries_cannot_be_read:
- the boundaries cannot be read ({detail})
- границы не читаются ({detail})
factors_of_depend_on_m3_ha:
- the factors of {method} depend on m³/ha
- коэффициенты метода {method} зависят от запаса на гектаре
give_a_raster_of_growing_stock:
- Give a raster of growing stock.
- Укажите растр запаса.
no_valid_species:
- is no valid species
- не является кодом породы
otherwise_use_the_three_or_six:
- Otherwise use the three- or six-digit species codes, and resample them by the nearest neighbour.
- Иначе используйте трёх- или шестизначные коды пород и пересчитывайте растр методом ближайшего соседа.
no_valid_site_class:
- is no valid site class
- не является классом бонитета
otherwise_give_whole_numbers:
- Otherwise give whole numbers. Class I is read as {class_one}. Give --site-class-one only if the raster's legend
  has another number for class I.
- Иначе укажите целые числа. За I класс принято число {class_one}. Ключ --site-class-one нужен, только если в легенде
  растра у I класса другое число.
no_pixel_has_a_value:
- no pixel has a value in all of these rasters
- ни у одного пикселя нет значений во всех этих растрах
check_that_each_covers_the_forest:
- Check that each covers the forest, and that its no-data value is not a real one.
- Проверьте, что каждый растр покрывает лес и что его значение «нет данных» не совпадает с настоящим.
does_not_read_back:
- '{name} does not read back as it was written; the disk may be full'
- '{name} читается не так, как был записан; возможно, диск заполнен'
not_aligned:
- 'it is not aligned with {name}: they differ in {what}'
- 'растр не совмещён с {name}: различаются {what}'
resample_all_rasters_to_one_grid:
- Resample all rasters to one grid, for instance with gdalwarp.
- Приведите все растры к одной сетке, например программой gdalwarp.
no_valid_age:
- is no valid age (above 0 and up to {oldest_possible_years} years)
- не может быть возрастом (больше 0 и до {oldest_possible_years} лет)
otherwise_give_the_stand_age:
- Otherwise give the stand's age in years.
- Иначе укажите возраст насаждения в годах.
no_valid_stocking:
- is no valid stocking (above 0 and below {impossible_stocking})
- не может быть полнотой (больше 0 и меньше {impossible_stocking})
if_the_whole_raster:
- If the whole raster is in tenths (7 for 0.7), divide it by 10; if in percent (70 for 0.7), by 100. Otherwise correct
  these pixels.
- Если весь растр дан в десятых (7 вместо 0,7), разделите его на 10; если в процентах (70 вместо 0,7) — на 100. Иначе
  исправьте эти пиксели.
no_valid_stock:
- is no valid stock (0 to {possible_m3_ha:g} m³/ha)
- не может быть запасом (от 0 до {possible_m3_ha:g} м³/га)
if_the_whole_raster_is_in_another:
- If the whole raster is in another unit, such as m³ per pixel, convert it to m³/ha. Otherwise correct these pixels.
- Если весь растр дан в других единицах, например в м³ на пиксель, переведите его в м³/га. Иначе исправьте эти пиксели.
largest_value_that_holds:
- is the largest value that {dtype} holds, so it marks no data or was cut off
- — наибольшее значение типа {dtype}, то есть это «нет данных» или усечённое число
if_it_is_a_real_value:
- If it is a real value, make the raster again from its source, as Float32.
- Если значение настоящее, создайте растр заново в типе Float32.
age_is_above_years:
- age is above {oldest_plausible_years} years
- возраст больше {oldest_plausible_years} лет
stocking_is_outside:
- stocking is outside {thinnest} to {densest}
- полнота вне пределов от {thinnest} до {densest}
plausible_m3_ha_of_the_species:
- the plausible m³/ha of the species and age group
- правдоподобного для породы и группы возраста
stock_is_above:
- stock is above {limits}
- запас выше {limits}
stock_is_below:
- stock is below {limits}
- запас ниже {limits}
check_the_raster_unit:
- Check the raster's unit and its no-data value.
- Проверьте единицу растра и его значение «нет данных».
stored_as_a_common:
- '{name} is stored as {code}, a common code for no data,'
- '{name:small}: стоит {code}, обычный код «нет данных»,'
copy_the_shp:
- Copy the .shp, .shx and .dbf files together, or export the boundaries again from a GIS.
- Скопируйте файлы .shp, .shx и .dbf вместе или выгрузите границы из ГИС заново.
has_records:
- it has {records:,} records, but {name} has {shapes:,} shapes
- записей в нём {records:,}, а контуров в {name} — {shapes:,}
part_of_the_shapefile_is_missing:
- this part of the shapefile is missing
- этой части шейп-файла нет
cannot_be_read:
- it cannot be read ({reason})
- файл не читается ({reason})
close_it_in_other_programs:
- Close it in other programs.
- Закройте его в других программах.
damaged_or_cut_short:
- 'it is damaged or cut short: it has {size:,} bytes, and needs {length_bytes:,}'
- 'файл повреждён или оборван: байтов в нём {size:,}, а нужно {length_bytes:,}'
text_is_not_all_in_one:
- its text is not all in one of UTF-8, Windows-1251 and CP866
- текст записан не в одной из кодировок UTF-8, Windows-1251 и CP866
export_the_boundaries_again_in_utf:
- Export the boundaries again in UTF-8.
- Выгрузите границы заново в UTF-8.
