extends: _examples.yaml
part:
  name: Cylinder eye
  position: "070"
  type: spherical
inputs:
  sphere_diameter: 29 mm
  load_rating: 30 kN
  specific_load: 100 N/mm²
  load: 12 kN
  half_angle: 15°
  frequency: 10 cycles/min
  lubrication: grease
material:
  name: Steel on steel
  p_allow: 100 N/mm²
  v_allow: 0.1 m/s
  pv_allow: 0.4 N/mm²·m/s
  source: Placeholder figures
