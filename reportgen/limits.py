"""Sizes past which input is refused. docs/performance.md lists them for users."""

MB = 1024 * 1024

SPEC_BYTES = 1 * MB
NESTING = 20
EXTENDS_DEPTH = 20
CASES = 200
TEXT_CHARACTERS = 20_000
PROBLEMS_PER_SPEC = 100
SMALLEST, LARGEST = 1e-20, 1e20  # of a number as typed, so that no formula can overflow

VARIABLES, OWN_CHECKS = 500, 20
NAME_CHARACTERS = 60  # of a variable or a check
FORMULA_CHARACTERS = 300
FORMULA_DEPTH = 30  # operations or brackets, one inside the other
FORMULA_CHAIN = 50  # formulas, each of which stands on the next
FORMULA_EXPONENT = 12

TABLE_ROWS = 100_000
TABLE_COLUMNS = 200
TABLE_CELLS = 10_000_000  # of a workbook, in which a few bytes can repeat or merge a cell without end
TABLE_BYTES = 50 * MB
XLSX_UNPACKED_BYTES = 150 * MB
XLSX_PACKING_RATIO = 100  # real workbooks unpack to about 10 times their size

HISTORY_LINES = 2_000_000
HISTORY_BYTES = 200 * MB

PICTURE_BYTES = 10 * MB  # a logo or a figure
PICTURE_PIXELS = 16_000_000
ATTACHMENT_BYTES = 20 * MB
ENCLOSURES = 50  # figures and attachments of one report
ENCLOSED_BYTES = 50 * MB  # all of them together
DOSSIER_ENCLOSED_BYTES = 100 * MB
TEMPLATE_OUTPUT_CHARACTERS = 20 * MB

DOSSIER_PARTS = 5_000
DOSSIER_BYTES = 280 * MB  # as reckoned before it is drawn, from the two figures below, the pictures and the attachments
BYTES_FOR_A_PART, BYTES_FOR_A_ROW = 25_000, 2_000  # a row is a result or a check

PDF_BYTES = 300 * MB
ROOM_FOR_SIGNATURES = 10 * MB  # which a new file leaves below that, and below the unpacked size
EMBEDDED_FILE_BYTES = 200 * MB  # as a load history may be
PDF_UNPACKED_BYTES = 400 * MB
