# What a reviewer looks for first, in German.
heading:
  displaced: Geerbte Werte, die nicht verwendet werden
  attachments: Eingebettete Dateien
  changes: Änderungen gegenüber dem früheren Stand
  diagram: p-v-Diagramm
column:
  step: Schritt
  result: Ergebnis
  formula: Formel
  reference: Quelle
  factor: Faktor
  file: Aus
  displaced_by: Verdrängt durch
  attachment: Datei
  content: Inhalt
  size: Größe
  before: Vorher
  now: Jetzt
results: {worst: Ungünstigster Lastfall}
headroom: {unlimited: unbegrenzt}
material:
  not_rated: nicht bewertet, da die Quelle keinen Wert nennt
  idle: "Ebenfalls angegeben, für diesen Betrieb aber ohne Belang: {figures}."
matrix:
  limit: "Grenze: {limit} {unit}"
  worst_only: Je Kriterium der ungünstigste Lastfall. Die Tabelle unter der Gesamtbewertung nennt jeden Lastfall mit (Wert / Grenzwert).
verdict:
  reservation: mit {count} Vorbehalt
  reservations: mit {count} Vorbehalten
  pass_as_rated: "Alle bewerteten Kriterien sind erfüllt; maßgebend ist das Kriterium {criterion} mit einer Auslastung von {utilisation}."
  met: "Alle Kriterien sind erfüllt; maßgebend ist das Kriterium {criterion} mit {value} bei einem Grenzwert von {limit}."
account:
  inherited: aus {file}
  read_as: gelesen aus „{word}“
  in_case: "{name}, Lastfall {number}"
  nearer: die Angabe oben
  source_of: "{name}, Quelle: {source}"
  source_name: "{name}, Quelle"
figure:
  number: "Bild {number}:"
  original: "Original von Bild {number}: {caption}"
  renamed: "In der Eingabedatei {name} genannt"
changes:
  since: "Verglichen mit {file} (Revision {revision}, {date}); die Bewertung lautete dort {rating}."
  none: "Seit {file} (Revision {revision}, {date}) sind Eingaben, Ergebnisse und Bewertungen unverändert."
  new: Dieses Bauteil ist in {file} nicht bewertet; ein Vergleich entfällt.
  see: Ein Abschnitt gegen Ende nennt die Änderungen.
  corrected: "Seither wurde das Verfahren von reportgen in Punkten korrigiert, die dieses Bauteil betreffen: {corrections}."
  correction:
    load-rating: Nachweis gegen die Tragzahl des Katalogs
    curve-end: höchste Temperatur einer Abminderungskurve
    crest-clearance: Kerndurchmesser der Spindel
    static-limit: zulässige Auslastung einer statischen Flächenpressung
    cold-limit: zulässige Auslastung nahe der höchsten Temperatur
    pauses: Pausen zählen nur einmal
    other-reading: Zweifel werden nach beiden Lesarten bewertet
    envelope: Gültigkeitsbereich des Werkstoffs
    alternating-load: Grenzwert für Wechsellast auf Stahl
    life-bound: Untergrenze der Lebensdauer bei langsamem Betrieb
    root-stress: Spannung im Gewindegrund
    eye: Auge des Gelenkkopfs
    nut-doubts: Zweifel an einer Mutter
    life-inputs: Lebensdauer, der eine Eingabe fehlt
  unstated: Die Version, mit der jene Datei erstellt wurde, nannte in der Bewertung noch keine Vorbehalte.
  renamed: "{now} (vorher {before})"
  dossier: "Verglichen mit {file}. Unveränderte Bauteile: {same} von {total}. Der Bericht jedes Bauteils nennt dessen Änderungen."
  inputs: Eingaben
  results: Ergebnisse
  ratings: Bewertungen und Auslastungen
  reservations: Vorbehalte
  overall: Gesamtbewertung
  stands: gilt
  changed_parts: Geändert
  added_parts: Neu oder zuvor nicht bewertet
  dropped_parts: Entfallen oder nicht mehr bewertet
field:
  project: {name: Projekt, number: Projektnummer, client: Auftraggeber, prepared_by: Erstellt, checked_by: Geprüft, approved_by: Freigegeben}
  part: {name: Bauteil, position: Position, drawing: Zeichnung, description: Beschreibung, designation: Kurzzeichen}
  inputs: {name: Lastfall, share: Anteil, material: Werkstoff}
  report.notes: Annahme des Erstellers
  material.source: Quelle der Werkstoffwerte
  material.remark: Anmerkung zum Werkstoff
  material: Werkstoff
  material.base: Werkstoff
  material.name: Werkstoff
  part.type: Bauteilart
  inputs.cases: Lastfälle
  criteria.marginal_above: Zulässige Auslastung
  criteria.pv_marginal_above: Zulässige Auslastung des pv-Werts
chart:
  case: "Lastfall {number}, {name}, mit seinen eigenen Grenzen."
  cases: Lastfälle {numbers}, für die dieselben Grenzen gelten.
  cut: Gezeichnet sind nur die ungünstigsten Lastfälle; die Tabelle der Bewertung nennt alle.
  unrated:
    p: Die Pressung ist nicht bewertet, daher fehlt ihre Grenze.
    v: Die Geschwindigkeit ist nicht bewertet, daher fehlt ihre Grenze.
    pv: Der pv-Wert ist nicht bewertet, daher fehlt seine Grenze.
  rest_caption: Die Pressung jedes ruhenden Lastfalls mit seiner eigenen Grenze, auf einer linearen Skala ab null. Weitere Kriterien nennt die Bewertung.
  rest_description: Die Pressung jedes ruhenden Lastfalls auf einer Skala mit ihrer Grenze. Die Tabelle der Bewertung nennt dieselben Werte.
dossier:
  parts: "{count} Bauteile"
  more_reservations: Die übrigen nennt die Übersicht bei den Bauteilen.
