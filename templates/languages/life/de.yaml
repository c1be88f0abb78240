# The words of the rating life, in German.
subscript: {req: erf, least: mind, start: Beginn}
factor: {at: abgelesen bei, for: "({choice})"}
unit: {cycles: Zyklen, rev: Umdr.}

input:
  load_min: Kleinste Last
  load_frequency: Lastfrequenz
  load_direction: Lastart
  turning: Drehendes Teil
  shaft_material: Wellenwerkstoff
  shaft_roughness: Rauheit der Welle
  relubrication_interval: Nachschmierfrist
  required_life: Geforderte Lebensdauer

choice:
  steady: konstant
  pulsating: schwellend
  alternating: wechselnd
  shaft: Welle
  bush: Buchse
  steel: unlegierter Stahl
  nitrided: nitrierter Stahl
  stainless: nichtrostender Stahl
  hard_chrome: Hartchrom
  grey_iron: Grauguss
  copper_alloy: Kupferlegierung
  hard_anodised_aluminium: harteloxiertes Aluminium
  anodised_aluminium: eloxiertes Aluminium
  zinc_plated: verzinkter Stahl
  phosphated: phosphatierter Stahl
  nickel: Nickel
  # What a factor was taken for
  life_ring: ebene Ringfläche
  life_linear: Linearbewegung
  life_shaft_turns: Punktlast, die Welle dreht
  life_bush_turns: Umfangslast, die Buchse dreht
  life_bush_rocks: die Buchse schwenkt um weniger als 180°
  life_rotation: Drehbewegung
  life_steady: konstante Last
  life_pulsating: Schwelllast
  life_alternating: Wechsellast
  # What a model's range bounds, and where
  life_p: Die Flächenpressung
  life_p_at_v: Die Flächenpressung bei dieser Geschwindigkeit
  life_v: Die Gleitgeschwindigkeit
  life_pv: Der pv-Wert
  life_temperature: Die Temperatur
  life_roughness: Die Rauheit der Welle
  life_stroke: Der Hub
  life_swing: Der Schwenkwinkel
  life_bore: Die Bohrung
  life_sphere: Der Kugeldurchmesser
  life_load_frequency: Die Lastfrequenz
  life_f_v: Der Geschwindigkeitsfaktor
  life_f_hz: Der Lastfrequenzfaktor
  life_on_part: ""
  life_on_sleeve: " für die Buchse"
  life_on_flange: " für den Bund"
  life_is: "beträgt"
  life_is_at_least: "beträgt mindestens"
  life_is_at_most: "beträgt höchstens"

