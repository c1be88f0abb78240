unclear-file: "die Datei wurde so verändert, dass PDF-Programme sie verschieden lesen können (bei Byte {position})"
unclear-update: "es wurde eine Ergänzung angehängt, die PDF-Programme verschieden lesen können (bei Byte {position})"
