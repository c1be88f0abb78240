# Notes and reservations, in German.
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
  wear-guide: "Der Verschleißfaktor ist der Richtwertbereich von Oiles (Schmierung: {lubrication}), {low} bis {high}; bewertet wird das ungünstige Ende. Er ist kein Kennwert dieses Werkstoffs, der um ein Mehrfaches schneller verschleißen kann."
  wear-not-rated: "Der Verschleiß wird nicht als Kriterium bewertet, weil diese Angabe fehlt: {keys}."
  no-wear-factor: Eine Betriebsdauer ist angegeben, doch der Werkstoff hat keinen Verschleißfaktor. Der Verschleiß wird weder berechnet noch bewertet.
  static-pressure-limit: Die Quelle nennt nur eine statische Flächenpressung; sie wird auch für den Lauf verwendet. Im Lauf kann deutlich weniger zulässig sein; bitte beim Hersteller nachfragen.
  dry-limits: Für diese Schmierung hat der Werkstoff keine Kennwerte; es gelten Grenzwerte und Reibung des Trockenlaufs.
  lesser-lubrication: "Für diese Schmierung hat der Werkstoff keine Kennwerte; es gelten die einer geringeren Schmierung: {lubrication}."
  overridden: "Gegenüber der Bibliothek ersetzt oder ergänzt: {keys}."
  indicative: Die Werkstoffkennwerte sind nur Anhaltswerte aus einer Sammlung oder aus zweiter Hand. Sie sind vom Lieferanten zu bestätigen.
  lubrication-inferred: Die Quelle nennt für ihre Werte keine Schmierung. Diese ist aus der Werkstoffart abgeleitet.
  pressure-basis-unstated: Die Quelle sagt nicht, ob ihre zulässige Flächenpressung statisch oder im Lauf gilt.
  low-load-velocity: Die zulässige Gleitgeschwindigkeit der Quelle gilt nur bei geringer Last oder ohne Last.
  no-margin: Die zulässige Flächenpressung der Quelle entspricht einem Festigkeitswert und enthält keine Sicherheit.
  bushing-rating: Die Grenzwerte des Werkstoffs gelten für Buchsen und sind auf die Mutter übertragen. Sie sind vom Hersteller der Mutter zu bestätigen.
  long-nut: Die Mutter ist länger als 4 Durchmesser. Gerechnet wird mit der ganzen Länge, doch die Mehrlänge bringt wenig.
  catalogue-rating: Die Katalognennlast einer Mutter gilt bei etwa 500 min⁻¹ und setzt meist Schmierung voraus.
  pv-excess: Nur bei einer Einschaltdauer von höchstens 10 bis 20 % lohnt es, den Hersteller nach einer Überschreitung des pv-Werts zu fragen. Bei 50 % überhitzt die Mutter lediglich später.
  contact-factor-default: Weder Traganteil noch Nennlast sind angegeben; $C_f$ ist daher 0,25, das untere Ende des Bereichs. Die zulässige Pressung eines Lehrbuchs gilt für die ganze Flanke und gehört zu einem Traganteil von 1.
  whole-flank: Die ganze Flanke gilt als tragend. Das passt zur zulässigen Mutterpressung eines Lehrbuchs, nicht aber zu den Grenzwerten eines Werkstoffs.
  printer-screw: "Das Gewinde ist als T8-Spindel für 3D-Drucker gelesen, mit einer Teilung von {pitch}; die Zahl im Namen ist die Steigung."
  v-root-estimated: Der Kerndurchmesser ist der des 60°-Grundprofils. Knickung und kritische Drehzahl gelten damit für den größten Kern.
  contact-factor-interpolated: $C_f$ fällt linear von 0,75 ohne Last auf 0,25 bei Nennlast und bleibt dann gleich. Die Quelle nennt nur die Endwerte; die Gerade ist eine Annahme.
  thread-angle-assumed: Es ist kein Flankenwinkel angegeben; angenommen sind {angle}.
  self-locking: "Das Gewinde ist selbsthemmend: Die kleinste Reibungszahl {low} erreicht die Grenze von {locking}. Schwingungen oder Schmierstoff können das aufheben; es ersetzt keine Bremse."
  locking-unknown: "Mit Selbsthemmung ist nicht zu rechnen: Sie erfordert eine Reibungszahl von mindestens {locking}, und die Reibung bei dieser Schmierung ist nicht bekannt."
  back-drives: "Das Gewinde ist nicht selbsthemmend: Die kleinste Reibungszahl {low} liegt unter der Grenze von {locking}."
  jams: Die Steigung ist zu groß, als dass die Spindel die Mutter bei dieser Reibung antreiben könnte; daher ist kein Moment angegeben.
  root-estimated: "Der Kerndurchmesser ist mit einem Spitzenspiel von {clearance} geschätzt. Knickung und kritische Drehzahl gelten damit für den größten Kern: Beim kleinsten innerhalb der Toleranz ist die Knicklast 14 bis 24 % geringer."
  stocky-screw: "Für die Euler-Formel ist die Spindel zu gedrungen; gerechnet wird mit der Johnson-Parabel und einer Streckgrenze von {strength}."
  static-threshold: Mit diesem statischen Grenzwert gilt die Flächenpressung im Lauf nur bis zu einer Auslastung von 30 % als erfüllt.
  hot-threshold: "Die Temperatur liegt in der oberen Hälfte der Spanne von 40 °C bis zur höchsten des Werkstoffs; diese Grenzwerte gelten daher nur bis zu einer Auslastung von 16 % als erfüllt: {keys}."
  temperature-by-curve: Für den Werkstoff ist keine höchste Temperatur angegeben; als Grenzwert gilt der letzte Punkt seiner Abminderungskurve.
  limit-not-rated: "Die Quelle des Werkstoffs nennt diese Grenzwerte nicht; die Kriterien sind daher nicht bewertet: {keys}. Bitte beim Hersteller nachfragen."
  above-dynamic-rating: Eine Last im Stillstand übersteigt die dynamische Tragzahl. Bewertet ist nur ihre Flächenpressung; sie ist auch mit der statischen Tragzahl des Katalogs zu vergleichen.
  pauses-given-twice: Sowohl der Zeitanteil eines Stillstands als auch die Einschaltdauer beschreiben die Pausen. Gerechnet wird mit den Zeitanteilen, nicht mit der Einschaltdauer.
  mean-rate: "Eine Angabe je Stunde oder länger oder aus einer Taktzeit ist ein Mittel über die Pausen und wird wie eine ununterbrochene Bewegung bewertet: {keys}. Mit Pausen sind $v$ und der pv-Wert höher; anzugeben ist der Wert während der Bewegung."
  second-reading: "Der Punkt in {typed} ist als Dezimalpunkt gelesen. Trennt er Tausender, ist {other} gemeint."
  material-remark: "Anmerkung der Bibliothek zu diesem Werkstoff: {remark}"

