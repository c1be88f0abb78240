# Every word of a report in German. en.yaml explains the form.
format:
  decimal: ","
  list_separator: "; "
  date: "{day:02}.{month:02}.{year:04}"
  nouns: capitalised
subscript: {allow: zul, static: stat, rated: Nenn, cr: krit, op: B}
page: {page: Seite, of: von}
rating: {pass: ERFÜLLT, marginal: GRENZWERTIG, fail: NICHT ERFÜLLT, none: NICHT BEWERTET}

heading:
  report: Berechnungsbericht
  summary: Kurzbericht
  inputs: Eingaben
  cases: Lastfälle
  material: "Werkstoff: {name}"
  results: Ergebnisse
  assessment: Bewertung
  headroom: Reserve
  remedies: Abhilfe
  notes: Hinweise
  author_notes: Annahmen des Erstellers
  basis: Berechnungsgrundlage
  revisions: Änderungen
  signoff: Freigabe
project: {name: Projekt, number: Projektnummer, client: Auftraggeber, revision: Revision, date: Datum, drawing: Zeichnung, position: Position}
column:
  input: Größe
  symbol: Zeichen
  value: Wert
  unit: Einheit
  typed: Wie angegeben
  number: Nr.
  case: Lastfall
  share: Anteil
  criterion: Kriterium
  condition: Bedingung
  limit: Grenzwert
  utilisation: Auslastung
  rating: Bewertung
  given: Gegeben
  maximum: Erfüllt bis
  by: Von
  change: Änderung
  position: Pos.
  part: Bauteil
  material: Werkstoff
  governing: Maßgebend
material:
  source: "Quelle: {source}"
  no_source: Die Eingabedatei nennt für diese Werte keine Quelle.
results: {all_cases: Alle Lastfälle, case: "Lastfall {number}: {name}"}
headroom:
  none: kein Wert
  caption: Größter Wert jeder Eingabe, mit dem der Nachweis bei sonst gleichen Eingaben noch erfüllt ist.

verdict:
  pass: "Alle Kriterien sind erfüllt; maßgebend ist das Kriterium {criterion} mit einer Auslastung von {utilisation}."
  marginal: "Kein Grenzwert ist überschritten, doch das maßgebende Kriterium {criterion} liegt mit einer Auslastung von {utilisation} über {threshold}."
  fail: "Die Auslegung überschreitet ihre Grenzwerte; maßgebend ist das Kriterium {criterion} mit einer Auslastung von {utilisation}."
  temperature: "Die Auslegung überschreitet ihre Grenzwerte; maßgebend ist das Kriterium {criterion} mit {value} bei einem Grenzwert von {limit}."
  in_case: "{criterion} im Lastfall „{case}“"
remedy:
  one: "Diese Änderung genügt:"
  any: "Jede dieser Änderungen genügt für sich:"
  none: Keine einzelne Änderung von Last, Geschwindigkeit oder Abmessung genügt. Mehrere davon, die Temperatur oder der Werkstoff sind zu ändern.
  lower: "{name} von {old} auf höchstens {new} senken"
  raise: "{name} von {old} auf {new} vergrößern"
  in_case: "im Lastfall „{case}“ {change}"

signoff:
  prepared: Erstellt
  checked: Geprüft
  approved: Freigegeben
  name: Name
  signature: Datum und Unterschrift
  note: Diese Berechnung ist eine Auslegungshilfe. Sie gilt erst, wenn eine fachkundige Person sie geprüft und freigegeben hat.
  provenance: "Berechnet mit reportgen {version} aus der eingebetteten Datei {name}. SHA-256:"
  signed: Digital signiert von
  reason: "Begründung: {reason}"

choice:
  rotating: drehend
  oscillating: schwenkend
  reciprocating: linear
  static: ruhend
  sliding: gleitend
  dry: trocken
  periodic: periodisch
  grease: Fett
  oil: Öl
  outer: Außendurchmesser
  mean: Mittendurchmesser
  fixed-free: fest–frei
  supported-supported: gestützt–gestützt
  fixed-supported: fest–gestützt
  fixed-fixed: fest–fest
  guide: Richtwertbereich (siehe Hinweise)

