# The summary and the dossier at the end of a run.
summary-is-an-input: is an input and would be overwritten; choose another name, or move that file
summary-was-edited: is not a summary as reportgen wrote it, and would be overwritten; choose another name, or move that file
dossier-empty: is not written, because no spec could be rated
dossier-remains: is not written, because no spec could be rated; the older file remains
