# A pulley overhangs two like bushes. The offset runs from the middle between them.
extends: _examples.yaml
part:
  name: Pulley shaft bushes
  position: "140"
inputs:
  diameter: 20 mm
  length: 20 mm
  pair_load: 500 N
  pair_spacing: 80 mm
  load_offset: 160 mm
  speed: 60 rpm
material: ggb-du
