# The remarks of the built-in material library, each under its English text. A test finds one that is missing.
"Contains lead. The source does not say whether pv is a continuous rating.":
  "Enthält Blei. Die Quelle sagt nicht, ob der pv-Wert für Dauerbetrieb gilt."
"Lead-free, with a bronze back. These are not the figures of the steel-backed DP4.":
  "Bleifrei, mit Bronzerücken. Dies sind nicht die Werte von DP4 mit Stahlrücken."
"For mixed-film running. These are not the figures of DX.":
  "Für Mischreibung. Dies sind nicht die Werte von DX."
"Must be relubricated.":
  "Muss nachgeschmiert werden."
"Grease it at assembly and relubricate it in service.":
  "Bei der Montage fetten und im Betrieb nachschmieren."
"The figures equal those of the leaded GGB DU, so they may not have been measured.":
  "Die Werte gleichen denen des bleihaltigen GGB DU und sind daher vielleicht nicht gemessen."
"For slow motion. The figures date from its launch in 2004; check the current data sheet.":
  "Für langsame Bewegung. Die Werte stammen von der Markteinführung 2004; das aktuelle Datenblatt ist zu prüfen."
"Needs a shaft harder than 350 HB.":
  "Die Welle muss härter als 350 HB sein."
"pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm.":
  "Der pv-Wert gilt bei 68 °F für eine trockene Stahlwelle, ein Stahlgehäuse und etwa 1 mm Wanddicke."
"igus gives a wear limit of 248 °F (120 °C), above which wear may climb steeply.":
  "igus nennt eine Verschleißgrenze von 248 °F (120 °C), über der der Verschleiß steil steigen kann."
"pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm. The pressure curve has only its two published ends.":
  "Der pv-Wert gilt bei 68 °F für eine trockene Stahlwelle, ein Stahlgehäuse und etwa 1 mm Wanddicke. Von der Kurve der Pressung sind nur die beiden Endpunkte veröffentlicht."
"igus gives a wear limit of 410 °F (210 °C), above which wear may climb steeply.":
  "igus nennt eine Verschleißgrenze von 410 °F (210 °C), über der der Verschleiß steil steigen kann."
"pv holds at 68 °F for a dry steel shaft.":
  "Der pv-Wert gilt bei 68 °F für eine trockene Stahlwelle."
"The source's table gives 8702 psi and its text 2900 psi; this is the lower.":
  "Die Quelle nennt in der Tabelle 8702 psi und im Text 2900 psi; verwendet ist der kleinere Wert."
"The maker's two sites differ on p and pv; each figure is the lower.":
  "Die beiden Websites des Herstellers weichen bei p und pv voneinander ab; verwendet ist jeweils der kleinere Wert."
"The source misprints its friction, which is left out.":
  "Die Reibungszahl ist in der Quelle verdruckt und daher weggelassen."
"Measured at 23 °C by the maker's own method.":
  "Bei 23 °C nach dem eigenen Verfahren des Herstellers gemessen."
"For light loads.":
  "Für leichte Lasten."
"Above 135 °C the bush must be secured in its housing.":
  "Über 135 °C muss die Buchse im Gehäuse gesichert werden."
"Its pv is more than 20 times that of plain acetal, for which it must not stand.":
  "Der pv-Wert ist mehr als 20-mal so hoch wie der von ungefülltem POM und darf für dieses nicht verwendet werden."
"Two sources give 475 and 360 ft/min; this is the lower.":
  "Zwei Quellen nennen 475 und 360 ft/min; dies ist der niedrigere Wert."
"Shigley's wear table gives this kind of nylon a pv of only 2000 psi·ft/min.":
  "Shigleys Verschleißtabelle nennt für diese Art Polyamid nur einen pv-Wert von 2000 psi·ft/min."
"Two sources differ tenfold on v and slightly on pv; each figure is the lower.":
  "Zwei Quellen weichen bei v um das Zehnfache und bei pv leicht voneinander ab; verwendet ist jeweils der kleinere Wert."
"Two sources differ on all three limits; each figure is the lower.":
  "Zwei Quellen weichen bei allen drei Grenzwerten voneinander ab; verwendet ist jeweils der kleinere Wert."
"The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s.":
  "Die Quelle nennt zur Geschwindigkeitsgrenze keine Schmierung. Ohne stetige Ölschmierung kann sie viel zu hoch sein: SKF lässt für gefettete Gussbronze 0,5 m/s zu."
