"""Updates, written byte by byte, that one viewer would read otherwise than the next."""

import random
import re
import struct
import subprocess
import zlib

import pypdf
import pytest
from keys import append, authority, sign, stamp_elsewhere, timestamper
from reports import (
    PDF,
    add_field,
    approved,
    approved_with_data,
    failure,
    field,
    outside_the_boxes,
    page,
    paint,
    put,
    rate_each_spec_once,
    signature_boxes,
    unsigned,
    verified,
)
from support import cli, needs_program, pdf_reader, spec_text, write

from reportgen.errors import ReportgenError
from reportgen.pdf import internals
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.verification import verify

BLACK = b"\n<</Length 20>>\nstream\n0 g 0 0 400 800 re f\nendstream\nendobj\n"
AMBIGUOUS = "viewers may read in different ways"


class Update:
    """It follows validation data, so it verifies as long as it only adds an unused object."""

    def __init__(self):
        self.data = approved_with_data().read_bytes() + b"\n"
        reader = pdf_reader(self.data)
        self.content = reader.pages[0].raw_get("/Contents").idnum  # the first page's
        self.free = reader.trailer["/Size"]
        root, information = (reader.trailer.raw_get(key).idnum for key in ("/Root", "/Info"))
        self.root, self.page = root, reader.pages[0].indirect_reference.idnum
        self.font = reader.pages[0]["/Resources"]["/Font"].raw_get("/F0").idnum
        previous = re.findall(rb"startxref\s+(\d+)", self.data)[-1]
        self.trailer = b"/Size %d/Root %d 0 R/Info %d 0 R/Prev %b" % (self.free + 3, root, information, previous)

    def add(self, number, body=b"<<>>"):
        offset = len(self.data)
        self.data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
        return offset

    def body_of(self, number):
        return re.findall(rb"(?s)\n%d 0 obj\n(.*?)\nendobj" % number, self.data)[-1]

    def add_stream(self, number, entries, content):
        return self.add(number, b"<<%b/Length %d>>\nstream\n%b\nendstream" % (entries, len(content), content))

    def end_with_a_table(self, *rows, line_end=b" \n"):
        table = b"".join(b"%d 1\n%010d 00000 n%b" % (*row, line_end) for row in rows)
        write(
            PDF,
            self.data + b"xref\n%btrailer\n<<%b>>\nstartxref\n%d\n%%%%EOF\n" % (table, self.trailer, len(self.data)),
        )

    def end_with_a_stream(self, *rows):
        rows = [*rows, (self.free + 2, 1, len(self.data))]
        index = b" ".join(b"%d 1" % row[0] for row in rows)
        packed = b"".join(struct.pack(">BIH", kind, where, 0) for _, kind, where in rows)
        offset = self.add_stream(self.free + 2, b"/Type/XRef/W[1 4 2]/Index[%b]%b" % (index, self.trailer), packed)
        write(PDF, self.data + b"startxref\n%d\n%%%%EOF\n" % offset)


@pytest.fixture
def update():
    return Update()


def test_a_plain_table_verifies(update):
    update.end_with_a_table((update.free, update.add(update.free)))
    assert verified()["verified"]


@pytest.mark.parametrize("header", [b"%d 000000 obj", b"%011d 0 obj", b"%d 0 %%\nobj", b"%d +0 obj", b"%d.0 0 obj"])
def test_an_unlisted_object_in_any_spelling(update, header):
    update.data += header % update.content + BLACK
    update.end_with_a_table((update.free, update.add(update.free)))
    assert AMBIGUOUS in failure()


def test_short_rows_that_make_a_viewer_search_for_the_objects(update):
    update.end_with_a_table((update.free, update.add(update.free)), line_end=b"\n")
    assert AMBIGUOUS in failure()


def test_two_rows_for_one_object(update):
    update.end_with_a_table((update.free, 20), (update.free, update.add(update.free)))
    assert re.search(f"{AMBIGUOUS}|in more than one subsection", failure())  # a newer pyHanko refuses it first


def test_a_row_of_an_unknown_kind_stands_for_no_object(update):
    update.end_with_a_stream((update.content, 3, 0))
    assert AMBIGUOUS in failure()


def test_a_second_table_that_nothing_leads_to(update):
    update.end_with_a_table((update.free, update.add_stream(update.free, b"/Type/XRef/Root 1 0 R", b"")))
    assert AMBIGUOUS in failure()


