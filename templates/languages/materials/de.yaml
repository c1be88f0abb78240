# What the library says about a material, and Shigley's wear method, in German.
input:
  wear_service_factor: Betriebsfaktor für den Verschleiß
note:
  material-proviso: "Der Grenzwert der Bibliothek ist bei dieser Beanspruchung zweifelhaft. {subject} Beim Hersteller bestätigen lassen oder den Grenzwert aus dem Datenblatt angeben."
  wear-by-textbook: "Der Verschleiß folgt Shigleys Verfahren für eine Buchse: $K_w$ aus der Bibliothek wirkt auf die Spitzenpressung, das 4/π-Fache der mittleren."
  wear-factor-range: "Der Verschleißfaktor der Bibliothek ist nur bis zu einem pv-Wert von {limit} veröffentlicht; der Verschleiß kann größer sein. Den Faktor des Herstellers für diese Beanspruchung angeben."
reservation:
  material-proviso: "{subject} Beim Hersteller bestätigen lassen."
reference:
  wear_by_textbook: Budynas und Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 11. Aufl., Kapitel 12, Tabelle 12-9 (Kopie auf GitHub)
