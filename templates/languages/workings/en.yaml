workings:
  check: Author's check “{name}”
  in_short: "The author's variables, whose formulas are in the full report:"
  limit: Its limit
  title: The author's variables and formulas
  late_title: The author's checks
  results_title: Rating of the part
  sourced: "The author's source: {source}"
  unsourced: The author's own, with no source named
  tried: "on trial, in place of {old}"
  see_shared: "For {names}, see the shared variables at the front"
  shared: Shared variables
  shared_caption: The author's values and formulas, which the parts inherit. A part's own are among its steps.
  only_for: "Only for {parts}"
  variable: Variable
  source: Source
  variable_name: Variable {name}
  key: {label: label, source: source, limit: limit, in_place_of: on trial in place of}
note:
  variable-tried: "The variable {subject} was set to {value} for this run. The spec's files give {old}."
  speed-without-pi: "The formula {subject} takes a speed with no π. A speed counts revolutions or cycles; an angular velocity is 2*pi times as much."
  own-checks: "The formulas and limits of the author's checks are the author's own. reportgen has checked their dimensions and worked them out, but has not judged whether they suit the part."
  own-checks-factored: "The service factor is included in the author's checks: {names}."
  own-checks-unfactored: "The service factor is not included in the author's checks: {names}. It is in the design load, but not in the given load or in a variable."
  variable-headroom: "Headroom and remedies leave the variables as they are, and no remedy overwrites a formula."
clear:
  variable-tried: Write the value into the spec, and build without --set.
  speed-without-pi: Write 2*pi*n for an angular velocity, or list speed-without-pi under accepted.
