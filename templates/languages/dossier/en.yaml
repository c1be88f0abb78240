# What a dossier prints once for all its parts, and what a report prints once for all its cases, in English.
dossier:
  shared_figures: Figures that parts share
  materials: Materials
  see_material: Its limits, source and notes stand at the front.
  see_material_notes: The notes on this material stand at the front.
  for_parts: for {parts}
  all_parts: all parts
  all_but: all but {parts}
  own_limits: Each part names what else its own calculation leaves out.
  see_basis: The calculation basis and the references stand at the front.
  see_file: "At the front: {names}."
  overview_caption: The load is the greatest of any case, before the service factor. The headroom is how many times as high any one load may be and still pass. A pass ends at 80 %, unless another threshold is shown.
  threshold: "passes to {threshold}"
column: {load: Load, life: Life, headroom: Headroom}
results: {together: All cases together, cases: "Cases {numbers}", as_step: "as\u00a0{step}"}
unread: {likewise: "Likewise “{subject}”.", texts: "Stated, but not rated:", ignored: "Columns set aside by the author:"}
account: {of_case: "{name} (case {numbers})", of_cases: "{name} (cases {numbers})", variables: "Variables {names}"}
headroom: {caption_of_cases: "The largest value of each input that still rates pass, with all others unchanged, and how many times the given value that is."}
