<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
 <context>
  <name>isocol</name>
  <message>
   <source>&amp;About</source>
   <translation>&amp;О программе</translation>
  </message>
  <message>
   <source>&amp;Add a layer from a file…</source>
   <translation>&amp;Добавить слой из файла…</translation>
  </message>
  <message>
   <source>&amp;Balance m0</source>
   <translation>&amp;Подобрать m0</translation>
  </message>
  <message>
   <source>&amp;Colour only the territory</source>
   <translation>&amp;Закрашивать только территорию</translation>
  </message>
  <message>
   <source>&amp;Compare</source>
   <translation>&amp;Сравнить</translation>
  </message>
  <message>
   <source>&amp;Definition for a GIS…</source>
   <translation>&amp;Описание для ГИС…</translation>
  </message>
  <message>
   <source>&amp;Edit</source>
   <translation>&amp;Правка</translation>
  </message>
  <message>
   <source>&amp;Export</source>
   <translation>&amp;Экспорт</translation>
  </message>
  <message>
   <source>&amp;File</source>
   <translation>&amp;Файл</translation>
  </message>
  <message>
   <source>&amp;Fit the map</source>
   <translation>&amp;Вписать карту</translation>
  </message>
  <message>
   <source>&amp;Fitted formulas…</source>
   <translation>&amp;Аппроксимирующие формулы…</translation>
  </message>
  <message>
   <source>&amp;Help</source>
   <translation>Сп&amp;равка</translation>
  </message>
  <message>
   <source>&amp;Import a system as the zone…</source>
   <translation>&amp;Импорт системы как зоны…</translation>
  </message>
  <message>
   <source>&amp;Layers</source>
   <translation>&amp;Слои</translation>
  </message>
  <message>
   <source>&amp;Layers for a GIS or CAD…</source>
   <translation>&amp;Слои для ГИС или САПР…</translation>
  </message>
  <message>
   <source>&amp;Map sheets</source>
   <translation>&amp;Листы карт</translation>
  </message>
  <message>
   <source>&amp;Map…</source>
   <translation>&amp;Карта…</translation>
  </message>
  <message>
   <source>&amp;NTv2 grid for any program…</source>
   <translation>Сетка &amp;NTv2 для любой программы…</translation>
  </message>
  <message>
   <source>&amp;New…</source>
   <translation>&amp;Создать…</translation>
  </message>
  <message>
   <source>&amp;Open…</source>
   <translation>&amp;Открыть…</translation>
  </message>
  <message>
   <source>&amp;Optimise</source>
   <translation>&amp;Оптимизировать</translation>
  </message>
  <message>
   <source>&amp;Parameters and rounding…</source>
   <translation>&amp;Параметры и округление…</translation>
  </message>
  <message>
   <source>&amp;Quit</source>
   <translation>&amp;Выход</translation>
  </message>
  <message>
   <source>&amp;Round</source>
   <translation>О&amp;круглить</translation>
  </message>
  <message>
   <source>&amp;Save</source>
   <translation>Со&amp;хранить</translation>
  </message>
  <message>
   <source>&amp;State zones</source>
   <translation>&amp;Государственные зоны</translation>
  </message>
  <message>
   <source>&amp;Territory</source>
   <translation>&amp;Территория</translation>
  </message>
  <message>
   <source>&amp;Theme</source>
   <translation>&amp;Тема</translation>
  </message>
  <message>
   <source>&amp;Towns, regions and names</source>
   <translation>&amp;Города, регионы и названия</translation>
  </message>
  <message>
   <source>&amp;View</source>
   <translation>&amp;Вид</translation>
  </message>
  <message>
   <source>&amp;Worked solutions…</source>
   <translation>&amp;Ход решения…</translation>
  </message>
  <message>
   <source>&amp;Worst points</source>
   <translation>&amp;Наихудшие точки</translation>
  </message>
  <message>
   <source>&amp;Zone</source>
   <translation>&amp;Зона</translation>
  </message>
  <message>
   <source>+proj=utm would ignore it; use +proj=tmerc</source>
   <translation>+proj=utm его не учитывает; используйте +proj=tmerc</translation>
  </message>
  <message>
   <source>+{} takes no value: write it alone, or leave it out</source>
   <translation>у +{} не бывает значения: напишите его без значения или уберите</translation>
  </message>
  <message>
   <source>-southing</source>
   <translation>-(координата на юг)</translation>
  </message>
  <message>
   <source>-westing</source>
   <translation>-(координата на запад)</translation>
  </message>
  <message>
   <source>A GeoTIFF cannot name the datum {}, so the raster is on WGS 84.</source>
   <translation>В GeoTIFF нельзя указать датум {}, поэтому растр записан в WGS 84.</translation>
  </message>
  <message>
   <source>A Latin “b” could stand for б or for в. Write the Cyrillic letter.</source>
   <translation>Латинская «b» может означать и б, и в. Напишите русскую букву.</translation>
  </message>
  <message>
   <source>A TAB file rounds coordinates, here to steps of {:.1g} of their unit.</source>
   <translation>Файл TAB округляет координаты, здесь с шагом {:.1g} их единицы.</translation>
  </message>
  <message>
   <source>A bar is the worst distortion, and its dark part the RMS.</source>
   <translation>Длина заливки — наибольшее искажение, тёмной части — СКО.</translation>
  </message>
  <message>
   <source>A bearing or azimuth must lie within 360°, not {:g}°.</source>
   <translation>Дирекционный угол или азимут должен быть в пределах 360°, а не {:g}°.</translation>
  </message>
  <message>
   <source>A coordinate</source>
   <translation>Координата</translation>
  </message>
  <message>
   <source>A coordinate is missing or infinite.</source>
   <translation>Координата отсутствует или бесконечна.</translation>
  </message>
  <message>
   <source>A country, a region or a town</source>
   <translation>Страна, регион или город</translation>
  </message>
  <message>
   <source>A country, a region or one of its towns; join several with +.</source>
   <translation>Страна, регион или один из его городов; несколько соединяйте знаком +.</translation>
  </message>
  <message>
   <source>A definition holds one zone</source>
   <translation>Одно описание задаёт одну зону</translation>
  </message>
  <message>
   <source>A distance and a grid bearing, or a geodesic's length and azimuth</source>
   <translation>Расстояние и дирекционный угол либо длина и азимут геодезической линии</translation>
  </message>
  <message>
   <source>A drawing or a layer cannot be in geocentric coordinates. Save points as a table.</source>
   <translation>Чертёж или слой не может быть в геоцентрических координатах. Сохраните точки как таблицу.</translation>
  </message>
  <message>
   <source>A feature that failed keeps its attributes, and has no shape.</source>
   <translation>Объект с ошибкой сохраняет атрибуты, но не имеет геометрии.</translation>
  </message>
  <message>
   <source>A file of points from one system to another (Ctrl+3)</source>
   <translation>Файл точек из одной системы в другую (Ctrl+3)</translation>
  </message>
  <message>
   <source>A first approximation of the end:</source>
   <translation>Первое приближение конечной точки:</translation>
  </message>
  <message>
   <source>A fit needs at least two common points that are switched on.</source>
   <translation>Нужны хотя бы две включённые общие точки.</translation>
  </message>
  <message>
   <source>A fitted projection also needs its coefficients, which are given with its zone below.</source>
   <translation>Для подобранной проекции нужны ещё её коэффициенты: они приведены ниже, в разделе её зоны.</translation>
  </message>
  <message>
   <source>A folder of .prj files, each named after its system</source>
   <translation>Папка с файлами .prj, названными по своим системам</translation>
  </message>
  <message>
   <source>A geoid is named, but not the kind of height that is wanted.</source>
   <translation>Геоид указан, но не указано, какие высоты нужно получить.</translation>
  </message>
  <message>
   <source>A grid from a file, NTv2 or GeoTIFF…</source>
   <translation>Сетка поправок из файла, NTv2 или GeoTIFF…</translation>
  </message>
  <message>
   <source>A grid that makes an ordinary projection give this zone, for programs that cannot hold it</source>
   <translation>Сетка, с которой обычная проекция даёт эту зону: для программ, в которых саму зону задать нельзя</translation>
  </message>
  <message>
   <source>A height of {:g} m is not on the Earth. Are the heights in feet?</source>
   <translation>Высоты {:g} м на Земле нет. Высоты заданы в футах?</translation>
  </message>
  <message>
   <source>A layer needs one plane, and this file lies in zones {} of {}. Choose one of them as the target; on the command line its number goes after a colon.</source>
   <translation>Слою нужна одна плоскость, а файл лежит в зонах {} системы «{}». Выберите одну из них; в командной строке её номер пишется после двоеточия.</translation>
  </message>
  <message>
   <source>A layer of the map</source>
   <translation>Слой карты</translation>
  </message>
  <message>
   <source>A line is worked in the zone of its start</source>
   <translation>Линия вычисляется в зоне своей начальной точки</translation>
  </message>
  <message>
   <source>A line needs at least two vertices.</source>
   <translation>Линии нужны хотя бы две вершины.</translation>
  </message>
  <message>
   <source>A line of {:.0f} m passes the far side of the Earth.</source>
   <translation>Линия длиной {:.0f} м уходит за обратную сторону Земли.</translation>
  </message>
  <message>
   <source>A local system fitted to points known in both systems</source>
   <translation>Местная система по точкам, известным в обеих системах</translation>
  </message>
  <message>
   <source>A local system from its central meridian, offsets, rotation, scale and height</source>
   <translation>Местная система по осевому меридиану, сдвигам, развороту, масштабу и высоте</translation>
  </message>
  <message>
   <source>A name, a code or a place in English; or a latitude and a longitude</source>
   <translation>Название, код или место по-английски, страна по-русски либо широта и долгота</translation>
  </message>
  <message>
   <source>A part of the heading “{}” was not understood, and had no effect. If it gives the form of the angles, set that (--input-angles).</source>
   <translation>Часть заголовка «{}» не распознана и не учтена. Если она задаёт форму записи углов, укажите её (--input-angles).</translation>
  </message>
  <message>
   <source>A pipeline must be a projection alone, and name its ellipsoid.</source>
   <translation>Цепочка (pipeline) должна содержать только проекцию и называть эллипсоид.</translation>
  </message>
  <message>
   <source>A point belongs to the zone that holds it.</source>
   <translation>Точка относится к той зоне, в которой лежит.</translation>
  </message>
  <message>
   <source>A point given by B and L is in the zone that holds it. Type X and Y first.</source>
   <translation>Точка, заданная по B и L, относится к зоне, в которой лежит. Сначала введите X и Y.</translation>
  </message>
  <message>
   <source>A point of the table, a name for the X and Y below, or B and L</source>
   <translation>Точка из таблицы, имя для X и Y ниже либо B и L</translation>
  </message>
  <message>
   <source>A point's name, or coordinates: B and L, or X=… Y=…</source>
   <translation>Имя точки или координаты: B и L либо X=… Y=…</translation>
  </message>
  <message>
   <source>A polygon needs at least three vertices.</source>
   <translation>Многоугольнику нужны хотя бы три вершины.</translation>
  </message>
  <message>
   <source>A project's heights are ellipsoidal, so its geoid height, {:g} m, was added to these.</source>
   <translation>Высоты в проекте геодезические, поэтому к этим прибавлена его высота геоида, {:g} м.</translation>
  </message>
  <message>
   <source>A project's heights are ellipsoidal, so the geoid {} was added to these.</source>
   <translation>Высоты в проекте геодезические, поэтому к этим прибавлен геоид {}.</translation>
  </message>
  <message>
   <source>A published system is locked: an edit in Design makes a copy of it.</source>
   <translation>Официальная система защищена от изменений: правка в «Проектировании» создаёт её копию.</translation>
  </message>
  <message>
   <source>A reference height needs the latitude of the place, or a pivot in it.</source>
   <translation>Для высоты поверхности относимости нужна широта места или начальный пункт в нём.</translation>
  </message>
  <message>
   <source>A ring inside another is a hole, and any other borders a contour:</source>
   <translation>Кольцо внутри другого — вырез, любое иное ограничивает контур:</translation>
  </message>
  <message>
   <source>A second approximation:</source>
   <translation>Второе приближение:</translation>
  </message>
  <message>
   <source>A shape's vertices must be (longitude, latitude) in degrees, in that order.</source>
   <translation>Вершины фигуры задаются как (долгота, широта) в градусах, именно в этом порядке.</translation>
  </message>
  <message>
   <source>A sheet of {} has more than the limit of {} rows or {} cells. Save it as CSV.</source>
   <translation>Лист в {} превышает предел: строк — {}, ячеек — {}. Сохраните его как CSV.</translation>
  </message>
  <message>
   <source>A sheet's name, such as M-37-7-В-г-3 or N-37-4-(129). Latin look-alikes of the Cyrillic letters will do, and so will digits: 14-37-020-4.</source>
   <translation>Номенклатура листа, например M-37-7-В-г-3 или N-37-4-(129). Подойдут и похожие латинские буквы, и цифры: 14-37-020-4.</translation>
  </message>
  <message>
   <source>A sign is probably wrong: south and west are negative.</source>
   <translation>Вероятно, неверен знак: южная широта и западная долгота отрицательны.</translation>
  </message>
  <message>
   <source>A slope distance must exceed the height difference ({:.3f} m) and be under the Earth's radius.</source>
   <translation>Наклонное расстояние должно быть больше превышения ({:.3f} м) и меньше радиуса Земли.</translation>
  </message>
  <message>
   <source>A split cannot mix equal-area zones with conformal ones: their scales do not compare.</source>
   <translation>В одной системе нельзя смешивать равновеликие зоны с равноугольными: их масштабы несопоставимы.</translation>
  </message>
  <message>
   <source>A table of heights needs at least two points.</source>
   <translation>В таблице высот нужны хотя бы две точки.</translation>
  </message>
  <message>
   <source>A table of places with population, or polygons with a priority</source>
   <translation>Таблица населённых пунктов с числом жителей или полигоны с приоритетом</translation>
  </message>
  <message>
   <source>A territory must consist of polygons, and this is a {}.</source>
   <translation>Территория должна состоять из полигонов, а это {}.</translation>
  </message>
  <message>
   <source>A traverse with measured angles needs the bearing that it starts from.</source>
   <translation>Для хода с измеренными углами нужен исходный дирекционный угол.</translation>
  </message>
  <message>
   <source>A triangle reduced to the plane</source>
   <translation>Редуцирование треугольника на плоскость</translation>
  </message>
  <message>
   <source>A worksheet holds only {} rows. Save as CSV instead.</source>
   <translation>Лист книги вмещает только {} строк. Сохраните в CSV.</translation>
  </message>
  <message>
   <source>A zone is in metres, international feet or US survey feet, and not in units of {} m.</source>
   <translation>Единица зоны — метр, международный фут или геодезический фут США, но не {} м.</translation>
  </message>
  <message>
   <source>A zone's number forces that zone, such as 7, or 37N for UTM</source>
   <translation>Номер задаёт зону принудительно, например 7, или 37N для UTM</translation>
  </message>
  <message>
   <source>Above sea level: keep them</source>
   <translation>Над уровнем моря: оставить как есть</translation>
  </message>
  <message>
   <source>Abscissa:</source>
   <translation>Абсцисса:</translation>
  </message>
  <message>
   <source>Add a margin…</source>
   <translation>Добавить буфер…</translation>
  </message>
  <message>
   <source>Add a system…</source>
   <translation>Добавить систему…</translation>
  </message>
  <message>
   <source>Add an existing grid…</source>
   <translation>Действующая система…</translation>
  </message>
  <message>
   <source>Add another country or region</source>
   <translation>Добавить ещё страну или регион</translation>
  </message>
  <message>
   <source>Add on the map</source>
   <translation>Указать на карте</translation>
  </message>
  <message>
   <source>Add points by clicking the map</source>
   <translation>Добавлять точки щелчком по карте</translation>
  </message>
  <message>
   <source>Add the scale and the convergence</source>
   <translation>Добавить частный масштаб длин и сближение меридианов</translation>
  </message>
  <message>
   <source>Add to the points</source>
   <translation>Добавить к точкам</translation>
  </message>
  <message>
   <source>Add vertices by clicking the map</source>
   <translation>Добавлять вершины щелчком по карте</translation>
  </message>
  <message>
   <source>Add, load, rename or delete a parcel</source>
   <translation>Добавить, загрузить, переименовать или удалить участок</translation>
  </message>
  <message>
   <source>Adding the margin…</source>
   <translation>Построение буфера…</translation>
  </message>
  <message>
   <source>Adjust</source>
   <translation>Уравнять</translation>
  </message>
  <message>
   <source>Adjust a closed traverse, and find the coordinates of its stations.</source>
   <translation>Уравнять замкнутый ход и найти координаты его точек.</translation>
  </message>
  <message>
   <source>Adjust a traverse between two known points, and find the coordinates of its stations.</source>
   <translation>Уравнять разомкнутый ход между двумя исходными пунктами и найти координаты его точек.</translation>
  </message>
  <message>
   <source>Adopt</source>
   <translation>Принять</translation>
  </message>
  <message>
   <source>Agency</source>
   <translation>Организация</translation>
  </message>
  <message>
   <source>Airy: least RMS</source>
   <translation>Эйри: наименьшее СКО</translation>
  </message>
  <message>
   <source>Albers</source>
   <translation>Альберса</translation>
  </message>
  <message>
   <source>Algeria</source>
   <translation>Алжир</translation>
  </message>
  <message>
   <source>All files (*)</source>
   <translation>Все файлы (*)</translation>
  </message>
  <message>
   <source>All longitudes here count from Greenwich, and not from the datum's own prime meridian.</source>
   <translation>Все долготы здесь отсчитаны от Гринвича, а не от начального меридиана самой системы.</translation>
  </message>
  <message>
   <source>All the figures, to read or copy</source>
   <translation>Все показатели: посмотреть или скопировать</translation>
  </message>
  <message>
   <source>All the layers</source>
   <translation>Все слои</translation>
  </message>
  <message>
   <source>All the weights are zero.</source>
   <translation>Все веса равны нулю.</translation>
  </message>
  <message>
   <source>Along Lambert's central meridian dx/dq = r₀·exp(−w·sin B₀), so each coefficient gives the next:</source>
   <translation>Вдоль осевого меридиана проекции Ламберта dx/dq = r₀·exp(−w·sin B₀), поэтому каждый коэффициент даёт следующий:</translation>
  </message>
  <message>
   <source>Along parallels only; along meridians the distortion is another.</source>
   <translation>Только вдоль параллелей; вдоль меридианов искажение иное.</translation>
  </message>
  <message>
   <source>Along parallels; along meridians the sign is opposite.</source>
   <translation>Вдоль параллелей; вдоль меридианов знак обратный.</translation>
  </message>
  <message>
   <source>Along the chord, {}</source>
   <translation>Вдоль хорды, {}</translation>
  </message>
  <message>
   <source>Already there: {}.</source>
   <translation>Уже были: {}.</translation>
  </message>
  <message>
   <source>An EPSG code, or an ellipsoid's a in metres and 1/f (0 for a sphere), such as 6378245; 298.3</source>
   <translation>Код EPSG либо a в метрах и 1/f эллипсоида (0 для шара), например 6378245; 298,3</translation>
  </message>
  <message>
   <source>An NTv2 grid cannot turn the axes of {} to the north and east.</source>
   <translation>Сетка NTv2 не может повернуть оси системы {} на север и восток.</translation>
  </message>
  <message>
   <source>An NTv2 grid gives the zone itself, in any program that takes one.</source>
   <translation>Сетка NTv2 передаёт саму зону в любую программу, которая принимает такие сетки.</translation>
  </message>
  <message>
   <source>An NTv2 grid is made for one plane zone, which {} is not.</source>
   <translation>Сетка NTv2 строится для одной плоской зоны, а {} — не такая система.</translation>
  </message>
  <message>
   <source>An angle of {:.10g}° is over a full turn. Give it in degrees, and not in grads or as DDMMSS.</source>
   <translation>Угол {:.10g}° больше полного оборота. Задайте его в градусах, а не в градах и не слитно как ГГММСС.</translation>
  </message>
  <message>
   <source>An angle, such as 0°05′ or 0 05</source>
   <translation>Угол, например 0°05′ или 0 05</translation>
  </message>
  <message>
   <source>An edge of {} spans over 180° of longitude, and was taken the short way.</source>
   <translation>Сторона контура {} охватывает более 180° по долготе; она проведена кратчайшим путём.</translation>
  </message>
  <message>
   <source>An edge spans over 180° of longitude, and could run either way round the Earth. Add vertices along it.</source>
   <translation>Сторона охватывает более 180° по долготе и может идти в любую сторону вокруг Земли. Добавьте на ней вершины.</translation>
  </message>
  <message>
   <source>An imported projection cannot be edited. Choose one of Isocol's own to design with.</source>
   <translation>Импортированную проекцию изменить нельзя. Для проектирования выберите одну из проекций Isocol.</translation>
  </message>
  <message>
   <source>And back:</source>
   <translation>Обратный переход:</translation>
  </message>
  <message>
   <source>Angle at {}</source>
   <translation>Угол при {}</translation>
  </message>
  <message>
   <source>Angles</source>
   <translation>Углы</translation>
  </message>
  <message>
   <source>Angles on the ellipsoid</source>
   <translation>Углы на эллипсоиде</translation>
  </message>
  <message>
   <source>Angles on the left</source>
   <translation>Левые углы</translation>
  </message>
  <message>
   <source>Angles on the right</source>
   <translation>Правые углы</translation>
  </message>
  <message>
   <source>Angles: auto</source>
   <translation>Углы: авто</translation>
  </message>
  <message>
   <source>Angular distortion</source>
   <translation>Искажение углов</translation>
  </message>
  <message>
   <source>Angular misclosure: {:+z.1f}″, of ±{:.1f}″ allowed.</source>
   <translation>Угловая невязка: {:+z.1f}″ при допуске ±{:.1f}″.</translation>
  </message>
  <message>
   <source>Another table, with other headings, begins on line {}. Give it a file of its own.</source>
   <translation>Со строки {} начинается другая таблица, с другими заголовками. Вынесите её в отдельный файл.</translation>
  </message>
  <message>
   <source>Answer:</source>
   <translation>Ответ:</translation>
  </message>
  <message>
   <source>Approved by</source>
   <translation>Утвердил</translation>
  </message>
  <message>
   <source>Approximate coordinates, with the scale at the first vertex:</source>
   <translation>Приближённые координаты, с масштабом в первой вершине:</translation>
  </message>
  <message>
   <source>Arc of the meridian from the equator:</source>
   <translation>Дуга меридиана от экватора:</translation>
  </message>
  <message>
   <source>Arc of the meridian, m</source>
   <translation>Дуга меридиана, м</translation>
  </message>
  <message>
   <source>Arc of the parallel, m</source>
   <translation>Дуга параллели, м</translation>
  </message>
  <message>
   <source>Arc to chord</source>
   <translation>Поправка за кривизну</translation>
  </message>
  <message>
   <source>Arc-to-chord correction at the start, seconds: α = A − γ + δ</source>
   <translation>Поправка за кривизну изображения геодезической линии в начале, секунды: α = A − γ + δ</translation>
  </message>
  <message>
   <source>Arc-to-chord corrections at both ends, from the exact geodesic:</source>
   <translation>Поправки за кривизну на обоих концах, по точной геодезической линии:</translation>
  </message>
  <message>
   <source>ArcGIS, MapInfo, CAD programs and GNSS controllers</source>
   <translation>ArcGIS, MapInfo, САПР и контроллеры ГНСС</translation>
  </message>
  <message>
   <source>Arcs</source>
   <translation>Дуги</translation>
  </message>
  <message>
   <source>Are the columns “{}” and “{}” minutes of the latitude and longitude?</source>
   <translation>Столбцы «{}» и «{}» — это минуты широты и долготы?</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Площадь</translation>
  </message>
  <message>
   <source>Area distortion</source>
   <translation>Искажение площадей</translation>
  </message>
  <message>
   <source>Area of use</source>
   <translation>Область применения</translation>
  </message>
  <message>
   <source>Area, {}</source>
   <translation>Площадь, {}</translation>
  </message>
  <message>
   <source>Areas</source>
   <translation>Площади</translation>
  </message>
  <message>
   <source>Areas from the equator over one radian of longitude, and radii of the standard parallels:</source>
   <translation>Площади от экватора на один радиан долготы и радиусы стандартных параллелей:</translation>
  </message>
  <message>
   <source>Areas of parcels</source>
   <translation>Площади участков</translation>
  </message>
  <message>
   <source>As seen from vertex 1</source>
   <translation>Если смотреть из вершины 1</translation>
  </message>
  <message>
   <source>As the system</source>
   <translation>Как в системе</translation>
  </message>
  <message>
   <source>At a height of {} m</source>
   <translation>На высоте {} м</translation>
  </message>
  <message>
   <source>At a point of the zone</source>
   <translation>В точке зоны</translation>
  </message>
  <message>
   <source>At the end</source>
   <translation>В конце</translation>
  </message>
  <message>
   <source>At the start</source>
   <translation>В начале</translation>
  </message>
  <message>
   <source>At this station, degrees</source>
   <translation>На этой точке, градусы</translation>
  </message>
  <message>
   <source>Attributes</source>
   <translation>Атрибуты</translation>
  </message>
  <message>
   <source>Autosave failed. {}</source>
   <translation>Автосохранение не удалось. {}</translation>
  </message>
  <message>
   <source>Axes</source>
   <translation>Оси</translation>
  </message>
  <message>
   <source>Azimuth A</source>
   <translation>Азимут A</translation>
  </message>
  <message>
   <source>Azimuth of the geodesic at the start, degrees</source>
   <translation>Азимут геодезической линии в начале, градусы</translation>
  </message>
  <message>
   <source>Azimuth of the line of least scale, degrees</source>
   <translation>Азимут линии наименьшего масштаба, градусы</translation>
  </message>
  <message>
   <source>B and L are a point's latitude and longitude, and L − L₀ is taken between −180° and 180°. Angles are in radians unless marked, i is the imaginary unit, and complex functions have their principal values.</source>
   <translation>B и L — широта и долгота точки; разность L − L₀ берётся от −180° до 180°. Углы без обозначения даны в радианах, i — мнимая единица, у комплексных функций берутся главные значения.</translation>
  </message>
  <message>
   <source>B and L are found from X and Y by solving these same formulas, as by Newton's method.</source>
   <translation>B и L по X и Y находят, решая эти же уравнения, например методом Ньютона.</translation>
  </message>
  <message>
   <source>B and L are on {}, from Greenwich. X and Y come from the zone's own formulas, and not from the grid.</source>
   <translation>B и L даны в системе {}, от Гринвича. X и Y вычислены по формулам самой зоны, а не по сетке.</translation>
  </message>
  <message>
   <source>B and L were taken to be on {}.</source>
   <translation>B и L приняты в системе {}.</translation>
  </message>
  <message>
   <source>B and L, or X and Y, or a town</source>
   <translation>B и L, X и Y или город</translation>
  </message>
  <message>
   <source>B of the end</source>
   <translation>B конца</translation>
  </message>
  <message>
   <source>B, latitude</source>
   <translation>B, широта</translation>
  </message>
  <message>
   <source>Back azimuth</source>
   <translation>Обратный азимут</translation>
  </message>
  <message>
   <source>Back to one zone</source>
   <translation>Вернуть одну зону</translation>
  </message>
  <message>
   <source>Balance</source>
   <translation>Подобрать m0</translation>
  </message>
  <message>
   <source>Bands along meridians</source>
   <translation>Полосы по меридианам</translation>
  </message>
  <message>
   <source>Bands along parallels</source>
   <translation>Полосы по параллелям</translation>
  </message>
  <message>
   <source>Bearing into the start</source>
   <translation>Начальный дир. угол</translation>
  </message>
  <message>
   <source>Bearing of the first side</source>
   <translation>Дир. угол первой стороны</translation>
  </message>
  <message>
   <source>Bearing out of the end</source>
   <translation>Конечный дир. угол</translation>
  </message>
  <message>
   <source>Bearing α</source>
   <translation>Дир. угол α</translation>
  </message>
  <message>
   <source>Bearings</source>
   <translation>Дирекционные углы</translation>
  </message>
  <message>
   <source>Belarus</source>
   <translation>Беларусь</translation>
  </message>
  <message>
   <source>Bessel 1841</source>
   <translation>Бесселя 1841</translation>
  </message>
  <message>
   <source>Best of several…</source>
   <translation>Лучшая из нескольких…</translation>
  </message>
  <message>
   <source>Best ordinary projection for each zone</source>
   <translation>Лучшая из обычных для каждой зоны</translation>
  </message>
  <message>
   <source>Black and white lines</source>
   <translation>Чёрно-белое штриховое</translation>
  </message>
  <message>
   <source>Blocks are drawn out, curves become chords within {:g} of a unit, and texts become points.</source>
   <translation>Блоки раскрыты, кривые заменены хордами с точностью {:g} единицы, а тексты — точками.</translation>
  </message>
  <message>
   <source>Blocks that were exploded, being too large to move in one piece: {}.</source>
   <translation>Расчленено блоков, слишком больших для переноса целиком: {}.</translation>
  </message>
  <message>
   <source>Borders: Natural Earth, not legal boundaries.</source>
   <translation>Границы: Natural Earth, юридической силы не имеют.</translation>
  </message>
  <message>
   <source>Both systems are on {}, so no datum shift is applied.</source>
   <translation>Обе системы на датуме {}, поэтому переход между датумами не выполняется.</translation>
  </message>
  <message>
   <source>Bound of the zone: a latitude, in degrees</source>
   <translation>Граница зоны: широта в градусах</translation>
  </message>
  <message>
   <source>Bound of the zone: a longitude, in degrees. West greater than east means across 180°.</source>
   <translation>Граница зоны: долгота в градусах. Если запад больше востока, зона пересекает 180°.</translation>
  </message>
  <message>
   <source>Boundaries</source>
   <translation>Границы</translation>
  </message>
  <message>
   <source>Bounds</source>
   <translation>Границы</translation>
  </message>
  <message>
   <source>Bring the far parts back</source>
   <translation>Вернуть удалённые части</translation>
  </message>
  <message>
   <source>By Bessel's method, with Vincenty's series.</source>
   <translation>По способу Бесселя, с рядами Винсенти.</translation>
  </message>
  <message>
   <source>By its standard, {} holds only WGS 84 longitude and latitude, so the file is in those and not in {}. GeoPackage, Shapefile, MapInfo and DXF take that system's own coordinates.</source>
   <translation>По стандарту {} хранит только долготу и широту WGS 84, поэтому файл записан в них, а не в {}. Координаты самой этой системы принимают GeoPackage, Shapefile, MapInfo и DXF.</translation>
  </message>
  <message>
   <source>By the same formulas as above:</source>
   <translation>По тем же формулам, что и выше:</translation>
  </message>
  <message>
   <source>By the signs, the quarter is {}:</source>
   <translation>Судя по знакам, четверть {}:</translation>
  </message>
  <message>
   <source>By these steps</source>
   <translation>По этому расчёту</translation>
  </message>
  <message>
   <source>CSV for Russian Excel</source>
   <translation>CSV для русского Excel</translation>
  </message>
  <message>
   <source>CSV, UTF-8</source>
   <translation>CSV, UTF-8</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Отмена</translation>
  </message>
  <message>
   <source>Cannot read {}: {}.</source>
   <translation>Не удаётся прочитать {}: {}.</translation>
  </message>
  <message>
   <source>Cannot tell the format from “{}”. Use one of: {}.</source>
   <translation>По имени «{}» формат не определить. Допустимы: {}.</translation>
  </message>
  <message>
   <source>Cannot write {} as an angle with {} decimals.</source>
   <translation>Нельзя записать {} как угол с числом знаков {}.</translation>
  </message>
  <message>
   <source>Cannot write {}: {}.</source>
   <translation>Не удаётся записать {}: {}.</translation>
  </message>
  <message>
   <source>Catalogue coordinates, with the zone's number and 500 km in the ordinate:</source>
   <translation>Координаты для каталога: к ординате прибавляем 500 км и приписываем номер зоны:</translation>
  </message>
  <message>
   <source>Central meridian</source>
   <translation>Осевой меридиан</translation>
  </message>
  <message>
   <source>Change the selected local system</source>
   <translation>Изменить выбранную местную систему</translation>
  </message>
  <message>
   <source>Changing between ellipsoidal heights and those above sea level takes a geoid model.</source>
   <translation>Для перехода между геодезическими высотами и высотами над уровнем моря нужна модель геоида.</translation>
  </message>
  <message>
   <source>Chebyshev</source>
   <translation>Чебышёва</translation>
  </message>
  <message>
   <source>Check each angle.</source>
   <translation>Проверьте каждый угол.</translation>
  </message>
  <message>
   <source>Check the angles and the given bearings, and that no station is missing.</source>
   <translation>Проверьте углы и исходные дирекционные углы, а также не пропущена ли точка.</translation>
  </message>
  <message>
   <source>Check the lengths, the unit of the angles and the known points, and that no side is missing.</source>
   <translation>Проверьте длины, единицу углов и исходные пункты, а также не пропущена ли сторона.</translation>
  </message>
  <message>
   <source>Check.</source>
   <translation>Контроль.</translation>
  </message>
  <message>
   <source>Checked through PROJ, forward and back, and through GDAL: the worst difference is {} mm.</source>
   <translation>Проверено через PROJ, туда и обратно, и через GDAL: наибольшее расхождение {} мм.</translation>
  </message>
  <message>
   <source>Checked through PROJ, forward and back: the worst difference is {:.6f} mm.</source>
   <translation>Проверено через PROJ в обе стороны: наибольшее расхождение {:.6f} мм.</translation>
  </message>
  <message>
   <source>Checking…</source>
   <translation>Проверка…</translation>
  </message>
  <message>
   <source>Choose a projection and a tolerance, and press Split.</source>
   <translation>Выберите проекцию и допуск и нажмите «Разделить».</translation>
  </message>
  <message>
   <source>Choose how the datum is changed</source>
   <translation>Выбрать способ перехода между датумами</translation>
  </message>
  <message>
   <source>Choose the other systems that lines and areas are shown in</source>
   <translation>Выбрать другие системы, в которых показываются линии и площади</translation>
  </message>
  <message>
   <source>Choose the parameters that Optimise must keep</source>
   <translation>Выбрать параметры, которые оптимизация не должна менять</translation>
  </message>
  <message>
   <source>Choose the source system.</source>
   <translation>Выберите исходную систему.</translation>
  </message>
  <message>
   <source>Choose under “Axes”.</source>
   <translation>Выберите в списке «Оси».</translation>
  </message>
  <message>
   <source>Choose under “Geoid”.</source>
   <translation>Выберите в списке «Геоид».</translation>
  </message>
  <message>
   <source>Choose under “Heights”.</source>
   <translation>Выберите в списке «Высоты».</translation>
  </message>
  <message>
   <source>Choose under “Write as”.</source>
   <translation>Выберите в списке «Записать как».</translation>
  </message>
  <message>
   <source>Cj in z = Σ Cj·wʲ, m</source>
   <translation>Cj в z = Σ Cj·wʲ, м</translation>
  </message>
  <message>
   <source>Clarke 1866</source>
   <translation>Кларка 1866</translation>
  </message>
  <message>
   <source>Clarke 1880</source>
   <translation>Кларка 1880</translation>
  </message>
  <message>
   <source>Click a place to find its sheet. Esc ends.</source>
   <translation>Щёлкните место, чтобы найти его лист. Esc — закончить.</translation>
  </message>
  <message>
   <source>Click along the line, then double-click or press Enter. Esc cancels.</source>
   <translation>Щёлкайте вдоль линии, затем двойной щелчок или Enter. Esc — отмена.</translation>
  </message>
  <message>
   <source>Click each island to leave out. Esc ends.</source>
   <translation>Щёлкните каждый остров, который нужно исключить. Esc — закончить.</translation>
  </message>
  <message>
   <source>Click the parcel's vertices in order. Esc ends.</source>
   <translation>Щёлкайте вершины участка по порядку. Esc — закончить.</translation>
  </message>
  <message>
   <source>Click the vertices, then double-click or press Enter. Esc cancels.</source>
   <translation>Щёлкайте вершины, затем двойной щелчок или Enter. Esc — отмена.</translation>
  </message>
  <message>
   <source>Click to add points. Esc ends.</source>
   <translation>Щёлкайте, чтобы добавить точки. Esc — закончить.</translation>
  </message>
  <message>
   <source>Clockwise from north, in any usual form: 45.5, 45 30 or 45°30′</source>
   <translation>От севера по часовой стрелке, в любой обычной записи: 45,5; 45 30 или 45°30′</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>Закрыть</translation>
  </message>
  <message>
   <source>Closes on</source>
   <translation>Замыкается на</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Код</translation>
  </message>
  <message>
   <source>Coefficient</source>
   <translation>Коэффициент</translation>
  </message>
  <message>
   <source>Coefficients</source>
   <translation>Коэффициенты</translation>
  </message>
  <message>
   <source>Coefficients of the series:</source>
   <translation>Коэффициенты рядов:</translation>
  </message>
  <message>
   <source>Coefficients of the working formulas for Krasovsky's ellipsoid:</source>
   <translation>Коэффициенты рабочих формул для эллипсоида Красовского:</translation>
  </message>
  <message>
   <source>Collar</source>
   <translation>Полоса</translation>
  </message>
  <message>
   <source>Colour</source>
   <translation>Цветное</translation>
  </message>
  <message>
   <source>Combined factor</source>
   <translation>Общий коэфф.</translation>
  </message>
  <message>
   <source>Combined factor, {}</source>
   <translation>Общий коэфф., {}</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Сравнить</translation>
  </message>
  <message>
   <source>Comparing…</source>
   <translation>Сравнение…</translation>
  </message>
  <message>
   <source>Comparison</source>
   <translation>Сравнение</translation>
  </message>
  <message>
   <source>Comparison {}</source>
   <translation>Сравнение {}</translation>
  </message>
  <message>
   <source>Composite</source>
   <translation>Композиционная</translation>
  </message>
  <message>
   <source>Compute</source>
   <translation>Вычисления</translation>
  </message>
  <message>
   <source>Compute in a state zone</source>
   <translation>Вычислять в государственной зоне</translation>
  </message>
  <message>
   <source>Compute in another coordinate system</source>
   <translation>Вычислять в другой системе координат</translation>
  </message>
  <message>
   <source>Constants of the cone:</source>
   <translation>Постоянные конуса:</translation>
  </message>
  <message>
   <source>Contour</source>
   <translation>Контур</translation>
  </message>
  <message>
   <source>Contours: {}. Holes: {}.</source>
   <translation>Контуров: {}. Вырезов: {}.</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Контрольные точки</translation>
  </message>
  <message>
   <source>Convergence of the meridians, and scale:</source>
   <translation>Сближение меридианов и масштаб:</translation>
  </message>
  <message>
   <source>Convergence γ</source>
   <translation>Сближение γ</translation>
  </message>
  <message>
   <source>Convert</source>
   <translation>Пересчёт</translation>
  </message>
  <message>
   <source>Convert a file</source>
   <translation>Пересчитать файл</translation>
  </message>
  <message>
   <source>Convert all the layers, or one</source>
   <translation>Пересчитать все слои или один</translation>
  </message>
  <message>
   <source>Convert the control points. If they miss by metres, the grid is not applied, or is applied backwards.</source>
   <translation>Пересчитайте контрольные точки. Если они расходятся на метры, сетка не применена или применена в обратную сторону.</translation>
  </message>
  <message>
   <source>Converting…</source>
   <translation>Пересчёт…</translation>
  </message>
  <message>
   <source>Coordinate frame (GOST 32453; EPSG method 9607)</source>
   <translation>Поворот осей, Coordinate Frame (ГОСТ 32453; метод EPSG 9607)</translation>
  </message>
  <message>
   <source>Coordinate system</source>
   <translation>Система координат</translation>
  </message>
  <message>
   <source>Coordinate systems in higher geodesy</source>
   <translation>Системы координат в высшей геодезии</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>Координаты</translation>
  </message>
  <message>
   <source>Coordinates in {} are in its own unit, the {}.</source>
   <translation>Координаты в {} даны в её собственных единицах: {}.</translation>
  </message>
  <message>
   <source>Coordinates must be numbers, or arrays of one shape ({}).</source>
   <translation>Координаты должны быть числами или массивами одной формы ({}).</translation>
  </message>
  <message>
   <source>Copied.</source>
   <translation>Скопировано.</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Копировать</translation>
  </message>
  <message>
   <source>Copy for a spreadsheet</source>
   <translation>Копировать для электронной таблицы</translation>
  </message>
  <message>
   <source>Copy it all as plain text. For a word processor, save it as a Word document.</source>
   <translation>Копировать всё как простой текст. Для текстового редактора сохраните документ Word.</translation>
  </message>
  <message>
   <source>Copy the definition to the clipboard</source>
   <translation>Скопировать описание в буфер обмена</translation>
  </message>
  <message>
   <source>Copy the details</source>
   <translation>Копировать подробности</translation>
  </message>
  <message>
   <source>Copy {} into a folder that “projinfo --searchpaths” lists, or work in the folder that holds it. Each of these commands gives the easting and the northing of control point 1:</source>
   <translation>Скопируйте {} в одну из папок, которые выводит «projinfo --searchpaths», или работайте в папке с этим файлом. Каждая из этих команд даёт восточную и северную координаты контрольной точки 1:</translation>
  </message>
  <message>
   <source>Corner</source>
   <translation>Угол</translation>
  </message>
  <message>
   <source>Corners: {}</source>
   <translation>Углы рамки: {}</translation>
  </message>
  <message>
   <source>Corrected angle</source>
   <translation>Исправленный угол</translation>
  </message>
  <message>
   <source>Correction δ, ″</source>
   <translation>Поправка δ, ″</translation>
  </message>
  <message>
   <source>Coursework</source>
   <translation>Курсовая работа</translation>
  </message>
  <message>
   <source>Criterion</source>
   <translation>Критерий</translation>
  </message>
  <message>
   <source>C′j in w = Σ C′j·zʲ</source>
   <translation>C′j в w = Σ C′j·zʲ</translation>
  </message>
  <message>
   <source>DXF has no fields: attributes are extended data, as texts of up to 250 characters.</source>
   <translation>В DXF нет полей: атрибуты записаны как расширенные данные, текстами до 250 знаков.</translation>
  </message>
  <message>
   <source>Dark</source>
   <translation>Тёмная</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Датум</translation>
  </message>
  <message>
   <source>Datum operation…</source>
   <translation>Переход датума…</translation>
  </message>
  <message>
   <source>Datum, or its shift to WGS 84</source>
   <translation>Датум или параметры перехода к WGS 84</translation>
  </message>
  <message>
   <source>Datum, unit and false origin</source>
   <translation>Датум, единицы, условное начало</translation>
  </message>
  <message>
   <source>Datum: {}</source>
   <translation>Переход датума: {}</translation>
  </message>
  <message>
   <source>Decimal mark: auto</source>
   <translation>Дробная часть: авто</translation>
  </message>
  <message>
   <source>Decimals</source>
   <translation>Знаков</translation>
  </message>
  <message>
   <source>Decimals for metres; degrees get six more</source>
   <translation>Число знаков для метров; для градусов на шесть больше</translation>
  </message>
  <message>
   <source>Define a datum transformation by the NTv2 method, with the file {}, from {} to {}. It leads in that direction.</source>
   <translation>Задайте преобразование датума методом NTv2 с файлом {}: из {} в {}. Сетка ведёт именно в эту сторону.</translation>
  </message>
  <message>
   <source>Define the ordinary projection, from {} or from the table below. It stands on a made-up datum, {}, with the ellipsoid of {}. Give that datum no shift of its own.</source>
   <translation>Задайте обычную проекцию по файлу {} или по таблице ниже. Она опирается на условный датум {} с эллипсоидом системы {}. Собственных параметров перехода этому датуму не задавайте.</translation>
  </message>
  <message>
   <source>Definition</source>
   <translation>Описание</translation>
  </message>
  <message>
   <source>Definition for a GIS</source>
   <translation>Описание для ГИС</translation>
  </message>
  <message>
   <source>Definition for a GIS (WKT2)</source>
   <translation>Описание для ГИС (WKT2)</translation>
  </message>
  <message>
   <source>Definitions (*.prj *.wkt *.txt *.isocol)</source>
   <translation>Описания (*.prj *.wkt *.txt *.isocol)</translation>
  </message>
  <message>
   <source>Degree</source>
   <translation>Степень</translation>
  </message>
  <message>
   <source>Degree of the polynomial</source>
   <translation>Степень многочлена</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Удалить</translation>
  </message>
  <message>
   <source>Delete rows</source>
   <translation>Удалить строки</translation>
  </message>
  <message>
   <source>Delete the parcel</source>
   <translation>Удалить участок</translation>
  </message>
  <message>
   <source>Delete the selected rows</source>
   <translation>Удалить выбранные строки</translation>
  </message>
  <message>
   <source>Delete this problem</source>
   <translation>Удалить эту задачу</translation>
  </message>
  <message>
   <source>Design</source>
   <translation>Проектирование</translation>
  </message>
  <message>
   <source>Design a zone for a territory</source>
   <translation>Спроектировать зону для территории</translation>
  </message>
  <message>
   <source>Designed by</source>
   <translation>Разработал</translation>
  </message>
  <message>
   <source>Diagonal</source>
   <translation>Диагональ</translation>
  </message>
  <message>
   <source>Difference</source>
   <translation>Разность</translation>
  </message>
  <message>
   <source>Dimensions keep the text that they had.</source>
   <translation>Текст размеров остался прежним.</translation>
  </message>
  <message>
   <source>Direct problem</source>
   <translation>Прямая задача</translation>
  </message>
  <message>
   <source>Discard</source>
   <translation>Не сохранять</translation>
  </message>
  <message>
   <source>Distance d, {}</source>
   <translation>Расстояние d, {}</translation>
  </message>
  <message>
   <source>Distance in the plane</source>
   <translation>Расстояние на плоскости</translation>
  </message>
  <message>
   <source>Distance, {}</source>
   <translation>Расстояние, {}</translation>
  </message>
  <message>
   <source>Distortion along meridians</source>
   <translation>Искажение вдоль меридианов</translation>
  </message>
  <message>
   <source>Distortion along parallels</source>
   <translation>Искажение вдоль параллелей</translation>
  </message>
  <message>
   <source>Distortion as &amp;GeoTIFF…</source>
   <translation>&amp;Искажения в GeoTIFF…</translation>
  </message>
  <message>
   <source>Distortion is measured on the ground: {}.</source>
   <translation>Искажения вычислены на земной поверхности: {}.</translation>
  </message>
  <message>
   <source>Distortion on the ellipsoid</source>
   <translation>Искажения на эллипсоиде</translation>
  </message>
  <message>
   <source>Distortion on the ground</source>
   <translation>Искажения на местности</translation>
  </message>
  <message>
   <source>Distortion {}</source>
   <translation>Искажения {}</translation>
  </message>
  <message>
   <source>Distortion {}: from {} to {}, RMS {}.</source>
   <translation>Искажения {}: от {} до {}, СКО {}.</translation>
  </message>
  <message>
   <source>Draw a line with a width</source>
   <translation>Нарисовать линию с шириной</translation>
  </message>
  <message>
   <source>Draw a polygon</source>
   <translation>Нарисовать многоугольник</translation>
  </message>
  <message>
   <source>Draw all the sheets of this scale on the map</source>
   <translation>Показать на карте все листы этого масштаба</translation>
  </message>
  <message>
   <source>Drawn corridor</source>
   <translation>Нарисованный коридор</translation>
  </message>
  <message>
   <source>Drawn polygon</source>
   <translation>Нарисованный многоугольник</translation>
  </message>
  <message>
   <source>Drop a file here, open one, or paste from the clipboard.</source>
   <translation>Перетащите файл сюда, откройте или вставьте из буфера.</translation>
  </message>
  <message>
   <source>E&amp;xamples</source>
   <translation>&amp;Примеры</translation>
  </message>
  <message>
   <source>EGM96 (15′ grid, good to about 1 m)</source>
   <translation>EGM96 (сетка 15′, точность около 1 м)</translation>
  </message>
  <message>
   <source>EGM96 heights are not in the Baltic system or any other national one, and may differ by 1 to 2 m.</source>
   <translation>Высоты по EGM96 — не Балтийская и не другая государственная система; расхождение может достигать 1–2 м.</translation>
  </message>
  <message>
   <source>EGM96, if one is needed</source>
   <translation>EGM96, если нужен</translation>
  </message>
  <message>
   <source>Each MGRS reference was read as the south-west corner of its square.</source>
   <translation>Каждое обозначение MGRS прочитано как юго-западный угол своего квадрата.</translation>
  </message>
  <message>
   <source>Each angle's correction is that of its right direction less that of its left:</source>
   <translation>Поправка в угол равна поправке его правого направления минус поправка левого:</translation>
  </message>
  <message>
   <source>Each bearing follows from the one before and the corrected angle, to within 360°:</source>
   <translation>Каждый дирекционный угол получаем из предыдущего и исправленного угла, приводя его к 0…360°:</translation>
  </message>
  <message>
   <source>Each larger scale divides the sheet before it:</source>
   <translation>Лист каждого следующего масштаба получается делением предыдущего:</translation>
  </message>
  <message>
   <source>Each layer is saved in a file of its own, which may replace one of these: {}.</source>
   <translation>Каждый слой сохраняется в отдельный файл, который может заменить один из этих: {}.</translation>
  </message>
  <message>
   <source>Each of B, L and γ, in degrees, is Σ c·uⁱ·vʲ, with u = (X − {0:.0f}) / {2:.0f} and v = (Y − {1:.0f}) / {2:.0f}.</source>
   <translation>B, L и γ в градусах равны Σ c·uⁱ·vʲ, где u = (X − {0:.0f}) / {2:.0f}, v = (Y − {1:.0f}) / {2:.0f}.</translation>
  </message>
  <message>
   <source>Each outline and each hole of a polygon is a closed polyline.</source>
   <translation>Каждый контур и каждое отверстие полигона — замкнутая полилиния.</translation>
  </message>
  <message>
   <source>Each point of a multipoint is written as a feature of its own.</source>
   <translation>Каждая точка мультиточки записана как отдельный объект.</translation>
  </message>
  <message>
   <source>Each ring of a parcel needs at least three different vertices.</source>
   <translation>В каждом контуре участка нужны хотя бы три разные вершины.</translation>
  </message>
  <message>
   <source>Each solution is checked against an exact method, whose result is the answer.</source>
   <translation>Каждое решение проверено точным методом, результат которого и дан в ответе.</translation>
  </message>
  <message>
   <source>Each zone of the split has layers of its own, whose names end in its number.</source>
   <translation>У каждой зоны свои слои; их имена оканчиваются номером зоны.</translation>
  </message>
  <message>
   <source>Each zone takes the best of these.</source>
   <translation>Каждая зона получит лучшую из этих проекций.</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Восток</translation>
  </message>
  <message>
   <source>Easting in the zone</source>
   <translation>Ордината (на восток) в зоне</translation>
  </message>
  <message>
   <source>Easting of the principal point</source>
   <translation>Ордината главной точки</translation>
  </message>
  <message>
   <source>Edit the selected zone</source>
   <translation>Редактировать выбранную зону</translation>
  </message>
  <message>
   <source>Edit…</source>
   <translation>Изменить…</translation>
  </message>
  <message>
   <source>Elements are nested deeper than the limit of {}.</source>
   <translation>Вложенность элементов больше предела: {}.</translation>
  </message>
  <message>
   <source>Ellipsoid</source>
   <translation>Эллипсоид</translation>
  </message>
  <message>
   <source>Ellipsoidal height of the end, metres. Empty means the point's own.</source>
   <translation>Геодезическая высота конца линии, метры. Если пусто, берётся высота точки.</translation>
  </message>
  <message>
   <source>Ellipsoidal height of the parcel, metres</source>
   <translation>Геодезическая высота участка, метры</translation>
  </message>
  <message>
   <source>Ellipsoidal height of the surface on which lengths are true, metres</source>
   <translation>Геодезическая высота поверхности, на которой длины не искажаются, метры</translation>
  </message>
  <message>
   <source>Ellipsoidal height, metres; it may be left empty</source>
   <translation>Геодезическая высота, метры; можно не заполнять</translation>
  </message>
  <message>
   <source>Ellipsoidal heights change with the datum, and heights above sea level do not</source>
   <translation>Геодезические высоты меняются вместе с датумом, а высоты над уровнем моря — нет</translation>
  </message>
  <message>
   <source>Ellipsoidal: shift them</source>
   <translation>Геодезические: пересчитать</translation>
  </message>
  <message>
   <source>Encoding: auto</source>
   <translation>Кодировка: авто</translation>
  </message>
  <message>
   <source>End</source>
   <translation>Конечная точка</translation>
  </message>
  <message>
   <source>End X north, {}</source>
   <translation>X конца (север), {}</translation>
  </message>
  <message>
   <source>End Y east, {}</source>
   <translation>Y конца (восток), {}</translation>
  </message>
  <message>
   <source>End → point</source>
   <translation>Конец → точка</translation>
  </message>
  <message>
   <source>Entities at Z = 0 were taken to have no height, and stay there: {}.</source>
   <translation>Примитивов с Z = 0, принятых за плоские и оставленных на нуле: {}.</translation>
  </message>
  <message>
   <source>Error of the series of degree {}</source>
   <translation>Погрешность ряда степени {}</translation>
  </message>
  <message>
   <source>Error, m</source>
   <translation>Погр., м</translation>
  </message>
  <message>
   <source>Every definition gives the easting first, and then the northing.</source>
   <translation>Во всех описаниях сначала идёт координата на восток, затем на север.</translation>
  </message>
  <message>
   <source>Every zone is within the tolerance of ±{:g} ppm.</source>
   <translation>Все зоны укладываются в допуск ±{:g} ppm.</translation>
  </message>
  <message>
   <source>Everything is in one zone: {}.</source>
   <translation>Всё лежит в одной зоне: {}.</translation>
  </message>
  <message>
   <source>Exact</source>
   <translation>Точно</translation>
  </message>
  <message>
   <source>Excel workbook</source>
   <translation>Книга Excel</translation>
  </message>
  <message>
   <source>Existing grids</source>
   <translation>Действующие системы</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Экспорт</translation>
  </message>
  <message>
   <source>Export the map</source>
   <translation>Экспорт карты</translation>
  </message>
  <message>
   <source>Features: {}. Failed: {}.</source>
   <translation>Объектов: {}. С ошибкой: {}.</translation>
  </message>
  <message>
   <source>Figure, 170 × 120 mm</source>
   <translation>Рисунок, 170 × 120 мм</translation>
  </message>
  <message>
   <source>File line</source>
   <translation>Строка файла</translation>
  </message>
  <message>
   <source>Files</source>
   <translation>Файлы</translation>
  </message>
  <message>
   <source>Files of type:</source>
   <translation>Тип файлов:</translation>
  </message>
  <message>
   <source>Find a small set of zones that meets the tolerance</source>
   <translation>Найти небольшой набор зон, укладывающийся в допуск</translation>
  </message>
  <message>
   <source>Find the arc of the meridian from B₁ to B₂.</source>
   <translation>Найти дугу меридиана от B₁ до B₂.</translation>
  </message>
  <message>
   <source>Find the arc of the parallel B₁ over the difference of longitudes l.</source>
   <translation>Найти дугу параллели B₁ при разности долгот l.</translation>
  </message>
  <message>
   <source>Find the area of the parcel {} in “{}”, on the ellipsoid, and at its height.</source>
   <translation>Найти площадь участка {} в системе «{}», на эллипсоиде и на его высоте.</translation>
  </message>
  <message>
   <source>Find the area of the parcel {}.</source>
   <translation>Найти площадь участка {}.</translation>
  </message>
  <message>
   <source>Find the best parameters of this projection for the territory</source>
   <translation>Найти наилучшие параметры этой проекции для территории</translation>
  </message>
  <message>
   <source>Find the best projection for a territory (Ctrl+1)</source>
   <translation>Подобрать наилучшую проекцию для территории (Ctrl+1)</translation>
  </message>
  <message>
   <source>Find the coefficients of the characteristic equation and of its reversed series.</source>
   <translation>Найти коэффициенты характеристического уравнения и обратного ряда.</translation>
  </message>
  <message>
   <source>Find the coordinates of the stations of a traverse, with no adjustment.</source>
   <translation>Найти координаты точек хода без уравнивания.</translation>
  </message>
  <message>
   <source>Find the ellipse of distortion from the scales along the meridian and the parallel, and the angle between their images.</source>
   <translation>Найти эллипс искажений по масштабам вдоль меридиана и параллели и углу между их изображениями.</translation>
  </message>
  <message>
   <source>Find the ellipse of distortion of “{}” at this point.</source>
   <translation>Найти эллипс искажений системы «{}» в данной точке.</translation>
  </message>
  <message>
   <source>Find the geocentric coordinates of the point {}. Its height is ellipsoidal.</source>
   <translation>Найти геоцентрические координаты точки {}. Её высота — геодезическая.</translation>
  </message>
  <message>
   <source>Find the latitude and the longitude of the point {} from its plane coordinates in “{}”.</source>
   <translation>Найти широту и долготу точки {} по её плоским координатам в системе «{}».</translation>
  </message>
  <message>
   <source>Find the name, the frame and the area of the sheet at 1:{} that holds this point.</source>
   <translation>Найти номенклатуру, рамку и площадь листа масштаба 1:{}, на котором лежит данная точка.</translation>
  </message>
  <message>
   <source>Find the plane coordinates of the point {} in “{}”, and the convergence and the scale there.</source>
   <translation>Найти плоские координаты точки {} в системе «{}», сближение меридианов и масштаб в ней.</translation>
  </message>
  <message>
   <source>Find the radii of curvature at the latitude B₁.</source>
   <translation>Найти радиусы кривизны на широте B₁.</translation>
  </message>
  <message>
   <source>Find the sheet by clicking the map</source>
   <translation>Найти лист щелчком по карте</translation>
  </message>
  <message>
   <source>First standard parallel, degrees</source>
   <translation>Первая стандартная параллель, градусы</translation>
  </message>
  <message>
   <source>Fit</source>
   <translation>Вписать</translation>
  </message>
  <message>
   <source>Fitted formulas</source>
   <translation>Аппроксимирующие формулы</translation>
  </message>
  <message>
   <source>Fitting…</source>
   <translation>Аппроксимация…</translation>
  </message>
  <message>
   <source>For the start and for the end, type X and Y, or a point's name. The distance and bearing follow.</source>
   <translation>Введите X и Y или имя начальной и конечной точек. Расстояние и дирекционный угол появятся сами.</translation>
  </message>
  <message>
   <source>For zone {} of the split.</source>
   <translation>Для зоны {}.</translation>
  </message>
  <message>
   <source>Formulas</source>
   <translation>Формулы</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Прямой ряд</translation>
  </message>
  <message>
   <source>From</source>
   <translation>От</translation>
  </message>
  <message>
   <source>From B, L to X, Y: {}</source>
   <translation>От B, L к X, Y: {}</translation>
  </message>
  <message>
   <source>From X, Y to B, L: {}</source>
   <translation>От X, Y к B, L: {}</translation>
  </message>
  <message>
   <source>From a file…</source>
   <translation>Из файла…</translation>
  </message>
  <message>
   <source>From degrees to radians, through seconds and ρ″:</source>
   <translation>Переводим градусы в радианы через секунды и ρ″:</translation>
  </message>
  <message>
   <source>From the last approximation:</source>
   <translation>Из последнего приближения:</translation>
  </message>
  <message>
   <source>From the system</source>
   <translation>Из системы</translation>
  </message>
  <message>
   <source>From {} to {}</source>
   <translation>Из {} в {}</translation>
  </message>
  <message>
   <source>From {} to {}; RMS {}; in tolerance {}.</source>
   <translation>От {} до {}; СКО {}; в допуске {}.</translation>
  </message>
  <message>
   <source>Further features outside the area of use: {}.</source>
   <translation>Ещё объектов вне области применения: {}.</translation>
  </message>
  <message>
   <source>Further points outside the area of use: {}.</source>
   <translation>Ещё точек вне области применения: {}.</translation>
  </message>
  <message>
   <source>G&amp;rid of points…</source>
   <translation>С&amp;етка точек…</translation>
  </message>
  <message>
   <source>GIS files in {} hold its own unit ({}). Tables are in degrees.</source>
   <translation>Файлы ГИС в {} хранят её собственную единицу ({}). Таблицы — в градусах.</translation>
  </message>
  <message>
   <source>GSK-2011</source>
   <translation>ГСК-2011</translation>
  </message>
  <message>
   <source>Gauss's conformal sphere, and its stereographic plane:</source>
   <translation>Конформная сфера Гаусса и её стереографическая плоскость:</translation>
  </message>
  <message>
   <source>Gauss's formula both ways, with x and y from the first vertex, all in {}:</source>
   <translation>Формула Гаусса в двух видах; x и y считаем от первой вершины, единицы — {}:</translation>
  </message>
  <message>
   <source>Gauss-Krüger</source>
   <translation>Гаусса — Крюгера</translation>
  </message>
  <message>
   <source>Gauss-Krüger 3°</source>
   <translation>Гаусса — Крюгера 3°</translation>
  </message>
  <message>
   <source>Gauss-Krüger 6°</source>
   <translation>Гаусса — Крюгера 6°</translation>
  </message>
  <message>
   <source>Gauss-Krüger keeps the length X of the central meridian, so its coefficient j is the j-th derivative of X by q, divided by j!. From dX/dq = N·cos B and dB/dq = (1 + η²)·cos B, at the principal point:</source>
   <translation>Проекция Гаусса — Крюгера сохраняет длину X осевого меридиана, поэтому её j-й коэффициент — это j-я производная X по q, делённая на j!. Из dX/dq = N·cos B и dB/dq = (1 + η²)·cos B в главной точке получаем:</translation>
  </message>
  <message>
   <source>GeoJSON has one layer, so a field says which layer each feature is from.</source>
   <translation>В GeoJSON один слой, поэтому исходный слой каждого объекта указан в отдельном поле.</translation>
  </message>
  <message>
   <source>GeoTIFF, SRTM .hgt or ESRI ASCII tiles, or a table of points with heights</source>
   <translation>Листы GeoTIFF, SRTM .hgt или ESRI ASCII либо таблица точек с высотами</translation>
  </message>
  <message>
   <source>Geocentric X, Y, Z</source>
   <translation>Геоцентрические X, Y, Z</translation>
  </message>
  <message>
   <source>Geocentric coordinates</source>
   <translation>Геоцентрические координаты</translation>
  </message>
  <message>
   <source>Geocentric coordinates have no heights above sea level.</source>
   <translation>У геоцентрических координат нет высот над уровнем моря.</translation>
  </message>
  <message>
   <source>Geocentric points need all of X, Y and Z.</source>
   <translation>Для геоцентрических координат нужны X, Y и Z.</translation>
  </message>
  <message>
   <source>Geodesic and chord</source>
   <translation>Кривая и хорда</translation>
  </message>
  <message>
   <source>Geodesic on the ellipsoid</source>
   <translation>Геодезическая линия на эллипсоиде</translation>
  </message>
  <message>
   <source>Geodesic, m</source>
   <translation>На эллипсоиде, м</translation>
  </message>
  <message>
   <source>Geodesic, {}</source>
   <translation>На эллипсоиде, {}</translation>
  </message>
  <message>
   <source>Geodetic B, L</source>
   <translation>Геодезические B, L</translation>
  </message>
  <message>
   <source>Geodetic coordinates from plane ones</source>
   <translation>Геодезические координаты по плоским</translation>
  </message>
  <message>
   <source>Geoid</source>
   <translation>Геоид</translation>
  </message>
  <message>
   <source>Geoid: {}, taken to count from the ellipsoid of {}. Its accuracy is its maker's to state. Its heights are not in the Baltic system unless it was made for that.</source>
   <translation>Геоид: {}; принято, что он отсчитан от эллипсоида {}. Его точность указывает автор модели. Высоты по нему — не Балтийская система, если он не создан для неё.</translation>
  </message>
  <message>
   <source>Geoid: {}.</source>
   <translation>Геоид: {}.</translation>
  </message>
  <message>
   <source>Geoids</source>
   <translation>Геоиды</translation>
  </message>
  <message>
   <source>Give a latitude. Each other field adds an arc or a radius.</source>
   <translation>Задайте широту. Каждое из остальных полей добавляет дугу или радиус.</translation>
  </message>
  <message>
   <source>Give a point of the zone, or else m, n and θ.</source>
   <translation>Задайте точку зоны либо m, n и θ.</translation>
  </message>
  <message>
   <source>Give each column's role in turn, with - for any other, as in name,lat,lon,-</source>
   <translation>Перечислите назначение столбцов по порядку, для прочих ставьте -, например name,lat,lon,-</translation>
  </message>
  <message>
   <source>Give the first vertex; the second, or a side and its azimuth; and the third, or the angles.</source>
   <translation>Задайте первую вершину; вторую либо сторону с азимутом; третью либо углы.</translation>
  </message>
  <message>
   <source>Give the start above: a point's name, or its X and Y. Then type a row for each station. A connecting traverse ends with a row that has only the angle at its end.</source>
   <translation>Задайте вверху начало хода: имя точки или её X и Y. Затем введите по строке на каждую точку. У разомкнутого хода в последней строке стоит только угол при конечном пункте.</translation>
  </message>
  <message>
   <source>Give the start, and then either the end, or a length and an azimuth.</source>
   <translation>Задайте начало, а затем либо конец, либо длину и азимут.</translation>
  </message>
  <message>
   <source>Give the table a header, such as name, lat, lon, h, population.</source>
   <translation>Добавьте в таблицу заголовок, например: имя, широта, долгота, высота, население.</translation>
  </message>
  <message>
   <source>Given</source>
   <translation>Задано</translation>
  </message>
  <message>
   <source>Given less fitted local coordinate, metres</source>
   <translation>Заданная местная координата минус вычисленная, метры</translation>
  </message>
  <message>
   <source>Given:</source>
   <translation>Дано:</translation>
  </message>
  <message>
   <source>Gives the radius for the reference height, degrees. Empty means the pivot's.</source>
   <translation>Определяет радиус для высоты поверхности, градусы. Если пусто, берётся широта начального пункта.</translation>
  </message>
  <message>
   <source>Grads</source>
   <translation>Грады</translation>
  </message>
  <message>
   <source>Greatest distortion of an angle, degrees</source>
   <translation>Наибольшее искажение угла, градусы</translation>
  </message>
  <message>
   <source>Greatest {}, {}</source>
   <translation>{} до, {}</translation>
  </message>
  <message>
   <source>Grid bearing, clockwise from the X axis, degrees</source>
   <translation>Дирекционный угол, по часовой стрелке от оси X, градусы</translation>
  </message>
  <message>
   <source>Grid on the map</source>
   <translation>Разграфка</translation>
  </message>
  <message>
   <source>Grids like this one were tried in PROJ 9.1 and 9.5, GDAL 3.6 and 3.10, and QGIS 3.22. They were not tried in ArcGIS, MapInfo, any CAD program or any GNSS controller: trust those only after the control points agree.</source>
   <translation>Такие сетки опробованы в PROJ 9.1 и 9.5, GDAL 3.6 и 3.10 и QGIS 3.22. В ArcGIS, MapInfo, САПР и контроллерах ГНСС они не опробованы: доверяйте им только после того, как сойдутся контрольные точки.</translation>
  </message>
  <message>
   <source>Grids of shifts</source>
   <translation>Сетки поправок</translation>
  </message>
  <message>
   <source>Ground and people</source>
   <translation>Рельеф и население</translation>
  </message>
  <message>
   <source>Ground distortion needs heights: give one height, a table or terrain files.</source>
   <translation>Для искажений на местности нужны высоты: задайте одну высоту, таблицу или файлы рельефа.</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Группа</translation>
  </message>
  <message>
   <source>Groups of districts</source>
   <translation>Группы районов</translation>
  </message>
  <message>
   <source>Height factor</source>
   <translation>Коэфф. за высоту</translation>
  </message>
  <message>
   <source>Height of the end, m</source>
   <translation>Высота конца, м</translation>
  </message>
  <message>
   <source>Height of the geoid above the ellipsoid, metres. It is added to the one height, or to the terrain.</source>
   <translation>Высота геоида над эллипсоидом, метры. Прибавляется к единой высоте или к высотам рельефа.</translation>
  </message>
  <message>
   <source>Height of the start, m</source>
   <translation>Высота начала, м</translation>
  </message>
  <message>
   <source>Height, m</source>
   <translation>Высота, м</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Высоты</translation>
  </message>
  <message>
   <source>Heights are above sea level, so the change of datum leaves them as they are.</source>
   <translation>Высоты даны над уровнем моря, поэтому при смене датума они не меняются.</translation>
  </message>
  <message>
   <source>Heights are ellipsoidal, not above sea level. An empty one counts as 0.</source>
   <translation>Высоты геодезические (над эллипсоидом), а не над уровнем моря. Пустая считается нулём.</translation>
  </message>
  <message>
   <source>Heights are read as above sea level, and written as ellipsoidal.</source>
   <translation>Высоты прочитаны как высоты над уровнем моря и записаны как геодезические.</translation>
  </message>
  <message>
   <source>Heights are read as ellipsoidal, and written as above sea level.</source>
   <translation>Высоты прочитаны как геодезические и записаны как высоты над уровнем моря.</translation>
  </message>
  <message>
   <source>Heights are taken as ellipsoidal, and the change of datum alters them by {:+.2f} m. Give heights="sea-level" to keep them, or heights="ellipsoidal" to confirm.</source>
   <translation>Высоты приняты геодезическими, и при смене датума они меняются на {:+.2f} м. Задайте heights="sea-level", чтобы сохранить их, или heights="ellipsoidal" для подтверждения.</translation>
  </message>
  <message>
   <source>Heights are taken as ellipsoidal.</source>
   <translation>Высоты приняты геодезическими.</translation>
  </message>
  <message>
   <source>Heights must lie between -12 km and 100 km.</source>
   <translation>Высоты должны быть от -12 км до 100 км.</translation>
  </message>
  <message>
   <source>Heights: {}.</source>
   <translation>Высоты: {}.</translation>
  </message>
  <message>
   <source>Heights: {}. Territory without heights: {:.1f} %.</source>
   <translation>Высоты: {}. Территория без высот: {:.1f} %.</translation>
  </message>
  <message>
   <source>Here the textbook's formulas miss by over 3 mm. The answer is the exact result.</source>
   <translation>Здесь формулы учебника ошибаются более чем на 3 мм. В ответе дан точный результат.</translation>
  </message>
  <message>
   <source>Here z = x + iy and w = q + il count from the principal point, at unit scale.</source>
   <translation>Здесь z = x + iy и w = q + il отсчитаны от главной точки при единичном масштабе.</translation>
  </message>
  <message>
   <source>Hide it</source>
   <translation>Скрыть</translation>
  </message>
  <message>
   <source>Hold Ctrl or Shift to select several.</source>
   <translation>Чтобы выбрать несколько, удерживайте Ctrl или Shift.</translation>
  </message>
  <message>
   <source>Horizontal, {}</source>
   <translation>Горизонтальное проложение, {}</translation>
  </message>
  <message>
   <source>How angles are written</source>
   <translation>Запись углов</translation>
  </message>
  <message>
   <source>How the file writes angles, where the numbers do not show it</source>
   <translation>Как в файле записаны углы, если по числам этого не видно</translation>
  </message>
  <message>
   <source>How the territory is divided</source>
   <translation>Способ деления территории</translation>
  </message>
  <message>
   <source>I (NE)</source>
   <translation>I (СВ)</translation>
  </message>
  <message>
   <source>II (SE)</source>
   <translation>II (ЮВ)</translation>
  </message>
  <message>
   <source>III (SW)</source>
   <translation>III (ЮЗ)</translation>
  </message>
  <message>
   <source>IV (NW)</source>
   <translation>IV (СЗ)</translation>
  </message>
  <message>
   <source>If it was saved again in another encoding, give that: {}.</source>
   <translation>Если файл пересохранён в другой кодировке, укажите её: {}.</translation>
  </message>
  <message>
   <source>If they are above sea level, X, Y and Z are off by the geoid's height.</source>
   <translation>Если они даны над уровнем моря, X, Y и Z ошибочны на высоту геоида.</translation>
  </message>
  <message>
   <source>If they are ddmm.mmmm, as in NMEA, set the form so (--input-angles nmea).</source>
   <translation>Если это ггмм.мммм, как в NMEA, укажите такой формат (--input-angles nmea).</translation>
  </message>
  <message>
   <source>Imaginary part</source>
   <translation>Мнимая часть</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Импорт</translation>
  </message>
  <message>
   <source>Import a folder…</source>
   <translation>Загрузить папку…</translation>
  </message>
  <message>
   <source>Import a list…</source>
   <translation>Загрузить перечень…</translation>
  </message>
  <message>
   <source>Imported projection</source>
   <translation>Импортированная проекция</translation>
  </message>
  <message>
   <source>In QGIS, copy {} into the folder “proj” of your profile (Settings → User Profiles → Open Active Profile Folder; make “proj” if it is not there), and restart. Then open Settings → Custom Projections, add an entry in the WKT format, and paste the text of {}.</source>
   <translation>Для QGIS скопируйте {} в папку «proj» своего профиля (Установки → Профили пользователя → Открыть папку активного профиля; если папки «proj» нет, создайте её) и перезапустите программу. Затем откройте Установки → Пользовательские проекции, добавьте запись в формате WKT и вставьте текст файла {}.</translation>
  </message>
  <message>
   <source>In a Shapefile with heights, a shape that had none has Z = 0.</source>
   <translation>В Shapefile с высотами объект без высоты получает Z = 0.</translation>
  </message>
  <message>
   <source>In a UTM zone's name, N and S are the hemispheres. Latitude bands are not used.</source>
   <translation>В обозначении зоны UTM буквы N и S — полушария. Широтные пояса не используются.</translation>
  </message>
  <message>
   <source>In a number such as {} the “{}” may mark decimals or thousands. Which is the decimal mark?</source>
   <translation>В числе вроде {} знак «{}» может отделять дробную часть или тысячи. Каким знаком отделена дробная часть?</translation>
  </message>
  <message>
   <source>In black and white, the negative isocols are dashed</source>
   <translation>В чёрно-белом оформлении отрицательные изоколы штриховые</translation>
  </message>
  <message>
   <source>In degrees, in any usual form: 45.5, 45 30 or 45°30′</source>
   <translation>В градусах, в любом привычном виде: 45,5; 45 30 или 45°30′</translation>
  </message>
  <message>
   <source>In each system</source>
   <translation>В разных системах</translation>
  </message>
  <message>
   <source>In the azimuth A, m</source>
   <translation>По азимуту A, м</translation>
  </message>
  <message>
   <source>In the collar</source>
   <translation>В полосе</translation>
  </message>
  <message>
   <source>In the file's own plane, the area is {:.2f} m².</source>
   <translation>В системе самого файла площадь равна {:.2f} м².</translation>
  </message>
  <message>
   <source>In the neighbouring zone, for a point within 30′ of it</source>
   <translation>В соседней зоне, для точки в полосе перекрытия 30′</translation>
  </message>
  <message>
   <source>In the plane</source>
   <translation>На плоскости</translation>
  </message>
  <message>
   <source>In the plane, {}</source>
   <translation>На плоскости, {}</translation>
  </message>
  <message>
   <source>In the row marked +, type a latitude and a longitude, such as 51 40 19 and 39 11 03; or X and Y. The other pair follows. You can also paste a list of points.</source>
   <translation>В строке со знаком + введите широту и долготу, например 51 40 19 и 39 11 03, либо X и Y. Вторая пара вычислится сама. Можно также вставить список точек.</translation>
  </message>
  <message>
   <source>In the saved file: {}</source>
   <translation>В сохранённом файле: {}</translation>
  </message>
  <message>
   <source>In the unit above, such as 100000</source>
   <translation>В выбранных единицах, например 100000</translation>
  </message>
  <message>
   <source>In this format the angles are degrees north and east, unlike the system's own.</source>
   <translation>В этом формате углы даны в градусах к северу и востоку, в отличие от самой системы.</translation>
  </message>
  <message>
   <source>In tolerance</source>
   <translation>В допуске</translation>
  </message>
  <message>
   <source>In {:.1f} % of the territory the file gives the sea floor. The water's surface is used there.</source>
   <translation>На {:.1f} % территории файл даёт морское дно. Там взята поверхность воды.</translation>
  </message>
  <message>
   <source>In {}, the zone is the prefix of Y. If Y has none, name the zone in the system, after a colon.</source>
   <translation>В системе «{}» номер зоны стоит перед ординатой Y. Если его там нет, укажите зону в названии системы после двоеточия.</translation>
  </message>
  <message>
   <source>In {}, x and y do not show their zone. Give it as zone=….</source>
   <translation>В системе «{}» зону по x и y не определить. Задайте её: zone=….</translation>
  </message>
  <message>
   <source>In {}, x grows to the {} and y to the {}.</source>
   <translation>В {} x растёт на {}, а y — на {}.</translation>
  </message>
  <message>
   <source>In “{}”, minutes must be under 60.</source>
   <translation>В «{}» минут должно быть меньше 60.</translation>
  </message>
  <message>
   <source>In “{}”, only the last part may have a fraction.</source>
   <translation>В «{}» дробной может быть только последняя часть.</translation>
  </message>
  <message>
   <source>In “{}”, seconds must be under 60.</source>
   <translation>В «{}» секунд должно быть меньше 60.</translation>
  </message>
  <message>
   <source>In “{}”, the sign and the hemisphere disagree.</source>
   <translation>В «{}» знак противоречит полушарию.</translation>
  </message>
  <message>
   <source>Institution</source>
   <translation>Учебное заведение</translation>
  </message>
  <message>
   <source>International 1924</source>
   <translation>Хейфорда (международный 1924)</translation>
  </message>
  <message>
   <source>Into the neighbouring zone and the local systems</source>
   <translation>Переход в соседнюю зону и в местные системы</translation>
  </message>
  <message>
   <source>Into the second system</source>
   <translation>Переход во вторую систему</translation>
  </message>
  <message>
   <source>Invalid rings were repaired in: {}.</source>
   <translation>Исправлены некорректные контуры: {}.</translation>
  </message>
  <message>
   <source>Inverse</source>
   <translation>Обращённый ряд</translation>
  </message>
  <message>
   <source>Inverse flattening</source>
   <translation>Знаменатель сжатия</translation>
  </message>
  <message>
   <source>Inverse of {}</source>
   <translation>Обратный к «{}»</translation>
  </message>
  <message>
   <source>Inverse problem</source>
   <translation>Обратная задача</translation>
  </message>
  <message>
   <source>Isocol cannot compute this MapInfo projection</source>
   <translation>Isocol не умеет вычислять эту проекцию MapInfo</translation>
  </message>
  <message>
   <source>Isocol help</source>
   <translation>Справка Isocol</translation>
  </message>
  <message>
   <source>Isocol names a UTM zone by its hemisphere, N or S, and not by its latitude band.</source>
   <translation>Isocol обозначает зону UTM полушарием, N или S, а не широтным поясом.</translation>
  </message>
  <message>
   <source>Isocol projects (*.isocol)</source>
   <translation>Проекты Isocol (*.isocol)</translation>
  </message>
  <message>
   <source>Isocol reads a geoid from GTX or GeoTIFF, and “{}” is neither. The bundled one is called egm96.</source>
   <translation>Isocol читает геоид из GTX или GeoTIFF, а «{}» — ни то ни другое. Встроенный геоид называется egm96.</translation>
  </message>
  <message>
   <source>Isocol reads binary NTv2 in seconds of arc, which {} is not.</source>
   <translation>Isocol читает двоичные сетки NTv2 в секундах дуги, а {} не такова.</translation>
  </message>
  <message>
   <source>Isocol takes the same derivatives at 60 digits, and so finds the higher coefficients too:</source>
   <translation>Isocol берёт те же производные с 60 знаками и так же находит старшие коэффициенты:</translation>
  </message>
  <message>
   <source>Isocol was stopped with work that was not saved. Recover it?</source>
   <translation>Работа Isocol была прервана, остались несохранённые изменения. Восстановить их?</translation>
  </message>
  <message>
   <source>Isocol {}: coordinate zones and their distortion. Outlines are from Natural Earth and are not legal boundaries. Towns are from GeoNames (CC BY 4.0), and regions' names from the Unicode CLDR. Datums are from the EPSG register, through PROJ.</source>
   <translation>Isocol {}: координатные зоны и их искажения. Контуры взяты из Natural Earth и не являются официальными границами. Города — из GeoNames (CC BY 4.0), названия регионов — из Unicode CLDR. Датумы — из реестра EPSG, через PROJ.</translation>
  </message>
  <message>
   <source>Isometric latitudes of the point and of the principal point:</source>
   <translation>Изометрические широты точки и главной точки:</translation>
  </message>
  <message>
   <source>It crosses the edge of the target's map, and would be torn.</source>
   <translation>Объект пересекает край карты целевой системы и был бы разорван.</translation>
  </message>
  <message>
   <source>It has no geometry.</source>
   <translation>У него нет геометрии.</translation>
  </message>
  <message>
   <source>It is a line, not a point.</source>
   <translation>Это линия, а не точка.</translation>
  </message>
  <message>
   <source>It is a polygon, not a point.</source>
   <translation>Это полигон, а не точка.</translation>
  </message>
  <message>
   <source>It is kept within {:.0f} MB, and 1 mm would take about {:.0f} MB.</source>
   <translation>Её размер ограничен {:.0f} МБ, а для 1 мм понадобилось бы около {:.0f} МБ.</translation>
  </message>
  <message>
   <source>It is not a name followed by a definition.</source>
   <translation>Это не название с определением.</translation>
  </message>
  <message>
   <source>It is not the same zone: its coordinates differ by the figure shown</source>
   <translation>Это другая зона: её координаты отличаются на указанную величину</translation>
  </message>
  <message>
   <source>It is point {} of {}.</source>
   <translation>Это точка {} из {}.</translation>
  </message>
  <message>
   <source>It is reduced to the horizontal, to a chord and an arc of the ellipsoid, and to the plane:</source>
   <translation>Приводим его к горизонту, к хорде и дуге эллипсоида и на плоскость:</translation>
  </message>
  <message>
   <source>It is too large for any of these projections: try another kind of split.</source>
   <translation>Это слишком много для любой из этих проекций: попробуйте другой способ деления.</translation>
  </message>
  <message>
   <source>It is too large for this projection: try another family or another kind of split.</source>
   <translation>Эта часть слишком велика для проекции: попробуйте другую проекцию или другой способ деления.</translation>
  </message>
  <message>
   <source>It is unclear which columns of {} hold {}.</source>
   <translation>Неясно, в каких столбцах ({}) находятся {}.</translation>
  </message>
  <message>
   <source>It is within the tolerance of 1:{}, and is shared in proportion to the lengths. For the first side:</source>
   <translation>Невязка в допуске 1:{}; распределяем её пропорционально длинам. Для первой стороны:</translation>
  </message>
  <message>
   <source>It is within the tolerance, and is shared equally. The sheet rounds the shares so that they add up:</source>
   <translation>Невязка в допуске; распределяем её поровну. В ведомости поправки округлены так, чтобы сошлась их сумма:</translation>
  </message>
  <message>
   <source>It runs along the side {}–{}: check that length.</source>
   <translation>Она направлена вдоль стороны {}–{}: проверьте эту длину.</translation>
  </message>
  <message>
   <source>Its angles are on the left.</source>
   <translation>Измерены левые по ходу углы.</translation>
  </message>
  <message>
   <source>Its angles are on the right.</source>
   <translation>Измерены правые по ходу углы.</translation>
  </message>
  <message>
   <source>Its coordinates do not fit that system.</source>
   <translation>Его координаты не подходят к этой системе.</translation>
  </message>
  <message>
   <source>Its coordinates were taken to be in {}.</source>
   <translation>Координаты файла прочитаны в системе {}.</translation>
  </message>
  <message>
   <source>Its method is “{}” in EPSG's register. In PROJ's terms it is:</source>
   <translation>В реестре EPSG её метод называется «{}». В записи PROJ она такова:</translation>
  </message>
  <message>
   <source>Its shifts reach {:.0f} m, and NTv2 keeps seven digits.</source>
   <translation>Её сдвиги достигают {:.0f} м, а NTv2 хранит семь цифр.</translation>
  </message>
  <message>
   <source>Its vertices are in the table.</source>
   <translation>Его вершины даны в таблице.</translation>
  </message>
  <message>
   <source>Jacksboro</source>
   <translation>Джексборо</translation>
  </message>
  <message>
   <source>Judge any plane system over this territory</source>
   <translation>Оценить любую плоскую систему на этой территории</translation>
  </message>
  <message>
   <source>KML's heights are above sea level and these are ellipsoidal, so the shapes lie on the ground.</source>
   <translation>Высоты в KML отсчитываются от уровня моря, а эти геодезические, поэтому объекты лежат на поверхности земли.</translation>
  </message>
  <message>
   <source>Keep in the library</source>
   <translation>Сохранить в библиотеке</translation>
  </message>
  <message>
   <source>Keep the selected system for other projects</source>
   <translation>Сохранить выбранную систему для других проектов</translation>
  </message>
  <message>
   <source>Keep this one in the list, and start another</source>
   <translation>Оставить эту задачу в списке и начать другую</translation>
  </message>
  <message>
   <source>Known X north</source>
   <translation>Исходный X (север)</translation>
  </message>
  <message>
   <source>Known Y east</source>
   <translation>Исходный Y (восток)</translation>
  </message>
  <message>
   <source>Known system</source>
   <translation>Исходная система</translation>
  </message>
  <message>
   <source>Krasovsky</source>
   <translation>Красовского</translation>
  </message>
  <message>
   <source>Kyrg-06</source>
   <translation>Kyrg-06</translation>
  </message>
  <message>
   <source>Kyrgyzstan (KEK)</source>
   <translation>Кыргызстан (КЕК)</translation>
  </message>
  <message>
   <source>L of the end</source>
   <translation>L конца</translation>
  </message>
  <message>
   <source>L, longitude</source>
   <translation>L, долгота</translation>
  </message>
  <message>
   <source>L0 is no longer the meridian of zone {}, so Y has lost that prefix.</source>
   <translation>L0 больше не осевой меридиан зоны {}, поэтому её номер убран из Y.</translation>
  </message>
  <message>
   <source>LGD2006</source>
   <translation>LGD2006</translation>
  </message>
  <message>
   <source>Lambert</source>
   <translation>Ламберта</translation>
  </message>
  <message>
   <source>Landscape</source>
   <translation>Альбомная</translation>
  </message>
  <message>
   <source>Latitude and longitude are probably swapped.</source>
   <translation>Вероятно, перепутаны широта и долгота.</translation>
  </message>
  <message>
   <source>Latitude by Bowring's formula, and height:</source>
   <translation>Широта по формуле Боуринга и высота:</translation>
  </message>
  <message>
   <source>Latitude from the isometric latitude, by iteration:</source>
   <translation>Широта по изометрической широте, последовательными приближениями:</translation>
  </message>
  <message>
   <source>Latitude in any usual form: 51.6719, 51 40 19 or 51°40′19″ N</source>
   <translation>Широта в любой обычной записи: 51,6719, 51 40 19 или 51°40′19″ с. ш.</translation>
  </message>
  <message>
   <source>Latitude of the foot of the ordinate on the central meridian:</source>
   <translation>Широта основания ординаты на осевом меридиане:</translation>
  </message>
  <message>
   <source>Latitude of the line of least scale about the cone's pole, degrees</source>
   <translation>Широта линии наименьшего масштаба относительно полюса конуса, градусы</translation>
  </message>
  <message>
   <source>Latitude of the place</source>
   <translation>Широта места</translation>
  </message>
  <message>
   <source>Latitude of the principal point, degrees</source>
   <translation>Широта главной точки, градусы</translation>
  </message>
  <message>
   <source>Latitude {} is beyond ±90°.</source>
   <translation>Широта {} выходит за ±90°.</translation>
  </message>
  <message>
   <source>Latitude:</source>
   <translation>Широта:</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Слой</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Слои</translation>
  </message>
  <message>
   <source>Layer…</source>
   <translation>Слой…</translation>
  </message>
  <message>
   <source>Least {}, {}</source>
   <translation>{} от, {}</translation>
  </message>
  <message>
   <source>Leave it empty for a direct problem.</source>
   <translation>Для прямой задачи оставьте пустым.</translation>
  </message>
  <message>
   <source>Leave out islands</source>
   <translation>Исключить острова</translation>
  </message>
  <message>
   <source>Left out, as they are not projections: {}.</source>
   <translation>Пропущены, так как не являются проекциями: {}.</translation>
  </message>
  <message>
   <source>Length distortion</source>
   <translation>Искажение длин</translation>
  </message>
  <message>
   <source>Length of the geodesic:</source>
   <translation>Длина геодезической линии:</translation>
  </message>
  <message>
   <source>Length on the ellipsoid</source>
   <translation>Длина геодезической линии на эллипсоиде</translation>
  </message>
  <message>
   <source>Length on the ellipsoid, metres</source>
   <translation>Длина геодезической линии на эллипсоиде, метры</translation>
  </message>
  <message>
   <source>Length, {}</source>
   <translation>Длина, {}</translation>
  </message>
  <message>
   <source>Lengths are in {}.</source>
   <translation>Единицы длин — {}.</translation>
  </message>
  <message>
   <source>Libya</source>
   <translation>Ливия</translation>
  </message>
  <message>
   <source>Libya 2°</source>
   <translation>Ливийская 2°</translation>
  </message>
  <message>
   <source>Light</source>
   <translation>Светлая</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Линия</translation>
  </message>
  <message>
   <source>Line {}</source>
   <translation>Линия {}</translation>
  </message>
  <message>
   <source>Line {} was read as the columns' units.</source>
   <translation>Строка {} прочитана как единицы измерения столбцов.</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Линии</translation>
  </message>
  <message>
   <source>Lines in the plane</source>
   <translation>Линии на плоскости</translation>
  </message>
  <message>
   <source>Lines with no coordinates, such as settings and measurements, were passed over: {}.</source>
   <translation>Пропущено строк без координат (настройки, измерения и т. п.): {}.</translation>
  </message>
  <message>
   <source>Link to WGS 84</source>
   <translation>Связь с WGS 84</translation>
  </message>
  <message>
   <source>Lists of systems (*.prj *.PRJ *.txt *.csv *.tsv)</source>
   <translation>Перечни систем (*.prj *.PRJ *.txt *.csv *.tsv)</translation>
  </message>
  <message>
   <source>Load from a file…</source>
   <translation>Загрузить из файла…</translation>
  </message>
  <message>
   <source>Load terrain…</source>
   <translation>Рельеф из файла…</translation>
  </message>
  <message>
   <source>Load weights…</source>
   <translation>Загрузить веса…</translation>
  </message>
  <message>
   <source>Local X (north) of the pivot, metres</source>
   <translation>Местная абсцисса X (север) начального пункта, метры</translation>
  </message>
  <message>
   <source>Local X north</source>
   <translation>Местный X (север)</translation>
  </message>
  <message>
   <source>Local Y (east) of the pivot, metres</source>
   <translation>Местная ордината Y (восток) начального пункта, метры</translation>
  </message>
  <message>
   <source>Local Y east</source>
   <translation>Местный Y (восток)</translation>
  </message>
  <message>
   <source>Local system</source>
   <translation>Местная система</translation>
  </message>
  <message>
   <source>Local system from a key</source>
   <translation>Местная система по ключу</translation>
  </message>
  <message>
   <source>Local system from common points</source>
   <translation>Местная система по общим точкам</translation>
  </message>
  <message>
   <source>Lock</source>
   <translation>Закрепить</translation>
  </message>
  <message>
   <source>Longitude from the central meridian:</source>
   <translation>Долгота от осевого меридиана:</translation>
  </message>
  <message>
   <source>Longitude in any usual form; west is negative</source>
   <translation>Долгота в любой обычной записи; западная отрицательна</translation>
  </message>
  <message>
   <source>Longitude of the central meridian, degrees</source>
   <translation>Долгота осевого меридиана, градусы</translation>
  </message>
  <message>
   <source>Longitude of the principal point (the central meridian), degrees</source>
   <translation>Долгота главной точки (осевой меридиан), градусы</translation>
  </message>
  <message>
   <source>Longitude {} is outside -180° to 360°.</source>
   <translation>Долгота {} вне пределов от -180° до 360°.</translation>
  </message>
  <message>
   <source>Longitudes in {} are in degrees from its own prime meridian, {:.8f}° east of Greenwich.</source>
   <translation>Долготы в {} даны в градусах от её начального меридиана, на {:.8f}° восточнее Гринвича.</translation>
  </message>
  <message>
   <source>Look in:</source>
   <translation>Папка:</translation>
  </message>
  <message>
   <source>M&amp;y systems…</source>
   <translation>&amp;Мои системы…</translation>
  </message>
  <message>
   <source>M, of the meridian, m</source>
   <translation>M, меридиана, м</translation>
  </message>
  <message>
   <source>MAPINFOW.PRJ, or a table of names and PROJ strings</source>
   <translation>MAPINFOW.PRJ или таблица названий и строк PROJ</translation>
  </message>
  <message>
   <source>MGRS has another lettering on this datum's ellipsoid, which Isocol does not read.</source>
   <translation>На эллипсоиде этого датума в MGRS другая схема букв, которую Isocol не читает.</translation>
  </message>
  <message>
   <source>MGRS has no square {} in zone {}.</source>
   <translation>В MGRS нет квадрата {} в зоне {}.</translation>
  </message>
  <message>
   <source>Make the end a point of the project</source>
   <translation>Добавить конец линии к точкам проекта</translation>
  </message>
  <message>
   <source>Make the end of the selected direct problem a point</source>
   <translation>Сделать конец выбранной прямой задачи точкой</translation>
  </message>
  <message>
   <source>Make the selected row the zone</source>
   <translation>Сделать выбранную строку зоной</translation>
  </message>
  <message>
   <source>Make the traverse's stations points</source>
   <translation>Сделать вершины хода точками</translation>
  </message>
  <message>
   <source>Making the NTv2 grid…</source>
   <translation>Построение сетки NTv2…</translation>
  </message>
  <message>
   <source>Manner</source>
   <translation>Оформление</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <source>MapInfo has no empty numbers, and reads them as 0 in: {}.</source>
   <translation>В MapInfo нет пустых чисел, они читаются как 0 в полях: {}.</translation>
  </message>
  <message>
   <source>MapInfo has no number that we can verify for the ellipsoid {}.</source>
   <translation>В MapInfo нет номера, который можно проверить, для эллипсоида {}.</translation>
  </message>
  <message>
   <source>MapInfo needs the shift from {} to WGS 84 as seven parameters, and none is known here.</source>
   <translation>Для MapInfo нужен переход от {} к WGS 84 в виде семи параметров, а здесь такой не известен.</translation>
  </message>
  <message>
   <source>MapInfo's shapes have no Z, so the heights of the vertices are not carried over.</source>
   <translation>У объектов MapInfo нет Z, поэтому высоты вершин не перенесены.</translation>
  </message>
  <message>
   <source>Margin round the territory, km</source>
   <translation>Буфер вокруг территории, км</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Смысл</translation>
  </message>
  <message>
   <source>Measured angle</source>
   <translation>Измеренный угол</translation>
  </message>
  <message>
   <source>Meridian convergence</source>
   <translation>Сближение меридианов</translation>
  </message>
  <message>
   <source>Meridian convergence at the start, degrees</source>
   <translation>Сближение меридианов в начале, градусы</translation>
  </message>
  <message>
   <source>Meridian convergence, degrees</source>
   <translation>Сближение меридианов, градусы</translation>
  </message>
  <message>
   <source>Meridian, to the latitude</source>
   <translation>Меридиана, до широты</translation>
  </message>
  <message>
   <source>Minimax: least worst case</source>
   <translation>Минимакс: наименьший максимум</translation>
  </message>
  <message>
   <source>Minimum</source>
   <translation>Минимум</translation>
  </message>
  <message>
   <source>Misclosure: fx = {}, fy = {}, f = {} over {}</source>
   <translation>Невязка: fx = {}, fy = {}, f = {} на {}</translation>
  </message>
  <message>
   <source>Modified copy of {}</source>
   <translation>Изменённая копия: {}</translation>
  </message>
  <message>
   <source>More rows are marked with “!”</source>
   <translation>Остальные строки отмечены знаком «!»</translation>
  </message>
  <message>
   <source>Moved in one piece, and up to {:.3f} m off at their far parts: {}.</source>
   <translation>Перенесены целиком, с ошибкой до {:.3f} м в дальних частях: {}.</translation>
  </message>
  <message>
   <source>My systems</source>
   <translation>Мои системы</translation>
  </message>
  <message>
   <source>N</source>
   <translation>С</translation>
  </message>
  <message>
   <source>N {} E</source>
   <translation>СВ: {}</translation>
  </message>
  <message>
   <source>N {} W</source>
   <translation>СЗ: {}</translation>
  </message>
  <message>
   <source>N, of the prime vertical, m</source>
   <translation>N, первого вертикала, м</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Имя</translation>
  </message>
  <message>
   <source>Natural Earth (public domain). Not a legal boundary: off by kilometres in places.</source>
   <translation>Natural Earth (общественное достояние). Не официальная граница: местами отличается на километры.</translation>
  </message>
  <message>
   <source>Near names: {}.</source>
   <translation>Похожие названия: {}.</translation>
  </message>
  <message>
   <source>New from a key…</source>
   <translation>Новая по ключу…</translation>
  </message>
  <message>
   <source>New from common points…</source>
   <translation>Новая по общим точкам…</translation>
  </message>
  <message>
   <source>New parcel</source>
   <translation>Новый участок</translation>
  </message>
  <message>
   <source>New problem</source>
   <translation>Новая задача</translation>
  </message>
  <message>
   <source>New project</source>
   <translation>Новый проект</translation>
  </message>
  <message>
   <source>New zone</source>
   <translation>Новая зона</translation>
  </message>
  <message>
   <source>No conformal projection of this territory can do better than ±{}. This zone's worst distortion is {:.2f} times that limit.</source>
   <translation>Ни одна конформная проекция этой территории не даст искажений меньше ±{}. Наибольшее искажение этой зоны в {:.2f} раза больше этого предела.</translation>
  </message>
  <message>
   <source>No datum shift: B and L are carried over unchanged, which may be hundreds of metres off</source>
   <translation>Без перехода датума: B и L переносятся без изменений, ошибка может достигать сотен метров</translation>
  </message>
  <message>
   <source>No grid of this zone fits into {:g} MB.</source>
   <translation>Никакая сетка этой зоны не укладывается в {:g} МБ.</translation>
  </message>
  <message>
   <source>No grid was chosen.</source>
   <translation>Сетка не выбрана.</translation>
  </message>
  <message>
   <source>No heights: distortion is measured on the ellipsoid.</source>
   <translation>Высот нет: искажения считаются на эллипсоиде.</translation>
  </message>
  <message>
   <source>No local systems come with Isocol: import your own list into the library.</source>
   <translation>МСК в состав Isocol не входят: загрузите в библиотеку свой перечень.</translation>
  </message>
  <message>
   <source>No node of this grid is inside the territory. Take a smaller step.</source>
   <translation>Ни один узел этой сетки не попал на территорию. Уменьшите шаг.</translation>
  </message>
  <message>
   <source>No operation from {} to {} is known for these points. Without one they may be hundreds of metres off.</source>
   <translation>Для этих точек не известен переход из {} в {}. Без него ошибка может достигать сотен метров.</translation>
  </message>
  <message>
   <source>No ordinary projection covers this zone, so a grid has nothing to stand on.</source>
   <translation>Ни одна обычная проекция не покрывает эту зону, и сетке не на что опереться.</translation>
  </message>
  <message>
   <source>No such split meets ±{:g} ppm with {} zones or fewer.</source>
   <translation>Такое деление не укладывается в ±{:g} ppm при числе зон до {}.</translation>
  </message>
  <message>
   <source>No such split meets ±{:g} ppm: {} alone has ±{:.1f} ppm at best.</source>
   <translation>Такое деление не укладывается в ±{:g} ppm: даже {} даёт в лучшем случае ±{:.1f} ppm.</translation>
  </message>
  <message>
   <source>No system has been chosen here, so the project's is used: check both above.</source>
   <translation>Системы здесь не выбраны, поэтому взята система проекта: проверьте обе вверху.</translation>
  </message>
  <message>
   <source>No two of these ranges overlap, so a coordinate's size shows its axis and its zone:</source>
   <translation>Эти диапазоны не перекрываются, поэтому по величине координаты видны её ось и зона:</translation>
  </message>
  <message>
   <source>No two ranges of X and Y overlap.</source>
   <translation>Диапазоны X и Y не перекрываются.</translation>
  </message>
  <message>
   <source>No vertices are added: a long side stays straight, up to {:.3f} m from its true course.</source>
   <translation>Вершины не добавляются: длинная сторона остаётся прямой и отходит от истинного положения не более чем на {:.3f} м.</translation>
  </message>
  <message>
   <source>No weights: every square metre counts the same.</source>
   <translation>Весов нет: каждый квадратный метр равноценен.</translation>
  </message>
  <message>
   <source>No zone</source>
   <translation>Без зоны</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Нет</translation>
  </message>
  <message>
   <source>None yet</source>
   <translation>Пока нет</translation>
  </message>
  <message>
   <source>None: use the bounds</source>
   <translation>Без территории: по границам зоны</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Север</translation>
  </message>
  <message>
   <source>North side</source>
   <translation>Северная сторона</translation>
  </message>
  <message>
   <source>North-east</source>
   <translation>Северо-восточный</translation>
  </message>
  <message>
   <source>North-west</source>
   <translation>Северо-западный</translation>
  </message>
  <message>
   <source>Northing in the zone</source>
   <translation>Абсцисса (на север) в зоне</translation>
  </message>
  <message>
   <source>Northing of the principal point</source>
   <translation>Абсцисса главной точки</translation>
  </message>
  <message>
   <source>Not carried over: {}.</source>
   <translation>Не перенесено: {}.</translation>
  </message>
  <message>
   <source>Not taken into account</source>
   <translation>Не учитываются</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Примечание</translation>
  </message>
  <message>
   <source>Nothing in {} could be converted. {}</source>
   <translation>В файле {} ничего не удалось пересчитать. {}</translation>
  </message>
  <message>
   <source>Nothing in “{}” with a weight lies inside the territory.</source>
   <translation>Ни один объект с весом из «{}» не попадает на территорию.</translation>
  </message>
  <message>
   <source>OK shows the selected system beside the zone's in the table of points.</source>
   <translation>По кнопке ОК выбранная система появится в таблице точек рядом с зоной.</translation>
  </message>
  <message>
   <source>Oblique Lambert</source>
   <translation>Косая Ламберта</translation>
  </message>
  <message>
   <source>Oblique Mercator</source>
   <translation>Косая Меркатора</translation>
  </message>
  <message>
   <source>Of the feature's first vertex</source>
   <translation>Первой вершины объекта</translation>
  </message>
  <message>
   <source>Offset x0, m</source>
   <translation>Сдвиг x0, м</translation>
  </message>
  <message>
   <source>Offset y0, m</source>
   <translation>Сдвиг y0, м</translation>
  </message>
  <message>
   <source>On paper</source>
   <translation>На бумаге</translation>
  </message>
  <message>
   <source>On the ellipsoid</source>
   <translation>На эллипсоиде</translation>
  </message>
  <message>
   <source>On the ellipsoid, {}</source>
   <translation>На эллипсоиде, {}</translation>
  </message>
  <message>
   <source>On the map</source>
   <translation>На карте</translation>
  </message>
  <message>
   <source>One height</source>
   <translation>Одна высота</translation>
  </message>
  <message>
   <source>One height for the whole zone, metres. The geoid's height is added to it.</source>
   <translation>Одна высота для всей зоны, метры. К ней прибавляется высота геоида.</translation>
  </message>
  <message>
   <source>One kind is changed into the other by a geoid</source>
   <translation>Один вид высот переводится в другой по геоиду</translation>
  </message>
  <message>
   <source>One point has plain local X and Y, and the other is on the Earth. If both are local, tick “Plain X, Y” and type them again.</source>
   <translation>У одной точки условные X и Y, а другая привязана к Земле. Если условные обе, отметьте «Условные X, Y» и введите их заново.</translation>
  </message>
  <message>
   <source>One scale serves only for parcels of up to about 20 km, so rely on the exact result.</source>
   <translation>Один масштаб годится лишь для участков размером до 20 км, поэтому полагайтесь на точный результат.</translation>
  </message>
  <message>
   <source>One system names no datum. The ellipsoids are the same, so both are taken to share one.</source>
   <translation>В одной из систем датум не указан. Эллипсоиды совпадают, поэтому датум принят общим.</translation>
  </message>
  <message>
   <source>Only a local system can be edited here.</source>
   <translation>Здесь можно изменить только местную систему.</translation>
  </message>
  <message>
   <source>Only the first {} points are listed.</source>
   <translation>Приведены только первые {} точек.</translation>
  </message>
  <message>
   <source>Only the first {} problems of this section are worked out.</source>
   <translation>В этом разделе решены только первые {} задач.</translation>
  </message>
  <message>
   <source>Only the mainland and near islands are taken. Left out: {}.</source>
   <translation>Взята основная часть с ближними островами. Не вошли: {}.</translation>
  </message>
  <message>
   <source>Only the model is converted. Not carried over from the paper sheets: {}.</source>
   <translation>Пересчитывается только модель. Не перенесено с листов: {}.</translation>
  </message>
  <message>
   <source>Only these are shown; saving converts the whole file.</source>
   <translation>Показаны только они; при сохранении пересчитывается весь файл.</translation>
  </message>
  <message>
   <source>Only these projections have a characteristic equation: {}.</source>
   <translation>Характеристическое уравнение есть только у этих проекций: {}.</translation>
  </message>
  <message>
   <source>Onto the sphere:</source>
   <translation>Переходим на сферу:</translation>
  </message>
  <message>
   <source>Open &amp;recent</source>
   <translation>&amp;Недавние</translation>
  </message>
  <message>
   <source>Open a table, a workbook, a GIS file or a drawing</source>
   <translation>Открыть таблицу, книгу, файл ГИС или чертёж</translation>
  </message>
  <message>
   <source>Open the steps, with formulas, numbers and checks</source>
   <translation>Открыть решение по шагам: формулы, числа и контроль</translation>
  </message>
  <message>
   <source>Open the zone</source>
   <translation>Открыть зону</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Открыть…</translation>
  </message>
  <message>
   <source>Optimise</source>
   <translation>Оптимизировать</translation>
  </message>
  <message>
   <source>Optimise every projection for this territory, by the chosen criterion</source>
   <translation>Оптимизировать все проекции для этой территории по выбранному критерию</translation>
  </message>
  <message>
   <source>Optimising…</source>
   <translation>Оптимизация…</translation>
  </message>
  <message>
   <source>Or from given scales</source>
   <translation>Или по заданным масштабам</translation>
  </message>
  <message>
   <source>Or the inverse problem</source>
   <translation>Или обратная задача</translation>
  </message>
  <message>
   <source>Or vertex 2</source>
   <translation>Или вершина 2</translation>
  </message>
  <message>
   <source>Or vertex 3</source>
   <translation>Или вершина 3</translation>
  </message>
  <message>
   <source>Ordinate from the central meridian:</source>
   <translation>Ордината от осевого меридиана:</translation>
  </message>
  <message>
   <source>Orientation</source>
   <translation>Ориентация</translation>
  </message>
  <message>
   <source>Other programs' extended data is not carried over. Entities that have it, by program: {}.</source>
   <translation>Расширенные данные других программ не переносятся. Объектов с ними, по программам: {}.</translation>
  </message>
  <message>
   <source>Other ways to set the territory</source>
   <translation>Другие способы задать территорию</translation>
  </message>
  <message>
   <source>Other…</source>
   <translation>Другой…</translation>
  </message>
  <message>
   <source>Outline: {}</source>
   <translation>Контур: {}</translation>
  </message>
  <message>
   <source>Outlines of parts, buildings, blocks and zones, which are not read: {}.</source>
   <translation>Не читаются контуры частей, зданий, кварталов и зон: {}.</translation>
  </message>
  <message>
   <source>Outside the area of use</source>
   <translation>Вне области применения</translation>
  </message>
  <message>
   <source>Outside the second system's area</source>
   <translation>Вне области второй системы</translation>
  </message>
  <message>
   <source>Outside the zone</source>
   <translation>Вне зоны</translation>
  </message>
  <message>
   <source>Over all {} zones of the split.</source>
   <translation>По всем зонам ({}).</translation>
  </message>
  <message>
   <source>Overlap</source>
   <translation>Перекрытие</translation>
  </message>
  <message>
   <source>PROJ and GDAL may fail to choose a datum shift for it. Bring other data to {} first.</source>
   <translation>PROJ и GDAL могут не суметь выбрать для неё переход между датумами. Сначала пересчитайте данные в {}.</translation>
  </message>
  <message>
   <source>PROJ cannot compute in “{}”: {}</source>
   <translation>PROJ не может вычислять в «{}»: {}</translation>
  </message>
  <message>
   <source>PROJ computes this projection, and does not show its steps.</source>
   <translation>Эту проекцию вычисляет PROJ, и хода решения он не показывает.</translation>
  </message>
  <message>
   <source>PROJ does not use it in this projection</source>
   <translation>PROJ не использует его в этой проекции</translation>
  </message>
  <message>
   <source>PROJ has no such parameter</source>
   <translation>в PROJ нет такого параметра</translation>
  </message>
  <message>
   <source>PROJ, GDAL and QGIS</source>
   <translation>PROJ, GDAL и QGIS</translation>
  </message>
  <message>
   <source>PZ-90</source>
   <translation>ПЗ-90</translation>
  </message>
  <message>
   <source>PZ-90.02</source>
   <translation>ПЗ-90.02</translation>
  </message>
  <message>
   <source>PZ-90.11</source>
   <translation>ПЗ-90.11</translation>
  </message>
  <message>
   <source>Page</source>
   <translation>Страница</translation>
  </message>
  <message>
   <source>Pages: {}</source>
   <translation>Страниц: {}</translation>
  </message>
  <message>
   <source>Parallel, over the longitude</source>
   <translation>Параллели, разность долгот</translation>
  </message>
  <message>
   <source>Parameters</source>
   <translation>Параметры</translation>
  </message>
  <message>
   <source>Parameters and rounding</source>
   <translation>Параметры и округление</translation>
  </message>
  <message>
   <source>Parameters and rounding…</source>
   <translation>Параметры и округление…</translation>
  </message>
  <message>
   <source>Parameters of the zones</source>
   <translation>Параметры зон</translation>
  </message>
  <message>
   <source>Parcel</source>
   <translation>Участок</translation>
  </message>
  <message>
   <source>Parcel {}</source>
   <translation>Участок {}</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Участки</translation>
  </message>
  <message>
   <source>Parcels left out because a contour is a circle or has under three vertices: {} ({}).</source>
   <translation>Пропущено участков, у которых контур — окружность или имеет меньше трёх вершин: {} ({}).</translation>
  </message>
  <message>
   <source>Parcels with no coordinates in the file: {} ({}).</source>
   <translation>Участков без координат в файле: {} ({}).</translation>
  </message>
  <message>
   <source>Part of a name, such as МСК-50 or msk50 z2</source>
   <translation>Часть названия, например МСК-50 или msk50 z2</translation>
  </message>
  <message>
   <source>Passed over: {}.</source>
   <translation>Пропущено: {}.</translation>
  </message>
  <message>
   <source>Passport of a system of zones: {}</source>
   <translation>Паспорт системы зон: {}</translation>
  </message>
  <message>
   <source>Paste</source>
   <translation>Вставить</translation>
  </message>
  <message>
   <source>Paste at cell A1; then type X and Y into A2 and B2</source>
   <translation>Вставьте в ячейку A1, затем введите X и Y в A2 и B2</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Население</translation>
  </message>
  <message>
   <source>Perimeter, {}</source>
   <translation>Периметр, {}</translation>
  </message>
  <message>
   <source>Pivot X, m</source>
   <translation>X начального пункта, м</translation>
  </message>
  <message>
   <source>Pivot Y, m</source>
   <translation>Y начального пункта, м</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>Место</translation>
  </message>
  <message>
   <source>Places</source>
   <translation>Пункты</translation>
  </message>
  <message>
   <source>Plain X, Y</source>
   <translation>Условные X, Y</translation>
  </message>
  <message>
   <source>Plain X, Y, with no place on the Earth</source>
   <translation>Условные X, Y без привязки к Земле</translation>
  </message>
  <message>
   <source>Plain local X and Y have no place on the Earth.</source>
   <translation>Условные X и Y не привязаны к Земле.</translation>
  </message>
  <message>
   <source>Plane angle at {}</source>
   <translation>Плоский угол при {}</translation>
  </message>
  <message>
   <source>Plane coordinates from geodetic ones</source>
   <translation>Плоские координаты по геодезическим</translation>
  </message>
  <message>
   <source>Plane side {}–{}</source>
   <translation>Сторона {}–{}</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Точка</translation>
  </message>
  <message>
   <source>Point {}</source>
   <translation>Точка {}</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Точки</translation>
  </message>
  <message>
   <source>Points added: {}.</source>
   <translation>Добавлено точек: {}.</translation>
  </message>
  <message>
   <source>Points from a table or a GIS file, between any two systems.</source>
   <translation>Точки из таблицы или файла ГИС, между любыми двумя системами.</translation>
  </message>
  <message>
   <source>Points to convert</source>
   <translation>Точки для пересчёта</translation>
  </message>
  <message>
   <source>Points, the direct and inverse problems, traverses, areas and sheets (Ctrl+2)</source>
   <translation>Точки, прямая и обратная задачи, ходы, площади и листы карт (Ctrl+2)</translation>
  </message>
  <message>
   <source>Polygons</source>
   <translation>Полигоны</translation>
  </message>
  <message>
   <source>Portrait</source>
   <translation>Книжная</translation>
  </message>
  <message>
   <source>Position vector (+towgs84; EPSG method 9606)</source>
   <translation>Поворот вектора, Position Vector (+towgs84; метод EPSG 9606)</translation>
  </message>
  <message>
   <source>Power</source>
   <translation>Степень</translation>
  </message>
  <message>
   <source>Press Compare to optimise every projection for this territory. Then select a row to preview it.</source>
   <translation>Нажмите «Сравнить», чтобы оптимизировать все проекции для этой территории. Затем выберите строку для просмотра.</translation>
  </message>
  <message>
   <source>Press Optimise to fit the projection to this territory.</source>
   <translation>Нажмите «Оптимизировать», чтобы подобрать проекцию для этой территории.</translation>
  </message>
  <message>
   <source>Press “Datum operation…” to choose one, or to accept having none.</source>
   <translation>Нажмите «Переход датума…», чтобы выбрать переход или согласиться обойтись без него.</translation>
  </message>
  <message>
   <source>Preview: {}</source>
   <translation>Просмотр: {}</translation>
  </message>
  <message>
   <source>Principal point</source>
   <translation>Главная точка</translation>
  </message>
  <message>
   <source>Problem {}</source>
   <translation>Задача {}</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>Задачи</translation>
  </message>
  <message>
   <source>Problems on the ellipsoid</source>
   <translation>Главные геодезические задачи на эллипсоиде</translation>
  </message>
  <message>
   <source>Programs find a grid by its name, which must be in Latin letters with no spaces. Call it {}.</source>
   <translation>Программы находят сетку по имени, и оно должно быть написано латиницей без пробелов. Назовите её {}.</translation>
  </message>
  <message>
   <source>Projection</source>
   <translation>Проекция</translation>
  </message>
  <message>
   <source>Projects that use the system keep their own copy</source>
   <translation>В проектах, где система используется, останется своя копия</translation>
  </message>
  <message>
   <source>Pulkovo 1942</source>
   <translation>СК-42</translation>
  </message>
  <message>
   <source>Pulkovo 1995</source>
   <translation>СК-95</translation>
  </message>
  <message>
   <source>Put one series into the other, and collect the powers of z:</source>
   <translation>Подставляем один ряд в другой и собираем степени z:</translation>
  </message>
  <message>
   <source>Put these points into the project's table and onto its map</source>
   <translation>Поместить эти точки в таблицу и на карту проекта</translation>
  </message>
  <message>
   <source>R / (R + h), with the point's own height or else the terrain's</source>
   <translation>R / (R + h), по высоте самой точки, а если её нет — по рельефу</translation>
  </message>
  <message>
   <source>R, mean, m</source>
   <translation>R, средний, м</translation>
  </message>
  <message>
   <source>RMS</source>
   <translation>СКО</translation>
  </message>
  <message>
   <source>Radii and arcs</source>
   <translation>Радиусы и дуги</translation>
  </message>
  <message>
   <source>Radii of curvature</source>
   <translation>Радиусы кривизны</translation>
  </message>
  <message>
   <source>Radii of curvature and arcs</source>
   <translation>Радиусы кривизны и длины дуг</translation>
  </message>
  <message>
   <source>Radii of curvature of the meridian and the prime vertical, and the mean radius:</source>
   <translation>Радиусы кривизны меридиана и первого вертикала, средний радиус:</translation>
  </message>
  <message>
   <source>Radius of curvature of the prime vertical:</source>
   <translation>Радиус кривизны первого вертикала:</translation>
  </message>
  <message>
   <source>Radius of the normal section, by Euler's formula:</source>
   <translation>Радиус нормального сечения по формуле Эйлера:</translation>
  </message>
  <message>
   <source>Radius of the parallel:</source>
   <translation>Радиус параллели:</translation>
  </message>
  <message>
   <source>Ranked by the RMS.</source>
   <translation>Порядок — по СКО.</translation>
  </message>
  <message>
   <source>Ranked by the worst.</source>
   <translation>Порядок — по максимуму.</translation>
  </message>
  <message>
   <source>Rational</source>
   <translation>Рациональная</translation>
  </message>
  <message>
   <source>Re&amp;name…</source>
   <translation>&amp;Переименовать…</translation>
  </message>
  <message>
   <source>Reading the file…</source>
   <translation>Чтение файла…</translation>
  </message>
  <message>
   <source>Reading…</source>
   <translation>Чтение…</translation>
  </message>
  <message>
   <source>Real part</source>
   <translation>Действительная часть</translation>
  </message>
  <message>
   <source>Recover</source>
   <translation>Восстановить</translation>
  </message>
  <message>
   <source>Redo</source>
   <translation>Повторить</translation>
  </message>
  <message>
   <source>Reduce the triangle {}, {}, {} from the ellipsoid to the plane of “{}”. Its vertices are 1, 2 and 3 below.</source>
   <translation>Редуцировать треугольник {}, {}, {} с эллипсоида на плоскость системы «{}». Ниже его вершины обозначены 1, 2 и 3.</translation>
  </message>
  <message>
   <source>Reduced less computed from the coordinates: {:+z.4f} {}.</source>
   <translation>Редуцированное минус вычисленное по координатам: {:+z.4f} {}.</translation>
  </message>
  <message>
   <source>Reduction</source>
   <translation>Редукция</translation>
  </message>
  <message>
   <source>Reference height, m</source>
   <translation>Высота поверхности, м</translation>
  </message>
  <message>
   <source>References inserted at or near the origin: {}. Their frames are fitted at the source drawing's X = {:.0f}, Y = {:.0f}, and are less exact away from there.</source>
   <translation>Ссылок, вставленных в начале координат или рядом с ним: {}. Их положение подобрано по точке исходного чертежа X = {:.0f}, Y = {:.0f}; вдали от неё точность ниже.</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Убрать</translation>
  </message>
  <message>
   <source>Remove a &amp;layer</source>
   <translation>&amp;Убрать слой</translation>
  </message>
  <message>
   <source>Remove from the library</source>
   <translation>Убрать из библиотеки</translation>
  </message>
  <message>
   <source>Remove the heights</source>
   <translation>Убрать высоты</translation>
  </message>
  <message>
   <source>Remove the weights</source>
   <translation>Убрать веса</translation>
  </message>
  <message>
   <source>Remove {}</source>
   <translation>Убрать {}</translation>
  </message>
  <message>
   <source>Remove “{}” from the library? This cannot be undone.</source>
   <translation>Убрать «{}» из библиотеки? Отменить это будет нельзя.</translation>
  </message>
  <message>
   <source>Rename…</source>
   <translation>Переименовать…</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Заменить</translation>
  </message>
  <message>
   <source>Replace the split with the best single zone of this projection</source>
   <translation>Заменить все зоны одной наилучшей зоной в этой проекции</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Результат</translation>
  </message>
  <message>
   <source>Rhumb</source>
   <translation>Румб</translation>
  </message>
  <message>
   <source>Ring</source>
   <translation>Контур</translation>
  </message>
  <message>
   <source>Rosreestr XML</source>
   <translation>XML Росреестра</translation>
  </message>
  <message>
   <source>Rotation</source>
   <translation>Разворот</translation>
  </message>
  <message>
   <source>Rotation {}, scale {:.9f}.</source>
   <translation>Разворот {}, масштаб {:.9f}.</translation>
  </message>
  <message>
   <source>Round</source>
   <translation>Округлить</translation>
  </message>
  <message>
   <source>Round all zones</source>
   <translation>Округлить все зоны</translation>
  </message>
  <message>
   <source>Round to these steps, and choose the false origins</source>
   <translation>Округлить с этими шагами и выбрать условные начала</translation>
  </message>
  <message>
   <source>Round to whole minutes, m0 to six decimals, and a false origin that keeps X and Y positive and apart</source>
   <translation>Округлить до целых минут, m0 — до шести знаков, и выбрать условное начало, при котором X и Y положительны и не перекрываются</translation>
  </message>
  <message>
   <source>Rounding changed the worst distortion by {} and the RMS by {}.</source>
   <translation>Округление изменило наибольшее искажение на {}, а СКО — на {}.</translation>
  </message>
  <message>
   <source>Rounding…</source>
   <translation>Округление…</translation>
  </message>
  <message>
   <source>Roussilhe</source>
   <translation>Руссиля</translation>
  </message>
  <message>
   <source>Roussilhe's z is 2R·tan(G / 2R) = G + β₃·G³ + β₅·G⁵ + …, where G is Gauss-Krüger's series. Put that series in, and collect the powers of w:</source>
   <translation>В проекции Руссиля z = 2R·tg(G / 2R) = G + β₃·G³ + β₅·G⁵ + …, где G — ряд Гаусса — Крюгера. Подставляем этот ряд и собираем степени w:</translation>
  </message>
  <message>
   <source>Row {} has an angle and no distance. Give its distance, or delete it.</source>
   <translation>В строке {} есть угол, но нет расстояния. Введите расстояние или удалите строку.</translation>
  </message>
  <message>
   <source>Row {} is unfinished, so the traverse stops there.</source>
   <translation>Строка {} не заполнена, поэтому ход на ней обрывается.</translation>
  </message>
  <message>
   <source>Row {}: {}</source>
   <translation>Строка {}: {}</translation>
  </message>
  <message>
   <source>Rows of sides, captions or totals, which were passed over: {}.</source>
   <translation>Пропущено строк со сторонами, подзаголовками или итогами: {}.</translation>
  </message>
  <message>
   <source>Rows: {}. Failed: {}.</source>
   <translation>Строк: {}. С ошибками: {}.</translation>
  </message>
  <message>
   <source>S was read as south, but the points also fit band S, 32° to 40° N. For that, head the column “Zone band”.</source>
   <translation>Буква S прочитана как южное полушарие, но точки подходят и под пояс S, 32°–40° с. ш. Если это пояс, озаглавьте столбец «Zone band».</translation>
  </message>
  <message>
   <source>S {} E</source>
   <translation>ЮВ: {}</translation>
  </message>
  <message>
   <source>S {} W</source>
   <translation>ЮЗ: {}</translation>
  </message>
  <message>
   <source>SK-42</source>
   <translation>СК-42</translation>
  </message>
  <message>
   <source>SK-95</source>
   <translation>СК-95</translation>
  </message>
  <message>
   <source>Save</source>
   <translation>Сохранить</translation>
  </message>
  <message>
   <source>Save &amp;as…</source>
   <translation>Сохранить &amp;как…</translation>
  </message>
  <message>
   <source>Save a file for each zone, with its number in the name</source>
   <translation>Сохранить по файлу на зону, с её номером в имени</translation>
  </message>
  <message>
   <source>Save all zones…</source>
   <translation>Сохранить все зоны…</translation>
  </message>
  <message>
   <source>Save an NTv2 grid…</source>
   <translation>Сохранить сетку NTv2…</translation>
  </message>
  <message>
   <source>Save as PDF, as a Word document or as a web page</source>
   <translation>Сохранить как PDF, документ Word или веб-страницу</translation>
  </message>
  <message>
   <source>Save the definition as a file</source>
   <translation>Сохранить описание в файл</translation>
  </message>
  <message>
   <source>Save the map, the zone's definition, or a report</source>
   <translation>Сохранить карту, описание зоны или отчёт</translation>
  </message>
  <message>
   <source>Save the result as a table, a GIS file or a drawing</source>
   <translation>Сохранить результат как таблицу, файл ГИС или чертёж</translation>
  </message>
  <message>
   <source>Save the zone, and run: isocol export FILE -o NAME.gsb</source>
   <translation>Сохраните зону и выполните: isocol export ФАЙЛ -o ИМЯ.gsb</translation>
  </message>
  <message>
   <source>Saved {}.</source>
   <translation>Сохранено: {}.</translation>
  </message>
  <message>
   <source>Save…</source>
   <translation>Сохранить…</translation>
  </message>
  <message>
   <source>Saving…</source>
   <translation>Сохранение…</translation>
  </message>
  <message>
   <source>Scale</source>
   <translation>Масштаб</translation>
  </message>
  <message>
   <source>Scale along the meridian, a pure number</source>
   <translation>Частный масштаб длин по меридиану, безразмерный</translation>
  </message>
  <message>
   <source>Scale along the parallel, a pure number</source>
   <translation>Частный масштаб длин по параллели, безразмерный</translation>
  </message>
  <message>
   <source>Scale and convergence need a plane system at one end.</source>
   <translation>Для масштаба и сближения одна из систем должна быть плоской.</translation>
  </message>
  <message>
   <source>Scale and false origin:</source>
   <translation>Масштаб и условное начало:</translation>
  </message>
  <message>
   <source>Scale at right angles to that direction</source>
   <translation>Масштаб поперёк этого направления</translation>
  </message>
  <message>
   <source>Scale at the point, a pure number</source>
   <translation>Частный масштаб длин в точке, безразмерный</translation>
  </message>
  <message>
   <source>Scale at the principal point, a pure number near 1</source>
   <translation>Частный масштаб длин в главной точке, безразмерный, около 1</translation>
  </message>
  <message>
   <source>Scale in the direction where it is farthest from 1</source>
   <translation>Масштаб в том направлении, где он сильнее всего отличается от 1</translation>
  </message>
  <message>
   <source>Scale on the central meridian, a pure number near 1</source>
   <translation>Масштаб на осевом меридиане, безразмерный, около 1</translation>
  </message>
  <message>
   <source>Scale, unit and false origin. z is in metres, and is divided by the metres in a foot:</source>
   <translation>Масштаб, единица и условное начало. z выражено в метрах и делится на число метров в футе:</translation>
  </message>
  <message>
   <source>Second standard parallel, degrees</source>
   <translation>Вторая стандартная параллель, градусы</translation>
  </message>
  <message>
   <source>Second system</source>
   <translation>Вторая система</translation>
  </message>
  <message>
   <source>Second system…</source>
   <translation>Вторая система…</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Разделы</translation>
  </message>
  <message>
   <source>See all the zones in one table, choose their unit, and round them at once</source>
   <translation>Показать все зоны в одной таблице, выбрать единицы и округлить все зоны сразу</translation>
  </message>
  <message>
   <source>Select a row first.</source>
   <translation>Сначала выберите строку.</translation>
  </message>
  <message>
   <source>Select all</source>
   <translation>Выделить всё</translation>
  </message>
  <message>
   <source>Semi-major axis of the ellipsoid</source>
   <translation>Большая полуось эллипсоида</translation>
  </message>
  <message>
   <source>Separator: auto</source>
   <translation>Разделитель: авто</translation>
  </message>
  <message>
   <source>Series</source>
   <translation>Ряды</translation>
  </message>
  <message>
   <source>Series error</source>
   <translation>Погрешность ряда</translation>
  </message>
  <message>
   <source>Set m0 so that the distortion is balanced about zero, by the criterion below</source>
   <translation>Подобрать m0 так, чтобы искажения распределились около нуля по критерию ниже</translation>
  </message>
  <message>
   <source>Setting the pages…</source>
   <translation>Вёрстка страниц…</translation>
  </message>
  <message>
   <source>Setting up the NTv2 grid: {}</source>
   <translation>Подключение сетки NTv2: {}</translation>
  </message>
  <message>
   <source>Settle it with {}.</source>
   <translation>Укажите {}.</translation>
  </message>
  <message>
   <source>Seven parameters as typed, {} rotations</source>
   <translation>Семь введённых параметров, углы поворота: {}</translation>
  </message>
  <message>
   <source>Seven parameters, typed below</source>
   <translation>Семь параметров, введённых ниже</translation>
  </message>
  <message>
   <source>Several columns could be {}: {}.</source>
   <translation>За {} можно принять несколько столбцов: {}.</translation>
  </message>
  <message>
   <source>Several points are named “{}”. Rename one of them.</source>
   <translation>Имя «{}» носят несколько точек. Переименуйте одну из них.</translation>
  </message>
  <message>
   <source>Several spaces</source>
   <translation>Несколько пробелов</translation>
  </message>
  <message>
   <source>Shaded &amp;relief</source>
   <translation>&amp;Отмывка рельефа</translation>
  </message>
  <message>
   <source>Share of Gauss-Krüger in the composite, 0 for Lambert and 1 for Gauss-Krüger</source>
   <translation>Доля проекции Гаусса — Крюгера в композиции: 0 — Ламберта, 1 — Гаусса — Крюгера</translation>
  </message>
  <message>
   <source>Share of the area; the tallest bar is {:.0f} %</source>
   <translation>Доля площади; наибольший столбец {:.0f} %</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Лист</translation>
  </message>
  <message>
   <source>Sheet {}</source>
   <translation>Лист {}</translation>
  </message>
  <message>
   <source>Sheets</source>
   <translation>Листы</translation>
  </message>
  <message>
   <source>Sheets are named up to latitude 88°; beyond it lies the single polar sheet Z.</source>
   <translation>Номенклатура действует до широты 88°; дальше лежит один полярный лист Z.</translation>
  </message>
  <message>
   <source>Show the points in another coordinate system as well</source>
   <translation>Показать точки ещё и в другой системе координат</translation>
  </message>
  <message>
   <source>Show the whole zone, or all the work (Ctrl+0)</source>
   <translation>Показать всю зону или всю работу (Ctrl+0)</translation>
  </message>
  <message>
   <source>Show working</source>
   <translation>Ход решения</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>Сторона</translation>
  </message>
  <message>
   <source>Side 1–2</source>
   <translation>Сторона 1–2</translation>
  </message>
  <message>
   <source>Signatures</source>
   <translation>Подписи</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Размер</translation>
  </message>
  <message>
   <source>Slope distance, {}</source>
   <translation>Наклонное расстояние, {}</translation>
  </message>
  <message>
   <source>So that north is up and east is to the right, the drawing has X = {} and Y = {}.</source>
   <translation>Чтобы север был вверху, а восток справа, в чертеже X = {}, Y = {}.</translation>
  </message>
  <message>
   <source>So, in the new frame:</source>
   <translation>Итак, в новой системе:</translation>
  </message>
  <message>
   <source>Solution.</source>
   <translation>Решение.</translation>
  </message>
  <message>
   <source>Solve an inverse or a direct problem in its own tab, and it is listed here. Or type in the row marked +: From and To, or From with a distance and a bearing.</source>
   <translation>Решите обратную или прямую задачу на её вкладке, и она появится здесь. Или введите в строке со знаком + «От» и «До» либо «От», расстояние и дирекционный угол.</translation>
  </message>
  <message>
   <source>Some ranges of X and Y overlap. Rounding sets them apart.</source>
   <translation>Некоторые диапазоны X и Y перекрываются. Округление разведёт их.</translation>
  </message>
  <message>
   <source>Something went wrong that Isocol did not expect. Your work is still here: save it now. The details are also in {}.</source>
   <translation>Произошла непредвиденная ошибка. Ваша работа цела: сохраните её сейчас. Подробности записаны также в {}.</translation>
  </message>
  <message>
   <source>Source of the outline</source>
   <translation>Источник контура</translation>
  </message>
  <message>
   <source>South</source>
   <translation>Юг</translation>
  </message>
  <message>
   <source>South and north sides:</source>
   <translation>Южная и северная стороны:</translation>
  </message>
  <message>
   <source>South side</source>
   <translation>Южная сторона</translation>
  </message>
  <message>
   <source>South-east</source>
   <translation>Юго-восточный</translation>
  </message>
  <message>
   <source>South-west</source>
   <translation>Юго-западный</translation>
  </message>
  <message>
   <source>Space</source>
   <translation>Пробел</translation>
  </message>
  <message>
   <source>Spacing</source>
   <translation>Шаг</translation>
  </message>
  <message>
   <source>Sphere</source>
   <translation>Шар</translation>
  </message>
  <message>
   <source>Spherical excess, ″</source>
   <translation>Сферический избыток, ″</translation>
  </message>
  <message>
   <source>Split</source>
   <translation>Разделить</translation>
  </message>
  <message>
   <source>Splitting</source>
   <translation>Деление на зоны</translation>
  </message>
  <message>
   <source>Splitting…</source>
   <translation>Деление на зоны…</translation>
  </message>
  <message>
   <source>Standard error of a coordinate: {:.4f} m.</source>
   <translation>Средняя квадратическая погрешность координаты: {:.4f} м.</translation>
  </message>
  <message>
   <source>Standard parallels must lie between -90° and 90°.</source>
   <translation>Стандартные параллели должны лежать между -90° и 90°.</translation>
  </message>
  <message>
   <source>Start</source>
   <translation>Начальная точка</translation>
  </message>
  <message>
   <source>Start a hole or a contour</source>
   <translation>Начать вырез или контур</translation>
  </message>
  <message>
   <source>State systems</source>
   <translation>Государственные системы</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Точка</translation>
  </message>
  <message>
   <source>Stations → points</source>
   <translation>Вершины → точки</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Шаг</translation>
  </message>
  <message>
   <source>Step between isolines, in the unit shown after it. Leave it empty for an automatic one.</source>
   <translation>Шаг изолиний в единицах, указанных справа. Оставьте пустым для автоматического выбора.</translation>
  </message>
  <message>
   <source>Step of B0 and L0</source>
   <translation>Шаг B0 и L0</translation>
  </message>
  <message>
   <source>Step of m0</source>
   <translation>Шаг m0</translation>
  </message>
  <message>
   <source>Step of the azimuth</source>
   <translation>Шаг азимута</translation>
  </message>
  <message>
   <source>Step of the grid in latitude and longitude, such as 0°30′</source>
   <translation>Шаг сетки по широте и долготе, например 0°30′</translation>
  </message>
  <message>
   <source>Step of x0 and y0</source>
   <translation>Шаг x0 и y0</translation>
  </message>
  <message>
   <source>Stereographic</source>
   <translation>Стереографическая</translation>
  </message>
  <message>
   <source>Stop showing the second system</source>
   <translation>Не показывать вторую систему</translation>
  </message>
  <message>
   <source>Stop this work</source>
   <translation>Остановить эту работу</translation>
  </message>
  <message>
   <source>Stretches of a corridor</source>
   <translation>Участки коридора</translation>
  </message>
  <message>
   <source>Student</source>
   <translation>Студент</translation>
  </message>
  <message>
   <source>Such as 0.00001</source>
   <translation>Например 0,00001</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>Поверхность</translation>
  </message>
  <message>
   <source>System</source>
   <translation>Система</translation>
  </message>
  <message>
   <source>Systems</source>
   <translation>Системы</translation>
  </message>
  <message>
   <source>Systems added to the library: {}.</source>
   <translation>Добавлено систем в библиотеку: {}.</translation>
  </message>
  <message>
   <source>System…</source>
   <translation>Система…</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>Табуляция</translation>
  </message>
  <message>
   <source>Tables with no geometry are not carried over: {}.</source>
   <translation>Таблицы без геометрии не перенесены: {}.</translation>
  </message>
  <message>
   <source>Table…</source>
   <translation>Таблица…</translation>
  </message>
  <message>
   <source>Take all</source>
   <translation>Взять всё</translation>
  </message>
  <message>
   <source>Take the definition from a file</source>
   <translation>Взять описание из файла</translation>
  </message>
  <message>
   <source>Take the point {} from “{}” to “{}”.</source>
   <translation>Перевести точку {} из системы «{}» в систему «{}».</translation>
  </message>
  <message>
   <source>Take the points from the clipboard</source>
   <translation>Взять точки из буфера обмена</translation>
  </message>
  <message>
   <source>Take the selected existing grid out</source>
   <translation>Убрать выбранную действующую систему</translation>
  </message>
  <message>
   <source>Task.</source>
   <translation>Задание.</translation>
  </message>
  <message>
   <source>Teacher</source>
   <translation>Преподаватель</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Рельеф</translation>
  </message>
  <message>
   <source>Territory</source>
   <translation>Территория</translation>
  </message>
  <message>
   <source>Territory: {}.</source>
   <translation>Территория: {}.</translation>
  </message>
  <message>
   <source>Text objects that become points, with their text in the field “{}”: {}.</source>
   <translation>Текстовых объектов, ставших точками с текстом в поле «{}»: {}.</translation>
  </message>
  <message>
   <source>Text, arcs and blocks cannot keep their form in degrees or in a mirror: only shapes are written.</source>
   <translation>Текст, дуги и блоки не сохраняют форму в градусах или при зеркальном отражении: записана только геометрия.</translation>
  </message>
  <message>
   <source>Texts in the field “{}” that are cut to the format's 254 bytes: {}.</source>
   <translation>Текстов в поле «{}», обрезанных до допустимых 254 байт: {}.</translation>
  </message>
  <message>
   <source>That is besides the datum's shift from WGS 84, which neither holds.</source>
   <translation>Это не считая перехода от WGS 84, которого в них нет.</translation>
  </message>
  <message>
   <source>That of the system</source>
   <translation>Как у системы</translation>
  </message>
  <message>
   <source>The B and L of the contours' centre of area, and the scale of areas there:</source>
   <translation>B и L центра тяжести контуров и масштаб площадей в нём:</translation>
  </message>
  <message>
   <source>The B and L of the mean of the vertices, and the scale of areas there:</source>
   <translation>B и L средней точки вершин и масштаб площадей в ней:</translation>
  </message>
  <message>
   <source>The Chebyshev limit applies on the ellipsoid only.</source>
   <translation>Предел Чебышёва действует только на эллипсоиде.</translation>
  </message>
  <message>
   <source>The GSI unit code “{}” is not that of a length.</source>
   <translation>Код единицы GSI «{}» не относится к длине.</translation>
  </message>
  <message>
   <source>The SDR header on line {} does not give the unit and the order of the coordinates.</source>
   <translation>В заголовке SDR в строке {} не указаны единица и порядок координат.</translation>
  </message>
  <message>
   <source>The SDR header puts east first, and the points were read so. If they have north first all the same, set the axes so (--axes north-east).</source>
   <translation>По заголовку SDR первой идёт восточная координата; так точки и прочитаны. Если первой всё же записана северная, задайте порядок осей (--axes north-east).</translation>
  </message>
  <message>
   <source>The UTM zone “{0}” needs its hemisphere: {0}N or {0}S.</source>
   <translation>Для зоны UTM «{0}» нужно полушарие: {0}N или {0}S.</translation>
  </message>
  <message>
   <source>The X and Y that are typed from now on are plain local numbers, with no place on the Earth</source>
   <translation>Вводимые далее X и Y — условные числа без привязки к Земле</translation>
  </message>
  <message>
   <source>The angle between the images of the two:</source>
   <translation>Угол между их изображениями:</translation>
  </message>
  <message>
   <source>The angle from the meridian to the long axis, clockwise:</source>
   <translation>Угол от меридиана до большой оси, по часовой стрелке:</translation>
  </message>
  <message>
   <source>The angle is empty.</source>
   <translation>Угол не задан.</translation>
  </message>
  <message>
   <source>The angle that is added to every bearing, degrees</source>
   <translation>Угол, прибавляемый ко всем дирекционным углам, градусы</translation>
  </message>
  <message>
   <source>The angle's correction</source>
   <translation>Поправка в угол</translation>
  </message>
  <message>
   <source>The angles are not checked: that needs the angle at the end, and the bearing out of it.</source>
   <translation>Углы не проверены: для этого нужны угол при конечном пункте и конечный дирекционный угол.</translation>
  </message>
  <message>
   <source>The angles are not checked: that needs the angle at the start.</source>
   <translation>Углы не проверены: для этого нужен угол при начальной точке.</translation>
  </message>
  <message>
   <source>The angles in the plane:</source>
   <translation>Углы на плоскости:</translation>
  </message>
  <message>
   <source>The angles in {} look like NMEA's ddmm.mmmm. If they are, set the form so (--input-angles nmea).</source>
   <translation>Углы в {} похожи на запись NMEA ddmm.mmmm. Если это так, задайте их форму (--input-angles nmea).</translation>
  </message>
  <message>
   <source>The angles seem to be in grads. Give them in degrees: a grad is 0.9°.</source>
   <translation>Похоже, углы даны в градах. Задайте их в градусах: один град равен 0,9°.</translation>
  </message>
  <message>
   <source>The angles seem to be in radians. Give them in degrees.</source>
   <translation>Похоже, углы даны в радианах. Задайте их в градусах.</translation>
  </message>
  <message>
   <source>The angles seem to be written as DD.MMSS. Put spaces between degrees, minutes and seconds.</source>
   <translation>Похоже, углы записаны как ГГ.ММСС. Разделите градусы, минуты и секунды пробелами.</translation>
  </message>
  <message>
   <source>The angles were read as NMEA's degrees and minutes, ddmm.mmmm.</source>
   <translation>Углы прочитаны как градусы и минуты NMEA, ddmm.mmmm.</translation>
  </message>
  <message>
   <source>The angular misclosure may be so many seconds times the root of the number of angles</source>
   <translation>Допустимая угловая невязка: столько секунд, умноженных на корень из числа углов</translation>
  </message>
  <message>
   <source>The angular misclosure of {} is over the tolerance of {}, so the traverse is not adjusted.</source>
   <translation>Угловая невязка {} больше допуска {}, поэтому ход не уравнен.</translation>
  </message>
  <message>
   <source>The arc of the parallel:</source>
   <translation>Дуга параллели:</translation>
  </message>
  <message>
   <source>The arc on the sphere, by iteration:</source>
   <translation>Дуга на сфере, последовательными приближениями:</translation>
  </message>
  <message>
   <source>The arcs of the meridian from the equator, and between the two latitudes:</source>
   <translation>Дуги меридиана от экватора и между двумя широтами:</translation>
  </message>
  <message>
   <source>The area from the coordinates differs from the stated one, in m²: {}.</source>
   <translation>Площадь по координатам отличается от указанной в файле, м²: {}.</translation>
  </message>
  <message>
   <source>The area on the ellipsoid, and at the parcel's height:</source>
   <translation>Площадь на эллипсоиде и на высоте участка:</translation>
  </message>
  <message>
   <source>The areas from the equator over one radian of longitude, and that of the sheet:</source>
   <translation>Площади от экватора на один радиан долготы и площадь листа:</translation>
  </message>
  <message>
   <source>The axes are those of zone {}.</source>
   <translation>Оси координат — зоны {}.</translation>
  </message>
  <message>
   <source>The back azimuth:</source>
   <translation>Обратный азимут:</translation>
  </message>
  <message>
   <source>The bearing, and the coordinates:</source>
   <translation>Дирекционный угол и координаты:</translation>
  </message>
  <message>
   <source>The belt round the territory in which the rational family keeps within four times its worst distortion. Leave it empty for 25 km, or less for a small territory.</source>
   <translation>Приграничная полоса вокруг территории, в которой искажение рациональной проекции не более чем вчетверо превышает наибольшее внутри. Если поле пусто — 25 км, а для малой территории меньше.</translation>
  </message>
  <message>
   <source>The cell's format shows the digits of {} as minutes and seconds. Write the angle out as text.</source>
   <translation>Формат ячейки показывает цифры числа {} как минуты и секунды. Запишите угол текстом.</translation>
  </message>
  <message>
   <source>The change of datum alters them by {:+.2f} m. If they are above sea level, give --heights sea-level to keep them.</source>
   <translation>Смена датума изменяет их на {:+.2f} м. Если они даны над уровнем моря, укажите --heights sea-level, чтобы их сохранить.</translation>
  </message>
  <message>
   <source>The characteristic equation, term by term to degree {}:</source>
   <translation>Характеристическое уравнение, почленно до степени {}:</translation>
  </message>
  <message>
   <source>The clipboard has no text.</source>
   <translation>В буфере обмена нет текста.</translation>
  </message>
  <message>
   <source>The collar is a belt {:.3g} km wide round the territory.</source>
   <translation>Приграничная полоса вокруг территории имеет ширину {:.3g} км.</translation>
  </message>
  <message>
   <source>The collar's width must lie between 0 and 500 km.</source>
   <translation>Ширина приграничной полосы должна быть от 0 до 500 км.</translation>
  </message>
  <message>
   <source>The column “{}” has {}, which cannot be checked against {}. Every row was read in that system.</source>
   <translation>В столбце «{}» указано {}; сверить это с системой {} нельзя. Все строки прочитаны в этой системе.</translation>
  </message>
  <message>
   <source>The column “{}” names several zones ({}), but {} is a single one. Choose a system that has them all, or give each zone a file of its own. If they are zones of another kind, rename the column.</source>
   <translation>В столбце «{}» указано несколько зон ({}), а {} — одна зона. Выберите систему, в которую входят они все, или сохраните каждую зону в отдельный файл. Если это не координатные зоны, переименуйте столбец.</translation>
  </message>
  <message>
   <source>The columns are headed {}, but the source system has {}. Choose another system, or name the columns.</source>
   <translation>Столбцы озаглавлены {}, а в исходной системе — {}. Выберите другую систему или укажите столбцы явно.</translation>
  </message>
  <message>
   <source>The columns must include {}. The roles are {}, and - for any other column.</source>
   <translation>Среди столбцов должны быть {}. Назначения: {}, для прочих столбцов -.</translation>
  </message>
  <message>
   <source>The command line settles it with --{}.</source>
   <translation>В командной строке это задаётся параметром --{}.</translation>
  </message>
  <message>
   <source>The common points coincide, so they fix no rotation or scale.</source>
   <translation>Общие точки совпадают и не определяют ни разворота, ни масштаба.</translation>
  </message>
  <message>
   <source>The cone's latitude must lie between -90° and 90°.</source>
   <translation>Широта конуса должна лежать между -90° и 90°.</translation>
  </message>
  <message>
   <source>The contours together, less the holes:</source>
   <translation>Сумма контуров за вычетом вырезов:</translation>
  </message>
  <message>
   <source>The contours together:</source>
   <translation>Сумма контуров:</translation>
  </message>
  <message>
   <source>The control points</source>
   <translation>Контрольные точки</translation>
  </message>
  <message>
   <source>The convention decides the sign of the rotations</source>
   <translation>От соглашения зависит знак углов поворота</translation>
  </message>
  <message>
   <source>The converted points will be shown here.</source>
   <translation>Здесь появятся пересчитанные точки.</translation>
  </message>
  <message>
   <source>The coordinate system and the points</source>
   <translation>Система координат и точки</translation>
  </message>
  <message>
   <source>The coordinates that the point was given by must come back:</source>
   <translation>Должны получиться координаты, которыми точка была задана:</translation>
  </message>
  <message>
   <source>The coordinates that the vertices are given in</source>
   <translation>В каких координатах заданы вершины</translation>
  </message>
  <message>
   <source>The corrections must add up to minus the excess, and the plane angles to 180°:</source>
   <translation>Сумма поправок должна равняться избытку с обратным знаком, а сумма плоских углов — 180°:</translation>
  </message>
  <message>
   <source>The datum operation fails at this point.</source>
   <translation>Переход датума в этой точке невозможен.</translation>
  </message>
  <message>
   <source>The datum shift is given as TOWGS84, which QGIS and GDAL read and ArcGIS does not.</source>
   <translation>Переход датума записан как TOWGS84: QGIS и GDAL его читают, а ArcGIS — нет.</translation>
  </message>
  <message>
   <source>The datum {} is meant for {}, and the zone lies elsewhere.</source>
   <translation>Система отсчёта {} предназначена для области {}, а зона лежит вне её.</translation>
  </message>
  <message>
   <source>The decimal mark</source>
   <translation>Знак, отделяющий дробную часть</translation>
  </message>
  <message>
   <source>The definition counts latitude southward. Only GIS files follow it: here north is positive.</source>
   <translation>В определении широта отсчитывается к югу. Так её хранят только файлы ГИС: здесь положительна северная широта.</translation>
  </message>
  <message>
   <source>The definition counts longitude westward. Only GIS files follow it: here east is positive.</source>
   <translation>В определении долгота отсчитывается к западу. Так её хранят только файлы ГИС: здесь положительна восточная долгота.</translation>
  </message>
  <message>
   <source>The definition is a complex polynomial over {}, and holds only within the zone.</source>
   <translation>Описание — комплексный полином над проекцией «{}»; оно верно только в пределах зоны.</translation>
  </message>
  <message>
   <source>The definition is refused for its clause “{}”: {}.</source>
   <translation>Описание не принято из-за элемента «{}»: {}.</translation>
  </message>
  <message>
   <source>The definition needs the grid {}, which is not installed. Use the zone's project instead.</source>
   <translation>Для этого описания нужна сетка {}, а она не установлена. Используйте вместо него проект зоны.</translation>
  </message>
  <message>
   <source>The definition's own shift, +towgs84={}</source>
   <translation>Параметры перехода из самого описания, +towgs84={}</translation>
  </message>
  <message>
   <source>The degree of the polynomial must be from {} to {}, not {}.</source>
   <translation>Степень многочлена должна быть от {} до {}, а не {}.</translation>
  </message>
  <message>
   <source>The degree of the series must be a whole number from 2 to 30, not {}.</source>
   <translation>Степень ряда должна быть целым числом от 2 до 30, а не {}.</translation>
  </message>
  <message>
   <source>The diagonal:</source>
   <translation>Диагональ:</translation>
  </message>
  <message>
   <source>The difference of longitudes on the sphere, by iteration:</source>
   <translation>Разность долгот на сфере, последовательными приближениями:</translation>
  </message>
  <message>
   <source>The difference of longitudes, on the sphere and on the ellipsoid:</source>
   <translation>Разность долгот на сфере и на эллипсоиде:</translation>
  </message>
  <message>
   <source>The direct problem on the ellipsoid: find the end of the geodesic {}–{}, and its back azimuth.</source>
   <translation>Прямая геодезическая задача на эллипсоиде: найти конец геодезической линии {}–{} и её обратный азимут.</translation>
  </message>
  <message>
   <source>The direct problem: find the coordinates of the end of the line {}.</source>
   <translation>Прямая задача: найти координаты конца линии {}.</translation>
  </message>
  <message>
   <source>The distance again, from the coordinates:</source>
   <translation>Расстояние ещё раз, по координатам:</translation>
  </message>
  <message>
   <source>The distance again, through the bearing:</source>
   <translation>Расстояние ещё раз, через дирекционный угол:</translation>
  </message>
  <message>
   <source>The distance in the plane. Type it to get the slope distance back.</source>
   <translation>Расстояние на плоскости. Введите его, чтобы получить наклонное расстояние.</translation>
  </message>
  <message>
   <source>The distance measured between the two ends</source>
   <translation>Расстояние, измеренное между концами линии</translation>
  </message>
  <message>
   <source>The drawing's header gives its unit as “{}”. Its coordinates were read in the system's own unit.</source>
   <translation>В заголовке чертежа указана единица «{}». Координаты прочитаны в единице самой системы.</translation>
  </message>
  <message>
   <source>The ellipse of distortion</source>
   <translation>Эллипс искажений</translation>
  </message>
  <message>
   <source>The ellipse of distortion, and the circle of true scale</source>
   <translation>Эллипс искажений и окружность единичного масштаба</translation>
  </message>
  <message>
   <source>The ellipsoid is {}:</source>
   <translation>Эллипсоид {}:</translation>
  </message>
  <message>
   <source>The ellipsoid must be an Ellipsoid, such as WGS84.</source>
   <translation>Эллипсоид должен быть объектом Ellipsoid, например WGS84.</translation>
  </message>
  <message>
   <source>The ellipsoid that this problem is solved on</source>
   <translation>Эллипсоид, на котором решается эта задача</translation>
  </message>
  <message>
   <source>The end is now the point “{}”.</source>
   <translation>Конец линии стал точкой «{}».</translation>
  </message>
  <message>
   <source>The end is outside the area of {}; its x and y are in that zone's plane all the same.</source>
   <translation>Конец линии вне области «{}»; его x и y всё равно даны в плоскости этой зоны.</translation>
  </message>
  <message>
   <source>The end's B and L, from its X and Y:</source>
   <translation>B и L конечной точки по её X и Y:</translation>
  </message>
  <message>
   <source>The ends of a short piece of meridian about the point are projected, and give its scale and direction:</source>
   <translation>Проецируем концы короткого отрезка меридиана около точки и по ним находим его масштаб и направление:</translation>
  </message>
  <message>
   <source>The export is refused: PROJ has no such method, and only a conformal one can be fitted.</source>
   <translation>Экспорт невозможен: в PROJ нет такого метода, а полиномом можно представить только конформную проекцию.</translation>
  </message>
  <message>
   <source>The export is refused: no polynomial follows this projection to 0.1 mm over so large a zone.</source>
   <translation>Экспорт невозможен: ни один полином не повторяет эту проекцию до 0,1 мм в такой большой зоне.</translation>
  </message>
  <message>
   <source>The export is refused: through PROJ it differs by {:.2g} m, and 0.1 mm is allowed.</source>
   <translation>Экспорт невозможен: через PROJ расхождение {:.2g} м, а допускается 0,1 мм.</translation>
  </message>
  <message>
   <source>The family of projections</source>
   <translation>Вид проекции</translation>
  </message>
  <message>
   <source>The family of projections. The ordinary ones are those that a GIS or an instrument knows by name.</source>
   <translation>Семейство проекций. Обычные — те, которые ГИС или прибор знают по названию.</translation>
  </message>
  <message>
   <source>The field “{}” is written as text.</source>
   <translation>Поле «{}» записано как текст.</translation>
  </message>
  <message>
   <source>The file and its coordinate system disagree on whether the heights are ellipsoidal.</source>
   <translation>Файл и его система координат расходятся в том, геодезические ли это высоты.</translation>
  </message>
  <message>
   <source>The file does not say whether its heights are ellipsoidal or above sea level.</source>
   <translation>Из файла не видно, геодезические в нём высоты или над уровнем моря.</translation>
  </message>
  <message>
   <source>The file ends in the middle of this record.</source>
   <translation>Файл обрывается посреди этой записи.</translation>
  </message>
  <message>
   <source>The file has no heights to convert. In a table, head their column h or height.</source>
   <translation>В файле нет высот для пересчёта. В таблице назовите их столбец h или «высота».</translation>
  </message>
  <message>
   <source>The file is in UTF-8, which needs MapInfo 15.2 or later, because its text has these signs: {}</source>
   <translation>Файл записан в UTF-8, и для него нужен MapInfo 15.2 или новее, так как в тексте есть знаки: {}</translation>
  </message>
  <message>
   <source>The file says that it is in {}, but it is read as {}.</source>
   <translation>В файле указана система {}, но он прочитан как {}.</translation>
  </message>
  <message>
   <source>The file states the system “{}”, which is not in your library.</source>
   <translation>В файле указана система «{}», которой нет в вашей библиотеке.</translation>
  </message>
  <message>
   <source>The file states the system “{}”.</source>
   <translation>В файле указана система «{}».</translation>
  </message>
  <message>
   <source>The file states “{}”, which in your library is {}.</source>
   <translation>В файле указано «{}»; в вашей библиотеке это {}.</translation>
  </message>
  <message>
   <source>The file's definition carries the code {}, but differs from that system. It was used as it stands.</source>
   <translation>Описание в файле несёт код {}, но отличается от этой системы. Использовано само описание.</translation>
  </message>
  <message>
   <source>The file's heights are ellipsoidal already, so the geoid's height must be left at 0.</source>
   <translation>Высоты в файле уже геодезические, поэтому высоту геоида нужно оставить равной 0.</translation>
  </message>
  <message>
   <source>The file's heights are taken as above sea level: the geoid's height is added to them.</source>
   <translation>Высоты в файле приняты за высоты над уровнем моря: к ним прибавляется высота геоида.</translation>
  </message>
  <message>
   <source>The file's own system</source>
   <translation>Система в файле</translation>
  </message>
  <message>
   <source>The file's shapes are in different systems: {}. Divide it, and convert one at a time.</source>
   <translation>Фигуры файла заданы в разных системах: {}. Разделите его и пересчитайте части по одной.</translation>
  </message>
  <message>
   <source>The files that these refer to were neither opened nor converted; only their frames moved: {}.</source>
   <translation>Файлы, на которые ссылаются эти объекты, не открывались и не пересчитывались; перенесены только их рамки: {}.</translation>
  </message>
  <message>
   <source>The form of the angles must be one of: {}.</source>
   <translation>Форма углов должна быть одной из: {}.</translation>
  </message>
  <message>
   <source>The form of the angles was not used: it is only for a table's latitudes and longitudes.</source>
   <translation>Форма углов не использована: она относится только к широтам и долготам в таблице.</translation>
  </message>
  <message>
   <source>The format cannot hold this projection, so the layers are in longitude and latitude.</source>
   <translation>Формат не вмещает эту проекцию, поэтому слои записаны в долготах и широтах.</translation>
  </message>
  <message>
   <source>The format holds one layer to a file, so there are several: {}.</source>
   <translation>Формат хранит один слой в файле, поэтому файлов несколько: {}.</translation>
  </message>
  <message>
   <source>The format limits the names of fields: {}.</source>
   <translation>Формат ограничивает имена полей: {}.</translation>
  </message>
  <message>
   <source>The format of the definition</source>
   <translation>Формат описания</translation>
  </message>
  <message>
   <source>The formula “{}” was never calculated. Open the workbook in a spreadsheet, and save it again.</source>
   <translation>Формула «{}» не вычислена. Откройте книгу в табличном редакторе и сохраните её заново.</translation>
  </message>
  <message>
   <source>The formulas above, evaluated as they are printed, give these points to {:.2f} mm, before rounding.</source>
   <translation>Формулы, вычисленные в том виде, как они напечатаны, дают эти точки (до округления) с расхождением не более {:.2f} мм.</translation>
  </message>
  <message>
   <source>The frame is left out: the projection is not defined in its corners.</source>
   <translation>Рамка пропущена: в её углах проекция не определена.</translation>
  </message>
  <message>
   <source>The gaps between groups of points are not kept. If the groups are contours, put a caption such as “Contour 1” over each.</source>
   <translation>Промежутки между группами точек не сохраняются. Если эти группы — контуры, поставьте над каждой заголовок, например «Контур 1».</translation>
  </message>
  <message>
   <source>The geodesic and its azimuths</source>
   <translation>Геодезическая линия и её азимуты</translation>
  </message>
  <message>
   <source>The geodesic's length and azimuth:</source>
   <translation>Длина и азимут геодезической линии:</translation>
  </message>
  <message>
   <source>The geodetic datum, or an ellipsoid alone</source>
   <translation>Геодезический датум или только эллипсоид</translation>
  </message>
  <message>
   <source>The geoid height must lie within ±200 m.</source>
   <translation>Высота геоида должна быть в пределах ±200 м.</translation>
  </message>
  <message>
   <source>The geoid is applied after this shift: {}</source>
   <translation>Геоид применён после перехода: {}</translation>
  </message>
  <message>
   <source>The geoid model. EGM96 is good to about 1 m, and its heights are not in the Baltic system.</source>
   <translation>Модель геоида. EGM96 точна примерно до 1 м, и высоты по ней — не Балтийская система.</translation>
  </message>
  <message>
   <source>The geoid {} counts from {}, and no shift to it from {} is known here.</source>
   <translation>Геоид {} отсчитан от {}, а переход туда от {} для этого места неизвестен.</translation>
  </message>
  <message>
   <source>The geoid {} does not reach the territory.</source>
   <translation>Геоид {} не покрывает территорию.</translation>
  </message>
  <message>
   <source>The geoid {} has no value at this point.</source>
   <translation>У геоида {} нет значения в этой точке.</translation>
  </message>
  <message>
   <source>The geoid's height is now 0.</source>
   <translation>Высота геоида теперь равна 0.</translation>
  </message>
  <message>
   <source>The greatest distortion of an angle:</source>
   <translation>Наибольшее искажение углов:</translation>
  </message>
  <message>
   <source>The greatest distortion that is acceptable, in ppm (100 ppm is 10 cm in a kilometre)</source>
   <translation>Наибольшее допустимое искажение в ppm (100 ppm — это 10 см на километр)</translation>
  </message>
  <message>
   <source>The grid</source>
   <translation>Сетка</translation>
  </message>
  <message>
   <source>The grid could not be checked, and is not written: {}</source>
   <translation>Сетку не удалось проверить, и она не записана: {}</translation>
  </message>
  <message>
   <source>The grid does not show which of its two datums is {}, so it is applied as written. Check a point.</source>
   <translation>По сетке не видно, какой из двух её датумов — {}, поэтому она применена в прямом направлении. Проверьте по известной точке.</translation>
  </message>
  <message>
   <source>The grid failed its check, and is not written. The zone is up to {:.0f} m from the nearest ordinary projection, and programs cannot follow such shifts there and back. Has it far islands to leave out?</source>
   <translation>Сетка не прошла проверку и не записана. Зона отличается от ближайшей обычной проекции на величину до {:.0f} м, а такие сдвиги программы не могут пройти туда и обратно. Нет ли в ней далёких островов, которые можно исключить?</translation>
  </message>
  <message>
   <source>The grid files that the definition names ({}) are not installed, so its datum is taken by name: {}.</source>
   <translation>Файлы сеток, названные в описании ({}), не установлены, поэтому датум взят по названию: {}.</translation>
  </message>
  <message>
   <source>The grid holds no shift between {0} and WGS 84. Bring GNSS coordinates and other data to {0} first, by the transformation that you always use, and apply the grid after it.</source>
   <translation>Перехода между {0} и WGS 84 в сетке нет. Сначала приведите координаты ГНСС и другие данные к {0} обычным для вас преобразованием, а затем применяйте сетку.</translation>
  </message>
  <message>
   <source>The grid holds only within the area of use. Outside it a program may still give coordinates, with no warning, and they are not the zone's.</source>
   <translation>Сетка верна только в области применения. За её пределами программа может без предупреждения выдать координаты, но это не координаты зоны.</translation>
  </message>
  <message>
   <source>The grid holds only within the zone's area of use. {} tells how to set it up.</source>
   <translation>Сетка верна только в области применения зоны. Как её подключить, сказано в {}.</translation>
  </message>
  <message>
   <source>The grid holds to {} mm, and not to 1 mm.</source>
   <translation>Точность сетки — {} мм, а не 1 мм.</translation>
  </message>
  <message>
   <source>The grid is horizontal, so they still count from the source's ellipsoid.</source>
   <translation>Сетка плановая, поэтому они по-прежнему отсчитаны от исходного эллипсоида.</translation>
  </message>
  <message>
   <source>The grid names {} where the system has {}: check that it is the right grid.</source>
   <translation>В сетке указан датум {}, а у системы — {}: проверьте, та ли это сетка.</translation>
  </message>
  <message>
   <source>The grid of {} is in feet, and its heights may be too. Which unit are they in?</source>
   <translation>Сетка {} задана в футах; высоты, возможно, тоже. В каких они единицах?</translation>
  </message>
  <message>
   <source>The grid runs across 180°, which not every program allows. Check points on both sides.</source>
   <translation>Сетка пересекает меридиан 180°, что допускает не всякая программа. Проверьте точки по обе стороны.</translation>
  </message>
  <message>
   <source>The grid shifts B and L on {} so that an ordinary projection gives the zone's X and Y. It is no change of datum, and the shifted B′ and L′ serve nothing else. X is north and Y is east.</source>
   <translation>Сетка сдвигает B и L системы {} так, чтобы обычная проекция давала X и Y зоны. Это не смена датума, и сдвинутые B′ и L′ ни для чего другого не служат. X направлен на север, Y — на восток.</translation>
  </message>
  <message>
   <source>The grid {}</source>
   <translation>Сетка {}</translation>
  </message>
  <message>
   <source>The grid {} leads from {} to {}. The ellipsoids of {} and {} are not those.</source>
   <translation>Сетка {} ведёт от {} к {}. У {} и {} другие эллипсоиды.</translation>
  </message>
  <message>
   <source>The grid {}: {} → {}</source>
   <translation>Сетка {}: {} → {}</translation>
  </message>
  <message>
   <source>The grid's .prj would replace that of {}. Choose another name.</source>
   <translation>Файл .prj сетки заменил бы такой же файл у {}. Выберите другое имя.</translation>
  </message>
  <message>
   <source>The grid's .prj would replace {}, which is not a grid's. Choose another name.</source>
   <translation>Файл .prj сетки заменил бы {}, который к сетке не относится. Выберите другое имя.</translation>
  </message>
  <message>
   <source>The ground has no limit.</source>
   <translation>Для местности предела нет.</translation>
  </message>
  <message>
   <source>The heading “{}” was taken to mean DD.MMSS.</source>
   <translation>Заголовок «{}» понят как ГГ.ММСС.</translation>
  </message>
  <message>
   <source>The height is changed by the geoid {}, which has no steps to show.</source>
   <translation>Высота переведена по геоиду {}; этот расчёт здесь не расписан.</translation>
  </message>
  <message>
   <source>The height of {:g} m was given for the old territory.</source>
   <translation>Высота {:g} м была задана для прежней территории.</translation>
  </message>
  <message>
   <source>The heights count from {}, and the target's from {}. Isocol cannot change one into the other. Name a target with no vertical system to keep the heights as they are.</source>
   <translation>Высоты отсчитаны от поверхности {}, а в целевой системе — от {}. Isocol не умеет переходить между ними. Укажите целевую систему без системы высот, чтобы оставить высоты как есть.</translation>
  </message>
  <message>
   <source>The heights do not reach this territory, so distortion is on the ellipsoid. Load its terrain.</source>
   <translation>Высоты не покрывают эту территорию, поэтому искажения даны на эллипсоиде. Загрузите её рельеф.</translation>
  </message>
  <message>
   <source>The heights in {} were converted to metres from its unit, {}.</source>
   <translation>Высоты в {} переведены в метры из единицы файла: {}.</translation>
  </message>
  <message>
   <source>The heights miss the territory, which lies in {}.</source>
   <translation>Высоты не покрывают территорию, которая лежит в пределах {}.</translation>
  </message>
  <message>
   <source>The heights there span {:.0f} m, which is ±{:.1f} ppm by itself; the highest is at {}, {}.</source>
   <translation>Перепад высот там {:.0f} м, что само по себе даёт ±{:.1f} ppm; высшая точка: {}, {}.</translation>
  </message>
  <message>
   <source>The heights were read for the old territory, and {:.1f} % of this one has none. Load its terrain.</source>
   <translation>Высоты были загружены для прежней территории, и на {:.1f} % новой их нет. Загрузите её рельеф.</translation>
  </message>
  <message>
   <source>The highest power of each of u and v</source>
   <translation>Наибольшая степень каждой из переменных u и v</translation>
  </message>
  <message>
   <source>The highest power that the series keep, from 2 to 30</source>
   <translation>Наибольшая степень, удерживаемая в рядах, от 2 до 30</translation>
  </message>
  <message>
   <source>The increment's correction</source>
   <translation>Поправка в приращение</translation>
  </message>
  <message>
   <source>The increments of the first side:</source>
   <translation>Приращения первой стороны:</translation>
  </message>
  <message>
   <source>The increments, and the end:</source>
   <translation>Приращения и конечная точка:</translation>
  </message>
  <message>
   <source>The increments, the distance, the rhumb and the bearing:</source>
   <translation>Приращения, расстояние, румб и дирекционный угол:</translation>
  </message>
  <message>
   <source>The inverse flattening must be 10 or more, or 0 for a sphere, not {}.</source>
   <translation>Знаменатель сжатия должен быть не меньше 10 или 0 для шара, а не {}.</translation>
  </message>
  <message>
   <source>The inverse problem on the ellipsoid: find the length and both azimuths of the geodesic {}–{}.</source>
   <translation>Обратная геодезическая задача на эллипсоиде: найти длину и оба азимута геодезической линии {}–{}.</translation>
  </message>
  <message>
   <source>The inverse problem: find the length and the direction of the line {}.</source>
   <translation>Обратная задача: найти длину и направление линии {}.</translation>
  </message>
  <message>
   <source>The kind of coordinates</source>
   <translation>Вид координат</translation>
  </message>
  <message>
   <source>The labels in the cells of {} disagree with its header.</source>
   <translation>Подписи в ячейках {} не согласуются с заголовком.</translation>
  </message>
  <message>
   <source>The last row, line {}, is the mean of those above it. It was read as a point.</source>
   <translation>Последняя строка ({}) равна среднему из предыдущих. Она прочитана как точка.</translation>
  </message>
  <message>
   <source>The last side's bearing, and the corrected angle at its end:</source>
   <translation>Дирекционный угол последней стороны и исправленный угол в её конце:</translation>
  </message>
  <message>
   <source>The latitudes of the ends, to a second:</source>
   <translation>Широты концов с точностью до секунды:</translation>
  </message>
  <message>
   <source>The latitudes of the vertices, to a second:</source>
   <translation>Широты вершин с точностью до секунды:</translation>
  </message>
  <message>
   <source>The layer “{}” was read. The file also has: {}.</source>
   <translation>Прочитан слой «{}». В файле есть также: {}.</translation>
  </message>
  <message>
   <source>The layers of {} are in different systems. Convert one at a time.</source>
   <translation>Слои файла {} в разных системах. Пересчитайте их по одному.</translation>
  </message>
  <message>
   <source>The length of a line must be greater than zero, not {:g}.</source>
   <translation>Длина линии должна быть больше нуля, а не {:g}.</translation>
  </message>
  <message>
   <source>The library has a system named “{}” already.</source>
   <translation>В библиотеке уже есть система «{}».</translation>
  </message>
  <message>
   <source>The limit for any conformal projection in one zone: ±{}.</source>
   <translation>Предел для любой конформной проекции в одной зоне: ±{}.</translation>
  </message>
  <message>
   <source>The line above the map; it may be left empty</source>
   <translation>Строка над картой; её можно оставить пустой</translation>
  </message>
  <message>
   <source>The line has zero length: its two ends are the same point, so it has no bearing.</source>
   <translation>Длина линии равна нулю: её концы совпадают, и дирекционного угла у неё нет.</translation>
  </message>
  <message>
   <source>The line needs a start, and either an end or a length and a direction.</source>
   <translation>Для линии нужно начало и либо конец, либо длина и направление.</translation>
  </message>
  <message>
   <source>The line that the form shows</source>
   <translation>Линия, показанная в форме</translation>
  </message>
  <message>
   <source>The line whose details are shown</source>
   <translation>Линия, для которой показаны подробности</translation>
  </message>
  <message>
   <source>The line {} in each system:</source>
   <translation>Линия {} в разных системах:</translation>
  </message>
  <message>
   <source>The line's length</source>
   <translation>Длина линии</translation>
  </message>
  <message>
   <source>The line's mean scale, by Simpson's rule:</source>
   <translation>Средний масштаб линии по формуле Симпсона:</translation>
  </message>
  <message>
   <source>The line, its increments and its bearing</source>
   <translation>Линия, её приращения и дирекционный угол</translation>
  </message>
  <message>
   <source>The linear misclosure may be this share of the traverse's length</source>
   <translation>Допустимая линейная невязка в долях длины хода</translation>
  </message>
  <message>
   <source>The linear misclosure of {}, or 1:{}, is over the tolerance of 1:{:g}, so the traverse is not adjusted.</source>
   <translation>Линейная невязка {}, или 1:{}, больше допуска 1:{:g}, поэтому ход не уравнен.</translation>
  </message>
  <message>
   <source>The local points are a mirror image of the known ones: X and Y are probably swapped.</source>
   <translation>Местные точки — зеркальное отражение исходных: вероятно, перепутаны X и Y.</translation>
  </message>
  <message>
   <source>The local system's turn and scale, and one point in the plane above and in the local one:</source>
   <translation>Поворот и масштаб местной системы и одна точка в исходной плоскости и в местной:</translation>
  </message>
  <message>
   <source>The map sheet</source>
   <translation>Лист карты</translation>
  </message>
  <message>
   <source>The map shows only the first {} parcels.</source>
   <translation>На карте показаны только первые {} участков.</translation>
  </message>
  <message>
   <source>The margin must lie between 0 and 1000 km.</source>
   <translation>Буфер должен быть от 0 до 1000 км.</translation>
  </message>
  <message>
   <source>The mean and the RMS are weighted by area on the ellipsoid, and the extremes include the border.</source>
   <translation>Среднее и среднее квадратическое отклонение масштаба от единицы (СКО) взвешены по площади на эллипсоиде; экстремумы учитывают границу.</translation>
  </message>
  <message>
   <source>The mean ordinate from the central meridian, the line's scale, and the arc-to-chord corrections:</source>
   <translation>Средняя ордината от осевого меридиана, масштаб линии и поправки за кривизну её изображения:</translation>
  </message>
  <message>
   <source>The measurements are in the sheet.</source>
   <translation>Измерения приведены в ведомости.</translation>
  </message>
  <message>
   <source>The measures (M) of the vertices are not carried over.</source>
   <translation>Меры (M) вершин не перенесены.</translation>
  </message>
  <message>
   <source>The misclosure, shared equally:</source>
   <translation>Невязка, распределяемая поровну:</translation>
  </message>
  <message>
   <source>The most accurate that covers the points</source>
   <translation>Самый точный переход, действующий для этих точек</translation>
  </message>
  <message>
   <source>The name may be padded by letters or by bytes, and the coordinates differ with that. Export the file with Latin names, or in a code page such as cp1251.</source>
   <translation>Имя может быть дополнено пробелами по числу букв или байтов, и от этого зависят координаты. Выгрузите файл с латинскими именами или в однобайтовой кодировке, например cp1251.</translation>
  </message>
  <message>
   <source>The name that the library keeps the system under</source>
   <translation>Имя, под которым система хранится в библиотеке</translation>
  </message>
  <message>
   <source>The nearest zone that it can hold ({}) differs by up to {:.3f} m.</source>
   <translation>Ближайшая зона, которую он вмещает ({}), отличается не более чем на {:.3f} м.</translation>
  </message>
  <message>
   <source>The next approximations:</source>
   <translation>Следующие приближения:</translation>
  </message>
  <message>
   <source>The northing {} is not in band {}, which runs from {} to {} m. Check the letter and the axes.</source>
   <translation>Северная координата {} не попадает в пояс {}, который лежит от {} до {} м. Проверьте букву и порядок осей.</translation>
  </message>
  <message>
   <source>The number is empty.</source>
   <translation>Число не задано.</translation>
  </message>
  <message>
   <source>The number of angles and their sum, the sum that they should have, the misclosure and its tolerance:</source>
   <translation>Число углов и их сумма, теоретическая сумма, невязка и её допуск:</translation>
  </message>
  <message>
   <source>The number of decimals must be from 0 to 9.</source>
   <translation>Число знаков должно быть от 0 до 9.</translation>
  </message>
  <message>
   <source>The number of the belt, whose letter begins the name, and that of the column, which is the zone's + 30:</source>
   <translation>Номер пояса, с буквы которого начинается номенклатура, и номер колонны, на 30 больший номера зоны:</translation>
  </message>
  <message>
   <source>The numbers in the field “{}” are too long to keep all their digits.</source>
   <translation>Числа в поле «{}» слишком длинные: сохранятся не все цифры.</translation>
  </message>
  <message>
   <source>The numbers in {} seem to be cut at their own commas or spaces. Save it with another separator.</source>
   <translation>Похоже, числа в {} разрезаны по их собственным запятым или пробелам. Сохраните таблицу с другим разделителем.</translation>
  </message>
  <message>
   <source>The offsets and the rotation must be finite numbers.</source>
   <translation>Сдвиги и разворот должны быть конечными числами.</translation>
  </message>
  <message>
   <source>The operation {} does not lead from {} to {}.</source>
   <translation>Операция {} не ведёт из {} в {}.</translation>
  </message>
  <message>
   <source>The order of the axes must be one of: {}.</source>
   <translation>Порядок осей должен быть одним из: {}.</translation>
  </message>
  <message>
   <source>The ordinary projection alone, as ESRI's WKT</source>
   <translation>Только обычная проекция, в WKT формата ESRI</translation>
  </message>
  <message>
   <source>The ordinary projection alone, as MapInfo's CoordSys</source>
   <translation>Только обычная проекция, строкой CoordSys для MapInfo</translation>
  </message>
  <message>
   <source>The ordinary projection: {}</source>
   <translation>Обычная проекция: {}</translation>
  </message>
  <message>
   <source>The other sides on the ellipsoid, by Legendre's theorem:</source>
   <translation>Остальные стороны на эллипсоиде по теореме Лежандра:</translation>
  </message>
  <message>
   <source>The others are solved by the same formulas:</source>
   <translation>Остальные решаем по тем же формулам:</translation>
  </message>
  <message>
   <source>The outer ring less the holes:</source>
   <translation>Внешний контур за вычетом вырезов:</translation>
  </message>
  <message>
   <source>The output {} is also an input. Choose another name.</source>
   <translation>Файл {} служит исходным. Выберите другое имя.</translation>
  </message>
  <message>
   <source>The overlap is shown only for state zones that are chosen by longitude.</source>
   <translation>Перекрытие показывается только для государственных зон, выбираемых по долготе.</translation>
  </message>
  <message>
   <source>The parcel</source>
   <translation>Участок</translation>
  </message>
  <message>
   <source>The parcel that is shown</source>
   <translation>Показываемый участок</translation>
  </message>
  <message>
   <source>The parcel {} in each system:</source>
   <translation>Участок {} в разных системах:</translation>
  </message>
  <message>
   <source>The parcel's border crosses itself at {}, near vertex {}.</source>
   <translation>Граница участка пересекает сама себя в точке {}, около вершины {}.</translation>
  </message>
  <message>
   <source>The part that is on the screen</source>
   <translation>Только то, что на экране</translation>
  </message>
  <message>
   <source>The pasted text</source>
   <translation>Вставленный текст</translation>
  </message>
  <message>
   <source>The pipeline goes from longitude and latitude in degrees to easting and northing.</source>
   <translation>Цепочка переводит долготу и широту в градусах в координаты на восток и на север.</translation>
  </message>
  <message>
   <source>The pivot's Gauss-Krüger Y from the central meridian, metres</source>
   <translation>Ордината Гаусса — Крюгера начального пункта от осевого меридиана, метры</translation>
  </message>
  <message>
   <source>The plane of the meridian</source>
   <translation>Плоскость меридиана</translation>
  </message>
  <message>
   <source>The point B = {:.10g}°, L = {:.10g}° cannot be projected: {}.</source>
   <translation>Точку B = {:.10g}°, L = {:.10g}° нельзя спроецировать: {}.</translation>
  </message>
  <message>
   <source>The point X = {:.3f}, Y = {:.3f} lies outside the part of the plane that the projection covers.</source>
   <translation>Точка X = {:.3f}, Y = {:.3f} лежит вне той части плоскости, которую покрывает проекция.</translation>
  </message>
  <message>
   <source>The point has no height, so it is put on the ellipsoid:</source>
   <translation>Высота точки не задана, поэтому считаем её лежащей на эллипсоиде:</translation>
  </message>
  <message>
   <source>The point in the plane</source>
   <translation>Точка на плоскости</translation>
  </message>
  <message>
   <source>The point is in none of the zones of {}.</source>
   <translation>Точка не попадает ни в одну из зон: {}.</translation>
  </message>
  <message>
   <source>The point is outside the grid {}, which lies within {}.</source>
   <translation>Точка вне сетки {}, которая лежит в пределах {}.</translation>
  </message>
  <message>
   <source>The point is over 500 km from the central meridian of zone {}, so its Y would read as another zone's.</source>
   <translation>Точка дальше 500 км от осевого меридиана зоны {}, и её Y читался бы как ордината другой зоны.</translation>
  </message>
  <message>
   <source>The point is so far from the zones of {} that its Y would not show its zone.</source>
   <translation>Точка так далека от зон {}, что по её Y нельзя было бы узнать зону.</translation>
  </message>
  <message>
   <source>The point is {:.0f} km from the Earth's surface.</source>
   <translation>Точка находится в {:.0f} км от поверхности Земли.</translation>
  </message>
  <message>
   <source>The point probably belongs to zone {:.0f}, which is not this system.</source>
   <translation>Вероятно, точка относится к зоне {:.0f}, а не к этой системе.</translation>
  </message>
  <message>
   <source>The point that the grid is turned about: its Gauss-Krüger X from the equator, metres</source>
   <translation>Пункт, вокруг которого развёрнута сетка: его абсцисса Гаусса — Крюгера от экватора, метры</translation>
  </message>
  <message>
   <source>The point “{}” has no coordinates yet.</source>
   <translation>У точки «{}» ещё нет координат.</translation>
  </message>
  <message>
   <source>The point's name, which lines refer to</source>
   <translation>Имя точки, на которое ссылаются линии</translation>
  </message>
  <message>
   <source>The point, at B = {:.3f}°, L = {:.3f}°, is outside the area of {}.</source>
   <translation>Точка B = {:.3f}°, L = {:.3f}° лежит вне области применения: {}.</translation>
  </message>
  <message>
   <source>The points are in different zones ({}), which x and y do not show. Use convert(return_zone=True).</source>
   <translation>Точки лежат в разных зонах ({}), а по x и y этого не видно. Используйте convert(return_zone=True).</translation>
  </message>
  <message>
   <source>The points' third coordinate is above sea level, where {} expects it ellipsoidal.</source>
   <translation>Третья координата точек — высота над уровнем моря, тогда как {} предполагает геодезическую высоту.</translation>
  </message>
  <message>
   <source>The polynomial needs a positive radius and finite coefficients.</source>
   <translation>Полиному нужны положительный радиус и конечные коэффициенты.</translation>
  </message>
  <message>
   <source>The power must be from 1 to 10.</source>
   <translation>Степень должна быть от 1 до 10.</translation>
  </message>
  <message>
   <source>The principal point cannot be a pole or beyond: B0 must lie between -90° and 90°.</source>
   <translation>Главная точка не может быть полюсом или за ним: B0 должна лежать между -90° и 90°.</translation>
  </message>
  <message>
   <source>The principal point was moved to the middle of the new bounds.</source>
   <translation>Главная точка перенесена в середину новых границ.</translation>
  </message>
  <message>
   <source>The principal point's longitude L0 must lie within ±180°.</source>
   <translation>Долгота главной точки L0 должна быть в пределах ±180°.</translation>
  </message>
  <message>
   <source>The problem that the form shows</source>
   <translation>Задача, показанная в форме</translation>
  </message>
  <message>
   <source>The project has changes that are not saved.</source>
   <translation>В проекте есть несохранённые изменения.</translation>
  </message>
  <message>
   <source>The project has no points, lines or parcels to work out.</source>
   <translation>В проекте нет точек, линий или участков для решения.</translation>
  </message>
  <message>
   <source>The projection cannot cover this territory.</source>
   <translation>Проекция не покрывает эту территорию.</translation>
  </message>
  <message>
   <source>The projection is conformal, so n, which from here on is the scale along the parallel, is m:</source>
   <translation>Проекция конформна, поэтому масштаб по параллели (далее n обозначает его) равен m:</translation>
  </message>
  <message>
   <source>The projection no longer covers the collar. Press Optimise to fit it again.</source>
   <translation>Проекция больше не покрывает приграничную полосу. Нажмите «Оптимизировать», чтобы подобрать её заново.</translation>
  </message>
  <message>
   <source>The projection's ellipsoid is not that of the datum {}.</source>
   <translation>Эллипсоид проекции не совпадает с эллипсоидом датума {}.</translation>
  </message>
  <message>
   <source>The projection's method and its other parameters are those of the definition below.</source>
   <translation>Метод проекции и остальные её параметры даны ниже, в её описании.</translation>
  </message>
  <message>
   <source>The rational function needs a positive radius, a fence, and a finite strength for each pole.</source>
   <translation>Рациональной функции нужны положительный радиус, граница области и конечный коэффициент при каждом полюсе.</translation>
  </message>
  <message>
   <source>The record is in {}, but the file's first point is in {}. Give each unit a file of its own.</source>
   <translation>Единица этой записи — {}, а первой точки файла — {}. Разнесите разные единицы по отдельным файлам.</translation>
  </message>
  <message>
   <source>The record mixes metres and feet.</source>
   <translation>В записи смешаны метры и футы.</translation>
  </message>
  <message>
   <source>The record's fields are not numbers at the places that SDR gives them.</source>
   <translation>На местах, отведённых форматом SDR для координат, стоят не числа.</translation>
  </message>
  <message>
   <source>The reference height must lie within ±12 000 m.</source>
   <translation>Высота поверхности должна быть в пределах ±12 000 м.</translation>
  </message>
  <message>
   <source>The relative misclosure is 1:T, where:</source>
   <translation>Относительная невязка равна 1:T, где:</translation>
  </message>
  <message>
   <source>The results beside those of the exact method:</source>
   <translation>Сравнение с результатами точного метода:</translation>
  </message>
  <message>
   <source>The reversed series diverges at X = {:.3f}, Y = {:.3f}: use the closed form.</source>
   <translation>Обращённый ряд расходится при X = {:.3f}, Y = {:.3f}: используйте замкнутые формулы.</translation>
  </message>
  <message>
   <source>The reversed series misses by {} mm at most.</source>
   <translation>Обратный ряд — не более чем на {} мм.</translation>
  </message>
  <message>
   <source>The reversed series, term by term to degree {}:</source>
   <translation>Обращённый ряд, почленно до степени {}:</translation>
  </message>
  <message>
   <source>The ring is a whole number from 1. A ring inside an outer border is a hole; one apart is another contour.</source>
   <translation>Номер кольца — целое число от 1. Кольцо внутри внешней границы — вырез; лежащее отдельно — ещё один контур.</translation>
  </message>
  <message>
   <source>The rotation convention must be one of: {}.</source>
   <translation>Соглашение об углах поворота должно быть одним из: {}.</translation>
  </message>
  <message>
   <source>The row has no name, and is the mean of those above it. If it is a point, name it.</source>
   <translation>У строки нет имени, и она равна среднему из предыдущих. Если это точка, дайте ей имя.</translation>
  </message>
  <message>
   <source>The row has nothing in the columns of the coordinates.</source>
   <translation>В строке ничего нет в столбцах координат.</translation>
  </message>
  <message>
   <source>The row has {} cells, where the table has {} columns. Is a separator inside a value?</source>
   <translation>Ячеек в строке: {}, а столбцов в таблице: {}. Нет ли разделителя внутри значения?</translation>
  </message>
  <message>
   <source>The row is in {}, but {} is read in another unit. Give a column one unit, and write it in its heading.</source>
   <translation>В строке указана единица {}, а столбец {} читается в другой. Приведите столбец к одной единице и укажите её в заголовке.</translation>
  </message>
  <message>
   <source>The row is neither a point, nor a side with the distance between its two vertices.</source>
   <translation>Строка не является ни точкой, ни стороной с расстоянием между её двумя вершинами.</translation>
  </message>
  <message>
   <source>The row looks like a point, but stands above the header.</source>
   <translation>Строка похожа на точку, но стоит выше заголовка.</translation>
  </message>
  <message>
   <source>The row names zone {}, but the system is {}.</source>
   <translation>В строке указана зона {}, а исходная система — {}.</translation>
  </message>
  <message>
   <source>The row names zone {}, but would be read in another.</source>
   <translation>В строке указана зона {}, а прочитана она была бы в другой.</translation>
  </message>
  <message>
   <source>The row's zone and its hemisphere, “{}”, disagree.</source>
   <translation>Зона и полушарие («{}») в строке противоречат друг другу.</translation>
  </message>
  <message>
   <source>The same as for zone {}, with this zone's parameters.</source>
   <translation>Те же, что для зоны {}, с параметрами этой зоны.</translation>
  </message>
  <message>
   <source>The same for a short piece of the parallel:</source>
   <translation>То же для короткого отрезка параллели:</translation>
  </message>
  <message>
   <source>The same in {}, where {}:</source>
   <translation>То же в других единицах ({}; {}):</translation>
  </message>
  <message>
   <source>The scale at the line's start, middle and end:</source>
   <translation>Масштаб в начале, середине и конце линии:</translation>
  </message>
  <message>
   <source>The scale depends on the direction here, so the line's mean scale is taken from the geodesic:</source>
   <translation>Масштаб здесь зависит от направления, поэтому средний масштаб линии взят по геодезической линии:</translation>
  </message>
  <message>
   <source>The scale m0 must be positive and near 1, not {:g}.</source>
   <translation>Масштаб m0 должен быть положительным и близким к 1, а не {:g}.</translation>
  </message>
  <message>
   <source>The scale of areas again, from the semi-axes:</source>
   <translation>Масштаб площадей ещё раз, по полуосям:</translation>
  </message>
  <message>
   <source>The scale of areas:</source>
   <translation>Масштаб площадей:</translation>
  </message>
  <message>
   <source>The scale of the sheet</source>
   <translation>Масштаб листа</translation>
  </message>
  <message>
   <source>The scales m and n are positive numbers near 1, such as 0.94.</source>
   <translation>Масштабы m и n — положительные числа, близкие к 1, например 0,94.</translation>
  </message>
  <message>
   <source>The search did not converge.</source>
   <translation>Поиск не сошёлся.</translation>
  </message>
  <message>
   <source>The second point is in {}, and was carried into {}.</source>
   <translation>Второй пункт находится в «{}» и перевычислен в «{}».</translation>
  </message>
  <message>
   <source>The semi-major axis must be a positive length in metres, not {}.</source>
   <translation>Большая полуось должна быть положительной длиной в метрах, а не {}.</translation>
  </message>
  <message>
   <source>The separator must be one character, or one of: {}.</source>
   <translation>Разделитель должен быть одним символом или одним из: {}.</translation>
  </message>
  <message>
   <source>The series diverges at this point, so rely on the exact result.</source>
   <translation>В этой точке ряд расходится, поэтому полагайтесь на точный результат.</translation>
  </message>
  <message>
   <source>The seven parameters are too large: give metres, seconds of arc and ppm.</source>
   <translation>Семь параметров слишком велики: задайте метры, угловые секунды и ppm.</translation>
  </message>
  <message>
   <source>The seven parameters, with coordinate-frame rotations as in GOST 32453:</source>
   <translation>Семь параметров; углы поворота осей, как в ГОСТ 32453:</translation>
  </message>
  <message>
   <source>The shape is not a valid polygon: {}.</source>
   <translation>Фигура не является корректным полигоном: {}.</translation>
  </message>
  <message>
   <source>The sheet “{}” was read. These have no coordinates, and were passed over: {}.</source>
   <translation>Прочитан лист «{}». Пропущены листы без координат: {}.</translation>
  </message>
  <message>
   <source>The side {}–{}:</source>
   <translation>Сторона {}–{}:</translation>
  </message>
  <message>
   <source>The sides in the plane, by the sine rule:</source>
   <translation>Стороны на плоскости по теореме синусов:</translation>
  </message>
  <message>
   <source>The signs of X and Y are probably reversed.</source>
   <translation>Вероятно, у X и Y обратные знаки.</translation>
  </message>
  <message>
   <source>The size of the page</source>
   <translation>Размер страницы</translation>
  </message>
  <message>
   <source>The slope distance was measured between these ellipsoidal heights:</source>
   <translation>Наклонное расстояние измерено между точками с такими геодезическими высотами:</translation>
  </message>
  <message>
   <source>The south and north bounds must lie within ±90°.</source>
   <translation>Южная и северная границы должны быть в пределах ±90°.</translation>
  </message>
  <message>
   <source>The south bound {} must be below the north bound {}.</source>
   <translation>Южная граница {} должна быть южнее северной {}.</translation>
  </message>
  <message>
   <source>The spherical excess:</source>
   <translation>Сферический избыток:</translation>
  </message>
  <message>
   <source>The split was for the old territory, so there is one zone again.</source>
   <translation>Деление на зоны относилось к прежней территории, поэтому зона снова одна.</translation>
  </message>
  <message>
   <source>The start's B and L, from its X and Y:</source>
   <translation>B и L начальной точки по её X и Y:</translation>
  </message>
  <message>
   <source>The step must be greater than zero.</source>
   <translation>Шаг должен быть больше нуля.</translation>
  </message>
  <message>
   <source>The step must be positive, and give at most {} points.</source>
   <translation>Шаг должен быть положительным и давать не более {} точек.</translation>
  </message>
  <message>
   <source>The step of an angle must be greater than zero, and 10° at most.</source>
   <translation>Шаг угла должен быть больше нуля и не больше 10°.</translation>
  </message>
  <message>
   <source>The step of the false origin must be from 1 to 10 000 000.</source>
   <translation>Шаг условного начала должен быть от 1 до 10 000 000.</translation>
  </message>
  <message>
   <source>The step of the scale must be from 1e-12 to 0.001, such as 0.00001.</source>
   <translation>Шаг масштаба должен быть от 1e-12 до 0,001, например 0,00001.</translation>
  </message>
  <message>
   <source>The steps of the selected point will be shown here.</source>
   <translation>Здесь появится ход решения для выбранной точки.</translation>
  </message>
  <message>
   <source>The sum and the difference of the semi-axes, by Apollonius's theorems:</source>
   <translation>Сумма и разность полуосей по теоремам Аполлония:</translation>
  </message>
  <message>
   <source>The sums of the corrected increments:</source>
   <translation>Суммы исправленных приращений:</translation>
  </message>
  <message>
   <source>The sums of the lengths and of the increments, and the linear misclosure:</source>
   <translation>Суммы длин и приращений, линейная невязка:</translation>
  </message>
  <message>
   <source>The surface that distortion is measured against, everywhere in the program</source>
   <translation>Поверхность, относительно которой искажения считаются во всей программе</translation>
  </message>
  <message>
   <source>The system becomes the zone, and its isocols are shown.</source>
   <translation>Система станет зоной, и будут показаны её изоколы.</translation>
  </message>
  <message>
   <source>The system is at the top, and each column's role is above it.</source>
   <translation>Система задаётся вверху, назначение столбца — над ним.</translation>
  </message>
  <message>
   <source>The system names no datum, and MapInfo will take it to have no shift from WGS 84.</source>
   <translation>В системе не указан датум, и MapInfo сочтёт, что перехода к WGS 84 у неё нет.</translation>
  </message>
  <message>
   <source>The system states no area, but the point is implausibly far from its central meridian or origin. Is it in another zone, or are X and Y swapped?</source>
   <translation>Область системы не указана, но точка неправдоподобно далека от её осевого меридиана или начала. Может быть, она в другой зоне или X и Y перепутаны?</translation>
  </message>
  <message>
   <source>The system that the file is in</source>
   <translation>Система, в которой составлен файл</translation>
  </message>
  <message>
   <source>The system that the points are known in</source>
   <translation>Система, в которой точки известны</translation>
  </message>
  <message>
   <source>The system to convert to</source>
   <translation>Система, в которую нужно пересчитать</translation>
  </message>
  <message>
   <source>The system to define</source>
   <translation>Описываемая система</translation>
  </message>
  <message>
   <source>The table says “{}”, but it was read in {}.</source>
   <translation>В таблице указано «{}», но она прочитана в системе {}.</translation>
  </message>
  <message>
   <source>The table says “{}”, but {} is not in {}, and several units have that name. Choose a system in the table's unit, or write (ftUS), (ift) or (m) in the headings.</source>
   <translation>В таблице указано «{}», но единица системы {} — не {}, а это название носят несколько разных единиц. Выберите систему в единицах таблицы или укажите в заголовках (ftUS), (ift) или (m).</translation>
  </message>
  <message>
   <source>The table says “{}”, so {} may not be decimal degrees. Set the form (--input-angles dd.mmss or nmea). If they are decimal degrees, head the columns “Lat (deg)” and “Lon (deg)”.</source>
   <translation>В таблице сказано «{}», поэтому {} — возможно, не десятичные градусы. Укажите формат углов (--input-angles dd.mmss или nmea). Если это десятичные градусы, озаглавьте столбцы «Широта (град)» и «Долгота (град)».</translation>
  </message>
  <message>
   <source>The table says “{}”, so {} were read in {} and converted from that unit.</source>
   <translation>В таблице указано «{}», поэтому значения {} прочитаны в единицах {} и пересчитаны из них.</translation>
  </message>
  <message>
   <source>The table says “{}”, which leaves the unit of latitude and longitude in doubt. Write it in their headings: (deg), (gon) or (rad).</source>
   <translation>В таблице указано «{}», поэтому единица широты и долготы неясна. Укажите её в заголовках столбцов: (deg), (gon) или (rad).</translation>
  </message>
  <message>
   <source>The table states two units, {} and {}, for one coordinate: “{}”. Leave one of them.</source>
   <translation>В таблице для одной координаты указаны две единицы, {} и {}: «{}». Оставьте одну из них.</translation>
  </message>
  <message>
   <source>The target system has heights above sea level, so they cannot be ellipsoidal.</source>
   <translation>В целевой системе высоты над уровнем моря, поэтому геодезическими они быть не могут.</translation>
  </message>
  <message>
   <source>The territory</source>
   <translation>Территория</translation>
  </message>
  <message>
   <source>The territory has more than {} vertices. Simplify it first.</source>
   <translation>У территории больше {} вершин. Сначала упростите её.</translation>
  </message>
  <message>
   <source>The territory has no districts. Load a file of several features, or pick several regions.</source>
   <translation>У территории нет районов. Загрузите файл с несколькими объектами или выберите несколько регионов.</translation>
  </message>
  <message>
   <source>The territory holds a pole, which none of these projections can be centred on.</source>
   <translation>Территория содержит полюс, а он не может быть центром ни одной из этих проекций.</translation>
  </message>
  <message>
   <source>The territory is empty: it has no polygon with an area.</source>
   <translation>Территория пуста: в ней нет многоугольника с площадью.</translation>
  </message>
  <message>
   <source>The territory is in separate parts, so the limit is only a lower bound, which may be out of reach.</source>
   <translation>Территория состоит из отдельных частей, поэтому предел — лишь нижняя граница, которая может быть недостижима.</translation>
  </message>
  <message>
   <source>The territory is not a corridor along one line, so it has no stretches.</source>
   <translation>Территория не является коридором вдоль одной линии, и участков у неё нет.</translation>
  </message>
  <message>
   <source>The territory is outside its area of use.</source>
   <translation>Территория вне области её применения.</translation>
  </message>
  <message>
   <source>The territory is split. To change its outline, go back to one zone first.</source>
   <translation>Территория разделена на зоны. Чтобы изменить её контур, сначала верните одну зону.</translation>
  </message>
  <message>
   <source>The territory is too large for that projection, so {} was chosen.</source>
   <translation>Территория слишком велика для той проекции, поэтому выбрана другая: {}.</translation>
  </message>
  <message>
   <source>The territory spans {:.0f}° of longitude: too large for one zone.</source>
   <translation>Территория занимает {:.0f}° по долготе: это слишком много для одной зоны.</translation>
  </message>
  <message>
   <source>The territory would reach a pole.</source>
   <translation>Территория достигла бы полюса.</translation>
  </message>
  <message>
   <source>The territory, and a collar {:.3g} km wide</source>
   <translation>Территория и приграничная полоса шириной {:.3g} км</translation>
  </message>
  <message>
   <source>The text was read as {}.</source>
   <translation>Текст прочитан в кодировке {}.</translation>
  </message>
  <message>
   <source>The text's encoding</source>
   <translation>Кодировка текста</translation>
  </message>
  <message>
   <source>The text's encoding is unclear: it may read {} or {}.</source>
   <translation>Кодировка текста неясна: он читается и как {}, и как {}.</translation>
  </message>
  <message>
   <source>The textbook's formulas have no value at this place.</source>
   <translation>В этом месте формулы учебника не имеют значения.</translation>
  </message>
  <message>
   <source>The textbook's series hold to 1 mm within {} of the central meridian. This point is {}° from it, so the characteristic equation is used.</source>
   <translation>Ряды учебника точны до 1 мм в пределах {} от осевого меридиана. Эта точка удалена от него на {}°, поэтому применяем характеристическое уравнение.</translation>
  </message>
  <message>
   <source>The third coordinate is read as {}, and written as {}.</source>
   <translation>Третья координата читается как {}, а записывается как {}.</translation>
  </message>
  <message>
   <source>The tolerance must be greater than zero.</source>
   <translation>Допуск должен быть больше нуля.</translation>
  </message>
  <message>
   <source>The traverse</source>
   <translation>Схема хода</translation>
  </message>
  <message>
   <source>The traverse must come to the known point and bearing:</source>
   <translation>Ход должен прийти в известную точку и к известному дирекционному углу:</translation>
  </message>
  <message>
   <source>The traverse needs a start and at least one leg.</source>
   <translation>Для хода нужно начало и хотя бы одна сторона.</translation>
  </message>
  <message>
   <source>The triangle</source>
   <translation>Треугольник</translation>
  </message>
  <message>
   <source>The triangle is degenerate: {}.</source>
   <translation>Треугольник вырожден: {}.</translation>
  </message>
  <message>
   <source>The triangle's angles add up to {}, which is over 2′ from 180° and the spherical excess.</source>
   <translation>Сумма углов треугольника {} отличается от 180° со сферическим избытком более чем на 2′.</translation>
  </message>
  <message>
   <source>The two series, blended:</source>
   <translation>Смесь двух рядов:</translation>
  </message>
  <message>
   <source>The two standard parallels settle m0, so it cannot be given as well.</source>
   <translation>Две стандартные параллели уже определяют m0, поэтому задавать его нельзя.</translation>
  </message>
  <message>
   <source>The typed B and L are kept, and now count on {}.</source>
   <translation>Введённые B и L сохранены и теперь относятся к датуму {}.</translation>
  </message>
  <message>
   <source>The typed X, Y and lengths keep their numbers, which now count in {}.</source>
   <translation>Введённые X, Y и длины сохранили свои числа, но их единицы теперь — {}.</translation>
  </message>
  <message>
   <source>The unit of X, Y, the false origin and lengths. Changing it converts them all.</source>
   <translation>Единица X, Y, условного начала и длин. При её смене все они пересчитываются.</translation>
  </message>
  <message>
   <source>The unit of distortion</source>
   <translation>Единица искажений</translation>
  </message>
  <message>
   <source>The value is missing.</source>
   <translation>Значение отсутствует.</translation>
  </message>
  <message>
   <source>The values of {} are in “{}”. Which unit of height is that?</source>
   <translation>Значения в {} даны в «{}». Какая это единица высоты?</translation>
  </message>
  <message>
   <source>The vertices were converted into {}.</source>
   <translation>Вершины пересчитаны в систему {}.</translation>
  </message>
  <message>
   <source>The weight {} is negative.</source>
   <translation>Вес {} отрицателен.</translation>
  </message>
  <message>
   <source>The west and east bounds are the same meridian: the zone has no width.</source>
   <translation>Западная и восточная границы совпадают: у зоны нет ширины.</translation>
  </message>
  <message>
   <source>The west and east bounds must lie within ±180°.</source>
   <translation>Западная и восточная границы должны быть в пределах ±180°.</translation>
  </message>
  <message>
   <source>The whole zone as WKT2: its datum, the grid and the ordinary projection</source>
   <translation>Вся зона в WKT2: её датум, сетка и обычная проекция</translation>
  </message>
  <message>
   <source>The whole zone as a PROJ pipeline, from longitude and latitude on its own datum</source>
   <translation>Вся зона как конвейер PROJ, от долготы и широты в её собственном датуме</translation>
  </message>
  <message>
   <source>The width of a corridor must be above 0 and at most 2000 km.</source>
   <translation>Ширина коридора должна быть больше 0 и не более 2000 км.</translation>
  </message>
  <message>
   <source>The work is in “{}”. Projection: {}. Datum: {}.</source>
   <translation>Работа выполнена в системе «{}». Проекция: {}. Датум: {}.</translation>
  </message>
  <message>
   <source>The work on the map</source>
   <translation>Работа на карте</translation>
  </message>
  <message>
   <source>The zone cannot be put into a grid: no shift can be found at B = {:.4f}°, L = {:.4f}°.</source>
   <translation>Зону нельзя представить сеткой: не удаётся найти сдвиг при B = {:.4f}°, L = {:.4f}°.</translation>
  </message>
  <message>
   <source>The zone changed meanwhile, so the result was dropped.</source>
   <translation>Зона за это время изменилась, поэтому результат отброшен.</translation>
  </message>
  <message>
   <source>The zone comes too near a pole for a grid of latitudes and longitudes.</source>
   <translation>Зона подходит к полюсу слишком близко для сетки широт и долгот.</translation>
  </message>
  <message>
   <source>The zone is not the one that holds the point, so its number is given:</source>
   <translation>Точка лежит в другой зоне, поэтому номер зоны задаём:</translation>
  </message>
  <message>
   <source>The zone is shown in metres, where the definition has another unit.</source>
   <translation>Зона показана в метрах, хотя в описании другая единица.</translation>
  </message>
  <message>
   <source>The zone of the split that new X, Y are typed in</source>
   <translation>Зона, в которой вводятся новые X, Y</translation>
  </message>
  <message>
   <source>The zone of the split that the fields below edit, and that new X, Y are typed in</source>
   <translation>Зона, к которой относятся поля ниже и вводимые X, Y</translation>
  </message>
  <message>
   <source>The zone that X and Y are in. For a point typed as X, Y it can be changed.</source>
   <translation>Зона, в которой даны X и Y. Для точки, введённой по X, Y, её можно изменить.</translation>
  </message>
  <message>
   <source>The zone that the vertices' X and Y are in</source>
   <translation>Зона, в которой заданы X и Y вершин</translation>
  </message>
  <message>
   <source>The zone's bounds miss the territory “{}”, which lies in {}.</source>
   <translation>Границы зоны не захватывают территорию «{}», которая лежит в пределах {}.</translation>
  </message>
  <message>
   <source>The zone's number, where square brackets mean the whole part, and its central meridian:</source>
   <translation>Номер зоны (квадратные скобки — целая часть) и долгота её осевого меридиана:</translation>
  </message>
  <message>
   <source>The zone's scale, and its coordinates where the central meridian meets the equator:</source>
   <translation>Масштаб зоны и её координаты в пересечении осевого меридиана с экватором:</translation>
  </message>
  <message>
   <source>The zone:</source>
   <translation>Зона:</translation>
  </message>
  <message>
   <source>The zones of a split share one datum, but they would have both {} and {}.</source>
   <translation>У всех зон территории один датум, а здесь их получилось бы два: {} и {}.</translation>
  </message>
  <message>
   <source>The zones of a split share one unit, but they would have both {} and {}.</source>
   <translation>У зон одного разбиения общая единица, а получились бы и {}, и {}.</translation>
  </message>
  <message>
   <source>The zones' coordinates now overlap. Round all the zones again to set them apart.</source>
   <translation>Координаты зон теперь перекрываются. Чтобы развести их, округлите все зоны заново.</translation>
  </message>
  <message>
   <source>The zones' coordinates overlap: X and Y must always be given with the zone's number.</source>
   <translation>Координаты зон перекрываются: X и Y всегда нужно указывать с номером зоны.</translation>
  </message>
  <message>
   <source>The {} poles and their strengths are listed in the zone's passport. The sum over them is:</source>
   <translation>Полюсы (их {}) и коэффициенты при них приведены в паспорте зоны. Сумма по всем полюсам:</translation>
  </message>
  <message>
   <source>Their sum</source>
   <translation>Их сумма</translation>
  </message>
  <message>
   <source>There are no heights, so the ellipsoidal height was taken as 0.</source>
   <translation>Высот нет, поэтому геодезическая высота принята равной 0.</translation>
  </message>
  <message>
   <source>There are no heights.</source>
   <translation>Высот нет.</translation>
  </message>
  <message>
   <source>There are no sheets at 1:{}. The scales are {}.</source>
   <translation>Листов масштаба 1:{} нет. Есть масштабы: {}.</translation>
  </message>
  <message>
   <source>There is no MapInfo line, since MapInfo lacks this ellipsoid.</source>
   <translation>Строки для MapInfo нет: в MapInfo нет этого эллипсоида.</translation>
  </message>
  <message>
   <source>There is no column “{}”.</source>
   <translation>Столбца «{}» нет.</translation>
  </message>
  <message>
   <source>There is no country, region or file named “{}”.</source>
   <translation>Нет страны, региона или файла с названием «{}».</translation>
  </message>
  <message>
   <source>There is no criterion “{}”. The criteria are: {}.</source>
   <translation>Критерия «{}» нет. Есть такие: {}.</translation>
  </message>
  <message>
   <source>There is no datum “{}”. Use an EPSG code or one of: {}.</source>
   <translation>Датума «{}» нет. Укажите код EPSG или один из: {}.</translation>
  </message>
  <message>
   <source>There is no header, so the columns were read as {}.</source>
   <translation>Заголовка нет, поэтому столбцы прочитаны как {}.</translation>
  </message>
  <message>
   <source>There is no outline: the figures are over the zone's bounds.</source>
   <translation>Контура нет: показатели относятся к границам зоны.</translation>
  </message>
  <message>
   <source>There is no part of the territory here.</source>
   <translation>Здесь нет части территории.</translation>
  </message>
  <message>
   <source>There is no point “{}”. Type a point's name, B and L, or X=… Y=….</source>
   <translation>Точки «{}» нет. Введите имя точки, B и L либо X=… Y=….</translation>
  </message>
  <message>
   <source>There is no projection “{}”. The projections are: {}.</source>
   <translation>Проекции «{}» нет. Есть проекции: {}.</translation>
  </message>
  <message>
   <source>There is no system “{}”. Use a datum ({}) alone or with -xyz, -gk, -gk:N, -gk3, -utm or -ltm; EPSG:n; a PROJ string; a WKT, .prj or .isocol file; or one of: {}.</source>
   <translation>Системы «{}» нет. Укажите датум ({}) отдельно или с -xyz, -gk, -gk:N, -gk3, -utm, -ltm; EPSG:n; строку PROJ; файл WKT, .prj или .isocol; либо одно из: {}.</translation>
  </message>
  <message>
   <source>There is no territory yet.</source>
   <translation>Территория ещё не задана.</translation>
  </message>
  <message>
   <source>There is no text encoding “{}”. Try utf-8 or one of: {}.</source>
   <translation>Кодировки «{}» нет. Попробуйте utf-8 или одну из: {}.</translation>
  </message>
  <message>
   <source>There is no town “{}” among those of over 15,000 people. Type B and L.</source>
   <translation>Города «{}» нет среди городов с населением свыше 15 000 человек. Введите B и L.</translation>
  </message>
  <message>
   <source>There is no zone “{}” in {}: its zones are {} to {}.</source>
   <translation>Зоны «{}» нет в системе {}: её зоны — от {} до {}.</translation>
  </message>
  <message>
   <source>There is no zone “{}” in {}: its zones are {}.</source>
   <translation>Зоны «{}» нет в {}: есть зоны {}.</translation>
  </message>
  <message>
   <source>These X and Y do not show their zone. Type B and L, or a town; or tick “Plain X, Y”.</source>
   <translation>По этим X и Y зону не определить. Введите B и L или город либо отметьте «Условные X, Y».</translation>
  </message>
  <message>
   <source>These X and Y have no zone. Give the number of the zone that they are in.</source>
   <translation>У этих X и Y не указана зона. Задайте номер зоны, к которой они относятся.</translation>
  </message>
  <message>
   <source>These approximations are meant for lines of up to about 100 km, so rely on the exact result.</source>
   <translation>Эти приближения рассчитаны на линии примерно до 100 км, поэтому полагайтесь на точный результат.</translation>
  </message>
  <message>
   <source>These coordinates are not a point on the Earth.</source>
   <translation>Эти координаты не задают точку на Земле.</translation>
  </message>
  <message>
   <source>These coordinates do not show their zone. Choose one zone of {}, or add a zone column.</source>
   <translation>По этим координатам зону не определить. Выберите одну зону системы {} или добавьте столбец с зоной.</translation>
  </message>
  <message>
   <source>These coordinates do not show their zone. Name it, as in {}:{}, or add a zone column.</source>
   <translation>По этим координатам зону не определить. Укажите её, например {}:{}, или добавьте столбец с зоной.</translation>
  </message>
  <message>
   <source>These count from {}, which EGM96 follows only to 1 or 2 m.</source>
   <translation>Эти высоты отсчитаны от {}, с чем EGM96 согласуется лишь до 1–2 м.</translation>
  </message>
  <message>
   <source>These fields look like coordinates or heights, and are copied without conversion: {}.</source>
   <translation>Эти поля похожи на координаты или высоты и скопированы без пересчёта: {}.</translation>
  </message>
  <message>
   <source>These files exist already: {}.</source>
   <translation>Эти файлы уже существуют: {}.</translation>
  </message>
  <message>
   <source>These follow from the line's coordinates. Type a measured slope distance to reduce it.</source>
   <translation>Эти значения следуют из координат линии. Введите измеренное наклонное расстояние, чтобы редуцировать его.</translation>
  </message>
  <message>
   <source>These lines were passed over as titles or comments: {}.</source>
   <translation>Эти строки пропущены как названия или комментарии: {}.</translation>
  </message>
  <message>
   <source>These lines were passed over as totals or averages: {}.</source>
   <translation>Эти строки пропущены как итоги или средние: {}.</translation>
  </message>
  <message>
   <source>These look like degrees, not metres: is the source a geodetic system?</source>
   <translation>Похоже на градусы, а не на метры: может быть, исходная система геодезическая?</translation>
  </message>
  <message>
   <source>These look like metres, not degrees: is the source a plane system?</source>
   <translation>Похоже на метры, а не на градусы: может быть, исходная система плоская?</translation>
  </message>
  <message>
   <source>These parcels have contours in several systems or zones, and each layer holds only its own: {}.</source>
   <translation>Контуры этих участков лежат в разных системах или зонах, и каждый слой содержит только свои: {}.</translation>
  </message>
  <message>
   <source>These parcels have contours in several systems or zones, which must all be in your library: {}.</source>
   <translation>Контуры этих участков лежат в разных системах или зонах, и все они должны быть в вашей библиотеке: {}.</translation>
  </message>
  <message>
   <source>These were read together as {}, each vertex in the zone that its Y begins with: {}.</source>
   <translation>Прочитаны вместе как {}, каждая вершина — в зоне, с номера которой начинается её Y: {}.</translation>
  </message>
  <message>
   <source>They are not in use.</source>
   <translation>Сейчас они не учитываются.</translation>
  </message>
  <message>
   <source>They close as angles on the left.</source>
   <translation>Если считать углы левыми, невязка в допуске.</translation>
  </message>
  <message>
   <source>They close as angles on the right.</source>
   <translation>Если считать углы правыми, невязка в допуске.</translation>
  </message>
  <message>
   <source>They do not all have the same datum shift, and shifts in such lists differ by tens of metres.</source>
   <translation>Параметры перехода у них не одинаковы, а в таких перечнях они расходятся на десятки метров.</translation>
  </message>
  <message>
   <source>Third flattening, and the mean radius of the meridian:</source>
   <translation>Третье сжатие и средний радиус меридиана:</translation>
  </message>
  <message>
   <source>This ellipsoid is {} enlarged by {} m, so that much is taken off each ellipsoidal height.</source>
   <translation>Этот эллипсоид — {}, увеличенный на {} м, поэтому столько вычитается из каждой геодезической высоты.</translation>
  </message>
  <message>
   <source>This format drops the datum shift: the other program must be told how {} relates to WGS 84.</source>
   <translation>Этот формат теряет переход датума: другой программе нужно указать связь {} с WGS 84.</translation>
  </message>
  <message>
   <source>This format drops the kind of height: the other program must be told what the heights count from.</source>
   <translation>Этот формат не хранит вид высот: другой программе нужно указать, от чего они отсчитаны.</translation>
  </message>
  <message>
   <source>This format places points by WGS 84; the converted coordinates are attributes.</source>
   <translation>В этом формате точки размещаются по WGS 84; пересчитанные координаты записаны в атрибуты.</translation>
  </message>
  <message>
   <source>This is in {}, and not in metres.</source>
   <translation>Единицы здесь — {}, а не метры.</translation>
  </message>
  <message>
   <source>This is line {} in the list of lines.</source>
   <translation>Это линия {} в списке линий.</translation>
  </message>
  <message>
   <source>This is the only part of the territory, so it cannot be left out.</source>
   <translation>Это единственная часть территории, исключить её нельзя.</translation>
  </message>
  <message>
   <source>This lies outside the zone, and is worked in its plane all the same.</source>
   <translation>Это место лежит вне зоны, но вычисления всё равно выполнены в её плоскости.</translation>
  </message>
  <message>
   <source>This line's end is given already. Select a direct problem.</source>
   <translation>Конец этой линии уже задан. Выберите прямую задачу.</translation>
  </message>
  <message>
   <source>This operation is not a seven-parameter shift with steps to show.</source>
   <translation>Эта операция — не семипараметрический переход, шаги которого можно показать.</translation>
  </message>
  <message>
   <source>This place is outside the part of the plane that the projection covers.</source>
   <translation>Это место вне той части плоскости, которую покрывает проекция.</translation>
  </message>
  <message>
   <source>This point is deep inside the Earth. Geocentric coordinates are in metres from its centre.</source>
   <translation>Эта точка глубоко внутри Земли. Геоцентрические координаты задаются в метрах от её центра.</translation>
  </message>
  <message>
   <source>This projection has no textbook inverse. Isocol's B and L are put through the forward formulas instead.</source>
   <translation>Учебных формул обратного перехода у этой проекции нет. Вместо них B и L из Isocol подставлены в прямые формулы.</translation>
  </message>
  <message>
   <source>This projection is computed by PROJ: its isocols can be seen, but it cannot be edited.</source>
   <translation>Эту проекцию вычисляет PROJ: её изоколы видны, но изменить её нельзя.</translation>
  </message>
  <message>
   <source>This shift changes with time. The epoch of the coordinates is ignored, and {} is assumed: each year from then can add a few centimetres.</source>
   <translation>Эти параметры меняются со временем. Эпоха координат не учитывается и принята равной {}: каждый год от неё может добавить несколько сантиметров.</translation>
  </message>
  <message>
   <source>This split</source>
   <translation>Это деление на зоны</translation>
  </message>
  <message>
   <source>This table's zone letters were read as latitude bands: C to M are south, N to X north.</source>
   <translation>Буквы зон в этой таблице прочитаны как широтные пояса: от C до M — южное полушарие, от N до X — северное.</translation>
  </message>
  <message>
   <source>This zone</source>
   <translation>Эта зона</translation>
  </message>
  <message>
   <source>This zone is an ordinary projection, so its shifts are zero and it needs no grid.</source>
   <translation>Эта зона — обычная проекция: её сдвиги равны нулю, и сетка ей не нужна.</translation>
  </message>
  <message>
   <source>This zone of the split is no longer within ±{:g} ppm.</source>
   <translation>Эта зона больше не укладывается в ±{:g} ppm.</translation>
  </message>
  <message>
   <source>Tissot's &amp;ellipses</source>
   <translation>&amp;Эллипсы Тиссо</translation>
  </message>
  <message>
   <source>Tissot's ellipse</source>
   <translation>Эллипс Тиссо</translation>
  </message>
  <message>
   <source>Tissot's ellipses: distortion magnified {:g} times</source>
   <translation>Эллипсы Тиссо: искажения увеличены в {:g} раз</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Заголовок</translation>
  </message>
  <message>
   <source>Title block</source>
   <translation>Титульные сведения</translation>
  </message>
  <message>
   <source>To</source>
   <translation>До</translation>
  </message>
  <message>
   <source>To suit the map</source>
   <translation>По форме карты</translation>
  </message>
  <message>
   <source>To the left of 1–2</source>
   <translation>Слева от 1–2</translation>
  </message>
  <message>
   <source>To the left, {}</source>
   <translation>Влево, {}</translation>
  </message>
  <message>
   <source>To the right of 1–2</source>
   <translation>Справа от 1–2</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Допуск</translation>
  </message>
  <message>
   <source>Tolerance of angles, ″·√n</source>
   <translation>Допуск углов, ″·√n</translation>
  </message>
  <message>
   <source>Tolerance of length, 1:</source>
   <translation>Допуск длины, 1:</translation>
  </message>
  <message>
   <source>Tolerance ±</source>
   <translation>Допуск ±</translation>
  </message>
  <message>
   <source>Tolerance: ±{:g} ppm.</source>
   <translation>Допуск: ±{:g} ppm.</translation>
  </message>
  <message>
   <source>Topic</source>
   <translation>Тема</translation>
  </message>
  <message>
   <source>Towns: GeoNames, CC BY 4.0.</source>
   <translation>Города: GeoNames, CC BY 4.0.</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Ход</translation>
  </message>
  <message>
   <source>Traverse {}</source>
   <translation>Ход {}</translation>
  </message>
  <message>
   <source>Triangle</source>
   <translation>Треугольник</translation>
  </message>
  <message>
   <source>Turn of the grid: the bearing of north at the principal point, degrees</source>
   <translation>Разворот сетки: дирекционный угол направления на север в главной точке, градусы</translation>
  </message>
  <message>
   <source>Two points leave no check.</source>
   <translation>Две точки не дают контроля.</translation>
  </message>
  <message>
   <source>Two rings of the parcel overlap at {}. A hole lies wholly inside its contour, and contours lie apart.</source>
   <translation>Два кольца участка перекрываются в точке {}. Вырез должен целиком лежать внутри своего контура, а контуры — порознь.</translation>
  </message>
  <message>
   <source>Type B and L, such as 51 40 19, 39 11 03; or X and Y; or a town.</source>
   <translation>Введите B и L, например 51 40 19; 39 11 03, либо X и Y, либо город.</translation>
  </message>
  <message>
   <source>Type a country or a region. A file or a drawing can take its place afterwards.</source>
   <translation>Введите страну или регион. Потом их можно заменить файлом или нарисованным контуром.</translation>
  </message>
  <message>
   <source>Type a point or a sheet's name, or click the map.</source>
   <translation>Введите точку или номенклатуру листа либо щёлкните по карте.</translation>
  </message>
  <message>
   <source>Type or paste the points. Untick one to leave it out of the fit; its residuals are still shown.</source>
   <translation>Введите или вставьте точки. Снимите флажок, чтобы исключить точку из уравнивания; её остатки всё равно видны.</translation>
  </message>
  <message>
   <source>Type the start's X and Y or its name, and then a distance and a bearing. The end follows.</source>
   <translation>Введите X и Y или имя начальной точки, затем расстояние и дирекционный угол. Конец вычислится сам.</translation>
  </message>
  <message>
   <source>Type, paste, click or load the parcel's vertices.</source>
   <translation>Введите, вставьте, укажите на карте или загрузите вершины участка.</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>геодезические футы США</translation>
  </message>
  <message>
   <source>UTM</source>
   <translation>UTM</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Отменить</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Единицы</translation>
  </message>
  <message>
   <source>Unit of X and Y</source>
   <translation>Единица X и Y</translation>
  </message>
  <message>
   <source>Untick it for a traverse that ends on no known point</source>
   <translation>Снимите отметку для висячего хода</translation>
  </message>
  <message>
   <source>Use the nearest zone</source>
   <translation>Взять ближайшую зону</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Значение</translation>
  </message>
  <message>
   <source>Variant</source>
   <translation>Вариант</translation>
  </message>
  <message>
   <source>Vertex 1</source>
   <translation>Вершина 1</translation>
  </message>
  <message>
   <source>Vertex 3 lies</source>
   <translation>Вершина 3 лежит</translation>
  </message>
  <message>
   <source>Vertex {}: {}</source>
   <translation>Вершина {}: {}</translation>
  </message>
  <message>
   <source>Vertices</source>
   <translation>Вершины</translation>
  </message>
  <message>
   <source>Viewports on the sheets that need to be aimed again: {}.</source>
   <translation>Видовых экранов на листах, которые нужно навести заново: {}.</translation>
  </message>
  <message>
   <source>Voronezh</source>
   <translation>Воронеж</translation>
  </message>
  <message>
   <source>WGS 84</source>
   <translation>WGS 84</translation>
  </message>
  <message>
   <source>WKT, a PROJ string, EPSG:n, a MapInfo CoordSys line, or the path of a .prj or .isocol file</source>
   <translation>WKT, строка PROJ, EPSG:n, строка CoordSys из MapInfo или путь к файлу .prj или .isocol</translation>
  </message>
  <message>
   <source>Web page (*.html)</source>
   <translation>Веб-страница (*.html)</translation>
  </message>
  <message>
   <source>Weights</source>
   <translation>Веса</translation>
  </message>
  <message>
   <source>Weights cannot be negative or missing, but number {} is {:g}.</source>
   <translation>Веса не могут быть отрицательными или пустыми, а вес номер {} равен {:g}.</translation>
  </message>
  <message>
   <source>Weights: {}. Airy's criterion uses them; the weighted RMS is {}.</source>
   <translation>Веса: {}. Их учитывает критерий Эйри; взвешенное СКО равно {}.</translation>
  </message>
  <message>
   <source>West</source>
   <translation>Запад</translation>
  </message>
  <message>
   <source>West and east sides</source>
   <translation>Боковые стороны</translation>
  </message>
  <message>
   <source>West and east sides, from the meridian's radius of curvature at the middle:</source>
   <translation>Западная и восточная стороны, по радиусу кривизны меридиана на средней широте:</translation>
  </message>
  <message>
   <source>What Balance and Optimise make as small as they can</source>
   <translation>Что сводят к минимуму кнопки «Подобрать m0» и «Оптимизировать»</translation>
  </message>
  <message>
   <source>What is typed in each row</source>
   <translation>Что вводится в каждой строке</translation>
  </message>
  <message>
   <source>What is {} for?</source>
   <translation>Для чего файл {}?</translation>
  </message>
  <message>
   <source>What stands between the columns</source>
   <translation>Чем разделены столбцы</translation>
  </message>
  <message>
   <source>What the colours and the isolines show</source>
   <translation>Что показывают цвет и изолинии</translation>
  </message>
  <message>
   <source>What the file's X and Y, or its first and second coordinates, are</source>
   <translation>Что означают X и Y файла или его первая и вторая координаты</translation>
  </message>
  <message>
   <source>What the map shows</source>
   <translation>Что показано на карте</translation>
  </message>
  <message>
   <source>What this column holds</source>
   <translation>Что находится в этом столбце</translation>
  </message>
  <message>
   <source>What was tried</source>
   <translation>Что опробовано</translation>
  </message>
  <message>
   <source>What was typed as X, Y keeps its numbers, and so is now at another place.</source>
   <translation>Введённые X, Y сохранили свои значения и теперь относятся к другому месту.</translation>
  </message>
  <message>
   <source>What was typed in the old plane has been restated, so that it stays at the same place.</source>
   <translation>Введённое на прежней плоскости пересчитано так, чтобы оно осталось на том же месте.</translation>
  </message>
  <message>
   <source>What was understood</source>
   <translation>Как прочитан файл</translation>
  </message>
  <message>
   <source>Where a vertex was given, the side and the angles come from the inverse problem on the ellipsoid.</source>
   <translation>Там, где задана вершина, сторона и углы получены из обратной задачи на эллипсоиде.</translation>
  </message>
  <message>
   <source>Where this side begins</source>
   <translation>Точка, из которой выходит эта сторона</translation>
  </message>
  <message>
   <source>Which features make the territory?</source>
   <translation>Какие объекты составляют территорию?</translation>
  </message>
  <message>
   <source>Which kind are the file's heights? The change of datum alters ellipsoidal ones by {:+.2f} m.</source>
   <translation>Какие в файле высоты? Геодезические при смене датума изменятся на {:+.2f} м.</translation>
  </message>
  <message>
   <source>Which layer of {} is meant?</source>
   <translation>Какой слой файла {} нужен?</translation>
  </message>
  <message>
   <source>Which series' coefficients are shown</source>
   <translation>Коэффициенты какого ряда показаны</translation>
  </message>
  <message>
   <source>Which sheet of {} holds the points?</source>
   <translation>На каком листе книги {} находятся точки?</translation>
  </message>
  <message>
   <source>Which system is it to be converted to?</source>
   <translation>В какую систему пересчитать?</translation>
  </message>
  <message>
   <source>Which system is {} in?</source>
   <translation>В какой системе координаты файла {}?</translation>
  </message>
  <message>
   <source>Which way the page is turned</source>
   <translation>Как повёрнута страница</translation>
  </message>
  <message>
   <source>Width of the corridor, km</source>
   <translation>Ширина коридора, км</translation>
  </message>
  <message>
   <source>With its blocks drawn out, {} has more than {} entities. Divide the drawing.</source>
   <translation>С раскрытыми блоками в файле {} больше {} примитивов. Разделите чертёж.</translation>
  </message>
  <message>
   <source>With z′ the derivative of z by w, the convergence γ is −arg z′, and the scale is:</source>
   <translation>Если z′ — производная z по w, то сближение меридианов γ равно −arg z′, а масштаб:</translation>
  </message>
  <message>
   <source>Within</source>
   <translation>В пределах</translation>
  </message>
  <message>
   <source>Within the tolerance</source>
   <translation>В пределах допуска</translation>
  </message>
  <message>
   <source>Within the zone this series misses the formulas above by {} mm at most.</source>
   <translation>В пределах зоны этот ряд отличается от приведённых выше формул не более чем на {} мм.</translation>
  </message>
  <message>
   <source>Without the grid, the .prj and the MapInfo line are not the zone: they miss it by up to {:.3f} m.</source>
   <translation>Без сетки файл .prj и строка MapInfo — не эта зона: они расходятся с ней на величину до {:.3f} м.</translation>
  </message>
  <message>
   <source>Word document (*.docx)</source>
   <translation>Документ Word (*.docx)</translation>
  </message>
  <message>
   <source>Worked in the zone of its start, {}.</source>
   <translation>Вычислено в зоне начальной точки: {}.</translation>
  </message>
  <message>
   <source>Worked solutions</source>
   <translation>Ход решения</translation>
  </message>
  <message>
   <source>Working</source>
   <translation>Ход решения</translation>
  </message>
  <message>
   <source>Worst error in this zone. Forward: {}; inverse: {}.</source>
   <translation>Наибольшая погрешность в зоне. Прямой ряд: {}; обращённый: {}.</translation>
  </message>
  <message>
   <source>Worst residuals over the territory: B {:.3g} mm, L {:.3g} mm, γ {:.2g}″.</source>
   <translation>Наибольшие остатки на территории: B {:.3g} мм, L {:.3g} мм, γ {:.2g}″.</translation>
  </message>
  <message>
   <source>Write as</source>
   <translation>Записать как</translation>
  </message>
  <message>
   <source>X (north) of the principal point. Leave it empty for m0 × the meridian arc from the equator.</source>
   <translation>X (север) главной точки. Если пусто, берётся m0 × дуга меридиана от экватора.</translation>
  </message>
  <message>
   <source>X (north), {}</source>
   <translation>X (север), {}</translation>
  </message>
  <message>
   <source>X = “{}”, Y = “{}” is not a vertex of a contour.</source>
   <translation>X = «{}», Y = «{}» — не вершина контура.</translation>
  </message>
  <message>
   <source>X and Y are in {}, and the projection's formulas work in metres: {}.</source>
   <translation>Единицы X и Y — {}, а формулы проекции работают в метрах: {}.</translation>
  </message>
  <message>
   <source>X and Y are probably in metres, which is not the system's unit.</source>
   <translation>Вероятно, X и Y даны в метрах, а у системы другие единицы.</translation>
  </message>
  <message>
   <source>X and Y are probably swapped, and their signs reversed.</source>
   <translation>Вероятно, X и Y переставлены местами и взяты с обратными знаками.</translation>
  </message>
  <message>
   <source>X and Y are probably swapped: X is north and Y is east.</source>
   <translation>Вероятно, перепутаны X и Y: X направлен на север, Y — на восток.</translation>
  </message>
  <message>
   <source>X and Y are this system's own axes, and X does not point north. Bearings, rhumbs and sketches count from that X axis.</source>
   <translation>X и Y — собственные оси этой системы, и ось X не направлена на север. Дирекционные углы, румбы и схемы отсчитаны от этой оси X.</translation>
  </message>
  <message>
   <source>X and Y in {} are in {}.</source>
   <translation>Единицы X и Y в системе {} — {}.</translation>
  </message>
  <message>
   <source>X and Y were taken as in zone {}.</source>
   <translation>X и Y отнесены к зоне {}.</translation>
  </message>
  <message>
   <source>X in the next zone</source>
   <translation>X в смежной зоне</translation>
  </message>
  <message>
   <source>X is north and Y is east.</source>
   <translation>Ось X направлена на север, ось Y — на восток.</translation>
  </message>
  <message>
   <source>X north</source>
   <translation>X (север)</translation>
  </message>
  <message>
   <source>X north {} {}</source>
   <translation>X (север) {} {}</translation>
  </message>
  <message>
   <source>X north, {}</source>
   <translation>X (север), {}</translation>
  </message>
  <message>
   <source>X, Y and lengths are now in {}. All was converted, and nothing has moved.</source>
   <translation>Единицы X, Y и длин теперь — {}. Всё пересчитано, ничто не сдвинулось.</translation>
  </message>
  <message>
   <source>X, Y of vertex {}</source>
   <translation>X, Y вершины {}</translation>
  </message>
  <message>
   <source>X, Y, lengths and areas are in {}, and heights in metres.</source>
   <translation>Единицы X, Y, длин и площадей — {}; высоты даны в метрах.</translation>
  </message>
  <message>
   <source>X, or the first coordinate, was read as north, but {} itself puts east first. If the table does too, set the axes so (--axes east-north).</source>
   <translation>X, или первая координата, прочитан как север, но в самой системе {} первым идёт восток. Если так и в таблице, выберите оси «восток, затем север».</translation>
  </message>
  <message>
   <source>Y (east) of the principal point</source>
   <translation>Y (восток) главной точки</translation>
  </message>
  <message>
   <source>Y (east), {}</source>
   <translation>Y (восток), {}</translation>
  </message>
  <message>
   <source>Y = {:.3f} does not begin with the number of a zone of {}, which are {}. Are X and Y swapped?</source>
   <translation>Y = {:.3f} не начинается с номера зоны {} (зоны: {}). Не перепутаны ли X и Y?</translation>
  </message>
  <message>
   <source>Y = {:.3f} has no zone prefix. Which zone is it in? Name it with the system: zone 7 is {}:7.</source>
   <translation>В Y = {:.3f} нет номера зоны. Укажите зону при выборе системы (в командной строке — {}:7).</translation>
  </message>
  <message>
   <source>Y = {:.3f} has the prefix of zone {:.0f}, but the system is zone {}.</source>
   <translation>В Y = {:.3f} стоит номер зоны {:.0f}, а система — зона {}.</translation>
  </message>
  <message>
   <source>Y east</source>
   <translation>Y (восток)</translation>
  </message>
  <message>
   <source>Y east {} {}</source>
   <translation>Y (восток) {} {}</translation>
  </message>
  <message>
   <source>Y east, {}</source>
   <translation>Y (восток), {}</translation>
  </message>
  <message>
   <source>Y in the next zone</source>
   <translation>Y в смежной зоне</translation>
  </message>
  <message>
   <source>Y probably lacks the zone prefix {:.0f}.</source>
   <translation>Вероятно, в Y пропущен номер зоны {:.0f}.</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Зона</translation>
  </message>
  <message>
   <source>Zone &amp;passport…</source>
   <translation>&amp;Паспорт зоны…</translation>
  </message>
  <message>
   <source>Zone passport</source>
   <translation>Паспорт зоны</translation>
  </message>
  <message>
   <source>Zone passport: {}</source>
   <translation>Паспорт зоны: {}</translation>
  </message>
  <message>
   <source>Zone {}</source>
   <translation>Зона {}</translation>
  </message>
  <message>
   <source>Zone {} ({}) reaches {:.1f} ppm: {:.2f} % of its area is over the tolerance of ±{:g} ppm.</source>
   <translation>В зоне {} ({}) искажение достигает {:.1f} ppm: {:.2f} % её площади вне допуска ±{:g} ppm.</translation>
  </message>
  <message>
   <source>Zone {} of {}: {}</source>
   <translation>Зона {} из {}: {}</translation>
  </message>
  <message>
   <source>Zone {}: {}</source>
   <translation>Зона {}: {}</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Зоны</translation>
  </message>
  <message>
   <source>Zones needed: {}.</source>
   <translation>Нужно зон: {}.</translation>
  </message>
  <message>
   <source>Zones over the tolerance: {}.</source>
   <translation>Зон вне допуска: {}.</translation>
  </message>
  <message>
   <source>Zones: {}, {}. The count is the best found; it is not proved to be the least.</source>
   <translation>Зон: {}, {}. Это лучшее из найденных делений; не доказано, что зон не может быть меньше.</translation>
  </message>
  <message>
   <source>Zoom &amp;in</source>
   <translation>&amp;Приблизить</translation>
  </message>
  <message>
   <source>Zoom &amp;out</source>
   <translation>&amp;Отдалить</translation>
  </message>
  <message>
   <source>Zoom in to see the sheets</source>
   <translation>Приблизьте карту, чтобы увидеть листы</translation>
  </message>
  <message>
   <source>a block is inserted into itself</source>
   <translation>блок вставлен сам в себя</translation>
  </message>
  <message>
   <source>a cadastral engineer's boundary plan</source>
   <translation>межевой план</translation>
  </message>
  <message>
   <source>a cadastral engineer's technical plan</source>
   <translation>технический план</translation>
  </message>
  <message>
   <source>a datum's name or EPSG code</source>
   <translation>название датума или код EPSG</translation>
  </message>
  <message>
   <source>a file's path</source>
   <translation>путь к файлу</translation>
  </message>
  <message>
   <source>a name, or X=… Y=…</source>
   <translation>имя или X=… Y=…</translation>
  </message>
  <message>
   <source>a number belongs here</source>
   <translation>здесь должно быть число</translation>
  </message>
  <message>
   <source>a number or an array of numbers</source>
   <translation>число или массив чисел</translation>
  </message>
  <message>
   <source>a pipeline must lead from longitude and latitude in degrees to easting and northing in metres</source>
   <translation>конвейер должен вести от долготы и широты в градусах к восточной и северной координатам в метрах</translation>
  </message>
  <message>
   <source>a place's name, a file's path or a shapely polygon</source>
   <translation>название территории, путь к файлу или полигон shapely</translation>
  </message>
  <message>
   <source>a scheme of new parcels</source>
   <translation>схема расположения земельных участков</translation>
  </message>
  <message>
   <source>a system's name or definition, an EPSG number, or a zone</source>
   <translation>название или определение системы, код EPSG либо зона</translation>
  </message>
  <message>
   <source>a whole number</source>
   <translation>целое число</translation>
  </message>
  <message>
   <source>a, greatest scale</source>
   <translation>a, наибольший масштаб</translation>
  </message>
  <message>
   <source>above sea level</source>
   <translation>над уровнем моря</translation>
  </message>
  <message>
   <source>accuracy not known</source>
   <translation>точность неизвестна</translation>
  </message>
  <message>
   <source>accuracy {:g} m</source>
   <translation>точность {:g} м</translation>
  </message>
  <message>
   <source>acres</source>
   <translation>акры</translation>
  </message>
  <message>
   <source>all</source>
   <translation>все</translation>
  </message>
  <message>
   <source>an EPSG code, or “none”</source>
   <translation>код EPSG или «none»</translation>
  </message>
  <message>
   <source>and {} more</source>
   <translation>и ещё {}</translation>
  </message>
  <message>
   <source>arctan</source>
   <translation>arctg</translation>
  </message>
  <message>
   <source>artanh</source>
   <translation>arth</translation>
  </message>
  <message>
   <source>as the file says</source>
   <translation>как указано в файле</translation>
  </message>
  <message>
   <source>automatic</source>
   <translation>автоматически</translation>
  </message>
  <message>
   <source>b, least scale</source>
   <translation>b, наименьший масштаб</translation>
  </message>
  <message>
   <source>border</source>
   <translation>граница</translation>
  </message>
  <message>
   <source>by the longitude or the prefix</source>
   <translation>по долготе или по номеру в ординате</translation>
  </message>
  <message>
   <source>central meridian</source>
   <translation>осевой меридиан</translation>
  </message>
  <message>
   <source>chord</source>
   <translation>хорда</translation>
  </message>
  <message>
   <source>cm</source>
   <translation>см</translation>
  </message>
  <message>
   <source>cm/km</source>
   <translation>см/км</translation>
  </message>
  <message>
   <source>date</source>
   <translation>дата</translation>
  </message>
  <message>
   <source>depths ({})</source>
   <translation>глубины ({})</translation>
  </message>
  <message>
   <source>drawn by the designer</source>
   <translation>нарисован проектировщиком</translation>
  </message>
  <message>
   <source>each angle must be 1′ at least</source>
   <translation>каждый угол должен быть не меньше 1′</translation>
  </message>
  <message>
   <source>east</source>
   <translation>восток</translation>
  </message>
  <message>
   <source>east, then north</source>
   <translation>восток, затем север</translation>
  </message>
  <message>
   <source>easting</source>
   <translation>координата на восток</translation>
  </message>
  <message>
   <source>ellipsoidal</source>
   <translation>геодезические</translation>
  </message>
  <message>
   <source>en</source>
   <translation>ru</translation>
  </message>
  <message>
   <source>fails</source>
   <translation>не определена</translation>
  </message>
  <message>
   <source>feature {}</source>
   <translation>объект {}</translation>
  </message>
  <message>
   <source>feature {} (“{}”)</source>
   <translation>объект {} («{}»)</translation>
  </message>
  <message>
   <source>for Gauss-Krüger only</source>
   <translation>только для Гаусса — Крюгера</translation>
  </message>
  <message>
   <source>forward</source>
   <translation>прямой</translation>
  </message>
  <message>
   <source>geocentric coordinates count from Greenwich</source>
   <translation>геоцентрические координаты отсчитываются от Гринвича</translation>
  </message>
  <message>
   <source>geocentric latitudes are not supported</source>
   <translation>геоцентрические широты не поддерживаются</translation>
  </message>
  <message>
   <source>geodesic</source>
   <translation>геодезическая линия</translation>
  </message>
  <message>
   <source>h, height</source>
   <translation>H, высота</translation>
  </message>
  <message>
   <source>h, m</source>
   <translation>H, м</translation>
  </message>
  <message>
   <source>ha</source>
   <translation>га</translation>
  </message>
  <message>
   <source>heights ({})</source>
   <translation>высоты ({})</translation>
  </message>
  <message>
   <source>hole</source>
   <translation>вырез</translation>
  </message>
  <message>
   <source>if it was measured</source>
   <translation>если измерен</translation>
  </message>
  <message>
   <source>international feet</source>
   <translation>международные футы</translation>
  </message>
  <message>
   <source>inverse</source>
   <translation>обращённый</translation>
  </message>
  <message>
   <source>it disagrees with +{}</source>
   <translation>он противоречит +{}</translation>
  </message>
  <message>
   <source>it ends too soon</source>
   <translation>он обрывается</translation>
  </message>
  <message>
   <source>it has too few values</source>
   <translation>в нём не хватает значений</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>это папка</translation>
  </message>
  <message>
   <source>it is beyond the territory and the collar that the projection was fitted to</source>
   <translation>она за пределами территории и приграничной полосы, для которых подобрана проекция</translation>
  </message>
  <message>
   <source>it is nested too deeply</source>
   <translation>слишком глубокая вложенность</translation>
  </message>
  <message>
   <source>it is not an ordinary file</source>
   <translation>это не обычный файл</translation>
  </message>
  <message>
   <source>it is not understood</source>
   <translation>он не распознан</translation>
  </message>
  <message>
   <source>it is not valid JSON ({})</source>
   <translation>это некорректный JSON ({})</translation>
  </message>
  <message>
   <source>it is on the far side of the Earth from the principal point</source>
   <translation>она на обратной стороне Земли от главной точки</translation>
  </message>
  <message>
   <source>it is open in another program</source>
   <translation>файл открыт в другой программе</translation>
  </message>
  <message>
   <source>it is outside the area that the polynomial was fitted to</source>
   <translation>она вне области, для которой подобран полином</translation>
  </message>
  <message>
   <source>it is too far from the central meridian for Krüger's series to hold to 1 mm</source>
   <translation>она слишком далеко от осевого меридиана, и ряды Крюгера не дают точности 1 мм</translation>
  </message>
  <message>
   <source>it is too far from the principal point for this projection</source>
   <translation>для этой проекции она слишком далеко от главной точки</translation>
  </message>
  <message>
   <source>it is too long, or refers to a remote file</source>
   <translation>описание слишком длинное или ссылается на файл в сети</translation>
  </message>
  <message>
   <source>it must be a reversible change of plane coordinates</source>
   <translation>это должно быть обратимое преобразование плоских координат</translation>
  </message>
  <message>
   <source>it needs a value</source>
   <translation>не задано значение</translation>
  </message>
  <message>
   <source>its name, or B and L</source>
   <translation>имя или B и L</translation>
  </message>
  <message>
   <source>its sides do not meet within 2000 km</source>
   <translation>его стороны не пересекаются в пределах 2000 км</translation>
  </message>
  <message>
   <source>its unit is not that of the projection</source>
   <translation>его единица отличается от единицы проекции</translation>
  </message>
  <message>
   <source>its vertices lie on one line</source>
   <translation>его вершины лежат на одной прямой</translation>
  </message>
  <message>
   <source>k1 must lie between -1 and 2 (0 is Lambert, 1 is Gauss-Krüger), not {:g}.</source>
   <translation>k1 должен быть от -1 до 2 (0 — Ламберта, 1 — Гаусса — Крюгера), а не {:g}.</translation>
  </message>
  <message>
   <source>km</source>
   <translation>км</translation>
  </message>
  <message>
   <source>km²</source>
   <translation>км²</translation>
  </message>
  <message>
   <source>land near {} {}</source>
   <translation>суша около {} {}</translation>
  </message>
  <message>
   <source>latitude must lie within ±90° and longitude within ±180°</source>
   <translation>широта должна быть в пределах ±90°, а долгота — ±180°</translation>
  </message>
  <message>
   <source>layer “{}”, {}</source>
   <translation>слой «{}», {}</translation>
  </message>
  <message>
   <source>limit ±{}</source>
   <translation>предел ±{}</translation>
  </message>
  <message>
   <source>line {}</source>
   <translation>строка {}</translation>
  </message>
  <message>
   <source>line {}: {}</source>
   <translation>строка {}: {}</translation>
  </message>
  <message>
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <source>m across</source>
   <translation>m поперёк</translation>
  </message>
  <message>
   <source>m is the scale along the meridian, and n along the parallel.</source>
   <translation>m — масштаб по меридиану, n — по параллели.</translation>
  </message>
  <message>
   <source>m, along the meridian</source>
   <translation>m, по меридиану</translation>
  </message>
  <message>
   <source>max</source>
   <translation>макс.</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>метры</translation>
  </message>
  <message>
   <source>min</source>
   <translation>мин.</translation>
  </message>
  <message>
   <source>mm</source>
   <translation>мм</translation>
  </message>
  <message>
   <source>m²</source>
   <translation>м²</translation>
  </message>
  <message>
   <source>n, along the parallel</source>
   <translation>n, по параллели</translation>
  </message>
  <message>
   <source>new</source>
   <translation>новая</translation>
  </message>
  <message>
   <source>nm</source>
   <translation>нм</translation>
  </message>
  <message>
   <source>no height here</source>
   <translation>здесь нет высоты</translation>
  </message>
  <message>
   <source>no stated system</source>
   <translation>система не указана</translation>
  </message>
  <message>
   <source>north</source>
   <translation>север</translation>
  </message>
  <message>
   <source>north, then east</source>
   <translation>север, затем восток</translation>
  </message>
  <message>
   <source>northing</source>
   <translation>координата на север</translation>
  </message>
  <message>
   <source>not stated</source>
   <translation>не указана</translation>
  </message>
  <message>
   <source>on the ellipsoid</source>
   <translation>на эллипсоиде</translation>
  </message>
  <message>
   <source>on the ground</source>
   <translation>на местности</translation>
  </message>
  <message>
   <source>one height, {:g} m</source>
   <translation>одна высота, {:g} м</translation>
  </message>
  <message>
   <source>one of {}</source>
   <translation>одно из значений {}</translation>
  </message>
  <message>
   <source>one zone's label, or one for each point</source>
   <translation>обозначение одной зоны или по одному на каждую точку</translation>
  </message>
  <message>
   <source>only +proj=utm uses it</source>
   <translation>его использует только +proj=utm</translation>
  </message>
  <message>
   <source>other</source>
   <translation>прочее</translation>
  </message>
  <message>
   <source>p, scale of areas</source>
   <translation>p, масштаб площадей</translation>
  </message>
  <message>
   <source>parts of blocks</source>
   <translation>части блоков</translation>
  </message>
  <message>
   <source>post and name</source>
   <translation>должность и фамилия</translation>
  </message>
  <message>
   <source>powers of ten</source>
   <translation>степеней десяти</translation>
  </message>
  <message>
   <source>ppm</source>
   <translation>ppm</translation>
  </message>
  <message>
   <source>r, of the parallel, m</source>
   <translation>r, параллели, м</translation>
  </message>
  <message>
   <source>rad</source>
   <translation>рад</translation>
  </message>
  <message>
   <source>signature</source>
   <translation>подпись</translation>
  </message>
  <message>
   <source>sinh</source>
   <translation>sh</translation>
  </message>
  <message>
   <source>some coordinates are not numbers</source>
   <translation>некоторые координаты не являются числами</translation>
  </message>
  <message>
   <source>south</source>
   <translation>юг</translation>
  </message>
  <message>
   <source>tan</source>
   <translation>tg</translation>
  </message>
  <message>
   <source>the band from {} to {}</source>
   <translation>полоса от {} до {}</translation>
  </message>
  <message>
   <source>the datum is WGS 84 itself</source>
   <translation>датум и есть WGS 84</translation>
  </message>
  <message>
   <source>the definition also gives it another value</source>
   <translation>в описании для него есть и другое значение</translation>
  </message>
  <message>
   <source>the disk is full</source>
   <translation>на диске нет места</translation>
  </message>
  <message>
   <source>the disk is full, or the file is too large for it</source>
   <translation>на диске нет места или файл для него слишком велик</translation>
  </message>
  <message>
   <source>the disk is read-only</source>
   <translation>диск доступен только для чтения</translation>
  </message>
  <message>
   <source>the ellipsoid is not the Earth's</source>
   <translation>эллипсоид не земной</translation>
  </message>
  <message>
   <source>the grid file of its datum shift is not installed</source>
   <translation>файл сетки для перехода датума не установлен</translation>
  </message>
  <message>
   <source>the projection is not defined, or not one-to-one, there</source>
   <translation>там проекция не определена или не взаимно однозначна</translation>
  </message>
  <message>
   <source>the projection is singular at this pole</source>
   <translation>в этом полюсе у проекции особая точка</translation>
  </message>
  <message>
   <source>the rational function folds, so the zone must be optimised again</source>
   <translation>рациональная функция образует складку, поэтому зону нужно оптимизировать заново</translation>
  </message>
  <message>
   <source>the same kind</source>
   <translation>в том же виде</translation>
  </message>
  <message>
   <source>the series diverges</source>
   <translation>ряд расходится</translation>
  </message>
  <message>
   <source>the series diverges this far from the principal point, or this near a pole</source>
   <translation>так далеко от главной точки или так близко к полюсу ряд расходится</translation>
  </message>
  <message>
   <source>the start: a closed traverse</source>
   <translation>начало: замкнутый ход</translation>
  </message>
  <message>
   <source>the stretch from {:.1%} to {:.1%} of the line</source>
   <translation>участок от {:.1%} до {:.1%} длины линии</translation>
  </message>
  <message>
   <source>the system has no projection</source>
   <translation>у системы нет проекции</translation>
  </message>
  <message>
   <source>the territory and {:.3g} km round it, within {}</source>
   <translation>территория и {:.3g} км вокруг неё, в пределах {}</translation>
  </message>
  <message>
   <source>the territory's outline is not valid</source>
   <translation>контур территории некорректен</translation>
  </message>
  <message>
   <source>the territory, within {}</source>
   <translation>территория, в пределах {}</translation>
  </message>
  <message>
   <source>the worst zone</source>
   <translation>худшая зона</translation>
  </message>
  <message>
   <source>the zone's bounds, {}</source>
   <translation>границы зоны, {}</translation>
  </message>
  <message>
   <source>there is no permission, or it is open in another program</source>
   <translation>нет прав доступа или файл открыт в другой программе</translation>
  </message>
  <message>
   <source>there is no such file or folder</source>
   <translation>такого файла или папки нет</translation>
  </message>
  <message>
   <source>this datum serves only the Mercator projection of web maps</source>
   <translation>этот датум служит только для проекции Меркатора веб-карт</translation>
  </message>
  <message>
   <source>to the system</source>
   <translation>в систему</translation>
  </message>
  <message>
   <source>two of its angles already add up to {}</source>
   <translation>уже два его угла дают в сумме {}</translation>
  </message>
  <message>
   <source>two of its vertices are the same point</source>
   <translation>две его вершины совпадают</translation>
  </message>
  <message>
   <source>vertex {}: {}</source>
   <translation>вершина {}: {}</translation>
  </message>
  <message>
   <source>vx, m</source>
   <translation>vx, м</translation>
  </message>
  <message>
   <source>vy, m</source>
   <translation>vy, м</translation>
  </message>
  <message>
   <source>we know no MapInfo datum with this number</source>
   <translation>датум MapInfo с таким номером нам не известен</translation>
  </message>
  <message>
   <source>we know no MapInfo ellipsoid with this number</source>
   <translation>эллипсоид MapInfo с таким номером нам не известен</translation>
  </message>
  <message>
   <source>we know no such MapInfo unit</source>
   <translation>такая единица MapInfo нам не известна</translation>
  </message>
  <message>
   <source>west</source>
   <translation>запад</translation>
  </message>
  <message>
   <source>x and y are in zone {}.</source>
   <translation>x и y даны в зоне {}.</translation>
  </message>
  <message>
   <source>x0 and y0 must lie within ±1 000 000 km.</source>
   <translation>x0 и y0 должны быть в пределах ±1 000 000 км.</translation>
  </message>
  <message>
   <source>x0, y0: X and Y of the principal point.</source>
   <translation>x0, y0: X и Y главной точки.</translation>
  </message>
  <message>
   <source>zone {}</source>
   <translation>зона {}</translation>
  </message>
  <message>
   <source>zones: {}</source>
   <translation>зон: {}</translation>
  </message>
  <message>
   <source>{:.0f}° E</source>
   <translation>{:.0f}° в. д.</translation>
  </message>
  <message>
   <source>{:.0f}° N</source>
   <translation>{:.0f}° с. ш.</translation>
  </message>
  <message>
   <source>{:.0f}° S</source>
   <translation>{:.0f}° ю. ш.</translation>
  </message>
  <message>
   <source>{:.0f}° W</source>
   <translation>{:.0f}° з. д.</translation>
  </message>
  <message>
   <source>{:.1%} of the territory has no heights, and is left out of the figures.</source>
   <translation>Для {:.1%} территории нет высот; эта часть в показатели не вошла.</translation>
  </message>
  <message>
   <source>{:.1f} % of the territory has no heights.</source>
   <translation>На {:.1f} % территории нет высот.</translation>
  </message>
  <message>
   <source>{:.1f} MB</source>
   <translation>{:.1f} МБ</translation>
  </message>
  <message>
   <source>{:g}″ in B and {:g}″ in L</source>
   <translation>{:g}″ по B и {:g}″ по L</translation>
  </message>
  <message>
   <source>{:g}″ to {:g}″, in subgrids that lie side by side: {}</source>
   <translation>от {:g}″ до {:g}″; смежных подсеток: {}</translation>
  </message>
  <message>
   <source>{} (locked)</source>
   <translation>{} (защищена)</translation>
  </message>
  <message>
   <source>{} (published, locked)</source>
   <translation>{} (опубликована, защищена)</translation>
  </message>
  <message>
   <source>{} (this project)</source>
   <translation>{} (этот проект)</translation>
  </message>
  <message>
   <source>{} + {:g} km</source>
   <translation>{} + {:g} км</translation>
  </message>
  <message>
   <source>{} and {} more</source>
   <translation>{} и ещё {}</translation>
  </message>
  <message>
   <source>{} at epoch {}</source>
   <translation>{} на эпоху {}</translation>
  </message>
  <message>
   <source>{} cannot hold geocentric coordinates.</source>
   <translation>Формат {} не вмещает геоцентрические координаты.</translation>
  </message>
  <message>
   <source>{} cannot hold the system “{}”, so the file does not name it. Its coordinates are in that system all the same: tell whoever opens it.</source>
   <translation>{} не может хранить систему «{}», поэтому в файле она не указана. Координаты записаны именно в ней: сообщите об этом получателю.</translation>
  </message>
  <message>
   <source>{} cannot hold this system.</source>
   <translation>Формат {} не может хранить эту систему.</translation>
  </message>
  <message>
   <source>{} cannot hold this zone's projection.</source>
   <translation>Формат {} не может описать проекцию этой зоны.</translation>
  </message>
  <message>
   <source>{} cannot hold this zone's projection. WKT2 can.</source>
   <translation>Формат {} не вмещает проекцию этой зоны. WKT2 вмещает.</translation>
  </message>
  <message>
   <source>{} does not say which coordinate system it is in.</source>
   <translation>В {} не указана система координат.</translation>
  </message>
  <message>
   <source>{} ellipsoid, no datum</source>
   <translation>Эллипсоид {}, без датума</translation>
  </message>
  <message>
   <source>{} exists and is not a project. Choose another name.</source>
   <translation>{} существует и не является проектом. Выберите другое имя.</translation>
  </message>
  <message>
   <source>{} gets only the points and their names: no other columns, and not the name of the system.</source>
   <translation>В {} попадают только точки и их имена: без остальных столбцов и без названия системы.</translation>
  </message>
  <message>
   <source>{} gives no zone here: its inverse does not close to 1 µm.</source>
   <translation>Проекция «{}» не даёт здесь зоны: обратный переход не замыкается до 1 мкм.</translation>
  </message>
  <message>
   <source>{} gives no zone here: the territory is too large for it, or the fit folds. {}</source>
   <translation>Проекция «{}» не даёт здесь зоны: территория для неё слишком велика или изображение накладывается само на себя. {}</translation>
  </message>
  <message>
   <source>{} has a DOCTYPE, which Rosreestr never writes. Entities in XML are not expanded or fetched.</source>
   <translation>В файле {} есть DOCTYPE, которого в документах Росреестра не бывает. Сущности XML не раскрываются и не загружаются.</translation>
  </message>
  <message>
   <source>{} has a line longer than the limit of {} characters.</source>
   <translation>В {} есть строка длиннее предела в {} символов.</translation>
  </message>
  <message>
   <source>{} has a tag or a comment longer than the limit of 1 MB.</source>
   <translation>В файле {} есть тег или комментарий длиннее предела в 1 МБ.</translation>
  </message>
  <message>
   <source>{} has archives nested deeper than the limit of {}.</source>
   <translation>В файле {} вложенность архивов больше предела: {}.</translation>
  </message>
  <message>
   <source>{} has both coordinates in one cell, as in “{}”. Give each a column of its own.</source>
   <translation>В {} обе координаты стоят в одной ячейке, например «{}». Разнесите их по отдельным столбцам.</translation>
  </message>
  <message>
   <source>{} has heights up to {:.0f}, above any mountain in metres. Are they in feet?</source>
   <translation>В {} высоты достигают {:.0f} — в метрах это выше любой горы. Они в футах?</translation>
  </message>
  <message>
   <source>{} has lines but no polygons. Give the width of a corridor along them.</source>
   <translation>В {} есть линии, но нет полигонов. Задайте ширину коридора вдоль них.</translation>
  </message>
  <message>
   <source>{} has more than the limit of {} columns.</source>
   <translation>В {} число столбцов превышает предел {}.</translation>
  </message>
  <message>
   <source>{} has more than the limit of {} nodes.</source>
   <translation>В {} больше узлов, чем допустимые {}.</translation>
  </message>
  <message>
   <source>{} has more than the limit of {} vertices.</source>
   <translation>В файле {} вершин больше предела: {}.</translation>
  </message>
  <message>
   <source>{} has more than {} entities. Divide the drawing.</source>
   <translation>В файле {} больше {} примитивов. Разделите чертёж.</translation>
  </message>
  <message>
   <source>{} has more than {} vertices. Simplify it first.</source>
   <translation>В {} больше {} вершин. Сначала упростите слой.</translation>
  </message>
  <message>
   <source>{} has more than {} vertices. Simplify or divide it.</source>
   <translation>В файле {} больше {} вершин. Упростите или разделите его.</translation>
  </message>
  <message>
   <source>{} has no Z, which geocentric coordinates need.</source>
   <translation>В {} нет координаты Z, которая нужна геоцентрической системе.</translation>
  </message>
  <message>
   <source>{} has no border of a parcel “{}”.</source>
   <translation>В файле {} нет границы участка «{}».</translation>
  </message>
  <message>
   <source>{} has no column headed population, weight or priority, so everything in it counts equally.</source>
   <translation>В {} нет столбца «население», «вес» или «приоритет», поэтому все объекты равноценны.</translation>
  </message>
  <message>
   <source>{} has no column of heights. Head it h or height.</source>
   <translation>В {} нет столбца высот. Озаглавьте его h или «высота».</translation>
  </message>
  <message>
   <source>{} has no feature “{}”. It has: {}.</source>
   <translation>В {} нет объекта «{}». Есть: {}.</translation>
  </message>
  <message>
   <source>{} has no features.</source>
   <translation>В {} нет объектов.</translation>
  </message>
  <message>
   <source>{} has no features. It holds: {}.</source>
   <translation>В {} нет объектов. Его содержимое: {}.</translation>
  </message>
  <message>
   <source>{} has no header, and its numbers look like angles and distances, not coordinates.</source>
   <translation>В {} нет заголовка, а числа похожи на углы и расстояния, а не на координаты.</translation>
  </message>
  <message>
   <source>{} has no heights in the territory. The territory lies in {}; the file covers {}.</source>
   <translation>В {} нет высот на территории. Территория лежит в пределах {}; файл покрывает {}.</translation>
  </message>
  <message>
   <source>{} has no layer “{}”.</source>
   <translation>В {} нет слоя «{}».</translation>
  </message>
  <message>
   <source>{} has no parameter {}.</source>
   <translation>У проекции «{}» нет параметра {}.</translation>
  </message>
  <message>
   <source>{} has no points.</source>
   <translation>В {} нет точек.</translation>
  </message>
  <message>
   <source>{} has no polygons: only points, or nothing with an area.</source>
   <translation>В {} нет полигонов: только точки или объекты без площади.</translation>
  </message>
  <message>
   <source>{} has no rows of coordinates.</source>
   <translation>{}: нет строк с координатами.</translation>
  </message>
  <message>
   <source>{} has no shapes of its own, only these, which are not read: {}.</source>
   <translation>В {} нет собственных фигур, только объекты, которые не читаются: {}.</translation>
  </message>
  <message>
   <source>{} has the zones {}. A point that is converted into it goes to the one with the nearest central meridian. Official zones follow the districts' borders, so near a border name the zone itself.</source>
   <translation>В {} есть зоны {}. Точка, пересчитываемая в эту систему, попадает в зону с ближайшим осевым меридианом. Официальные зоны идут по границам районов, поэтому вблизи границы укажите саму зону.</translation>
  </message>
  <message>
   <source>{} has {} parcels. Which is meant?</source>
   <translation>В файле {} участков: {}. Какой нужен?</translation>
  </message>
  <message>
   <source>{} has {} records, which are read only from a whole file as the instrument wrote it.</source>
   <translation>{}: записи {} читаются только из целого файла в том виде, в каком его записал прибор.</translation>
  </message>
  <message>
   <source>{} have the name of another system, and were added under a new one, such as “{}”.</source>
   <translation>Систем с уже занятым названием: {}; они добавлены под новым, например «{}».</translation>
  </message>
  <message>
   <source>{} holds MGRS references among other numbers. Head their column “MGRS”.</source>
   <translation>В {} обозначения MGRS стоят среди других чисел. Озаглавьте их столбец «MGRS».</translation>
  </message>
  <message>
   <source>{} holds MGRS references. Give their datum as the source system, such as wgs84.</source>
   <translation>{} содержит обозначения MGRS. Укажите их датум как исходную систему, например wgs84.</translation>
  </message>
  <message>
   <source>{} holds depths, which were turned into heights.</source>
   <translation>В {} записаны глубины; они переведены в высоты.</translation>
  </message>
  <message>
   <source>{} holds measurements ({}), and no column is headed as a coordinate.</source>
   <translation>В {} записаны измерения ({}), и ни один столбец не озаглавлен как координата.</translation>
  </message>
  <message>
   <source>{} holds more than the limit of {} files.</source>
   <translation>В архиве {} файлов больше предела: {}.</translation>
  </message>
  <message>
   <source>{} holds no plane system that can be imported. A list is a MAPINFOW.PRJ, a text table of names and PROJ strings, or a folder of .prj files.</source>
   <translation>В {} нет плоских систем, которые можно загрузить. Перечень — это MAPINFOW.PRJ, текстовая таблица названий и строк PROJ или папка с файлами .prj.</translation>
  </message>
  <message>
   <source>{} holds plane coordinates, but the source system has {}. Choose another system.</source>
   <translation>{} содержит плоские координаты, а в исходной системе — {}. Выберите другую систему.</translation>
  </message>
  <message>
   <source>{} in the overlap</source>
   <translation>{} в перекрытии</translation>
  </message>
  <message>
   <source>{} is XML that begins with &lt;{}&gt;. Of .xml files, Isocol reads only Rosreestr's extracts and cadastral plans.</source>
   <translation>{} — это XML, который начинается с &lt;{}&gt;. Из файлов .xml Isocol читает только выписки и кадастровые планы Росреестра.</translation>
  </message>
  <message>
   <source>{} is a DWG drawing, which Isocol does not read. Save it as DXF.</source>
   <translation>{} — чертёж DWG, который Isocol не читает. Сохраните его как DXF.</translation>
  </message>
  <message>
   <source>{} is a {} file with no coordinate records. Isocol does not reduce angles and distances: export the coordinates from the instrument.</source>
   <translation>{} — файл {} без записей координат. Isocol не обрабатывает углы и расстояния: экспортируйте из прибора координаты.</translation>
  </message>
  <message>
   <source>{} is an electronic signature. Give the document that it signs.</source>
   <translation>{} — электронная подпись. Укажите подписанный ею документ.</translation>
  </message>
  <message>
   <source>{} is an instrument's file in the {} format, which Isocol does not read. Export its coordinates as CSV.</source>
   <translation>{} — файл прибора в формате {}, который Isocol не читает. Экспортируйте координаты из него в CSV.</translation>
  </message>
  <message>
   <source>{} is damaged, or is not the plain {} file that its name says.</source>
   <translation>Файл {} повреждён или не является обычным файлом {}, как следует из имени.</translation>
  </message>
  <message>
   <source>{} is damaged: {}</source>
   <translation>Файл {} повреждён: {}</translation>
  </message>
  <message>
   <source>{} is defined by the grid file {}, which is not installed. Its projection alone would mislead.</source>
   <translation>Система {} задана файлом сетки {}, который не установлен. Одна её проекция дала бы неверную картину.</translation>
  </message>
  <message>
   <source>{} is empty.</source>
   <translation>Файл {} пуст.</translation>
  </message>
  <message>
   <source>{} is from Rosreestr, but has no land parcel's border.</source>
   <translation>{} — документ Росреестра, но границ земельных участков в нём нет.</translation>
  </message>
  <message>
   <source>{} is in geocentric coordinates, which cannot outline an area.</source>
   <translation>В {} геоцентрические координаты, которыми нельзя задать границу.</translation>
  </message>
  <message>
   <source>{} is in the {} format, which Isocol does not read as a table of points. Export the points as CSV.</source>
   <translation>{} имеет формат {}, который Isocol не читает как таблицу точек. Экспортируйте точки в CSV.</translation>
  </message>
  <message>
   <source>{} is in the {} format, which Isocol does not read. Save it as DXF.</source>
   <translation>{} — файл формата {}, который Isocol не читает. Сохраните его как DXF.</translation>
  </message>
  <message>
   <source>{} is in the {} format, which Isocol does not read. Save it as GeoPackage, Shapefile or GeoJSON.</source>
   <translation>{} — файл формата {}, который Isocol не читает. Сохраните его как GeoPackage, Shapefile или GeoJSON.</translation>
  </message>
  <message>
   <source>{} is larger than the limit of {} MB.</source>
   <translation>Файл {} больше предела в {} МБ.</translation>
  </message>
  <message>
   <source>{} is left from an export with more zones, and is not part of this system.</source>
   <translation>Файл {} остался от экспорта с большим числом зон и к этой системе не относится.</translation>
  </message>
  <message>
   <source>{} is left from an older export, and cannot be removed: {}.</source>
   <translation>Файл {} остался от прежнего экспорта, и удалить его не удаётся: {}.</translation>
  </message>
  <message>
   <source>{} is missing or unknown</source>
   <translation>{} отсутствует или неизвестно</translation>
  </message>
  <message>
   <source>{} is more accurate, but does not cover {:.0f} of the points. If they are mistakes, mend them or choose it.</source>
   <translation>Операция {} точнее, но не покрывает точек: {:.0f}. Если они ошибочны, исправьте их или выберите её.</translation>
  </message>
  <message>
   <source>{} is not a geoid: it has heights above 200 m. Is it terrain?</source>
   <translation>{} — не геоид: в нём есть высоты более 200 м. Может быть, это рельеф?</translation>
  </message>
  <message>
   <source>{} is not a geoid: it is a grid of the type {}.</source>
   <translation>{} — не геоид: это сетка типа {}.</translation>
  </message>
  <message>
   <source>{} is not a grid of latitudes and longitudes.</source>
   <translation>{} — не сетка по широтам и долготам.</translation>
  </message>
  <message>
   <source>{} is not a grid of shifts in latitude and longitude. Is it a geoid, or terrain?</source>
   <translation>{} — не сетка поправок к широте и долготе. Может быть, это геоид или рельеф?</translation>
  </message>
  <message>
   <source>{} is not a plane system.</source>
   <translation>{} — не плоская система.</translation>
  </message>
  <message>
   <source>{} is not a text file or a workbook (XLSX, XLS or ODS).</source>
   <translation>{} — не текстовый файл и не книга (XLSX, XLS или ODS).</translation>
  </message>
  <message>
   <source>{} is not a value of the right kind</source>
   <translation>{} — значение не того вида</translation>
  </message>
  <message>
   <source>{} is not a whole GTX file: its length does not match its header.</source>
   <translation>{} — не целый файл GTX: его длина не соответствует заголовку.</translation>
  </message>
  <message>
   <source>{} is not a whole NTv2 file: its length does not match its headers.</source>
   <translation>{} — не целый файл NTv2: его длина не соответствует заголовкам.</translation>
  </message>
  <message>
   <source>{} is not all in the encoding {}.</source>
   <translation>Файл {} не весь в кодировке {}.</translation>
  </message>
  <message>
   <source>{} is not an Isocol file of the kind expected ({}).</source>
   <translation>{} — не файл Isocol нужного вида ({}).</translation>
  </message>
  <message>
   <source>{} is not an NTv2 grid. Isocol reads NTv2 and GeoTIFF grids.</source>
   <translation>{} — не сетка NTv2. Isocol читает сетки NTv2 и GeoTIFF.</translation>
  </message>
  <message>
   <source>{} is not one plane system, so it has no isocols of its own.</source>
   <translation>{} — не одна плоская система, и своих изокол у неё нет.</translation>
  </message>
  <message>
   <source>{} is not placed on the Earth: it has no georeferencing.</source>
   <translation>Файл {} не привязан к местности: в нём нет геопривязки.</translation>
  </message>
  <message>
   <source>{} is not whole, sound XML: {}.</source>
   <translation>{} — неполный или повреждённый XML: {}.</translation>
  </message>
  <message>
   <source>{} is one system, and has no zones to name.</source>
   <translation>{} — одна система, зон в ней нет.</translation>
  </message>
  <message>
   <source>{} is protected by a password. Save it without one.</source>
   <translation>Файл {} защищён паролем. Сохраните его без пароля.</translation>
  </message>
  <message>
   <source>{} is several zones. Export one at a time: add its number after a colon.</source>
   <translation>{} — это несколько зон. Экспортируйте по одной: добавьте номер через двоеточие.</translation>
  </message>
  <message>
   <source>{} is several zones. Take one of its .zones.</source>
   <translation>{} — это несколько зон. Возьмите одну из .zones.</translation>
  </message>
  <message>
   <source>{} is stored in blocks too large to read. Save it tiled.</source>
   <translation>Файл {} записан слишком большими блоками. Сохраните его с разбиением на тайлы.</translation>
  </message>
  <message>
   <source>{} is {}. Of .xml files, Isocol reads only Rosreestr's extracts and cadastral plans.</source>
   <translation>{} — это {}. Из файлов .xml Isocol читает только выписки и кадастровые планы Росреестра.</translation>
  </message>
  <message>
   <source>{} links to its coordinate system instead of naming it. Links are not followed.</source>
   <translation>Файл {} ссылается на систему координат, а не называет её. Ссылки не открываются.</translation>
  </message>
  <message>
   <source>{} lists over {} systems, which is more than can be imported at once.</source>
   <translation>В {} больше {} систем: столько за один раз загрузить нельзя.</translation>
  </message>
  <message>
   <source>{} mixes systems or zones: {}. Take one at a time, or name the region if they are its zones.</source>
   <translation>В {} смешаны системы или зоны: {}. Берите их по одной или укажите регион, если это его зоны.</translation>
  </message>
  <message>
   <source>{} must be a finite number, not {}.</source>
   <translation>{} должно быть конечным числом, а не {}.</translation>
  </message>
  <message>
   <source>{} must be {}, not {}.</source>
   <translation>{}: ожидается {}, а не {}.</translation>
  </message>
  <message>
   <source>{} only accompanies {}. Give that file, and keep the two in one folder.</source>
   <translation>{} лишь сопровождает файл {}. Укажите его и держите оба файла в одной папке.</translation>
  </message>
  <message>
   <source>{} places a raster image on the map, and has no shapes. Only a vector TAB is read.</source>
   <translation>{} — это привязка растра, фигур в нём нет. Читается только векторный TAB.</translation>
  </message>
  <message>
   <source>{} projection</source>
   <translation>проекция: {}</translation>
  </message>
  <message>
   <source>{} times the limit.</source>
   <translation>{} от предела.</translation>
  </message>
  <message>
   <source>{} to {}</source>
   <translation>{} → {}</translation>
  </message>
  <message>
   <source>{} to {} by GOST 32453-2017</source>
   <translation>Из {} в {} по ГОСТ 32453-2017</translation>
  </message>
  <message>
   <source>{} unpacks to more than the limit of {} MB or {} files.</source>
   <translation>После распаковки {} превышает предел в {} МБ или {} файлов.</translation>
  </message>
  <message>
   <source>{} was saved by a newer Isocol (format version {}; this one reads up to {}). Update Isocol to open it.</source>
   <translation>Файл {} сохранён более новой версией Isocol (версия формата {}; эта читает до {}). Обновите Isocol, чтобы открыть его.</translation>
  </message>
  <message>
   <source>{} zones</source>
   <translation>Зоны {}</translation>
  </message>
  <message>
   <source>{} × the height factor: from the ground to the plane</source>
   <translation>{} × коэффициент за высоту: с местности на плоскость</translation>
  </message>
  <message>
   <source>{}, geocentric X, Y, Z</source>
   <translation>{}, геоцентрические X, Y, Z</translation>
  </message>
  <message>
   <source>{}, geodetic B, L</source>
   <translation>{}, геодезические B, L</translation>
  </message>
  <message>
   <source>{}, geodetic B, L from Greenwich</source>
   <translation>{}, геодезические B, L от Гринвича</translation>
  </message>
  <message>
   <source>{}, sampled every {:.0f} m</source>
   <translation>{}, с шагом {:.0f} м</translation>
  </message>
  <message>
   <source>{}, {} points</source>
   <translation>{}, точек: {}</translation>
  </message>
  <message>
   <source>{}, {}, zone {}</source>
   <translation>{}, {}, зона {}</translation>
  </message>
  <message>
   <source>{}: a hole is not inside its contour, or one contour lies on another.</source>
   <translation>{}: вырез лежит вне своего контура, или один контур лежит на другом.</translation>
  </message>
  <message>
   <source>{}; the geoid is {:g} m above the ellipsoid</source>
   <translation>{}; высота геоида над эллипсоидом {:g} м</translation>
  </message>
  <message>
   <source>{}; the geoid is {}</source>
   <translation>{}; геоид — {}</translation>
  </message>
  <message>
   <source>µm</source>
   <translation>мкм</translation>
  </message>
  <message>
   <source>× limit</source>
   <translation>× предел</translation>
  </message>
  <message>
   <source>Δ, ppm</source>
   <translation>Δ, ppm</translation>
  </message>
  <message>
   <source>ΔX, {}</source>
   <translation>ΔX, {}</translation>
  </message>
  <message>
   <source>ΔY, {}</source>
   <translation>ΔY, {}</translation>
  </message>
  <message>
   <source>β, to the long axis</source>
   <translation>β, до большой оси</translation>
  </message>
  <message>
   <source>δ exact, ″</source>
   <translation>δ точно, ″</translation>
  </message>
  <message>
   <source>δ textbook, ″</source>
   <translation>δ по учебнику, ″</translation>
  </message>
  <message>
   <source>θ = {} cannot be the angle between a meridian and a parallel. Give it in degrees, and not in radians or grads: it is near 90°, and under 180°.</source>
   <translation>θ = {} не может быть углом между меридианом и параллелью. Задайте его в градусах, а не в радианах или градах: он близок к 90° и меньше 180°.</translation>
  </message>
  <message>
   <source>θ, between them</source>
   <translation>θ, угол между ними</translation>
  </message>
  <message>
   <source>ω, distortion of angles</source>
   <translation>ω, искажение углов</translation>
  </message>
  <message>
   <source>“{}” and “{}” differ in their datum shift or unit, so they are not one system. Name one zone.</source>
   <translation>У «{}» и «{}» разные параметры перехода или единицы, поэтому это не одна система. Укажите одну зону.</translation>
  </message>
  <message>
   <source>“{}” could be {} or {}. Write the one that is meant.</source>
   <translation>«{}» может означать {} или {}. Напишите нужную номенклатуру.</translation>
  </message>
  <message>
   <source>“{}” does not have {} digits in each coordinate, as other rows do. Were leading zeros lost?</source>
   <translation>В «{}» число цифр в координатах не равно {}, как в других строках. Не потеряны ли ведущие нули?</translation>
  </message>
  <message>
   <source>“{}” does not join as sheets do. Did you mean {}?</source>
   <translation>Листы «{}» так не объединяются. Может быть, {}?</translation>
  </message>
  <message>
   <source>“{}” is a latitude, where a longitude belongs. Are the two swapped?</source>
   <translation>«{}» — широта, а здесь нужна долгота. Не перепутаны ли они?</translation>
  </message>
  <message>
   <source>“{}” is a longitude, where a latitude belongs. Are the two swapped?</source>
   <translation>«{}» — долгота, а здесь нужна широта. Не перепутаны ли они?</translation>
  </message>
  <message>
   <source>“{}” is a published system, and stays as it is. You are now editing a copy, “{}”.</source>
   <translation>«{}» — опубликованная система, она остаётся без изменений. Теперь вы правите копию: «{}».</translation>
  </message>
  <message>
   <source>“{}” is a total or an average, not a point.</source>
   <translation>«{}» — это итог или среднее, а не точка.</translation>
  </message>
  <message>
   <source>“{}” is not a UTM zone. Write it like 37N, 56S or 56H.</source>
   <translation>«{}» — не зона UTM. Запишите её как 37N, 56S или 56H.</translation>
  </message>
  <message>
   <source>“{}” is not a coordinate system that PROJ can read: {}</source>
   <translation>«{}» — не система координат, понятная PROJ: {}</translation>
  </message>
  <message>
   <source>“{}” is not a latitude and a longitude.</source>
   <translation>«{}» — не широта и долгота.</translation>
  </message>
  <message>
   <source>“{}” is not a number.</source>
   <translation>«{}» — не число.</translation>
  </message>
  <message>
   <source>“{}” is not a sheet's name. Names look like M-37, M-37-А, M-37-XII, M-37-7, M-37-7-В-г-3, M-37-7-(129-д) or 13-37-007-3.</source>
   <translation>«{}» — не номенклатура листа. Примеры: M-37, M-37-А, M-37-XII, M-37-7, M-37-7-В-г-3, M-37-7-(129-д) или 13-37-007-3.</translation>
  </message>
  <message>
   <source>“{}” is not a whole GSI word, or is repeated.</source>
   <translation>«{}» — неполное или повторное слово GSI.</translation>
  </message>
  <message>
   <source>“{}” is not an MGRS reference of a UTM zone, such as 31U DQ 48251 11932.</source>
   <translation>«{}» — не обозначение MGRS в зоне UTM вида 31U DQ 48251 11932.</translation>
  </message>
  <message>
   <source>“{}” is not an angle in the form {}.</source>
   <translation>«{}» — не угол в форме {}.</translation>
  </message>
  <message>
   <source>“{}” is not an angle. Write it like 51.6719 or 51°40′19″.</source>
   <translation>«{}» — не угол. Запишите его как 51,6719 или 51°40′19″.</translation>
  </message>
  <message>
   <source>“{}” is not in the library.</source>
   <translation>«{}» нет в библиотеке.</translation>
  </message>
  <message>
   <source>“{}” is not in the table of points: it names the X and Y below.</source>
   <translation>Точки «{}» нет в таблице: это имя для X и Y, введённых ниже.</translation>
  </message>
  <message>
   <source>“{}” is not one number, as an angle in gons or radians is.</source>
   <translation>«{}» — не одно число, а угол в гонах или радианах записывается одним числом.</translation>
  </message>
  <message>
   <source>“{}” is not one of the choices.</source>
   <translation>«{}» нет среди вариантов.</translation>
  </message>
  <message>
   <source>“{}” is not tied to an ellipsoid, so it cannot be used here.</source>
   <translation>Система «{}» не связана с эллипсоидом, и здесь её использовать нельзя.</translation>
  </message>
  <message>
   <source>“{}” is only previewed. To export it, press Adopt first.</source>
   <translation>«{}» — только предварительный просмотр. Чтобы экспортировать этот вариант, сначала нажмите «Принять».</translation>
  </message>
  <message>
   <source>“{}” is taken to mean {}.</source>
   <translation>«{}» понято как {}.</translation>
  </message>
  <message>
   <source>“{}” may be any of these in the library: {}.</source>
   <translation>«{}» может означать любую из этих систем библиотеки: {}.</translation>
  </message>
  <message>
   <source>“{}” may be one MGRS reference, or a reference and a number. Write the reference without gaps, and give every column a heading, such as “MGRS” and “h”.</source>
   <translation>«{}» может быть одним обозначением MGRS, а может — обозначением и числом. Запишите обозначение без пробелов и дайте каждому столбцу заголовок, например «MGRS» и «h».</translation>
  </message>
  <message>
   <source>“{}” may hold decimals or thousands. State the decimal mark.</source>
   <translation>В «{}» знак может отделять дробную часть или тысячи. Укажите, чем отделена дробная часть.</translation>
  </message>
  <message>
   <source>“{}” may hold decimals or thousands. Write the column without a mark between thousands.</source>
   <translation>В «{}» знак может отделять дробную часть или тысячи. Запишите столбец без разделителя тысяч.</translation>
  </message>
  <message>
   <source>“{}” mentions {}, but no column was read in that unit. If one is, say so in its heading.</source>
   <translation>В строке «{}» упомянута единица {}, но ни один столбец в ней не прочитан. Если такой столбец есть, укажите единицу в его заголовке.</translation>
  </message>
  <message>
   <source>“{}” names several places: {}.</source>
   <translation>Название «{}» носят несколько мест: {}.</translation>
  </message>
 </context>
</TS>