result:
  design_load_min: Kleinste Bemessungslast
  mean_load: Mittel der Schwelllast
  axial_load_allow: Zulässige Axiallast
  axial_ratio: Axial- zu Radiallast
  axial_factor: Axiallastfaktor
  equivalent_load: Äquivalente Last
  peak_axial_ratio: Axial- zu Spitzenlast
  peak_axial_factor: Axiallastfaktor, Spitze
  peak_equivalent_load: Äquivalente Spitzenlast
  peak_p: Spitzenpressung
  life_roughness: Rauheit, umgerechnet
  life_v_mean: Geschwindigkeit, Ringmitte
  life_v_outer: Geschwindigkeit, außen
  life_pv: p·v für die Lebensdauer
  life_rated_p: Pressung nach SKF
  life_least_pv: pv, auf Mindestwert
  life_p: Pressung in N/mm²
  life_v: Geschwindigkeit in mm/s
  life_least_v: Geschwindigkeit, auf Mindestwert
  life_frequency: Frequenz in min⁻¹
  life_load_frequency: Lastfrequenz in Hz
  life_swing: Schwenkwinkel in Grad
  life_sphere: Kugeldurchmesser in mm
  life_rz: Rautiefe Rz in µm
  life_temperature: Temperatur in °C
  life_exponent: Exponent zur Geschwindigkeit
  life_load_exponent: Exponent zur Lastfrequenz
  life_f_p: Lastfaktor
  life_f_v: Geschwindigkeitsfaktor
  life_f_pv: pv-Faktor
  life_f_t: Temperaturfaktor
  life_f_r: Rauheitsfaktor
  life_f_a: Umlauffaktor
  life_f_w: Werkstofffaktor
  life_f_l: Hubfaktor
  life_f_swing: Winkelfaktor
  life_f_hz: Lastfrequenzfaktor
  life_f_direction: Lastrichtungsfaktor
  life_f_h: Nachschmierfaktor
  life_distance: Gleitweg in m
  life_cycles: Lebensdauer in Zyklen
  life_varying_cycles: Zyklen bei dieser Lastart
  life_greasing_cycles: Zyklen je Schmierfrist
  life_regreased_cycles: Zyklen mit Nachschmierung
  life_used: Verbrauch in 1000 h
  rating_life: Lebensdauer
  rating_life_at_most: Obergrenze der Lebensdauer
  sleeve_life_used: Verbrauch in 1000 h, Buchse
  sleeve_rating_life: Lebensdauer der Buchse
  sleeve_rating_life_at_most: Obergrenze, Buchse
  flange_life_v_mean: Geschwindigkeit, Bundmitte
  flange_life_v_outer: Geschwindigkeit, Bund außen
  flange_life_pv: p·v für die Lebensdauer, Bund
  flange_life_least_pv: p·v am Bund, auf Mindestwert
  flange_life_f_p: Lastfaktor, Bund
  flange_life_f_v: Geschwindigkeitsfaktor, Bund
  flange_life_f_pv: pv-Faktor, Bund
  flange_life_f_t: Temperaturfaktor, Bund
  flange_life_f_a: Umlauffaktor, Bund
  flange_life_used: Verbrauch in 1000 h, Bund
  flange_rating_life: Lebensdauer des Bundes
  flange_rating_life_at_most: Obergrenze, Bund
  life_start_p: "Pressung, für die Schranke angehoben"
  life_start_v: "Geschwindigkeit, für die Schranke angehoben"
  life_start_pv: "pv, für die Schranke angehoben"
  flange_life_start_p: "Bundpressung, angehoben"
  flange_life_start_v: "Bundgeschwindigkeit, angehoben"
  flange_life_start_pv: "p·v am Bund, angehoben"
  rating_life_at_least: "Untergrenze der Lebensdauer"
  sleeve_rating_life_at_least: "Untergrenze, Buchse"
  flange_rating_life_at_least: "Untergrenze, Bund"
  life_used_at_most: "Höchster Verbrauch in 1000 h"
  sleeve_life_used_at_most: "Höchster Verbrauch der Buchse in 1000 h"
  flange_life_used_at_most: "Höchster Verbrauch des Bunds in 1000 h"
  required_life_rate: "Mittlere Rate für die geforderte Lebensdauer"
  operating_time_rate: "Mittlere Rate für die Betriebsdauer"
  required_life_hours: "Geforderte Lebensdauer in Stunden"
  operating_time_hours: "Betriebsdauer in Stunden"

check:
  rating_life: Lebensdauer
  life_range: Bereich des Lebensdauermodells
  p_at_v: Pressung bei dieser Geschwindigkeit
  flange_p_at_v: Bundpressung bei ihrer Geschwindigkeit
  flange_life_range: Bereich des Lebensdauermodells am Bund
  peak_p: Spitzenpressung
  axial_ratio: Axiallast

