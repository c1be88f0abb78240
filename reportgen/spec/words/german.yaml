# The trade's German words. english.yaml explains the form. ä, ö, ü and ß may be typed as ae, oe, ue and ss.

short:
  zulässig: [zul, zulässige, zulässiger, zulässiges]
  max: [maximale, maximaler, maximal]
  min: [minimale, minimaler, minimal]
  number: [nummer]
  durchmesser: [durchm]
  per: [je, pro]
  "on": [auf]
  geschwindigkeit: [geschw]
  gleitgeschwindigkeit: [gleitgeschw]
  hubgeschwindigkeit: [hubgeschw]
  betriebstemperatur: [betriebstemp]
  umgebungstemperatur: [umgebungstemp]
  wellendurchmesser: [wellendurchm]
  innendurchmesser: [innendurchm]
  außendurchmesser: [außendurchm]
  werkstoff: [werkst]
  gesamt: [ges, gesamter, gesamte]
  erforderlich: [erf, erforderliche, erforderlicher]

keys:
  project: [Projekt]
  part: [Bauteil, Teil, Lager]
  inputs: [Eingaben, Eingabe, Eingabedaten, Betriebsdaten, Eingabewerte, Betriebsbedingungen]
  material: [Werkstoff, Lagerwerkstoff, Buchsenwerkstoff, Mutterwerkstoff, Mutternwerkstoff, Gleitlagerwerkstoff,
             Gleitwerkstoff, Lagermaterial, Werkstoffdaten]
  criteria: [Kriterien]
  report: [Bericht]
  library: [Bibliothek]
  project.name: [Projektname]
  project.number: [Projektnummer, Projekt-Nr., Auftragsnummer, Auftrags-Nr.]
  project.client: [Auftraggeber, Kunde]
  project.date: [Datum]
  project.prepared_by: [Erstellt, Erstellt von]
  project.checked_by: [Geprüft, Geprüft von]
  project.approved_by: [Freigegeben, Freigegeben von]
  project.revisions: [Änderungen]
  part.name: [Benennung, Bezeichnung, Teilename]
  part.position: [Positionsnummer]
  part.drawing: [Zeichnung, Zeichnungsnummer, Zeichnungs-Nr.]
  part.designation: [Kurzzeichen]
  part.description: [Beschreibung]
  part.type: [Typ, Bauart, Bauform, Lagerart, Lagertyp, Lagerbauart, Lagerform, Buchsentyp, Buchsenform]

  inputs.size: [Abmessung, Abmessungen, Maße, Größe]
  inputs.diameter:
    any: [Durchmesser]
    sleeve flanged_bush spherical:
      [Wellendurchmesser, Wellen-Ø, Welle Ø, Welle, Bolzendurchmesser, Bolzen-Ø, Zapfendurchmesser, Bohrung,
       Bohrungsdurchmesser, Innendurchmesser, Innen-Ø, Durchmesser innen, Nenndurchmesser, Achsdurchmesser,
       Achsendurchmesser, Achs-Ø, Zapfen-Ø, Stangendurchmesser, Lagerinnendurchmesser, Bolzen, Achse, Durchmesser der Welle,
       Durchmesser des Bolzens, Lagerbohrung, Ø innen, Bohrungs-Ø, Stangen-Ø, Achsen-Ø, Achse Ø, Bolzen Durchmesser]
  inputs.length:
    any: [Lagerbreite, Lagerlänge]
    sleeve flanged_bush slide_plate: [Länge]
    slide_plate: [Plattenlänge, Leistenlänge]
    sleeve flanged_bush: [Breite, Länge/Dicke, Breite/Dicke, Buchsenlänge, Buchsenbreite, Gesamtbreite, Gesamtlänge, tragende Breite,
                          tragende Länge, Länge der Buchse, Breite der Buchse]
  inputs.width:
    slide_plate spherical: [Breite]
    slide_plate: [Plattenbreite, Leistenbreite]
  inputs.inner_diameter:
    thrust_washer: [Innendurchmesser, Innen-Ø, Durchmesser innen, Bohrung]
  inputs.outer_diameter: [Außendurchmesser, Außen-Ø, Durchmesser außen]
  inputs.thickness:
    thrust_washer slide_plate: [Dicke, Stärke, Höhe]
    thrust_washer: [Scheibendicke, Länge, Breite, Länge/Dicke, Breite/Dicke]
  inputs.wall_thickness: [Wanddicke, Wandstärke]
  inputs.flange_diameter: [Bunddurchmesser, Bund-Ø, Flanschdurchmesser, Flansch-Ø, Bundaußendurchmesser]
  inputs.flange_thickness: [Bunddicke, Bundbreite, Bundstärke, Flanschdicke, Bundhöhe, Flanschbreite, Flanschstärke]
  inputs.fillet_radius: [Übergangsradius]
  inputs.velocity_at: [Geschwindigkeit am]
  inputs.sphere_diameter: [Kugeldurchmesser, Kugel-Ø]
  inputs.load_rating: [Dynamische Tragzahl, dyn. Tragzahl]
  inputs.specific_load: [Belastungskennwert]
  inputs.thread:
    any: [Gewinde, Trapezgewinde, Spindelgewinde, Gewindegröße, Gewindebezeichnung, Muttergewinde,
          Mutterngewinde, Gewindeabmessung]
    lead_screw: [Spindel, Abmessung, Größe]
  inputs.pitch_diameter: [Flankendurchmesser]
  inputs.lead: [Steigung]
  inputs.starts: [Gangzahl, Gänge]
  inputs.engagement_depth: [Flankenüberdeckung]
  inputs.thread_angle: [Flankenwinkel]
  inputs.root_diameter: [Kerndurchmesser]
  inputs.nut_length:
    any: [Mutternlänge, Mutterlänge, Mutternhöhe, Mutterhöhe, Länge der Mutter, Höhe der Mutter,
          Einschraublänge, Eingriffslänge]
    lead_screw: [Länge]
  inputs.contact_factor: [Traganteil]
  inputs.rated_load: [Nennlast der Mutter]
  inputs.unsupported_length: [Freie Spindellänge, Knicklänge]
  inputs.end_fixing:
    lead_screw: [Lagerung]
  inputs.yield_strength: [Streckgrenze der Spindel]

  inputs.load:
    any: [Last, Kraft, Belastung, Lagerlast, Lagerkraft, Auflagerkraft]
    sleeve flanged_bush spherical: [Radialkraft, Radiallast, Radialbelastung, Last radial, Kraft radial, F radial,
                                    radiale Last, radiale Kraft, radiale Belastung, Belastung radial,
                                    radiale Lagerkraft, radiale Lagerlast, Lagerkraft radial, Lagerlast radial]
    thrust_washer lead_screw: [Axialkraft, Axiallast, Axialbelastung, Last axial, Kraft axial, F axial,
                               axiale Last, axiale Kraft, axiale Belastung]
    slide_plate: [Normalkraft, Auflagekraft, Anpresskraft]
  inputs.axial_load:
    sleeve flanged_bush spherical slide_plate: [Axialkraft, Axiallast, Axialbelastung, Last axial, Kraft axial, F axial,
                                                axiale Last, axiale Kraft, axiale Belastung]
  inputs.pressure: [Gegebene Flächenpressung, Flächenpressung, Lagerdruck, Lagerpressung, spezifische Lagerbelastung,
                    spezifische Lagerlast, mittlere Flächenpressung]
  inputs.service_factor: [Betriebsfaktor, Sicherheitsfaktor, Sicherheit, Stoßfaktor, Anwendungsfaktor,
                          Sicherheitsbeiwert, Sicherheitszahl, Stoßbeiwert, Betriebsbeiwert, Lastfaktor,
                          Betriebsfaktor fB, Anwendungsfaktor KA, Sicherheit S, Sicherheitsfaktor S]
  inputs.motion: [Bewegung, Bewegungsart, Bewegungsform, Art der Bewegung]
  inputs.load_direction: [Lastrichtung, Belastungsrichtung, Kraftrichtung]
  inputs.speed:
    any: [Drehzahl, Wellendrehzahl, Betriebsdrehzahl, Drehfrequenz, Umdrehungen, Winkelgeschwindigkeit,
          Tourenzahl, Touren, Umdrehungszahl, Drehgeschwindigkeit, UpM, U/min]
    lead_screw: [Spindeldrehzahl]
  inputs.travel_speed:
    any: [Vorschubgeschwindigkeit]
    lead_screw: [Geschwindigkeit, Vorschub, Verfahrgeschwindigkeit, Hubgeschwindigkeit]
  inputs.velocity:
    any: [Gleitgeschwindigkeit]
    slide_plate: [Geschwindigkeit, Verfahrgeschwindigkeit, Hubgeschwindigkeit, Schlittengeschwindigkeit]
  inputs.swing: [Gesamter Schwenkwinkel, Gesamtschwenkwinkel]
  inputs.half_angle: [Halber Schwenkwinkel]
  inputs.stroke: [Hub, Hublänge, Hubweg, Hub s, Verfahrweg, Gleitweg je Hub]
  inputs.frequency: [Doppelhubfrequenz, Doppelhübe, Doppelhubzahl, Frequenz, Schwenkfrequenz, Zyklen, Zyklenzahl,
                     Zyklusfrequenz, DH/min, Schwenkzyklen, Oszillationsfrequenz]
  inputs.temperature: [Temperatur, Betriebstemperatur, Lagertemperatur]
  inputs.lubrication: [Schmierung, geschmiert, gefettet, geölt, Schmierungsart, Schmierstoff, Schmiermittel, Schmierart, Art der Schmierung]
  inputs.static_load_rating: [statische Tragzahl]
  inputs.operating_time: [Betriebsdauer, Betriebszeit, Betriebsstunden]
  inputs.required_life: [Geforderte Lebensdauer, Soll-Lebensdauer, Erforderliche Lebensdauer, Mindestlebensdauer,
                         Gewünschte Lebensdauer, Lebensdauer soll, Geforderte Gebrauchsdauer]
  inputs.shaft_material: [Wellenwerkstoff, Wellenmaterial, Bolzenwerkstoff, Gegenwerkstoff, Gegenlaufwerkstoff,
                          Gegenlaufpartner, Werkstoff Welle]
  inputs.ambient_temperature: [Umgebungstemperatur]
  inputs.duty_cycle: [Einschaltdauer, ED]
  inputs.wear_allow: [Zulässiger Verschleiß]
  inputs.cases: [Lastfälle]

  material.base: [Lagerwerkstoff, Buchsenwerkstoff, Mutternwerkstoff, Gleitwerkstoff, Lagermaterial,
                  Mutterwerkstoff, Gleitlagerwerkstoff, Buchsenmaterial, Werkstoff Buchse, Werkstoff Mutter]
  material.p_allow: [Zulässige Flächenpressung, Zulässige Pressung, Zulässiger Lagerdruck, Zulässige Lagerbelastung,
                     p zul, pzul]
  material.p_static_allow: [Zulässige statische Flächenpressung]
  material.v_allow: [Zulässige Gleitgeschwindigkeit, v zul, vzul]
  material.v_allow_oscillating: [Zulässige Geschwindigkeit schwenkend]
  material.v_allow_reciprocating: [Zulässige Geschwindigkeit linear]
  material.pv_allow: [Zulässiger pv-Wert, zul. p x v, pv-Grenzwert, pv zul, pvzul]
  material.temperature_min: [Tiefste Temperatur, min. Temperatur]
  material.temperature_max: [Höchste Temperatur, max. Temperatur, Zulässige Temperatur]
  material.p_derating: [Abminderung der Flächenpressung]
  material.pv_derating: [Abminderung des pv-Werts]
  material.wear_factor: [Verschleißfaktor]
  material.friction: [Reibungszahl, Reibwert, Reibungskoeffizient, Gleitreibungszahl, Reibzahl]

