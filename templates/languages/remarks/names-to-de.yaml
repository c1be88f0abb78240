# The names of the built-in material library, each under its English one. A test finds one that is missing.
"GGB DU (steel / bronze sinter / PTFE + lead)":
  "GGB DU (Stahl / Sinterbronze / PTFE + Blei)"
"GGB DP4-B (bronze back / bronze sinter / filled PTFE)":
  "GGB DP4-B (Bronzerücken / Sinterbronze / gefülltes PTFE)"
"GGB DS (steel / bronze sinter / modified POM)":
  "GGB DS (Stahl / Sinterbronze / modifiziertes POM)"
"Permaglide P20 / P21 / P22 / P23 (steel / bronze / PVDF + PTFE + lead)":
  "Permaglide P20 / P21 / P22 / P23 (Stahl / Bronze / PVDF + PTFE + Blei)"
"SBS POM-MET (steel / bronze sinter / POM with pockets)":
  "SBS POM-MET (Stahl / Sinterbronze / POM mit Schmiertaschen)"
"OMT dry bush (steel / porous bronze / lead-free PTFE)":
  "OMT Trockengleitlager (Stahl / Sinterbronze / bleifreies PTFE)"
"GGB High-Strength GAR-MAX (filament wound)":
  "GGB High-Strength GAR-MAX (fasergewickelt)"
"OMT-106 (woven PTFE fibre liner on glass-epoxy)":
  "OMT-106 (PTFE-Gewebe auf Glas-Epoxid)"
"Oiles 80 (oil-impregnated polyacetal)":
  "Oiles 80 (ölgetränktes Polyacetal)"
"Oiles 300 (oil-impregnated expanded cast iron)":
  "Oiles 300 (ölgetränktes, aufgeweitetes Gusseisen)"
"Woodex oil-impregnated maple":
  "Woodex ölgetränkter Ahorn"
"Nylon 101, injection moulded":
  "Nylon 101, spritzgegossen"
"Babbitt, 10 % tin":
  "Weißmetall, 10 % Zinn"
"Oil-impregnated sintered bronze (Oilite, SAE 841)":
  "Ölgetränkte Sinterbronze (Oilite, SAE 841)"
"Bearing bronze C93200 (SAE 660)":
  "Lagerbronze C93200 (SAE 660)"
"Aluminium bronze C95400":
  "Aluminiumbronze C95400"
"Graphite SAE 841":
  "SAE 841 mit Graphit"
"Oil-impregnated iron-copper SAE 863":
  "Ölgetränktes Eisen-Kupfer SAE 863"
"Nylon, MoS2-filled (listed as Nylon MDS #1)":
  "Nylon, MoS2-gefüllt (geführt als Nylon MDS #1)"
"PTFE, glass-filled":
  "PTFE, glasgefüllt"
"PEEK (unnamed blend 1)":
  "PEEK (nicht genannte Mischung 1)"
"Poly-Texx P40 (glass-filled PTFE)":
  "Poly-Texx P40 (glasgefülltes PTFE)"
"Poly-Texx AR (abrasion-resistant filled polymer)":
  "Poly-Texx AR (abriebfester gefüllter Kunststoff)"
"Carbon-graphite":
  "Kohlegraphit"
"SBS LUB-MET (CuZn25Al5 with solid-lubricant plugs)":
  "SBS LUB-MET (CuZn25Al5 mit Festschmierstoffdepots)"
"SLSM 1002 (sintered bronze, 7 % graphite)":
  "SLSM 1002 (Sinterbronze, 7 % Graphit)"
"SLPI B SL-1 (solid CuZn25Al5)":
  "SLPI B SL-1 (massives CuZn25Al5)"
"JF-800 bimetal (steel / leaded bronze, 9-11 % Pb, 9-11 % Sn)":
  "JF-800 Bimetall (Stahl / Bleibronze, 9-11 % Pb, 9-11 % Sn)"
"JF-720 bimetal (steel / leaded bronze, 21-27 % Pb, 3-4.5 % Sn)":
  "JF-720 Bimetall (Stahl / Bleibronze, 21-27 % Pb, 3-4.5 % Sn)"
"Schaeffler E40 (steel / bronze sinter / PTFE + MoS2)":
  "Schaeffler E40 (Stahl / Sinterbronze / PTFE + MoS2)"
