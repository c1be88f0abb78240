unclear-file: "the file was changed, so that viewers may read it in different ways (at byte {position})"
unclear-update: "an update was appended that viewers may read in different ways (at byte {position})"
approver-is-preparer: "the approver, '{signer}', is the preparer"
signer-not-named: "it is signed as {role} by '{signer}', but the spec names '{named}'"
extract-exists: exists already; extract into another folder with -o
extract-copy: "needs files that cannot lie beside it; to rate it again, use its copy {copy}"
extract-loose: "was built with {names}, by an option or an absolute path; name that in the same way to rate it again"
index-would-overwrite: is not an index as reportgen wrote it, and would be overwritten; choose another name, or move that file
not-embedded: is not among the files that the report embeds
target-is-signed: is a signed report, so it is not overwritten; choose another name
checker-is-preparer: "belongs to the preparer, and the checker must be someone else; use the checker's key for {report}"