keys_if_alone:
  inputs.load:
    any: [Gewicht auf Lager, Gewicht auf Buchse, Stützkraft, Stützlast, Auflagerlast, Lagerreaktion, Nennlast]
    sleeve flanged_bush: [Querkraft, Querlast, Querbelastung, Seitenkraft, Seitenlast]
    sleeve: [Horizontalkraft, Horizontallast]
    sleeve thrust_washer lead_screw slide_plate: [Vertikalkraft, Vertikallast]
    lead_screw: [Vorschubkraft, Verstellkraft, Stellkraft, Zugkraft, Schubkraft]
    slide_plate: [Auflast, Auflagelast]
  inputs.velocity:
    sleeve: [Hubgeschwindigkeit, Verfahrgeschwindigkeit, Stangengeschwindigkeit, Kolbengeschwindigkeit,
             Lineargeschwindigkeit, Schlittengeschwindigkeit]
  inputs.speed: [Nenndrehzahl]
  material.base: [Werkstoffbezeichnung, Legierung]
  inputs.frequency: [Takte, Taktzahl, Taktrate, Taktfrequenz, Lastspiele, Lastspielzahl, Schaltspiele, Arbeitsspiele,
                     Schwenkungen, Schwenkspiele, Schwenkbewegungen]
  inputs.diameter:
    sleeve flanged_bush spherical:
      [Nenn-Ø, Säulen-Ø, Säulendurchmesser, Führungsdurchmesser, Führungs-Ø, Kolbenstangendurchmesser,
       Kolbenstangen-Ø, Stößeldurchmesser, Lagerzapfendurchmesser]
  inputs.length:
    sleeve flanged_bush: [Führungslänge, Traglänge, Buchsenhöhe]
  inputs.shaft_material: [Gegenlauffläche, Achswerkstoff, Bolzenmaterial, Werkstoff Bolzen, Stangenwerkstoff]

