# Every word of a report in English. To add a language, copy this file under its code and translate it.
# {name} is filled in by the program. $p_allow$ is set as a formula symbol.
format:
  decimal: "."
  list_separator: ", "
  date: "{year:04}-{month:02}-{day:02}"
  nouns: lower case  # inside a sentence; or "capitalised"
subscript: {allow: allow, static: static, rated: rated, cr: cr, op: op}
page: {page: Page, of: of}
rating: {pass: PASS, marginal: MARGINAL, fail: FAIL, none: NOT RATED}

heading:
  report: Calculation report
  summary: Calculation summary
  inputs: Inputs
  cases: Load cases
  material: "Material: {name}"
  results: Results
  assessment: Assessment
  headroom: Headroom
  remedies: What would make it pass
  notes: Notes
  author_notes: The author's assumptions
  basis: Calculation basis
  revisions: Revisions
  signoff: Sign-off
project: {name: Project, number: Project number, client: Client, revision: Revision, date: Date, drawing: Drawing, position: Position}
column:
  input: Input
  symbol: Symbol
  value: Value
  unit: Unit
  typed: As given
  number: No.
  case: Case
  share: Share
  criterion: Criterion
  condition: Condition
  limit: Limit
  utilisation: Utilisation
  rating: Rating
  given: Given
  maximum: Passes to
  by: By
  change: Change
  position: Pos.
  part: Part
  material: Material
  governing: Governed by
material:
  source: "Source: {source}"
  no_source: The spec names no source for these figures.
results: {all_cases: All cases, case: "Case {number}: {name}"}
headroom:
  none: none
  caption: The largest value of each input that still rates pass, with all others unchanged.

verdict:
  pass: "All criteria are met; the governing one is {criterion}, at a utilisation of {utilisation}."
  marginal: "No limit is exceeded, but the governing criterion, {criterion}, is at a utilisation of {utilisation}, above the {threshold} that passes."
  fail: "The design exceeds its limits; the governing criterion is {criterion}, at a utilisation of {utilisation}."
  temperature: "The design exceeds its limits; the governing criterion is {criterion}, at {value} against a limit of {limit}."
  in_case: "{criterion} in the case “{case}”"
remedy:
  one: "This change is enough:"
  any: "Any one of these changes is enough:"
  none: No single change of load, speed or size cures this design. Change several of them, the temperature or the material.
  lower: "lower the {name} from {old} to {new} or less"
  raise: "increase the {name} from {old} to {new}"
  in_case: "{change} in the case “{case}”"

signoff:
  prepared: Prepared by
  checked: Checked by
  approved: Approved by
  name: Name
  signature: Date and signature
  note: This calculation is a design aid. It takes effect only once a qualified person has checked and approved it.
  provenance: "Calculated by reportgen {version} from {name}, which is embedded in this file. SHA-256:"
  signed: Digitally signed by
  reason: "Reason: {reason}"

choice:
  rotating: rotating
  oscillating: oscillating
  reciprocating: reciprocating
  static: static
  sliding: sliding
  dry: dry
  periodic: periodic
  grease: grease
  oil: oil
  outer: outer diameter
  mean: mean diameter
  fixed-free: fixed–free
  supported-supported: supported–supported
  fixed-supported: fixed–supported
  fixed-fixed: fixed–fixed
  guide: guide range (see the notes)

input:
  diameter: Shaft diameter
  length: Bearing length
  width: Width
  inner_diameter: Inner diameter
  outer_diameter: Outer diameter
  flange_diameter: Flange diameter
  flange_thickness: Flange thickness
  fillet_radius: Fillet radius
  velocity_at: Velocity taken at
  sphere_diameter: Sphere diameter
  load_rating: Dynamic load rating
  specific_load: Specific load factor
  thread: Thread
  pitch_diameter: Pitch diameter
  lead: Lead
  starts: Starts
  engagement_depth: Engagement depth
  thread_angle: Thread angle
  root_diameter: Root diameter
  nut_length: Nut length
  contact_factor: Correction factor
  rated_load: Rated load of the nut
  unsupported_length: Unsupported length
  end_fixing: End fixing
  yield_strength: Yield strength of the screw
  load: Radial load
  pressure: Given pressure
  axial_load: Axial load
  service_factor: Service factor
  motion: Motion
  speed: Speed
  travel_speed: Travel speed
  swing: Swing, end to end
  half_angle: Half angle
  stroke: Stroke
  frequency: Cycle frequency
  velocity: Sliding velocity
  temperature: Temperature
  lubrication: Lubrication
  operating_time: Operating time
  duty_cycle: Duty cycle
  wear_allow: Allowable wear
  p_allow: Allowable pressure
  p_static_allow: Allowable static pressure
  v_allow: Allowable sliding velocity
  v_allow_oscillating: Allowable velocity, oscillating
  v_allow_reciprocating: Allowable velocity, reciprocating
  pv_allow: Allowable p·v value
  temperature_min: Lowest temperature
  temperature_max: Highest temperature
  p_derating: Derating of pressure
  pv_derating: Derating of p·v
  wear_factor: Wear factor
  friction: Coefficient of friction

