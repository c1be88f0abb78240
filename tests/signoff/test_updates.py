"""What is appended to a report must not change what it shows."""

import random

import pytest
from keys import append, authority, sign, sign_elsewhere, stamp_elsewhere, timestamper
from PIL import ImageChops
from pyhanko.pdf_utils import generic
from reports import (
    PDF,
    add_field,
    add_validation_data,
    annotate,
    approved,
    approved_with_data,
    failure,
    field,
    first_release,
    outside_the_boxes,
    page,
    paint,
    parsed,
    put,
    rate_each_spec_once,
    signature_boxes,
    unsigned,
    verified,
)
from support import needs_program, pdf_reader, write

from reportgen.errors import NotVerified
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.verification import verify


@pytest.fixture(autouse=True)
def quickly(monkeypatch):
    rate_each_spec_once(monkeypatch)


def rewrite(writer, stream, data):
    reference = stream.container_ref
    entries = {key: value for key, value in stream.items() if key not in ("/Filter", "/Length")}
    writer.objects[reference.generation, reference.idnum] = generic.StreamObject(entries, stream_data=data)


def font(writer):
    return page(writer)["/Resources"]["/Font"]["/F0"]


def retitle_in_xmp(writer):
    stream = writer.root["/Metadata"]
    writer._update_meta = lambda: None  # pyHanko would write the old title back
    rewrite(writer, stream, stream.data.replace(b"Bush", b"Other"))


def in_a_choice_of_states(writer, bounds):
    """The box is that of the choice, and the appearance that is chosen has none."""
    states = put(writer, parsed(f"<</Subtype/Form/BBox[{bounds}]>>"), On=paint(writer, "").raw_get("/N"))
    return generic.DictionaryObject({generic.pdf_name("/N"): states})


def test_a_field_over_the_verdict_under_a_timestamp():
    append(approved(), add_field)
    stamp_elsewhere(PDF, timestamper("Other CA"))
    assert "the field 'extra' was added" in failure("--trust", authority(), "--require", "approved")


@pytest.mark.parametrize(
    ("change", "name", "message"),
    [
        (add_field, "extra", "the field 'extra' was added"),
        (lambda w: add_field(w, "0 0 0 0", appearance=paint(w, "")), "extra", "can draw outside its box"),
        (lambda w: None, "checked", "holds a timestamp in place of a signature"),
    ],
)
def test_a_timestamp_must_be_unseen(change, name, message):
    sign(unsigned(), "prepared")
    append(PDF, change)
    stamp_elsewhere(PDF, timestamper(), name)
    assert message in failure()


OVERFLOWING = "4294967296 4294967296 4294967296.0 4294967296.0"  # equal only where integers have over 32 bits


@pytest.mark.parametrize(
    ("box", "appearance", "message"),
    [
        ("0 0 0 0", lambda w: paint(w, "/BBox[0 0 0 0]"), None),
        ("0 0 0 0", lambda w: in_a_choice_of_states(w, "0 0 0 0"), "can draw outside its box"),
        ("0 0 0 0", lambda w: paint(w, f"/BBox[{OVERFLOWING}]"), "can draw outside its box"),
        ("/a /b /a /b", lambda w: paint(w, "/BBox[0 0 0 0]"), "the field 'extra' was added"),
        (OVERFLOWING, lambda w: paint(w, "/BBox[0 0 0 0]"), "the field 'extra' was added"),
    ],
)
def test_a_timestamp_that_brings_its_own_field(box, appearance, message):
    def change(writer):
        add_field(writer, box, appearance=appearance(writer))
        put(writer, field(writer, "extra"), AS="/On")

    stamp_elsewhere(approved(), timestamper("Other CA"), "extra", change)
    assert message in failure() if message else verified()["verified"]


