# The workbench's own words in German.
page:
  language: Sprache
  back: Zurück zum Ordner
  offline: reportgen antwortet nicht, daher wird nichts bewertet. Starten Sie es neu und verwenden Sie die Seite, die es öffnet.
folder:
  parts: Teile, das ungünstigste zuerst
  new: Neues Teil
  row: Zeile {row}
  empty: Dieser Ordner enthält noch keine Teile. Wählen Sie eine Bauform, tragen Sie Ihre Werte ein und laden Sie den Bericht herunter.
  to_parts: Zu den Teilen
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
  row: Dieses Teil ist eine Zeile einer Liste. Bearbeiten Sie es in der Tabelle; diese Seite folgt, sobald Sie dort speichern.
  incomplete: Füllen Sie die markierten Felder aus. Die Bewertung erscheint, sobald nichts mehr fehlt.
  all_cases: Alle Lastfälle zusammen
  accept: Akzeptieren …
  filing: Mehr
  new_name: Neuer Name
  rename: Umbenennen
  duplicate: Duplizieren
  discard: Dieses Teil entfernen
  copy_of: "{name} (Kopie)"
  save_first: Speichern Sie zuerst Ihre Änderungen.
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
  aside: "Diese Bewegung verwendet folgende Werte nicht. Sie werden nicht bewertet und entfallen beim Speichern:"
  label: „{label}“
  example: z. B. {value}
  displaced: "Diese Werte galten für etwas, das Sie geändert haben. Sie werden nicht bewertet und entfallen beim Speichern:"
  because_of: "geändert: {labels}"
  keep: Gilt weiterhin
  no_longer: Gilt nicht mehr. Geben Sie den gültigen Wert ein.
  shelved: Ihre Werte der Bauform „{type}“ kehren zurück, wenn Sie zurückwechseln. Beim Speichern entfallen sie.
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
  accepted: Akzeptierte Vorbehalte
item:
  inputs.cases: Lastfall
  project.revisions: Änderung
  report.figures: Bild
  report.attachments: Anlage
  accepted: Vorbehalt
add:
  inputs.cases: Lastfall hinzufügen
  project.revisions: Änderung hinzufügen
  report.figures: Bild hinzufügen
  report.attachments: Anlage hinzufügen
hint:
  p_derating: "80 °C: 0,6"
  pv_derating: "80 °C: 0,6"
  date: TT.MM.JJJJ
  notes: Eine je Zeile
  thread: Tr16x4 …
  shaft_roughness: Rz … µm
  sources: "load: Am Prototyp gemessen"
  material.base: Tippen, um zu suchen
choice: {en: English, de: Deutsch, si: SI, us: US-Einheiten, a4: A4, letter: Letter, library: Aus der Bibliothek, own: Eigene Werte}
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
  accepted: Akzeptierte Vorbehalte
  accepted.code: Vorbehalt
  accepted.subject: Zitierter Text
  accepted.reason: Begründung
  accepted.by: Akzeptiert von
  columns: Spalten der Listen
effects:
  title: Teile, die von dieser Datei erben
  now: Wie gespeichert
  then: Mit Ihren Änderungen
  worse: "Teile, die nach dem Speichern schlechter bewertet sind ({count}):"
  not_seen: Noch nicht gespeichert, weil sich Teile verschlechtern. Sehen Sie sie an und speichern Sie dann erneut.
  more: und {count} weitere
done:
  duplicated: „{subject}“ wurde hinzugefügt.
  renamed: Ein Teil wurde in „{subject}“ umbenannt.
  removed: „{subject}“ wurde entfernt.
  undo: Rückgängig
refused:
  "400": Diese Anfrage war nicht verwendbar. Laden Sie die Seite neu.
  "404": Diese Seite oder Datei gibt es nicht.
  "410": Diese Datei ist veraltet oder wurde nicht geschrieben. Erstellen Sie das Dossier neu.
  "413": Das ist mehr, als auf einmal übertragen werden kann.
  "500": In reportgen ist ein Fehler aufgetreten. Bitte melden Sie ihn.
problem:
  summary-was-edited: wurde von Hand bearbeitet und wird daher nicht überschrieben; verschieben Sie die Datei oder benennen Sie sie um
