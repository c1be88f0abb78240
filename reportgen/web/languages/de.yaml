# The workbench's own words in German.
page:
  language: Sprache
  back: Zurück zum Ordner
  offline: reportgen antwortet nicht, daher wird nichts bewertet. Starten Sie es neu und verwenden Sie die Seite, die es öffnet.
folder:
  parts: Teile, das ungünstigste zuerst
  new: Neues Teil
  row: Zeile {row}
  empty: Dieser Ordner enthält noch keine Teile. Wählen Sie eine Bauform und tragen Sie Ihre Werte ein, oder ziehen Sie eine Teileliste hierher.
  to_parts: Zu den Teilen
  base: Vorgaben und Variablen für neue Teile …
count: {none: nicht bewertet, fail: nicht erfüllt, marginal: grenzwertig, pass: erfüllt}
dossier:
  title: Dossier und Übersicht
  about: Der Bericht jedes Teils, alle zusammen als ein PDF und alle Ergebnisse in einer Tabelle.
  build: Dossier und Übersicht erstellen
  rating: Teil {done} von {total} wird bewertet …
  writing: Die Seiten werden gesetzt …
  done: Fertig.
  dossier: Dossier herunterladen
  summary: Übersicht herunterladen
  compare: Mit einem früheren Dossier vergleichen …
  compared: Berichte und Dossier zeigen, was sich seit {file} geändert hat.
  faulty: Nicht alles konnte erstellt werden.
  stale: Seit dem letzten Erstellen hat sich eine Datei geändert; das Dossier gilt nicht mehr. Erstellen Sie es neu.
  reports: Alle Berichte herunterladen
verify:
  title: Bericht prüfen
  drop: Ziehen Sie einen PDF-Bericht hierher oder wählen Sie einen aus.
  not_pdf: Das ist kein PDF und wurde daher nicht gesendet.
  too_large: Diese Datei ist größer als die 64 MB, die hier möglich sind.
  "yes": BESTÄTIGT
  "no": NICHT BESTÄTIGT
  follows: "Die Ergebnisse folgen aus den eingebetteten Eingaben. Gesamtbewertung:"
  intact: unversehrt
  broken: NICHT UNVERSEHRT
  missing: noch nicht signiert
  unproven: "Nicht nachgewiesen:"
  refused: „{part}“ war mit {old} bewertet; heute werden seine Eingaben abgelehnt.
  other: „{part}“ war mit {old} bewertet; das heutige Verfahren ergibt {new}.
  same: „{part}“ ist auch heute mit {old} bewertet, aber mit anderen Zahlen oder einem Vorbehalt.
  correction: "Korrektur {id}:"
  reservation: "Vorbehalt:"
part:
  save: Speichern
  preview: PDF ansehen
  download: PDF herunterladen
  close: Schließen
  working: Wird berechnet …
  unsaved: nicht gespeichert
  saved: Als {file} gespeichert.
  errors: Die Eingaben enthalten Fehler. Bis sie behoben sind, gibt es keine Bewertung.
  not_saved: Es wurde nichts gespeichert. Beheben Sie zuerst die Fehler.
  no_report: Solange die Eingaben Fehler enthalten, gibt es keinen Bericht.
  conflict: Die Datei wurde seit dem Öffnen anderswo geändert. Die Seite zeigt Ihre Fassung; die Datei wird damit nicht überschrieben.
  not_overwritten: "{file} wurde anderswo geändert und daher nicht überschrieben."
  copy: Meine Fassung als Kopie behalten
  reload: Meine Änderungen verwerfen und die Datei laden
  reloaded: Die Datei wurde anderswo geändert und neu geladen.
  inherits: erbt von
  shared: Diese gemeinsame Datei hat keine eigene Bewertung. Was eine Änderung für die erbenden Teile bedeutet, erscheint hier schon vor dem Speichern.
  row: Dieses Teil ist eine Zeile einer Liste. Diese Seite folgt, sobald die Liste gespeichert wird.
  incomplete: Füllen Sie die markierten Felder aus. Die Bewertung erscheint, sobald nichts mehr fehlt.
  all_cases: Alle Lastfälle zusammen
  accept: Annehmen …
  filing: Mehr
  new_name: Neuer Name
  rename: Umbenennen
  duplicate: Duplizieren
  discard: Dieses Teil entfernen
  copy_of: "{name} (Kopie)"
  save_first: Speichern Sie zuerst Ihre Änderungen.
  to_list: Liste bearbeiten
