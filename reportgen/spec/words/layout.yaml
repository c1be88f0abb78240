# The words, in English and German, that shape a spec or stand beside its figures, and are no key.
# Case, punctuation, spaces and the short forms of english.yaml do not count.

# Blocks that hold inputs. A block's name may also be made of several of these.
sections:
  [bearing, bush, operating, parameters, conditions, design, input, inputs, values, service, working, duty, forces,
   speeds, "and", specifications, specs, known, requirements, geometry, dimensions, sizes, load, loads, loading, motion,
   movement, operation, given, data, application, kinematics, speed, contact area, environment, details, technical,
   running, usage, Geometrie, Abmessungen, Maße, Belastung, Belastungen, Lasten, Bewegung, Betrieb, Gegeben, Daten,
   Lagerdaten, Kräfte, Randbedingungen, Einsatzbedingungen, Parameter, Vorgaben, Kinematik, Umgebung, technische, und]
# A block on one of these topics changes what some keys in it mean: a load's frequency is not the motion's, a motion's
# length is not the bush's, and the air's pressure is not the bearing's.
topics:
  load: [load, loads, loading, forces, Belastung, Belastungen, Lasten, Kräfte]
  motion: [motion, movement, kinematics, speed, speeds, Bewegung, Kinematik]
  size: [geometry, dimensions, sizes, bearing, bush, Geometrie, Abmessungen, Maße]
  surroundings: [environment, Umgebung]
# A maximum in one of these may be the catalogue's.
of_the_bearing: [bearing, bush, Lagerdaten]
# Blocks that hold a material's figures. Under limits, a plain p or speed is the allowable one.
data_sheets: [data sheet, properties, data, liner, lining, material info, Datenblatt, Kennwerte, Eigenschaften,
              Werkstoffkennwerte]
limits: [limits, ratings, allowable, allowables, allowable values, material limits, data sheet limits, limit values,
         Grenzwerte, zulässig, zulässige Werte]
# Blocks whose name is the first word of each key in them: under shaft, material is the shaft's.
owners:
  other_part: [shaft, pin, axle, journal, rod, housing, flange, Welle, Bolzen, Achse, Gehäuse, Bund]
  screw: [screw, lead screw, spindle, power screw, Spindel, Gewindespindel, thread, Gewinde]
  this_part: [nut, pad, plate, washer, sleeve, Mutter, Spindelmutter, Buchse, Scheibe, Platte]
values: [value, Wert]  # as in load: {value: 2, unit: kN}
units: [unit, units, Einheit]
kinds: [type, kind, style, Typ, Art, Bauart]  # of the part, or of the motion

peaks: [max, peak, Höchst, Spitzen]  # also at the start of a word
# A factor with one of these words is a margin. One without allows for shocks, and is another figure.
safety: [safety, fos, sf, design, Sicherheit, Sicherheitsfaktor, Sicherheitsbeiwert, Sicherheitszahl]

# A remark beside a duty may make it another figure than its label says, unless it only tells where it comes from.
sourced: [from, see, source, ref, drawing, measured, given, calculated, input, customer, specification, spec, FEA, test,
          aus, laut, siehe, gemäß, Quelle, Zeichnung, gemessen, Vorgabe, berechnet, Eingabe, Lastenheft]
qualifying: [half, each, either, side, centre, center, middle, amplitude, axial, thrust, ambient, air, motor, mean, average,
             min, max, peak, to, bis, halb, halber, Mitte, Seite, Umgebung, Luft, Mittelwert]  # even beside one of those
# A title that begins one of its words so is over the drive's speed, or over the air's temperature.
drives: [motor, engine, gear, Antriebsmotor, Elektromotor, Getriebe]
air: [environment, ambient, surrounding, Umgebung, Umwelt]

# What names the project or the part where the spec has no such block. The earlier word goes first.
names:
  project: [job, job name, machine, vessel, equipment, plant, product, system, application, assembly, Anlage, Maschine,
            Auftrag, Baugruppe, Anwendung]
  part: [item, name, title, calculation, subject, Lagerstelle, Benennung, Bezeichnung, Titel, Berechnung, location,
         joint, Einbauort, Einbaustelle, tag]

