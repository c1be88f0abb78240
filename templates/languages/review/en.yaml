# What a reviewer looks for first: reservations, where the inputs come from, and the steps. In English.
heading:
  displaced: Inherited figures that are not used
  attachments: Embedded files
  changes: Changes since the earlier revision
  diagram: p–v diagram
column:
  step: Step
  result: Result
  formula: Formula
  reference: Ref.
  factor: Factor
  file: From
  displaced_by: Displaced by
  attachment: File
  content: Content
  size: Size
  before: Before
  now: Now
results: {worst: Worst of all cases}
headroom: {unlimited: not bounded}
material:
  not_rated: not rated, as the source gives no figure
  idle: "Also given, but of no use to this duty: {figures}."
matrix:
  limit: "Limit: {limit} {unit}"
  worst_only: The worst case of each criterion. The table under the verdict has every case, with (value / limit).
verdict:
  reservation: with {count} reservation
  reservations: with {count} reservations
  pass_as_rated: "All rated criteria are met; the governing one is {criterion}, at a utilisation of {utilisation}."
  met: "All criteria are met; the governing one is {criterion}, at {value} against a limit of {limit}."
account:
  inherited: from {file}
  read_as: read from “{word}”
  in_case: "{name}, case {number}"
  nearer: the one given above
  source_of: "{name}, source: {source}"
  source_name: "{name}, source"
figure:
  number: "Figure {number}:"
  original: "The original of figure {number}: {caption}"
  renamed: "Named {name} in the spec"
changes:
  since: "Compared with {file} (revision {revision}, {date}), which was rated {rating}."
  none: "No input, result or rating has changed since {file} (revision {revision}, {date})."
  new: This part is not rated in {file}, so there is nothing to compare it with.
  see: A section near the end lists the changes.
  corrected: "reportgen's method has since been corrected in what applies to this part: {corrections}."
  correction:
    load-rating: check against the catalogue's load rating
    curve-end: highest temperature of a derating curve
    crest-clearance: root diameter of the screw
    static-limit: pass threshold on a static pressure limit
    cold-limit: pass threshold near the highest temperature
    pauses: pauses are counted once
    other-reading: doubts are rated both ways
    envelope: what a material is valid for
    alternating-load: limit for an alternating load on steel
    life-bound: lower bound of the life at slow duty
    root-stress: stress at the thread's root
    eye: eye of a rod end
    nut-doubts: doubts about a nut
    life-inputs: a life that lacks an input
  unstated: The release that made that file did not yet state reservations in its verdict.
  renamed: "{now} (was {before})"
  dossier: "Compared with {file}. Unchanged parts: {same} of {total}. Each part's report lists its own changes."
  inputs: Inputs
  results: Results
  ratings: Ratings and utilisations
  reservations: Reservations
  overall: Overall rating
  stands: applies
  changed_parts: Changed
  added_parts: New, or not rated before
  dropped_parts: Removed, or no longer rated
field:
  project: {name: Project, number: Project number, client: Client, prepared_by: Prepared by, checked_by: Checked by, approved_by: Approved by}
  part: {name: Part, position: Position, drawing: Drawing, description: Description, designation: Part number}
  inputs: {name: Load case, share: Share, material: Material}
  report.notes: Author's assumption
  material.source: Source of the material's figures
  material.remark: Remark on the material
  material: Material
  material.base: Material
  material.name: Material
  part.type: Part type
  inputs.cases: Load cases
  criteria.marginal_above: Utilisation that passes
  criteria.pv_marginal_above: Utilisation of p·v that passes
chart:
  case: "Case {number}, {name}, against its own limits."
  cases: Cases {numbers}, which share their limits.
  cut: Only the worst cases are drawn; the assessment table has them all.
  unrated:
    p: Pressure is not rated, so no limit on it is drawn.
    v: Velocity is not rated, so no limit on it is drawn.
    pv: p·v is not rated, so no limit on it is drawn.
  rest_caption: The pressure of each case at rest, against its own limit, on a linear scale from zero. The assessment has any other criteria.
  rest_description: The pressure of each case at rest on a scale, with its limit. The assessment table gives the same figures.
dossier:
  parts: "{count} parts"
  more_reservations: The overview lists the others, under their parts.
