extends: _lift.yaml
part: {name: Sliding foot, position: "040", type: slide_plate}
variables:
  l_arm: {value: 1200 mm, label: "Arm, from pin to pin"}
inputs:
  length: 60 mm
  width: 40 mm
  load: =F_z
  stroke: =l_arm*(cos(theta) - cos(theta_top))
  frequency: =lifts
material: sbs-lub-met