# The line that stands beside the verdict, where the note is too long for that.
reservation:
  static-pressure-limit: Eine statische Flächenpressung dient als Grenzwert für den Lauf.
  room-temperature-limits: "Grenzwerte für Raumtemperatur sind über 40 °C verwendet: {keys}."
  bushing-rating: Grenzwerte für Buchsen sind auf die Mutter übertragen.
  dry-limits: Grenzwerte des Trockenlaufs sind auf den geschmierten Lauf übertragen.
  lesser-lubrication: "Die Grenzwerte gelten für eine geringere Schmierung: {lubrication}."
  indicative: Die Grenzwerte des Werkstoffs sind nur Anhaltswerte.
  limit-not-rated: "Nicht bewertet, weil die Quelle keinen Wert nennt: {keys}."
  wear-not-rated: "Der Verschleiß ist berechnet, aber nicht bewertet, weil diese Angabe fehlt: {keys}."
  no-wear-factor: Die Betriebsdauer ist nicht verwendet, weil der Werkstoff keinen Verschleißfaktor hat.
  above-dynamic-rating: Eine Last im Stillstand übersteigt die dynamische Tragzahl; die statische ist nicht geprüft.
  pauses-given-twice: Die Einschaltdauer ist nicht verwendet, weil ein Stillstand die Pausen schon enthält.
  mean-rate: "Ein Mittel, das Pausen enthalten kann, gilt als Wert während der Bewegung: {keys}."
  second-reading: "Die Bewertung ändert sich, wenn mit {typed} {other} gemeint ist."
