# Doubts that are rated both ways, and what follows a reservation, in German.
note:
  direction-inherited: "Die Lastart, {subject}, stammt aus einer entfernteren Datei als die Last selbst und gilt für diese vielleicht nicht."
  load-turned-steady: "Die Last ist als konstant bewertet, da die kleinste Last von {subject} für einen anderen Höchstwert galt. Sie kann weiterhin schwellen."
  case-rated-cold: "Ein Lastfall ist kühler bewertet als der wärmste, obwohl er eintreten kann, solange das Teil noch {subject} hat."
  cold-end-displaced: "Der geerbte Temperaturbereich beginnt bei {subject}; das ist nicht bewertet. Das Teil kann weiterhin so kalt anlaufen."
  of-another-size: "Der geerbte Wert {subject} wurde für ein Teil anderer Größe angegeben."
  thousands-point: "Der Punkt in {subject} ist als Dezimalpunkt gelesen. Im Deutschen trennt er Tausender."
  stroke-unchecked: "Die Spindel ist mindestens über ihren Hub von {subject} frei. Kritische Drehzahl und Knickung werden auch so geprüft, ohne andere Angabe mit der Lagerung fest–frei."
  fit-beside-size: "Die Passung in „{subject}“ ist nicht die bewertete."
  limit-or-duty: "„{subject}“ ist als Betriebswert gelesen, kann aber als Grenzwert gemeint sein."
  time-without-pauses: "„{subject}“ wird um die Einschaltdauer gekürzt, enthält aber womöglich keine Pausen."
  length-of-the-shaft: "Das Teil ist {ratio} Durchmesser lang; seine Länge kann also die der Welle oder Spindel sein. Eine Länge von einem Durchmesser wird mitgeprüft."
  cold-end: "Lebensdauer und Spiel gelten für das warme Ende des Temperaturbereichs. Das kalte Ende, {temperature}, wird mitgeprüft."
  limit-of-no-material: "Die Angabe „{subject}“ stammt aus einer Datei, die keinen Werkstoff nennt, und die Bibliothek bestätigt sie nicht."
changes:
  correction:
    other-reading: Zweifel werden in beiden Lesarten bewertet
sequel:
  worse: "Dann läge das Kriterium {criterion} bei {figure}, {rating}."
  worse_at_a_fifth: "Mit einem Fünftel der Grenzwerte läge das Kriterium {criterion} bei {figure}, {rating}."
  worse_jointly: "Mit der anderen Lesart aller Zweifel läge das Kriterium {criterion} bei {figure}, {rating}."
  fail: jenseits des Grenzwerts
  marginal: also grenzwertig
  accept_quoted: Prüfen Sie dies und nennen Sie {code} unter accepted, mit diesem Text als subject.
  unproven: Diese Lesart ist nicht als harmlos erwiesen, da ein Kriterium unbewertet oder unter Vorbehalt bliebe.
  harmless: Die andere Lesart ergibt keine schlechtere Bewertung.
  harmless_at_a_fifth: Ein Fünftel der Grenzwerte ergäbe dieselbe Bewertung.
  accepted: "Angenommen von {by}: {reason}"
  of_them_accepted: ({count} angenommen)
  accept: Prüfen Sie dies und nennen Sie {code} unter accepted.