"SKF allows its own sintered bronze only 10 N/mm².":
  "SKF lässt für die eigene Sinterbronze nur 10 N/mm² zu."
"Shigley's limit for porous bronze is 150 °F (66 °C).":
  "Shigleys Grenze für Sinterbronze liegt bei 150 °F (66 °C)."
"Each figure is the lower of two sources. SKF rates this alloy at 0.5 m/s with grease; the other source's 750 ft/min names no lubrication, and is kept for oil alone.":
  "Jeder Wert ist der kleinere aus zwei Quellen. SKF lässt für diese Legierung mit Fett 0,5 m/s zu; die 750 ft/min der anderen Quelle nennen keine Schmierung und werden nur für Öl verwendet."
"The compilation gives a pv of 11000 psi·ft/min; this is the handbook's lower figure for filled PTFE.":
  "Die Zusammenstellung nennt einen pv-Wert von 11000 psi·ft/min; verwendet ist der kleinere Wert des Handbuchs für gefülltes PTFE."
"A fabricator gives the same p as a static figure and the same v at no load.":
  "Ein Verarbeiter nennt dasselbe p als statischen Wert und dasselbe v für den Lauf ohne Last."
"The grade is unknown, and there is no second source. The figures may be those of a branded compound, not of plain PEEK.":
  "Die Sorte ist unbekannt, und eine zweite Quelle fehlt. Die Werte können die eines Markencompounds sein, nicht die von ungefülltem PEEK."
"Needs a shaft of 35 HRC or harder. The source omits the unit of pv, which is taken from its sister page. The two ends of the friction are the sliding and the static one.":
  "Die Welle muss mindestens 35 HRC haben. Die Einheit des pv-Werts fehlt in der Quelle und ist einer verwandten Seite entnommen. Die beiden Reibungszahlen gelten für Gleit- und Haftreibung."
"The base polymer is not named. The two ends of the friction are the sliding and the static one.":
  "Das Grundpolymer ist nicht genannt. Die beiden Enden der Reibung sind Gleit- und Haftreibung."
"Its compressive yield is only 1500 psi.":
  "Die Quetschgrenze liegt bei nur 1500 psi."
"For continuous dry running. Where the source gives a range, this is its lower end.":
  "Für trockenen Dauerlauf. Wo die Quelle einen Bereich nennt, ist sein unteres Ende verwendet."
"Grease it once for running-in. The source gives 0.3 to 1.0 m/s; this is the lower end.":
  "Zum Einlaufen einmal fetten. Die Quelle nennt 0,3 bis 1,0 m/s; verwendet ist das untere Ende."
"A higher temperature needs an age-annealed part.":
  "Für höhere Temperaturen muss das Teil getempert sein."
"The shaft must be 100 HB harder than the bearing; above 300 HB is advised.":
  "Die Welle muss 100 HB härter sein als das Lager; empfohlen sind mehr als 300 HB."
"The source gives no velocity limit with grease.":
  "Die Quelle nennt keine Geschwindigkeitsgrenze bei Fettschmierung."
"Another maker rates the same lining at only 60 N/mm² running, 2 m/s and a pv of 2.8 N/mm²·m/s.":
  "Ein anderer Hersteller lässt für dieselbe Gleitschicht in Bewegung nur 60 N/mm², 2 m/s und einen pv-Wert von 2,8 N/mm²·m/s zu."
"Grease or a little oil makes a paste with the wear debris and shortens the life.":
  "Fett oder wenig Öl bildet mit dem Abrieb eine Paste und verkürzt die Lebensdauer."
"Grease it at assembly, with at most 5 % MoS2 in the grease.":
  "Bei der Montage fetten, mit höchstens 5 % MoS2 im Fett."
"Water shortens its life.":
  "Wasser verkürzt die Lebensdauer."
"Ask the maker about a static pressure above 180 N/mm².":
  "Bei einer statischen Pressung über 180 N/mm² ist der Hersteller zu fragen."
"These are the bounds within which the maker calculates a life. p is that for a varying load; a steady one may reach 300 N/mm².":
  "In diesen Grenzen berechnet der Hersteller eine Lebensdauer. p gilt für veränderliche Last; eine gleichbleibende darf 300 N/mm² erreichen."
"These are the bounds within which the maker calculates a life. p is that for a varying load; a steady one may reach 100 N/mm².":
  "In diesen Grenzen berechnet der Hersteller eine Lebensdauer. p gilt für veränderliche Last; eine gleichbleibende darf 100 N/mm² erreichen."