def test_a_program_may_spell_out_the_crop_box_of_a_page_that_it_writes_again():
    stamp_elsewhere(approved(), timestamper(), change=lambda w: put(w, page(w), CropBox="[0.0 0.0 595.276 841.89]"))
    assert verified("--trust", authority(), "--require", "approved")["verified"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda w: put(w, w.trailer["/Info"], Title="(Other)"), "changed the document's title"),
        (retitle_in_xmp, "changed the document's title"),
        (lambda w: put(w, w.root, OpenAction="<</S/JavaScript/JS(1)>>"), "an action on opening"),
        (lambda w: put(w, w.root["/Outlines"]["/First"], Title="(Approved)"), "was replaced"),
        (lambda w: put(w, w.root["/AcroForm"], NeedAppearances="true"), "draw the fields anew"),
        (lambda w: put(w, field(w, "checked"), AP=paint(w)), "the signature or stamp in 'checked'"),
        (lambda w: rewrite(w, field(w, "checked")["/AP"]["/N"], b""), "the signature or stamp in 'checked'"),
        (lambda w: put(w, field(w, "approved")["/V"], Reason="(Other)"), "'approved' is not intact"),
        (lambda w: put(w, field(w, "approved"), V=None), "shows a stamp, but holds no signature"),
        (lambda w: put(w, w.root["/DSS"], Other="1"), "is no validation data"),
        (lambda w: put(w, w.root, Perms="<</DocMDP<</Type/Sig>>>>"), "changed the document's permissions"),
    ],
)
def test_validation_data_is_no_cover_for_another_change(change, message):
    append(approved_with_data(), change)
    assert message in failure()


def test_an_update_with_nothing_to_add():
    append(approved(), lambda writer: writer.add_object(parsed("<<>>")))
    assert "appended after the last signature" in failure()


@pytest.mark.parametrize("report", [unsigned, first_release])
@pytest.mark.parametrize("in_the_signature", [False, True])
@pytest.mark.parametrize(
    "change",
    [
        lambda w: put(w, page(w), CropBox="[0 0 300 300]"),
        lambda w: annotate(w, "/Subtype/Square/Rect[50 600 550 750]", paint(w)),
        lambda w: put(w, font(w), FirstChar="1"),
        lambda w: put(w, field(w, "prepared"), Rect="[50 400 550 750]"),
    ],
)
def test_a_change_that_another_program_then_signs(report, in_the_signature, change):
    report()
    if not in_the_signature:
        append(PDF, change)
    sign_elsewhere(PDF, "prepared", change=change if in_the_signature else None)
    assert "an update" in failure("--trust", authority(), "--require", "prepared")


def test_a_change_that_is_undone_after_the_checker_has_signed_it():
    sign(unsigned(), "prepared")
    sign_elsewhere(PDF, "checked", change=lambda w: put(w, page(w), Rotate="180"))
    sign_elsewhere(PDF, "approved", change=lambda w: put(w, page(w), Rotate="0"))
    assert "an update changed page 1: its /Rotate" in failure()


def test_an_object_that_only_a_viewer_which_repairs_the_file_would_find():
    number = pdf_reader(approved()).pages[0].raw_get("/Contents").idnum
    data = PDF.read_bytes()
    write(
        PDF,
        data + b"%d 0 obj\n<</Length 0>>\nstream\n\nendstream\nendobj\n" % number + data[data.rindex(b"startxref") :],
    )
    assert "appended after the last signature" in failure()
    stamp_elsewhere(PDF, timestamper())
    assert "viewers may read in different ways" in failure()


