unclear-file: "the file was changed, so that viewers may read it in different ways (at byte {position})"
unclear-update: "an update was appended that viewers may read in different ways (at byte {position})"
