# Overhung loads, rod ends and whole screws, in German.
choice: {rod_end: Gelenkkopf, bare: Gelenklager ohne Auge, compression: Druck, tension: Zug}
part: {rod_end: {name: Gelenkkopf}}
subscript: {edge: Kante, eye: Auge}

input:
  pair_load: Last auf dem Buchsenpaar
  pair_spacing: Mittenabstand der Buchsen
  load_offset: Lastversatz
  moment: Kippmoment
  drive_offset: Antriebsversatz
  spherical_form: Bauform des Gelenklagers
  static_load_rating: Statische Tragzahl
  eye_factor: Belastungsfaktor des Auges
  screw_loading: Beanspruchung der Spindel
  screw_modulus: Elastizitätsmodul der Spindel
  collar_diameter: Reibdurchmesser des Spurlagers
  collar_friction: Reibungszahl des Spurlagers

result:
  moment_force: Kraft aus dem Moment
  couple_force: Kraft des Kräftepaars
  binding: Klemmverhältnis
  drive_force: Antriebskraft gegen Reibung
  driven_couple_force: Kräftepaar samt Antrieb
  bush_load: Last der höher belasteten Buchse
  other_bush_load: Last der anderen Buchse
  edge_p: Kantenpressung
  edge_p_derated: Abgeminderter statischer Grenzwert
  eye_temperature_factor: Temperaturfaktor des Auges
  eye_allow: Zulässige Last des Auges
  thread_torque: Gewindemoment
  collar_torque: Spurlagermoment
  thread_lowering_torque: Gewindemoment beim Senken
  lowering_torque: Moment beim Senken
  overall_efficiency: Wirkungsgrad mit Spurlager
  push: Größte Druckkraft
  axial_stress: Normalspannung
  torsional_stress: Torsionsspannung
  thread_bending_stress: Biegespannung, erster Gang
  root_stress: Vergleichsspannung am Kern

check:
  binding: Klemmen der Führung
  edge_p: Kantenpressung
  eye: Last am Auge
  static_load_rating: Statische Tragzahl
  root_stress: Spannung am Gewindegrund

note:
  turns-per-inch: "Die Größe ist als Gänge je Zoll gelesen, mit einer Teilung von {pitch}. Händler benennen eine so grobe Spindel nach Umdrehungen je Zoll; sie hat dann eine feinere Teilung, mehr Gänge und eine andere Steigung."
  edge-pressure: "Die Kantenpressung ist eine untere Schranke, weil Lagerspiel die Last weiter konzentriert. Kein Hersteller nennt dafür einen Grenzwert, und pv-Wert, Erwärmung und Lebensdauer beruhen auf der mittleren Pressung."
  binding-without-friction: "Der Werkstoff hat keine Reibungszahl; Klemmen und Antriebskraft gelten daher für die {friction} der 2:1-Regel der Hersteller."
  beyond-two-to-one: "Der Antriebsversatz ist das {ratio}-Fache der Stützweite; Hersteller von Führungen erlauben das 2-Fache. Die Führung läuft nur, solange ihre Haftreibung unter {friction} bleibt."
  eye-not-rated: "Das Auge eines Gelenkkopfs trägt oft weniger als sein Lager und ist nicht bewertet."
  eye-load-kind: "Die Lastart ist nicht angegeben und gilt als gleichbleibend. Bei Schwell- oder Wechsellast trägt das Auge nur {allowed}, was schlechter bewertet würde."
  eye-or-bare: "Die statische Tragzahl gilt als die eines Gelenklagers ohne Auge. Ist es die eines Gelenkkopfs, trägt das Auge bei veränderlicher Last nur {allowed}, was schlechter bewertet würde."
  eye-by-history: "Die Last im Zeitverlauf schwankt, daher ist das Auge für eine veränderliche Last bewertet."
  eye-factor-assumed: "Es ist kein Belastungsfaktor angegeben; für veränderliche Last gilt daher 3, der strengste der Baureihen von Schaeffler und SKF."
  eye-hot: "Die Tragzahl des Auges ist bei dieser Temperatur nicht bekannt: SKF mindert sie über {start} ab, nach Diagramm oder auf Anfrage."
  eye-side-load: "Eine Axiallast biegt den Schaft eines Gelenkkopfs; das ist nicht bewertet."
  static-rating-unused: "Die statische Tragzahl wird nicht verwendet, weil nur eine Pressung angegeben ist."
  contact-factor-decides: "Die Mutter überschreitet den eigenen Grenzwert der Eingabe nur, weil ein Viertel der Flanke als tragend gilt. Der Lehrbuchwert für eine Metallmutter gilt für die ganze Flanke: Schreiben Sie dazu contact_factor: 1, zum Grenzwert eines Werkstoffs dagegen contact_factor: 0.25."
  screw-without-friction: "Der Werkstoff hat keine Reibungszahl, daher ist kein Moment berechnet: Ein Spurlager bleibt außer Acht, und die Torsion der Spindel ist zu klein."
  yield-assumed: "Die Spindel ist nicht aus Stahl, ihre Knickung beruht aber auf der Streckgrenze eines Stahls von {strength}."
  screw-pushed: "Die Last des Verlaufs kehrt sich um einen kleinen Teil ihres Höchstwerts um. Dieser Teil gilt als Druck auf die Spindel und ist auf Knickung bewertet."
  alternating-screw: Eine Wechsellast drückt auch, daher ist die Spindel auf Druck bewertet.