note:
  life-no-model: Die geforderte Lebensdauer wird nicht bewertet, weil der Werkstoff kein Lebensdauermodell seines Herstellers hat. Mit einem Verschleißfaktor lässt sich stattdessen der Verschleiß über eine Betriebszeit bewerten.
  life-nothing-wears: Die geforderte Lebensdauer wird nicht bewertet, weil keine Fläche unter Last gleitet.
  life-not-required: Die Lebensdauer beträgt {life}. Sie ist kein Kriterium, weil keine geforderte Lebensdauer angegeben ist.
  life-renamed: Der Werkstoff heißt anders als der Bibliothekseintrag {id}. Das Lebensdauermodell gilt nur für dieses Produkt und für kein ähnliches.
  life-inputs-unread: "Diese Eingaben gehen nicht in die Bewertung ein, weil kein Lebensdauermodell dieses Werkstoffs sie verwendet: {keys}."
  life-needs: "Keine Lebensdauer, weil das Modell des Herstellers diese Eingaben braucht: {keys}."
  life-part-type: Keine Lebensdauer, weil das Modell des Herstellers diese Bauform nicht abdeckt.
  life-motion: "Keine Lebensdauer, weil das Modell des Herstellers diese Bewegung nicht abdeckt: {motion}."
  life-lubrication: "Keine Lebensdauer, weil das Modell des Herstellers für eine andere Schmierung gilt: {wanted} statt {given}."
  life-steel-only: "Keine Lebensdauer, weil das Modell des Herstellers für eine Stahlwelle gilt und für diesen Werkstoff keinen Faktor hat: {material}."
  life-specific-load: Keine Lebensdauer, weil das Modell des Herstellers die Tragzahl seines eigenen Katalogs verlangt, mit einem Belastungskennwert von {wanted}.
  life-too-axial: Keine Lebensdauer, weil die Axiallast größer ist, als das Modell des Herstellers zulässt.
  life-too-high: "Keine Lebensdauer{surface}: {quantity} beträgt {value}, das Modell des Herstellers endet bei {bound}."
  life-too-high-in-case: "Keine Lebensdauer{surface} im Lastfall {case}: {quantity} beträgt {value}, das Modell des Herstellers endet bei {bound}."
  life-too-low: "Keine Lebensdauer{surface}: {quantity} beträgt {value}, das Modell des Herstellers beginnt bei {bound}."
  life-too-low-in-case: "Keine Lebensdauer{surface} im Lastfall {case}: {quantity} beträgt {value}, das Modell des Herstellers beginnt bei {bound}."
  life-too-slow: "Keine Lebensdauer: Die Gleitgeschwindigkeit beträgt {value}, das Modell des Herstellers beginnt bei {bound}. Die Lebensdauer bei dieser Geschwindigkeit ist nur eine Obergrenze."
  life-too-slow-in-case: "Keine Lebensdauer im Lastfall {case}: Die Gleitgeschwindigkeit beträgt {value}, das Modell des Herstellers beginnt bei {bound}. Die Lebensdauer bei dieser Geschwindigkeit ist nur eine Obergrenze."
  life-room-temperature: Die Lebensdauer gilt für {temperature}, weil keine Temperatur angegeben ist.
  life-roughness-converted: Das Lebensdauermodell verlangt die jeweils andere der Größen Ra und Rz. Die Rauheit ist nach den Skalen des Schaeffler-Diagramms umgerechnet; das ist eine Faustregel.
  life-regreased-late: Das Nachschmieren wird nicht angerechnet, weil die Frist über der halben Lebensdauer der Erstschmierung liegt, {longest}.
  life-first-greasing: Die Lebensdauer ist die der Erstschmierung, weil keine Nachschmierfrist angegeben ist.
  life-no-example: Für diese Anwendung des Lebensdauermodells wurde kein veröffentlichtes Beispiel zum Abgleich gefunden.
  life-projected-area: SKF bestimmt die Pressung aus seiner Tragzahl. Hier ist es die auf der projizierten Fläche, die bis zu einem Zehntel kleiner sein kann. Mit Kurzzeichen oder Tragzahl wird wie bei SKF gerechnet.
  life-rated-length: Die SKF-Tragzahl dieser Buchse zählt 1 mm weniger als ihre Länge. Lebensdauer und Pressung bei dieser Geschwindigkeit berücksichtigen das; die Flächenpressung ist die auf der projizierten Fläche.
  life-zone: SKF nennt keine Grenze für p·v. Stattdessen wird die Pressung am Rand des Bereichs gemessen, in dem SKF eine Lebensdauer berechnet; er ist auf etwa 4 % aus dem Diagramm abgelesen.
  life-cooling: Bei diesem Geschwindigkeitsfaktor verlangt der Hersteller eine gute Wärmeabfuhr.
  life-light-load: Unter 25 N/mm² bittet INA bei ELGOGLIDE um Rückfrage.
  too-axial: Ein Radial-Gelenklager nimmt axial höchstens das 0,3-Fache seiner Radiallast auf. Darüber nennt der Hersteller keine äquivalente Last; die angegebene Pressung enthält die Axiallast daher nicht. Ein Schräg- oder Axial-Gelenklager wählen.
  life-at-start: "Die Beanspruchung ist geringer, als das Modell des Herstellers abdeckt: {subject} beginnt dort bei {bound}. Die Lebensdauer ist für die höhere Beanspruchung berechnet und daher eine Untergrenze. Das ist eine eigene Regel von reportgen."
  life-pressure-floor: "Für die Untergrenze wird eine Pressung unter 1 N/mm² mit 1 N/mm² angesetzt, wie Schaeffler es im Katalog HG 1, S. 50, verlangt."
  life-bound-too-short: "Die geforderte Lebensdauer wird nicht bewertet. Die Beanspruchung liegt unter dem Herstellermodell, und die Untergrenze von {life} reicht für den Nachweis nicht aus."
  life-of-like-part: "Die Lebensdauer nach SKF braucht Diagramme, die reportgen fehlen. Nur als Anhalt: Die Lebensdauer des gleichartigen Schaeffler-Lagers{designation} nach dem Modell von INA {bound} {life}."
  other-part-type: "Der Werkstoff wird nicht in dieser Bauform hergestellt; seine Grenzwerte gelten für eine andere."
  other-specific-load: "Der Belastungskennwert beträgt {given}, der Hersteller des Werkstoffs nennt zu seinen Tragzahlen aber {wanted}."
  distance-slid: "Ein Weg ist der Gleitweg der Fläche, hin und zurück: {keys}."
  distance-travelled: "Ein Weg ist der Verfahrweg der Mutter entlang der Spindel, hin und zurück: {keys}."
  counted-in-some-cases: "Nur die Lastfälle der gezählten Bewegung zählen hierzu; die übrigen verschleißen nach ihren Zeitanteilen mit: {keys}."
  life-alternating-limit: "Bei Wechsellast lässt Schaeffler für Stahl/Stahl {limit} zu (HG 1, S. 50)."

