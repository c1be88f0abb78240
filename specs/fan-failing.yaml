extends: _examples.yaml
part:
  name: Fan shaft bush
  position: "030"
inputs:
  diameter: 16 mm
  length: 16 mm
  load: 240 N
  speed: 900 rpm
  temperature: 55 °C
material: csb-epb12
