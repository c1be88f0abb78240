used-only-with: "is used only with {other}; give that too, or remove this"
bare-has-no-eye: is not used, because a bare bearing has no eye; write rod_end as spherical_form, or remove it
drive-without-guide: is used only where the bush slides along its shaft; give stroke and frequency, or remove it
pair-needs-spacing: is missing; pair_load needs the distance between the centres of the two bushes
pair-needs-offset: is missing; give the distance of pair_load from the middle between the two bushes, even if it is 0 mm
offset-of-a-single-bush: is inherited from a file that rates a single bush; give the distance of pair_load from the middle between the two bushes
load-beside-pair: stands beside pair_spacing, so it may be that of one bush or of both; write pair_load for the load on both, or rate a single bush without pair_spacing
least-of-a-pair: is not used for a pair, which is rated at its peak load; remove it
lever-needs-load: needs the force that it goes with; give load, not pressure
lever-needs-length: needs the length of the bush; give length in place of load_rating and specific_load
pair-overlaps: must be at least the length of one bush, as it runs from centre to centre; check both values and their units
must-exceed: "must be larger than {smaller}; check both values and their units"
flange-too-small: must be larger than outer_diameter plus twice the fillet_radius; check all three
flanged-bush-too-short: must be larger than flange_thickness plus fillet_radius; give the length with the flange
missing-beside: "is missing; {given} is used only with both {first} and {second}"
root-above-bore: is larger than the nut's bore; check it against the thread
root-too-thin: is missing; the screw is too thin for it to be estimated
modulus-too-high: is above that of any screw's material; check its unit
starts-contradict-thread: "contradicts the thread, which has {starts}; {remedy}"
angle-beside-thread: is not used beside thread, which fixes the angle; remove it
engagement-too-deep: must be less than the pitch (lead / starts) and half the pitch_diameter
thread-angle-too-wide: must be at most 90°; give the angle between the two flanks
torque-needs-friction: needs material.friction to give the thrust; add it, or give load instead
nut-as-long-as-screw: is as long as a screw; write nut_length for the nut, and unsupported_length for the screw
lever-of-a-bush: is inherited with the load, but only a bush is rated for it; give this part a load of its own that includes it
