# Under an alternating load the eye carries a third of its static rating, and governs.
extends: _examples.yaml
part:
  name: Link rod end
  position: "150"
  designation: GAR25-UK-2RS
inputs:
  load: 25 kN
  load_direction: alternating
  load_frequency: 10 1/min
  swing: 30°
  frequency: 10 cycles/min
  temperature: 20 °C
  required_life: 5000 h
