# Clearance, running temperature, catalogue nuts and stock parts, in German.
input:
  designation: Kurzzeichen
  shaft_fit: Toleranzklasse der Welle
  housing_fit: Toleranzklasse des Gehäuses
  bore_fit: Bohrung nach dem Einpressen
  wall_series: Wanddickenreihe der gerollten Buchse
  ambient_temperature: Umgebungstemperatur
  cooling_area: Kühlfläche
  heat_transfer: Wärmeübergangskoeffizient
  torque: Antriebsmoment

result:
  clearance_min: Mindestspiel
  clearance_max: Höchstspiel
  clearance_min_cold: Mindestspiel, kalt
  clearance_max_warm: Höchstspiel, warm
  clearance_loss: Spielverlust durch Erwärmung
  temperature_rise: Erwärmung, geschätzt
  running_temperature: Betriebstemperatur, geschätzt
  best_efficiency: Wirkungsgrad bei kleinster Reibung
  thrust: Größte Axialkraft
  safety_factor: Sicherheit gegen die Nennlast

check:
  clearance: Lagerspiel

verdict:
  clearance: "Maßgebendes Kriterium: {criterion}. Es beträgt mindestens {value} und muss größer als null sein."

note:
  can-bind: Die Passung kann klemmen, denn die größte Welle ist nicht kleiner als die kleinste Bohrung.
  looser-shaft: Mit einer Welle der Toleranzklasse {fit} ist der Nachweis des Spiels erfüllt.
  rigid-housing: Das Spiel gilt für ein starres Gehäuse aus Stahl oder Gusseisen. Für Leichtmetall oder dünne Wände gelten andere Werte.
  usual-wall: "Es ist kein Außendurchmesser angegeben; angesetzt ist die übliche Wanddicke für diese Bohrung: Das Gehäuse misst {outside}."
  loose-bush: Die Gehäusebohrung kann so groß sein wie die Buchse; der Presssitz ist nicht gesichert.
  given-bore: Die Toleranzklasse der Bohrung nach dem Einpressen ist wie angegeben übernommen. Sie gilt nur in dem Gehäuse, für das der Hersteller sie nennt.
  other-housing: Das Gehäuse ist nicht H7, wofür Hersteller die Bohrung nach dem Einpressen nennen. Im Spiel ist das nicht berücksichtigt.
  tighter-bore: Die gerollte Buchse nimmt eine Bohrung an, die {by} kleiner sein kann als die angegebene Toleranzklasse. Das Spiel gilt nur, wenn die Bohrung auf diese Klasse nachgearbeitet wird.
  cold-clearance: Das Spiel gilt bei Raumtemperatur. Warm gilt es nur, wenn die Toleranzklasse des Herstellers das einschließt.
  heat-estimate: Die Betriebstemperatur ist eine Schätzung. Sie setzt die größte Reibung und Dauerlauf an und lässt keine Wärme über Welle oder Gestell abfließen.
  still-air: Es ist kein Wärmeübergangskoeffizient angegeben; angesetzt ist der für ruhende Luft, {transfer}.
  heat-beyond-source: Die Wärmebilanz ist für eine gleichmäßig drehende Buchse veröffentlicht und hier auf dieses Bauteil und diese Bewegung übertragen.
  catalogue-nut: Die Pressung folgt aus der Nennlast der Mutter, ohne Korrekturfaktor. Das ergibt etwa ein Drittel der Pressung des Verfahrens mit Korrekturfaktor; die Grenzwerte müssen daher aus demselben Katalog stammen.
  nut-limits: Die Mutter ist nach ihrer Katalog-Nennlast bewertet, aber gegen Grenzwerte, die nicht für dieses Verfahren gelten.
  nut-safety: Die Sicherheit gegen die Nennlast beträgt {factor}. THK verlangt 2 bis 3 im gewöhnlichen Betrieb und 4 bei Stößen.
  greatest-thrust: Die Last ist die größte Axialkraft, die das Antriebsmoment erzeugen kann, bei kleinster Reibung und ohne Lagerreibung.
  thrust-unknown: Die Reibung bei dieser Schmierung ist nicht bekannt. Eine kleinere ergäbe mehr Axialkraft als bewertet.
  stock-part: "Nächstes Katalogteil, das den Nachweis erfüllt: {designation} ({size})."
  stock-size: "Nächste Kataloggröße, die den Nachweis erfüllt: {size}. Ob es sie in diesem Werkstoff gibt, ist zu erfragen."
  no-stock: Keine Kataloggröße mit etwa dieser Bohrung erfüllt den Nachweis.

chart:
  zones_caption: Toleranzfelder bei Raumtemperatur
  zones_description: Die Toleranzfelder von Bohrung und Welle, dazwischen das Mindestspiel und das Höchstspiel.
  zone_wrapped: Bohrung, Gehäuse {fit}
  zone_bore: Bohrung {fit}
  zone_shaft: Welle {fit}
  zone_scale_si: Abmaße von {size}, in µm
  zone_scale_us: Abmaße von {size}, in Tausendstel Zoll

topic:
  clearance: Lagerspiel
  heat: Wärme

basis:
  clearance: Das Spiel gilt für den Durchmesser, zwischen den Grenzmaßen der Toleranzklassen nach ISO 286. $EI$ und $ES$ sind das untere und das obere Abmaß einer Bohrung, $ei$ und $es$ die der Welle. Das Kriterium ist erfüllt, wenn das Mindestspiel größer als null ist.
  wrapped_bush: Die Bohrung einer gerollten Buchse ist die Gehäusebohrung (H) abzüglich der doppelten Wanddicke (s).
  warm_clearance: Oberhalb von $T_0$ wächst die Gleitschicht in das Spiel hinein.
  heat: Die Reibleistung fließt über die Kühlfläche $A_c$ mit dem Koeffizienten $h$ ab. Die Temperatur der Gehäuseoberfläche liegt mittig zwischen Lager- und Lufttemperatur, daher der Faktor 2. Die Betriebstemperatur geht in Abminderung, Lebensdauer und Temperaturkriterium ein; die tiefste Temperatur wird mit der Umgebung verglichen.
  catalogue_nut: $p$ = $K$·$F$/$F_rated$; $K$ ist die Pressung, die der Katalog seiner Nennlast zuordnet.
  thrust: Die Axialkraft aus dem Antriebsmoment lässt den Flankenwinkel außer Acht und fällt dadurch eher zu groß aus.

reference:
  wrapped_bush: Schaeffler, Metal/polymer composite plain bearings, TPI 211, russische Ausgabe, 2012, S. 21–28 (Kopie auf GitHub)
  given_bore: igus, Tolerances of iglidur plain bearings (Webseite)
  warm_clearance: SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, S. 15–18 (Kopie auf GitHub)
  temperature_rise: &shigley Budynas und Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 10. und 11. Aufl., Abschnitt 12-15 (aus zweiter Hand)
  running_temperature: *shigley
  catalogue_nut: &thk THK, General Catalog, englische Ausgabe, S. A-833 bis A-849 (Kopie auf GitHub)
  best_efficiency: *thk
  thrust: *thk
  safety_factor: *thk
