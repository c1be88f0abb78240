# Notes that arise when a spec and its material are put together, in English.
note:
  column-not-read: "This part takes figures from the base, and these columns of its row were not read: {subject}."
  duty-in-no-case: "The inherited running duty is rated in no load case: {subject}."
  case-not-raised: "An inherited load case keeps its own figure, which is milder than the shared one in brackets: {subject}."
  rated-load-displaced: "The load is not held against the inherited load rating, as that is another part's: {subject}."
  name-of-another-material: "The name may mean another material than the library entry in brackets, which is rated: {subject}."
  part-number-not-followed: "The part is rated with the size and material that were typed, which its number does not confirm: {subject}."
  not-the-library-figure: "These figures are credited to the library, which is stricter today: {subject}."
  refused-today: "This resolved spec holds what would be refused in a new one: {subject}."
  inherited-unseen: "These figures come from a file that is not embedded, and may have been given for another part: {subject}."
  peak-pressure: This maker calculates a peak pressure of 1.5 times the mean. Whether its limits are meant for that pressure is not confirmed.
material:
  unnamed: As specified
