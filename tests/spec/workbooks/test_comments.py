"""A workbook's comments, text boxes and other sheets are unread text."""

import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from list_support import DUTY, SIZE, checked, codes, workbook

from reportgen.spec.sources.sheets import read_sheets
from reportgen.spec.text.rows import Comment

ROWS = [
    ["Part", "Diameter [mm]", "Length [mm]", "Load [kN]", "Speed [rpm]", "Qty", "# Scratch"],
    ["A", 25, 30, 1.5, 60, 2, 1],
    ["B", 25, 30, 1.5, 60, 2, 1],
]


def reserved(comments=None, boxes=None, rows=ROWS):
    with xlsxwriter.Workbook("list.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows, 1):
            sheet.write_row(number, 0, row)
        for cell, text in (comments or {}).items():
            sheet.write_comment(cell, f"User 1:\n{text}", {"author": "User 1"})
        for cell, text in (boxes or {}).items():
            sheet.insert_textbox(cell, text)
    return [[each["subject"] for each in report["reservations"]] for report in checked(file="list.xlsx")["reports"]]


def test_a_comment_on_a_parts_cell_is_about_that_part():
    assert reserved({"D4": "20 kN when jammed"}) == [[], ["Load [kN]: 20 kN when jammed"]]


def test_so_it_is_on_a_sheet_with_a_column_for_each_part():
    turned = [*zip(*ROWS, strict=True)]
    assert reserved({"C5": "20 kN when jammed"}, rows=turned) == [[], ["Load [kN]: 20 kN when jammed"]]


def test_a_comment_on_the_header_and_a_text_box_are_about_all():
    assert reserved({"D2": "without shock"}) == [["Load [kN]: without shock"]] * 2
    assert reserved(boxes={"I3": "Loads double\nin winter"}) == [["Loads double in winter"]] * 2


@pytest.mark.parametrize(
    "texts",
    [
        {"comments": {"D3": "checked"}},
        {"comments": {"D3": "# was 20 kN"}},
        {"comments": {"F3": "2 more on order"}},
        {"comments": {"G3": "20 kN"}},
        {"boxes": {"A1": "Bearing list, line 4"}},
    ],
)
def test_the_exemptions_of_other_text_hold(texts):
    assert reserved(**texts) == [[], []]


def test_an_ods_file_gives_its_comments_and_boxes():
    content = """<o:document xmlns:o="office" xmlns:t="table" xmlns:x="text" xmlns:d="draw"><t:table t:name="List">
        <t:shapes><d:frame><d:text-box><x:p>All dry</x:p></d:text-box></d:frame></t:shapes>
        <t:table-row><t:table-cell/><t:table-cell>
        <o:annotation><o:creator>AB</o:creator><x:p>peak<x:s/>20 kN</x:p></o:annotation><x:p>5</x:p>
        </t:table-cell></t:table-row></t:table></o:document>"""
    with zipfile.ZipFile("list.ods", "w") as package:
        package.writestr("content.xml", content)
    (sheet,), _ = read_sheets(Path("list.ods").read_bytes(), "list.ods", len)
    assert sheet.comments == (Comment(1, 0, "All dry", is_a_box=True), Comment(1, 1, "peak 20 kN"))
    assert sheet.rows[0].cells == ["", "5"]


def test_a_row_on_another_sheet_is_text_about_the_part_that_it_names():
    parts = [f"{SIZE},{DUTY}", "A,25,30,1.5,60", "B,25,30,1.5,60"]
    workbook(List=parts, More=["Part,Price,Remark", "A,12,", "B,13,heavy shock"])
    found = [[each["subject"] for each in report["reservations"]] for report in checked(file="list.xlsx")["reports"]]
    assert found == [[], ["Remark: heavy shock"]]

    workbook(List=parts, More=["Note: peak loads are twice these"])
    assert codes(checked(file="list.xlsx")["reports"][0]) == ["list-sheet-passed-over"]


def test_a_thread_of_comments_is_read_in_place_of_the_note_that_repeats_it():
    reserved({"D4": "[Threaded comment] Your version of Excel allows you to read this: 20 kN"})
    link = '<Relationship Id="t" Type="x/threadedComment" Target="../thread.xml"/></Relationships>'
    thread = '<ThreadedComments><threadedComment ref="D4"><text>20 kN</text></threadedComment></ThreadedComments>'
    with zipfile.ZipFile("list.xlsx") as old, zipfile.ZipFile("threaded.xlsx", "w") as new:
        new.writestr("xl/thread.xml", thread)
        for name in old.namelist():
            data = old.read(name)
            new.writestr(name, data.replace(b"</Relationships>", link.encode()) if "sheet1" in name else data)
    (sheet,), _ = read_sheets(Path("threaded.xlsx").read_bytes(), "threaded.xlsx", len)
    assert sheet.comments == (Comment(4, 3, "20 kN"),)


def xls(rows, notes):
    """The records of an Excel 97 workbook. `notes` are the comments, by row and column from 0."""

    def record(kind, layout="", *values, rest=b""):
        body = struct.pack(f"<{layout}", *values) + rest
        return struct.pack("<HH", kind, len(body)) + body

    def text(words, count="H"):
        return struct.pack(f"<{count}B", len(words), 1) + words.encode("utf-16-le")

    def start(sheet_at):
        font, style = record(0x31, "14x", rest=text("Arial", "B")), record(0xE0, "20x")
        sheet = record(0x85, "I2x", sheet_at, rest=text("List", "B"))
        return record(0x809, "HH12x", 0x600, 0x05) + font + style + sheet + record(0x0A)

    records = [record(0x809, "HH12x", 0x600, 0x10)]
    for row, cells in enumerate(rows):
        records += (record(0x204, "HH2x", row, at, rest=text(str(cell))) for at, cell in enumerate(cells))
    for number, note in enumerate(notes.values(), 1):  # a drawn object, and its text
        said = f"User 1:\n{note}"
        records += [record(0x5D, "4H18x", 0x15, 18, 0x19, number), record(0x1B6, "10xHH4x", len(said), 16)]
        records += [record(0x3C, rest=text(said)[2:]), record(0x3C, "8xH6x", len(said))]
    records += (record(0x1C, "HH2xH", *cell, number, rest=text("User 1")) for number, cell in enumerate(notes, 1))
    return in_a_compound_file(start(len(start(0))) + b"".join(records) + record(0x0A))


def in_a_compound_file(stream):
    """Sectors of 512 bytes: a header, their table, a directory, and eight for the workbook."""

    def entry(name, kind, child, first, size):
        spelt = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBx3i36x2i4x", spelt, len(spelt), kind, -1, -1, child, first, size)

    header = bytes.fromhex("D0CF11E0A1B11AE1") + struct.pack("<16x5H10x2i4x", 0x3E, 3, 0xFFFE, 9, 6, 1, 1)
    header += struct.pack("<6i", 4096, -2, 0, -2, 0, 0)
    table = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096)
    sectors = header.ljust(512, b"\xff") + table.ljust(512, b"\xff") + directory.ljust(512, b"\0")
    return sectors + stream.ljust(4096, b"\0")


def test_an_xls_file_gives_its_comments():
    Path("list.xls").write_bytes(xls(ROWS, {(2, 3): "20 kN bei Stoß", (1, 5): "2 more on order"}))
    found = [[each["subject"] for each in report["reservations"]] for report in checked(file="list.xls")["reports"]]
    assert found == [[], ["Load [kN]: 20 kN bei Stoß"]]