"These are the bounds within which the maker calculates a life. p is that for a steady load; an alternating one may reach 100 N/mm². Must be relubricated.":
  "In diesen Grenzen berechnet der Hersteller eine Lebensdauer. p gilt für gleichbleibende Last; eine Wechsellast darf 100 N/mm² erreichen. Muss nachgeschmiert werden."
"These are the bounds within which the maker calculates a life. Must be relubricated.":
  "In diesen Grenzen berechnet der Hersteller eine Lebensdauer. Muss nachgeschmiert werden."
"The maker prints no pv limit. Its p holds up to 0.02 m/s, and its v up to 1 N/mm².":
  "Der Hersteller nennt keinen zulässigen pv-Wert. Sein p gilt bis 0,02 m/s, sein v bis 1 N/mm²."
"The maker prints no pv limit. Grease it at assembly. Two of its catalogues give 2.5 and 2 m/s; this is the lower.":
  "Der Hersteller nennt keinen zulässigen pv-Wert. Bei der Montage fetten. Zwei seiner Kataloge nennen 2,5 und 2 m/s; verwendet ist der kleinere Wert."
"p is that for a load that varies at up to 5 Hz; a steady one may reach 100 N/mm². Its limits of v and pv are a diagram that was not seen.":
  "p gilt für eine Last, die sich mit bis zu 5 Hz ändert; eine gleichbleibende darf 100 N/mm² erreichen. Die Grenzen für v und pv stehen in einem Diagramm, das nicht vorlag."
"p is half the load rating, where the maker starts to size. Its limits of v and pv are a diagram that was not seen.":
  "p ist die halbe Tragzahl, mit der der Hersteller die Auslegung beginnt. Die Grenzen für v und pv stehen in einem Diagramm, das nicht vorlag."
"It carries less above 80 °C.":
  "Über 80 °C sinkt die Tragfähigkeit."
"It carries less above 65 °C.":
  "Über 65 °C sinkt die Tragfähigkeit."
"It carries less above 50 °C.":
  "Über 50 °C sinkt die Tragfähigkeit."
"p is the maker's guideline, half the load rating. Its limits of v and pv are a diagram that was not seen. Must be relubricated.":
  "p ist der Richtwert des Herstellers, die halbe Tragzahl. Die Grenzen für v und pv stehen in einem Diagramm, das nicht vorlag. Muss nachgeschmiert werden."
"It carries less above 120 °C.":
  "Über 120 °C sinkt die Tragfähigkeit."
"The maker prints no pv limit.":
  "Der Hersteller nennt keinen zulässigen pv-Wert."
"The maker rates it only from 0.25 m/s up.":
  "Der Hersteller gibt es erst ab 0,25 m/s frei."
"p is a strength at room temperature.":
  "p ist eine Festigkeit bei Raumtemperatur."
"Above 60 °C the bush must be held axially.":
  "Über 60 °C muss die Buchse axial gesichert werden."
"igus gives a wear limit of 158 °F (70 °C), above which wear may climb steeply.":
  "igus nennt eine Verschleißgrenze von 158 °F (70 °C), über der der Verschleiß steil steigen kann."
"p is a strength at room temperature. No velocity limit is recorded.":
  "p ist eine Festigkeit bei Raumtemperatur. Eine Geschwindigkeitsgrenze ist nicht erfasst."
"Two sources give 4000 and 250 ft/min; this is the lower.":
  "Zwei Quellen nennen 4000 und 250 ft/min; dies ist der niedrigere Wert."
"The compilation names no grade; a textbook's table gives the same pv for SP-21.":
  "Die Zusammenstellung nennt keine Sorte; die Tabelle eines Lehrbuchs nennt denselben pv-Wert für SP-21."
"In a competitor's thrust-washer study it did not survive 2500 psi at 50 ft/min, so its p is not safe at speed.":
  "In der Anlaufscheibenstudie eines Wettbewerbers hielt es 2500 psi bei 50 ft/min nicht stand; p gilt daher nicht bei hoher Geschwindigkeit."
"The source gives ranges across its grades; each figure is the lower end.":
  "Die Quelle nennt Bereiche über alle Sorten; verwendet ist jeweils das untere Ende."
"The source gives only pv. These are not the figures of DX.":
  "Die Quelle nennt nur den pv-Wert. Dies sind nicht die Werte von DX."
