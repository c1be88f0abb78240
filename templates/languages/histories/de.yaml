# Load histories, in German.
input:
  history: Zeitverlauf

result:
  p_time: Zeitpunkt der größten Flächenpressung
  v_time: Zeitpunkt der größten Gleitgeschwindigkeit
  pv_time: Zeitpunkt des größten pv-Werts
  flange_p_time: Zeitpunkt der größten Flächenpressung am Bund
  flange_pv_time: Zeitpunkt des größten pv-Werts am Bund
  v_mean: Mittlere Gleitgeschwindigkeit im Zeitverlauf
  pv_mean: Mittlerer pv-Wert im Zeitverlauf
  flange_pv_mean: Mittlerer pv-Wert im Zeitverlauf, Bund
  friction_power_hottest: Reibleistung für die Erwärmung
  sliding_distance: Gleitweg im Zeitverlauf
  moves: Bewegungen zwischen Umkehrpunkten

reference:
  history_mean: Eigene Regel von reportgen, wie in den Hinweisen oder der Berechnungsgrundlage genannt
  history_classes: Summe über die Klassen gleicher Beanspruchung im Zeitverlauf, jede mit ihrem Zeitanteil

basis:
  recorded_velocity: >-
    Ein Zeitverlauf gibt die Geschwindigkeit jedes Messpunkts, kein Mittel. Aus einem Winkel oder Weg ist es die höhere
    der Geschwindigkeiten zum vorigen und zum nächsten Messpunkt.

history:
  title: Zeitverlauf
  case_title: "Zeitverlauf: {name}"
  summary: "{count} Messpunkte, von {first} s bis {last} s: $t_H$ = {duration} s."
  cut: Was außerhalb dieser Spanne liegt, hat der Verfasser ausgelassen.
  columns: Spalten für {columns}.
  moves: "Bewegungen zwischen Umkehrpunkten: {count}. Der größte Schwenkwinkel oder Hub ist {longest}."
  file: "Aus {file}, SHA-256 {sha256}. Die verwendeten Messpunkte sind als {embedded} eingebettet."
  peak_of: Höchstwert, aus {columns} in {file}
  time: Zeit
  instant: Zeitpunkt, und wofür er maßgebend ist
  mark:
    m: Mittel; eine Last ist über den Weg gemittelt
    h: Mittel des Abschnitts mit der größten Reibung
  plot_description: Last und Gleitgeschwindigkeit über der Zeit, mit den maßgebenden Zeitpunkten.
  plot_caption: Lasten und Geschwindigkeit sind ohne Vorzeichen gezeichnet, Lasten ohne Betriebsfaktor. Keine Spitze fehlt.
  cloud_caption: Kleine Punkte sind die Messpunkte des Zeitverlaufs, Buchstaben seine Zeitpunkte.
  classes: Klassen gleicher Beanspruchung
  classes_caption: Jede wird wie ein Lastfall mit dem Anteil q bewertet. Bei einem Schwenk oder Hub ist v dessen Mittel.
  column:
    time: Zeit
    load: Last
    pair_load: Last auf dem Paar
    axial_load: Axiallast
    angle: Winkel
    speed: Drehzahl
    position: Weg
    velocity: Gleitgeschwindigkeit
    travel_speed: Verfahrgeschwindigkeit
    temperature: Temperatur

note:
  history-rated: >-
    Jeder Messpunkt des Zeitverlaufs ist bewertet, und dieser gilt als im ganzen Betrieb wiederholt. Die Eingaben zeigen
    seine Höchstwerte, die nicht zugleich auftreten müssen. Reserven und Abhilfen skalieren die ganze Last- oder
    Geschwindigkeitsspalte mit ihrem Höchstwert.
  history-unwrapped: Der Winkel in {subject} beginnt nach jeder Umdrehung neu und wurde über diese Sprünge weitergezählt.
  history-noise: >-
    Die größte Geschwindigkeit in {subject}, bei {time}, folgt aus zwei benachbarten Positionen; Rauschen kann sie erhöht
    haben. Über fünf Intervalle beträgt sie höchstens {v}. Nichts wurde geglättet; geben Sie bei Rauschen eine gefilterte
    Position oder eine gemessene Geschwindigkeit an.
  history-heat: >-
    Die Betriebstemperatur ist die der Bewegung, sonst der Sekunde, mit der größten Reibung, als hielte diese an.
    Die mittlere Reibung des ganzen Zeitverlaufs ergäbe {mean}.
  history-cycles: Ein Zyklus des Zeitverlaufs sind zwei Bewegungen, jede mindestens halb so lang wie die längste.
  history-load-varies: >-
    Die Last in {subject} ist veränderlich, wird aber als konstant bewertet; der Hersteller bewertet eine veränderliche
    Last strenger.
  history-unit-unknown: "Die Datei des Zeitverlaufs nennt eine unbekannte Einheit; an ihrer Stelle gilt die des Verfassers: {subject}."

clear:
  history-unit-unknown: Schreiben Sie eine bekannte Einheit in die Datei, oder führen Sie history-unit-unknown unter accepted auf.
  history-load-varies: Geben Sie load_direction an.
