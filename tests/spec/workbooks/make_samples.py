"""Writes one workbook of awkward cells. As a script, it has LibreOffice save that here, in each format."""

import datetime
import subprocess
import tempfile
from pathlib import Path

import xlsxwriter

# value, number format, the text that it must give
NUMBERS = [
    (1.125, "General", "1.1250"),  # a fourth decimal, so that it cannot be taken for 1125
    (1.104, "0.00", "1.1040"),
    (2540, '#,##0 "N"', "2540 N"),
    (30000, '0.0," kN"', "30 kN"),
    (2500000, '0.0,," MN"', "2.5 MN"),
    (30000, '[>=1000]0.0," kN";0" N"', "30 kN"),
    (800, '[>=1000]0.0," kN";0" N"', "800 N"),
    (20, '[<10]0.0" kN";[<100]0" daN";0" N"', "20 daN"),
    (20, "0.0\\ [$kN]", "20 kN"),
    (20, "[$kN-407]\\ 0.0", "20 kN"),
    (30, '"±"0"°"', "±30 °"),
    (30, '"+/-"0" deg"', "+/-30 deg"),
    (25, '"Ø"0" mm"', "Ø25 mm"),
    (5, '"F = "0" kN"', "5 kN"),
    (-40, '0" °C";[Red]\\-0" °C"', "-40 °C"),
    (-40, '0" °C";\\(0" °F"\\)', "-40 °F"),
    (0, '0" rpm";\\-0" rpm";"-"', "0 rpm"),
    (0.07, "0%", "7 %"),
    (25, '0" %"', "25 %"),
    (1.25, '# ?/?" in"', "1.25 in"),
    (12000, '0.0E+00" N"', "12000 N"),
    (12, 'General" kN"', "12 kN"),
    (123456, '000"-"000', "123-456"),
]


def write_sample(path):
    book = xlsxwriter.Workbook(path)
    style = book.add_format
    struck, raised, lowered = style({"font_strikeout": True}), style({"font_script": 1}), style({"font_script": 2})

    sheet = book.add_worksheet("Numbers")
    for row, (value, code, _) in enumerate(NUMBERS):
        sheet.write_number(row, 0, value, style({"num_format": code}))

    sheet = book.add_worksheet("Labels")
    for column, (value, code) in enumerate([(1.1, "0.00"), (7, "000"), (1.125, "General"), (5, '"M"0'), (1.25, "0.0")]):
        sheet.write_number(0, column, value, style({"num_format": code}))

    sheet = book.add_worksheet("Runs")
    sheet.write_rich_string("A1", struck, "120", " 100")
    sheet.write_rich_string("B1", "20", raised, "1")
    sheet.write_rich_string("C1", "5 N/mm", raised, "2")
    sheet.write_rich_string("D1", "d", lowered, "1")
    sheet.write_comment("D1", "not part of the cell")

    sheet = book.add_worksheet("Faults")
    sheet.write_number("A1", 30000, style({"num_format": "0.0,"}))
    sheet.write_number("B1", 30, style({"num_format": ";;;"}))
    sheet.write_number("C1", 30, struck)
    sheet.write_formula("D1", "=1/0", None, "#DIV/0!")
    sheet.write_datetime("E1", datetime.datetime(2026, 5, 1), style({"num_format": "d. mmm"}))
    sheet.merge_range("F1:G1", 90, style())

    sheet = book.add_worksheet("Formulas")
    sheet.write_row("A1", [20, 20])
    sheet.write_formula("C1", "=A1-B1", None, 0)
    sheet.write_formula("D1", "=A1+B1", None, 40)

    sheet = book.add_worksheet("Rows")
    sheet.write_column("A1", ["live", "merged", "hidden"])
    sheet.merge_range("B1:B2", 20, style())
    sheet.write_row("A4", ["struck", 5], struck)
    sheet.set_row(2, None, None, {"hidden": True})
    sheet.write("C1", "aside")
    sheet.set_column("C:C", None, None, {"hidden": True})

    sheet = book.add_worksheet("Old")
    sheet.write("A1", "superseded")
    sheet.hide()
    book.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write_sample(source := Path(folder, "libreoffice.xlsx"))
        for kind in ("xlsx", "xls", "ods"):
            command = ["soffice", f"-env:UserInstallation={Path(folder).as_uri()}", "--headless", "--convert-to", kind]
            subprocess.run([*command, "--outdir", Path(__file__).parent, source], check=True)
