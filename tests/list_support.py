"""Shorthand for checking a list. 1.5 kN on 25 mm × 30 mm is 2 MPa, and 60 rpm there is π · 0.025 m/s."""

import math

import openpyxl
from support import BRONZE, cli_json, spec_text, write

TURNING = math.pi * 0.025
SIZE, DUTY = "Part,Bore [mm],Length [mm]", "Load [kN],Speed [rpm]"
MAXIMA = "P max (MPa),V max (m/s),PV max (MPa·m/s)"


def checked(*lines, inputs=None, material=BRONZE, status=0, file=None):
    write("_base.yaml", spec_text(inputs, material, part=None))
    return cli_json("check", file or write("list.csv", "\n".join(lines)), "--fail-on", "never", status=status)


def figures(report, what="value"):
    return [check[what] for check in report["checks"][:2]]


def codes(report):
    return [each["code"] for each in report["reservations"]]


def error(*lines, **base):
    return checked(*lines, status=2, **base)["errors"][0]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append([cell or None for cell in line.split(",")])
    book.save("list.xlsx")
    return book
