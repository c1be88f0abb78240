leftover-part: "ist ein älterer Bericht ({rating}) zu einem Teil, das {source} unter diesem Namen nicht mehr enthält; verschieben oder löschen"
leftover-file: "ist ein älterer Bericht ({rating}) aus {source}; diese Datei liegt nicht mehr im Ordner; verschieben oder löschen"
summary-for-german: "enthält Dezimalpunkte, die eine deutsche Tabellenkalkulation falsch liest; mit dem Namen {name} stehen dort Semikolons und Dezimalkommas, oder XLSX schreiben"
machine-fault: "abgebrochen, weil das System meldet: {cause}; die Ursache beheben und den Befehl wiederholen"
out-of-memory: der Arbeitsspeicher reicht nicht
temporary-folder: "lässt sich nicht schreiben, weil der Ordner für temporäre Dateien versagt ({cause}); dort Platz schaffen oder mit TMPDIR einen anderen nennen"