# Keys of a spec that are unread text, and are not refused.
remarks:
  [shaft hardness, pin hardness, hardness, housing material, housing, housing bore, housing diameter, housing tolerance,
   housing id, for housing id, housing length, shaft length, pin length, screw material, lead screw material,
   spindle material, hand, thread hand, thread direction, thread class, supplier, manufacturer, maker, vendor, brand,
   orientation, mounting, quantity, company, department, ref, reference, source, standard, purpose, function, price,
   cost, clearance, radial clearance, diametral clearance, running clearance, bearing clearance, chamfer, viscosity,
   oil viscosity, oil grade, hours per day, operating hours per day, hours per year, days per year, shifts, seals, sealing,
   comment, comments, remark, remarks, note, status, assembly, machine, equipment, vessel, plant, product, system, job,
   number, part number, article number, Nummer, Teilenummer, Sachnummer, Artikelnummer,
   outer ring width, outer race width, race width, Außenringbreite,
   application, location, joint, tag, item, title, calculation, subject, Wellenhärte, Härte, Gehäusewerkstoff, Gehäuse,
   Gehäusebohrung, Wellenlänge, Spindelwerkstoff, Einbauort, Einbaustelle, Einbaulage, Anwendung,
   Hersteller, Lieferant, Menge, Stück, Stückzahl, Firma, Abteilung, Quelle, Norm, Lagerspiel, Spiel, Viskosität, Fase,
   Stunden pro Tag, Betriebsstunden pro Tag, Schichten, Abdichtung, Bemerkung, Bemerkungen, Anmerkung, Hinweis, Kommentar,
   Anlage, Maschine, Auftrag, Baugruppe, Lagerstelle, Titel, Berechnung]
# So are these, but they are always a reservation: the author may take them for rated.
unrated:
  [environment, medium, media, fluid, atmosphere, contamination, humidity, misalignment, screw length, Spindellänge,
   number of bearings, number of bushes, number of bushings, number of pads, number of nuts, number of screws, bearings,
   Umgebung, Umgebungsmedium, Verschmutzung, Feuchte, Schiefstellung, Anzahl, Anzahl Lager, Anzahl der Lager,
   Anzahl Buchsen]
heads_a_duty: [service, usage, case]  # these may head a place, but as often head how the part is used
counts: [number, nummer, rev, code, by, source, ref, name]  # clerical only as a header's last word: "Rev per day"
ticks: ["yes", "no", y, n, x, ok, "true", "false", none, ja, nein, j, wahr, falsch, keine]
halves: [half, halb, halber, halbwinkel, amplitude, each side, either side, per side, each way, each direction, je Seite,
         je Richtung, beiden Seiten]  # in a remark, these make a swing a half angle
without_pauses: [running time, running hours]  # an operating time that a duty cycle would cut a second time
# How a part is used, as the value of duty. None is harder than the continuous running that is rated.
duties: [continuous, intermittent, occasional, light]

# A lubrication in words has a lubricant of substances.yaml, and besides only words that change nothing.
beside_a_lubricant:
  [lubricated, lubrication, lubricant, only, at, running, with, in, by, via, through, "and", fed, feed, packed, nipple,
   nipples, fitting, zerk, gun, groove, grooves, pin, shaft, lithium, calcium, complex, moly, molybdenum, marine,
   waterproof, silicone, synthetic, mineral, food, grade, multi, purpose, general, high, temperature, ep, nlgi, iso, vg,
   sae, hlp, clp, cglp, hydraulic, gear, engine, machine, way, turbine, light, bath, splash, sump, wick, ring, drip, mist,
   pressure, forced, circulating, central, automatic, auto, sea, salt, fresh, potable, clean, submerged, mit, über, durch,
   und, Schmiernippel, Schmiernut, Zentralschmierung, lebensmittelecht]
# With one of these, a grease or an oil is there only now and then.
now_and_then: [occasional, occasionally, periodic, periodically, gelegentlich]
once: [once, initial, initially, assembly, Erstschmierung, Initialschmierung, einmalig]
# Grease stays until the next round, and oil does not.
by_hand: [hand, manual, manually, daily, weekly, monthly, Handschmierung, täglich, wöchentlich, monatlich]
oil_by_hand: [nipple, nipples, fitting, zerk, gun, can, cup, Schmiernippel]
oiled_parts: [pin, shaft, rod]  # oiled now and then, unless one of the next words stands beside them
steady_oil: [bath, sump, fed, feed, pressure, forced, circulating, submerged, wick, splash]
lubricated: [lubricated, lubed, "yes", geschmiert, ja]  # with what is not said
# The lubricant is in the material, which then counts as running dry.
self_lubricating: [oil impregnated, impregnated, oil impregnation, oil embedded, self lubricating oil impregnated,
                   oil impregnated self lubricating, graphite, graphite plugs, solid lubricant, ölgetränkt, getränkt,
                   selbstschmierend, Festschmierstoff]

# Words before or after a figure that leave it the figure to rate
about: [about, approx, approximately, around, circa, ca, roughly, estimated, est, assumed, etwa, rund, geschätzt]
# A bush with one of these in its name or type slides along its shaft.
sliding: [linear, Linearbuchse, Linearlager, Lineargleitlager]
