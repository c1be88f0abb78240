extends: _examples.yaml
part:
  name: Rocker pivot
  position: "020"
  drawing: D-1020
  description: Pivot of the rocker that drives the feed fingers.
inputs:
  diameter: 20 mm
  length: 20 mm
  load: 6.5 kN
  service_factor: 1.25
  swing: ±40°
  frequency: 160 cycles/min
material: ggb-du
report:
  notes:
    - The load is the peak rod force from the cam calculation.
