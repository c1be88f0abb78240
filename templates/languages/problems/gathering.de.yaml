# The summary and the dossier at the end of a run.
summary-is-an-input: ist eine Eingabedatei und würde überschrieben; wählen Sie einen anderen Namen oder verschieben Sie die Datei
summary-was-edited: ist keine Übersicht, wie reportgen sie geschrieben hat, und würde überschrieben; wählen Sie einen anderen Namen oder verschieben Sie die Datei
dossier-empty: wird nicht geschrieben, weil kein Teil bewertet werden konnte
dossier-remains: wird nicht geschrieben, weil kein Teil bewertet werden konnte; die ältere Datei bleibt bestehen