"Schaeffler E40-B (bronze back / bronze sinter / PTFE + MoS2)":
  "Schaeffler E40-B (Bronzerücken / Sinterbronze / PTFE + MoS2)"
"Schaeffler E50 (steel / bronze sinter / POM with pockets)":
  "Schaeffler E50 (Stahl / Sinterbronze / POM mit Schmiertaschen)"
"Schaeffler ELGOTEX (filament wound)":
  "Schaeffler ELGOTEX (fasergewickelt)"
"Schaeffler ELGOGLIDE (spherical bearings and bushes)":
  "Schaeffler ELGOGLIDE (Gelenklager und Buchsen)"
"Schaeffler spherical bearing, PTFE composite":
  "Schaeffler Gelenklager, PTFE-Verbund"
"Schaeffler spherical bearing, PTFE film":
  "Schaeffler Gelenklager, PTFE-Folie"
"Schaeffler spherical bearing, steel/steel":
  "Schaeffler Gelenklager, Stahl/Stahl"
"Schaeffler spherical bearing, steel/bronze":
  "Schaeffler Gelenklager, Stahl/Bronze"
"SKF PTFE composite, suffix E (steel / bronze sinter / PTFE + MoS2)":
  "SKF PTFE-Verbund, Nachsetzzeichen E (Stahl / Sinterbronze / PTFE + MoS2)"
"SKF POM composite, suffix M (steel / bronze sinter / POM with pockets)":
  "SKF POM-Verbund, Nachsetzzeichen M (Stahl / Sinterbronze / POM mit Schmiertaschen)"
"SKF spherical bearing, steel/steel, metric":
  "SKF Gelenklager, Stahl/Stahl, metrisch"
"SKF spherical bearing, steel/bronze":
  "SKF Gelenklager, Stahl/Bronze"
"SKF spherical bearing, steel/PTFE sintered bronze":
  "SKF Gelenklager, Stahl/PTFE Sinterbronze"
"SKF spherical bearing, steel/PTFE fabric":
  "SKF Gelenklager, Stahl/PTFE-Gewebe"
"SKF spherical bearing, steel/PTFE FRP":
  "SKF Gelenklager, Stahl/PTFE-FRP"
"SKF solid bronze, PBM (CuSn7Zn4Pb7-B)":
  "SKF Massivbronze, PBM (CuSn7Zn4Pb7-B)"
"SKF sintered bronze, PSM (SINT A51, oil-impregnated)":
  "SKF Sinterbronze, PSM (SINT A51, ölgetränkt)"
"SKF wrapped bronze, PRM (CuSn8 with pockets)":
  "SKF gerollte Bronze, PRM (CuSn8 mit Schmiertaschen)"
"SKF PTFE polyamide, PPM":
  "SKF PTFE-Polyamid, PPM"
"SKF filament wound, PWM":
  "SKF fasergewickelt, PWM"
"Manganese bronze C86300 (SAE 430B)":
  "Manganbronze C86300 (SAE 430B)"
"Vespel SP-21 (polyimide)":
  "Vespel SP-21 (Polyimid)"
"GGB-CBM (thin-walled bimetal with graphite)":
  "GGB-CBM (dünnwandiges Bimetall mit Graphit)"
"SBS GAP-MET/M (bronze with dispersed graphite)":
  "SBS GAP-MET/M (Bronze mit verteiltem Graphit)"
"Woven PTFE bonded to metal (generic)":
  "PTFE-Gewebe auf Metall (allgemein)"
"Permaglide P10 (with lead)":
  "Permaglide P10 (bleihaltig)"
"Permaglide P14 (lead-free)":
  "Permaglide P14 (bleifrei)"
"Oiles 500SP1 (brass with solid-lubricant plugs)":
  "Oiles 500SP1 (Messing mit Festschmierstoffdepots)"
"SBS BRO-MET/L (wrapped CuSn8P with holes)":
  "SBS BRO-MET/L (gerolltes CuSn8P mit Löchern)"
"Quadrant Nylon 101 (extruded PA66)":
  "Quadrant Nylon 101 (extrudiertes PA66)"
"Ertalyte TX (PET-P with solid lubricant)":
  "Ertalyte TX (PET-P mit Festschmierstoff)"
"Torlon 4203 (polyamide-imide)":
  "Torlon 4203 (Polyamidimid)"
"PBC Linear FrelonGOLD (liner of Simplicity bearings)":
  "PBC Linear FrelonGOLD (Gleitschicht der Simplicity-Lager)"
