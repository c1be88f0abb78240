leftover-part: "is an older report ({rating}) of a part that {source} no longer has under this name; move or delete it"
leftover-file: "is an older report ({rating}) from {source}, which is no longer in the folder that was built; move or delete it"
summary-for-german: "has decimal points, which a German spreadsheet misreads; name it {name} for semicolons and decimal commas, or write XLSX"
machine-fault: "stopped, because the system reports: {cause}; put that right, and run the command again"
out-of-memory: there is not enough memory
temporary-folder: "cannot be written, because the folder for temporary files fails ({cause}); free some space there, or name another in TMPDIR"