clear:
  life-no-model: Oder beim Hersteller nachfragen und life-no-model unter accepted aufführen.
  life-nothing-wears: Last und Bewegung angeben oder required_life entfernen.
  life-needs: Diese angeben.
  life-room-temperature: temperature angeben.
  life-roughness-converted: Die andere Größe als shaft_roughness angeben.
  life-regreased-late: Früher nachschmieren oder relubrication_interval entfernen.
  life-steel-only: Eine Stahlwelle verwenden oder life-steel-only unter accepted aufführen.
  life-specific-load: load_rating und specific_load aus diesem Katalog angeben.
  other-specific-load: load_rating, specific_load und Werkstoff demselben Katalogeintrag entnehmen.
  other-part-type: part.type berichtigen oder einen Werkstoff wählen, der dafür hergestellt wird.
  life-too-axial: Die Axiallast verringern.
  life-bound-too-short: Beim Hersteller nachfragen und life-bound-too-short unter accepted aufführen.
  life-part-type: Beim Hersteller nachfragen und life-part-type unter accepted aufführen.
  life-motion: Beim Hersteller nachfragen und life-motion unter accepted aufführen.
  life-lubrication: Beim Hersteller nachfragen und life-lubrication unter accepted aufführen.
  life-too-low: Beim Hersteller nachfragen und life-too-low unter accepted aufführen.
  life-too-low-in-case: Beim Hersteller nachfragen und life-too-low-in-case unter accepted aufführen.
  life-too-slow: Beim Hersteller nachfragen und life-too-slow unter accepted aufführen.
  life-too-slow-in-case: Beim Hersteller nachfragen und life-too-slow-in-case unter accepted aufführen.
  life-too-high: Diese Grenze einhalten, oder beim Hersteller nachfragen und life-too-high unter accepted aufführen.
  life-too-high-in-case: Diese Grenze einhalten, oder beim Hersteller nachfragen und life-too-high-in-case unter accepted aufführen.

remedy: {follows: "damit ändert sich {name} von {old} auf {new}"}
dossier:
  verdict:
    pass_as_rated: "Alle bewerteten Kriterien sind erfüllt. Teile mit einem nicht bewerteten Kriterium: {count} von {total}."

verdict:
  met_as_rated: "Alle bewerteten Kriterien sind erfüllt; maßgebend ist {criterion} mit {value} bei einer Grenze von {limit}."
  life_range: &beyond "Die geforderte Lebensdauer ist nicht nachgewiesen, weil die Beanspruchung außerhalb des Herstellermodells liegt: {value} bei einer Grenze von {limit}."
  flange_life_range: *beyond

