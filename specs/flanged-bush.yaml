extends: _examples.yaml
part:
  name: Winch drum bush
  position: "050"
  type: flanged_bush
inputs:
  diameter: 30 mm
  length: 26 mm
  outer_diameter: 34 mm
  flange_diameter: 42 mm
  flange_thickness: 2 mm
  fillet_radius: 2 mm
  load: 14 kN
  axial_load: 3 kN
  speed: 25 rpm
material: ggb-du
