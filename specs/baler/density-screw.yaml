extends: _base.yaml
part:
  name: Density screw nut
  position: "170"
  type: lead_screw
inputs:
  thread: Tr24x5
  nut_length: 48 mm
  load: 3 kN
  speed: 30 rpm
  lubrication: grease
material: c93200
