project:
  name: Conveyor line 4
  number: P-2026-017
  revision: B
  date: 2026-12-21
part:
  name: Idler bush
  position: "010"
inputs:
  diameter: 25 mm
  length: 30 mm
  load: 2 kN
  motion: rotating
  speed: 60 rpm
material:
  name: Sintered bronze
  p_allow: 10 N/mm²
  v_allow: 2 m/s
  pv_allow: 1.6 N/mm²·m/s
  source: Placeholder figures