@pytest.mark.parametrize("unlisted", [False, True])
def test_a_packed_object_must_be_listed(update, unlisted):
    index = b"%d 0 " % (update.free + 1) + b"%d 5 " % update.content * unlisted
    entries = b"/Type/ObjStm/N %d/First %d" % (1 + unlisted, len(index))
    offset = update.add_stream(update.free, entries, index + b"<<>> " * (1 + unlisted))
    update.end_with_a_stream((update.free, 1, offset), (update.free + 1, 2, update.free))
    assert any(AMBIGUOUS in each for each in verified(status=int(unlisted))["failures"]) is unlisted


@pytest.mark.parametrize("word", [b"startxref", b"\n%%EOF"])
def test_the_tables_position_must_stand_where_viewers_look_for_it(update, word):
    update.end_with_a_table((update.free, update.add(update.free)))
    head, _, tail = PDF.read_bytes().rpartition(word)
    write(PDF, head + (word + b" " * 5000 if word == b"startxref" else b" " * 5000 + word) + tail)
    assert AMBIGUOUS in failure()


def test_a_free_row_that_leads_far_out_of_the_table(update):
    update.end_with_a_stream((0, 0, 2**31))
    assert AMBIGUOUS in failure()


def test_an_object_number_that_viewers_have_no_room_for(update):
    update.trailer = re.sub(rb"/Size \d+", b"/Size 9000001", update.trailer)
    update.end_with_a_table((9_000_000, update.add(9_000_000)))
    assert AMBIGUOUS in failure()


def shown(pdf, boxes):
    needs_program("pdftoppm")
    return [[each.tobytes() for each in outside_the_boxes(pdf, boxes, viewer)] for viewer in ("poppler", "pdfium")]


def test_other_pages_behind_what_only_one_reader_takes_for_a_comment(update):
    before, page, pages = shown(PDF.read_bytes(), []), update.free, update.free + 1
    rows = [
        (page, update.add(page, b"<</Type/Page/Parent %d 0 R/MediaBox[0 0 99 99]>>" % pages)),
        (pages, update.add(pages, b"<</Type/Pages/Count 1/Kids[%d 0 R]>>" % page)),
    ]
    catalog = update.body_of(update.root)[:-2] + b"/PieceInfo<%%>/Pages %d 0 R\n/Other<>\n>>" % pages
    update.end_with_a_table((update.root, update.add(update.root, catalog)), *rows)
    assert all(was != now for was, now in zip(before, shown(PDF.read_bytes(), []), strict=True))
    assert "VERIFIES" not in failure("--trust", authority(), "--require", "approved")


@pytest.mark.parametrize(
    ("number", "old", "new", "status"),
    [
        ("page", rb"/Contents (\d+) 0 R", rb"/Contents\r\n\1\t0  R", 0),
        ("page", rb"/MediaBox \[0 0", b"/MediaBox [0.0 +0", 0),
        ("page", rb"/MediaBox \[0 0", b"/MediaBox [false 0", 1),
        ("page", rb"/MediaBox \[0 0", b"/MediaBox [--0 0", 1),
        ("page", rb"/Contents (\d+) 0 R", b"/Contents \\1\v0 R", 1),
        ("page", rb"/Contents (\d+) 0 R", rb"/Contents +\1 0 R", 1),
        ("page", rb"/Contents (\d+) 0 R", rb"/Contents \1 0 R/Conte#6Ets null", 1),
        ("page", rb"/Contents", b"/Contents\xa0", 1),
        ("page", rb"/Contents", b"% a comment\n/Contents", 1),
        ("font", rb"/FirstChar 0", b"/FirstChar 00", 0),
        ("font", rb"/FirstChar 0", b"/FirstChar 0.0", 1),
        ("font", rb"/FirstChar 0", b"/FirstChar false", 1),
        ("root", rb"/Marked true", b"/Marked 1", 1),
    ],
)
def test_an_object_that_is_written_again(update, number, old, new, status):
    number = getattr(update, number)
    body, count = re.subn(old, new, update.body_of(number))
    assert count == 1
    update.end_with_a_table((number, update.add(number, body)))
    cli("verify", PDF, status=status)


