<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: no native speaker has checked it. -->
<TS version="2.1" language="zh_CN">
<context>
<name>CamDesign</name>
<message><source>Cam type</source><translation>凸轮类型</translation></message>
<message><source>The kind of cam.</source><translation>凸轮的种类。</translation></message>
<message><source>Disc</source><translation>盘形</translation></message>
<message><source>Groove</source><translation>沟槽</translation></message>
<message><source>Conjugate</source><translation>共轭</translation></message>
<message><source>Linear</source><translation>移动</translation></message>
<message><source>Linkage</source><translation>凸轮连杆</translation></message>
<message><source>Barrel</source><translation>圆柱</translation></message>
<message><source>End cam</source><translation>端面凸轮</translation></message>
<message><source>Conical</source><translation>圆锥</translation></message>
<message><source>Globoidal</source><translation>弧面</translation></message>
<message><source>Ring</source><translation>内凸轮</translation></message>
<message><source>Yoke</source><translation>框架</translation></message>
<message><source>Snail</source><translation>蜗形</translation></message>
<message><source>Conoid</source><translation>三维凸轮</translation></message>
<message><source>Parallel indexer</source><translation>平行分度凸轮</translation></message>
<message><source>Barrel indexer</source><translation>圆柱分度凸轮</translation></message>
<message><source>Rotation</source><translation>转向</translation></message>
<message><source>The cam's direction, seen from +Z.</source><translation>从 +Z 方向看的凸轮转向。</translation></message>
<message><source>Counter-clockwise</source><translation>逆时针</translation></message>
<message><source>Clockwise</source><translation>顺时针</translation></message>
<message><source>Phase</source><translation>相位</translation></message>
<message><source>The shaft angle at which the motion starts. The bore and keyway stay where they are.</source><translation>运动开始时的轴转角。轴孔和键槽位置不变。</translation></message>
<message><source>Open track</source><translation>开式轨道</translation></message>
<message><source>Part of a turn, or several turns: spans and lifts need not add up.</source><translation>不足一周或多周：转角和升程无需闭合。</translation></message>
<message><source>Lobes</source><translation>凸角数</translation></message>
<message><source>How often the motion repeats in a turn. The spans are those of one lobe.</source><translation>每转运动重复的次数。各段转角按一个凸角给出。</translation></message>
<message><source>Base radius</source><translation>基圆半径</translation></message>
<message><source>Least radius of the working profile. Automatic: the smallest that meets the limits.</source><translation>工作廓线的最小半径。自动：满足限值的最小值。</translation></message>
<message><source>Radius</source><translation>半径</translation></message>
<message><source>Of the blank: a cone's at z = 0, a globoidal cam's at its throat. Automatic: the smallest that works.</source><translation>毛坯半径：圆锥取 z = 0 处，弧面凸轮取喉部。自动：可行的最小值。</translation></message>
<message><source>Length</source><translation>长度</translation></message>
<message><source>Of the blank, along Z.</source><translation>毛坯沿 Z 的长度。</translation></message>
<message><source>Cone angle</source><translation>半锥角</translation></message>
<message><source>Between the side and the axis; the cone narrows upwards.</source><translation>母线与轴线的夹角；圆锥向上收窄。</translation></message>
<message><source>Track position</source><translation>轨道位置</translation></message>
<message><source>The z of the roller's axis at the surface, at its lowest; or of a conoid's ball at station 0.</source><translation>滚子轴线在表面处的最低 z 值；三维凸轮为 0 截面处球头的 z 值。</translation></message>
<message><source>Blend</source><translation>过渡</translation></message>
<message><source>Between the stations: one spline through all, or eased from each to the next.</source><translation>截面之间：一条样条通过全部截面，或逐段缓和过渡。</translation></message>
<message><source>Spline</source><translation>样条</translation></message>
<message><source>Eased</source><translation>缓和</translation></message>
<message><source>Slide position</source><translation>滑移位置</translation></message>
<message><source>The station that is animated, and put on a shaft. Automatic: that of the greatest lift.</source><translation>用于动画和装到轴上的截面。自动：升程最大的截面。</translation></message>
<message><source>Entry slot</source><translation>导入槽</translation></message>
<message><source>From the track's start straight out to an end, as in a bayonet.</source><translation>从轨道起点直通到一端，如同卡口。</translation></message>
<message><source>Nothing</source><translation>无</translation></message>
<message><source>Lower end</source><translation>下端</translation></message>
<message><source>Upper end</source><translation>上端</translation></message>
<message><source>Stops</source><translation>工位数</translation></message>
<message><source>Of an indexer's turret in one of its turns; 0 for a globoidal arm that swings back.</source><translation>分度盘每转的停歇次数；0 表示往复摆动的弧面凸轮摆杆。</translation></message>
<message><source>Rollers per stop</source><translation>每工位滚子数</translation></message>
<message><source>Automatic: 1; on a parallel indexer 2, or 4 under three stops.</source><translation>自动：1；平行分度凸轮为 2，少于三个工位时为 4。</translation></message>
<message><source>Hand</source><translation>旋向</translation></message>
<message><source>Of the indexer's thread.</source><translation>分度凸轮螺旋脊的旋向。</translation></message>
<message><source>Right</source><translation>右</translation></message>
<message><source>Left</source><translation>左</translation></message>
<message><source>Rib</source><translation>凸脊</translation></message>
<message><source>A rib between two rollers, instead of a groove round one.</source><translation>用两滚子之间的凸脊代替单滚子沟槽。</translation></message>
<message><source>Base height</source><translation>基体高度</translation></message>
<message><source>Least height of the working profile above the cam's underside.</source><translation>工作廓线距凸轮底面的最小高度。</translation></message>
<message><source>Wall thickness</source><translation>壁厚</translation></message>
<message><source>Of the tube, and so the width of the track.</source><translation>筒壁厚度，即轨道宽度。</translation></message>
<message><source>Base thickness</source><translation>底板厚度</translation></message>
<message><source>Closes a tube, or backs a ring. Automatic: half the base height, or the width, if there is a bore or hub.</source><translation>封闭筒底或支承圆环。自动：有轴孔或轮毂时取基体高度的一半或宽度。</translation></message>
<message><source>Width</source><translation>宽度</translation></message>
<message><source>Thickness of a plate along Z.</source><translation>凸轮盘沿 Z 的厚度。</translation></message>
<message><source>Guide the roller in a groove instead of on an open edge.</source><translation>让滚子在沟槽中运动，而不是沿外缘。</translation></message>
<message><source>Groove depth</source><translation>槽深</translation></message>
<message><source>Depth of the track along the roller's axis.</source><translation>轨道沿滚子轴线的深度。</translation></message>
<message><source>Clearance</source><translation>间隙</translation></message>
<message><source>Play of the roller; each wall gives half.</source><translation>滚子的间隙；两侧壁各占一半。</translation></message>
<message><source>Floor clearance</source><translation>槽底间隙</translation></message>
<message><source>By which the floor lies deeper than the roller reaches.</source><translation>槽底比滚子端面更深的量。</translation></message>
<message><source>Outer radius</source><translation>外半径</translation></message>
<message><source>Radius of the plate. Automatic: a rim as thick as the roller's radius.</source><translation>凸轮盘半径。自动：轮缘厚度等于滚子半径。</translation></message>
<message><source>Gap</source><translation>间距</translation></message>
<message><source>Distance between the two plates.</source><translation>两片凸轮之间的距离。</translation></message>
<message><source>Spacer diameter</source><translation>隔套直径</translation></message>
<message><source>Joins the two discs into one solid; 0 leaves them apart.</source><translation>把两片凸轮连成一体；0 表示分开。</translation></message>
<message><source>Bore</source><translation>轴孔</translation></message>
<message><source>Diameter of the shaft hole; 0 for none.</source><translation>轴孔直径；0 表示无孔。</translation></message>
<message><source>Keyway</source><translation>键槽</translation></message>
<message><source>Cut a keyway in the bore.</source><translation>在轴孔中开键槽。</translation></message>
<message><source>Key standard</source><translation>键的标准</translation></message>
<message><source>Supplies the keyway's automatic sizes.</source><translation>提供键槽的自动尺寸。</translation></message>
<message><source>DIN 6885</source><translation>DIN 6885</translation></message>
<message><source>ASME B17.1</source><translation>ASME B17.1</translation></message>
<message><source>Keyway width</source><translation>键槽宽度</translation></message>
<message><source>Automatic: the standard's for the bore.</source><translation>自动：按标准对应此轴孔。</translation></message>
<message><source>Keyway depth</source><translation>键槽深度</translation></message>
<message><source>Beyond the bore, on the centre line. Automatic: the standard's.</source><translation>沿中心线超出轴孔的深度。自动：按标准。</translation></message>
<message><source>Keyway angle</source><translation>键槽角度</translation></message>
<message><source>Direction of the keyway, counter-clockwise from +X.</source><translation>键槽方向，自 +X 逆时针量取。</translation></message>
<message><source>Hub diameter</source><translation>轮毂直径</translation></message>
<message><source>A boss below z = 0; 0 for none.</source><translation>z = 0 以下的凸台；0 表示无。</translation></message>
<message><source>Hub length</source><translation>轮毂长度</translation></message>
<message><source>How far the hub stands out.</source><translation>轮毂伸出的长度。</translation></message>
<message><source>Locating holes</source><translation>定位孔</translation></message>
<message><source>Diameter of the two that align the plates; 0 for none.</source><translation>对准两板的两个孔的直径；0 表示无。</translation></message>
<message><source>Tolerance</source><translation>公差</translation></message>
<message><source>Greatest distance of the solid from the exact profile. No workshop sees it.</source><translation>实体与精确廓线的最大距离。不会出现在图纸上。</translation></message>
<message><source>Follower type</source><translation>从动件类型</translation></message>
<message><source>Slides along a line, or swings about a pivot.</source><translation>沿直线移动，或绕支点摆动。</translation></message>
<message><source>Translating</source><translation>直动</translation></message>
<message><source>Oscillating</source><translation>摆动</translation></message>
<message><source>Tip</source><translation>端部形式</translation></message>
<message><source>What touches the cam.</source><translation>与凸轮接触的部分。</translation></message>
<message><source>Roller</source><translation>滚子</translation></message>
<message><source>Flat</source><translation>平底</translation></message>
<message><source>Knife</source><translation>尖顶</translation></message>
<message><source>Shoe</source><translation>曲面底</translation></message>
<message><source>Ball</source><translation>球头</translation></message>
<message><source>Ball radius</source><translation>球头半径</translation></message>
<message><source>Radius of the ball.</source><translation>球头的半径。</translation></message>
<message><source>Shoe radius</source><translation>曲面底半径</translation></message>
<message><source>Of its convex face, whose centre stands where a roller's would.</source><translation>其凸面的半径，圆心相当于滚子中心。</translation></message>
<message><source>Face angle</source><translation>平底倾角</translation></message>
<message><source>By which the face is turned counter-clockwise from square to its stem.</source><translation>平底相对于垂直导杆位置逆时针转过的角度。</translation></message>
<message><source>Roller radius</source><translation>滚子半径</translation></message>
<message><source>Radius of the roller.</source><translation>滚子的半径。</translation></message>
<message><source>Crown radius</source><translation>鼓形半径</translation></message>
<message><source>Across a roller or shoe, or of a flat face's dome; 0 for none. It counts only for the stress.</source><translation>滚子或曲面底的横向半径，或平底的球面半径；0 表示无。仅用于应力计算。</translation></message>
<message><source>Taper angle</source><translation>滚子半锥角</translation></message>
<message><source>Half-angle of a conical roller; its radius counts at the blank's surface.</source><translation>圆锥滚子的半锥角；其半径取毛坯表面处。</translation></message>
<message><source>Offset</source><translation>偏距</translation></message>
<message><source>The follower slides on the line x = offset.</source><translation>从动件沿直线 x = 偏距 移动。</translation></message>
<message><source>Pivot distance</source><translation>支点距离</translation></message>
<message><source>From the cam's axis to the follower's pivot.</source><translation>凸轮轴线到摆杆支点的距离。</translation></message>
<message><source>Between the two shafts. Automatic: the smallest that works.</source><translation>两轴之间的距离。自动：可行的最小值。</translation></message>
<message><source>The pivot's y. Automatic: the roller strays equally both ways.</source><translation>支点的 y 值。自动：滚子向两侧偏离相等。</translation></message>
<message><source>Arm length</source><translation>摆杆长度</translation></message>
<message><source>From the pivot to a roller's or shoe's centre, or a knife's edge.</source><translation>支点到滚子或曲面底中心、或到尖顶的距离。</translation></message>
<message><source>Turret bore</source><translation>分度盘轴孔</translation></message>
<message><source>A parallel indexer's plates clear a shaft of this diameter. Automatic: half the turret's radius.</source><translation>平行分度凸轮的凸轮片须避开此直径的轴。自动：分度盘半径的一半。</translation></message>
<message><source>Pivot height</source><translation>支点高度</translation></message>
<message><source>The pivot's y. Automatic: the arm is level at half swing.</source><translation>支点的 y 值。自动：摆到一半时摆杆水平。</translation></message>
<message><source>Face offset</source><translation>平底偏距</translation></message>
<message><source>How much nearer the cam the face is than the pivot's line.</source><translation>平底比过支点的直线更靠近凸轮的距离。</translation></message>
<message><source>Spacing</source><translation>滚子间距</translation></message>
<message><source>Of the two roller centres or faces. Automatic: like discs, or a sound rib.</source><translation>两滚子中心或两平底之间的距离。自动：两盘大小相同，或凸脊足够厚。</translation></message>
<message><source>Arm angle</source><translation>两臂夹角</translation></message>
<message><source>Between the two arms. Automatic: like discs, or a sound rib.</source><translation>两摆臂之间的夹角。自动：两盘大小相同，或凸脊足够厚。</translation></message>
<message><source>Second arm length</source><translation>第二摆臂长度</translation></message>
<message><source>Automatic: as long as the first arm.</source><translation>自动：与第一摆臂等长。</translation></message>
<message><source>Position angle</source><translation>安装角</translation></message>
<message><source>Turns the whole follower counter-clockwise about the cam's axis.</source><translation>使整个从动件绕凸轮轴线逆时针转动。</translation></message>
<message><source>Mirrored</source><translation>镜像</translation></message>
<message><source>Before it is turned: about the line of centres, which is the X axis.</source><translation>在转动之前：关于连心线即 X 轴镜像。</translation></message>
<message><source>Lash</source><translation>气门间隙</translation></message>
<message><source>Play that the follower takes up before it moves a valve, in its own lift.</source><translation>从动件推动气门之前须消除的间隙，按其自身升程计。</translation></message>
<message><source>Stem width</source><translation>导杆宽度</translation></message>
<message><source>To check that it clears cam, hub and shaft; 0 for no check.</source><translation>用于检查是否避开凸轮、轮毂和轴；0 表示不检查。</translation></message>
<message><source>Arm width</source><translation>摆杆宽度</translation></message>
<message><source>Beside the cam</source><translation>位于凸轮侧面</translation></message>
<message><source>The arm or stem runs beside the cam, and can meet only hub and shaft.</source><translation>摆杆或导杆在凸轮侧面运动，只可能碰到轮毂和轴。</translation></message>
<message><source>Pivot boss</source><translation>支点凸台</translation></message>
<message><source>Diameter, to check that it clears cam, hub and shaft; 0 for no check.</source><translation>直径，用于检查是否避开凸轮、轮毂和轴；0 表示不检查。</translation></message>
<message><source>Crank</source><translation>曲柄</translation></message>
<message><source>O1A.</source><translation>O1A.</translation></message>
<message><source>Coupler</source><translation>连杆</translation></message>
<message><source>AB.</source><translation>AB.</translation></message>
<message><source>Rocker</source><translation>摇杆</translation></message>
<message><source>O2B.</source><translation>O2B.</translation></message>
<message><source>Frame</source><translation>机架</translation></message>
<message><source>O1O2.</source><translation>O1O2.</translation></message>
<message><source>Pivot radius</source><translation>铰点半径</translation></message>
<message><source>O2C: where the rocker carries the bell crank.</source><translation>O2C：摇杆上安装角形杠杆的位置。</translation></message>
<message><source>Slot arm</source><translation>滑块臂</translation></message>
<message><source>CD: to the block in the slotted link.</source><translation>CD：到导杆中滑块的距离。</translation></message>
<message><source>Roller arm</source><translation>滚子臂</translation></message>
<message><source>CE: to the roller.</source><translation>CE：到滚子的距离。</translation></message>
<message><source>Counter-clockwise from CD to CE.</source><translation>自 CD 逆时针量到 CE。</translation></message>
<message><source>Law</source><translation>运动规律</translation></message>
<message><source>Of the output.</source><translation>输出件的运动规律。</translation></message>
<message><source>Constant velocity</source><translation>等速</translation></message>
<message><source>Parabolic</source><translation>等加速等减速</translation></message>
<message><source>Harmonic</source><translation>简谐</translation></message>
<message><source>Double harmonic</source><translation>双谐</translation></message>
<message><source>Cycloidal</source><translation>摆线</translation></message>
<message><source>Modified trapezoid</source><translation>修正梯形</translation></message>
<message><source>Modified sine</source><translation>修正正弦</translation></message>
<message><source>Modified constant velocity</source><translation>修正等速</translation></message>
<message><source>3-4-5</source><translation>3-4-5</translation></message>
<message><source>4-5-6-7</source><translation>4-5-6-7</translation></message>
<message><source>Cruise</source><translation>带过渡段的等速</translation></message>
<message><source>5-6-7-8-9</source><translation>5-6-7-8-9</translation></message>
<message><source>6-7-8-9-10-11</source><translation>6-7-8-9-10-11</translation></message>
<message><source>Dwell to reversal</source><translation>停歇到换向</translation></message>
<message><source>Reversal to dwell</source><translation>换向到停歇</translation></message>
<message><source>Polynomial</source><translation>多项式</translation></message>
<message><source>Poly ends</source><translation>按边界条件的多项式</translation></message>
<message><source>Sine ends</source><translation>按边界条件的正弦</translation></message>
<message><source>Table</source><translation>表格</translation></message>
<message><source>Ramps</source><translation>过渡段</translation></message>
<message><source>Share of the span that the two acceleration pulses take.</source><translation>两个加速度脉冲占本段的比例。</translation></message>
<message><source>Inflection</source><translation>拐点</translation></message>
<message><source>Share of the span spent speeding up. Automatic: the law's own.</source><translation>加速部分占本段的比例。自动：取该规律本身的值。</translation></message>
<message><source>Coefficients</source><translation>系数</translation></message>
<message><source>Of k⁰, k¹, k² … over k = 0 … 1. They add up to 1, or to 0 to come back.</source><translation>k⁰、k¹、k² … 的系数，k = 0 … 1。其和为 1；若要返回起点则为 0。</translation></message>
<message><source>Points</source><translation>点</translation></message>
<message><source>Pairs of shares of the stroke's time and of the swing.</source><translation>行程时间比例与摆角比例的数对。</translation></message>
<message><source>Start acceleration</source><translation>起点加速度</translation></message>
<message><source>Of the unit rise.</source><translation>单位升程的值。</translation></message>
<message><source>End acceleration</source><translation>终点加速度</translation></message>
<message><source>Return law</source><translation>回程规律</translation></message>
<message><source>Of the output on the return stroke.</source><translation>输出件回程的运动规律。</translation></message>
<message><source>Same</source><translation>相同</translation></message>
<message><source>Return ramps</source><translation>回程过渡段</translation></message>
<message><source>Return inflection</source><translation>回程拐点</translation></message>
<message><source>Return coefficients</source><translation>回程系数</translation></message>
<message><source>Return points</source><translation>回程点</translation></message>
<message><source>Return start acceleration</source><translation>回程起点加速度</translation></message>
<message><source>Return end acceleration</source><translation>回程终点加速度</translation></message>
<message><source>Dwell at the start</source><translation>起点停歇</translation></message>
<message><source>Crank angle, centred on the dead centre.</source><translation>曲柄转角，以死点为中心。</translation></message>
<message><source>Dwell at the end</source><translation>终点停歇</translation></message>
<message><source>Swing</source><translation>摆角</translation></message>
<message><source>Of the output, centred on the rocker's. Automatic: the rocker's own.</source><translation>输出件的摆角，与摇杆摆角同中心。自动：取摇杆的摆角。</translation></message>
<message><source>Arm drives</source><translation>摆杆驱动</translation></message>
<message><source>A tool, through a link. The motion and the loads are then the tool's.</source><translation>通过连杆驱动执行件。此时运动和载荷均指执行件。</translation></message>
<message><source>Slider</source><translation>滑块</translation></message>
<message><source>Lever</source><translation>杠杆</translation></message>
<message><source>Fixed to the arm: from the pivot to the link.</source><translation>固连于摆杆：从支点到连杆。</translation></message>
<message><source>Lever angle</source><translation>杠杆角度</translation></message>
<message><source>Counter-clockwise from the line from the pivot to the roller.</source><translation>自支点到滚子的连线逆时针量取。</translation></message>
<message><source>Link</source><translation>连杆</translation></message>
<message><source>From the lever's end to the tool's pin.</source><translation>从杠杆端点到执行件销轴。</translation></message>
<message><source>Tool x</source><translation>执行件 x</translation></message>
<message><source>Of a point on the slider's line, or of the rocker's pivot.</source><translation>滑块导路上一点或摇杆支点的坐标。</translation></message>
<message><source>Tool y</source><translation>执行件 y</translation></message>
<message><source>Direction</source><translation>方向</translation></message>
<message><source>Of the slider's line, from +X. The pin is ahead of the lever's end.</source><translation>滑块导路的方向，自 +X 量取。销轴在杠杆端点之前。</translation></message>
<message><source>Tool arm</source><translation>执行件臂长</translation></message>
<message><source>From the rocker's pivot to its pin.</source><translation>从摇杆支点到其销轴。</translation></message>
<message><source>Elbow</source><translation>装配形式</translation></message>
<message><source>The pin's side of the line from the lever's end to the rocker's pivot.</source><translation>销轴位于杠杆端点到摇杆支点连线的哪一侧。</translation></message>
<message><source>Pressure angle</source><translation>压力角</translation></message>
<message><source>On rise and dwells, and both ways on a form-closed cam. Automatic: 30°; 35° for an arm; 50° for a barrel indexer, 60° for a parallel one.</source><translation>用于推程和停歇；形锁合凸轮两个方向都适用。自动：30°；摆杆 35°；圆柱分度 50°，平行分度 60°。</translation></message>
<message><source>Return pressure angle</source><translation>回程压力角</translation></message>
<message><source>Where the spring drives: the return, or a ring's rise.</source><translation>弹簧驱动的区段：回程，或内凸轮的推程。</translation></message>
<message><source>Least radius</source><translation>最小半径</translation></message>
<message><source>Least convex radius of the working profile.</source><translation>工作廓线外凸部分的最小曲率半径。</translation></message>
<message><source>Least wall</source><translation>最小壁厚</translation></message>
<message><source>Least thickness of the metal anywhere.</source><translation>任何部位材料的最小厚度。</translation></message>
<message><source>Greatest deviation</source><translation>最大偏差</translation></message>
<message><source>Of the motion from the rows of a lift table, or of a conoid below its base circle.</source><translation>运动与升程表各行的偏差，或三维凸轮低于基圆的量。</translation></message>
<message><source>Transmission angle</source><translation>传动角</translation></message>
<message><source>Least angle between a link and the rocker that it drives, or the square to its slider.</source><translation>连杆与其驱动的摇杆之间、或与滑块导路垂线之间的最小夹角。</translation></message>
<message><source>Dead-point angle</source><translation>死点夹角</translation></message>
<message><source>Least angle between lever and link, which lock in line.</source><translation>杠杆与连杆的最小夹角；二者共线时卡死。</translation></message>
<message><source>Speed</source><translation>转速</translation></message>
<message><source>The cam's steady speed.</source><translation>凸轮的恒定速度。</translation></message>
<message><source>Travel speed</source><translation>移动速度</translation></message>
<message><source>Mass</source><translation>质量</translation></message>
<message><source>Of all that moves with the follower, or with its tool.</source><translation>随从动件或其执行件运动的全部质量。</translation></message>
<message><source>Spring preload</source><translation>弹簧预紧力</translation></message>
<message><source>Spring force at the lowest position.</source><translation>最低位置时的弹簧力。</translation></message>
<message><source>Spring rate</source><translation>弹簧刚度</translation></message>
<message><source>Gain in spring force with lift.</source><translation>弹簧力随升程的增量。</translation></message>
<message><source>Process force</source><translation>工作阻力</translation></message>
<message><source>Positive presses the follower onto the cam.</source><translation>正值把从动件压向凸轮。</translation></message>
<message><source>Inertia</source><translation>转动惯量</translation></message>
<message><source>Of the follower, its tool or a cam-linkage's output, about its pivot.</source><translation>从动件、其执行件或凸轮连杆输出件绕支点的转动惯量。</translation></message>
<message><source>Spring torque</source><translation>弹簧力矩</translation></message>
<message><source>About the pivot, at the lowest position.</source><translation>最低位置时绕支点的力矩。</translation></message>
<message><source>Spring torque rate</source><translation>弹簧扭转刚度</translation></message>
<message><source>Gain in spring torque with swing.</source><translation>弹簧力矩随摆角的增量。</translation></message>
<message><source>Process torque</source><translation>工作阻力矩</translation></message>
<message><source>Return torque</source><translation>回程阻力矩</translation></message>
<message><source>The process torque on the return stroke. Automatic: the same.</source><translation>回程的工作阻力矩。自动：相同。</translation></message>
<message><source>Table mass</source><translation>转台质量</translation></message>
<message><source>Of a solid disc on the turret. It adds to the inertia.</source><translation>分度盘上实心圆台的质量，计入转动惯量。</translation></message>
<message><source>Table diameter</source><translation>转台直径</translation></message>
<message><source>Of that disc.</source><translation>该圆台的直径。</translation></message>
<message><source>Payload</source><translation>负载质量</translation></message>
<message><source>Of all the fixtures and parts on the turret. It adds to the inertia.</source><translation>分度盘上全部夹具和工件的质量，计入转动惯量。</translation></message>
<message><source>Payload radius</source><translation>负载半径</translation></message>
<message><source>From the turret's axis.</source><translation>到分度盘轴线的距离。</translation></message>
<message><source>Friction torque</source><translation>摩擦力矩</translation></message>
<message><source>Against the turret while it moves.</source><translation>分度盘运动时的阻力矩。</translation></message>
<message><source>Arm inertia</source><translation>摆杆转动惯量</translation></message>
<message><source>Of the arm and lever that drive a tool, about their pivot.</source><translation>驱动执行件的摆杆和杠杆绕支点的转动惯量。</translation></message>
<message><source>Guide friction</source><translation>导路摩擦</translation></message>
<message><source>Coefficient of friction in the follower's guide.</source><translation>从动件导路中的摩擦系数。</translation></message>
<message><source>Guide length</source><translation>导路长度</translation></message>
<message><source>Between the ends of the guide.</source><translation>导路两端之间的距离。</translation></message>
<message><source>Overhang</source><translation>悬伸长度</translation></message>
<message><source>Greatest distance from the guide to the roller's centre or tip.</source><translation>导路到滚子中心或端部的最大距离。</translation></message>
<message><source>Materials</source><translation>材料副</translation></message>
<message><source>Of cam and follower; supplies what is automatic.</source><translation>凸轮和从动件的材料；提供各自动值。</translation></message>
<message><source>Hardened steel</source><translation>淬硬钢</translation></message>
<message><source>Tempered steel</source><translation>调质钢</translation></message>
<message><source>Nodular iron</source><translation>球墨铸铁</translation></message>
<message><source>Grey iron</source><translation>灰铸铁</translation></message>
<message><source>Bronze</source><translation>青铜</translation></message>
<message><source>Acetal</source><translation>聚甲醛</translation></message>
<message><source>Cam modulus</source><translation>凸轮弹性模量</translation></message>
<message><source>Young's modulus of the cam.</source><translation>凸轮的弹性模量。</translation></message>
<message><source>Follower modulus</source><translation>从动件弹性模量</translation></message>
<message><source>Young's modulus of the roller or face.</source><translation>滚子或平底的弹性模量。</translation></message>
<message><source>Allowable stress</source><translation>许用接触应力</translation></message>
<message><source>Hertz pressure, yours to supply. Automatic: a placeholder.</source><translation>赫兹应力，须由您提供。自动：仅为占位值。</translation></message>
<message><source>Contact width</source><translation>接触宽度</translation></message>
<message><source>Of the contact line. Automatic: the track's or roller's.</source><translation>接触线的长度。自动：取轨道或滚子的宽度。</translation></message>
<message><source>Poisson's ratio</source><translation>泊松比</translation></message>
<message><source>Of the cam.</source><translation>凸轮材料的值。</translation></message>
<message><source>Roller width</source><translation>滚子宽度</translation></message>
<message><source>Of its face; 0 if it covers the track.</source><translation>其工作面的宽度；覆盖整个轨道时为 0。</translation></message>
<message><source>Dynamic rating</source><translation>额定动载荷</translation></message>
<message><source>The maker's C, as a track roller; 0 for no check of its life.</source><translation>厂家给出的作为滚轮的 C 值；0 表示不校核寿命。</translation></message>
<message><source>Required life</source><translation>要求寿命</translation></message>
<message><source>Of the roller.</source><translation>滚子的寿命。</translation></message>
<message><source>Static rating</source><translation>额定静载荷</translation></message>
<message><source>The maker's C0; 0 for no check of the greatest and least load.</source><translation>厂家给出的 C0 值；0 表示不校核最大和最小载荷。</translation></message>
<message><source>Static safety</source><translation>静安全系数</translation></message>
<message><source>The least ratio of C0 to the peak force.</source><translation>C0 与峰值力之比的最小值。</translation></message>
<message><source>Least load share</source><translation>最小载荷比例</translation></message>
<message><source>Of C0, under which its rolling elements slide; 0 for no check.</source><translation>占 C0 的比例，低于此值滚动体打滑；0 表示不校核。</translation></message>
<message><source>Roller inertia</source><translation>滚子转动惯量</translation></message>
<message><source>Of its ring, about its own axis; 0 for no check of skidding.</source><translation>其外圈绕自身轴线的转动惯量；0 表示不校核打滑。</translation></message>
<message><source>Traction</source><translation>牵引系数</translation></message>
<message><source>The coefficient of friction that spins the roller: yours to supply.</source><translation>带动滚子转动的摩擦系数：须由您提供。</translation></message>
<message><source>Viscous damping</source><translation>黏性阻尼</translation></message>
<message><source>Against the frame.</source><translation>相对于机架。</translation></message>
<message><source>Gravity</source><translation>重力</translation></message>
<message><source>The way down, in the machine's frame.</source><translation>机器坐标系中向下的方向。</translation></message>
<message><source>-y</source><translation>-y</translation></message>
<message><source>+y</source><translation>+y</translation></message>
<message><source>-x</source><translation>-x</translation></message>
<message><source>+x</source><translation>+x</translation></message>
<message><source>-z</source><translation>-z</translation></message>
<message><source>+z</source><translation>+z</translation></message>
<message><source>Arm mass</source><translation>摆杆质量</translation></message>
<message><source>For its weight alone: it adds no inertia.</source><translation>仅用于计算重力，不计入转动惯量。</translation></message>
<message><source>Centre of mass x</source><translation>质心 x</translation></message>
<message><source>Of the arm, in the machine's frame, at the lowest position.</source><translation>摆杆在最低位置时，机器坐标系中的坐标。</translation></message>
<message><source>Centre of mass y</source><translation>质心 y</translation></message>
<message><source>Centre of mass z</source><translation>质心 z</translation></message>
<message><source>Coil spring</source><translation>螺旋弹簧</translation></message>
<message><source>Between a point of the frame and one of the arm.</source><translation>连接机架上一点与摆杆上一点。</translation></message>
<message><source>Tension</source><translation>拉伸</translation></message>
<message><source>Compression</source><translation>压缩</translation></message>
<message><source>Coil force</source><translation>螺旋弹簧力</translation></message>
<message><source>At the lowest position.</source><translation>最低位置时的值。</translation></message>
<message><source>Coil rate</source><translation>螺旋弹簧刚度</translation></message>
<message><source>Gain in its force with its length.</source><translation>其力随长度的增量。</translation></message>
<message><source>Frame anchor x</source><translation>机架挂点 x</translation></message>
<message><source>Where the coil spring holds on to the frame.</source><translation>螺旋弹簧与机架的连接点。</translation></message>
<message><source>Frame anchor y</source><translation>机架挂点 y</translation></message>
<message><source>Frame anchor z</source><translation>机架挂点 z</translation></message>
<message><source>Arm anchor x</source><translation>摆杆挂点 x</translation></message>
<message><source>Where it holds on to the arm, in the machine's frame, at the lowest position.</source><translation>与摆杆的连接点，取最低位置时机器坐标系中的坐标。</translation></message>
<message><source>Arm anchor y</source><translation>摆杆挂点 y</translation></message>
<message><source>Arm anchor z</source><translation>摆杆挂点 z</translation></message>
<message><source>Stiffness</source><translation>刚度</translation></message>
<message><source>Between the cam and the mass; 0 for a rigid follower.</source><translation>凸轮与质量之间的刚度；0 表示刚性从动件。</translation></message>
<message><source>Between the cam and the inertia; 0 for a rigid follower.</source><translation>凸轮与转动惯量之间的刚度；0 表示刚性从动件。</translation></message>
<message><source>Measured frequency</source><translation>实测频率</translation></message>
<message><source>The follower's natural one, in place of its stiffness.</source><translation>从动件的固有频率，用以代替刚度。</translation></message>
<message><source>Damping ratio</source><translation>阻尼比</translation></message>
<message><source>Of its vibration.</source><translation>其振动的阻尼比。</translation></message>
<message><source>Allowed error</source><translation>许用误差</translation></message>
<message><source>Dynamic. Automatic: a hundredth of the stroke.</source><translation>动态误差。自动：行程的百分之一。</translation></message>
<message><source>Allowed vibration</source><translation>许用振动</translation></message>
<message><source>In the dwells. Automatic: a thousandth of the stroke.</source><translation>停歇段中的振动。自动：行程的千分之一。</translation></message>
<message><source>Compensate for</source><translation>补偿转速</translation></message>
<message><source>Reshape the cam so that the mass keeps to its law at this speed; 0 for none.</source><translation>修正凸轮廓线，使质量在此转速下遵循其规律；0 表示不补偿。</translation></message>
<message><source>Material</source><translation>材料</translation></message>
<message><source>Automatic: one that suits `materials`, or else case-hardened steel.</source><translation>自动：与 `materials` 相符的材料，否则为渗碳钢。</translation></message>
<message><source>Hardness</source><translation>硬度</translation></message>
<message><source>Automatic: that of the automatic material.</source><translation>自动：取自动材料的硬度。</translation></message>
<message><source>Profile tolerance</source><translation>轮廓度公差</translation></message>
<message><source>Width of the zone round the profile. Automatic: about IT8 of the cam's radius.</source><translation>廓线公差带的宽度。自动：约为凸轮半径的 IT8。</translation></message>
<message><source>Roughness</source><translation>粗糙度</translation></message>
<message><source>Ra of the working surfaces.</source><translation>工作表面的 Ra。</translation></message>
<message><source>General tolerance</source><translation>未注公差</translation></message>
<message><source>For all that has no tolerance of its own.</source><translation>用于未单独标注公差的尺寸。</translation></message>
<message><source>Bore fit</source><translation>轴孔公差带</translation></message>
<message><source>By ISO 286.</source><translation>按 ISO 286。</translation></message>
<message><source>H6</source><translation>H6</translation></message>
<message><source>H7</source><translation>H7</translation></message>
<message><source>H8</source><translation>H8</translation></message>
<message><source>H9</source><translation>H9</translation></message>
<message><source>Keyway fit</source><translation>键槽公差带</translation></message>
<message><source>Of its width. An ASME keyway has that standard's class 2.</source><translation>用于其宽度。ASME 键槽取该标准的 2 级。</translation></message>
<message><source>JS9</source><translation>JS9</translation></message>
<message><source>P9</source><translation>P9</translation></message>
<message><source>D10</source><translation>D10</translation></message>
<message><source>Groove fit</source><translation>沟槽公差带</translation></message>
<message><source>Of its width, by ISO 286.</source><translation>用于其宽度，按 ISO 286。</translation></message>
<message><source>Sheet</source><translation>图纸</translation></message>
<message><source>Usual: A3, or ANSI B for inches.</source><translation>常用：A3，英制为 ANSI B。</translation></message>
<message><source>Usual</source><translation>常用</translation></message>
<message><source>A4</source><translation>A4</translation></message>
<message><source>A3</source><translation>A3</translation></message>
<message><source>A2</source><translation>A2</translation></message>
<message><source>A1</source><translation>A1</translation></message>
<message><source>ANSI A</source><translation>ANSI A</translation></message>
<message><source>ANSI B</source><translation>ANSI B</translation></message>
<message><source>ANSI C</source><translation>ANSI C</translation></message>
<message><source>ANSI D</source><translation>ANSI D</translation></message>
<message><source>Projection</source><translation>投影法</translation></message>
<message><source>Usual: first angle, or third for inches.</source><translation>常用：第一角，英制为第三角。</translation></message>
<message><source>First angle</source><translation>第一角</translation></message>
<message><source>Third angle</source><translation>第三角</translation></message>
<message><source>Coordinates</source><translation>坐标</translation></message>
<message><source>What the table lists.</source><translation>表中列出的内容。</translation></message>
<message><source>Both</source><translation>两者</translation></message>
<message><source>Roller centre</source><translation>滚子中心</translation></message>
<message><source>Profile</source><translation>廓线</translation></message>
<message><source>Table step</source><translation>表格步长</translation></message>
<message><source>Automatic: 5°, or about 72 rows.</source><translation>自动：5°，或约 72 行。</translation></message>
<message><source>How the follower moves in this segment.</source><translation>从动件在本段的运动方式。</translation></message>
<message><source>Dwell</source><translation>停歇</translation></message>
<message><source>3-4-5-6, there and back</source><translation>3-4-5-6，升回</translation></message>
<message><source>4-5-6-7-8, there and back</source><translation>4-5-6-7-8，升回</translation></message>
<message><source>5-6-7-8-9-10, there and back</source><translation>5-6-7-8-9-10，升回</translation></message>
<message><source>Half harmonic start</source><translation>半简谐起动</translation></message>
<message><source>Half harmonic end</source><translation>半简谐停止</translation></message>
<message><source>Half cycloidal start</source><translation>半摆线起动</translation></message>
<message><source>Half cycloidal end</source><translation>半摆线停止</translation></message>
<message><source>Span</source><translation>区间</translation></message>
<message><source>Cam angle, or travel of a linear cam.</source><translation>凸轮转角，或移动凸轮的行程。</translation></message>
<message><source>Lift</source><translation>升程</translation></message>
<message><source>Signed change in displacement; the height of a law that comes back.</source><translation>带符号的位移变化量；升回型规律则为其高度。</translation></message>
<message><source>Pairs of position and lift, counted from the segment's start.</source><translation>位置与升程的数对，自本段起点算起。</translation></message>
<message><source>Fit</source><translation>拟合方式</translation></message>
<message><source>Measured: heed the gauge's step, close the ends, and keep a flat face's cam convex.</source><translation>实测：考虑量具分度值，闭合两端，并使平底从动件的凸轮保持外凸。</translation></message>
<message><source>Plain</source><translation>普通</translation></message>
<message><source>Measured</source><translation>实测</translation></message>
<message><source>Remove run-out</source><translation>去除跳动</translation></message>
<message><source>Take off the wave that an off-centre base circle adds to a turn.</source><translation>去除基圆偏心在一转中叠加的波动。</translation></message>
<message><source>Smoothing</source><translation>平滑量</translation></message>
<message><source>RMS deviation allowed from the table. Automatic: the table's own scatter.</source><translation>允许与表格的均方根偏差。自动：取表格自身的离散度。</translation></message>
<message><source>Rocker ratio</source><translation>摇臂比</translation></message>
<message><source>The table's lift over the follower's.</source><translation>表中升程与从动件升程之比。</translation></message>
<message><source>Checking lift</source><translation>检测升程</translation></message>
<message><source>Of the table, at which opening and closing are reported.</source><translation>报告开启角和关闭角时所取的表中升程。</translation></message>
<message><source>Start velocity</source><translation>起点速度</translation></message>
<message><source>Automatic: that of the segment before.</source><translation>自动：取前一段的值。</translation></message>
<message><source>End velocity</source><translation>终点速度</translation></message>
<message><source>Automatic: that of the segment after.</source><translation>自动：取后一段的值。</translation></message>
<message><source>Station</source><translation>截面</translation></message>
<message><source>How far the cam has slid. The segments of one station make its cycle.</source><translation>凸轮滑移的距离。同一截面的各段构成其循环。</translation></message>
<message><source>Level</source><translation>位移水平</translation></message>
<message><source>The displacement at which this station's cycle starts.</source><translation>该截面循环开始时的位移。</translation></message>
<message><source>In this segment. Automatic: the value under loads.</source><translation>用于本段。自动：取载荷页中的值。</translation></message>
<message><source>Process curve</source><translation>工作载荷曲线</translation></message>
<message><source>Pairs of a position from the segment's start, and a force or torque that is added there. Straight lines join them.</source><translation>自本段起点算起的位置与该处附加的力或力矩的数对，之间以直线相连。</translation></message>
<message><source>The shaft's steady speed.</source><translation>轴的恒定转速。</translation></message>
<message><source>Speed fluctuation</source><translation>速度不均匀系数</translation></message>
<message><source>Highest less lowest speed over the mean, to size the flywheel.</source><translation>最高与最低转速之差除以平均转速，用于确定飞轮。</translation></message>
<message><source>Axial position</source><translation>轴向位置</translation></message>
<message><source>Of the cam's z = 0, along the shaft.</source><translation>凸轮 z = 0 平面沿轴的位置。</translation></message>
<message><source>Rule</source><translation>规则</translation></message>
<message><source>One motion waits for another, or two tools keep apart.</source><translation>一个运动等待另一个，或两个执行件保持距离。</translation></message>
<message><source>Interlock</source><translation>互锁</translation></message>
<message><source>Distance</source><translation>距离</translation></message>
<message><source>Stays</source><translation>保持</translation></message>
<message><source>Where the displacement of `cam` must stay.</source><translation>`cam` 的位移须保持的范围。</translation></message>
<message><source>Under</source><translation>低于</translation></message>
<message><source>Above</source><translation>高于</translation></message>
<message><source>Of `cam`, in its unit of lift.</source><translation>`cam` 的位移，用其升程单位。</translation></message>
<message><source>While</source><translation>当</translation></message>
<message><source>Where that of `other` is meanwhile.</source><translation>此时 `other` 的位移所处的范围。</translation></message>
<message><source>Other level</source><translation>另一位移水平</translation></message>
<message><source>Of `other`, in its unit of lift.</source><translation>`other` 的位移，用其升程单位。</translation></message>
<message><source>Least distance</source><translation>最小距离</translation></message>
<message><source>Between a point of each tool.</source><translation>两执行件上各一点之间的距离。</translation></message>
<message><source>Point</source><translation>点</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `cam`. Default: the tool's pin, or the roller's centre.</source><translation>s = 0 时 `cam` 执行件上一点在轴坐标系中的 x、y、z。默认：执行件销轴或滚子中心。</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `other`. Default: the tool's pin, or the roller's centre.</source><translation>s = 0 时 `other` 执行件上一点在轴坐标系中的 x、y、z。默认：执行件销轴或滚子中心。</translation></message>
<message><source>Greatest radius</source><translation>最大半径</translation></message>
<message><source>Counter base radius</source><translation>副凸轮基圆半径</translation></message>
<message><source>Peak pressure angle</source><translation>最大压力角</translation></message>
<message><source>Least convex radius</source><translation>最小外凸曲率半径</translation></message>
<message><source>Largest roller radius</source><translation>最大滚子半径</translation></message>
<message><source>Largest cutter radius</source><translation>最大刀具半径</translation></message>
<message><source>Face width</source><translation>平底宽度</translation></message>
<message><source>Yoke breadth</source><translation>框架内宽</translation></message>
<message><source>Drop</source><translation>落差</translation></message>
<message><source>Fall takes</source><translation>下落转角</translation></message>
<message><source>Free fall</source><translation>自由下落</translation></message>
<message><source>Lands at</source><translation>落点</translation></message>
<message><source>Impact speed</source><translation>冲击速度</translation></message>
<message><source>Peak slide angle</source><translation>最大轴向压力角</translation></message>
<message><source>Deviation from the table</source><translation>与表格的偏差</translation></message>
<message><source>Gauge's step</source><translation>量具分度值</translation></message>
<message><source>Run-out</source><translation>跳动</translation></message>
<message><source>Closed at the ends</source><translation>两端闭合量</translation></message>
<message><source>Lift past the lash</source><translation>扣除间隙后的升程</translation></message>
<message><source>Seating velocity</source><translation>落座速度</translation></message>
<message><source>Opening</source><translation>开启角</translation></message>
<message><source>Closing</source><translation>关闭角</translation></message>
<message><source>Duration</source><translation>持续角</translation></message>
<message><source>Forward stroke</source><translation>工作行程</translation></message>
<message><source>Least transmission angle</source><translation>最小传动角</translation></message>
<message><source>Block travel</source><translation>滑块行程</translation></message>
<message><source>Distance between the paths</source><translation>两轨迹间距</translation></message>
<message><source>Peak contact force</source><translation>最大接触力</translation></message>
<message><source>Peak torque</source><translation>最大转矩</translation></message>
<message><source>Peak drive force</source><translation>最大驱动力</translation></message>
<message><source>Peak power</source><translation>最大功率</translation></message>
<message><source>Peak contact stress</source><translation>最大接触应力</translation></message>
<message><source>Peak roller speed</source><translation>滚子最高转速</translation></message>
<message><source>Jump speed</source><translation>腾跳转速</translation></message>
<message><source>Least efficiency</source><translation>最低效率</translation></message>
<message><source>Roller life</source><translation>滚子寿命</translation></message>
<message><source>Dome's error</source><translation>球面引起的误差</translation></message>
<message><source>Peak coil force</source><translation>螺旋弹簧最大力</translation></message>
<message><source>Coil lengths</source><translation>弹簧长度</translation></message>
<message><source>Turret inertia</source><translation>分度盘转动惯量</translation></message>
<message><source>Turret torque</source><translation>分度盘转矩</translation></message>
<message><source>Natural frequency</source><translation>固有频率</translation></message>
<message><source>Dynamic error</source><translation>动态误差</translation></message>
<message><source>Residual vibration</source><translation>残余振动</translation></message>
<message><source>Compensation</source><translation>补偿量</translation></message>
<message><source>Compensation pays from</source><translation>补偿有效的最低转速</translation></message>
<message><source>Impact force</source><translation>冲击力</translation></message>
<message><source>Position error</source><translation>位置误差</translation></message>
<message><source>Crossovers</source><translation>横越点</translation></message>
<message><source>RMS torque</source><translation>均方根转矩</translation></message>
<message><source>Mean torque</source><translation>平均转矩</translation></message>
<message><source>RMS power</source><translation>均方根功率</translation></message>
<message><source>Mean power</source><translation>平均功率</translation></message>
<message><source>Flywheel inertia</source><translation>飞轮转动惯量</translation></message>
<message><source>Disc cam</source><translation>盘形凸轮</translation></message>
<message><source>A plate whose edge drives a spring-loaded follower</source><translation>以外缘驱动弹簧压紧的从动件的圆盘</translation></message>
<message><source>Groove cam</source><translation>槽凸轮</translation></message>
<message><source>A plate whose groove drives a roller both ways</source><translation>以沟槽双向驱动滚子的圆盘</translation></message>
<message><source>Conjugate cam</source><translation>共轭凸轮</translation></message>
<message><source>Two discs that drive one follower both ways</source><translation>双向驱动同一从动件的两片凸轮</translation></message>
<message><source>Linear cam</source><translation>移动凸轮</translation></message>
<message><source>A plate that slides under its follower</source><translation>在从动件下方移动的平板</translation></message>
<message><source>Cam-linkage</source><translation>凸轮连杆机构</translation></message>
<message><source>A fixed cam that gives a four-bar's output any law</source><translation>使四杆机构输出任意规律的固定凸轮</translation></message>
<message><source>Barrel cam</source><translation>圆柱凸轮</translation></message>
<message><source>A cylinder whose groove or rib drives a roller along it</source><translation>以沟槽或凸脊沿轴向驱动滚子的圆柱</translation></message>
<message><source>A tube whose rim drives a spring-loaded roller</source><translation>以端缘驱动弹簧压紧的滚子的圆筒</translation></message>
<message><source>Conical cam</source><translation>圆锥凸轮</translation></message>
<message><source>A cone whose groove drives a roller along its side</source><translation>以沟槽沿母线驱动滚子的圆锥</translation></message>
<message><source>Globoidal cam</source><translation>弧面凸轮</translation></message>
<message><source>An hourglass that swings an arm or indexes a turret</source><translation>使摆杆摆动或使分度盘分度的弧面体</translation></message>
<message><source>Ring cam</source><translation>内凸轮</translation></message>
<message><source>A ring whose inside drives a spring-loaded roller</source><translation>以内表面驱动弹簧压紧的滚子的圆环</translation></message>
<message><source>Yoke cam</source><translation>等宽/等径凸轮</translation></message>
<message><source>One disc of constant breadth or diameter that drives a yoke both ways</source><translation>双向驱动框架的等宽或等径单片凸轮</translation></message>
<message><source>Snail cam</source><translation>蜗形凸轮</translation></message>
<message><source>A disc that lifts its follower and lets it drop</source><translation>抬起从动件再使其突然落下的凸轮</translation></message>
<message><source>A cam that turns and slides under a ball</source><translation>在球头下方既转动又滑移的凸轮</translation></message>
<message><source>Two plates that index a turret on a parallel shaft</source><translation>使平行轴上的分度盘分度的两片凸轮</translation></message>
<message><source>A cylinder whose rib indexes a turret that faces it</source><translation>以凸脊使面对它的分度盘分度的圆柱</translation></message>
<message><source>inner wall</source><translation>内侧壁</translation></message>
<message><source>outer wall</source><translation>外侧壁</translation></message>
<message><source>lower wall</source><translation>下侧壁</translation></message>
<message><source>upper wall</source><translation>上侧壁</translation></message>
<message><source>left wall</source><translation>左侧壁</translation></message>
<message><source>right wall</source><translation>右侧壁</translation></message>
<message><source>lower end</source><translation>下端</translation></message>
<message><source>upper end</source><translation>上端</translation></message>
<message><source>main disc</source><translation>主凸轮</translation></message>
<message><source>counter disc</source><translation>副凸轮</translation></message>
<message><source>first plate</source><translation>第一片</translation></message>
<message><source>second plate</source><translation>第二片</translation></message>
<message><source>second tip</source><translation>第二端部</translation></message>
<message><source>forward stroke</source><translation>工作行程</translation></message>
<message><source>return stroke</source><translation>回程</translation></message>
<message><source>cam</source><translation>凸轮</translation></message>
<message><source>hub</source><translation>轮毂</translation></message>
<message><source>spacer</source><translation>隔套</translation></message>
<message><source>shaft</source><translation>轴</translation></message>
<message><source>blank</source><translation>毛坯</translation></message>
<message><source>profile</source><translation>廓线</translation></message>
<message><source>track</source><translation>轨道</translation></message>
<message><source>pitch</source><translation>理论廓线</translation></message>
<message><source>bore</source><translation>轴孔</translation></message>
<message><source>holes</source><translation>孔</translation></message>
<message><source>entry</source><translation>导入口</translation></message>
<message><source>forward</source><translation>工作行程</translation></message>
<message><source>return</source><translation>回程</translation></message>
<message><source>output</source><translation>输出</translation></message>
<message><source>four-bar</source><translation>四杆机构</translation></message>
<message><source>rocker</source><translation>摇杆</translation></message>
<message><source>slotted link</source><translation>导杆</translation></message>
<message><source>bell crank</source><translation>角形杠杆</translation></message>
<message><source>slider</source><translation>滑块</translation></message>
<message><source>lower roller</source><translation>下滚子</translation></message>
<message><source>upper roller</source><translation>上滚子</translation></message>
<message><source>design</source><translation>设计</translation></message>
<message><source>measured</source><translation>实测</translation></message>
<message><source>compensated</source><translation>已补偿</translation></message>
<message><source>plain</source><translation>未补偿</translation></message>
<message><source>found</source><translation>求得</translation></message>
<message><source>follower</source><translation>从动件</translation></message>
<message><source>roller</source><translation>滚子</translation></message>
<message><source>link</source><translation>连杆</translation></message>
<message><source>tool</source><translation>执行件</translation></message>
<message><source>Barrel rib</source><translation>凸脊式圆柱凸轮</translation></message>
<message><source>Barrel roller</source><translation>沟槽式圆柱凸轮</translation></message>
<message><source>Bayonet</source><translation>卡口</translation></message>
<message><source>Clamping disc</source><translation>夹紧凸轮</translation></message>
<message><source>Constant breadth</source><translation>等宽凸轮</translation></message>
<message><source>Constant diameter</source><translation>等径凸轮</translation></message>
<message><source>Disc flat</source><translation>平底从动件盘形凸轮</translation></message>
<message><source>Disc rocker</source><translation>摆动从动件盘形凸轮</translation></message>
<message><source>Disc roller</source><translation>滚子从动件盘形凸轮</translation></message>
<message><source>Disc smallest loaded</source><translation>受载的最小盘形凸轮</translation></message>
<message><source>End</source><translation>终点</translation></message>
<message><source>Globoidal indexer</source><translation>弧面分度凸轮</translation></message>
<message><source>Linkage cruise</source><translation>凸轮连杆：等速</translation></message>
<message><source>Linkage dwell</source><translation>凸轮连杆：停歇</translation></message>
<message><source>Linkage harmonic</source><translation>凸轮连杆：简谐</translation></message>
<message><source>Spiral groove</source><translation>螺旋槽</translation></message>
<message><source>Compensated</source><translation>动力补偿凸轮</translation></message>
<message><source>Quiet law</source><translation>低振动规律</translation></message>
<message><source>Stock roller</source><translation>标准滚子</translation></message>
<message><source>Packaging</source><translation>包装机</translation></message>
<message><source>Responsible department</source><translation>责任部门</translation></message>
<message><source>Technical reference</source><translation>技术联系人</translation></message>
<message><source>Created by</source><translation>设计</translation></message>
<message><source>Approved by</source><translation>批准</translation></message>
<message><source>Legal owner</source><translation>所有者</translation></message>
<message><source>Document type</source><translation>文件类型</translation></message>
<message><source>Document status</source><translation>文件状态</translation></message>
<message><source>Title</source><translation>名称</translation></message>
<message><source>Identification number</source><translation>图号</translation></message>
<message><source>Revision</source><translation>版本</translation></message>
<message><source>Date of issue</source><translation>发布日期</translation></message>
<message><source>Language</source><translation>语言</translation></message>
<message><source>margin must be a share from 0 to 10, such as 0.3, not {margin!r}.</source><translation>margin 必须是 0 到 10 之间的比例，如 0.3，而不是 {margin!r}。</translation></message>
<message><source>body must be a PartDesign Body of the same document.</source><translation>body 必须是同一文档中的 PartDesign 实体。</translation></message>
<message><source>{cam} is on no shaft, so it has no follower object. Use make_shaft first.</source><translation>{cam} 不在任何轴上，因此没有从动件对象。请先调用 make_shaft。</translation></message>
<message><source>{cam} has no shape to export.</source><translation>{cam} 没有可导出的形状。</translation></message>
<message><source>There is no cam to export.</source><translation>没有可导出的凸轮。</translation></message>
<message><source>Expected a drawing page, as make_drawing returns it.</source><translation>需要一个图纸页，即 make_drawing 的返回值。</translation></message>
<message><source>The drawing is out of date. {obj}: {status}</source><translation>图纸已过期。{obj}：{status}</translation></message>
<message><source>language must be one of {languages}, not {language!r}.</source><translation>language 必须是 {languages} 之一，而不是 {language!r}。</translation></message>
<message><source>This cam cannot produce its motion: {faults}.</source><translation>此凸轮无法实现其运动：{faults}。</translation></message>
<message><source>Expected a cam object, not {obj!r}.</source><translation>需要凸轮对象，而不是 {obj!r}。</translation></message>
<message><source>Expected a shaft object, not {obj!r}.</source><translation>需要轴对象，而不是 {obj!r}。</translation></message>
<message><source>Peak acceleration</source><translation>最大加速度</translation></message>
<message><source>Peak jerk</source><translation>最大跃度</translation></message>
<message><source>To lessen vibration, give the speed, and the follower's stiffness or measured_frequency.</source><translation>要减小振动，请给出转速以及从动件的 stiffness 或 measured_frequency。</translation></message>
<message><source>Residual vibration is that in a dwell, but none follows this segment.</source><translation>残余振动是指停歇段中的振动，但本段之后没有停歇。</translation></message>
<message><source>This follower is damped so much that it does not vibrate.</source><translation>此从动件阻尼很大，不会振动。</translation></message>
<message><source>No such indexer was found. A longer index angle helps. {problems}</source><translation>未找到这样的分度机构。可加大动程角。{problems}</translation></message>
<message><source>Pass through</source><translation>经过</translation></message>
<message><source>Stay above</source><translation>保持高于</translation></message>
<message><source>Stay below</source><translation>保持低于</translation></message>
<message><source>Keep the velocity</source><translation>保持速度</translation></message>
<message><source>Velocity at most</source><translation>速度不超过</translation></message>
<message><source>Acceleration at most</source><translation>加速度不超过</translation></message>
<message><source>Jerk at most</source><translation>跃度不超过</translation></message>
<message><source>conditions must be a list of at most {max_conditions}, not {given}.</source><translation>conditions 必须是最多 {max_conditions} 项的列表，而不是 {given}。</translation></message>
<message><source>Condition {number}</source><translation>条件 {number}</translation></message>
<message><source>{place} is {given}, but the segment runs {own}.</source><translation>{place} 作用于{given}，但本段范围为{own}。</translation></message>
<message><source>{place}: the value limits a size, so it must be above 0.</source><translation>{place}：该值限制的是大小，必须大于 0。</translation></message>
<message><source>Use {laws} in segment {numbers}</source><translation>在第 {numbers} 段使用{laws}</translation></message>
<message><source>Set {label} to {value}</source><translation>将{label}设为 {value}</translation></message>
<message><source>segment {number} to {span}</source><translation>第 {number} 段到 {span}</translation></message>
<message><source>Lengthen {spans}</source><translation>加长{spans}</translation></message>
<message><source>Use {laws}</source><translation>使用{laws}</translation></message>
<message><source>automatic ends</source><translation>自动边界条件</translation></message>
<message><source>Set the bell crank to {sizes}</source><translation>将角形杠杆设为 {sizes}</translation></message>
<message><source>Set lever angle to {start}</source><translation>将杠杆角度设为 {start}</translation></message>
<message><source>Set rollers per stop to {count}</source><translation>将每工位滚子数设为 {count}</translation></message>
<message><source>Set the stations {factor:g} times as far apart</source><translation>将截面间距放大到 {factor:g} 倍</translation></message>
<message><source>Fit the table as a measured one</source><translation>按实测数据拟合表格</translation></message>
<message><source>Set the table's smoothing to {size}</source><translation>将表格的平滑量设为 {size}</translation></message>
<message><source>Set blend to eased</source><translation>将过渡设为缓和</translation></message>
<message><source>Lead the entry slot to the upper end</source><translation>将导入槽通向上端</translation></message>
<message><source>Lead the entry slot to the lower end</source><translation>将导入槽通向下端</translation></message>
<message><source>Shorten the spans to {factor} in all</source><translation>将各段总计缩短到 {factor}</translation></message>
<message><source>Set the spring to {preload} and {rate}</source><translation>将弹簧设为 {preload} 和 {rate}</translation></message>
<message><source>dwell</source><translation>停歇</translation></message>
<message><source>steady velocity</source><translation>等速</translation></message>
<message><source>reversal</source><translation>换向</translation></message>
<message><source>motion</source><translation>一般运动</translation></message>
<message><source>This needs the design of a cam with one motion: no cam-linkage and no conoid.</source><translation>这需要只有一个运动的凸轮设计：不能是凸轮连杆机构或三维凸轮。</translation></message>
<message><source>There is no segment {number}; the motion has {count}.</source><translation>没有第 {number} 段；该运动共有 {count} 段。</translation></message>
<message><source>The search did not settle. Change a condition slightly.</source><translation>搜索未收敛。请稍微修改某个条件。</translation></message>
<message><source>These cannot hold together with the segment's span, lift and ends: {conditions}.</source><translation>在本段的区间、升程和边界条件下，以下条件不能同时成立：{conditions}。</translation></message>
<message><source>This cannot hold with the segment's span, lift and ends: {conditions}.</source><translation>在本段的区间、升程和边界条件下，以下条件不能成立：{conditions}。</translation></message>
<message><source>To lessen {name}, give the loads.</source><translation>要减小{name}，请给出载荷。</translation></message>
<message><source>torque</source><translation>转矩</translation></message>
<message><source>vibration</source><translation>振动</translation></message>
<message><source>A law that is found is not smooth enough to be compensated. Set compensated_speed to 0 first.</source><translation>求得的规律不够光滑，无法补偿。请先将 compensated_speed 设为 0。</translation></message>
<message><source>Segment {number} ends where it starts. Give a condition that makes it move.</source><translation>第 {number} 段的终点与起点相同。请给出使其运动的条件。</translation></message>
<message><source>never run backwards</source><translation>不得反向运动</translation></message>
<message><source>The best standard law, {law}, has {rival_size}, and none meets the conditions.</source><translation>最好的标准规律（{law}）为 {rival_size}，且没有一种满足条件。</translation></message>
<message><source>The best standard law, {law}, has {rival_size}.</source><translation>最好的标准规律（{law}）为 {rival_size}。</translation></message>
<message><source>Nothing within the bounds of {ranges} works. {why}</source><translation>在 {ranges} 的范围内没有可行解。{why}</translation></message>
<message><source>This cam has no free geometry to optimise.</source><translation>此凸轮没有可优化的自由几何参数。</translation></message>
<message><source>'{name}' cannot be optimised on this cam{hint}</source><translation>此凸轮的 '{name}' 不能优化{hint}</translation></message>
<message><source>The bounds of {name} must be a pair: lowest and highest.</source><translation>{name} 的范围必须是一对数：下限和上限。</translation></message>
<message><source>A bound of {name}</source><translation>{name} 的界限</translation></message>
<message><source>The bounds of {name} are the wrong way round: {low:g} is above {high:g}.</source><translation>{name} 的上下限颠倒了：{low:g} 大于 {high:g}。</translation></message>
<message><source>A spring cannot be sized without loads: give the speed and the follower's mass or inertia.</source><translation>没有载荷无法设计弹簧：请给出转速以及从动件的质量或转动惯量。</translation></message>
<message><source>This cam drives its follower both ways, so it needs no spring.</source><translation>此凸轮双向驱动从动件，不需要弹簧。</translation></message>
<message><source>No spring can hold the follower through a step in velocity. Smooth the motion first.</source><translation>速度突变时任何弹簧都无法压住从动件。请先使运动光滑。</translation></message>
<message><source>The coil spring pulls the arm off the cam, or lines up with its pivot. Move an anchor.</source><translation>螺旋弹簧把摆杆拉离凸轮，或与支点共线。请移动一个挂点。</translation></message>
<message><source>{key} {value} must be larger than the bore.</source><translation>{key} {value} 必须大于轴孔。</translation></message>
<message><source>spacer_diameter needs a gap of at least 0.01 mm to fill.</source><translation>spacer_diameter 需要至少 0.01 mm 的间距。</translation></message>
<message><source>{key} {value} must be less than {what}, ⌀{radius}.</source><translation>{key} {value} 必须小于{what}，即 ⌀{radius}。</translation></message>
<message><source>Wall of the hub</source><translation>轮毂壁厚</translation></message>
<message><source>Enlarge the hub.</source><translation>请加大轮毂。</translation></message>
<message><source>Wall of the spacer</source><translation>隔套壁厚</translation></message>
<message><source>Enlarge the spacer.</source><translation>请加大隔套。</translation></message>
<message><source>the hub</source><translation>轮毂</translation></message>
<message><source>the spacer</source><translation>隔套</translation></message>
<message><source>It is compensated for {speed}, so the profile departs from the laws.</source><translation>已按 {speed} 补偿，因此廓线偏离运动规律。</translation></message>
<message><source>Only an indexer has a turret.</source><translation>只有分度机构才有分度盘。</translation></message>
<message><source>G-code is for barrel and end cams. Machine this one from its STEP or DXF file.</source><translation>G 代码仅用于圆柱凸轮和端面凸轮。此凸轮请用 STEP 或 DXF 文件加工。</translation></message>
<message><source>none</source><translation>无</translation></message>
<message><source>Enlarge the base radius</source><translation>请加大基圆半径</translation></message>
<message><source>Enlarge the base radius, set the stations farther apart</source><translation>请加大基圆半径、加大截面间距</translation></message>
<message><source>The follower's type must be 'translating' on a conoid.</source><translation>三维凸轮的从动件类型必须是 'translating'。</translation></message>
<message><source>slide_position must lie between the stations {first} and {last}.</source><translation>slide_position 必须位于截面 {first} 和 {last} 之间。</translation></message>
<message><source>If the slide angle is steep, set the stations farther apart. Else: enlarge the base radius</source><translation>若轴向压力角过大，请加大截面间距。否则请加大基圆半径</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak velocity.</source><translation>{remedy}、加大该段区间，或选用最大速度较小的规律。</translation></message>
<message><source>Slide angle</source><translation>轴向压力角</translation></message>
<message><source>Set the stations farther apart, or make their lifts more alike.</source><translation>请加大截面间距，或使各截面的升程更接近。</translation></message>
<message><source>{remedy}, or use a smaller bore.</source><translation>{remedy}，或减小轴孔。</translation></message>
<message><source>Wall at the bore</source><translation>轴孔处壁厚</translation></message>
<message><source>Raise the track.</source><translation>请抬高轨道。</translation></message>
<message><source>Lengthen the cam.</source><translation>请加长凸轮。</translation></message>
<message><source>At zero the ball runs off the cam. {remedy}</source><translation>为零时球头会滑出凸轮。{remedy}</translation></message>
<message><source>Margin</source><translation>余量</translation></message>
<message><source>The spline overshoots between the stations. Use more stations, or the eased blend, which bends more.</source><translation>样条在截面之间过冲。请增加截面，或改用弯曲更大的缓和过渡。</translation></message>
<message><source>Dip below the base circle</source><translation>低于基圆的凹陷</translation></message>
<message><source>the core</source><translation>芯部</translation></message>
<message><source>the end's rim</source><translation>端面边缘</translation></message>
<message><source>a lobe</source><translation>凸角</translation></message>
<message><source>a ridge</source><translation>棱脊</translation></message>
<message><source>The surface crosses itself, so it has no solid.</source><translation>曲面自相交，无法生成实体。</translation></message>
<message><source>Beyond the outer stations the surface runs into the axis. Shorten the cam, or add a station.</source><translation>在最外侧截面之外，曲面与轴线相交。请缩短凸轮或增加截面。</translation></message>
<message><source>A conoid needs motions at 2 to {max_stations} stations, not at {count}. Give each segment its station.</source><translation>三维凸轮需要 2 到 {max_stations} 个截面的运动，而不是 {count} 个。请为每段指定截面。</translation></message>
<message><source>motion: the stations must ascend, but {one} follows {other}.</source><translation>motion：截面必须递增，但 {one} 排在 {other} 之后。</translation></message>
<message><source>The stations have more than the limit of {max_pieces:,} smooth pieces in all.</source><translation>各截面的光滑段总数超过上限 {max_pieces:,}。</translation></message>
<message><source>Its segments give different levels. Give one, on the first.</source><translation>其各段给出了不同的位移水平。请只在第一段给出一个。</translation></message>
<message><source>Station {station}: {problem}</source><translation>截面 {station}：{problem}</translation></message>
<message><source>The surface folds back before it reaches the cam's ends. Use a smaller ball.</source><translation>曲面在到达凸轮两端之前折回。请使用较小的球头。</translation></message>
<message><source>The surface is too wavy along the axis to be fitted within the tolerance.</source><translation>曲面沿轴向起伏过大，无法在公差内拟合。</translation></message>
<message><source>Stations</source><translation>截面</translation></message>
<message><source>Each DXF holds the section at one station: a template, not the outline of a plate.</source><translation>每个 DXF 是一个截面：它是样板，而不是板件轮廓。</translation></message>
<message><source>Their z is the track position plus the station</source><translation>其 z 值为轨道位置加截面位置</translation></message>
<message><source>The turret's far rollers would hit the ribs: pivot_distance must be at least {beside}. Use a longer arm_length, a shallower track or a smaller radius.</source><translation>分度盘远侧的滚子会碰到凸脊：pivot_distance 至少须为 {beside}。请加大 arm_length、减小轨道深度或减小半径。</translation></message>
<message><source>With fewer than 6 rollers, each leaves the cylinder sideways before the next is on. Use more rollers_per_stop.</source><translation>滚子少于 6 个时，下一个滚子啮入之前，前一个已从侧面脱出。请增大 rollers_per_stop。</translation></message>
<message><source>Use smaller rollers, fewer of them or a larger turret.</source><translation>请使用较小或较少的滚子，或加大分度盘。</translation></message>
<message><source>With fewer than 3 rollers, none faces the cam in a dwell. Use more rollers_per_stop.</source><translation>滚子少于 3 个时，停歇段没有滚子对着凸轮。请增大 rollers_per_stop。</translation></message>
<message><source>A roller leaves its wall before the next is fully on. Lengthen the cam, or use more rollers.</source><translation>下一个滚子完全啮入之前，前一个已脱离侧壁。请加长凸轮或增加滚子。</translation></message>
<message><source>Hand-over: contact</source><translation>滚子交接：啮合</translation></message>
<message><source>the rib's crest</source><translation>凸脊顶部</translation></message>
<message><source>the rib's end</source><translation>凸脊末端</translation></message>
<message><source>the rib at the blank's end</source><translation>毛坯端部的凸脊</translation></message>
<message><source>Rib's height {floor}</source><translation>脊高 {floor}</translation></message>
<message><source>Turned down to</source><translation>车削至</translation></message>
<message><source>Necks</source><translation>轴颈</translation></message>
<message><source>⌀{neck}, {length} long</source><translation>⌀{neck}，长 {length}</translation></message>
<message><source>Rib's ends</source><translation>凸脊末端</translation></message>
<message><source>Blunt. Each wall falls back by {back} over its last {over}</source><translation>钝头。各侧壁在最后 {over} 内后退 {back}</translation></message>
<message><source>stops must be at least 1: it is the number of stops in one turn of the turret.</source><translation>stops 至少为 1：它是分度盘每转的停歇次数。</translation></message>
<message><source>The turret would have {value} rollers; the limit is {max_rollers}.</source><translation>分度盘将有 {value} 个滚子；上限为 {max_rollers}。</translation></message>
<message><source>dwell_start and dwell_end must be 0 or at least 0.01°.</source><translation>dwell_start 和 dwell_end 必须为 0 或至少 0.01°。</translation></message>
<message><source>dwell_start and dwell_end take {before:g}° of a stroke that lasts only {span:.4g}°.</source><translation>dwell_start 和 dwell_end 占用 {before:g}°，而该行程只有 {span:.4g}°。</translation></message>
<message><source>linkage: coefficients must add up to 1, since a stroke goes one way.</source><translation>linkage：coefficients 之和必须为 1，因为一个行程只朝一个方向。</translation></message>
<message><source>linkage: the law of the {part} does not start and end at rest, but the output must stand still at the dead centres. For constant velocity use cruise.</source><translation>linkage：{part}的规律在起止点不静止，但输出件在死点必须静止。如需等速，请用“带过渡段的等速”。</translation></message>
<message><source>The block cannot stay in the slotted link. Lengthen the slot arm, or keep the output nearer the rocker.</source><translation>滑块无法留在导杆中。请加长滑块臂，或使输出件更靠近摇杆。</translation></message>
<message><source>Reach of the slot arm</source><translation>滑块臂所需长度</translation></message>
<message><source>Shorten the crank, or change coupler and rocker.</source><translation>请缩短曲柄，或改变连杆和摇杆。</translation></message>
<message><source>At 90° the roller cannot turn the bell crank. Optimise the bell crank, or choose a gentler law.</source><translation>达到 90° 时滚子无法转动角形杠杆。请优化角形杠杆，或选用较平缓的规律。</translation></message>
<message><source>Enlarge the pivot radius</source><translation>请加大铰点半径</translation></message>
<message><source>the forward slot</source><translation>工作行程槽</translation></message>
<message><source>the return slot</source><translation>回程槽</translation></message>
<message><source>No undercut</source><translation>无根切</translation></message>
<message><source>Undercut: play {depth}</source><translation>根切：间隙 {depth}</translation></message>
<message><source>The path hooks tighter than the roller, which is loose on one side there. Use a smaller roller, or a law whose acceleration does not start from zero, such as harmonic.</source><translation>轨迹弯曲半径小于滚子，滚子在该处一侧松脱。请使用较小的滚子，或加速度不从零开始的规律，如简谐。</translation></message>
<message><source>The slot arm does not reach, so the roller has no path.</source><translation>滑块臂不够长，滚子没有轨迹。</translation></message>
<message><source>crank {crank}, coupler {coupler}, rocker {rocker} and frame {frame} are not a crank-rocker: the crank must be the shortest, and together with the longest less than the other two.</source><translation>曲柄 {crank}、连杆 {coupler}、摇杆 {rocker} 和机架 {frame} 不构成曲柄摇杆机构：曲柄必须最短，且与最长杆之和小于另两杆之和。</translation></message>
<message><source>Output</source><translation>输出件</translation></message>
<message><source>Roller paths</source><translation>滚子轨迹</translation></message>
<message><source>Angles</source><translation>角度</translation></message>
<message><source>Forward plate</source><translation>工作行程板</translation></message>
<message><source>Return plate</source><translation>回程板</translation></message>
<message><source>Plates</source><translation>板</translation></message>
<message><source>Alike but for their slots, which go through</source><translation>除贯通槽外两板相同</translation></message>
<message><source>Change the arm length</source><translation>请改变摆杆长度</translation></message>
<message><source>The rollers' paths leave no closed outline.</source><translation>各滚子的轨迹未留下封闭的轮廓。</translation></message>
<message><source>Change arm_length or roller_radius slightly.</source><translation>请稍微改变 arm_length 或 roller_radius。</translation></message>
<message><source>A turret has rollers and swings: the follower must be 'oscillating', with the tip 'roller'.</source><translation>分度盘带滚子并转动：从动件必须是 'oscillating'，端部为 'roller'。</translation></message>
<message><source>rollers_per_stop must be even, and give at least 4 rollers: each index brings back both rows.</source><translation>rollers_per_stop 必须为偶数，且滚子总数至少为 4：每次分度两排滚子都要复位。</translation></message>
<message><source>The rollers would cross the cam's axis: pivot_distance must exceed arm_length plus roller_radius.</source><translation>滚子会越过凸轮轴线：pivot_distance 必须大于 arm_length 与 roller_radius 之和。</translation></message>
<message><source>The rollers of one row would touch each other. Use smaller ones, or a longer arm_length.</source><translation>同排滚子会相碰。请使用较小的滚子或加大 arm_length。</translation></message>
<message><source>turret_bore {turret_bore} reaches the rollers.</source><translation>turret_bore {turret_bore} 已触及滚子。</translation></message>
<message><source>the circle that the rollers leave free</source><translation>滚子留出的空圆</translation></message>
<message><source>{remedy}, give the index more span, or choose a law with a lower peak velocity.</source><translation>{remedy}、加大动程角，或选用最大速度较小的规律。</translation></message>
<message><source>No roller can drive the turret there, or none brake it. {remedy}, or use smaller rollers.</source><translation>该处没有滚子能驱动或制动分度盘。{remedy}，或使用较小的滚子。</translation></message>
<message><source>Use a smaller bore, or a shorter arm length.</source><translation>请减小轴孔或缩短摆杆长度。</translation></message>
<message><source>the {part}</source><translation>{part}</translation></message>
<message><source>The rollers never reach the plates: the turret's bore is too large for its arm_length.</source><translation>滚子始终碰不到凸轮片：相对于 arm_length，分度盘轴孔过大。</translation></message>
<message><source>from {least_radius} to {max_radius}</source><translation>{least_radius} 至 {max_radius}</translation></message>
<message><source>Radius of the plates</source><translation>凸轮片半径</translation></message>
<message><source>Zero mark</source><translation>零位标记</translation></message>
<message><source>Faces the turret's axis at 0°</source><translation>0° 时朝向分度盘轴线</translation></message>
<message><source>Arm clearance</source><translation>摆杆间隙</translation></message>
<message><source>Stem clearance</source><translation>导杆间隙</translation></message>
<message><source>Make it narrower, crank it, or run it beside the cam.</source><translation>请将其做窄、做成弯臂，或布置在凸轮侧面。</translation></message>
<message><source>Use a smaller boss, or move the pivot out.</source><translation>请减小凸台，或将支点外移。</translation></message>
<message><source>Pivot boss clearance</source><translation>支点凸台间隙</translation></message>
<message><source>tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.</source><translation>tip 为 'knife'，但共轭凸轮需要滚子或平底来承受预紧力。</translation></message>
<message><source>base_radius is automatic, but the arm cannot reach a base circle of any size.</source><translation>base_radius 为自动，但摆杆够不到任何大小的基圆。</translation></message>
<message><source>Enlarge the outer radius, or leave it automatic.</source><translation>请加大外半径，或保持自动。</translation></message>
<message><source>Rim</source><translation>轮缘</translation></message>
<message><source>Pivot inside the sweep:</source><translation>支点位于回转范围内：</translation></message>
<message><source>The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam.</source><translation>凸轮会碰到穿过支点的轴。请将支点外移，或使用较小的凸轮。</translation></message>
<message><source>from {wall} to {wall2}</source><translation>{wall} 至 {wall2}</translation></message>
<message><source>Radius of the {part}</source><translation>{part}半径</translation></message>
<message><source>The follower is still on one lip when the next comes, so it never drops. Use fewer lobes, a larger base_radius or a smaller tip.</source><translation>下一个台阶到来时从动件仍在上一个台阶上，因此不会落下。请减少凸角数、加大 base_radius 或减小端部。</translation></message>
<message><source>clearance {clearance} leaves nothing inside the groove.</source><translation>clearance {clearance} 使沟槽内侧不剩材料。</translation></message>
<message><source>Use less lift</source><translation>请减小升程</translation></message>
<message><source>tip is 'flat', but a flat face would only ride on a linear cam's highest point.</source><translation>tip 为 'flat'，但平底只会搭在移动凸轮的最高点上。</translation></message>
<message><source>Enlarge the base height.</source><translation>请加大基体高度。</translation></message>
<message><source>Travel</source><translation>行程</translation></message>
<message><source>The spans add up to {length:g}°, but a disc's edge has room for one turn. Use a groove.</source><translation>各段之和为 {length:g}°，但圆盘外缘只能容纳一周。请改用沟槽。</translation></message>
<message><source>The profile's two ends overlap. Shorten the spans, or use a snail for a drop.</source><translation>廓线两端重叠。请缩短各段，或用蜗形凸轮实现突降。</translation></message>
<message><source>At one end of its travel the follower meets the other end of the profile. Shorten the spans.</source><translation>在行程一端，从动件会碰到廓线的另一端。请缩短各段。</translation></message>
<message><source>Room between the ends</source><translation>两端之间的空间</translation></message>
<message><source>The track runs into itself, so it has no solid.</source><translation>轨道自相交，无法生成实体。</translation></message>
<message><source>tip is '{tip}', but a groove needs a roller: only a round pin touches both walls as the groove turns. For a flat face use a conjugate cam.</source><translation>tip 为 '{tip}'，但沟槽需要滚子：只有圆柱销才能在沟槽转弯时同时接触两壁。平底请用共轭凸轮。</translation></message>
<message><source>Use a wider plate or a shallower groove.</source><translation>请加厚凸轮盘或减小槽深。</translation></message>
<message><source>Floor under the groove</source><translation>槽底厚度</translation></message>
<message><source>the profile</source><translation>廓线</translation></message>
<message><source>No profile: the arm turns as fast as the cam</source><translation>无廓线：摆杆与凸轮转得一样快</translation></message>
<message><source>A flat face must swing more slowly than the cam turns. Use less lift, more span or a roller.</source><translation>平底的摆动必须慢于凸轮的转动。请减小升程、加大区间或改用滚子。</translation></message>
<message><source>tip is 'flat', but a flat face cannot touch the inside of a ring except with its ends.</source><translation>tip 为 'flat'，但平底只能以两端接触圆环内表面。</translation></message>
<message><source>The follower's tip does not fit into a base_radius of {base_radius}.</source><translation>从动件端部放不进 {base_radius} 的 base_radius。</translation></message>
<message><source>A bore or hub needs a base behind the ring: base_thickness is 0.</source><translation>轴孔或轮毂需要圆环背后有底板：base_thickness 为 0。</translation></message>
<message><source>At zero the bore is wider than the ring. {remedy}, or use a smaller bore.</source><translation>为零时轴孔比圆环还大。{remedy}，或减小轴孔。</translation></message>
<message><source>Base beside the bore</source><translation>轴孔旁的底板</translation></message>
<message><source>The layer PROFILE bounds a pocket {depth} deep. It is not to be cut through.</source><translation>图层 PROFILE 是深 {depth} 的型腔边界，不可切透。</translation></message>
<message><source>A snail's lifts must add up to more than 0: that is the height of its drop.</source><translation>蜗形凸轮各段升程之和必须大于 0：这就是其落差。</translation></message>
<message><source>It turns {way} only, and the fall is sudden.</source><translation>只能{way}转动，且为突然下落。</translation></message>
<message><source>It turns {way} only, and the fall takes {span}.</source><translation>只能{way}转动，下落历时 {span}。</translation></message>
<message><source>The follower is still in the air when the next lip comes. Use a stronger spring or a lower speed.</source><translation>下一个台阶到来时从动件仍未落下。请使用更强的弹簧或降低转速。</translation></message>
<message><source>The follower does not land</source><translation>从动件不能落回凸轮</translation></message>
<message><source>Until then it misses its motion. Use a stronger spring, a lighter follower or a lower speed.</source><translation>在此之前它不遵循规定运动。请使用更强的弹簧、更轻的从动件或降低转速。</translation></message>
<message><source>The follower lands at</source><translation>从动件落点为</translation></message>
<message><source>Turns {way} only: backwards the step strikes the follower</source><translation>只能{way}转动：反转时台阶会撞击从动件</translation></message>
<message><source>A yoke must slide: two arms do not stay opposite each other. Use a conjugate cam.</source><translation>框架必须直动：两个摆臂无法始终相对。请使用共轭凸轮。</translation></message>
<message><source>offset must be 0: beside the axis a yoke's two tips need two different discs.</source><translation>offset 必须为 0：偏置时框架的两个端部需要两片不同的凸轮。</translation></message>
<message><source>lobes must be odd in a yoke: with {lobes}, a lobe would face a lobe.</source><translation>框架中的 lobes 必须为奇数：为 {lobes} 时凸角会两两相对。</translation></message>
<message><source>{breadth} between the faces</source><translation>两平底间距 {breadth}</translation></message>
<message><source>{breadth} between the tips' centres</source><translation>两端部中心距 {breadth}</translation></message>
<message><source>the follower's reach</source><translation>从动件的可达范围</translation></message>
<message><source>Change the motion or the limits.</source><translation>请修改运动或限值。</translation></message>
<message><source>Change the arm, the motion or the limits.</source><translation>请修改摆杆、运动或限值。</translation></message>
<message><source>Change pivot_distance or the arm, the motion or the limits.</source><translation>请修改 pivot_distance 或摆杆、运动或限值。</translation></message>
<message><source>{key} is automatic, but no size meets the limits. The best, {best}, still has: {faults}. {advice}</source><translation>{key} 为自动，但没有满足限值的尺寸。最好的 {best} 仍有：{faults}。{advice}</translation></message>
<message><source>cone_angle {cone_angle:g}° brings the cone to a point within its length.</source><translation>cone_angle {cone_angle:g}° 使圆锥在其长度内收成尖点。</translation></message>
<message><source>Blank</source><translation>毛坯</translation></message>
<message><source>A cone that narrows by {angle} a side</source><translation>圆锥，单边锥角 {angle}</translation></message>
<message><source>A cone that narrows by {angle} a side from ⌀{diameter} at z = 0</source><translation>圆锥，z = 0 处为 ⌀{diameter}，单边锥角 {angle}</translation></message>
<message><source>base_thickness must be less than base_height, or the roller would hit the base.</source><translation>base_thickness 必须小于 base_height，否则滚子会碰到底板。</translation></message>
<message><source>A bore or hub needs a base: base_thickness is 0.</source><translation>轴孔或轮毂需要底板：base_thickness 为 0。</translation></message>
<message><source>G-code for an end cam needs a cylindrical roller: taper_angle must be 0.</source><translation>端面凸轮的 G 代码需要圆柱滚子：taper_angle 必须为 0。</translation></message>
<message><source>pivot_distance {distance} must exceed radius by more than half the length, by over {room}, or the hollow does not reach the cam's ends.</source><translation>pivot_distance {distance} 必须比半径大出长度的一半以上（超过 {room}），否则弧面达不到凸轮两端。</translation></message>
<message><source>The lift swings the arm round to the far side of its pivot. For a turret set stops.</source><translation>该升程使摆杆转到支点的另一侧。如需分度盘，请设置 stops。</translation></message>
<message><source>⌀{throat} at half its length, hollowed to R{hollow}</source><translation>长度中点处 ⌀{throat}，弧面 R{hollow}</translation></message>
<message><source>At zero the slot crosses the track. Lead it to the other end, or use less span.</source><translation>为零时导入槽与轨道相交。请将其通向另一端，或减小区间。</translation></message>
<message><source>Rib beside the entry slot</source><translation>导入槽旁的隔壁</translation></message>
<message><source>Wall</source><translation>壁厚</translation></message>
<message><source>The hub blocks the entry slot: diameter</source><translation>轮毂挡住导入槽：直径</translation></message>
<message><source>Use a smaller hub, or lead the slot to the upper end.</source><translation>请减小轮毂，或将导入槽通向上端。</translation></message>
<message><source>the entry slot's corner</source><translation>导入槽的拐角</translation></message>
<message><source>An open track's round ends need a cutter of the roller's size, radius {own}.</source><translation>开式轨道的圆头需要与滚子同尺寸的刀具，半径 {own}。</translation></message>
<message><source>Through the wall</source><translation>贯穿筒壁</translation></message>
<message><source>Track's ends</source><translation>轨道两端</translation></message>
<message><source>Round, about the first and the last roller centre</source><translation>圆头，以首末滚子中心为圆心</translation></message>
<message><source>{high} wide, out to z = {end}</source><translation>宽 {high}，通至 z = {end}</translation></message>
<message><source>Enlarge the radius</source><translation>请加大半径</translation></message>
<message><source>Set the rollers farther apart.</source><translation>请加大滚子间距。</translation></message>
<message><source>taper_angle {taper_angle:g}° brings the roller to a point within the track.</source><translation>taper_angle {taper_angle:g}° 使滚子在轨道深度内收成尖点。</translation></message>
<message><source>the end face</source><translation>端面</translation></message>
<message><source>tip is '{tip}', but a spatial cam needs a roller: its walls twist with depth.</source><translation>tip 为 '{tip}'，但空间凸轮需要滚子：其侧壁随深度扭曲。</translation></message>
<message><source>The follower's type must be '{only_follower}' on this type of cam.</source><translation>此类凸轮的从动件类型必须是 '{only_follower}'。</translation></message>
<message><source>{key} {value} reaches the cam's axis; radius is {radius}.</source><translation>{key} {value} 已达到凸轮轴线；半径为 {radius}。</translation></message>
<message><source>At zero the track breaks into the bore. {remedy}, or use a smaller bore or a shallower track.</source><translation>为零时轨道与轴孔贯通。{remedy}，或减小轴孔或轨道深度。</translation></message>
<message><source>The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm.</source><translation>毛坯表面弯离滚子。请加大半径、加深轨道或加长摆杆。</translation></message>
<message><source>Depth in contact</source><translation>接触深度</translation></message>
<message><source>the track's rim</source><translation>轨道边缘</translation></message>
<message><source>At zero the track breaks out. {remedy}</source><translation>为零时轨道会破边。{remedy}</translation></message>
<message><source>A cutter of radius {radius} would cut into the walls. Use one of {own}.</source><translation>半径 {radius} 的刀具会切入侧壁。请使用半径 {own} 的刀具。</translation></message>
<message><source>A cutter of radius {radius} cannot stand in for a tapered roller. Use one of {own}.</source><translation>半径 {radius} 的刀具不能代替圆锥滚子。请使用半径 {own} 的刀具。</translation></message>
<message><source>The cutter would have to pass the cam's axis to get through the rim.</source><translation>刀具须越过凸轮轴线才能切透筒壁。</translation></message>
<message><source>Track</source><translation>轨道</translation></message>
<message><source>The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate.</source><translation>DXF 中是沿毛坯表面展开的轨道，不是板件轮廓。</translation></message>
<message><source>Walls taper by {taper}</source><translation>侧壁斜度 {taper}</translation></message>
<message><source>Depth {floor}</source><translation>深 {floor}</translation></message>
<message><source>station {place}</source><translation>截面 {place}</translation></message>
<message><source>ok</source><translation>合格</translation></message>
<message><source>warning</source><translation>警告</translation></message>
<message><source>error</source><translation>错误</translation></message>
<message><source>unbounded</source><translation>无穷大</translation></message>
<message><source>{finding} at {position}</source><translation>{finding}，位于 {position}</translation></message>
<message><source>at {position}</source><translation>{position} 处</translation></message>
<message><source>from {first} to {last}</source><translation>{first} 至 {last}</translation></message>
<message><source>Fails {where} and elsewhere.</source><translation>不合格区间：{where} 等。</translation></message>
<message><source>Fails {where}.</source><translation>不合格区间：{where}。</translation></message>
<message><source>Suit the base radius, the pivot distance and the arm to each other</source><translation>请协调基圆半径、支点距离和摆杆长度</translation></message>
<message><source>It is the face's own angle. Turn the face less.</source><translation>这就是平底自身的倾角。请减小倾角。</translation></message>
<message><source>No undercut: least path radius</source><translation>无根切：理论廓线最小半径</translation></message>
<message><source>Convex: least radius</source><translation>外凸：最小半径</translation></message>
<message><source>Velocity step</source><translation>速度突变</translation></message>
<message><source>A hard impact. Use cruise, or join with poly-ends segments.</source><translation>刚性冲击。请用“带过渡段的等速”，或用“按边界条件的多项式”衔接。</translation></message>
<message><source>Acceleration step</source><translation>加速度突变</translation></message>
<message><source>A soft impact that excites vibration. Use a law such as cycloidal or modified-sine.</source><translation>柔性冲击，会激起振动。请使用摆线或修正正弦等规律。</translation></message>
<message><source>No step in velocity or acceleration</source><translation>速度和加速度均无突变</translation></message>
<message><source>Undercut: corner in the track</source><translation>根切：轨道有尖角</translation></message>
<message><source>The follower cannot go round a step in velocity. Use a smooth law, such as cruise.</source><translation>从动件无法通过速度突变处。请使用光滑的规律，如“带过渡段的等速”。</translation></message>
<message><source>At zero the track runs into itself. Use more lift in each turn, less span or a smaller roller.</source><translation>为零时轨道自相交。请加大每周升程、减小区间或使用较小的滚子。</translation></message>
<message><source>Rib between the turns</source><translation>相邻两圈之间的隔壁</translation></message>
<message><source>Look for a faulty row there, or give a smaller smoothing.</source><translation>请检查该处是否有错误的行，或减小平滑量。</translation></message>
<message><source>If the table's scatter makes this bend, give it more smoothing.</source><translation>若此弯曲由表格的离散引起，请加大平滑量。</translation></message>
<message><source>The gauge's step is {}.</source><translation>量具分度值为 {0}。</translation></message>
<message><source>A run-out of {} is taken off.</source><translation>已去除 {0} 的跳动。</translation></message>
<message><source>The lobe ends {} off its base circle, and is closed onto it.</source><translation>凸角末端偏离基圆 {0}，已闭合到基圆上。</translation></message>
<message><source>the plate</source><translation>凸轮盘</translation></message>
<message><source>the blank</source><translation>毛坯</translation></message>
<message><source>the tube</source><translation>筒壁</translation></message>
<message><source>the base</source><translation>底板</translation></message>
<message><source>Knife edge</source><translation>锐边</translation></message>
<message><source>Such an edge chips, and cracks in hardening.</source><translation>这样的棱边容易崩口，淬火时会开裂。</translation></message>
<message><source>Thin metal</source><translation>材料过薄</translation></message>
<message><source>It may bend or break. Give it more metal, or lower min_wall if it carries little.</source><translation>可能弯曲或断裂。请加厚；若受力很小，可降低 min_wall。</translation></message>
<message><source>No thin metal or knife edge</source><translation>无过薄部位和锐边</translation></message>
<message><source>ASME B17.1 has keyways for a bore over 5/16 and up to 11 in</source><translation>ASME B17.1 的键槽适用于大于 5/16 至 11 in 的轴孔</translation></message>
<message><source>DIN 6885 has keyways for a bore of 6 to 500 mm</source><translation>DIN 6885 的键槽适用于 6 至 500 mm 的轴孔</translation></message>
<message><source>{known}, not {bore}. Give keyway_width and keyway_depth.</source><translation>{known}，不含 {bore}。请给出 keyway_width 和 keyway_depth。</translation></message>
<message><source>bore must be 0 or at least 0.01 mm, not {bore:g}.</source><translation>bore 必须为 0 或至少 0.01 mm，而不是 {bore:g}。</translation></message>
<message><source>keyway_width {keyway_width} must be less than the bore, {bore}.</source><translation>keyway_width {keyway_width} 必须小于轴孔 {bore}。</translation></message>
<message><source>A design</source><translation>设计</translation></message>
<message><source>The key "format" is missing; a design starts with "format": {format}.</source><translation>缺少键 "format"；设计应以 "format": {format} 开头。</translation></message>
<message><source>format is {format}, but this version of Cam Design reads format {format2}.</source><translation>format 为 {format}，但此版本的 Cam Design 只读取格式 {format2}。</translation></message>
<message><source>This is the design of a shaft, but here that of one cam is needed.</source><translation>这是轴的设计，但此处需要单个凸轮的设计。</translation></message>
<message><source>the design</source><translation>设计</translation></message>
<message><source>motion must be a list of at least one segment.</source><translation>motion 必须是至少含一段的列表。</translation></message>
<message><source>motion has {count} segments; the limit is {max_segments}.</source><translation>motion 有 {count} 段；上限为 {max_segments}。</translation></message>
<message><source>motion segment {number}</source><translation>运动第 {number} 段</translation></message>
<message><source>{place}: a dwell has no lift, but lift is {lift}.</source><translation>{place}：停歇段没有升程，但 lift 为 {lift}。</translation></message>
<message><source>{prefix}{in_place_of} does not apply here; give {key}, in {unit}.</source><translation>{prefix}{in_place_of} 在此不适用；请给出 {key}，单位 {unit}。</translation></message>
<message><source>{prefix}{key} is missing. {help}</source><translation>缺少 {prefix}{key}。{help}</translation></message>
<message><source>{prefix}{key} does not apply here; it needs: {scope}.</source><translation>{prefix}{key} 在此不适用；其前提是：{scope}。</translation></message>
<message><source>{what} must be an object with keys, not {value}.</source><translation>{what} 必须是带键的对象，而不是 {value}。</translation></message>
<message><source>; it belongs in '{home}'.</source><translation>；它应放在 '{home}' 中。</translation></message>
<message><source>Unknown key {key} in {place}{hint}</source><translation>{place} 中有未知的键 {key}{hint}</translation></message>
<message><source>; did you mean '{nearest}'?</source><translation>；是否应为 '{nearest}'？</translation></message>
<message><source>loads are given</source><translation>已给出载荷</translation></message>
<message><source>cam type</source><translation>凸轮类型</translation></message>
<message><source>follower type</source><translation>从动件类型</translation></message>
<message><source>output type</source><translation>输出类型</translation></message>
<message><source> or </source><translation> 或 </translation></message>
<message><source>{subject} is {values}</source><translation>{subject} 为 {values}</translation></message>
<message><source>; or </source><translation>；或者</translation></message>
<message><source> and </source><translation> 且 </translation></message>
<message><source>{where} is {value}, which is none of {choices}</source><translation>{where} 为 {value}，不属于 {choices}</translation></message>
<message><source>{where} must be one line of at most {max_text} letters, not {value}.</source><translation>{where} 必须是最多 {max_text} 个字符的一行文字，而不是 {value}。</translation></message>
<message><source>{where} must be true or false, not {value}.</source><translation>{where} 必须是 true 或 false，而不是 {value}。</translation></message>
<message><source>{where} must be a whole number, not {number:g}.</source><translation>{where} 必须是整数，而不是 {number:g}。</translation></message>
<message><source>{where} must be a number or "auto", not {value}.</source><translation>{where} 必须是数字或 "auto"，而不是 {value}。</translation></message>
<message><source>{where} must be a number, not {value}.</source><translation>{where} 必须是数字，而不是 {value}。</translation></message>
<message><source>{where} must be a finite number, not {value}.</source><translation>{where} 必须是有限的数，而不是 {value}。</translation></message>
<message><source>{where} must be at least {low:g}{unit}, not {value}.</source><translation>{where} 至少须为 {low:g}{unit}，而不是 {value}。</translation></message>
<message><source>{where} must be at most {high:g}{unit}, not {value}.</source><translation>{where} 至多为 {high:g}{unit}，而不是 {value}。</translation></message>
<message><source>{where} must be a list of points, not {value}.</source><translation>{where} 必须是点的列表，而不是 {value}。</translation></message>
<message><source>{where} must be a list of numbers, not {value}.</source><translation>{where} 必须是数字的列表，而不是 {value}。</translation></message>
<message><source>{where} has {count} entries; the limit is {max_points}.</source><translation>{where} 有 {count} 项；上限为 {max_points}。</translation></message>
<message><source>{where}, entry {number},</source><translation>{where} 的第 {number} 项</translation></message>
<message><source>{where} must be a pair [position, lift], not {entry}.</source><translation>{where} 必须是数对 [位置, 升程]，而不是 {entry}。</translation></message>
<message><source>16MnCr5, case-hardened</source><translation>16MnCr5，渗碳淬火</translation></message>
<message><source>58–62 HRC on the profile</source><translation>廓面 58–62 HRC</translation></message>
<message><source>42CrMo4, tempered</source><translation>42CrMo4，调质</translation></message>
<message><source>An elastic follower needs a mass or an inertia, but that is 0.</source><translation>弹性从动件需要质量或转动惯量，但其值为 0。</translation></message>
<message><source>measured_frequency must be above {alone:.3g} Hz, which the return spring alone gives.</source><translation>measured_frequency 必须高于 {alone:.3g} Hz，这是仅由回位弹簧产生的频率。</translation></message>
<message><source>the shaft's design</source><translation>轴的设计</translation></message>
<message><source>A shaft needs at least one cam.</source><translation>轴上至少要有一个凸轮。</translation></message>
<message><source>Two cams are named {twice}.</source><translation>有两个凸轮都名为 {twice}。</translation></message>
<message><source>rule {number}</source><translation>规则 {number}</translation></message>
<message><source>{key} must be a list, not {given}.</source><translation>{key} 必须是列表，而不是 {given}。</translation></message>
<message><source>{key} has {count} entries; the limit is {most}.</source><translation>{key} 有 {count} 项；上限为 {most}。</translation></message>
<message><source>cam {number}</source><translation>凸轮 {number}</translation></message>
<message><source>cam {number} needs a name, as text.</source><translation>凸轮 {number} 需要一个文本名称。</translation></message>
<message><source>its entry</source><translation>其条目</translation></message>
<message><source>A {kind} cam does not turn, so it cannot go on a shaft.</source><translation>{kind} 类型的凸轮不转动，不能装到轴上。</translation></message>
<message><source>A cam with an open track does not go round and round, so it cannot go on a shaft.</source><translation>开式轨道的凸轮不能连续回转，不能装到轴上。</translation></message>
<message><source>{key} is {own}, but the shaft's is {shared}. Make the two agree.</source><translation>{key} 为 {own}，而轴的值为 {shared}。请使两者一致。</translation></message>
<message><source>{place}: {key} is {name}, which is no cam of the shaft{hint}</source><translation>{place}：{key} 为 {name}，它不是该轴上的凸轮{hint}</translation></message>
<message><source>{place}: cam and other must be two different cams.</source><translation>{place}：cam 和 other 必须是两个不同的凸轮。</translation></message>
<message><source>{place}: {key} must be three numbers: x, y and z.</source><translation>{place}：{key} 必须是三个数：x、y 和 z。</translation></message>
<message><source>{foreign} does not apply to a cam of type {cam_type}.</source><translation>{foreign} 不适用于 {cam_type} 类型的凸轮。</translation></message>
<message><source>units must be 'mm' or 'in', not {units!r}.</source><translation>units 必须是 'mm' 或 'in'，而不是 {units!r}。</translation></message>
<message><source>rpm</source><translation>r/min</translation></message>
<message><source>The profile bends too sharply to be fitted within the tolerance.</source><translation>廓线弯曲过急，无法在公差内拟合。</translation></message>
<message><source>The roller is too large or too far off centre for this radius: its wall never meets the track's floor. Use a larger radius, a smaller roller_radius or a shallower track.</source><translation>对于此半径，滚子过大或偏离中心过远：侧壁与轨道底面不相交。请加大半径、减小 roller_radius 或减小轨道深度。</translation></message>
<message><source>The roller leaves nothing of the profile.</source><translation>滚子切除了全部廓线。</translation></message>
<message><source>The follower leaves nothing of the profile.</source><translation>从动件切除了全部廓线。</translation></message>
<message><source>The profile does not close within the tolerance.</source><translation>廓线无法在公差内闭合。</translation></message>
<message><source>The cam is too short to carry a rib between two rollers. Lengthen it, or use more rollers_per_stop.</source><translation>凸轮太短，容不下两滚子之间的凸脊。请加长凸轮或增大 rollers_per_stop。</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak acceleration.</source><translation>{remedy}、加大该段区间，或选用最大加速度较小的规律。</translation></message>
<message><source>Concave profile: radius</source><translation>廓线内凹：半径</translation></message>
<message><source>A flat face cannot follow a hollow. {gentler}</source><translation>平底无法跟随内凹部分。{gentler}</translation></message>
<message><source>The {tip} is larger than the bend in its path. Use a smaller {tip}. Or: {gentler}</source><translation>{tip}大于其轨迹的曲率半径。请使用较小的{tip}。或者：{gentler}</translation></message>
<message><source>Undercut: path radius</source><translation>根切：理论廓线半径</translation></message>
<message><source>A sharp nose wears quickly. {gentler}</source><translation>尖的凸轮顶部磨损很快。{gentler}</translation></message>
<message><source>At zero the hole breaks through the profile. {remedy}, or use a smaller bore.</source><translation>为零时孔会切穿廓线。{remedy}，或减小轴孔。</translation></message>
<message><source>Turning the keyway may be enough.</source><translation>转动键槽位置也许就够了。</translation></message>
<message><source>The follower misses its motion by up to {depth}.</source><translation>从动件的运动失真最大达 {depth}。</translation></message>
<message><source>Undercut: {depth} cut away</source><translation>根切：切除 {depth}</translation></message>
<message><source>{miss} It cannot go round a step in velocity, or a lobe narrower than itself. Use a law that starts and ends smoothly, such as cruise, or a larger cam.</source><translation>{miss}它无法通过速度突变处或比自身更窄的凸角。请使用起止光滑的规律，如“带过渡段的等速”，或加大凸轮。</translation></message>
<message><source>A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise.</source><translation>速度突变会留下尖角。请使用起止光滑的规律，如“带过渡段的等速”。</translation></message>
<message><source>The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius.</source><translation>侧壁沿深度扭曲过大，无法拟合。请减小轨道深度或加大半径。</translation></message>
<message><source>Say which with {option}.</source><translation>请用 {option} 指定。</translation></message>
<message><source>{key} {value:g} is too small: it leaves no counter disc at full lift.</source><translation>{key} {value:g} 太小：最大升程时副凸轮不存在。</translation></message>
<message><source>The lift swings the arm {swing:g}°, but after {room:.4g}° it stops moving away from the cam. Use less lift, a smaller base_radius or a longer pivot_distance.</source><translation>该升程使摆杆摆动 {swing:g}°，但超过 {room:.4g}° 后它不再远离凸轮。请减小升程、减小 base_radius 或加大 pivot_distance。</translation></message>
<message><source>The arm cannot reach base_radius {base}: with pivot_distance {pivot} and {other} {value} it must lie between {least} and {most}.</source><translation>摆杆够不到 base_radius {base}：当 pivot_distance 为 {pivot}、{other} 为 {value} 时，它必须介于 {least} 和 {most} 之间。</translation></message>
<message><source>second_arm_length {arm} cannot reach a disc as large as the main one.</source><translation>second_arm_length {arm} 够不到与主凸轮同样大的凸轮。</translation></message>
<message><source>arm_angle {arm_angle:g}° is too large: the second arm swings past the counter disc.</source><translation>arm_angle {arm_angle:g}° 太大：第二摆臂会摆过副凸轮。</translation></message>
<message><source>An arm_length of {arm} at pivot_height {pivot_height} cannot make this swing without standing upright.</source><translation>arm_length 为 {arm}、pivot_height 为 {pivot_height} 时，摆杆不竖直就无法完成此摆角。</translation></message>
<message><source>The lift swings the arm {swing:g}°; it must stay under 180°.</source><translation>该升程使摆杆摆动 {swing:g}°；必须小于 180°。</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {seen} from the slider's line, but link is {link}.</source><translation>output：连杆够不到。滚子位于基圆时，杠杆端点距滑块导路 {seen}，而 link 为 {link}。</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {apart} from the rocker's pivot, but link and tool_arm span only {link} to {link2}.</source><translation>output：连杆够不到。滚子位于基圆时，杠杆端点距摇杆支点 {apart}，而 link 和 tool_arm 只能跨越 {link} 至 {link2}。</translation></message>
<message><source>lever and link come into line</source><translation>杠杆与连杆共线</translation></message>
<message><source>the link stands square to the tool's path</source><translation>连杆与执行件的轨迹垂直</translation></message>
<message><source>output: the link cannot reach the whole stroke of {stroke}. After {reached} there is a dead point: {cause}. Use less lift, or another lever, lever_angle or link.</source><translation>output：连杆无法完成 {stroke} 的全行程。{reached} 之后出现死点：{cause}。请减小升程，或改变 lever、lever_angle 或 link。</translation></message>
<message><source>The link pushes the tool sideways. Lengthen the link, or move the tool.</source><translation>连杆对执行件的侧推力过大。请加长连杆或移动执行件。</translation></message>
<message><source>Lever and link are nearly in line, so the arm must swing fast. Lengthen or turn the lever.</source><translation>杠杆与连杆接近共线，摆杆必须快速摆动。请加长或转动杠杆。</translation></message>
<message><source>Angle to the dead point</source><translation>距死点的角度</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius less the tip's radius, {prime}.</source><translation>从动件碰不到凸轮：offset {offset} 的绝对值必须小于 base_radius 减端部半径，即 {prime}。</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius plus the tip's radius, {prime}.</source><translation>从动件碰不到凸轮：offset {offset} 的绝对值必须小于 base_radius 加端部半径，即 {prime}。</translation></message>
<message><source>The profile bends too sharply to be followed by arcs.</source><translation>廓线弯曲过急，无法用圆弧逼近。</translation></message>
<message><source>The follower's path leaves no closed profile.</source><translation>从动件的轨迹未留下封闭的廓线。</translation></message>
<message><source>{first} and {last}</source><translation>{first} 和 {last}</translation></message>
<message><source>{sentence}.</source><translation>{sentence}。</translation></message>
<message><source>contact_width {contact_width} is more than the track's {track_width}.</source><translation>contact_width {contact_width} 大于轨道的 {track_width}。</translation></message>
<message><source>It assumes a cylindrical roller.</source><translation>按圆柱滚子计算。</translation></message>
<message><source>It assumes a face without a dome.</source><translation>按无球面的平底计算。</translation></message>
<message><source>It assumes a shoe without a crown.</source><translation>按无鼓形的曲面底计算。</translation></message>
<message><source>The allowable stress is a placeholder: give your own.</source><translation>许用应力仅为占位值：请给出您自己的数值。</translation></message>
<message><source>Use a larger or wider cam, harder materials, less spring force or a lower speed.</source><translation>请加大或加宽凸轮、使用更硬的材料、减小弹簧力或降低转速。</translation></message>
<message><source>A flatter crown helps too.</source><translation>加大鼓形半径也有帮助。</translation></message>
<message><source>Contact stress</source><translation>接触应力</translation></message>
<message><source>At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam.</source><translation>为 0 % 时从动件自锁。请加长导路、缩短悬伸或加大凸轮。</translation></message>
<message><source>Efficiency</source><translation>效率</translation></message>
<message><source>Use a roller with a higher rating, less spring force or mass, or a lower speed.</source><translation>请使用额定载荷更高的滚子、减小弹簧力或质量，或降低转速。</translation></message>
<message><source>Roller load</source><translation>滚子载荷</translation></message>
<message><source>It dents its races. {advice}</source><translation>滚道会产生压痕。{advice}</translation></message>
<message><source>Preload the follower, so that the load stays on one side</source><translation>请对从动件预紧，使载荷保持在一侧</translation></message>
<message><source>Use more spring force</source><translation>请加大弹簧力</translation></message>
<message><source>Its rolling elements slide. {more}, or a smaller roller.</source><translation>其滚动体会打滑。{more}，或使用较小的滚子。</translation></message>
<message><source>Least roller load</source><translation>滚子最小载荷</translation></message>
<message><source>The roller skids on the cam. {more}, a lighter roller or a lower speed.</source><translation>滚子在凸轮上打滑。{more}、使用更轻的滚子或降低转速。</translation></message>
<message><source>Traction needed</source><translation>所需牵引系数</translation></message>
<message><source>The coil spring has no length. Give its two anchors: anchor_x, anchor_y, hook_x and hook_y.</source><translation>螺旋弹簧长度为零。请给出两个挂点：anchor_x、anchor_y、hook_x 和 hook_y。</translation></message>
<message><source>motion segment {number}: process_curve must ascend from 0 to at most {span:g}.</source><translation>运动第 {number} 段：process_curve 必须从 0 递增到至多 {span:g}。</translation></message>
<message><source>The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed.</source><translation>从动件会脱离凸轮。请设计弹簧，或使用更轻的从动件或降低转速。</translation></message>
<message><source>It holds at this speed, but not on the way there.</source><translation>在此转速下不脱离，但升速过程中会脱离。</translation></message>
<message><source>Use a stiffer or lighter follower, more span, a smoother law or a lower speed.</source><translation>请使用刚度更大或更轻的从动件、加大区间、选用更光滑的规律或降低转速。</translation></message>
<message><source>Compensated for {speed}</source><translation>已按 {speed} 补偿</translation></message>
<message><source>A compensated cam holds the law's acceleration in its lift, so the law needs a jerk without steps. Use poly-56789, or poly-4567, which leaves the cam a step in acceleration.</source><translation>补偿后的凸轮升程中含有该规律的加速度，因此其跃度不得突变。请用 5-6-7-8-9，或用 4-5-6-7（凸轮仍有加速度突变）。</translation></message>
<message><source>Cannot be compensated: the law is not smooth enough</source><translation>无法补偿：规律不够光滑</translation></message>
<message><source>Move {name} and the cams beyond it by {distance}</source><translation>将 {name} 及其后的凸轮移动 {distance}</translation></message>
<message><source>Move {name} by {distance}</source><translation>将 {name} 移动 {distance}</translation></message>
<message><source>Set the phase of {member} to {phase}</source><translation>将 {member} 的相位设为 {phase}</translation></message>
<message><source>Change the phase of {cam} or {other}, or shorten a segment.</source><translation>请改变 {cam} 或 {other} 的相位，或缩短某一段。</translation></message>
<message><source>{cam} stays under {level} while {meanwhile}</source><translation>当 {meanwhile} 时，{cam} 保持低于 {level}</translation></message>
<message><source>{cam} stays above {level} while {meanwhile}</source><translation>当 {meanwhile} 时，{cam} 保持高于 {level}</translation></message>
<message><source>{other} is under {level}</source><translation>{other} 低于 {level}</translation></message>
<message><source>{other} is above {level}</source><translation>{other} 高于 {level}</translation></message>
<message><source>{rule}, which is never</source><translation>{rule}（此情况从不发生）</translation></message>
<message><source>Clash: {cam}</source><translation>干涉：{cam}</translation></message>
<message><source>{clash}, while {meanwhile}</source><translation>{clash}，此时 {meanwhile}</translation></message>
<message><source>{cam} and {other} keep {least} apart</source><translation>{cam} 与 {other} 保持 {least} 的距离</translation></message>
<message><source>Distance of {cam} and {other}:</source><translation>{cam} 与 {other} 的距离：</translation></message>
<message><source>Clash of {cam} and {other}:</source><translation>{cam} 与 {other} 干涉：</translation></message>
<message><source>Give it another axial position.</source><translation>请改变其轴向位置。</translation></message>
<message><source>{cam} overlaps {other} by {size}</source><translation>{cam} 与 {other} 重叠 {size}</translation></message>
<message><source>{cam} is clear of {other} by {size}</source><translation>{cam} 与 {other} 相距 {size}</translation></message>
<message><source>The torque leaves out {idle}</source><translation>转矩未计入 {idle}</translation></message>
<message><source>The torque counts every cam</source><translation>转矩已计入全部凸轮</translation></message>
<message><source>Give each cam its loads.</source><translation>请为每个凸轮给出载荷。</translation></message>
<message><source>Torque</source><translation>转矩</translation></message>
<message><source>A servo axis cannot make a snail's sudden drop, so there are no knots for it.</source><translation>伺服轴无法实现蜗形凸轮的突降，因此没有节点。</translation></message>
<message><source>No {max_knots:,} knots keep this motion within that tolerance. Allow more.</source><translation>即使 {max_knots:,} 个节点也无法使此运动保持在该公差内。请放宽公差。</translation></message>
<message><source>turn</source><translation>周</translation></message>
<message><source>lobe</source><translation>凸角</translation></message>
<message><source>The table runs past a full {whole} but does not repeat itself: at {angle:g}° the lift is {lift:g}, and a {whole} earlier {expected:g}. If these are crank angles, say so.</source><translation>表格超过了一个完整的{whole}，却没有重复：{angle:g}° 处升程为 {lift:g}，而前一个{whole}为 {expected:g}。若是曲轴转角，请指明。</translation></message>
<message><source>The rows are one flank, up to the nose. The other is taken as its mirror image.</source><translation>这些行只是到顶点为止的一侧。另一侧按其镜像处理。</translation></message>
<message><source>The ends disagree by {apart}. They are closed on the first readings.</source><translation>两端相差 {apart}。已按起始读数闭合。</translation></message>
<message><source>A cam-linkage has no motion programme to put a lift table in.</source><translation>凸轮连杆机构没有可放入升程表的运动程序。</translation></message>
<message><source>The table</source><translation>表格</translation></message>
<message><source>A conoid has a motion for each station. Give a lift grid, or name the segment to replace.</source><translation>三维凸轮的每个截面各有一个运动。请给出升程网格，或指明要替换的段。</translation></message>
<message><source>There is no segment {segment}; the motion has {count}.</source><translation>没有第 {segment} 段；该运动共有 {count} 段。</translation></message>
<message><source>A lift grid is for a conoid. Other cams take a lift table.</source><translation>升程网格用于三维凸轮。其他凸轮请用升程表。</translation></message>
<message><source>The stations</source><translation>截面</translation></message>
<message><source>The grid's stations must ascend, from 0 or more.</source><translation>网格的截面必须从 0 或更大的值开始递增。</translation></message>
<message><source>The grid must be a list of rows, with at most {max_points:,} lifts in all.</source><translation>网格必须是行的列表，升程总数最多 {max_points:,} 个。</translation></message>
<message><source>Row {number}</source><translation>第 {number} 行</translation></message>
<message><source>Row {number} has {count} lifts, but there are {count2} stations.</source><translation>第 {number} 行有 {count} 个升程，但截面有 {count2} 个。</translation></message>
<message><source>The grid's angles must start at 0 and ascend.</source><translation>网格的角度必须从 0 开始递增。</translation></message>
<message><source>lobes repeats the motion to more than the limit of {max_pieces:,} smooth pieces.</source><translation>lobes 使运动的光滑段数超过上限 {max_pieces:,}。</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°; the limit is {max_turns} turns.</source><translation>motion：各段之和为 {spans:.8g}°；上限为 {max_turns} 周。</translation></message>
<message><source>, which is half of one of {lobes} lobes</source><translation>，即 {lobes} 个凸角之一的一半</translation></message>
<message><source>, which is one of {lobes} lobes</source><translation>，即 {lobes} 个凸角之一</translation></message>
<message><source>, which is half of the cycle</source><translation>，即半个循环</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°, not {span:.8g}°{why}.</source><translation>motion：各段之和为 {spans:.8g}°，而不是 {span:.8g}°{why}。</translation></message>
<message><source>motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close.</source><translation>motion：各段升程之和为 {lifts:.8g} {lift_unit}，而不是 {advance:.8g}，循环不闭合。</translation></message>
<message><source>motion segment {number}: {problem}</source><translation>运动第 {number} 段: {problem}</translation></message>
<message><source>coefficients go up to k^{count}; the limit is k^{max_degree}.</source><translation>coefficients 最高到 k^{count}；上限为 k^{max_degree}。</translation></message>
<message><source>coefficients start with that of k⁰, which must be 0, not {coefficients:g}.</source><translation>coefficients 从 k⁰ 的系数开始，它必须为 0，而不是 {coefficients:g}。</translation></message>
<message><source>coefficients must add up to 1 to reach the lift, or to 0 to come back, not to {total:g}.</source><translation>coefficients 之和必须为 1（达到升程）或 0（返回起点），而不是 {total:g}。</translation></message>
<message><source>points must ascend between (0, 0) and ({span:g}, {lift:g}), but ({x:g}, {y:g}) follows ({x2:g}, {y2:g}).</source><translation>points 必须在 (0, 0) 与 ({span:g}, {lift:g}) 之间递增，但 ({x:g}, {y:g}) 排在 ({x2:g}, {y2:g}) 之后。</translation></message>
<message><source>lift is {lift:g}, but the table's points rise by {rise:.8g} at a ratio of {ratio:g}.</source><translation>lift 为 {lift:g}，但按比值 {ratio:g} 计，表中各点上升 {rise:.8g}。</translation></message>
<message><source>points must hold at least 4 rows of the table, not {count}.</source><translation>points 至少须含表格的 4 行，而不是 {count} 行。</translation></message>
<message><source>points must ascend, but {x:g} follows {x2:g}.</source><translation>points 必须递增，但 {x:g} 排在 {x2:g} 之后。</translation></message>
<message><source>The points of a whole cycle must lie within 0 ≤ angle &lt; {span:g}.</source><translation>整个循环的点必须满足 0 ≤ 角度 &lt; {span:g}。</translation></message>
<message><source>The table has no rows from {a:g}° to {b:g}°, and does not rest on the base circle at both ends of that gap.</source><translation>表格在 {a:g}° 至 {b:g}° 之间没有数据，且该空缺两端并非都在基圆上。</translation></message>
<message><source>{number} (radius {least} to {most})</source><translation>{number}（半径 {least} 至 {most}）</translation></message>
<message><source>There is no line, arc or spline in it that lies square to Z.</source><translation>其中没有位于垂直于 Z 的平面内的直线、圆弧或样条。</translation></message>
<message><source>There is no loop {loop}; {count} could be the profile.</source><translation>没有第 {loop} 个环；可能是廓线的有 {count} 个。</translation></message>
<message><source>The outline is ambiguous: the profile could be loop {listed}.</source><translation>轮廓有歧义：廓线可能是环 {listed}。</translation></message>
<message><source>Passed over {others} other lines, such as a bore or a pitch curve.</source><translation>已略过另外 {others} 条线，如轴孔或理论廓线。</translation></message>
<message><source>Passed over 1 other line, such as a bore or a pitch curve.</source><translation>已略过另外 1 条线，如轴孔或理论廓线。</translation></message>
<message><source>The outline is open: it has a gap of {last} from {last_point} to {first}.</source><translation>轮廓未闭合：从 {last_point} 到 {first} 有 {last} 的缺口。</translation></message>
<message><source>The outline does not enclose the axis: it lies round {middle} from there. Say where the axis is.</source><translation>轮廓未包围轴线：它位于相对轴线 {middle} 附近。请指明轴线位置。</translation></message>
<message><source>An outline needs at least 4 different points, not {count}.</source><translation>轮廓至少需要 4 个不同的点，而不是 {count} 个。</translation></message>
<message><source>The outline has {count:,} edges; the limit is {max_edges:,}.</source><translation>轮廓有 {count:,} 条边；上限为 {max_edges:,}。</translation></message>
<message><source>The outline is ambiguous: {count} lines meet at {ends}.</source><translation>轮廓有歧义：{count} 条线交于 {ends}。</translation></message>
<message><source>The outline crosses itself at {where}. Its points or edges must run round it in order.</source><translation>轮廓在 {where} 处自相交。其点或边必须沿轮廓依次排列。</translation></message>
<message><source>This needs the design of a disc, groove, conjugate, ring, yoke, snail or linear cam.</source><translation>这需要盘形、槽、共轭、内、等宽/等径、蜗形或移动凸轮的设计。</translation></message>
<message><source>The outline has no lip for a snail's follower to drop over.</source><translation>轮廓上没有可供蜗形凸轮从动件落下的台阶。</translation></message>
<message><source>The follower would leave the outline: it does not cover the whole motion.</source><translation>从动件会离开轮廓：轮廓未覆盖整个运动。</translation></message>
<message><source>The follower bridges a hollow {found} deep at {where}, which its motion does not show.</source><translation>从动件在 {where} 处跨过深 {found} 的凹坑，其运动反映不出该凹坑。</translation></message>
<message><source>The outline is not of constant breadth or diameter: it differs by {apart}.</source><translation>轮廓不是等宽或等径的：相差 {apart}。</translation></message>
<message><source>The outline is not {repeats} lobes alike: it differs by {apart}.</source><translation>轮廓不是 {repeats} 个相同的凸角：相差 {apart}。</translation></message>
<message><source>The compensation is taken off, since the outline is that of the finished cam.</source><translation>已取消补偿，因为轮廓就是成品凸轮的轮廓。</translation></message>
<message><source>The motion starts at x = {start} of the outline.</source><translation>运动从轮廓的 x = {start} 处开始。</translation></message>
<message><source>Recognised {found}, within {within} of the outline.</source><translation>识别出{found}，与轮廓的偏差在 {within} 以内。</translation></message>
<message><source>The motion is a table, within {worst} of the outline.</source><translation>运动以表格表示，与轮廓的偏差在 {worst} 以内。</translation></message>
<message><source>Standard laws ({found}) come within {deviation}.</source><translation>标准规律（{found}）的偏差在 {deviation} 以内。</translation></message>
<message><source>; {found} come within {deviation}</source><translation>；{found}的偏差在 {deviation} 以内</translation></message>
<message><source>No dwells and standard laws fit within {allowed}{best}.</source><translation>没有停歇和标准规律能在 {allowed} 以内拟合{best}。</translation></message>
<message><source>Recognised {found}, within {deviation} of the motion.</source><translation>识别出{found}，与原运动的偏差在 {deviation} 以内。</translation></message>
<message><source>{outside} of {count} points are outside the profile tolerance of ±{limit}.</source><translation>{count} 个点中有 {outside} 个超出 ±{limit} 的轮廓度公差。</translation></message>
<message><source>All {count} points are within the profile tolerance of ±{limit}.</source><translation>全部 {count} 个点都在 ±{limit} 的轮廓度公差内。</translation></message>
<message><source>They deviate by {low} to {high}, the most at {positions}.</source><translation>偏差为 {low} 至 {high}，最大偏差位于 {positions}。</translation></message>
<message><source>They fit best with the design turned by {turn} and its axis at {centre}.</source><translation>将设计转动 {turn} 且轴线位于 {centre} 时吻合最好。</translation></message>
<message><source>Passed over {passed_over} that lie beside no working surface.</source><translation>已略过 {passed_over} 个不靠近任何工作表面的点。</translation></message>
<message><source>Deviation × {gain:g}</source><translation>偏差 × {gain:g}</translation></message>
<message><source>Deviation from the profile</source><translation>与廓线的偏差</translation></message>
<message><source>Only a cam whose profile lies in a plane can be inspected by x and y.</source><translation>只有平面廓线的凸轮才能用 x、y 坐标检验。</translation></message>
<message><source>It takes at least 6 points to find phase and centre, not {count}.</source><translation>确定相位和中心至少需要 6 个点，而不是 {count} 个。</translation></message>
<message><source>They are taken for the {titles}.</source><translation>按{titles}处理。</translation></message>
<message><source>Their mirror image fits far better: were they measured from the other side?</source><translation>其镜像吻合得好得多：是否是从另一面测量的？</translation></message>
<message><source>Most of the points lie beside no working surface of this cam. Are they of it, and in its unit?</source><translation>大多数点不靠近此凸轮的任何工作表面。它们属于此凸轮吗？单位是否一致？</translation></message>
<message><source>one dwell</source><translation>一个停歇段</translation></message>
<message><source>probe must be 'flat', 'knife' or a radius, not {probe}.</source><translation>probe 必须是 'flat'、'knife' 或半径值，而不是 {probe}。</translation></message>
<message><source>A table can be carried over from a probe only as the whole motion of a disc's outer edge.</source><translation>只有作为盘形凸轮外缘的完整运动，表格才能从测头换算。</translation></message>
<message><source>base_radius must be that of the measured cam, not automatic: the probe's lift depends on it.</source><translation>base_radius 必须是被测凸轮的值，不能为自动：测头的升程与它有关。</translation></message>
<message><source>For the probe: {label}.</source><translation>对于测头：{label}。</translation></message>
<message><source>The lifts are carried over from the probe to the follower.</source><translation>升程已从测头换算到从动件。</translation></message>
<message><source>The table's lifts are lengths, but this follower's is its swing. Say which probe measured them, or give the degrees in one of them as the scale.</source><translation>表中升程是长度，而此从动件的升程是摆角。请指明所用测头，或以每单位的度数作为比例。</translation></message>
<message><source>The table's lifts are angles, but this follower slides. Give the mm in one of them as the scale.</source><translation>表中升程是角度，而此从动件是直动的。请以每单位的 mm 数作为比例。</translation></message>
<message><source>The column's title says radius, but its least is {base}.</source><translation>列标题是半径，但其最小值为 {base}。</translation></message>
<message><source>The base radius is {base}.</source><translation>基圆半径为 {base}。</translation></message>
<message><source>The follower can touch next to nothing of this outline.</source><translation>从动件几乎接触不到此轮廓。</translation></message>
<message><source>The outline passes through the axis, or the follower does not fit into it.</source><translation>轮廓穿过轴线，或从动件放不进去。</translation></message>
<message><source>pivot_height must be a number: the automatic one depends on the motion that is sought.</source><translation>pivot_height 必须是数字：自动值取决于待求的运动。</translation></message>
<message><source>The follower cannot reach the outline's highest point: it gets as far as {reach}.</source><translation>从动件够不到轮廓的最高点：只能到达 {reach}。</translation></message>
<message><source>Displacement</source><translation>位移</translation></message>
<message><source>Developed at ⌀{size}</source><translation>⌀{size} 处展开图</translation></message>
<message><source>Track, as at ⌀{size}</source><translation>轨道，按 ⌀{size} 绘制</translation></message>
<message><source>{title} ({scale}): z over θ</source><translation>{title}（{scale}）：z–θ</translation></message>
<message><source>Dimensions in inches</source><translation>尺寸单位：英寸</translation></message>
<message><source>Dimensions in mm</source><translation>尺寸单位：mm</translation></message>
<message><source>NOT FOR MANUFACTURE: a check is in error</source><translation>不得用于制造：有检查项报错</translation></message>
<message><source>(in mm)</source><translation>（单位 mm）</translation></message>
<message><source>Scale {scale}</source><translation>比例 {scale}</translation></message>
<message><source>Sliding</source><translation>直动</translation></message>
<message><source>Swinging</source><translation>摆动</translation></message>
<message><source>on a roller</source><translation>滚子</translation></message>
<message><source>on a flat face</source><translation>平底</translation></message>
<message><source>on a knife edge</source><translation>尖顶</translation></message>
<message><source>on a curved shoe</source><translation>曲面底</translation></message>
<message><source>on a ball</source><translation>球头</translation></message>
<message><source>{title} (continued)</source><translation>{title}（续）</translation></message>
<message><source>Part</source><translation>零件</translation></message>
<message><source>Datum {letter}</source><translation>基准 {letter}</translation></message>
<message><source>Cut it from the STEP file, and inspect it by the coordinates</source><translation>按 STEP 文件加工，按坐标表检验</translation></message>
<message><source>Its tolerance costs</source><translation>公差的影响</translation></message>
<message><source>Up to ±{error} of the motion</source><translation>运动误差最大 ±{error}</translation></message>
<message><source>Largest cutter</source><translation>最大刀具</translation></message>
<message><source>, with a rib</source><translation>，凸脊式</translation></message>
<message><source>Kind</source><translation>类型</translation></message>
<message><source>, with an open track</source><translation>，开式轨道</translation></message>
<message><source>, right-handed</source><translation>，右旋</translation></message>
<message><source>, left-handed</source><translation>，左旋</translation></message>
<message><source>Indexer with {stops} stops</source><translation>{stops} 工位分度机构</translation></message>
<message><source>Indexer with 1 stop</source><translation>1 工位分度机构</translation></message>
<message><source>Turret</source><translation>分度盘</translation></message>
<message><source>{rollers} rollers</source><translation>{rollers} 个滚子</translation></message>
<message><source>Turns</source><translation>转向</translation></message>
<message><source>{rotation} in the plan</source><translation>俯视图中{rotation}</translation></message>
<message><source>Note</source><translation>备注</translation></message>
<message><source>Follower</source><translation>从动件</translation></message>
<message><source>, mirrored</source><translation>，镜像</translation></message>
<message><source>Motion of</source><translation>运动对象</translation></message>
<message><source>A slider, which the arm drives</source><translation>由摆杆驱动的滑块</translation></message>
<message><source>A rocker, which the arm drives</source><translation>由摆杆驱动的摇杆</translation></message>
<message><source>Mechanism</source><translation>机构</translation></message>
<message><source>No.</source><translation>序号</translation></message>
<message><source>From</source><translation>起</translation></message>
<message><source>To</source><translation>止</translation></message>
<message><source>Motion</source><translation>运动</translation></message>
<message><source>, and its mirror image</source><translation>，及其镜像</translation></message>
<message><source>, of one lobe</source><translation>（一个凸角）</translation></message>
<message><source>roller centre</source><translation>滚子中心</translation></message>
<message><source>Angle</source><translation>转角</translation></message>
<message><source>Coordinates in the plan</source><translation>俯视图中的坐标</translation></message>
<message><source>; θ from X</source><translation>；θ 自 X 量起</translation></message>
<message><source>This cam's curves are {known}, not {name!r}{hint}</source><translation>此凸轮的曲线有 {known}，没有 {name!r}{hint}</translation></message>
<message><source>The layer PROFILE bounds a groove {depth} deep. It is not to be cut through.</source><translation>图层 PROFILE 是深 {depth} 的沟槽边界，不可切透。</translation></message>
<message><source>Velocity</source><translation>速度</translation></message>
<message><source>Acceleration</source><translation>加速度</translation></message>
<message><source>Jerk</source><translation>跃度</translation></message>
<message><source>Radius of curvature</source><translation>曲率半径</translation></message>
<message><source>Contact force</source><translation>接触力</translation></message>
<message><source>Drive force</source><translation>驱动力</translation></message>
<message><source>the bore's axis</source><translation>轴孔轴线</translation></message>
<message><source>the keyway's mid-plane</source><translation>键槽中心平面</translation></message>
<message><source>the outer diameter's axis</source><translation>外圆轴线</translation></message>
<message><source>the lower edge</source><translation>下边</translation></message>
<message><source>the left edge</source><translation>左边</translation></message>
<message><source>the face at z = 0</source><translation>z = 0 处的端面</translation></message>
<message><source>{angle} counter-clockwise from the keyway</source><translation>自键槽逆时针 {angle}</translation></message>
<message><source>{angle} clockwise from the keyway</source><translation>自键槽顺时针 {angle}</translation></message>
<message><source>{angle} from the keyway</source><translation>距键槽 {angle}</translation></message>
<message><source>A sweep needs an elastic follower: give the loads, with a stiffness or measured_frequency.</source><translation>转速扫描需要弹性从动件：请给出载荷以及 stiffness 或 measured_frequency。</translation></message>
<message><source>The speed is 0, so give the speeds to sweep.</source><translation>转速为 0，请给出要扫描的转速。</translation></message>
<message><source>speeds has {count} entries; the limit is {max_speeds}.</source><translation>speeds 有 {count} 项；上限为 {max_speeds}。</translation></message>
<message><source>Least thrust</source><translation>最小压紧力</translation></message>
<message><source>Harmonics of the acceleration</source><translation>加速度的谐波</translation></message>
<message><source>step {step:g} would give more than the limit of {max_rows} rows.</source><translation>step {step:g} 会使行数超过上限 {max_rows}。</translation></message>
<message><source>A table over time needs a speed: give one under loads.</source><translation>按时间的表格需要转速：请在载荷中给出。</translation></message>
<message><source>{label}: there the table gives the exact envelope, which is not on the part.</source><translation>{label}：表格在该处给出的是精确包络线，它不在零件上。</translation></message>
<message><source>A cutter of radius {cutter_radius} is too large and would cut into the profile; the largest is {largest}.</source><translation>半径 {cutter_radius} 的刀具太大，会切入廓线；最大为 {largest}。</translation></message>
<message><source>Only a cutter of the roller's shape, radius {largest}, leaves true walls at every depth; this path is exact at the surface alone.</source><translation>只有与滚子同形、半径 {largest} 的刀具才能在各深度得到正确的侧壁；此轨迹仅在表面处精确。</translation></message>
<message><source>The part has features besides the cam. Their sizes, and those that they change, are not given</source><translation>零件除凸轮外还有其他特征。它们的尺寸及受其影响的尺寸未标注</translation></message>
<message><source>The scale of a drawing must be more than 0.</source><translation>图纸比例必须大于 0。</translation></message>
<message><source>Name</source><translation>名称</translation></message>
<message><source>The cam of this drawing has been deleted. Undo that, or delete the page.</source><translation>此图纸的凸轮已被删除。请撤销删除，或删除该页。</translation></message>
<message><source>{cam} has no solid to draw.</source><translation>{cam} 没有可绘制的实体。</translation></message>
<message><source>{path} is no SVG template: {problem}.</source><translation>{path} 不是 SVG 模板：{problem}。</translation></message>
<message><source>{path} is no SVG template: it needs a width and height in mm or in.</source><translation>{path} 不是 SVG 模板：它需要以 mm 或 in 给出的宽度和高度。</translation></message>
<message><source>{cam} drawing data</source><translation>{cam} 图纸数据</translation></message>
<message><source>{cam} drawing</source><translation>{cam} 图纸</translation></message>
<message><source>The drawing could not be made: {problem}</source><translation>无法生成图纸：{problem}</translation></message>
<message><source>FreeCAD could not paint the drawing. {said}</source><translation>FreeCAD 无法绘制图纸。{said}</translation></message>
<message><source>FreeCAD could not paint the drawing.</source><translation>FreeCAD 无法绘制图纸。</translation></message>
<message><source>{keyway_angle:g}° from X</source><translation>自 X 起 {keyway_angle:g}°</translation></message>
<message><source>Data</source><translation>数据</translation></message>
<message><source>… and {count} more</source><translation>……另有 {count} 项</translation></message>
<message><source>{pages}, sheet {number}</source><translation>{pages}，第 {number} 张</translation></message>
<message><source>{shaft} timing chart</source><translation>{shaft} 运动循环图</translation></message>
<message><source>Part drawing</source><translation>零件图</translation></message>
<message><source>In preparation</source><translation>编制中</translation></message>
<message><source>{path} is empty.</source><translation>{path} 是空的。</translation></message>
<message><source>{path}, line {lineno}, column {colno}: not JSON ({msg}).</source><translation>{path}，第 {lineno} 行第 {colno} 列：不是 JSON（{msg}）。</translation></message>
<message><source>The key {key} is given twice.</source><translation>键 {key} 出现了两次。</translation></message>
<message><source>Line {line}: brackets are nested deeper than the limit of {max_nesting}.</source><translation>第 {line} 行：括号嵌套超过上限 {max_nesting} 层。</translation></message>
<message><source>Cannot read {path}: {strerror}.</source><translation>无法读取 {path}：{strerror}。</translation></message>
<message><source>{path} is larger than the limit of {limit} MiB.</source><translation>{path} 超过 {limit} MiB 的上限。</translation></message>
<message><source>{path} is not a text file.</source><translation>{path} 不是文本文件。</translation></message>
<message><source>{path} is named for two outputs.</source><translation>{path} 被指定给了两个输出。</translation></message>
<message><source>Cannot write {path}: it is not an ordinary file.</source><translation>无法写入 {path}：它不是普通文件。</translation></message>
<message><source>Cannot write {path}: FreeCAD produced no file.</source><translation>无法写入 {path}：FreeCAD 未生成文件。</translation></message>
<message><source>Cannot write {target}: {strerror}.</source><translation>无法写入 {target}：{strerror}。</translation></message>
<message><source>The cutter is smaller than the roller, and leaves up to {error} on the walls.</source><translation>刀具小于滚子，侧壁上最多会残留 {error}。</translation></message>
<message><source>That would be over {max_moves:,} moves. Use a larger cutter, a deeper step or a wider tolerance.</source><translation>那将超过 {max_moves:,} 个程序段。请使用更大的刀具、更大的切深或更宽的公差。</translation></message>
<message><source>Every check passes.</source><translation>全部检查均通过。</translation></message>
<message><source>The motion can be produced, but there are warnings.</source><translation>运动可以实现，但有警告。</translation></message>
<message><source>A check is in error: a cam cannot produce its motion. Do not make it.</source><translation>有检查项报错：凸轮无法实现其运动。请勿制造。</translation></message>
<message><source>The timing chart</source><translation>运动循环图</translation></message>
<message><source>Checks</source><translation>检查</translation></message>
<message><source>Drive</source><translation>驱动</translation></message>
<message><source>Figure</source><translation>指标</translation></message>
<message><source>Value</source><translation>数值</translation></message>
<message><source>Shaft</source><translation>轴</translation></message>
<message><source>Parameter</source><translation>参数</translation></message>
<message><source>Cam</source><translation>凸轮</translation></message>
<message><source>Status</source><translation>状态</translation></message>
<message><source>Results</source><translation>结果</translation></message>
<message><source>Size set by</source><translation>尺寸取决于</translation></message>
<message><source>Plots</source><translation>线图</translation></message>
<message><source>Motion, pressure angle, curvature and loads over the cycle</source><translation>一个循环内的运动、压力角、曲率和载荷</translation></message>
<message><source>Inputs</source><translation>输入</translation></message>
<message><source>Segment</source><translation>段</translation></message>
<message><source>Options</source><translation>选项</translation></message>
<message><source>The cam</source><translation>凸轮</translation></message>
<message><source>Finding</source><translation>结论</translation></message>
<message><source>Limit</source><translation>限值</translation></message>
<message><source>Automatic</source><translation>自动</translation></message>
<message><source>yes</source><translation>是</translation></message>
<message><source>no</source><translation>否</translation></message>
<message><source>{count} points</source><translation>{count} 个点</translation></message>
<message><source>{value} (automatic)</source><translation>{value}（自动）</translation></message>
<message><source>The table has {count} lines; the limit is {max_points} rows.</source><translation>表格有 {count} 行；上限为 {max_points} 行。</translation></message>
<message><source>Line {number} is longer than the limit of {max_line_length} characters.</source><translation>第 {number} 行超过 {max_line_length} 个字符的上限。</translation></message>
<message><source>{first} to {last}</source><translation>{first} 至 {last}</translation></message>
<message><source>{count} more</source><translation>另外 {count}</translation></message>
<message><source>lines {numbers}</source><translation>第 {numbers} 行</translation></message>
<message><source>line {number}</source><translation>第 {number} 行</translation></message>
<message><source>The JSON holds several lists: {parts}. Keep only that of the points.</source><translation>JSON 中有多个列表：{parts}。请只保留点的列表。</translation></message>
<message><source>The table has {count} rows; the limit is {max_points}.</source><translation>表格有 {count} 行；上限为 {max_points}。</translation></message>
<message><source>{path} is in Excel's old format. Save it as xlsx or CSV.</source><translation>{path} 是旧版 Excel 格式。请另存为 xlsx 或 CSV。</translation></message>
<message><source>{path} is not a workbook that can be read. Save it as xlsx or CSV.</source><translation>{path} 不是可读取的工作簿。请另存为 xlsx 或 CSV。</translation></message>
<message><source>{path} has no sheet {sheet}{hint}</source><translation>{path} 中没有工作表 {sheet}{hint}</translation></message>
<message><source>The sheets {shown} all hold numbers.</source><translation>工作表 {shown} 都含有数字。</translation></message>
<message><source>The workbook holds more than the limit of {max_unpacked} MiB.</source><translation>工作簿的内容超过 {max_unpacked} MiB 的上限。</translation></message>
<message><source>Line {line}: column {index} holds {cell}, which is no number.</source><translation>第 {line} 行：第 {index} 列为 {cell}，不是数字。</translation></message>
<message><source>Line {line}: {found} has another unit than degrees or {unit}.</source><translation>第 {line} 行：{found} 的单位既不是度也不是 {unit}。</translation></message>
<message><source>unit must be 'mm' or 'in', not {unit!r}.</source><translation>unit 必须是 'mm' 或 'in'，而不是 {unit!r}。</translation></message>
<message><source>A lift grid needs a row of two or more stations, and below it a row for each angle.</source><translation>升程网格需要一行两个以上的截面，其下每个角度一行。</translation></message>
<message><source>Line {line} has an angle and {count} lifts, but line {line2}, which is taken for the stations, has {count2}.</source><translation>第 {line} 行有一个角度和 {count} 个升程，但被视为截面的第 {line2} 行有 {count2} 个。</translation></message>
<message><source>No line holds both an angle and a lift.</source><translation>没有同时含角度和升程的行。</translation></message>
<message><source>The table has {count} columns, but only {count2} rows. Give each point a row.</source><translation>表格有 {count} 列，却只有 {count2} 行。请每点一行。</translation></message>
<message><source>Column {given} holds no numbers; those that do are {numeric}.</source><translation>第 {given} 列没有数字；含数字的列为 {numeric}。</translation></message>
<message><source>Column {column} cannot be both the angle and the lift.</source><translation>第 {column} 列不能既是角度又是升程。</translation></message>
<message><source>Columns {left} could each be the lift.</source><translation>第 {left} 列都可能是升程。</translation></message>
<message><source>Columns {rising} could each be the angle.</source><translation>第 {rising} 列都可能是角度。</translation></message>
<message><source>Columns {across} and {other} could each be the angle of a flank.</source><translation>第 {across} 列和第 {other} 列都可能是某一侧的角度。</translation></message>
<message><source>The table has only {count} rows of numbers; it needs at least 4.</source><translation>表格只有 {count} 行数字；至少需要 4 行。</translation></message>
<message><source>the lift</source><translation>升程</translation></message>
<message><source>the angle</source><translation>角度</translation></message>
<message><source>Line {line}: {what} {cell} is not a number.</source><translation>第 {line} 行：{what} {cell} 不是数字。</translation></message>
<message><source>Line {line}: {what} is missing.</source><translation>第 {line} 行：缺少{what}。</translation></message>
<message><source>A scale must not be 0.</source><translation>比例不得为 0。</translation></message>
<message><source>The lift in column {up} is {y:g} on every line, so that cannot be the lift.</source><translation>第 {up} 列每一行都是 {y:g}，因此不可能是升程。</translation></message>
<message><source>, in {blocks} blocks side by side</source><translation>，分为并排的 {blocks} 组</translation></message>
<message><source>passed over {passed_over}</source><translation>略过{passed_over}</translation></message>
<message><source>no line was passed over</source><translation>未略过任何行</translation></message>
<message><source>Read {count} rows{blocks}; {passed}.</source><translation>已读取 {count} 行{blocks}；{passed}。</translation></message>
<message><source>One unit of the lift is {size}.</source><translation>升程的一个单位为 {size}。</translation></message>
<message><source>The column holds radii, so it gives the base circle too.</source><translation>该列是半径，因此也给出了基圆。</translation></message>
<message><source>The unit in {title} is not understood, and may not be mm.</source><translation>无法识别 {title} 中的单位，它可能不是 mm。</translation></message>
<message><source>The readings rest at their highest, and dip. If the gauge counts down, their scale is -1; else 1.</source><translation>读数停留在最高值并向下凹。若量具反向计数，比例为 -1；否则为 1。</translation></message>
<message><source>Columns x and y look like an outline, which `reverse` reads. Or is x an angle?</source><translation>x、y 两列看起来是轮廓，应由 `reverse` 读取。或者 x 是角度？</translation></message>
<message><source>The title {title} is not understood, and may be that of crank degrees.</source><translation>无法识别标题 {title}，它可能指曲轴转角。</translation></message>
<message><source>The angles are taken as radians.</source><translation>角度按弧度处理。</translation></message>
<message><source>The angles are taken as cam degrees.</source><translation>角度按凸轮转角处理。</translation></message>
<message><source>The angles are taken as crank degrees.</source><translation>角度按曲轴转角处理。</translation></message>
<message><source>They count before a dead centre, and so backwards.</source><translation>它们是止点前的角度，因此反向计数。</translation></message>
<message><source>There are {count} readings but no angles.</source><translation>有 {count} 个读数，但没有角度。</translation></message>
<message><source>{question} How many cam degrees lie between two of them?</source><translation>{question}相邻两个读数之间是多少度凸轮转角？</translation></message>
<message><source>{question} They may not go once round.</source><translation>{question}它们未必正好是一周。</translation></message>
<message><source>The readings are taken to be {step:g}° apart.</source><translation>读数间隔按 {step:g}° 处理。</translation></message>
<message><source>angle_scale must be positive for readings without angles.</source><translation>对于没有角度的读数，angle_scale 必须为正。</translation></message>
<message><source>The column {title} counts in {share:g} of a unit, but names none.</source><translation>列 {title} 以某单位的 {share:g} 计数，但未指明单位。</translation></message>
<message><source>Line {line}: {index} has another decimal mark than the other rows.</source><translation>第 {line} 行：{index} 的小数点符号与其他行不同。</translation></message>
<message><source>Line {line}: {index} seems to group thousands. Save it without that.</source><translation>第 {line} 行：{index} 似乎带千位分隔符。请去掉后再保存。</translation></message>
<message><source>Line {line}: {index} is too large.</source><translation>第 {line} 行：{index} 太大。</translation></message>
<message><source>Line {line}: {index} has another unit than the first row.</source><translation>第 {line} 行：{index} 的单位与第一行不同。</translation></message>
<message><source>Line {line}: the angle {given} is given twice, with different lifts.</source><translation>第 {line} 行：角度 {given} 出现两次且升程不同。</translation></message>
<message><source>Line {line}: the angle {given} is out of order.</source><translation>第 {line} 行：角度 {given} 的顺序不对。</translation></message>
<message><source>The column title {title} names both {found} and {found2}.</source><translation>列标题 {title} 同时提到 {found} 和 {found2}。</translation></message>
<message><source>The text beside the table speaks of '{mentioned}', but no column title says so.</source><translation>表格旁的文字提到 '{mentioned}'，但列标题均未如此说明。</translation></message>
<message><source>The column {title} holds times. How many cam degrees are one unit of it?</source><translation>列 {title} 是时间。其一个单位是多少度凸轮转角？</translation></message>
<message><source>The column {title} is in neither degrees nor mm. How many of them is one unit of it?</source><translation>列 {title} 的单位既不是度也不是 mm。其一个单位相当于多少？</translation></message>
<message><source>is a share of the whole lift</source><translation>是总升程的比例</translation></message>
<message><source>is in radians</source><translation>以弧度为单位</translation></message>
<message><source>holds diameters</source><translation>是直径</translation></message>
<message><source>has a factor, which may multiply or divide</source><translation>带有一个可能是乘也可能是除的系数</translation></message>
<message><source>The column {title} {reason}. How much lift is one unit of it?</source><translation>列 {title} {reason}。其一个单位是多少升程？</translation></message>
<message><source>The angles span only {reach:g}: they may be radians or degrees.</source><translation>角度范围只有 {reach:g}：可能是弧度，也可能是度。</translation></message>
<message><source>The angles span {reach:g}°: they may be of the crank or the cam.</source><translation>角度范围为 {reach:g}°：可能是曲轴转角，也可能是凸轮转角。</translation></message>
<message><source>The lift is only {stroke:g}: it may be in mm, metres or inches.</source><translation>升程只有 {stroke:g}：单位可能是 mm、米或英寸。</translation></message>
<message><source>The outline</source><translation>轮廓</translation></message>
<message><source>{path} has {count} points; the limit is {max_points}.</source><translation>{path} 有 {count} 个点；上限为 {max_points}。</translation></message>
<message><source>{path} has only {count} lines with an x and a y; an outline needs at least 4.</source><translation>{path} 只有 {count} 行含 x 和 y；轮廓至少需要 4 行。</translation></message>
<message><source>Line {line}: {odd} is not a number.</source><translation>第 {line} 行：{odd} 不是数字。</translation></message>
<message><source>Line {line} holds only half a point.</source><translation>第 {line} 行的点缺少一个坐标。</translation></message>
<message><source>Read {count} points; passed over {passed}.</source><translation>已读取 {count} 个点；略过{passed}。</translation></message>
<message><source>Read {count} points.</source><translation>已读取 {count} 个点。</translation></message>
<message><source>They are taken as radii at radians counter-clockwise from +X.</source><translation>按极坐标处理，角度为弧度，自 +X 逆时针量取。</translation></message>
<message><source>They are taken as radii at degrees counter-clockwise from +X.</source><translation>按极坐标处理，角度为度，自 +X 逆时针量取。</translation></message>
<message><source>By its titles this is a lift table, not an outline of x and y.</source><translation>从标题看这是升程表，不是 x、y 轮廓。</translation></message>
<message><source>It is not clear which two columns are x and y. Title them so; an outline lies in one plane square to Z.</source><translation>不清楚哪两列是 x 和 y。请加上相应标题；轮廓应位于垂直于 Z 的一个平面内。</translation></message>
<message><source>One unit of the DXF is {units}.</source><translation>DXF 的一个单位为 {units}。</translation></message>
<message><source>The DXF names no unit, and is taken to be in mm.</source><translation>DXF 未指明单位，按 mm 处理。</translation></message>
<message><source>{path} is not a DXF file that can be read.</source><translation>{path} 不是可读取的 DXF 文件。</translation></message>
<message><source>{path} is not a STEP file.</source><translation>{path} 不是 STEP 文件。</translation></message>
<message><source>{path} is not a STEP file that can be read.</source><translation>{path} 不是可读取的 STEP 文件。</translation></message>
<message><source>The outline does not lie in one plane square to Z.</source><translation>轮廓不在垂直于 Z 的同一平面内。</translation></message>
<message><source>The DXF tolerance</source><translation>DXF 公差</translation></message>
<message><source>The cutter radius</source><translation>刀具半径</translation></message>
<message><source>The chord tolerance</source><translation>弦高公差</translation></message>
<message><source>The step down</source><translation>每层切深</translation></message>
<message><source>The feed</source><translation>进给速度</translation></message>
<message><source>The spindle speed</source><translation>主轴转速</translation></message>
<message><source>The knots' tolerance</source><translation>节点公差</translation></message>
<message><source>The kind of {name}</source><translation>{name} 的种类</translation></message>
<message><source>{key} of {name}</source><translation>{name} 的 {key}</translation></message>
<message><source>A roller is for a design with loads and a roller.</source><translation>滚子预设用于带载荷且有滚子的设计。</translation></message>
<message><source>A material is for a design with loads.</source><translation>材料预设用于带载荷的设计。</translation></message>
<message><source>The name</source><translation>名称</translation></message>
<message><source>Give it a name.</source><translation>请给出名称。</translation></message>
<message><source>Cannot write {path}: {strerror}.</source><translation>无法写入 {path}：{strerror}。</translation></message>
<message><source>No roller or material is saved as {name}{hint}</source><translation>没有保存为 {name} 的滚子或材料{hint}</translation></message>
<message><source>Cannot write {path}: the STEP file came out incomplete. Is the disk full?</source><translation>无法写入 {path}：STEP 文件不完整。磁盘是否已满？</translation></message>
<message><source>separator must be comma, semicolon, tab or space, not {separator!r}.</source><translation>separator 必须是 comma、semicolon、tab 或 space，而不是 {separator!r}。</translation></message>
<message><source>A decimal comma needs another separator than the comma.</source><translation>使用小数逗号时，分隔符不能是逗号。</translation></message>
<message><source>{name}: timing chart</source><translation>{name}：运动循环图</translation></message>
<message><source>{speed}, {way} seen from +Z. Shaft angle in degrees.</source><translation>{speed}，从 +Z 看为{way}。轴转角单位为度。</translation></message>
<message><source>New cam</source><translation>新建凸轮</translation></message>
<message><source>Open design</source><translation>打开设计</translation></message>
<message><source>Cam design</source><translation>凸轮设计</translation></message>
<message><source>Save design</source><translation>保存设计</translation></message>
<message><source>Import lift table</source><translation>导入升程表</translation></message>
<message><source>Go on with what a cutter would leave?</source><translation>是否按刀具实际切出的形状继续？</translation></message>
<message><source>This shows {} as it is designed, without what {} does to it. Go on?</source><translation>这将按设计显示 {0}，不含 {1} 对它的修改。是否继续？</translation></message>
<message><source>Export STEP</source><translation>导出 STEP</translation></message>
<message><source>The file is written, but take care.</source><translation>文件已写出，但请注意。</translation></message>
<message><source>Only the lines to cut, one plate to a file</source><translation>仅切割线，每片一个文件</translation></message>
<message><source>Tolerance of the arcs</source><translation>圆弧公差</translation></message>
<message><source>Exact splines instead</source><translation>改用精确样条</translation></message>
<message><source>Replace {}?</source><translation>是否替换 {0}？</translation></message>
<message><source>Export DXF</source><translation>导出 DXF</translation></message>
<message><source>Comma</source><translation>逗号</translation></message>
<message><source>Semicolon</source><translation>分号</translation></message>
<message><source>Tab</source><translation>制表符</translation></message>
<message><source>Space</source><translation>空格</translation></message>
<message><source>Separator</source><translation>分隔符</translation></message>
<message><source>Decimal comma</source><translation>小数逗号</translation></message>
<message><source>Cutter radius</source><translation>刀具半径</translation></message>
<message><source>Chord tolerance</source><translation>弦高公差</translation></message>
<message><source>Step down</source><translation>每层切深</translation></message>
<message><source>Feed</source><translation>进给速度</translation></message>
<message><source>Spindle speed</source><translation>主轴转速</translation></message>
<message><source>Export G-code</source><translation>导出 G 代码</translation></message>
<message><source>Export servo knots</source><translation>导出伺服节点</translation></message>
<message><source>None</source><translation>无</translation></message>
<message><source>Step</source><translation>步长</translation></message>
<message><source>Path of a cutter of radius</source><translation>刀具中心轨迹，刀具半径</translation></message>
<message><source>Over time</source><translation>按时间</translation></message>
<message><source>Export table</source><translation>导出表格</translation></message>
<message><source>Curve</source><translation>曲线</translation></message>
<message><source>Export points</source><translation>导出点</translation></message>
<message><source>Point list</source><translation>点列表</translation></message>
<message><source>Export report</source><translation>导出报告</translation></message>
<message><source>Cam drawing</source><translation>凸轮图纸</translation></message>
<message><source>Projecting the views…</source><translation>正在投影视图…</translation></message>
<message><source>Export drawing</source><translation>导出图纸</translation></message>
<message><source>Parallel: two flat plates</source><translation>平行：两片平面凸轮</translation></message>
<message><source>Globoidal: crossed shafts</source><translation>弧面：交错轴</translation></message>
<message><source>Barrel: crossed shafts</source><translation>圆柱：交错轴</translation></message>
<message><source>Index angle</source><translation>动程角</translation></message>
<message><source>Centre distance</source><translation>中心距</translation></message>
<message><source>The index angle is the part of the cam's turn in which the turret moves.</source><translation>动程角是凸轮一转中分度盘运动的那部分转角。</translation></message>
<message><source>Indexer</source><translation>分度机构</translation></message>
<message><source>Finding proportions…</source><translation>正在确定尺寸比例…</translation></message>
<message><source>Make turret</source><translation>生成分度盘</translation></message>
<message><source>It runs</source><translation>运动位置</translation></message>
<message><source>Outside the outline</source><translation>轮廓外侧</translation></message>
<message><source>Inside it</source><translation>轮廓内侧</translation></message>
<message><source>Axis x</source><translation>轴线 x</translation></message>
<message><source>Axis y</source><translation>轴线 y</translation></message>
<message><source>Laws within</source><translation>规律识别偏差</translation></message>
<message><source>Loop</source><translation>环</translation></message>
<message><source>Cam from outline</source><translation>由轮廓生成凸轮</translation></message>
<message><source>Please choose above.</source><translation>请在上方选择。</translation></message>
<message><source>Points, DXF or STEP</source><translation>点、DXF 或 STEP</translation></message>
<message><source>Inspect</source><translation>检验</translation></message>
<message><source>Measured points</source><translation>实测点</translation></message>
<message><source>As the file says</source><translation>按文件</translation></message>
<message><source>Millimetres</source><translation>毫米</translation></message>
<message><source>Inches</source><translation>英寸</translation></message>
<message><source>Points are in</source><translation>点的单位</translation></message>
<message><source>Probe radius</source><translation>测头半径</translation></message>
<message><source>This is for one cam at a time. Select one.</source><translation>此操作一次只针对一个凸轮。请选择一个。</translation></message>
<message><source>Other solids are made from {}. Select the one to export.</source><translation>有其他实体由 {0} 生成。请选择要导出的那一个。</translation></message>
<message><source>New shaft</source><translation>新建轴</translation></message>
<message><source>A shaft needs a cam that turns and is on no shaft yet. Make one first.</source><translation>轴需要一个尚未装到轴上的回转凸轮。请先创建一个。</translation></message>
<message><source>{}: follower</source><translation>{0}：从动件</translation></message>
<message><source>{}: roller</source><translation>{0}：滚子</translation></message>
<message><source>{}: link</source><translation>{0}：连杆</translation></message>
<message><source>{}: tool</source><translation>{0}：执行件</translation></message>
<message><source>{}: turning</source><translation>{0}：随轴转动</translation></message>
<message><source>{}: standing still</source><translation>{0}：静止</translation></message>
<message><source>First select the part or Link that is to move.</source><translation>请先选择要运动的零件或链接。</translation></message>
<message><source>Leave it where it is</source><translation>保持原位</translation></message>
<message><source>Put its origin on that body's</source><translation>将其原点放到该构件的原点</translation></message>
<message><source>An arm's origin is its pivot, with X towards the roller. A stem's is its tip, with Y along it.</source><translation>摆杆的原点是其支点，X 指向滚子。导杆的原点是其端部，Y 沿导杆。</translation></message>
<message><source>Move with</source><translation>随动</translation></message>
<message><source>Moves with</source><translation>随之运动的构件</translation></message>
<message><source>Place</source><translation>位置</translation></message>
<message><source>Start an indexer from its stops, index angle and centre distance</source><translation>由工位数、动程角和中心距开始设计分度机构</translation></message>
<message><source>Indexer…</source><translation>分度机构…</translation></message>
<message><source>Put cams on one shaft, with a timing chart</source><translation>将凸轮装到同一根轴上，并给出运动循环图</translation></message>
<message><source>Move with…</source><translation>随动…</translation></message>
<message><source>Make the selected part move with a follower or the shaft</source><translation>使所选零件随从动件或轴运动</translation></message>
<message><source>Export STEP…</source><translation>导出 STEP…</translation></message>
<message><source>Write the cam's solid</source><translation>写出凸轮实体</translation></message>
<message><source>Make drawing</source><translation>生成图纸</translation></message>
<message><source>Add a workshop drawing</source><translation>添加零件图</translation></message>
<message><source>Export DXF…</source><translation>导出 DXF…</translation></message>
<message><source>Write the outlines</source><translation>写出轮廓</translation></message>
<message><source>Export table…</source><translation>导出表格…</translation></message>
<message><source>Write motion and coordinates as CSV</source><translation>将运动和坐标写为 CSV</translation></message>
<message><source>Export report…</source><translation>导出报告…</translation></message>
<message><source>Write plots and checks as HTML</source><translation>将线图和检查结果写为 HTML</translation></message>
<message><source>Add an indexer's turret as a solid</source><translation>将分度机构的分度盘添加为实体</translation></message>
<message><source>Import lift table…</source><translation>导入升程表…</translation></message>
<message><source>Take the motion from measured rows</source><translation>从实测数据获得运动</translation></message>
<message><source>Cam from outline…</source><translation>由轮廓生成凸轮…</translation></message>
<message><source>Find the motion of a sketch, face, DXF, STEP or list of points</source><translation>由草图、面、DXF、STEP 或点列表反求运动</translation></message>
<message><source>Inspect…</source><translation>检验…</translation></message>
<message><source>Compare measured points with the cam</source><translation>将实测点与凸轮比较</translation></message>
<message><source>Edit cam or shaft</source><translation>编辑凸轮或轴</translation></message>
<message><source>Open the design panel</source><translation>打开设计面板</translation></message>
<message><source>Open design…</source><translation>打开设计…</translation></message>
<message><source>Make a cam from a design file</source><translation>由设计文件生成凸轮</translation></message>
<message><source>Save design…</source><translation>保存设计…</translation></message>
<message><source>Write the cam's design file</source><translation>写出凸轮的设计文件</translation></message>
<message><source>Export points…</source><translation>导出点…</translation></message>
<message><source>Write one curve as x, y, z</source><translation>将一条曲线写为 x、y、z</translation></message>
<message><source>Export G-code…</source><translation>导出 G 代码…</translation></message>
<message><source>Mill a barrel or end cam on four axes</source><translation>四轴铣削圆柱凸轮或端面凸轮</translation></message>
<message><source>Export servo knots…</source><translation>导出伺服节点…</translation></message>
<message><source>Write the motion for a servo axis</source><translation>写出供伺服轴使用的运动</translation></message>
<message><source>Export drawing…</source><translation>导出图纸…</translation></message>
<message><source>Write the drawing as PDF</source><translation>将图纸写为 PDF</translation></message>
<message><source>Start from this example</source><translation>从此示例开始</translation></message>
<message><source>More cams</source><translation>更多凸轮</translation></message>
<message><source>The other types of cam</source><translation>其他类型的凸轮</translation></message>
<message><source>Condition {}</source><translation>条件 {0}</translation></message>
<message><source>from</source><translation>从</translation></message>
<message><source>to</source><translation>到</translation></message>
<message><source>value</source><translation>数值</translation></message>
<message><source>Remove</source><translation>删除</translation></message>
<message><source>at</source><translation>位于</translation></message>
<message><source>Make least</source><translation>最小化</translation></message>
<message><source>Over speeds within ±</source><translation>转速范围 ±</translation></message>
<message><source>May run backwards</source><translation>允许反向运动</translation></message>
<message><source>Add a condition</source><translation>添加条件</translation></message>
<message><source>Find a law for segment {}</source><translation>为第 {0} 段求运动规律</translation></message>
<message><source>As the table says</source><translation>按表格</translation></message>
<message><source>Cam degrees</source><translation>凸轮转角（度）</translation></message>
<message><source>Crank degrees</source><translation>曲轴转角（度）</translation></message>
<message><source>Radians</source><translation>弧度</translation></message>
<message><source>Metres</source><translation>米</translation></message>
<message><source>The whole motion</source><translation>整个运动</translation></message>
<message><source>Segment {}</source><translation>第 {0} 段</translation></message>
<message><source>The cam's own follower</source><translation>凸轮自身的从动件</translation></message>
<message><source>Flat probe</source><translation>平测头</translation></message>
<message><source>Ball or roller</source><translation>球或滚子</translation></message>
<message><source>Angles are</source><translation>角度为</translation></message>
<message><source>Lift is in</source><translation>升程单位</translation></message>
<message><source>Angle column</source><translation>角度列</translation></message>
<message><source>Lift column</source><translation>升程列</translation></message>
<message><source>Angle scale</source><translation>角度比例</translation></message>
<message><source>Cam degrees in one unit of the column, or between two readings</source><translation>该列一个单位或相邻两读数之间的凸轮转角</translation></message>
<message><source>Lift scale</source><translation>升程比例</translation></message>
<message><source>The lift that one unit of the column stands for</source><translation>该列一个单位代表的升程</translation></message>
<message><source>Use it for</source><translation>用于</translation></message>
<message><source>Measured with</source><translation>测量所用</translation></message>
<message><source>Checking lift, mm</source><translation>检测升程，mm</translation></message>
<message><source>Open a file, or paste rows of angle and lift.</source><translation>请打开文件，或粘贴角度和升程数据。</translation></message>
<message><source>Open file…</source><translation>打开文件…</translation></message>
<message><source>Paste</source><translation>粘贴</translation></message>
<message><source>Lift table</source><translation>升程表</translation></message>
<message><source>Cancelled.</source><translation>已取消。</translation></message>
<message><source>The motion is within {} of the rows.</source><translation>运动与各行数据的偏差在 {0} 以内。</translation></message>
<message><source>Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.</source><translation>{opening:.1f}° 开启，{closing:.1f}° 关闭，持续 {duration:.1f}°。</translation></message>
<message><source>0 leaves it to the table</source><translation>0 表示由表格决定</translation></message>
<message><source>Recognise laws</source><translation>识别运动规律</translation></message>
<message><source>Within</source><translation>允许偏差</translation></message>
<message><source>Save plots</source><translation>保存线图</translation></message>
<message><source>Image</source><translation>图像</translation></message>
<message><source>Cam motion</source><translation>凸轮运动</translation></message>
<message><source>Pitch curve</source><translation>理论廓线</translation></message>
<message><source>Normal</source><translation>法线</translation></message>
<message><source>Open large</source><translation>放大显示</translation></message>
<message><source>Save image…</source><translation>保存图像…</translation></message>
<message><source>Build the solid</source><translation>生成实体</translation></message>
<message><source>It is too slow to follow typing</source><translation>生成太慢，无法随输入即时更新</translation></message>
<message><source>Edit cam</source><translation>编辑凸轮</translation></message>
<message><source>Peak pressure angle {}.</source><translation>最大压力角 {0}。</translation></message>
<message><source>Building the solid…</source><translation>正在生成实体…</translation></message>
<message><source>Segment {}: {}</source><translation>第 {0} 段：{1}</translation></message>
<message><source>Roller diameter</source><translation>滚子直径</translation></message>
<message><source>Type numbers with spaces between them.</source><translation>请输入以空格分隔的数字。</translation></message>
<message><source>Type one point on each line: its position, a space and its value.</source><translation>每行输入一个点：位置、空格和数值。</translation></message>
<message><source>By diameter</source><translation>按直径</translation></message>
<message><source>Type the roller's diameter instead of its radius</source><translation>输入滚子直径而不是半径</translation></message>
<message><source>Auto</source><translation>自动</translation></message>
<message><source>{}: automatic</source><translation>{0}：自动</translation></message>
<message><source>Work out forces and stresses</source><translation>计算力和应力</translation></message>
<message><source>Size the spring</source><translation>设计弹簧</translation></message>
<message><source>My rollers and materials</source><translation>我的滚子和材料</translation></message>
<message><source>Save roller…</source><translation>保存滚子…</translation></message>
<message><source>Save material…</source><translation>保存材料…</translation></message>
<message><source>Sweep the speed…</source><translation>转速扫描…</translation></message>
<message><source>Roller and contact</source><translation>滚子与接触</translation></message>
<message><source>Crown, ratings, your own parts</source><translation>鼓形、额定载荷、自定义零件</translation></message>
<message><source>More forces</source><translation>其他力</translation></message>
<message><source>Damping, gravity, a coil spring</source><translation>阻尼、重力、螺旋弹簧</translation></message>
<message><source>Elastic follower</source><translation>弹性从动件</translation></message>
<message><source>Vibration, and compensating for it</source><translation>振动及其补偿</translation></message>
<message><source>Save for other designs</source><translation>保存以供其他设计使用</translation></message>
<message><source>Speed sweep</source><translation>转速扫描</translation></message>
<message><source>Sweeping the speed…</source><translation>正在扫描转速…</translation></message>
<message><source>Upright lines mark the design's speed, and the harmonic that resonates at it.</source><translation>竖线标出设计转速以及在该转速下共振的谐波。</translation></message>
<message><source>The phase, where the follower is, its clearances, and a tool that it drives</source><translation>相位、从动件位置、其间隙以及它驱动的执行件</translation></message>
<message><source>Place it in the machine</source><translation>在机器中布置</translation></message>
<message><source>Pivot x</source><translation>支点 x</translation></message>
<message><source>Pivot y</source><translation>支点 y</translation></message>
<message><source>Pick</source><translation>拾取</translation></message>
<message><source>Take the vertex or circle that is selected</source><translation>采用所选的顶点或圆</translation></message>
<message><source>Pivot x, y</source><translation>支点 x、y</translation></message>
<message><source>First select one vertex, circle or round face in the 3D view.</source><translation>请先在三维视图中选择一个顶点、圆或圆柱面。</translation></message>
<message><source>Works</source><translation>可行</translation></message>
<message><source>Return angle</source><translation>回程压力角</translation></message>
<message><source>Undercut</source><translation>根切</translation></message>
<message><source>Concave</source><translation>内凹</translation></message>
<message><source>Stress</source><translation>应力</translation></message>
<message><source>Jamming</source><translation>自锁</translation></message>
<message><source>Out of reach</source><translation>不可达</translation></message>
<message><source>Map of the sizes that work</source><translation>可行尺寸分布图</translation></message>
<message><source>Click to move the design there</source><translation>单击以将设计移到该处</translation></message>
<message><source>Start</source><translation>起点</translation></message>
<message><source>Height</source><translation>高度</translation></message>
<message><source>To height</source><translation>到高度</translation></message>
<message><source>Segments</source><translation>运动段</translation></message>
<message><source>Angles and heights</source><translation>角度和高度</translation></message>
<message><source>Type where each segment starts and ends, instead of its span and lift</source><translation>输入各段的起止点，而不是区间和升程</translation></message>
<message><source>Close the cycle</source><translation>闭合循环</translation></message>
<message><source>Make spans and lifts add up</source><translation>使区间和升程闭合</translation></message>
<message><source>Add</source><translation>添加</translation></message>
<message><source>Up</source><translation>上移</translation></message>
<message><source>Down</source><translation>下移</translation></message>
<message><source>Lift table…</source><translation>升程表…</translation></message>
<message><source>Recognise laws…</source><translation>识别运动规律…</translation></message>
<message><source>Put dwells and standard laws in the table's place</source><translation>用停歇和标准规律代替表格</translation></message>
<message><source>Find a law…</source><translation>求运动规律…</translation></message>
<message><source>From what must hold</source><translation>由必须满足的条件求出</translation></message>
<message><source>Add station</source><translation>添加截面</translation></message>
<message><source>Copy this station's motion to a new one</source><translation>将此截面的运动复制到新截面</translation></message>
<message><source>Remove station</source><translation>删除截面</translation></message>
<message><source>Lift grid…</source><translation>升程网格…</translation></message>
<message><source>Segment {}: {}, {}.</source><translation>第 {0} 段：{1}，{2}。</translation></message>
<message><source>Lift grid</source><translation>升程网格</translation></message>
<message><source>Tables</source><translation>表格</translation></message>
<message><source>inches</source><translation>英寸</translation></message>
<message><source>The first row holds the stations. Each later row holds an angle and a lift for each station.</source><translation>第一行是截面。以后每行是一个角度和各截面的升程。</translation></message>
<message><source>Lengths in</source><translation>长度单位</translation></message>
<message><source>This could not be built: {}</source><translation>无法生成：{0}</translation></message>
<message><source>Cut only the groove, from the Body</source><translation>仅从实体中切出沟槽</translation></message>
<message><source>Several lobes, an open track, lash, the turret's bore</source><translation>多凸角、开式轨道、气门间隙、分度盘轴孔</translation></message>
<message><source>More options</source><translation>更多选项</translation></message>
<message><source>Direction, bore, key and speed are set on {}.</source><translation>转向、轴孔、键和转速在 {0} 上设置。</translation></message>
<message><source>For the drawing</source><translation>用于图纸</translation></message>
<message><source>Material, fits, tolerances and the sheet</source><translation>材料、配合、公差和图幅</translation></message>
<message><source>Position</source><translation>位置</translation></message>
<message><source>Play</source><translation>播放</translation></message>
<message><source>Seconds in place of the cam's position, at the given speed</source><translation>按给定转速以秒代替凸轮位置</translation></message>
<message><source>Start height</source><translation>起点高度</translation></message>
<message><source>End height</source><translation>终点高度</translation></message>
<message><source>Smallest cam that works</source><translation>可行的最小凸轮</translation></message>
<message><source>Optimise within these bounds</source><translation>在此范围内优化</translation></message>
<message><source>The size is set by: {}.</source><translation>尺寸取决于：{0}。</translation></message>
<message><source>{}: lowest</source><translation>{0}：下限</translation></message>
<message><source>{}: highest</source><translation>{0}：上限</translation></message>
<message><source>The design changed during the search. Start it again.</source><translation>搜索期间设计已改变。请重新开始。</translation></message>
<message><source>Sketch of the mechanism</source><translation>机构简图</translation></message>
<message><source>Fix</source><translation>修正</translation></message>
<message><source>Make the change that clears the selected check</source><translation>进行能使所选检查通过的修改</translation></message>
<message><source>All {} checks pass.</source><translation>全部 {0} 项检查均通过。</translation></message>
<message><source>No single change clears this</source><translation>单项修改无法解决此问题</translation></message>
<message><source>Limits</source><translation>限值</translation></message>
<message><source>Loads</source><translation>载荷</translation></message>
<message><source>Size</source><translation>尺寸</translation></message>
<message><source>and {} more</source><translation>及另外 {0} 项</translation></message>
<message><source>{}. This leaves: {}</source><translation>{0}。仍有：{1}</translation></message>
<message><source>Looking for a fix…</source><translation>正在寻找修正方法…</translation></message>
<message><source>Remove its follower and rules</source><translation>删除其从动件和规则</translation></message>
<message><source>The cams of a shaft share direction, bore, key and speed. Change these?</source><translation>同一轴上的凸轮共用转向、轴孔、键和转速。是否作如下修改？</translation></message>
<message><source>Cams</source><translation>凸轮</translation></message>
<message><source>Add…</source><translation>添加…</translation></message>
<message><source>A cam of this document that is on no shaft</source><translation>本文档中尚未装到轴上的凸轮</translation></message>
<message><source>Take off</source><translation>取下</translation></message>
<message><source>The cam stays in the document</source><translation>凸轮仍保留在文档中</translation></message>
<message><source>Add a cam</source><translation>添加凸轮</translation></message>
<message><source>Edit shaft</source><translation>编辑轴</translation></message>
<message><source>Peak torque {}.</source><translation>最大转矩 {0}。</translation></message>
<message><source>under</source><translation>低于</translation></message>
<message><source>above</source><translation>高于</translation></message>
<message><source>Is</source><translation>处于</translation></message>
<message><source>Tool of</source><translation>执行件所属凸轮</translation></message>
<message><source>Its point at rest</source><translation>其静止时的点</translation></message>
<message><source>And tool of</source><translation>另一执行件所属凸轮</translation></message>
<message><source>That point at rest</source><translation>该点静止时的位置</translation></message>
<message><source>Other point</source><translation>另一点</translation></message>
<message><source>Rules</source><translation>规则</translation></message>
<message><source>Add: one waits…</source><translation>添加：等待…</translation></message>
<message><source>Add: keep apart…</source><translation>添加：保持距离…</translation></message>
<message><source>Edit…</source><translation>编辑…</translation></message>
<message><source>Timing chart</source><translation>运动循环图</translation></message>
<message><source>Give the cams their loads for torque, power and flywheel.</source><translation>为各凸轮给出载荷，即可得到转矩、功率和飞轮。</translation></message>
<message><source>Sweep for clashes</source><translation>干涉检查</translation></message>
<message><source>To move a part of your own, close this panel, select the part and click Move with.</source><translation>要让您自己的零件运动，请关闭此面板，选择零件并单击“随动”。</translation></message>
<message><source>Sweeping the parts through a turn…</source><translation>正在检查零件在一转中的运动…</translation></message>
<message><source>The sweep was cancelled.</source><translation>检查已取消。</translation></message>
<message><source>No clash in a whole turn, tried every {}.</source><translation>整转无干涉，每 {0} 检查一次。</translation></message>
<message><source>{} meets {} at {}.</source><translation>{0} 与 {1} 在 {2} 处相碰。</translation></message>
<message><source>Parts</source><translation>零件</translation></message>
<message><source>Drag a curve to change its phase, or a boundary to change its segments</source><translation>拖动曲线可改变相位，拖动分界线可改变各段</translation></message>
<message><source>Edit {}</source><translation>编辑 {0}</translation></message>
<message><source>Download it with pip into this folder now? FreeCAD's own packages stay as they are.</source><translation>现在用 pip 将其下载到此文件夹吗？FreeCAD 自带的软件包保持不变。</translation></message>
<message><source>Installing {}…</source><translation>正在安装 {0}…</translation></message>
<message><source>Save image</source><translation>保存图像</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Working…</source><translation>正在处理…</translation></message>
<message><source>from {} to {}, height {} to {}</source><translation>{0} 至 {1}，高度 {2} 至 {3}</translation></message>
<message><source>Peak factors: velocity {}, acceleration {}, jerk {}</source><translation>特性值：速度 {0}，加速度 {1}，跃度 {2}</translation></message>
<message><source>From {} to {}, the laws in bold join without a step: {}</source><translation>从{0}到{1}，粗体的规律可无突变衔接：{2}</translation></message>
<message><source>Exact mechanical cams and their followers</source><translation>精确的机械凸轮及其从动件</translation></message>
<message><source>Examples</source><translation>示例</translation></message>
<message><source>FreeCAD was not found. Install it, or set {setting} to its AppImage or its command-line program (freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder).</source><translation>未找到 FreeCAD。请安装它，或将 {setting} 设为其 AppImage 或命令行程序（freecadcmd，或 FreeCAD 的 bin 文件夹中的 FreeCADCmd.exe）。</translation></message>
<message><source>{command} stopped without finishing. {said}</source><translation>{command} 未完成即停止。{said}</translation></message>
<message><source>Use '{apt}', or install it into FreeCAD's package folder with: {command}</source><translation>请使用 '{apt}'，或用以下命令安装到 FreeCAD 的软件包文件夹：{command}</translation></message>
<message><source>Install it into FreeCAD's package folder with: {command}</source><translation>请用以下命令安装到 FreeCAD 的软件包文件夹：{command}</translation></message>
<message><source>Install it with: {command}</source><translation>请用以下命令安装：{command}</translation></message>
<message><source>Install pip for Python, and then run: {command}</source><translation>请先为 Python 安装 pip，然后运行：{command}</translation></message>
<message><source>No Python with pip was found, so {package} was not installed. {advice}</source><translation>未找到带 pip 的 Python，因此未安装 {package}。{advice}</translation></message>
<message><source>pip could not fetch {package}, and nothing was installed. It said: {said}</source><translation>pip 无法获取 {package}，未安装任何内容。它的提示是：{said}</translation></message>
<message><source>Cannot install {package} into {place}: {strerror}.</source><translation>无法将 {package} 安装到 {place}：{strerror}。</translation></message>
<message><source>{command} did not finish within {time_limit} seconds.</source><translation>{command} 未在 {time_limit} 秒内完成。</translation></message>
<message><source>A drawing is painted by FreeCAD's main program, which is not beside {path}.</source><translation>图纸由 FreeCAD 主程序绘制，但它不在 {path} 旁边。</translation></message>
<message><source>{setting} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd or AppImage.</source><translation>{setting} 为 {chosen!r}，它不是程序。应指向 FreeCAD 的 freecadcmd 或 AppImage。</translation></message>
<message><source>{obj!r} is not a cam.</source><translation>{obj!r} 不是凸轮。</translation></message>
<message><source>{obj} has no valid shape: {status}</source><translation>{obj} 没有有效的形状：{status}</translation></message>
<message><source>{obj} was saved by a newer Cam Design. Update the add-on to change it.</source><translation>{obj} 由更新版本的 Cam Design 保存。要修改它，请更新插件。</translation></message>
<message><source>A Body holds one solid: set SpacerDiameter to join the two discs.</source><translation>Body 只能含一个实体：请设置 SpacerDiameter 以连接两片凸轮。</translation></message>
<message><source>The CAD kernel could not fuse the cam with the Body.</source><translation>CAD 内核无法将凸轮与 Body 合并。</translation></message>
<message><source>A Body holds one solid, but the cam is in pieces or does not touch what came before it.</source><translation>Body 只能含一个实体，但凸轮分成了几块，或未与之前的特征接触。</translation></message>
<message><source>CutFromBlank needs a solid to cut: an earlier feature of the Body, or the Blank property.</source><translation>CutFromBlank 需要被切的实体：Body 中之前的特征，或 Blank 属性。</translation></message>
<message><source>The groove does not reach the blank. Move or attach the cam so that it does.</source><translation>沟槽碰不到毛坯。请移动或附着凸轮使其相交。</translation></message>
<message><source>The CAD kernel could not cut the groove from the blank.</source><translation>CAD 内核无法从毛坯上切出沟槽。</translation></message>
<message><source>The groove cuts the Body into pieces.</source><translation>沟槽把 Body 切成了几块。</translation></message>
<message><source>The CAD kernel could not compare two parts: {problem}</source><translation>CAD 内核无法比较两个零件：{problem}</translation></message>
<message><source>No part moves with {obj} or its followers yet, so there is nothing to sweep.</source><translation>还没有零件随 {obj} 或其从动件运动，无可检查。</translation></message>
<message><source>{cam} is in another document.</source><translation>{cam} 在另一个文档中。</translation></message>
<message><source>{cam_name} follower</source><translation>{cam_name} 从动件</translation></message>
<message><source>{carrier} has no link any more, so {part} stays where it is.</source><translation>{carrier} 已没有连杆，因此 {part} 保持原位。</translation></message>
<message><source>A part moves with a shaft or a follower, not with {carrier!r}.</source><translation>零件可随轴或从动件运动，不能随 {carrier!r}。</translation></message>
<message><source> or the </source><translation> 或 </translation></message>
<message><source>A part can move with the {bodies} of {carrier}, not with {body!r}.</source><translation>零件可随 {carrier} 的 {bodies} 运动，不能随 {body!r}。</translation></message>
<message><source>{part} moves with the {body}</source><translation>{part} 随{body}运动</translation></message>
<message><source>{part} is in another document.</source><translation>{part} 在另一个文档中。</translation></message>
<message><source>{part} has no placement of its own.</source><translation>{part} 没有自己的位置。</translation></message>
<message><source>{part} is the shaft, or holds it.</source><translation>{part} 就是该轴，或包含该轴。</translation></message>
<message><source>{part} is turned by its shaft already.</source><translation>{part} 已由其轴带动。</translation></message>
<message><source>{part} is placed by an expression. Remove that first.</source><translation>{part} 的位置由表达式决定。请先删除该表达式。</translation></message>
<message><source>{part} is attached to something. Clear its MapMode first.</source><translation>{part} 附着在其他对象上。请先清除其 MapMode。</translation></message>
<message><source>{cam} is not a cam, so it cannot go on a shaft.</source><translation>{cam} 不是凸轮，不能装到轴上。</translation></message>
<message><source>{cam} is on {holder} already. A cam can be on one shaft only.</source><translation>{cam} 已在 {holder} 上。一个凸轮只能装在一根轴上。</translation></message>
<message><source>{cam} is attached to something, so a shaft cannot turn it. Clear its MapMode.</source><translation>{cam} 附着在其他对象上，轴无法带动它。请清除其 MapMode。</translation></message>
<message><source>{cam} is listed twice.</source><translation>{cam} 被列出了两次。</translation></message>
<message><source>{cam} shares {part} with {other}.</source><translation>{cam} 与 {other} 共用 {part}。</translation></message>
<message><source>A shaft places each cam as a part of its own.</source><translation>轴把每个凸轮作为独立零件放置。</translation></message>
<message><source>Its follower, rules and parts are kept, but do nothing. Undo that, or let Fix remove them.</source><translation>其从动件、规则和零件仍保留，但不起作用。请撤销，或用“修正”删除它们。</translation></message>
<message><source>{name} has left the shaft</source><translation>{name} 已不在轴上</translation></message>
<message><source>{cam} turret</source><translation>{cam} 分度盘</translation></message>
<message><source>Expected a cam object, not {name!r}.</source><translation>需要凸轮对象，而不是 {name!r}。</translation></message>
<message><source>{finishing} and {finishing2} are both made of {part}</source><translation>{finishing} 和 {finishing2} 都由 {part} 生成</translation></message>
<message><source>{both}, so its shaft cannot tell which to turn. Make one of them from a Link.</source><translation>{both}，轴无法确定应带动哪一个。请将其中之一改由链接生成。</translation></message>
<message><source>{finishing} joins several cams, but a shaft places each as a part of its own.</source><translation>{finishing} 连接了多个凸轮，但轴把每个凸轮作为独立零件放置。</translation></message>
<message><source>{part} is out of date. {source}: {status}</source><translation>{part} 已过期。{source}：{status}</translation></message>
<message><source>{part} has no solid to export.</source><translation>{part} 没有可导出的实体。</translation></message>
<message><source>SegmentCount must be from 1 to {max_segments}, not {count}.</source><translation>SegmentCount 必须在 1 到 {max_segments} 之间，而不是 {count}。</translation></message>
<message><source>Cam Design needs the Python package {package}, which did not load ({problem}).</source><translation>Cam Design 需要 Python 软件包 {package}，但未能加载（{problem}）。</translation></message>
<message><source>The CAD kernel could not build this cam: {problem}</source><translation>CAD 内核无法生成此凸轮：{problem}</translation></message>
<message><source>The profile crosses itself or the plate's edge, so it bounds no solid.</source><translation>廓线自相交或与板边相交，围不成实体。</translation></message>
<message><source>CutFromBlank is set, but this cam has no groove to cut.</source><translation>已设置 CutFromBlank，但此凸轮没有可切的沟槽。</translation></message>
<message><source>The turret does not hold together. Use a smaller turret_bore, or smaller rollers.</source><translation>分度盘无法连成一体。请减小 turret_bore 或使用较小的滚子。</translation></message>
<message><source>The cam's faces do not close up into a solid.</source><translation>凸轮的各面无法闭合成实体。</translation></message>
<message><source>The hub does not join the cam.</source><translation>轮毂与凸轮不相连。</translation></message>
<message><source>The bore could not be cut, or leaves nothing of the cam.</source><translation>无法切出轴孔，或切后凸轮不剩材料。</translation></message>
<message><source>The walls of this track cross, so it has no solid.</source><translation>此轨道的侧壁相交，无法生成实体。</translation></message>
<message><source>The CAD kernel could not cut the track from the blank. Change the length slightly.</source><translation>CAD 内核无法从毛坯上切出轨道。请稍微改变长度。</translation></message>
<message><source>The CAD kernel could not cut the entry slot.</source><translation>CAD 内核无法切出导入槽。</translation></message>
<message><source>The bore leaves nothing of the cam.</source><translation>轴孔切除了整个凸轮。</translation></message>
</context>
</TS>
