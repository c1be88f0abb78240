history-needs.file: fehlt; nennen Sie die Datei mit den Messpunkten
history-needs.time: fehlt; nennen Sie die Zeitspalte so, wie sie überschrieben ist
history-needs.columns: nennt keine Spalte zum Bewerten; nennen Sie die der Last oder der Bewegung
history-components: nennen Sie eine Spalte oder zwei oder drei zueinander senkrechte Komponenten
history-column-twice: nennt eine Spalte zweimal; geben Sie jedem Schlüssel eine eigene Spalte
history-not-for-part: wird bei {type} nicht verwendet; dessen Zeitverlauf nimmt {keys}
history-alternatives: ist eine Alternative zu {other}; behalten Sie eines von beiden
history-unit-unused: ist die Einheit keiner verwendeten Spalte; verwendet werden {names}
history-has-it: kann nicht neben einem Zeitverlauf stehen, dessen Spalten dies angeben; behalten Sie eines von beiden, oder geben Sie jedem einen Lastfall
history-column-lost: ersetzt einen Zeitverlauf, dessen {key} verloren ginge; geben Sie {key} auch hier an
history-not-embedded: "{name} ist nicht unter den Dateien des Berichts; erstellen Sie den Bericht neu"
history-other-samples: beschreibt andere Messpunkte, als die Datei enthält; entpacken Sie den Bericht erneut, oder entfernen Sie origin
history-empty-span: hat zwischen from und to weniger als zwei Messpunkte; die Datei reicht von {first} s bis {last} s
history-too-long: hat mehr als die zulässigen {lines} Zeilen; teilen Sie die Datei, und bewerten Sie jedes Stück als Lastfall
history-binary: ist weder Text noch eine Arbeitsmappe; exportieren Sie die Datei im erzeugenden Programm als Text
history-no-table: hat keine Kopfzeile mit den Spalten {names} über Zahlenzeilen; prüfen Sie die Namen, und ob jede Zeit eine Zahl ist oder wie 31.01.2026 14:05:09,5 aussieht
history-no-column: hat keine Spalte {names}; diese Kopfzeile hat {has}
history-several-tables: hat mehrere Tabellen mit diesen Spalten, in den Zeilen {lines}; wählen Sie eine mit header_line
history-several-sheets: hat diese Spalten auf mehreren Blättern, in den Zeilen {lines}; lassen Sie nur eines davon in der Datei
history-other-line: hat in Zeile {line} keine Kopfzeile mit diesen Spalten; setzen Sie header_line auf eine von {lines}
history-no-unit: "die Spalte {name} hat keine bekannte Einheit; ergänzen Sie im Zeitverlauf units: {{{key}: EINHEIT}}, mit einer Einheit wie {examples}"
history-multiple: die Spalte {name} steht laut {unit} in Vielfachen; speichern Sie sie in einer einfachen Einheit wie kN
history-wrong-unit: die Spalte {name} ist in {unit}, braucht aber eine Einheit wie {examples}; prüfen Sie, ob es die richtige Spalte ist
history-two-units: die Spalte {name} ist hier in {one}, aber auch in {other}; berichtigen Sie eine der Angaben
history-empty-cell: die Spalte {name} hat eine Lücke; füllen Sie sie, oder entfernen Sie die Zeile
history-text: die Spalte {name} enthält {text}, und das ist keine Zahl; berichtigen Sie es, oder entfernen Sie die Zeile
history-grouped: die Spalte {name} enthält {text}; speichern Sie die Zahlen ohne Tausendertrennzeichen
history-overflow: die Spalte {name} enthält {text}, was eine Übersteuerung anzeigt und kein Messwert ist; berichtigen Sie es, oder entfernen Sie die Zeile
history-two-marks: die Spalte {name} enthält {text}, aber an anderer Stelle steht ein anderes Dezimalzeichen; verwenden Sie nur eines, und keine Tausendertrennzeichen
history-decimal-open: "{text} in der Spalte {name} kann Dezimalstellen oder Tausender haben; ergänzen Sie bei Dezimalstellen im Zeitverlauf decimal: point oder decimal: comma, und speichern Sie sonst ohne Tausendertrennzeichen"
history-name-twice: zwei Spalten heißen {name} und unterscheiden sich hier; benennen Sie eine um
history-words: "{text} steht zwischen den Zahlen; entfernen Sie die Zeile"
history-second-run: "beginnt vielleicht einen zweiten Lauf ohne Kopfzeile; geben Sie ihm eine eigene Datei, oder bewerten Sie mit header_line: {line} nur die Tabelle darüber"
history-more-cells: hat {cells} Zellen unter {headings} Überschriften; überschreiben Sie jede Spalte, und trennen Sie Dezimalkommas mit Semikolons
history-fewer-cells: hat {cells} Zellen statt {due}; vervollständigen Sie die Zeile, oder entfernen Sie sie
history-backwards: die Zeit läuft rückwärts, von {earlier} auf {later}; ordnen Sie die Zeilen, oder geben Sie jedem Lauf eine eigene Datei
history-too-short: hat keine zwei Messpunkte zu verschiedenen Zeiten; geben Sie mindestens zwei an
history-gap: hat eine Lücke von {earlier} s bis {later} s, bei Messpunkten alle {usual} s; bewerten Sie die Stücke davor und danach mit from und to
history-too-cold: die Spalte {name} liegt unter dem absoluten Nullpunkt, wie bei einem defekten Fühler; berichtigen Sie den Wert, oder entfernen Sie die Zeile
