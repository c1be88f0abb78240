# The workbench's own words in English. Names of inputs, results and ratings are the report's.
page:
  language: Language
  back: Back to the folder
  offline: No answer from reportgen, so nothing is rated. Start it again, and use the page that it opens.
folder:
  parts: Parts, the worst first
  new: New part
  row: row {row}
  empty: This folder has no parts yet. Choose a type and put in your figures, or drop a parts list.
  to_parts: To the parts
  base: Defaults and variables for new parts …
count: {none: not rated, fail: failing, marginal: marginal, pass: passing}
dossier:
  title: Dossier and summary
  about: Each part's report, all of them as one PDF, and all results as one spreadsheet.
  build: Build dossier and summary
  rating: Rating part {done} of {total} …
  writing: Setting the pages …
  done: Finished.
  dossier: Download the dossier
  summary: Download the summary
  compare: Compare with an earlier dossier …
  compared: The reports and the dossier show what has changed since {file}.
  faulty: Not everything could be built.
  stale: A file has changed since the last build, so its dossier no longer holds. Build it again.
  reports: Download all reports
verify:
  title: Verify a report
  drop: Drop a PDF report here, or choose one.
  not_pdf: This is not a PDF, so it was not sent.
  too_large: This file is larger than the 64 MB that the workbench takes.
  "yes": VERIFIES
  "no": DOES NOT VERIFY
  follows: "The results follow from the embedded spec. Overall rating:"
  intact: intact
  broken: NOT INTACT
  missing: not signed yet
  unproven: "Not proven:"
  refused: "“{part}” was rated {old}, but its spec is refused today."
  other: "“{part}” was rated {old}, but today's method rates it {new}."
  same: "“{part}” is still rated {old} today, but with other figures or a reservation."
  correction: "Correction {id}:"
  reservation: "Reservation:"
part:
  save: Save
  preview: Preview PDF
  download: Download PDF
  close: Close
  working: Calculating …
  unsaved: not saved
  saved: Saved as {file}.
  errors: The input has errors. There is no verdict until they are put right.
  not_saved: Nothing was saved. Put the errors right first.
  no_report: There is no report while the input has errors.
  conflict: This file has changed on disk since you opened it. The page shows your version, which will not overwrite it.
  not_overwritten: "{file} has changed on disk, so it was not overwritten."
  copy: Keep mine as a copy
  reload: Drop my changes and load the file
  reloaded: The file changed on disk, and was loaded again.
  inherits: inherits from
  shared: This file is shared, and has no verdict of its own. What a change does to the parts that inherit from it is shown here, before you save.
  row: This part is a row of a list. This page follows when the list is saved.
  incomplete: Fill in the marked fields. The verdict appears once nothing is missing.
  all_cases: All load cases together
  accept: Accept …
  filing: More
  new_name: New name
  rename: Rename
  duplicate: Duplicate
  discard: Remove this part
  copy_of: "{name} (copy)"
  save_first: Save your changes first.
  to_list: Edit the list
offers:
  apply: Apply
  material: Materials for this duty
  stock: Stock parts for this duty
  found: "{passing} of {tried} pass; the smallest {shown} are listed."
  wider: Clear the material to search all makers' parts, and the diameter to search all bores.
  fixed: Nothing was changed. The part number {part} in {file} fixes the size and the material. Remove it there, or choose another stock part.
  wear: This ranking leaves out wear. The new material will need a wear factor of its own.
  unrated: "Materials that cannot be rated for this duty: {count}."
form:
  more: More
  inherited: from
  word: "in the file: {word}"
  remove: Remove
  shared: These hold for every load case that gives no figure of its own.
  adopt: Copy from {file} to edit here
  retype: The file holds this text without the quotes that it needs. Type it here in full; Save adds them.
  contradicted: The part number comes with a size and a material of its own.
  only_part_number: Take those of {part}
  aside: "The part has no use for these values now. They are not rated, and are left out when you save:"
  label: "“{label}”"
  example: e.g. {value}
  displaced: "These values were given for something that you have changed. They are not rated, and are left out when you save:"
  because_of: "changed: {labels}"
  keep: It still holds
  no_longer: No longer holds. Type the value that does.
  shelved: Your values for the type “{type}” return if you change back. They are left out when you save.
  upload: Drop a file, or choose one …
  variable_name: Name of a new variable
section:
  part: Part
  size: Size
  duty: Load and motion
  cases: Load cases
  material: Material
  service: Lubrication and wear
  life: Rating life
  fits: Fits and heat
  project: Project
  report: Report
  accepted: Accepted reservations
  variables: Variables
  history: Load history
  checks: Own checks
item:
  inputs.cases: Case
  project.revisions: Revision
  report.figures: Picture
  report.attachments: Attachment
  accepted: Acceptance
  checks: Check
add:
  inputs.cases: Add a load case
  project.revisions: Add a revision
  report.figures: Add a picture
  report.attachments: Add an attachment
  variables: Add a variable
  checks: Add a check
hint:
  p_derating: "80 °C: 0.6"
  pv_derating: "80 °C: 0.6"
  date: YYYY-MM-DD
  notes: One on each line
  thread: Tr16x4 …
  shaft_roughness: Rz … µm
  sources: "load: Measured on the prototype"
  material.base: Type to search
  value: 800 kg, or =payload*g
  limit: 80 MPa
  units: "Fx: kN"
