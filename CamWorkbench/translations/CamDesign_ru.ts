<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: no native speaker has checked it. -->
<TS version="2.1" language="ru">
<context>
<name>CamDesign</name>
<message><source>Cam type</source><translation>Тип кулачка</translation></message>
<message><source>The kind of cam.</source><translation>Вид кулачка.</translation></message>
<message><source>Disc</source><translation>Дисковый</translation></message>
<message><source>Groove</source><translation>Паз</translation></message>
<message><source>Conjugate</source><translation>Сопряжённый</translation></message>
<message><source>Linear</source><translation>Поступательный</translation></message>
<message><source>Linkage</source><translation>Кулачково-рычажный</translation></message>
<message><source>Barrel</source><translation>Барабанный</translation></message>
<message><source>End cam</source><translation>Торцовый кулачок</translation></message>
<message><source>Conical</source><translation>Конический</translation></message>
<message><source>Globoidal</source><translation>Глобоидный</translation></message>
<message><source>Ring</source><translation>Кольцевой</translation></message>
<message><source>Yoke</source><translation>Рамка</translation></message>
<message><source>Snail</source><translation>Улитка</translation></message>
<message><source>Conoid</source><translation>Коноид</translation></message>
<message><source>Parallel indexer</source><translation>Параллельный шаговый механизм</translation></message>
<message><source>Barrel indexer</source><translation>Барабанный шаговый механизм</translation></message>
<message><source>Rotation</source><translation>Вращение</translation></message>
<message><source>The cam's direction, seen from +Z.</source><translation>Направление вращения кулачка при взгляде с +Z.</translation></message>
<message><source>Counter-clockwise</source><translation>Против часовой стрелки</translation></message>
<message><source>Clockwise</source><translation>По часовой стрелке</translation></message>
<message><source>Phase</source><translation>Фаза</translation></message>
<message><source>The shaft angle at which the motion starts. The bore and keyway stay where they are.</source><translation>Угол вала, при котором начинается движение. Отверстие и шпоночный паз остаются на месте.</translation></message>
<message><source>Open track</source><translation>Незамкнутая дорожка</translation></message>
<message><source>Part of a turn, or several turns: spans and lifts need not add up.</source><translation>Часть оборота или несколько оборотов: углы и ходы не обязаны замыкаться.</translation></message>
<message><source>Lobes</source><translation>Число выступов</translation></message>
<message><source>How often the motion repeats in a turn. The spans are those of one lobe.</source><translation>Сколько раз движение повторяется за оборот. Участки задаются для одного выступа.</translation></message>
<message><source>Base radius</source><translation>Базовый радиус</translation></message>
<message><source>Least radius of the working profile. Automatic: the smallest that meets the limits.</source><translation>Наименьший радиус рабочего профиля. Автоматически: наименьший, отвечающий ограничениям.</translation></message>
<message><source>Radius</source><translation>Радиус</translation></message>
<message><source>Of the blank: a cone's at z = 0, a globoidal cam's at its throat. Automatic: the smallest that works.</source><translation>Заготовки: у конуса при z = 0, у глобоида в горловине. Автоматически: наименьший пригодный.</translation></message>
<message><source>Length</source><translation>Длина</translation></message>
<message><source>Of the blank, along Z.</source><translation>Заготовки, вдоль Z.</translation></message>
<message><source>Cone angle</source><translation>Угол конуса</translation></message>
<message><source>Between the side and the axis; the cone narrows upwards.</source><translation>Между образующей и осью; конус сужается кверху.</translation></message>
<message><source>Track position</source><translation>Положение дорожки</translation></message>
<message><source>The z of the roller's axis at the surface, at its lowest; or of a conoid's ball at station 0.</source><translation>z оси ролика на поверхности в нижнем положении; у коноида — z шарика в сечении 0.</translation></message>
<message><source>Blend</source><translation>Переход</translation></message>
<message><source>Between the stations: one spline through all, or eased from each to the next.</source><translation>Между сечениями: один сплайн через все или плавно от каждого к следующему.</translation></message>
<message><source>Spline</source><translation>Сплайн</translation></message>
<message><source>Eased</source><translation>Плавный</translation></message>
<message><source>Slide position</source><translation>Осевой сдвиг</translation></message>
<message><source>The station that is animated, and put on a shaft. Automatic: that of the greatest lift.</source><translation>Сечение, которое показывается в движении и ставится на вал. Автоматически: с наибольшим ходом.</translation></message>
<message><source>Entry slot</source><translation>Заходный паз</translation></message>
<message><source>From the track's start straight out to an end, as in a bayonet.</source><translation>От начала дорожки прямо к торцу, как в байонете.</translation></message>
<message><source>Nothing</source><translation>Нет</translation></message>
<message><source>Lower end</source><translation>Нижний торец</translation></message>
<message><source>Upper end</source><translation>Верхний торец</translation></message>
<message><source>Stops</source><translation>Число позиций</translation></message>
<message><source>Of an indexer's turret in one of its turns; 0 for a globoidal arm that swings back.</source><translation>Остановок звезды за один её оборот; 0 для коромысла глобоида, которое возвращается.</translation></message>
<message><source>Rollers per stop</source><translation>Роликов на позицию</translation></message>
<message><source>Automatic: 1; on a parallel indexer 2, or 4 under three stops.</source><translation>Автоматически: 1; в параллельном механизме 2, а при числе позиций меньше трёх — 4.</translation></message>
<message><source>Hand</source><translation>Направление витка</translation></message>
<message><source>Of the indexer's thread.</source><translation>Витка шагового механизма.</translation></message>
<message><source>Right</source><translation>Право</translation></message>
<message><source>Left</source><translation>Лево</translation></message>
<message><source>Rib</source><translation>Гребень</translation></message>
<message><source>A rib between two rollers, instead of a groove round one.</source><translation>Гребень между двумя роликами вместо паза для одного.</translation></message>
<message><source>Base height</source><translation>Базовая высота</translation></message>
<message><source>Least height of the working profile above the cam's underside.</source><translation>Наименьшая высота рабочего профиля над низом кулачка.</translation></message>
<message><source>Wall thickness</source><translation>Толщина стенки</translation></message>
<message><source>Of the tube, and so the width of the track.</source><translation>Трубы, то есть ширина дорожки.</translation></message>
<message><source>Base thickness</source><translation>Толщина основания</translation></message>
<message><source>Closes a tube, or backs a ring. Automatic: half the base height, or the width, if there is a bore or hub.</source><translation>Закрывает трубу или несёт кольцо. Автоматически: половина базовой высоты или ширина, если есть отверстие или ступица.</translation></message>
<message><source>Width</source><translation>Ширина</translation></message>
<message><source>Thickness of a plate along Z.</source><translation>Толщина диска вдоль Z.</translation></message>
<message><source>Guide the roller in a groove instead of on an open edge.</source><translation>Вести ролик в пазу, а не по открытой кромке.</translation></message>
<message><source>Groove depth</source><translation>Глубина паза</translation></message>
<message><source>Depth of the track along the roller's axis.</source><translation>Глубина дорожки вдоль оси ролика.</translation></message>
<message><source>Clearance</source><translation>Зазор</translation></message>
<message><source>Play of the roller; each wall gives half.</source><translation>Зазор ролика; на каждую стенку приходится половина.</translation></message>
<message><source>Floor clearance</source><translation>Зазор по дну</translation></message>
<message><source>By which the floor lies deeper than the roller reaches.</source><translation>На столько дно глубже, чем достаёт ролик.</translation></message>
<message><source>Outer radius</source><translation>Наружный радиус</translation></message>
<message><source>Radius of the plate. Automatic: a rim as thick as the roller's radius.</source><translation>Радиус диска. Автоматически: обод толщиной в радиус ролика.</translation></message>
<message><source>Gap</source><translation>Промежуток</translation></message>
<message><source>Distance between the two plates.</source><translation>Расстояние между двумя дисками.</translation></message>
<message><source>Spacer diameter</source><translation>Диаметр проставки</translation></message>
<message><source>Joins the two discs into one solid; 0 leaves them apart.</source><translation>Соединяет два диска в одно тело; 0 оставляет их раздельными.</translation></message>
<message><source>Bore</source><translation>Отверстие</translation></message>
<message><source>Diameter of the shaft hole; 0 for none.</source><translation>Диаметр отверстия под вал; 0 — без него.</translation></message>
<message><source>Keyway</source><translation>Шпоночный паз</translation></message>
<message><source>Cut a keyway in the bore.</source><translation>Прорезать в отверстии шпоночный паз.</translation></message>
<message><source>Key standard</source><translation>Стандарт шпонки</translation></message>
<message><source>Supplies the keyway's automatic sizes.</source><translation>Даёт автоматические размеры шпоночного паза.</translation></message>
<message><source>DIN 6885</source><translation>DIN 6885</translation></message>
<message><source>ASME B17.1</source><translation>ASME B17.1</translation></message>
<message><source>Keyway width</source><translation>Ширина шпон. паза</translation></message>
<message><source>Automatic: the standard's for the bore.</source><translation>Автоматически: по стандарту для этого отверстия.</translation></message>
<message><source>Keyway depth</source><translation>Глубина шпон. паза</translation></message>
<message><source>Beyond the bore, on the centre line. Automatic: the standard's.</source><translation>За пределы отверстия, по осевой линии. Автоматически: по стандарту.</translation></message>
<message><source>Keyway angle</source><translation>Угол шпон. паза</translation></message>
<message><source>Direction of the keyway, counter-clockwise from +X.</source><translation>Направление шпоночного паза, от +X против часовой стрелки.</translation></message>
<message><source>Hub diameter</source><translation>Диаметр ступицы</translation></message>
<message><source>A boss below z = 0; 0 for none.</source><translation>Прилив ниже z = 0; 0 — без него.</translation></message>
<message><source>Hub length</source><translation>Длина ступицы</translation></message>
<message><source>How far the hub stands out.</source><translation>Насколько выступает ступица.</translation></message>
<message><source>Locating holes</source><translation>Штифтовые отверстия</translation></message>
<message><source>Diameter of the two that align the plates; 0 for none.</source><translation>Диаметр двух отверстий, совмещающих пластины; 0 — без них.</translation></message>
<message><source>Tolerance</source><translation>Допуск</translation></message>
<message><source>Greatest distance of the solid from the exact profile. No workshop sees it.</source><translation>Наибольшее отклонение тела от точного профиля. В цех оно не попадает.</translation></message>
<message><source>Follower type</source><translation>Тип толкателя</translation></message>
<message><source>Slides along a line, or swings about a pivot.</source><translation>Движется по прямой или качается вокруг оси.</translation></message>
<message><source>Translating</source><translation>Поступательный</translation></message>
<message><source>Oscillating</source><translation>Коромысловый</translation></message>
<message><source>Tip</source><translation>Наконечник</translation></message>
<message><source>What touches the cam.</source><translation>То, что касается кулачка.</translation></message>
<message><source>Roller</source><translation>Ролик</translation></message>
<message><source>Flat</source><translation>Плоский</translation></message>
<message><source>Knife</source><translation>Острый</translation></message>
<message><source>Shoe</source><translation>Башмак</translation></message>
<message><source>Ball</source><translation>Шарик</translation></message>
<message><source>Ball radius</source><translation>Радиус шарика</translation></message>
<message><source>Radius of the ball.</source><translation>Радиус шарика.</translation></message>
<message><source>Shoe radius</source><translation>Радиус башмака</translation></message>
<message><source>Of its convex face, whose centre stands where a roller's would.</source><translation>Его выпуклой поверхности, центр которой там, где был бы центр ролика.</translation></message>
<message><source>Face angle</source><translation>Наклон тарелки</translation></message>
<message><source>By which the face is turned counter-clockwise from square to its stem.</source><translation>На который тарелка повёрнута против часовой стрелки от перпендикуляра к стержню.</translation></message>
<message><source>Roller radius</source><translation>Радиус ролика</translation></message>
<message><source>Radius of the roller.</source><translation>Радиус ролика.</translation></message>
<message><source>Crown radius</source><translation>Радиус бочки</translation></message>
<message><source>Across a roller or shoe, or of a flat face's dome; 0 for none. It counts only for the stress.</source><translation>Поперёк ролика или башмака либо выпуклости тарелки; 0 — нет. Учитывается только в напряжении.</translation></message>
<message><source>Taper angle</source><translation>Конусность ролика</translation></message>
<message><source>Half-angle of a conical roller; its radius counts at the blank's surface.</source><translation>Половина угла конического ролика; его радиус берётся на поверхности заготовки.</translation></message>
<message><source>Offset</source><translation>Эксцентриситет</translation></message>
<message><source>The follower slides on the line x = offset.</source><translation>Толкатель движется по прямой x = эксцентриситет.</translation></message>
<message><source>Pivot distance</source><translation>Межосевое расстояние</translation></message>
<message><source>From the cam's axis to the follower's pivot.</source><translation>От оси кулачка до оси коромысла.</translation></message>
<message><source>Between the two shafts. Automatic: the smallest that works.</source><translation>Между двумя валами. Автоматически: наименьшее пригодное.</translation></message>
<message><source>The pivot's y. Automatic: the roller strays equally both ways.</source><translation>y оси коромысла. Автоматически: ролик отклоняется в обе стороны поровну.</translation></message>
<message><source>Arm length</source><translation>Длина коромысла</translation></message>
<message><source>From the pivot to a roller's or shoe's centre, or a knife's edge.</source><translation>От оси до центра ролика или башмака либо до острия.</translation></message>
<message><source>Turret bore</source><translation>Отверстие звезды</translation></message>
<message><source>A parallel indexer's plates clear a shaft of this diameter. Automatic: half the turret's radius.</source><translation>Диски параллельного механизма не задевают вал такого диаметра. Автоматически: половина радиуса звезды.</translation></message>
<message><source>Pivot height</source><translation>Высота оси</translation></message>
<message><source>The pivot's y. Automatic: the arm is level at half swing.</source><translation>y оси коромысла. Автоматически: на середине качания коромысло горизонтально.</translation></message>
<message><source>Face offset</source><translation>Смещение плоскости</translation></message>
<message><source>How much nearer the cam the face is than the pivot's line.</source><translation>Насколько плоскость ближе к кулачку, чем линия через ось коромысла.</translation></message>
<message><source>Spacing</source><translation>Разнос роликов</translation></message>
<message><source>Of the two roller centres or faces. Automatic: like discs, or a sound rib.</source><translation>Между центрами двух роликов или тарелками. Автоматически: равные диски или прочный гребень.</translation></message>
<message><source>Arm angle</source><translation>Угол между плечами</translation></message>
<message><source>Between the two arms. Automatic: like discs, or a sound rib.</source><translation>Между двумя плечами. Автоматически: равные диски или прочный гребень.</translation></message>
<message><source>Second arm length</source><translation>Длина второго плеча</translation></message>
<message><source>Automatic: as long as the first arm.</source><translation>Автоматически: как у первого плеча.</translation></message>
<message><source>Position angle</source><translation>Угол установки</translation></message>
<message><source>Turns the whole follower counter-clockwise about the cam's axis.</source><translation>Поворачивает весь толкатель вокруг оси кулачка против часовой стрелки.</translation></message>
<message><source>Mirrored</source><translation>Зеркально</translation></message>
<message><source>Before it is turned: about the line of centres, which is the X axis.</source><translation>До поворота: относительно линии центров, то есть оси X.</translation></message>
<message><source>Lash</source><translation>Тепловой зазор</translation></message>
<message><source>Play that the follower takes up before it moves a valve, in its own lift.</source><translation>Зазор, который толкатель выбирает, прежде чем сдвинет клапан, в единицах его хода.</translation></message>
<message><source>Stem width</source><translation>Ширина стержня</translation></message>
<message><source>To check that it clears cam, hub and shaft; 0 for no check.</source><translation>Для проверки зазора до кулачка, ступицы и вала; 0 — без проверки.</translation></message>
<message><source>Arm width</source><translation>Ширина коромысла</translation></message>
<message><source>Beside the cam</source><translation>Сбоку от кулачка</translation></message>
<message><source>The arm or stem runs beside the cam, and can meet only hub and shaft.</source><translation>Коромысло или стержень идёт сбоку от кулачка и может задеть только ступицу и вал.</translation></message>
<message><source>Pivot boss</source><translation>Бобышка коромысла</translation></message>
<message><source>Diameter, to check that it clears cam, hub and shaft; 0 for no check.</source><translation>Диаметр, для проверки зазора до кулачка, ступицы и вала; 0 — без проверки.</translation></message>
<message><source>Crank</source><translation>Кривошип</translation></message>
<message><source>O1A.</source><translation>O1A.</translation></message>
<message><source>Coupler</source><translation>Шатун</translation></message>
<message><source>AB.</source><translation>AB.</translation></message>
<message><source>Rocker</source><translation>Коромысло</translation></message>
<message><source>O2B.</source><translation>O2B.</translation></message>
<message><source>Frame</source><translation>Стойка</translation></message>
<message><source>O1O2.</source><translation>O1O2.</translation></message>
<message><source>Pivot radius</source><translation>Радиус шарнира</translation></message>
<message><source>O2C: where the rocker carries the bell crank.</source><translation>O2C: где коромысло несёт угловой рычаг.</translation></message>
<message><source>Slot arm</source><translation>Плечо к кулисе</translation></message>
<message><source>CD: to the block in the slotted link.</source><translation>CD: до камня в кулисе.</translation></message>
<message><source>Roller arm</source><translation>Плечо ролика</translation></message>
<message><source>CE: to the roller.</source><translation>CE: до ролика.</translation></message>
<message><source>Counter-clockwise from CD to CE.</source><translation>Против часовой стрелки от CD к CE.</translation></message>
<message><source>Law</source><translation>Закон</translation></message>
<message><source>Of the output.</source><translation>Выходного звена.</translation></message>
<message><source>Constant velocity</source><translation>Постоянная скорость</translation></message>
<message><source>Parabolic</source><translation>Параболический</translation></message>
<message><source>Harmonic</source><translation>Косинусоидальный</translation></message>
<message><source>Double harmonic</source><translation>Двойной гармонический</translation></message>
<message><source>Cycloidal</source><translation>Синусоидальный</translation></message>
<message><source>Modified trapezoid</source><translation>Модифицированная трапеция</translation></message>
<message><source>Modified sine</source><translation>Модифицированная синусоида</translation></message>
<message><source>Modified constant velocity</source><translation>Модиф. постоянная скорость</translation></message>
<message><source>3-4-5</source><translation>3-4-5</translation></message>
<message><source>4-5-6-7</source><translation>4-5-6-7</translation></message>
<message><source>Cruise</source><translation>Равномерный с разгоном</translation></message>
<message><source>5-6-7-8-9</source><translation>5-6-7-8-9</translation></message>
<message><source>6-7-8-9-10-11</source><translation>6-7-8-9-10-11</translation></message>
<message><source>Dwell to reversal</source><translation>От выстоя к реверсу</translation></message>
<message><source>Reversal to dwell</source><translation>От реверса к выстою</translation></message>
<message><source>Polynomial</source><translation>Полином</translation></message>
<message><source>Poly ends</source><translation>Полином по краям</translation></message>
<message><source>Sine ends</source><translation>Синус по краям</translation></message>
<message><source>Table</source><translation>Таблица</translation></message>
<message><source>Ramps</source><translation>Разгон</translation></message>
<message><source>Share of the span that the two acceleration pulses take.</source><translation>Доля участка, которую занимают два импульса ускорения.</translation></message>
<message><source>Inflection</source><translation>Точка перегиба</translation></message>
<message><source>Share of the span spent speeding up. Automatic: the law's own.</source><translation>Доля участка, занятая разгоном. Автоматически: как у самого закона.</translation></message>
<message><source>Coefficients</source><translation>Коэффициенты</translation></message>
<message><source>Of k⁰, k¹, k² … over k = 0 … 1. They add up to 1, or to 0 to come back.</source><translation>При k⁰, k¹, k² … для k = 0 … 1. Их сумма равна 1, а для возврата — 0.</translation></message>
<message><source>Points</source><translation>Точки</translation></message>
<message><source>Pairs of shares of the stroke's time and of the swing.</source><translation>Пары долей времени хода и размаха.</translation></message>
<message><source>Start acceleration</source><translation>Начальное ускорение</translation></message>
<message><source>Of the unit rise.</source><translation>Для единичного подъёма.</translation></message>
<message><source>End acceleration</source><translation>Конечное ускорение</translation></message>
<message><source>Return law</source><translation>Закон обратного хода</translation></message>
<message><source>Of the output on the return stroke.</source><translation>Выходного звена на обратном ходу.</translation></message>
<message><source>Same</source><translation>Тот же</translation></message>
<message><source>Return ramps</source><translation>Разгон обратного хода</translation></message>
<message><source>Return inflection</source><translation>Перегиб обратного хода</translation></message>
<message><source>Return coefficients</source><translation>Коэффициенты обратного хода</translation></message>
<message><source>Return points</source><translation>Точки обратного хода</translation></message>
<message><source>Return start acceleration</source><translation>Нач. ускорение обратного хода</translation></message>
<message><source>Return end acceleration</source><translation>Кон. ускорение обратного хода</translation></message>
<message><source>Dwell at the start</source><translation>Выстой в начале</translation></message>
<message><source>Crank angle, centred on the dead centre.</source><translation>Угол кривошипа, симметрично мёртвой точке.</translation></message>
<message><source>Dwell at the end</source><translation>Выстой в конце</translation></message>
<message><source>Swing</source><translation>Размах</translation></message>
<message><source>Of the output, centred on the rocker's. Automatic: the rocker's own.</source><translation>Выходного звена, симметрично размаху коромысла. Автоматически: как у коромысла.</translation></message>
<message><source>Arm drives</source><translation>Коромысло ведёт</translation></message>
<message><source>A tool, through a link. The motion and the loads are then the tool's.</source><translation>Рабочий орган, через тягу. Движение и нагрузки тогда относятся к нему.</translation></message>
<message><source>Slider</source><translation>Ползун</translation></message>
<message><source>Lever</source><translation>Рычаг</translation></message>
<message><source>Fixed to the arm: from the pivot to the link.</source><translation>Жёстко связан с коромыслом: от оси до тяги.</translation></message>
<message><source>Lever angle</source><translation>Угол рычага</translation></message>
<message><source>Counter-clockwise from the line from the pivot to the roller.</source><translation>Против часовой стрелки от линии «ось — ролик».</translation></message>
<message><source>Link</source><translation>Тяга</translation></message>
<message><source>From the lever's end to the tool's pin.</source><translation>От конца рычага до пальца рабочего органа.</translation></message>
<message><source>Tool x</source><translation>Рабочий орган, x</translation></message>
<message><source>Of a point on the slider's line, or of the rocker's pivot.</source><translation>Точки на линии ползуна или оси выходного коромысла.</translation></message>
<message><source>Tool y</source><translation>Рабочий орган, y</translation></message>
<message><source>Direction</source><translation>Направление</translation></message>
<message><source>Of the slider's line, from +X. The pin is ahead of the lever's end.</source><translation>Линии ползуна, от +X. Палец находится впереди конца рычага.</translation></message>
<message><source>Tool arm</source><translation>Плечо рабочего органа</translation></message>
<message><source>From the rocker's pivot to its pin.</source><translation>От оси выходного коромысла до его пальца.</translation></message>
<message><source>Elbow</source><translation>Вариант сборки</translation></message>
<message><source>The pin's side of the line from the lever's end to the rocker's pivot.</source><translation>С какой стороны палец от линии «конец рычага — ось коромысла».</translation></message>
<message><source>Pressure angle</source><translation>Угол давления</translation></message>
<message><source>On rise and dwells, and both ways on a form-closed cam. Automatic: 30°; 35° for an arm; 50° for a barrel indexer, 60° for a parallel one.</source><translation>На подъёме и выстоях, а при геометрическом замыкании — в обе стороны. Автоматически: 30°; 35° для коромысла; 50° для барабанного и 60° для параллельного шагового механизма.</translation></message>
<message><source>Return pressure angle</source><translation>Угол давления при возврате</translation></message>
<message><source>Where the spring drives: the return, or a ring's rise.</source><translation>Там, где ведёт пружина: на возврате, а у кольца — на подъёме.</translation></message>
<message><source>Least radius</source><translation>Наименьший радиус</translation></message>
<message><source>Least convex radius of the working profile.</source><translation>Наименьший радиус кривизны выпуклой части рабочего профиля.</translation></message>
<message><source>Least wall</source><translation>Наименьшая стенка</translation></message>
<message><source>Least thickness of the metal anywhere.</source><translation>Наименьшая толщина металла в любом месте.</translation></message>
<message><source>Greatest deviation</source><translation>Наибольшее отклонение</translation></message>
<message><source>Of the motion from the rows of a lift table, or of a conoid below its base circle.</source><translation>Движения от строк таблицы подъёма или коноида ниже базовой окружности.</translation></message>
<message><source>Transmission angle</source><translation>Угол передачи</translation></message>
<message><source>Least angle between a link and the rocker that it drives, or the square to its slider.</source><translation>Наименьший угол между тягой и ведомым коромыслом или перпендикуляром к линии ползуна.</translation></message>
<message><source>Dead-point angle</source><translation>Угол до мёртвой точки</translation></message>
<message><source>Least angle between lever and link, which lock in line.</source><translation>Наименьший угол между рычагом и тягой, которые на одной линии заклинивают.</translation></message>
<message><source>Speed</source><translation>Частота вращения</translation></message>
<message><source>The cam's steady speed.</source><translation>Постоянная скорость кулачка.</translation></message>
<message><source>Travel speed</source><translation>Скорость перемещения</translation></message>
<message><source>Mass</source><translation>Масса</translation></message>
<message><source>Of all that moves with the follower, or with its tool.</source><translation>Всего, что движется с толкателем или его рабочим органом.</translation></message>
<message><source>Spring preload</source><translation>Преднатяг пружины</translation></message>
<message><source>Spring force at the lowest position.</source><translation>Сила пружины в нижнем положении.</translation></message>
<message><source>Spring rate</source><translation>Жёсткость пружины</translation></message>
<message><source>Gain in spring force with lift.</source><translation>Прирост силы пружины с ходом.</translation></message>
<message><source>Process force</source><translation>Технологическая сила</translation></message>
<message><source>Positive presses the follower onto the cam.</source><translation>Положительная прижимает толкатель к кулачку.</translation></message>
<message><source>Inertia</source><translation>Момент инерции</translation></message>
<message><source>Of the follower, its tool or a cam-linkage's output, about its pivot.</source><translation>Коромысла, его рабочего органа или выходного звена относительно оси.</translation></message>
<message><source>Spring torque</source><translation>Момент пружины</translation></message>
<message><source>About the pivot, at the lowest position.</source><translation>Относительно оси, в нижнем положении.</translation></message>
<message><source>Spring torque rate</source><translation>Угловая жёсткость пружины</translation></message>
<message><source>Gain in spring torque with swing.</source><translation>Прирост момента пружины с углом качания.</translation></message>
<message><source>Process torque</source><translation>Технологический момент</translation></message>
<message><source>Return torque</source><translation>Момент обратного хода</translation></message>
<message><source>The process torque on the return stroke. Automatic: the same.</source><translation>Технологический момент на обратном ходу. Автоматически: тот же.</translation></message>
<message><source>Table mass</source><translation>Масса планшайбы</translation></message>
<message><source>Of a solid disc on the turret. It adds to the inertia.</source><translation>Сплошного диска на звезде. Добавляется к моменту инерции.</translation></message>
<message><source>Table diameter</source><translation>Диаметр планшайбы</translation></message>
<message><source>Of that disc.</source><translation>Этого диска.</translation></message>
<message><source>Payload</source><translation>Полезный груз</translation></message>
<message><source>Of all the fixtures and parts on the turret. It adds to the inertia.</source><translation>Всех приспособлений и деталей на звезде. Добавляется к моменту инерции.</translation></message>
<message><source>Payload radius</source><translation>Радиус груза</translation></message>
<message><source>From the turret's axis.</source><translation>От оси звезды.</translation></message>
<message><source>Friction torque</source><translation>Момент трения</translation></message>
<message><source>Against the turret while it moves.</source><translation>Действует на звезду, пока она движется.</translation></message>
<message><source>Arm inertia</source><translation>Инерция коромысла</translation></message>
<message><source>Of the arm and lever that drive a tool, about their pivot.</source><translation>Коромысла и рычага, ведущих рабочий орган, относительно их оси.</translation></message>
<message><source>Guide friction</source><translation>Трение в направляющей</translation></message>
<message><source>Coefficient of friction in the follower's guide.</source><translation>Коэффициент трения в направляющей толкателя.</translation></message>
<message><source>Guide length</source><translation>Длина направляющей</translation></message>
<message><source>Between the ends of the guide.</source><translation>Между концами направляющей.</translation></message>
<message><source>Overhang</source><translation>Вылет</translation></message>
<message><source>Greatest distance from the guide to the roller's centre or tip.</source><translation>Наибольшее расстояние от направляющей до центра ролика или наконечника.</translation></message>
<message><source>Materials</source><translation>Материалы</translation></message>
<message><source>Of cam and follower; supplies what is automatic.</source><translation>Кулачка и толкателя; задаёт автоматические значения.</translation></message>
<message><source>Hardened steel</source><translation>Закалённая сталь</translation></message>
<message><source>Tempered steel</source><translation>Улучшенная сталь</translation></message>
<message><source>Nodular iron</source><translation>Высокопрочный чугун</translation></message>
<message><source>Grey iron</source><translation>Серый чугун</translation></message>
<message><source>Bronze</source><translation>Бронза</translation></message>
<message><source>Acetal</source><translation>Полиацеталь</translation></message>
<message><source>Cam modulus</source><translation>Модуль кулачка</translation></message>
<message><source>Young's modulus of the cam.</source><translation>Модуль упругости кулачка.</translation></message>
<message><source>Follower modulus</source><translation>Модуль толкателя</translation></message>
<message><source>Young's modulus of the roller or face.</source><translation>Модуль упругости ролика или тарелки.</translation></message>
<message><source>Allowable stress</source><translation>Допускаемое напряжение</translation></message>
<message><source>Hertz pressure, yours to supply. Automatic: a placeholder.</source><translation>Напряжение по Герцу; его задаёте вы. Автоматически: условное значение.</translation></message>
<message><source>Contact width</source><translation>Ширина контакта</translation></message>
<message><source>Of the contact line. Automatic: the track's or roller's.</source><translation>Линии контакта. Автоматически: как у дорожки или ролика.</translation></message>
<message><source>Poisson's ratio</source><translation>Коэффициент Пуассона</translation></message>
<message><source>Of the cam.</source><translation>Кулачка.</translation></message>
<message><source>Roller width</source><translation>Ширина ролика</translation></message>
<message><source>Of its face; 0 if it covers the track.</source><translation>Его рабочей поверхности; 0, если он перекрывает дорожку.</translation></message>
<message><source>Dynamic rating</source><translation>Динамическая грузоподъёмность</translation></message>
<message><source>The maker's C, as a track roller; 0 for no check of its life.</source><translation>C изготовителя для опорного ролика; 0 — без проверки ресурса.</translation></message>
<message><source>Required life</source><translation>Требуемый ресурс</translation></message>
<message><source>Of the roller.</source><translation>Ролика.</translation></message>
<message><source>Static rating</source><translation>Статическая грузоподъёмность</translation></message>
<message><source>The maker's C0; 0 for no check of the greatest and least load.</source><translation>C0 изготовителя; 0 — без проверки наибольшей и наименьшей нагрузки.</translation></message>
<message><source>Static safety</source><translation>Статический запас</translation></message>
<message><source>The least ratio of C0 to the peak force.</source><translation>Наименьшее отношение C0 к наибольшей силе.</translation></message>
<message><source>Least load share</source><translation>Доля наименьшей нагрузки</translation></message>
<message><source>Of C0, under which its rolling elements slide; 0 for no check.</source><translation>От C0, ниже которой тела качения скользят; 0 — без проверки.</translation></message>
<message><source>Roller inertia</source><translation>Инерция ролика</translation></message>
<message><source>Of its ring, about its own axis; 0 for no check of skidding.</source><translation>Его кольца относительно своей оси; 0 — без проверки проскальзывания.</translation></message>
<message><source>Traction</source><translation>Сцепление</translation></message>
<message><source>The coefficient of friction that spins the roller: yours to supply.</source><translation>Коэффициент трения, вращающего ролик; его задаёте вы.</translation></message>
<message><source>Viscous damping</source><translation>Вязкое демпфирование</translation></message>
<message><source>Against the frame.</source><translation>Относительно стойки.</translation></message>
<message><source>Gravity</source><translation>Сила тяжести</translation></message>
<message><source>The way down, in the machine's frame.</source><translation>Направление вниз в системе координат машины.</translation></message>
<message><source>-y</source><translation>-y</translation></message>
<message><source>+y</source><translation>+y</translation></message>
<message><source>-x</source><translation>-x</translation></message>
<message><source>+x</source><translation>+x</translation></message>
<message><source>-z</source><translation>-z</translation></message>
<message><source>+z</source><translation>+z</translation></message>
<message><source>Arm mass</source><translation>Масса коромысла</translation></message>
<message><source>For its weight alone: it adds no inertia.</source><translation>Только для веса: к моменту инерции не добавляется.</translation></message>
<message><source>Centre of mass x</source><translation>Центр масс, x</translation></message>
<message><source>Of the arm, in the machine's frame, at the lowest position.</source><translation>Коромысла, в системе координат машины, в нижнем положении.</translation></message>
<message><source>Centre of mass y</source><translation>Центр масс, y</translation></message>
<message><source>Centre of mass z</source><translation>Центр масс, z</translation></message>
<message><source>Coil spring</source><translation>Винтовая пружина</translation></message>
<message><source>Between a point of the frame and one of the arm.</source><translation>Между точкой стойки и точкой коромысла.</translation></message>
<message><source>Tension</source><translation>Растяжения</translation></message>
<message><source>Compression</source><translation>Сжатия</translation></message>
<message><source>Coil force</source><translation>Сила винтовой пружины</translation></message>
<message><source>At the lowest position.</source><translation>В нижнем положении.</translation></message>
<message><source>Coil rate</source><translation>Жёсткость винтовой пружины</translation></message>
<message><source>Gain in its force with its length.</source><translation>Прирост её силы с длиной.</translation></message>
<message><source>Frame anchor x</source><translation>Крепление на стойке, x</translation></message>
<message><source>Where the coil spring holds on to the frame.</source><translation>Где винтовая пружина крепится к стойке.</translation></message>
<message><source>Frame anchor y</source><translation>Крепление на стойке, y</translation></message>
<message><source>Frame anchor z</source><translation>Крепление на стойке, z</translation></message>
<message><source>Arm anchor x</source><translation>Крепление на коромысле, x</translation></message>
<message><source>Where it holds on to the arm, in the machine's frame, at the lowest position.</source><translation>Где она крепится к коромыслу, в системе координат машины, в нижнем положении.</translation></message>
<message><source>Arm anchor y</source><translation>Крепление на коромысле, y</translation></message>
<message><source>Arm anchor z</source><translation>Крепление на коромысле, z</translation></message>
<message><source>Stiffness</source><translation>Жёсткость</translation></message>
<message><source>Between the cam and the mass; 0 for a rigid follower.</source><translation>Между кулачком и массой; 0 для жёсткого толкателя.</translation></message>
<message><source>Between the cam and the inertia; 0 for a rigid follower.</source><translation>Между кулачком и вращающейся массой; 0 для жёсткого коромысла.</translation></message>
<message><source>Measured frequency</source><translation>Измеренная частота</translation></message>
<message><source>The follower's natural one, in place of its stiffness.</source><translation>Собственная частота толкателя вместо его жёсткости.</translation></message>
<message><source>Damping ratio</source><translation>Относительное демпфирование</translation></message>
<message><source>Of its vibration.</source><translation>Его колебаний.</translation></message>
<message><source>Allowed error</source><translation>Допустимая ошибка</translation></message>
<message><source>Dynamic. Automatic: a hundredth of the stroke.</source><translation>Динамическая. Автоматически: сотая доля хода.</translation></message>
<message><source>Allowed vibration</source><translation>Допустимые колебания</translation></message>
<message><source>In the dwells. Automatic: a thousandth of the stroke.</source><translation>На выстоях. Автоматически: тысячная доля хода.</translation></message>
<message><source>Compensate for</source><translation>Компенсировать для</translation></message>
<message><source>Reshape the cam so that the mass keeps to its law at this speed; 0 for none.</source><translation>Изменить профиль так, чтобы при этой частоте масса следовала своему закону; 0 — нет.</translation></message>
<message><source>Material</source><translation>Материал</translation></message>
<message><source>Automatic: one that suits `materials`, or else case-hardened steel.</source><translation>Автоматически: подходящий к `materials`, иначе цементуемая сталь.</translation></message>
<message><source>Hardness</source><translation>Твёрдость</translation></message>
<message><source>Automatic: that of the automatic material.</source><translation>Автоматически: как у автоматического материала.</translation></message>
<message><source>Profile tolerance</source><translation>Допуск профиля</translation></message>
<message><source>Width of the zone round the profile. Automatic: about IT8 of the cam's radius.</source><translation>Ширина поля вокруг профиля. Автоматически: около IT8 от радиуса кулачка.</translation></message>
<message><source>Roughness</source><translation>Шероховатость</translation></message>
<message><source>Ra of the working surfaces.</source><translation>Ra рабочих поверхностей.</translation></message>
<message><source>General tolerance</source><translation>Общие допуски</translation></message>
<message><source>For all that has no tolerance of its own.</source><translation>Для всего, что не имеет своего допуска.</translation></message>
<message><source>Bore fit</source><translation>Посадка отверстия</translation></message>
<message><source>By ISO 286.</source><translation>По ISO 286.</translation></message>
<message><source>H6</source><translation>H6</translation></message>
<message><source>H7</source><translation>H7</translation></message>
<message><source>H8</source><translation>H8</translation></message>
<message><source>H9</source><translation>H9</translation></message>
<message><source>Keyway fit</source><translation>Посадка шпон. паза</translation></message>
<message><source>Of its width. An ASME keyway has that standard's class 2.</source><translation>По ширине. Паз по ASME имеет класс 2 этого стандарта.</translation></message>
<message><source>JS9</source><translation>JS9</translation></message>
<message><source>P9</source><translation>P9</translation></message>
<message><source>D10</source><translation>D10</translation></message>
<message><source>Groove fit</source><translation>Посадка паза</translation></message>
<message><source>Of its width, by ISO 286.</source><translation>По ширине, по ISO 286.</translation></message>
<message><source>Sheet</source><translation>Лист</translation></message>
<message><source>Usual: A3, or ANSI B for inches.</source><translation>Обычно: A3, для дюймов ANSI B.</translation></message>
<message><source>Usual</source><translation>Обычно</translation></message>
<message><source>A4</source><translation>A4</translation></message>
<message><source>A3</source><translation>A3</translation></message>
<message><source>A2</source><translation>A2</translation></message>
<message><source>A1</source><translation>A1</translation></message>
<message><source>ANSI A</source><translation>ANSI A</translation></message>
<message><source>ANSI B</source><translation>ANSI B</translation></message>
<message><source>ANSI C</source><translation>ANSI C</translation></message>
<message><source>ANSI D</source><translation>ANSI D</translation></message>
<message><source>Projection</source><translation>Проецирование</translation></message>
<message><source>Usual: first angle, or third for inches.</source><translation>Обычно: первый угол, для дюймов третий.</translation></message>
<message><source>First angle</source><translation>Первый угол</translation></message>
<message><source>Third angle</source><translation>Третий угол</translation></message>
<message><source>Coordinates</source><translation>Координаты</translation></message>
<message><source>What the table lists.</source><translation>Что приводится в таблице.</translation></message>
<message><source>Both</source><translation>Оба</translation></message>
<message><source>Roller centre</source><translation>Центр ролика</translation></message>
<message><source>Profile</source><translation>Профиль</translation></message>
<message><source>Table step</source><translation>Шаг таблицы</translation></message>
<message><source>Automatic: 5°, or about 72 rows.</source><translation>Автоматически: 5° или около 72 строк.</translation></message>
<message><source>How the follower moves in this segment.</source><translation>Как толкатель движется на этом участке.</translation></message>
<message><source>Dwell</source><translation>Выстой</translation></message>
<message><source>3-4-5-6, there and back</source><translation>3-4-5-6, туда и обратно</translation></message>
<message><source>4-5-6-7-8, there and back</source><translation>4-5-6-7-8, туда и обратно</translation></message>
<message><source>5-6-7-8-9-10, there and back</source><translation>5-6-7-8-9-10, туда и обратно</translation></message>
<message><source>Half harmonic start</source><translation>Полукосинусоида, разгон</translation></message>
<message><source>Half harmonic end</source><translation>Полукосинусоида, выбег</translation></message>
<message><source>Half cycloidal start</source><translation>Полусинусоида, разгон</translation></message>
<message><source>Half cycloidal end</source><translation>Полусинусоида, выбег</translation></message>
<message><source>Span</source><translation>Интервал</translation></message>
<message><source>Cam angle, or travel of a linear cam.</source><translation>Угол поворота кулачка или путь поступательного кулачка.</translation></message>
<message><source>Lift</source><translation>Ход</translation></message>
<message><source>Signed change in displacement; the height of a law that comes back.</source><translation>Изменение перемещения со знаком; для закона с возвратом — его высота.</translation></message>
<message><source>Pairs of position and lift, counted from the segment's start.</source><translation>Пары «положение, ход», от начала участка.</translation></message>
<message><source>Fit</source><translation>Аппроксимация</translation></message>
<message><source>Measured: heed the gauge's step, close the ends, and keep a flat face's cam convex.</source><translation>Измеренная: учесть цену деления, замкнуть концы и сохранить выпуклость кулачка с плоским толкателем.</translation></message>
<message><source>Plain</source><translation>Простая</translation></message>
<message><source>Measured</source><translation>Измеренная</translation></message>
<message><source>Remove run-out</source><translation>Убрать биение</translation></message>
<message><source>Take off the wave that an off-centre base circle adds to a turn.</source><translation>Вычесть волну, которую за оборот добавляет смещённая базовая окружность.</translation></message>
<message><source>Smoothing</source><translation>Сглаживание</translation></message>
<message><source>RMS deviation allowed from the table. Automatic: the table's own scatter.</source><translation>Допустимое среднеквадратичное отклонение от таблицы. Автоматически: её собственный разброс.</translation></message>
<message><source>Rocker ratio</source><translation>Передаточное число коромысла</translation></message>
<message><source>The table's lift over the follower's.</source><translation>Ход по таблице, делённый на ход толкателя.</translation></message>
<message><source>Checking lift</source><translation>Контрольный подъём</translation></message>
<message><source>Of the table, at which opening and closing are reported.</source><translation>По таблице, при котором указываются открытие и закрытие.</translation></message>
<message><source>Start velocity</source><translation>Начальная скорость</translation></message>
<message><source>Automatic: that of the segment before.</source><translation>Автоматически: как у предыдущего участка.</translation></message>
<message><source>End velocity</source><translation>Конечная скорость</translation></message>
<message><source>Automatic: that of the segment after.</source><translation>Автоматически: как у следующего участка.</translation></message>
<message><source>Station</source><translation>Сечение</translation></message>
<message><source>How far the cam has slid. The segments of one station make its cycle.</source><translation>Насколько сдвинут кулачок. Участки одного сечения образуют его цикл.</translation></message>
<message><source>Level</source><translation>Уровень</translation></message>
<message><source>The displacement at which this station's cycle starts.</source><translation>Перемещение, с которого начинается цикл этого сечения.</translation></message>
<message><source>In this segment. Automatic: the value under loads.</source><translation>На этом участке. Автоматически: значение из нагрузок.</translation></message>
<message><source>Process curve</source><translation>График нагрузки</translation></message>
<message><source>Pairs of a position from the segment's start, and a force or torque that is added there. Straight lines join them.</source><translation>Пары из положения от начала участка и добавляемой там силы или момента. Их соединяют прямые.</translation></message>
<message><source>The shaft's steady speed.</source><translation>Постоянная частота вращения вала.</translation></message>
<message><source>Speed fluctuation</source><translation>Неравномерность хода</translation></message>
<message><source>Highest less lowest speed over the mean, to size the flywheel.</source><translation>Разность наибольшей и наименьшей скоростей, делённая на среднюю, для расчёта маховика.</translation></message>
<message><source>Axial position</source><translation>Осевое положение</translation></message>
<message><source>Of the cam's z = 0, along the shaft.</source><translation>Плоскости z = 0 кулачка вдоль вала.</translation></message>
<message><source>Rule</source><translation>Условие</translation></message>
<message><source>One motion waits for another, or two tools keep apart.</source><translation>Одно движение ждёт другого, или два рабочих органа держат дистанцию.</translation></message>
<message><source>Interlock</source><translation>Блокировка</translation></message>
<message><source>Distance</source><translation>Расстояние</translation></message>
<message><source>Stays</source><translation>Остаётся</translation></message>
<message><source>Where the displacement of `cam` must stay.</source><translation>Где должно оставаться перемещение `cam`.</translation></message>
<message><source>Under</source><translation>Ниже</translation></message>
<message><source>Above</source><translation>Выше</translation></message>
<message><source>Of `cam`, in its unit of lift.</source><translation>Для `cam`, в единицах его хода.</translation></message>
<message><source>While</source><translation>Пока</translation></message>
<message><source>Where that of `other` is meanwhile.</source><translation>Где в это время перемещение `other`.</translation></message>
<message><source>Other level</source><translation>Уровень другого</translation></message>
<message><source>Of `other`, in its unit of lift.</source><translation>Для `other`, в единицах его хода.</translation></message>
<message><source>Least distance</source><translation>Наименьшее расстояние</translation></message>
<message><source>Between a point of each tool.</source><translation>Между точками двух рабочих органов.</translation></message>
<message><source>Point</source><translation>Точка</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `cam`. Default: the tool's pin, or the roller's centre.</source><translation>x, y и z в системе вала при s = 0, на рабочем органе `cam`. По умолчанию: его палец или центр ролика.</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `other`. Default: the tool's pin, or the roller's centre.</source><translation>x, y и z в системе вала при s = 0, на рабочем органе `other`. По умолчанию: его палец или центр ролика.</translation></message>
<message><source>Greatest radius</source><translation>Наибольший радиус</translation></message>
<message><source>Counter base radius</source><translation>Базовый радиус контркулачка</translation></message>
<message><source>Peak pressure angle</source><translation>Наибольший угол давления</translation></message>
<message><source>Least convex radius</source><translation>Наименьший выпуклый радиус</translation></message>
<message><source>Largest roller radius</source><translation>Наибольший радиус ролика</translation></message>
<message><source>Largest cutter radius</source><translation>Наибольший радиус фрезы</translation></message>
<message><source>Face width</source><translation>Ширина тарелки</translation></message>
<message><source>Yoke breadth</source><translation>Ширина рамки</translation></message>
<message><source>Drop</source><translation>Высота сброса</translation></message>
<message><source>Fall takes</source><translation>Угол сброса</translation></message>
<message><source>Free fall</source><translation>Свободное падение</translation></message>
<message><source>Lands at</source><translation>Касание при</translation></message>
<message><source>Impact speed</source><translation>Скорость удара</translation></message>
<message><source>Peak slide angle</source><translation>Наибольший осевой угол</translation></message>
<message><source>Deviation from the table</source><translation>Отклонение от таблицы</translation></message>
<message><source>Gauge's step</source><translation>Цена деления</translation></message>
<message><source>Run-out</source><translation>Биение</translation></message>
<message><source>Closed at the ends</source><translation>Замкнуто на концах</translation></message>
<message><source>Lift past the lash</source><translation>Ход за вычетом зазора</translation></message>
<message><source>Seating velocity</source><translation>Скорость посадки</translation></message>
<message><source>Opening</source><translation>Открытие</translation></message>
<message><source>Closing</source><translation>Закрытие</translation></message>
<message><source>Duration</source><translation>Продолжительность</translation></message>
<message><source>Forward stroke</source><translation>Прямой ход</translation></message>
<message><source>Least transmission angle</source><translation>Наименьший угол передачи</translation></message>
<message><source>Block travel</source><translation>Ход камня</translation></message>
<message><source>Distance between the paths</source><translation>Расстояние между траекториями</translation></message>
<message><source>Peak contact force</source><translation>Наибольшая контактная сила</translation></message>
<message><source>Peak torque</source><translation>Наибольший момент</translation></message>
<message><source>Peak drive force</source><translation>Наибольшая движущая сила</translation></message>
<message><source>Peak power</source><translation>Наибольшая мощность</translation></message>
<message><source>Peak contact stress</source><translation>Наибольшее контактное напряжение</translation></message>
<message><source>Peak roller speed</source><translation>Наибольшая частота ролика</translation></message>
<message><source>Jump speed</source><translation>Скорость отрыва</translation></message>
<message><source>Least efficiency</source><translation>Наименьший КПД</translation></message>
<message><source>Roller life</source><translation>Ресурс ролика</translation></message>
<message><source>Dome's error</source><translation>Ошибка от выпуклости</translation></message>
<message><source>Peak coil force</source><translation>Наибольшая сила пружины</translation></message>
<message><source>Coil lengths</source><translation>Длины пружины</translation></message>
<message><source>Turret inertia</source><translation>Инерция звезды</translation></message>
<message><source>Turret torque</source><translation>Момент на звезде</translation></message>
<message><source>Natural frequency</source><translation>Собственная частота</translation></message>
<message><source>Dynamic error</source><translation>Динамическая ошибка</translation></message>
<message><source>Residual vibration</source><translation>Остаточные колебания</translation></message>
<message><source>Compensation</source><translation>Компенсация</translation></message>
<message><source>Compensation pays from</source><translation>Компенсация полезна с</translation></message>
<message><source>Impact force</source><translation>Сила удара</translation></message>
<message><source>Position error</source><translation>Ошибка положения</translation></message>
<message><source>Crossovers</source><translation>Перекладки зазора</translation></message>
<message><source>RMS torque</source><translation>Среднеквадратичный момент</translation></message>
<message><source>Mean torque</source><translation>Средний момент</translation></message>
<message><source>RMS power</source><translation>Среднеквадратичная мощность</translation></message>
<message><source>Mean power</source><translation>Средняя мощность</translation></message>
<message><source>Flywheel inertia</source><translation>Момент инерции маховика</translation></message>
<message><source>Disc cam</source><translation>Дисковый кулачок</translation></message>
<message><source>A plate whose edge drives a spring-loaded follower</source><translation>Диск, кромка которого ведёт подпружиненный толкатель</translation></message>
<message><source>Groove cam</source><translation>Пазовый кулачок</translation></message>
<message><source>A plate whose groove drives a roller both ways</source><translation>Диск, паз которого ведёт ролик в обе стороны</translation></message>
<message><source>Conjugate cam</source><translation>Сопряжённые кулачки</translation></message>
<message><source>Two discs that drive one follower both ways</source><translation>Два диска, ведущие один толкатель в обе стороны</translation></message>
<message><source>Linear cam</source><translation>Поступательный кулачок</translation></message>
<message><source>A plate that slides under its follower</source><translation>Пластина, скользящая под толкателем</translation></message>
<message><source>Cam-linkage</source><translation>Кулачково-рычажный механизм</translation></message>
<message><source>A fixed cam that gives a four-bar's output any law</source><translation>Неподвижный кулачок, дающий выходу четырёхзвенника любой закон</translation></message>
<message><source>Barrel cam</source><translation>Барабанный кулачок</translation></message>
<message><source>A cylinder whose groove or rib drives a roller along it</source><translation>Цилиндр, паз или гребень которого ведёт ролик вдоль него</translation></message>
<message><source>A tube whose rim drives a spring-loaded roller</source><translation>Труба, торец которой ведёт подпружиненный ролик</translation></message>
<message><source>Conical cam</source><translation>Конический кулачок</translation></message>
<message><source>A cone whose groove drives a roller along its side</source><translation>Конус, паз которого ведёт ролик вдоль образующей</translation></message>
<message><source>Globoidal cam</source><translation>Глобоидный кулачок</translation></message>
<message><source>An hourglass that swings an arm or indexes a turret</source><translation>Глобоид, качающий коромысло или поворачивающий звезду</translation></message>
<message><source>Ring cam</source><translation>Кольцевой кулачок</translation></message>
<message><source>A ring whose inside drives a spring-loaded roller</source><translation>Кольцо, внутренняя сторона которого ведёт подпружиненный ролик</translation></message>
<message><source>Yoke cam</source><translation>Кулачок в рамке</translation></message>
<message><source>One disc of constant breadth or diameter that drives a yoke both ways</source><translation>Один диск постоянной ширины или диаметра, ведущий рамку в обе стороны</translation></message>
<message><source>Snail cam</source><translation>Кулачок-улитка</translation></message>
<message><source>A disc that lifts its follower and lets it drop</source><translation>Диск, поднимающий толкатель и сбрасывающий его</translation></message>
<message><source>A cam that turns and slides under a ball</source><translation>Кулачок, который вращается и сдвигается под шариком</translation></message>
<message><source>Two plates that index a turret on a parallel shaft</source><translation>Два диска, поворачивающие звезду на параллельном валу</translation></message>
<message><source>A cylinder whose rib indexes a turret that faces it</source><translation>Цилиндр, гребень которого поворачивает обращённую к нему звезду</translation></message>
<message><source>inner wall</source><translation>внутренняя стенка</translation></message>
<message><source>outer wall</source><translation>наружная стенка</translation></message>
<message><source>lower wall</source><translation>нижняя стенка</translation></message>
<message><source>upper wall</source><translation>верхняя стенка</translation></message>
<message><source>left wall</source><translation>левая стенка</translation></message>
<message><source>right wall</source><translation>правая стенка</translation></message>
<message><source>lower end</source><translation>нижний торец</translation></message>
<message><source>upper end</source><translation>верхний торец</translation></message>
<message><source>main disc</source><translation>основной диск</translation></message>
<message><source>counter disc</source><translation>контрдиск</translation></message>
<message><source>first plate</source><translation>первый диск</translation></message>
<message><source>second plate</source><translation>второй диск</translation></message>
<message><source>second tip</source><translation>второй наконечник</translation></message>
<message><source>forward stroke</source><translation>прямой ход</translation></message>
<message><source>return stroke</source><translation>обратный ход</translation></message>
<message><source>cam</source><translation>кулачок</translation></message>
<message><source>hub</source><translation>ступица</translation></message>
<message><source>spacer</source><translation>проставка</translation></message>
<message><source>shaft</source><translation>вал</translation></message>
<message><source>blank</source><translation>заготовка</translation></message>
<message><source>profile</source><translation>профиль</translation></message>
<message><source>track</source><translation>дорожка</translation></message>
<message><source>pitch</source><translation>центровой профиль</translation></message>
<message><source>bore</source><translation>отверстие</translation></message>
<message><source>holes</source><translation>отверстия</translation></message>
<message><source>entry</source><translation>заход</translation></message>
<message><source>forward</source><translation>прямой</translation></message>
<message><source>return</source><translation>обратный</translation></message>
<message><source>output</source><translation>выход</translation></message>
<message><source>four-bar</source><translation>четырёхзвенник</translation></message>
<message><source>rocker</source><translation>коромысло</translation></message>
<message><source>slotted link</source><translation>кулиса</translation></message>
<message><source>bell crank</source><translation>угловой рычаг</translation></message>
<message><source>slider</source><translation>ползун</translation></message>
<message><source>lower roller</source><translation>нижний ролик</translation></message>
<message><source>upper roller</source><translation>верхний ролик</translation></message>
<message><source>design</source><translation>проект</translation></message>
<message><source>measured</source><translation>измерено</translation></message>
<message><source>compensated</source><translation>с компенсацией</translation></message>
<message><source>plain</source><translation>без компенсации</translation></message>
<message><source>found</source><translation>найденный</translation></message>
<message><source>follower</source><translation>толкатель</translation></message>
<message><source>roller</source><translation>ролик</translation></message>
<message><source>link</source><translation>тяга</translation></message>
<message><source>tool</source><translation>рабочий орган</translation></message>
<message><source>Barrel rib</source><translation>Барабан с гребнем</translation></message>
<message><source>Barrel roller</source><translation>Барабан с пазом</translation></message>
<message><source>Bayonet</source><translation>Байонет</translation></message>
<message><source>Clamping disc</source><translation>Зажимной кулачок</translation></message>
<message><source>Constant breadth</source><translation>Постоянная ширина</translation></message>
<message><source>Constant diameter</source><translation>Постоянный диаметр</translation></message>
<message><source>Disc flat</source><translation>Диск с плоским толкателем</translation></message>
<message><source>Disc rocker</source><translation>Диск с коромыслом</translation></message>
<message><source>Disc roller</source><translation>Диск с роликовым толкателем</translation></message>
<message><source>Disc smallest loaded</source><translation>Наименьший нагруженный диск</translation></message>
<message><source>End</source><translation>Конец</translation></message>
<message><source>Globoidal indexer</source><translation>Глобоидный шаговый механизм</translation></message>
<message><source>Linkage cruise</source><translation>Рычажный, равномерный ход</translation></message>
<message><source>Linkage dwell</source><translation>Рычажный, с выстоем</translation></message>
<message><source>Linkage harmonic</source><translation>Рычажный, гармонический</translation></message>
<message><source>Spiral groove</source><translation>Спиральный паз</translation></message>
<message><source>Compensated</source><translation>С компенсацией</translation></message>
<message><source>Quiet law</source><translation>Закон без колебаний</translation></message>
<message><source>Stock roller</source><translation>Ролик из каталога</translation></message>
<message><source>Packaging</source><translation>Упаковочная машина</translation></message>
<message><source>Responsible department</source><translation>Подразделение</translation></message>
<message><source>Technical reference</source><translation>Технический контакт</translation></message>
<message><source>Created by</source><translation>Разработал</translation></message>
<message><source>Approved by</source><translation>Утвердил</translation></message>
<message><source>Legal owner</source><translation>Организация</translation></message>
<message><source>Document type</source><translation>Вид документа</translation></message>
<message><source>Document status</source><translation>Статус документа</translation></message>
<message><source>Title</source><translation>Наименование</translation></message>
<message><source>Identification number</source><translation>Обозначение</translation></message>
<message><source>Revision</source><translation>Изм.</translation></message>
<message><source>Date of issue</source><translation>Дата выпуска</translation></message>
<message><source>Language</source><translation>Язык</translation></message>
<message><source>margin must be a share from 0 to 10, such as 0.3, not {margin!r}.</source><translation>margin должен быть долей от 0 до 10, например 0.3, а не {margin!r}.</translation></message>
<message><source>body must be a PartDesign Body of the same document.</source><translation>body должен быть телом PartDesign того же документа.</translation></message>
<message><source>{cam} is on no shaft, so it has no follower object. Use make_shaft first.</source><translation>{cam} не стоит на валу, поэтому объекта толкателя нет. Сначала вызовите make_shaft.</translation></message>
<message><source>{cam} has no shape to export.</source><translation>У {cam} нет формы для экспорта.</translation></message>
<message><source>There is no cam to export.</source><translation>Нет кулачка для экспорта.</translation></message>
<message><source>Expected a drawing page, as make_drawing returns it.</source><translation>Ожидается лист чертежа, какой возвращает make_drawing.</translation></message>
<message><source>The drawing is out of date. {obj}: {status}</source><translation>Чертёж устарел. {obj}: {status}</translation></message>
<message><source>language must be one of {languages}, not {language!r}.</source><translation>language должен быть одним из {languages}, а не {language!r}.</translation></message>
<message><source>This cam cannot produce its motion: {faults}.</source><translation>Этот кулачок не может воспроизвести своё движение: {faults}.</translation></message>
<message><source>Expected a cam object, not {obj!r}.</source><translation>Ожидается объект кулачка, а не {obj!r}.</translation></message>
<message><source>Expected a shaft object, not {obj!r}.</source><translation>Ожидается объект вала, а не {obj!r}.</translation></message>
<message><source>Peak acceleration</source><translation>Наибольшее ускорение</translation></message>
<message><source>Peak jerk</source><translation>Наибольший рывок</translation></message>
<message><source>To lessen vibration, give the speed, and the follower's stiffness or measured_frequency.</source><translation>Чтобы снизить колебания, задайте частоту вращения и stiffness или measured_frequency толкателя.</translation></message>
<message><source>Residual vibration is that in a dwell, but none follows this segment.</source><translation>Остаточные колебания относятся к выстою, но за этим участком его нет.</translation></message>
<message><source>This follower is damped so much that it does not vibrate.</source><translation>Этот толкатель демпфирован так сильно, что не колеблется.</translation></message>
<message><source>No such indexer was found. A longer index angle helps. {problems}</source><translation>Такой шаговый механизм не найден. Поможет больший угол движения. {problems}</translation></message>
<message><source>Pass through</source><translation>Пройти через</translation></message>
<message><source>Stay above</source><translation>Оставаться выше</translation></message>
<message><source>Stay below</source><translation>Оставаться ниже</translation></message>
<message><source>Keep the velocity</source><translation>Держать скорость</translation></message>
<message><source>Velocity at most</source><translation>Скорость не более</translation></message>
<message><source>Acceleration at most</source><translation>Ускорение не более</translation></message>
<message><source>Jerk at most</source><translation>Рывок не более</translation></message>
<message><source>conditions must be a list of at most {max_conditions}, not {given}.</source><translation>conditions должен быть списком не длиннее {max_conditions}, а не {given}.</translation></message>
<message><source>Condition {number}</source><translation>Условие {number}</translation></message>
<message><source>{place} is {given}, but the segment runs {own}.</source><translation>{place} действует {given}, но участок идёт {own}.</translation></message>
<message><source>{place}: the value limits a size, so it must be above 0.</source><translation>{place}: значение ограничивает модуль, поэтому должно быть больше 0.</translation></message>
<message><source>Use {laws} in segment {numbers}</source><translation>Применить на участке {numbers}: {laws}</translation></message>
<message><source>Set {label} to {value}</source><translation>Задать: {label} — {value}</translation></message>
<message><source>segment {number} to {span}</source><translation>участок {number} до {span}</translation></message>
<message><source>Lengthen {spans}</source><translation>Удлинить {spans}</translation></message>
<message><source>Use {laws}</source><translation>Применить: {laws}</translation></message>
<message><source>automatic ends</source><translation>автоматические края</translation></message>
<message><source>Set the bell crank to {sizes}</source><translation>Задать угловой рычаг: {sizes}</translation></message>
<message><source>Set lever angle to {start}</source><translation>Задать угол рычага {start}</translation></message>
<message><source>Set rollers per stop to {count}</source><translation>Задать роликов на позицию: {count}</translation></message>
<message><source>Set the stations {factor:g} times as far apart</source><translation>Раздвинуть сечения в {factor:g} раза</translation></message>
<message><source>Fit the table as a measured one</source><translation>Аппроксимировать таблицу как измеренную</translation></message>
<message><source>Set the table's smoothing to {size}</source><translation>Задать сглаживание таблицы {size}</translation></message>
<message><source>Set blend to eased</source><translation>Задать плавный переход</translation></message>
<message><source>Lead the entry slot to the upper end</source><translation>Вывести заходный паз к верхнему торцу</translation></message>
<message><source>Lead the entry slot to the lower end</source><translation>Вывести заходный паз к нижнему торцу</translation></message>
<message><source>Shorten the spans to {factor} in all</source><translation>Сократить участки до {factor} в сумме</translation></message>
<message><source>Set the spring to {preload} and {rate}</source><translation>Задать пружину: {preload} и {rate}</translation></message>
<message><source>dwell</source><translation>выстой</translation></message>
<message><source>steady velocity</source><translation>постоянная скорость</translation></message>
<message><source>reversal</source><translation>реверс</translation></message>
<message><source>motion</source><translation>движение</translation></message>
<message><source>This needs the design of a cam with one motion: no cam-linkage and no conoid.</source><translation>Нужен проект кулачка с одним движением: не кулачково-рычажный механизм и не коноид.</translation></message>
<message><source>There is no segment {number}; the motion has {count}.</source><translation>Участка {number} нет; всего их {count}.</translation></message>
<message><source>The search did not settle. Change a condition slightly.</source><translation>Поиск не сошёлся. Немного измените одно из условий.</translation></message>
<message><source>These cannot hold together with the segment's span, lift and ends: {conditions}.</source><translation>При интервале, ходе и краях участка эти условия несовместимы: {conditions}.</translation></message>
<message><source>This cannot hold with the segment's span, lift and ends: {conditions}.</source><translation>При интервале, ходе и краях участка это условие невыполнимо: {conditions}.</translation></message>
<message><source>To lessen {name}, give the loads.</source><translation>Для цели «{name}» задайте нагрузки.</translation></message>
<message><source>torque</source><translation>момент</translation></message>
<message><source>vibration</source><translation>колебания</translation></message>
<message><source>A law that is found is not smooth enough to be compensated. Set compensated_speed to 0 first.</source><translation>Найденный закон недостаточно гладок для компенсации. Сначала задайте compensated_speed равным 0.</translation></message>
<message><source>Segment {number} ends where it starts. Give a condition that makes it move.</source><translation>Участок {number} кончается там же, где начинается. Задайте условие, заставляющее его двигаться.</translation></message>
<message><source>never run backwards</source><translation>не идти назад</translation></message>
<message><source>The best standard law, {law}, has {rival_size}, and none meets the conditions.</source><translation>У лучшего стандартного закона ({law}) — {rival_size}, и ни один не отвечает условиям.</translation></message>
<message><source>The best standard law, {law}, has {rival_size}.</source><translation>У лучшего стандартного закона ({law}) — {rival_size}.</translation></message>
<message><source>Nothing within the bounds of {ranges} works. {why}</source><translation>В границах {ranges} ничего не подходит. {why}</translation></message>
<message><source>This cam has no free geometry to optimise.</source><translation>У этого кулачка нет свободных размеров для оптимизации.</translation></message>
<message><source>'{name}' cannot be optimised on this cam{hint}</source><translation>'{name}' у этого кулачка оптимизировать нельзя{hint}</translation></message>
<message><source>The bounds of {name} must be a pair: lowest and highest.</source><translation>Границы {name} должны быть парой: нижняя и верхняя.</translation></message>
<message><source>A bound of {name}</source><translation>Граница {name}</translation></message>
<message><source>The bounds of {name} are the wrong way round: {low:g} is above {high:g}.</source><translation>Границы {name} перепутаны: {low:g} больше {high:g}.</translation></message>
<message><source>A spring cannot be sized without loads: give the speed and the follower's mass or inertia.</source><translation>Без нагрузок пружину не подобрать: задайте скорость и массу или момент инерции толкателя.</translation></message>
<message><source>This cam drives its follower both ways, so it needs no spring.</source><translation>Этот кулачок ведёт толкатель в обе стороны, пружина ему не нужна.</translation></message>
<message><source>No spring can hold the follower through a step in velocity. Smooth the motion first.</source><translation>Никакая пружина не удержит толкатель при скачке скорости. Сначала сгладьте движение.</translation></message>
<message><source>The coil spring pulls the arm off the cam, or lines up with its pivot. Move an anchor.</source><translation>Винтовая пружина оттягивает коромысло от кулачка или встаёт в линию с его осью. Перенесите точку крепления.</translation></message>
<message><source>{key} {value} must be larger than the bore.</source><translation>{key} {value} должен быть больше отверстия.</translation></message>
<message><source>spacer_diameter needs a gap of at least 0.01 mm to fill.</source><translation>Для spacer_diameter нужен промежуток не менее 0,01 mm.</translation></message>
<message><source>{key} {value} must be less than {what}, ⌀{radius}.</source><translation>{key} {value} должен быть меньше, чем {what}, ⌀{radius}.</translation></message>
<message><source>Wall of the hub</source><translation>Стенка ступицы</translation></message>
<message><source>Enlarge the hub.</source><translation>Увеличьте ступицу.</translation></message>
<message><source>Wall of the spacer</source><translation>Стенка проставки</translation></message>
<message><source>Enlarge the spacer.</source><translation>Увеличьте проставку.</translation></message>
<message><source>the hub</source><translation>ступица</translation></message>
<message><source>the spacer</source><translation>проставка</translation></message>
<message><source>It is compensated for {speed}, so the profile departs from the laws.</source><translation>Он скомпенсирован для {speed}, поэтому профиль отличается от законов.</translation></message>
<message><source>Only an indexer has a turret.</source><translation>Звезда есть только у шагового механизма.</translation></message>
<message><source>G-code is for barrel and end cams. Machine this one from its STEP or DXF file.</source><translation>G-код предназначен для барабанных и торцовых кулачков. Этот обрабатывайте по файлу STEP или DXF.</translation></message>
<message><source>none</source><translation>нет</translation></message>
<message><source>Enlarge the base radius</source><translation>Увеличьте базовый радиус</translation></message>
<message><source>Enlarge the base radius, set the stations farther apart</source><translation>Увеличьте базовый радиус, раздвиньте сечения</translation></message>
<message><source>The follower's type must be 'translating' on a conoid.</source><translation>У коноида тип толкателя должен быть 'translating'.</translation></message>
<message><source>slide_position must lie between the stations {first} and {last}.</source><translation>slide_position должно лежать между сечениями {first} и {last}.</translation></message>
<message><source>If the slide angle is steep, set the stations farther apart. Else: enlarge the base radius</source><translation>Если осевой угол велик, раздвиньте сечения. Иначе увеличьте базовый радиус</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, удлините участок или выберите закон с меньшей пиковой скоростью.</translation></message>
<message><source>Slide angle</source><translation>Осевой угол</translation></message>
<message><source>Set the stations farther apart, or make their lifts more alike.</source><translation>Раздвиньте сечения или сблизьте их ходы.</translation></message>
<message><source>{remedy}, or use a smaller bore.</source><translation>{remedy} или уменьшите отверстие.</translation></message>
<message><source>Wall at the bore</source><translation>Стенка у отверстия</translation></message>
<message><source>Raise the track.</source><translation>Поднимите дорожку.</translation></message>
<message><source>Lengthen the cam.</source><translation>Удлините кулачок.</translation></message>
<message><source>At zero the ball runs off the cam. {remedy}</source><translation>При нуле шарик сходит с кулачка. {remedy}</translation></message>
<message><source>Margin</source><translation>Запас</translation></message>
<message><source>The spline overshoots between the stations. Use more stations, or the eased blend, which bends more.</source><translation>Сплайн даёт выброс между сечениями. Добавьте сечения или возьмите плавный переход, который изгибается сильнее.</translation></message>
<message><source>Dip below the base circle</source><translation>Провал ниже базовой окружности</translation></message>
<message><source>the core</source><translation>сердцевина</translation></message>
<message><source>the end's rim</source><translation>кромка торца</translation></message>
<message><source>a lobe</source><translation>выступ</translation></message>
<message><source>a ridge</source><translation>ребро</translation></message>
<message><source>The surface crosses itself, so it has no solid.</source><translation>Поверхность пересекает сама себя, поэтому тела нет.</translation></message>
<message><source>Beyond the outer stations the surface runs into the axis. Shorten the cam, or add a station.</source><translation>За крайними сечениями поверхность уходит в ось. Укоротите кулачок или добавьте сечение.</translation></message>
<message><source>A conoid needs motions at 2 to {max_stations} stations, not at {count}. Give each segment its station.</source><translation>Коноиду нужны движения в 2–{max_stations} сечениях, а не в {count}. Укажите сечение каждого участка.</translation></message>
<message><source>motion: the stations must ascend, but {one} follows {other}.</source><translation>motion: сечения должны возрастать, но {one} идёт после {other}.</translation></message>
<message><source>The stations have more than the limit of {max_pieces:,} smooth pieces in all.</source><translation>В сечениях в сумме больше гладких кусков, чем предел {max_pieces:,}.</translation></message>
<message><source>Its segments give different levels. Give one, on the first.</source><translation>Его участки задают разные уровни. Задайте один, в первом участке.</translation></message>
<message><source>Station {station}: {problem}</source><translation>Сечение {station}: {problem}</translation></message>
<message><source>The surface folds back before it reaches the cam's ends. Use a smaller ball.</source><translation>Поверхность заворачивается, не дойдя до торцов. Возьмите шарик поменьше.</translation></message>
<message><source>The surface is too wavy along the axis to be fitted within the tolerance.</source><translation>Поверхность слишком волниста вдоль оси, чтобы уложиться в допуск.</translation></message>
<message><source>Stations</source><translation>Сечения</translation></message>
<message><source>Each DXF holds the section at one station: a template, not the outline of a plate.</source><translation>Каждый DXF содержит одно сечение: это шаблон, а не контур пластины.</translation></message>
<message><source>Their z is the track position plus the station</source><translation>Их z равно положению дорожки плюс сечение</translation></message>
<message><source>The turret's far rollers would hit the ribs: pivot_distance must be at least {beside}. Use a longer arm_length, a shallower track or a smaller radius.</source><translation>Дальние ролики звезды заденут гребни: pivot_distance должно быть не менее {beside}. Увеличьте arm_length, уменьшите глубину дорожки или радиус.</translation></message>
<message><source>With fewer than 6 rollers, each leaves the cylinder sideways before the next is on. Use more rollers_per_stop.</source><translation>При числе роликов меньше 6 каждый уходит с цилиндра вбок раньше, чем войдёт следующий. Увеличьте rollers_per_stop.</translation></message>
<message><source>Use smaller rollers, fewer of them or a larger turret.</source><translation>Возьмите ролики меньше, уменьшите их число или увеличьте звезду.</translation></message>
<message><source>With fewer than 3 rollers, none faces the cam in a dwell. Use more rollers_per_stop.</source><translation>При числе роликов меньше 3 на выстое ни один не обращён к кулачку. Увеличьте rollers_per_stop.</translation></message>
<message><source>A roller leaves its wall before the next is fully on. Lengthen the cam, or use more rollers.</source><translation>Ролик сходит со стенки раньше, чем следующий войдёт полностью. Удлините кулачок или добавьте роликов.</translation></message>
<message><source>Hand-over: contact</source><translation>Пересопряжение: контакт</translation></message>
<message><source>the rib's crest</source><translation>вершина гребня</translation></message>
<message><source>the rib's end</source><translation>конец гребня</translation></message>
<message><source>the rib at the blank's end</source><translation>гребень у торца заготовки</translation></message>
<message><source>Rib's height {floor}</source><translation>Высота гребня {floor}</translation></message>
<message><source>Turned down to</source><translation>Обточить до</translation></message>
<message><source>Necks</source><translation>Шейки</translation></message>
<message><source>⌀{neck}, {length} long</source><translation>⌀{neck}, длина {length}</translation></message>
<message><source>Rib's ends</source><translation>Концы гребня</translation></message>
<message><source>Blunt. Each wall falls back by {back} over its last {over}</source><translation>Притуплены. Каждая стенка на последних {over} отведена на {back}</translation></message>
<message><source>stops must be at least 1: it is the number of stops in one turn of the turret.</source><translation>stops должно быть не менее 1: это число остановок за оборот звезды.</translation></message>
<message><source>The turret would have {value} rollers; the limit is {max_rollers}.</source><translation>Число роликов звезды было бы {value}; предел — {max_rollers}.</translation></message>
<message><source>dwell_start and dwell_end must be 0 or at least 0.01°.</source><translation>dwell_start и dwell_end должны быть 0 или не менее 0,01°.</translation></message>
<message><source>dwell_start and dwell_end take {before:g}° of a stroke that lasts only {span:.4g}°.</source><translation>dwell_start и dwell_end занимают {before:g}° хода, который длится лишь {span:.4g}°.</translation></message>
<message><source>linkage: coefficients must add up to 1, since a stroke goes one way.</source><translation>linkage: сумма coefficients должна быть 1, так как ход идёт в одну сторону.</translation></message>
<message><source>linkage: the law of the {part} does not start and end at rest, but the output must stand still at the dead centres. For constant velocity use cruise.</source><translation>linkage: закон ({part}) не начинается и не кончается покоем, а выход в мёртвых точках должен стоять. Для постоянной скорости возьмите «Равномерный с разгоном».</translation></message>
<message><source>The block cannot stay in the slotted link. Lengthen the slot arm, or keep the output nearer the rocker.</source><translation>Камень не удерживается в кулисе. Удлините плечо к кулисе или держите выход ближе к коромыслу.</translation></message>
<message><source>Reach of the slot arm</source><translation>Досягаемость плеча к кулисе</translation></message>
<message><source>Shorten the crank, or change coupler and rocker.</source><translation>Укоротите кривошип или измените шатун и коромысло.</translation></message>
<message><source>At 90° the roller cannot turn the bell crank. Optimise the bell crank, or choose a gentler law.</source><translation>При 90° ролик не может повернуть угловой рычаг. Оптимизируйте рычаг или выберите закон помягче.</translation></message>
<message><source>Enlarge the pivot radius</source><translation>Увеличьте радиус шарнира</translation></message>
<message><source>the forward slot</source><translation>паз прямого хода</translation></message>
<message><source>the return slot</source><translation>паз обратного хода</translation></message>
<message><source>No undercut</source><translation>Подреза нет</translation></message>
<message><source>Undercut: play {depth}</source><translation>Подрез: зазор {depth}</translation></message>
<message><source>The path hooks tighter than the roller, which is loose on one side there. Use a smaller roller, or a law whose acceleration does not start from zero, such as harmonic.</source><translation>Траектория изгибается круче ролика, и там он с одной стороны свободен. Возьмите ролик меньше или закон, ускорение которого начинается не с нуля, например косинусоидальный.</translation></message>
<message><source>The slot arm does not reach, so the roller has no path.</source><translation>Плечо к кулисе не достаёт, поэтому у ролика нет траектории.</translation></message>
<message><source>crank {crank}, coupler {coupler}, rocker {rocker} and frame {frame} are not a crank-rocker: the crank must be the shortest, and together with the longest less than the other two.</source><translation>Кривошип {crank}, шатун {coupler}, коромысло {rocker} и стойка {frame} не образуют кривошипно-коромысловый механизм: кривошип должен быть самым коротким, а в сумме с самым длинным — меньше двух других.</translation></message>
<message><source>Output</source><translation>Выход</translation></message>
<message><source>Roller paths</source><translation>Траектории ролика</translation></message>
<message><source>Angles</source><translation>Углы</translation></message>
<message><source>Forward plate</source><translation>Пластина прямого хода</translation></message>
<message><source>Return plate</source><translation>Пластина обратного хода</translation></message>
<message><source>Plates</source><translation>Пластины</translation></message>
<message><source>Alike but for their slots, which go through</source><translation>Одинаковы, кроме сквозных пазов</translation></message>
<message><source>Change the arm length</source><translation>Измените длину плеча</translation></message>
<message><source>The rollers' paths leave no closed outline.</source><translation>Траектории роликов не оставляют замкнутого контура.</translation></message>
<message><source>Change arm_length or roller_radius slightly.</source><translation>Немного измените arm_length или roller_radius.</translation></message>
<message><source>A turret has rollers and swings: the follower must be 'oscillating', with the tip 'roller'.</source><translation>Звезда несёт ролики и поворачивается: толкатель должен быть 'oscillating' с наконечником 'roller'.</translation></message>
<message><source>rollers_per_stop must be even, and give at least 4 rollers: each index brings back both rows.</source><translation>rollers_per_stop должно быть чётным и давать не менее 4 роликов: каждый шаг возвращает оба ряда.</translation></message>
<message><source>The rollers would cross the cam's axis: pivot_distance must exceed arm_length plus roller_radius.</source><translation>Ролики пересекли бы ось кулачка: pivot_distance должно превышать сумму arm_length и roller_radius.</translation></message>
<message><source>The rollers of one row would touch each other. Use smaller ones, or a longer arm_length.</source><translation>Ролики одного ряда касались бы друг друга. Возьмите ролики меньше или увеличьте arm_length.</translation></message>
<message><source>turret_bore {turret_bore} reaches the rollers.</source><translation>turret_bore {turret_bore} доходит до роликов.</translation></message>
<message><source>the circle that the rollers leave free</source><translation>круг, не занятый роликами</translation></message>
<message><source>{remedy}, give the index more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, увеличьте угол движения или выберите закон с меньшей пиковой скоростью.</translation></message>
<message><source>No roller can drive the turret there, or none brake it. {remedy}, or use smaller rollers.</source><translation>Там ни один ролик не может вести звезду или тормозить её. {remedy} или возьмите ролики меньше.</translation></message>
<message><source>Use a smaller bore, or a shorter arm length.</source><translation>Уменьшите отверстие или длину плеча.</translation></message>
<message><source>the {part}</source><translation>{part}</translation></message>
<message><source>The rollers never reach the plates: the turret's bore is too large for its arm_length.</source><translation>Ролики не достают до дисков: отверстие звезды слишком велико для её arm_length.</translation></message>
<message><source>from {least_radius} to {max_radius}</source><translation>от {least_radius} до {max_radius}</translation></message>
<message><source>Radius of the plates</source><translation>Радиус дисков</translation></message>
<message><source>Zero mark</source><translation>Нулевая метка</translation></message>
<message><source>Faces the turret's axis at 0°</source><translation>При 0° обращена к оси звезды</translation></message>
<message><source>Arm clearance</source><translation>Зазор коромысла</translation></message>
<message><source>Stem clearance</source><translation>Зазор стержня</translation></message>
<message><source>Make it narrower, crank it, or run it beside the cam.</source><translation>Сделайте его уже, изогните или пустите сбоку от кулачка.</translation></message>
<message><source>Use a smaller boss, or move the pivot out.</source><translation>Уменьшите бобышку или отодвиньте ось.</translation></message>
<message><source>Pivot boss clearance</source><translation>Зазор бобышки</translation></message>
<message><source>tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.</source><translation>tip равен 'knife', но сопряжённым кулачкам для преднатяга нужны ролики или тарелки.</translation></message>
<message><source>base_radius is automatic, but the arm cannot reach a base circle of any size.</source><translation>base_radius задан автоматически, но коромысло не достаёт до базовой окружности никакого размера.</translation></message>
<message><source>Enlarge the outer radius, or leave it automatic.</source><translation>Увеличьте наружный радиус или оставьте его автоматическим.</translation></message>
<message><source>Rim</source><translation>Обод</translation></message>
<message><source>Pivot inside the sweep:</source><translation>Ось в зоне вращения:</translation></message>
<message><source>The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam.</source><translation>Диск заденет вал коромысла. Отодвиньте ось или уменьшите кулачок.</translation></message>
<message><source>from {wall} to {wall2}</source><translation>от {wall} до {wall2}</translation></message>
<message><source>Radius of the {part}</source><translation>Радиус, {part}</translation></message>
<message><source>The follower is still on one lip when the next comes, so it never drops. Use fewer lobes, a larger base_radius or a smaller tip.</source><translation>Толкатель ещё на одном уступе, когда подходит следующий, и потому не падает. Уменьшите число выступов, увеличьте base_radius или уменьшите наконечник.</translation></message>
<message><source>clearance {clearance} leaves nothing inside the groove.</source><translation>clearance {clearance} ничего не оставляет внутри паза.</translation></message>
<message><source>Use less lift</source><translation>Уменьшите ход</translation></message>
<message><source>tip is 'flat', but a flat face would only ride on a linear cam's highest point.</source><translation>tip равен 'flat', но тарелка лежала бы только на высшей точке поступательного кулачка.</translation></message>
<message><source>Enlarge the base height.</source><translation>Увеличьте базовую высоту.</translation></message>
<message><source>Travel</source><translation>Путь</translation></message>
<message><source>The spans add up to {length:g}°, but a disc's edge has room for one turn. Use a groove.</source><translation>Участки дают в сумме {length:g}°, но на кромке диска помещается лишь один оборот. Возьмите паз.</translation></message>
<message><source>The profile's two ends overlap. Shorten the spans, or use a snail for a drop.</source><translation>Концы профиля перекрываются. Сократите участки или возьмите для сброса улитку.</translation></message>
<message><source>At one end of its travel the follower meets the other end of the profile. Shorten the spans.</source><translation>В конце своего пути толкатель встречает другой конец профиля. Сократите участки.</translation></message>
<message><source>Room between the ends</source><translation>Место между концами</translation></message>
<message><source>The track runs into itself, so it has no solid.</source><translation>Дорожка врезается сама в себя, поэтому тела нет.</translation></message>
<message><source>tip is '{tip}', but a groove needs a roller: only a round pin touches both walls as the groove turns. For a flat face use a conjugate cam.</source><translation>tip равен '{tip}', но пазу нужен ролик: только круглый палец касается обеих стенок на поворотах. Для тарелки возьмите сопряжённые кулачки.</translation></message>
<message><source>Use a wider plate or a shallower groove.</source><translation>Возьмите диск толще или паз мельче.</translation></message>
<message><source>Floor under the groove</source><translation>Дно под пазом</translation></message>
<message><source>the profile</source><translation>профиль</translation></message>
<message><source>No profile: the arm turns as fast as the cam</source><translation>Профиля нет: коромысло поворачивается так же быстро, как кулачок</translation></message>
<message><source>A flat face must swing more slowly than the cam turns. Use less lift, more span or a roller.</source><translation>Плоское коромысло должно качаться медленнее, чем вращается кулачок. Уменьшите ход, удлините участок или возьмите ролик.</translation></message>
<message><source>tip is 'flat', but a flat face cannot touch the inside of a ring except with its ends.</source><translation>tip равен 'flat', но тарелка может касаться кольца изнутри только краями.</translation></message>
<message><source>The follower's tip does not fit into a base_radius of {base_radius}.</source><translation>Наконечник не помещается в base_radius {base_radius}.</translation></message>
<message><source>A bore or hub needs a base behind the ring: base_thickness is 0.</source><translation>Для отверстия или ступицы нужно основание за кольцом: base_thickness равно 0.</translation></message>
<message><source>At zero the bore is wider than the ring. {remedy}, or use a smaller bore.</source><translation>При нуле отверстие шире кольца. {remedy} или уменьшите отверстие.</translation></message>
<message><source>Base beside the bore</source><translation>Основание у отверстия</translation></message>
<message><source>The layer PROFILE bounds a pocket {depth} deep. It is not to be cut through.</source><translation>Слой PROFILE ограничивает карман глубиной {depth}. Прорезать его насквозь нельзя.</translation></message>
<message><source>A snail's lifts must add up to more than 0: that is the height of its drop.</source><translation>Сумма ходов улитки должна быть больше 0: это высота её сброса.</translation></message>
<message><source>It turns {way} only, and the fall is sudden.</source><translation>Он вращается только {way}, сброс мгновенный.</translation></message>
<message><source>It turns {way} only, and the fall takes {span}.</source><translation>Он вращается только {way}, сброс занимает {span}.</translation></message>
<message><source>The follower is still in the air when the next lip comes. Use a stronger spring or a lower speed.</source><translation>Толкатель ещё в воздухе, когда подходит следующий уступ. Возьмите пружину сильнее или снизьте скорость.</translation></message>
<message><source>The follower does not land</source><translation>Толкатель не опускается на кулачок</translation></message>
<message><source>Until then it misses its motion. Use a stronger spring, a lighter follower or a lower speed.</source><translation>До этого он не следует своему движению. Возьмите пружину сильнее, толкатель легче или снизьте скорость.</translation></message>
<message><source>The follower lands at</source><translation>Толкатель опускается при</translation></message>
<message><source>Turns {way} only: backwards the step strikes the follower</source><translation>Вращение только {way}: при обратном уступ бьёт по толкателю</translation></message>
<message><source>A yoke must slide: two arms do not stay opposite each other. Use a conjugate cam.</source><translation>Рамка должна двигаться поступательно: два плеча не остаются друг против друга. Возьмите сопряжённые кулачки.</translation></message>
<message><source>offset must be 0: beside the axis a yoke's two tips need two different discs.</source><translation>offset должен быть 0: в стороне от оси двум наконечникам рамки нужны два разных диска.</translation></message>
<message><source>lobes must be odd in a yoke: with {lobes}, a lobe would face a lobe.</source><translation>lobes в рамке должно быть нечётным: при {lobes} выступ оказался бы напротив выступа.</translation></message>
<message><source>{breadth} between the faces</source><translation>{breadth} между плоскостями</translation></message>
<message><source>{breadth} between the tips' centres</source><translation>{breadth} между центрами наконечников</translation></message>
<message><source>the follower's reach</source><translation>досягаемость толкателя</translation></message>
<message><source>Change the motion or the limits.</source><translation>Измените движение или ограничения.</translation></message>
<message><source>Change the arm, the motion or the limits.</source><translation>Измените коромысло, движение или ограничения.</translation></message>
<message><source>Change pivot_distance or the arm, the motion or the limits.</source><translation>Измените pivot_distance или коромысло, движение или ограничения.</translation></message>
<message><source>{key} is automatic, but no size meets the limits. The best, {best}, still has: {faults}. {advice}</source><translation>{key} задан автоматически, но ни один размер не отвечает ограничениям. У лучшего, {best}, остаётся: {faults}. {advice}</translation></message>
<message><source>cone_angle {cone_angle:g}° brings the cone to a point within its length.</source><translation>При cone_angle {cone_angle:g}° конус сходится в точку в пределах своей длины.</translation></message>
<message><source>Blank</source><translation>Заготовка</translation></message>
<message><source>A cone that narrows by {angle} a side</source><translation>Конус с уклоном {angle} на сторону</translation></message>
<message><source>A cone that narrows by {angle} a side from ⌀{diameter} at z = 0</source><translation>Конус с уклоном {angle} на сторону от ⌀{diameter} при z = 0</translation></message>
<message><source>base_thickness must be less than base_height, or the roller would hit the base.</source><translation>base_thickness должно быть меньше base_height, иначе ролик заденет основание.</translation></message>
<message><source>A bore or hub needs a base: base_thickness is 0.</source><translation>Для отверстия или ступицы нужно основание: base_thickness равно 0.</translation></message>
<message><source>G-code for an end cam needs a cylindrical roller: taper_angle must be 0.</source><translation>Для G-кода торцового кулачка нужен цилиндрический ролик: taper_angle должен быть 0.</translation></message>
<message><source>pivot_distance {distance} must exceed radius by more than half the length, by over {room}, or the hollow does not reach the cam's ends.</source><translation>pivot_distance {distance} должно превышать радиус больше чем на половину длины, более чем на {room}, иначе вогнутость не доходит до торцов.</translation></message>
<message><source>The lift swings the arm round to the far side of its pivot. For a turret set stops.</source><translation>Ход уводит коромысло на дальнюю сторону от его оси. Для звезды задайте stops.</translation></message>
<message><source>⌀{throat} at half its length, hollowed to R{hollow}</source><translation>⌀{throat} на середине длины, вогнутость R{hollow}</translation></message>
<message><source>At zero the slot crosses the track. Lead it to the other end, or use less span.</source><translation>При нуле паз пересекает дорожку. Выведите его к другому торцу или сократите участки.</translation></message>
<message><source>Rib beside the entry slot</source><translation>Перемычка у заходного паза</translation></message>
<message><source>Wall</source><translation>Стенка</translation></message>
<message><source>The hub blocks the entry slot: diameter</source><translation>Ступица перекрывает заходный паз: диаметр</translation></message>
<message><source>Use a smaller hub, or lead the slot to the upper end.</source><translation>Уменьшите ступицу или выведите паз к верхнему торцу.</translation></message>
<message><source>the entry slot's corner</source><translation>угол заходного паза</translation></message>
<message><source>An open track's round ends need a cutter of the roller's size, radius {own}.</source><translation>Для круглых концов незамкнутой дорожки нужна фреза размером с ролик, радиус {own}.</translation></message>
<message><source>Through the wall</source><translation>Сквозь стенку</translation></message>
<message><source>Track's ends</source><translation>Концы дорожки</translation></message>
<message><source>Round, about the first and the last roller centre</source><translation>Круглые, вокруг первого и последнего центра ролика</translation></message>
<message><source>{high} wide, out to z = {end}</source><translation>ширина {high}, до z = {end}</translation></message>
<message><source>Enlarge the radius</source><translation>Увеличьте радиус</translation></message>
<message><source>Set the rollers farther apart.</source><translation>Раздвиньте ролики.</translation></message>
<message><source>taper_angle {taper_angle:g}° brings the roller to a point within the track.</source><translation>При taper_angle {taper_angle:g}° ролик сходится в точку в пределах дорожки.</translation></message>
<message><source>the end face</source><translation>торец</translation></message>
<message><source>tip is '{tip}', but a spatial cam needs a roller: its walls twist with depth.</source><translation>tip равен '{tip}', но пространственному кулачку нужен ролик: его стенки закручиваются по глубине.</translation></message>
<message><source>The follower's type must be '{only_follower}' on this type of cam.</source><translation>У кулачка этого типа тип толкателя должен быть '{only_follower}'.</translation></message>
<message><source>{key} {value} reaches the cam's axis; radius is {radius}.</source><translation>{key} {value} доходит до оси кулачка; радиус равен {radius}.</translation></message>
<message><source>At zero the track breaks into the bore. {remedy}, or use a smaller bore or a shallower track.</source><translation>При нуле дорожка прорезается в отверстие. {remedy} или уменьшите отверстие либо глубину дорожки.</translation></message>
<message><source>The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm.</source><translation>Поверхность заготовки уходит от ролика. Увеличьте радиус, углубите дорожку или удлините коромысло.</translation></message>
<message><source>Depth in contact</source><translation>Глубина контакта</translation></message>
<message><source>the track's rim</source><translation>кромка дорожки</translation></message>
<message><source>At zero the track breaks out. {remedy}</source><translation>При нуле дорожка выходит наружу. {remedy}</translation></message>
<message><source>A cutter of radius {radius} would cut into the walls. Use one of {own}.</source><translation>Фреза радиусом {radius} врежется в стенки. Возьмите фрезу радиусом {own}.</translation></message>
<message><source>A cutter of radius {radius} cannot stand in for a tapered roller. Use one of {own}.</source><translation>Фреза радиусом {radius} не заменит конический ролик. Возьмите фрезу радиусом {own}.</translation></message>
<message><source>The cutter would have to pass the cam's axis to get through the rim.</source><translation>Чтобы пройти стенку, фрезе пришлось бы зайти за ось кулачка.</translation></message>
<message><source>Track</source><translation>Дорожка</translation></message>
<message><source>The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate.</source><translation>DXF содержит развёртку дорожки по поверхности заготовки. Это не контур пластины.</translation></message>
<message><source>Walls taper by {taper}</source><translation>Уклон стенок {taper}</translation></message>
<message><source>Depth {floor}</source><translation>Глубина {floor}</translation></message>
<message><source>station {place}</source><translation>сечение {place}</translation></message>
<message><source>ok</source><translation>в норме</translation></message>
<message><source>warning</source><translation>предупреждение</translation></message>
<message><source>error</source><translation>ошибка</translation></message>
<message><source>unbounded</source><translation>не ограничено</translation></message>
<message><source>{finding} at {position}</source><translation>{finding} при {position}</translation></message>
<message><source>at {position}</source><translation>при {position}</translation></message>
<message><source>from {first} to {last}</source><translation>от {first} до {last}</translation></message>
<message><source>Fails {where} and elsewhere.</source><translation>Нарушено {where} и в других местах.</translation></message>
<message><source>Fails {where}.</source><translation>Нарушено {where}.</translation></message>
<message><source>Suit the base radius, the pivot distance and the arm to each other</source><translation>Согласуйте базовый радиус, межосевое расстояние и коромысло</translation></message>
<message><source>It is the face's own angle. Turn the face less.</source><translation>Это наклон самой тарелки. Уменьшите его.</translation></message>
<message><source>No undercut: least path radius</source><translation>Подреза нет: наименьший радиус траектории</translation></message>
<message><source>Convex: least radius</source><translation>Выпуклый: наименьший радиус</translation></message>
<message><source>Velocity step</source><translation>Скачок скорости</translation></message>
<message><source>A hard impact. Use cruise, or join with poly-ends segments.</source><translation>Жёсткий удар. Возьмите «Равномерный с разгоном» или соедините участками «Полином по краям».</translation></message>
<message><source>Acceleration step</source><translation>Скачок ускорения</translation></message>
<message><source>A soft impact that excites vibration. Use a law such as cycloidal or modified-sine.</source><translation>Мягкий удар, возбуждающий колебания. Возьмите, например, синусоидальный закон или модифицированную синусоиду.</translation></message>
<message><source>No step in velocity or acceleration</source><translation>Скачков скорости и ускорения нет</translation></message>
<message><source>Undercut: corner in the track</source><translation>Подрез: излом дорожки</translation></message>
<message><source>The follower cannot go round a step in velocity. Use a smooth law, such as cruise.</source><translation>Толкатель не может пройти скачок скорости. Возьмите гладкий закон, например «Равномерный с разгоном».</translation></message>
<message><source>At zero the track runs into itself. Use more lift in each turn, less span or a smaller roller.</source><translation>При нуле дорожка врезается сама в себя. Увеличьте ход на оборот, сократите участки или уменьшите ролик.</translation></message>
<message><source>Rib between the turns</source><translation>Перемычка между витками</translation></message>
<message><source>Look for a faulty row there, or give a smaller smoothing.</source><translation>Поищите там ошибочную строку или уменьшите сглаживание.</translation></message>
<message><source>If the table's scatter makes this bend, give it more smoothing.</source><translation>Если этот изгиб вызван разбросом таблицы, увеличьте сглаживание.</translation></message>
<message><source>The gauge's step is {}.</source><translation>Цена деления — {0}.</translation></message>
<message><source>A run-out of {} is taken off.</source><translation>Вычтено биение {0}.</translation></message>
<message><source>The lobe ends {} off its base circle, and is closed onto it.</source><translation>Выступ кончается в {0} от базовой окружности и замкнут на неё.</translation></message>
<message><source>the plate</source><translation>диск</translation></message>
<message><source>the blank</source><translation>заготовка</translation></message>
<message><source>the tube</source><translation>труба</translation></message>
<message><source>the base</source><translation>основание</translation></message>
<message><source>Knife edge</source><translation>Острая кромка</translation></message>
<message><source>Such an edge chips, and cracks in hardening.</source><translation>Такая кромка скалывается и трескается при закалке.</translation></message>
<message><source>Thin metal</source><translation>Тонкий металл</translation></message>
<message><source>It may bend or break. Give it more metal, or lower min_wall if it carries little.</source><translation>Он может погнуться или сломаться. Добавьте металла или уменьшите min_wall, если нагрузка мала.</translation></message>
<message><source>No thin metal or knife edge</source><translation>Тонкого металла и острых кромок нет</translation></message>
<message><source>ASME B17.1 has keyways for a bore over 5/16 and up to 11 in</source><translation>В ASME B17.1 есть пазы для отверстий свыше 5/16 и до 11 in</translation></message>
<message><source>DIN 6885 has keyways for a bore of 6 to 500 mm</source><translation>В DIN 6885 есть пазы для отверстий от 6 до 500 mm</translation></message>
<message><source>{known}, not {bore}. Give keyway_width and keyway_depth.</source><translation>{known}, но не для {bore}. Задайте keyway_width и keyway_depth.</translation></message>
<message><source>bore must be 0 or at least 0.01 mm, not {bore:g}.</source><translation>bore должно быть 0 или не менее 0,01 mm, а не {bore:g}.</translation></message>
<message><source>keyway_width {keyway_width} must be less than the bore, {bore}.</source><translation>keyway_width {keyway_width} должна быть меньше отверстия, {bore}.</translation></message>
<message><source>A design</source><translation>Проект</translation></message>
<message><source>The key "format" is missing; a design starts with "format": {format}.</source><translation>Нет ключа "format"; проект начинается с "format": {format}.</translation></message>
<message><source>format is {format}, but this version of Cam Design reads format {format2}.</source><translation>format равен {format}, но эта версия Cam Design читает формат {format2}.</translation></message>
<message><source>This is the design of a shaft, but here that of one cam is needed.</source><translation>Это проект вала, а здесь нужен проект одного кулачка.</translation></message>
<message><source>the design</source><translation>проект</translation></message>
<message><source>motion must be a list of at least one segment.</source><translation>motion должен быть списком хотя бы из одного участка.</translation></message>
<message><source>motion has {count} segments; the limit is {max_segments}.</source><translation>Число участков в motion — {count}; предел — {max_segments}.</translation></message>
<message><source>motion segment {number}</source><translation>участок {number}</translation></message>
<message><source>{place}: a dwell has no lift, but lift is {lift}.</source><translation>{place}: у выстоя нет хода, но lift равен {lift}.</translation></message>
<message><source>{prefix}{in_place_of} does not apply here; give {key}, in {unit}.</source><translation>{prefix}{in_place_of} здесь неприменим; задайте {key} в {unit}.</translation></message>
<message><source>{prefix}{key} is missing. {help}</source><translation>Не задан {prefix}{key}. {help}</translation></message>
<message><source>{prefix}{key} does not apply here; it needs: {scope}.</source><translation>{prefix}{key} здесь неприменим; условие: {scope}.</translation></message>
<message><source>{what} must be an object with keys, not {value}.</source><translation>{what}: нужен объект с ключами, а не {value}.</translation></message>
<message><source>; it belongs in '{home}'.</source><translation>; его место в '{home}'.</translation></message>
<message><source>Unknown key {key} in {place}{hint}</source><translation>Неизвестный ключ {key} ({place}){hint}</translation></message>
<message><source>; did you mean '{nearest}'?</source><translation>; возможно, '{nearest}'?</translation></message>
<message><source>loads are given</source><translation>заданы нагрузки</translation></message>
<message><source>cam type</source><translation>тип кулачка</translation></message>
<message><source>follower type</source><translation>тип толкателя</translation></message>
<message><source>output type</source><translation>тип выхода</translation></message>
<message><source> or </source><translation> или </translation></message>
<message><source>{subject} is {values}</source><translation>{subject} — {values}</translation></message>
<message><source>; or </source><translation>; или </translation></message>
<message><source> and </source><translation> и </translation></message>
<message><source>{where} is {value}, which is none of {choices}</source><translation>{where} равно {value}, чего нет среди {choices}</translation></message>
<message><source>{where} must be one line of at most {max_text} letters, not {value}.</source><translation>{where}: нужна одна строка не длиннее {max_text} знаков, а не {value}.</translation></message>
<message><source>{where} must be true or false, not {value}.</source><translation>{where}: нужно true или false, а не {value}.</translation></message>
<message><source>{where} must be a whole number, not {number:g}.</source><translation>{where}: нужно целое число, а не {number:g}.</translation></message>
<message><source>{where} must be a number or "auto", not {value}.</source><translation>{where}: нужно число или "auto", а не {value}.</translation></message>
<message><source>{where} must be a number, not {value}.</source><translation>{where}: нужно число, а не {value}.</translation></message>
<message><source>{where} must be a finite number, not {value}.</source><translation>{where}: нужно конечное число, а не {value}.</translation></message>
<message><source>{where} must be at least {low:g}{unit}, not {value}.</source><translation>{where}: нужно не менее {low:g}{unit}, а не {value}.</translation></message>
<message><source>{where} must be at most {high:g}{unit}, not {value}.</source><translation>{where}: нужно не более {high:g}{unit}, а не {value}.</translation></message>
<message><source>{where} must be a list of points, not {value}.</source><translation>{where}: нужен список точек, а не {value}.</translation></message>
<message><source>{where} must be a list of numbers, not {value}.</source><translation>{where}: нужен список чисел, а не {value}.</translation></message>
<message><source>{where} has {count} entries; the limit is {max_points}.</source><translation>{where}: записей — {count}; предел — {max_points}.</translation></message>
<message><source>{where}, entry {number},</source><translation>{where}, запись {number}</translation></message>
<message><source>{where} must be a pair [position, lift], not {entry}.</source><translation>{where}: нужна пара [положение, ход], а не {entry}.</translation></message>
<message><source>16MnCr5, case-hardened</source><translation>16MnCr5, цементация и закалка</translation></message>
<message><source>58–62 HRC on the profile</source><translation>58–62 HRC на профиле</translation></message>
<message><source>42CrMo4, tempered</source><translation>42CrMo4, улучшение</translation></message>
<message><source>An elastic follower needs a mass or an inertia, but that is 0.</source><translation>Упругому толкателю нужна масса или момент инерции, но там 0.</translation></message>
<message><source>measured_frequency must be above {alone:.3g} Hz, which the return spring alone gives.</source><translation>measured_frequency должна быть выше {alone:.3g} Hz, которые даёт одна возвратная пружина.</translation></message>
<message><source>the shaft's design</source><translation>проект вала</translation></message>
<message><source>A shaft needs at least one cam.</source><translation>Валу нужен хотя бы один кулачок.</translation></message>
<message><source>Two cams are named {twice}.</source><translation>Два кулачка называются {twice}.</translation></message>
<message><source>rule {number}</source><translation>условие {number}</translation></message>
<message><source>{key} must be a list, not {given}.</source><translation>{key}: нужен список, а не {given}.</translation></message>
<message><source>{key} has {count} entries; the limit is {most}.</source><translation>{key}: записей — {count}; предел — {most}.</translation></message>
<message><source>cam {number}</source><translation>кулачок {number}</translation></message>
<message><source>cam {number} needs a name, as text.</source><translation>Кулачку {number} нужно имя в виде текста.</translation></message>
<message><source>its entry</source><translation>его запись</translation></message>
<message><source>A {kind} cam does not turn, so it cannot go on a shaft.</source><translation>Кулачок типа {kind} не вращается, поэтому его нельзя поставить на вал.</translation></message>
<message><source>A cam with an open track does not go round and round, so it cannot go on a shaft.</source><translation>Кулачок с незамкнутой дорожкой не вращается непрерывно, поэтому его нельзя поставить на вал.</translation></message>
<message><source>{key} is {own}, but the shaft's is {shared}. Make the two agree.</source><translation>{key} равно {own}, а у вала — {shared}. Согласуйте их.</translation></message>
<message><source>{place}: {key} is {name}, which is no cam of the shaft{hint}</source><translation>{place}: {key} равно {name}, но такого кулачка на валу нет{hint}</translation></message>
<message><source>{place}: cam and other must be two different cams.</source><translation>{place}: cam и other должны быть разными кулачками.</translation></message>
<message><source>{place}: {key} must be three numbers: x, y and z.</source><translation>{place}: {key} — это три числа: x, y и z.</translation></message>
<message><source>{foreign} does not apply to a cam of type {cam_type}.</source><translation>{foreign} неприменимо к кулачку типа {cam_type}.</translation></message>
<message><source>units must be 'mm' or 'in', not {units!r}.</source><translation>units должно быть 'mm' или 'in', а не {units!r}.</translation></message>
<message><source>rpm</source><translation>об/мин</translation></message>
<message><source>The profile bends too sharply to be fitted within the tolerance.</source><translation>Профиль изгибается слишком круто, чтобы уложиться в допуск.</translation></message>
<message><source>The roller is too large or too far off centre for this radius: its wall never meets the track's floor. Use a larger radius, a smaller roller_radius or a shallower track.</source><translation>Ролик слишком велик или слишком смещён для этого радиуса: его стенка не доходит до дна дорожки. Увеличьте радиус, уменьшите roller_radius или глубину дорожки.</translation></message>
<message><source>The roller leaves nothing of the profile.</source><translation>Ролик ничего не оставляет от профиля.</translation></message>
<message><source>The follower leaves nothing of the profile.</source><translation>Толкатель ничего не оставляет от профиля.</translation></message>
<message><source>The profile does not close within the tolerance.</source><translation>Профиль не замыкается в пределах допуска.</translation></message>
<message><source>The cam is too short to carry a rib between two rollers. Lengthen it, or use more rollers_per_stop.</source><translation>Кулачок слишком короток для гребня между двумя роликами. Удлините его или увеличьте rollers_per_stop.</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak acceleration.</source><translation>{remedy}, удлините участок или выберите закон с меньшим пиковым ускорением.</translation></message>
<message><source>Concave profile: radius</source><translation>Вогнутый профиль: радиус</translation></message>
<message><source>A flat face cannot follow a hollow. {gentler}</source><translation>Тарелка не может следовать впадине. {gentler}</translation></message>
<message><source>The {tip} is larger than the bend in its path. Use a smaller {tip}. Or: {gentler}</source><translation>Наконечник ({tip}) больше изгиба своей траектории. Уменьшите его. Или: {gentler}</translation></message>
<message><source>Undercut: path radius</source><translation>Подрез: радиус траектории</translation></message>
<message><source>A sharp nose wears quickly. {gentler}</source><translation>Острая вершина быстро изнашивается. {gentler}</translation></message>
<message><source>At zero the hole breaks through the profile. {remedy}, or use a smaller bore.</source><translation>При нуле отверстие прорезает профиль. {remedy} или уменьшите отверстие.</translation></message>
<message><source>Turning the keyway may be enough.</source><translation>Возможно, хватит повернуть шпоночный паз.</translation></message>
<message><source>The follower misses its motion by up to {depth}.</source><translation>Толкатель отклоняется от своего движения на величину до {depth}.</translation></message>
<message><source>Undercut: {depth} cut away</source><translation>Подрез: срезано {depth}</translation></message>
<message><source>{miss} It cannot go round a step in velocity, or a lobe narrower than itself. Use a law that starts and ends smoothly, such as cruise, or a larger cam.</source><translation>{miss} Он не может обойти скачок скорости или выступ уже себя. Возьмите закон с плавными началом и концом, например «Равномерный с разгоном», или увеличьте кулачок.</translation></message>
<message><source>A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise.</source><translation>Скачок скорости оставляет острую кромку. Возьмите закон с плавными началом и концом, например «Равномерный с разгоном».</translation></message>
<message><source>The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius.</source><translation>Стенка слишком закручена по глубине. Уменьшите глубину дорожки или увеличьте радиус.</translation></message>
<message><source>Say which with {option}.</source><translation>Укажите это с помощью {option}.</translation></message>
<message><source>{key} {value:g} is too small: it leaves no counter disc at full lift.</source><translation>{key} {value:g} слишком мало: при полном ходе от контрдиска ничего не остаётся.</translation></message>
<message><source>The lift swings the arm {swing:g}°, but after {room:.4g}° it stops moving away from the cam. Use less lift, a smaller base_radius or a longer pivot_distance.</source><translation>Ход поворачивает коромысло на {swing:g}°, но после {room:.4g}° оно перестаёт удаляться от кулачка. Уменьшите ход или base_radius либо увеличьте pivot_distance.</translation></message>
<message><source>The arm cannot reach base_radius {base}: with pivot_distance {pivot} and {other} {value} it must lie between {least} and {most}.</source><translation>Коромысло не достаёт до base_radius {base}: при pivot_distance {pivot} и {other} {value} он должен лежать между {least} и {most}.</translation></message>
<message><source>second_arm_length {arm} cannot reach a disc as large as the main one.</source><translation>second_arm_length {arm} не достаёт до диска размером с основной.</translation></message>
<message><source>arm_angle {arm_angle:g}° is too large: the second arm swings past the counter disc.</source><translation>arm_angle {arm_angle:g}° слишком велик: второе плечо проходит мимо контрдиска.</translation></message>
<message><source>An arm_length of {arm} at pivot_height {pivot_height} cannot make this swing without standing upright.</source><translation>Коромысло с arm_length {arm} при pivot_height {pivot_height} не может сделать такой размах, не встав вертикально.</translation></message>
<message><source>The lift swings the arm {swing:g}°; it must stay under 180°.</source><translation>Ход поворачивает коромысло на {swing:g}°; нужно меньше 180°.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {seen} from the slider's line, but link is {link}.</source><translation>output: тяга не достаёт. Когда ролик на базовой окружности, конец рычага отстоит от линии ползуна на {seen}, а link равна {link}.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {apart} from the rocker's pivot, but link and tool_arm span only {link} to {link2}.</source><translation>output: тяга не достаёт. Когда ролик на базовой окружности, конец рычага отстоит от оси выходного коромысла на {apart}, а link и tool_arm перекрывают лишь от {link} до {link2}.</translation></message>
<message><source>lever and link come into line</source><translation>рычаг и тяга встают в одну линию</translation></message>
<message><source>the link stands square to the tool's path</source><translation>тяга встаёт перпендикулярно пути рабочего органа</translation></message>
<message><source>output: the link cannot reach the whole stroke of {stroke}. After {reached} there is a dead point: {cause}. Use less lift, or another lever, lever_angle or link.</source><translation>output: тяга не обеспечивает весь ход {stroke}. После {reached} наступает мёртвая точка: {cause}. Уменьшите ход или измените lever, lever_angle или link.</translation></message>
<message><source>The link pushes the tool sideways. Lengthen the link, or move the tool.</source><translation>Тяга толкает рабочий орган вбок. Удлините тягу или переместите его.</translation></message>
<message><source>Lever and link are nearly in line, so the arm must swing fast. Lengthen or turn the lever.</source><translation>Рычаг и тяга почти на одной линии, и коромыслу приходится качаться быстро. Удлините или поверните рычаг.</translation></message>
<message><source>Angle to the dead point</source><translation>Угол до мёртвой точки</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius less the tip's radius, {prime}.</source><translation>Толкатель проходит мимо кулачка: offset {offset} по модулю должен быть меньше разности base_radius и радиуса наконечника, {prime}.</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius plus the tip's radius, {prime}.</source><translation>Толкатель проходит мимо кулачка: offset {offset} по модулю должен быть меньше суммы base_radius и радиуса наконечника, {prime}.</translation></message>
<message><source>The profile bends too sharply to be followed by arcs.</source><translation>Профиль изгибается слишком круто, чтобы заменить его дугами.</translation></message>
<message><source>The follower's path leaves no closed profile.</source><translation>Траектория толкателя не оставляет замкнутого профиля.</translation></message>
<message><source>{first} and {last}</source><translation>{first} и {last}</translation></message>
<message><source>{sentence}.</source><translation>{sentence}.</translation></message>
<message><source>contact_width {contact_width} is more than the track's {track_width}.</source><translation>contact_width {contact_width} больше ширины дорожки, {track_width}.</translation></message>
<message><source>It assumes a cylindrical roller.</source><translation>Ролик принят цилиндрическим.</translation></message>
<message><source>It assumes a face without a dome.</source><translation>Тарелка принята без выпуклости.</translation></message>
<message><source>It assumes a shoe without a crown.</source><translation>Башмак принят без бочки.</translation></message>
<message><source>The allowable stress is a placeholder: give your own.</source><translation>Допускаемое напряжение условное: задайте своё.</translation></message>
<message><source>Use a larger or wider cam, harder materials, less spring force or a lower speed.</source><translation>Увеличьте или расширьте кулачок, возьмите материалы твёрже, уменьшите силу пружины или скорость.</translation></message>
<message><source>A flatter crown helps too.</source><translation>Поможет и более пологая бочка.</translation></message>
<message><source>Contact stress</source><translation>Контактное напряжение</translation></message>
<message><source>At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam.</source><translation>При 0 % толкатель заклинивает. Удлините направляющую, уменьшите вылет или увеличьте кулачок.</translation></message>
<message><source>Efficiency</source><translation>КПД</translation></message>
<message><source>Use a roller with a higher rating, less spring force or mass, or a lower speed.</source><translation>Возьмите ролик большей грузоподъёмности, уменьшите силу пружины, массу или скорость.</translation></message>
<message><source>Roller load</source><translation>Нагрузка на ролик</translation></message>
<message><source>It dents its races. {advice}</source><translation>На его дорожках качения остаются вмятины. {advice}</translation></message>
<message><source>Preload the follower, so that the load stays on one side</source><translation>Создайте преднатяг толкателя, чтобы нагрузка оставалась с одной стороны</translation></message>
<message><source>Use more spring force</source><translation>Увеличьте силу пружины</translation></message>
<message><source>Its rolling elements slide. {more}, or a smaller roller.</source><translation>Его тела качения скользят. {more} или возьмите ролик меньше.</translation></message>
<message><source>Least roller load</source><translation>Наименьшая нагрузка на ролик</translation></message>
<message><source>The roller skids on the cam. {more}, a lighter roller or a lower speed.</source><translation>Ролик проскальзывает по кулачку. {more}, возьмите ролик легче или снизьте скорость.</translation></message>
<message><source>Traction needed</source><translation>Требуемое сцепление</translation></message>
<message><source>The coil spring has no length. Give its two anchors: anchor_x, anchor_y, hook_x and hook_y.</source><translation>У винтовой пружины нет длины. Задайте две точки крепления: anchor_x, anchor_y, hook_x и hook_y.</translation></message>
<message><source>motion segment {number}: process_curve must ascend from 0 to at most {span:g}.</source><translation>участок {number}: process_curve должна возрастать от 0 не дальше {span:g}.</translation></message>
<message><source>The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed.</source><translation>Толкатель отрывается от кулачка. Подберите пружину, облегчите толкатель или снизьте скорость.</translation></message>
<message><source>It holds at this speed, but not on the way there.</source><translation>На этой скорости он держится, но не при разгоне до неё.</translation></message>
<message><source>Use a stiffer or lighter follower, more span, a smoother law or a lower speed.</source><translation>Возьмите толкатель жёстче или легче, удлините участки, выберите закон глаже или снизьте скорость.</translation></message>
<message><source>Compensated for {speed}</source><translation>Скомпенсирован для {speed}</translation></message>
<message><source>A compensated cam holds the law's acceleration in its lift, so the law needs a jerk without steps. Use poly-56789, or poly-4567, which leaves the cam a step in acceleration.</source><translation>В подъём скомпенсированного кулачка входит ускорение закона, поэтому рывок закона должен быть без скачков. Возьмите 5-6-7-8-9 или 4-5-6-7, который оставит кулачку скачок ускорения.</translation></message>
<message><source>Cannot be compensated: the law is not smooth enough</source><translation>Компенсация невозможна: закон недостаточно гладок</translation></message>
<message><source>Move {name} and the cams beyond it by {distance}</source><translation>Сдвинуть {name} и кулачки за ним на {distance}</translation></message>
<message><source>Move {name} by {distance}</source><translation>Сдвинуть {name} на {distance}</translation></message>
<message><source>Set the phase of {member} to {phase}</source><translation>Задать фазу {member}: {phase}</translation></message>
<message><source>Change the phase of {cam} or {other}, or shorten a segment.</source><translation>Измените фазу {cam} или {other} либо сократите участок.</translation></message>
<message><source>{cam} stays under {level} while {meanwhile}</source><translation>{cam} остаётся ниже {level}, пока {meanwhile}</translation></message>
<message><source>{cam} stays above {level} while {meanwhile}</source><translation>{cam} остаётся выше {level}, пока {meanwhile}</translation></message>
<message><source>{other} is under {level}</source><translation>{other} ниже {level}</translation></message>
<message><source>{other} is above {level}</source><translation>{other} выше {level}</translation></message>
<message><source>{rule}, which is never</source><translation>{rule}, чего никогда не бывает</translation></message>
<message><source>Clash: {cam}</source><translation>Столкновение: {cam}</translation></message>
<message><source>{clash}, while {meanwhile}</source><translation>{clash}, пока {meanwhile}</translation></message>
<message><source>{cam} and {other} keep {least} apart</source><translation>{cam} и {other} держат расстояние {least}</translation></message>
<message><source>Distance of {cam} and {other}:</source><translation>Расстояние между {cam} и {other}:</translation></message>
<message><source>Clash of {cam} and {other}:</source><translation>Столкновение {cam} и {other}:</translation></message>
<message><source>Give it another axial position.</source><translation>Задайте ему другое осевое положение.</translation></message>
<message><source>{cam} overlaps {other} by {size}</source><translation>{cam} перекрывает {other} на {size}</translation></message>
<message><source>{cam} is clear of {other} by {size}</source><translation>{cam} отстоит от {other} на {size}</translation></message>
<message><source>The torque leaves out {idle}</source><translation>В моменте не учтено: {idle}</translation></message>
<message><source>The torque counts every cam</source><translation>В моменте учтены все кулачки</translation></message>
<message><source>Give each cam its loads.</source><translation>Задайте нагрузки каждому кулачку.</translation></message>
<message><source>Torque</source><translation>Крутящий момент</translation></message>
<message><source>A servo axis cannot make a snail's sudden drop, so there are no knots for it.</source><translation>Сервоось не может выполнить мгновенный сброс улитки, поэтому узлов нет.</translation></message>
<message><source>No {max_knots:,} knots keep this motion within that tolerance. Allow more.</source><translation>Даже {max_knots:,} узлов не удержат это движение в таком допуске. Увеличьте допуск.</translation></message>
<message><source>turn</source><translation>оборот</translation></message>
<message><source>lobe</source><translation>выступ</translation></message>
<message><source>The table runs past a full {whole} but does not repeat itself: at {angle:g}° the lift is {lift:g}, and a {whole} earlier {expected:g}. If these are crank angles, say so.</source><translation>Таблица выходит за полный период ({whole}), но не повторяется: при {angle:g}° ход равен {lift:g}, а периодом раньше — {expected:g}. Если это углы коленвала, укажите это.</translation></message>
<message><source>The rows are one flank, up to the nose. The other is taken as its mirror image.</source><translation>Строки описывают одну сторону, до вершины. Другая принята её зеркальным отражением.</translation></message>
<message><source>The ends disagree by {apart}. They are closed on the first readings.</source><translation>Концы расходятся на {apart}. Они замкнуты по первым отсчётам.</translation></message>
<message><source>A cam-linkage has no motion programme to put a lift table in.</source><translation>У кулачково-рычажного механизма нет циклограммы, куда можно вставить таблицу подъёма.</translation></message>
<message><source>The table</source><translation>Таблица</translation></message>
<message><source>A conoid has a motion for each station. Give a lift grid, or name the segment to replace.</source><translation>У коноида своё движение в каждом сечении. Задайте сетку подъёма или укажите заменяемый участок.</translation></message>
<message><source>There is no segment {segment}; the motion has {count}.</source><translation>Участка {segment} нет; всего их {count}.</translation></message>
<message><source>A lift grid is for a conoid. Other cams take a lift table.</source><translation>Сетка подъёма нужна коноиду. Другим кулачкам — таблица подъёма.</translation></message>
<message><source>The stations</source><translation>Сечения</translation></message>
<message><source>The grid's stations must ascend, from 0 or more.</source><translation>Сечения сетки должны возрастать, начиная с 0 или больше.</translation></message>
<message><source>The grid must be a list of rows, with at most {max_points:,} lifts in all.</source><translation>Сетка должна быть списком строк, всего не более {max_points:,} значений хода.</translation></message>
<message><source>Row {number}</source><translation>Строка {number}</translation></message>
<message><source>Row {number} has {count} lifts, but there are {count2} stations.</source><translation>В строке {number} значений хода — {count}, а сечений — {count2}.</translation></message>
<message><source>The grid's angles must start at 0 and ascend.</source><translation>Углы сетки должны начинаться с 0 и возрастать.</translation></message>
<message><source>lobes repeats the motion to more than the limit of {max_pieces:,} smooth pieces.</source><translation>lobes повторяет движение так, что гладких кусков больше предела {max_pieces:,}.</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°; the limit is {max_turns} turns.</source><translation>motion: участки дают в сумме {spans:.8g}°; предел — {max_turns} оборотов.</translation></message>
<message><source>, which is half of one of {lobes} lobes</source><translation>, то есть половину одного из {lobes} выступов</translation></message>
<message><source>, which is one of {lobes} lobes</source><translation>, то есть один из {lobes} выступов</translation></message>
<message><source>, which is half of the cycle</source><translation>, то есть половину цикла</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°, not {span:.8g}°{why}.</source><translation>motion: участки дают в сумме {spans:.8g}°, а не {span:.8g}°{why}.</translation></message>
<message><source>motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close.</source><translation>motion: ходы дают в сумме {lifts:.8g} {lift_unit}, а не {advance:.8g}, поэтому цикл не замыкается.</translation></message>
<message><source>motion segment {number}: {problem}</source><translation>участок {number}: {problem}</translation></message>
<message><source>coefficients go up to k^{count}; the limit is k^{max_degree}.</source><translation>coefficients доходят до k^{count}; предел — k^{max_degree}.</translation></message>
<message><source>coefficients start with that of k⁰, which must be 0, not {coefficients:g}.</source><translation>coefficients начинаются с коэффициента при k⁰, который должен быть 0, а не {coefficients:g}.</translation></message>
<message><source>coefficients must add up to 1 to reach the lift, or to 0 to come back, not to {total:g}.</source><translation>Сумма coefficients должна быть 1, чтобы достичь хода, или 0 для возврата, а не {total:g}.</translation></message>
<message><source>points must ascend between (0, 0) and ({span:g}, {lift:g}), but ({x:g}, {y:g}) follows ({x2:g}, {y2:g}).</source><translation>points должны возрастать между (0; 0) и ({span:g}; {lift:g}), но ({x:g}; {y:g}) идёт после ({x2:g}; {y2:g}).</translation></message>
<message><source>lift is {lift:g}, but the table's points rise by {rise:.8g} at a ratio of {ratio:g}.</source><translation>lift равен {lift:g}, но точки таблицы поднимаются на {rise:.8g} при отношении {ratio:g}.</translation></message>
<message><source>points must hold at least 4 rows of the table, not {count}.</source><translation>points должно содержать не менее 4 строк таблицы, а не {count}.</translation></message>
<message><source>points must ascend, but {x:g} follows {x2:g}.</source><translation>points должны возрастать, но {x:g} идёт после {x2:g}.</translation></message>
<message><source>The points of a whole cycle must lie within 0 ≤ angle &lt; {span:g}.</source><translation>Точки целого цикла должны лежать в пределах 0 ≤ угол &lt; {span:g}.</translation></message>
<message><source>The table has no rows from {a:g}° to {b:g}°, and does not rest on the base circle at both ends of that gap.</source><translation>В таблице нет строк от {a:g}° до {b:g}°, и на обоих концах этого пропуска она не лежит на базовой окружности.</translation></message>
<message><source>{number} (radius {least} to {most})</source><translation>{number} (радиус от {least} до {most})</translation></message>
<message><source>There is no line, arc or spline in it that lies square to Z.</source><translation>В нём нет линии, дуги или сплайна в плоскости, перпендикулярной Z.</translation></message>
<message><source>There is no loop {loop}; {count} could be the profile.</source><translation>Контура {loop} нет; профилем могут быть {count}.</translation></message>
<message><source>The outline is ambiguous: the profile could be loop {listed}.</source><translation>Контур неоднозначен: профилем может быть контур {listed}.</translation></message>
<message><source>Passed over {others} other lines, such as a bore or a pitch curve.</source><translation>Пропущено других линий: {others}, например отверстие или центровой профиль.</translation></message>
<message><source>Passed over 1 other line, such as a bore or a pitch curve.</source><translation>Пропущена ещё 1 линия, например отверстие или центровой профиль.</translation></message>
<message><source>The outline is open: it has a gap of {last} from {last_point} to {first}.</source><translation>Контур разомкнут: в нём разрыв {last} от {last_point} до {first}.</translation></message>
<message><source>The outline does not enclose the axis: it lies round {middle} from there. Say where the axis is.</source><translation>Контур не охватывает ось: он лежит около {middle} от неё. Укажите, где ось.</translation></message>
<message><source>An outline needs at least 4 different points, not {count}.</source><translation>Контуру нужны не менее 4 разных точек, а не {count}.</translation></message>
<message><source>The outline has {count:,} edges; the limit is {max_edges:,}.</source><translation>Число рёбер контура — {count:,}; предел — {max_edges:,}.</translation></message>
<message><source>The outline is ambiguous: {count} lines meet at {ends}.</source><translation>Контур неоднозначен: в точке {ends} сходится линий: {count}.</translation></message>
<message><source>The outline crosses itself at {where}. Its points or edges must run round it in order.</source><translation>Контур пересекает сам себя в {where}. Его точки или рёбра должны идти по порядку обхода.</translation></message>
<message><source>This needs the design of a disc, groove, conjugate, ring, yoke, snail or linear cam.</source><translation>Нужен проект дискового, пазового, сопряжённого, кольцевого, рамочного, поступательного кулачка или улитки.</translation></message>
<message><source>The outline has no lip for a snail's follower to drop over.</source><translation>У контура нет уступа, с которого падал бы толкатель улитки.</translation></message>
<message><source>The follower would leave the outline: it does not cover the whole motion.</source><translation>Толкатель сошёл бы с контура: тот не покрывает всё движение.</translation></message>
<message><source>The follower bridges a hollow {found} deep at {where}, which its motion does not show.</source><translation>Толкатель перекрывает впадину глубиной {found} при {where}, которой в его движении не видно.</translation></message>
<message><source>The outline is not of constant breadth or diameter: it differs by {apart}.</source><translation>Ширина или диаметр контура непостоянны: расхождение {apart}.</translation></message>
<message><source>The outline is not {repeats} lobes alike: it differs by {apart}.</source><translation>Контур не состоит из {repeats} одинаковых выступов: расхождение {apart}.</translation></message>
<message><source>The compensation is taken off, since the outline is that of the finished cam.</source><translation>Компенсация снята, так как это контур готового кулачка.</translation></message>
<message><source>The motion starts at x = {start} of the outline.</source><translation>Движение начинается при x = {start} контура.</translation></message>
<message><source>Recognised {found}, within {within} of the outline.</source><translation>Распознано: {found}, в пределах {within} от контура.</translation></message>
<message><source>The motion is a table, within {worst} of the outline.</source><translation>Движение задано таблицей, в пределах {worst} от контура.</translation></message>
<message><source>Standard laws ({found}) come within {deviation}.</source><translation>Стандартные законы ({found}) укладываются в {deviation}.</translation></message>
<message><source>; {found} come within {deviation}</source><translation>; {found} — в пределах {deviation}</translation></message>
<message><source>No dwells and standard laws fit within {allowed}{best}.</source><translation>Выстои и стандартные законы не укладываются в {allowed}{best}.</translation></message>
<message><source>Recognised {found}, within {deviation} of the motion.</source><translation>Распознано: {found}, в пределах {deviation} от движения.</translation></message>
<message><source>{outside} of {count} points are outside the profile tolerance of ±{limit}.</source><translation>Вне допуска профиля ±{limit} точек: {outside} из {count}.</translation></message>
<message><source>All {count} points are within the profile tolerance of ±{limit}.</source><translation>Все точки ({count}) лежат в допуске профиля ±{limit}.</translation></message>
<message><source>They deviate by {low} to {high}, the most at {positions}.</source><translation>Они отклоняются на величину от {low} до {high}, больше всего при {positions}.</translation></message>
<message><source>They fit best with the design turned by {turn} and its axis at {centre}.</source><translation>Лучше всего они совпадают при повороте проекта на {turn} и оси в {centre}.</translation></message>
<message><source>Passed over {passed_over} that lie beside no working surface.</source><translation>Пропущено точек, не лежащих у рабочей поверхности: {passed_over}.</translation></message>
<message><source>Deviation × {gain:g}</source><translation>Отклонение × {gain:g}</translation></message>
<message><source>Deviation from the profile</source><translation>Отклонение от профиля</translation></message>
<message><source>Only a cam whose profile lies in a plane can be inspected by x and y.</source><translation>По x и y можно проверить только кулачок с плоским профилем.</translation></message>
<message><source>It takes at least 6 points to find phase and centre, not {count}.</source><translation>Чтобы найти фазу и центр, нужно не менее 6 точек, а не {count}.</translation></message>
<message><source>They are taken for the {titles}.</source><translation>Они отнесены к: {titles}.</translation></message>
<message><source>Their mirror image fits far better: were they measured from the other side?</source><translation>Их зеркальное отражение подходит гораздо лучше: не измерены ли они с другой стороны?</translation></message>
<message><source>Most of the points lie beside no working surface of this cam. Are they of it, and in its unit?</source><translation>Большинство точек не лежит у рабочих поверхностей этого кулачка. От него ли они и в тех ли единицах?</translation></message>
<message><source>one dwell</source><translation>один выстой</translation></message>
<message><source>probe must be 'flat', 'knife' or a radius, not {probe}.</source><translation>probe должен быть 'flat', 'knife' или радиусом, а не {probe}.</translation></message>
<message><source>A table can be carried over from a probe only as the whole motion of a disc's outer edge.</source><translation>Пересчитать таблицу со щупа можно только как всё движение по наружной кромке диска.</translation></message>
<message><source>base_radius must be that of the measured cam, not automatic: the probe's lift depends on it.</source><translation>base_radius должен быть как у измеренного кулачка, а не автоматическим: от него зависит ход щупа.</translation></message>
<message><source>For the probe: {label}.</source><translation>Для щупа: {label}.</translation></message>
<message><source>The lifts are carried over from the probe to the follower.</source><translation>Ходы пересчитаны со щупа на толкатель.</translation></message>
<message><source>The table's lifts are lengths, but this follower's is its swing. Say which probe measured them, or give the degrees in one of them as the scale.</source><translation>Ходы в таблице — длины, а у этого толкателя ход — угол. Укажите щуп, которым измеряли, или задайте масштабом число градусов в единице.</translation></message>
<message><source>The table's lifts are angles, but this follower slides. Give the mm in one of them as the scale.</source><translation>Ходы в таблице — углы, а этот толкатель поступательный. Задайте масштабом число mm в единице.</translation></message>
<message><source>The column's title says radius, but its least is {base}.</source><translation>В заголовке столбца указан радиус, но наименьшее значение — {base}.</translation></message>
<message><source>The base radius is {base}.</source><translation>Базовый радиус — {base}.</translation></message>
<message><source>The follower can touch next to nothing of this outline.</source><translation>Толкатель почти нигде не может коснуться этого контура.</translation></message>
<message><source>The outline passes through the axis, or the follower does not fit into it.</source><translation>Контур проходит через ось, или толкатель в него не помещается.</translation></message>
<message><source>pivot_height must be a number: the automatic one depends on the motion that is sought.</source><translation>pivot_height должна быть числом: автоматическая зависит от искомого движения.</translation></message>
<message><source>The follower cannot reach the outline's highest point: it gets as far as {reach}.</source><translation>Толкатель не достаёт до высшей точки контура: он доходит до {reach}.</translation></message>
<message><source>Displacement</source><translation>Перемещение</translation></message>
<message><source>Developed at ⌀{size}</source><translation>Развёртка по ⌀{size}</translation></message>
<message><source>Track, as at ⌀{size}</source><translation>Дорожка, как на ⌀{size}</translation></message>
<message><source>{title} ({scale}): z over θ</source><translation>{title} ({scale}): z от θ</translation></message>
<message><source>Dimensions in inches</source><translation>Размеры в дюймах</translation></message>
<message><source>Dimensions in mm</source><translation>Размеры в mm</translation></message>
<message><source>NOT FOR MANUFACTURE: a check is in error</source><translation>НЕ ДЛЯ ИЗГОТОВЛЕНИЯ: проверка дала ошибку</translation></message>
<message><source>(in mm)</source><translation>(в mm)</translation></message>
<message><source>Scale {scale}</source><translation>Масштаб {scale}</translation></message>
<message><source>Sliding</source><translation>Поступательный</translation></message>
<message><source>Swinging</source><translation>Коромысловый</translation></message>
<message><source>on a roller</source><translation>с роликом</translation></message>
<message><source>on a flat face</source><translation>плоский</translation></message>
<message><source>on a knife edge</source><translation>с остриём</translation></message>
<message><source>on a curved shoe</source><translation>с башмаком</translation></message>
<message><source>on a ball</source><translation>с шариком</translation></message>
<message><source>{title} (continued)</source><translation>{title} (продолжение)</translation></message>
<message><source>Part</source><translation>Деталь</translation></message>
<message><source>Datum {letter}</source><translation>База {letter}</translation></message>
<message><source>Cut it from the STEP file, and inspect it by the coordinates</source><translation>Обрабатывать по файлу STEP, контролировать по координатам</translation></message>
<message><source>Its tolerance costs</source><translation>Влияние допуска</translation></message>
<message><source>Up to ±{error} of the motion</source><translation>До ±{error} в движении</translation></message>
<message><source>Largest cutter</source><translation>Наибольшая фреза</translation></message>
<message><source>, with a rib</source><translation>, с гребнем</translation></message>
<message><source>Kind</source><translation>Тип</translation></message>
<message><source>, with an open track</source><translation>, с незамкнутой дорожкой</translation></message>
<message><source>, right-handed</source><translation>, правый</translation></message>
<message><source>, left-handed</source><translation>, левый</translation></message>
<message><source>Indexer with {stops} stops</source><translation>Шаговый механизм, позиций: {stops}</translation></message>
<message><source>Indexer with 1 stop</source><translation>Шаговый механизм с 1 позицией</translation></message>
<message><source>Turret</source><translation>Звезда</translation></message>
<message><source>{rollers} rollers</source><translation>Роликов: {rollers}</translation></message>
<message><source>Turns</source><translation>Вращение</translation></message>
<message><source>{rotation} in the plan</source><translation>{rotation} на виде сверху</translation></message>
<message><source>Note</source><translation>Примечание</translation></message>
<message><source>Follower</source><translation>Толкатель</translation></message>
<message><source>, mirrored</source><translation>, зеркально</translation></message>
<message><source>Motion of</source><translation>Движение задано для</translation></message>
<message><source>A slider, which the arm drives</source><translation>Ползуна, ведомого коромыслом</translation></message>
<message><source>A rocker, which the arm drives</source><translation>Рычага, ведомого коромыслом</translation></message>
<message><source>Mechanism</source><translation>Механизм</translation></message>
<message><source>No.</source><translation>№</translation></message>
<message><source>From</source><translation>От</translation></message>
<message><source>To</source><translation>До</translation></message>
<message><source>Motion</source><translation>Движение</translation></message>
<message><source>, and its mirror image</source><translation>, и его зеркальное отражение</translation></message>
<message><source>, of one lobe</source><translation>, одного выступа</translation></message>
<message><source>roller centre</source><translation>центр ролика</translation></message>
<message><source>Angle</source><translation>Угол</translation></message>
<message><source>Coordinates in the plan</source><translation>Координаты на виде сверху</translation></message>
<message><source>; θ from X</source><translation>; θ от X</translation></message>
<message><source>This cam's curves are {known}, not {name!r}{hint}</source><translation>Кривые этого кулачка: {known}, а не {name!r}{hint}</translation></message>
<message><source>The layer PROFILE bounds a groove {depth} deep. It is not to be cut through.</source><translation>Слой PROFILE ограничивает паз глубиной {depth}. Прорезать его насквозь нельзя.</translation></message>
<message><source>Velocity</source><translation>Скорость</translation></message>
<message><source>Acceleration</source><translation>Ускорение</translation></message>
<message><source>Jerk</source><translation>Рывок</translation></message>
<message><source>Radius of curvature</source><translation>Радиус кривизны</translation></message>
<message><source>Contact force</source><translation>Контактная сила</translation></message>
<message><source>Drive force</source><translation>Движущая сила</translation></message>
<message><source>the bore's axis</source><translation>ось отверстия</translation></message>
<message><source>the keyway's mid-plane</source><translation>плоскость симметрии шпоночного паза</translation></message>
<message><source>the outer diameter's axis</source><translation>ось наружного диаметра</translation></message>
<message><source>the lower edge</source><translation>нижняя кромка</translation></message>
<message><source>the left edge</source><translation>левая кромка</translation></message>
<message><source>the face at z = 0</source><translation>торец при z = 0</translation></message>
<message><source>{angle} counter-clockwise from the keyway</source><translation>{angle} против часовой от шпон. паза</translation></message>
<message><source>{angle} clockwise from the keyway</source><translation>{angle} по часовой от шпон. паза</translation></message>
<message><source>{angle} from the keyway</source><translation>{angle} от шпон. паза</translation></message>
<message><source>A sweep needs an elastic follower: give the loads, with a stiffness or measured_frequency.</source><translation>Для развёртки по скорости нужен упругий толкатель: задайте нагрузки со stiffness или measured_frequency.</translation></message>
<message><source>The speed is 0, so give the speeds to sweep.</source><translation>Скорость равна 0, поэтому задайте скорости для развёртки.</translation></message>
<message><source>speeds has {count} entries; the limit is {max_speeds}.</source><translation>Записей в speeds — {count}; предел — {max_speeds}.</translation></message>
<message><source>Least thrust</source><translation>Наименьшее прижатие</translation></message>
<message><source>Harmonics of the acceleration</source><translation>Гармоники ускорения</translation></message>
<message><source>step {step:g} would give more than the limit of {max_rows} rows.</source><translation>step {step:g} дал бы больше строк, чем предел {max_rows}.</translation></message>
<message><source>A table over time needs a speed: give one under loads.</source><translation>Для таблицы по времени нужна скорость: задайте её в нагрузках.</translation></message>
<message><source>{label}: there the table gives the exact envelope, which is not on the part.</source><translation>{label}: там таблица даёт точную огибающую, которой на детали нет.</translation></message>
<message><source>A cutter of radius {cutter_radius} is too large and would cut into the profile; the largest is {largest}.</source><translation>Фреза радиусом {cutter_radius} слишком велика и врежется в профиль; наибольшая — {largest}.</translation></message>
<message><source>Only a cutter of the roller's shape, radius {largest}, leaves true walls at every depth; this path is exact at the surface alone.</source><translation>Только фреза формы ролика, радиусом {largest}, даёт верные стенки на любой глубине; эта траектория точна лишь на поверхности.</translation></message>
<message><source>The part has features besides the cam. Their sizes, and those that they change, are not given</source><translation>У детали есть элементы помимо кулачка. Их размеры и те, что они меняют, не указаны</translation></message>
<message><source>The scale of a drawing must be more than 0.</source><translation>Масштаб чертежа должен быть больше 0.</translation></message>
<message><source>Name</source><translation>Имя</translation></message>
<message><source>The cam of this drawing has been deleted. Undo that, or delete the page.</source><translation>Кулачок этого чертежа удалён. Отмените удаление или удалите лист.</translation></message>
<message><source>{cam} has no solid to draw.</source><translation>У {cam} нет тела для чертежа.</translation></message>
<message><source>{path} is no SVG template: {problem}.</source><translation>{path} не является шаблоном SVG: {problem}.</translation></message>
<message><source>{path} is no SVG template: it needs a width and height in mm or in.</source><translation>{path} не является шаблоном SVG: нужны ширина и высота в mm или in.</translation></message>
<message><source>{cam} drawing data</source><translation>{cam}, данные чертежа</translation></message>
<message><source>{cam} drawing</source><translation>{cam}, чертёж</translation></message>
<message><source>The drawing could not be made: {problem}</source><translation>Не удалось создать чертёж: {problem}</translation></message>
<message><source>FreeCAD could not paint the drawing. {said}</source><translation>FreeCAD не смог отрисовать чертёж. {said}</translation></message>
<message><source>FreeCAD could not paint the drawing.</source><translation>FreeCAD не смог отрисовать чертёж.</translation></message>
<message><source>{keyway_angle:g}° from X</source><translation>{keyway_angle:g}° от X</translation></message>
<message><source>Data</source><translation>Данные</translation></message>
<message><source>… and {count} more</source><translation>… и ещё {count}</translation></message>
<message><source>{pages}, sheet {number}</source><translation>{pages}, лист {number}</translation></message>
<message><source>{shaft} timing chart</source><translation>{shaft}, циклограмма</translation></message>
<message><source>Part drawing</source><translation>Чертёж детали</translation></message>
<message><source>In preparation</source><translation>В разработке</translation></message>
<message><source>{path} is empty.</source><translation>{path} пуст.</translation></message>
<message><source>{path}, line {lineno}, column {colno}: not JSON ({msg}).</source><translation>{path}, строка {lineno}, столбец {colno}: это не JSON ({msg}).</translation></message>
<message><source>The key {key} is given twice.</source><translation>Ключ {key} задан дважды.</translation></message>
<message><source>Line {line}: brackets are nested deeper than the limit of {max_nesting}.</source><translation>Строка {line}: вложенность скобок больше предела {max_nesting}.</translation></message>
<message><source>Cannot read {path}: {strerror}.</source><translation>Не удаётся прочитать {path}: {strerror}.</translation></message>
<message><source>{path} is larger than the limit of {limit} MiB.</source><translation>{path} больше предела {limit} MiB.</translation></message>
<message><source>{path} is not a text file.</source><translation>{path} не является текстовым файлом.</translation></message>
<message><source>{path} is named for two outputs.</source><translation>{path} указан для двух результатов.</translation></message>
<message><source>Cannot write {path}: it is not an ordinary file.</source><translation>Не удаётся записать {path}: это не обычный файл.</translation></message>
<message><source>Cannot write {path}: FreeCAD produced no file.</source><translation>Не удаётся записать {path}: FreeCAD не создал файл.</translation></message>
<message><source>Cannot write {target}: {strerror}.</source><translation>Не удаётся записать {target}: {strerror}.</translation></message>
<message><source>The cutter is smaller than the roller, and leaves up to {error} on the walls.</source><translation>Фреза меньше ролика и оставляет на стенках до {error}.</translation></message>
<message><source>That would be over {max_moves:,} moves. Use a larger cutter, a deeper step or a wider tolerance.</source><translation>Получилось бы более {max_moves:,} кадров. Возьмите фрезу больше, увеличьте глубину прохода или допуск.</translation></message>
<message><source>Every check passes.</source><translation>Все проверки пройдены.</translation></message>
<message><source>The motion can be produced, but there are warnings.</source><translation>Движение воспроизводимо, но есть предупреждения.</translation></message>
<message><source>A check is in error: a cam cannot produce its motion. Do not make it.</source><translation>Проверка дала ошибку: кулачок не может воспроизвести своё движение. Не изготавливайте его.</translation></message>
<message><source>The timing chart</source><translation>Циклограмма</translation></message>
<message><source>Checks</source><translation>Проверки</translation></message>
<message><source>Drive</source><translation>Привод</translation></message>
<message><source>Figure</source><translation>Показатель</translation></message>
<message><source>Value</source><translation>Значение</translation></message>
<message><source>Shaft</source><translation>Вал</translation></message>
<message><source>Parameter</source><translation>Параметр</translation></message>
<message><source>Cam</source><translation>Кулачок</translation></message>
<message><source>Status</source><translation>Состояние</translation></message>
<message><source>Results</source><translation>Результаты</translation></message>
<message><source>Size set by</source><translation>Размер определяет</translation></message>
<message><source>Plots</source><translation>Графики</translation></message>
<message><source>Motion, pressure angle, curvature and loads over the cycle</source><translation>Движение, угол давления, кривизна и нагрузки за цикл</translation></message>
<message><source>Inputs</source><translation>Исходные данные</translation></message>
<message><source>Segment</source><translation>Участок</translation></message>
<message><source>Options</source><translation>Параметры</translation></message>
<message><source>The cam</source><translation>Кулачок</translation></message>
<message><source>Finding</source><translation>Результат</translation></message>
<message><source>Limit</source><translation>Предел</translation></message>
<message><source>Automatic</source><translation>Автоматически</translation></message>
<message><source>yes</source><translation>да</translation></message>
<message><source>no</source><translation>нет</translation></message>
<message><source>{count} points</source><translation>точек: {count}</translation></message>
<message><source>{value} (automatic)</source><translation>{value} (автоматически)</translation></message>
<message><source>The table has {count} lines; the limit is {max_points} rows.</source><translation>Строк в таблице — {count}; предел — {max_points}.</translation></message>
<message><source>Line {number} is longer than the limit of {max_line_length} characters.</source><translation>Строка {number} длиннее предела в {max_line_length} знаков.</translation></message>
<message><source>{first} to {last}</source><translation>{first}–{last}</translation></message>
<message><source>{count} more</source><translation>ещё {count}</translation></message>
<message><source>lines {numbers}</source><translation>строки {numbers}</translation></message>
<message><source>line {number}</source><translation>строка {number}</translation></message>
<message><source>The JSON holds several lists: {parts}. Keep only that of the points.</source><translation>В JSON несколько списков: {parts}. Оставьте только список точек.</translation></message>
<message><source>The table has {count} rows; the limit is {max_points}.</source><translation>Строк в таблице — {count}; предел — {max_points}.</translation></message>
<message><source>{path} is in Excel's old format. Save it as xlsx or CSV.</source><translation>{path} в старом формате Excel. Сохраните его как xlsx или CSV.</translation></message>
<message><source>{path} is not a workbook that can be read. Save it as xlsx or CSV.</source><translation>{path} не читается как книга. Сохраните его как xlsx или CSV.</translation></message>
<message><source>{path} has no sheet {sheet}{hint}</source><translation>В {path} нет листа {sheet}{hint}</translation></message>
<message><source>The sheets {shown} all hold numbers.</source><translation>Числа есть на каждом из листов {shown}.</translation></message>
<message><source>The workbook holds more than the limit of {max_unpacked} MiB.</source><translation>Содержимое книги больше предела {max_unpacked} MiB.</translation></message>
<message><source>Line {line}: column {index} holds {cell}, which is no number.</source><translation>Строка {line}: в столбце {index} стоит {cell}, а это не число.</translation></message>
<message><source>Line {line}: {found} has another unit than degrees or {unit}.</source><translation>Строка {line}: единица у {found} — не градусы и не {unit}.</translation></message>
<message><source>unit must be 'mm' or 'in', not {unit!r}.</source><translation>unit должно быть 'mm' или 'in', а не {unit!r}.</translation></message>
<message><source>A lift grid needs a row of two or more stations, and below it a row for each angle.</source><translation>Сетке подъёма нужна строка из двух и более сечений, а под ней — по строке на каждый угол.</translation></message>
<message><source>Line {line} has an angle and {count} lifts, but line {line2}, which is taken for the stations, has {count2}.</source><translation>В строке {line} угол и значений хода: {count}, а в строке {line2}, принятой за сечения, их {count2}.</translation></message>
<message><source>No line holds both an angle and a lift.</source><translation>Ни в одной строке нет и угла, и хода.</translation></message>
<message><source>The table has {count} columns, but only {count2} rows. Give each point a row.</source><translation>Столбцов в таблице — {count}, а строк лишь {count2}. Отведите каждой точке строку.</translation></message>
<message><source>Column {given} holds no numbers; those that do are {numeric}.</source><translation>В столбце {given} нет чисел; они есть в столбцах {numeric}.</translation></message>
<message><source>Column {column} cannot be both the angle and the lift.</source><translation>Столбец {column} не может быть и углом, и ходом.</translation></message>
<message><source>Columns {left} could each be the lift.</source><translation>Ходом может быть любой из столбцов {left}.</translation></message>
<message><source>Columns {rising} could each be the angle.</source><translation>Углом может быть любой из столбцов {rising}.</translation></message>
<message><source>Columns {across} and {other} could each be the angle of a flank.</source><translation>Столбцы {across} и {other} могут быть углами каждой из сторон.</translation></message>
<message><source>The table has only {count} rows of numbers; it needs at least 4.</source><translation>Строк с числами в таблице лишь {count}; нужно не менее 4.</translation></message>
<message><source>the lift</source><translation>ход</translation></message>
<message><source>the angle</source><translation>угол</translation></message>
<message><source>Line {line}: {what} {cell} is not a number.</source><translation>Строка {line}: {what} {cell} — не число.</translation></message>
<message><source>Line {line}: {what} is missing.</source><translation>Строка {line}: не указан {what}.</translation></message>
<message><source>A scale must not be 0.</source><translation>Масштаб не может быть 0.</translation></message>
<message><source>The lift in column {up} is {y:g} on every line, so that cannot be the lift.</source><translation>В столбце {up} во всех строках {y:g}, поэтому это не ход.</translation></message>
<message><source>, in {blocks} blocks side by side</source><translation>, блоков рядом: {blocks}</translation></message>
<message><source>passed over {passed_over}</source><translation>пропущено: {passed_over}</translation></message>
<message><source>no line was passed over</source><translation>ни одна строка не пропущена</translation></message>
<message><source>Read {count} rows{blocks}; {passed}.</source><translation>Прочитано строк: {count}{blocks}; {passed}.</translation></message>
<message><source>One unit of the lift is {size}.</source><translation>Единица хода равна {size}.</translation></message>
<message><source>The column holds radii, so it gives the base circle too.</source><translation>В столбце радиусы, поэтому он задаёт и базовую окружность.</translation></message>
<message><source>The unit in {title} is not understood, and may not be mm.</source><translation>Единица в {title} непонятна и может быть не mm.</translation></message>
<message><source>The readings rest at their highest, and dip. If the gauge counts down, their scale is -1; else 1.</source><translation>Отсчёты покоятся на наибольшем значении и проваливаются. Если индикатор считает вниз, масштаб равен -1, иначе 1.</translation></message>
<message><source>Columns x and y look like an outline, which `reverse` reads. Or is x an angle?</source><translation>Столбцы x и y похожи на контур, который читает `reverse`. Или x — это угол?</translation></message>
<message><source>The title {title} is not understood, and may be that of crank degrees.</source><translation>Заголовок {title} непонятен и может означать градусы коленвала.</translation></message>
<message><source>The angles are taken as radians.</source><translation>Углы приняты в радианах.</translation></message>
<message><source>The angles are taken as cam degrees.</source><translation>Углы приняты в градусах кулачка.</translation></message>
<message><source>The angles are taken as crank degrees.</source><translation>Углы приняты в градусах коленвала.</translation></message>
<message><source>They count before a dead centre, and so backwards.</source><translation>Они отсчитаны до мёртвой точки, то есть в обратную сторону.</translation></message>
<message><source>There are {count} readings but no angles.</source><translation>Есть отсчёты ({count}), но нет углов.</translation></message>
<message><source>{question} How many cam degrees lie between two of them?</source><translation>{question} Сколько градусов кулачка между соседними?</translation></message>
<message><source>{question} They may not go once round.</source><translation>{question} Возможно, они охватывают не ровно оборот.</translation></message>
<message><source>The readings are taken to be {step:g}° apart.</source><translation>Шаг отсчётов принят равным {step:g}°.</translation></message>
<message><source>angle_scale must be positive for readings without angles.</source><translation>Для отсчётов без углов angle_scale должен быть положительным.</translation></message>
<message><source>The column {title} counts in {share:g} of a unit, but names none.</source><translation>Столбец {title} считает в {share:g} единицы, но не называет её.</translation></message>
<message><source>Line {line}: {index} has another decimal mark than the other rows.</source><translation>Строка {line}: у {index} иной десятичный разделитель, чем в других строках.</translation></message>
<message><source>Line {line}: {index} seems to group thousands. Save it without that.</source><translation>Строка {line}: в {index}, похоже, разделены тысячи. Сохраните без этого.</translation></message>
<message><source>Line {line}: {index} is too large.</source><translation>Строка {line}: {index} слишком велико.</translation></message>
<message><source>Line {line}: {index} has another unit than the first row.</source><translation>Строка {line}: у {index} иная единица, чем в первой строке.</translation></message>
<message><source>Line {line}: the angle {given} is given twice, with different lifts.</source><translation>Строка {line}: угол {given} задан дважды с разными ходами.</translation></message>
<message><source>Line {line}: the angle {given} is out of order.</source><translation>Строка {line}: угол {given} стоит не по порядку.</translation></message>
<message><source>The column title {title} names both {found} and {found2}.</source><translation>В заголовке столбца {title} названы и {found}, и {found2}.</translation></message>
<message><source>The text beside the table speaks of '{mentioned}', but no column title says so.</source><translation>В тексте рядом с таблицей говорится о '{mentioned}', но в заголовках столбцов этого нет.</translation></message>
<message><source>The column {title} holds times. How many cam degrees are one unit of it?</source><translation>В столбце {title} время. Сколько градусов кулачка в его единице?</translation></message>
<message><source>The column {title} is in neither degrees nor mm. How many of them is one unit of it?</source><translation>Столбец {title} не в градусах и не в mm. Сколько их в его единице?</translation></message>
<message><source>is a share of the whole lift</source><translation>задаёт долю полного хода</translation></message>
<message><source>is in radians</source><translation>задан в радианах</translation></message>
<message><source>holds diameters</source><translation>содержит диаметры</translation></message>
<message><source>has a factor, which may multiply or divide</source><translation>имеет множитель, на который можно и умножать, и делить</translation></message>
<message><source>The column {title} {reason}. How much lift is one unit of it?</source><translation>Столбец {title} {reason}. Какой ход соответствует его единице?</translation></message>
<message><source>The angles span only {reach:g}: they may be radians or degrees.</source><translation>Углы охватывают лишь {reach:g}: это могут быть радианы или градусы.</translation></message>
<message><source>The angles span {reach:g}°: they may be of the crank or the cam.</source><translation>Углы охватывают {reach:g}°: это могут быть углы коленвала или кулачка.</translation></message>
<message><source>The lift is only {stroke:g}: it may be in mm, metres or inches.</source><translation>Ход всего {stroke:g}: он может быть в mm, метрах или дюймах.</translation></message>
<message><source>The outline</source><translation>Контур</translation></message>
<message><source>{path} has {count} points; the limit is {max_points}.</source><translation>Точек в {path} — {count}; предел — {max_points}.</translation></message>
<message><source>{path} has only {count} lines with an x and a y; an outline needs at least 4.</source><translation>В {path} строк с x и y лишь {count}; контуру нужно не менее 4.</translation></message>
<message><source>Line {line}: {odd} is not a number.</source><translation>Строка {line}: {odd} — не число.</translation></message>
<message><source>Line {line} holds only half a point.</source><translation>В строке {line} лишь половина точки.</translation></message>
<message><source>Read {count} points; passed over {passed}.</source><translation>Прочитано точек: {count}; пропущено: {passed}.</translation></message>
<message><source>Read {count} points.</source><translation>Прочитано точек: {count}.</translation></message>
<message><source>They are taken as radii at radians counter-clockwise from +X.</source><translation>Они приняты за радиусы при углах в радианах от +X против часовой стрелки.</translation></message>
<message><source>They are taken as radii at degrees counter-clockwise from +X.</source><translation>Они приняты за радиусы при углах в градусах от +X против часовой стрелки.</translation></message>
<message><source>By its titles this is a lift table, not an outline of x and y.</source><translation>Судя по заголовкам, это таблица подъёма, а не контур из x и y.</translation></message>
<message><source>It is not clear which two columns are x and y. Title them so; an outline lies in one plane square to Z.</source><translation>Неясно, какие два столбца — x и y. Озаглавьте их так; контур лежит в одной плоскости, перпендикулярной Z.</translation></message>
<message><source>One unit of the DXF is {units}.</source><translation>Единица DXF равна {units}.</translation></message>
<message><source>The DXF names no unit, and is taken to be in mm.</source><translation>В DXF единица не указана; приняты mm.</translation></message>
<message><source>{path} is not a DXF file that can be read.</source><translation>{path} не читается как файл DXF.</translation></message>
<message><source>{path} is not a STEP file.</source><translation>{path} не является файлом STEP.</translation></message>
<message><source>{path} is not a STEP file that can be read.</source><translation>{path} не читается как файл STEP.</translation></message>
<message><source>The outline does not lie in one plane square to Z.</source><translation>Контур не лежит в одной плоскости, перпендикулярной Z.</translation></message>
<message><source>The DXF tolerance</source><translation>Допуск DXF</translation></message>
<message><source>The cutter radius</source><translation>Радиус фрезы</translation></message>
<message><source>The chord tolerance</source><translation>Допуск по хорде</translation></message>
<message><source>The step down</source><translation>Глубина прохода</translation></message>
<message><source>The feed</source><translation>Подача</translation></message>
<message><source>The spindle speed</source><translation>Частота шпинделя</translation></message>
<message><source>The knots' tolerance</source><translation>Допуск узлов</translation></message>
<message><source>The kind of {name}</source><translation>Вид {name}</translation></message>
<message><source>{key} of {name}</source><translation>{key} у {name}</translation></message>
<message><source>A roller is for a design with loads and a roller.</source><translation>Ролик применим к проекту с нагрузками и роликом.</translation></message>
<message><source>A material is for a design with loads.</source><translation>Материал применим к проекту с нагрузками.</translation></message>
<message><source>The name</source><translation>Имя</translation></message>
<message><source>Give it a name.</source><translation>Укажите имя.</translation></message>
<message><source>Cannot write {path}: {strerror}.</source><translation>Не удаётся записать {path}: {strerror}.</translation></message>
<message><source>No roller or material is saved as {name}{hint}</source><translation>Нет ролика или материала, сохранённого как {name}{hint}</translation></message>
<message><source>Cannot write {path}: the STEP file came out incomplete. Is the disk full?</source><translation>Не удаётся записать {path}: файл STEP получился неполным. Не заполнен ли диск?</translation></message>
<message><source>separator must be comma, semicolon, tab or space, not {separator!r}.</source><translation>separator должен быть comma, semicolon, tab или space, а не {separator!r}.</translation></message>
<message><source>A decimal comma needs another separator than the comma.</source><translation>При десятичной запятой нужен разделитель, отличный от запятой.</translation></message>
<message><source>{name}: timing chart</source><translation>{name}: циклограмма</translation></message>
<message><source>{speed}, {way} seen from +Z. Shaft angle in degrees.</source><translation>{speed}, {way} при взгляде с +Z. Угол вала в градусах.</translation></message>
<message><source>New cam</source><translation>Новый кулачок</translation></message>
<message><source>Open design</source><translation>Открыть проект</translation></message>
<message><source>Cam design</source><translation>Проект кулачка</translation></message>
<message><source>Save design</source><translation>Сохранить проект</translation></message>
<message><source>Import lift table</source><translation>Импорт таблицы подъёма</translation></message>
<message><source>Go on with what a cutter would leave?</source><translation>Продолжить с тем, что оставила бы фреза?</translation></message>
<message><source>This shows {} as it is designed, without what {} does to it. Go on?</source><translation>Здесь {0} показан как спроектирован, без того, что с ним делает {1}. Продолжить?</translation></message>
<message><source>Export STEP</source><translation>Экспорт STEP</translation></message>
<message><source>The file is written, but take care.</source><translation>Файл записан, но будьте внимательны.</translation></message>
<message><source>Only the lines to cut, one plate to a file</source><translation>Только линии реза, по пластине в файле</translation></message>
<message><source>Tolerance of the arcs</source><translation>Допуск дуг</translation></message>
<message><source>Exact splines instead</source><translation>Вместо дуг точные сплайны</translation></message>
<message><source>Replace {}?</source><translation>Заменить {0}?</translation></message>
<message><source>Export DXF</source><translation>Экспорт DXF</translation></message>
<message><source>Comma</source><translation>Запятая</translation></message>
<message><source>Semicolon</source><translation>Точка с запятой</translation></message>
<message><source>Tab</source><translation>Табуляция</translation></message>
<message><source>Space</source><translation>Пробел</translation></message>
<message><source>Separator</source><translation>Разделитель</translation></message>
<message><source>Decimal comma</source><translation>Десятичная запятая</translation></message>
<message><source>Cutter radius</source><translation>Радиус фрезы</translation></message>
<message><source>Chord tolerance</source><translation>Допуск по хорде</translation></message>
<message><source>Step down</source><translation>Глубина прохода</translation></message>
<message><source>Feed</source><translation>Подача</translation></message>
<message><source>Spindle speed</source><translation>Частота шпинделя</translation></message>
<message><source>Export G-code</source><translation>Экспорт G-кода</translation></message>
<message><source>Export servo knots</source><translation>Экспорт узлов для сервопривода</translation></message>
<message><source>None</source><translation>Нет</translation></message>
<message><source>Step</source><translation>Шаг</translation></message>
<message><source>Path of a cutter of radius</source><translation>Траектория фрезы радиусом</translation></message>
<message><source>Over time</source><translation>По времени</translation></message>
<message><source>Export table</source><translation>Экспорт таблицы</translation></message>
<message><source>Curve</source><translation>Кривая</translation></message>
<message><source>Export points</source><translation>Экспорт точек</translation></message>
<message><source>Point list</source><translation>Список точек</translation></message>
<message><source>Export report</source><translation>Экспорт отчёта</translation></message>
<message><source>Cam drawing</source><translation>Чертёж кулачка</translation></message>
<message><source>Projecting the views…</source><translation>Построение видов…</translation></message>
<message><source>Export drawing</source><translation>Экспорт чертежа</translation></message>
<message><source>Parallel: two flat plates</source><translation>Параллельный: два плоских диска</translation></message>
<message><source>Globoidal: crossed shafts</source><translation>Глобоидный: скрещивающиеся валы</translation></message>
<message><source>Barrel: crossed shafts</source><translation>Барабанный: скрещивающиеся валы</translation></message>
<message><source>Index angle</source><translation>Угол движения</translation></message>
<message><source>Centre distance</source><translation>Межосевое расстояние</translation></message>
<message><source>The index angle is the part of the cam's turn in which the turret moves.</source><translation>Угол движения — часть оборота кулачка, за которую звезда поворачивается.</translation></message>
<message><source>Indexer</source><translation>Шаговый механизм</translation></message>
<message><source>Finding proportions…</source><translation>Подбор пропорций…</translation></message>
<message><source>Make turret</source><translation>Создать звезду</translation></message>
<message><source>It runs</source><translation>Он идёт</translation></message>
<message><source>Outside the outline</source><translation>Снаружи контура</translation></message>
<message><source>Inside it</source><translation>Внутри него</translation></message>
<message><source>Axis x</source><translation>Ось, x</translation></message>
<message><source>Axis y</source><translation>Ось, y</translation></message>
<message><source>Laws within</source><translation>Законы в пределах</translation></message>
<message><source>Loop</source><translation>Контур</translation></message>
<message><source>Cam from outline</source><translation>Кулачок по контуру</translation></message>
<message><source>Please choose above.</source><translation>Выберите выше.</translation></message>
<message><source>Points, DXF or STEP</source><translation>Точки, DXF или STEP</translation></message>
<message><source>Inspect</source><translation>Контроль</translation></message>
<message><source>Measured points</source><translation>Измеренные точки</translation></message>
<message><source>As the file says</source><translation>Как в файле</translation></message>
<message><source>Millimetres</source><translation>Миллиметры</translation></message>
<message><source>Inches</source><translation>Дюймы</translation></message>
<message><source>Points are in</source><translation>Единицы точек</translation></message>
<message><source>Probe radius</source><translation>Радиус щупа</translation></message>
<message><source>This is for one cam at a time. Select one.</source><translation>Это делается для одного кулачка. Выберите один.</translation></message>
<message><source>Other solids are made from {}. Select the one to export.</source><translation>Из {0} сделаны другие тела. Выберите то, которое нужно экспортировать.</translation></message>
<message><source>New shaft</source><translation>Новый вал</translation></message>
<message><source>A shaft needs a cam that turns and is on no shaft yet. Make one first.</source><translation>Валу нужен вращающийся кулачок, ещё не стоящий на валу. Сначала создайте его.</translation></message>
<message><source>{}: follower</source><translation>{0}: толкатель</translation></message>
<message><source>{}: roller</source><translation>{0}: ролик</translation></message>
<message><source>{}: link</source><translation>{0}: тяга</translation></message>
<message><source>{}: tool</source><translation>{0}: рабочий орган</translation></message>
<message><source>{}: turning</source><translation>{0}: вращается</translation></message>
<message><source>{}: standing still</source><translation>{0}: неподвижно</translation></message>
<message><source>First select the part or Link that is to move.</source><translation>Сначала выберите деталь или ссылку, которая должна двигаться.</translation></message>
<message><source>Leave it where it is</source><translation>Оставить на месте</translation></message>
<message><source>Put its origin on that body's</source><translation>Совместить её начало с началом звена</translation></message>
<message><source>An arm's origin is its pivot, with X towards the roller. A stem's is its tip, with Y along it.</source><translation>Начало коромысла — его ось, X направлена к ролику. Начало стержня — его наконечник, Y вдоль него.</translation></message>
<message><source>Move with</source><translation>Связать с движением</translation></message>
<message><source>Moves with</source><translation>Движется вместе с</translation></message>
<message><source>Place</source><translation>Положение</translation></message>
<message><source>Start an indexer from its stops, index angle and centre distance</source><translation>Начать шаговый механизм с числа позиций, угла движения и межосевого расстояния</translation></message>
<message><source>Indexer…</source><translation>Шаговый механизм…</translation></message>
<message><source>Put cams on one shaft, with a timing chart</source><translation>Поставить кулачки на один вал, с циклограммой</translation></message>
<message><source>Move with…</source><translation>Связать с движением…</translation></message>
<message><source>Make the selected part move with a follower or the shaft</source><translation>Заставить выбранную деталь двигаться с толкателем или валом</translation></message>
<message><source>Export STEP…</source><translation>Экспорт STEP…</translation></message>
<message><source>Write the cam's solid</source><translation>Записать тело кулачка</translation></message>
<message><source>Make drawing</source><translation>Создать чертёж</translation></message>
<message><source>Add a workshop drawing</source><translation>Добавить рабочий чертёж</translation></message>
<message><source>Export DXF…</source><translation>Экспорт DXF…</translation></message>
<message><source>Write the outlines</source><translation>Записать контуры</translation></message>
<message><source>Export table…</source><translation>Экспорт таблицы…</translation></message>
<message><source>Write motion and coordinates as CSV</source><translation>Записать движение и координаты в CSV</translation></message>
<message><source>Export report…</source><translation>Экспорт отчёта…</translation></message>
<message><source>Write plots and checks as HTML</source><translation>Записать графики и проверки в HTML</translation></message>
<message><source>Add an indexer's turret as a solid</source><translation>Добавить звезду шагового механизма как тело</translation></message>
<message><source>Import lift table…</source><translation>Импорт таблицы подъёма…</translation></message>
<message><source>Take the motion from measured rows</source><translation>Взять движение из измеренных строк</translation></message>
<message><source>Cam from outline…</source><translation>Кулачок по контуру…</translation></message>
<message><source>Find the motion of a sketch, face, DXF, STEP or list of points</source><translation>Найти движение по эскизу, грани, DXF, STEP или списку точек</translation></message>
<message><source>Inspect…</source><translation>Контроль…</translation></message>
<message><source>Compare measured points with the cam</source><translation>Сравнить измеренные точки с кулачком</translation></message>
<message><source>Edit cam or shaft</source><translation>Изменить кулачок или вал</translation></message>
<message><source>Open the design panel</source><translation>Открыть панель проекта</translation></message>
<message><source>Open design…</source><translation>Открыть проект…</translation></message>
<message><source>Make a cam from a design file</source><translation>Создать кулачок из файла проекта</translation></message>
<message><source>Save design…</source><translation>Сохранить проект…</translation></message>
<message><source>Write the cam's design file</source><translation>Записать файл проекта кулачка</translation></message>
<message><source>Export points…</source><translation>Экспорт точек…</translation></message>
<message><source>Write one curve as x, y, z</source><translation>Записать одну кривую как x, y, z</translation></message>
<message><source>Export G-code…</source><translation>Экспорт G-кода…</translation></message>
<message><source>Mill a barrel or end cam on four axes</source><translation>Фрезеровать барабанный или торцовый кулачок на четырёх осях</translation></message>
<message><source>Export servo knots…</source><translation>Экспорт узлов для сервопривода…</translation></message>
<message><source>Write the motion for a servo axis</source><translation>Записать движение для сервооси</translation></message>
<message><source>Export drawing…</source><translation>Экспорт чертежа…</translation></message>
<message><source>Write the drawing as PDF</source><translation>Записать чертёж в PDF</translation></message>
<message><source>Start from this example</source><translation>Начать с этого примера</translation></message>
<message><source>More cams</source><translation>Другие кулачки</translation></message>
<message><source>The other types of cam</source><translation>Остальные типы кулачков</translation></message>
<message><source>Condition {}</source><translation>Условие {0}</translation></message>
<message><source>from</source><translation>от</translation></message>
<message><source>to</source><translation>до</translation></message>
<message><source>value</source><translation>значение</translation></message>
<message><source>Remove</source><translation>Удалить</translation></message>
<message><source>at</source><translation>при</translation></message>
<message><source>Make least</source><translation>Минимизировать</translation></message>
<message><source>Over speeds within ±</source><translation>Для скоростей в пределах ±</translation></message>
<message><source>May run backwards</source><translation>Можно идти назад</translation></message>
<message><source>Add a condition</source><translation>Добавить условие</translation></message>
<message><source>Find a law for segment {}</source><translation>Найти закон для участка {0}</translation></message>
<message><source>As the table says</source><translation>Как в таблице</translation></message>
<message><source>Cam degrees</source><translation>Градусы кулачка</translation></message>
<message><source>Crank degrees</source><translation>Градусы коленвала</translation></message>
<message><source>Radians</source><translation>Радианы</translation></message>
<message><source>Metres</source><translation>Метры</translation></message>
<message><source>The whole motion</source><translation>Всё движение</translation></message>
<message><source>Segment {}</source><translation>Участок {0}</translation></message>
<message><source>The cam's own follower</source><translation>Собственный толкатель кулачка</translation></message>
<message><source>Flat probe</source><translation>Плоский щуп</translation></message>
<message><source>Ball or roller</source><translation>Шарик или ролик</translation></message>
<message><source>Angles are</source><translation>Углы</translation></message>
<message><source>Lift is in</source><translation>Единицы хода</translation></message>
<message><source>Angle column</source><translation>Столбец угла</translation></message>
<message><source>Lift column</source><translation>Столбец хода</translation></message>
<message><source>Angle scale</source><translation>Масштаб угла</translation></message>
<message><source>Cam degrees in one unit of the column, or between two readings</source><translation>Градусов кулачка в единице столбца или между двумя отсчётами</translation></message>
<message><source>Lift scale</source><translation>Масштаб хода</translation></message>
<message><source>The lift that one unit of the column stands for</source><translation>Ход, которому соответствует единица столбца</translation></message>
<message><source>Use it for</source><translation>Применить к</translation></message>
<message><source>Measured with</source><translation>Измерено</translation></message>
<message><source>Checking lift, mm</source><translation>Контрольный подъём, mm</translation></message>
<message><source>Open a file, or paste rows of angle and lift.</source><translation>Откройте файл или вставьте строки с углом и ходом.</translation></message>
<message><source>Open file…</source><translation>Открыть файл…</translation></message>
<message><source>Paste</source><translation>Вставить</translation></message>
<message><source>Lift table</source><translation>Таблица подъёма</translation></message>
<message><source>Cancelled.</source><translation>Отменено.</translation></message>
<message><source>The motion is within {} of the rows.</source><translation>Движение отклоняется от строк не более чем на {0}.</translation></message>
<message><source>Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.</source><translation>Открытие при {opening:.1f}°, закрытие при {closing:.1f}°, продолжительность {duration:.1f}°.</translation></message>
<message><source>0 leaves it to the table</source><translation>0 — по таблице</translation></message>
<message><source>Recognise laws</source><translation>Распознать законы</translation></message>
<message><source>Within</source><translation>В пределах</translation></message>
<message><source>Save plots</source><translation>Сохранить графики</translation></message>
<message><source>Image</source><translation>Изображение</translation></message>
<message><source>Cam motion</source><translation>Движение кулачка</translation></message>
<message><source>Pitch curve</source><translation>Центровой профиль</translation></message>
<message><source>Normal</source><translation>Нормаль</translation></message>
<message><source>Open large</source><translation>Крупно</translation></message>
<message><source>Save image…</source><translation>Сохранить рисунок…</translation></message>
<message><source>Build the solid</source><translation>Построить тело</translation></message>
<message><source>It is too slow to follow typing</source><translation>Оно строится слишком долго, чтобы успевать за вводом</translation></message>
<message><source>Edit cam</source><translation>Изменить кулачок</translation></message>
<message><source>Peak pressure angle {}.</source><translation>Наибольший угол давления {0}.</translation></message>
<message><source>Building the solid…</source><translation>Построение тела…</translation></message>
<message><source>Segment {}: {}</source><translation>Участок {0}: {1}</translation></message>
<message><source>Roller diameter</source><translation>Диаметр ролика</translation></message>
<message><source>Type numbers with spaces between them.</source><translation>Введите числа через пробел.</translation></message>
<message><source>Type one point on each line: its position, a space and its value.</source><translation>Введите по точке в строке: положение, пробел и значение.</translation></message>
<message><source>By diameter</source><translation>Диаметром</translation></message>
<message><source>Type the roller's diameter instead of its radius</source><translation>Вводить диаметр ролика вместо радиуса</translation></message>
<message><source>Auto</source><translation>Авто</translation></message>
<message><source>{}: automatic</source><translation>{0}: автоматически</translation></message>
<message><source>Work out forces and stresses</source><translation>Рассчитать силы и напряжения</translation></message>
<message><source>Size the spring</source><translation>Подобрать пружину</translation></message>
<message><source>My rollers and materials</source><translation>Мои ролики и материалы</translation></message>
<message><source>Save roller…</source><translation>Сохранить ролик…</translation></message>
<message><source>Save material…</source><translation>Сохранить материал…</translation></message>
<message><source>Sweep the speed…</source><translation>Развёртка по скорости…</translation></message>
<message><source>Roller and contact</source><translation>Ролик и контакт</translation></message>
<message><source>Crown, ratings, your own parts</source><translation>Бочка, грузоподъёмность, свои детали</translation></message>
<message><source>More forces</source><translation>Другие силы</translation></message>
<message><source>Damping, gravity, a coil spring</source><translation>Демпфирование, тяжесть, винтовая пружина</translation></message>
<message><source>Elastic follower</source><translation>Упругий толкатель</translation></message>
<message><source>Vibration, and compensating for it</source><translation>Колебания и их компенсация</translation></message>
<message><source>Save for other designs</source><translation>Сохранить для других проектов</translation></message>
<message><source>Speed sweep</source><translation>Развёртка по скорости</translation></message>
<message><source>Sweeping the speed…</source><translation>Перебор скоростей…</translation></message>
<message><source>Upright lines mark the design's speed, and the harmonic that resonates at it.</source><translation>Вертикальные линии отмечают расчётную скорость и резонирующую на ней гармонику.</translation></message>
<message><source>The phase, where the follower is, its clearances, and a tool that it drives</source><translation>Фаза, место толкателя, его зазоры и ведомый им рабочий орган</translation></message>
<message><source>Place it in the machine</source><translation>Разместить в машине</translation></message>
<message><source>Pivot x</source><translation>Ось коромысла, x</translation></message>
<message><source>Pivot y</source><translation>Ось коромысла, y</translation></message>
<message><source>Pick</source><translation>Указать</translation></message>
<message><source>Take the vertex or circle that is selected</source><translation>Взять выбранную вершину или окружность</translation></message>
<message><source>Pivot x, y</source><translation>Ось x, y</translation></message>
<message><source>First select one vertex, circle or round face in the 3D view.</source><translation>Сначала выберите в 3D-виде одну вершину, окружность или круглую грань.</translation></message>
<message><source>Works</source><translation>Годится</translation></message>
<message><source>Return angle</source><translation>Угол возврата</translation></message>
<message><source>Undercut</source><translation>Подрез</translation></message>
<message><source>Concave</source><translation>Вогнутость</translation></message>
<message><source>Stress</source><translation>Напряжение</translation></message>
<message><source>Jamming</source><translation>Заклинивание</translation></message>
<message><source>Out of reach</source><translation>Не достаёт</translation></message>
<message><source>Map of the sizes that work</source><translation>Карта пригодных размеров</translation></message>
<message><source>Click to move the design there</source><translation>Щёлкните, чтобы перенести проект туда</translation></message>
<message><source>Start</source><translation>Начало</translation></message>
<message><source>Height</source><translation>Высота</translation></message>
<message><source>To height</source><translation>До высоты</translation></message>
<message><source>Segments</source><translation>Участки</translation></message>
<message><source>Angles and heights</source><translation>Углы и высоты</translation></message>
<message><source>Type where each segment starts and ends, instead of its span and lift</source><translation>Вводить начало и конец каждого участка вместо интервала и хода</translation></message>
<message><source>Close the cycle</source><translation>Замкнуть цикл</translation></message>
<message><source>Make spans and lifts add up</source><translation>Согласовать суммы интервалов и ходов</translation></message>
<message><source>Add</source><translation>Добавить</translation></message>
<message><source>Up</source><translation>Выше</translation></message>
<message><source>Down</source><translation>Ниже</translation></message>
<message><source>Lift table…</source><translation>Таблица подъёма…</translation></message>
<message><source>Recognise laws…</source><translation>Распознать законы…</translation></message>
<message><source>Put dwells and standard laws in the table's place</source><translation>Заменить таблицу выстоями и стандартными законами</translation></message>
<message><source>Find a law…</source><translation>Найти закон…</translation></message>
<message><source>From what must hold</source><translation>По условиям, которые должны выполняться</translation></message>
<message><source>Add station</source><translation>Добавить сечение</translation></message>
<message><source>Copy this station's motion to a new one</source><translation>Скопировать движение этого сечения в новое</translation></message>
<message><source>Remove station</source><translation>Удалить сечение</translation></message>
<message><source>Lift grid…</source><translation>Сетка подъёма…</translation></message>
<message><source>Segment {}: {}, {}.</source><translation>Участок {0}: {1}, {2}.</translation></message>
<message><source>Lift grid</source><translation>Сетка подъёма</translation></message>
<message><source>Tables</source><translation>Таблицы</translation></message>
<message><source>inches</source><translation>дюймы</translation></message>
<message><source>The first row holds the stations. Each later row holds an angle and a lift for each station.</source><translation>В первой строке — сечения. В каждой следующей — угол и ход для каждого сечения.</translation></message>
<message><source>Lengths in</source><translation>Единицы длины</translation></message>
<message><source>This could not be built: {}</source><translation>Это не удалось построить: {0}</translation></message>
<message><source>Cut only the groove, from the Body</source><translation>Вырезать из тела только паз</translation></message>
<message><source>Several lobes, an open track, lash, the turret's bore</source><translation>Несколько выступов, незамкнутая дорожка, тепловой зазор, отверстие звезды</translation></message>
<message><source>More options</source><translation>Дополнительно</translation></message>
<message><source>Direction, bore, key and speed are set on {}.</source><translation>Направление, отверстие, шпонка и скорость задаются у {0}.</translation></message>
<message><source>For the drawing</source><translation>Для чертежа</translation></message>
<message><source>Material, fits, tolerances and the sheet</source><translation>Материал, посадки, допуски и лист</translation></message>
<message><source>Position</source><translation>Положение</translation></message>
<message><source>Play</source><translation>Пуск</translation></message>
<message><source>Seconds in place of the cam's position, at the given speed</source><translation>Секунды вместо положения кулачка, при заданной скорости</translation></message>
<message><source>Start height</source><translation>Начальная высота</translation></message>
<message><source>End height</source><translation>Конечная высота</translation></message>
<message><source>Smallest cam that works</source><translation>Наименьший пригодный кулачок</translation></message>
<message><source>Optimise within these bounds</source><translation>Оптимизировать в этих границах</translation></message>
<message><source>The size is set by: {}.</source><translation>Размер определяет: {0}.</translation></message>
<message><source>{}: lowest</source><translation>{0}: наименьшее</translation></message>
<message><source>{}: highest</source><translation>{0}: наибольшее</translation></message>
<message><source>The design changed during the search. Start it again.</source><translation>Проект изменился во время поиска. Запустите поиск снова.</translation></message>
<message><source>Sketch of the mechanism</source><translation>Схема механизма</translation></message>
<message><source>Fix</source><translation>Исправить</translation></message>
<message><source>Make the change that clears the selected check</source><translation>Внести изменение, снимающее выбранное замечание</translation></message>
<message><source>All {} checks pass.</source><translation>Все проверки ({0}) пройдены.</translation></message>
<message><source>No single change clears this</source><translation>Одним изменением это не исправить</translation></message>
<message><source>Limits</source><translation>Пределы</translation></message>
<message><source>Loads</source><translation>Нагрузки</translation></message>
<message><source>Size</source><translation>Размер</translation></message>
<message><source>and {} more</source><translation>и ещё {0}</translation></message>
<message><source>{}. This leaves: {}</source><translation>{0}. Остаётся: {1}</translation></message>
<message><source>Looking for a fix…</source><translation>Поиск исправления…</translation></message>
<message><source>Remove its follower and rules</source><translation>Удалить его толкатель и условия</translation></message>
<message><source>The cams of a shaft share direction, bore, key and speed. Change these?</source><translation>У кулачков одного вала общие направление, отверстие, шпонка и скорость. Изменить это?</translation></message>
<message><source>Cams</source><translation>Кулачки</translation></message>
<message><source>Add…</source><translation>Добавить…</translation></message>
<message><source>A cam of this document that is on no shaft</source><translation>Кулачок этого документа, не стоящий на валу</translation></message>
<message><source>Take off</source><translation>Снять</translation></message>
<message><source>The cam stays in the document</source><translation>Кулачок остаётся в документе</translation></message>
<message><source>Add a cam</source><translation>Добавить кулачок</translation></message>
<message><source>Edit shaft</source><translation>Изменить вал</translation></message>
<message><source>Peak torque {}.</source><translation>Наибольший момент {0}.</translation></message>
<message><source>under</source><translation>ниже</translation></message>
<message><source>above</source><translation>выше</translation></message>
<message><source>Is</source><translation>Находится</translation></message>
<message><source>Tool of</source><translation>Рабочий орган кулачка</translation></message>
<message><source>Its point at rest</source><translation>Его точка в покое</translation></message>
<message><source>And tool of</source><translation>И рабочий орган кулачка</translation></message>
<message><source>That point at rest</source><translation>Та точка в покое</translation></message>
<message><source>Other point</source><translation>Другая точка</translation></message>
<message><source>Rules</source><translation>Условия</translation></message>
<message><source>Add: one waits…</source><translation>Добавить: ожидание…</translation></message>
<message><source>Add: keep apart…</source><translation>Добавить: дистанция…</translation></message>
<message><source>Edit…</source><translation>Изменить…</translation></message>
<message><source>Timing chart</source><translation>Циклограмма</translation></message>
<message><source>Give the cams their loads for torque, power and flywheel.</source><translation>Задайте кулачкам нагрузки, чтобы получить момент, мощность и маховик.</translation></message>
<message><source>Sweep for clashes</source><translation>Проверить столкновения</translation></message>
<message><source>To move a part of your own, close this panel, select the part and click Move with.</source><translation>Чтобы двигать свою деталь, закройте эту панель, выберите деталь и нажмите «Связать с движением».</translation></message>
<message><source>Sweeping the parts through a turn…</source><translation>Прогон деталей через оборот…</translation></message>
<message><source>The sweep was cancelled.</source><translation>Проверка отменена.</translation></message>
<message><source>No clash in a whole turn, tried every {}.</source><translation>За весь оборот столкновений нет; проверено через каждые {0}.</translation></message>
<message><source>{} meets {} at {}.</source><translation>{0} задевает {1} при {2}.</translation></message>
<message><source>Parts</source><translation>Детали</translation></message>
<message><source>Drag a curve to change its phase, or a boundary to change its segments</source><translation>Перетащите кривую, чтобы изменить фазу, или границу, чтобы изменить участки</translation></message>
<message><source>Edit {}</source><translation>Изменить {0}</translation></message>
<message><source>Download it with pip into this folder now? FreeCAD's own packages stay as they are.</source><translation>Загрузить его сейчас через pip в эту папку? Собственные пакеты FreeCAD не изменятся.</translation></message>
<message><source>Installing {}…</source><translation>Установка {0}…</translation></message>
<message><source>Save image</source><translation>Сохранить рисунок</translation></message>
<message><source>Cancel</source><translation>Отмена</translation></message>
<message><source>Working…</source><translation>Выполняется…</translation></message>
<message><source>from {} to {}, height {} to {}</source><translation>от {0} до {1}, высота от {2} до {3}</translation></message>
<message><source>Peak factors: velocity {}, acceleration {}, jerk {}</source><translation>Константы пиков: скорость {0}; ускорение {1}; рывок {2}</translation></message>
<message><source>From {} to {}, the laws in bold join without a step: {}</source><translation>Для перехода «{0} — {1}» законы, выделенные жирным, стыкуются без скачка: {2}</translation></message>
<message><source>Exact mechanical cams and their followers</source><translation>Точные кулачки и их толкатели</translation></message>
<message><source>Examples</source><translation>Примеры</translation></message>
<message><source>FreeCAD was not found. Install it, or set {setting} to its AppImage or its command-line program (freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder).</source><translation>FreeCAD не найден. Установите его или укажите в {setting} его AppImage или консольную программу (freecadcmd либо FreeCADCmd.exe в папке bin).</translation></message>
<message><source>{command} stopped without finishing. {said}</source><translation>{command} остановился, не закончив. {said}</translation></message>
<message><source>Use '{apt}', or install it into FreeCAD's package folder with: {command}</source><translation>Выполните '{apt}' или установите его в папку пакетов FreeCAD командой: {command}</translation></message>
<message><source>Install it into FreeCAD's package folder with: {command}</source><translation>Установите его в папку пакетов FreeCAD командой: {command}</translation></message>
<message><source>Install it with: {command}</source><translation>Установите его командой: {command}</translation></message>
<message><source>Install pip for Python, and then run: {command}</source><translation>Установите pip для Python, затем выполните: {command}</translation></message>
<message><source>No Python with pip was found, so {package} was not installed. {advice}</source><translation>Python с pip не найден, поэтому {package} не установлен. {advice}</translation></message>
<message><source>pip could not fetch {package}, and nothing was installed. It said: {said}</source><translation>pip не смог получить {package}, ничего не установлено. Он сообщил: {said}</translation></message>
<message><source>Cannot install {package} into {place}: {strerror}.</source><translation>Не удаётся установить {package} в {place}: {strerror}.</translation></message>
<message><source>{command} did not finish within {time_limit} seconds.</source><translation>{command} не завершился за {time_limit} секунд.</translation></message>
<message><source>A drawing is painted by FreeCAD's main program, which is not beside {path}.</source><translation>Чертёж отрисовывает главная программа FreeCAD, а её нет рядом с {path}.</translation></message>
<message><source>{setting} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd or AppImage.</source><translation>{setting} равно {chosen!r}, а это не программа. Там должен быть freecadcmd или AppImage FreeCAD.</translation></message>
<message><source>{obj!r} is not a cam.</source><translation>{obj!r} — не кулачок.</translation></message>
<message><source>{obj} has no valid shape: {status}</source><translation>У {obj} нет корректной формы: {status}</translation></message>
<message><source>{obj} was saved by a newer Cam Design. Update the add-on to change it.</source><translation>{obj} сохранён более новой версией Cam Design. Чтобы изменить его, обновите дополнение.</translation></message>
<message><source>A Body holds one solid: set SpacerDiameter to join the two discs.</source><translation>Body содержит одно тело: задайте SpacerDiameter, чтобы соединить два диска.</translation></message>
<message><source>The CAD kernel could not fuse the cam with the Body.</source><translation>Ядро CAD не смогло объединить кулачок с Body.</translation></message>
<message><source>A Body holds one solid, but the cam is in pieces or does not touch what came before it.</source><translation>Body содержит одно тело, а кулачок состоит из частей или не касается предыдущих элементов.</translation></message>
<message><source>CutFromBlank needs a solid to cut: an earlier feature of the Body, or the Blank property.</source><translation>Для CutFromBlank нужно тело: предыдущий элемент Body или свойство Blank.</translation></message>
<message><source>The groove does not reach the blank. Move or attach the cam so that it does.</source><translation>Паз не достаёт до заготовки. Переместите или присоедините кулачок так, чтобы доставал.</translation></message>
<message><source>The CAD kernel could not cut the groove from the blank.</source><translation>Ядро CAD не смогло вырезать паз из заготовки.</translation></message>
<message><source>The groove cuts the Body into pieces.</source><translation>Паз разрезает Body на части.</translation></message>
<message><source>The CAD kernel could not compare two parts: {problem}</source><translation>Ядро CAD не смогло сравнить две детали: {problem}</translation></message>
<message><source>No part moves with {obj} or its followers yet, so there is nothing to sweep.</source><translation>С {obj} и его толкателями пока не движется ни одна деталь, проверять нечего.</translation></message>
<message><source>{cam} is in another document.</source><translation>{cam} находится в другом документе.</translation></message>
<message><source>{cam_name} follower</source><translation>{cam_name}, толкатель</translation></message>
<message><source>{carrier} has no link any more, so {part} stays where it is.</source><translation>У {carrier} больше нет тяги, поэтому {part} остаётся на месте.</translation></message>
<message><source>A part moves with a shaft or a follower, not with {carrier!r}.</source><translation>Деталь движется с валом или толкателем, а не с {carrier!r}.</translation></message>
<message><source> or the </source><translation> или </translation></message>
<message><source>A part can move with the {bodies} of {carrier}, not with {body!r}.</source><translation>Деталь может двигаться с {bodies} у {carrier}, а не с {body!r}.</translation></message>
<message><source>{part} moves with the {body}</source><translation>{part} движется с: {body}</translation></message>
<message><source>{part} is in another document.</source><translation>{part} находится в другом документе.</translation></message>
<message><source>{part} has no placement of its own.</source><translation>У {part} нет собственного размещения.</translation></message>
<message><source>{part} is the shaft, or holds it.</source><translation>{part} — это сам вал или содержит его.</translation></message>
<message><source>{part} is turned by its shaft already.</source><translation>{part} уже вращается своим валом.</translation></message>
<message><source>{part} is placed by an expression. Remove that first.</source><translation>Размещение {part} задано выражением. Сначала удалите его.</translation></message>
<message><source>{part} is attached to something. Clear its MapMode first.</source><translation>{part} к чему-то присоединён. Сначала очистите его MapMode.</translation></message>
<message><source>{cam} is not a cam, so it cannot go on a shaft.</source><translation>{cam} — не кулачок, на вал его не поставить.</translation></message>
<message><source>{cam} is on {holder} already. A cam can be on one shaft only.</source><translation>{cam} уже стоит на {holder}. Кулачок может быть только на одном валу.</translation></message>
<message><source>{cam} is attached to something, so a shaft cannot turn it. Clear its MapMode.</source><translation>{cam} к чему-то присоединён, и вал не может его вращать. Очистите его MapMode.</translation></message>
<message><source>{cam} is listed twice.</source><translation>{cam} указан дважды.</translation></message>
<message><source>{cam} shares {part} with {other}.</source><translation>{cam} делит {part} с {other}.</translation></message>
<message><source>A shaft places each cam as a part of its own.</source><translation>Вал размещает каждый кулачок как отдельную деталь.</translation></message>
<message><source>Its follower, rules and parts are kept, but do nothing. Undo that, or let Fix remove them.</source><translation>Его толкатель, условия и детали сохранены, но не действуют. Отмените это или удалите их кнопкой «Исправить».</translation></message>
<message><source>{name} has left the shaft</source><translation>{name} снят с вала</translation></message>
<message><source>{cam} turret</source><translation>{cam}, звезда</translation></message>
<message><source>Expected a cam object, not {name!r}.</source><translation>Ожидается объект кулачка, а не {name!r}.</translation></message>
<message><source>{finishing} and {finishing2} are both made of {part}</source><translation>{finishing} и {finishing2} оба сделаны из {part}</translation></message>
<message><source>{both}, so its shaft cannot tell which to turn. Make one of them from a Link.</source><translation>{both}, и вал не может решить, что вращать. Сделайте одно из них из ссылки.</translation></message>
<message><source>{finishing} joins several cams, but a shaft places each as a part of its own.</source><translation>{finishing} объединяет несколько кулачков, а вал размещает каждый как отдельную деталь.</translation></message>
<message><source>{part} is out of date. {source}: {status}</source><translation>{part} устарел. {source}: {status}</translation></message>
<message><source>{part} has no solid to export.</source><translation>У {part} нет тела для экспорта.</translation></message>
<message><source>SegmentCount must be from 1 to {max_segments}, not {count}.</source><translation>SegmentCount должно быть от 1 до {max_segments}, а не {count}.</translation></message>
<message><source>Cam Design needs the Python package {package}, which did not load ({problem}).</source><translation>Cam Design нужен пакет Python {package}, который не загрузился ({problem}).</translation></message>
<message><source>The CAD kernel could not build this cam: {problem}</source><translation>Ядро CAD не смогло построить этот кулачок: {problem}</translation></message>
<message><source>The profile crosses itself or the plate's edge, so it bounds no solid.</source><translation>Профиль пересекает сам себя или край диска и не ограничивает тела.</translation></message>
<message><source>CutFromBlank is set, but this cam has no groove to cut.</source><translation>CutFromBlank включено, но у этого кулачка нет паза.</translation></message>
<message><source>The turret does not hold together. Use a smaller turret_bore, or smaller rollers.</source><translation>Звезда распадается на части. Уменьшите turret_bore или ролики.</translation></message>
<message><source>The cam's faces do not close up into a solid.</source><translation>Грани кулачка не замыкаются в тело.</translation></message>
<message><source>The hub does not join the cam.</source><translation>Ступица не соединяется с кулачком.</translation></message>
<message><source>The bore could not be cut, or leaves nothing of the cam.</source><translation>Отверстие не удалось вырезать, или от кулачка ничего не остаётся.</translation></message>
<message><source>The walls of this track cross, so it has no solid.</source><translation>Стенки этой дорожки пересекаются, поэтому тела нет.</translation></message>
<message><source>The CAD kernel could not cut the track from the blank. Change the length slightly.</source><translation>Ядро CAD не смогло вырезать дорожку из заготовки. Немного измените длину.</translation></message>
<message><source>The CAD kernel could not cut the entry slot.</source><translation>Ядро CAD не смогло вырезать заходный паз.</translation></message>
<message><source>The bore leaves nothing of the cam.</source><translation>Отверстие ничего не оставляет от кулачка.</translation></message>
</context>
</TS>
