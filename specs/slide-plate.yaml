extends: _examples.yaml
part:
  name: Ram guide plate
  position: "060"
  type: slide_plate
inputs:
  length: 120 mm
  width: 48 mm
  load: 25 kN
  stroke: 250 mm
  frequency: 18 cycles/min
material: sbs-lub-met
