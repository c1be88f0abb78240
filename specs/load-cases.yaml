extends: _examples.yaml
project:
  revision: B
  revisions:
    - {revision: A, date: 2026-11-02, by: Preparer, change: First issue}
    - {revision: B, date: 2026-12-21, by: Preparer, change: Jam load added}
part:
  name: Oven conveyor bush
  position: "090"
inputs:
  diameter: 30 mm
  length: 30 mm
  speed: 30 rpm
  temperature: 25 °C
  operating_time: 4000 h
  wear_allow: 0.25 mm
  cases:
    - {name: Baking, share: 70 %, load: 1.8 kN, temperature: 140 °C}
    - {name: Running empty, share: 25 %, load: 500 N, speed: 90 rpm}
    - {name: Rocking clear, share: 5 %, load: 4 kN, swing: 60°, frequency: 40 cycles/min}
    - {name: Jammed, motion: static, load: 22 kN, temperature: 25 °C}  # at the infeed, not in the oven
material:
  name: High-temperature polymer
  p_allow: 30 N/mm²
  p_static_allow: 60 N/mm²
  v_allow: 1 m/s
  pv_allow: 0.45 N/mm²·m/s
  temperature_min: -40 °C
  temperature_max: 180 °C
  pv_derating: {25 °C: 1, 100 °C: 0.6, 180 °C: 0.25}
  p_derating: {25 °C: 1, 180 °C: 0.3}
  wear_factor: 1e-7 mm³/Nm
  source: Placeholder figures
