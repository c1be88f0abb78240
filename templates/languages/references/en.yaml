# Where each step's formula comes from. Equal texts share a number in the report. The first key that exists is taken:
# PART_TYPE.NAME, then NAME. NAME is the `reference` that the engine gives the result, or else the result's id.
reference:
  area: &tpi Schaeffler, Metal/polymer composite plain bearings, TPI 211, Russian edition, 2012, pp. 9–16 (copy on GitHub)
  p: *tpi
  v: *tpi
  pv: *tpi
  flange_area: *tpi
  flange_p: *tpi
  flange_v: *tpi
  flange_pv: *tpi
  mean_diameter: &skf SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, pp. 10–14 (copy on GitHub)
  rated_area: *skf
  reciprocation: MISUMI, selecting oil-free bushings (web page)
  design_load: &definition Geometry or definition, which needs no source
  design_axial_load: *definition
  swing: *definition
  sliding_time: *definition
  speed: *definition
  travel_speed: *definition
  lead: *definition
  yield_load: *definition
  given: As given in the spec
  p_derating: &curve Linear interpolation in the material's derating curve
  pv_derating: *curve
  p_derated: *curve
  pv_derated: *curve
  torque: &hg Schaeffler, Plain Bearings, HG 1, 2014, pp. 36–71 (copy on GitHub)
  friction_force: &coulomb "Coulomb friction: the force is μ times the load"
  friction_power: *coulomb
  wear: &oiles Oiles Corporation, Calculation of service life (web page)
  wear_best: *oiles
  life: *oiles
  life_best: *oiles
  mean_pv: &own reportgen's own rule, as stated in the notes or the calculation basis
  flange_mean_pv: *own
  wear_pv: *own
  root_diameter: *own
  load_allow: *own
  major_diameter: &profile "Basic profile of the thread: the flanks overlap by half the pitch, or by 0.3 of it in stub ACME"
  pitch: *profile
  pitch_diameter: *profile
  engagement_depth: *profile
  helix_length_per_turn: &lipsett R. Lipsett, The Pressure Velocity (PV) Relationship for Lead Screws, Thomson Industries
  helix_length: *lipsett
  contact_factor: *lipsett
  lead_angle: &roton Roton Products, Useful formulas (web page)
  flank_angle: *roton
  locking_friction: *roton
  efficiency: *roton
  critical_speed: *roton
  buckling_load: *roton
  speed_allow: fxSolver, Critical speed for a leadscrew (web page)
  inelastic_buckling_load: Johnson's parabola for stocky columns, from half the yield load
  slide_plate: {area: *definition, p: *definition, pv: *definition}
  spherical:
    rated_area: &rod_ends SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN, 2013, pp. 42–69 (copy on GitHub)
    p: *rod_ends
    v: *rod_ends
    pv: *rod_ends
    torque: *rod_ends
  lead_screw: {area: *lipsett, p: *lipsett, v: *lipsett, pv: *lipsett, torque: *roton, friction_power: *definition}