keys_with_reservation:
  inputs.swing: [Schwenkwinkel, Schwenkbereich, Drehwinkel, Oszillationswinkel, Öffnungswinkel]

keys_in_a_block:
  inputs.length:
    sleeve flanged_bush: [Höhe]
  inputs.required_life: [Lebensdauer, Gebrauchsdauer]
  project.number: [Nummer]
  project.prepared_by: [Bearbeiter, Ersteller, Autor, Verfasser]
  project.name: [Titel]
  project.revisions.date: [Datum]
  project.revisions.by: [Von]
  project.revisions.change: [Änderung]
  inputs.load: [max. Last, max. Kraft]
  inputs.speed: [max. Drehzahl]
  inputs.temperature: [max. Temperatur]
  inputs.cases.name: [Lastfall]
  inputs.cases.share: [Anteil, Zeitanteil]
  material.name: [Benennung, Bezeichnung]
  material.base: [Basis]
  material.source: [Quelle, Hersteller, Datenblatt]
  material.p_allow: [max. Flächenpressung]
  material.v_allow: [max. Gleitgeschwindigkeit, max. Geschwindigkeit, Zulässige Geschwindigkeit]
  material.pv_allow: [max. pv-Wert]
  report.figures: [Bilder, Abbildungen]
  report.figures.image: [Bild, Datei]
  report.figures.caption: [Bildunterschrift, Beschriftung, Titel]
  report.attachments: [Anlagen, Anhänge]
  report.attachments.file: [Datei]
  report.attachments.description: [Beschreibung]
  report.sources: [Quellen]
  report.template: [Vorlage]
  report.language: [Sprache]
  report.units: [Einheiten]
  report.paper: [Papier]
  report.notes: [Hinweise, Annahmen]

