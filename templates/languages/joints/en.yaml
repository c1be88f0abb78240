# Overhung loads, rod ends and whole screws, in English.
choice: {rod_end: rod end, bare: bearing without an eye, compression: compression, tension: tension}
part: {rod_end: {name: Rod end}}
subscript: {edge: edge, eye: eye}

input:
  pair_load: Load on the pair
  pair_spacing: Spacing of the pair
  load_offset: Load offset
  moment: Tilting moment
  drive_offset: Drive offset
  spherical_form: Form of the spherical bearing
  static_load_rating: Static load rating
  eye_factor: Eye factor for a varying load
  screw_loading: Loading of the screw
  screw_modulus: Modulus of the screw
  collar_diameter: Mean collar diameter
  collar_friction: Collar friction

result:
  moment_force: Force of the moment
  couple_force: Force of the couple
  binding: Binding ratio
  drive_force: Drive force against friction
  driven_couple_force: Couple with the drive's
  bush_load: Load on the worse bush
  other_bush_load: Load on the other bush
  edge_p: Edge pressure
  edge_p_derated: Derated static limit
  eye_temperature_factor: Temperature factor of the eye
  eye_allow: Allowable load on the eye
  thread_torque: Thread torque
  collar_torque: Collar torque
  thread_lowering_torque: Lowering torque of the thread
  lowering_torque: Lowering torque
  overall_efficiency: Efficiency with the collar
  push: Greatest push
  axial_stress: Axial stress
  torsional_stress: Torsional stress
  thread_bending_stress: Bending stress, first thread
  root_stress: Equivalent stress at the root

check:
  binding: Binding of the guide
  edge_p: Edge pressure
  eye: Load on the eye
  static_load_rating: Static load rating
  root_stress: Stress at the thread's root

note:
  turns-per-inch: "The size is read as threads per inch, with a pitch of {pitch}. Sellers name so coarse a screw by its turns per inch, and it then has a finer pitch, more starts and another lead."
  edge-pressure: "The edge pressure is a lower bound, since clearance concentrates the load further. No maker gives a limit for it, and p·v, heat and life use the mean pressure."
  binding-without-friction: "The material has no friction, so binding and the drive's force use the {friction} of the makers' 2:1 rule."
  beyond-two-to-one: "The drive's offset is {ratio} times the bearing span, where makers of guides allow 2. The guide moves only while its static friction stays below {friction}."
  eye-not-rated: "The eye of a rod end often carries less than its bearing, and is not rated."
  eye-load-kind: "The kind of load is not given, and is taken as steady. Under a pulsating or alternating load the eye carries only {allowed}, which rates worse."
  eye-or-bare: "The static load rating is taken as that of a bare bearing. If it is a rod end's, the eye carries only {allowed} of a varying load, which rates worse."
  eye-by-history: "The history's load varies, so the eye is rated for a varying load."
  eye-factor-assumed: "No eye factor is given, so a varying load gets 3, the most severe of Schaeffler's and SKF's series."
  eye-hot: "The eye's rating is not known at this temperature: SKF lowers it above {start}, by a chart or on request."
  eye-side-load: "An axial load bends a rod end's shank, which is not rated."
  static-rating-unused: "The static load rating is not used, because only a pressure is given."
  contact-factor-decides: "The nut fails on the spec's own limit only because a quarter of the flank is taken to carry. A textbook's limit for a metal nut is meant for the whole flank: with such a limit, write contact_factor: 1. With a material's own limit, write contact_factor: 0.25."
  screw-without-friction: "The material has no friction, so no torque is calculated: any collar is left out, and the screw's torsion is too low."
  yield-assumed: "The screw is not of steel, but its buckling rests on a steel's yield strength of {strength}."
  screw-pushed: "The history's load reverses by a small part of its peak. That part is taken to push the screw, and is rated for buckling."
  alternating-screw: An alternating load also pushes, so the screw is rated in compression.

reservation:
  turns-per-inch: "The thread is rated with a pitch of {pitch}, but its size may count turns per inch."
  edge-pressure: The edge pressure is a lower bound, and its limit is reportgen's own rule.
  binding-without-friction: "Binding rests on an assumed friction of {friction}."
  beyond-two-to-one: "The guide breaks the makers' 2:1 rule, at {ratio}:1."
  eye-not-rated: The rod end's eye is not rated, as its C0 is not given.
  eye-load-kind: "If the load is not steady, the eye carries only {allowed}."
  eye-or-bare: "If this is a rod end, its eye carries only {allowed} of a varying load."
  eye-hot: "The eye is not derated, though it carries less above {start}."
  eye-side-load: Bending of the shank under the axial load is not rated.
  contact-factor-decides: "The default contact factor of 0.25 decides this failure. A textbook's limit for a metal nut goes with contact_factor: 1."
  screw-without-friction: The screw's torque is not known, as the material has no friction.
  yield-assumed: Buckling rests on a steel's yield strength.

