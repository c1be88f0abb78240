# The motion comes from a simulation. The load has no column there, so the greatest holds throughout.
extends: _lift.yaml
part: {name: Base pivot, position: "010"}
inputs:
  diameter: 25 mm
  length: 25 mm
  load: =hypot(F_x, F_z)
  history: {file: _stroke.csv, time: Time, angle: Arm angle}
material: ggb-du