qualifiers:  # these count at the start of a compound, too
  load axial_load: [Betriebs, Lager, resultierende, wirkende, Druck, Hub, Auslegungs, Gelenk]
  load:
    sleeve flanged_bush spherical: [Bolzen, Buchsen, Buchse, Zapfen]
    thrust_washer lead_screw: [Spindel]
    thrust_washer: [Scheibe]
    lead_screw: [Mutter]
    slide_plate: [Platte, Leiste, Gleitplatte, Gleitleiste]
  axial_load: [Bolzen, Buchsen, Buchse, Zapfen, Spindel, Scheibe, Mutter]
  service_factor: [erforderlich, geforderte, geforderter]
  speed: [Betriebs, Wellen, Welle, Spindel, Trommel, Rollen, Rad, Walzen, Lager, Achs, Kurbel, Lüfter, Schnecken]
  length width: [Lager, Buchsen, Buchse]
  thickness inner_diameter outer_diameter: [Lager, Buchsen, Scheiben, Platten, Leisten]
  temperature: [Einsatz, Dauer]
  p_allow p_static_allow v_allow pv_allow: [max., dynamische, spezifische, mittlere, Wert]
  temperature_max temperature_min: [zulässige, Einsatz, Betriebs, Anwendungs, Dauer]
qualifiers_in_a_block:
  load axial_load speed travel_speed frequency: [max., Maximal, Höchst, Spitzen]
  velocity:
    any: [Spitzen]
    slide_plate: [max., Maximal, Höchst]