reservation:
  turns-per-inch: "Das Gewinde ist mit einer Teilung von {pitch} bewertet, seine Größe kann aber Umdrehungen je Zoll zählen."
  edge-pressure: Die Kantenpressung ist eine untere Schranke, ihr Grenzwert eine eigene Regel von reportgen.
  binding-without-friction: "Das Klemmen ist mit einer angenommenen Reibungszahl von {friction} bewertet."
  beyond-two-to-one: "Die Führung verletzt mit {ratio}:1 die 2:1-Regel der Hersteller."
  eye-not-rated: Das Auge des Gelenkkopfs ist nicht bewertet, weil C0 fehlt.
  eye-load-kind: "Ist die Last nicht gleichbleibend, trägt das Auge nur {allowed}."
  eye-or-bare: "Ist dies ein Gelenkkopf, trägt sein Auge bei veränderlicher Last nur {allowed}."
  eye-hot: "Das Auge ist nicht abgemindert, obwohl es über {start} weniger trägt."
  eye-side-load: Die Biegung des Schafts durch die Axiallast ist nicht bewertet.
  contact-factor-decides: "Der voreingestellte Traganteil von 0,25 entscheidet über diese Überschreitung. Zum Lehrbuchwert für eine Metallmutter gehört contact_factor: 1."
  screw-without-friction: Das Moment der Spindel ist unbekannt, weil der Werkstoff keine Reibungszahl hat.
  yield-assumed: Die Knickung beruht auf der Streckgrenze eines Stahls.

clear:
  turns-per-inch: "Schreiben Sie die Gänge je Zoll, und geben Sie starts an."
  edge-pressure: "Nehmen Sie das Moment mit einem Buchsenpaar auf, oder lassen Sie den Wert vom Hersteller bestätigen."
  binding-without-friction: "Geben Sie material.friction an, mit der Haftreibung als oberem Wert."
  beyond-two-to-one: "Vergrößern Sie die Stützweite, oder rücken Sie den Antrieb näher."
  eye-not-rated: "Geben Sie C0 aus dem Katalog als static_load_rating an, oder schreiben Sie spherical_form: bare, wenn das Lager kein Auge hat."
  eye-load-kind: "Geben Sie load_direction an."
  eye-or-bare: "Geben Sie spherical_form an."
  eye-hot: "Fragen Sie SKF."
  eye-side-load: "Weisen Sie den Schaft nach, oder fragen Sie den Hersteller."
  contact-factor-decides: Geben Sie den Traganteil an, der zum Grenzwert passt.
  screw-without-friction: "Geben Sie material.friction an."
  yield-assumed: "Geben Sie yield_strength an."
  static-rating-unused: "Geben Sie die Last an."

