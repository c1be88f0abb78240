extends: _examples.yaml
part:
  name: Lift axis nut
  position: "080"
  type: lead_screw
inputs:
  thread: Tr16x8(P4)
  nut_length: 32 mm
  rated_load: 1.5 kN
  load: 300 N
  travel_speed: 40 mm/s
  unsupported_length: 800 mm
  end_fixing: fixed-supported
material: iglide-j350