offers:
  apply: Übernehmen
  material: Werkstoffe für diesen Betriebsfall
  stock: Katalogteile für diesen Betriebsfall
  found: "{passing} von {tried} erfüllen die Kriterien; die kleinsten {shown} sind aufgeführt."
  wider: Leeren Sie den Werkstoff, um bei allen Herstellern zu suchen, und den Durchmesser, um alle Bohrungen zu durchsuchen.
  fixed: Es wurde nichts geändert. Das Kurzzeichen {part} in {file} legt Abmessungen und Werkstoff fest. Entfernen Sie es dort oder wählen Sie ein anderes Katalogteil.
  wear: Diese Rangfolge lässt den Verschleiß außer Acht. Der neue Werkstoff braucht einen eigenen Verschleißfaktor.
  unrated: "Werkstoffe, die für diesen Betriebsfall nicht bewertbar sind: {count}."
form:
  more: Mehr
  inherited: aus
  word: "in der Datei: {word}"
  remove: Entfernen
  shared: Diese Werte gelten für jeden Lastfall, der keinen eigenen angibt.
  adopt: Aus {file} kopieren und hier bearbeiten
  retype: In der Datei fehlen diesem Text die nötigen Anführungszeichen. Geben Sie ihn hier vollständig ein; das Speichern setzt sie.
  contradicted: Das Kurzzeichen bringt eigene Abmessungen und einen eigenen Werkstoff mit.
  only_part_number: Die von {part} übernehmen
  aside: "Das Teil verwendet folgende Werte jetzt nicht. Sie werden nicht bewertet und entfallen beim Speichern:"
  label: „{label}“
  example: z. B. {value}
  displaced: "Diese Werte galten für etwas, das Sie geändert haben. Sie werden nicht bewertet und entfallen beim Speichern:"
  because_of: "geändert: {labels}"
  keep: Gilt weiterhin
  no_longer: Gilt nicht mehr. Geben Sie den gültigen Wert ein.
  shelved: Ihre Werte der Bauform „{type}“ kehren zurück, wenn Sie zurückwechseln. Beim Speichern entfallen sie.
  upload: Datei hierher ziehen oder wählen …
  variable_name: Name einer neuen Variablen
section:
  part: Teil
  size: Abmessungen
  duty: Last und Bewegung
  cases: Lastfälle
  material: Werkstoff
  service: Schmierung und Verschleiß
  life: Lebensdauer
  fits: Passungen und Wärme
  project: Projekt
  report: Bericht
  accepted: Angenommene Vorbehalte
  variables: Variablen
  history: Lastverlauf
  checks: Eigene Nachweise
item:
  inputs.cases: Lastfall
  project.revisions: Änderung
  report.figures: Bild
  report.attachments: Anlage
  accepted: Vorbehalt
  checks: Nachweis
add:
  inputs.cases: Lastfall hinzufügen
  project.revisions: Änderung hinzufügen
  report.figures: Bild hinzufügen
  report.attachments: Anlage hinzufügen
  variables: Variable hinzufügen
  checks: Nachweis hinzufügen
hint:
  p_derating: "80 °C: 0,6"
  pv_derating: "80 °C: 0,6"
  date: TT.MM.JJJJ
  notes: Eine je Zeile
  thread: Tr16x4 …
  shaft_roughness: Rz … µm
  sources: "load: Am Prototyp gemessen"
  material.base: Tippen, um zu suchen
  value: 800 kg oder =nutzlast*g
  limit: 80 MPa
  units: "Fx: kN"