@pytest.mark.parametrize(
    "body",
    [
        b"<</A 99999 0 R>>",
        b"<</A 1/A 2>>",
        b"<</A>>",
        b"<</A 1e3>>",
        b"<</A 4294967296>>",
        b"<</A#00 1>>",
        b"<</A<abc>>>",
        b"(\\777)",
        b"(\n3 0 obj)",
        b"[" * 70 + b"]" * 70,
        b"<<>> <<>>",
        b"<</Length 1>>\nstream\nabc\nendstream",
        b"<</Length 3>>\nstream\rabc\nendstream",
        b"<</Length 11>>\nstream\n\nendstream\n\nendstream",
    ],
)
def test_even_an_unused_object_must_be_clear(update, body):
    update.end_with_a_table((update.free, update.add(update.free, body)))
    assert AMBIGUOUS in failure()


@pytest.mark.parametrize(("between", "status"), [(b"%Written by a program 1.0\n", 0), (b"words\n", 1), (b"%xref\n", 1)])
def test_only_a_plain_comment_may_stand_between_the_objects(update, between, status):
    update.data += between
    update.end_with_a_table((update.free, update.add(update.free)))
    cli("verify", PDF, status=status)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (rb"/Contents (\d+) 0 R", b"/Contents \\1\v0 R"),
        (rb"/Type /StructElem", b"/Type <%>\n>      "),
        (rb"%%EOF\n$", b"%%EOF\n1 0 obj\n<<>>\nendobj\n"),
        pytest.param(rb"%%EOF\n$", b"%%EOF" + b" " * 5000, id="far from its end"),
    ],
)
def test_a_report_that_is_saved_anew_must_be_as_clear(old, new):
    pypdf.PdfWriter(clone_from=unsigned()).write(PDF)
    assert verified()["verified"]
    write(PDF, re.sub(old, new, PDF.read_bytes(), count=1))
    assert "viewers may read it in different ways" in failure()


def test_an_attached_pdf_is_not_taken_for_the_reports_own_objects():
    needs_program("qpdf")
    write("sheet.pdf", unsigned().read_bytes())
    cli("build", write("a.yaml", spec_text(report={"attachments": ["sheet.pdf"]})))
    subprocess.run(["qpdf", "--stream-data=uncompress", "--replace-input", PDF], check=True)
    assert verified()["verified"]


ODDITIES = [
    *(bytes([each]) for each in b" \t\r\n\0\v\f\x1c\x80\x85\xa0\xff%#()<>[]{}/\\+-.01R"),
    *(b"<%>", b"<<", b">>", b"null", b"true", b"false", b" 0 R", b".0", b"e0", b"#20", b"%\r", b"()", b"endobj", b"  "),
]


def mutated(chance, text):
    """Mostly at the edge of a word, where readers differ most."""
    word = chance.choice(list(re.finditer(rb"[\w.]+|\s|[^\w\s]", text)))
    start, end = chance.choice([word.span(), (word.start(),) * 2, (word.end(),) * 2])
    return text[:start] + chance.choice([*ODDITIES, b"", word[0] * 2, *[b" ", b"\r\n"] * 4]) + text[end:]


@pytest.mark.parametrize("seed", range(3))
def test_no_appended_bytes_that_verify_change_a_page_in_poppler_or_pdfium(seed, monkeypatch, trials=120):
    rate_each_spec_once(monkeypatch)
    chance, update, boxes = random.Random(seed), Update(), signature_boxes(unsigned())
    signed, trailer, built = update.data, update.trailer, shown(PDF.read_bytes(), boxes)
    bodies = {number: update.body_of(number) for number in (update.root, update.page, update.font)}
    verifying = 0
    for _ in range(trials):
        update.data, update.trailer, number = signed, trailer, chance.choice(list(bodies))
        where = chance.choice(["object", "object", "object", "trailer", "anywhere"])
        offset = update.add(number, mutated(chance, bodies[number]) if where == "object" else bodies[number])
        if where == "trailer":
            update.trailer = mutated(chance, trailer)
        if chance.random() < 0.3:
            update.end_with_a_stream((number, 1, offset))
        else:
            update.end_with_a_table((number, offset))
        data = PDF.read_bytes()
        if where == "anywhere":
            start = chance.choice([len(signed), data.index(b"endobj", offset)])
            data = data[:start] + mutated(chance, data[start:])
        try:
            if verify(ReportFile("fuzzed", data)).failures:
                continue
        except ReportgenError:
            continue
        verifying += 1
        assert shown(data, boxes) == built, data[len(signed) :]
    assert trials / 20 < verifying < trials / 2  # or the test would prove nothing