basis:
  default_contact: Ohne andere Angabe ist $C_f$ 0,25, der untere Wert seines Bereichs.
  estimated_root: Der Kerndurchmesser ist geschätzt, und zwar als der größte, den das Gewinde haben kann.
  shaft_bending: Durchbiegung der Welle.
  pair: Die Welle ist ein starrer Träger auf den Mitten zweier gleicher Buchsen. Das Moment aus dem Versatz und ein angegebenes addieren sich; der Betriebsfaktor wirkt auf das Ergebnis. Jedes Kriterium, auch die Reibung, gilt für die höher belastete Buchse.
  edge: Die Pressung verläuft linear längs eines starren Bolzens ohne Spiel. Ihren Wert an der Kante mit dem statischen Grenzwert zu vergleichen, ist eine eigene Regel von reportgen.
  binding: Eine Führung klemmt, wenn die Reibung aus dem Moment des Antriebs dessen ganze Kraft aufzehrt, also bei 2·$μ$·$a$ durch die Stützweite = 1; die 2:1-Regel der Hersteller ist der Fall $μ$ = 0,25. Es gilt die größte Reibungszahl. Der Antrieb überwindet nur die Reibung, sein Moment addiert sich zu dem der Last, und die Stützweite einer einzelnen Buchse ist ihre Länge. Das sind eigene Regeln von reportgen.
  eye: Die Höchstlast wird mit der statischen Tragzahl $C_0$ des Auges verglichen, bei Schwell- oder Wechsellast abgemindert mit dem Faktor des Herstellers. Die Hersteller lassen 100 % zu; der Grenzbereich stammt von reportgen.
  static_rating: Die Höchstlast wird mit der statischen Tragzahl $C_0$ des Katalogs verglichen.
  collar: Moment und Wirkungsgrad gelten für die größte Reibungszahl, die Selbsthemmung für die kleinste, ohne Spurlager. Beide Momente enthalten das des Spurlagers.
  lowering: Ein negatives Moment beim Senken bedeutet, dass die Last die Spindel antreibt.
  tension: Die kritische Drehzahl wird mit dem Kerndurchmesser und dem Lagerungsfaktor $C_n$ berechnet; Grenzwert sind 80 % davon. Die Spindel steht unter Zug und kann nicht knicken.
  steel_screw: Die Spindel gilt als Stahlspindel.
  other_modulus: Die kritische Drehzahl folgt der Wurzel aus dem Elastizitätsmodul, bei der Dichte von Stahl.
  root_stress: Der erste Gang trägt 38 % der Last, der Kern die ganze Last und das Moment beim Heben. Ihre Spannungen sind nach von Mises zusammengefasst, ohne Kerbwirkung und Ermüdung.
  root_stress_limit: Sie mit der üblichen Schwelle an der Streckgrenze zu messen, ist eine eigene Regel von reportgen.
  root_stress_unrated: Die Spannung ist nicht bewertet, weil keine Streckgrenze angegeben ist.
  not_covered_but_edges: Hydrodynamischer Betrieb, Einlauf und Durchbiegung der Welle.
  assumed_overhung: Die Teile fluchten, und die Gegenlauffläche entspricht den Vorgaben des Werkstoffherstellers.

sketch:
  pair: Zwei Buchsen auf einer Welle, mit ihrem Abstand und der versetzten Last.
  edge: Eine Buchse unter versetzter Last oder einem Moment, mit dem Verlauf der Pressung.
  guide: Eine Führung auf ihrer Welle, mit dem Versatz des Antriebs.
  rod_end: Ein Gelenkkopf mit Auge und Schaft, der Last und beiden Tragzahlen.

reference:
  couple_force: &statics Statik der starren Welle
  moment_force: *statics
  driven_couple_force: *statics
  bush_load: *statics
  other_bush_load: *statics
  edge_p: *statics
  binding: &guides PBC Linear und igus zur 2:1-Regel (Webseiten), mit der Statik auf jede Reibungszahl erweitert
  drive_force: *guides
  edge_p_derated: Lineare Interpolation in der Abminderungskurve des Werkstoffs
  eye_allow: Schaeffler, Plain Bearings, HG 1, 2014, S. 221–222 und 258 (Kopie auf GitHub)
  eye_temperature_factor: &skf SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN, 2013, S. 42–69 (Kopie auf GitHub)
  eye_share: *skf
  thread_torque: Roton Products, Useful formulas (Webseite)
  collar_torque: &shigley Budynas und Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 9. und 10. Aufl., Abschnitt 8-2 (teils aus zweiter Hand)
  raising_torque: *shigley
  thread_lowering_torque: *shigley
  lowering_torque: *shigley
  overall_efficiency: *shigley
  push: Größte Last des Lastverlaufs mit dem anderen Vorzeichen
  axial_stress: *shigley
  torsional_stress: *shigley
  thread_bending_stress: *shigley
  root_stress: *shigley