result:
  area: Projected area
  design_load: Design load
  design_axial_load: Axial design load
  p: Bearing pressure
  swing: Swing, end to end
  mean_diameter: Mean diameter
  v: Sliding velocity
  pv: p·v value
  flange_area: Flange area
  flange_p: Flange pressure
  flange_v: Flange velocity
  flange_pv: Flange p·v value
  p_derating: Derating factor on p
  pv_derating: Derating factor on p·v
  p_derated: Derated pressure limit
  pv_derated: Derated p·v limit
  torque: Friction torque
  friction_force: Friction force
  friction_power: Friction power
  mean_pv: Mean p·v value
  flange_mean_pv: Mean flange p·v value
  wear_pv: p·v that governs wear
  sliding_time: Sliding time
  wear: Estimated wear
  wear_best: Wear, best case
  life: Estimated life
  life_best: Life, best case
  major_diameter: Major diameter
  pitch: Pitch
  lead: Lead
  pitch_diameter: Pitch diameter
  engagement_depth: Engagement depth
  helix_length_per_turn: Helix length per turn
  helix_length: Engaged helix length
  contact_factor: Correction factor
  speed: Screw speed
  travel_speed: Travel speed
  lead_angle: Lead angle
  flank_angle: Normal flank angle
  locking_friction: Friction that just holds
  efficiency: Efficiency
  root_diameter: Root diameter
  critical_speed: Critical speed
  speed_allow: Allowable speed
  buckling_load: Buckling load (Euler)
  yield_load: Yield load
  inelastic_buckling_load: Buckling load (Johnson)
  load_allow: Allowable compression

check:
  p: Bearing pressure
  v: Sliding velocity
  pv: p·v value
  flange_p: Flange pressure
  flange_v: Flange velocity
  flange_pv: Flange p·v value
  wear: Wear
  temperature: Temperature
  load: Load on the nut
  critical_speed: Critical speed
  buckling: Buckling

chart:
  limit: Limit
  marginal: Marginal
  pass: Pass
  point: Operating point
  load: Axial load
  in_unit: " in {unit}"
  flange_mark: f
  sketch_caption: Schematic, not to scale
  pv_caption: p–v diagram. The limits on p, v and p·v form the solid envelope; a point under the dashed line passes.
  numbers: Numbers are load cases.
  flange: The mark f is the flange.
  limits_of: The limits drawn are those of the case “{case}”; other cases are rated against their own.
  zero: A value of zero is drawn on the axis.
  load_caption: Allowable load, service factor included, against speed. Wear and temperature are not part of this chart.
  pv_description: Log-log diagram of pressure against sliding velocity, with the limits and the operating points. The assessment table gives the same figures.
  load_description: Log-log chart of allowable axial load against screw speed and travel speed, with the operating points.
  utilisation_description: Bar chart of each part's governing utilisation. The overview table gives the same figures.

