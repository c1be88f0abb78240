# Three textbook duties in US units, as three documents in one file. The last two have the same p·v,
# yet only the slow one fails: its pressure is too high for the material.
extends: _examples.yaml
part: Two-inch shaft
inputs:
  diameter: 2"
  length: 2"
  load: 140 lbs
  speed: 100 rpm
material: nylon-101
report: {paper: letter}
---
extends: _examples.yaml
part: Light and fast
inputs:
  diameter: 2"
  pressure: 50 psi
  speed: 150 rpm
material:
  name: Soft plastic
  p_allow: 150 psi
  v_allow: 400 fpm
  pv_allow: 7,500 psi-ft/min
  source: Placeholder figures
report: {paper: letter}
---
extends: _examples.yaml
part: Heavy and slow
inputs:
  diameter: 1-1/2"
  pressure: 200 psi
  speed: 50 rpm
material:
  name: Soft plastic
  p_allow: 150 psi
  v_allow: 400 fpm
  pv_allow: 7,500 psi-ft/min
  source: Placeholder figures
report: {paper: letter}
