# Doubts that are rated both ways, and what follows a reservation: its other reading, how to clear it, who accepted it.
note:
  direction-inherited: "The kind of load, {subject}, comes from a farther file than the load itself, and may not hold for it."
  load-turned-steady: "The load is rated as steady, since the least load of {subject} was given for another peak. It may still pulsate."
  case-rated-cold: "A load case is rated cooler than the hottest one, although it may come while the part is still at {subject}."
  cold-end-displaced: "The inherited range of temperature begins at {subject}, which is not rated. The part may still start that cold."
  of-another-size: "The inherited {subject} was given for a part of another size."
  thousands-point: "The point in {subject} is read as a decimal point. In German it groups thousands."
  stroke-unchecked: "The screw is free over at least its stroke of {subject}. Whirl and buckling are tried so too, with a fixed and a free end unless others are given."
  fit-beside-size: "The fit in “{subject}” is not the one that is rated."
  limit-or-duty: "“{subject}” is read as what the part runs at, but may be meant as a limit."
  time-without-pauses: "“{subject}” is shortened by the duty cycle, but may hold no pauses."
  length-of-the-shaft: "The part is {ratio} diameters long, so its length may be that of the shaft or screw. A length of one diameter is tried too."
  cold-end: "Life and clearance are those at the warm end of the temperature range. The cold end, {temperature}, is tried too."
  limit-of-no-material: "The library does not confirm “{subject}”, which comes from a file that names no material."
changes:
  correction:
    other-reading: doubts are rated both ways
sequel:
  worse: "Then {criterion} would be at {figure}, {rating}."
  worse_at_a_fifth: "On a fifth of the limits, {criterion} would be at {figure}, {rating}."
  worse_jointly: "With all doubts read the other way, {criterion} would be at {figure}, {rating}."
  fail: beyond its limit
  marginal: which is marginal
  accept_quoted: Weigh it, and list {code} under accepted, with this text as its subject.
  unproven: That reading is not shown to be harmless, as a criterion would be unrated or under a reservation.
  harmless: The other reading rates no worse.
  harmless_at_a_fifth: A fifth of the limits would give the same rating.
  accepted: "Accepted by {by}: {reason}"
  of_them_accepted: ({count} accepted)
  accept: Weigh it, and list {code} under accepted.
clear:
  static-pressure-limit: Give the maker's p_allow.
  room-temperature-limits: Give p_derating and pv_derating.
  bushing-rating: Give the nut maker's limits.
  dry-limits: Give the limits for this lubrication.
  lesser-lubrication: Give the limits for this lubrication.
  indicative: Give the supplier's limits.
  limit-not-rated: Give the maker's figure, or list limit-not-rated under accepted.
  wear-not-rated: Give both operating_time and wear_allow.
  no-wear-factor: Give wear_factor, or remove the time.
  above-dynamic-rating: Check the static rating, and list above-dynamic-rating under accepted.
  pauses-given-twice: Remove duty_cycle.
  mean-rate: Give the rate while it moves, per minute or second.
  second-reading: Write it without the point, or without three decimals.
  thousands-point: Write it without the point, or without three decimals.
  lead-as-pitch: Name the pitch, as in Tr16x8(P4).
  velocity-on-flank: Give travel_speed or speed in its place.
  direction-inherited: Give it beside the load.
  load-turned-steady: Give load_min or load_direction beside the load.
  case-rated-cold: Give each case its temperature.
  stroke-unchecked: Give an unsupported_length of at least the stroke, and end_fixing.
  fit-beside-size: Give it as shaft_fit, bore_fit or housing_fit.
  limit-or-duty: Write temperature for the duty, or temperature_max under material.
  time-without-pauses: Write operating_time, or set duty_cycle to 100 %.
  length-of-the-shaft: Give the length of the bush or nut, or list length-of-the-shaft under accepted.
  limit-of-no-material: Give it beside the material's name.
  cold-end-displaced: Give this part's temperature as a range.
  of-another-size: Give the load and the speed, or the figure for this size.
  cold-end: Give each end a load case of its own.
  duty-in-no-case: Give that duty a case.
  case-not-raised: Give the cases in the nearer file.
  rated-load-displaced: Give this part's rated_load or static_load_rating.
  name-of-another-material: Name the material by its library id.
  part-number-not-followed: Check the number, the size and the material.
  not-the-library-figure: Name the material by its library id.
  refused-today: Correct the original spec.
  inherited-unseen: Compare the report with its files.
  capital-d: Write d or diameter.
  angle-as-swing: Write swing or half_angle.
  list-row-without-figures: Fill in the row, or remove it.
  list-condition-replaced: Keep one of the two.
  list-figure-split: Quote the figure, or write it without the comma.
  list-limit-or-duty: Say under columns which it is.
  list-type-not-given: Give part.type.
  list-sheet-hidden: "Show the sheet, or start its name with #."
  list-sheet-passed-over: "Move its figures to the list, or start its name with #."
  loose-bush: Choose a tighter housing_fit.
  other-housing: Use a housing of H7, or list other-housing under accepted.
  tighter-bore: Remove bore_fit, or list tighter-bore under accepted.
  cold-clearance: Ask the maker, and list cold-clearance under accepted.
  nut-limits: Give the limits of the nut's catalogue.
  nut-safety: Choose a nut of a higher rating.
  thrust-unknown: Give friction for this lubrication.
  life-not-required: Give required_life.
  life-renamed: Remove the material's name.
  life-inputs-unread: Ask the maker what they change, and list life-inputs-unread under accepted.
input:
  temperature_from: Cold end of the temperature range
check:
  temperature_from: Temperature at the cold end
subscript: {low: low}