"The source gives only pv. These are not the figures of DP4.":
  "Die Quelle nennt nur den pv-Wert. Dies sind nicht die Werte von DP4."
"pv is the upper bound for this class of material. The source gives no velocity limit.":
  "Der pv-Wert ist die Obergrenze dieser Werkstoffklasse. Die Quelle nennt keine zulässige Geschwindigkeit."
"p is that for rotating and oscillating; at very low speed it may reach 140 N/mm².":
  "p gilt für Dreh- und Schwenkbewegung; bei sehr kleiner Geschwindigkeit sind 140 N/mm² zulässig."
"p is that for rotating and oscillating; at very low speed it may reach 140 N/mm². The part of the source that was read gives no temperatures.":
  "p gilt für Dreh- und Schwenkbewegung; bei sehr kleiner Geschwindigkeit sind bis 140 N/mm² zulässig. Der eingesehene Teil der Quelle nennt keine Temperaturen."
"The maker's catalogue, quoted second-hand, gives 29 N/mm² and 0.50 m/s.":
  "Der Herstellerkatalog nennt, aus zweiter Hand zitiert, 29 N/mm² und 0,50 m/s."
"The textbook holds its 3560 psi against the peak pressure, which is 4/π times the mean.":
  "Das Lehrbuch vergleicht seine 3560 psi mit der Spitzenpressung, dem 4/π-Fachen der mittleren."
"Must be relubricated, and v depends on the lubrication.":
  "Muss nachgeschmiert werden; v hängt von der Schmierung ab."
"SKF rates its own CuSn8 bush at only 1.0 m/s and 150 °C.":
  "SKF lässt für die eigene CuSn8-Buchse nur 1,0 m/s und 150 °C zu."
"The source gives no p or v. Its pv includes a safety factor of 4.":
  "Die Quelle nennt weder p noch v. Ihr pv-Wert enthält einen Sicherheitsfaktor von 4."
"The source's compressive strength of 50 MPa is below this p.":
  "Die in der Quelle genannte Druckfestigkeit von 50 MPa liegt unter diesem p."
"The source's table gives 5802 psi and its text 6527 psi; this is the lower.":
  "Die Tabelle der Quelle nennt 5802 psi, ihr Text 6527 psi; hier gilt der kleinere Wert."
"igus gives a wear limit of 194 °F (90 °C), above which wear may climb steeply.":
  "igus nennt eine Verschleißgrenze von 194 °F (90 °C), über der der Verschleiß steil steigen kann."
"The parts of the sources that were read give no p or v. These are not the figures of unfilled Ertalyte.":
  "Die gelesenen Teile der Quellen nennen weder p noch v. Dies sind nicht die Werte von ungefülltem Ertalyte."
"The source gives no p or v. These are not the figures of the bearing grade 4301.":
  "Die Quelle nennt weder p noch v. Dies sind nicht die Werte der Lagersorte 4301."
"The parts of the sources that were read give no p or v. The unit of pv is that of the source's own p and v. The temperatures are those of the whole bearing.":
  "Die gelesenen Teile der Quellen nennen weder p noch v. Die Einheit von pv ist die von p und v der Quelle. Die Temperaturen gelten für das ganze Lager."
"The page that was read gives only p, for a bush with an interference fit. A trade article gives 45 MPa for ThorPlas-Blue. These are not the figures of Thordon's elastomers, such as SXL.":
  "Die gelesene Seite nennt nur p, für eine eingepresste Buchse. Ein Fachartikel nennt 45 MPa für ThorPlas-Blue. Dies sind nicht die Werte der Elastomere von Thordon, etwa SXL."
"The source gives no velocity limit. Its pv holds above 25 m/min; below that it allows more. The figure for oil is that for a submerged or automatically greased bush.":
  "Die Quelle nennt keine Geschwindigkeitsgrenze. Ihr pv gilt über 25 m/min; darunter lässt sie mehr zu. Der Wert für Öl gilt für eine eingetauchte oder automatisch gefettete Buchse."
"The source prints pv as 0,42 N/mm², without the m/s. It misprints its friction, which is left out.":
  "Die Quelle druckt pv als 0,42 N/mm², ohne m/s. Ihre Reibung ist verdruckt und weggelassen."
"Needs grease grooves, frequent greasing and a hardened shaft.":
  "Braucht Schmiernuten, häufiges Nachfetten und eine gehärtete Welle."
