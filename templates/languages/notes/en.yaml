# Notes and reservations, in English.
note:
  zero-load: "Rated with no load ({keys}). Check that this is meant."
  zero-speed: Rated at a speed of zero, against the limits for running. Check that this is meant.
  mass-as-weight: "A mass was given and is taken as its weight at 9.80665 m/s²: {keys}."
  long-bearing: "Length over diameter is {ratio}, above the usual 0.5 to 2: misalignment will load the edges."
  short-bearing: "Length over diameter is {ratio}, below the usual 0.5 to 2: the bush guides the shaft poorly."
  catalogue-area: The area follows from a catalogue rating. $C$ and $K$ must come from the same catalogue.
  no-fillet: The fillet radius is taken as zero. A real fillet takes area from both sleeve and flange.
  intermittent: The part runs intermittently. Pauses let it cool, but p·v is rated as it is during the motion, with no credit for them.
  high-temperature: Above 40 °C friction heat escapes less easily. Keep a generous margin on p·v.
  room-temperature-limits: "These limits are room-temperature values and are not derated, as the material has no curve for them: {keys}."
  no-temperature: The material has a derating curve, but no temperature is given. The limits are not derated.
  temperature-not-rated: The material gives no highest temperature, so temperature is not rated as a criterion.
  wear-estimate: Wear and life are estimates. Tests scatter severalfold, and the shaft's material and finish matter greatly.
  wear-guide: "The wear factor is Oiles' guide range (lubrication: {lubrication}), {low} to {high}; the worse end is rated. It is no figure for this material, which may wear several times faster."
  wear-not-rated: "Wear is not rated as a criterion, because this is not given: {keys}."
  no-wear-factor: An operating time is given, but the material has no wear factor, so wear is neither calculated nor rated.
  static-pressure-limit: The source gives only a static pressure limit, and the running check uses it. The allowable running pressure may be much lower; ask the maker.
  dry-limits: The material has no rating for this lubrication, so its dry limits and its dry friction are used.
  lesser-lubrication: "The material has no rating for this lubrication, so its figures for a lesser one are used: {lubrication}."
  overridden: "Overridden or added to the library's figures: {keys}."
  indicative: The material's figures are indicative only, as they come from a compilation or are quoted second-hand. Confirm them with the supplier.
  lubrication-inferred: The source does not state the lubrication for its figures. It is inferred from the kind of material.
  pressure-basis-unstated: The source does not say whether its pressure limit is a static or a running one.
  low-load-velocity: The source's velocity limit holds only at little or no load.
  no-margin: The source's pressure limit equals a strength of the material and holds no safety margin.
  bushing-rating: The material's limits are those of a bushing and stand in for a nut's. Confirm them with the nut's maker.
  long-nut: The nut is longer than 4 diameters. The whole length is counted, but length beyond that gains little.
  catalogue-rating: A catalogue's load rating for a nut holds near 500 min⁻¹ and usually assumes a lubricant.
  pv-excess: Only at a duty cycle of 10 to 20 % or less is an excess of p·v worth asking the maker about. At 50 % the nut merely overheats later.
  contact-factor-default: Neither a correction factor nor a rated load is given, so $C_f$ is 0.25, the low end of its range. A textbook's pressure limit is meant for the whole flank, and goes with a correction factor of 1.
  whole-flank: The whole flank is taken to carry the load. That suits a textbook's pressure limit for nuts, but not a material's own limits.
  printer-screw: "The thread is read as the T8 screw of 3D printers, with a pitch of {pitch}; the number in its name is the lead."
  v-root-estimated: The root diameter is that of the basic 60° profile. Buckling and critical speed thus use the greatest root.
  contact-factor-interpolated: $C_f$ falls in a straight line from 0.75 at no load to 0.25 at rated load, and stays there. The source gives only the two ends; the line is an assumption.
  thread-angle-assumed: No thread angle is given; {angle} is assumed.
  self-locking: "The thread is self-locking: its lowest friction, {low}, is at least the {locking} that just holds. Vibration or a lubricant can undo this, so do not use it as a brake."
  locking-unknown: "Take it that the screw can back-drive: it holds only at a friction of {locking} or more, and the friction with this lubrication is not known."
  back-drives: "The screw can back-drive: its lowest friction, {low}, is below the {locking} that just holds."
  jams: The lead is too steep for the screw to drive the nut at this friction, so no torque is given.
  root-estimated: "The root diameter is estimated with a crest clearance of {clearance}. Buckling and critical speed thus use the greatest root: at the least that the tolerances allow, the buckling load is 14 to 24 % lower."
  stocky-screw: "The screw is too stocky for Euler's formula, so Johnson's parabola is used, with a yield strength of {strength}."
  static-threshold: On that static limit, the running pressure passes only up to a utilisation of 30 %.
  hot-threshold: "The temperature is in the upper half of the span from 40 °C to the material's highest, so these limits pass only up to a utilisation of 16 %: {keys}."
  temperature-by-curve: The material gives no highest temperature, so the last point of its derating curve is taken as the limit.
  limit-not-rated: "The material's source gives no figure for these limits, so their criteria are not rated: {keys}. Ask the maker."
  above-dynamic-rating: A load at rest exceeds the dynamic load rating. Only its pressure is rated; hold it against the catalogue's static load rating too.
  pauses-given-twice: Both a standing case's share and the duty cycle describe the pauses. The shares are used, and the duty cycle is not.
  mean-rate: "A rate for an hour or longer, or one from a cycle time, is a mean over the pauses, and is rated as if the motion never stopped: {keys}. If it does stop, $v$ and p·v are higher; give the rate during the motion."
  second-reading: "The point in {typed} is read as a decimal point. If it groups thousands, it is {other}."
  material-remark: "The library remarks on this material: {remark}"

# The line that stands beside the verdict, where the note is too long for that.
reservation:
  static-pressure-limit: A static pressure limit stands in for the running one.
  room-temperature-limits: "Room-temperature limits are used above 40 °C: {keys}."
  bushing-rating: A bushing's limits stand in for the nut's.
  dry-limits: Dry limits stand in for lubricated running.
  lesser-lubrication: "The limits are those for a lesser lubrication: {lubrication}."
  indicative: The material's limits are indicative only.
  limit-not-rated: "Not rated, as the source gives no figure: {keys}."
  wear-not-rated: "Wear is calculated but not rated, as this is not given: {keys}."
  no-wear-factor: The operating time is not used, as the material has no wear factor.
  above-dynamic-rating: A load at rest exceeds the dynamic load rating, and the static rating is not checked.
  pauses-given-twice: The duty cycle is not used, as a standing case holds the pauses.
  mean-rate: "A mean that may include pauses is taken as the rate during the motion: {keys}."
  second-reading: "The rating changes if {typed} means {other}."
