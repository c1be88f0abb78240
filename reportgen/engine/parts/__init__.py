"""The part types. Each is one file, and one entry here."""

from reportgen.engine.parts import flanged_bush, lead_screw, sleeve, slide_plate, spherical, thrust_washer

PART_TYPES = {
    part.form.name: part
    for part in (sleeve.PART, thrust_washer.PART, flanged_bush.PART, slide_plate.PART, spherical.PART, lead_screw.PART)
}