"NYLONIT bush":
  "NYLONIT-Buchse"
"SBS FER-MAS (hardened steel, 58-62 HRC)":
  "SBS FER-MAS (gehärteter Stahl, 58-62 HRC)"
"ISB SF-1 (steel / bronze sinter / PTFE)":
  "ISB SF-1 (Stahl / Sinterbronze / PTFE)"
"Technymon sintered bronze (Sint A50, oil-impregnated)":
  "Technymon Sinterbronze (Sint A50, ölgetränkt)"
"Technymon sintered steel (Sint A00, oil-impregnated)":
  "Technymon Sinterstahl (Sint A00, ölgetränkt)"
"Technymon MR-5 (steel / filled PTFE tape)":
  "Technymon MR-5 (Stahl / gefülltes PTFE-Band)"
"Permaglide P141 (lead-free)":
  "Permaglide P141 (bleifrei)"
"Mecmove turned bronze bush, JR / JF (alloy not named)":
  "Mecmove gedrehte Bronzebuchse, JR / JF (Legierung nicht genannt)"
"Graphalloy (metal-impregnated graphite, grade not named)":
  "Graphalloy (metallgetränkter Graphit, Sorte nicht genannt)"
"High-lead tin bronze C93800":
  "Blei-Zinn-Bronze, hoch bleihaltig, C93800"
"Leaded tin bronze C93700 (SAE 64)":
  "Blei-Zinn-Bronze C93700 (SAE 64)"
"Tin bronze C90500 (SAE 62)":
  "Zinnbronze C90500 (SAE 62)"
"Tin bronze C90700 (SAE 65)":
  "Zinnbronze C90700 (SAE 65)"
"Nylon 66, unfilled (generic)":
  "Nylon 66, ungefüllt (allgemein)"
"Acetal (textbook family)":
  "Polyacetal (Werkstoffgruppe nach Lehrbuch)"
"Nylon (textbook family)":
  "Polyamid (Werkstoffgruppe nach Lehrbuch)"
"Unfilled PTFE (textbook family)":
  "Ungefülltes PTFE (Werkstoffgruppe nach Lehrbuch)"
"Filled PTFE (textbook family)":
  "Gefülltes PTFE (Werkstoffgruppe nach Lehrbuch)"
"PTFE fabric (textbook family)":
  "PTFE-Gewebe (Werkstoffgruppe nach Lehrbuch)"
"Cast bronze (textbook family)":
  "Gussbronze (Werkstoffgruppe nach Lehrbuch)"
"Oil-impregnated sintered bronze (textbook family)":
  "Ölgetränkte Sinterbronze (Werkstoffgruppe nach Lehrbuch)"
"Oil-impregnated sintered iron (textbook family)":
  "Ölgetränktes Sintereisen (Werkstoffgruppe nach Lehrbuch)"
"Carbon-graphite (textbook family)":
  "Kohlegraphit (Werkstoffgruppe nach Lehrbuch)"
"Phenolic (textbook family)":
  "Phenolharz (Werkstoffgruppe nach Lehrbuch)"
"Wood (textbook family)":
  "Holz (Werkstoffgruppe nach Lehrbuch)"
"Rubber (textbook family)":
  "Gummi (Werkstoffgruppe nach Lehrbuch)"
"Thermoplastic on a metal back (textbook family)":
  "Thermoplast auf Metallrücken (Werkstoffgruppe nach Lehrbuch)"
"Bronze nut on a steel screw (textbook family)":
  "Bronzemutter auf Stahlspindel (Werkstoffgruppe nach Lehrbuch)"
"Cast iron nut on a steel screw (textbook family)":
  "Gusseisenmutter auf Stahlspindel (Werkstoffgruppe nach Lehrbuch)"
"Steel nut on a steel screw (textbook family)":
  "Stahlmutter auf Stahlspindel (Werkstoffgruppe nach Lehrbuch)"
"SPB bush (CuZn24Al6 with graphite plugs)":
  "SPB-Buchse (CuZn24Al6 mit Graphitdepots)"
"Polygon PolyLube (PTFE fabric on wound glass-epoxy)":
  "Polygon PolyLube (PTFE-Gewebe auf gewickeltem Glas-Epoxid)"
"Feroform PR grades (fibre-reinforced resin)":
  "Feroform PR-Sorten (faserverstärktes Harz)"
"Nycast cast PA6":
  "Nycast Guss-PA6"