def test_a_stream_whose_kind_only_some_viewers_look_up(update):
    index = b"%d 0 " % update.page
    entries = b"/Type %d 0 R/N 1/First %d" % (update.free + 1, len(index))
    packed = update.add_stream(update.free, entries, index + update.body_of(update.page))
    kind = update.add(update.free + 1, b"/ObjStm")
    update.end_with_a_stream((update.page, 2, update.free), (update.free, 1, packed), (update.free + 1, 1, kind))
    assert "VERIFIES" not in failure()


@pytest.mark.parametrize("drawn", [None, b"Q Q Q 0 g -999 -999 2999 2999 re f"])
def test_an_unseen_timestamp_stays_unseen_whatever_it_asks_for(drawn):
    def change(writer):
        add_field(writer, "300 400 300 400", appearance=paint(writer, "/BBox[0 0 0 0]", drawn or b""))
        frame = {"MK": "<</BC[1 0 0]/BG[0]>>", "BS": "<</W 300>>", "Border": "[0 0 300]"}
        put(writer, field(writer, "extra"), **frame, **({} if drawn else {"AP": None}))

    before = shown(approved().read_bytes(), [])
    stamp_elsewhere(PDF, timestamper(), "extra", change)
    assert verify(ReportFile.open(PDF)).failures or shown(PDF.read_bytes(), []) == before


@pytest.mark.parametrize(("number", "status"), [("free", 0), ("page", 1), (9_999_999, 1)])
def test_a_table_that_does_not_list_itself_needs_an_unused_number(update, number, status):
    """MuPDF takes the table for the page of that number."""
    row = struct.pack(">BIH", 1, update.add(update.free + 1), 0)
    entries = b"/Type/XRef/W[1 4 2]/Index[%d 1]%b" % (update.free + 1, update.trailer)
    offset = update.add_stream(getattr(update, str(number), number), entries, row)
    write(PDF, update.data + b"startxref\n%d\n%%%%EOF\n" % offset)
    assert any(AMBIGUOUS in each for each in verified(status=status)["failures"]) is bool(status)


def test_each_failure_of_an_altered_report_can_be_had_in_german():
    append(approved(), lambda writer: (add_field(writer), put(writer, page(writer), Rotate="90")))
    failures = verify(ReportFile.open(PDF)).failures
    assert "Seite 1 wurde geändert: sie wurde gedreht oder skaliert" in [each.in_language("de") for each in failures]


def next_update(update):
    update.data = PDF.read_bytes()
    update.trailer = re.sub(
        rb"/Prev \d+", b"/Prev " + re.findall(rb"startxref\s+(\d+)", update.data)[-1], update.trailer
    )


@pytest.mark.parametrize("in_use", [False, True])
def test_an_object_that_is_in_use_cannot_be_freed(update, in_use):
    """Poppler would search the file for it."""
    user = b"<</A %d 0 R>>" % update.free if in_use else b"<<>>"
    update.end_with_a_table(
        (update.free, update.add(update.free)), (update.free + 1, update.add(update.free + 1, user))
    )
    next_update(update)
    update.end_with_a_table((update.free, 0))
    write(PDF, b"0000000000 00001 f".join(PDF.read_bytes().rsplit(b"0000000000 00000 n", 1)))
    assert any(AMBIGUOUS in each for each in verified(status=int(in_use))["failures"]) is in_use


def test_updates_cannot_add_up_to_more_numbers_than_viewers_have_room_for(update):
    for number, status in ((90_000, 0), (180_000, 1)):
        update.trailer = re.sub(rb"/Size \d+", b"/Size %d" % (number + 1), update.trailer)
        update.end_with_a_table((number, update.add(number)))
        cli("verify", PDF, status=status)
        next_update(update)


@pytest.mark.parametrize("planted", [b"\n3 0 obj\n<<>>\nendobj\n", b"\ntrailer\n<<>>\n"])
@pytest.mark.parametrize("as_it_is", [False, True])
def test_a_search_finds_nothing_in_an_attachment_or_verify_says_so(planted, as_it_is, monkeypatch):
    if as_it_is:  # as earlier releases pack it
        monkeypatch.setattr(internals, "_deflate", zlib.compress)
    noise = random.Random(as_it_is).randbytes(140_000)
    write("sheet.bin", noise[:70_000] + planted + noise[70_000:])
    cli("build", write("a.yaml", spec_text(report={"attachments": ["sheet.bin"]})))
    sign(PDF, "prepared")
    assert (planted in PDF.read_bytes()) is as_it_is
    assert any("repairs the file" in each for each in verified()["unproven"]) is as_it_is
