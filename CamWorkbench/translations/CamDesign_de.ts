<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: no native speaker has checked it. -->
<TS version="2.1" language="de">
<context>
<name>CamDesign</name>
<message><source>Cam type</source><translation>Kurvenart</translation></message>
<message><source>The kind of cam.</source><translation>Die Bauart der Kurve.</translation></message>
<message><source>Disc</source><translation>Scheibe</translation></message>
<message><source>Groove</source><translation>Nut</translation></message>
<message><source>Conjugate</source><translation>Doppelkurve</translation></message>
<message><source>Linear</source><translation>Geradlinig</translation></message>
<message><source>Linkage</source><translation>Kurvenkoppelgetriebe</translation></message>
<message><source>Barrel</source><translation>Zylinder</translation></message>
<message><source>End cam</source><translation>Stirnkurve</translation></message>
<message><source>Conical</source><translation>Kegel</translation></message>
<message><source>Globoidal</source><translation>Globoid</translation></message>
<message><source>Ring</source><translation>Innenkurve</translation></message>
<message><source>Yoke</source><translation>Rahmen</translation></message>
<message><source>Snail</source><translation>Schnecke</translation></message>
<message><source>Conoid</source><translation>Raumnocken</translation></message>
<message><source>Parallel indexer</source><translation>Parallelschrittgetriebe</translation></message>
<message><source>Barrel indexer</source><translation>Zylinderschrittgetriebe</translation></message>
<message><source>Rotation</source><translation>Drehsinn</translation></message>
<message><source>The cam's direction, seen from +Z.</source><translation>Drehsinn der Kurve, von +Z gesehen.</translation></message>
<message><source>Counter-clockwise</source><translation>Gegen den Uhrzeigersinn</translation></message>
<message><source>Clockwise</source><translation>Im Uhrzeigersinn</translation></message>
<message><source>Phase</source><translation>Phase</translation></message>
<message><source>The shaft angle at which the motion starts. The bore and keyway stay where they are.</source><translation>Wellenwinkel, bei dem die Bewegung beginnt. Bohrung und Passfedernut bleiben, wo sie sind.</translation></message>
<message><source>Open track</source><translation>Offene Bahn</translation></message>
<message><source>Part of a turn, or several turns: spans and lifts need not add up.</source><translation>Teil einer Umdrehung oder mehrere: Winkel und Hübe müssen sich nicht schließen.</translation></message>
<message><source>Lobes</source><translation>Nocken</translation></message>
<message><source>How often the motion repeats in a turn. The spans are those of one lobe.</source><translation>Wie oft sich die Bewegung je Umdrehung wiederholt. Die Abschnitte gelten für einen Nocken.</translation></message>
<message><source>Base radius</source><translation>Grundkreisradius</translation></message>
<message><source>Least radius of the working profile. Automatic: the smallest that meets the limits.</source><translation>Kleinster Radius der Arbeitskurve. Automatisch: der kleinste, der die Grenzwerte einhält.</translation></message>
<message><source>Radius</source><translation>Radius</translation></message>
<message><source>Of the blank: a cone's at z = 0, a globoidal cam's at its throat. Automatic: the smallest that works.</source><translation>Des Rohteils: beim Kegel bei z = 0, beim Globoid an der Kehle. Automatisch: der kleinste brauchbare.</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Of the blank, along Z.</source><translation>Des Rohteils, längs Z.</translation></message>
<message><source>Cone angle</source><translation>Kegelwinkel</translation></message>
<message><source>Between the side and the axis; the cone narrows upwards.</source><translation>Zwischen Mantel und Achse; der Kegel verjüngt sich nach oben.</translation></message>
<message><source>Track position</source><translation>Bahnlage</translation></message>
<message><source>The z of the roller's axis at the surface, at its lowest; or of a conoid's ball at station 0.</source><translation>z der Rollenachse an der Oberfläche in tiefster Lage; beim Raumnocken z der Kugel an Station 0.</translation></message>
<message><source>Blend</source><translation>Übergang</translation></message>
<message><source>Between the stations: one spline through all, or eased from each to the next.</source><translation>Zwischen den Stationen: ein Spline durch alle, oder sanft von jeder zur nächsten.</translation></message>
<message><source>Spline</source><translation>Spline</translation></message>
<message><source>Eased</source><translation>Sanft</translation></message>
<message><source>Slide position</source><translation>Verschiebelage</translation></message>
<message><source>The station that is animated, and put on a shaft. Automatic: that of the greatest lift.</source><translation>Die Station, die bewegt gezeigt und auf eine Welle gesetzt wird. Automatisch: die mit dem größten Hub.</translation></message>
<message><source>Entry slot</source><translation>Einführschlitz</translation></message>
<message><source>From the track's start straight out to an end, as in a bayonet.</source><translation>Vom Bahnanfang gerade zu einem Ende hinaus, wie beim Bajonett.</translation></message>
<message><source>Nothing</source><translation>Nichts</translation></message>
<message><source>Lower end</source><translation>Unteres Ende</translation></message>
<message><source>Upper end</source><translation>Oberes Ende</translation></message>
<message><source>Stops</source><translation>Stationszahl</translation></message>
<message><source>Of an indexer's turret in one of its turns; 0 for a globoidal arm that swings back.</source><translation>Rasten des Rollensterns je Umdrehung; 0 für einen Globoidhebel, der zurückschwingt.</translation></message>
<message><source>Rollers per stop</source><translation>Rollen je Station</translation></message>
<message><source>Automatic: 1; on a parallel indexer 2, or 4 under three stops.</source><translation>Automatisch: 1; beim Parallelschrittgetriebe 2, bei weniger als drei Stationen 4.</translation></message>
<message><source>Hand</source><translation>Gangrichtung</translation></message>
<message><source>Of the indexer's thread.</source><translation>Des Stegs im Schrittgetriebe.</translation></message>
<message><source>Right</source><translation>Rechts</translation></message>
<message><source>Left</source><translation>Links</translation></message>
<message><source>Rib</source><translation>Steg</translation></message>
<message><source>A rib between two rollers, instead of a groove round one.</source><translation>Ein Steg zwischen zwei Rollen statt einer Nut um eine.</translation></message>
<message><source>Base height</source><translation>Grundhöhe</translation></message>
<message><source>Least height of the working profile above the cam's underside.</source><translation>Kleinste Höhe der Arbeitskurve über der Unterseite.</translation></message>
<message><source>Wall thickness</source><translation>Wanddicke</translation></message>
<message><source>Of the tube, and so the width of the track.</source><translation>Des Rohrs, also die Breite der Bahn.</translation></message>
<message><source>Base thickness</source><translation>Bodendicke</translation></message>
<message><source>Closes a tube, or backs a ring. Automatic: half the base height, or the width, if there is a bore or hub.</source><translation>Schließt ein Rohr oder trägt einen Ring. Automatisch: halbe Grundhöhe oder die Breite, wenn es Bohrung oder Nabe gibt.</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>Thickness of a plate along Z.</source><translation>Dicke einer Scheibe längs Z.</translation></message>
<message><source>Guide the roller in a groove instead of on an open edge.</source><translation>Die Rolle in einer Nut führen statt auf einer offenen Kante.</translation></message>
<message><source>Groove depth</source><translation>Nuttiefe</translation></message>
<message><source>Depth of the track along the roller's axis.</source><translation>Tiefe der Bahn längs der Rollenachse.</translation></message>
<message><source>Clearance</source><translation>Spiel</translation></message>
<message><source>Play of the roller; each wall gives half.</source><translation>Spiel der Rolle; jede Flanke gibt die Hälfte.</translation></message>
<message><source>Floor clearance</source><translation>Grundspiel</translation></message>
<message><source>By which the floor lies deeper than the roller reaches.</source><translation>Um so viel liegt der Nutgrund tiefer, als die Rolle reicht.</translation></message>
<message><source>Outer radius</source><translation>Außenradius</translation></message>
<message><source>Radius of the plate. Automatic: a rim as thick as the roller's radius.</source><translation>Radius der Scheibe. Automatisch: ein Rand so dick wie der Rollenradius.</translation></message>
<message><source>Gap</source><translation>Zwischenraum</translation></message>
<message><source>Distance between the two plates.</source><translation>Abstand der beiden Scheiben.</translation></message>
<message><source>Spacer diameter</source><translation>Distanzstück-Durchmesser</translation></message>
<message><source>Joins the two discs into one solid; 0 leaves them apart.</source><translation>Verbindet beide Scheiben zu einem Körper; 0 lässt sie getrennt.</translation></message>
<message><source>Bore</source><translation>Bohrung</translation></message>
<message><source>Diameter of the shaft hole; 0 for none.</source><translation>Durchmesser der Wellenbohrung; 0 für keine.</translation></message>
<message><source>Keyway</source><translation>Passfedernut</translation></message>
<message><source>Cut a keyway in the bore.</source><translation>Eine Passfedernut in die Bohrung schneiden.</translation></message>
<message><source>Key standard</source><translation>Passfedernorm</translation></message>
<message><source>Supplies the keyway's automatic sizes.</source><translation>Liefert die automatischen Maße der Passfedernut.</translation></message>
<message><source>DIN 6885</source><translation>DIN 6885</translation></message>
<message><source>ASME B17.1</source><translation>ASME B17.1</translation></message>
<message><source>Keyway width</source><translation>Passfedernutbreite</translation></message>
<message><source>Automatic: the standard's for the bore.</source><translation>Automatisch: nach Norm für diese Bohrung.</translation></message>
<message><source>Keyway depth</source><translation>Passfedernuttiefe</translation></message>
<message><source>Beyond the bore, on the centre line. Automatic: the standard's.</source><translation>Über die Bohrung hinaus, auf der Mittellinie. Automatisch: nach Norm.</translation></message>
<message><source>Keyway angle</source><translation>Passfedernutwinkel</translation></message>
<message><source>Direction of the keyway, counter-clockwise from +X.</source><translation>Richtung der Passfedernut, von +X gegen den Uhrzeigersinn.</translation></message>
<message><source>Hub diameter</source><translation>Nabendurchmesser</translation></message>
<message><source>A boss below z = 0; 0 for none.</source><translation>Ein Ansatz unter z = 0; 0 für keinen.</translation></message>
<message><source>Hub length</source><translation>Nabenlänge</translation></message>
<message><source>How far the hub stands out.</source><translation>Wie weit die Nabe vorsteht.</translation></message>
<message><source>Locating holes</source><translation>Passstiftbohrungen</translation></message>
<message><source>Diameter of the two that align the plates; 0 for none.</source><translation>Durchmesser der beiden, die die Platten ausrichten; 0 für keine.</translation></message>
<message><source>Tolerance</source><translation>Toleranz</translation></message>
<message><source>Greatest distance of the solid from the exact profile. No workshop sees it.</source><translation>Größter Abstand des Körpers von der exakten Kurve. Die Werkstatt sieht ihn nicht.</translation></message>
<message><source>Follower type</source><translation>Eingriffsglied</translation></message>
<message><source>Slides along a line, or swings about a pivot.</source><translation>Gleitet geradlinig oder schwingt um einen Drehpunkt.</translation></message>
<message><source>Translating</source><translation>Stößel</translation></message>
<message><source>Oscillating</source><translation>Schwinghebel</translation></message>
<message><source>Tip</source><translation>Abtastelement</translation></message>
<message><source>What touches the cam.</source><translation>Was die Kurve berührt.</translation></message>
<message><source>Roller</source><translation>Rolle</translation></message>
<message><source>Flat</source><translation>Teller</translation></message>
<message><source>Knife</source><translation>Schneide</translation></message>
<message><source>Shoe</source><translation>Gleitschuh</translation></message>
<message><source>Ball</source><translation>Kugel</translation></message>
<message><source>Ball radius</source><translation>Kugelradius</translation></message>
<message><source>Radius of the ball.</source><translation>Radius der Kugel.</translation></message>
<message><source>Shoe radius</source><translation>Gleitschuhradius</translation></message>
<message><source>Of its convex face, whose centre stands where a roller's would.</source><translation>Seiner gewölbten Fläche, deren Mitte dort liegt, wo die einer Rolle läge.</translation></message>
<message><source>Face angle</source><translation>Tellerwinkel</translation></message>
<message><source>By which the face is turned counter-clockwise from square to its stem.</source><translation>Um den der Teller gegen den Uhrzeigersinn aus der Senkrechten zum Stößel gedreht ist.</translation></message>
<message><source>Roller radius</source><translation>Rollenradius</translation></message>
<message><source>Radius of the roller.</source><translation>Radius der Rolle.</translation></message>
<message><source>Crown radius</source><translation>Balligkeitsradius</translation></message>
<message><source>Across a roller or shoe, or of a flat face's dome; 0 for none. It counts only for the stress.</source><translation>Quer über Rolle oder Gleitschuh, oder der Wölbung eines Tellers; 0 für keinen. Zählt nur für die Pressung.</translation></message>
<message><source>Taper angle</source><translation>Rollenkegelwinkel</translation></message>
<message><source>Half-angle of a conical roller; its radius counts at the blank's surface.</source><translation>Halber Winkel einer Kegelrolle; ihr Radius gilt an der Oberfläche des Rohteils.</translation></message>
<message><source>Offset</source><translation>Exzentrizität</translation></message>
<message><source>The follower slides on the line x = offset.</source><translation>Der Stößel gleitet auf der Geraden x = Exzentrizität.</translation></message>
<message><source>Pivot distance</source><translation>Drehpunktabstand</translation></message>
<message><source>From the cam's axis to the follower's pivot.</source><translation>Von der Kurvenachse zum Drehpunkt des Hebels.</translation></message>
<message><source>Between the two shafts. Automatic: the smallest that works.</source><translation>Zwischen beiden Wellen. Automatisch: der kleinste brauchbare.</translation></message>
<message><source>The pivot's y. Automatic: the roller strays equally both ways.</source><translation>y des Drehpunkts. Automatisch: die Rolle weicht nach beiden Seiten gleich weit ab.</translation></message>
<message><source>Arm length</source><translation>Hebellänge</translation></message>
<message><source>From the pivot to a roller's or shoe's centre, or a knife's edge.</source><translation>Vom Drehpunkt zur Mitte von Rolle oder Gleitschuh, oder zur Schneide.</translation></message>
<message><source>Turret bore</source><translation>Rollensternbohrung</translation></message>
<message><source>A parallel indexer's plates clear a shaft of this diameter. Automatic: half the turret's radius.</source><translation>Die Scheiben eines Parallelschrittgetriebes laufen an einer Welle dieses Durchmessers vorbei. Automatisch: halber Sternradius.</translation></message>
<message><source>Pivot height</source><translation>Drehpunkthöhe</translation></message>
<message><source>The pivot's y. Automatic: the arm is level at half swing.</source><translation>y des Drehpunkts. Automatisch: der Hebel liegt bei halbem Ausschlag waagerecht.</translation></message>
<message><source>Face offset</source><translation>Flächenversatz</translation></message>
<message><source>How much nearer the cam the face is than the pivot's line.</source><translation>Um wie viel die Fläche näher an der Kurve liegt als die Linie durch den Drehpunkt.</translation></message>
<message><source>Spacing</source><translation>Rollenabstand</translation></message>
<message><source>Of the two roller centres or faces. Automatic: like discs, or a sound rib.</source><translation>Der beiden Rollenmitten oder Teller. Automatisch: gleich große Scheiben oder ein tragfähiger Steg.</translation></message>
<message><source>Arm angle</source><translation>Hebelwinkel</translation></message>
<message><source>Between the two arms. Automatic: like discs, or a sound rib.</source><translation>Zwischen beiden Armen. Automatisch: gleich große Scheiben oder ein tragfähiger Steg.</translation></message>
<message><source>Second arm length</source><translation>Zweite Hebellänge</translation></message>
<message><source>Automatic: as long as the first arm.</source><translation>Automatisch: so lang wie der erste Arm.</translation></message>
<message><source>Position angle</source><translation>Lagewinkel</translation></message>
<message><source>Turns the whole follower counter-clockwise about the cam's axis.</source><translation>Dreht das ganze Eingriffsglied gegen den Uhrzeigersinn um die Kurvenachse.</translation></message>
<message><source>Mirrored</source><translation>Gespiegelt</translation></message>
<message><source>Before it is turned: about the line of centres, which is the X axis.</source><translation>Vor dem Drehen: an der Mittenlinie, also der X-Achse.</translation></message>
<message><source>Lash</source><translation>Ventilspiel</translation></message>
<message><source>Play that the follower takes up before it moves a valve, in its own lift.</source><translation>Spiel, das das Eingriffsglied aufnimmt, bevor es ein Ventil bewegt, in seinem eigenen Hub.</translation></message>
<message><source>Stem width</source><translation>Stößelbreite</translation></message>
<message><source>To check that it clears cam, hub and shaft; 0 for no check.</source><translation>Zur Prüfung auf Freigang zu Kurve, Nabe und Welle; 0 für keine Prüfung.</translation></message>
<message><source>Arm width</source><translation>Hebelbreite</translation></message>
<message><source>Beside the cam</source><translation>Neben der Kurve</translation></message>
<message><source>The arm or stem runs beside the cam, and can meet only hub and shaft.</source><translation>Hebel oder Stößel läuft neben der Kurve und kann nur Nabe und Welle treffen.</translation></message>
<message><source>Pivot boss</source><translation>Hebelauge</translation></message>
<message><source>Diameter, to check that it clears cam, hub and shaft; 0 for no check.</source><translation>Durchmesser, zur Prüfung auf Freigang zu Kurve, Nabe und Welle; 0 für keine Prüfung.</translation></message>
<message><source>Crank</source><translation>Kurbel</translation></message>
<message><source>O1A.</source><translation>O1A.</translation></message>
<message><source>Coupler</source><translation>Koppel</translation></message>
<message><source>AB.</source><translation>AB.</translation></message>
<message><source>Rocker</source><translation>Schwinge</translation></message>
<message><source>O2B.</source><translation>O2B.</translation></message>
<message><source>Frame</source><translation>Gestell</translation></message>
<message><source>O1O2.</source><translation>O1O2.</translation></message>
<message><source>Pivot radius</source><translation>Gelenkradius</translation></message>
<message><source>O2C: where the rocker carries the bell crank.</source><translation>O2C: wo die Schwinge den Winkelhebel trägt.</translation></message>
<message><source>Slot arm</source><translation>Kulissenarm</translation></message>
<message><source>CD: to the block in the slotted link.</source><translation>CD: zum Stein in der Kulisse.</translation></message>
<message><source>Roller arm</source><translation>Rollenarm</translation></message>
<message><source>CE: to the roller.</source><translation>CE: zur Rolle.</translation></message>
<message><source>Counter-clockwise from CD to CE.</source><translation>Gegen den Uhrzeigersinn von CD nach CE.</translation></message>
<message><source>Law</source><translation>Gesetz</translation></message>
<message><source>Of the output.</source><translation>Des Abtriebs.</translation></message>
<message><source>Constant velocity</source><translation>Gerade</translation></message>
<message><source>Parabolic</source><translation>Quadratische Parabel</translation></message>
<message><source>Harmonic</source><translation>Einfache Sinuslinie</translation></message>
<message><source>Double harmonic</source><translation>Doppelt harmonisch</translation></message>
<message><source>Cycloidal</source><translation>Geneigte Sinuslinie</translation></message>
<message><source>Modified trapezoid</source><translation>Modifiziertes Trapez</translation></message>
<message><source>Modified sine</source><translation>Modifizierte Sinuslinie</translation></message>
<message><source>Modified constant velocity</source><translation>Modifizierte Gerade</translation></message>
<message><source>3-4-5</source><translation>3-4-5</translation></message>
<message><source>4-5-6-7</source><translation>4-5-6-7</translation></message>
<message><source>Cruise</source><translation>Gerade mit Rampen</translation></message>
<message><source>5-6-7-8-9</source><translation>5-6-7-8-9</translation></message>
<message><source>6-7-8-9-10-11</source><translation>6-7-8-9-10-11</translation></message>
<message><source>Dwell to reversal</source><translation>Rast in Umkehr</translation></message>
<message><source>Reversal to dwell</source><translation>Umkehr in Rast</translation></message>
<message><source>Polynomial</source><translation>Polynom</translation></message>
<message><source>Poly ends</source><translation>Polynom nach Randwerten</translation></message>
<message><source>Sine ends</source><translation>Sinus nach Randwerten</translation></message>
<message><source>Table</source><translation>Tabelle</translation></message>
<message><source>Ramps</source><translation>Rampen</translation></message>
<message><source>Share of the span that the two acceleration pulses take.</source><translation>Anteil des Abschnitts, den die beiden Beschleunigungsphasen einnehmen.</translation></message>
<message><source>Inflection</source><translation>Wendepunkt</translation></message>
<message><source>Share of the span spent speeding up. Automatic: the law's own.</source><translation>Anteil des Abschnitts, in dem beschleunigt wird. Automatisch: der des Gesetzes.</translation></message>
<message><source>Coefficients</source><translation>Koeffizienten</translation></message>
<message><source>Of k⁰, k¹, k² … over k = 0 … 1. They add up to 1, or to 0 to come back.</source><translation>Von k⁰, k¹, k² … über k = 0 … 1. Ihre Summe ist 1, oder 0 für die Rückkehr.</translation></message>
<message><source>Points</source><translation>Punkte</translation></message>
<message><source>Pairs of shares of the stroke's time and of the swing.</source><translation>Paare aus Anteilen der Hubzeit und des Ausschlags.</translation></message>
<message><source>Start acceleration</source><translation>Anfangsbeschleunigung</translation></message>
<message><source>Of the unit rise.</source><translation>Des normierten Hubs.</translation></message>
<message><source>End acceleration</source><translation>Endbeschleunigung</translation></message>
<message><source>Return law</source><translation>Rückhubgesetz</translation></message>
<message><source>Of the output on the return stroke.</source><translation>Des Abtriebs im Rückhub.</translation></message>
<message><source>Same</source><translation>Gleich</translation></message>
<message><source>Return ramps</source><translation>Rampen im Rückhub</translation></message>
<message><source>Return inflection</source><translation>Wendepunkt im Rückhub</translation></message>
<message><source>Return coefficients</source><translation>Koeffizienten im Rückhub</translation></message>
<message><source>Return points</source><translation>Punkte im Rückhub</translation></message>
<message><source>Return start acceleration</source><translation>Anfangsbeschleunigung im Rückhub</translation></message>
<message><source>Return end acceleration</source><translation>Endbeschleunigung im Rückhub</translation></message>
<message><source>Dwell at the start</source><translation>Rast am Anfang</translation></message>
<message><source>Crank angle, centred on the dead centre.</source><translation>Kurbelwinkel, mittig zur Totlage.</translation></message>
<message><source>Dwell at the end</source><translation>Rast am Ende</translation></message>
<message><source>Swing</source><translation>Schwingwinkel</translation></message>
<message><source>Of the output, centred on the rocker's. Automatic: the rocker's own.</source><translation>Des Abtriebs, mittig zu dem der Schwinge. Automatisch: der der Schwinge.</translation></message>
<message><source>Arm drives</source><translation>Hebel treibt</translation></message>
<message><source>A tool, through a link. The motion and the loads are then the tool's.</source><translation>Ein Werkzeug, über eine Koppelstange. Bewegung und Lasten sind dann die des Werkzeugs.</translation></message>
<message><source>Slider</source><translation>Schieber</translation></message>
<message><source>Lever</source><translation>Hebelarm</translation></message>
<message><source>Fixed to the arm: from the pivot to the link.</source><translation>Fest am Hebel: vom Drehpunkt zur Koppelstange.</translation></message>
<message><source>Lever angle</source><translation>Hebelarmwinkel</translation></message>
<message><source>Counter-clockwise from the line from the pivot to the roller.</source><translation>Gegen den Uhrzeigersinn von der Linie vom Drehpunkt zur Rolle.</translation></message>
<message><source>Link</source><translation>Koppelstange</translation></message>
<message><source>From the lever's end to the tool's pin.</source><translation>Vom Ende des Hebelarms zum Bolzen des Werkzeugs.</translation></message>
<message><source>Tool x</source><translation>Werkzeug x</translation></message>
<message><source>Of a point on the slider's line, or of the rocker's pivot.</source><translation>Eines Punkts der Schubgeraden oder des Drehpunkts der Schwinge.</translation></message>
<message><source>Tool y</source><translation>Werkzeug y</translation></message>
<message><source>Direction</source><translation>Richtung</translation></message>
<message><source>Of the slider's line, from +X. The pin is ahead of the lever's end.</source><translation>Der Schubgeraden, von +X. Der Bolzen liegt vor dem Ende des Hebelarms.</translation></message>
<message><source>Tool arm</source><translation>Werkzeugarm</translation></message>
<message><source>From the rocker's pivot to its pin.</source><translation>Vom Drehpunkt der Schwinge zu ihrem Bolzen.</translation></message>
<message><source>Elbow</source><translation>Einbaulage</translation></message>
<message><source>The pin's side of the line from the lever's end to the rocker's pivot.</source><translation>Seite des Bolzens zur Linie vom Ende des Hebelarms zum Drehpunkt der Schwinge.</translation></message>
<message><source>Pressure angle</source><translation>Pressungswinkel</translation></message>
<message><source>On rise and dwells, and both ways on a form-closed cam. Automatic: 30°; 35° for an arm; 50° for a barrel indexer, 60° for a parallel one.</source><translation>Im Anstieg und in den Rasten, bei Formschluss in beiden Richtungen. Automatisch: 30°; 35° beim Hebel; 50° beim Zylinder-, 60° beim Parallelschrittgetriebe.</translation></message>
<message><source>Return pressure angle</source><translation>Pressungswinkel im Rückhub</translation></message>
<message><source>Where the spring drives: the return, or a ring's rise.</source><translation>Wo die Feder treibt: im Rückhub, bei der Innenkurve im Anstieg.</translation></message>
<message><source>Least radius</source><translation>Kleinster Radius</translation></message>
<message><source>Least convex radius of the working profile.</source><translation>Kleinster konvexer Krümmungsradius der Arbeitskurve.</translation></message>
<message><source>Least wall</source><translation>Kleinste Wand</translation></message>
<message><source>Least thickness of the metal anywhere.</source><translation>Kleinste Materialdicke an jeder Stelle.</translation></message>
<message><source>Greatest deviation</source><translation>Größte Abweichung</translation></message>
<message><source>Of the motion from the rows of a lift table, or of a conoid below its base circle.</source><translation>Der Bewegung von den Zeilen einer Hubtabelle, oder eines Raumnockens unter seinen Grundkreis.</translation></message>
<message><source>Transmission angle</source><translation>Übertragungswinkel</translation></message>
<message><source>Least angle between a link and the rocker that it drives, or the square to its slider.</source><translation>Kleinster Winkel zwischen einer Koppel und der Schwinge, die sie treibt, oder der Senkrechten zur Schubgeraden.</translation></message>
<message><source>Dead-point angle</source><translation>Totlagenwinkel</translation></message>
<message><source>Least angle between lever and link, which lock in line.</source><translation>Kleinster Winkel zwischen Hebelarm und Koppelstange, die gestreckt sperren.</translation></message>
<message><source>Speed</source><translation>Drehzahl</translation></message>
<message><source>The cam's steady speed.</source><translation>Die gleichförmige Geschwindigkeit der Kurve.</translation></message>
<message><source>Travel speed</source><translation>Schubgeschwindigkeit</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Of all that moves with the follower, or with its tool.</source><translation>Von allem, was sich mit dem Eingriffsglied oder seinem Werkzeug bewegt.</translation></message>
<message><source>Spring preload</source><translation>Federvorspannung</translation></message>
<message><source>Spring force at the lowest position.</source><translation>Federkraft in tiefster Lage.</translation></message>
<message><source>Spring rate</source><translation>Federrate</translation></message>
<message><source>Gain in spring force with lift.</source><translation>Zunahme der Federkraft mit dem Hub.</translation></message>
<message><source>Process force</source><translation>Nutzkraft</translation></message>
<message><source>Positive presses the follower onto the cam.</source><translation>Positiv drückt das Eingriffsglied auf die Kurve.</translation></message>
<message><source>Inertia</source><translation>Trägheitsmoment</translation></message>
<message><source>Of the follower, its tool or a cam-linkage's output, about its pivot.</source><translation>Des Hebels, seines Werkzeugs oder des Abtriebs eines Kurvenkoppelgetriebes, um den Drehpunkt.</translation></message>
<message><source>Spring torque</source><translation>Federmoment</translation></message>
<message><source>About the pivot, at the lowest position.</source><translation>Um den Drehpunkt, in tiefster Lage.</translation></message>
<message><source>Spring torque rate</source><translation>Drehfederrate</translation></message>
<message><source>Gain in spring torque with swing.</source><translation>Zunahme des Federmoments mit dem Ausschlag.</translation></message>
<message><source>Process torque</source><translation>Nutzmoment</translation></message>
<message><source>Return torque</source><translation>Moment im Rückhub</translation></message>
<message><source>The process torque on the return stroke. Automatic: the same.</source><translation>Das Nutzmoment im Rückhub. Automatisch: dasselbe.</translation></message>
<message><source>Table mass</source><translation>Tellermasse</translation></message>
<message><source>Of a solid disc on the turret. It adds to the inertia.</source><translation>Einer vollen Scheibe auf dem Rollenstern. Sie erhöht das Trägheitsmoment.</translation></message>
<message><source>Table diameter</source><translation>Tellerdurchmesser</translation></message>
<message><source>Of that disc.</source><translation>Dieser Scheibe.</translation></message>
<message><source>Payload</source><translation>Zuladung</translation></message>
<message><source>Of all the fixtures and parts on the turret. It adds to the inertia.</source><translation>Aller Aufnahmen und Teile auf dem Rollenstern. Sie erhöht das Trägheitsmoment.</translation></message>
<message><source>Payload radius</source><translation>Radius der Zuladung</translation></message>
<message><source>From the turret's axis.</source><translation>Von der Achse des Rollensterns.</translation></message>
<message><source>Friction torque</source><translation>Reibmoment</translation></message>
<message><source>Against the turret while it moves.</source><translation>Gegen den Rollenstern, solange er sich bewegt.</translation></message>
<message><source>Arm inertia</source><translation>Hebelträgheit</translation></message>
<message><source>Of the arm and lever that drive a tool, about their pivot.</source><translation>Von Hebel und Hebelarm, die ein Werkzeug treiben, um ihren Drehpunkt.</translation></message>
<message><source>Guide friction</source><translation>Führungsreibung</translation></message>
<message><source>Coefficient of friction in the follower's guide.</source><translation>Reibungszahl in der Stößelführung.</translation></message>
<message><source>Guide length</source><translation>Führungslänge</translation></message>
<message><source>Between the ends of the guide.</source><translation>Zwischen den Enden der Führung.</translation></message>
<message><source>Overhang</source><translation>Auskragung</translation></message>
<message><source>Greatest distance from the guide to the roller's centre or tip.</source><translation>Größter Abstand von der Führung zur Rollenmitte oder Spitze.</translation></message>
<message><source>Materials</source><translation>Werkstoffe</translation></message>
<message><source>Of cam and follower; supplies what is automatic.</source><translation>Von Kurve und Eingriffsglied; liefert, was automatisch ist.</translation></message>
<message><source>Hardened steel</source><translation>Gehärteter Stahl</translation></message>
<message><source>Tempered steel</source><translation>Vergüteter Stahl</translation></message>
<message><source>Nodular iron</source><translation>Sphäroguss</translation></message>
<message><source>Grey iron</source><translation>Grauguss</translation></message>
<message><source>Bronze</source><translation>Bronze</translation></message>
<message><source>Acetal</source><translation>POM</translation></message>
<message><source>Cam modulus</source><translation>E-Modul der Kurve</translation></message>
<message><source>Young's modulus of the cam.</source><translation>Elastizitätsmodul der Kurve.</translation></message>
<message><source>Follower modulus</source><translation>E-Modul des Eingriffsglieds</translation></message>
<message><source>Young's modulus of the roller or face.</source><translation>Elastizitätsmodul von Rolle oder Teller.</translation></message>
<message><source>Allowable stress</source><translation>Zulässige Pressung</translation></message>
<message><source>Hertz pressure, yours to supply. Automatic: a placeholder.</source><translation>Hertzsche Pressung, von Ihnen anzugeben. Automatisch: ein Platzhalter.</translation></message>
<message><source>Contact width</source><translation>Tragende Breite</translation></message>
<message><source>Of the contact line. Automatic: the track's or roller's.</source><translation>Der Berührlinie. Automatisch: die der Bahn oder der Rolle.</translation></message>
<message><source>Poisson's ratio</source><translation>Querkontraktionszahl</translation></message>
<message><source>Of the cam.</source><translation>Der Kurve.</translation></message>
<message><source>Roller width</source><translation>Rollenbreite</translation></message>
<message><source>Of its face; 0 if it covers the track.</source><translation>Ihrer Lauffläche; 0, wenn sie die Bahn überdeckt.</translation></message>
<message><source>Dynamic rating</source><translation>Dynamische Tragzahl</translation></message>
<message><source>The maker's C, as a track roller; 0 for no check of its life.</source><translation>C des Herstellers, als Laufrolle; 0 für keine Prüfung der Lebensdauer.</translation></message>
<message><source>Required life</source><translation>Geforderte Lebensdauer</translation></message>
<message><source>Of the roller.</source><translation>Der Rolle.</translation></message>
<message><source>Static rating</source><translation>Statische Tragzahl</translation></message>
<message><source>The maker's C0; 0 for no check of the greatest and least load.</source><translation>C0 des Herstellers; 0 für keine Prüfung von Höchst- und Mindestlast.</translation></message>
<message><source>Static safety</source><translation>Statische Sicherheit</translation></message>
<message><source>The least ratio of C0 to the peak force.</source><translation>Kleinstes Verhältnis von C0 zur größten Kraft.</translation></message>
<message><source>Least load share</source><translation>Mindestlastanteil</translation></message>
<message><source>Of C0, under which its rolling elements slide; 0 for no check.</source><translation>Von C0, unter dem die Wälzkörper gleiten; 0 für keine Prüfung.</translation></message>
<message><source>Roller inertia</source><translation>Rollenträgheit</translation></message>
<message><source>Of its ring, about its own axis; 0 for no check of skidding.</source><translation>Ihres Rings um die eigene Achse; 0 für keine Prüfung auf Schlupf.</translation></message>
<message><source>Traction</source><translation>Kraftschluss</translation></message>
<message><source>The coefficient of friction that spins the roller: yours to supply.</source><translation>Die Reibungszahl, die die Rolle antreibt: von Ihnen anzugeben.</translation></message>
<message><source>Viscous damping</source><translation>Viskose Dämpfung</translation></message>
<message><source>Against the frame.</source><translation>Gegen das Gestell.</translation></message>
<message><source>Gravity</source><translation>Schwerkraft</translation></message>
<message><source>The way down, in the machine's frame.</source><translation>Die Richtung nach unten, im Maschinensystem.</translation></message>
<message><source>-y</source><translation>-y</translation></message>
<message><source>+y</source><translation>+y</translation></message>
<message><source>-x</source><translation>-x</translation></message>
<message><source>+x</source><translation>+x</translation></message>
<message><source>-z</source><translation>-z</translation></message>
<message><source>+z</source><translation>+z</translation></message>
<message><source>Arm mass</source><translation>Hebelmasse</translation></message>
<message><source>For its weight alone: it adds no inertia.</source><translation>Nur für das Gewicht: sie erhöht das Trägheitsmoment nicht.</translation></message>
<message><source>Centre of mass x</source><translation>Schwerpunkt x</translation></message>
<message><source>Of the arm, in the machine's frame, at the lowest position.</source><translation>Des Hebels, im Maschinensystem, in tiefster Lage.</translation></message>
<message><source>Centre of mass y</source><translation>Schwerpunkt y</translation></message>
<message><source>Centre of mass z</source><translation>Schwerpunkt z</translation></message>
<message><source>Coil spring</source><translation>Schraubenfeder</translation></message>
<message><source>Between a point of the frame and one of the arm.</source><translation>Zwischen einem Punkt des Gestells und einem des Hebels.</translation></message>
<message><source>Tension</source><translation>Zug</translation></message>
<message><source>Compression</source><translation>Druck</translation></message>
<message><source>Coil force</source><translation>Kraft der Schraubenfeder</translation></message>
<message><source>At the lowest position.</source><translation>In tiefster Lage.</translation></message>
<message><source>Coil rate</source><translation>Rate der Schraubenfeder</translation></message>
<message><source>Gain in its force with its length.</source><translation>Zunahme ihrer Kraft mit der Länge.</translation></message>
<message><source>Frame anchor x</source><translation>Gestellpunkt x</translation></message>
<message><source>Where the coil spring holds on to the frame.</source><translation>Wo die Schraubenfeder am Gestell hängt.</translation></message>
<message><source>Frame anchor y</source><translation>Gestellpunkt y</translation></message>
<message><source>Frame anchor z</source><translation>Gestellpunkt z</translation></message>
<message><source>Arm anchor x</source><translation>Hebelpunkt x</translation></message>
<message><source>Where it holds on to the arm, in the machine's frame, at the lowest position.</source><translation>Wo sie am Hebel hängt, im Maschinensystem, in tiefster Lage.</translation></message>
<message><source>Arm anchor y</source><translation>Hebelpunkt y</translation></message>
<message><source>Arm anchor z</source><translation>Hebelpunkt z</translation></message>
<message><source>Stiffness</source><translation>Steifigkeit</translation></message>
<message><source>Between the cam and the mass; 0 for a rigid follower.</source><translation>Zwischen Kurve und Masse; 0 für ein starres Eingriffsglied.</translation></message>
<message><source>Between the cam and the inertia; 0 for a rigid follower.</source><translation>Zwischen Kurve und Drehmasse; 0 für ein starres Eingriffsglied.</translation></message>
<message><source>Measured frequency</source><translation>Gemessene Frequenz</translation></message>
<message><source>The follower's natural one, in place of its stiffness.</source><translation>Die Eigenfrequenz des Abtriebs, anstelle seiner Steifigkeit.</translation></message>
<message><source>Damping ratio</source><translation>Dämpfungsgrad</translation></message>
<message><source>Of its vibration.</source><translation>Seiner Schwingung.</translation></message>
<message><source>Allowed error</source><translation>Zulässiger Fehler</translation></message>
<message><source>Dynamic. Automatic: a hundredth of the stroke.</source><translation>Dynamisch. Automatisch: ein Hundertstel des Hubs.</translation></message>
<message><source>Allowed vibration</source><translation>Zulässige Schwingung</translation></message>
<message><source>In the dwells. Automatic: a thousandth of the stroke.</source><translation>In den Rasten. Automatisch: ein Tausendstel des Hubs.</translation></message>
<message><source>Compensate for</source><translation>Kompensieren für</translation></message>
<message><source>Reshape the cam so that the mass keeps to its law at this speed; 0 for none.</source><translation>Die Kurve so ändern, dass die Masse bei dieser Drehzahl ihrem Gesetz folgt; 0 für nicht.</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Automatic: one that suits `materials`, or else case-hardened steel.</source><translation>Automatisch: einer, der zu `materials` passt, sonst Einsatzstahl.</translation></message>
<message><source>Hardness</source><translation>Härte</translation></message>
<message><source>Automatic: that of the automatic material.</source><translation>Automatisch: die des automatischen Werkstoffs.</translation></message>
<message><source>Profile tolerance</source><translation>Profiltoleranz</translation></message>
<message><source>Width of the zone round the profile. Automatic: about IT8 of the cam's radius.</source><translation>Breite der Zone um das Profil. Automatisch: etwa IT8 des Kurvenradius.</translation></message>
<message><source>Roughness</source><translation>Rauheit</translation></message>
<message><source>Ra of the working surfaces.</source><translation>Ra der Laufflächen.</translation></message>
<message><source>General tolerance</source><translation>Allgemeintoleranz</translation></message>
<message><source>For all that has no tolerance of its own.</source><translation>Für alles ohne eigene Toleranz.</translation></message>
<message><source>Bore fit</source><translation>Bohrungspassung</translation></message>
<message><source>By ISO 286.</source><translation>Nach ISO 286.</translation></message>
<message><source>H6</source><translation>H6</translation></message>
<message><source>H7</source><translation>H7</translation></message>
<message><source>H8</source><translation>H8</translation></message>
<message><source>H9</source><translation>H9</translation></message>
<message><source>Keyway fit</source><translation>Passung der Passfedernut</translation></message>
<message><source>Of its width. An ASME keyway has that standard's class 2.</source><translation>Ihrer Breite. Eine ASME-Nut hat Klasse 2 jener Norm.</translation></message>
<message><source>JS9</source><translation>JS9</translation></message>
<message><source>P9</source><translation>P9</translation></message>
<message><source>D10</source><translation>D10</translation></message>
<message><source>Groove fit</source><translation>Nutpassung</translation></message>
<message><source>Of its width, by ISO 286.</source><translation>Ihrer Breite, nach ISO 286.</translation></message>
<message><source>Sheet</source><translation>Blatt</translation></message>
<message><source>Usual: A3, or ANSI B for inches.</source><translation>Üblich: A3, bei Zoll ANSI B.</translation></message>
<message><source>Usual</source><translation>Üblich</translation></message>
<message><source>A4</source><translation>A4</translation></message>
<message><source>A3</source><translation>A3</translation></message>
<message><source>A2</source><translation>A2</translation></message>
<message><source>A1</source><translation>A1</translation></message>
<message><source>ANSI A</source><translation>ANSI A</translation></message>
<message><source>ANSI B</source><translation>ANSI B</translation></message>
<message><source>ANSI C</source><translation>ANSI C</translation></message>
<message><source>ANSI D</source><translation>ANSI D</translation></message>
<message><source>Projection</source><translation>Projektion</translation></message>
<message><source>Usual: first angle, or third for inches.</source><translation>Üblich: Projektionsmethode 1, bei Zoll 3.</translation></message>
<message><source>First angle</source><translation>Methode 1</translation></message>
<message><source>Third angle</source><translation>Methode 3</translation></message>
<message><source>Coordinates</source><translation>Koordinaten</translation></message>
<message><source>What the table lists.</source><translation>Was die Tabelle aufführt.</translation></message>
<message><source>Both</source><translation>Beide</translation></message>
<message><source>Roller centre</source><translation>Rollenmitte</translation></message>
<message><source>Profile</source><translation>Profil</translation></message>
<message><source>Table step</source><translation>Tabellenschritt</translation></message>
<message><source>Automatic: 5°, or about 72 rows.</source><translation>Automatisch: 5° oder etwa 72 Zeilen.</translation></message>
<message><source>How the follower moves in this segment.</source><translation>Wie sich das Eingriffsglied in diesem Abschnitt bewegt.</translation></message>
<message><source>Dwell</source><translation>Rast</translation></message>
<message><source>3-4-5-6, there and back</source><translation>3-4-5-6, hin und zurück</translation></message>
<message><source>4-5-6-7-8, there and back</source><translation>4-5-6-7-8, hin und zurück</translation></message>
<message><source>5-6-7-8-9-10, there and back</source><translation>5-6-7-8-9-10, hin und zurück</translation></message>
<message><source>Half harmonic start</source><translation>Halbe Sinuslinie, Anlauf</translation></message>
<message><source>Half harmonic end</source><translation>Halbe Sinuslinie, Auslauf</translation></message>
<message><source>Half cycloidal start</source><translation>Halbe geneigte Sinuslinie, Anlauf</translation></message>
<message><source>Half cycloidal end</source><translation>Halbe geneigte Sinuslinie, Auslauf</translation></message>
<message><source>Span</source><translation>Bereich</translation></message>
<message><source>Cam angle, or travel of a linear cam.</source><translation>Kurvenwinkel, oder Weg einer Schubkurve.</translation></message>
<message><source>Lift</source><translation>Hub</translation></message>
<message><source>Signed change in displacement; the height of a law that comes back.</source><translation>Wegänderung mit Vorzeichen; bei einem zurückkehrenden Gesetz seine Höhe.</translation></message>
<message><source>Pairs of position and lift, counted from the segment's start.</source><translation>Paare aus Lage und Hub, vom Anfang des Abschnitts gezählt.</translation></message>
<message><source>Fit</source><translation>Ausgleich</translation></message>
<message><source>Measured: heed the gauge's step, close the ends, and keep a flat face's cam convex.</source><translation>Gemessen: Auflösung der Messuhr beachten, Enden schließen und die Kurve eines Tellers konvex halten.</translation></message>
<message><source>Plain</source><translation>Einfach</translation></message>
<message><source>Measured</source><translation>Gemessen</translation></message>
<message><source>Remove run-out</source><translation>Rundlauffehler abziehen</translation></message>
<message><source>Take off the wave that an off-centre base circle adds to a turn.</source><translation>Die Welle abziehen, die ein außermittiger Grundkreis je Umdrehung hinzufügt.</translation></message>
<message><source>Smoothing</source><translation>Glättung</translation></message>
<message><source>RMS deviation allowed from the table. Automatic: the table's own scatter.</source><translation>Zulässige mittlere quadratische Abweichung von der Tabelle. Automatisch: deren eigene Streuung.</translation></message>
<message><source>Rocker ratio</source><translation>Kipphebelverhältnis</translation></message>
<message><source>The table's lift over the follower's.</source><translation>Hub der Tabelle geteilt durch den des Eingriffsglieds.</translation></message>
<message><source>Checking lift</source><translation>Prüfhub</translation></message>
<message><source>Of the table, at which opening and closing are reported.</source><translation>Der Tabelle, bei dem Öffnen und Schließen angegeben werden.</translation></message>
<message><source>Start velocity</source><translation>Anfangsgeschwindigkeit</translation></message>
<message><source>Automatic: that of the segment before.</source><translation>Automatisch: wie im Abschnitt davor.</translation></message>
<message><source>End velocity</source><translation>Endgeschwindigkeit</translation></message>
<message><source>Automatic: that of the segment after.</source><translation>Automatisch: wie im Abschnitt danach.</translation></message>
<message><source>Station</source><translation>Station</translation></message>
<message><source>How far the cam has slid. The segments of one station make its cycle.</source><translation>Wie weit die Kurve verschoben ist. Die Abschnitte einer Station bilden ihren Zyklus.</translation></message>
<message><source>Level</source><translation>Niveau</translation></message>
<message><source>The displacement at which this station's cycle starts.</source><translation>Der Weg, bei dem der Zyklus dieser Station beginnt.</translation></message>
<message><source>In this segment. Automatic: the value under loads.</source><translation>In diesem Abschnitt. Automatisch: der Wert unter Lasten.</translation></message>
<message><source>Process curve</source><translation>Nutzlastverlauf</translation></message>
<message><source>Pairs of a position from the segment's start, and a force or torque that is added there. Straight lines join them.</source><translation>Paare aus einer Lage ab Abschnittsanfang und einer Kraft oder einem Moment, das dort hinzukommt. Geraden verbinden sie.</translation></message>
<message><source>The shaft's steady speed.</source><translation>Die gleichförmige Drehzahl der Welle.</translation></message>
<message><source>Speed fluctuation</source><translation>Ungleichförmigkeit</translation></message>
<message><source>Highest less lowest speed over the mean, to size the flywheel.</source><translation>Höchste minus niedrigste Drehzahl, geteilt durch die mittlere, zur Auslegung des Schwungrads.</translation></message>
<message><source>Axial position</source><translation>Axiale Lage</translation></message>
<message><source>Of the cam's z = 0, along the shaft.</source><translation>Von z = 0 der Kurve, längs der Welle.</translation></message>
<message><source>Rule</source><translation>Regel</translation></message>
<message><source>One motion waits for another, or two tools keep apart.</source><translation>Eine Bewegung wartet auf eine andere, oder zwei Werkzeuge halten Abstand.</translation></message>
<message><source>Interlock</source><translation>Verriegelung</translation></message>
<message><source>Distance</source><translation>Abstand</translation></message>
<message><source>Stays</source><translation>Bleibt</translation></message>
<message><source>Where the displacement of `cam` must stay.</source><translation>Wo der Weg von `cam` bleiben muss.</translation></message>
<message><source>Under</source><translation>Unter</translation></message>
<message><source>Above</source><translation>Über</translation></message>
<message><source>Of `cam`, in its unit of lift.</source><translation>Von `cam`, in deren Hubeinheit.</translation></message>
<message><source>While</source><translation>Während</translation></message>
<message><source>Where that of `other` is meanwhile.</source><translation>Wo der von `other` währenddessen ist.</translation></message>
<message><source>Other level</source><translation>Anderes Niveau</translation></message>
<message><source>Of `other`, in its unit of lift.</source><translation>Von `other`, in deren Hubeinheit.</translation></message>
<message><source>Least distance</source><translation>Mindestabstand</translation></message>
<message><source>Between a point of each tool.</source><translation>Zwischen je einem Punkt beider Werkzeuge.</translation></message>
<message><source>Point</source><translation>Punkt</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `cam`. Default: the tool's pin, or the roller's centre.</source><translation>x, y und z im Wellensystem bei s = 0, am Werkzeug von `cam`. Vorgabe: dessen Bolzen oder die Rollenmitte.</translation></message>
<message><source>x, y and z in the shaft's frame at s = 0, on the tool of `other`. Default: the tool's pin, or the roller's centre.</source><translation>x, y und z im Wellensystem bei s = 0, am Werkzeug von `other`. Vorgabe: dessen Bolzen oder die Rollenmitte.</translation></message>
<message><source>Greatest radius</source><translation>Größter Radius</translation></message>
<message><source>Counter base radius</source><translation>Grundkreisradius der Gegenkurve</translation></message>
<message><source>Peak pressure angle</source><translation>Größter Pressungswinkel</translation></message>
<message><source>Least convex radius</source><translation>Kleinster konvexer Radius</translation></message>
<message><source>Largest roller radius</source><translation>Größter Rollenradius</translation></message>
<message><source>Largest cutter radius</source><translation>Größter Fräserradius</translation></message>
<message><source>Face width</source><translation>Tellerbreite</translation></message>
<message><source>Yoke breadth</source><translation>Rahmenweite</translation></message>
<message><source>Drop</source><translation>Fallhöhe</translation></message>
<message><source>Fall takes</source><translation>Falldauer</translation></message>
<message><source>Free fall</source><translation>Freier Fall</translation></message>
<message><source>Lands at</source><translation>Setzt auf bei</translation></message>
<message><source>Impact speed</source><translation>Aufprallgeschwindigkeit</translation></message>
<message><source>Peak slide angle</source><translation>Größter Verschiebewinkel</translation></message>
<message><source>Deviation from the table</source><translation>Abweichung von der Tabelle</translation></message>
<message><source>Gauge's step</source><translation>Auflösung der Messuhr</translation></message>
<message><source>Run-out</source><translation>Rundlauffehler</translation></message>
<message><source>Closed at the ends</source><translation>An den Enden geschlossen</translation></message>
<message><source>Lift past the lash</source><translation>Hub nach dem Ventilspiel</translation></message>
<message><source>Seating velocity</source><translation>Aufsetzgeschwindigkeit</translation></message>
<message><source>Opening</source><translation>Öffnen</translation></message>
<message><source>Closing</source><translation>Schließen</translation></message>
<message><source>Duration</source><translation>Öffnungsdauer</translation></message>
<message><source>Forward stroke</source><translation>Vorhub</translation></message>
<message><source>Least transmission angle</source><translation>Kleinster Übertragungswinkel</translation></message>
<message><source>Block travel</source><translation>Weg des Kulissensteins</translation></message>
<message><source>Distance between the paths</source><translation>Abstand der Bahnen</translation></message>
<message><source>Peak contact force</source><translation>Größte Kontaktkraft</translation></message>
<message><source>Peak torque</source><translation>Größtes Drehmoment</translation></message>
<message><source>Peak drive force</source><translation>Größte Antriebskraft</translation></message>
<message><source>Peak power</source><translation>Größte Leistung</translation></message>
<message><source>Peak contact stress</source><translation>Größte Pressung</translation></message>
<message><source>Peak roller speed</source><translation>Größte Rollendrehzahl</translation></message>
<message><source>Jump speed</source><translation>Abhebedrehzahl</translation></message>
<message><source>Least efficiency</source><translation>Kleinster Wirkungsgrad</translation></message>
<message><source>Roller life</source><translation>Rollenlebensdauer</translation></message>
<message><source>Dome's error</source><translation>Fehler durch die Wölbung</translation></message>
<message><source>Peak coil force</source><translation>Größte Federkraft</translation></message>
<message><source>Coil lengths</source><translation>Federlängen</translation></message>
<message><source>Turret inertia</source><translation>Trägheit des Rollensterns</translation></message>
<message><source>Turret torque</source><translation>Moment am Rollenstern</translation></message>
<message><source>Natural frequency</source><translation>Eigenfrequenz</translation></message>
<message><source>Dynamic error</source><translation>Dynamischer Fehler</translation></message>
<message><source>Residual vibration</source><translation>Restschwingung</translation></message>
<message><source>Compensation</source><translation>Kompensation</translation></message>
<message><source>Compensation pays from</source><translation>Kompensation lohnt ab</translation></message>
<message><source>Impact force</source><translation>Stoßkraft</translation></message>
<message><source>Position error</source><translation>Lagefehler</translation></message>
<message><source>Crossovers</source><translation>Flankenwechsel</translation></message>
<message><source>RMS torque</source><translation>Effektivmoment</translation></message>
<message><source>Mean torque</source><translation>Mittleres Moment</translation></message>
<message><source>RMS power</source><translation>Effektivleistung</translation></message>
<message><source>Mean power</source><translation>Mittlere Leistung</translation></message>
<message><source>Flywheel inertia</source><translation>Trägheit des Schwungrads</translation></message>
<message><source>Disc cam</source><translation>Kurvenscheibe</translation></message>
<message><source>A plate whose edge drives a spring-loaded follower</source><translation>Eine Scheibe, deren Rand ein federbelastetes Eingriffsglied treibt</translation></message>
<message><source>Groove cam</source><translation>Nutkurve</translation></message>
<message><source>A plate whose groove drives a roller both ways</source><translation>Eine Scheibe, deren Nut eine Rolle in beiden Richtungen treibt</translation></message>
<message><source>Conjugate cam</source><translation>Doppelkurve</translation></message>
<message><source>Two discs that drive one follower both ways</source><translation>Zwei Scheiben, die ein Eingriffsglied in beiden Richtungen treiben</translation></message>
<message><source>Linear cam</source><translation>Schubkurve</translation></message>
<message><source>A plate that slides under its follower</source><translation>Eine Platte, die unter ihrem Eingriffsglied gleitet</translation></message>
<message><source>Cam-linkage</source><translation>Kurvenkoppelgetriebe</translation></message>
<message><source>A fixed cam that gives a four-bar's output any law</source><translation>Eine feste Kurve, die dem Abtrieb eines Viergelenks jedes Gesetz gibt</translation></message>
<message><source>Barrel cam</source><translation>Zylinderkurve</translation></message>
<message><source>A cylinder whose groove or rib drives a roller along it</source><translation>Ein Zylinder, dessen Nut oder Steg eine Rolle längs treibt</translation></message>
<message><source>A tube whose rim drives a spring-loaded roller</source><translation>Ein Rohr, dessen Rand eine federbelastete Rolle treibt</translation></message>
<message><source>Conical cam</source><translation>Kegelkurve</translation></message>
<message><source>A cone whose groove drives a roller along its side</source><translation>Ein Kegel, dessen Nut eine Rolle längs des Mantels treibt</translation></message>
<message><source>Globoidal cam</source><translation>Globoidkurve</translation></message>
<message><source>An hourglass that swings an arm or indexes a turret</source><translation>Ein Globoid, das einen Hebel schwenkt oder einen Rollenstern schaltet</translation></message>
<message><source>Ring cam</source><translation>Innenkurve</translation></message>
<message><source>A ring whose inside drives a spring-loaded roller</source><translation>Ein Ring, dessen Innenseite eine federbelastete Rolle treibt</translation></message>
<message><source>Yoke cam</source><translation>Gleichdickkurve</translation></message>
<message><source>One disc of constant breadth or diameter that drives a yoke both ways</source><translation>Eine Scheibe gleicher Dicke oder gleichen Durchmessers, die einen Rahmen in beiden Richtungen treibt</translation></message>
<message><source>Snail cam</source><translation>Schneckenkurve</translation></message>
<message><source>A disc that lifts its follower and lets it drop</source><translation>Eine Scheibe, die ihr Eingriffsglied hebt und fallen lässt</translation></message>
<message><source>A cam that turns and slides under a ball</source><translation>Eine Kurve, die sich unter einer Kugel dreht und verschiebt</translation></message>
<message><source>Two plates that index a turret on a parallel shaft</source><translation>Zwei Scheiben, die einen Rollenstern auf paralleler Welle schalten</translation></message>
<message><source>A cylinder whose rib indexes a turret that faces it</source><translation>Ein Zylinder, dessen Steg einen ihm zugewandten Rollenstern schaltet</translation></message>
<message><source>inner wall</source><translation>Innenflanke</translation></message>
<message><source>outer wall</source><translation>Außenflanke</translation></message>
<message><source>lower wall</source><translation>untere Flanke</translation></message>
<message><source>upper wall</source><translation>obere Flanke</translation></message>
<message><source>left wall</source><translation>linke Flanke</translation></message>
<message><source>right wall</source><translation>rechte Flanke</translation></message>
<message><source>lower end</source><translation>unteres Ende</translation></message>
<message><source>upper end</source><translation>oberes Ende</translation></message>
<message><source>main disc</source><translation>Hauptkurve</translation></message>
<message><source>counter disc</source><translation>Gegenkurve</translation></message>
<message><source>first plate</source><translation>erste Scheibe</translation></message>
<message><source>second plate</source><translation>zweite Scheibe</translation></message>
<message><source>second tip</source><translation>zweites Abtastelement</translation></message>
<message><source>forward stroke</source><translation>Vorhub</translation></message>
<message><source>return stroke</source><translation>Rückhub</translation></message>
<message><source>cam</source><translation>Kurve</translation></message>
<message><source>hub</source><translation>Nabe</translation></message>
<message><source>spacer</source><translation>Distanzstück</translation></message>
<message><source>shaft</source><translation>Welle</translation></message>
<message><source>blank</source><translation>Rohteil</translation></message>
<message><source>profile</source><translation>Profil</translation></message>
<message><source>track</source><translation>Bahn</translation></message>
<message><source>pitch</source><translation>Mittelpunktsbahn</translation></message>
<message><source>bore</source><translation>Bohrung</translation></message>
<message><source>holes</source><translation>Löcher</translation></message>
<message><source>entry</source><translation>Einführung</translation></message>
<message><source>forward</source><translation>vor</translation></message>
<message><source>return</source><translation>zurück</translation></message>
<message><source>output</source><translation>Abtrieb</translation></message>
<message><source>four-bar</source><translation>Viergelenk</translation></message>
<message><source>rocker</source><translation>Schwinge</translation></message>
<message><source>slotted link</source><translation>Kulisse</translation></message>
<message><source>bell crank</source><translation>Winkelhebel</translation></message>
<message><source>slider</source><translation>Schieber</translation></message>
<message><source>lower roller</source><translation>untere Rolle</translation></message>
<message><source>upper roller</source><translation>obere Rolle</translation></message>
<message><source>design</source><translation>Soll</translation></message>
<message><source>measured</source><translation>gemessen</translation></message>
<message><source>compensated</source><translation>kompensiert</translation></message>
<message><source>plain</source><translation>unkompensiert</translation></message>
<message><source>found</source><translation>gefunden</translation></message>
<message><source>follower</source><translation>Eingriffsglied</translation></message>
<message><source>roller</source><translation>Rolle</translation></message>
<message><source>link</source><translation>Koppelstange</translation></message>
<message><source>tool</source><translation>Werkzeug</translation></message>
<message><source>Barrel rib</source><translation>Zylinderkurve mit Steg</translation></message>
<message><source>Barrel roller</source><translation>Zylinderkurve mit Nut</translation></message>
<message><source>Bayonet</source><translation>Bajonett</translation></message>
<message><source>Clamping disc</source><translation>Spannexzenter</translation></message>
<message><source>Constant breadth</source><translation>Gleichdick</translation></message>
<message><source>Constant diameter</source><translation>Gleicher Durchmesser</translation></message>
<message><source>Disc flat</source><translation>Scheibe mit Tellerstößel</translation></message>
<message><source>Disc rocker</source><translation>Scheibe mit Schwinghebel</translation></message>
<message><source>Disc roller</source><translation>Scheibe mit Rollenstößel</translation></message>
<message><source>Disc smallest loaded</source><translation>Kleinste belastete Scheibe</translation></message>
<message><source>End</source><translation>Ende</translation></message>
<message><source>Globoidal indexer</source><translation>Globoidschrittgetriebe</translation></message>
<message><source>Linkage cruise</source><translation>Koppelgetriebe mit Gleichlauf</translation></message>
<message><source>Linkage dwell</source><translation>Koppelgetriebe mit Rast</translation></message>
<message><source>Linkage harmonic</source><translation>Koppelgetriebe, harmonisch</translation></message>
<message><source>Spiral groove</source><translation>Spiralnut</translation></message>
<message><source>Compensated</source><translation>Kompensiert</translation></message>
<message><source>Quiet law</source><translation>Schwingungsarmes Gesetz</translation></message>
<message><source>Stock roller</source><translation>Katalogrolle</translation></message>
<message><source>Packaging</source><translation>Verpackungsmaschine</translation></message>
<message><source>Responsible department</source><translation>Verantwortliche Abteilung</translation></message>
<message><source>Technical reference</source><translation>Technische Referenz</translation></message>
<message><source>Created by</source><translation>Erstellt durch</translation></message>
<message><source>Approved by</source><translation>Genehmigt von</translation></message>
<message><source>Legal owner</source><translation>Gesetzlicher Eigentümer</translation></message>
<message><source>Document type</source><translation>Dokumentenart</translation></message>
<message><source>Document status</source><translation>Dokumentenstatus</translation></message>
<message><source>Title</source><translation>Titel</translation></message>
<message><source>Identification number</source><translation>Sachnummer</translation></message>
<message><source>Revision</source><translation>Änd.</translation></message>
<message><source>Date of issue</source><translation>Ausgabedatum</translation></message>
<message><source>Language</source><translation>Spr.</translation></message>
<message><source>margin must be a share from 0 to 10, such as 0.3, not {margin!r}.</source><translation>margin muss ein Anteil von 0 bis 10 sein, etwa 0.3, nicht {margin!r}.</translation></message>
<message><source>body must be a PartDesign Body of the same document.</source><translation>body muss ein PartDesign-Körper desselben Dokuments sein.</translation></message>
<message><source>{cam} is on no shaft, so it has no follower object. Use make_shaft first.</source><translation>{cam} sitzt auf keiner Welle und hat daher kein Eingriffsglied als Objekt. Rufen Sie zuerst make_shaft auf.</translation></message>
<message><source>{cam} has no shape to export.</source><translation>{cam} hat keine Form zum Exportieren.</translation></message>
<message><source>There is no cam to export.</source><translation>Es gibt keine Kurve zum Exportieren.</translation></message>
<message><source>Expected a drawing page, as make_drawing returns it.</source><translation>Erwartet wird ein Zeichnungsblatt, wie make_drawing es liefert.</translation></message>
<message><source>The drawing is out of date. {obj}: {status}</source><translation>Die Zeichnung ist veraltet. {obj}: {status}</translation></message>
<message><source>language must be one of {languages}, not {language!r}.</source><translation>language muss eines von {languages} sein, nicht {language!r}.</translation></message>
<message><source>This cam cannot produce its motion: {faults}.</source><translation>Diese Kurve kann ihre Bewegung nicht erzeugen: {faults}.</translation></message>
<message><source>Expected a cam object, not {obj!r}.</source><translation>Erwartet wird ein Kurvenobjekt, nicht {obj!r}.</translation></message>
<message><source>Expected a shaft object, not {obj!r}.</source><translation>Erwartet wird ein Wellenobjekt, nicht {obj!r}.</translation></message>
<message><source>Peak acceleration</source><translation>Größte Beschleunigung</translation></message>
<message><source>Peak jerk</source><translation>Größter Ruck</translation></message>
<message><source>To lessen vibration, give the speed, and the follower's stiffness or measured_frequency.</source><translation>Um Schwingungen zu mindern, geben Sie die Drehzahl und stiffness oder measured_frequency an.</translation></message>
<message><source>Residual vibration is that in a dwell, but none follows this segment.</source><translation>Restschwingung ist die in einer Rast, aber diesem Abschnitt folgt keine.</translation></message>
<message><source>This follower is damped so much that it does not vibrate.</source><translation>Dieses Eingriffsglied ist so stark gedämpft, dass es nicht schwingt.</translation></message>
<message><source>No such indexer was found. A longer index angle helps. {problems}</source><translation>Kein solches Schrittgetriebe gefunden. Ein größerer Schaltwinkel hilft. {problems}</translation></message>
<message><source>Pass through</source><translation>Durchlaufen</translation></message>
<message><source>Stay above</source><translation>Darüber bleiben</translation></message>
<message><source>Stay below</source><translation>Darunter bleiben</translation></message>
<message><source>Keep the velocity</source><translation>Geschwindigkeit halten</translation></message>
<message><source>Velocity at most</source><translation>Geschwindigkeit höchstens</translation></message>
<message><source>Acceleration at most</source><translation>Beschleunigung höchstens</translation></message>
<message><source>Jerk at most</source><translation>Ruck höchstens</translation></message>
<message><source>conditions must be a list of at most {max_conditions}, not {given}.</source><translation>conditions muss eine Liste von höchstens {max_conditions} sein, nicht {given}.</translation></message>
<message><source>Condition {number}</source><translation>Bedingung {number}</translation></message>
<message><source>{place} is {given}, but the segment runs {own}.</source><translation>{place} gilt {given}, der Abschnitt reicht aber {own}.</translation></message>
<message><source>{place}: the value limits a size, so it must be above 0.</source><translation>{place}: Der Wert begrenzt einen Betrag und muss daher über 0 liegen.</translation></message>
<message><source>Use {laws} in segment {numbers}</source><translation>{laws} in Abschnitt {numbers} verwenden</translation></message>
<message><source>Set {label} to {value}</source><translation>{label} auf {value} setzen</translation></message>
<message><source>segment {number} to {span}</source><translation>Abschnitt {number} auf {span}</translation></message>
<message><source>Lengthen {spans}</source><translation>{spans} verlängern</translation></message>
<message><source>Use {laws}</source><translation>{laws} verwenden</translation></message>
<message><source>automatic ends</source><translation>automatische Randwerte</translation></message>
<message><source>Set the bell crank to {sizes}</source><translation>Winkelhebel auf {sizes} setzen</translation></message>
<message><source>Set lever angle to {start}</source><translation>Hebelarmwinkel auf {start} setzen</translation></message>
<message><source>Set rollers per stop to {count}</source><translation>Rollen je Station auf {count} setzen</translation></message>
<message><source>Set the stations {factor:g} times as far apart</source><translation>Stationen {factor:g}-mal so weit auseinander legen</translation></message>
<message><source>Fit the table as a measured one</source><translation>Die Tabelle als gemessene ausgleichen</translation></message>
<message><source>Set the table's smoothing to {size}</source><translation>Glättung der Tabelle auf {size} setzen</translation></message>
<message><source>Set blend to eased</source><translation>Übergang auf sanft setzen</translation></message>
<message><source>Lead the entry slot to the upper end</source><translation>Einführschlitz zum oberen Ende führen</translation></message>
<message><source>Lead the entry slot to the lower end</source><translation>Einführschlitz zum unteren Ende führen</translation></message>
<message><source>Shorten the spans to {factor} in all</source><translation>Abschnitte auf insgesamt {factor} kürzen</translation></message>
<message><source>Set the spring to {preload} and {rate}</source><translation>Feder auf {preload} und {rate} setzen</translation></message>
<message><source>dwell</source><translation>Rast</translation></message>
<message><source>steady velocity</source><translation>konstante Geschwindigkeit</translation></message>
<message><source>reversal</source><translation>Umkehr</translation></message>
<message><source>motion</source><translation>Bewegung</translation></message>
<message><source>This needs the design of a cam with one motion: no cam-linkage and no conoid.</source><translation>Dafür braucht es eine Kurve mit einer einzigen Bewegung: kein Kurvenkoppelgetriebe und keinen Raumnocken.</translation></message>
<message><source>There is no segment {number}; the motion has {count}.</source><translation>Es gibt keinen Abschnitt {number}; die Bewegung hat {count}.</translation></message>
<message><source>The search did not settle. Change a condition slightly.</source><translation>Die Suche kam zu keinem Ergebnis. Ändern Sie eine Bedingung ein wenig.</translation></message>
<message><source>These cannot hold together with the segment's span, lift and ends: {conditions}.</source><translation>Mit Bereich, Hub und Randwerten des Abschnitts ist dies nicht zugleich erfüllbar: {conditions}.</translation></message>
<message><source>This cannot hold with the segment's span, lift and ends: {conditions}.</source><translation>Mit Bereich, Hub und Randwerten des Abschnitts ist dies nicht erfüllbar: {conditions}.</translation></message>
<message><source>To lessen {name}, give the loads.</source><translation>Für das Ziel „{name}“ geben Sie die Lasten an.</translation></message>
<message><source>torque</source><translation>Drehmoment</translation></message>
<message><source>vibration</source><translation>Schwingung</translation></message>
<message><source>A law that is found is not smooth enough to be compensated. Set compensated_speed to 0 first.</source><translation>Ein gefundenes Gesetz ist zum Kompensieren nicht glatt genug. Setzen Sie zuerst compensated_speed auf 0.</translation></message>
<message><source>Segment {number} ends where it starts. Give a condition that makes it move.</source><translation>Abschnitt {number} endet, wo er beginnt. Geben Sie eine Bedingung an, die ihn bewegt.</translation></message>
<message><source>never run backwards</source><translation>nie rückwärts laufen</translation></message>
<message><source>The best standard law, {law}, has {rival_size}, and none meets the conditions.</source><translation>Das beste Normgesetz, {law}, hat {rival_size}, und keines erfüllt die Bedingungen.</translation></message>
<message><source>The best standard law, {law}, has {rival_size}.</source><translation>Das beste Normgesetz, {law}, hat {rival_size}.</translation></message>
<message><source>Nothing within the bounds of {ranges} works. {why}</source><translation>Innerhalb der Grenzen von {ranges} ist nichts brauchbar. {why}</translation></message>
<message><source>This cam has no free geometry to optimise.</source><translation>Diese Kurve hat keine freien Maße zum Optimieren.</translation></message>
<message><source>'{name}' cannot be optimised on this cam{hint}</source><translation>'{name}' lässt sich an dieser Kurve nicht optimieren{hint}</translation></message>
<message><source>The bounds of {name} must be a pair: lowest and highest.</source><translation>Die Grenzen von {name} müssen ein Paar sein: untere und obere.</translation></message>
<message><source>A bound of {name}</source><translation>Eine Grenze von {name}</translation></message>
<message><source>The bounds of {name} are the wrong way round: {low:g} is above {high:g}.</source><translation>Die Grenzen von {name} sind vertauscht: {low:g} liegt über {high:g}.</translation></message>
<message><source>A spring cannot be sized without loads: give the speed and the follower's mass or inertia.</source><translation>Ohne Lasten lässt sich keine Feder auslegen: Geben Sie Drehzahl und Masse oder Trägheitsmoment an.</translation></message>
<message><source>This cam drives its follower both ways, so it needs no spring.</source><translation>Diese Kurve treibt ihr Eingriffsglied in beiden Richtungen und braucht keine Feder.</translation></message>
<message><source>No spring can hold the follower through a step in velocity. Smooth the motion first.</source><translation>Keine Feder hält das Eingriffsglied über einen Geschwindigkeitssprung. Glätten Sie zuerst die Bewegung.</translation></message>
<message><source>The coil spring pulls the arm off the cam, or lines up with its pivot. Move an anchor.</source><translation>Die Schraubenfeder zieht den Hebel von der Kurve ab oder fluchtet mit seinem Drehpunkt. Versetzen Sie einen Aufhängepunkt.</translation></message>
<message><source>{key} {value} must be larger than the bore.</source><translation>{key} {value} muss größer als die Bohrung sein.</translation></message>
<message><source>spacer_diameter needs a gap of at least 0.01 mm to fill.</source><translation>spacer_diameter braucht einen Zwischenraum von mindestens 0,01 mm.</translation></message>
<message><source>{key} {value} must be less than {what}, ⌀{radius}.</source><translation>{key} {value} muss kleiner sein als {what}, ⌀{radius}.</translation></message>
<message><source>Wall of the hub</source><translation>Wand der Nabe</translation></message>
<message><source>Enlarge the hub.</source><translation>Vergrößern Sie die Nabe.</translation></message>
<message><source>Wall of the spacer</source><translation>Wand des Distanzstücks</translation></message>
<message><source>Enlarge the spacer.</source><translation>Vergrößern Sie das Distanzstück.</translation></message>
<message><source>the hub</source><translation>die Nabe</translation></message>
<message><source>the spacer</source><translation>das Distanzstück</translation></message>
<message><source>It is compensated for {speed}, so the profile departs from the laws.</source><translation>Sie ist für {speed} kompensiert, daher weicht das Profil von den Gesetzen ab.</translation></message>
<message><source>Only an indexer has a turret.</source><translation>Nur ein Schrittgetriebe hat einen Rollenstern.</translation></message>
<message><source>G-code is for barrel and end cams. Machine this one from its STEP or DXF file.</source><translation>G-Code gibt es für Zylinder- und Stirnkurven. Fertigen Sie diese nach ihrer STEP- oder DXF-Datei.</translation></message>
<message><source>none</source><translation>keine</translation></message>
<message><source>Enlarge the base radius</source><translation>Vergrößern Sie den Grundkreisradius</translation></message>
<message><source>Enlarge the base radius, set the stations farther apart</source><translation>Vergrößern Sie den Grundkreisradius, legen Sie die Stationen weiter auseinander</translation></message>
<message><source>The follower's type must be 'translating' on a conoid.</source><translation>Beim Raumnocken muss der Typ des Eingriffsglieds 'translating' sein.</translation></message>
<message><source>slide_position must lie between the stations {first} and {last}.</source><translation>slide_position muss zwischen den Stationen {first} und {last} liegen.</translation></message>
<message><source>If the slide angle is steep, set the stations farther apart. Else: enlarge the base radius</source><translation>Ist der Verschiebewinkel steil, legen Sie die Stationen weiter auseinander. Sonst vergrößern Sie den Grundkreisradius</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, verlängern Sie den Abschnitt oder wählen Sie ein Gesetz mit kleinerer Höchstgeschwindigkeit.</translation></message>
<message><source>Slide angle</source><translation>Verschiebewinkel</translation></message>
<message><source>Set the stations farther apart, or make their lifts more alike.</source><translation>Legen Sie die Stationen weiter auseinander oder gleichen Sie ihre Hübe an.</translation></message>
<message><source>{remedy}, or use a smaller bore.</source><translation>{remedy} oder nehmen Sie eine kleinere Bohrung.</translation></message>
<message><source>Wall at the bore</source><translation>Wand an der Bohrung</translation></message>
<message><source>Raise the track.</source><translation>Legen Sie die Bahn höher.</translation></message>
<message><source>Lengthen the cam.</source><translation>Verlängern Sie die Kurve.</translation></message>
<message><source>At zero the ball runs off the cam. {remedy}</source><translation>Bei null läuft die Kugel von der Kurve. {remedy}</translation></message>
<message><source>Margin</source><translation>Reserve</translation></message>
<message><source>The spline overshoots between the stations. Use more stations, or the eased blend, which bends more.</source><translation>Der Spline schwingt zwischen den Stationen über. Nehmen Sie mehr Stationen oder den sanften Übergang, der stärker krümmt.</translation></message>
<message><source>Dip below the base circle</source><translation>Senke unter den Grundkreis</translation></message>
<message><source>the core</source><translation>der Kern</translation></message>
<message><source>the end's rim</source><translation>der Rand der Stirnseite</translation></message>
<message><source>a lobe</source><translation>ein Nocken</translation></message>
<message><source>a ridge</source><translation>ein Grat</translation></message>
<message><source>The surface crosses itself, so it has no solid.</source><translation>Die Fläche durchdringt sich selbst und ergibt keinen Körper.</translation></message>
<message><source>Beyond the outer stations the surface runs into the axis. Shorten the cam, or add a station.</source><translation>Jenseits der äußeren Stationen läuft die Fläche in die Achse. Kürzen Sie die Kurve oder fügen Sie eine Station hinzu.</translation></message>
<message><source>A conoid needs motions at 2 to {max_stations} stations, not at {count}. Give each segment its station.</source><translation>Ein Raumnocken braucht Bewegungen an 2 bis {max_stations} Stationen, nicht an {count}. Geben Sie jedem Abschnitt seine Station.</translation></message>
<message><source>motion: the stations must ascend, but {one} follows {other}.</source><translation>motion: Die Stationen müssen steigen, aber {one} folgt auf {other}.</translation></message>
<message><source>The stations have more than the limit of {max_pieces:,} smooth pieces in all.</source><translation>Die Stationen haben zusammen mehr als die erlaubten {max_pieces:,} glatten Stücke.</translation></message>
<message><source>Its segments give different levels. Give one, on the first.</source><translation>Ihre Abschnitte geben verschiedene Niveaus an. Geben Sie eines an, beim ersten.</translation></message>
<message><source>Station {station}: {problem}</source><translation>Station {station}: {problem}</translation></message>
<message><source>The surface folds back before it reaches the cam's ends. Use a smaller ball.</source><translation>Die Fläche schlägt um, bevor sie die Enden der Kurve erreicht. Nehmen Sie eine kleinere Kugel.</translation></message>
<message><source>The surface is too wavy along the axis to be fitted within the tolerance.</source><translation>Die Fläche ist längs der Achse zu wellig für die Toleranz.</translation></message>
<message><source>Stations</source><translation>Stationen</translation></message>
<message><source>Each DXF holds the section at one station: a template, not the outline of a plate.</source><translation>Jede DXF enthält den Schnitt an einer Station: eine Schablone, nicht den Umriss einer Platte.</translation></message>
<message><source>Their z is the track position plus the station</source><translation>Ihr z ist Bahnlage plus Station</translation></message>
<message><source>The turret's far rollers would hit the ribs: pivot_distance must be at least {beside}. Use a longer arm_length, a shallower track or a smaller radius.</source><translation>Die fernen Rollen des Sterns träfen die Stege: pivot_distance muss mindestens {beside} sein. Nehmen Sie eine größere arm_length, eine flachere Bahn oder einen kleineren Radius.</translation></message>
<message><source>With fewer than 6 rollers, each leaves the cylinder sideways before the next is on. Use more rollers_per_stop.</source><translation>Bei weniger als 6 Rollen verlässt jede den Zylinder seitlich, bevor die nächste greift. Erhöhen Sie rollers_per_stop.</translation></message>
<message><source>Use smaller rollers, fewer of them or a larger turret.</source><translation>Nehmen Sie kleinere oder weniger Rollen oder einen größeren Rollenstern.</translation></message>
<message><source>With fewer than 3 rollers, none faces the cam in a dwell. Use more rollers_per_stop.</source><translation>Bei weniger als 3 Rollen steht in der Rast keine an der Kurve. Erhöhen Sie rollers_per_stop.</translation></message>
<message><source>A roller leaves its wall before the next is fully on. Lengthen the cam, or use more rollers.</source><translation>Eine Rolle verlässt ihre Flanke, bevor die nächste ganz greift. Verlängern Sie die Kurve oder nehmen Sie mehr Rollen.</translation></message>
<message><source>Hand-over: contact</source><translation>Rollenwechsel: Eingriff</translation></message>
<message><source>the rib's crest</source><translation>der Kamm des Stegs</translation></message>
<message><source>the rib's end</source><translation>das Ende des Stegs</translation></message>
<message><source>the rib at the blank's end</source><translation>der Steg am Ende des Rohteils</translation></message>
<message><source>Rib's height {floor}</source><translation>Steghöhe {floor}</translation></message>
<message><source>Turned down to</source><translation>Abgedreht auf</translation></message>
<message><source>Necks</source><translation>Zapfen</translation></message>
<message><source>⌀{neck}, {length} long</source><translation>⌀{neck}, {length} lang</translation></message>
<message><source>Rib's ends</source><translation>Stegenden</translation></message>
<message><source>Blunt. Each wall falls back by {back} over its last {over}</source><translation>Stumpf. Jede Flanke ist auf den letzten {over} um {back} zurückgenommen</translation></message>
<message><source>stops must be at least 1: it is the number of stops in one turn of the turret.</source><translation>stops muss mindestens 1 sein: Es ist die Zahl der Rasten je Umdrehung des Rollensterns.</translation></message>
<message><source>The turret would have {value} rollers; the limit is {max_rollers}.</source><translation>Der Rollenstern hätte {value} Rollen; die Grenze ist {max_rollers}.</translation></message>
<message><source>dwell_start and dwell_end must be 0 or at least 0.01°.</source><translation>dwell_start und dwell_end müssen 0 oder mindestens 0,01° sein.</translation></message>
<message><source>dwell_start and dwell_end take {before:g}° of a stroke that lasts only {span:.4g}°.</source><translation>dwell_start und dwell_end nehmen {before:g}° eines Hubs, der nur {span:.4g}° dauert.</translation></message>
<message><source>linkage: coefficients must add up to 1, since a stroke goes one way.</source><translation>linkage: Die Summe von coefficients muss 1 sein, da ein Hub in eine Richtung geht.</translation></message>
<message><source>linkage: the law of the {part} does not start and end at rest, but the output must stand still at the dead centres. For constant velocity use cruise.</source><translation>linkage: Das Gesetz ({part}) beginnt und endet nicht in Ruhe, der Abtrieb muss aber in den Totlagen stillstehen. Für konstante Geschwindigkeit nehmen Sie „Gerade mit Rampen“.</translation></message>
<message><source>The block cannot stay in the slotted link. Lengthen the slot arm, or keep the output nearer the rocker.</source><translation>Der Stein kann nicht in der Kulisse bleiben. Verlängern Sie den Kulissenarm oder halten Sie den Abtrieb näher an der Schwinge.</translation></message>
<message><source>Reach of the slot arm</source><translation>Reichweite des Kulissenarms</translation></message>
<message><source>Shorten the crank, or change coupler and rocker.</source><translation>Kürzen Sie die Kurbel oder ändern Sie Koppel und Schwinge.</translation></message>
<message><source>At 90° the roller cannot turn the bell crank. Optimise the bell crank, or choose a gentler law.</source><translation>Bei 90° kann die Rolle den Winkelhebel nicht drehen. Optimieren Sie ihn oder wählen Sie ein sanfteres Gesetz.</translation></message>
<message><source>Enlarge the pivot radius</source><translation>Vergrößern Sie den Gelenkradius</translation></message>
<message><source>the forward slot</source><translation>die Vorhubnut</translation></message>
<message><source>the return slot</source><translation>die Rückhubnut</translation></message>
<message><source>No undercut</source><translation>Kein Unterschnitt</translation></message>
<message><source>Undercut: play {depth}</source><translation>Unterschnitt: Spiel {depth}</translation></message>
<message><source>The path hooks tighter than the roller, which is loose on one side there. Use a smaller roller, or a law whose acceleration does not start from zero, such as harmonic.</source><translation>Die Bahn biegt enger als die Rolle, die dort auf einer Seite lose ist. Nehmen Sie eine kleinere Rolle oder ein Gesetz, dessen Beschleunigung nicht bei null beginnt, etwa die einfache Sinuslinie.</translation></message>
<message><source>The slot arm does not reach, so the roller has no path.</source><translation>Der Kulissenarm reicht nicht, daher hat die Rolle keine Bahn.</translation></message>
<message><source>crank {crank}, coupler {coupler}, rocker {rocker} and frame {frame} are not a crank-rocker: the crank must be the shortest, and together with the longest less than the other two.</source><translation>Kurbel {crank}, Koppel {coupler}, Schwinge {rocker} und Gestell {frame} sind keine Kurbelschwinge: Die Kurbel muss das kürzeste Glied sein und mit dem längsten zusammen kürzer als die beiden anderen.</translation></message>
<message><source>Output</source><translation>Abtrieb</translation></message>
<message><source>Roller paths</source><translation>Rollenbahnen</translation></message>
<message><source>Angles</source><translation>Winkel</translation></message>
<message><source>Forward plate</source><translation>Vorhubplatte</translation></message>
<message><source>Return plate</source><translation>Rückhubplatte</translation></message>
<message><source>Plates</source><translation>Platten</translation></message>
<message><source>Alike but for their slots, which go through</source><translation>Gleich bis auf ihre durchgehenden Nuten</translation></message>
<message><source>Change the arm length</source><translation>Ändern Sie die Hebellänge</translation></message>
<message><source>The rollers' paths leave no closed outline.</source><translation>Die Bahnen der Rollen lassen keinen geschlossenen Umriss übrig.</translation></message>
<message><source>Change arm_length or roller_radius slightly.</source><translation>Ändern Sie arm_length oder roller_radius ein wenig.</translation></message>
<message><source>A turret has rollers and swings: the follower must be 'oscillating', with the tip 'roller'.</source><translation>Ein Rollenstern hat Rollen und dreht sich: Das Eingriffsglied muss 'oscillating' sein, mit 'roller'.</translation></message>
<message><source>rollers_per_stop must be even, and give at least 4 rollers: each index brings back both rows.</source><translation>rollers_per_stop muss gerade sein und mindestens 4 Rollen ergeben: Jeder Schritt bringt beide Reihen zurück.</translation></message>
<message><source>The rollers would cross the cam's axis: pivot_distance must exceed arm_length plus roller_radius.</source><translation>Die Rollen würden die Kurvenachse kreuzen: pivot_distance muss größer sein als arm_length plus roller_radius.</translation></message>
<message><source>The rollers of one row would touch each other. Use smaller ones, or a longer arm_length.</source><translation>Die Rollen einer Reihe würden einander berühren. Nehmen Sie kleinere oder eine größere arm_length.</translation></message>
<message><source>turret_bore {turret_bore} reaches the rollers.</source><translation>turret_bore {turret_bore} reicht bis an die Rollen.</translation></message>
<message><source>the circle that the rollers leave free</source><translation>der Kreis, den die Rollen frei lassen</translation></message>
<message><source>{remedy}, give the index more span, or choose a law with a lower peak velocity.</source><translation>{remedy}, verlängern Sie den Schaltwinkel oder wählen Sie ein Gesetz mit kleinerer Höchstgeschwindigkeit.</translation></message>
<message><source>No roller can drive the turret there, or none brake it. {remedy}, or use smaller rollers.</source><translation>Dort kann keine Rolle den Stern treiben, oder keine ihn bremsen. {remedy} oder nehmen Sie kleinere Rollen.</translation></message>
<message><source>Use a smaller bore, or a shorter arm length.</source><translation>Nehmen Sie eine kleinere Bohrung oder eine kürzere Hebellänge.</translation></message>
<message><source>the {part}</source><translation>{part}</translation></message>
<message><source>The rollers never reach the plates: the turret's bore is too large for its arm_length.</source><translation>Die Rollen erreichen die Scheiben nie: Die Bohrung des Rollensterns ist für seine arm_length zu groß.</translation></message>
<message><source>from {least_radius} to {max_radius}</source><translation>von {least_radius} bis {max_radius}</translation></message>
<message><source>Radius of the plates</source><translation>Radius der Scheiben</translation></message>
<message><source>Zero mark</source><translation>Nullmarke</translation></message>
<message><source>Faces the turret's axis at 0°</source><translation>Zeigt bei 0° zur Achse des Rollensterns</translation></message>
<message><source>Arm clearance</source><translation>Freigang des Hebels</translation></message>
<message><source>Stem clearance</source><translation>Freigang des Stößels</translation></message>
<message><source>Make it narrower, crank it, or run it beside the cam.</source><translation>Machen Sie ihn schmaler, kröpfen Sie ihn oder führen Sie ihn neben der Kurve.</translation></message>
<message><source>Use a smaller boss, or move the pivot out.</source><translation>Nehmen Sie ein kleineres Hebelauge oder rücken Sie den Drehpunkt nach außen.</translation></message>
<message><source>Pivot boss clearance</source><translation>Freigang des Hebelauges</translation></message>
<message><source>tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.</source><translation>tip ist 'knife', aber eine Doppelkurve braucht Rollen oder Teller für ihre Vorspannung.</translation></message>
<message><source>base_radius is automatic, but the arm cannot reach a base circle of any size.</source><translation>base_radius ist automatisch, aber der Hebel erreicht keinen Grundkreis, gleich welcher Größe.</translation></message>
<message><source>Enlarge the outer radius, or leave it automatic.</source><translation>Vergrößern Sie den Außenradius oder lassen Sie ihn automatisch.</translation></message>
<message><source>Rim</source><translation>Rand</translation></message>
<message><source>Pivot inside the sweep:</source><translation>Drehpunkt im Flugkreis:</translation></message>
<message><source>The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam.</source><translation>Die Scheibe träfe eine Welle im Drehpunkt. Rücken Sie ihn nach außen oder nehmen Sie eine kleinere Kurve.</translation></message>
<message><source>from {wall} to {wall2}</source><translation>von {wall} bis {wall2}</translation></message>
<message><source>Radius of the {part}</source><translation>Radius, {part}</translation></message>
<message><source>The follower is still on one lip when the next comes, so it never drops. Use fewer lobes, a larger base_radius or a smaller tip.</source><translation>Das Eingriffsglied liegt noch auf einer Kante, wenn die nächste kommt, und fällt daher nie. Nehmen Sie weniger Nocken, einen größeren base_radius oder ein kleineres Abtastelement.</translation></message>
<message><source>clearance {clearance} leaves nothing inside the groove.</source><translation>clearance {clearance} lässt innerhalb der Nut nichts übrig.</translation></message>
<message><source>Use less lift</source><translation>Verringern Sie den Hub</translation></message>
<message><source>tip is 'flat', but a flat face would only ride on a linear cam's highest point.</source><translation>tip ist 'flat', aber ein Teller läge nur auf dem höchsten Punkt einer Schubkurve.</translation></message>
<message><source>Enlarge the base height.</source><translation>Vergrößern Sie die Grundhöhe.</translation></message>
<message><source>Travel</source><translation>Weg</translation></message>
<message><source>The spans add up to {length:g}°, but a disc's edge has room for one turn. Use a groove.</source><translation>Die Abschnitte ergeben {length:g}°, aber der Rand einer Scheibe hat nur Platz für eine Umdrehung. Nehmen Sie eine Nut.</translation></message>
<message><source>The profile's two ends overlap. Shorten the spans, or use a snail for a drop.</source><translation>Die beiden Enden des Profils überlappen. Kürzen Sie die Abschnitte oder nehmen Sie für einen Abfall eine Schneckenkurve.</translation></message>
<message><source>At one end of its travel the follower meets the other end of the profile. Shorten the spans.</source><translation>An einem Ende seines Wegs trifft das Eingriffsglied das andere Ende des Profils. Kürzen Sie die Abschnitte.</translation></message>
<message><source>Room between the ends</source><translation>Platz zwischen den Enden</translation></message>
<message><source>The track runs into itself, so it has no solid.</source><translation>Die Bahn läuft in sich selbst und ergibt keinen Körper.</translation></message>
<message><source>tip is '{tip}', but a groove needs a roller: only a round pin touches both walls as the groove turns. For a flat face use a conjugate cam.</source><translation>tip ist '{tip}', aber eine Nut braucht eine Rolle: Nur ein runder Bolzen berührt beide Flanken, wenn die Nut abbiegt. Für einen Teller nehmen Sie eine Doppelkurve.</translation></message>
<message><source>Use a wider plate or a shallower groove.</source><translation>Nehmen Sie eine dickere Scheibe oder eine flachere Nut.</translation></message>
<message><source>Floor under the groove</source><translation>Boden unter der Nut</translation></message>
<message><source>the profile</source><translation>das Profil</translation></message>
<message><source>No profile: the arm turns as fast as the cam</source><translation>Kein Profil: Der Hebel dreht so schnell wie die Kurve</translation></message>
<message><source>A flat face must swing more slowly than the cam turns. Use less lift, more span or a roller.</source><translation>Eine ebene Fläche muss langsamer schwenken, als die Kurve dreht. Nehmen Sie weniger Hub, einen längeren Abschnitt oder eine Rolle.</translation></message>
<message><source>tip is 'flat', but a flat face cannot touch the inside of a ring except with its ends.</source><translation>tip ist 'flat', aber ein Teller kann das Innere eines Rings nur mit seinen Enden berühren.</translation></message>
<message><source>The follower's tip does not fit into a base_radius of {base_radius}.</source><translation>Das Abtastelement passt nicht in einen base_radius von {base_radius}.</translation></message>
<message><source>A bore or hub needs a base behind the ring: base_thickness is 0.</source><translation>Bohrung oder Nabe brauchen einen Boden hinter dem Ring: base_thickness ist 0.</translation></message>
<message><source>At zero the bore is wider than the ring. {remedy}, or use a smaller bore.</source><translation>Bei null ist die Bohrung weiter als der Ring. {remedy} oder nehmen Sie eine kleinere Bohrung.</translation></message>
<message><source>Base beside the bore</source><translation>Boden neben der Bohrung</translation></message>
<message><source>The layer PROFILE bounds a pocket {depth} deep. It is not to be cut through.</source><translation>Der Layer PROFILE begrenzt eine {depth} tiefe Tasche. Er darf nicht durchgeschnitten werden.</translation></message>
<message><source>A snail's lifts must add up to more than 0: that is the height of its drop.</source><translation>Die Hübe einer Schneckenkurve müssen zusammen mehr als 0 ergeben: Das ist ihre Fallhöhe.</translation></message>
<message><source>It turns {way} only, and the fall is sudden.</source><translation>Sie hat nur einen Drehsinn ({way}), und der Fall ist plötzlich.</translation></message>
<message><source>It turns {way} only, and the fall takes {span}.</source><translation>Sie hat nur einen Drehsinn ({way}), und der Fall dauert {span}.</translation></message>
<message><source>The follower is still in the air when the next lip comes. Use a stronger spring or a lower speed.</source><translation>Das Eingriffsglied ist noch in der Luft, wenn die nächste Kante kommt. Nehmen Sie eine stärkere Feder oder eine kleinere Drehzahl.</translation></message>
<message><source>The follower does not land</source><translation>Das Eingriffsglied setzt nicht auf</translation></message>
<message><source>Until then it misses its motion. Use a stronger spring, a lighter follower or a lower speed.</source><translation>Bis dahin verfehlt es seine Bewegung. Nehmen Sie eine stärkere Feder, ein leichteres Eingriffsglied oder eine kleinere Drehzahl.</translation></message>
<message><source>The follower lands at</source><translation>Das Eingriffsglied setzt auf bei</translation></message>
<message><source>Turns {way} only: backwards the step strikes the follower</source><translation>Nur ein Drehsinn ({way}): Rückwärts schlägt die Stufe an das Eingriffsglied</translation></message>
<message><source>A yoke must slide: two arms do not stay opposite each other. Use a conjugate cam.</source><translation>Ein Rahmen muss gleiten: Zwei Hebel bleiben einander nicht gegenüber. Nehmen Sie eine Doppelkurve.</translation></message>
<message><source>offset must be 0: beside the axis a yoke's two tips need two different discs.</source><translation>offset muss 0 sein: Neben der Achse brauchen die beiden Abtastelemente eines Rahmens zwei verschiedene Scheiben.</translation></message>
<message><source>lobes must be odd in a yoke: with {lobes}, a lobe would face a lobe.</source><translation>lobes muss im Rahmen ungerade sein: Bei {lobes} stünde ein Nocken einem Nocken gegenüber.</translation></message>
<message><source>{breadth} between the faces</source><translation>{breadth} zwischen den Flächen</translation></message>
<message><source>{breadth} between the tips' centres</source><translation>{breadth} zwischen den Mitten der Abtastelemente</translation></message>
<message><source>the follower's reach</source><translation>die Reichweite des Eingriffsglieds</translation></message>
<message><source>Change the motion or the limits.</source><translation>Ändern Sie die Bewegung oder die Grenzwerte.</translation></message>
<message><source>Change the arm, the motion or the limits.</source><translation>Ändern Sie den Hebel, die Bewegung oder die Grenzwerte.</translation></message>
<message><source>Change pivot_distance or the arm, the motion or the limits.</source><translation>Ändern Sie pivot_distance oder den Hebel, die Bewegung oder die Grenzwerte.</translation></message>
<message><source>{key} is automatic, but no size meets the limits. The best, {best}, still has: {faults}. {advice}</source><translation>{key} ist automatisch, aber keine Größe hält die Grenzwerte ein. Die beste, {best}, hat noch: {faults}. {advice}</translation></message>
<message><source>cone_angle {cone_angle:g}° brings the cone to a point within its length.</source><translation>Mit cone_angle {cone_angle:g}° läuft der Kegel innerhalb seiner Länge spitz zu.</translation></message>
<message><source>Blank</source><translation>Rohteil</translation></message>
<message><source>A cone that narrows by {angle} a side</source><translation>Ein Kegel, der sich je Seite um {angle} verjüngt</translation></message>
<message><source>A cone that narrows by {angle} a side from ⌀{diameter} at z = 0</source><translation>Ein Kegel, der sich von ⌀{diameter} bei z = 0 je Seite um {angle} verjüngt</translation></message>
<message><source>base_thickness must be less than base_height, or the roller would hit the base.</source><translation>base_thickness muss kleiner als base_height sein, sonst träfe die Rolle den Boden.</translation></message>
<message><source>A bore or hub needs a base: base_thickness is 0.</source><translation>Bohrung oder Nabe brauchen einen Boden: base_thickness ist 0.</translation></message>
<message><source>G-code for an end cam needs a cylindrical roller: taper_angle must be 0.</source><translation>G-Code für eine Stirnkurve braucht eine zylindrische Rolle: taper_angle muss 0 sein.</translation></message>
<message><source>pivot_distance {distance} must exceed radius by more than half the length, by over {room}, or the hollow does not reach the cam's ends.</source><translation>pivot_distance {distance} muss den Radius um mehr als die halbe Länge übertreffen, um über {room}, sonst reicht die Kehle nicht bis zu den Enden.</translation></message>
<message><source>The lift swings the arm round to the far side of its pivot. For a turret set stops.</source><translation>Der Hub schwenkt den Hebel auf die abgewandte Seite seines Drehpunkts. Für einen Rollenstern setzen Sie stops.</translation></message>
<message><source>⌀{throat} at half its length, hollowed to R{hollow}</source><translation>⌀{throat} auf halber Länge, mit R{hollow} gekehlt</translation></message>
<message><source>At zero the slot crosses the track. Lead it to the other end, or use less span.</source><translation>Bei null kreuzt der Schlitz die Bahn. Führen Sie ihn zum anderen Ende oder kürzen Sie die Abschnitte.</translation></message>
<message><source>Rib beside the entry slot</source><translation>Steg neben dem Einführschlitz</translation></message>
<message><source>Wall</source><translation>Wand</translation></message>
<message><source>The hub blocks the entry slot: diameter</source><translation>Die Nabe versperrt den Einführschlitz: Durchmesser</translation></message>
<message><source>Use a smaller hub, or lead the slot to the upper end.</source><translation>Nehmen Sie eine kleinere Nabe oder führen Sie den Schlitz zum oberen Ende.</translation></message>
<message><source>the entry slot's corner</source><translation>die Ecke des Einführschlitzes</translation></message>
<message><source>An open track's round ends need a cutter of the roller's size, radius {own}.</source><translation>Die runden Enden einer offenen Bahn brauchen einen Fräser in Rollengröße, Radius {own}.</translation></message>
<message><source>Through the wall</source><translation>Durch die Wand</translation></message>
<message><source>Track's ends</source><translation>Bahnenden</translation></message>
<message><source>Round, about the first and the last roller centre</source><translation>Rund, um die erste und die letzte Rollenmitte</translation></message>
<message><source>{high} wide, out to z = {end}</source><translation>{high} breit, bis z = {end}</translation></message>
<message><source>Enlarge the radius</source><translation>Vergrößern Sie den Radius</translation></message>
<message><source>Set the rollers farther apart.</source><translation>Setzen Sie die Rollen weiter auseinander.</translation></message>
<message><source>taper_angle {taper_angle:g}° brings the roller to a point within the track.</source><translation>Mit taper_angle {taper_angle:g}° läuft die Rolle innerhalb der Bahn spitz zu.</translation></message>
<message><source>the end face</source><translation>die Stirnfläche</translation></message>
<message><source>tip is '{tip}', but a spatial cam needs a roller: its walls twist with depth.</source><translation>tip ist '{tip}', aber eine räumliche Kurve braucht eine Rolle: Ihre Flanken verwinden sich mit der Tiefe.</translation></message>
<message><source>The follower's type must be '{only_follower}' on this type of cam.</source><translation>Bei dieser Kurvenart muss der Typ des Eingriffsglieds '{only_follower}' sein.</translation></message>
<message><source>{key} {value} reaches the cam's axis; radius is {radius}.</source><translation>{key} {value} reicht bis zur Kurvenachse; der Radius ist {radius}.</translation></message>
<message><source>At zero the track breaks into the bore. {remedy}, or use a smaller bore or a shallower track.</source><translation>Bei null bricht die Bahn in die Bohrung durch. {remedy} oder nehmen Sie eine kleinere Bohrung oder eine flachere Bahn.</translation></message>
<message><source>The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm.</source><translation>Das Rohteil weicht vor der Rolle zurück. Vergrößern Sie den Radius, vertiefen Sie die Bahn oder verlängern Sie den Hebel.</translation></message>
<message><source>Depth in contact</source><translation>Tragende Tiefe</translation></message>
<message><source>the track's rim</source><translation>der Rand der Bahn</translation></message>
<message><source>At zero the track breaks out. {remedy}</source><translation>Bei null bricht die Bahn aus. {remedy}</translation></message>
<message><source>A cutter of radius {radius} would cut into the walls. Use one of {own}.</source><translation>Ein Fräser mit Radius {radius} würde in die Flanken schneiden. Nehmen Sie einen mit {own}.</translation></message>
<message><source>A cutter of radius {radius} cannot stand in for a tapered roller. Use one of {own}.</source><translation>Ein Fräser mit Radius {radius} kann keine Kegelrolle ersetzen. Nehmen Sie einen mit {own}.</translation></message>
<message><source>The cutter would have to pass the cam's axis to get through the rim.</source><translation>Der Fräser müsste über die Kurvenachse hinaus, um durch den Rand zu kommen.</translation></message>
<message><source>Track</source><translation>Bahn</translation></message>
<message><source>The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate.</source><translation>Die DXF enthält die an der Oberfläche abgewickelte Bahn. Sie ist nicht der Umriss einer Platte.</translation></message>
<message><source>Walls taper by {taper}</source><translation>Flanken um {taper} geneigt</translation></message>
<message><source>Depth {floor}</source><translation>Tiefe {floor}</translation></message>
<message><source>station {place}</source><translation>Station {place}</translation></message>
<message><source>ok</source><translation>in Ordnung</translation></message>
<message><source>warning</source><translation>Warnung</translation></message>
<message><source>error</source><translation>Fehler</translation></message>
<message><source>unbounded</source><translation>unbegrenzt</translation></message>
<message><source>{finding} at {position}</source><translation>{finding} bei {position}</translation></message>
<message><source>at {position}</source><translation>bei {position}</translation></message>
<message><source>from {first} to {last}</source><translation>von {first} bis {last}</translation></message>
<message><source>Fails {where} and elsewhere.</source><translation>Verletzt {where} und anderswo.</translation></message>
<message><source>Fails {where}.</source><translation>Verletzt {where}.</translation></message>
<message><source>Suit the base radius, the pivot distance and the arm to each other</source><translation>Stimmen Sie Grundkreisradius, Drehpunktabstand und Hebel aufeinander ab</translation></message>
<message><source>It is the face's own angle. Turn the face less.</source><translation>Es ist der Winkel des Tellers selbst. Neigen Sie ihn weniger.</translation></message>
<message><source>No undercut: least path radius</source><translation>Kein Unterschnitt: kleinster Bahnradius</translation></message>
<message><source>Convex: least radius</source><translation>Konvex: kleinster Radius</translation></message>
<message><source>Velocity step</source><translation>Geschwindigkeitssprung</translation></message>
<message><source>A hard impact. Use cruise, or join with poly-ends segments.</source><translation>Ein Stoß. Nehmen Sie „Gerade mit Rampen“ oder verbinden Sie mit „Polynom nach Randwerten“.</translation></message>
<message><source>Acceleration step</source><translation>Beschleunigungssprung</translation></message>
<message><source>A soft impact that excites vibration. Use a law such as cycloidal or modified-sine.</source><translation>Ein Ruck, der Schwingungen anregt. Nehmen Sie etwa die geneigte oder die modifizierte Sinuslinie.</translation></message>
<message><source>No step in velocity or acceleration</source><translation>Kein Sprung in Geschwindigkeit oder Beschleunigung</translation></message>
<message><source>Undercut: corner in the track</source><translation>Unterschnitt: Knick in der Bahn</translation></message>
<message><source>The follower cannot go round a step in velocity. Use a smooth law, such as cruise.</source><translation>Das Eingriffsglied kann keinem Geschwindigkeitssprung folgen. Nehmen Sie ein glattes Gesetz, etwa „Gerade mit Rampen“.</translation></message>
<message><source>At zero the track runs into itself. Use more lift in each turn, less span or a smaller roller.</source><translation>Bei null läuft die Bahn in sich selbst. Nehmen Sie mehr Hub je Umdrehung, kürzere Abschnitte oder eine kleinere Rolle.</translation></message>
<message><source>Rib between the turns</source><translation>Steg zwischen den Windungen</translation></message>
<message><source>Look for a faulty row there, or give a smaller smoothing.</source><translation>Suchen Sie dort nach einer falschen Zeile oder geben Sie eine kleinere Glättung an.</translation></message>
<message><source>If the table's scatter makes this bend, give it more smoothing.</source><translation>Kommt diese Krümmung von der Streuung der Tabelle, glätten Sie stärker.</translation></message>
<message><source>The gauge's step is {}.</source><translation>Die Auflösung der Messuhr ist {0}.</translation></message>
<message><source>A run-out of {} is taken off.</source><translation>Ein Rundlauffehler von {0} ist abgezogen.</translation></message>
<message><source>The lobe ends {} off its base circle, and is closed onto it.</source><translation>Der Nocken endet {0} neben seinem Grundkreis und wird auf ihn geschlossen.</translation></message>
<message><source>the plate</source><translation>die Scheibe</translation></message>
<message><source>the blank</source><translation>das Rohteil</translation></message>
<message><source>the tube</source><translation>das Rohr</translation></message>
<message><source>the base</source><translation>der Boden</translation></message>
<message><source>Knife edge</source><translation>Scharfe Kante</translation></message>
<message><source>Such an edge chips, and cracks in hardening.</source><translation>Eine solche Kante bricht aus und reißt beim Härten.</translation></message>
<message><source>Thin metal</source><translation>Dünne Stelle</translation></message>
<message><source>It may bend or break. Give it more metal, or lower min_wall if it carries little.</source><translation>Sie kann sich biegen oder brechen. Geben Sie mehr Material oder senken Sie min_wall, wenn sie wenig trägt.</translation></message>
<message><source>No thin metal or knife edge</source><translation>Keine dünne Stelle oder scharfe Kante</translation></message>
<message><source>ASME B17.1 has keyways for a bore over 5/16 and up to 11 in</source><translation>ASME B17.1 hat Passfedernuten für Bohrungen über 5/16 bis 11 in</translation></message>
<message><source>DIN 6885 has keyways for a bore of 6 to 500 mm</source><translation>DIN 6885 hat Passfedernuten für Bohrungen von 6 bis 500 mm</translation></message>
<message><source>{known}, not {bore}. Give keyway_width and keyway_depth.</source><translation>{known}, nicht für {bore}. Geben Sie keyway_width und keyway_depth an.</translation></message>
<message><source>bore must be 0 or at least 0.01 mm, not {bore:g}.</source><translation>bore muss 0 oder mindestens 0,01 mm sein, nicht {bore:g}.</translation></message>
<message><source>keyway_width {keyway_width} must be less than the bore, {bore}.</source><translation>keyway_width {keyway_width} muss kleiner als die Bohrung sein, {bore}.</translation></message>
<message><source>A design</source><translation>Ein Entwurf</translation></message>
<message><source>The key "format" is missing; a design starts with "format": {format}.</source><translation>Der Schlüssel "format" fehlt; ein Entwurf beginnt mit "format": {format}.</translation></message>
<message><source>format is {format}, but this version of Cam Design reads format {format2}.</source><translation>format ist {format}, aber diese Version von Cam Design liest Format {format2}.</translation></message>
<message><source>This is the design of a shaft, but here that of one cam is needed.</source><translation>Dies ist der Entwurf einer Welle, hier wird aber der einer einzelnen Kurve gebraucht.</translation></message>
<message><source>the design</source><translation>Entwurf</translation></message>
<message><source>motion must be a list of at least one segment.</source><translation>motion muss eine Liste mit mindestens einem Abschnitt sein.</translation></message>
<message><source>motion has {count} segments; the limit is {max_segments}.</source><translation>motion hat {count} Abschnitte; die Grenze ist {max_segments}.</translation></message>
<message><source>motion segment {number}</source><translation>Abschnitt {number}</translation></message>
<message><source>{place}: a dwell has no lift, but lift is {lift}.</source><translation>{place}: Eine Rast hat keinen Hub, aber lift ist {lift}.</translation></message>
<message><source>{prefix}{in_place_of} does not apply here; give {key}, in {unit}.</source><translation>{prefix}{in_place_of} gilt hier nicht; geben Sie {key} an, in {unit}.</translation></message>
<message><source>{prefix}{key} is missing. {help}</source><translation>{prefix}{key} fehlt. {help}</translation></message>
<message><source>{prefix}{key} does not apply here; it needs: {scope}.</source><translation>{prefix}{key} gilt hier nicht; Voraussetzung: {scope}.</translation></message>
<message><source>{what} must be an object with keys, not {value}.</source><translation>{what} muss ein Objekt mit Schlüsseln sein, nicht {value}.</translation></message>
<message><source>; it belongs in '{home}'.</source><translation>; er gehört nach '{home}'.</translation></message>
<message><source>Unknown key {key} in {place}{hint}</source><translation>Unbekannter Schlüssel {key} ({place}){hint}</translation></message>
<message><source>; did you mean '{nearest}'?</source><translation>; meinten Sie '{nearest}'?</translation></message>
<message><source>loads are given</source><translation>Lasten sind angegeben</translation></message>
<message><source>cam type</source><translation>die Kurvenart</translation></message>
<message><source>follower type</source><translation>der Typ des Eingriffsglieds</translation></message>
<message><source>output type</source><translation>der Typ des Abtriebs</translation></message>
<message><source> or </source><translation> oder </translation></message>
<message><source>{subject} is {values}</source><translation>{subject} ist {values}</translation></message>
<message><source>; or </source><translation>; oder </translation></message>
<message><source> and </source><translation> und </translation></message>
<message><source>{where} is {value}, which is none of {choices}</source><translation>{where} ist {value}, also keines von {choices}</translation></message>
<message><source>{where} must be one line of at most {max_text} letters, not {value}.</source><translation>{where} muss eine Zeile von höchstens {max_text} Zeichen sein, nicht {value}.</translation></message>
<message><source>{where} must be true or false, not {value}.</source><translation>{where} muss true oder false sein, nicht {value}.</translation></message>
<message><source>{where} must be a whole number, not {number:g}.</source><translation>{where} muss eine ganze Zahl sein, nicht {number:g}.</translation></message>
<message><source>{where} must be a number or "auto", not {value}.</source><translation>{where} muss eine Zahl oder "auto" sein, nicht {value}.</translation></message>
<message><source>{where} must be a number, not {value}.</source><translation>{where} muss eine Zahl sein, nicht {value}.</translation></message>
<message><source>{where} must be a finite number, not {value}.</source><translation>{where} muss eine endliche Zahl sein, nicht {value}.</translation></message>
<message><source>{where} must be at least {low:g}{unit}, not {value}.</source><translation>{where} muss mindestens {low:g}{unit} sein, nicht {value}.</translation></message>
<message><source>{where} must be at most {high:g}{unit}, not {value}.</source><translation>{where} darf höchstens {high:g}{unit} sein, nicht {value}.</translation></message>
<message><source>{where} must be a list of points, not {value}.</source><translation>{where} muss eine Liste von Punkten sein, nicht {value}.</translation></message>
<message><source>{where} must be a list of numbers, not {value}.</source><translation>{where} muss eine Liste von Zahlen sein, nicht {value}.</translation></message>
<message><source>{where} has {count} entries; the limit is {max_points}.</source><translation>{where} hat {count} Einträge; die Grenze ist {max_points}.</translation></message>
<message><source>{where}, entry {number},</source><translation>{where}, Eintrag {number},</translation></message>
<message><source>{where} must be a pair [position, lift], not {entry}.</source><translation>{where} muss ein Paar [Lage, Hub] sein, nicht {entry}.</translation></message>
<message><source>16MnCr5, case-hardened</source><translation>16MnCr5, einsatzgehärtet</translation></message>
<message><source>58–62 HRC on the profile</source><translation>58–62 HRC am Profil</translation></message>
<message><source>42CrMo4, tempered</source><translation>42CrMo4, vergütet</translation></message>
<message><source>An elastic follower needs a mass or an inertia, but that is 0.</source><translation>Ein elastisches Eingriffsglied braucht eine Masse oder ein Trägheitsmoment, doch der Wert ist 0.</translation></message>
<message><source>measured_frequency must be above {alone:.3g} Hz, which the return spring alone gives.</source><translation>measured_frequency muss über {alone:.3g} Hz liegen, was schon die Rückstellfeder allein ergibt.</translation></message>
<message><source>the shaft's design</source><translation>Entwurf der Welle</translation></message>
<message><source>A shaft needs at least one cam.</source><translation>Eine Welle braucht mindestens eine Kurve.</translation></message>
<message><source>Two cams are named {twice}.</source><translation>Zwei Kurven heißen {twice}.</translation></message>
<message><source>rule {number}</source><translation>Regel {number}</translation></message>
<message><source>{key} must be a list, not {given}.</source><translation>{key} muss eine Liste sein, nicht {given}.</translation></message>
<message><source>{key} has {count} entries; the limit is {most}.</source><translation>{key} hat {count} Einträge; die Grenze ist {most}.</translation></message>
<message><source>cam {number}</source><translation>Kurve {number}</translation></message>
<message><source>cam {number} needs a name, as text.</source><translation>Kurve {number} braucht einen Namen, als Text.</translation></message>
<message><source>its entry</source><translation>ihr Eintrag</translation></message>
<message><source>A {kind} cam does not turn, so it cannot go on a shaft.</source><translation>Eine Kurve der Art {kind} dreht sich nicht und kann auf keine Welle.</translation></message>
<message><source>A cam with an open track does not go round and round, so it cannot go on a shaft.</source><translation>Eine Kurve mit offener Bahn läuft nicht um und kann auf keine Welle.</translation></message>
<message><source>{key} is {own}, but the shaft's is {shared}. Make the two agree.</source><translation>{key} ist {own}, bei der Welle aber {shared}. Gleichen Sie beides an.</translation></message>
<message><source>{place}: {key} is {name}, which is no cam of the shaft{hint}</source><translation>{place}: {key} ist {name}, also keine Kurve der Welle{hint}</translation></message>
<message><source>{place}: cam and other must be two different cams.</source><translation>{place}: cam und other müssen zwei verschiedene Kurven sein.</translation></message>
<message><source>{place}: {key} must be three numbers: x, y and z.</source><translation>{place}: {key} muss aus drei Zahlen bestehen: x, y und z.</translation></message>
<message><source>{foreign} does not apply to a cam of type {cam_type}.</source><translation>{foreign} gilt nicht für eine Kurve der Art {cam_type}.</translation></message>
<message><source>units must be 'mm' or 'in', not {units!r}.</source><translation>units muss 'mm' oder 'in' sein, nicht {units!r}.</translation></message>
<message><source>rpm</source><translation>1/min</translation></message>
<message><source>The profile bends too sharply to be fitted within the tolerance.</source><translation>Das Profil ist zu scharf gekrümmt, um es innerhalb der Toleranz anzunähern.</translation></message>
<message><source>The roller is too large or too far off centre for this radius: its wall never meets the track's floor. Use a larger radius, a smaller roller_radius or a shallower track.</source><translation>Die Rolle ist für diesen Radius zu groß oder zu weit außermittig: Ihre Flanke trifft den Bahngrund nie. Nehmen Sie einen größeren Radius, einen kleineren roller_radius oder eine flachere Bahn.</translation></message>
<message><source>The roller leaves nothing of the profile.</source><translation>Die Rolle lässt vom Profil nichts übrig.</translation></message>
<message><source>The follower leaves nothing of the profile.</source><translation>Das Eingriffsglied lässt vom Profil nichts übrig.</translation></message>
<message><source>The profile does not close within the tolerance.</source><translation>Das Profil schließt sich nicht innerhalb der Toleranz.</translation></message>
<message><source>The cam is too short to carry a rib between two rollers. Lengthen it, or use more rollers_per_stop.</source><translation>Die Kurve ist zu kurz für einen Steg zwischen zwei Rollen. Verlängern Sie sie oder erhöhen Sie rollers_per_stop.</translation></message>
<message><source>{remedy}, give the segment more span, or choose a law with a lower peak acceleration.</source><translation>{remedy}, verlängern Sie den Abschnitt oder wählen Sie ein Gesetz mit kleinerer Höchstbeschleunigung.</translation></message>
<message><source>Concave profile: radius</source><translation>Konkaves Profil: Radius</translation></message>
<message><source>A flat face cannot follow a hollow. {gentler}</source><translation>Ein Teller kann keiner Mulde folgen. {gentler}</translation></message>
<message><source>The {tip} is larger than the bend in its path. Use a smaller {tip}. Or: {gentler}</source><translation>Das Abtastelement ({tip}) ist größer als die Krümmung seiner Bahn. Verkleinern Sie es. Oder: {gentler}</translation></message>
<message><source>Undercut: path radius</source><translation>Unterschnitt: Bahnradius</translation></message>
<message><source>A sharp nose wears quickly. {gentler}</source><translation>Eine spitze Kuppe verschleißt schnell. {gentler}</translation></message>
<message><source>At zero the hole breaks through the profile. {remedy}, or use a smaller bore.</source><translation>Bei null bricht das Loch durch das Profil. {remedy} oder nehmen Sie eine kleinere Bohrung.</translation></message>
<message><source>Turning the keyway may be enough.</source><translation>Vielleicht genügt es, die Passfedernut zu drehen.</translation></message>
<message><source>The follower misses its motion by up to {depth}.</source><translation>Das Eingriffsglied verfehlt seine Bewegung um bis zu {depth}.</translation></message>
<message><source>Undercut: {depth} cut away</source><translation>Unterschnitt: {depth} weggeschnitten</translation></message>
<message><source>{miss} It cannot go round a step in velocity, or a lobe narrower than itself. Use a law that starts and ends smoothly, such as cruise, or a larger cam.</source><translation>{miss} Es kann keinem Geschwindigkeitssprung folgen und keinem Nocken, der schmaler ist als es selbst. Nehmen Sie ein Gesetz mit sanftem Anfang und Ende, etwa „Gerade mit Rampen“, oder eine größere Kurve.</translation></message>
<message><source>A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise.</source><translation>Ein Geschwindigkeitssprung hinterlässt eine scharfe Kante. Nehmen Sie ein Gesetz mit sanftem Anfang und Ende, etwa „Gerade mit Rampen“.</translation></message>
<message><source>The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius.</source><translation>Die Flanke verwindet sich über ihre Tiefe zu stark. Nehmen Sie eine flachere Bahn oder einen größeren Radius.</translation></message>
<message><source>Say which with {option}.</source><translation>Legen Sie es mit {option} fest.</translation></message>
<message><source>{key} {value:g} is too small: it leaves no counter disc at full lift.</source><translation>{key} {value:g} ist zu klein: Bei vollem Hub bleibt keine Gegenkurve.</translation></message>
<message><source>The lift swings the arm {swing:g}°, but after {room:.4g}° it stops moving away from the cam. Use less lift, a smaller base_radius or a longer pivot_distance.</source><translation>Der Hub schwenkt den Hebel um {swing:g}°, aber nach {room:.4g}° entfernt er sich nicht mehr von der Kurve. Nehmen Sie weniger Hub, einen kleineren base_radius oder eine größere pivot_distance.</translation></message>
<message><source>The arm cannot reach base_radius {base}: with pivot_distance {pivot} and {other} {value} it must lie between {least} and {most}.</source><translation>Der Hebel erreicht base_radius {base} nicht: Mit pivot_distance {pivot} und {other} {value} muss er zwischen {least} und {most} liegen.</translation></message>
<message><source>second_arm_length {arm} cannot reach a disc as large as the main one.</source><translation>second_arm_length {arm} erreicht keine Scheibe von der Größe der Hauptkurve.</translation></message>
<message><source>arm_angle {arm_angle:g}° is too large: the second arm swings past the counter disc.</source><translation>arm_angle {arm_angle:g}° ist zu groß: Der zweite Arm schwingt an der Gegenkurve vorbei.</translation></message>
<message><source>An arm_length of {arm} at pivot_height {pivot_height} cannot make this swing without standing upright.</source><translation>Eine arm_length von {arm} bei pivot_height {pivot_height} schafft diesen Ausschlag nicht, ohne senkrecht zu stehen.</translation></message>
<message><source>The lift swings the arm {swing:g}°; it must stay under 180°.</source><translation>Der Hub schwenkt den Hebel um {swing:g}°; er muss unter 180° bleiben.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {seen} from the slider's line, but link is {link}.</source><translation>output: Die Koppelstange reicht nicht. Mit der Rolle auf dem Grundkreis ist das Ende des Hebelarms {seen} von der Schubgeraden entfernt, aber link ist {link}.</translation></message>
<message><source>output: the link cannot reach. With the roller on the base circle, the lever's end is {apart} from the rocker's pivot, but link and tool_arm span only {link} to {link2}.</source><translation>output: Die Koppelstange reicht nicht. Mit der Rolle auf dem Grundkreis ist das Ende des Hebelarms {apart} vom Drehpunkt der Schwinge entfernt, aber link und tool_arm überbrücken nur {link} bis {link2}.</translation></message>
<message><source>lever and link come into line</source><translation>Hebelarm und Koppelstange fluchten</translation></message>
<message><source>the link stands square to the tool's path</source><translation>die Koppelstange steht senkrecht zum Weg des Werkzeugs</translation></message>
<message><source>output: the link cannot reach the whole stroke of {stroke}. After {reached} there is a dead point: {cause}. Use less lift, or another lever, lever_angle or link.</source><translation>output: Die Koppelstange schafft nicht den ganzen Hub von {stroke}. Nach {reached} kommt eine Totlage: {cause}. Nehmen Sie weniger Hub oder ändern Sie lever, lever_angle oder link.</translation></message>
<message><source>The link pushes the tool sideways. Lengthen the link, or move the tool.</source><translation>Die Koppelstange drückt das Werkzeug zur Seite. Verlängern Sie sie oder versetzen Sie das Werkzeug.</translation></message>
<message><source>Lever and link are nearly in line, so the arm must swing fast. Lengthen or turn the lever.</source><translation>Hebelarm und Koppelstange fluchten fast, daher muss der Hebel schnell schwenken. Verlängern oder drehen Sie den Hebelarm.</translation></message>
<message><source>Angle to the dead point</source><translation>Winkel zur Totlage</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius less the tip's radius, {prime}.</source><translation>Der Stößel verfehlt die Kurve: offset {offset} muss dem Betrag nach kleiner sein als base_radius minus Radius des Abtastelements, {prime}.</translation></message>
<message><source>The follower misses the cam: offset {offset} must be less in size than base_radius plus the tip's radius, {prime}.</source><translation>Der Stößel verfehlt die Kurve: offset {offset} muss dem Betrag nach kleiner sein als base_radius plus Radius des Abtastelements, {prime}.</translation></message>
<message><source>The profile bends too sharply to be followed by arcs.</source><translation>Das Profil ist zu scharf gekrümmt, um es mit Kreisbögen anzunähern.</translation></message>
<message><source>The follower's path leaves no closed profile.</source><translation>Die Bahn des Eingriffsglieds lässt kein geschlossenes Profil übrig.</translation></message>
<message><source>{first} and {last}</source><translation>{first} und {last}</translation></message>
<message><source>{sentence}.</source><translation>{sentence}.</translation></message>
<message><source>contact_width {contact_width} is more than the track's {track_width}.</source><translation>contact_width {contact_width} ist mehr als die {track_width} der Bahn.</translation></message>
<message><source>It assumes a cylindrical roller.</source><translation>Angenommen ist eine zylindrische Rolle.</translation></message>
<message><source>It assumes a face without a dome.</source><translation>Angenommen ist ein Teller ohne Wölbung.</translation></message>
<message><source>It assumes a shoe without a crown.</source><translation>Angenommen ist ein Gleitschuh ohne Balligkeit.</translation></message>
<message><source>The allowable stress is a placeholder: give your own.</source><translation>Die zulässige Pressung ist ein Platzhalter: Geben Sie Ihre eigene an.</translation></message>
<message><source>Use a larger or wider cam, harder materials, less spring force or a lower speed.</source><translation>Nehmen Sie eine größere oder breitere Kurve, härtere Werkstoffe, weniger Federkraft oder eine kleinere Drehzahl.</translation></message>
<message><source>A flatter crown helps too.</source><translation>Auch eine flachere Balligkeit hilft.</translation></message>
<message><source>Contact stress</source><translation>Hertzsche Pressung</translation></message>
<message><source>At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam.</source><translation>Bei 0 % klemmt der Stößel. Verlängern Sie die Führung, kürzen Sie die Auskragung oder vergrößern Sie die Kurve.</translation></message>
<message><source>Efficiency</source><translation>Wirkungsgrad</translation></message>
<message><source>Use a roller with a higher rating, less spring force or mass, or a lower speed.</source><translation>Nehmen Sie eine Rolle mit höherer Tragzahl, weniger Federkraft oder Masse oder eine kleinere Drehzahl.</translation></message>
<message><source>Roller load</source><translation>Rollenlast</translation></message>
<message><source>It dents its races. {advice}</source><translation>Sie drückt ihre Laufbahnen ein. {advice}</translation></message>
<message><source>Preload the follower, so that the load stays on one side</source><translation>Spannen Sie das Eingriffsglied vor, damit die Last auf einer Seite bleibt</translation></message>
<message><source>Use more spring force</source><translation>Erhöhen Sie die Federkraft</translation></message>
<message><source>Its rolling elements slide. {more}, or a smaller roller.</source><translation>Ihre Wälzkörper gleiten. {more}, oder nehmen Sie eine kleinere Rolle.</translation></message>
<message><source>Least roller load</source><translation>Mindestlast der Rolle</translation></message>
<message><source>The roller skids on the cam. {more}, a lighter roller or a lower speed.</source><translation>Die Rolle rutscht auf der Kurve. {more}, oder nehmen Sie eine leichtere Rolle oder eine kleinere Drehzahl.</translation></message>
<message><source>Traction needed</source><translation>Nötiger Kraftschluss</translation></message>
<message><source>The coil spring has no length. Give its two anchors: anchor_x, anchor_y, hook_x and hook_y.</source><translation>Die Schraubenfeder hat keine Länge. Geben Sie ihre beiden Aufhängepunkte an: anchor_x, anchor_y, hook_x und hook_y.</translation></message>
<message><source>motion segment {number}: process_curve must ascend from 0 to at most {span:g}.</source><translation>Abschnitt {number}: process_curve muss von 0 bis höchstens {span:g} steigen.</translation></message>
<message><source>The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed.</source><translation>Das Eingriffsglied hebt ab. Legen Sie die Feder aus, oder nehmen Sie ein leichteres Eingriffsglied oder eine kleinere Drehzahl.</translation></message>
<message><source>It holds at this speed, but not on the way there.</source><translation>Bei dieser Drehzahl hält es, aber nicht auf dem Weg dorthin.</translation></message>
<message><source>Use a stiffer or lighter follower, more span, a smoother law or a lower speed.</source><translation>Nehmen Sie ein steiferes oder leichteres Eingriffsglied, längere Abschnitte, ein glatteres Gesetz oder eine kleinere Drehzahl.</translation></message>
<message><source>Compensated for {speed}</source><translation>Kompensiert für {speed}</translation></message>
<message><source>A compensated cam holds the law's acceleration in its lift, so the law needs a jerk without steps. Use poly-56789, or poly-4567, which leaves the cam a step in acceleration.</source><translation>Eine kompensierte Kurve enthält die Beschleunigung des Gesetzes in ihrem Hub, daher darf dessen Ruck nicht springen. Nehmen Sie 5-6-7-8-9 oder 4-5-6-7, das der Kurve einen Beschleunigungssprung lässt.</translation></message>
<message><source>Cannot be compensated: the law is not smooth enough</source><translation>Nicht kompensierbar: Das Gesetz ist nicht glatt genug</translation></message>
<message><source>Move {name} and the cams beyond it by {distance}</source><translation>{name} und die Kurven dahinter um {distance} verschieben</translation></message>
<message><source>Move {name} by {distance}</source><translation>{name} um {distance} verschieben</translation></message>
<message><source>Set the phase of {member} to {phase}</source><translation>Phase von {member} auf {phase} setzen</translation></message>
<message><source>Change the phase of {cam} or {other}, or shorten a segment.</source><translation>Ändern Sie die Phase von {cam} oder {other} oder kürzen Sie einen Abschnitt.</translation></message>
<message><source>{cam} stays under {level} while {meanwhile}</source><translation>{cam} bleibt unter {level}, während {meanwhile}</translation></message>
<message><source>{cam} stays above {level} while {meanwhile}</source><translation>{cam} bleibt über {level}, während {meanwhile}</translation></message>
<message><source>{other} is under {level}</source><translation>{other} unter {level} ist</translation></message>
<message><source>{other} is above {level}</source><translation>{other} über {level} ist</translation></message>
<message><source>{rule}, which is never</source><translation>{rule}, was nie eintritt</translation></message>
<message><source>Clash: {cam}</source><translation>Kollision: {cam}</translation></message>
<message><source>{clash}, while {meanwhile}</source><translation>{clash}, während {meanwhile}</translation></message>
<message><source>{cam} and {other} keep {least} apart</source><translation>{cam} und {other} halten {least} Abstand</translation></message>
<message><source>Distance of {cam} and {other}:</source><translation>Abstand von {cam} und {other}:</translation></message>
<message><source>Clash of {cam} and {other}:</source><translation>Kollision von {cam} und {other}:</translation></message>
<message><source>Give it another axial position.</source><translation>Geben Sie ihr eine andere axiale Lage.</translation></message>
<message><source>{cam} overlaps {other} by {size}</source><translation>{cam} überlappt {other} um {size}</translation></message>
<message><source>{cam} is clear of {other} by {size}</source><translation>{cam} hat {size} Abstand zu {other}</translation></message>
<message><source>The torque leaves out {idle}</source><translation>Im Drehmoment fehlt: {idle}</translation></message>
<message><source>The torque counts every cam</source><translation>Das Drehmoment zählt jede Kurve</translation></message>
<message><source>Give each cam its loads.</source><translation>Geben Sie jeder Kurve ihre Lasten.</translation></message>
<message><source>Torque</source><translation>Drehmoment</translation></message>
<message><source>A servo axis cannot make a snail's sudden drop, so there are no knots for it.</source><translation>Eine Servoachse kann den plötzlichen Fall einer Schneckenkurve nicht ausführen, daher gibt es keine Stützstellen.</translation></message>
<message><source>No {max_knots:,} knots keep this motion within that tolerance. Allow more.</source><translation>Auch {max_knots:,} Stützstellen halten diese Bewegung nicht in dieser Toleranz. Lassen Sie mehr zu.</translation></message>
<message><source>turn</source><translation>Umdrehung</translation></message>
<message><source>lobe</source><translation>Nocken</translation></message>
<message><source>The table runs past a full {whole} but does not repeat itself: at {angle:g}° the lift is {lift:g}, and a {whole} earlier {expected:g}. If these are crank angles, say so.</source><translation>Die Tabelle geht über eine volle Periode ({whole}) hinaus, wiederholt sich aber nicht: Bei {angle:g}° ist der Hub {lift:g}, eine Periode früher {expected:g}. Sind es Kurbelwinkel, geben Sie das an.</translation></message>
<message><source>The rows are one flank, up to the nose. The other is taken as its mirror image.</source><translation>Die Zeilen sind eine Flanke, bis zur Spitze. Die andere wird als ihr Spiegelbild genommen.</translation></message>
<message><source>The ends disagree by {apart}. They are closed on the first readings.</source><translation>Die Enden weichen um {apart} voneinander ab. Sie werden auf die ersten Messwerte geschlossen.</translation></message>
<message><source>A cam-linkage has no motion programme to put a lift table in.</source><translation>Ein Kurvenkoppelgetriebe hat keinen Bewegungsplan, der eine Hubtabelle aufnehmen könnte.</translation></message>
<message><source>The table</source><translation>Die Tabelle</translation></message>
<message><source>A conoid has a motion for each station. Give a lift grid, or name the segment to replace.</source><translation>Ein Raumnocken hat je Station eine Bewegung. Geben Sie ein Hubraster an oder nennen Sie den zu ersetzenden Abschnitt.</translation></message>
<message><source>There is no segment {segment}; the motion has {count}.</source><translation>Es gibt keinen Abschnitt {segment}; die Bewegung hat {count}.</translation></message>
<message><source>A lift grid is for a conoid. Other cams take a lift table.</source><translation>Ein Hubraster ist für einen Raumnocken. Andere Kurven nehmen eine Hubtabelle.</translation></message>
<message><source>The stations</source><translation>Die Stationen</translation></message>
<message><source>The grid's stations must ascend, from 0 or more.</source><translation>Die Stationen des Rasters müssen steigen, ab 0 oder mehr.</translation></message>
<message><source>The grid must be a list of rows, with at most {max_points:,} lifts in all.</source><translation>Das Raster muss eine Liste von Zeilen sein, mit insgesamt höchstens {max_points:,} Hüben.</translation></message>
<message><source>Row {number}</source><translation>Zeile {number}</translation></message>
<message><source>Row {number} has {count} lifts, but there are {count2} stations.</source><translation>Zeile {number} hat {count} Hübe, es gibt aber {count2} Stationen.</translation></message>
<message><source>The grid's angles must start at 0 and ascend.</source><translation>Die Winkel des Rasters müssen bei 0 beginnen und steigen.</translation></message>
<message><source>lobes repeats the motion to more than the limit of {max_pieces:,} smooth pieces.</source><translation>lobes wiederholt die Bewegung auf mehr als die erlaubten {max_pieces:,} glatten Stücke.</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°; the limit is {max_turns} turns.</source><translation>motion: Die Abschnitte ergeben {spans:.8g}°; die Grenze sind {max_turns} Umdrehungen.</translation></message>
<message><source>, which is half of one of {lobes} lobes</source><translation>, also die Hälfte eines von {lobes} Nocken</translation></message>
<message><source>, which is one of {lobes} lobes</source><translation>, also einen von {lobes} Nocken</translation></message>
<message><source>, which is half of the cycle</source><translation>, also den halben Zyklus</translation></message>
<message><source>motion: the spans add up to {spans:.8g}°, not {span:.8g}°{why}.</source><translation>motion: Die Abschnitte ergeben {spans:.8g}°, nicht {span:.8g}°{why}.</translation></message>
<message><source>motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close.</source><translation>motion: Die Hübe ergeben {lifts:.8g} {lift_unit}, nicht {advance:.8g}, daher schließt sich der Zyklus nicht.</translation></message>
<message><source>motion segment {number}: {problem}</source><translation>Abschnitt {number}: {problem}</translation></message>
<message><source>coefficients go up to k^{count}; the limit is k^{max_degree}.</source><translation>coefficients reichen bis k^{count}; die Grenze ist k^{max_degree}.</translation></message>
<message><source>coefficients start with that of k⁰, which must be 0, not {coefficients:g}.</source><translation>coefficients beginnen mit dem von k⁰, der 0 sein muss, nicht {coefficients:g}.</translation></message>
<message><source>coefficients must add up to 1 to reach the lift, or to 0 to come back, not to {total:g}.</source><translation>Die Summe von coefficients muss 1 sein, um den Hub zu erreichen, oder 0 für die Rückkehr, nicht {total:g}.</translation></message>
<message><source>points must ascend between (0, 0) and ({span:g}, {lift:g}), but ({x:g}, {y:g}) follows ({x2:g}, {y2:g}).</source><translation>points müssen zwischen (0; 0) und ({span:g}; {lift:g}) steigen, aber ({x:g}; {y:g}) folgt auf ({x2:g}; {y2:g}).</translation></message>
<message><source>lift is {lift:g}, but the table's points rise by {rise:.8g} at a ratio of {ratio:g}.</source><translation>lift ist {lift:g}, aber die Punkte der Tabelle steigen um {rise:.8g} bei einem Verhältnis von {ratio:g}.</translation></message>
<message><source>points must hold at least 4 rows of the table, not {count}.</source><translation>points muss mindestens 4 Zeilen der Tabelle enthalten, nicht {count}.</translation></message>
<message><source>points must ascend, but {x:g} follows {x2:g}.</source><translation>points müssen steigen, aber {x:g} folgt auf {x2:g}.</translation></message>
<message><source>The points of a whole cycle must lie within 0 ≤ angle &lt; {span:g}.</source><translation>Die Punkte eines ganzen Zyklus müssen in 0 ≤ Winkel &lt; {span:g} liegen.</translation></message>
<message><source>The table has no rows from {a:g}° to {b:g}°, and does not rest on the base circle at both ends of that gap.</source><translation>Die Tabelle hat von {a:g}° bis {b:g}° keine Zeilen und liegt nicht an beiden Enden dieser Lücke auf dem Grundkreis.</translation></message>
<message><source>{number} (radius {least} to {most})</source><translation>{number} (Radius {least} bis {most})</translation></message>
<message><source>There is no line, arc or spline in it that lies square to Z.</source><translation>Darin liegt keine Linie, kein Bogen und kein Spline senkrecht zu Z.</translation></message>
<message><source>There is no loop {loop}; {count} could be the profile.</source><translation>Es gibt keine Schleife {loop}; {count} könnten das Profil sein.</translation></message>
<message><source>The outline is ambiguous: the profile could be loop {listed}.</source><translation>Der Umriss ist mehrdeutig: Das Profil könnte Schleife {listed} sein.</translation></message>
<message><source>Passed over {others} other lines, such as a bore or a pitch curve.</source><translation>{others} weitere Linien übergangen, etwa eine Bohrung oder eine Mittelpunktsbahn.</translation></message>
<message><source>Passed over 1 other line, such as a bore or a pitch curve.</source><translation>1 weitere Linie übergangen, etwa eine Bohrung oder eine Mittelpunktsbahn.</translation></message>
<message><source>The outline is open: it has a gap of {last} from {last_point} to {first}.</source><translation>Der Umriss ist offen: Er hat eine Lücke von {last} zwischen {last_point} und {first}.</translation></message>
<message><source>The outline does not enclose the axis: it lies round {middle} from there. Say where the axis is.</source><translation>Der Umriss umschließt die Achse nicht: Er liegt von dort aus um {middle}. Geben Sie an, wo die Achse ist.</translation></message>
<message><source>An outline needs at least 4 different points, not {count}.</source><translation>Ein Umriss braucht mindestens 4 verschiedene Punkte, nicht {count}.</translation></message>
<message><source>The outline has {count:,} edges; the limit is {max_edges:,}.</source><translation>Der Umriss hat {count:,} Kanten; die Grenze ist {max_edges:,}.</translation></message>
<message><source>The outline is ambiguous: {count} lines meet at {ends}.</source><translation>Der Umriss ist mehrdeutig: {count} Linien treffen sich bei {ends}.</translation></message>
<message><source>The outline crosses itself at {where}. Its points or edges must run round it in order.</source><translation>Der Umriss kreuzt sich bei {where}. Seine Punkte oder Kanten müssen der Reihe nach um ihn laufen.</translation></message>
<message><source>This needs the design of a disc, groove, conjugate, ring, yoke, snail or linear cam.</source><translation>Dafür braucht es den Entwurf einer Kurvenscheibe, Nut-, Doppel-, Innen-, Gleichdick-, Schnecken- oder Schubkurve.</translation></message>
<message><source>The outline has no lip for a snail's follower to drop over.</source><translation>Der Umriss hat keine Kante, über die das Eingriffsglied einer Schneckenkurve fallen könnte.</translation></message>
<message><source>The follower would leave the outline: it does not cover the whole motion.</source><translation>Das Eingriffsglied würde den Umriss verlassen: Er deckt nicht die ganze Bewegung ab.</translation></message>
<message><source>The follower bridges a hollow {found} deep at {where}, which its motion does not show.</source><translation>Das Eingriffsglied überbrückt bei {where} eine {found} tiefe Mulde, die seine Bewegung nicht zeigt.</translation></message>
<message><source>The outline is not of constant breadth or diameter: it differs by {apart}.</source><translation>Der Umriss hat keine gleiche Dicke und keinen gleichen Durchmesser: Er weicht um {apart} ab.</translation></message>
<message><source>The outline is not {repeats} lobes alike: it differs by {apart}.</source><translation>Der Umriss besteht nicht aus {repeats} gleichen Nocken: Er weicht um {apart} ab.</translation></message>
<message><source>The compensation is taken off, since the outline is that of the finished cam.</source><translation>Die Kompensation ist aufgehoben, da der Umriss der der fertigen Kurve ist.</translation></message>
<message><source>The motion starts at x = {start} of the outline.</source><translation>Die Bewegung beginnt bei x = {start} des Umrisses.</translation></message>
<message><source>Recognised {found}, within {within} of the outline.</source><translation>Erkannt: {found}, innerhalb von {within} zum Umriss.</translation></message>
<message><source>The motion is a table, within {worst} of the outline.</source><translation>Die Bewegung ist eine Tabelle, innerhalb von {worst} zum Umriss.</translation></message>
<message><source>Standard laws ({found}) come within {deviation}.</source><translation>Normgesetze ({found}) kommen bis auf {deviation} heran.</translation></message>
<message><source>; {found} come within {deviation}</source><translation>; {found}: bis auf {deviation}</translation></message>
<message><source>No dwells and standard laws fit within {allowed}{best}.</source><translation>Keine Rasten und Normgesetze passen innerhalb von {allowed}{best}.</translation></message>
<message><source>Recognised {found}, within {deviation} of the motion.</source><translation>Erkannt: {found}, innerhalb von {deviation} zur Bewegung.</translation></message>
<message><source>{outside} of {count} points are outside the profile tolerance of ±{limit}.</source><translation>{outside} von {count} Punkten liegen außerhalb der Profiltoleranz von ±{limit}.</translation></message>
<message><source>All {count} points are within the profile tolerance of ±{limit}.</source><translation>Alle {count} Punkte liegen innerhalb der Profiltoleranz von ±{limit}.</translation></message>
<message><source>They deviate by {low} to {high}, the most at {positions}.</source><translation>Sie weichen um {low} bis {high} ab, am meisten bei {positions}.</translation></message>
<message><source>They fit best with the design turned by {turn} and its axis at {centre}.</source><translation>Am besten passen sie, wenn der Entwurf um {turn} gedreht ist und seine Achse bei {centre} liegt.</translation></message>
<message><source>Passed over {passed_over} that lie beside no working surface.</source><translation>{passed_over} übergangen, die an keiner Lauffläche liegen.</translation></message>
<message><source>Deviation × {gain:g}</source><translation>Abweichung × {gain:g}</translation></message>
<message><source>Deviation from the profile</source><translation>Abweichung vom Profil</translation></message>
<message><source>Only a cam whose profile lies in a plane can be inspected by x and y.</source><translation>Nur eine Kurve mit ebenem Profil lässt sich über x und y prüfen.</translation></message>
<message><source>It takes at least 6 points to find phase and centre, not {count}.</source><translation>Für Phase und Mitte braucht es mindestens 6 Punkte, nicht {count}.</translation></message>
<message><source>They are taken for the {titles}.</source><translation>Sie werden zugeordnet zu: {titles}.</translation></message>
<message><source>Their mirror image fits far better: were they measured from the other side?</source><translation>Ihr Spiegelbild passt weit besser: Wurden sie von der anderen Seite gemessen?</translation></message>
<message><source>Most of the points lie beside no working surface of this cam. Are they of it, and in its unit?</source><translation>Die meisten Punkte liegen an keiner Lauffläche dieser Kurve. Gehören sie zu ihr, und stimmt die Einheit?</translation></message>
<message><source>one dwell</source><translation>eine Rast</translation></message>
<message><source>probe must be 'flat', 'knife' or a radius, not {probe}.</source><translation>probe muss 'flat', 'knife' oder ein Radius sein, nicht {probe}.</translation></message>
<message><source>A table can be carried over from a probe only as the whole motion of a disc's outer edge.</source><translation>Eine Tabelle lässt sich von einem Taster nur als ganze Bewegung am Außenrand einer Scheibe umrechnen.</translation></message>
<message><source>base_radius must be that of the measured cam, not automatic: the probe's lift depends on it.</source><translation>base_radius muss der der gemessenen Kurve sein, nicht automatisch: Der Hub des Tasters hängt davon ab.</translation></message>
<message><source>For the probe: {label}.</source><translation>Für den Taster: {label}.</translation></message>
<message><source>The lifts are carried over from the probe to the follower.</source><translation>Die Hübe sind vom Taster auf das Eingriffsglied umgerechnet.</translation></message>
<message><source>The table's lifts are lengths, but this follower's is its swing. Say which probe measured them, or give the degrees in one of them as the scale.</source><translation>Die Hübe der Tabelle sind Längen, der dieses Hebels ist aber ein Winkel. Geben Sie den Taster an oder als Maßstab die Grad je Einheit.</translation></message>
<message><source>The table's lifts are angles, but this follower slides. Give the mm in one of them as the scale.</source><translation>Die Hübe der Tabelle sind Winkel, aber dieser Stößel gleitet. Geben Sie als Maßstab die mm je Einheit an.</translation></message>
<message><source>The column's title says radius, but its least is {base}.</source><translation>Der Spaltentitel nennt einen Radius, doch der kleinste Wert ist {base}.</translation></message>
<message><source>The base radius is {base}.</source><translation>Der Grundkreisradius ist {base}.</translation></message>
<message><source>The follower can touch next to nothing of this outline.</source><translation>Das Eingriffsglied kann von diesem Umriss fast nichts berühren.</translation></message>
<message><source>The outline passes through the axis, or the follower does not fit into it.</source><translation>Der Umriss geht durch die Achse, oder das Eingriffsglied passt nicht hinein.</translation></message>
<message><source>pivot_height must be a number: the automatic one depends on the motion that is sought.</source><translation>pivot_height muss eine Zahl sein: Der automatische Wert hängt von der gesuchten Bewegung ab.</translation></message>
<message><source>The follower cannot reach the outline's highest point: it gets as far as {reach}.</source><translation>Das Eingriffsglied erreicht den höchsten Punkt des Umrisses nicht: Es kommt bis {reach}.</translation></message>
<message><source>Displacement</source><translation>Weg</translation></message>
<message><source>Developed at ⌀{size}</source><translation>Abwicklung bei ⌀{size}</translation></message>
<message><source>Track, as at ⌀{size}</source><translation>Bahn, wie bei ⌀{size}</translation></message>
<message><source>{title} ({scale}): z over θ</source><translation>{title} ({scale}): z über θ</translation></message>
<message><source>Dimensions in inches</source><translation>Maße in Zoll</translation></message>
<message><source>Dimensions in mm</source><translation>Maße in mm</translation></message>
<message><source>NOT FOR MANUFACTURE: a check is in error</source><translation>NICHT ZUR FERTIGUNG: Eine Prüfung meldet einen Fehler</translation></message>
<message><source>(in mm)</source><translation>(in mm)</translation></message>
<message><source>Scale {scale}</source><translation>Maßstab {scale}</translation></message>
<message><source>Sliding</source><translation>Stößel</translation></message>
<message><source>Swinging</source><translation>Schwinghebel</translation></message>
<message><source>on a roller</source><translation>mit Rolle</translation></message>
<message><source>on a flat face</source><translation>mit ebener Fläche</translation></message>
<message><source>on a knife edge</source><translation>mit Schneide</translation></message>
<message><source>on a curved shoe</source><translation>mit Gleitschuh</translation></message>
<message><source>on a ball</source><translation>mit Kugel</translation></message>
<message><source>{title} (continued)</source><translation>{title} (Fortsetzung)</translation></message>
<message><source>Part</source><translation>Teil</translation></message>
<message><source>Datum {letter}</source><translation>Bezug {letter}</translation></message>
<message><source>Cut it from the STEP file, and inspect it by the coordinates</source><translation>Nach der STEP-Datei fertigen und nach den Koordinaten prüfen</translation></message>
<message><source>Its tolerance costs</source><translation>Folge der Toleranz</translation></message>
<message><source>Up to ±{error} of the motion</source><translation>Bis zu ±{error} der Bewegung</translation></message>
<message><source>Largest cutter</source><translation>Größter Fräser</translation></message>
<message><source>, with a rib</source><translation>, mit Steg</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>, with an open track</source><translation>, mit offener Bahn</translation></message>
<message><source>, right-handed</source><translation>, rechtsgängig</translation></message>
<message><source>, left-handed</source><translation>, linksgängig</translation></message>
<message><source>Indexer with {stops} stops</source><translation>Schrittgetriebe mit {stops} Stationen</translation></message>
<message><source>Indexer with 1 stop</source><translation>Schrittgetriebe mit 1 Station</translation></message>
<message><source>Turret</source><translation>Rollenstern</translation></message>
<message><source>{rollers} rollers</source><translation>{rollers} Rollen</translation></message>
<message><source>Turns</source><translation>Drehsinn</translation></message>
<message><source>{rotation} in the plan</source><translation>{rotation} in der Draufsicht</translation></message>
<message><source>Note</source><translation>Hinweis</translation></message>
<message><source>Follower</source><translation>Eingriffsglied</translation></message>
<message><source>, mirrored</source><translation>, gespiegelt</translation></message>
<message><source>Motion of</source><translation>Bewegung von</translation></message>
<message><source>A slider, which the arm drives</source><translation>Einem Schieber, den der Hebel treibt</translation></message>
<message><source>A rocker, which the arm drives</source><translation>Einer Schwinge, die der Hebel treibt</translation></message>
<message><source>Mechanism</source><translation>Getriebe</translation></message>
<message><source>No.</source><translation>Nr.</translation></message>
<message><source>From</source><translation>Von</translation></message>
<message><source>To</source><translation>Bis</translation></message>
<message><source>Motion</source><translation>Bewegung</translation></message>
<message><source>, and its mirror image</source><translation>, und ihr Spiegelbild</translation></message>
<message><source>, of one lobe</source><translation>, eines Nockens</translation></message>
<message><source>roller centre</source><translation>Rollenmitte</translation></message>
<message><source>Angle</source><translation>Winkel</translation></message>
<message><source>Coordinates in the plan</source><translation>Koordinaten in der Draufsicht</translation></message>
<message><source>; θ from X</source><translation>; θ ab X</translation></message>
<message><source>This cam's curves are {known}, not {name!r}{hint}</source><translation>Die Linien dieser Kurve sind {known}, nicht {name!r}{hint}</translation></message>
<message><source>The layer PROFILE bounds a groove {depth} deep. It is not to be cut through.</source><translation>Der Layer PROFILE begrenzt eine {depth} tiefe Nut. Er darf nicht durchgeschnitten werden.</translation></message>
<message><source>Velocity</source><translation>Geschwindigkeit</translation></message>
<message><source>Acceleration</source><translation>Beschleunigung</translation></message>
<message><source>Jerk</source><translation>Ruck</translation></message>
<message><source>Radius of curvature</source><translation>Krümmungsradius</translation></message>
<message><source>Contact force</source><translation>Kontaktkraft</translation></message>
<message><source>Drive force</source><translation>Antriebskraft</translation></message>
<message><source>the bore's axis</source><translation>die Achse der Bohrung</translation></message>
<message><source>the keyway's mid-plane</source><translation>die Mittelebene der Passfedernut</translation></message>
<message><source>the outer diameter's axis</source><translation>die Achse des Außendurchmessers</translation></message>
<message><source>the lower edge</source><translation>die untere Kante</translation></message>
<message><source>the left edge</source><translation>die linke Kante</translation></message>
<message><source>the face at z = 0</source><translation>die Fläche bei z = 0</translation></message>
<message><source>{angle} counter-clockwise from the keyway</source><translation>{angle} gegen den Uhrzeigersinn ab Passfedernut</translation></message>
<message><source>{angle} clockwise from the keyway</source><translation>{angle} im Uhrzeigersinn ab Passfedernut</translation></message>
<message><source>{angle} from the keyway</source><translation>{angle} ab Passfedernut</translation></message>
<message><source>A sweep needs an elastic follower: give the loads, with a stiffness or measured_frequency.</source><translation>Ein Drehzahldurchlauf braucht ein elastisches Eingriffsglied: Geben Sie die Lasten an, mit stiffness oder measured_frequency.</translation></message>
<message><source>The speed is 0, so give the speeds to sweep.</source><translation>Die Drehzahl ist 0, geben Sie daher die zu durchlaufenden Drehzahlen an.</translation></message>
<message><source>speeds has {count} entries; the limit is {max_speeds}.</source><translation>speeds hat {count} Einträge; die Grenze ist {max_speeds}.</translation></message>
<message><source>Least thrust</source><translation>Kleinste Andrückkraft</translation></message>
<message><source>Harmonics of the acceleration</source><translation>Harmonische der Beschleunigung</translation></message>
<message><source>step {step:g} would give more than the limit of {max_rows} rows.</source><translation>step {step:g} ergäbe mehr als die erlaubten {max_rows} Zeilen.</translation></message>
<message><source>A table over time needs a speed: give one under loads.</source><translation>Eine Tabelle über der Zeit braucht eine Drehzahl: Geben Sie sie unter Lasten an.</translation></message>
<message><source>{label}: there the table gives the exact envelope, which is not on the part.</source><translation>{label}: Dort gibt die Tabelle die exakte Hüllkurve an, die nicht auf dem Teil liegt.</translation></message>
<message><source>A cutter of radius {cutter_radius} is too large and would cut into the profile; the largest is {largest}.</source><translation>Ein Fräser mit Radius {cutter_radius} ist zu groß und würde ins Profil schneiden; der größte ist {largest}.</translation></message>
<message><source>Only a cutter of the roller's shape, radius {largest}, leaves true walls at every depth; this path is exact at the surface alone.</source><translation>Nur ein Fräser in Rollenform, Radius {largest}, lässt in jeder Tiefe richtige Flanken; diese Bahn ist nur an der Oberfläche exakt.</translation></message>
<message><source>The part has features besides the cam. Their sizes, and those that they change, are not given</source><translation>Das Teil hat außer der Kurve weitere Formelemente. Ihre Maße und die, die sie ändern, sind nicht angegeben</translation></message>
<message><source>The scale of a drawing must be more than 0.</source><translation>Der Maßstab einer Zeichnung muss größer als 0 sein.</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>The cam of this drawing has been deleted. Undo that, or delete the page.</source><translation>Die Kurve dieser Zeichnung wurde gelöscht. Machen Sie das rückgängig oder löschen Sie das Blatt.</translation></message>
<message><source>{cam} has no solid to draw.</source><translation>{cam} hat keinen Körper zum Zeichnen.</translation></message>
<message><source>{path} is no SVG template: {problem}.</source><translation>{path} ist keine SVG-Vorlage: {problem}.</translation></message>
<message><source>{path} is no SVG template: it needs a width and height in mm or in.</source><translation>{path} ist keine SVG-Vorlage: Sie braucht Breite und Höhe in mm oder in.</translation></message>
<message><source>{cam} drawing data</source><translation>{cam} Zeichnungsdaten</translation></message>
<message><source>{cam} drawing</source><translation>{cam} Zeichnung</translation></message>
<message><source>The drawing could not be made: {problem}</source><translation>Die Zeichnung konnte nicht erstellt werden: {problem}</translation></message>
<message><source>FreeCAD could not paint the drawing. {said}</source><translation>FreeCAD konnte die Zeichnung nicht ausgeben. {said}</translation></message>
<message><source>FreeCAD could not paint the drawing.</source><translation>FreeCAD konnte die Zeichnung nicht ausgeben.</translation></message>
<message><source>{keyway_angle:g}° from X</source><translation>{keyway_angle:g}° ab X</translation></message>
<message><source>Data</source><translation>Daten</translation></message>
<message><source>… and {count} more</source><translation>… und {count} weitere</translation></message>
<message><source>{pages}, sheet {number}</source><translation>{pages}, Blatt {number}</translation></message>
<message><source>{shaft} timing chart</source><translation>{shaft} Bewegungsplan</translation></message>
<message><source>Part drawing</source><translation>Einzelteilzeichnung</translation></message>
<message><source>In preparation</source><translation>In Bearbeitung</translation></message>
<message><source>{path} is empty.</source><translation>{path} ist leer.</translation></message>
<message><source>{path}, line {lineno}, column {colno}: not JSON ({msg}).</source><translation>{path}, Zeile {lineno}, Spalte {colno}: kein JSON ({msg}).</translation></message>
<message><source>The key {key} is given twice.</source><translation>Der Schlüssel {key} ist doppelt angegeben.</translation></message>
<message><source>Line {line}: brackets are nested deeper than the limit of {max_nesting}.</source><translation>Zeile {line}: Die Klammern sind tiefer als die erlaubten {max_nesting} Ebenen geschachtelt.</translation></message>
<message><source>Cannot read {path}: {strerror}.</source><translation>{path} lässt sich nicht lesen: {strerror}.</translation></message>
<message><source>{path} is larger than the limit of {limit} MiB.</source><translation>{path} ist größer als die Grenze von {limit} MiB.</translation></message>
<message><source>{path} is not a text file.</source><translation>{path} ist keine Textdatei.</translation></message>
<message><source>{path} is named for two outputs.</source><translation>{path} ist für zwei Ausgaben angegeben.</translation></message>
<message><source>Cannot write {path}: it is not an ordinary file.</source><translation>{path} lässt sich nicht schreiben: Es ist keine gewöhnliche Datei.</translation></message>
<message><source>Cannot write {path}: FreeCAD produced no file.</source><translation>{path} lässt sich nicht schreiben: FreeCAD hat keine Datei erzeugt.</translation></message>
<message><source>Cannot write {target}: {strerror}.</source><translation>{target} lässt sich nicht schreiben: {strerror}.</translation></message>
<message><source>The cutter is smaller than the roller, and leaves up to {error} on the walls.</source><translation>Der Fräser ist kleiner als die Rolle und lässt bis zu {error} auf den Flanken stehen.</translation></message>
<message><source>That would be over {max_moves:,} moves. Use a larger cutter, a deeper step or a wider tolerance.</source><translation>Das wären über {max_moves:,} Sätze. Nehmen Sie einen größeren Fräser, mehr Zustellung oder eine größere Toleranz.</translation></message>
<message><source>Every check passes.</source><translation>Alle Prüfungen sind bestanden.</translation></message>
<message><source>The motion can be produced, but there are warnings.</source><translation>Die Bewegung lässt sich erzeugen, aber es gibt Warnungen.</translation></message>
<message><source>A check is in error: a cam cannot produce its motion. Do not make it.</source><translation>Eine Prüfung meldet einen Fehler: Eine Kurve kann ihre Bewegung nicht erzeugen. Fertigen Sie sie nicht.</translation></message>
<message><source>The timing chart</source><translation>Der Bewegungsplan</translation></message>
<message><source>Checks</source><translation>Prüfungen</translation></message>
<message><source>Drive</source><translation>Antrieb</translation></message>
<message><source>Figure</source><translation>Kenngröße</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Shaft</source><translation>Welle</translation></message>
<message><source>Parameter</source><translation>Parameter</translation></message>
<message><source>Cam</source><translation>Kurve</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Size set by</source><translation>Größe bestimmt durch</translation></message>
<message><source>Plots</source><translation>Diagramme</translation></message>
<message><source>Motion, pressure angle, curvature and loads over the cycle</source><translation>Bewegung, Pressungswinkel, Krümmung und Lasten über den Zyklus</translation></message>
<message><source>Inputs</source><translation>Eingaben</translation></message>
<message><source>Segment</source><translation>Abschnitt</translation></message>
<message><source>Options</source><translation>Optionen</translation></message>
<message><source>The cam</source><translation>Die Kurve</translation></message>
<message><source>Finding</source><translation>Befund</translation></message>
<message><source>Limit</source><translation>Grenzwert</translation></message>
<message><source>Automatic</source><translation>Automatisch</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>{count} points</source><translation>{count} Punkte</translation></message>
<message><source>{value} (automatic)</source><translation>{value} (automatisch)</translation></message>
<message><source>The table has {count} lines; the limit is {max_points} rows.</source><translation>Die Tabelle hat {count} Zeilen; die Grenze ist {max_points}.</translation></message>
<message><source>Line {number} is longer than the limit of {max_line_length} characters.</source><translation>Zeile {number} ist länger als die erlaubten {max_line_length} Zeichen.</translation></message>
<message><source>{first} to {last}</source><translation>{first} bis {last}</translation></message>
<message><source>{count} more</source><translation>{count} weitere</translation></message>
<message><source>lines {numbers}</source><translation>Zeilen {numbers}</translation></message>
<message><source>line {number}</source><translation>Zeile {number}</translation></message>
<message><source>The JSON holds several lists: {parts}. Keep only that of the points.</source><translation>Das JSON enthält mehrere Listen: {parts}. Behalten Sie nur die der Punkte.</translation></message>
<message><source>The table has {count} rows; the limit is {max_points}.</source><translation>Die Tabelle hat {count} Zeilen; die Grenze ist {max_points}.</translation></message>
<message><source>{path} is in Excel's old format. Save it as xlsx or CSV.</source><translation>{path} hat das alte Excel-Format. Speichern Sie es als xlsx oder CSV.</translation></message>
<message><source>{path} is not a workbook that can be read. Save it as xlsx or CSV.</source><translation>{path} ist keine lesbare Arbeitsmappe. Speichern Sie sie als xlsx oder CSV.</translation></message>
<message><source>{path} has no sheet {sheet}{hint}</source><translation>{path} hat kein Blatt {sheet}{hint}</translation></message>
<message><source>The sheets {shown} all hold numbers.</source><translation>Die Blätter {shown} enthalten alle Zahlen.</translation></message>
<message><source>The workbook holds more than the limit of {max_unpacked} MiB.</source><translation>Die Arbeitsmappe enthält mehr als die erlaubten {max_unpacked} MiB.</translation></message>
<message><source>Line {line}: column {index} holds {cell}, which is no number.</source><translation>Zeile {line}: Spalte {index} enthält {cell}, was keine Zahl ist.</translation></message>
<message><source>Line {line}: {found} has another unit than degrees or {unit}.</source><translation>Zeile {line}: {found} hat eine andere Einheit als Grad oder {unit}.</translation></message>
<message><source>unit must be 'mm' or 'in', not {unit!r}.</source><translation>unit muss 'mm' oder 'in' sein, nicht {unit!r}.</translation></message>
<message><source>A lift grid needs a row of two or more stations, and below it a row for each angle.</source><translation>Ein Hubraster braucht eine Zeile mit zwei oder mehr Stationen und darunter je Winkel eine Zeile.</translation></message>
<message><source>Line {line} has an angle and {count} lifts, but line {line2}, which is taken for the stations, has {count2}.</source><translation>Zeile {line} hat einen Winkel und {count} Hübe, aber Zeile {line2}, die als die der Stationen gilt, hat {count2}.</translation></message>
<message><source>No line holds both an angle and a lift.</source><translation>Keine Zeile enthält sowohl einen Winkel als auch einen Hub.</translation></message>
<message><source>The table has {count} columns, but only {count2} rows. Give each point a row.</source><translation>Die Tabelle hat {count} Spalten, aber nur {count2} Zeilen. Geben Sie jedem Punkt eine Zeile.</translation></message>
<message><source>Column {given} holds no numbers; those that do are {numeric}.</source><translation>Spalte {given} enthält keine Zahlen; Zahlen stehen in {numeric}.</translation></message>
<message><source>Column {column} cannot be both the angle and the lift.</source><translation>Spalte {column} kann nicht Winkel und Hub zugleich sein.</translation></message>
<message><source>Columns {left} could each be the lift.</source><translation>Jede der Spalten {left} könnte der Hub sein.</translation></message>
<message><source>Columns {rising} could each be the angle.</source><translation>Jede der Spalten {rising} könnte der Winkel sein.</translation></message>
<message><source>Columns {across} and {other} could each be the angle of a flank.</source><translation>Die Spalten {across} und {other} könnten je der Winkel einer Flanke sein.</translation></message>
<message><source>The table has only {count} rows of numbers; it needs at least 4.</source><translation>Die Tabelle hat nur {count} Zeilen mit Zahlen; sie braucht mindestens 4.</translation></message>
<message><source>the lift</source><translation>der Hub</translation></message>
<message><source>the angle</source><translation>der Winkel</translation></message>
<message><source>Line {line}: {what} {cell} is not a number.</source><translation>Zeile {line}: {what} {cell} ist keine Zahl.</translation></message>
<message><source>Line {line}: {what} is missing.</source><translation>Zeile {line}: {what} fehlt.</translation></message>
<message><source>A scale must not be 0.</source><translation>Ein Maßstab darf nicht 0 sein.</translation></message>
<message><source>The lift in column {up} is {y:g} on every line, so that cannot be the lift.</source><translation>Der Hub in Spalte {up} ist in jeder Zeile {y:g} und kann daher nicht der Hub sein.</translation></message>
<message><source>, in {blocks} blocks side by side</source><translation>, in {blocks} Blöcken nebeneinander</translation></message>
<message><source>passed over {passed_over}</source><translation>übergangen: {passed_over}</translation></message>
<message><source>no line was passed over</source><translation>keine Zeile übergangen</translation></message>
<message><source>Read {count} rows{blocks}; {passed}.</source><translation>{count} Zeilen gelesen{blocks}; {passed}.</translation></message>
<message><source>One unit of the lift is {size}.</source><translation>Eine Einheit des Hubs ist {size}.</translation></message>
<message><source>The column holds radii, so it gives the base circle too.</source><translation>Die Spalte enthält Radien und liefert daher auch den Grundkreis.</translation></message>
<message><source>The unit in {title} is not understood, and may not be mm.</source><translation>Die Einheit in {title} wird nicht verstanden und ist vielleicht nicht mm.</translation></message>
<message><source>The readings rest at their highest, and dip. If the gauge counts down, their scale is -1; else 1.</source><translation>Die Messwerte ruhen auf ihrem Höchstwert und sinken ab. Zählt die Messuhr abwärts, ist ihr Maßstab -1, sonst 1.</translation></message>
<message><source>Columns x and y look like an outline, which `reverse` reads. Or is x an angle?</source><translation>Die Spalten x und y sehen nach einem Umriss aus, den `reverse` liest. Oder ist x ein Winkel?</translation></message>
<message><source>The title {title} is not understood, and may be that of crank degrees.</source><translation>Der Titel {title} wird nicht verstanden und könnte Grad Kurbelwinkel bedeuten.</translation></message>
<message><source>The angles are taken as radians.</source><translation>Die Winkel gelten als Bogenmaß.</translation></message>
<message><source>The angles are taken as cam degrees.</source><translation>Die Winkel gelten als Grad Nockenwinkel.</translation></message>
<message><source>The angles are taken as crank degrees.</source><translation>Die Winkel gelten als Grad Kurbelwinkel.</translation></message>
<message><source>They count before a dead centre, and so backwards.</source><translation>Sie zählen vor einem Totpunkt, also rückwärts.</translation></message>
<message><source>There are {count} readings but no angles.</source><translation>Es gibt {count} Messwerte, aber keine Winkel.</translation></message>
<message><source>{question} How many cam degrees lie between two of them?</source><translation>{question} Wie viel Grad Nockenwinkel liegen zwischen zweien?</translation></message>
<message><source>{question} They may not go once round.</source><translation>{question} Vielleicht reichen sie nicht einmal herum.</translation></message>
<message><source>The readings are taken to be {step:g}° apart.</source><translation>Als Abstand der Messwerte gilt {step:g}°.</translation></message>
<message><source>angle_scale must be positive for readings without angles.</source><translation>angle_scale muss für Messwerte ohne Winkel positiv sein.</translation></message>
<message><source>The column {title} counts in {share:g} of a unit, but names none.</source><translation>Die Spalte {title} zählt in {share:g} einer Einheit, nennt aber keine.</translation></message>
<message><source>Line {line}: {index} has another decimal mark than the other rows.</source><translation>Zeile {line}: {index} hat ein anderes Dezimalzeichen als die übrigen Zeilen.</translation></message>
<message><source>Line {line}: {index} seems to group thousands. Save it without that.</source><translation>Zeile {line}: {index} scheint Tausender zu trennen. Speichern Sie ohne das.</translation></message>
<message><source>Line {line}: {index} is too large.</source><translation>Zeile {line}: {index} ist zu groß.</translation></message>
<message><source>Line {line}: {index} has another unit than the first row.</source><translation>Zeile {line}: {index} hat eine andere Einheit als die erste Zeile.</translation></message>
<message><source>Line {line}: the angle {given} is given twice, with different lifts.</source><translation>Zeile {line}: Der Winkel {given} ist doppelt angegeben, mit verschiedenen Hüben.</translation></message>
<message><source>Line {line}: the angle {given} is out of order.</source><translation>Zeile {line}: Der Winkel {given} steht außer der Reihe.</translation></message>
<message><source>The column title {title} names both {found} and {found2}.</source><translation>Der Spaltentitel {title} nennt sowohl {found} als auch {found2}.</translation></message>
<message><source>The text beside the table speaks of '{mentioned}', but no column title says so.</source><translation>Der Text neben der Tabelle spricht von '{mentioned}', aber kein Spaltentitel sagt das.</translation></message>
<message><source>The column {title} holds times. How many cam degrees are one unit of it?</source><translation>Die Spalte {title} enthält Zeiten. Wie viel Grad Nockenwinkel ist eine Einheit davon?</translation></message>
<message><source>The column {title} is in neither degrees nor mm. How many of them is one unit of it?</source><translation>Die Spalte {title} ist weder in Grad noch in mm. Wie viel davon ist eine Einheit?</translation></message>
<message><source>is a share of the whole lift</source><translation>ist ein Anteil des ganzen Hubs</translation></message>
<message><source>is in radians</source><translation>ist im Bogenmaß</translation></message>
<message><source>holds diameters</source><translation>enthält Durchmesser</translation></message>
<message><source>has a factor, which may multiply or divide</source><translation>hat einen Faktor, der multiplizieren oder teilen könnte</translation></message>
<message><source>The column {title} {reason}. How much lift is one unit of it?</source><translation>Die Spalte {title} {reason}. Wie viel Hub ist eine Einheit davon?</translation></message>
<message><source>The angles span only {reach:g}: they may be radians or degrees.</source><translation>Die Winkel umfassen nur {reach:g}: Es kann Bogenmaß oder Grad sein.</translation></message>
<message><source>The angles span {reach:g}°: they may be of the crank or the cam.</source><translation>Die Winkel umfassen {reach:g}°: Es können Kurbel- oder Nockenwinkel sein.</translation></message>
<message><source>The lift is only {stroke:g}: it may be in mm, metres or inches.</source><translation>Der Hub ist nur {stroke:g}: Er kann in mm, Metern oder Zoll sein.</translation></message>
<message><source>The outline</source><translation>Der Umriss</translation></message>
<message><source>{path} has {count} points; the limit is {max_points}.</source><translation>{path} hat {count} Punkte; die Grenze ist {max_points}.</translation></message>
<message><source>{path} has only {count} lines with an x and a y; an outline needs at least 4.</source><translation>{path} hat nur {count} Zeilen mit x und y; ein Umriss braucht mindestens 4.</translation></message>
<message><source>Line {line}: {odd} is not a number.</source><translation>Zeile {line}: {odd} ist keine Zahl.</translation></message>
<message><source>Line {line} holds only half a point.</source><translation>Zeile {line} enthält nur einen halben Punkt.</translation></message>
<message><source>Read {count} points; passed over {passed}.</source><translation>{count} Punkte gelesen; übergangen: {passed}.</translation></message>
<message><source>Read {count} points.</source><translation>{count} Punkte gelesen.</translation></message>
<message><source>They are taken as radii at radians counter-clockwise from +X.</source><translation>Sie gelten als Radien bei Winkeln im Bogenmaß, von +X gegen den Uhrzeigersinn.</translation></message>
<message><source>They are taken as radii at degrees counter-clockwise from +X.</source><translation>Sie gelten als Radien bei Winkeln in Grad, von +X gegen den Uhrzeigersinn.</translation></message>
<message><source>By its titles this is a lift table, not an outline of x and y.</source><translation>Den Titeln nach ist dies eine Hubtabelle, kein Umriss aus x und y.</translation></message>
<message><source>It is not clear which two columns are x and y. Title them so; an outline lies in one plane square to Z.</source><translation>Es ist unklar, welche zwei Spalten x und y sind. Betiteln Sie sie so; ein Umriss liegt in einer Ebene senkrecht zu Z.</translation></message>
<message><source>One unit of the DXF is {units}.</source><translation>Eine Einheit der DXF ist {units}.</translation></message>
<message><source>The DXF names no unit, and is taken to be in mm.</source><translation>Die DXF nennt keine Einheit und gilt als in mm.</translation></message>
<message><source>{path} is not a DXF file that can be read.</source><translation>{path} ist keine lesbare DXF-Datei.</translation></message>
<message><source>{path} is not a STEP file.</source><translation>{path} ist keine STEP-Datei.</translation></message>
<message><source>{path} is not a STEP file that can be read.</source><translation>{path} ist keine lesbare STEP-Datei.</translation></message>
<message><source>The outline does not lie in one plane square to Z.</source><translation>Der Umriss liegt nicht in einer Ebene senkrecht zu Z.</translation></message>
<message><source>The DXF tolerance</source><translation>Die DXF-Toleranz</translation></message>
<message><source>The cutter radius</source><translation>Der Fräserradius</translation></message>
<message><source>The chord tolerance</source><translation>Die Sehnentoleranz</translation></message>
<message><source>The step down</source><translation>Die Zustellung</translation></message>
<message><source>The feed</source><translation>Der Vorschub</translation></message>
<message><source>The spindle speed</source><translation>Die Spindeldrehzahl</translation></message>
<message><source>The knots' tolerance</source><translation>Die Toleranz der Stützstellen</translation></message>
<message><source>The kind of {name}</source><translation>Die Art von {name}</translation></message>
<message><source>{key} of {name}</source><translation>{key} von {name}</translation></message>
<message><source>A roller is for a design with loads and a roller.</source><translation>Eine Rolle ist für einen Entwurf mit Lasten und einer Rolle.</translation></message>
<message><source>A material is for a design with loads.</source><translation>Ein Werkstoff ist für einen Entwurf mit Lasten.</translation></message>
<message><source>The name</source><translation>Der Name</translation></message>
<message><source>Give it a name.</source><translation>Geben Sie einen Namen an.</translation></message>
<message><source>Cannot write {path}: {strerror}.</source><translation>{path} lässt sich nicht schreiben: {strerror}.</translation></message>
<message><source>No roller or material is saved as {name}{hint}</source><translation>Keine Rolle und kein Werkstoff ist als {name} gespeichert{hint}</translation></message>
<message><source>Cannot write {path}: the STEP file came out incomplete. Is the disk full?</source><translation>{path} lässt sich nicht schreiben: Die STEP-Datei blieb unvollständig. Ist der Datenträger voll?</translation></message>
<message><source>separator must be comma, semicolon, tab or space, not {separator!r}.</source><translation>separator muss comma, semicolon, tab oder space sein, nicht {separator!r}.</translation></message>
<message><source>A decimal comma needs another separator than the comma.</source><translation>Ein Dezimalkomma braucht ein anderes Trennzeichen als das Komma.</translation></message>
<message><source>{name}: timing chart</source><translation>{name}: Bewegungsplan</translation></message>
<message><source>{speed}, {way} seen from +Z. Shaft angle in degrees.</source><translation>{speed}. {way}, von +Z gesehen. Wellenwinkel in Grad.</translation></message>
<message><source>New cam</source><translation>Neue Kurve</translation></message>
<message><source>Open design</source><translation>Entwurf öffnen</translation></message>
<message><source>Cam design</source><translation>Kurvenentwurf</translation></message>
<message><source>Save design</source><translation>Entwurf speichern</translation></message>
<message><source>Import lift table</source><translation>Hubtabelle importieren</translation></message>
<message><source>Go on with what a cutter would leave?</source><translation>Mit dem fortfahren, was ein Fräser übrig ließe?</translation></message>
<message><source>This shows {} as it is designed, without what {} does to it. Go on?</source><translation>Dies zeigt {0} wie entworfen, ohne das, was {1} daran ändert. Fortfahren?</translation></message>
<message><source>Export STEP</source><translation>STEP exportieren</translation></message>
<message><source>The file is written, but take care.</source><translation>Die Datei ist geschrieben, aber Vorsicht.</translation></message>
<message><source>Only the lines to cut, one plate to a file</source><translation>Nur die Schnittlinien, eine Platte je Datei</translation></message>
<message><source>Tolerance of the arcs</source><translation>Toleranz der Bögen</translation></message>
<message><source>Exact splines instead</source><translation>Stattdessen exakte Splines</translation></message>
<message><source>Replace {}?</source><translation>{0} ersetzen?</translation></message>
<message><source>Export DXF</source><translation>DXF exportieren</translation></message>
<message><source>Comma</source><translation>Komma</translation></message>
<message><source>Semicolon</source><translation>Semikolon</translation></message>
<message><source>Tab</source><translation>Tabulator</translation></message>
<message><source>Space</source><translation>Leerzeichen</translation></message>
<message><source>Separator</source><translation>Trennzeichen</translation></message>
<message><source>Decimal comma</source><translation>Dezimalkomma</translation></message>
<message><source>Cutter radius</source><translation>Fräserradius</translation></message>
<message><source>Chord tolerance</source><translation>Sehnentoleranz</translation></message>
<message><source>Step down</source><translation>Zustellung</translation></message>
<message><source>Feed</source><translation>Vorschub</translation></message>
<message><source>Spindle speed</source><translation>Spindeldrehzahl</translation></message>
<message><source>Export G-code</source><translation>G-Code exportieren</translation></message>
<message><source>Export servo knots</source><translation>Servo-Stützstellen exportieren</translation></message>
<message><source>None</source><translation>Keiner</translation></message>
<message><source>Step</source><translation>Schritt</translation></message>
<message><source>Path of a cutter of radius</source><translation>Bahn eines Fräsers mit Radius</translation></message>
<message><source>Over time</source><translation>Über der Zeit</translation></message>
<message><source>Export table</source><translation>Tabelle exportieren</translation></message>
<message><source>Curve</source><translation>Linie</translation></message>
<message><source>Export points</source><translation>Punkte exportieren</translation></message>
<message><source>Point list</source><translation>Punktliste</translation></message>
<message><source>Export report</source><translation>Bericht exportieren</translation></message>
<message><source>Cam drawing</source><translation>Kurvenzeichnung</translation></message>
<message><source>Projecting the views…</source><translation>Ansichten werden projiziert…</translation></message>
<message><source>Export drawing</source><translation>Zeichnung exportieren</translation></message>
<message><source>Parallel: two flat plates</source><translation>Parallel: zwei flache Scheiben</translation></message>
<message><source>Globoidal: crossed shafts</source><translation>Globoid: gekreuzte Wellen</translation></message>
<message><source>Barrel: crossed shafts</source><translation>Zylinder: gekreuzte Wellen</translation></message>
<message><source>Index angle</source><translation>Schaltwinkel</translation></message>
<message><source>Centre distance</source><translation>Achsabstand</translation></message>
<message><source>The index angle is the part of the cam's turn in which the turret moves.</source><translation>Der Schaltwinkel ist der Teil der Kurvendrehung, in dem sich der Rollenstern bewegt.</translation></message>
<message><source>Indexer</source><translation>Schrittgetriebe</translation></message>
<message><source>Finding proportions…</source><translation>Abmessungen werden gesucht…</translation></message>
<message><source>Make turret</source><translation>Rollenstern erzeugen</translation></message>
<message><source>It runs</source><translation>Es läuft</translation></message>
<message><source>Outside the outline</source><translation>Außen am Umriss</translation></message>
<message><source>Inside it</source><translation>Innen</translation></message>
<message><source>Axis x</source><translation>Achse x</translation></message>
<message><source>Axis y</source><translation>Achse y</translation></message>
<message><source>Laws within</source><translation>Gesetze innerhalb von</translation></message>
<message><source>Loop</source><translation>Schleife</translation></message>
<message><source>Cam from outline</source><translation>Kurve aus Umriss</translation></message>
<message><source>Please choose above.</source><translation>Bitte oben wählen.</translation></message>
<message><source>Points, DXF or STEP</source><translation>Punkte, DXF oder STEP</translation></message>
<message><source>Inspect</source><translation>Prüfen</translation></message>
<message><source>Measured points</source><translation>Gemessene Punkte</translation></message>
<message><source>As the file says</source><translation>Wie in der Datei</translation></message>
<message><source>Millimetres</source><translation>Millimeter</translation></message>
<message><source>Inches</source><translation>Zoll</translation></message>
<message><source>Points are in</source><translation>Einheit der Punkte</translation></message>
<message><source>Probe radius</source><translation>Tasterradius</translation></message>
<message><source>This is for one cam at a time. Select one.</source><translation>Das gilt für je eine Kurve. Wählen Sie eine aus.</translation></message>
<message><source>Other solids are made from {}. Select the one to export.</source><translation>Aus {0} sind weitere Körper gemacht. Wählen Sie den zu exportierenden.</translation></message>
<message><source>New shaft</source><translation>Neue Welle</translation></message>
<message><source>A shaft needs a cam that turns and is on no shaft yet. Make one first.</source><translation>Eine Welle braucht eine drehende Kurve, die noch auf keiner Welle sitzt. Erzeugen Sie zuerst eine.</translation></message>
<message><source>{}: follower</source><translation>{0}: Eingriffsglied</translation></message>
<message><source>{}: roller</source><translation>{0}: Rolle</translation></message>
<message><source>{}: link</source><translation>{0}: Koppelstange</translation></message>
<message><source>{}: tool</source><translation>{0}: Werkzeug</translation></message>
<message><source>{}: turning</source><translation>{0}: drehend</translation></message>
<message><source>{}: standing still</source><translation>{0}: stillstehend</translation></message>
<message><source>First select the part or Link that is to move.</source><translation>Wählen Sie zuerst das Teil oder den Link, der sich bewegen soll.</translation></message>
<message><source>Leave it where it is</source><translation>Lassen, wo es ist</translation></message>
<message><source>Put its origin on that body's</source><translation>Ursprung auf den jenes Glieds setzen</translation></message>
<message><source>An arm's origin is its pivot, with X towards the roller. A stem's is its tip, with Y along it.</source><translation>Der Ursprung eines Hebels ist sein Drehpunkt, mit X zur Rolle. Der eines Stößels ist seine Spitze, mit Y längs.</translation></message>
<message><source>Move with</source><translation>Mitbewegen</translation></message>
<message><source>Moves with</source><translation>Bewegt sich mit</translation></message>
<message><source>Place</source><translation>Lage</translation></message>
<message><source>Start an indexer from its stops, index angle and centre distance</source><translation>Ein Schrittgetriebe aus Stationszahl, Schaltwinkel und Achsabstand beginnen</translation></message>
<message><source>Indexer…</source><translation>Schrittgetriebe…</translation></message>
<message><source>Put cams on one shaft, with a timing chart</source><translation>Kurven auf eine Welle setzen, mit Bewegungsplan</translation></message>
<message><source>Move with…</source><translation>Mitbewegen…</translation></message>
<message><source>Make the selected part move with a follower or the shaft</source><translation>Das gewählte Teil mit einem Eingriffsglied oder der Welle bewegen</translation></message>
<message><source>Export STEP…</source><translation>STEP exportieren…</translation></message>
<message><source>Write the cam's solid</source><translation>Den Körper der Kurve schreiben</translation></message>
<message><source>Make drawing</source><translation>Zeichnung erstellen</translation></message>
<message><source>Add a workshop drawing</source><translation>Eine Werkstattzeichnung hinzufügen</translation></message>
<message><source>Export DXF…</source><translation>DXF exportieren…</translation></message>
<message><source>Write the outlines</source><translation>Die Umrisse schreiben</translation></message>
<message><source>Export table…</source><translation>Tabelle exportieren…</translation></message>
<message><source>Write motion and coordinates as CSV</source><translation>Bewegung und Koordinaten als CSV schreiben</translation></message>
<message><source>Export report…</source><translation>Bericht exportieren…</translation></message>
<message><source>Write plots and checks as HTML</source><translation>Diagramme und Prüfungen als HTML schreiben</translation></message>
<message><source>Add an indexer's turret as a solid</source><translation>Den Rollenstern eines Schrittgetriebes als Körper hinzufügen</translation></message>
<message><source>Import lift table…</source><translation>Hubtabelle importieren…</translation></message>
<message><source>Take the motion from measured rows</source><translation>Die Bewegung aus gemessenen Zeilen übernehmen</translation></message>
<message><source>Cam from outline…</source><translation>Kurve aus Umriss…</translation></message>
<message><source>Find the motion of a sketch, face, DXF, STEP or list of points</source><translation>Die Bewegung zu Skizze, Fläche, DXF, STEP oder Punktliste finden</translation></message>
<message><source>Inspect…</source><translation>Prüfen…</translation></message>
<message><source>Compare measured points with the cam</source><translation>Gemessene Punkte mit der Kurve vergleichen</translation></message>
<message><source>Edit cam or shaft</source><translation>Kurve oder Welle bearbeiten</translation></message>
<message><source>Open the design panel</source><translation>Den Entwurfsdialog öffnen</translation></message>
<message><source>Open design…</source><translation>Entwurf öffnen…</translation></message>
<message><source>Make a cam from a design file</source><translation>Eine Kurve aus einer Entwurfsdatei erzeugen</translation></message>
<message><source>Save design…</source><translation>Entwurf speichern…</translation></message>
<message><source>Write the cam's design file</source><translation>Die Entwurfsdatei der Kurve schreiben</translation></message>
<message><source>Export points…</source><translation>Punkte exportieren…</translation></message>
<message><source>Write one curve as x, y, z</source><translation>Eine Linie als x, y, z schreiben</translation></message>
<message><source>Export G-code…</source><translation>G-Code exportieren…</translation></message>
<message><source>Mill a barrel or end cam on four axes</source><translation>Eine Zylinder- oder Stirnkurve vierachsig fräsen</translation></message>
<message><source>Export servo knots…</source><translation>Servo-Stützstellen exportieren…</translation></message>
<message><source>Write the motion for a servo axis</source><translation>Die Bewegung für eine Servoachse schreiben</translation></message>
<message><source>Export drawing…</source><translation>Zeichnung exportieren…</translation></message>
<message><source>Write the drawing as PDF</source><translation>Die Zeichnung als PDF schreiben</translation></message>
<message><source>Start from this example</source><translation>Mit diesem Beispiel beginnen</translation></message>
<message><source>More cams</source><translation>Weitere Kurven</translation></message>
<message><source>The other types of cam</source><translation>Die übrigen Kurvenarten</translation></message>
<message><source>Condition {}</source><translation>Bedingung {0}</translation></message>
<message><source>from</source><translation>von</translation></message>
<message><source>to</source><translation>bis</translation></message>
<message><source>value</source><translation>Wert</translation></message>
<message><source>Remove</source><translation>Entfernen</translation></message>
<message><source>at</source><translation>bei</translation></message>
<message><source>Make least</source><translation>Minimieren</translation></message>
<message><source>Over speeds within ±</source><translation>Für Drehzahlen innerhalb ±</translation></message>
<message><source>May run backwards</source><translation>Darf rückwärts laufen</translation></message>
<message><source>Add a condition</source><translation>Bedingung hinzufügen</translation></message>
<message><source>Find a law for segment {}</source><translation>Gesetz für Abschnitt {0} finden</translation></message>
<message><source>As the table says</source><translation>Wie in der Tabelle</translation></message>
<message><source>Cam degrees</source><translation>Grad Nockenwinkel</translation></message>
<message><source>Crank degrees</source><translation>Grad Kurbelwinkel</translation></message>
<message><source>Radians</source><translation>Bogenmaß</translation></message>
<message><source>Metres</source><translation>Meter</translation></message>
<message><source>The whole motion</source><translation>Die ganze Bewegung</translation></message>
<message><source>Segment {}</source><translation>Abschnitt {0}</translation></message>
<message><source>The cam's own follower</source><translation>Das eigene Eingriffsglied</translation></message>
<message><source>Flat probe</source><translation>Flacher Taster</translation></message>
<message><source>Ball or roller</source><translation>Kugel oder Rolle</translation></message>
<message><source>Angles are</source><translation>Winkel sind</translation></message>
<message><source>Lift is in</source><translation>Hub ist in</translation></message>
<message><source>Angle column</source><translation>Winkelspalte</translation></message>
<message><source>Lift column</source><translation>Hubspalte</translation></message>
<message><source>Angle scale</source><translation>Winkelmaßstab</translation></message>
<message><source>Cam degrees in one unit of the column, or between two readings</source><translation>Grad Nockenwinkel je Einheit der Spalte oder zwischen zwei Messwerten</translation></message>
<message><source>Lift scale</source><translation>Hubmaßstab</translation></message>
<message><source>The lift that one unit of the column stands for</source><translation>Der Hub, für den eine Einheit der Spalte steht</translation></message>
<message><source>Use it for</source><translation>Verwenden für</translation></message>
<message><source>Measured with</source><translation>Gemessen mit</translation></message>
<message><source>Checking lift, mm</source><translation>Prüfhub, mm</translation></message>
<message><source>Open a file, or paste rows of angle and lift.</source><translation>Öffnen Sie eine Datei oder fügen Sie Zeilen mit Winkel und Hub ein.</translation></message>
<message><source>Open file…</source><translation>Datei öffnen…</translation></message>
<message><source>Paste</source><translation>Einfügen</translation></message>
<message><source>Lift table</source><translation>Hubtabelle</translation></message>
<message><source>Cancelled.</source><translation>Abgebrochen.</translation></message>
<message><source>The motion is within {} of the rows.</source><translation>Die Bewegung liegt innerhalb von {0} zu den Zeilen.</translation></message>
<message><source>Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.</source><translation>Öffnet bei {opening:.1f}°, schließt bei {closing:.1f}°, Dauer {duration:.1f}°.</translation></message>
<message><source>0 leaves it to the table</source><translation>0 überlässt es der Tabelle</translation></message>
<message><source>Recognise laws</source><translation>Gesetze erkennen</translation></message>
<message><source>Within</source><translation>Innerhalb von</translation></message>
<message><source>Save plots</source><translation>Diagramme speichern</translation></message>
<message><source>Image</source><translation>Bild</translation></message>
<message><source>Cam motion</source><translation>Kurvenbewegung</translation></message>
<message><source>Pitch curve</source><translation>Mittenbahn</translation></message>
<message><source>Normal</source><translation>Normale</translation></message>
<message><source>Open large</source><translation>Groß öffnen</translation></message>
<message><source>Save image…</source><translation>Bild speichern…</translation></message>
<message><source>Build the solid</source><translation>Körper erzeugen</translation></message>
<message><source>It is too slow to follow typing</source><translation>Er ist zu langsam, um der Eingabe zu folgen</translation></message>
<message><source>Edit cam</source><translation>Kurve bearbeiten</translation></message>
<message><source>Peak pressure angle {}.</source><translation>Größter Pressungswinkel {0}.</translation></message>
<message><source>Building the solid…</source><translation>Körper wird erzeugt…</translation></message>
<message><source>Segment {}: {}</source><translation>Abschnitt {0}: {1}</translation></message>
<message><source>Roller diameter</source><translation>Rollendurchmesser</translation></message>
<message><source>Type numbers with spaces between them.</source><translation>Geben Sie Zahlen mit Leerzeichen dazwischen ein.</translation></message>
<message><source>Type one point on each line: its position, a space and its value.</source><translation>Geben Sie je Zeile einen Punkt ein: Lage, Leerzeichen und Wert.</translation></message>
<message><source>By diameter</source><translation>Als Durchmesser</translation></message>
<message><source>Type the roller's diameter instead of its radius</source><translation>Den Rollendurchmesser statt des Radius eingeben</translation></message>
<message><source>Auto</source><translation>Auto</translation></message>
<message><source>{}: automatic</source><translation>{0}: automatisch</translation></message>
<message><source>Work out forces and stresses</source><translation>Kräfte und Pressungen berechnen</translation></message>
<message><source>Size the spring</source><translation>Feder auslegen</translation></message>
<message><source>My rollers and materials</source><translation>Meine Rollen und Werkstoffe</translation></message>
<message><source>Save roller…</source><translation>Rolle speichern…</translation></message>
<message><source>Save material…</source><translation>Werkstoff speichern…</translation></message>
<message><source>Sweep the speed…</source><translation>Drehzahl durchlaufen…</translation></message>
<message><source>Roller and contact</source><translation>Rolle und Kontakt</translation></message>
<message><source>Crown, ratings, your own parts</source><translation>Balligkeit, Tragzahlen, eigene Teile</translation></message>
<message><source>More forces</source><translation>Weitere Kräfte</translation></message>
<message><source>Damping, gravity, a coil spring</source><translation>Dämpfung, Schwerkraft, eine Schraubenfeder</translation></message>
<message><source>Elastic follower</source><translation>Elastischer Abtrieb</translation></message>
<message><source>Vibration, and compensating for it</source><translation>Schwingungen und ihre Kompensation</translation></message>
<message><source>Save for other designs</source><translation>Für andere Entwürfe speichern</translation></message>
<message><source>Speed sweep</source><translation>Drehzahldurchlauf</translation></message>
<message><source>Sweeping the speed…</source><translation>Drehzahlen werden durchlaufen…</translation></message>
<message><source>Upright lines mark the design's speed, and the harmonic that resonates at it.</source><translation>Senkrechte Linien markieren die Drehzahl des Entwurfs und die Harmonische, die dabei in Resonanz ist.</translation></message>
<message><source>The phase, where the follower is, its clearances, and a tool that it drives</source><translation>Die Phase, die Lage des Eingriffsglieds, sein Freigang und ein Werkzeug, das es treibt</translation></message>
<message><source>Place it in the machine</source><translation>In der Maschine anordnen</translation></message>
<message><source>Pivot x</source><translation>Drehpunkt x</translation></message>
<message><source>Pivot y</source><translation>Drehpunkt y</translation></message>
<message><source>Pick</source><translation>Wählen</translation></message>
<message><source>Take the vertex or circle that is selected</source><translation>Den gewählten Punkt oder Kreis übernehmen</translation></message>
<message><source>Pivot x, y</source><translation>Drehpunkt x, y</translation></message>
<message><source>First select one vertex, circle or round face in the 3D view.</source><translation>Wählen Sie zuerst in der 3D-Ansicht einen Punkt, einen Kreis oder eine runde Fläche.</translation></message>
<message><source>Works</source><translation>Brauchbar</translation></message>
<message><source>Return angle</source><translation>Rückhubwinkel</translation></message>
<message><source>Undercut</source><translation>Unterschnitt</translation></message>
<message><source>Concave</source><translation>Konkav</translation></message>
<message><source>Stress</source><translation>Pressung</translation></message>
<message><source>Jamming</source><translation>Klemmen</translation></message>
<message><source>Out of reach</source><translation>Unerreichbar</translation></message>
<message><source>Map of the sizes that work</source><translation>Karte der brauchbaren Größen</translation></message>
<message><source>Click to move the design there</source><translation>Klicken, um den Entwurf dorthin zu setzen</translation></message>
<message><source>Start</source><translation>Anfang</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>To height</source><translation>Bis Höhe</translation></message>
<message><source>Segments</source><translation>Abschnitte</translation></message>
<message><source>Angles and heights</source><translation>Winkel und Höhen</translation></message>
<message><source>Type where each segment starts and ends, instead of its span and lift</source><translation>Anfang und Ende jedes Abschnitts eingeben statt Bereich und Hub</translation></message>
<message><source>Close the cycle</source><translation>Zyklus schließen</translation></message>
<message><source>Make spans and lifts add up</source><translation>Bereiche und Hübe aufgehen lassen</translation></message>
<message><source>Add</source><translation>Neu</translation></message>
<message><source>Up</source><translation>Auf</translation></message>
<message><source>Down</source><translation>Ab</translation></message>
<message><source>Lift table…</source><translation>Hubtabelle…</translation></message>
<message><source>Recognise laws…</source><translation>Gesetze erkennen…</translation></message>
<message><source>Put dwells and standard laws in the table's place</source><translation>Die Tabelle durch Rasten und Normgesetze ersetzen</translation></message>
<message><source>Find a law…</source><translation>Gesetz finden…</translation></message>
<message><source>From what must hold</source><translation>Aus dem, was gelten muss</translation></message>
<message><source>Add station</source><translation>Station hinzufügen</translation></message>
<message><source>Copy this station's motion to a new one</source><translation>Die Bewegung dieser Station auf eine neue kopieren</translation></message>
<message><source>Remove station</source><translation>Station entfernen</translation></message>
<message><source>Lift grid…</source><translation>Hubraster…</translation></message>
<message><source>Segment {}: {}, {}.</source><translation>Abschnitt {0}: {1}, {2}.</translation></message>
<message><source>Lift grid</source><translation>Hubraster</translation></message>
<message><source>Tables</source><translation>Tabellen</translation></message>
<message><source>inches</source><translation>Zoll</translation></message>
<message><source>The first row holds the stations. Each later row holds an angle and a lift for each station.</source><translation>Die erste Zeile enthält die Stationen. Jede weitere enthält einen Winkel und je Station einen Hub.</translation></message>
<message><source>Lengths in</source><translation>Längen in</translation></message>
<message><source>This could not be built: {}</source><translation>Das konnte nicht erzeugt werden: {0}</translation></message>
<message><source>Cut only the groove, from the Body</source><translation>Nur die Nut aus dem Körper schneiden</translation></message>
<message><source>Several lobes, an open track, lash, the turret's bore</source><translation>Mehrere Nocken, offene Bahn, Ventilspiel, Bohrung des Rollensterns</translation></message>
<message><source>More options</source><translation>Weitere Optionen</translation></message>
<message><source>Direction, bore, key and speed are set on {}.</source><translation>Drehsinn, Bohrung, Passfeder und Drehzahl werden an {0} eingestellt.</translation></message>
<message><source>For the drawing</source><translation>Für die Zeichnung</translation></message>
<message><source>Material, fits, tolerances and the sheet</source><translation>Werkstoff, Passungen, Toleranzen und das Blatt</translation></message>
<message><source>Position</source><translation>Stellung</translation></message>
<message><source>Play</source><translation>Start</translation></message>
<message><source>Seconds in place of the cam's position, at the given speed</source><translation>Sekunden statt der Kurvenstellung, bei der angegebenen Drehzahl</translation></message>
<message><source>Start height</source><translation>Anfangshöhe</translation></message>
<message><source>End height</source><translation>Endhöhe</translation></message>
<message><source>Smallest cam that works</source><translation>Kleinste brauchbare Kurve</translation></message>
<message><source>Optimise within these bounds</source><translation>In diesen Grenzen optimieren</translation></message>
<message><source>The size is set by: {}.</source><translation>Die Größe bestimmt: {0}.</translation></message>
<message><source>{}: lowest</source><translation>{0}: kleinster Wert</translation></message>
<message><source>{}: highest</source><translation>{0}: größter Wert</translation></message>
<message><source>The design changed during the search. Start it again.</source><translation>Der Entwurf hat sich während der Suche geändert. Starten Sie sie neu.</translation></message>
<message><source>Sketch of the mechanism</source><translation>Skizze des Getriebes</translation></message>
<message><source>Fix</source><translation>Beheben</translation></message>
<message><source>Make the change that clears the selected check</source><translation>Die Änderung vornehmen, die die gewählte Prüfung bestehen lässt</translation></message>
<message><source>All {} checks pass.</source><translation>Alle {0} Prüfungen sind bestanden.</translation></message>
<message><source>No single change clears this</source><translation>Keine einzelne Änderung behebt das</translation></message>
<message><source>Limits</source><translation>Grenzen</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Size</source><translation>Größe</translation></message>
<message><source>and {} more</source><translation>und {0} weitere</translation></message>
<message><source>{}. This leaves: {}</source><translation>{0}. Es bleibt: {1}</translation></message>
<message><source>Looking for a fix…</source><translation>Abhilfe wird gesucht…</translation></message>
<message><source>Remove its follower and rules</source><translation>Ihr Eingriffsglied und ihre Regeln entfernen</translation></message>
<message><source>The cams of a shaft share direction, bore, key and speed. Change these?</source><translation>Die Kurven einer Welle teilen Drehsinn, Bohrung, Passfeder und Drehzahl. Dies ändern?</translation></message>
<message><source>Cams</source><translation>Kurven</translation></message>
<message><source>Add…</source><translation>Hinzufügen…</translation></message>
<message><source>A cam of this document that is on no shaft</source><translation>Eine Kurve dieses Dokuments, die auf keiner Welle sitzt</translation></message>
<message><source>Take off</source><translation>Abnehmen</translation></message>
<message><source>The cam stays in the document</source><translation>Die Kurve bleibt im Dokument</translation></message>
<message><source>Add a cam</source><translation>Kurve hinzufügen</translation></message>
<message><source>Edit shaft</source><translation>Welle bearbeiten</translation></message>
<message><source>Peak torque {}.</source><translation>Größtes Drehmoment {0}.</translation></message>
<message><source>under</source><translation>unter</translation></message>
<message><source>above</source><translation>über</translation></message>
<message><source>Is</source><translation>Ist</translation></message>
<message><source>Tool of</source><translation>Werkzeug von</translation></message>
<message><source>Its point at rest</source><translation>Sein Punkt in Ruhe</translation></message>
<message><source>And tool of</source><translation>Und Werkzeug von</translation></message>
<message><source>That point at rest</source><translation>Dessen Punkt in Ruhe</translation></message>
<message><source>Other point</source><translation>Anderer Punkt</translation></message>
<message><source>Rules</source><translation>Regeln</translation></message>
<message><source>Add: one waits…</source><translation>Neu: eine wartet…</translation></message>
<message><source>Add: keep apart…</source><translation>Neu: Abstand halten…</translation></message>
<message><source>Edit…</source><translation>Bearbeiten…</translation></message>
<message><source>Timing chart</source><translation>Bewegungsplan</translation></message>
<message><source>Give the cams their loads for torque, power and flywheel.</source><translation>Geben Sie den Kurven ihre Lasten für Drehmoment, Leistung und Schwungrad.</translation></message>
<message><source>Sweep for clashes</source><translation>Auf Kollisionen prüfen</translation></message>
<message><source>To move a part of your own, close this panel, select the part and click Move with.</source><translation>Um ein eigenes Teil zu bewegen, schließen Sie diesen Dialog, wählen das Teil und klicken auf „Mitbewegen“.</translation></message>
<message><source>Sweeping the parts through a turn…</source><translation>Die Teile werden durch eine Umdrehung bewegt…</translation></message>
<message><source>The sweep was cancelled.</source><translation>Die Prüfung wurde abgebrochen.</translation></message>
<message><source>No clash in a whole turn, tried every {}.</source><translation>Keine Kollision in einer ganzen Umdrehung, geprüft alle {0}.</translation></message>
<message><source>{} meets {} at {}.</source><translation>{0} trifft {1} bei {2}.</translation></message>
<message><source>Parts</source><translation>Teile</translation></message>
<message><source>Drag a curve to change its phase, or a boundary to change its segments</source><translation>Ziehen Sie eine Linie, um ihre Phase zu ändern, oder eine Grenze, um ihre Abschnitte zu ändern</translation></message>
<message><source>Edit {}</source><translation>{0} bearbeiten</translation></message>
<message><source>Download it with pip into this folder now? FreeCAD's own packages stay as they are.</source><translation>Jetzt mit pip in diesen Ordner herunterladen? FreeCADs eigene Pakete bleiben, wie sie sind.</translation></message>
<message><source>Installing {}…</source><translation>{0} wird installiert…</translation></message>
<message><source>Save image</source><translation>Bild speichern</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Working…</source><translation>Wird berechnet…</translation></message>
<message><source>from {} to {}, height {} to {}</source><translation>von {0} bis {1}, Höhe {2} bis {3}</translation></message>
<message><source>Peak factors: velocity {}, acceleration {}, jerk {}</source><translation>Kennwerte: Geschwindigkeit {0}; Beschleunigung {1}; Ruck {2}</translation></message>
<message><source>From {} to {}, the laws in bold join without a step: {}</source><translation>Für „{0} in {1}“ schließen die fetten Gesetze ohne Sprung an: {2}</translation></message>
<message><source>Exact mechanical cams and their followers</source><translation>Exakte Kurvengetriebe und ihre Eingriffsglieder</translation></message>
<message><source>Examples</source><translation>Beispiele</translation></message>
<message><source>FreeCAD was not found. Install it, or set {setting} to its AppImage or its command-line program (freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder).</source><translation>FreeCAD wurde nicht gefunden. Installieren Sie es oder setzen Sie {setting} auf sein AppImage oder sein Kommandozeilenprogramm (freecadcmd, oder FreeCADCmd.exe in FreeCADs Ordner bin).</translation></message>
<message><source>{command} stopped without finishing. {said}</source><translation>{command} hat vorzeitig aufgehört. {said}</translation></message>
<message><source>Use '{apt}', or install it into FreeCAD's package folder with: {command}</source><translation>Nehmen Sie '{apt}' oder installieren Sie es in FreeCADs Paketordner mit: {command}</translation></message>
<message><source>Install it into FreeCAD's package folder with: {command}</source><translation>Installieren Sie es in FreeCADs Paketordner mit: {command}</translation></message>
<message><source>Install it with: {command}</source><translation>Installieren Sie es mit: {command}</translation></message>
<message><source>Install pip for Python, and then run: {command}</source><translation>Installieren Sie pip für Python und führen Sie dann aus: {command}</translation></message>
<message><source>No Python with pip was found, so {package} was not installed. {advice}</source><translation>Kein Python mit pip gefunden, daher wurde {package} nicht installiert. {advice}</translation></message>
<message><source>pip could not fetch {package}, and nothing was installed. It said: {said}</source><translation>pip konnte {package} nicht holen, und nichts wurde installiert. Die Meldung war: {said}</translation></message>
<message><source>Cannot install {package} into {place}: {strerror}.</source><translation>{package} lässt sich nicht in {place} installieren: {strerror}.</translation></message>
<message><source>{command} did not finish within {time_limit} seconds.</source><translation>{command} wurde nicht innerhalb von {time_limit} Sekunden fertig.</translation></message>
<message><source>A drawing is painted by FreeCAD's main program, which is not beside {path}.</source><translation>Eine Zeichnung gibt FreeCADs Hauptprogramm aus, das nicht neben {path} liegt.</translation></message>
<message><source>{setting} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd or AppImage.</source><translation>{setting} ist {chosen!r}, was kein Programm ist. Es sollte FreeCADs freecadcmd oder AppImage nennen.</translation></message>
<message><source>{obj!r} is not a cam.</source><translation>{obj!r} ist keine Kurve.</translation></message>
<message><source>{obj} has no valid shape: {status}</source><translation>{obj} hat keine gültige Form: {status}</translation></message>
<message><source>{obj} was saved by a newer Cam Design. Update the add-on to change it.</source><translation>{obj} wurde von einem neueren Cam Design gespeichert. Aktualisieren Sie die Erweiterung, um es zu ändern.</translation></message>
<message><source>A Body holds one solid: set SpacerDiameter to join the two discs.</source><translation>Ein Body enthält einen einzigen Körper: Setzen Sie SpacerDiameter, um beide Scheiben zu verbinden.</translation></message>
<message><source>The CAD kernel could not fuse the cam with the Body.</source><translation>Der CAD-Kern konnte die Kurve nicht mit dem Body vereinigen.</translation></message>
<message><source>A Body holds one solid, but the cam is in pieces or does not touch what came before it.</source><translation>Ein Body enthält einen einzigen Körper, aber die Kurve ist mehrteilig oder berührt das Vorherige nicht.</translation></message>
<message><source>CutFromBlank needs a solid to cut: an earlier feature of the Body, or the Blank property.</source><translation>CutFromBlank braucht einen Körper zum Schneiden: ein früheres Element des Body oder die Eigenschaft Blank.</translation></message>
<message><source>The groove does not reach the blank. Move or attach the cam so that it does.</source><translation>Die Nut erreicht das Rohteil nicht. Verschieben oder befestigen Sie die Kurve entsprechend.</translation></message>
<message><source>The CAD kernel could not cut the groove from the blank.</source><translation>Der CAD-Kern konnte die Nut nicht aus dem Rohteil schneiden.</translation></message>
<message><source>The groove cuts the Body into pieces.</source><translation>Die Nut zerteilt den Body.</translation></message>
<message><source>The CAD kernel could not compare two parts: {problem}</source><translation>Der CAD-Kern konnte zwei Teile nicht vergleichen: {problem}</translation></message>
<message><source>No part moves with {obj} or its followers yet, so there is nothing to sweep.</source><translation>Noch bewegt sich kein Teil mit {obj} oder ihren Eingriffsgliedern, also gibt es nichts zu prüfen.</translation></message>
<message><source>{cam} is in another document.</source><translation>{cam} ist in einem anderen Dokument.</translation></message>
<message><source>{cam_name} follower</source><translation>{cam_name} Eingriffsglied</translation></message>
<message><source>{carrier} has no link any more, so {part} stays where it is.</source><translation>{carrier} hat keine Koppelstange mehr, daher bleibt {part}, wo es ist.</translation></message>
<message><source>A part moves with a shaft or a follower, not with {carrier!r}.</source><translation>Ein Teil bewegt sich mit einer Welle oder einem Eingriffsglied, nicht mit {carrier!r}.</translation></message>
<message><source> or the </source><translation> oder </translation></message>
<message><source>A part can move with the {bodies} of {carrier}, not with {body!r}.</source><translation>Ein Teil kann sich mit {bodies} von {carrier} bewegen, nicht mit {body!r}.</translation></message>
<message><source>{part} moves with the {body}</source><translation>{part} bewegt sich mit: {body}</translation></message>
<message><source>{part} is in another document.</source><translation>{part} ist in einem anderen Dokument.</translation></message>
<message><source>{part} has no placement of its own.</source><translation>{part} hat keine eigene Lage.</translation></message>
<message><source>{part} is the shaft, or holds it.</source><translation>{part} ist die Welle oder enthält sie.</translation></message>
<message><source>{part} is turned by its shaft already.</source><translation>{part} wird schon von seiner Welle gedreht.</translation></message>
<message><source>{part} is placed by an expression. Remove that first.</source><translation>{part} wird durch einen Ausdruck platziert. Entfernen Sie den zuerst.</translation></message>
<message><source>{part} is attached to something. Clear its MapMode first.</source><translation>{part} ist an etwas befestigt. Leeren Sie zuerst seinen MapMode.</translation></message>
<message><source>{cam} is not a cam, so it cannot go on a shaft.</source><translation>{cam} ist keine Kurve und kann auf keine Welle.</translation></message>
<message><source>{cam} is on {holder} already. A cam can be on one shaft only.</source><translation>{cam} sitzt schon auf {holder}. Eine Kurve kann nur auf einer Welle sitzen.</translation></message>
<message><source>{cam} is attached to something, so a shaft cannot turn it. Clear its MapMode.</source><translation>{cam} ist an etwas befestigt, daher kann keine Welle sie drehen. Leeren Sie ihren MapMode.</translation></message>
<message><source>{cam} is listed twice.</source><translation>{cam} ist doppelt aufgeführt.</translation></message>
<message><source>{cam} shares {part} with {other}.</source><translation>{cam} teilt {part} mit {other}.</translation></message>
<message><source>A shaft places each cam as a part of its own.</source><translation>Eine Welle platziert jede Kurve als eigenes Teil.</translation></message>
<message><source>Its follower, rules and parts are kept, but do nothing. Undo that, or let Fix remove them.</source><translation>Ihr Eingriffsglied, ihre Regeln und Teile bleiben erhalten, tun aber nichts. Machen Sie das rückgängig oder entfernen Sie sie mit „Beheben“.</translation></message>
<message><source>{name} has left the shaft</source><translation>{name} hat die Welle verlassen</translation></message>
<message><source>{cam} turret</source><translation>{cam} Rollenstern</translation></message>
<message><source>Expected a cam object, not {name!r}.</source><translation>Erwartet wird ein Kurvenobjekt, nicht {name!r}.</translation></message>
<message><source>{finishing} and {finishing2} are both made of {part}</source><translation>{finishing} und {finishing2} sind beide aus {part} gemacht</translation></message>
<message><source>{both}, so its shaft cannot tell which to turn. Make one of them from a Link.</source><translation>{both}, daher weiß die Welle nicht, welches sie drehen soll. Erzeugen Sie eines davon aus einem Link.</translation></message>
<message><source>{finishing} joins several cams, but a shaft places each as a part of its own.</source><translation>{finishing} verbindet mehrere Kurven, aber eine Welle platziert jede als eigenes Teil.</translation></message>
<message><source>{part} is out of date. {source}: {status}</source><translation>{part} ist veraltet. {source}: {status}</translation></message>
<message><source>{part} has no solid to export.</source><translation>{part} hat keinen Körper zum Exportieren.</translation></message>
<message><source>SegmentCount must be from 1 to {max_segments}, not {count}.</source><translation>SegmentCount muss von 1 bis {max_segments} sein, nicht {count}.</translation></message>
<message><source>Cam Design needs the Python package {package}, which did not load ({problem}).</source><translation>Cam Design braucht das Python-Paket {package}, das sich nicht laden ließ ({problem}).</translation></message>
<message><source>The CAD kernel could not build this cam: {problem}</source><translation>Der CAD-Kern konnte diese Kurve nicht erzeugen: {problem}</translation></message>
<message><source>The profile crosses itself or the plate's edge, so it bounds no solid.</source><translation>Das Profil kreuzt sich selbst oder den Rand der Platte und begrenzt keinen Körper.</translation></message>
<message><source>CutFromBlank is set, but this cam has no groove to cut.</source><translation>CutFromBlank ist gesetzt, aber diese Kurve hat keine Nut zum Schneiden.</translation></message>
<message><source>The turret does not hold together. Use a smaller turret_bore, or smaller rollers.</source><translation>Der Rollenstern hält nicht zusammen. Nehmen Sie eine kleinere turret_bore oder kleinere Rollen.</translation></message>
<message><source>The cam's faces do not close up into a solid.</source><translation>Die Flächen der Kurve schließen sich nicht zu einem Körper.</translation></message>
<message><source>The hub does not join the cam.</source><translation>Die Nabe verbindet sich nicht mit der Kurve.</translation></message>
<message><source>The bore could not be cut, or leaves nothing of the cam.</source><translation>Die Bohrung ließ sich nicht schneiden oder lässt von der Kurve nichts übrig.</translation></message>
<message><source>The walls of this track cross, so it has no solid.</source><translation>Die Flanken dieser Bahn kreuzen sich, daher gibt es keinen Körper.</translation></message>
<message><source>The CAD kernel could not cut the track from the blank. Change the length slightly.</source><translation>Der CAD-Kern konnte die Bahn nicht aus dem Rohteil schneiden. Ändern Sie die Länge ein wenig.</translation></message>
<message><source>The CAD kernel could not cut the entry slot.</source><translation>Der CAD-Kern konnte den Einführschlitz nicht schneiden.</translation></message>
<message><source>The bore leaves nothing of the cam.</source><translation>Die Bohrung lässt von der Kurve nichts übrig.</translation></message>
</context>
</TS>
