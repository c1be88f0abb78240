# The source of each step's formula, in German. en.yaml explains the form.
reference:
  area: &tpi Schaeffler, Metal/polymer composite plain bearings, TPI 211, russische Ausgabe, 2012, S. 9–16 (Kopie auf GitHub)
  p: *tpi
  v: *tpi
  pv: *tpi
  flange_area: *tpi
  flange_p: *tpi
  flange_v: *tpi
  flange_pv: *tpi
  mean_diameter: &skf SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, S. 10–14 (Kopie auf GitHub)
  rated_area: *skf
  reciprocation: MISUMI, Auswahl ölfreier Buchsen (Webseite)
  design_load: &definition Geometrie oder Definition, die keiner Quelle bedarf
  design_axial_load: *definition
  swing: *definition
  sliding_time: *definition
  speed: *definition
  travel_speed: *definition
  lead: *definition
  yield_load: *definition
  given: Wie in der Eingabedatei angegeben
  p_derating: &curve Lineare Interpolation in der Abminderungskurve des Werkstoffs
  pv_derating: *curve
  p_derated: *curve
  pv_derated: *curve
  torque: &hg Schaeffler, Plain Bearings, HG 1, 2014, S. 36–71 (Kopie auf GitHub)
  friction_force: &coulomb "Coulombsche Reibung: Die Kraft ist μ mal Last"
  friction_power: *coulomb
  wear: &oiles Oiles Corporation, Calculation of service life (Webseite)
  wear_best: *oiles
  life: *oiles
  life_best: *oiles
  mean_pv: &own Eigene Regel von reportgen, wie in den Hinweisen oder der Berechnungsgrundlage genannt
  flange_mean_pv: *own
  wear_pv: *own
  root_diameter: *own
  load_allow: *own
  major_diameter: &profile "Grundprofil des Gewindes: Die Flanken überdecken sich um die halbe Teilung, bei Stub-ACME um das 0,3-Fache"
  pitch: *profile
  pitch_diameter: *profile
  engagement_depth: *profile
  helix_length_per_turn: &lipsett R. Lipsett, The Pressure Velocity (PV) Relationship for Lead Screws, Thomson Industries
  helix_length: *lipsett
  contact_factor: *lipsett
  lead_angle: &roton Roton Products, Useful formulas (Webseite)
  flank_angle: *roton
  locking_friction: *roton
  efficiency: *roton
  critical_speed: *roton
  buckling_load: *roton
  speed_allow: fxSolver, Critical speed for a leadscrew (Webseite)
  inelastic_buckling_load: Johnson-Parabel für gedrungene Stäbe, ab der halben Fließlast
  slide_plate: {area: *definition, p: *definition, pv: *definition}
  spherical:
    rated_area: &rod_ends SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN, 2013, S. 42–69 (Kopie auf GitHub)
    p: *rod_ends
    v: *rod_ends
    pv: *rod_ends
    torque: *rod_ends
  lead_screw: {area: *lipsett, p: *lipsett, v: *lipsett, pv: *lipsett, torque: *roton, friction_power: *definition}