input:
  diameter: Wellendurchmesser
  length: Lagerbreite
  width: Breite
  inner_diameter: Innendurchmesser
  outer_diameter: Außendurchmesser
  flange_diameter: Bunddurchmesser
  flange_thickness: Bunddicke
  fillet_radius: Übergangsradius
  velocity_at: Geschwindigkeit am
  sphere_diameter: Kugeldurchmesser
  load_rating: Dynamische Tragzahl
  specific_load: Belastungskennwert
  thread: Gewinde
  pitch_diameter: Flankendurchmesser
  lead: Steigung
  starts: Gangzahl
  engagement_depth: Flankenüberdeckung
  thread_angle: Flankenwinkel
  root_diameter: Kerndurchmesser
  nut_length: Mutternlänge
  contact_factor: Traganteil
  rated_load: Nennlast der Mutter
  unsupported_length: Freie Spindellänge
  end_fixing: Lagerung
  yield_strength: Streckgrenze der Spindel
  load: Radialkraft
  pressure: Gegebene Flächenpressung
  axial_load: Axialkraft
  service_factor: Betriebsfaktor
  motion: Bewegung
  speed: Drehzahl
  travel_speed: Vorschubgeschwindigkeit
  swing: Gesamter Schwenkwinkel
  half_angle: Halber Schwenkwinkel
  stroke: Hub
  frequency: Doppelhubfrequenz
  velocity: Gleitgeschwindigkeit
  temperature: Temperatur
  lubrication: Schmierung
  operating_time: Betriebsdauer
  duty_cycle: Einschaltdauer
  wear_allow: Zulässiger Verschleiß
  p_allow: Zulässige Flächenpressung
  p_static_allow: Zulässige statische Flächenpressung
  v_allow: Zulässige Gleitgeschwindigkeit
  v_allow_oscillating: Zulässige Geschwindigkeit, schwenkend
  v_allow_reciprocating: Zulässige Geschwindigkeit, linear
  pv_allow: Zulässiger pv-Wert
  temperature_min: Tiefste Temperatur
  temperature_max: Höchste Temperatur
  p_derating: Abminderung der Flächenpressung
  pv_derating: Abminderung des pv-Werts
  wear_factor: Verschleißfaktor
  friction: Reibungszahl

result:
  area: Projizierte Fläche
  design_load: Bemessungslast
  design_axial_load: Axiale Bemessungslast
  p: Flächenpressung
  swing: Gesamter Schwenkwinkel
  mean_diameter: Mittendurchmesser
  v: Gleitgeschwindigkeit
  pv: pv-Wert
  flange_area: Bundfläche
  flange_p: Flächenpressung, Bund
  flange_v: Gleitgeschwindigkeit, Bund
  flange_pv: pv-Wert, Bund
  p_derating: Abminderungsfaktor für p
  pv_derating: Abminderungsfaktor für pv
  p_derated: Abgeminderte Grenze für p
  pv_derated: Abgeminderte Grenze für pv
  torque: Reibmoment
  friction_force: Reibkraft
  friction_power: Reibleistung
  mean_pv: Mittlerer pv-Wert
  flange_mean_pv: Mittlerer pv-Wert, Bund
  wear_pv: pv-Wert für den Verschleiß
  sliding_time: Gleitdauer
  wear: Geschätzter Verschleiß
  wear_best: Verschleiß, günstigster Fall
  life: Geschätzte Lebensdauer
  life_best: Lebensdauer, günstigster Fall
  major_diameter: Nenndurchmesser
  pitch: Teilung
  lead: Steigung
  pitch_diameter: Flankendurchmesser
  engagement_depth: Flankenüberdeckung
  helix_length_per_turn: Gleitweg je Umdrehung
  helix_length: Tragende Ganglänge
  contact_factor: Traganteil
  speed: Spindeldrehzahl
  travel_speed: Vorschubgeschwindigkeit
  lead_angle: Steigungswinkel
  flank_angle: Normalflankenwinkel
  locking_friction: Grenze der Selbsthemmung
  efficiency: Wirkungsgrad
  root_diameter: Kerndurchmesser
  critical_speed: Kritische Drehzahl
  speed_allow: Zulässige Drehzahl
  buckling_load: Knickkraft (Euler)
  yield_load: Fließlast
  inelastic_buckling_load: Knickkraft (Johnson)
  load_allow: Zulässige Druckkraft

