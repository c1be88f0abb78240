# The calculation basis, in German.
topic:
  method: Verfahren
  pressure: Pressung
  velocity: Geschwindigkeit
  rating: Bewertung
  wear: Verschleiß
  friction: Reibung
  screw: Spindel
  assumed: Annahmen
  not_covered: Nicht erfasst
  references: Quellen

basis:
  method: pv-Verfahren für Trocken- und Mischreibung. Flächenpressung $p$, Gleitgeschwindigkeit $v$ und ihr Produkt, ein Maß für Erwärmung und Verschleiß, werden einzeln mit den Grenzwerten des Werkstoffs verglichen.
  cases: Jeder Lastfall wird für sich bewertet.
  rated_pressure: $p$ = $K$·$F$/$C$ mit der Tragzahl $C$ und dem Belastungskennwert $K$ des Katalogs.
  given_pressure: Die Flächenpressung ist vorgegeben.
  service_factor: Die Lasten werden mit dem Betriebsfaktor $f_s$ multipliziert.
  rotating: Bei Drehung gilt $v$ = π·$d$·$n$ am Gleitdurchmesser.
  oscillating: Beim Schwenken gilt $v$ = π·$d$·$φ$·$f$/180° mit dem Winkel $φ$ von Endlage zu Endlage und $f$ in Doppelhüben. Das ist ein Mittelwert; eine Sinusbewegung erreicht das π/2-Fache.
  reciprocating: Bei Hubbewegung gilt $v$ = 2·$s$·$f$ mit $f$ in Doppelhüben. Das ist ein Mittelwert; eine Sinusbewegung erreicht das π/2-Fache.
  static: Im Stillstand entfallen $v$ und der pv-Wert; für die Flächenpressung gilt der statische Grenzwert, sofern der Werkstoff einen hat.
  helix: Die Flanken gleiten entlang der Schraubenlinie; $v$ ist der Gleitweg je Umdrehung mal die Drehzahl.
  sphere: Gleitdurchmesser ist der Kugeldurchmesser.
  velocity_outer: Die Geschwindigkeit der Ringfläche gilt am Außendurchmesser (wie bei Schaeffler; SKF nimmt den mittleren).
  velocity_mean: Die Geschwindigkeit der Ringfläche gilt am mittleren Durchmesser (wie bei SKF; Schaeffler nimmt den äußeren).
  given_velocity: Die Gleitgeschwindigkeit ist vorgegeben.
  rating: Die Auslastung ist Wert durch Grenzwert. Bis einschließlich {threshold} ist der Nachweis erfüllt, bis einschließlich 100 % grenzwertig, darüber nicht erfüllt. Die schlechteste Bewertung ist die Gesamtbewertung.
  pv_band: Beim pv-Wert ist er bis {pv} erfüllt.
  safety_factor: Das entspricht der empfohlenen Sicherheit von 2; eine weitere Reserve wird nicht aufgeschlagen.
  temperature: Die Temperatur muss im Einsatzbereich des Werkstoffs liegen.
  derating: Abminderungskurven werden linear interpoliert.
  wear: Die Verschleißtiefe ist $K_w$·$p$·$v$·$t$ über die Gleitdauer $t$, nach Zeitanteilen über die Lastfälle summiert. Die Lebensdauer ist die Betriebsdauer bis zum zulässigen Verschleiß.
  friction: Die Reibleistung ist $μ$·$F$·$v$ mit der größten Reibungszahl. Das Moment greift am Gleitdurchmesser an.
  drive: Moment und Wirkungsgrad gelten für die größte Reibungszahl, die Selbsthemmung für die kleinste. Die Reibung der Spindellager kommt hinzu.
  shaft: Kritische Drehzahl und Knickung werden mit dem Kerndurchmesser und den Lagerungsfaktoren $C_n$ und $C_k$ berechnet. Grenzwerte sind 80 % der kritischen Drehzahl und die halbe Knickkraft. Die ganze Last gilt als Druckkraft.
  assumed: Die Last ist gleichbleibend und gleichmäßig verteilt, die Teile fluchten, und die Gegenlauffläche entspricht den Vorgaben des Werkstoffherstellers.
  room_temperature: Das Bauteil läuft bei Raumtemperatur.
  not_covered: Hydrodynamischer Betrieb, Einlauf und Kantenpressung.
  no_clearance: Spiel und Passungen sind nicht bewertet.
  no_heat: Die Erwärmung durch Reibung ist nicht berechnet.
  no_wear: Der Verschleiß wird nicht bewertet.
  no_shaft: Kritische Drehzahl und Knickung werden nicht bewertet.