clear:
  static-pressure-limit: Geben Sie p_allow des Herstellers an.
  room-temperature-limits: Geben Sie p_derating und pv_derating an.
  bushing-rating: Geben Sie die Grenzwerte des Mutterherstellers an.
  dry-limits: Geben Sie die Grenzwerte für diese Schmierung an.
  lesser-lubrication: Geben Sie die Grenzwerte für diese Schmierung an.
  indicative: Geben Sie die Grenzwerte des Lieferanten an.
  limit-not-rated: Geben Sie den Wert des Herstellers an oder nennen Sie limit-not-rated unter accepted.
  wear-not-rated: Geben Sie operating_time und wear_allow an.
  no-wear-factor: Geben Sie wear_factor an oder entfernen Sie die Zeit.
  above-dynamic-rating: Prüfen Sie die statische Tragzahl und nennen Sie above-dynamic-rating unter accepted.
  pauses-given-twice: Entfernen Sie duty_cycle.
  mean-rate: Geben Sie den Wert während der Bewegung an, je Minute oder Sekunde.
  second-reading: Schreiben Sie die Zahl ohne Punkt oder ohne drei Nachkommastellen.
  thousands-point: Schreiben Sie die Zahl ohne Punkt oder ohne drei Nachkommastellen.
  lead-as-pitch: Nennen Sie die Teilung, etwa Tr16x8(P4).
  velocity-on-flank: Geben Sie stattdessen travel_speed oder speed an.
  direction-inherited: Geben Sie sie neben der Last an.
  load-turned-steady: Geben Sie load_min oder load_direction neben der Last an.
  case-rated-cold: Geben Sie jedem Lastfall seine Temperatur.
  stroke-unchecked: Geben Sie unsupported_length, mindestens so lang wie der Hub, und end_fixing an.
  fit-beside-size: Geben Sie sie als shaft_fit, bore_fit oder housing_fit an.
  limit-or-duty: Schreiben Sie temperature für den Betrieb oder temperature_max unter material.
  time-without-pauses: Schreiben Sie operating_time oder setzen Sie duty_cycle auf 100 %.
  length-of-the-shaft: Geben Sie die Länge der Buchse oder Mutter an oder nennen Sie length-of-the-shaft unter accepted.
  limit-of-no-material: Geben Sie ihn neben dem Namen des Werkstoffs an.
  cold-end-displaced: Geben Sie die Temperatur dieses Teils als Bereich an.
  of-another-size: Geben Sie Last und Drehzahl an oder den Wert für diese Größe.
  cold-end: Geben Sie jedem Ende einen eigenen Lastfall.
  duty-in-no-case: Geben Sie diesem Betrieb einen Lastfall.
  case-not-raised: Geben Sie die Lastfälle in der näheren Datei an.
  rated-load-displaced: Geben Sie rated_load oder static_load_rating dieses Teils an.
  name-of-another-material: Nennen Sie den Werkstoff mit seiner Kennung in der Bibliothek.
  part-number-not-followed: Prüfen Sie Kurzzeichen, Maße und Werkstoff.
  not-the-library-figure: Nennen Sie den Werkstoff mit seiner Kennung in der Bibliothek.
  refused-today: Berichtigen Sie die ursprüngliche Eingabedatei.
  inherited-unseen: Vergleichen Sie den Bericht mit seinen Dateien.
  capital-d: Schreiben Sie d oder diameter.
  angle-as-swing: Schreiben Sie swing oder half_angle.
  list-row-without-figures: Füllen Sie die Zeile aus oder entfernen Sie sie.
  list-condition-replaced: Behalten Sie eine der beiden Angaben.
  list-figure-split: Setzen Sie die Zahl in Anführungszeichen oder schreiben Sie sie ohne Komma.
  list-limit-or-duty: Legen Sie unter columns fest, was gemeint ist.
  list-type-not-given: Geben Sie part.type an.
  list-sheet-hidden: "Blenden Sie das Blatt ein oder beginnen Sie seinen Namen mit #."
  list-sheet-passed-over: "Übertragen Sie seine Werte in die Liste oder beginnen Sie seinen Namen mit #."
  loose-bush: Wählen Sie unter housing_fit eine engere Passung.
  other-housing: Verwenden Sie ein Gehäuse in H7 oder nennen Sie other-housing unter accepted.
  tighter-bore: Entfernen Sie bore_fit oder nennen Sie tighter-bore unter accepted.
  cold-clearance: Fragen Sie den Hersteller und nennen Sie cold-clearance unter accepted.
  nut-limits: Geben Sie die Grenzwerte aus dem Katalog der Mutter an.
  nut-safety: Wählen Sie eine Mutter mit höherer Tragzahl.
  thrust-unknown: Geben Sie friction für diese Schmierung an.
  life-not-required: Geben Sie required_life an.
  life-renamed: Entfernen Sie den Namen des Werkstoffs.
  life-inputs-unread: Fragen Sie den Hersteller nach ihrem Einfluss und nennen Sie life-inputs-unread unter accepted.
input:
  temperature_from: Kaltes Ende des Temperaturbereichs
check:
  temperature_from: Temperatur am kalten Ende
subscript: {low: u}