def random_change(chance):
    """One edit of the kinds that an update can make. Some are harmless, and some show only in a signature's box."""
    x, y = chance.randrange(400), chance.randrange(700)
    box = chance.choice([f"{x} {y} {x + 150} {y + 90}"] * 3 + ["0 0 0 0", f"{x} {y} {x} {y + 90}"])
    role, index = chance.choice(["prepared", "checked", "checked", "approved"]), chance.choice([0, -1])
    bounds = chance.choice(
        ["/BBox[0 0 9 9]", "", "/BBox[0 0 0 0]", "/BBox[0 0 9 9]/Matrix[0 0 0 0 0 0]", "/BBox[0 0 9 0]"]
    )
    kind = chance.choice(["Square", "FreeText", "Stamp", "Link", "Widget", "Highlight", "Ink"])
    entry = chance.choice(
        [{"CropBox": f"[{box}]"}, {"MediaBox": "[0 0 500 500]"}, {"Rotate": "90"}, {"Contents": "[]"}]
    )
    flags, width = str(chance.choice([2, 4, 12, 20, 132])), chance.choice([1, 300])
    black = b"0 g 0 0 400 400 re f"

    def as_metadata(writer):  # an object that may change, made to stand for one that may not
        put(writer, writer.root, Metadata=page(writer, index).raw_get("/Contents"))
        rewrite(writer, page(writer, index)["/Contents"], black)

    return chance.choice(
        [
            add_validation_data,
            as_metadata,
            lambda w: put(w, w.trailer["/Info"], Producer="(Other)"),
            lambda w: put(w, page(w, index), **entry),
            lambda w: put(w, w.root["/Pages"], **entry),
            lambda w: put(w, font(w), Widths=f"[{'900 ' * 200}]"),
            lambda w: put(w, page(w)["/Resources"]["/Font"], F0=page(w)["/Resources"]["/Font"].raw_get("/F1")),
            lambda w: rewrite(w, font(w)["/FontDescriptor"]["/FontFile2"], b""),
            lambda w: rewrite(w, page(w, index)["/Contents"], black),
            lambda w: w.add_stream_to_page(index, w.add_object(generic.StreamObject(stream_data=black))),
            lambda w: w.root["/Pages"]["/Kids"].reverse() or w.update_container(w.root["/Pages"]),
            lambda w: annotate(w, f"/Subtype/{kind}/Rect[{box}]", paint(w, bounds), index),
            lambda w: annotate(w, f"/Subtype/{kind}/Rect[{box}]/C[1 0 0]/Border[0 0 9]", None, index),
            lambda w: add_field(w, box, f"extra{x}", paint(w, bounds)),
            lambda w: put(w, field(w, role), Rect=f"[{box}]", AP=paint(w)),
            lambda w: put(w, field(w, role), AP=paint(w, bounds), F=flags),
            lambda w: put(w, field(w, role), AP=paint(w), MK="<</BC[1 0 0]>>", BS=f"<</W {width}>>"),
            lambda w: rewrite(w, field(w, role)["/AP"]["/N"], b"Q Q Q -999 -999 2999 2999 re f"),
        ]
    )


@pytest.mark.parametrize("seed", range(4))
def test_no_update_that_changes_a_page_outside_the_signature_boxes_verifies(seed):
    chance = random.Random(seed)
    report = (unsigned, first_release)[seed % 2]()
    boxes = signature_boxes(report)
    viewer = ("pdfium", "poppler")[seed // 2]
    needs_program("pdftoppm")
    built = outside_the_boxes(PDF.read_bytes(), boxes, viewer)
    sign(PDF, "prepared", "--reason", "Trial")
    signed, counts = PDF.read_bytes(), {"changed": 0, "verified": 0}
    for trial in range(25):
        write(PDF, signed)
        change, cover = random_change(chance), chance.choice(["none", "data", "timestamp", "signature", "within"])
        if cover == "within":
            sign_elsewhere(PDF, "checked", change=change)
        else:
            append(PDF, change)
        if cover == "data":
            append(PDF, add_validation_data)
        elif cover == "timestamp":
            stamp_elsewhere(PDF, timestamper())
        elif cover == "signature":
            sign_elsewhere(PDF, "checked")
        shown = outside_the_boxes(PDF.read_bytes(), boxes, viewer)
        changed = any(
            a.size != b.size or ImageChops.difference(a, b).getbbox() for a, b in zip(built, shown, strict=True)
        )
        try:
            verifies = not verify(ReportFile.open(PDF)).failures
        except NotVerified:
            verifies = False
        assert not (changed and verifies), trial
        counts["changed"] += changed
        counts["verified"] += verifies
    assert counts["changed"] >= 8 and counts["verified"] >= 1, counts  # or the test would prove nothing