check:
  p: Flächenpressung
  v: Gleitgeschwindigkeit
  pv: pv-Wert
  flange_p: Flächenpressung, Bund
  flange_v: Geschwindigkeit, Bund
  flange_pv: pv-Wert, Bund
  wear: Verschleiß
  temperature: Temperatur
  load: Last der Mutter
  critical_speed: Kritische Drehzahl
  buckling: Knickung

chart:
  limit: Grenze
  marginal: Grenzwertig
  pass: Erfüllt
  point: Betriebspunkt
  load: Axialkraft
  in_unit: " in {unit}"
  flange_mark: B
  sketch_caption: Schematisch, nicht maßstäblich
  pv_caption: p-v-Diagramm. Die Grenzwerte für p, v und pv bilden die Volllinie; unter der Strichlinie ist der Nachweis erfüllt.
  numbers: Die Zahlen sind Lastfälle.
  flange: B steht für den Bund.
  limits_of: Gezeichnet sind die Grenzen des Lastfalls „{case}“; für andere Lastfälle gelten deren eigene.
  zero: Der Wert null liegt auf der Achse.
  load_caption: Zulässige Last einschließlich Betriebsfaktor über der Drehzahl. Verschleiß und Temperatur sind nicht enthalten.
  pv_description: Doppelt logarithmisches Diagramm der Flächenpressung über der Gleitgeschwindigkeit mit Grenzen und Betriebspunkten. Die Tabelle der Bewertung nennt dieselben Werte.
  load_description: Doppelt logarithmisches Diagramm der zulässigen Axialkraft über Spindeldrehzahl und Vorschubgeschwindigkeit mit den Betriebspunkten.
  utilisation_description: Balkendiagramm der maßgebenden Auslastung jedes Bauteils. Die Übersicht nennt dieselben Werte.

