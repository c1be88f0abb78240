# The pin is loose in a fork, and its load is spread evenly over the bush and both cheeks.
extends: _lift.yaml
part: {name: Centre pivot, position: "020"}
variables:
  a: {value: 12 mm, label: Thickness of one cheek}
  R_m: {value: 400 MPa, label: Tensile strength of the pin}
  M_b:
    value: =results.design_load*(inputs.length + 2*a)/8
    label: Bending moment in the pin
    source: Lueger, Lexikon der gesamten Technik, vol. 4, 1906, p. 233
inputs:
  diameter: 25 mm
  length: 30 mm
  load: =F_x
  swing: =2*(theta_top - theta)  # both arms turn
  frequency: =lifts
checks:
  - name: Pin bending
    value: =32*M_b/(pi*inputs.diameter^3)
    limit: =0.2*R_m
    source: Design rule for pins under a pulsating load
  - name: Pin shear
    value: =4/3*2*results.design_load/(pi*inputs.diameter^2)
    limit: =0.15*R_m
    source: Design rule for pins under a pulsating load
material: ggb-du