restated:
  radius: [Wellenradius, Zapfenradius]
  inner_radius: [Innenradius]
  outer_radius: [Außenradius]
  length_ratio: [Breitenverhältnis]
  shaft: [Welle, Bolzen, Achse]
  major_diameter: [Nenndurchmesser, Gewindedurchmesser, Spindeldurchmesser]
  pitch: [Teilung]
  engaged_threads: [tragende Gänge, Anzahl tragender Gänge, tragende Gewindegänge]
  thread_form: [Gewindeart, Gewindeform, Gewindeprofil]
  cycle_time: [Zykluszeit, Taktzeit, Periodendauer, Spielzeit]
  temperature_range: [Temperaturbereich, Einsatztemperatur]

angles:
  either: [Winkel, Schwenkwinkel, Drehwinkel, Oszillationswinkel, Pendelwinkel, Lenkwinkel, Schwenkbereich, Stellwinkel,
           Öffnungswinkel, Schwenkung]
  swing: [gesamt, voller]
  half_angle: [halber, halb, je Seite]

places: [Einbauort, Einbaustelle, Einbauposition, Verwendung, Einsatzort, Anwendung, Funktion, Gelenk, Lagerpunkt,
         Lagerposition, Station, Stelle, Ort]

units:
  rpm: [UpM, U/min]
  cycles/min: [DH/min]

headers:
  material.v_allow: [Zulässige Geschwindigkeit]
  part.name: [Bauteil, Teil, Lager, Lagerstelle]
  project.name: [Projekt]
  material.base: [Werkstoff, Werkstoff / Schmierung]

choices:
  sleeve: [Gleitlagerbuchse, Buchse, Gleitlager, Gleitbuchse, Lagerbuchse, Zylinderbuchse, Radiallager,
           Führungsbuchse, Radialgleitlager, zylindrisch, zylindrische Buchse, Zylinderlager, Sinterbuchse, Büchse]
  thrust_washer: [Anlaufscheibe, Axialscheibe, Scheibe, Druckscheibe, Gleitscheibe, Axialgleitscheibe]
  flanged_bush: [Bundbuchse, Flanschbuchse, Bundlager, Buchse mit Bund, Gleitlager mit Bund, mit Bund, Bundbüchse]
  slide_plate: [Gleitplatte, Gleitleiste, Gleitstück, Führungsleiste, Verschleißplatte, Verschleißleiste]
  spherical: [Gelenklager, Gelenkkopf, Radial-Gelenklager]
  lead_screw: [Spindelmutter, Mutter, Trapezmutter, Trapezgewindemutter, Gewindespindel, Spindel,
               Bewegungsgewinde, Bewegungsschraube, Trapezgewindespindel, Trapezspindel, Gewindemutter,
               Laufmutter, Tragmutter, Hubspindel]
  trapezoidal_form: [Trapez, Trapezgewinde]
  square_form: [Flachgewinde]
  rotating: [drehend, rotierend, Drehbewegung, umlaufend, Drehung, drehen, rotatorisch]
  oscillating: [schwenkend, oszillierend, Schwenkbewegung, schwenken, Schwenk, Schwenkung, pendelnd, Oszillation]
  reciprocating: [Hubbewegung, Linearbewegung, Hub, translatorisch, Längsbewegung, geradlinig]
  steady: [konstant, gleichbleibend]
  pulsating: [schwellend, Schwelllast]
  alternating: [wechselnd, wechselseitig, Wechsellast]
  static: [ruhend, statisch]
  dry: [trocken, nein, keine, ohne, Trockenlauf, wartungsfrei, ungeschmiert]
  periodic: [periodisch]
  grease: [Fett, gefettet, Fettschmierung, fettgeschmiert, Schmierfett, Lithiumfett, Schmiernippel]
  oil: [Öl, geölt, Ölschmierung, ölgeschmiert, Ölbad, Tropföl, Tauchschmierung]
  outer: [Außendurchmesser]
  mean: [Mittendurchmesser]
  fixed-free: [fest-frei]
  supported-supported: [gestützt-gestützt]
  fixed-supported: [fest-gestützt, fest-los]
  fixed-fixed: [fest-fest]
  guide: [Richtwert, Richtwertbereich]
  steel: [Stahl]
  stainless: [Edelstahl, rostfrei]
  de: [deutsch]
  en: [englisch]
  si: [metrisch]