topic: {life: Lebensdauer}
basis:
  life: Die Lebensdauer ist ein Richtwert in Betriebsstunden, Pausen eingeschlossen. Das Modell ist das des Herstellers und gilt nur für dieses Produkt.
  life_cases: Lastfälle werden nach 1/$L_R$ = Σ($q$/$L$) zusammengefasst; im Stillstand wird keine Lebensdauer verbraucht.
  life_required: Die Auslastung ist die geforderte durch die ungerundete berechnete Lebensdauer. Ist die Beanspruchung für das Modell zu hoch, ist das Kriterium nicht erfüllt.
  life_equivalent: Eine Schwelllast gilt als linear über den Schwenkwinkel veränderlich, und eine kombinierte Last wird in eine äquivalente Radiallast umgerechnet (INA, Katalog 238, S. 17–19).
  assumed_varying: Die Last ist gleichmäßig verteilt, die Teile fluchten, und die Gegenlauffläche entspricht den Vorgaben des Werkstoffherstellers.
  no_tilting: Kippbewegung.
  life_model:
    schaeffler-e40: Modell von Schaeffler für seine Gleitschicht E40, in der Ausgabe TPI 211. Die Faktoren sind den Diagrammen auf etwa ±0,015 entnommen und linear interpoliert.
    schaeffler-e50: Modell von Schaeffler für seine Gleitschicht E50 auf einer Stahlwelle, in der Ausgabe TPI 211. Die Faktoren sind den Diagrammen auf etwa ±0,015 entnommen und linear interpoliert.
    skf-ptfe: Modell von SKF für seinen PTFE-Verbund auf einer Stahlwelle, in der Ausgabe von 2012 (PUB BU/P2 11004 EN). Die Faktoren sind den Diagrammen auf etwa ±0,01 entnommen und linear interpoliert.
    skf-pom: Modell von SKF für seinen POM-Verbund auf einer Stahlwelle, beim Einbau gefettet, in der Ausgabe von 2012 (PUB BU/P2 11004 EN). Die Faktoren sind den Diagrammen auf etwa ±0,01 entnommen und linear interpoliert.
    ina-elgoglide: "Modell von INA für ELGOGLIDE, in der Ausgabe Katalog 238; der spätere HG 1 von Schaeffler hat ein anderes. Es gilt für Radial-Gelenklager von 17 bis 300 mm Bohrung außer GE..DW und für Buchsen auf einer Welle ab 55 HRC, die nicht kippt. Ein Symbol mit * ist der Zahlenwert in der Einheit des Herstellers."
    ina-ptfe-composite: "Modell von INA für Radial-Gelenklager mit PTFE-Verbund von 6 bis 30 mm Bohrung, in der Ausgabe Katalog 238; der spätere HG 1 von Schaeffler hat ein anderes. Ein Symbol mit * ist der Zahlenwert in der Einheit des Herstellers."
    ina-ptfe-film: "Modell von INA für Radial-Gelenklager mit PTFE-Bronze-Folie von 5 bis 30 mm Bohrung, in der Ausgabe Katalog 238; der spätere HG 1 von Schaeffler hat ein anderes. Ein Symbol mit * ist der Zahlenwert in der Einheit des Herstellers."
    ina-steel-steel: "Modell von INA für gefettete Radial-Gelenklager Stahl/Stahl von 6 bis 300 mm Bohrung, in der Ausgabe Katalog 238; der spätere HG 1 von Schaeffler hat ein anderes. Ein Symbol mit * ist der Zahlenwert in der Einheit des Herstellers."
    ina-steel-bronze: "Modell von INA für gefettete Radial-Gelenklager Stahl/Bronze von 5 bis 30 mm Bohrung, in der Ausgabe Katalog 238; der spätere HG 1 von Schaeffler hat ein anderes. Ein Symbol mit * ist der Zahlenwert in der Einheit des Herstellers."

reference:
  counted: "Definition: die Anzahl durch ihre mittlere Rate, mit den Pausen"
  life_model:
    schaeffler-e40: &schaeffler Schaeffler, Metal/polymer composite plain bearings, TPI 211, russische Ausgabe, 2012, S. 9–16 (Kopie auf GitHub)
    schaeffler-e50: *schaeffler
    skf-ptfe: &skf SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, S. 10–14 (Kopie auf GitHub)
    skf-pom: *skf
    ina-elgoglide: &dry INA, Spherical plain bearings, plain bushes, rod ends, Katalog 238, S. 63–73 (Kopie auf GitHub)
    ina-ptfe-composite: *dry
    ina-ptfe-film: *dry
    ina-steel-steel: &greased INA, Spherical plain bearings, plain bushes, rod ends, Katalog 238, S. 97–103 (Kopie auf GitHub)
    ina-steel-bronze: *greased
  design_load_min: &load INA, Spherical plain bearings, plain bushes, rod ends, Katalog 238, S. 17–19 (Kopie auf GitHub)
  mean_load: *load
  axial_load_allow: *load
  axial_ratio: *load
  axial_factor: *load
  equivalent_load: *load
  peak_axial_ratio: *load
  peak_axial_factor: *load
  peak_equivalent_load: *load
  peak_p: *load
