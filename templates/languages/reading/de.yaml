# Notes that arise when a spec and its material are put together, in German.
note:
  column-not-read: "Dieses Teil übernimmt Werte aus der Basisdatei, und diese Spalten seiner Zeile wurden nicht gelesen: {subject}."
  duty-in-no-case: "Der geerbte Betrieb wird in keinem Lastfall bewertet: {subject}."
  case-not-raised: "Ein geerbter Lastfall behält seinen eigenen Wert, der milder ist als der gemeinsame in Klammern: {subject}."
  rated-load-displaced: "Die Last wird nicht gegen die geerbte Tragzahl geprüft, da diese für ein anderes Teil gilt: {subject}."
  name-of-another-material: "Der Name kann einen anderen Werkstoff meinen als den bewerteten Bibliothekseintrag in Klammern: {subject}."
  part-number-not-followed: "Das Teil ist mit den angegebenen Maßen und dem angegebenen Werkstoff bewertet; sein Kurzzeichen bestätigt sie nicht: {subject}."
  not-the-library-figure: "Diese Werte sind der Bibliothek zugeschrieben, die heute strenger ist: {subject}."
  refused-today: "Diese aufgelöste Eingabedatei enthält, was in einer neuen abgelehnt würde: {subject}."
  inherited-unseen: "Diese Werte stammen aus einer nicht eingebetteten Datei und galten womöglich für ein anderes Teil: {subject}."
  peak-pressure: Dieser Hersteller rechnet mit einer Spitzenpressung vom 1,5-Fachen der mittleren. Ob seine Grenzwerte dafür gelten, ist nicht bestätigt.
material:
  unnamed: Nach Vorgabe