bookkeeping:
  [Menge, Anzahl, Stück, Stk., Stck., Stückzahl, Einheit, ME, Mengeneinheit, Losgröße, Bestand, Lagerbestand, Lagerort,
   Lagerplatz, Ersatzteil, Verschleißteil, Preis, Einzelpreis, Gesamtpreis, Kosten, Kostenstelle, Lieferant, Hersteller,
   Quelle, Lieferzeit, Warengruppe, Beschaffungsart, Bearbeiter, Ersteller, Firma, Abteilung, Stand, Änderungsindex,
   Blatt, Seite, Maßstab, Norm, lfd. Nr., Materialnummer, Stücklistenstruktur, Ebene, Stufe]
remarks:
  [Bemerkung, Bemerkungen, Bem., Anmerkung, Hinweis, Hinweise, Kommentar, Notiz, Kurztext, Materialkurztext, Einbauort,
   Baugruppe, Maschine, Anlage, Objekt, Lastfall, Werkstoffnummer, Werkstoff-Nr., Gehäuse, Gehäusewerkstoff,
   Gehäusebohrung, Wellenlänge, Fase, Toleranz, Oberfläche, Achsabstand, Lagerabstand, Spiel, Lagerspiel, Nennweite,
   Volumen, Dichte, Auslastung, Ausnutzung, Ergebnis, Bewertung, i.O.]
clerical: [Menge, Preis, Datum, Liefertermin, Lieferant, Hersteller, Bemerkung, Stück, Stk., Gehäuse, Ersatzteil,
           geändert, Nummer]
notes: [Hinweis, Hinweise, Anmerkung, Anmerkungen, Bemerkung, Bemerkungen, Legende, Annahmen]
note_columns: [Kommentar, Notiz, Notizen, Bem.]
results:
  p: [p vorh, p vorhanden, vorhandene Flächenpressung, p ist, p berechnet]
  v: [v vorh, v vorhanden, v ist, v berechnet]
  pv: [pv-Wert, pv vorh, pv vorhanden, vorhandener pv-Wert, pv ist, pv berechnet, pv-Produkt]
beside_a_grade: [Stahl, gehärtet, vergütet, geschliffen, einsatzgehärtet, induktiv, und, blank]
part_numbers: [Sachnummer, Sach-Nr., Teilenummer, Teile-Nr., Artikel, Artikelnummer, Artikel-Nr., Art.-Nr.,
               Bestellnummer, Bestell-Nr., Bauteilnummer, Ident-Nr., Identnummer, Bestellbezeichnung, Bestellzeichen,
               Bestellcode, Typenbezeichnung, Typbezeichnung, Herstellerbezeichnung, Herstellernummer, Lagerbezeichnung,
               Katalognummer, Artikelbezeichnung]
bookkeeping_beside:
  load: [Gewicht, Masse]
totals: [Summe, Gesamt, Gesamtsumme, Zwischensumme, Insgesamt, Gesamtpreis, Gesamtgewicht, Gesamtmenge, Ergebnis,
         Gesamtergebnis, Übertrag]

telling:  # these count at the end of a compound, too
  load: [last, lasten, kraft, kräfte, belastung]
  axial_load: [axialkraft, axiallast]
  speed: [drehzahl, geschwindigkeit]
  diameter: [durchmesser, bohrung]
  length: [länge, breite]
  size: [abmessung]
  service_factor: [faktor, sicherheit, beiwert, zuschlag]
  temperature: [temperatur]
  material: [werkstoff]
  pressure: [pressung, druck]
  frequency: [frequenz, hübe, hubzahl]
  swing: [winkel]
  lubrication: [schmierung, schmierstoff]
  thread: [gewinde]
  wear_allow: [verschleiß]
  moment: [moment]