note:
  zero-load: "Rated with no load ({keys}). Check that this is meant."
  zero-speed: Rated at a speed of zero, against the limits for running. Check that this is meant.
  mass-as-weight: "A mass was given and is taken as its weight at 9.80665 m/s²: {keys}."
  long-bearing: "Length over diameter is {ratio}, above the usual 0.5 to 2: misalignment will load the edges."
  short-bearing: "Length over diameter is {ratio}, below the usual 0.5 to 2: the bush guides the shaft poorly."
  catalogue-area: The area follows from a catalogue rating. $C$ and $K$ must come from the same catalogue.
  no-fillet: The fillet radius is taken as zero. A real fillet takes area from both sleeve and flange.
  intermittent: The part runs intermittently. Pauses let it cool, but p·v is rated as it is during the motion, with no credit for them.
  high-temperature: Above 40 °C friction heat escapes less easily. Keep a generous margin on p·v.
  room-temperature-limits: "These limits are room-temperature values and are not derated, as the material has no curve for them: {keys}."
  no-temperature: The material has a derating curve, but no temperature is given. The limits are not derated.
  temperature-not-rated: The material gives no highest temperature, so temperature is not rated as a criterion.
  wear-estimate: Wear and life are estimates. Tests scatter severalfold, and the shaft's material and finish matter greatly.
  wear-guide: "The wear factor is Oiles' guide range (lubrication: {lubrication}), {low} to {high}; the worse end is rated. It is no figure for this material: plain nylon wears about five times faster than the dry range."
  wear-not-rated: "Wear is not rated as a criterion, because this is not given: {keys}."
  no-wear-factor: An operating time is given, but the material has no wear factor, so wear is neither calculated nor rated.
  static-pressure-limit: The source gives only a static pressure limit, and the running check uses it. The allowable running pressure may be much lower; ask the maker.
  dry-limits: The material has no rating for this lubrication, so its dry limits and its dry friction are used.
  lesser-lubrication: "The material has no rating for this lubrication, so its figures for a lesser one are used: {lubrication}."
  overridden: "The spec overrides or adds to the library's figures: {keys}."
  indicative: The material's figures are indicative only, as they come from a compilation that does not name its sources. Confirm them with the supplier.
  lubrication-inferred: The source does not state the lubrication for its figures. It is inferred from the kind of material.
  pressure-basis-unstated: The source does not say whether its pressure limit is a static or a running one.
  low-load-velocity: The source's velocity limit holds only at little or no load.
  no-margin: The source's pressure limit equals a strength of the material and holds no safety margin.
  bushing-rating: The material's limits are those of a bushing and stand in for a nut's. Confirm them with the nut's maker.
  long-nut: The nut is longer than 4 diameters. The whole length is counted, but length beyond that gains little.
  catalogue-rating: A catalogue's load rating for a nut holds near 500 min⁻¹ and usually assumes a lubricant.
  pv-excess: Only at a duty cycle of 10 to 20 % or less is an excess of p·v worth asking the maker about. At 50 % the nut merely overheats later.
  contact-factor-default: Neither a correction factor nor a rated load is given, so $C_f$ is 0.25, the low end of its range.
  contact-factor-interpolated: $C_f$ falls in a straight line from 0.75 at no load to 0.25 at rated load, and stays there. The source gives only the two ends; the line is an assumption.
  thread-angle-assumed: No thread angle is given; {angle} is assumed.
  self-locking: "The thread is self-locking: its lowest friction, {low}, is at least the {locking} that just holds. Vibration or a lubricant can undo this, so do not use it as a brake."
  locking-unknown: "Take it that the screw can back-drive: it holds only at a friction of {locking} or more, and the friction with this lubrication is not known."
  back-drives: "The screw can back-drive: its lowest friction, {low}, is below the {locking} that just holds."
  jams: The lead is too steep for the screw to drive the nut at this friction, so no torque is given.
  root-estimated: The root diameter is estimated with the crest clearance of a metric trapezoidal thread, {clearance}.
  steel-screw: "The screw is taken to be steel, with $E$ = {modulus} and $k_s$ = {whirl}."
  stocky-screw: "The screw is too stocky for Euler's formula, so Johnson's parabola is used, with a yield strength of {strength}."

topic:
  method: Method
  pressure: Pressure
  velocity: Velocity
  rating: Rating
  wear: Wear
  friction: Friction
  screw: Screw
  assumed: Assumed
  not_covered: Not covered
  references: References

basis:
  method: The p·v method for dry or mixed friction. Pressure $p$, sliding velocity $v$ and their product, a measure of heating and wear, are each rated against the material's own limit.
  cases: Every load case is rated on its own.
  rated_pressure: $p$ = $K$·$F$/$C$, from the catalogue's load rating $C$ and its specific load factor $K$.
  given_pressure: The pressure is taken as given in the spec.
  service_factor: The service factor $f_s$ multiplies the loads.
  rotating: In rotation, $v$ = π·$d$·$n$ at the sliding diameter.
  oscillating: In oscillation, $v$ = π·$d$·$φ$·$f$/180°, with the swing $φ$ from end to end and $f$ in full out-and-back cycles. This is a mean; a sinusoidal motion peaks at π/2 times it.
  reciprocating: In reciprocation, $v$ = 2·$s$·$f$, with $f$ in full out-and-back cycles. This is a mean; a sinusoidal motion peaks at π/2 times it.
  static: At rest only the pressure is rated, against the static limit where the material has one.
  helix: The flanks slide along the helix, so $v$ is the helix length per turn times the screw speed.
  sphere: The sliding diameter is that of the sphere.
  velocity_outer: The ring's velocity is taken at its outer diameter (Schaeffler's convention; SKF takes the mean).
  velocity_mean: The ring's velocity is taken at its mean diameter (SKF's convention; Schaeffler takes the outer).
  given_velocity: The sliding velocity is taken as given in the spec.
  rating: Utilisation is value over limit. It passes up to and including {threshold}, is marginal up to and including 100 %, and fails above. The worst rating is the overall rating.
  pv_band: For p·v, a pass ends at {pv}.
  safety_factor: That is the recommended safety factor of 2; no other margin is stacked on it.
  temperature: Temperature passes or fails against the material's range. Derating curves are interpolated linearly.
  wear: Wear depth is $K_w$·$p$·$v$·$t$ over the sliding time $t$, summed over load cases by their shares. Life is the operating time until the allowable wear is reached.
  friction: Friction power is $μ$·$F$·$v$, with the highest coefficient of friction. Torque acts at the sliding diameter.
  drive: Torque and efficiency use the highest friction, and self-locking the lowest. Collar and bearing friction come on top.
  shaft: Critical speed and buckling are calculated on the root diameter, with the end factors $C_n$ and $C_k$. The limits are 80 % of the critical speed and half the buckling load. The whole load is taken as compression.
  assumed: The load is steady and spread evenly, the parts are aligned, and the mating surface is as the material's maker specifies.
  room_temperature: The part runs at room temperature.
  not_covered: Hydrodynamic running, running-in, edge loading, clearance and fits, and the temperature rise from friction.
  no_wear: Wear is not rated.
  no_shaft: Critical speed and buckling are not rated.
  wear_reference: Oiles Corporation, Calculation of service life.

