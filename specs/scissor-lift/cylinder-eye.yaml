# The cylinder pulls, so the oil acts on the ring round the rod. At the end stop it pulls with all that the valve allows.
extends: _lift.yaml
part: {name: Cylinder eye, position: "030"}
variables:
  D_piston: {value: 63 mm, label: Bore of the cylinder}
  d_rod: {value: 36 mm, label: Piston rod}
  p_relief: {value: 170 bar, label: Setting of the relief valve, source: Hydraulic diagram}
  A_ring: {value: =pi/4*(D_piston^2 - d_rod^2), label: Ring area}
inputs:
  diameter: 35 mm
  length: 40 mm
  cases:
    - {name: Lifting, share: 100 %, load: =F_cyl, swing: 2°, frequency: =lifts}
    - {name: End stop, motion: static, load: =p_relief*A_ring, service_factor: 1}
checks:
  - {name: Oil pressure to lift, value: =F_cyl/A_ring, limit: =p_relief}
material: ggb-du
