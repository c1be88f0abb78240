# Which advice an unknown key or column gets. The first line whose conditions all hold is taken.
#   advice  its code, after "advice."        words   one word of each of these groups stands in the label; * is any start
#   block   where it stands; default inputs  unless  none of these words does
#   hint    the key that a word hints at     only    the label has no other words
#   kind    what its unit measures           beside  a key that the part has
- {advice: strength, block: material, kind: pressure, words: [strength yield *festigkeit *grenze]}
- {advice: tilt-angle, hint: moment, kind: angle}
- {advice: torque, words: [torque drehmoment]}
- {advice: moment, hint: moment}
- {advice: moment, kind: torque}
- {advice: two-angles, hint: swing, unless: thread lead helix flank steigungswinkel}
- {advice: two-angles, kind: angle, unless: thread lead helix flank steigungswinkel}
- {advice: strokes, words: [strokes spm huebe hubzahl], unless: double}
- {advice: cycle-time, words: [period taktzeit zykluszeit periodendauer]}
- {advice: cycle-time, words: [time, cycle stroke movement swing travel opening closing]}
- {advice: kind-of-load, hint: load, words: [type kind typ art]}
- {advice: which-frequency, hint: frequency, words: [under]}
- {advice: which-frequency, hint: load, words: [under]}
- {advice: length-of-a-motion, words: [length laenge, motion movement kinematics speed speeds bewegung kinematik]}
- {advice: load-at-rest, hint: load, words: [static statische statisch]}
- {advice: motor-speed, hint: speed, words: [motor motordrehzahl engine gearbox]}
- {advice: bore-or-outside, words: [lagerdurchmesser], only: yes}
- {advice: bore-or-outside, words: [lager bearing bush, diameter], only: yes}
- {advice: radius, words: [radius], unless: fillet corner}
- {advice: ratio, words: [l b, d], unless: x}
- {advice: ratio, words: [length, diameter], unless: x}
- {advice: pitch, words: [pitch teilung tpi], unless: diameter}
- {advice: hours-a-day, words: [hours stunden, day tag]}
- {advice: axial-force, hint: axial_load, unless: length width clearance}
- {advice: components, hint: load, words: [horizontal vertical horizontalkraft vertikalkraft fx fy fz fh fv]}
- {advice: components, kind: force, words: [horizontal vertical fx fy fz fh fv]}
- {advice: total-load, hint: load, words: [total wheel axle radlast achslast *gesamt*]}
- {advice: side-load, hint: load, words: [side lateral transverse querkraft]}
- {advice: thread, beside: thread, words: [major nominal form gewindeart nenndurchmesser]}
- {advice: thread, beside: thread, words: [screw, diameter], only: yes}
- {advice: screw-length, words: [screw, length], only: yes}
- {advice: screw-length, words: [spindellaenge]}
- {advice: other-length, words: [length, shaft pin rod axle housing hub]}
- {advice: weight, words: [weight mass gewicht masse]}
- {advice: clearance, words: [clearance lagerspiel spiel]}
- {advice: grooves, words: [coverage grooves nuten]}
- {advice: area, words: [area flaeche]}
- {advice: several-parts, words: [bearings bushes bushings pads quantity anzahl]}
- {advice: environment, words: [environment medium umgebung]}
- {advice: viscosity, words: [viscosity viskositaet]}
- {advice: duty, words: [duty], only: yes}
- {advice: other-pressure, hint: pressure}
- {advice: other-pressure, kind: pressure}