"The part of the source that was read gives no limit of v or pv.":
  "Der gelesene Teil der Quelle nennt keinen Grenzwert für v oder pv."
"SKF rates its own sintered bronze at only 5 m/s.":
  "SKF lässt für die eigene Sinterbronze nur 5 m/s zu."
"The maker prints no pv limit. A shaft harder than 350 HB is advised.":
  "Der Hersteller nennt keinen pv-Grenzwert. Eine Welle über 350 HB wird empfohlen."
"Meant for oil, but may run dry. p is that for rotating and oscillating; at very low speed it may reach 140 N/mm². The part of the source that was read gives no temperatures.":
  "Für Ölschmierung gedacht, darf aber trocken laufen. p gilt für Dreh- und Schwenkbewegung; bei sehr kleiner Geschwindigkeit sind 140 N/mm² zulässig. Der gelesene Teil der Quelle nennt keine Temperaturen."
"Must be lubricated. pv is the figure that both sources give for most bronzes. Neither gives a velocity limit.":
  "Muss geschmiert werden. pv ist der Wert, den beide Quellen für die meisten Bronzen nennen. Keine nennt eine Grenzgeschwindigkeit."
"The part of the source that was read gives only pv, as an approximate figure. A textbook, quoted second-hand, gives 15000 psi·ft/min.":
  "Der gelesene Teil der Quelle nennt nur pv, als Näherungswert. Ein Lehrbuch nennt, aus zweiter Hand zitiert, 15000 psi·ft/min."
"The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 165 HB or harder. Not for shock loads. Its v names no lubrication, and is kept for oil alone; with grease, SKF's figure for solid bronze stands.":
  "Die Werte gelten für die Legierungsgruppe. Die Quelle nennt keinen pv-Grenzwert. Die Welle braucht mindestens 165 HB. Nicht für Stoßlasten. Ihr v nennt keine Schmierung und gilt hier nur für Öl; bei Fett gilt der Wert von SKF für Massivbronze."
"The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 250 HB or harder. Its v names no lubrication, and is kept for oil alone; with grease, SKF's figure for solid bronze stands.":
  "Die Werte gelten für die Legierungsgruppe. Die Quelle nennt keinen pv-Grenzwert. Die Welle braucht mindestens 250 HB. Ihr v nennt keine Schmierung und gilt hier nur für Öl; bei Fett gilt der Wert von SKF für Massivbronze."
"The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 350 HB or harder. Needs good lubrication.":
  "Die Werte gelten für die Legierungsgruppe. Die Quelle nennt keinen pv-Grenzwert. Die Welle braucht mindestens 350 HB. Braucht gute Schmierung."
"p and v are those of moulded Nylon 101, the rest those of extruded.":
  "p und v gelten für gespritztes Nylon 101, die übrigen Werte für extrudiertes."
"These are design values for a family, and the rating of no grade.":
  "Dies sind Auslegungswerte einer Werkstoffgruppe, nicht die Werte einer bestimmten Sorte."
"The source prints one pv, which is kept for oil alone. The dry figure is that of SBS LUB-MET.":
  "Die Quelle nennt einen pv-Wert, der nur für Öl übernommen ist. Der Trockenwert ist der von SBS LUB-MET."
"Headline figures for the whole range. v is the velocity up to which p holds. The source gives no pv limit.":
  "Eckwerte für die ganze Baureihe. v ist die Geschwindigkeit, bis zu der p gilt. Die Quelle nennt keinen pv-Grenzwert."
"The source gives only p, which includes a safety factor of 4.":
  "Die Quelle nennt nur p, mit einem Sicherheitsfaktor von 4."
"The source gives no p or v, and leaves open which of its grades its pv is for. The dry pv is Shigley's lower one.":
  "Die Quelle nennt weder p noch v und lässt offen, für welche Sorte ihr pv-Wert gilt. Der Trockenwert ist der niedrigere von Shigley."
"The maker calculates with 1.5 times the mean pressure, and its limits may be meant for that.":
  "Der Hersteller rechnet mit dem 1,5-Fachen der mittleren Pressung; seine Grenzwerte können dafür gemeint sein."
"Its pv needs fresh grease every 500 to 1000 h. Greased only at assembly, it is 0.35 N/mm²·m/s.":
  "Der pv-Wert setzt frisches Fett alle 500 bis 1000 h voraus. Nur bei der Montage gefettet, beträgt er 0,35 N/mm²·m/s."
