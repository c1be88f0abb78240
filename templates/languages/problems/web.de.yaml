# What only the workbench refuses.
web-fault: ist auf einen Fehler gestoßen ({fault}); bitte melden Sie ihn
web-outside: führt aus dem geöffneten Ordner hinaus; verwenden Sie eine Datei darin
web-signing-key: "{file} könnte ein Signaturschlüssel sein, der hier nie gelesen wird; nennen Sie eine andere Datei"
web-wrong-suffix: "hat keinen der Dateitypen, die hier möglich sind: {suffixes}"
web-hidden-name: beginnt mit _ oder einem Punkt und würde daher nicht berechnet; wählen Sie einen anderen Namen
web-no-key: ist keine bekannte Eingabe; leeren Sie das Feld und tragen Sie den Wert an der richtigen Stelle ein
web-no-template: ist eine Eingabedatei oder Tabelle, keine Vorlage; nennen Sie "report", "summary" oder eine Vorlagendatei
web-named-twice: nennt {key} zweimal; behalten Sie eine Zeile
web-form-out-of-step: das Formular passt nicht zur Datei; laden Sie die Seite neu
web-unwritable: kann diese Änderung nicht aufnehmen, ohne anderes zu verändern; nehmen Sie sie in einem Texteditor vor
web-spec-too-large: würde größer, als eine Eingabedatei sein darf; kürzen Sie die Texte
web-write-protected: ist schreibgeschützt; heben Sie den Schutz auf oder speichern Sie eine Kopie
web-part-gone: enthält dieses Teil nicht mehr, oder es wurde umbenannt; wählen Sie eines auf der Seite des Ordners
web-changed-on-disk: "{file} wurde anderswo geändert und bleibt daher unverändert; laden Sie die Seite neu"
web-not-undone: "{file} wurde inzwischen geändert, daher wurde nichts rückgängig gemacht; die frühere Datei liegt im Ordner {kept}"
web-has-heirs: "Dieses Teil wird nicht entfernt, weil andere von seiner Datei erben: {parts}"
web-variable-name: "Geben Sie der Variablen einen Namen aus Buchstaben, Ziffern und _, etwa F_arm. Vergeben sind: {reserved}"
web-no-samples: In dieser Datei wurde keine Messtabelle mit Kopfzeile gefunden.
web-rating-displaced: galt für das bisherige Teil; geben Sie den jetzt gültigen Wert ein, oder leeren Sie das Feld, um auf diesen Nachweis zu verzichten
web-no-folder: ist kein Ordner; nennen Sie den Ordner mit den Eingabedateien
web-port-taken: "ist nicht verwendbar: {reason}; --port 0 nimmt einen freien"