choice: {en: English, de: Deutsch, si: SI, us: US-Einheiten, a4: A4, letter: Letter, library: Aus der Bibliothek, own: Eigene Werte, point: Punkt, comma: Komma}
field:
  format: Format
  extends: Erbt von
  library: Firmenbibliothek
  part.name: Benennung
  part.position: Position
  part.drawing: Zeichnung
  part.description: Beschreibung
  part.type: Bauform
  part.designation: Kurzzeichen des Herstellers
  project.name: Projektname
  project.number: Projektnummer
  project.client: Auftraggeber
  project.revision: Revision
  project.date: Datum
  project.prepared_by: Erstellt von
  project.checked_by: Geprüft von
  project.approved_by: Freigegeben von
  project.revisions: Änderungen
  project.revisions.revision: Index
  project.revisions.date: Datum
  project.revisions.by: Von
  project.revisions.change: Änderung
  inputs.size: Innen × außen × Länge
  inputs.cases: Lastfälle
  inputs.cases.name: Name
  inputs.cases.share: Zeitanteil
  material.name: Werkstoffname
  material.base: Werkstoff
  material.source: Quelle der Werte
  criteria.marginal_above: Erfüllt bis
  criteria.pv_marginal_above: p·v erfüllt bis
  report.template: Vorlage
  report.theme: Gestaltung
  report.language: Sprache des PDF
  report.units: Einheiten
  report.paper: Papier
  report.notes: Annahmen
  report.sources: Quellen der Eingaben
  report.figures: Bilder
  report.figures.image: Bilddatei
  report.figures.caption: Bildunterschrift
  report.attachments: Anlagen
  report.attachments.file: Datei
  report.attachments.description: Beschreibung
  material.from: Grenzwerte
  accepted: Angenommene Vorbehalte
  accepted.code: Vorbehalt
  accepted.subject: Zitierter Text
  accepted.reason: Begründung
  accepted.by: Angenommen von
  columns: Spalten der Listen
  variables.label: Bezeichnung
  variables.source: Quelle
  checks: Eigene Nachweise
  checks.name: Name
  checks.value: Formel
  checks.limit: Grenzwert
  checks.source: Quelle
  inputs.history.file: Datei des Verlaufs
  inputs.history.time: Spalte der Zeit
  inputs.history.load: Spalte der Last
  inputs.history.pair_load: Spalte der Last auf ein Paar
  inputs.history.axial_load: Spalte der Axialkraft
  inputs.history.angle: Spalte des Winkels
  inputs.history.speed: Spalte der Drehzahl
  inputs.history.position: Spalte des Wegs
  inputs.history.velocity: Spalte der Gleitgeschwindigkeit
  inputs.history.travel_speed: Spalte des Vorschubs
  inputs.history.temperature: Spalte der Temperatur
  inputs.history.units: Einheiten, die in der Datei fehlen
  inputs.history.from: Ab dem Zeitpunkt
  inputs.history.to: Bis zum Zeitpunkt
  inputs.history.header_line: Nummer der Kopfzeile
  inputs.history.decimal: Dezimalzeichen
effects:
  title: Teile, die von dieser Datei erben
  now: Wie gespeichert
  then: Mit Ihren Änderungen
  worse: "Teile, die nach dem Speichern schlechter bewertet sind ({count}):"
  not_seen: Noch nicht gespeichert, weil sich Teile verschlechtern. Sehen Sie sie an und speichern Sie dann erneut.
  outlived: „{label}“ galt für die bisherige Größe oder den bisherigen Werkstoff und bleibt stehen. Prüfen Sie den Wert auf der Seite des Teils.
  more: und {count} weitere
  tried: "Nicht gespeichert. Die Tabelle zeigt diese Werte. Teile, die sich verschlechtern: {count}."
  source: Was für den alten Wert galt, etwa seine Quelle, entfällt beim Speichern.
  reset: Zurück zu den gespeicherten Werten
  was: vorher {figure}
