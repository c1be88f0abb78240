# What a dossier prints once for all its parts, and what a report prints once for all its cases, in English.
dossier:
  shared_figures: Figures that parts share
  materials: Materials
  see_material: Its limits, source and notes stand at the front.
  see_basis: The calculation basis and the references stand at the front.
  see_file: "At the front: {names}."
  overview_caption: The load is the greatest of any case, before the service factor. The headroom is how many times as high any one load may be and still pass. A pass ends at 80 %, unless another threshold is shown.
  threshold: "passes to {threshold}"
column: {load: Load, life: Life, headroom: Headroom}
results: {cases: "Cases {numbers}", as_step: "as\u00a0{step}"}
unread: {texts: "Stated, but not rated:", ignored: "Columns set aside by the author:"}
account: {in_cases: "{name}, cases {numbers}"}
headroom: {caption_of_cases: "The largest value of each input that still rates pass, with all others unchanged, and how many times the given value that is."}