choice: {en: English, de: Deutsch, si: SI, us: US customary, a4: A4, letter: Letter, library: From the library, own: Own figures, point: Point, comma: Comma}
field:
  format: Format
  extends: Inherits from
  library: Company library
  part.name: Part name
  part.position: Position
  part.drawing: Drawing
  part.description: Description
  part.type: Type
  part.designation: Maker's part number
  project.name: Project name
  project.number: Project number
  project.client: Client
  project.revision: Revision
  project.date: Date
  project.prepared_by: Prepared by
  project.checked_by: Checked by
  project.approved_by: Approved by
  project.revisions: Revisions
  project.revisions.revision: Mark
  project.revisions.date: Date
  project.revisions.by: By
  project.revisions.change: Change
  inputs.size: Bore × outside × length
  inputs.cases: Load cases
  inputs.cases.name: Name
  inputs.cases.share: Share of the time
  material.name: Material name
  material.base: Library material
  material.source: Source of the figures
  criteria.marginal_above: Passes up to
  criteria.pv_marginal_above: p·v passes up to
  report.template: Template
  report.theme: Theme
  report.language: Language of the PDF
  report.units: Units
  report.paper: Paper
  report.notes: Assumptions
  report.sources: Sources of the inputs
  report.figures: Pictures
  report.figures.image: Image file
  report.figures.caption: Caption
  report.attachments: Attachments
  report.attachments.file: File
  report.attachments.description: Description
  material.from: Limits
  accepted: Accepted reservations
  accepted.code: Reservation
  accepted.subject: What it quotes
  accepted.reason: Reason
  accepted.by: Accepted by
  columns: Columns of lists
  variables.label: description
  variables.source: source
  checks: Own checks
  checks.name: Name
  checks.value: Formula
  checks.limit: Limit
  checks.source: Source
  inputs.history.file: File of the history
  inputs.history.time: Column of the time
  inputs.history.load: Column of the load
  inputs.history.pair_load: Column of the load on a pair
  inputs.history.axial_load: Column of the axial load
  inputs.history.angle: Column of the angle
  inputs.history.speed: Column of the speed
  inputs.history.position: Column of the position
  inputs.history.velocity: Column of the sliding velocity
  inputs.history.travel_speed: Column of the travel speed
  inputs.history.temperature: Column of the temperature
  inputs.history.units: Units that the file lacks
  inputs.history.from: From the time
  inputs.history.to: Up to the time
  inputs.history.header_line: Line of the header
  inputs.history.decimal: Decimal mark
effects:
  title: Parts that inherit from this file
  now: As saved
  then: With your changes
  worse: "Parts that turn worse once this is saved ({count}):"
  not_seen: Nothing was saved yet, because parts turn worse. Look at them, and save again to go on.
  outlived: “{label}” was given for the old size or material, and stays. Check it on the part's page.
  more: and {count} more
  tried: "Not saved. The table shows these values. Parts that turn worse: {count}."
  source: What was given for the old value, such as its source, goes when you save.
  reset: Back to the saved values
  was: was {figure}
done:
  duplicated: "“{subject}” was added."
  renamed: A part was renamed “{subject}”.
  removed: "“{subject}” was removed."
  undo: Undo
  added: "{subject} was added."
  replaced: "{subject} was replaced."
  changed: "{subject} was changed."
  row_correct: Row {subject} was changed.
  row_duplicate: A row was added below row {subject}.
  row_remove: Row {subject} was removed.
refused:
  "400": The workbench could not use this request. Load the page again.
  "404": There is no such page or file.
  "410": This file is out of date, or was not written. Build the dossier again.
  "413": This is more than the workbench takes at once.
  "500": reportgen met a fault of its own. Please report it.
problem:
  summary-was-edited: has been edited by hand, so it is not overwritten; move or rename it, and build again
  block-missing: is missing
  library-listed: Or choose one from the library
  column.how-to-name: Choose what it is on the list's page.
  list.no-parts: has no columns that are known; choose what each is on the list's page
  list.same-part: has the position and name of row {row}, and is rated as another part; if the rows are its load cases, choose the column that names them on the list's page
  advice.see-reference: clear it, and put its value into the field where it belongs
  library-has-family: Type {family} to see its grades, whose limits do not hold for another
  unproven-revocation: That no certificate was revoked, which this page does not check.
list:
  title: Parts lists
  drop: Drop a list here (CSV or workbook), or choose one.
  again: Upload this list again …
  base: Defaults for all rows …
  columns: Columns
  column: Column
  read_as: Is read as
  usual: As its header says
  save_columns: Save the columns
  rows: Rows
  row: Row {row}
  edit: Edit row {row}
  correct: Save the row
  duplicate: Save as a new row
  remove: Remove the row
  workbook: To correct a row, change it in the workbook and upload that again.
  reservations: "Reservations: {count}"
  variable: Variable {name}
  other: Not rated
  inputs: Inputs
  part: Part
  case: Load case
  material: Material
  criteria: Thresholds
  project: Project
  report: Report
  variables: Variables
column:
  note: A note that changes nothing
  ignore: Ignored
  bookkeeping: Bookkeeping, not rated
  unread: Not understood; printed on page 1
  unknown: "Unknown: choose what it is"
  result: The list's own result
  unit: Unit of another column
  case.name: Name of the load case
reworded:
  accept: list \S+ under accepted(, with this text as its subject)? → accept it
  accept_last: \S+ under accepted → accepted
  columns: under columns → on the list's page
  material: "\"material: (\\S+)\" → \"\\1\""
