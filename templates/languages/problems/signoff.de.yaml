unclear-file: "die Datei wurde so verändert, dass PDF-Programme sie verschieden lesen können (bei Byte {position})"
unclear-update: "es wurde eine Ergänzung angehängt, die PDF-Programme verschieden lesen können (bei Byte {position})"
approver-is-preparer: "'{signer}' hat den Bericht sowohl erstellt als auch freigegeben"
signer-not-named: "als {role} hat '{signer}' signiert, die Spezifikation nennt aber '{named}'"
extract-exists: gibt es schon; mit -o in einen anderen Ordner entpacken
extract-copy: "braucht Dateien, die nicht daneben liegen können; zum erneuten Bewerten die Kopie {copy} verwenden"
extract-loose: "wurde mit {names} erstellt, über eine Option oder einen absoluten Pfad; zum erneuten Bewerten ebenso angeben"
index-would-overwrite: ist kein Verzeichnis, wie reportgen es schreibt, und würde überschrieben; einen anderen Namen wählen oder die Datei verschieben
not-embedded: gehört nicht zu den Dateien, die der Bericht enthält
target-is-signed: ist ein signierter Bericht und wird nicht überschrieben; einen anderen Namen wählen
checker-is-preparer: "gehört der Person, die den Bericht erstellt hat, und prüfen muss eine andere; für {report} deren Schlüssel verwenden"
