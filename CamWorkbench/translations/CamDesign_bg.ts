<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: no native speaker has checked it. -->
<TS version="2.1" language="bg">
<context>
<name>CamDesign</name>
<message><source>Cam type</source><translation>Вид гърбица</translation></message>
<message><source>The kind of cam.</source><translation>Видът на гърбицата.</translation></message>
<message><source>Disc</source><translation>Дискова</translation></message>
<message><source>Groove</source><translation>Канал</translation></message>
<message><source>Conjugate</source><translation>Спрегната</translation></message>
<message><source>Linear</source><translation>Постъпателна</translation></message>
<message><source>Linkage</source><translation>Гърбично-лостов</translation></message>
<message><source>Barrel</source><translation>Барабанна</translation></message>
<message><source>End cam</source><translation>Челна гърбица</translation></message>
<message><source>Conical</source><translation>Конусна</translation></message>
<message><source>Globoidal</source><translation>Глобоидна</translation></message>
<message><source>Ring</source><translation>Пръстеновидна</translation></message>
<message><source>Yoke</source><translation>Рамка</translation></message>
<message><source>Snail</source><translation>Охлюв</translation></message>
<message><source>Conoid</source><translation>Коноид</translation></message>
<message><source>Parallel indexer</source><translation>Паралелен стъпков механизъм</translation></message>
<message><source>Barrel indexer</source><translation>Барабанен стъпков механизъм</translation></message>
<message><source>Rotation</source><translation>Въртене</translation></message>
<message><source>The cam's direction, seen from +Z.</source><translation>Посоката на въртене на гърбицата, гледано от +Z.</translation></message>
<message><source>Counter-clockwise</source><translation>Обратно на часовника</translation></message>
<message><source>Clockwise</source><translation>По часовника</translation></message>
<message><source>Phase</source><translation>Фаза</translation></message>
<message><source>The shaft angle at which the motion starts. The bore and keyway stay where they are.</source><translation>Ъгълът на вала, при който започва движението. Отворът и шпонковият канал остават на място.</translation></message>
<message><source>Open track</source><translation>Отворена пътека</translation></message>
<message><source>Part of a turn, or several turns: spans and lifts need not add up.</source><translation>Част от оборот или няколко оборота: ъглите и ходовете не е нужно да се затварят.</translation></message>
<message><source>Lobes</source><translation>Брой издатини</translation></message>
<message><source>How often the motion repeats in a turn. The spans are those of one lobe.</source><translation>Колко пъти се повтаря движението за оборот. Участъците са за една издатина.</translation></message>
<message><source>Base radius</source><translation>Основен радиус</translation></message>
<message><source>Least radius of the working profile. Automatic: the smallest that meets the limits.</source><translation>Най-малкият радиус на работния профил. Автоматично: най-малкият, който спазва ограниченията.</translation></message>
<message><source>Radius</source><translation>Радиус</translation></message>
<message><source>Of the blank: a cone's at z = 0, a globoidal cam's at its throat. Automatic: the smallest that works.</source><translation>На заготовката: на конуса при z = 0, на глобоида в шийката. Автоматично: най-малкият годен.</translation></message>
<message><source>Length</source><translation>Дължина</translation></message>
<message><source>Of the blank, along Z.</source><translation>На заготовката, по Z.</translation></message>
<message><source>Cone angle</source><translation>Ъгъл на конуса</translation></message>
<message><source>Between the side and the axis; the cone narrows upwards.</source><translation>Между образуващата и оста; конусът се стеснява нагоре.</translation></message>
<message><source>Track position</source><translation>Положение на пътеката</translation></message>
<message><source>The z of the roller's axis at the surface, at its lowest; or of a conoid's ball at station 0.</source><translation>z на оста на ролката при повърхността в най-ниско положение; при коноид — z на сачмата в сечение 0.</translation></message>
<message><source>Blend</source><translation>Преход</translation></message>
<message><source>Between the stations: one spline through all, or eased from each to the next.</source><translation>Между сеченията: един сплайн през всички или плавно от всяко към следващото.</translation></message>
<message><source>Spline</source><translation>Сплайн</translation></message>
<message><source>Eased</source><translation>Плавен</translation></message>
<message><source>Slide position</source><translation>Осово изместване</translation></message>
<message><source>The station that is animated, and put on a shaft. Automatic: that of the greatest lift.</source><translation>Сечението, което се анимира и се поставя на вал. Автоматично: това с най-голям ход.</translation></message>
<message><source>Entry slot</source><translation>Входен прорез</translation></message>
<message><source>From the track's start straight out to an end, as in a bayonet.</source><translation>От началото на пътеката право към единия край, като при байонет.</translation></message>
<message><source>Nothing</source><translation>Няма</translation></message>
<message><source>Lower end</source><translation>Долен край</translation></message>
<message><source>Upper end</source><translation>Горен край</translation></message>
<message><source>Stops</source><translation>Брой позиции</translation></message>
<message><source>Of an indexer's turret in one of its turns; 0 for a globoidal arm that swings back.</source><translation>Спирания на звездата за един неин оборот; 0 за глобоидна кобилица, която се връща.</translation></message>
<message><source>Rollers per stop</source><translation>Ролки на позиция</translation></message>
<message><source>Automatic: 1; on a parallel indexer 2, or 4 under three stops.</source><translation>Автоматично: 1; при паралелен механизъм 2, а под три позиции — 4.</translation></message>
<message><source>Hand</source><translation>Посока на навивката</translation></message>
<message><source>Of the indexer's thread.</source><translation>На навивката на стъпковия механизъм.</translation></message>
<message><source>Right</source><translation>Дясно</translation></message>
<message><source>Left</source><translation>Ляво</translation></message>
<message><source>Rib</source><translation>Ребро</translation></message>
<message><source>A rib between two rollers, instead of a groove round one.</source><translation>Ребро между две ролки вместо канал за една.</translation></message>
<message><source>Base height</source><translation>Основна височина</translation></message>
<message><source>Least height of the working profile above the cam's underside.</source><translation>Най-малката височина на работния профил над долната страна.</translation></message>
<message><source>Wall thickness</source><translation>Дебелина на стената</translation></message>
<message><source>Of the tube, and so the width of the track.</source><translation>На тръбата, т.е. ширината на пътеката.</translation></message>
<message><source>Base thickness</source><translation>Дебелина на основата</translation></message>
<message><source>Closes a tube, or backs a ring. Automatic: half the base height, or the width, if there is a bore or hub.</source><translation>Затваря тръба или носи пръстен. Автоматично: половината основна височина или ширината, ако има отвор или главина.</translation></message>
<message><source>Width</source><translation>Ширина</translation></message>
<message><source>Thickness of a plate along Z.</source><translation>Дебелина на диска по Z.</translation></message>
<message><source>Guide the roller in a groove instead of on an open edge.</source><translation>Ролката се води в канал, а не по открит ръб.</translation></message>
<message><source>Groove depth</source><translation>Дълбочина на канала</translation></message>
<message><source>Depth of the track along the roller's axis.</source><translation>Дълбочина на пътеката по оста на ролката.</translation></message>
<message><source>Clearance</source><translation>Хлабина</translation></message>
<message><source>Play of the roller; each wall gives half.</source><translation>Хлабина на ролката; на всяка стена се пада половината.</translation></message>
<message><source>Floor clearance</source><translation>Хлабина до дъното</translation></message>
<message><source>By which the floor lies deeper than the roller reaches.</source><translation>С толкова дъното е по-дълбоко, отколкото стига ролката.</translation></message>
<message><source>Outer radius</source><translation>Външен радиус</translation></message>
<message><source>Radius of the plate. Automatic: a rim as thick as the roller's radius.</source><translation>Радиус на диска. Автоматично: венец с дебелина колкото радиуса на ролката.</translation></message>
<message><source>Gap</source><translation>Междина</translation></message>
<message><source>Distance between the two plates.</source><translation>Разстояние между двата диска.</translation></message>
<message><source>Spacer diameter</source><translation>Диаметър на втулката</translation></message>
<message><source>Joins the two discs into one solid; 0 leaves them apart.</source><translation>Свързва двата диска в едно тяло; 0 ги оставя отделни.</translation></message>
<message><source>Bore</source><translation>Отвор</translation></message>
<message><source>Diameter of the shaft hole; 0 for none.</source><translation>Диаметър на отвора за вала; 0 — без отвор.</translation></message>
<message><source>Keyway</source><translation>Шпонков канал</translation></message>
<message><source>Cut a keyway in the bore.</source><translation>Шпонков канал в отвора.</translation></message>
<message><source>Key standard</source><translation>Стандарт за шпонката</translation></message>
<message><source>Supplies the keyway's automatic sizes.</source><translation>Дава автоматичните размери на шпонковия канал.</translation></message>
<message><source>DIN 6885</source><translation>DIN 6885</translation></message>
<message><source>ASME B17.1</source><translation>ASME B17.1</translation></message>
<message><source>Keyway width</source><translation>Ширина на шп. канал</translation></message>
<message><source>Automatic: the standard's for the bore.</source><translation>Автоматично: по стандарта за този отвор.</translation></message>
<message><source>Keyway depth</source><translation>Дълбочина на шп. канал</translation></message>
<message><source>Beyond the bore, on the centre line. Automatic: the standard's.</source><translation>Извън отвора, по осевата линия. Автоматично: по стандарта.</translation></message>
<message><source>Keyway angle</source><translation>Ъгъл на шп. канал</translation></message>
<message><source>Direction of the keyway, counter-clockwise from +X.</source><translation>Посока на шпонковия канал, от +X обратно на часовника.</translation></message>
<message><source>Hub diameter</source><translation>Диаметър на главината</translation></message>
<message><source>A boss below z = 0; 0 for none.</source><translation>Издатък под z = 0; 0 — без такъв.</translation></message>
<message><source>Hub length</source><translation>Дължина на главината</translation></message>
<message><source>How far the hub stands out.</source><translation>Колко се издава главината.</translation></message>
<message><source>Locating holes</source><translation>Отвори за щифтове</translation></message>
<message><source>Diameter of the two that align the plates; 0 for none.</source><translation>Диаметър на двата отвора, които центрират плочите; 0 — без такива.</translation></message>
<message><source>Tolerance</source><translation>Допуск</translation></message>
<message><source>Greatest distance of the solid from the exact profile. No workshop sees it.</source><translation>Най-голямото отклонение на тялото от точния профил. Цехът не го вижда.</translation></message>
<message><source>Follower type</source><translation>Вид повдигач</translation></message>
<message><source>Slides along a line, or swings about a pivot.</source><translation>Движи се по права или се люлее около ос.</translation></message>
<message><source>Translating</source><translation>Постъпателен</translation></message>
<message><source>Oscillating</source><translation>Кобиличен</translation></message>
<message><source>Tip</source><translation>Накрайник</translation></message>
<message><source>What touches the cam.</source><translation>Това, което допира гърбицата.</translation></message>
<message><source>Roller</source><translation>Ролка</translation></message>
<message><source>Flat</source><translation>Плосък</translation></message>
<message><source>Knife</source><translation>Остър</translation></message>
<message><source>Shoe</source><translation>Пета</translation></message>
<message><source>Ball</source><translation>Сачма</translation></message>
<message><source>Ball radius</source><translation>Радиус на сачмата</translation></message>
<message><source>Radius of the ball.</source><translation>Радиус на сачмата.</translation></message>
<message><source>Shoe radius</source><translation>Радиус на петата</translation></message>
<message><source>Of its convex face, whose centre stands where a roller's would.</source><translation>На изпъкналата ѝ повърхнина, чийто център е там, където би бил този на ролката.</translation></message>
<message><source>Face angle</source><translation>Наклон на тарелката</translation></message>
<message><source>By which the face is turned counter-clockwise from square to its stem.</source><translation>С който тарелката е завъртяна обратно на часовника от перпендикуляра към стеблото.</translation></message>
<message><source>Roller radius</source><translation>Радиус на ролката</translation></message>
<message><source>Radius of the roller.</source><translation>Радиус на ролката.</translation></message>
<message><source>Crown radius</source><translation>Радиус на бомбировката</translation></message>
<message><source>Across a roller or shoe, or of a flat face's dome; 0 for none. It counts only for the stress.</source><translation>Напреки на ролката или петата, или на изпъкналостта на тарелката; 0 — няма. Влияе само на напрежението.</translation></message>
<message><source>Taper angle</source><translation>Конусност на ролката</translation></message>
<message><source>Half-angle of a conical roller; its radius counts at the blank's surface.</source><translation>Половината ъгъл на конусна ролка; радиусът ѝ важи при повърхността на заготовката.</translation></message>
<message><source>Offset</source><translation>Ексцентрицитет</translation></message>
<message><source>The follower slides on the line x = offset.</source><translation>Повдигачът се движи по правата x = ексцентрицитет.</translation></message>
<message><source>Pivot distance</source><translation>Междуосово разстояние</translation></message>
<message><source>From the cam's axis to the follower's pivot.</source><translation>От оста на гърбицата до оста на кобилицата.</translation></message>
<message><source>Between the two shafts. Automatic: the smallest that works.</source><translation>Между двата вала. Автоматично: най-малкото годно.</translation></message>
<message><source>The pivot's y. Automatic: the roller strays equally both ways.</source><translation>y на оста на кобилицата. Автоматично: ролката се отклонява еднакво в двете посоки.</translation></message>
<message><source>Arm length</source><translation>Дължина на кобилицата</translation></message>
<message><source>From the pivot to a roller's or shoe's centre, or a knife's edge.</source><translation>От оста до центъра на ролката или петата, или до острието.</translation></message>
<message><source>Turret bore</source><translation>Отвор на звездата</translation></message>
<message><source>A parallel indexer's plates clear a shaft of this diameter. Automatic: half the turret's radius.</source><translation>Дисковете на паралелния механизъм не закачат вал с този диаметър. Автоматично: половината радиус на звездата.</translation></message>
<message><source>Pivot height</source><translation>Височина на оста</translation></message>
<message><source>The pivot's y. Automatic: the arm is level at half swing.</source><translation>y на оста. Автоматично: по средата на размаха кобилицата е хоризонтална.</translation></message>
<message><source>Face offset</source><translation>Изместване на равнината</translation></message>
<message><source>How much nearer the cam the face is than the pivot's line.</source><translation>С колко равнината е по-близо до гърбицата от линията през оста.</translation></message>
<message><source>Spacing</source><translation>Разстояние между ролките</translation></message>
<message><source>Of the two roller centres or faces. Automatic: like discs, or a sound rib.</source><translation>Между центровете на двете ролки или тарелки. Автоматично: еднакви дискове или здраво ребро.</translation></message>
<message><source>Arm angle</source><translation>Ъгъл между рамената</translation></message>
<message><source>Between the two arms. Automatic: like discs, or a sound rib.</source><translation>Между двете рамена. Автоматично: еднакви дискове или здраво ребро.</translation></message>
<message><source>Second arm length</source><translation>Дължина на второто рамо</translation></message>
<message><source>Automatic: as long as the first arm.</source><translation>Автоматично: колкото първото рамо.</translation></message>
<message><source>Position angle</source><translation>Ъгъл на разположение</translation></message>
<message><source>Turns the whole follower counter-clockwise about the cam's axis.</source><translation>Завърта целия повдигач около оста на гърбицата обратно на часовника.</translation></message>
<message><source>Mirrored</source><translation>Огледално</translation></message>
<message><source>Before it is turned: about the line of centres, which is the X axis.</source><translation>Преди завъртането: спрямо линията на центровете, т.е. оста X.</translation></message>
<message><source>Lash</source><translation>Луфт на клапана</translation></message>
<message><source>Play that the follower takes up before it moves a valve, in its own lift.</source><translation>Луфт, който повдигачът обира, преди да задвижи клапана, в собствения му ход.</translation></message>
<message><source>Stem width</source><translation>Ширина на стеблото</translation></message>
<message><source>To check that it clears cam, hub and shaft; 0 for no check.</source><translation>За проверка дали не закача гърбицата, главината и вала; 0 — без проверка.</translation></message>
<message><source>Arm width</source><translation>Ширина на кобилицата</translation></message>
<message><source>Beside the cam</source><translation>Встрани от гърбицата</translation></message>
<message><source>The arm or stem runs beside the cam, and can meet only hub and shaft.</source><translation>Кобилицата или стеблото минава встрани от гърбицата и може да закачи само главината и вала.</translation></message>
<message><source>Pivot boss</source><translation>Главина на кобилицата</translation></message>
<message><source>Diameter, to check that it clears cam, hub and shaft; 0 for no check.</source><translation>Диаметър, за проверка дали не закача гърбицата, главината и вала; 0 — без проверка.</translation></message>
<message><source>Crank</source><translation>Коляно</translation></message>
<message><source>O1A.</source><translation>O1A.</translation></message>
<message><source>Coupler</source><translation>Мотовилка</translation></message>
<message><source>AB.</source><translation>AB.</translation></message>
<message><source>Rocker</source><translation>Кобилица</translation></message>
<message><source>O2B.</source><translation>O2B.</translation></message>
<message><source>Frame</source><translation>Стойка</translation></message>
<message><source>O1O2.</source><translation>O1O2.</translation></message>
<message><source>Pivot radius</source><translation>Радиус на шарнира</translation></message>
<message><source>O2C: where the rocker carries the bell crank.</source><translation>O2C: където кобилицата носи ъгловия лост.</translation></message>
<message><source>Slot arm</source><translation>Рамо към кулисата</translation></message>
<message><source>CD: to the block in the slotted link.</source><translation>CD: до камъка в кулисата.</translation></message>
<message><source>Roller arm</source><translation>Рамо на ролката</translation></message>
<message><source>CE: to the roller.</source><translation>CE: до ролката.</translation></message>
<message><source>Counter-clockwise from CD to CE.</source><translation>Обратно на часовника от CD към CE.</translation></message>
<message><source>Law</source><translation>Закон</translation></message>
<message><source>Of the output.</source><translation>На изходното звено.</translation></message>
<message><source>Constant velocity</source><translation>Постоянна скорост</translation></message>
<message><source>Parabolic</source><translation>Параболичен</translation></message>
<message><source>Harmonic</source><translation>Косинусоидален</translation></message>
<message><source>Double harmonic</source><translation>Двоен хармоничен</translation></message>
<message><source>Cycloidal</source><translation>Синусоидален</translation></message>
<message><source>Modified trapezoid</source><translation>Модифициран трапец</translation></message>
<message><source>Modified sine</source><translation>Модифицирана синусоида</translation></message>
<message><source>Modified constant velocity</source><translation>Модиф. постоянна скорост</translation></message>
<message><source>3-4-5</source><translation>3-4-5</translation></message>
<message><source>4-5-6-7</source><translation>4-5-6-7</translation></message>
<message><source>Cruise</source><translation>Равномерен с ускоряване</translation></message>
<message><source>5-6-7-8-9</source><translation>5-6-7-8-9</translation></message>
<message><source>6-7-8-9-10-11</source><translation>6-7-8-9-10-11</translation></message>
<message><source>Dwell to reversal</source><translation>От престой към обръщане</translation></message>
<message><source>Reversal to dwell</source><translation>От обръщане към престой</translation></message>
<message><source>Polynomial</source><translation>Полином</translation></message>
<message><source>Poly ends</source><translation>Полином по краищата</translation></message>
<message><source>Sine ends</source><translation>Синус по краищата</translation></message>
<message><source>Table</source><translation>Таблица</translation></message>
<message><source>Ramps</source><translation>Ускоряване</translation></message>
<message><source>Share of the span that the two acceleration pulses take.</source><translation>Частта от участъка, която заемат двата импулса на ускорението.</translation></message>
<message><source>Inflection</source><translation>Инфлексна точка</translation></message>
<message><source>Share of the span spent speeding up. Automatic: the law's own.</source><translation>Частта от участъка, заета с ускоряване. Автоматично: собствената на закона.</translation></message>
<message><source>Coefficients</source><translation>Коефициенти</translation></message>
<message><source>Of k⁰, k¹, k² … over k = 0 … 1. They add up to 1, or to 0 to come back.</source><translation>Пред k⁰, k¹, k² … за k = 0 … 1. Сборът им е 1, а за връщане — 0.</translation></message>
<message><source>Points</source><translation>Точки</translation></message>
<message><source>Pairs of shares of the stroke's time and of the swing.</source><translation>Двойки дялове от времето на хода и от размаха.</translation></message>
<message><source>Start acceleration</source><translation>Начално ускорение</translation></message>
<message><source>Of the unit rise.</source><translation>За единичен ход.</translation></message>
<message><source>End acceleration</source><translation>Крайно ускорение</translation></message>
<message><source>Return law</source><translation>Закон на обратния ход</translation></message>
<message><source>Of the output on the return stroke.</source><translation>На изходното звено при обратния ход.</translation></message>
<message><source>Same</source><translation>Същият</translation></message>
<message><source>Return ramps</source><translation>Ускоряване при обратен ход</translation></message>
<message><source>Return inflection</source><translation>Инфлексия при обратен ход</translation></message>
<message><source>Return coefficients</source><translation>Коефициенти при обратен ход</translation></message>
<message><source>Return points</source><translation>Точки при обратен ход</translation></message>
<message><source>Return start acceleration</source><translation>Нач. ускорение при обратен ход</translation></message>
<message><source>Return end acceleration</source><translation>Крайно ускорение при обратен ход</translation></message>
<message><source>Dwell at the start</source><translation>Престой в началото</translation></message>
<message><source>Crank angle, centred on the dead centre.</source><translation>Ъгъл на коляното, симетрично спрямо мъртвата точка.</translation></message>
<message><source>Dwell at the end</source><translation>Престой в края</translation></message>
<message><source>Swing</source><translation>Размах</translation></message>
<message><source>Of the output, centred on the rocker's. Automatic: the rocker's own.</source><translation>На изходното звено, симетрично спрямо този на кобилицата. Автоматично: като на кобилицата.</translation></message>
<message><source>Arm drives</source><translation>Кобилицата задвижва</translation></message>
<message><source>A tool, through a link. The motion and the loads are then the tool's.</source><translation>Работен орган, чрез щанга. Движението и товарите тогава са неговите.</translation></message>
<message><source>Slider</source><translation>Плъзгач</translation></message>
<message><source>Lever</source><translation>Лост</translation></message>
<message><source>Fixed to the arm: from the pivot to the link.</source><translation>Неподвижно свързан с кобилицата: от оста до щангата.</translation></message>
<message><source>Lever angle</source><translation>Ъгъл на лоста</translation></message>
<message><source>Counter-clockwise from the line from the pivot to the roller.</source><translation>Обратно на часовника от линията ос – ролка.</translation></message>
<message><source>Link</source><translation>Щанга</translation></message>
<message><source>From the lever's end to the tool's pin.</source><translation>От края на лоста до палеца на работния орган.</translation></message>
<message><source>Tool x</source><translation>Работен орган, x</translation></message>
<message><source>Of a point on the slider's line, or of the rocker's pivot.</source><translation>На точка от линията на плъзгача или на оста на изходната кобилица.</translation></message>
<message><source>Tool y</source><translation>Работен орган, y</translation></message>
<message><source>Direction</source><translation>Посока</translation></message>
<message><source>Of the slider's line, from +X. The pin is ahead of the lever's end.</source><translation>На линията на плъзгача, от +X. Палецът е пред края на лоста.</translation></message>
<message><source>Tool arm</source><translation>Рамо на работния орган</translation></message>
<message><source>From the rocker's pivot to its pin.</source><translation>От оста на изходната кобилица до палеца ѝ.</translation></message>
<message><source>Elbow</source><translation>Вариант на сглобяване</translation></message>
<message><source>The pin's side of the line from the lever's end to the rocker's pivot.</source><translation>От коя страна е палецът спрямо линията от края на лоста до оста на кобилицата.</translation></message>
<message><source>Pressure angle</source><translation>Ъгъл на налягане</translation></message>
<message><source>On rise and dwells, and both ways on a form-closed cam. Automatic: 30°; 35° for an arm; 50° for a barrel indexer, 60° for a parallel one.</source><translation>При подем и престой, а при геометрично затваряне — в двете посоки. Автоматично: 30°; 35° за кобилица; 50° за барабанен и 60° за паралелен стъпков механизъм.</translation></message>
<message><source>Return pressure angle</source><translation>Ъгъл на налягане при връщане</translation></message>
<message><source>Where the spring drives: the return, or a ring's rise.</source><translation>Където води пружината: при връщане, а при пръстен — при подем.</translation></message>
<message><source>Least radius</source><translation>Най-малък радиус</translation></message>
<message><source>Least convex radius of the working profile.</source><translation>Най-малкият радиус на кривина на изпъкналата част от работния профил.</translation></message>
<message><source>Least wall</source><translation>Най-тънка стена</translation></message>
<message><source>Least thickness of the metal anywhere.</source><translation>Най-малката дебелина на метала където и да е.</translation></message>
<message><source>Greatest deviation</source><translation>Най-голямо отклонение</translation></message>
<message><source>Of the motion from the rows of a lift table, or of a conoid below its base circle.</source><translation>На движението от редовете на таблицата или на коноида под основната окръжност.</translation></message>
<message><source>Transmission angle</source><translation>Ъгъл на предаване</translation></message>
<message><source>Least angle between a link and the rocker that it drives, or the square to its slider.</source><translation>Най-малкият ъгъл между щангата и задвижваната кобилица или перпендикуляра към плъзгача.</translation></message>
<message><source>Dead-point angle</source><translation>Ъгъл до мъртва точка</translation></message>
<message><source>Least angle between lever and link, which lock in line.</source><translation>Най-малкият ъгъл между лоста и щангата, които блокират, когато са в една линия.</translation></message>
<message><source>Speed</source><translation>Честота на въртене</translation></message>
<message><source>The cam's steady speed.</source><translation>Постоянната скорост на гърбицата.</translation></message>
<message><source>Travel speed</source><translation>Скорост на преместване</translation></message>
<message><source>Mass</source><translation>Маса</translation></message>
<message><source>Of all that moves with the follower, or with its tool.</source><translation>На всичко, което се движи с повдигача или с работния му орган.</translation></message>
<message><source>Spring preload</source><translation>Предварителна сила на пружината</translation></message>
<message><source>Spring force at the lowest position.</source><translation>Силата на пружината в най-ниско положение.</translation></message>
<message><source>Spring rate</source><translation>Коравина на пружината</translation></message>
<message><source>Gain in spring force with lift.</source><translation>Нарастване на силата на пружината с хода.</translation></message>
<message><source>Process force</source><translation>Технологична сила</translation></message>
<message><source>Positive presses the follower onto the cam.</source><translation>Положителната притиска повдигача към гърбицата.</translation></message>
<message><source>Inertia</source><translation>Инерционен момент</translation></message>
<message><source>Of the follower, its tool or a cam-linkage's output, about its pivot.</source><translation>На кобилицата, работния ѝ орган или изходното звено спрямо оста.</translation></message>
<message><source>Spring torque</source><translation>Момент на пружината</translation></message>
<message><source>About the pivot, at the lowest position.</source><translation>Спрямо оста, в най-ниско положение.</translation></message>
<message><source>Spring torque rate</source><translation>Ъглова коравина на пружината</translation></message>
<message><source>Gain in spring torque with swing.</source><translation>Нарастване на момента на пружината с ъгъла.</translation></message>
<message><source>Process torque</source><translation>Технологичен момент</translation></message>
<message><source>Return torque</source><translation>Момент при обратен ход</translation></message>
<message><source>The process torque on the return stroke. Automatic: the same.</source><translation>Технологичният момент при обратния ход. Автоматично: същият.</translation></message>
<message><source>Table mass</source><translation>Маса на масата</translation></message>
<message><source>Of a solid disc on the turret. It adds to the inertia.</source><translation>На плътен диск върху звездата. Добавя се към инерционния момент.</translation></message>
<message><source>Table diameter</source><translation>Диаметър на масата</translation></message>
<message><source>Of that disc.</source><translation>На този диск.</translation></message>
<message><source>Payload</source><translation>Полезен товар</translation></message>
<message><source>Of all the fixtures and parts on the turret. It adds to the inertia.</source><translation>На всички приспособления и детайли върху звездата. Добавя се към инерционния момент.</translation></message>
<message><source>Payload radius</source><translation>Радиус на товара</translation></message>
<message><source>From the turret's axis.</source><translation>От оста на звездата.</translation></message>
<message><source>Friction torque</source><translation>Момент на триене</translation></message>
<message><source>Against the turret while it moves.</source><translation>Действа на звездата, докато се движи.</translation></message>
<message><source>Arm inertia</source><translation>Инерция на кобилицата</translation></message>
<message><source>Of the arm and lever that drive a tool, about their pivot.</source><translation>На кобилицата и лоста, които задвижват работен орган, спрямо оста им.</translation></message>
<message><source>Guide friction</source><translation>Триене във водача</translation></message>
<message><source>Coefficient of friction in the follower's guide.</source><translation>Коефициент на триене във водача на повдигача.</translation></message>
<message><source>Guide length</source><translation>Дължина на водача</translation></message>
<message><source>Between the ends of the guide.</source><translation>Между краищата на водача.</translation></message>
<message><source>Overhang</source><translation>Конзолна дължина</translation></message>
<message><source>Greatest distance from the guide to the roller's centre or tip.</source><translation>Най-голямото разстояние от водача до центъра на ролката или накрайника.</translation></message>
<message><source>Materials</source><translation>Материали</translation></message>
<message><source>Of cam and follower; supplies what is automatic.</source><translation>На гърбицата и повдигача; дава автоматичните стойности.</translation></message>
<message><source>Hardened steel</source><translation>Закалена стомана</translation></message>
<message><source>Tempered steel</source><translation>Подобрена стомана</translation></message>
<message><source>Nodular iron</source><translation>Сферографитен чугун</translation></message>
<message><source>Grey iron</source><translation>Сив чугун</translation></message>
<message><source>Bronze</source><translation>Бронз</translation></message>
<message><source>Acetal</source><translation>Полиацетал</translation></message>
<message><source>Cam modulus</source><translation>Модул на гърбицата</translation></message>
<message><source>Young's modulus of the cam.</source><translation>Модул на еластичност на гърбицата.</translation></message>
<message><source>Follower modulus</source><translation>Модул на повдигача</translation></message>
<message><source>Young's modulus of the roller or face.</source><translation>Модул на еластичност на ролката или тарелката.</translation></message>
<message><source>Allowable stress</source><translation>Допустимо напрежение</translation></message>
<message><source>Hertz pressure, yours to supply. Automatic: a placeholder.</source><translation>Напрежение по Херц; задавате го вие. Автоматично: условна стойност.</translation></message>
<message><source>Contact width</source><translation>Ширина на контакта</translation></message>
<message><source>Of the contact line. Automatic: the track's or roller's.</source><translation>На контактната линия. Автоматично: като на пътеката или ролката.</translation></message>
<message><source>Poisson's ratio</source><translation>Коефициент на Поасон</translation></message>
<message><source>Of the cam.</source><translation>На гърбицата.</translation></message>
<message><source>Roller width</source><translation>Ширина на ролката</translation></message>
<message><source>Of its face; 0 if it covers the track.</source><translation>На работната ѝ повърхнина; 0, ако покрива пътеката.</translation></message>
<message><source>Dynamic rating</source><translation>Динамична товароносимост</translation></message>
<message><source>The maker's C, as a track roller; 0 for no check of its life.</source><translation>C на производителя за опорна ролка; 0 — без проверка на трайността.</translation></message>
<message><source>Required life</source><translation>Необходима трайност</translation></message>
<message><source>Of the roller.</source><translation>На ролката.</translation></message>
<message><source>Static rating</source><translation>Статична товароносимост</translation></message>
<message><source>The maker's C0; 0 for no check of the greatest and least load.</source><translation>C0 на производителя; 0 — без проверка на най-големия и най-малкия товар.</translation></message>
<message><source>Static safety</source><translation>Статична сигурност</translation></message>
<message><source>The least ratio of C0 to the peak force.</source><translation>Най-малкото отношение на C0 към най-голямата сила.</translation></message>
<message><source>Least load share</source><translation>Дял на най-малкия товар</translation></message>
<message><source>Of C0, under which its rolling elements slide; 0 for no check.</source><translation>От C0, под който търкалящите тела се плъзгат; 0 — без проверка.</translation></message>
<message><source>Roller inertia</source><translation>Инерция на ролката</translation></message>
<message><source>Of its ring, about its own axis; 0 for no check of skidding.</source><translation>На пръстена ѝ спрямо собствената му ос; 0 — без проверка за буксуване.</translation></message>
<message><source>Traction</source><translation>Сцепление</translation></message>
<message><source>The coefficient of friction that spins the roller: yours to supply.</source><translation>Коефициентът на триене, който върти ролката; задавате го вие.</translation></message>
<message><source>Viscous damping</source><translation>Вискозно демпфериране</translation></message>
<message><source>Against the frame.</source><translation>Спрямо стойката.</translation></message>
<message><source>Gravity</source><translation>Сила на тежестта</translation></message>
<message><source>The way down, in the machine's frame.</source><translation>Посоката надолу в координатите на машината.</translation></message>
<message><source>-y</source><translation>-y</translation></message>
<message><source>+y</source><translation>+y</translation></message>
<message><source>-x</source><translation>-x</translation></message>
<message><source>+x</source><translation>+x</translation></message>
<message><source>-z</source><translation>-z</translation></message>
<message><source>+z</source><translation>+z</translation></message>
<message><source>Arm mass</source><translation>Маса на кобилицата</translation></message>
<message><source>For its weight alone: it adds no inertia.</source><translation>Само за теглото: не се добавя към инерционния момент.</translation></message>
<message><source>Centre of mass x</source><translation>Масов център, x</translation></message>
<message><source>Of the arm, in the machine's frame, at the lowest position.</source><translation>На кобилицата, в координатите на машината, в най-ниско положение.</translation></message>
<message><source>Centre of mass y</source><translation>Масов център, y</translation></message>
<message><source>Centre of mass z</source><translation>Масов център, z</translation></message>
<message><source>Coil spring</source><translation>Винтова пружина</translation></message>
<message><source>Between a point of the frame and one of the arm.</source><translation>Между точка от стойката и точка от кобилицата.</translation></message>
<message><source>Tension</source><translation>На опън</translation></message>
<message><source>Compression</source><translation>На натиск</translation></message>
<message><source>Coil force</source><translation>Сила на винтовата пружина</translation></message>
<message><source>At the lowest position.</source><translation>В най-ниско положение.</translation></message>
<message><source>Coil rate</source><translation>Коравина на винтовата пружина</translation></message>
<message><source>Gain in its force with its length.</source><translation>Нарастване на силата ѝ с дължината.</translation></message>
<message><source>Frame anchor x</source><translation>Закрепване на стойката, x</translation></message>
<message><source>Where the coil spring holds on to the frame.</source><translation>Където винтовата пружина се хваща за стойката.</translation></message>
<message><source>Frame anchor y</source><translation>Закрепване на стойката, y</translation></message>
<message><source>Frame anchor z</source><translation>Закрепване на стойката, z</translation></message>
<message><source>Arm anchor x</source><translation>Закрепване на кобилицата, x</translation></message>
<message><source>Where it holds on to the arm, in the machine's frame, at the lowest position.</source><translation>Където се хваща за кобилицата, в координатите на машината, в най-ниско положение.</translation></message>
<message><source>Arm anchor y</source><translation>Закрепване на кобилицата, y</translation></message>
<message><source>Arm anchor z</source><translation>Закрепване на кобилицата, z</translation></message>
<message><source>Stiffness</source><translation>Коравина</translation></message>
<message><source>Between the cam and the mass; 0 for a rigid follower.</source><translation>Между гърбицата и масата; 0 за идеално корав повдигач.</translation></message>
<message><source>Between the cam and the inertia; 0 for a rigid follower.</source><translation>Между гърбицата и въртящата се маса; 0 за идеално корава кобилица.</translation></message>
<message><source>Measured frequency</source><translation>Измерена честота</translation></message>
<message><source>The follower's natural one, in place of its stiffness.</source><translation>Собствената честота на повдигача вместо коравината му.</translation></message>
<message><source>Damping ratio</source><translation>Относително демпфериране</translation></message>
<message><source>Of its vibration.</source><translation>На трептенията му.</translation></message>
<message><source>Allowed error</source><translation>Допустима грешка</translation></message>
<message><source>Dynamic. Automatic: a hundredth of the stroke.</source><translation>Динамична. Автоматично: една стотна от хода.</translation></message>
<message><source>Allowed vibration</source><translation>Допустими трептения</translation></message>
<message><source>In the dwells. Automatic: a thousandth of the stroke.</source><translation>При престоите. Автоматично: една хилядна от хода.</translation></message>
<message><source>Compensate for</source><translation>Компенсиране за</translation></message>
<message><source>Reshape the cam so that the mass keeps to its law at this speed; 0 for none.</source><translation>Променя профила така, че при тази честота масата да следва закона си; 0 — без.</translation></message>
<message><source>Material</source><translation>Материал</translation></message>
<message><source>Automatic: one that suits `materials`, or else case-hardened steel.</source><translation>Автоматично: подходящ за `materials`, иначе стомана за цементация.</translation></message>
<message><source>Hardness</source><translation>Твърдост</translation></message>
<message><source>Automatic: that of the automatic material.</source><translation>Автоматично: като на автоматичния материал.</translation></message>
<message><source>Profile tolerance</source><translation>Допуск на профила</translation></message>
<message><source>Width of the zone round the profile. Automatic: about IT8 of the cam's radius.</source><translation>Ширина на полето около профила. Автоматично: около IT8 от радиуса на гърбицата.</translation></message>
<message><source>Roughness</source><translation>Грапавост</translation></message>
<message><source>Ra of the working surfaces.</source><translation>Ra на работните повърхнини.</translation></message>
<message><source>General tolerance</source><translation>Общи допуски</translation></message>
<message><source>For all that has no tolerance of its own.</source><translation>За всичко без собствен допуск.</translation></message>
<message><source>Bore fit</source><translation>Сглобка на отвора</translation></message>
<message><source>By ISO 286.</source><translation>По ISO 286.</translation></message>
<message><source>H6</source><translation>H6</translation></message>
<message><source>H7</source><translation>H7</translation></message>
<message><source>H8</source><translation>H8</translation></message>
<message><source>H9</source><translation>H9</translation></message>
<message><source>Keyway fit</source><translation>Сглобка на шп. канал</translation></message>
<message><source>Of its width. An ASME keyway has that standard's class 2.</source><translation>По ширина. Каналът по ASME е клас 2 на този стандарт.</translation></message>
<message><source>JS9</source><translation>JS9</translation></message>
<message><source>P9</source><translation>P9</translation></message>
<message><source>D10</source><translation>D10</translation></message>
<message><source>Groove fit</source><translation>Сглобка на канала</translation></message>
<message><source>Of its width, by ISO 286.</source><translation>По ширина, по ISO 286.</translation></message>
<message><source>Sheet</source><translation>Лист</translation></message>
<message><source>Usual: A3, or ANSI B for inches.</source><translation>Обичайно: A3, за инчове ANSI B.</translation></message>
<message><source>Usual</source><translation>Обичайно</translation></message>
<message><source>A4</source><translation>A4</translation></message>
<message><source>A3</source><translation>A3</translation></message>
<message><source>A2</source><translation>A2</translation></message>
<message><source>A1</source><translation>A1</translation></message>
<message><source>ANSI A</source><translation>ANSI A</translation></message>
<message><source>ANSI B</source><translation>ANSI B</translation></message>
<message><source>ANSI C</source><translation>ANSI C</translation></message>
<message><source>ANSI D</source><translation>ANSI D</translation></message>
<message><source>Projection</source><translation>Проектиране</translation></message>
<message><source>Usual: first angle, or third for inches.</source><translation>Обичайно: първи квадрант, за инчове трети.</translation></message>
<message><source>First angle</source><translation>Първи квадрант</translation></message>
<message><source>Third angle</source><translation>Трети квадрант</translation></message>
<message><source>Coordinates</source><translation>Координати</translation></message>
<message><source>What the table lists.</source><translation>Какво съдържа таблицата.</translation></message>
<message><source>Both</source><translation>И двете</translation></message>
<message><source>Roller centre</source><translation>Център на ролката</translation></message>
<message><source>Profile</source><translation>Профил</translation></message>
<message><source>Table step</source><translation>Стъпка на таблицата</translation></message>
<message><source>Automatic: 5°, or about 72 rows.</source><translation>Автоматично: 5° или около 72 реда.</translation></message>
<message><source>How the follower moves in this segment.</source><translation>Как се движи повдигачът в този участък.</translation></message>
<message><source>Dwell</source><translation>Престой</translation></message>
<message><source>3-4-5-6, there and back</source><translation>3-4-5-6, с връщане</translation></message>
<message><source>4-5-6-7-8, there and back</source><translation>4-5-6-7-8, с връщане</translation></message>
<message><source>5-6-7-8-9-10, there and back</source><translation>5-6-7-8-9-10, с връщане</translation></message>
<message><source>Half harmonic start</source><translation>Полукосинусоида, начало</translation></message>
<message><source>Half harmonic end</source><translation>Полукосинусоида, край</translation></message>
<message><source>Half cycloidal start</source><translation>Полусинусоида, начало</translation></message>
<message><source>Half cycloidal end</source><translation>Полусинусоида, край</translation></message>
<message><source>Span</source><translation>Интервал</translation></message>
<message><source>Cam angle, or travel of a linear cam.</source><translation>Ъгъл на гърбицата или път на постъпателна гърбица.</translation></message>
<message><source>Lift</source><translation>Ход</translation></message>
<message><source>Signed change in displacement; the height of a law that comes back.</source><translation>Промяна на преместването със знак; при закон с връщане — височината му.</translation></message>
<message><source>Pairs of position and lift, counted from the segment's start.</source><translation>Двойки положение и ход, от началото на участъка.</translation></message>
<message><source>Fit</source><translation>Апроксимация</translation></message>
<message><source>Measured: heed the gauge's step, close the ends, and keep a flat face's cam convex.</source><translation>Измерена: отчита делението на уреда, затваря краищата и пази гърбицата с плосък повдигач изпъкнала.</translation></message>
<message><source>Plain</source><translation>Обикновена</translation></message>
<message><source>Measured</source><translation>Измерена</translation></message>
<message><source>Remove run-out</source><translation>Премахване на биенето</translation></message>
<message><source>Take off the wave that an off-centre base circle adds to a turn.</source><translation>Изважда вълната, която изместената основна окръжност добавя за оборот.</translation></message>
<message><source>Smoothing</source><translation>Изглаждане</translation></message>
<message><source>RMS deviation allowed from the table. Automatic: the table's own scatter.</source><translation>Допустимо средноквадратично отклонение от таблицата. Автоматично: собственото ѝ разсейване.</translation></message>
<message><source>Rocker ratio</source><translation>Отношение на кобилицата</translation></message>
<message><source>The table's lift over the follower's.</source><translation>Ходът по таблицата, разделен на хода на повдигача.</translation></message>
<message><source>Checking lift</source><translation>Контролен ход</translation></message>
<message><source>Of the table, at which opening and closing are reported.</source><translation>По таблицата, при който се отчитат отварянето и затварянето.</translation></message>
<message><source>Start velocity</source><translation>Начална скорост</translation></message>
<message><source>Automatic: that of the segment before.</source><translation>Автоматично: като в предишния участък.</translation></message>
<message><source>End velocity</source><translation>Крайна скорост</translation></message>
<message><source>Automatic: that of the segment after.</source><translation>Автоматично: като в следващия участък.</translation></message>
<message><source>Station</source><translation>Сечение</translation></message>
<message><source>How far the cam has slid. The segments of one station make its cycle.</source><translation>Колко е изместена гърбицата. Участъците на едно сечение образуват цикъла му.</translation></message>
<message><source>Level</source><translation>Ниво</translation></message>
<message><source>The displacement at which this station's cycle starts.</source><translation>Преместването, от което започва цикълът на това сечение.</translation></message>
<message><source>In this segment. Automatic: the value under loads.</source><translation>В този участък. Автоматично: стойността от товарите.</translation></message>
<message><source>Process curve</source><translation>Крива на товара</translation></message>
<message><source>Pairs of a position from the segment's start, and a force or torque that is added there. Straight lines join them.</source><translation>Двойки от положение спрямо началото на участъка и сила или момент, добавени там. Свързват се с прави.</translation></message>
<message><source>The shaft's steady speed.</source><translation>Постоянната честота на въртене на вала.</translation></message>
<message><source>Speed fluctuation</source><translation>Неравномерност на хода</translation></message>
<message><source>Highest less lowest speed over the mean, to size the flywheel.</source><translation>Разликата между най-високата и най-ниската скорост, разделена на средната, за оразмеряване на маховика.</translation></message>
<message><source>Axial position</source><translation>Осово положение</translation></message>
<message><source>Of the cam's z = 0, along the shaft.</source><translation>На равнината z = 0 на гърбицата по вала.</translation></message>
<message><source>Rule</source><translation>Правило</translation></message>
<message><source>One motion waits for another, or two tools keep apart.</source><translation>Едно движение чака друго или два работни органа пазят разстояние.</translation></message>
<message><source>Interlock</source><translation>Блокировка</translation></message>
<message><source>Distance</source><translation>Разстояние</translation></message>
<message><source>Stays</source><translation>Остава</translation></message>
<message><source>Where the displacement of `cam` must stay.</source><translation>Къде трябва да остава преместването на `cam`.</translation></message>
<message><source>Under</source><translation>Под</translation></message>
<message><source>Above</source><translation>Над</translation></message>
<message><source>Of `cam`, in its unit of lift.</source><translation>За `cam`, в единицата на хода ѝ.</translation></message>
<message><source>While</source><translation>Докато</translation></message>
<message><source>Where that of `other` is meanwhile.</source><translation>Къде е през това време преместването на `other`.</translation></message>
<message><source>Other level</source><translation>Ниво на другата</translation></message>
<message><source>Of `other`, in its unit of lift.</source><translation>За `other`, в единицата на хода ѝ.</translation></message>
<message><source>Least distance</source><translation>Най-малко разстояние</translation></message>
<message><source>Between a point of each tool.</source><translation>Между по една точка от двата работни органа.</translation></message>
<message><source>Point</source><translation>Точка</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `cam`. Default: the tool's pin, or the roller's centre.</source><translation>x, y и z в координатите на вала при s = 0, върху работния орган на `cam`. По подразбиране: палецът му или центърът на ролката.</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `other`. Default: the tool's pin, or the roller's centre.</source><translation>x, y и z в координатите на вала при s = 0, върху работния орган на `other`. По подразбиране: палецът му или центърът на ролката.</translation></message>
<message><source>Greatest radius</source><translation>Най-голям радиус</translation></message>
<message><source>Counter base radius</source><translation>Основен радиус на контрагърбицата</translation></message>
<message><source>Peak pressure angle</source><translation>Най-голям ъгъл на налягане</translation></message>
<message><source>Least convex radius</source><translation>Най-малък изпъкнал радиус</translation></message>
<message><source>Largest roller radius</source><translation>Най-голям радиус на ролката</translation></message>
<message><source>Largest cutter radius</source><translation>Най-голям радиус на фрезата</translation></message>
<message><source>Face width</source><translation>Ширина на тарелката</translation></message>
<message><source>Yoke breadth</source><translation>Ширина на рамката</translation></message>
<message><source>Drop</source><translation>Височина на спада</translation></message>
<message><source>Fall takes</source><translation>Ъгъл на спада</translation></message>
<message><source>Free fall</source><translation>Свободно падане</translation></message>
<message><source>Lands at</source><translation>Допир при</translation></message>
<message><source>Impact speed</source><translation>Скорост на удара</translation></message>
<message><source>Peak slide angle</source><translation>Най-голям осов ъгъл</translation></message>
<message><source>Deviation from the table</source><translation>Отклонение от таблицата</translation></message>
<message><source>Gauge's step</source><translation>Деление на уреда</translation></message>
<message><source>Run-out</source><translation>Биене</translation></message>
<message><source>Closed at the ends</source><translation>Затворено в краищата</translation></message>
<message><source>Lift past the lash</source><translation>Ход след луфта</translation></message>
<message><source>Seating velocity</source><translation>Скорост на сядане</translation></message>
<message><source>Opening</source><translation>Отваряне</translation></message>
<message><source>Closing</source><translation>Затваряне</translation></message>
<message><source>Duration</source><translation>Продължителност</translation></message>
<message><source>Forward stroke</source><translation>Прав ход</translation></message>
<message><source>Least transmission angle</source><translation>Най-малък ъгъл на предаване</translation></message>
<message><source>Block travel</source><translation>Ход на камъка</translation></message>
<message><source>Distance between the paths</source><translation>Разстояние между траекториите</translation></message>
<message><source>Peak contact force</source><translation>Най-голяма контактна сила</translation></message>
<message><source>Peak torque</source><translation>Най-голям момент</translation></message>
<message><source>Peak drive force</source><translation>Най-голяма задвижваща сила</translation></message>
<message><source>Peak power</source><translation>Най-голяма мощност</translation></message>
<message><source>Peak contact stress</source><translation>Най-голямо контактно напрежение</translation></message>
<message><source>Peak roller speed</source><translation>Най-висока честота на ролката</translation></message>
<message><source>Jump speed</source><translation>Скорост на отлепване</translation></message>
<message><source>Least efficiency</source><translation>Най-нисък КПД</translation></message>
<message><source>Roller life</source><translation>Трайност на ролката</translation></message>
<message><source>Dome's error</source><translation>Грешка от изпъкналостта</translation></message>
<message><source>Peak coil force</source><translation>Най-голяма сила на пружината</translation></message>
<message><source>Coil lengths</source><translation>Дължини на пружината</translation></message>
<message><source>Turret inertia</source><translation>Инерция на звездата</translation></message>
<message><source>Turret torque</source><translation>Момент на звездата</translation></message>
<message><source>Natural frequency</source><translation>Собствена честота</translation></message>
<message><source>Dynamic error</source><translation>Динамична грешка</translation></message>
<message><source>Residual vibration</source><translation>Остатъчни трептения</translation></message>
<message><source>Compensation</source><translation>Компенсация</translation></message>
<message><source>Compensation pays from</source><translation>Компенсацията помага от</translation></message>
<message><source>Impact force</source><translation>Сила на удара</translation></message>
<message><source>Position error</source><translation>Грешка в положението</translation></message>
<message><source>Crossovers</source><translation>Смени на стената</translation></message>
<message><source>RMS torque</source><translation>Средноквадратичен момент</translation></message>
<message><source>Mean torque</source><translation>Среден момент</translation></message>
<message><source>RMS power</source><translation>Средноквадратична мощност</translation></message>
<message><source>Mean power</source><translation>Средна мощност</translation></message>
<message><source>Flywheel inertia</source><translation>Инерционен момент на маховика</translation></message>
<message><source>Disc cam</source><translation>Дискова гърбица</translation></message>
<message><source>A plate whose edge drives a spring-loaded follower</source><translation>Диск, чийто ръб задвижва притиснат с пружина повдигач</translation></message>
<message><source>Groove cam</source><translation>Канална гърбица</translation></message>
<message><source>A plate whose groove drives a roller both ways</source><translation>Диск, чийто канал води ролка в двете посоки</translation></message>
<message><source>Conjugate cam</source><translation>Спрегнати гърбици</translation></message>
<message><source>Two discs that drive one follower both ways</source><translation>Два диска, които водят един повдигач в двете посоки</translation></message>
<message><source>Linear cam</source><translation>Постъпателна гърбица</translation></message>
<message><source>A plate that slides under its follower</source><translation>Плоча, която се плъзга под повдигача си</translation></message>
<message><source>Cam-linkage</source><translation>Гърбично-лостов механизъм</translation></message>
<message><source>A fixed cam that gives a four-bar's output any law</source><translation>Неподвижна гърбица, която дава на изхода на четиризвенник произволен закон</translation></message>
<message><source>Barrel cam</source><translation>Барабанна гърбица</translation></message>
<message><source>A cylinder whose groove or rib drives a roller along it</source><translation>Цилиндър, чийто канал или ребро води ролка по дължината му</translation></message>
<message><source>A tube whose rim drives a spring-loaded roller</source><translation>Тръба, чието чело задвижва притисната с пружина ролка</translation></message>
<message><source>Conical cam</source><translation>Конусна гърбица</translation></message>
<message><source>A cone whose groove drives a roller along its side</source><translation>Конус, чийто канал води ролка по образуващата</translation></message>
<message><source>Globoidal cam</source><translation>Глобоидна гърбица</translation></message>
<message><source>An hourglass that swings an arm or indexes a turret</source><translation>Глобоид, който люлее кобилица или завърта звезда</translation></message>
<message><source>Ring cam</source><translation>Пръстеновидна гърбица</translation></message>
<message><source>A ring whose inside drives a spring-loaded roller</source><translation>Пръстен, чиято вътрешна страна задвижва притисната с пружина ролка</translation></message>
<message><source>Yoke cam</source><translation>Гърбица в рамка</translation></message>
<message><source>One disc of constant breadth or diameter that drives a yoke both ways</source><translation>Един диск с постоянна ширина или диаметър, който води рамка в двете посоки</translation></message>
<message><source>Snail cam</source><translation>Охлювна гърбица</translation></message>
<message><source>A disc that lifts its follower and lets it drop</source><translation>Диск, който вдига повдигача и го пуска да падне</translation></message>
<message><source>A cam that turns and slides under a ball</source><translation>Гърбица, която се върти и плъзга под сачма</translation></message>
<message><source>Two plates that index a turret on a parallel shaft</source><translation>Два диска, които завъртат звезда на успореден вал</translation></message>
<message><source>A cylinder whose rib indexes a turret that faces it</source><translation>Цилиндър, чието ребро завърта обърната към него звезда</translation></message>
<message><source>inner wall</source><translation>вътрешна стена</translation></message>
<message><source>outer wall</source><translation>външна стена</translation></message>
<message><source>lower wall</source><translation>долна стена</translation></message>
<message><source>upper wall</source><translation>горна стена</translation></message>
<message><source>left wall</source><translation>лява стена</translation></message>
<message><source>right wall</source><translation>дясна стена</translation></message>
<message><source>lower end</source><translation>долен край</translation></message>
<message><source>upper end</source><translation>горен край</translation></message>
<message><source>main disc</source><translation>главен диск</translation></message>
<message><source>counter disc</source><translation>контрадиск</translation></message>
<message><source>first plate</source><translation>първи диск</translation></message>
<message><source>second plate</source><translation>втори диск</translation></message>
<message><source>second tip</source><translation>втори накрайник</translation></message>
<message><source>forward stroke</source><translation>прав ход</translation></message>
<message><source>return stroke</source><translation>обратен ход</translation></message>
<message><source>cam</source><translation>гърбица</translation></message>
<message><source>hub</source><translation>главина</translation></message>
<message><source>spacer</source><translation>втулка</translation></message>
<message><source>shaft</source><translation>вал</translation></message>
<message><source>blank</source><translation>заготовка</translation></message>
<message><source>profile</source><translation>профил</translation></message>
<message><source>track</source><translation>пътека</translation></message>
<message><source>pitch</source><translation>центрова крива</translation></message>
<message><source>bore</source><translation>отвор</translation></message>
<message><source>holes</source><translation>отвори</translation></message>
<message><source>entry</source><translation>вход</translation></message>
<message><source>forward</source><translation>прав</translation></message>
<message><source>return</source><translation>обратен</translation></message>
<message><source>output</source><translation>изход</translation></message>
<message><source>four-bar</source><translation>четиризвенник</translation></message>
<message><source>rocker</source><translation>кобилица</translation></message>
<message><source>slotted link</source><translation>кулиса</translation></message>
<message><source>bell crank</source><translation>ъглов лост</translation></message>
<message><source>slider</source><translation>плъзгач</translation></message>
<message><source>lower roller</source><translation>долна ролка</translation></message>
<message><source>upper roller</source><translation>горна ролка</translation></message>
<message><source>design</source><translation>проект</translation></message>
<message><source>measured</source><translation>измерено</translation></message>
<message><source>compensated</source><translation>с компенсация</translation></message>
<message><source>plain</source><translation>без компенсация</translation></message>
<message><source>found</source><translation>намерен</translation></message>
<message><source>follower</source><translation>повдигач</translation></message>
<message><source>roller</source><translation>ролка</translation></message>
<message><source>link</source><translation>щанга</translation></message>
<message><source>tool</source><translation>работен орган</translation></message>
<message><source>Barrel rib</source><translation>Барабан с ребро</translation></message>
<message><source>Barrel roller</source><translation>Барабан с канал</translation></message>
<message><source>Bayonet</source><translation>Байонет</translation></message>
<message><source>Clamping disc</source><translation>Затягаща гърбица</translation></message>
<message><source>Constant breadth</source><translation>Постоянна ширина</translation></message>
<message><source>Constant diameter</source><translation>Постоянен диаметър</translation></message>
<message><source>Disc flat</source><translation>Диск с плосък повдигач</translation></message>
<message><source>Disc rocker</source><translation>Диск с кобилица</translation></message>
<message><source>Disc roller</source><translation>Диск с ролков повдигач</translation></message>
<message><source>Disc smallest loaded</source><translation>Най-малък натоварен диск</translation></message>
<message><source>End</source><translation>Край</translation></message>
<message><source>Globoidal indexer</source><translation>Глобоиден стъпков механизъм</translation></message>
<message><source>Linkage cruise</source><translation>Лостов, равномерен ход</translation></message>
<message><source>Linkage dwell</source><translation>Лостов, с престой</translation></message>
<message><source>Linkage harmonic</source><translation>Лостов, хармоничен</translation></message>
<message><source>Spiral groove</source><translation>Спирален канал</translation></message>
<message><source>Compensated</source><translation>С компенсация</translation></message>
<message><source>Quiet law</source><translation>Закон без трептения</translation></message>
<message><source>Stock roller</source><translation>Ролка от каталог</translation></message>
<message><source>Packaging</source><translation>Опаковъчна машина</translation></message>
<message><source>Responsible department</source><translation>Отговорен отдел</translation></message>
<message><source>Technical reference</source><translation>Техническа справка</translation></message>
<message><source>Created by</source><translation>Разработил</translation></message>
<message><source>Approved by</source><translation>Одобрил</translation></message>
<message><source>Legal owner</source><translation>Собственик</translation></message>
<message><source>Document type</source><translation>Вид на документа</translation></message>
<message><source>Document status</source><translation>Статус на документа</translation></message>
<message><source>Title</source><translation>Наименование</translation></message>
<message><source>Identification number</source><translation>Означение</translation></message>
<message><source>Revision</source><translation>Изм.</translation></message>
<message><source>Date of issue</source><translation>Дата на издаване</translation></message>
<message><source>Language</source><translation>Език</translation></message>
<message><source>margin must be a share from 0 to 10, such as 0.3, not {margin!r}.</source><translation>margin трябва да е дял от 0 до 10, например 0.3, а не {margin!r}.</translation></message>
<message><source>body must be a PartDesign Body of the same document.</source><translation>body трябва да е тяло на PartDesign от същия документ.</translation></message>
<message><source>{cam} is on no shaft, so it has no follower object. Use make_shaft first.</source><translation>{cam} не е на вал и затова няма обект повдигач. Първо извикайте make_shaft.</translation></message>
<message><source>{cam} has no shape to export.</source><translation>{cam} няма форма за експортиране.</translation></message>
<message><source>There is no cam to export.</source><translation>Няма гърбица за експортиране.</translation></message>
<message><source>Expected a drawing page, as make_drawing returns it.</source><translation>Очаква се чертожен лист, какъвто връща make_drawing.</translation></message>
<message><source>The drawing is out of date. {obj}: {status}</source><translation>Чертежът е остарял. {obj}: {status}</translation></message>
<message><source>language must be one of {languages}, not {language!r}.</source><translation>language трябва да е едно от {languages}, а не {language!r}.</translation></message>
<message><source>This cam cannot produce its motion: {faults}.</source><translation>Тази гърбица не може да възпроизведе движението си: {faults}.</translation></message>
<message><source>Expected a cam object, not {obj!r}.</source><translation>Очаква се обект гърбица, а не {obj!r}.</translation></message>
<message><source>Expected a shaft object, not {obj!r}.</source><translation>Очаква се обект вал, а не {obj!r}.</translation></message>
<message><source>Peak acceleration</source><translation>Най-голямо ускорение</translation></message>
<message><source>Peak jerk</source><translation>Най-голям тласък</translation></message>
<message><source>To lessen vibration, give the speed, and the follower's stiffness or measured_frequency.</source><translation>За да намалите трептенията, задайте честотата на въртене и stiffness или measured_frequency на повдигача.</translation></message>
<message><source>Residual vibration is that in a dwell, but none follows this segment.</source><translation>Остатъчните трептения са тези при престой, но след този участък няма такъв.</translation></message>
<message><source>This follower is damped so much that it does not vibrate.</source><translation>Този повдигач е толкова демпфериран, че не трепти.</translation></message>
<message><source>No such indexer was found. A longer index angle helps. {problems}</source><translation>Не е намерен такъв стъпков механизъм. Помага по-голям ъгъл на движение. {problems}</translation></message>
<message><source>Pass through</source><translation>Да мине през</translation></message>
<message><source>Stay above</source><translation>Да остава над</translation></message>
<message><source>Stay below</source><translation>Да остава под</translation></message>
<message><source>Keep the velocity</source><translation>Да държи скорост</translation></message>
<message><source>Velocity at most</source><translation>Скорост най-много</translation></message>
<message><source>Acceleration at most</source><translation>Ускорение най-много</translation></message>
<message><source>Jerk at most</source><translation>Тласък най-много</translation></message>
<message><source>conditions must be a list of at most {max_conditions}, not {given}.</source><translation>conditions трябва да е списък от най-много {max_conditions}, а не {given}.</translation></message>
<message><source>Condition {number}</source><translation>Условие {number}</translation></message>
<message><source>{place} is {given}, but the segment runs {own}.</source><translation>{place} важи {given}, но участъкът е {own}.</translation></message>
<message><source>{place}: the value limits a size, so it must be above 0.</source><translation>{place}: стойността ограничава големина и трябва да е над 0.</translation></message>
<message><source>Use {laws} in segment {numbers}</source><translation>Използване в участък {numbers}: {laws}</translation></message>
<message><source>Set {label} to {value}</source><translation>Задаване: {label} — {value}</translation></message>
<message><source>segment {number} to {span}</source><translation>участък {number} до {span}</translation></message>
<message><source>Lengthen {spans}</source><translation>Удължаване на {spans}</translation></message>
<message><source>Use {laws}</source><translation>Използване: {laws}</translation></message>
<message><source>automatic ends</source><translation>автоматични краища</translation></message>
<message><source>Set the bell crank to {sizes}</source><translation>Задаване на ъгловия лост: {sizes}</translation></message>
<message><source>Set lever angle to {start}</source><translation>Задаване на ъгъл на лоста {start}</translation></message>
<message><source>Set rollers per stop to {count}</source><translation>Задаване на ролки на позиция: {count}</translation></message>
<message><source>Set the stations {factor:g} times as far apart</source><translation>Раздалечаване на сеченията {factor:g} пъти</translation></message>
<message><source>Fit the table as a measured one</source><translation>Апроксимиране на таблицата като измерена</translation></message>
<message><source>Set the table's smoothing to {size}</source><translation>Задаване на изглаждане на таблицата {size}</translation></message>
<message><source>Set blend to eased</source><translation>Задаване на плавен преход</translation></message>
<message><source>Lead the entry slot to the upper end</source><translation>Извеждане на входния прорез към горния край</translation></message>
<message><source>Lead the entry slot to the lower end</source><translation>Извеждане на входния прорез към долния край</translation></message>
<message><source>Shorten the spans to {factor} in all</source><translation>Скъсяване на участъците до общо {factor}</translation></message>
<message><source>Set the spring to {preload} and {rate}</source><translation>Задаване на пружина: {preload} и {rate}</translation></message>
<message><source>dwell</source><translation>престой</translation></message>
<message><source>steady velocity</source><translation>постоянна скорост</translation></message>
<message><source>reversal</source><translation>обръщане</translation></message>
<message><source>motion</source><translation>движение</translation></message>
<message><source>This needs the design of a cam with one motion: no cam-linkage and no conoid.</source><translation>Нужен е проект на гърбица с едно движение: не гърбично-лостов механизъм и не коноид.</translation></message>
<message><source>There is no segment {number}; the motion has {count}.</source><translation>Няма участък {number}; движението има {count}.</translation></message>
<message><source>The search did not settle. Change a condition slightly.</source><translation>Търсенето не се установи. Променете леко някое условие.</translation></message>
<message><source>These cannot hold together with the segment's span, lift and ends: {conditions}.</source><translation>При интервала, хода и краищата на участъка тези условия са несъвместими: {conditions}.</translation></message>
<message><source>This cannot hold with the segment's span, lift and ends: {conditions}.</source><translation>При интервала, хода и краищата на участъка това условие е неизпълнимо: {conditions}.</translation></message>
<message><source>To lessen {name}, give the loads.</source><translation>За целта „{name}“ задайте товарите.</translation></message>
<message><source>torque</source><translation>момент</translation></message>
<message><source>vibration</source><translation>трептения</translation></message>
<message><source>A law that is found is not smooth enough to be compensated. Set compensated_speed to 0 first.</source><translation>Намереният закон не е достатъчно гладък за компенсиране. Първо задайте compensated_speed на 0.</translation></message>
<message><source>Segment {number} ends where it starts. Give a condition that makes it move.</source><translation>Участък {number} свършва там, където започва. Задайте условие, което го кара да се движи.</translation></message>
<message><source>never run backwards</source><translation>без движение назад</translation></message>
<message><source>The best standard law, {law}, has {rival_size}, and none meets the conditions.</source><translation>Най-добрият стандартен закон ({law}) има {rival_size} и никой не отговаря на условията.</translation></message>
<message><source>The best standard law, {law}, has {rival_size}.</source><translation>Най-добрият стандартен закон ({law}) има {rival_size}.</translation></message>
<message><source>Nothing within the bounds of {ranges} works. {why}</source><translation>В границите на {ranges} нищо не става. {why}</translation></message>
<message><source>This cam has no free geometry to optimise.</source><translation>Тази гърбица няма свободни размери за оптимизиране.</translation></message>
<message><source>'{name}' cannot be optimised on this cam{hint}</source><translation>'{name}' не може да се оптимизира при тази гърбица{hint}</translation></message>
<message><source>The bounds of {name} must be a pair: lowest and highest.</source><translation>Границите на {name} трябва да са двойка: долна и горна.</translation></message>
<message><source>A bound of {name}</source><translation>Граница на {name}</translation></message>
<message><source>The bounds of {name} are the wrong way round: {low:g} is above {high:g}.</source><translation>Границите на {name} са разменени: {low:g} е над {high:g}.</translation></message>
<message><source>A spring cannot be sized without loads: give the speed and the follower's mass or inertia.</source><translation>Без товари пружина не може да се оразмери: задайте скоростта и масата или инерционния момент на повдигача.</translation></message>
<message><source>This cam drives its follower both ways, so it needs no spring.</source><translation>Тази гърбица води повдигача в двете посоки и не се нуждае от пружина.</translation></message>
<message><source>No spring can hold the follower through a step in velocity. Smooth the motion first.</source><translation>Никоя пружина не може да задържи повдигача при скок на скоростта. Първо изгладете движението.</translation></message>
<message><source>The coil spring pulls the arm off the cam, or lines up with its pivot. Move an anchor.</source><translation>Винтовата пружина дърпа кобилицата от гърбицата или застава в линия с оста ѝ. Преместете точка на закрепване.</translation></message>
<message><source>{key} {value} must be larger than the bore.</source><translation>{key} {value} трябва да е по-голям от отвора.</translation></message>
<message><source>spacer_diameter needs a gap of at least 0.01 mm to fill.</source><translation>За spacer_diameter е нужна междина поне 0,01 mm.</translation></message>
<message><source>{key} {value} must be less than {what}, ⌀{radius}.</source><translation>{key} {value} трябва да е по-малък от {what}, ⌀{radius}.</translation></message>
<message><source>Wall of the hub</source><translation>Стена на главината</translation></message>
<message><source>Enlarge the hub.</source><translation>Увеличете главината.</translation></message>
<message><source>Wall of the spacer</source><translation>Стена на втулката</translation></message>
<message><source>Enlarge the spacer.</source><translation>Увеличете втулката.</translation></message>
<message><source>the hub</source><translation>главината</translation></message>
<message><source>the spacer</source><translation>втулката</translation></message>
<message><source>It is compensated for {speed}, so the profile departs from the laws.</source><translation>Компенсирана е за {speed}, затова профилът се отклонява от законите.</translation></message>
<message><source>Only an indexer has a turret.</source><translation>Само стъпковият механизъм има звезда.</translation></message>
<message><source>G-code is for barrel and end cams. Machine this one from its STEP or DXF file.</source><translation>G-кодът е за барабанни и челни гърбици. Тази обработете по файла STEP или DXF.</translation></message>
<message><source>none</source><translation>няма</translation></message>
<message><source>Enlarge the base radius</source><translation>Увеличете основния радиус</translation></message>
<message><source>Enlarge the base radius, set the stations farther apart</source><translation>Увеличете основния радиус, раздалечете сеченията</translation></message>
<message><source>The follower's type must be 'translating' on a conoid.</source><translation>При коноид видът на повдигача трябва да е 'translating'.</translation></message>
<message><source>slide_position must lie between the stations {first} and {last}.</source><translation>slide_position трябва да е между сеченията {first} и {last}.</translation></message>
<message><source>If the slide angle is steep, set the stations farther apart. Else: enlarge the base radius</source><translation>Ако осовият ъгъл е голям, раздалечете сеченията. Иначе увеличете основния радиус</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, удължете участъка или изберете закон с по-малка върхова скорост.</translation></message>
<message><source>Slide angle</source><translation>Осов ъгъл</translation></message>
<message><source>Set the stations farther apart, or make their lifts more alike.</source><translation>Раздалечете сеченията или сближете ходовете им.</translation></message>
<message><source>{remedy}, or use a smaller bore.</source><translation>{remedy} или намалете отвора.</translation></message>
<message><source>Wall at the bore</source><translation>Стена при отвора</translation></message>
<message><source>Raise the track.</source><translation>Повдигнете пътеката.</translation></message>
<message><source>Lengthen the cam.</source><translation>Удължете гърбицата.</translation></message>
<message><source>At zero the ball runs off the cam. {remedy}</source><translation>При нула сачмата излиза от гърбицата. {remedy}</translation></message>
<message><source>Margin</source><translation>Запас</translation></message>
<message><source>The spline overshoots between the stations. Use more stations, or the eased blend, which bends more.</source><translation>Сплайнът прехвърля между сеченията. Добавете сечения или използвайте плавния преход, който се огъва повече.</translation></message>
<message><source>Dip below the base circle</source><translation>Хлътване под основната окръжност</translation></message>
<message><source>the core</source><translation>сърцевината</translation></message>
<message><source>the end's rim</source><translation>ръбът на челото</translation></message>
<message><source>a lobe</source><translation>издатина</translation></message>
<message><source>a ridge</source><translation>гребен</translation></message>
<message><source>The surface crosses itself, so it has no solid.</source><translation>Повърхнината се самопресича и затова няма тяло.</translation></message>
<message><source>Beyond the outer stations the surface runs into the axis. Shorten the cam, or add a station.</source><translation>Отвъд крайните сечения повърхнината стига до оста. Скъсете гърбицата или добавете сечение.</translation></message>
<message><source>A conoid needs motions at 2 to {max_stations} stations, not at {count}. Give each segment its station.</source><translation>Коноидът изисква движения в 2 до {max_stations} сечения, а не в {count}. Задайте сечение на всеки участък.</translation></message>
<message><source>motion: the stations must ascend, but {one} follows {other}.</source><translation>motion: сеченията трябва да растат, но {one} е след {other}.</translation></message>
<message><source>The stations have more than the limit of {max_pieces:,} smooth pieces in all.</source><translation>Сеченията имат общо повече гладки части от границата {max_pieces:,}.</translation></message>
<message><source>Its segments give different levels. Give one, on the first.</source><translation>Участъците му задават различни нива. Задайте едно, в първия.</translation></message>
<message><source>Station {station}: {problem}</source><translation>Сечение {station}: {problem}</translation></message>
<message><source>The surface folds back before it reaches the cam's ends. Use a smaller ball.</source><translation>Повърхнината се прегъва, преди да стигне краищата. Използвайте по-малка сачма.</translation></message>
<message><source>The surface is too wavy along the axis to be fitted within the tolerance.</source><translation>Повърхнината е твърде вълниста по оста, за да се вмести в допуска.</translation></message>
<message><source>Stations</source><translation>Сечения</translation></message>
<message><source>Each DXF holds the section at one station: a template, not the outline of a plate.</source><translation>Всеки DXF съдържа едно сечение: шаблон, а не контур на плоча.</translation></message>
<message><source>Their z is the track position plus the station</source><translation>Тяхното z е положението на пътеката плюс сечението</translation></message>
<message><source>The turret's far rollers would hit the ribs: pivot_distance must be at least {beside}. Use a longer arm_length, a shallower track or a smaller radius.</source><translation>Далечните ролки на звездата ще ударят ребрата: pivot_distance трябва да е поне {beside}. Увеличете arm_length, намалете дълбочината на пътеката или радиуса.</translation></message>
<message><source>With fewer than 6 rollers, each leaves the cylinder sideways before the next is on. Use more rollers_per_stop.</source><translation>При по-малко от 6 ролки всяка излиза встрани от цилиндъра, преди да влезе следващата. Увеличете rollers_per_stop.</translation></message>
<message><source>Use smaller rollers, fewer of them or a larger turret.</source><translation>Използвайте по-малки или по-малко ролки, или по-голяма звезда.</translation></message>
<message><source>With fewer than 3 rollers, none faces the cam in a dwell. Use more rollers_per_stop.</source><translation>При по-малко от 3 ролки при престой никоя не е срещу гърбицата. Увеличете rollers_per_stop.</translation></message>
<message><source>A roller leaves its wall before the next is fully on. Lengthen the cam, or use more rollers.</source><translation>Ролка напуска стената си, преди следващата да е влязла напълно. Удължете гърбицата или добавете ролки.</translation></message>
<message><source>Hand-over: contact</source><translation>Смяна на ролките: контакт</translation></message>
<message><source>the rib's crest</source><translation>върхът на реброто</translation></message>
<message><source>the rib's end</source><translation>краят на реброто</translation></message>
<message><source>the rib at the blank's end</source><translation>реброто при края на заготовката</translation></message>
<message><source>Rib's height {floor}</source><translation>Височина на реброто {floor}</translation></message>
<message><source>Turned down to</source><translation>Стругува се до</translation></message>
<message><source>Necks</source><translation>Шийки</translation></message>
<message><source>⌀{neck}, {length} long</source><translation>⌀{neck}, дължина {length}</translation></message>
<message><source>Rib's ends</source><translation>Краища на реброто</translation></message>
<message><source>Blunt. Each wall falls back by {back} over its last {over}</source><translation>Притъпени. Всяка стена е отнета с {back} в последните {over}</translation></message>
<message><source>stops must be at least 1: it is the number of stops in one turn of the turret.</source><translation>stops трябва да е поне 1: това е броят спирания за оборот на звездата.</translation></message>
<message><source>The turret would have {value} rollers; the limit is {max_rollers}.</source><translation>Звездата би имала {value} ролки; границата е {max_rollers}.</translation></message>
<message><source>dwell_start and dwell_end must be 0 or at least 0.01°.</source><translation>dwell_start и dwell_end трябва да са 0 или поне 0,01°.</translation></message>
<message><source>dwell_start and dwell_end take {before:g}° of a stroke that lasts only {span:.4g}°.</source><translation>dwell_start и dwell_end заемат {before:g}° от ход, който трае само {span:.4g}°.</translation></message>
<message><source>linkage: coefficients must add up to 1, since a stroke goes one way.</source><translation>linkage: сборът на coefficients трябва да е 1, защото ходът е в една посока.</translation></message>
<message><source>linkage: the law of the {part} does not start and end at rest, but the output must stand still at the dead centres. For constant velocity use cruise.</source><translation>linkage: законът ({part}) не започва и не завършва в покой, а изходът трябва да стои в мъртвите точки. За постоянна скорост използвайте „Равномерен с ускоряване“.</translation></message>
<message><source>The block cannot stay in the slotted link. Lengthen the slot arm, or keep the output nearer the rocker.</source><translation>Камъкът не може да остане в кулисата. Удължете рамото към кулисата или дръжте изхода по-близо до кобилицата.</translation></message>
<message><source>Reach of the slot arm</source><translation>Обсег на рамото към кулисата</translation></message>
<message><source>Shorten the crank, or change coupler and rocker.</source><translation>Скъсете коляното или променете мотовилката и кобилицата.</translation></message>
<message><source>At 90° the roller cannot turn the bell crank. Optimise the bell crank, or choose a gentler law.</source><translation>При 90° ролката не може да завърти ъгловия лост. Оптимизирайте го или изберете по-плавен закон.</translation></message>
<message><source>Enlarge the pivot radius</source><translation>Увеличете радиуса на шарнира</translation></message>
<message><source>the forward slot</source><translation>каналът за правия ход</translation></message>
<message><source>the return slot</source><translation>каналът за обратния ход</translation></message>
<message><source>No undercut</source><translation>Без подрязване</translation></message>
<message><source>Undercut: play {depth}</source><translation>Подрязване: хлабина {depth}</translation></message>
<message><source>The path hooks tighter than the roller, which is loose on one side there. Use a smaller roller, or a law whose acceleration does not start from zero, such as harmonic.</source><translation>Траекторията завива по-остро от ролката и там тя е хлабава от едната страна. Използвайте по-малка ролка или закон, чието ускорение не започва от нула, например косинусоидален.</translation></message>
<message><source>The slot arm does not reach, so the roller has no path.</source><translation>Рамото към кулисата не достига и ролката няма траектория.</translation></message>
<message><source>crank {crank}, coupler {coupler}, rocker {rocker} and frame {frame} are not a crank-rocker: the crank must be the shortest, and together with the longest less than the other two.</source><translation>Коляно {crank}, мотовилка {coupler}, кобилица {rocker} и стойка {frame} не са коляно-кобиличен механизъм: коляното трябва да е най-късо, а заедно с най-дългото — по-малко от другите две.</translation></message>
<message><source>Output</source><translation>Изход</translation></message>
<message><source>Roller paths</source><translation>Траектории на ролката</translation></message>
<message><source>Angles</source><translation>Ъгли</translation></message>
<message><source>Forward plate</source><translation>Плоча за правия ход</translation></message>
<message><source>Return plate</source><translation>Плоча за обратния ход</translation></message>
<message><source>Plates</source><translation>Плочи</translation></message>
<message><source>Alike but for their slots, which go through</source><translation>Еднакви освен проходните канали</translation></message>
<message><source>Change the arm length</source><translation>Променете дължината на рамото</translation></message>
<message><source>The rollers' paths leave no closed outline.</source><translation>Траекториите на ролките не оставят затворен контур.</translation></message>
<message><source>Change arm_length or roller_radius slightly.</source><translation>Променете леко arm_length или roller_radius.</translation></message>
<message><source>A turret has rollers and swings: the follower must be 'oscillating', with the tip 'roller'.</source><translation>Звездата носи ролки и се върти: повдигачът трябва да е 'oscillating' с накрайник 'roller'.</translation></message>
<message><source>rollers_per_stop must be even, and give at least 4 rollers: each index brings back both rows.</source><translation>rollers_per_stop трябва да е четно и да дава поне 4 ролки: всяка стъпка връща и двата реда.</translation></message>
<message><source>The rollers would cross the cam's axis: pivot_distance must exceed arm_length plus roller_radius.</source><translation>Ролките биха пресекли оста на гърбицата: pivot_distance трябва да е над arm_length плюс roller_radius.</translation></message>
<message><source>The rollers of one row would touch each other. Use smaller ones, or a longer arm_length.</source><translation>Ролките от един ред биха се допирали. Използвайте по-малки или увеличете arm_length.</translation></message>
<message><source>turret_bore {turret_bore} reaches the rollers.</source><translation>turret_bore {turret_bore} стига до ролките.</translation></message>
<message><source>the circle that the rollers leave free</source><translation>кръга, който ролките оставят свободен</translation></message>
<message><source>{remedy}, give the index more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, увеличете ъгъла на движение или изберете закон с по-малка върхова скорост.</translation></message>
<message><source>No roller can drive the turret there, or none brake it. {remedy}, or use smaller rollers.</source><translation>Там никоя ролка не може да задвижва звездата или да я спира. {remedy} или използвайте по-малки ролки.</translation></message>
<message><source>Use a smaller bore, or a shorter arm length.</source><translation>Намалете отвора или дължината на рамото.</translation></message>
<message><source>the {part}</source><translation>{part}</translation></message>
<message><source>The rollers never reach the plates: the turret's bore is too large for its arm_length.</source><translation>Ролките не стигат до дисковете: отворът на звездата е твърде голям за нейната arm_length.</translation></message>
<message><source>from {least_radius} to {max_radius}</source><translation>от {least_radius} до {max_radius}</translation></message>
<message><source>Radius of the plates</source><translation>Радиус на дисковете</translation></message>
<message><source>Zero mark</source><translation>Нулев знак</translation></message>
<message><source>Faces the turret's axis at 0°</source><translation>При 0° сочи към оста на звездата</translation></message>
<message><source>Arm clearance</source><translation>Просвет на кобилицата</translation></message>
<message><source>Stem clearance</source><translation>Просвет на стеблото</translation></message>
<message><source>Make it narrower, crank it, or run it beside the cam.</source><translation>Стеснете детайла, огънете го или го прекарайте встрани от гърбицата.</translation></message>
<message><source>Use a smaller boss, or move the pivot out.</source><translation>Намалете главината или отдалечете оста.</translation></message>
<message><source>Pivot boss clearance</source><translation>Просвет на главината на кобилицата</translation></message>
<message><source>tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.</source><translation>tip е 'knife', но спрегнатите гърбици изискват ролки или тарелки, за да поемат стегнатостта.</translation></message>
<message><source>base_radius is automatic, but the arm cannot reach a base circle of any size.</source><translation>base_radius е автоматичен, но кобилицата не достига основна окръжност с никакъв размер.</translation></message>
<message><source>Enlarge the outer radius, or leave it automatic.</source><translation>Увеличете външния радиус или го оставете автоматичен.</translation></message>
<message><source>Rim</source><translation>Венец</translation></message>
<message><source>Pivot inside the sweep:</source><translation>Оста е в зоната на въртене:</translation></message>
<message><source>The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam.</source><translation>Дискът ще удари вала на кобилицата. Отдалечете оста или намалете гърбицата.</translation></message>
<message><source>from {wall} to {wall2}</source><translation>от {wall} до {wall2}</translation></message>
<message><source>Radius of the {part}</source><translation>Радиус, {part}</translation></message>
<message><source>The follower is still on one lip when the next comes, so it never drops. Use fewer lobes, a larger base_radius or a smaller tip.</source><translation>Повдигачът е още на единия ръб, когато идва следващият, и никога не пада. Намалете издатините, увеличете base_radius или намалете накрайника.</translation></message>
<message><source>clearance {clearance} leaves nothing inside the groove.</source><translation>clearance {clearance} не оставя нищо от вътрешната страна на канала.</translation></message>
<message><source>Use less lift</source><translation>Намалете хода</translation></message>
<message><source>tip is 'flat', but a flat face would only ride on a linear cam's highest point.</source><translation>tip е 'flat', но тарелката би лежала само на най-високата точка на постъпателната гърбица.</translation></message>
<message><source>Enlarge the base height.</source><translation>Увеличете основната височина.</translation></message>
<message><source>Travel</source><translation>Път</translation></message>
<message><source>The spans add up to {length:g}°, but a disc's edge has room for one turn. Use a groove.</source><translation>Участъците дават общо {length:g}°, но на ръба на диска има място за един оборот. Използвайте канал.</translation></message>
<message><source>The profile's two ends overlap. Shorten the spans, or use a snail for a drop.</source><translation>Двата края на профила се застъпват. Скъсете участъците или използвайте охлюв за спад.</translation></message>
<message><source>At one end of its travel the follower meets the other end of the profile. Shorten the spans.</source><translation>В единия край на пътя си повдигачът среща другия край на профила. Скъсете участъците.</translation></message>
<message><source>Room between the ends</source><translation>Място между краищата</translation></message>
<message><source>The track runs into itself, so it has no solid.</source><translation>Пътеката се врязва сама в себе си и затова няма тяло.</translation></message>
<message><source>tip is '{tip}', but a groove needs a roller: only a round pin touches both walls as the groove turns. For a flat face use a conjugate cam.</source><translation>tip е '{tip}', но каналът изисква ролка: само кръгъл палец допира двете стени при завоите. За тарелка използвайте спрегнати гърбици.</translation></message>
<message><source>Use a wider plate or a shallower groove.</source><translation>Използвайте по-дебел диск или по-плитък канал.</translation></message>
<message><source>Floor under the groove</source><translation>Дъно под канала</translation></message>
<message><source>the profile</source><translation>профилът</translation></message>
<message><source>No profile: the arm turns as fast as the cam</source><translation>Няма профил: кобилицата се върти колкото гърбицата</translation></message>
<message><source>A flat face must swing more slowly than the cam turns. Use less lift, more span or a roller.</source><translation>Плоската кобилица трябва да се люлее по-бавно от въртенето на гърбицата. Намалете хода, удължете участъка или използвайте ролка.</translation></message>
<message><source>tip is 'flat', but a flat face cannot touch the inside of a ring except with its ends.</source><translation>tip е 'flat', но тарелката може да допира пръстена отвътре само с краищата си.</translation></message>
<message><source>The follower's tip does not fit into a base_radius of {base_radius}.</source><translation>Накрайникът не се побира в base_radius {base_radius}.</translation></message>
<message><source>A bore or hub needs a base behind the ring: base_thickness is 0.</source><translation>Отворът или главината изискват основа зад пръстена: base_thickness е 0.</translation></message>
<message><source>At zero the bore is wider than the ring. {remedy}, or use a smaller bore.</source><translation>При нула отворът е по-широк от пръстена. {remedy} или намалете отвора.</translation></message>
<message><source>Base beside the bore</source><translation>Основа до отвора</translation></message>
<message><source>The layer PROFILE bounds a pocket {depth} deep. It is not to be cut through.</source><translation>Слоят PROFILE огражда джоб с дълбочина {depth}. Не се изрязва проходно.</translation></message>
<message><source>A snail's lifts must add up to more than 0: that is the height of its drop.</source><translation>Сборът от ходовете на охлюва трябва да е над 0: това е височината на спада му.</translation></message>
<message><source>It turns {way} only, and the fall is sudden.</source><translation>Върти се само {way}, а спадът е внезапен.</translation></message>
<message><source>It turns {way} only, and the fall takes {span}.</source><translation>Върти се само {way}, а спадът трае {span}.</translation></message>
<message><source>The follower is still in the air when the next lip comes. Use a stronger spring or a lower speed.</source><translation>Повдигачът е още във въздуха, когато идва следващият ръб. Използвайте по-силна пружина или по-ниска скорост.</translation></message>
<message><source>The follower does not land</source><translation>Повдигачът не стъпва на гърбицата</translation></message>
<message><source>Until then it misses its motion. Use a stronger spring, a lighter follower or a lower speed.</source><translation>Дотогава той не следва движението си. Използвайте по-силна пружина, по-лек повдигач или по-ниска скорост.</translation></message>
<message><source>The follower lands at</source><translation>Повдигачът стъпва при</translation></message>
<message><source>Turns {way} only: backwards the step strikes the follower</source><translation>Въртене само {way}: в обратна посока стъпалото удря повдигача</translation></message>
<message><source>A yoke must slide: two arms do not stay opposite each other. Use a conjugate cam.</source><translation>Рамката трябва да се плъзга: две рамена не остават едно срещу друго. Използвайте спрегнати гърбици.</translation></message>
<message><source>offset must be 0: beside the axis a yoke's two tips need two different discs.</source><translation>offset трябва да е 0: встрани от оста двата накрайника на рамката изискват два различни диска.</translation></message>
<message><source>lobes must be odd in a yoke: with {lobes}, a lobe would face a lobe.</source><translation>lobes в рамка трябва да е нечетно: при {lobes} издатина би била срещу издатина.</translation></message>
<message><source>{breadth} between the faces</source><translation>{breadth} между равнините</translation></message>
<message><source>{breadth} between the tips' centres</source><translation>{breadth} между центровете на накрайниците</translation></message>
<message><source>the follower's reach</source><translation>обсегът на повдигача</translation></message>
<message><source>Change the motion or the limits.</source><translation>Променете движението или ограниченията.</translation></message>
<message><source>Change the arm, the motion or the limits.</source><translation>Променете рамото, движението или ограниченията.</translation></message>
<message><source>Change pivot_distance or the arm, the motion or the limits.</source><translation>Променете pivot_distance или кобилицата, движението или ограниченията.</translation></message>
<message><source>{key} is automatic, but no size meets the limits. The best, {best}, still has: {faults}. {advice}</source><translation>{key} е автоматичен, но никой размер не спазва ограниченията. При най-добрия, {best}, остава: {faults}. {advice}</translation></message>
<message><source>cone_angle {cone_angle:g}° brings the cone to a point within its length.</source><translation>При cone_angle {cone_angle:g}° конусът стига до връх в рамките на дължината си.</translation></message>
<message><source>Blank</source><translation>Заготовка</translation></message>
<message><source>A cone that narrows by {angle} a side</source><translation>Конус с наклон {angle} на страна</translation></message>
<message><source>A cone that narrows by {angle} a side from ⌀{diameter} at z = 0</source><translation>Конус с наклон {angle} на страна от ⌀{diameter} при z = 0</translation></message>
<message><source>base_thickness must be less than base_height, or the roller would hit the base.</source><translation>base_thickness трябва да е под base_height, иначе ролката ще удари основата.</translation></message>
<message><source>A bore or hub needs a base: base_thickness is 0.</source><translation>Отворът или главината изискват основа: base_thickness е 0.</translation></message>
<message><source>G-code for an end cam needs a cylindrical roller: taper_angle must be 0.</source><translation>G-кодът за челна гърбица изисква цилиндрична ролка: taper_angle трябва да е 0.</translation></message>
<message><source>pivot_distance {distance} must exceed radius by more than half the length, by over {room}, or the hollow does not reach the cam's ends.</source><translation>pivot_distance {distance} трябва да надвишава радиуса с повече от половината дължина, с над {room}, иначе вдлъбнатината не стига до краищата.</translation></message>
<message><source>The lift swings the arm round to the far side of its pivot. For a turret set stops.</source><translation>Ходът завърта кобилицата от другата страна на оста ѝ. За звезда задайте stops.</translation></message>
<message><source>⌀{throat} at half its length, hollowed to R{hollow}</source><translation>⌀{throat} по средата на дължината, вдлъбнатина R{hollow}</translation></message>
<message><source>At zero the slot crosses the track. Lead it to the other end, or use less span.</source><translation>При нула прорезът пресича пътеката. Изведете го към другия край или скъсете участъците.</translation></message>
<message><source>Rib beside the entry slot</source><translation>Преграда до входния прорез</translation></message>
<message><source>Wall</source><translation>Стена</translation></message>
<message><source>The hub blocks the entry slot: diameter</source><translation>Главината затваря входния прорез: диаметър</translation></message>
<message><source>Use a smaller hub, or lead the slot to the upper end.</source><translation>Намалете главината или изведете прореза към горния край.</translation></message>
<message><source>the entry slot's corner</source><translation>ъгълът на входния прорез</translation></message>
<message><source>An open track's round ends need a cutter of the roller's size, radius {own}.</source><translation>Кръглите краища на отворена пътека изискват фреза с размера на ролката, радиус {own}.</translation></message>
<message><source>Through the wall</source><translation>През стената</translation></message>
<message><source>Track's ends</source><translation>Краища на пътеката</translation></message>
<message><source>Round, about the first and the last roller centre</source><translation>Кръгли, около първия и последния център на ролката</translation></message>
<message><source>{high} wide, out to z = {end}</source><translation>ширина {high}, до z = {end}</translation></message>
<message><source>Enlarge the radius</source><translation>Увеличете радиуса</translation></message>
<message><source>Set the rollers farther apart.</source><translation>Раздалечете ролките.</translation></message>
<message><source>taper_angle {taper_angle:g}° brings the roller to a point within the track.</source><translation>При taper_angle {taper_angle:g}° ролката стига до връх в рамките на пътеката.</translation></message>
<message><source>the end face</source><translation>челото</translation></message>
<message><source>tip is '{tip}', but a spatial cam needs a roller: its walls twist with depth.</source><translation>tip е '{tip}', но пространствената гърбица изисква ролка: стените ѝ се усукват в дълбочина.</translation></message>
<message><source>The follower's type must be '{only_follower}' on this type of cam.</source><translation>При този вид гърбица видът на повдигача трябва да е '{only_follower}'.</translation></message>
<message><source>{key} {value} reaches the cam's axis; radius is {radius}.</source><translation>{key} {value} стига до оста на гърбицата; радиусът е {radius}.</translation></message>
<message><source>At zero the track breaks into the bore. {remedy}, or use a smaller bore or a shallower track.</source><translation>При нула пътеката пробива в отвора. {remedy} или намалете отвора или дълбочината на пътеката.</translation></message>
<message><source>The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm.</source><translation>Повърхността на заготовката се отдалечава от ролката. Увеличете радиуса, задълбочете пътеката или удължете кобилицата.</translation></message>
<message><source>Depth in contact</source><translation>Дълбочина на контакта</translation></message>
<message><source>the track's rim</source><translation>ръбът на пътеката</translation></message>
<message><source>At zero the track breaks out. {remedy}</source><translation>При нула пътеката излиза навън. {remedy}</translation></message>
<message><source>A cutter of radius {radius} would cut into the walls. Use one of {own}.</source><translation>Фреза с радиус {radius} ще се вреже в стените. Използвайте такава с {own}.</translation></message>
<message><source>A cutter of radius {radius} cannot stand in for a tapered roller. Use one of {own}.</source><translation>Фреза с радиус {radius} не може да замести конусна ролка. Използвайте такава с {own}.</translation></message>
<message><source>The cutter would have to pass the cam's axis to get through the rim.</source><translation>За да мине през стената, фрезата трябва да подмине оста на гърбицата.</translation></message>
<message><source>Track</source><translation>Пътека</translation></message>
<message><source>The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate.</source><translation>DXF съдържа разгъвка на пътеката по повърхността на заготовката. Това не е контур на плоча.</translation></message>
<message><source>Walls taper by {taper}</source><translation>Наклон на стените {taper}</translation></message>
<message><source>Depth {floor}</source><translation>Дълбочина {floor}</translation></message>
<message><source>station {place}</source><translation>сечение {place}</translation></message>
<message><source>ok</source><translation>наред</translation></message>
<message><source>warning</source><translation>предупреждение</translation></message>
<message><source>error</source><translation>грешка</translation></message>
<message><source>unbounded</source><translation>неограничено</translation></message>
<message><source>{finding} at {position}</source><translation>{finding} при {position}</translation></message>
<message><source>at {position}</source><translation>при {position}</translation></message>
<message><source>from {first} to {last}</source><translation>от {first} до {last}</translation></message>
<message><source>Fails {where} and elsewhere.</source><translation>Нарушено {where} и другаде.</translation></message>
<message><source>Fails {where}.</source><translation>Нарушено {where}.</translation></message>
<message><source>Suit the base radius, the pivot distance and the arm to each other</source><translation>Съгласувайте основния радиус, междуосовото разстояние и кобилицата</translation></message>
<message><source>It is the face's own angle. Turn the face less.</source><translation>Това е наклонът на самата тарелка. Намалете го.</translation></message>
<message><source>No undercut: least path radius</source><translation>Без подрязване: най-малък радиус на траекторията</translation></message>
<message><source>Convex: least radius</source><translation>Изпъкнал: най-малък радиус</translation></message>
<message><source>Velocity step</source><translation>Скок на скоростта</translation></message>
<message><source>A hard impact. Use cruise, or join with poly-ends segments.</source><translation>Твърд удар. Използвайте „Равномерен с ускоряване“ или свържете с участъци „Полином по краищата“.</translation></message>
<message><source>Acceleration step</source><translation>Скок на ускорението</translation></message>
<message><source>A soft impact that excites vibration. Use a law such as cycloidal or modified-sine.</source><translation>Мек удар, който възбужда трептения. Използвайте например синусоидален закон или модифицирана синусоида.</translation></message>
<message><source>No step in velocity or acceleration</source><translation>Няма скок на скоростта или ускорението</translation></message>
<message><source>Undercut: corner in the track</source><translation>Подрязване: чупка в пътеката</translation></message>
<message><source>The follower cannot go round a step in velocity. Use a smooth law, such as cruise.</source><translation>Повдигачът не може да премине скок на скоростта. Използвайте гладък закон, например „Равномерен с ускоряване“.</translation></message>
<message><source>At zero the track runs into itself. Use more lift in each turn, less span or a smaller roller.</source><translation>При нула пътеката се врязва сама в себе си. Увеличете хода на оборот, скъсете участъците или намалете ролката.</translation></message>
<message><source>Rib between the turns</source><translation>Преграда между навивките</translation></message>
<message><source>Look for a faulty row there, or give a smaller smoothing.</source><translation>Потърсете там грешен ред или намалете изглаждането.</translation></message>
<message><source>If the table's scatter makes this bend, give it more smoothing.</source><translation>Ако тази извивка идва от разсейването на таблицата, увеличете изглаждането.</translation></message>
<message><source>The gauge's step is {}.</source><translation>Делението на уреда е {0}.</translation></message>
<message><source>A run-out of {} is taken off.</source><translation>Извадено е биене {0}.</translation></message>
<message><source>The lobe ends {} off its base circle, and is closed onto it.</source><translation>Издатината свършва на {0} от основната окръжност и е затворена към нея.</translation></message>
<message><source>the plate</source><translation>дискът</translation></message>
<message><source>the blank</source><translation>заготовката</translation></message>
<message><source>the tube</source><translation>тръбата</translation></message>
<message><source>the base</source><translation>основата</translation></message>
<message><source>Knife edge</source><translation>Остър ръб</translation></message>
<message><source>Such an edge chips, and cracks in hardening.</source><translation>Такъв ръб се отчупва и се пука при закаляване.</translation></message>
<message><source>Thin metal</source><translation>Тънък метал</translation></message>
<message><source>It may bend or break. Give it more metal, or lower min_wall if it carries little.</source><translation>Може да се огъне или счупи. Добавете метал или намалете min_wall, ако носи малко.</translation></message>
<message><source>No thin metal or knife edge</source><translation>Няма тънък метал или остър ръб</translation></message>
<message><source>ASME B17.1 has keyways for a bore over 5/16 and up to 11 in</source><translation>ASME B17.1 има шпонкови канали за отвор над 5/16 и до 11 in</translation></message>
<message><source>DIN 6885 has keyways for a bore of 6 to 500 mm</source><translation>DIN 6885 има шпонкови канали за отвор от 6 до 500 mm</translation></message>
<message><source>{known}, not {bore}. Give keyway_width and keyway_depth.</source><translation>{known}, но не за {bore}. Задайте keyway_width и keyway_depth.</translation></message>
<message><source>bore must be 0 or at least 0.01 mm, not {bore:g}.</source><translation>bore трябва да е 0 или поне 0,01 mm, а не {bore:g}.</translation></message>
<message><source>keyway_width {keyway_width} must be less than the bore, {bore}.</source><translation>keyway_width {keyway_width} трябва да е по-малка от отвора, {bore}.</translation></message>
<message><source>A design</source><translation>Проектът</translation></message>
<message><source>The key "format" is missing; a design starts with "format": {format}.</source><translation>Липсва ключът "format"; проектът започва с "format": {format}.</translation></message>
<message><source>format is {format}, but this version of Cam Design reads format {format2}.</source><translation>format е {format}, но тази версия на Cam Design чете формат {format2}.</translation></message>
<message><source>This is the design of a shaft, but here that of one cam is needed.</source><translation>Това е проект на вал, а тук е нужен проект на една гърбица.</translation></message>
<message><source>the design</source><translation>проектът</translation></message>
<message><source>motion must be a list of at least one segment.</source><translation>motion трябва да е списък с поне един участък.</translation></message>
<message><source>motion has {count} segments; the limit is {max_segments}.</source><translation>motion има {count} участъка; границата е {max_segments}.</translation></message>
<message><source>motion segment {number}</source><translation>участък {number}</translation></message>
<message><source>{place}: a dwell has no lift, but lift is {lift}.</source><translation>{place}: престоят няма ход, но lift е {lift}.</translation></message>
<message><source>{prefix}{in_place_of} does not apply here; give {key}, in {unit}.</source><translation>{prefix}{in_place_of} не важи тук; задайте {key} в {unit}.</translation></message>
<message><source>{prefix}{key} is missing. {help}</source><translation>Липсва {prefix}{key}. {help}</translation></message>
<message><source>{prefix}{key} does not apply here; it needs: {scope}.</source><translation>{prefix}{key} не важи тук; условие: {scope}.</translation></message>
<message><source>{what} must be an object with keys, not {value}.</source><translation>{what}: нужен е обект с ключове, а не {value}.</translation></message>
<message><source>; it belongs in '{home}'.</source><translation>; мястото му е в '{home}'.</translation></message>
<message><source>Unknown key {key} in {place}{hint}</source><translation>Непознат ключ {key} ({place}){hint}</translation></message>
<message><source>; did you mean '{nearest}'?</source><translation>; може би '{nearest}'?</translation></message>
<message><source>loads are given</source><translation>зададени са товари</translation></message>
<message><source>cam type</source><translation>видът на гърбицата</translation></message>
<message><source>follower type</source><translation>видът на повдигача</translation></message>
<message><source>output type</source><translation>видът на изхода</translation></message>
<message><source> or </source><translation> или </translation></message>
<message><source>{subject} is {values}</source><translation>{subject} е {values}</translation></message>
<message><source>; or </source><translation>; или </translation></message>
<message><source> and </source><translation> и </translation></message>
<message><source>{where} is {value}, which is none of {choices}</source><translation>{where} е {value}, което не е сред {choices}</translation></message>
<message><source>{where} must be one line of at most {max_text} letters, not {value}.</source><translation>{where}: нужен е един ред до {max_text} знака, а не {value}.</translation></message>
<message><source>{where} must be true or false, not {value}.</source><translation>{where}: нужно е true или false, а не {value}.</translation></message>
<message><source>{where} must be a whole number, not {number:g}.</source><translation>{where}: нужно е цяло число, а не {number:g}.</translation></message>
<message><source>{where} must be a number or "auto", not {value}.</source><translation>{where}: нужно е число или "auto", а не {value}.</translation></message>
<message><source>{where} must be a number, not {value}.</source><translation>{where}: нужно е число, а не {value}.</translation></message>
<message><source>{where} must be a finite number, not {value}.</source><translation>{where}: нужно е крайно число, а не {value}.</translation></message>
<message><source>{where} must be at least {low:g}{unit}, not {value}.</source><translation>{where}: нужно е поне {low:g}{unit}, а не {value}.</translation></message>
<message><source>{where} must be at most {high:g}{unit}, not {value}.</source><translation>{where}: нужно е най-много {high:g}{unit}, а не {value}.</translation></message>
<message><source>{where} must be a list of points, not {value}.</source><translation>{where}: нужен е списък от точки, а не {value}.</translation></message>
<message><source>{where} must be a list of numbers, not {value}.</source><translation>{where}: нужен е списък от числа, а не {value}.</translation></message>
<message><source>{where} has {count} entries; the limit is {max_points}.</source><translation>{where} има {count} записа; границата е {max_points}.</translation></message>
<message><source>{where}, entry {number},</source><translation>{where}, запис {number}</translation></message>
<message><source>{where} must be a pair [position, lift], not {entry}.</source><translation>{where}: нужна е двойка [положение, ход], а не {entry}.</translation></message>
<message><source>16MnCr5, case-hardened</source><translation>16MnCr5, цементована и закалена</translation></message>
<message><source>58–62 HRC on the profile</source><translation>58–62 HRC по профила</translation></message>
<message><source>42CrMo4, tempered</source><translation>42CrMo4, подобрена</translation></message>
<message><source>An elastic follower needs a mass or an inertia, but that is 0.</source><translation>Еластичният повдигач изисква маса или инерционен момент, но стойността е 0.</translation></message>
<message><source>measured_frequency must be above {alone:.3g} Hz, which the return spring alone gives.</source><translation>measured_frequency трябва да е над {alone:.3g} Hz, колкото дава само възвратната пружина.</translation></message>
<message><source>the shaft's design</source><translation>проектът на вала</translation></message>
<message><source>A shaft needs at least one cam.</source><translation>Валът изисква поне една гърбица.</translation></message>
<message><source>Two cams are named {twice}.</source><translation>Две гърбици се казват {twice}.</translation></message>
<message><source>rule {number}</source><translation>правило {number}</translation></message>
<message><source>{key} must be a list, not {given}.</source><translation>{key}: нужен е списък, а не {given}.</translation></message>
<message><source>{key} has {count} entries; the limit is {most}.</source><translation>{key} има {count} записа; границата е {most}.</translation></message>
<message><source>cam {number}</source><translation>гърбица {number}</translation></message>
<message><source>cam {number} needs a name, as text.</source><translation>Гърбица {number} изисква име като текст.</translation></message>
<message><source>its entry</source><translation>записът ѝ</translation></message>
<message><source>A {kind} cam does not turn, so it cannot go on a shaft.</source><translation>Гърбица от вид {kind} не се върти и не може да се постави на вал.</translation></message>
<message><source>A cam with an open track does not go round and round, so it cannot go on a shaft.</source><translation>Гърбица с отворена пътека не се върти непрекъснато и не може да се постави на вал.</translation></message>
<message><source>{key} is {own}, but the shaft's is {shared}. Make the two agree.</source><translation>{key} е {own}, а на вала е {shared}. Уеднаквете ги.</translation></message>
<message><source>{place}: {key} is {name}, which is no cam of the shaft{hint}</source><translation>{place}: {key} е {name}, но такава гърбица на вала няма{hint}</translation></message>
<message><source>{place}: cam and other must be two different cams.</source><translation>{place}: cam и other трябва да са две различни гърбици.</translation></message>
<message><source>{place}: {key} must be three numbers: x, y and z.</source><translation>{place}: {key} трябва да са три числа: x, y и z.</translation></message>
<message><source>{foreign} does not apply to a cam of type {cam_type}.</source><translation>{foreign} не важи за гърбица от вид {cam_type}.</translation></message>
<message><source>units must be 'mm' or 'in', not {units!r}.</source><translation>units трябва да е 'mm' или 'in', а не {units!r}.</translation></message>
<message><source>rpm</source><translation>об/мин</translation></message>
<message><source>The profile bends too sharply to be fitted within the tolerance.</source><translation>Профилът завива твърде остро, за да се вмести в допуска.</translation></message>
<message><source>The roller is too large or too far off centre for this radius: its wall never meets the track's floor. Use a larger radius, a smaller roller_radius or a shallower track.</source><translation>Ролката е твърде голяма или твърде изместена за този радиус: стената ѝ не стига дъното на пътеката. Увеличете радиуса, намалете roller_radius или дълбочината.</translation></message>
<message><source>The roller leaves nothing of the profile.</source><translation>Ролката не оставя нищо от профила.</translation></message>
<message><source>The follower leaves nothing of the profile.</source><translation>Повдигачът не оставя нищо от профила.</translation></message>
<message><source>The profile does not close within the tolerance.</source><translation>Профилът не се затваря в рамките на допуска.</translation></message>
<message><source>The cam is too short to carry a rib between two rollers. Lengthen it, or use more rollers_per_stop.</source><translation>Гърбицата е твърде къса за ребро между две ролки. Удължете я или увеличете rollers_per_stop.</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak acceleration.</source><translation>{remedy}, удължете участъка или изберете закон с по-малко върхово ускорение.</translation></message>
<message><source>Concave profile: radius</source><translation>Вдлъбнат профил: радиус</translation></message>
<message><source>A flat face cannot follow a hollow. {gentler}</source><translation>Тарелката не може да следва вдлъбнатина. {gentler}</translation></message>
<message><source>The {tip} is larger than the bend in its path. Use a smaller {tip}. Or: {gentler}</source><translation>Накрайникът ({tip}) е по-голям от извивката на траекторията си. Намалете го. Или: {gentler}</translation></message>
<message><source>Undercut: path radius</source><translation>Подрязване: радиус на траекторията</translation></message>
<message><source>A sharp nose wears quickly. {gentler}</source><translation>Острият връх се износва бързо. {gentler}</translation></message>
<message><source>At zero the hole breaks through the profile. {remedy}, or use a smaller bore.</source><translation>При нула отворът пробива профила. {remedy} или намалете отвора.</translation></message>
<message><source>Turning the keyway may be enough.</source><translation>Може да е достатъчно да завъртите шпонковия канал.</translation></message>
<message><source>The follower misses its motion by up to {depth}.</source><translation>Повдигачът се отклонява от движението си с до {depth}.</translation></message>
<message><source>Undercut: {depth} cut away</source><translation>Подрязване: отнети {depth}</translation></message>
<message><source>{miss} It cannot go round a step in velocity, or a lobe narrower than itself. Use a law that starts and ends smoothly, such as cruise, or a larger cam.</source><translation>{miss} Той не може да заобиколи скок на скоростта или издатина, по-тясна от него. Използвайте закон с плавно начало и край, например „Равномерен с ускоряване“, или по-голяма гърбица.</translation></message>
<message><source>A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise.</source><translation>Скокът на скоростта оставя остър ръб. Използвайте закон с плавно начало и край, например „Равномерен с ускоряване“.</translation></message>
<message><source>The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius.</source><translation>Стената се усуква твърде много в дълбочина. Намалете дълбочината на пътеката или увеличете радиуса.</translation></message>
<message><source>Say which with {option}.</source><translation>Посочете с {option}.</translation></message>
<message><source>{key} {value:g} is too small: it leaves no counter disc at full lift.</source><translation>{key} {value:g} е твърде малко: при пълен ход не остава контрадиск.</translation></message>
<message><source>The lift swings the arm {swing:g}°, but after {room:.4g}° it stops moving away from the cam. Use less lift, a smaller base_radius or a longer pivot_distance.</source><translation>Ходът завърта кобилицата на {swing:g}°, но след {room:.4g}° тя спира да се отдалечава от гърбицата. Намалете хода или base_radius, или увеличете pivot_distance.</translation></message>
<message><source>The arm cannot reach base_radius {base}: with pivot_distance {pivot} and {other} {value} it must lie between {least} and {most}.</source><translation>Кобилицата не достига base_radius {base}: при pivot_distance {pivot} и {other} {value} той трябва да е между {least} и {most}.</translation></message>
<message><source>second_arm_length {arm} cannot reach a disc as large as the main one.</source><translation>second_arm_length {arm} не достига диск с размера на главния.</translation></message>
<message><source>arm_angle {arm_angle:g}° is too large: the second arm swings past the counter disc.</source><translation>arm_angle {arm_angle:g}° е твърде голям: второто рамо подминава контрадиска.</translation></message>
<message><source>An arm_length of {arm} at pivot_height {pivot_height} cannot make this swing without standing upright.</source><translation>Кобилица с arm_length {arm} при pivot_height {pivot_height} не може да направи този размах, без да застане отвесно.</translation></message>
<message><source>The lift swings the arm {swing:g}°; it must stay under 180°.</source><translation>Ходът завърта кобилицата на {swing:g}°; трябва да е под 180°.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {seen} from the slider's line, but link is {link}.</source><translation>output: щангата не достига. Когато ролката е на основната окръжност, краят на лоста е на {seen} от линията на плъзгача, а link е {link}.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {apart} from the rocker's pivot, but link and tool_arm span only {link} to {link2}.</source><translation>output: щангата не достига. Когато ролката е на основната окръжност, краят на лоста е на {apart} от оста на изходната кобилица, а link и tool_arm покриват само от {link} до {link2}.</translation></message>
<message><source>lever and link come into line</source><translation>лостът и щангата застават в една линия</translation></message>
<message><source>the link stands square to the tool's path</source><translation>щангата застава перпендикулярно на пътя на работния орган</translation></message>
<message><source>output: the link cannot reach the whole stroke of {stroke}. After {reached} there is a dead point: {cause}. Use less lift, or another lever, lever_angle or link.</source><translation>output: щангата не осигурява целия ход {stroke}. След {reached} има мъртва точка: {cause}. Намалете хода или променете lever, lever_angle или link.</translation></message>
<message><source>The link pushes the tool sideways. Lengthen the link, or move the tool.</source><translation>Щангата бута работния орган настрани. Удължете я или го преместете.</translation></message>
<message><source>Lever and link are nearly in line, so the arm must swing fast. Lengthen or turn the lever.</source><translation>Лостът и щангата са почти в линия и кобилицата трябва да се люлее бързо. Удължете или завъртете лоста.</translation></message>
<message><source>Angle to the dead point</source><translation>Ъгъл до мъртвата точка</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius less the tip's radius, {prime}.</source><translation>Повдигачът не улучва гърбицата: offset {offset} по модул трябва да е под base_radius минус радиуса на накрайника, {prime}.</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius plus the tip's radius, {prime}.</source><translation>Повдигачът не улучва гърбицата: offset {offset} по модул трябва да е под base_radius плюс радиуса на накрайника, {prime}.</translation></message>
<message><source>The profile bends too sharply to be followed by arcs.</source><translation>Профилът завива твърде остро, за да се замени с дъги.</translation></message>
<message><source>The follower's path leaves no closed profile.</source><translation>Траекторията на повдигача не оставя затворен профил.</translation></message>
<message><source>{first} and {last}</source><translation>{first} и {last}</translation></message>
<message><source>{sentence}.</source><translation>{sentence}.</translation></message>
<message><source>contact_width {contact_width} is more than the track's {track_width}.</source><translation>contact_width {contact_width} е повече от ширината на пътеката, {track_width}.</translation></message>
<message><source>It assumes a cylindrical roller.</source><translation>Приета е цилиндрична ролка.</translation></message>
<message><source>It assumes a face without a dome.</source><translation>Приета е тарелка без изпъкналост.</translation></message>
<message><source>It assumes a shoe without a crown.</source><translation>Приета е пета без бомбировка.</translation></message>
<message><source>The allowable stress is a placeholder: give your own.</source><translation>Допустимото напрежение е условно: задайте свое.</translation></message>
<message><source>Use a larger or wider cam, harder materials, less spring force or a lower speed.</source><translation>Използвайте по-голяма или по-широка гърбица, по-твърди материали, по-слаба пружина или по-ниска скорост.</translation></message>
<message><source>A flatter crown helps too.</source><translation>Помага и по-полегата бомбировка.</translation></message>
<message><source>Contact stress</source><translation>Контактно напрежение</translation></message>
<message><source>At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam.</source><translation>При 0 % повдигачът заклинва. Удължете водача, скъсете конзолата или увеличете гърбицата.</translation></message>
<message><source>Efficiency</source><translation>КПД</translation></message>
<message><source>Use a roller with a higher rating, less spring force or mass, or a lower speed.</source><translation>Използвайте ролка с по-голяма товароносимост, по-слаба пружина, по-малка маса или по-ниска скорост.</translation></message>
<message><source>Roller load</source><translation>Товар на ролката</translation></message>
<message><source>It dents its races. {advice}</source><translation>Пътечките ѝ се набиват. {advice}</translation></message>
<message><source>Preload the follower, so that the load stays on one side</source><translation>Създайте предварителен натиск, за да остава товарът от едната страна</translation></message>
<message><source>Use more spring force</source><translation>Увеличете силата на пружината</translation></message>
<message><source>Its rolling elements slide. {more}, or a smaller roller.</source><translation>Търкалящите ѝ тела се плъзгат. {more} или използвайте по-малка ролка.</translation></message>
<message><source>Least roller load</source><translation>Най-малък товар на ролката</translation></message>
<message><source>The roller skids on the cam. {more}, a lighter roller or a lower speed.</source><translation>Ролката буксува по гърбицата. {more}, използвайте по-лека ролка или по-ниска скорост.</translation></message>
<message><source>Traction needed</source><translation>Необходимо сцепление</translation></message>
<message><source>The coil spring has no length. Give its two anchors: anchor_x, anchor_y, hook_x and hook_y.</source><translation>Винтовата пружина няма дължина. Задайте двете ѝ точки: anchor_x, anchor_y, hook_x и hook_y.</translation></message>
<message><source>motion segment {number}: process_curve must ascend from 0 to at most {span:g}.</source><translation>участък {number}: process_curve трябва да расте от 0 най-много до {span:g}.</translation></message>
<message><source>The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed.</source><translation>Повдигачът се отлепва от гърбицата. Оразмерете пружината, олекотете повдигача или намалете скоростта.</translation></message>
<message><source>It holds at this speed, but not on the way there.</source><translation>При тази скорост се държи, но не и при развъртането до нея.</translation></message>
<message><source>Use a stiffer or lighter follower, more span, a smoother law or a lower speed.</source><translation>Използвайте по-корав или по-лек повдигач, по-дълги участъци, по-гладък закон или по-ниска скорост.</translation></message>
<message><source>Compensated for {speed}</source><translation>Компенсирана за {speed}</translation></message>
<message><source>A compensated cam holds the law's acceleration in its lift, so the law needs a jerk without steps. Use poly-56789, or poly-4567, which leaves the cam a step in acceleration.</source><translation>В хода на компенсирана гърбица влиза ускорението на закона, затова тласъкът му трябва да е без скокове. Използвайте 5-6-7-8-9 или 4-5-6-7, който оставя на гърбицата скок на ускорението.</translation></message>
<message><source>Cannot be compensated: the law is not smooth enough</source><translation>Не може да се компенсира: законът не е достатъчно гладък</translation></message>
<message><source>Move {name} and the cams beyond it by {distance}</source><translation>Преместване на {name} и гърбиците след нея с {distance}</translation></message>
<message><source>Move {name} by {distance}</source><translation>Преместване на {name} с {distance}</translation></message>
<message><source>Set the phase of {member} to {phase}</source><translation>Задаване на фаза на {member}: {phase}</translation></message>
<message><source>Change the phase of {cam} or {other}, or shorten a segment.</source><translation>Променете фазата на {cam} или {other}, или скъсете участък.</translation></message>
<message><source>{cam} stays under {level} while {meanwhile}</source><translation>{cam} остава под {level}, докато {meanwhile}</translation></message>
<message><source>{cam} stays above {level} while {meanwhile}</source><translation>{cam} остава над {level}, докато {meanwhile}</translation></message>
<message><source>{other} is under {level}</source><translation>{other} е под {level}</translation></message>
<message><source>{other} is above {level}</source><translation>{other} е над {level}</translation></message>
<message><source>{rule}, which is never</source><translation>{rule}, което никога не става</translation></message>
<message><source>Clash: {cam}</source><translation>Сблъсък: {cam}</translation></message>
<message><source>{clash}, while {meanwhile}</source><translation>{clash}, докато {meanwhile}</translation></message>
<message><source>{cam} and {other} keep {least} apart</source><translation>{cam} и {other} пазят разстояние {least}</translation></message>
<message><source>Distance of {cam} and {other}:</source><translation>Разстояние между {cam} и {other}:</translation></message>
<message><source>Clash of {cam} and {other}:</source><translation>Сблъсък на {cam} и {other}:</translation></message>
<message><source>Give it another axial position.</source><translation>Задайте ѝ друго осово положение.</translation></message>
<message><source>{cam} overlaps {other} by {size}</source><translation>{cam} застъпва {other} с {size}</translation></message>
<message><source>{cam} is clear of {other} by {size}</source><translation>{cam} отстои от {other} на {size}</translation></message>
<message><source>The torque leaves out {idle}</source><translation>В момента не е отчетено: {idle}</translation></message>
<message><source>The torque counts every cam</source><translation>В момента са отчетени всички гърбици</translation></message>
<message><source>Give each cam its loads.</source><translation>Задайте товари на всяка гърбица.</translation></message>
<message><source>Torque</source><translation>Въртящ момент</translation></message>
<message><source>A servo axis cannot make a snail's sudden drop, so there are no knots for it.</source><translation>Сервоос не може да направи внезапния спад на охлюва, затова няма възли.</translation></message>
<message><source>No {max_knots:,} knots keep this motion within that tolerance. Allow more.</source><translation>Дори {max_knots:,} възела не задържат това движение в този допуск. Увеличете го.</translation></message>
<message><source>turn</source><translation>оборот</translation></message>
<message><source>lobe</source><translation>издатина</translation></message>
<message><source>The table runs past a full {whole} but does not repeat itself: at {angle:g}° the lift is {lift:g}, and a {whole} earlier {expected:g}. If these are crank angles, say so.</source><translation>Таблицата надхвърля цял период ({whole}), но не се повтаря: при {angle:g}° ходът е {lift:g}, а период по-рано — {expected:g}. Ако това са ъгли на коляновия вал, посочете го.</translation></message>
<message><source>The rows are one flank, up to the nose. The other is taken as its mirror image.</source><translation>Редовете са едната страна, до върха. Другата се приема за неин огледален образ.</translation></message>
<message><source>The ends disagree by {apart}. They are closed on the first readings.</source><translation>Краищата се различават с {apart}. Затворени са по първите отчети.</translation></message>
<message><source>A cam-linkage has no motion programme to put a lift table in.</source><translation>Гърбично-лостовият механизъм няма програма на движението, в която да се постави таблица.</translation></message>
<message><source>The table</source><translation>Таблицата</translation></message>
<message><source>A conoid has a motion for each station. Give a lift grid, or name the segment to replace.</source><translation>Коноидът има движение за всяко сечение. Задайте мрежа на хода или посочете участъка за замяна.</translation></message>
<message><source>There is no segment {segment}; the motion has {count}.</source><translation>Няма участък {segment}; движението има {count}.</translation></message>
<message><source>A lift grid is for a conoid. Other cams take a lift table.</source><translation>Мрежата на хода е за коноид. Другите гърбици приемат таблица на хода.</translation></message>
<message><source>The stations</source><translation>Сеченията</translation></message>
<message><source>The grid's stations must ascend, from 0 or more.</source><translation>Сеченията на мрежата трябва да растат, от 0 или повече.</translation></message>
<message><source>The grid must be a list of rows, with at most {max_points:,} lifts in all.</source><translation>Мрежата трябва да е списък от редове с общо най-много {max_points:,} стойности.</translation></message>
<message><source>Row {number}</source><translation>Ред {number}</translation></message>
<message><source>Row {number} has {count} lifts, but there are {count2} stations.</source><translation>Ред {number} има {count} стойности, а сеченията са {count2}.</translation></message>
<message><source>The grid's angles must start at 0 and ascend.</source><translation>Ъглите на мрежата трябва да започват от 0 и да растат.</translation></message>
<message><source>lobes repeats the motion to more than the limit of {max_pieces:,} smooth pieces.</source><translation>lobes повтаря движението до повече гладки части от границата {max_pieces:,}.</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°; the limit is {max_turns} turns.</source><translation>motion: участъците дават общо {spans:.8g}°; границата е {max_turns} оборота.</translation></message>
<message><source>, which is half of one of {lobes} lobes</source><translation>, т.е. половината от една от {lobes} издатини</translation></message>
<message><source>, which is one of {lobes} lobes</source><translation>, т.е. една от {lobes} издатини</translation></message>
<message><source>, which is half of the cycle</source><translation>, т.е. половината цикъл</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°, not {span:.8g}°{why}.</source><translation>motion: участъците дават общо {spans:.8g}°, а не {span:.8g}°{why}.</translation></message>
<message><source>motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close.</source><translation>motion: ходовете дават общо {lifts:.8g} {lift_unit}, а не {advance:.8g}, и цикълът не се затваря.</translation></message>
<message><source>motion segment {number}: {problem}</source><translation>участък {number}: {problem}</translation></message>
<message><source>coefficients go up to k^{count}; the limit is k^{max_degree}.</source><translation>coefficients стигат до k^{count}; границата е k^{max_degree}.</translation></message>
<message><source>coefficients start with that of k⁰, which must be 0, not {coefficients:g}.</source><translation>coefficients започват с коефициента пред k⁰, който трябва да е 0, а не {coefficients:g}.</translation></message>
<message><source>coefficients must add up to 1 to reach the lift, or to 0 to come back, not to {total:g}.</source><translation>Сборът на coefficients трябва да е 1, за да се достигне ходът, или 0 за връщане, а не {total:g}.</translation></message>
<message><source>points must ascend between (0, 0) and ({span:g}, {lift:g}), but ({x:g}, {y:g}) follows ({x2:g}, {y2:g}).</source><translation>points трябва да растат между (0; 0) и ({span:g}; {lift:g}), но ({x:g}; {y:g}) е след ({x2:g}; {y2:g}).</translation></message>
<message><source>lift is {lift:g}, but the table's points rise by {rise:.8g} at a ratio of {ratio:g}.</source><translation>lift е {lift:g}, но точките на таблицата се издигат с {rise:.8g} при отношение {ratio:g}.</translation></message>
<message><source>points must hold at least 4 rows of the table, not {count}.</source><translation>points трябва да съдържа поне 4 реда от таблицата, а не {count}.</translation></message>
<message><source>points must ascend, but {x:g} follows {x2:g}.</source><translation>points трябва да растат, но {x:g} е след {x2:g}.</translation></message>
<message><source>The points of a whole cycle must lie within 0 ≤ angle &lt; {span:g}.</source><translation>Точките на цял цикъл трябва да са в 0 ≤ ъгъл &lt; {span:g}.</translation></message>
<message><source>The table has no rows from {a:g}° to {b:g}°, and does not rest on the base circle at both ends of that gap.</source><translation>Таблицата няма редове от {a:g}° до {b:g}° и не лежи на основната окръжност в двата края на тази празнина.</translation></message>
<message><source>{number} (radius {least} to {most})</source><translation>{number} (радиус от {least} до {most})</translation></message>
<message><source>There is no line, arc or spline in it that lies square to Z.</source><translation>В него няма линия, дъга или сплайн в равнина, перпендикулярна на Z.</translation></message>
<message><source>There is no loop {loop}; {count} could be the profile.</source><translation>Няма контур {loop}; профил могат да са {count}.</translation></message>
<message><source>The outline is ambiguous: the profile could be loop {listed}.</source><translation>Контурът е нееднозначен: профилът може да е контур {listed}.</translation></message>
<message><source>Passed over {others} other lines, such as a bore or a pitch curve.</source><translation>Пропуснати са още {others} линии, например отвор или центрова крива.</translation></message>
<message><source>Passed over 1 other line, such as a bore or a pitch curve.</source><translation>Пропусната е още 1 линия, например отвор или центрова крива.</translation></message>
<message><source>The outline is open: it has a gap of {last} from {last_point} to {first}.</source><translation>Контурът е отворен: има празнина {last} от {last_point} до {first}.</translation></message>
<message><source>The outline does not enclose the axis: it lies round {middle} from there. Say where the axis is.</source><translation>Контурът не обхваща оста: той е около {middle} спрямо нея. Посочете къде е оста.</translation></message>
<message><source>An outline needs at least 4 different points, not {count}.</source><translation>Контурът изисква поне 4 различни точки, а не {count}.</translation></message>
<message><source>The outline has {count:,} edges; the limit is {max_edges:,}.</source><translation>Контурът има {count:,} ръба; границата е {max_edges:,}.</translation></message>
<message><source>The outline is ambiguous: {count} lines meet at {ends}.</source><translation>Контурът е нееднозначен: {count} линии се срещат в {ends}.</translation></message>
<message><source>The outline crosses itself at {where}. Its points or edges must run round it in order.</source><translation>Контурът се самопресича в {where}. Точките или ръбовете му трябва да го обхождат поред.</translation></message>
<message><source>This needs the design of a disc, groove, conjugate, ring, yoke, snail or linear cam.</source><translation>Нужен е проект на дискова, канална, спрегната, пръстеновидна, рамкова, охлювна или постъпателна гърбица.</translation></message>
<message><source>The outline has no lip for a snail's follower to drop over.</source><translation>Контурът няма ръб, от който да падне повдигачът на охлюва.</translation></message>
<message><source>The follower would leave the outline: it does not cover the whole motion.</source><translation>Повдигачът би напуснал контура: той не покрива цялото движение.</translation></message>
<message><source>The follower bridges a hollow {found} deep at {where}, which its motion does not show.</source><translation>Повдигачът прескача вдлъбнатина с дълбочина {found} при {where}, която не личи в движението му.</translation></message>
<message><source>The outline is not of constant breadth or diameter: it differs by {apart}.</source><translation>Контурът не е с постоянна ширина или диаметър: разликата е {apart}.</translation></message>
<message><source>The outline is not {repeats} lobes alike: it differs by {apart}.</source><translation>Контурът не е от {repeats} еднакви издатини: разликата е {apart}.</translation></message>
<message><source>The compensation is taken off, since the outline is that of the finished cam.</source><translation>Компенсацията е премахната, защото контурът е на готовата гърбица.</translation></message>
<message><source>The motion starts at x = {start} of the outline.</source><translation>Движението започва при x = {start} от контура.</translation></message>
<message><source>Recognised {found}, within {within} of the outline.</source><translation>Разпознато: {found}, в рамките на {within} от контура.</translation></message>
<message><source>The motion is a table, within {worst} of the outline.</source><translation>Движението е таблица, в рамките на {worst} от контура.</translation></message>
<message><source>Standard laws ({found}) come within {deviation}.</source><translation>Стандартните закони ({found}) се вместват в {deviation}.</translation></message>
<message><source>; {found} come within {deviation}</source><translation>; {found} — в рамките на {deviation}</translation></message>
<message><source>No dwells and standard laws fit within {allowed}{best}.</source><translation>Престои и стандартни закони не се вместват в {allowed}{best}.</translation></message>
<message><source>Recognised {found}, within {deviation} of the motion.</source><translation>Разпознато: {found}, в рамките на {deviation} от движението.</translation></message>
<message><source>{outside} of {count} points are outside the profile tolerance of ±{limit}.</source><translation>{outside} от {count} точки са извън допуска на профила ±{limit}.</translation></message>
<message><source>All {count} points are within the profile tolerance of ±{limit}.</source><translation>Всички {count} точки са в допуска на профила ±{limit}.</translation></message>
<message><source>They deviate by {low} to {high}, the most at {positions}.</source><translation>Те се отклоняват с {low} до {high}, най-много при {positions}.</translation></message>
<message><source>They fit best with the design turned by {turn} and its axis at {centre}.</source><translation>Съвпадат най-добре при завъртане на проекта на {turn} и ос в {centre}.</translation></message>
<message><source>Passed over {passed_over} that lie beside no working surface.</source><translation>Пропуснати са {passed_over}, които не са до работна повърхнина.</translation></message>
<message><source>Deviation × {gain:g}</source><translation>Отклонение × {gain:g}</translation></message>
<message><source>Deviation from the profile</source><translation>Отклонение от профила</translation></message>
<message><source>Only a cam whose profile lies in a plane can be inspected by x and y.</source><translation>По x и y може да се провери само гърбица с равнинен профил.</translation></message>
<message><source>It takes at least 6 points to find phase and centre, not {count}.</source><translation>За фазата и центъра са нужни поне 6 точки, а не {count}.</translation></message>
<message><source>They are taken for the {titles}.</source><translation>Отнесени са към: {titles}.</translation></message>
<message><source>Their mirror image fits far better: were they measured from the other side?</source><translation>Огледалният им образ пасва много по-добре: да не са мерени от другата страна?</translation></message>
<message><source>Most of the points lie beside no working surface of this cam. Are they of it, and in its unit?</source><translation>Повечето точки не са до работна повърхнина на тази гърбица. Нейни ли са и в същата единица ли?</translation></message>
<message><source>one dwell</source><translation>един престой</translation></message>
<message><source>probe must be 'flat', 'knife' or a radius, not {probe}.</source><translation>probe трябва да е 'flat', 'knife' или радиус, а не {probe}.</translation></message>
<message><source>A table can be carried over from a probe only as the whole motion of a disc's outer edge.</source><translation>Таблица може да се преизчисли от измервателен накрайник само като цялото движение по външния ръб на диск.</translation></message>
<message><source>base_radius must be that of the measured cam, not automatic: the probe's lift depends on it.</source><translation>base_radius трябва да е този на измерената гърбица, а не автоматичен: ходът на измервателния накрайник зависи от него.</translation></message>
<message><source>For the probe: {label}.</source><translation>За измервателния накрайник: {label}.</translation></message>
<message><source>The lifts are carried over from the probe to the follower.</source><translation>Ходовете са преизчислени от измервателния накрайник към повдигача.</translation></message>
<message><source>The table's lifts are lengths, but this follower's is its swing. Say which probe measured them, or give the degrees in one of them as the scale.</source><translation>Ходовете в таблицата са дължини, а на този повдигач ходът е ъгъл. Посочете с какъв накрайник е мерено или задайте като мащаб градусите в единица.</translation></message>
<message><source>The table's lifts are angles, but this follower slides. Give the mm in one of them as the scale.</source><translation>Ходовете в таблицата са ъгли, а този повдигач е постъпателен. Задайте като мащаб mm в единица.</translation></message>
<message><source>The column's title says radius, but its least is {base}.</source><translation>Заглавието на колоната е радиус, но най-малката стойност е {base}.</translation></message>
<message><source>The base radius is {base}.</source><translation>Основният радиус е {base}.</translation></message>
<message><source>The follower can touch next to nothing of this outline.</source><translation>Повдигачът почти никъде не може да допре този контур.</translation></message>
<message><source>The outline passes through the axis, or the follower does not fit into it.</source><translation>Контурът минава през оста или повдигачът не се побира в него.</translation></message>
<message><source>pivot_height must be a number: the automatic one depends on the motion that is sought.</source><translation>pivot_height трябва да е число: автоматичната зависи от търсеното движение.</translation></message>
<message><source>The follower cannot reach the outline's highest point: it gets as far as {reach}.</source><translation>Повдигачът не достига най-високата точка на контура: стига до {reach}.</translation></message>
<message><source>Displacement</source><translation>Преместване</translation></message>
<message><source>Developed at ⌀{size}</source><translation>Разгъвка по ⌀{size}</translation></message>
<message><source>Track, as at ⌀{size}</source><translation>Пътека, както при ⌀{size}</translation></message>
<message><source>{title} ({scale}): z over θ</source><translation>{title} ({scale}): z спрямо θ</translation></message>
<message><source>Dimensions in inches</source><translation>Размери в инчове</translation></message>
<message><source>Dimensions in mm</source><translation>Размери в mm</translation></message>
<message><source>NOT FOR MANUFACTURE: a check is in error</source><translation>НЕ Е ЗА ИЗРАБОТКА: проверка дава грешка</translation></message>
<message><source>(in mm)</source><translation>(в mm)</translation></message>
<message><source>Scale {scale}</source><translation>Мащаб {scale}</translation></message>
<message><source>Sliding</source><translation>Постъпателен</translation></message>
<message><source>Swinging</source><translation>Кобиличен</translation></message>
<message><source>on a roller</source><translation>с ролка</translation></message>
<message><source>on a flat face</source><translation>плосък</translation></message>
<message><source>on a knife edge</source><translation>с острие</translation></message>
<message><source>on a curved shoe</source><translation>със заоблена пета</translation></message>
<message><source>on a ball</source><translation>със сачма</translation></message>
<message><source>{title} (continued)</source><translation>{title} (продължение)</translation></message>
<message><source>Part</source><translation>Детайл</translation></message>
<message><source>Datum {letter}</source><translation>База {letter}</translation></message>
<message><source>Cut it from the STEP file, and inspect it by the coordinates</source><translation>Обработва се по файла STEP, контролира се по координатите</translation></message>
<message><source>Its tolerance costs</source><translation>Влияние на допуска</translation></message>
<message><source>Up to ±{error} of the motion</source><translation>До ±{error} в движението</translation></message>
<message><source>Largest cutter</source><translation>Най-голяма фреза</translation></message>
<message><source>, with a rib</source><translation>, с ребро</translation></message>
<message><source>Kind</source><translation>Вид</translation></message>
<message><source>, with an open track</source><translation>, с отворена пътека</translation></message>
<message><source>, right-handed</source><translation>, десен</translation></message>
<message><source>, left-handed</source><translation>, ляв</translation></message>
<message><source>Indexer with {stops} stops</source><translation>Стъпков механизъм с {stops} позиции</translation></message>
<message><source>Indexer with 1 stop</source><translation>Стъпков механизъм с 1 позиция</translation></message>
<message><source>Turret</source><translation>Звезда</translation></message>
<message><source>{rollers} rollers</source><translation>{rollers} ролки</translation></message>
<message><source>Turns</source><translation>Въртене</translation></message>
<message><source>{rotation} in the plan</source><translation>{rotation} в изгледа отгоре</translation></message>
<message><source>Note</source><translation>Забележка</translation></message>
<message><source>Follower</source><translation>Повдигач</translation></message>
<message><source>, mirrored</source><translation>, огледално</translation></message>
<message><source>Motion of</source><translation>Движение на</translation></message>
<message><source>A slider, which the arm drives</source><translation>Плъзгач, задвижван от кобилицата</translation></message>
<message><source>A rocker, which the arm drives</source><translation>Лост, задвижван от кобилицата</translation></message>
<message><source>Mechanism</source><translation>Механизъм</translation></message>
<message><source>No.</source><translation>№</translation></message>
<message><source>From</source><translation>От</translation></message>
<message><source>To</source><translation>До</translation></message>
<message><source>Motion</source><translation>Движение</translation></message>
<message><source>, and its mirror image</source><translation>, и огледалният му образ</translation></message>
<message><source>, of one lobe</source><translation>, на една издатина</translation></message>
<message><source>roller centre</source><translation>център на ролката</translation></message>
<message><source>Angle</source><translation>Ъгъл</translation></message>
<message><source>Coordinates in the plan</source><translation>Координати в изгледа отгоре</translation></message>
<message><source>; θ from X</source><translation>; θ от X</translation></message>
<message><source>This cam's curves are {known}, not {name!r}{hint}</source><translation>Кривите на тази гърбица са {known}, а не {name!r}{hint}</translation></message>
<message><source>The layer PROFILE bounds a groove {depth} deep. It is not to be cut through.</source><translation>Слоят PROFILE огражда канал с дълбочина {depth}. Не се изрязва проходно.</translation></message>
<message><source>Velocity</source><translation>Скорост</translation></message>
<message><source>Acceleration</source><translation>Ускорение</translation></message>
<message><source>Jerk</source><translation>Тласък</translation></message>
<message><source>Radius of curvature</source><translation>Радиус на кривина</translation></message>
<message><source>Contact force</source><translation>Контактна сила</translation></message>
<message><source>Drive force</source><translation>Задвижваща сила</translation></message>
<message><source>the bore's axis</source><translation>оста на отвора</translation></message>
<message><source>the keyway's mid-plane</source><translation>равнината на симетрия на шпонковия канал</translation></message>
<message><source>the outer diameter's axis</source><translation>оста на външния диаметър</translation></message>
<message><source>the lower edge</source><translation>долният ръб</translation></message>
<message><source>the left edge</source><translation>левият ръб</translation></message>
<message><source>the face at z = 0</source><translation>челото при z = 0</translation></message>
<message><source>{angle} counter-clockwise from the keyway</source><translation>{angle} обратно на часовника от шп. канал</translation></message>
<message><source>{angle} clockwise from the keyway</source><translation>{angle} по часовника от шп. канал</translation></message>
<message><source>{angle} from the keyway</source><translation>{angle} от шп. канал</translation></message>
<message><source>A sweep needs an elastic follower: give the loads, with a stiffness or measured_frequency.</source><translation>Обхождането на скоростите изисква еластичен повдигач: задайте товарите със stiffness или measured_frequency.</translation></message>
<message><source>The speed is 0, so give the speeds to sweep.</source><translation>Скоростта е 0, затова задайте скоростите за обхождане.</translation></message>
<message><source>speeds has {count} entries; the limit is {max_speeds}.</source><translation>speeds има {count} записа; границата е {max_speeds}.</translation></message>
<message><source>Least thrust</source><translation>Най-малко притискане</translation></message>
<message><source>Harmonics of the acceleration</source><translation>Хармоници на ускорението</translation></message>
<message><source>step {step:g} would give more than the limit of {max_rows} rows.</source><translation>step {step:g} би дала повече редове от границата {max_rows}.</translation></message>
<message><source>A table over time needs a speed: give one under loads.</source><translation>Таблицата по време изисква скорост: задайте я в товарите.</translation></message>
<message><source>{label}: there the table gives the exact envelope, which is not on the part.</source><translation>{label}: там таблицата дава точната обвивка, която не е върху детайла.</translation></message>
<message><source>A cutter of radius {cutter_radius} is too large and would cut into the profile; the largest is {largest}.</source><translation>Фреза с радиус {cutter_radius} е твърде голяма и ще се вреже в профила; най-голямата е {largest}.</translation></message>
<message><source>Only a cutter of the roller's shape, radius {largest}, leaves true walls at every depth; this path is exact at the surface alone.</source><translation>Само фреза с формата на ролката, с радиус {largest}, оставя верни стени на всяка дълбочина; тази траектория е точна само при повърхността.</translation></message>
<message><source>The part has features besides the cam. Their sizes, and those that they change, are not given</source><translation>Детайлът има елементи освен гърбицата. Техните размери и тези, които те променят, не са дадени</translation></message>
<message><source>The scale of a drawing must be more than 0.</source><translation>Мащабът на чертежа трябва да е над 0.</translation></message>
<message><source>Name</source><translation>Име</translation></message>
<message><source>The cam of this drawing has been deleted. Undo that, or delete the page.</source><translation>Гърбицата на този чертеж е изтрита. Отменете това или изтрийте листа.</translation></message>
<message><source>{cam} has no solid to draw.</source><translation>{cam} няма тяло за чертане.</translation></message>
<message><source>{path} is no SVG template: {problem}.</source><translation>{path} не е SVG шаблон: {problem}.</translation></message>
<message><source>{path} is no SVG template: it needs a width and height in mm or in.</source><translation>{path} не е SVG шаблон: нужни са ширина и височина в mm или in.</translation></message>
<message><source>{cam} drawing data</source><translation>{cam}, данни за чертежа</translation></message>
<message><source>{cam} drawing</source><translation>{cam}, чертеж</translation></message>
<message><source>The drawing could not be made: {problem}</source><translation>Чертежът не можа да се създаде: {problem}</translation></message>
<message><source>FreeCAD could not paint the drawing. {said}</source><translation>FreeCAD не можа да изчертае чертежа. {said}</translation></message>
<message><source>FreeCAD could not paint the drawing.</source><translation>FreeCAD не можа да изчертае чертежа.</translation></message>
<message><source>{keyway_angle:g}° from X</source><translation>{keyway_angle:g}° от X</translation></message>
<message><source>Data</source><translation>Данни</translation></message>
<message><source>… and {count} more</source><translation>… и още {count}</translation></message>
<message><source>{pages}, sheet {number}</source><translation>{pages}, лист {number}</translation></message>
<message><source>{shaft} timing chart</source><translation>{shaft}, циклограма</translation></message>
<message><source>Part drawing</source><translation>Чертеж на детайл</translation></message>
<message><source>In preparation</source><translation>В разработка</translation></message>
<message><source>{path} is empty.</source><translation>{path} е празен.</translation></message>
<message><source>{path}, line {lineno}, column {colno}: not JSON ({msg}).</source><translation>{path}, ред {lineno}, колона {colno}: не е JSON ({msg}).</translation></message>
<message><source>The key {key} is given twice.</source><translation>Ключът {key} е зададен два пъти.</translation></message>
<message><source>Line {line}: brackets are nested deeper than the limit of {max_nesting}.</source><translation>Ред {line}: скобите са вложени по-дълбоко от границата {max_nesting}.</translation></message>
<message><source>Cannot read {path}: {strerror}.</source><translation>{path} не може да се прочете: {strerror}.</translation></message>
<message><source>{path} is larger than the limit of {limit} MiB.</source><translation>{path} е по-голям от границата {limit} MiB.</translation></message>
<message><source>{path} is not a text file.</source><translation>{path} не е текстов файл.</translation></message>
<message><source>{path} is named for two outputs.</source><translation>{path} е посочен за два изхода.</translation></message>
<message><source>Cannot write {path}: it is not an ordinary file.</source><translation>{path} не може да се запише: не е обикновен файл.</translation></message>
<message><source>Cannot write {path}: FreeCAD produced no file.</source><translation>{path} не може да се запише: FreeCAD не създаде файл.</translation></message>
<message><source>Cannot write {target}: {strerror}.</source><translation>{target} не може да се запише: {strerror}.</translation></message>
<message><source>The cutter is smaller than the roller, and leaves up to {error} on the walls.</source><translation>Фрезата е по-малка от ролката и оставя до {error} по стените.</translation></message>
<message><source>That would be over {max_moves:,} moves. Use a larger cutter, a deeper step or a wider tolerance.</source><translation>Това биха били над {max_moves:,} изречения. Използвайте по-голяма фреза, по-дълбок проход или по-широк допуск.</translation></message>
<message><source>Every check passes.</source><translation>Всички проверки са успешни.</translation></message>
<message><source>The motion can be produced, but there are warnings.</source><translation>Движението може да се възпроизведе, но има предупреждения.</translation></message>
<message><source>A check is in error: a cam cannot produce its motion. Do not make it.</source><translation>Проверка дава грешка: гърбица не може да възпроизведе движението си. Не я изработвайте.</translation></message>
<message><source>The timing chart</source><translation>Циклограмата</translation></message>
<message><source>Checks</source><translation>Проверки</translation></message>
<message><source>Drive</source><translation>Задвижване</translation></message>
<message><source>Figure</source><translation>Показател</translation></message>
<message><source>Value</source><translation>Стойност</translation></message>
<message><source>Shaft</source><translation>Вал</translation></message>
<message><source>Parameter</source><translation>Параметър</translation></message>
<message><source>Cam</source><translation>Гърбица</translation></message>
<message><source>Status</source><translation>Състояние</translation></message>
<message><source>Results</source><translation>Резултати</translation></message>
<message><source>Size set by</source><translation>Размерът се определя от</translation></message>
<message><source>Plots</source><translation>Графики</translation></message>
<message><source>Motion, pressure angle, curvature and loads over the cycle</source><translation>Движение, ъгъл на налягане, кривина и товари през цикъла</translation></message>
<message><source>Inputs</source><translation>Входни данни</translation></message>
<message><source>Segment</source><translation>Участък</translation></message>
<message><source>Options</source><translation>Настройки</translation></message>
<message><source>The cam</source><translation>Гърбицата</translation></message>
<message><source>Finding</source><translation>Заключение</translation></message>
<message><source>Limit</source><translation>Граница</translation></message>
<message><source>Automatic</source><translation>Автоматично</translation></message>
<message><source>yes</source><translation>да</translation></message>
<message><source>no</source><translation>не</translation></message>
<message><source>{count} points</source><translation>{count} точки</translation></message>
<message><source>{value} (automatic)</source><translation>{value} (автоматично)</translation></message>
<message><source>The table has {count} lines; the limit is {max_points} rows.</source><translation>Таблицата има {count} реда; границата е {max_points}.</translation></message>
<message><source>Line {number} is longer than the limit of {max_line_length} characters.</source><translation>Ред {number} е по-дълъг от границата {max_line_length} знака.</translation></message>
<message><source>{first} to {last}</source><translation>{first}–{last}</translation></message>
<message><source>{count} more</source><translation>още {count}</translation></message>
<message><source>lines {numbers}</source><translation>редове {numbers}</translation></message>
<message><source>line {number}</source><translation>ред {number}</translation></message>
<message><source>The JSON holds several lists: {parts}. Keep only that of the points.</source><translation>JSON съдържа няколко списъка: {parts}. Оставете само този с точките.</translation></message>
<message><source>The table has {count} rows; the limit is {max_points}.</source><translation>Таблицата има {count} реда; границата е {max_points}.</translation></message>
<message><source>{path} is in Excel's old format. Save it as xlsx or CSV.</source><translation>{path} е в стария формат на Excel. Запишете го като xlsx или CSV.</translation></message>
<message><source>{path} is not a workbook that can be read. Save it as xlsx or CSV.</source><translation>{path} не е работна книга, която може да се прочете. Запишете я като xlsx или CSV.</translation></message>
<message><source>{path} has no sheet {sheet}{hint}</source><translation>{path} няма лист {sheet}{hint}</translation></message>
<message><source>The sheets {shown} all hold numbers.</source><translation>Всички листове {shown} съдържат числа.</translation></message>
<message><source>The workbook holds more than the limit of {max_unpacked} MiB.</source><translation>Работната книга съдържа повече от границата {max_unpacked} MiB.</translation></message>
<message><source>Line {line}: column {index} holds {cell}, which is no number.</source><translation>Ред {line}: колона {index} съдържа {cell}, което не е число.</translation></message>
<message><source>Line {line}: {found} has another unit than degrees or {unit}.</source><translation>Ред {line}: {found} е в единица, различна от градуси или {unit}.</translation></message>
<message><source>unit must be 'mm' or 'in', not {unit!r}.</source><translation>unit трябва да е 'mm' или 'in', а не {unit!r}.</translation></message>
<message><source>A lift grid needs a row of two or more stations, and below it a row for each angle.</source><translation>Мрежата на хода изисква ред с две или повече сечения, а под него — по ред за всеки ъгъл.</translation></message>
<message><source>Line {line} has an angle and {count} lifts, but line {line2}, which is taken for the stations, has {count2}.</source><translation>Ред {line} има ъгъл и {count} стойности, а ред {line2}, приет за сеченията, има {count2}.</translation></message>
<message><source>No line holds both an angle and a lift.</source><translation>Никой ред не съдържа и ъгъл, и ход.</translation></message>
<message><source>The table has {count} columns, but only {count2} rows. Give each point a row.</source><translation>Таблицата има {count} колони, но само {count2} реда. Дайте ред на всяка точка.</translation></message>
<message><source>Column {given} holds no numbers; those that do are {numeric}.</source><translation>Колона {given} не съдържа числа; числа има в {numeric}.</translation></message>
<message><source>Column {column} cannot be both the angle and the lift.</source><translation>Колона {column} не може да е едновременно ъгъл и ход.</translation></message>
<message><source>Columns {left} could each be the lift.</source><translation>Всяка от колоните {left} може да е ходът.</translation></message>
<message><source>Columns {rising} could each be the angle.</source><translation>Всяка от колоните {rising} може да е ъгълът.</translation></message>
<message><source>Columns {across} and {other} could each be the angle of a flank.</source><translation>Колони {across} и {other} могат да са ъгълът на всяка от страните.</translation></message>
<message><source>The table has only {count} rows of numbers; it needs at least 4.</source><translation>Таблицата има само {count} реда с числа; нужни са поне 4.</translation></message>
<message><source>the lift</source><translation>ходът</translation></message>
<message><source>the angle</source><translation>ъгълът</translation></message>
<message><source>Line {line}: {what} {cell} is not a number.</source><translation>Ред {line}: {what} {cell} не е число.</translation></message>
<message><source>Line {line}: {what} is missing.</source><translation>Ред {line}: липсва {what}.</translation></message>
<message><source>A scale must not be 0.</source><translation>Мащабът не може да е 0.</translation></message>
<message><source>The lift in column {up} is {y:g} on every line, so that cannot be the lift.</source><translation>В колона {up} на всеки ред е {y:g}, затова тя не може да е ходът.</translation></message>
<message><source>, in {blocks} blocks side by side</source><translation>, в {blocks} блока един до друг</translation></message>
<message><source>passed over {passed_over}</source><translation>пропуснато: {passed_over}</translation></message>
<message><source>no line was passed over</source><translation>няма пропуснат ред</translation></message>
<message><source>Read {count} rows{blocks}; {passed}.</source><translation>Прочетени са {count} реда{blocks}; {passed}.</translation></message>
<message><source>One unit of the lift is {size}.</source><translation>Една единица от хода е {size}.</translation></message>
<message><source>The column holds radii, so it gives the base circle too.</source><translation>Колоната съдържа радиуси и дава и основната окръжност.</translation></message>
<message><source>The unit in {title} is not understood, and may not be mm.</source><translation>Единицата в {title} не е разпозната и може да не е mm.</translation></message>
<message><source>The readings rest at their highest, and dip. If the gauge counts down, their scale is -1; else 1.</source><translation>Отчетите стоят на най-високата си стойност и спадат. Ако уредът брои надолу, мащабът е -1; иначе 1.</translation></message>
<message><source>Columns x and y look like an outline, which `reverse` reads. Or is x an angle?</source><translation>Колоните x и y приличат на контур, който се чете от `reverse`. Или x е ъгъл?</translation></message>
<message><source>The title {title} is not understood, and may be that of crank degrees.</source><translation>Заглавието {title} не е разпознато и може да значи градуси на коляновия вал.</translation></message>
<message><source>The angles are taken as radians.</source><translation>Ъглите се приемат в радиани.</translation></message>
<message><source>The angles are taken as cam degrees.</source><translation>Ъглите се приемат в градуси на гърбицата.</translation></message>
<message><source>The angles are taken as crank degrees.</source><translation>Ъглите се приемат в градуси на коляновия вал.</translation></message>
<message><source>They count before a dead centre, and so backwards.</source><translation>Отчетени са преди мъртва точка, т.е. в обратна посока.</translation></message>
<message><source>There are {count} readings but no angles.</source><translation>Има {count} отчета, но няма ъгли.</translation></message>
<message><source>{question} How many cam degrees lie between two of them?</source><translation>{question} Колко градуса на гърбицата има между два съседни?</translation></message>
<message><source>{question} They may not go once round.</source><translation>{question} Може да не обхващат точно един оборот.</translation></message>
<message><source>The readings are taken to be {step:g}° apart.</source><translation>Приема се, че отчетите са през {step:g}°.</translation></message>
<message><source>angle_scale must be positive for readings without angles.</source><translation>За отчети без ъгли angle_scale трябва да е положителен.</translation></message>
<message><source>The column {title} counts in {share:g} of a unit, but names none.</source><translation>Колоната {title} брои в {share:g} от единица, но не я назовава.</translation></message>
<message><source>Line {line}: {index} has another decimal mark than the other rows.</source><translation>Ред {line}: {index} има различен десетичен знак от другите редове.</translation></message>
<message><source>Line {line}: {index} seems to group thousands. Save it without that.</source><translation>Ред {line}: в {index} изглежда има разделител за хиляди. Запишете без него.</translation></message>
<message><source>Line {line}: {index} is too large.</source><translation>Ред {line}: {index} е твърде голямо.</translation></message>
<message><source>Line {line}: {index} has another unit than the first row.</source><translation>Ред {line}: {index} е в различна единица от първия ред.</translation></message>
<message><source>Line {line}: the angle {given} is given twice, with different lifts.</source><translation>Ред {line}: ъгълът {given} е даден два пъти с различен ход.</translation></message>
<message><source>Line {line}: the angle {given} is out of order.</source><translation>Ред {line}: ъгълът {given} не е поред.</translation></message>
<message><source>The column title {title} names both {found} and {found2}.</source><translation>Заглавието на колоната {title} назовава и {found}, и {found2}.</translation></message>
<message><source>The text beside the table speaks of '{mentioned}', but no column title says so.</source><translation>Текстът до таблицата споменава '{mentioned}', но никое заглавие на колона не го казва.</translation></message>
<message><source>The column {title} holds times. How many cam degrees are one unit of it?</source><translation>Колоната {title} съдържа времена. Колко градуса на гърбицата е една нейна единица?</translation></message>
<message><source>The column {title} is in neither degrees nor mm. How many of them is one unit of it?</source><translation>Колоната {title} не е нито в градуси, нито в mm. Колко от тях е една нейна единица?</translation></message>
<message><source>is a share of the whole lift</source><translation>е дял от целия ход</translation></message>
<message><source>is in radians</source><translation>е в радиани</translation></message>
<message><source>holds diameters</source><translation>съдържа диаметри</translation></message>
<message><source>has a factor, which may multiply or divide</source><translation>има множител, с който може да се умножава или дели</translation></message>
<message><source>The column {title} {reason}. How much lift is one unit of it?</source><translation>Колоната {title} {reason}. Колко ход е една нейна единица?</translation></message>
<message><source>The angles span only {reach:g}: they may be radians or degrees.</source><translation>Ъглите обхващат само {reach:g}: може да са радиани или градуси.</translation></message>
<message><source>The angles span {reach:g}°: they may be of the crank or the cam.</source><translation>Ъглите обхващат {reach:g}°: може да са на коляновия вал или на гърбицата.</translation></message>
<message><source>The lift is only {stroke:g}: it may be in mm, metres or inches.</source><translation>Ходът е само {stroke:g}: може да е в mm, метри или инчове.</translation></message>
<message><source>The outline</source><translation>Контурът</translation></message>
<message><source>{path} has {count} points; the limit is {max_points}.</source><translation>{path} има {count} точки; границата е {max_points}.</translation></message>
<message><source>{path} has only {count} lines with an x and a y; an outline needs at least 4.</source><translation>{path} има само {count} реда с x и y; контурът изисква поне 4.</translation></message>
<message><source>Line {line}: {odd} is not a number.</source><translation>Ред {line}: {odd} не е число.</translation></message>
<message><source>Line {line} holds only half a point.</source><translation>Ред {line} съдържа само половин точка.</translation></message>
<message><source>Read {count} points; passed over {passed}.</source><translation>Прочетени са {count} точки; пропуснато: {passed}.</translation></message>
<message><source>Read {count} points.</source><translation>Прочетени са {count} точки.</translation></message>
<message><source>They are taken as radii at radians counter-clockwise from +X.</source><translation>Приемат се за радиуси при ъгли в радиани от +X обратно на часовника.</translation></message>
<message><source>They are taken as radii at degrees counter-clockwise from +X.</source><translation>Приемат се за радиуси при ъгли в градуси от +X обратно на часовника.</translation></message>
<message><source>By its titles this is a lift table, not an outline of x and y.</source><translation>Според заглавията това е таблица на хода, а не контур от x и y.</translation></message>
<message><source>It is not clear which two columns are x and y. Title them so; an outline lies in one plane square to Z.</source><translation>Не е ясно кои две колони са x и y. Озаглавете ги така; контурът лежи в една равнина, перпендикулярна на Z.</translation></message>
<message><source>One unit of the DXF is {units}.</source><translation>Една единица на DXF е {units}.</translation></message>
<message><source>The DXF names no unit, and is taken to be in mm.</source><translation>DXF не посочва единица и се приема в mm.</translation></message>
<message><source>{path} is not a DXF file that can be read.</source><translation>{path} не е DXF файл, който може да се прочете.</translation></message>
<message><source>{path} is not a STEP file.</source><translation>{path} не е STEP файл.</translation></message>
<message><source>{path} is not a STEP file that can be read.</source><translation>{path} не е STEP файл, който може да се прочете.</translation></message>
<message><source>The outline does not lie in one plane square to Z.</source><translation>Контурът не лежи в една равнина, перпендикулярна на Z.</translation></message>
<message><source>The DXF tolerance</source><translation>Допускът на DXF</translation></message>
<message><source>The cutter radius</source><translation>Радиусът на фрезата</translation></message>
<message><source>The chord tolerance</source><translation>Допускът по хордата</translation></message>
<message><source>The step down</source><translation>Дълбочината на прохода</translation></message>
<message><source>The feed</source><translation>Подаването</translation></message>
<message><source>The spindle speed</source><translation>Честотата на вретеното</translation></message>
<message><source>The knots' tolerance</source><translation>Допускът на възлите</translation></message>
<message><source>The kind of {name}</source><translation>Видът на {name}</translation></message>
<message><source>{key} of {name}</source><translation>{key} на {name}</translation></message>
<message><source>A roller is for a design with loads and a roller.</source><translation>Ролката е за проект с товари и ролка.</translation></message>
<message><source>A material is for a design with loads.</source><translation>Материалът е за проект с товари.</translation></message>
<message><source>The name</source><translation>Името</translation></message>
<message><source>Give it a name.</source><translation>Задайте име.</translation></message>
<message><source>Cannot write {path}: {strerror}.</source><translation>{path} не може да се запише: {strerror}.</translation></message>
<message><source>No roller or material is saved as {name}{hint}</source><translation>Няма ролка или материал, записани като {name}{hint}</translation></message>
<message><source>Cannot write {path}: the STEP file came out incomplete. Is the disk full?</source><translation>{path} не може да се запише: STEP файлът е непълен. Пълен ли е дискът?</translation></message>
<message><source>separator must be comma, semicolon, tab or space, not {separator!r}.</source><translation>separator трябва да е comma, semicolon, tab или space, а не {separator!r}.</translation></message>
<message><source>A decimal comma needs another separator than the comma.</source><translation>При десетична запетая е нужен разделител, различен от запетаята.</translation></message>
<message><source>{name}: timing chart</source><translation>{name}: циклограма</translation></message>
<message><source>{speed}, {way} seen from +Z. Shaft angle in degrees.</source><translation>{speed}, {way}, гледано от +Z. Ъгъл на вала в градуси.</translation></message>
<message><source>New cam</source><translation>Нова гърбица</translation></message>
<message><source>Open design</source><translation>Отваряне на проект</translation></message>
<message><source>Cam design</source><translation>Проект на гърбица</translation></message>
<message><source>Save design</source><translation>Записване на проекта</translation></message>
<message><source>Import lift table</source><translation>Импортиране на таблица на хода</translation></message>
<message><source>Go on with what a cutter would leave?</source><translation>Да се продължи ли с това, което би оставила фрезата?</translation></message>
<message><source>This shows {} as it is designed, without what {} does to it. Go on?</source><translation>Тук {0} е показана както е проектирана, без промените от {1}. Да се продължи ли?</translation></message>
<message><source>Export STEP</source><translation>Експортиране в STEP</translation></message>
<message><source>The file is written, but take care.</source><translation>Файлът е записан, но внимавайте.</translation></message>
<message><source>Only the lines to cut, one plate to a file</source><translation>Само линиите за рязане, по една плоча във файл</translation></message>
<message><source>Tolerance of the arcs</source><translation>Допуск на дъгите</translation></message>
<message><source>Exact splines instead</source><translation>Вместо тях точни сплайни</translation></message>
<message><source>Replace {}?</source><translation>Да се замени ли {0}?</translation></message>
<message><source>Export DXF</source><translation>Експортиране в DXF</translation></message>
<message><source>Comma</source><translation>Запетая</translation></message>
<message><source>Semicolon</source><translation>Точка и запетая</translation></message>
<message><source>Tab</source><translation>Табулация</translation></message>
<message><source>Space</source><translation>Интервал</translation></message>
<message><source>Separator</source><translation>Разделител</translation></message>
<message><source>Decimal comma</source><translation>Десетична запетая</translation></message>
<message><source>Cutter radius</source><translation>Радиус на фрезата</translation></message>
<message><source>Chord tolerance</source><translation>Допуск по хордата</translation></message>
<message><source>Step down</source><translation>Дълбочина на прохода</translation></message>
<message><source>Feed</source><translation>Подаване</translation></message>
<message><source>Spindle speed</source><translation>Честота на вретеното</translation></message>
<message><source>Export G-code</source><translation>Експортиране на G-код</translation></message>
<message><source>Export servo knots</source><translation>Експортиране на възли за серво</translation></message>
<message><source>None</source><translation>Няма</translation></message>
<message><source>Step</source><translation>Стъпка</translation></message>
<message><source>Path of a cutter of radius</source><translation>Траектория на фреза с радиус</translation></message>
<message><source>Over time</source><translation>По време</translation></message>
<message><source>Export table</source><translation>Експортиране на таблица</translation></message>
<message><source>Curve</source><translation>Крива</translation></message>
<message><source>Export points</source><translation>Експортиране на точки</translation></message>
<message><source>Point list</source><translation>Списък с точки</translation></message>
<message><source>Export report</source><translation>Експортиране на отчет</translation></message>
<message><source>Cam drawing</source><translation>Чертеж на гърбица</translation></message>
<message><source>Projecting the views…</source><translation>Построяване на изгледите…</translation></message>
<message><source>Export drawing</source><translation>Експортиране на чертеж</translation></message>
<message><source>Parallel: two flat plates</source><translation>Паралелен: два плоски диска</translation></message>
<message><source>Globoidal: crossed shafts</source><translation>Глобоиден: кръстосани валове</translation></message>
<message><source>Barrel: crossed shafts</source><translation>Барабанен: кръстосани валове</translation></message>
<message><source>Index angle</source><translation>Ъгъл на движение</translation></message>
<message><source>Centre distance</source><translation>Междуосово разстояние</translation></message>
<message><source>The index angle is the part of the cam's turn in which the turret moves.</source><translation>Ъгълът на движение е частта от оборота на гърбицата, през която звездата се движи.</translation></message>
<message><source>Indexer</source><translation>Стъпков механизъм</translation></message>
<message><source>Finding proportions…</source><translation>Търсене на пропорциите…</translation></message>
<message><source>Make turret</source><translation>Създаване на звезда</translation></message>
<message><source>It runs</source><translation>Той се движи</translation></message>
<message><source>Outside the outline</source><translation>Извън контура</translation></message>
<message><source>Inside it</source><translation>Вътре в него</translation></message>
<message><source>Axis x</source><translation>Ос, x</translation></message>
<message><source>Axis y</source><translation>Ос, y</translation></message>
<message><source>Laws within</source><translation>Закони в рамките на</translation></message>
<message><source>Loop</source><translation>Контур</translation></message>
<message><source>Cam from outline</source><translation>Гърбица по контур</translation></message>
<message><source>Please choose above.</source><translation>Изберете по-горе.</translation></message>
<message><source>Points, DXF or STEP</source><translation>Точки, DXF или STEP</translation></message>
<message><source>Inspect</source><translation>Контрол</translation></message>
<message><source>Measured points</source><translation>Измерени точки</translation></message>
<message><source>As the file says</source><translation>Както във файла</translation></message>
<message><source>Millimetres</source><translation>Милиметри</translation></message>
<message><source>Inches</source><translation>Инчове</translation></message>
<message><source>Points are in</source><translation>Единица на точките</translation></message>
<message><source>Probe radius</source><translation>Радиус на изм. накрайник</translation></message>
<message><source>This is for one cam at a time. Select one.</source><translation>Това е за една гърбица наведнъж. Изберете една.</translation></message>
<message><source>Other solids are made from {}. Select the one to export.</source><translation>От {0} са направени други тела. Изберете кое да се експортира.</translation></message>
<message><source>New shaft</source><translation>Нов вал</translation></message>
<message><source>A shaft needs a cam that turns and is on no shaft yet. Make one first.</source><translation>Валът изисква въртяща се гърбица, която още не е на вал. Първо създайте такава.</translation></message>
<message><source>{}: follower</source><translation>{0}: повдигач</translation></message>
<message><source>{}: roller</source><translation>{0}: ролка</translation></message>
<message><source>{}: link</source><translation>{0}: щанга</translation></message>
<message><source>{}: tool</source><translation>{0}: работен орган</translation></message>
<message><source>{}: turning</source><translation>{0}: върти се</translation></message>
<message><source>{}: standing still</source><translation>{0}: неподвижно</translation></message>
<message><source>First select the part or Link that is to move.</source><translation>Първо изберете детайла или връзката, които ще се движат.</translation></message>
<message><source>Leave it where it is</source><translation>Да остане на място</translation></message>
<message><source>Put its origin on that body's</source><translation>Началото му да съвпадне с това на звеното</translation></message>
<message><source>An arm's origin is its pivot, with X towards the roller. A stem's is its tip, with Y along it.</source><translation>Началото на кобилицата е оста ѝ, с X към ролката. На стеблото е накрайникът, с Y по него.</translation></message>
<message><source>Move with</source><translation>Движение заедно с</translation></message>
<message><source>Moves with</source><translation>Движи се с</translation></message>
<message><source>Place</source><translation>Положение</translation></message>
<message><source>Start an indexer from its stops, index angle and centre distance</source><translation>Започване на стъпков механизъм от позициите, ъгъла на движение и междуосовото разстояние</translation></message>
<message><source>Indexer…</source><translation>Стъпков механизъм…</translation></message>
<message><source>Put cams on one shaft, with a timing chart</source><translation>Поставяне на гърбици на един вал, с циклограма</translation></message>
<message><source>Move with…</source><translation>Движение заедно с…</translation></message>
<message><source>Make the selected part move with a follower or the shaft</source><translation>Избраният детайл да се движи с повдигач или с вала</translation></message>
<message><source>Export STEP…</source><translation>Експортиране в STEP…</translation></message>
<message><source>Write the cam's solid</source><translation>Записва тялото на гърбицата</translation></message>
<message><source>Make drawing</source><translation>Създаване на чертеж</translation></message>
<message><source>Add a workshop drawing</source><translation>Добавя работен чертеж</translation></message>
<message><source>Export DXF…</source><translation>Експортиране в DXF…</translation></message>
<message><source>Write the outlines</source><translation>Записва контурите</translation></message>
<message><source>Export table…</source><translation>Експортиране на таблица…</translation></message>
<message><source>Write motion and coordinates as CSV</source><translation>Записва движението и координатите като CSV</translation></message>
<message><source>Export report…</source><translation>Експортиране на отчет…</translation></message>
<message><source>Write plots and checks as HTML</source><translation>Записва графиките и проверките като HTML</translation></message>
<message><source>Add an indexer's turret as a solid</source><translation>Добавя звездата на стъпковия механизъм като тяло</translation></message>
<message><source>Import lift table…</source><translation>Импортиране на таблица на хода…</translation></message>
<message><source>Take the motion from measured rows</source><translation>Взема движението от измерени редове</translation></message>
<message><source>Cam from outline…</source><translation>Гърбица по контур…</translation></message>
<message><source>Find the motion of a sketch, face, DXF, STEP or list of points</source><translation>Намира движението по скица, стена, DXF, STEP или списък с точки</translation></message>
<message><source>Inspect…</source><translation>Контрол…</translation></message>
<message><source>Compare measured points with the cam</source><translation>Сравнява измерени точки с гърбицата</translation></message>
<message><source>Edit cam or shaft</source><translation>Редактиране на гърбица или вал</translation></message>
<message><source>Open the design panel</source><translation>Отваря панела за проектиране</translation></message>
<message><source>Open design…</source><translation>Отваряне на проект…</translation></message>
<message><source>Make a cam from a design file</source><translation>Създава гърбица от файл с проект</translation></message>
<message><source>Save design…</source><translation>Записване на проекта…</translation></message>
<message><source>Write the cam's design file</source><translation>Записва файла с проекта на гърбицата</translation></message>
<message><source>Export points…</source><translation>Експортиране на точки…</translation></message>
<message><source>Write one curve as x, y, z</source><translation>Записва една крива като x, y, z</translation></message>
<message><source>Export G-code…</source><translation>Експортиране на G-код…</translation></message>
<message><source>Mill a barrel or end cam on four axes</source><translation>Фрезоване на барабанна или челна гърбица на четири оси</translation></message>
<message><source>Export servo knots…</source><translation>Експортиране на възли за серво…</translation></message>
<message><source>Write the motion for a servo axis</source><translation>Записва движението за сервоос</translation></message>
<message><source>Export drawing…</source><translation>Експортиране на чертеж…</translation></message>
<message><source>Write the drawing as PDF</source><translation>Записва чертежа като PDF</translation></message>
<message><source>Start from this example</source><translation>Започване от този пример</translation></message>
<message><source>More cams</source><translation>Още гърбици</translation></message>
<message><source>The other types of cam</source><translation>Останалите видове гърбици</translation></message>
<message><source>Condition {}</source><translation>Условие {0}</translation></message>
<message><source>from</source><translation>от</translation></message>
<message><source>to</source><translation>до</translation></message>
<message><source>value</source><translation>стойност</translation></message>
<message><source>Remove</source><translation>Махане</translation></message>
<message><source>at</source><translation>при</translation></message>
<message><source>Make least</source><translation>Минимизиране на</translation></message>
<message><source>Over speeds within ±</source><translation>За скорости в рамките на ±</translation></message>
<message><source>May run backwards</source><translation>Може да се движи назад</translation></message>
<message><source>Add a condition</source><translation>Добавяне на условие</translation></message>
<message><source>Find a law for segment {}</source><translation>Търсене на закон за участък {0}</translation></message>
<message><source>As the table says</source><translation>Както в таблицата</translation></message>
<message><source>Cam degrees</source><translation>Градуси на гърбицата</translation></message>
<message><source>Crank degrees</source><translation>Градуси на коляновия вал</translation></message>
<message><source>Radians</source><translation>Радиани</translation></message>
<message><source>Metres</source><translation>Метри</translation></message>
<message><source>The whole motion</source><translation>Цялото движение</translation></message>
<message><source>Segment {}</source><translation>Участък {0}</translation></message>
<message><source>The cam's own follower</source><translation>Собственият повдигач</translation></message>
<message><source>Flat probe</source><translation>Плосък накрайник</translation></message>
<message><source>Ball or roller</source><translation>Сачма или ролка</translation></message>
<message><source>Angles are</source><translation>Ъглите са</translation></message>
<message><source>Lift is in</source><translation>Ходът е в</translation></message>
<message><source>Angle column</source><translation>Колона за ъгъла</translation></message>
<message><source>Lift column</source><translation>Колона за хода</translation></message>
<message><source>Angle scale</source><translation>Мащаб на ъгъла</translation></message>
<message><source>Cam degrees in one unit of the column, or between two readings</source><translation>Градуси на гърбицата в единица от колоната или между два отчета</translation></message>
<message><source>Lift scale</source><translation>Мащаб на хода</translation></message>
<message><source>The lift that one unit of the column stands for</source><translation>Ходът, на който отговаря единица от колоната</translation></message>
<message><source>Use it for</source><translation>Да се използва за</translation></message>
<message><source>Measured with</source><translation>Измерено с</translation></message>
<message><source>Checking lift, mm</source><translation>Контролен ход, mm</translation></message>
<message><source>Open a file, or paste rows of angle and lift.</source><translation>Отворете файл или поставете редове с ъгъл и ход.</translation></message>
<message><source>Open file…</source><translation>Отваряне на файл…</translation></message>
<message><source>Paste</source><translation>Поставяне</translation></message>
<message><source>Lift table</source><translation>Таблица на хода</translation></message>
<message><source>Cancelled.</source><translation>Прекъснато.</translation></message>
<message><source>The motion is within {} of the rows.</source><translation>Движението е в рамките на {0} от редовете.</translation></message>
<message><source>Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.</source><translation>Отваря при {opening:.1f}°, затваря при {closing:.1f}°, продължителност {duration:.1f}°.</translation></message>
<message><source>0 leaves it to the table</source><translation>0 — според таблицата</translation></message>
<message><source>Recognise laws</source><translation>Разпознаване на законите</translation></message>
<message><source>Within</source><translation>В рамките на</translation></message>
<message><source>Save plots</source><translation>Записване на графиките</translation></message>
<message><source>Image</source><translation>Изображение</translation></message>
<message><source>Cam motion</source><translation>Движение на гърбицата</translation></message>
<message><source>Pitch curve</source><translation>Центрова крива</translation></message>
<message><source>Normal</source><translation>Нормала</translation></message>
<message><source>Open large</source><translation>Уголемяване</translation></message>
<message><source>Save image…</source><translation>Запис на картина…</translation></message>
<message><source>Build the solid</source><translation>Построяване на тялото</translation></message>
<message><source>It is too slow to follow typing</source><translation>Твърде бавно е, за да следва писането</translation></message>
<message><source>Edit cam</source><translation>Редактиране на гърбица</translation></message>
<message><source>Peak pressure angle {}.</source><translation>Най-голям ъгъл на налягане {0}.</translation></message>
<message><source>Building the solid…</source><translation>Построяване на тялото…</translation></message>
<message><source>Segment {}: {}</source><translation>Участък {0}: {1}</translation></message>
<message><source>Roller diameter</source><translation>Диаметър на ролката</translation></message>
<message><source>Type numbers with spaces between them.</source><translation>Въведете числа с интервали между тях.</translation></message>
<message><source>Type one point on each line: its position, a space and its value.</source><translation>Въведете по една точка на ред: положение, интервал и стойност.</translation></message>
<message><source>By diameter</source><translation>Като диаметър</translation></message>
<message><source>Type the roller's diameter instead of its radius</source><translation>Въвежда се диаметърът на ролката вместо радиуса</translation></message>
<message><source>Auto</source><translation>Авто</translation></message>
<message><source>{}: automatic</source><translation>{0}: автоматично</translation></message>
<message><source>Work out forces and stresses</source><translation>Изчисляване на сили и напрежения</translation></message>
<message><source>Size the spring</source><translation>Оразмеряване на пружината</translation></message>
<message><source>My rollers and materials</source><translation>Моите ролки и материали</translation></message>
<message><source>Save roller…</source><translation>Запис на ролка…</translation></message>
<message><source>Save material…</source><translation>Запис на материал…</translation></message>
<message><source>Sweep the speed…</source><translation>Обхождане на скоростите…</translation></message>
<message><source>Roller and contact</source><translation>Ролка и контакт</translation></message>
<message><source>Crown, ratings, your own parts</source><translation>Бомбировка, товароносимост, ваши детайли</translation></message>
<message><source>More forces</source><translation>Още сили</translation></message>
<message><source>Damping, gravity, a coil spring</source><translation>Демпфериране, тежест, винтова пружина</translation></message>
<message><source>Elastic follower</source><translation>Еластичен повдигач</translation></message>
<message><source>Vibration, and compensating for it</source><translation>Трептения и компенсирането им</translation></message>
<message><source>Save for other designs</source><translation>Запис за други проекти</translation></message>
<message><source>Speed sweep</source><translation>Обхождане на скоростите</translation></message>
<message><source>Sweeping the speed…</source><translation>Обхождане на скоростите…</translation></message>
<message><source>Upright lines mark the design's speed, and the harmonic that resonates at it.</source><translation>Отвесните линии бележат проектната скорост и хармоника, който резонира при нея.</translation></message>
<message><source>The phase, where the follower is, its clearances, and a tool that it drives</source><translation>Фазата, мястото на повдигача, просветите му и задвижваният работен орган</translation></message>
<message><source>Place it in the machine</source><translation>Разполагане в машината</translation></message>
<message><source>Pivot x</source><translation>Ос на кобилицата, x</translation></message>
<message><source>Pivot y</source><translation>Ос на кобилицата, y</translation></message>
<message><source>Pick</source><translation>Избор</translation></message>
<message><source>Take the vertex or circle that is selected</source><translation>Взема избрания връх или окръжност</translation></message>
<message><source>Pivot x, y</source><translation>Ос x, y</translation></message>
<message><source>First select one vertex, circle or round face in the 3D view.</source><translation>Първо изберете в 3D изгледа един връх, окръжност или кръгла стена.</translation></message>
<message><source>Works</source><translation>Става</translation></message>
<message><source>Return angle</source><translation>Ъгъл при връщане</translation></message>
<message><source>Undercut</source><translation>Подрязване</translation></message>
<message><source>Concave</source><translation>Вдлъбнат</translation></message>
<message><source>Stress</source><translation>Напрежение</translation></message>
<message><source>Jamming</source><translation>Заклинване</translation></message>
<message><source>Out of reach</source><translation>Извън обсег</translation></message>
<message><source>Map of the sizes that work</source><translation>Карта на годните размери</translation></message>
<message><source>Click to move the design there</source><translation>Щракнете, за да преместите проекта там</translation></message>
<message><source>Start</source><translation>Начало</translation></message>
<message><source>Height</source><translation>Височина</translation></message>
<message><source>To height</source><translation>До височина</translation></message>
<message><source>Segments</source><translation>Участъци</translation></message>
<message><source>Angles and heights</source><translation>Ъгли и височини</translation></message>
<message><source>Type where each segment starts and ends, instead of its span and lift</source><translation>Въвеждат се началото и краят на всеки участък вместо интервала и хода</translation></message>
<message><source>Close the cycle</source><translation>Затваряне на цикъла</translation></message>
<message><source>Make spans and lifts add up</source><translation>Съгласува сборовете на интервалите и ходовете</translation></message>
<message><source>Add</source><translation>Добавяне</translation></message>
<message><source>Up</source><translation>Нагоре</translation></message>
<message><source>Down</source><translation>Надолу</translation></message>
<message><source>Lift table…</source><translation>Таблица на хода…</translation></message>
<message><source>Recognise laws…</source><translation>Разпознаване на законите…</translation></message>
<message><source>Put dwells and standard laws in the table's place</source><translation>Заменя таблицата с престои и стандартни закони</translation></message>
<message><source>Find a law…</source><translation>Търсене на закон…</translation></message>
<message><source>From what must hold</source><translation>По условията, които трябва да са изпълнени</translation></message>
<message><source>Add station</source><translation>Ново сечение</translation></message>
<message><source>Copy this station's motion to a new one</source><translation>Копира движението на това сечение в ново</translation></message>
<message><source>Remove station</source><translation>Махане на сечение</translation></message>
<message><source>Lift grid…</source><translation>Мрежа на хода…</translation></message>
<message><source>Segment {}: {}, {}.</source><translation>Участък {0}: {1}, {2}.</translation></message>
<message><source>Lift grid</source><translation>Мрежа на хода</translation></message>
<message><source>Tables</source><translation>Таблици</translation></message>
<message><source>inches</source><translation>инчове</translation></message>
<message><source>The first row holds the stations. Each later row holds an angle and a lift for each station.</source><translation>Първият ред съдържа сеченията. Всеки следващ съдържа ъгъл и ход за всяко сечение.</translation></message>
<message><source>Lengths in</source><translation>Дължини в</translation></message>
<message><source>This could not be built: {}</source><translation>Това не можа да се построи: {0}</translation></message>
<message><source>Cut only the groove, from the Body</source><translation>Изрязване само на канала от тялото</translation></message>
<message><source>Several lobes, an open track, lash, the turret's bore</source><translation>Няколко издатини, отворена пътека, луфт, отвор на звездата</translation></message>
<message><source>More options</source><translation>Още настройки</translation></message>
<message><source>Direction, bore, key and speed are set on {}.</source><translation>Посоката, отворът, шпонката и скоростта се задават в {0}.</translation></message>
<message><source>For the drawing</source><translation>За чертежа</translation></message>
<message><source>Material, fits, tolerances and the sheet</source><translation>Материал, сглобки, допуски и лист</translation></message>
<message><source>Position</source><translation>Положение</translation></message>
<message><source>Play</source><translation>Пуск</translation></message>
<message><source>Seconds in place of the cam's position, at the given speed</source><translation>Секунди вместо положението на гърбицата, при зададената скорост</translation></message>
<message><source>Start height</source><translation>Начална височина</translation></message>
<message><source>End height</source><translation>Крайна височина</translation></message>
<message><source>Smallest cam that works</source><translation>Най-малката годна гърбица</translation></message>
<message><source>Optimise within these bounds</source><translation>Оптимизиране в тези граници</translation></message>
<message><source>The size is set by: {}.</source><translation>Размерът се определя от: {0}.</translation></message>
<message><source>{}: lowest</source><translation>{0}: най-малко</translation></message>
<message><source>{}: highest</source><translation>{0}: най-много</translation></message>
<message><source>The design changed during the search. Start it again.</source><translation>Проектът се промени по време на търсенето. Пуснете го отново.</translation></message>
<message><source>Sketch of the mechanism</source><translation>Схема на механизма</translation></message>
<message><source>Fix</source><translation>Поправка</translation></message>
<message><source>Make the change that clears the selected check</source><translation>Прави промяната, която отстранява избраната забележка</translation></message>
<message><source>All {} checks pass.</source><translation>Всички {0} проверки са успешни.</translation></message>
<message><source>No single change clears this</source><translation>Никоя единична промяна не отстранява това</translation></message>
<message><source>Limits</source><translation>Граници</translation></message>
<message><source>Loads</source><translation>Товари</translation></message>
<message><source>Size</source><translation>Размер</translation></message>
<message><source>and {} more</source><translation>и още {0}</translation></message>
<message><source>{}. This leaves: {}</source><translation>{0}. Остава: {1}</translation></message>
<message><source>Looking for a fix…</source><translation>Търсене на поправка…</translation></message>
<message><source>Remove its follower and rules</source><translation>Премахване на повдигача и правилата ѝ</translation></message>
<message><source>The cams of a shaft share direction, bore, key and speed. Change these?</source><translation>Гърбиците на един вал имат общи посока, отвор, шпонка и скорост. Да се променят ли?</translation></message>
<message><source>Cams</source><translation>Гърбици</translation></message>
<message><source>Add…</source><translation>Добавяне…</translation></message>
<message><source>A cam of this document that is on no shaft</source><translation>Гърбица от този документ, която не е на вал</translation></message>
<message><source>Take off</source><translation>Сваляне</translation></message>
<message><source>The cam stays in the document</source><translation>Гърбицата остава в документа</translation></message>
<message><source>Add a cam</source><translation>Добавяне на гърбица</translation></message>
<message><source>Edit shaft</source><translation>Редактиране на вал</translation></message>
<message><source>Peak torque {}.</source><translation>Най-голям момент {0}.</translation></message>
<message><source>under</source><translation>под</translation></message>
<message><source>above</source><translation>над</translation></message>
<message><source>Is</source><translation>Е</translation></message>
<message><source>Tool of</source><translation>Работен орган на</translation></message>
<message><source>Its point at rest</source><translation>Точката му в покой</translation></message>
<message><source>And tool of</source><translation>И работен орган на</translation></message>
<message><source>That point at rest</source><translation>Онази точка в покой</translation></message>
<message><source>Other point</source><translation>Друга точка</translation></message>
<message><source>Rules</source><translation>Правила</translation></message>
<message><source>Add: one waits…</source><translation>Ново: изчакване…</translation></message>
<message><source>Add: keep apart…</source><translation>Ново: разстояние…</translation></message>
<message><source>Edit…</source><translation>Редактиране…</translation></message>
<message><source>Timing chart</source><translation>Циклограма</translation></message>
<message><source>Give the cams their loads for torque, power and flywheel.</source><translation>Задайте товари на гърбиците за момент, мощност и маховик.</translation></message>
<message><source>Sweep for clashes</source><translation>Проверка за сблъсъци</translation></message>
<message><source>To move a part of your own, close this panel, select the part and click Move with.</source><translation>За да движите свой детайл, затворете този панел, изберете детайла и щракнете „Движение заедно с“.</translation></message>
<message><source>Sweeping the parts through a turn…</source><translation>Прекарване на детайлите през един оборот…</translation></message>
<message><source>The sweep was cancelled.</source><translation>Проверката е прекъсната.</translation></message>
<message><source>No clash in a whole turn, tried every {}.</source><translation>Няма сблъсък за цял оборот; проверено през {0}.</translation></message>
<message><source>{} meets {} at {}.</source><translation>{0} закача {1} при {2}.</translation></message>
<message><source>Parts</source><translation>Детайли</translation></message>
<message><source>Drag a curve to change its phase, or a boundary to change its segments</source><translation>Плъзнете крива, за да промените фазата ѝ, или граница, за да промените участъците</translation></message>
<message><source>Edit {}</source><translation>Редактиране на {0}</translation></message>
<message><source>Download it with pip into this folder now? FreeCAD's own packages stay as they are.</source><translation>Да се изтегли ли сега с pip в тази папка? Собствените пакети на FreeCAD остават непроменени.</translation></message>
<message><source>Installing {}…</source><translation>Инсталиране на {0}…</translation></message>
<message><source>Save image</source><translation>Запис на картина</translation></message>
<message><source>Cancel</source><translation>Отказ</translation></message>
<message><source>Working…</source><translation>Работи се…</translation></message>
<message><source>from {} to {}, height {} to {}</source><translation>от {0} до {1}, височина от {2} до {3}</translation></message>
<message><source>Peak factors: velocity {}, acceleration {}, jerk {}</source><translation>Върхови коефициенти: скорост {0}; ускорение {1}; тласък {2}</translation></message>
<message><source>From {} to {}, the laws in bold join without a step: {}</source><translation>За преход „{0} – {1}“ удебелените закони се свързват без скок: {2}</translation></message>
<message><source>Exact mechanical cams and their followers</source><translation>Точни гърбици и техните повдигачи</translation></message>
<message><source>Examples</source><translation>Примери</translation></message>
<message><source>FreeCAD was not found. Install it, or set {setting} to its AppImage or its command-line program (freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder).</source><translation>FreeCAD не е намерен. Инсталирайте го или задайте в {setting} неговия AppImage или конзолната му програма (freecadcmd или FreeCADCmd.exe в папката bin).</translation></message>
<message><source>{command} stopped without finishing. {said}</source><translation>{command} спря, без да завърши. {said}</translation></message>
<message><source>Use '{apt}', or install it into FreeCAD's package folder with: {command}</source><translation>Използвайте '{apt}' или го инсталирайте в папката с пакети на FreeCAD с: {command}</translation></message>
<message><source>Install it into FreeCAD's package folder with: {command}</source><translation>Инсталирайте го в папката с пакети на FreeCAD с: {command}</translation></message>
<message><source>Install it with: {command}</source><translation>Инсталирайте го с: {command}</translation></message>
<message><source>Install pip for Python, and then run: {command}</source><translation>Инсталирайте pip за Python и после изпълнете: {command}</translation></message>
<message><source>No Python with pip was found, so {package} was not installed. {advice}</source><translation>Не е намерен Python с pip, затова {package} не е инсталиран. {advice}</translation></message>
<message><source>pip could not fetch {package}, and nothing was installed. It said: {said}</source><translation>pip не можа да изтегли {package} и нищо не е инсталирано. Съобщи: {said}</translation></message>
<message><source>Cannot install {package} into {place}: {strerror}.</source><translation>{package} не може да се инсталира в {place}: {strerror}.</translation></message>
<message><source>{command} did not finish within {time_limit} seconds.</source><translation>{command} не завърши за {time_limit} секунди.</translation></message>
<message><source>A drawing is painted by FreeCAD's main program, which is not beside {path}.</source><translation>Чертежът се изчертава от главната програма на FreeCAD, която не е до {path}.</translation></message>
<message><source>{setting} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd or AppImage.</source><translation>{setting} е {chosen!r}, което не е програма. Трябва да сочи freecadcmd или AppImage на FreeCAD.</translation></message>
<message><source>{obj!r} is not a cam.</source><translation>{obj!r} не е гърбица.</translation></message>
<message><source>{obj} has no valid shape: {status}</source><translation>{obj} няма валидна форма: {status}</translation></message>
<message><source>{obj} was saved by a newer Cam Design. Update the add-on to change it.</source><translation>{obj} е записан от по-нов Cam Design. За да го промените, обновете добавката.</translation></message>
<message><source>A Body holds one solid: set SpacerDiameter to join the two discs.</source><translation>Body съдържа едно тяло: задайте SpacerDiameter, за да свържете двата диска.</translation></message>
<message><source>The CAD kernel could not fuse the cam with the Body.</source><translation>CAD ядрото не можа да обедини гърбицата с Body.</translation></message>
<message><source>A Body holds one solid, but the cam is in pieces or does not touch what came before it.</source><translation>Body съдържа едно тяло, но гърбицата е на части или не допира предишните елементи.</translation></message>
<message><source>CutFromBlank needs a solid to cut: an earlier feature of the Body, or the Blank property.</source><translation>CutFromBlank изисква тяло за рязане: предишен елемент на Body или свойството Blank.</translation></message>
<message><source>The groove does not reach the blank. Move or attach the cam so that it does.</source><translation>Каналът не достига заготовката. Преместете или прикрепете гърбицата така, че да я достига.</translation></message>
<message><source>The CAD kernel could not cut the groove from the blank.</source><translation>CAD ядрото не можа да изреже канала от заготовката.</translation></message>
<message><source>The groove cuts the Body into pieces.</source><translation>Каналът разрязва Body на части.</translation></message>
<message><source>The CAD kernel could not compare two parts: {problem}</source><translation>CAD ядрото не можа да сравни два детайла: {problem}</translation></message>
<message><source>No part moves with {obj} or its followers yet, so there is nothing to sweep.</source><translation>С {obj} или повдигачите му още не се движи детайл и няма какво да се проверява.</translation></message>
<message><source>{cam} is in another document.</source><translation>{cam} е в друг документ.</translation></message>
<message><source>{cam_name} follower</source><translation>{cam_name}, повдигач</translation></message>
<message><source>{carrier} has no link any more, so {part} stays where it is.</source><translation>{carrier} вече няма щанга и {part} остава на място.</translation></message>
<message><source>A part moves with a shaft or a follower, not with {carrier!r}.</source><translation>Детайл се движи с вал или повдигач, а не с {carrier!r}.</translation></message>
<message><source> or the </source><translation> или </translation></message>
<message><source>A part can move with the {bodies} of {carrier}, not with {body!r}.</source><translation>Детайл може да се движи с {bodies} на {carrier}, а не с {body!r}.</translation></message>
<message><source>{part} moves with the {body}</source><translation>{part} се движи с: {body}</translation></message>
<message><source>{part} is in another document.</source><translation>{part} е в друг документ.</translation></message>
<message><source>{part} has no placement of its own.</source><translation>{part} няма собствено разположение.</translation></message>
<message><source>{part} is the shaft, or holds it.</source><translation>{part} е валът или го съдържа.</translation></message>
<message><source>{part} is turned by its shaft already.</source><translation>{part} вече се върти от вала си.</translation></message>
<message><source>{part} is placed by an expression. Remove that first.</source><translation>{part} е разположен чрез израз. Първо го премахнете.</translation></message>
<message><source>{part} is attached to something. Clear its MapMode first.</source><translation>{part} е прикрепен към нещо. Първо изчистете неговия MapMode.</translation></message>
<message><source>{cam} is not a cam, so it cannot go on a shaft.</source><translation>{cam} не е гърбица и не може да се постави на вал.</translation></message>
<message><source>{cam} is on {holder} already. A cam can be on one shaft only.</source><translation>{cam} вече е на {holder}. Една гърбица може да е само на един вал.</translation></message>
<message><source>{cam} is attached to something, so a shaft cannot turn it. Clear its MapMode.</source><translation>{cam} е прикрепена към нещо и валът не може да я върти. Изчистете нейния MapMode.</translation></message>
<message><source>{cam} is listed twice.</source><translation>{cam} е посочена два пъти.</translation></message>
<message><source>{cam} shares {part} with {other}.</source><translation>{cam} дели {part} с {other}.</translation></message>
<message><source>A shaft places each cam as a part of its own.</source><translation>Валът разполага всяка гърбица като отделен детайл.</translation></message>
<message><source>Its follower, rules and parts are kept, but do nothing. Undo that, or let Fix remove them.</source><translation>Повдигачът, правилата и детайлите ѝ са запазени, но не действат. Отменете това или ги премахнете с „Поправка“.</translation></message>
<message><source>{name} has left the shaft</source><translation>{name} е свалена от вала</translation></message>
<message><source>{cam} turret</source><translation>{cam}, звезда</translation></message>
<message><source>Expected a cam object, not {name!r}.</source><translation>Очаква се обект гърбица, а не {name!r}.</translation></message>
<message><source>{finishing} and {finishing2} are both made of {part}</source><translation>И {finishing}, и {finishing2} са направени от {part}</translation></message>
<message><source>{both}, so its shaft cannot tell which to turn. Make one of them from a Link.</source><translation>{both} и валът не може да реши кое да върти. Направете едното от връзка.</translation></message>
<message><source>{finishing} joins several cams, but a shaft places each as a part of its own.</source><translation>{finishing} обединява няколко гърбици, а валът разполага всяка като отделен детайл.</translation></message>
<message><source>{part} is out of date. {source}: {status}</source><translation>{part} е остарял. {source}: {status}</translation></message>
<message><source>{part} has no solid to export.</source><translation>{part} няма тяло за експортиране.</translation></message>
<message><source>SegmentCount must be from 1 to {max_segments}, not {count}.</source><translation>SegmentCount трябва да е от 1 до {max_segments}, а не {count}.</translation></message>
<message><source>Cam Design needs the Python package {package}, which did not load ({problem}).</source><translation>Cam Design изисква пакета на Python {package}, който не се зареди ({problem}).</translation></message>
<message><source>The CAD kernel could not build this cam: {problem}</source><translation>CAD ядрото не можа да построи тази гърбица: {problem}</translation></message>
<message><source>The profile crosses itself or the plate's edge, so it bounds no solid.</source><translation>Профилът пресича себе си или ръба на плочата и не огражда тяло.</translation></message>
<message><source>CutFromBlank is set, but this cam has no groove to cut.</source><translation>CutFromBlank е включено, но тази гърбица няма канал за изрязване.</translation></message>
<message><source>The turret does not hold together. Use a smaller turret_bore, or smaller rollers.</source><translation>Звездата не се държи цяла. Намалете turret_bore или ролките.</translation></message>
<message><source>The cam's faces do not close up into a solid.</source><translation>Стените на гърбицата не се затварят в тяло.</translation></message>
<message><source>The hub does not join the cam.</source><translation>Главината не се свързва с гърбицата.</translation></message>
<message><source>The bore could not be cut, or leaves nothing of the cam.</source><translation>Отворът не можа да се изреже или не оставя нищо от гърбицата.</translation></message>
<message><source>The walls of this track cross, so it has no solid.</source><translation>Стените на тази пътека се пресичат и затова няма тяло.</translation></message>
<message><source>The CAD kernel could not cut the track from the blank. Change the length slightly.</source><translation>CAD ядрото не можа да изреже пътеката от заготовката. Променете леко дължината.</translation></message>
<message><source>The CAD kernel could not cut the entry slot.</source><translation>CAD ядрото не можа да изреже входния прорез.</translation></message>
<message><source>The bore leaves nothing of the cam.</source><translation>Отворът не оставя нищо от гърбицата.</translation></message>
</context>
</TS>