part:
  sleeve:
    name: Sleeve bearing
    sketch: Section through a bush on its shaft, with diameter, length, load and motion.
    pressure: $p$ = $F$/$A$ is the mean pressure on the projected area $A$ = $d$·$L$.
    not_covered: Axial load.
    references: Schaeffler, TPI 211, pp. 9–16. SKF, Composite plain bearings (2012), pp. 10–14.
  thrust_washer:
    name: Thrust washer
    sketch: Section through a thrust washer under a shaft collar, with its diameters, load and motion.
    pressure: $p$ = $F$/$A$ is the mean pressure on the ring $A$ = π·($D$² − $d$²)/4.
    not_covered: Area lost to grooves and holes.
    references: Schaeffler, TPI 211, pp. 9–16. SKF, Composite plain bearings (2012), pp. 10–14.
    input: {load: Axial load}
    result: {area: Ring area}
  flanged_bush:
    name: Flanged bush
    sketch: Section through a flanged bush on its shaft, with its sizes, both loads and the motion.
    pressure: Sleeve and flange are rated apart, by Schaeffler's convention. The sleeve carries the radial load on $d$·($L$ − $R$ − $s_f$). The flange carries the axial load on the ring between $D$ + 2·$R$ and $D_f$.
    not_covered: Bending of the flange.
    references: Schaeffler, TPI 211, pp. 9–16, and HG 1 (2014), pp. 36–71.
    input: {length: Overall length}
    result: {area: Projected sleeve area}
  slide_plate:
    name: Slide plate
    sketch: A slide plate on its way, with length, width, load and stroke.
    pressure: $p$ = $F$/$A$ is the mean pressure on the whole face $A$ = $L$·$W$.
    not_covered: Tilting moments, and overrun at the end of the stroke.
    references: MISUMI, selecting oil-free bushings (velocity in reciprocation). No worked example for a slide plate was found in print.
    input: {load: Normal load, length: Length}
    result: {area: Contact area}
  spherical:
    name: Spherical plain bearing
    sketch: Section through a spherical plain bearing, with the sphere's diameter, load and motion.
    pressure: The pressure follows from the catalogue's rating.
    not_covered: Axial load, which must be part of an equivalent radial load, and tilting.
    references: SKF, Spherical plain bearings and rod ends (2013), pp. 42–69. Schaeffler, HG 1 (2014), pp. 36–71.
    result: {area: Rated area}
  lead_screw:
    name: Lead-screw nut
    sketch: Section through a nut on its lead screw, with nut length, thread, load and rotation.
    pressure: $p$ = $F$/$A$, where $A$ is the engaged helix length times the engagement depth times $C_f$ (Thomson's convention). The factor $C_f$ allows for the flanks bending under load.
    not_covered: Side loads, and the strength of the nut's body.
    references: R. Lipsett, The Pressure Velocity (PV) Relationship for Lead Screws, Thomson Industries. Roton Products, Useful formulas.
    input: {load: Axial load, speed: Screw speed}
    result: {area: Corrected flank area, torque: Drive torque}

dossier:
  title: Bearing calculation dossier
  verdict:
    pass: "Every part passes ({total} in all)."
    marginal: "No limit is exceeded, but not every part passes: {count} of {total} marginal."
    fail: "The design exceeds its limits: {count} of {total} failing."
    none: The dossier is incomplete, so it has no overall rating.
  unrated_count: " Specs that could not be rated: {count}."
  overview: Overview
  unrated: Specs that could not be rated
  rated: Rated parts, the worst first
  chart: Utilisation
  chart_caption: The governing criterion of each part. The short mark is where a pass ends; the heavy line is the limit.
  chart_cut: Only the worst {count} parts are shown.
  provenance: Calculated by reportgen {version}. The specs and the results are embedded in this file.