done:
  duplicated: „{subject}“ wurde hinzugefügt.
  renamed: Ein Teil wurde in „{subject}“ umbenannt.
  removed: „{subject}“ wurde entfernt.
  undo: Rückgängig
  added: "{subject} wurde hinzugefügt."
  replaced: "{subject} wurde ersetzt."
  changed: "{subject} wurde geändert."
  row_correct: Zeile {subject} wurde geändert.
  row_duplicate: Unter Zeile {subject} wurde eine Zeile eingefügt.
  row_remove: Zeile {subject} wurde entfernt.
refused:
  "400": Diese Anfrage war nicht verwendbar. Laden Sie die Seite neu.
  "404": Diese Seite oder Datei gibt es nicht.
  "410": Diese Datei ist veraltet oder wurde nicht geschrieben. Erstellen Sie das Dossier neu.
  "413": Das ist mehr, als auf einmal übertragen werden kann.
  "500": In reportgen ist ein Fehler aufgetreten. Bitte melden Sie ihn.
problem:
  summary-was-edited: wurde von Hand bearbeitet und wird daher nicht überschrieben; verschieben Sie die Datei oder benennen Sie sie um
  block-missing: fehlt
  library-listed: Oder wählen Sie einen aus der Bibliothek
  column.how-to-name: Ordnen Sie die Spalte auf der Seite der Liste zu.
  list.no-parts: hat keine bekannten Spalten; ordnen Sie sie auf der Seite der Liste zu
  list.same-part: hat Position und Namen der Zeile {row} und wird als weiteres Teil bewertet; sind die Zeilen seine Lastfälle, ordnen Sie auf der Seite der Liste die Spalte mit deren Namen zu
  advice.see-reference: leeren Sie das Feld und tragen Sie den Wert an der richtigen Stelle ein
  library-has-family: Geben Sie {family} ein, um die vorhandenen Sorten zu sehen; deren Grenzwerte gelten für keine andere
  unproven-revocation: Dass kein Zertifikat gesperrt wurde; diese Seite prüft das nicht.
list:
  title: Teilelisten
  drop: Ziehen Sie eine Liste (CSV oder Arbeitsmappe) hierher oder wählen Sie eine aus.
  again: Diese Liste erneut hochladen …
  base: Vorgaben für alle Zeilen …
  columns: Spalten
  column: Spalte
  read_as: Wird gelesen als
  usual: Wie die Überschrift sagt
  save_columns: Spalten speichern
  rows: Zeilen
  row: Zeile {row}
  edit: Zeile {row} bearbeiten
  correct: Zeile speichern
  duplicate: Als neue Zeile speichern
  remove: Zeile entfernen
  workbook: Um eine Zeile zu berichtigen, ändern Sie sie in der Arbeitsmappe und laden diese erneut hoch.
  reservations: "Vorbehalte: {count}"
  variable: Variable {name}
  other: Nicht bewertet
  inputs: Eingaben
  part: Teil
  case: Lastfall
  material: Werkstoff
  criteria: Schwellen
  project: Projekt
  report: Bericht
  variables: Variablen
column:
  note: Eine Anmerkung ohne Einfluss
  ignore: Wird übergangen
  bookkeeping: Verwaltungsangabe, nicht bewertet
  unread: Nicht verstanden; steht auf Seite 1
  unknown: "Unbekannt: bitte zuordnen"
  result: Eigenes Ergebnis der Liste
  unit: Einheit einer anderen Spalte
  case.name: Name des Lastfalls
reworded:
  accept: nennen Sie \S+ unter accepted(, mit diesem Text als subject)? → nehmen Sie den Vorbehalt an
  accept_last: \S+ unter accepted aufführen → den Vorbehalt annehmen
  columns: unter columns → auf der Seite der Liste
  material: "\"material: (\\S+)\" → \"\\1\""