note:
  zero-load: "Ohne Last bewertet ({keys}). Bitte prüfen, ob das so gemeint ist."
  zero-speed: Bei Geschwindigkeit null mit den Grenzwerten für den Lauf bewertet. Bitte prüfen, ob das so gemeint ist.
  mass-as-weight: "Angegeben ist eine Masse; gerechnet wird mit ihrer Gewichtskraft bei 9,80665 m/s²: {keys}."
  long-bearing: "Das Breitenverhältnis liegt mit {ratio} über dem üblichen Bereich von 0,5 bis 2: Fluchtungsfehler führen zu Kantenpressung."
  short-bearing: "Das Breitenverhältnis liegt mit {ratio} unter dem üblichen Bereich von 0,5 bis 2: Die Buchse führt die Welle schlecht."
  catalogue-area: Die Fläche folgt aus einer Katalogtragzahl. $C$ und $K$ müssen aus demselben Katalog stammen.
  no-fillet: Der Übergangsradius ist mit null angesetzt. Ein wirklicher Radius verkleinert die Flächen von Buchse und Bund.
  intermittent: Das Bauteil läuft im Aussetzbetrieb. Die Pausen kühlen, doch bewertet wird der pv-Wert während der Bewegung, ohne Abschlag.
  high-temperature: Über 40 °C fließt die Reibungswärme schlechter ab. Beim pv-Wert ist reichlich Reserve vorzusehen.
  room-temperature-limits: "Diese Grenzwerte gelten bei Raumtemperatur und sind mangels Kurve nicht abgemindert: {keys}."
  no-temperature: Der Werkstoff hat eine Abminderungskurve, doch es ist keine Temperatur angegeben. Die Grenzwerte sind nicht abgemindert.
  temperature-not-rated: Für den Werkstoff ist keine höchste Temperatur angegeben; die Temperatur wird daher nicht als Kriterium bewertet.
  wear-estimate: Verschleiß und Lebensdauer sind Schätzwerte. Versuche streuen um ein Mehrfaches; Werkstoff und Oberfläche der Welle haben großen Einfluss.
  wear-guide: "Der Verschleißfaktor ist der Richtwertbereich von Oiles (Schmierung: {lubrication}), {low} bis {high}; bewertet wird das ungünstige Ende. Er ist kein Kennwert dieses Werkstoffs: Ungefülltes Polyamid verschleißt etwa fünfmal schneller als der Bereich für Trockenlauf."
  wear-not-rated: "Der Verschleiß wird nicht als Kriterium bewertet, weil diese Angabe fehlt: {keys}."
  no-wear-factor: Eine Betriebsdauer ist angegeben, doch der Werkstoff hat keinen Verschleißfaktor. Der Verschleiß wird weder berechnet noch bewertet.
  static-pressure-limit: Die Quelle nennt nur eine statische Flächenpressung; sie wird auch für den Lauf verwendet. Im Lauf kann deutlich weniger zulässig sein; bitte beim Hersteller nachfragen.
  dry-limits: Für diese Schmierung hat der Werkstoff keine Kennwerte; es gelten Grenzwerte und Reibung des Trockenlaufs.
  lesser-lubrication: "Für diese Schmierung hat der Werkstoff keine Kennwerte; es gelten die einer geringeren Schmierung: {lubrication}."
  overridden: "Die Eingabedatei ersetzt oder ergänzt Werte der Bibliothek: {keys}."
  indicative: Die Werkstoffkennwerte sind nur Anhaltswerte aus einer Sammlung ohne Einzelnachweise. Sie sind vom Lieferanten zu bestätigen.
  lubrication-inferred: Die Quelle nennt für ihre Werte keine Schmierung. Diese ist aus der Werkstoffart abgeleitet.
  pressure-basis-unstated: Die Quelle sagt nicht, ob ihre zulässige Flächenpressung statisch oder im Lauf gilt.
  low-load-velocity: Die zulässige Gleitgeschwindigkeit der Quelle gilt nur bei geringer Last oder ohne Last.
  no-margin: Die zulässige Flächenpressung der Quelle entspricht einem Festigkeitswert und enthält keine Sicherheit.
  bushing-rating: Die Grenzwerte des Werkstoffs gelten für Buchsen und sind auf die Mutter übertragen. Sie sind vom Hersteller der Mutter zu bestätigen.
  long-nut: Die Mutter ist länger als 4 Durchmesser. Gerechnet wird mit der ganzen Länge, doch die Mehrlänge bringt wenig.
  catalogue-rating: Die Katalognennlast einer Mutter gilt bei etwa 500 min⁻¹ und setzt meist Schmierung voraus.
  pv-excess: Nur bei einer Einschaltdauer von höchstens 10 bis 20 % lohnt es, den Hersteller nach einer Überschreitung des pv-Werts zu fragen. Bei 50 % überhitzt die Mutter lediglich später.
  contact-factor-default: Weder Traganteil noch Nennlast sind angegeben; $C_f$ ist daher 0,25, das untere Ende des Bereichs.
  contact-factor-interpolated: $C_f$ fällt linear von 0,75 ohne Last auf 0,25 bei Nennlast und bleibt dann gleich. Die Quelle nennt nur die Endwerte; die Gerade ist eine Annahme.
  thread-angle-assumed: Es ist kein Flankenwinkel angegeben; angenommen sind {angle}.
  self-locking: "Das Gewinde ist selbsthemmend: Die kleinste Reibungszahl {low} erreicht die Grenze von {locking}. Schwingungen oder Schmierstoff können das aufheben; es ersetzt keine Bremse."
  locking-unknown: "Mit Selbsthemmung ist nicht zu rechnen: Sie erfordert eine Reibungszahl von mindestens {locking}, und die Reibung bei dieser Schmierung ist nicht bekannt."
  back-drives: "Das Gewinde ist nicht selbsthemmend: Die kleinste Reibungszahl {low} liegt unter der Grenze von {locking}."
  jams: Die Steigung ist zu groß, als dass die Spindel die Mutter bei dieser Reibung antreiben könnte; daher ist kein Moment angegeben.
  root-estimated: Der Kerndurchmesser ist mit dem Spitzenspiel eines metrischen Trapezgewindes von {clearance} geschätzt.
  steel-screw: "Angenommen ist eine Spindel aus Stahl mit $E$ = {modulus} und $k_s$ = {whirl}."
  stocky-screw: "Für die Euler-Formel ist die Spindel zu gedrungen; gerechnet wird mit der Johnson-Parabel und einer Streckgrenze von {strength}."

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
  static: In Ruhe wird nur die Flächenpressung bewertet, mit dem statischen Grenzwert, sofern der Werkstoff einen hat.
  helix: Die Flanken gleiten entlang der Schraubenlinie; $v$ ist der Gleitweg je Umdrehung mal die Drehzahl.
  sphere: Gleitdurchmesser ist der Kugeldurchmesser.
  velocity_outer: Die Geschwindigkeit der Ringfläche gilt am Außendurchmesser (wie bei Schaeffler; SKF nimmt den mittleren).
  velocity_mean: Die Geschwindigkeit der Ringfläche gilt am mittleren Durchmesser (wie bei SKF; Schaeffler nimmt den äußeren).
  given_velocity: Die Gleitgeschwindigkeit ist vorgegeben.
  rating: Die Auslastung ist Wert durch Grenzwert. Bis einschließlich {threshold} ist der Nachweis erfüllt, bis einschließlich 100 % grenzwertig, darüber nicht erfüllt. Die schlechteste Bewertung ist die Gesamtbewertung.
  pv_band: Beim pv-Wert ist er bis {pv} erfüllt.
  safety_factor: Das entspricht der empfohlenen Sicherheit von 2; eine weitere Reserve wird nicht aufgeschlagen.
  temperature: Die Temperatur muss im Einsatzbereich des Werkstoffs liegen. Abminderungskurven werden linear interpoliert.
  wear: Die Verschleißtiefe ist $K_w$·$p$·$v$·$t$ über die Gleitdauer $t$, nach Zeitanteilen über die Lastfälle summiert. Die Lebensdauer ist die Betriebsdauer bis zum zulässigen Verschleiß.
  friction: Die Reibleistung ist $μ$·$F$·$v$ mit der größten Reibungszahl. Das Moment greift am Gleitdurchmesser an.
  drive: Moment und Wirkungsgrad gelten für die größte Reibungszahl, die Selbsthemmung für die kleinste. Die Reibung der Spindellager kommt hinzu.
  shaft: Kritische Drehzahl und Knickung werden mit dem Kerndurchmesser und den Lagerungsfaktoren $C_n$ und $C_k$ berechnet. Grenzwerte sind 80 % der kritischen Drehzahl und die halbe Knickkraft. Die ganze Last gilt als Druckkraft.
  assumed: Die Last ist gleichbleibend und gleichmäßig verteilt, die Teile fluchten, und die Gegenlauffläche entspricht den Vorgaben des Werkstoffherstellers.
  room_temperature: Das Bauteil läuft bei Raumtemperatur.
  not_covered: Hydrodynamischer Betrieb, Einlauf, Kantenpressung, Spiel und Passungen sowie die Erwärmung durch Reibung.
  no_wear: Der Verschleiß wird nicht bewertet.
  no_shaft: Kritische Drehzahl und Knickung werden nicht bewertet.
  wear_reference: Oiles Corporation, Calculation of service life.

