workings:
  check: Nachweis des Verfassers „{name}“
  in_short: "Variablen des Verfassers, deren Formeln im vollständigen Bericht stehen:"
  limit: Sein Grenzwert
  title: Variablen und Formeln des Verfassers
  late_title: Nachweise des Verfassers
  results_title: Berechnung des Bauteils
  sourced: "Angabe des Verfassers nach: {source}"
  unsourced: Angabe des Verfassers, ohne Quelle
  tried: "versuchsweise, statt {old}"
  see_shared: "Zu {names} siehe die gemeinsamen Variablen am Anfang"
  shared: Gemeinsame Variablen
  shared_caption: Werte und Formeln des Verfassers, die die Bauteile erben. Die eigenen eines Bauteils stehen bei dessen Rechenschritten.
  only_for: "Nur für {parts}"
  variable: Variable
  source: Quelle
  variable_name: Variable {name}
  key: {label: Benennung, source: Quelle, limit: Grenzwert, in_place_of: versuchsweise statt}
note:
  variable-tried: "Die Variable {subject} wurde für diesen Lauf auf {value} gesetzt. In den Eingabedateien steht {old}."
  speed-without-pi: "Die Formel {subject} verwendet eine Drehzahl ohne π. Eine Drehzahl zählt Umdrehungen oder Zyklen; die Winkelgeschwindigkeit ist das 2*pi-Fache."
  own-checks: "Formeln und Grenzwerte der Nachweise des Verfassers stammen von diesem. reportgen hat ihre Dimensionen geprüft und sie ausgerechnet, aber nicht beurteilt, ob sie zum Bauteil passen."
  own-checks-factored: "Der Betriebsfaktor ist in diesen Nachweisen des Verfassers enthalten: {names}."
  own-checks-unfactored: "Der Betriebsfaktor ist in diesen Nachweisen des Verfassers nicht enthalten: {names}. Er steckt in der Bemessungslast, nicht aber in der gegebenen Last oder in einer Variablen."
  variable-headroom: "Reserve und Abhilfen lassen die Variablen unverändert, und keine Abhilfe überschreibt eine Formel."
clear:
  variable-tried: Tragen Sie den Wert in die Eingabedatei ein, und erstellen Sie den Bericht ohne --set.
  speed-without-pi: Schreiben Sie 2*pi*n für eine Winkelgeschwindigkeit, oder führen Sie speed-without-pi unter accepted auf.