clear:
  turns-per-inch: "Write the threads per inch, and give starts."
  edge-pressure: "Carry the moment on a pair of bushes, or have the maker confirm the figure."
  binding-without-friction: "Give material.friction, with the static value at its top."
  beyond-two-to-one: "Lengthen the span, or bring the drive nearer."
  eye-not-rated: "Give the catalogue's C0 as static_load_rating, or write spherical_form: bare if the bearing has no eye."
  eye-load-kind: "Give load_direction."
  eye-or-bare: "Give spherical_form."
  eye-hot: "Ask SKF."
  eye-side-load: "Check the shank, or ask the maker."
  contact-factor-decides: Give the factor that suits the limit.
  screw-without-friction: "Give material.friction."
  yield-assumed: "Give yield_strength."
  static-rating-unused: "Give the load."

basis:
  default_contact: With no other figure for it, $C_f$ is 0.25, the low end of its range.
  estimated_root: The root diameter is an estimate, and the greatest that the thread can have.
  shaft_bending: Bending of the shaft.
  pair: The shaft is a rigid beam on the centres of two like bushes. The moments of the offset and as given add up, and the service factor is applied to the result. Every criterion, friction included, is that of the worse bush.
  edge: The pressure varies in a straight line along a rigid pin with no clearance. Holding its value at the edge against the static limit is reportgen's own rule.
  binding: A guide binds where the friction that the drive's own moment raises takes all of its force, at 2·$μ$·$a$ over the span = 1; the makers' 2:1 rule is the case $μ$ = 0.25. The highest friction is used. The drive is taken to overcome friction alone, and its moment to add to the load's; a single bush's span is its length. These are reportgen's own rules.
  eye: The peak load is held against the eye's static rating $C_0$, lowered by the maker's factor where the load pulsates or alternates. The makers accept 100 %; the marginal band is reportgen's.
  static_rating: The peak load is held against the catalogue's static load rating $C_0$.
  collar: Torque and efficiency use the highest friction, and self-locking the lowest, without the collar. Both torques include the collar's.
  lowering: A negative lowering torque means that the load drives the screw.
  tension: The critical speed is calculated on the root diameter, with the end factor $C_n$; the limit is 80 % of it. The screw is in tension, so it cannot buckle.
  steel_screw: The screw is taken to be steel.
  other_modulus: The critical speed follows the root of the modulus, at the density of steel.
  root_stress: The first thread is taken to carry 38 % of the load, and the core all of the load and the raising torque. Their stresses are combined after von Mises, with no notch effect or fatigue.
  root_stress_limit: Holding that against the yield strength, with the usual threshold, is reportgen's own rule.
  root_stress_unrated: The stress is not rated, as no yield strength is given.
  not_covered_but_edges: Hydrodynamic running, running-in and bending of the shaft.
  assumed_overhung: The parts are aligned, and the mating surface is as the material's maker specifies.

sketch:
  pair: Two bushes on one shaft, with their spacing and the offset load.
  edge: A bush under an offset load or a moment, with the pressure along it.
  guide: A guide on its shaft, with the offset of its drive.
  rod_end: A rod end with its eye and shank, the load and both ratings.

reference:
  couple_force: &statics Statics of a rigid shaft
  moment_force: *statics
  driven_couple_force: *statics
  bush_load: *statics
  other_bush_load: *statics
  edge_p: *statics
  binding: &guides PBC Linear and igus on the 2:1 rule (web pages), extended to any friction by statics
  drive_force: *guides
  edge_p_derated: Linear interpolation in the material's derating curve
  eye_allow: Schaeffler, Plain Bearings, HG 1, 2014, pp. 221–222 and 258 (copy on GitHub)
  eye_temperature_factor: &skf SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN, 2013, pp. 42–69 (copy on GitHub)
  eye_share: *skf
  thread_torque: Roton Products, Useful formulas (web page)
  collar_torque: &shigley Budynas and Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 9th and 10th ed., section 8-2 (partly at second hand)
  raising_torque: *shigley
  thread_lowering_torque: *shigley
  lowering_torque: *shigley
  overall_efficiency: *shigley
  push: The history's greatest load of the other sign
  axial_stress: *shigley
  torsional_stress: *shigley
  thread_bending_stress: *shigley
  root_stress: *shigley