part:
  sleeve:
    name: Gleitlagerbuchse
    sketch: Schnitt durch eine Buchse auf ihrer Welle mit Durchmesser, Breite, Last und Bewegung.
    pressure: $p$ = $F$/$A$ ist die mittlere Pressung auf der projizierten Fläche $A$ = $d$·$L$.
    not_covered: Axialkraft.
    references: Schaeffler, TPI 211, S. 9–16. SKF, Composite plain bearings (2012), S. 10–14.
  thrust_washer:
    name: Anlaufscheibe
    sketch: Schnitt durch eine Anlaufscheibe unter einem Wellenbund mit Durchmessern, Last und Bewegung.
    pressure: $p$ = $F$/$A$ ist die mittlere Pressung auf der Ringfläche $A$ = π·($D$² − $d$²)/4.
    not_covered: Flächenverlust durch Nuten und Bohrungen.
    references: Schaeffler, TPI 211, S. 9–16. SKF, Composite plain bearings (2012), S. 10–14.
    input: {load: Axialkraft}
    result: {area: Ringfläche}
  flanged_bush:
    name: Bundbuchse
    sketch: Schnitt durch eine Bundbuchse auf ihrer Welle mit Abmessungen, beiden Lasten und der Bewegung.
    pressure: Buchse und Bund werden wie bei Schaeffler getrennt bewertet. Die Buchse trägt die Radialkraft auf $d$·($L$ − $R$ − $s_f$), der Bund die Axialkraft auf dem Ring zwischen $D$ + 2·$R$ und $D_f$.
    not_covered: Biegung des Bundes.
    references: Schaeffler, TPI 211, S. 9–16, und HG 1 (2014), S. 36–71.
    input: {length: Gesamtbreite}
    result: {area: Projizierte Buchsenfläche}
  slide_plate:
    name: Gleitplatte
    sketch: Eine Gleitplatte auf ihrer Führung mit Länge, Breite, Last und Hub.
    pressure: $p$ = $F$/$A$ ist die mittlere Pressung auf der ganzen Fläche $A$ = $L$·$W$.
    not_covered: Kippmomente und Überlauf am Hubende.
    references: MISUMI, Auswahl ölfreier Buchsen (Geschwindigkeit bei Hubbewegung). Ein veröffentlichtes Rechenbeispiel für Gleitplatten liegt nicht vor.
    input: {load: Normalkraft, length: Länge}
    result: {area: Kontaktfläche}
  spherical:
    name: Gelenklager
    sketch: Schnitt durch ein Gelenklager mit Kugeldurchmesser, Last und Bewegung.
    pressure: Die Flächenpressung folgt aus der Tragzahl des Katalogs.
    not_covered: Axialkraft, die in eine äquivalente Radiallast einzurechnen ist, und Kippbewegung.
    references: SKF, Spherical plain bearings and rod ends (2013), S. 42–69. Schaeffler, HG 1 (2014), S. 36–71.
    result: {area: Rechnerische Fläche}
  lead_screw:
    name: Spindelmutter
    sketch: Schnitt durch eine Mutter auf ihrer Gewindespindel mit Mutternlänge, Gewinde, Last und Drehung.
    pressure: $p$ = $F$/$A$; $A$ ist die tragende Ganglänge mal Flankenüberdeckung mal $C_f$ (wie bei Thomson). Der Traganteil $C_f$ erfasst die Biegung der Flanken unter Last.
    not_covered: Querkräfte und die Festigkeit des Mutternkörpers.
    references: R. Lipsett, The Pressure Velocity (PV) Relationship for Lead Screws, Thomson Industries. Roton Products, Useful formulas.
    input: {load: Axialkraft, speed: Spindeldrehzahl}
    result: {area: Tragende Flankenfläche, torque: Antriebsmoment}

dossier:
  title: Berechnungsdossier Gleitlager
  verdict:
    pass: "Alle Bauteile erfüllen den Nachweis (insgesamt {total})."
    marginal: "Kein Grenzwert ist überschritten, doch nicht alle Bauteile erfüllen den Nachweis: {count} von {total} grenzwertig."
    fail: "Die Auslegung überschreitet ihre Grenzwerte: {count} von {total} nicht erfüllt."
    none: Das Dossier ist unvollständig und hat daher keine Gesamtbewertung.
  unrated_count: " Nicht bewertbare Eingabedateien: {count}."
  overview: Übersicht
  unrated: Nicht bewertbare Eingabedateien
  rated: Bewertete Bauteile, die ungünstigsten zuerst
  chart: Auslastung
  chart_caption: Das maßgebende Kriterium jedes Bauteils. Bis zur kurzen Marke ist der Nachweis erfüllt; die starke Linie ist der Grenzwert.
  chart_cut: Gezeigt sind nur die {count} ungünstigsten Bauteile.
  provenance: Berechnet mit reportgen {version}. Eingabedateien und Ergebnisse sind in diese Datei eingebettet.
