# What a dossier prints once for all its parts, and what a report prints once for all its cases, in German.
dossier:
  shared_figures: Gemeinsame Abbildungen
  materials: Werkstoffe
  see_material: Grenzwerte, Quelle und Hinweise stehen vorn.
  see_material_notes: Die Hinweise zu diesem Werkstoff stehen vorn.
  for_parts: für {parts}
  all_parts: alle Bauteile
  all_but: alle außer {parts}
  own_limits: Jedes Bauteil nennt, was seine Berechnung außerdem nicht erfasst.
  see_basis: Berechnungsgrundlage und Quellen stehen vorn.
  see_file: "Vorn: {names}."
  overview_caption: Die Last ist die größte aller Lastfälle, ohne Betriebsfaktor. Die Reserve ist das Vielfache, auf das jede einzelne Last steigen darf und noch erfüllt. Erfüllt gilt bis 80 %, wo keine andere Schwelle steht.
  threshold: "erfüllt bis {threshold}"
column: {load: Last, life: Lebensdauer, headroom: Reserve}
results: {together: Alle Lastfälle zusammen, cases: "Lastfälle {numbers}", as_step: "wie\u00a0{step}"}
unread: {likewise: "Ebenso „{subject}“.", texts: "Angegeben, aber nicht bewertet:", ignored: "Vom Verfasser ausgenommene Spalten:"}
account: {of_case: "{name} (Lastfall {numbers})", of_cases: "{name} (Lastfälle {numbers})", variables: "Variablen {names}"}
headroom: {caption_of_cases: "Der größte Wert jeder Eingabe, der bei sonst gleichen Eingaben noch erfüllt, und das Vielfache des gegebenen Werts."}
