"""The report that the tests of sign-off work on, and shorthand for verifying and editing it."""

import io
import subprocess
from functools import cache
from pathlib import Path

import pypdfium2
from keys import append, as_asn1, identity, sign_all
from PIL import Image, ImageDraw
from pyhanko.pdf_utils import generic
from pyhanko.sign.validation import DocumentSecurityStore
from support import ROOT, cli, cli_json, pdf_reader, spec_text, write

from reportgen.signoff import recalculation, verification

PDF = Path("output/a.pdf")
FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
_RATED = {}


@cache
def _made(signed):
    if signed:
        sign_all(unsigned())
    else:
        cli("build", write("a.yaml", spec_text()))
    return PDF.read_bytes()


def unsigned():
    PDF.unlink(missing_ok=True)
    return write(PDF, _made(False))


def approved():
    return write(PDF, _made(True))


def add_validation_data(writer):
    DocumentSecurityStore.supply_dss_in_writer(writer, None, certs=[as_asn1(identity("Checker")[1])])


@cache
def _made_with_data():
    append(approved(), add_validation_data)
    assert verified()["verified"]
    return PDF.read_bytes()


def approved_with_data():
    return write(PDF, _made_with_data())


def first_release():
    """An unsigned report as the first release built it: the first revision of its signed one."""
    head, end, _ = (FIXTURES / "signed-report.pdf").read_bytes().partition(b"%%EOF\n")
    return write(PDF, head + end)


def rate_each_spec_once(monkeypatch):
    """For tests that alter one report many times. Both answers depend on the embedded files alone."""

    def remembered(work):
        def recall(report):
            key = (work, *report.files.items())
            if key not in _RATED:
                _RATED[key] = list(work(report))
            return _RATED[key]

        return recall

    monkeypatch.setattr(recalculation, "unfounded_results", remembered(recalculation.unfounded_results))
    monkeypatch.setattr(verification, "reratings", remembered(verification.reratings))


def verified(*options, status=0):
    return cli_json("verify", PDF, *options, status=status)["reports"][0]


def failure(*options):
    return cli("verify", PDF, *options, status=1).output


def parsed(text):
    """A pyHanko object from PDF syntax."""
    return generic.read_object(io.BytesIO(text.encode() + b" "), generic.TrailerReference(None))


def put(writer, dictionary, **entries):
    """Sets entries, given as objects or in PDF syntax, in an update. None removes one."""
    for key, value in entries.items():
        if value is None:
            del dictionary[f"/{key}"]
        else:
            dictionary[generic.pdf_name(f"/{key}")] = parsed(value) if isinstance(value, str) else value
    if dictionary.container_ref and dictionary.container_ref.get_pdf_handler():
        writer.update_container(dictionary)
    return dictionary


def page(writer, index=0):
    return writer.find_page_for_modification(index)[0].get_object()


def field(writer, name):
    return next(each.get_object() for each in writer.root["/AcroForm"]["/Fields"] if each.get_object()["/T"] == name)


def paint(writer, entries="/BBox[0 0 500 100]", content=b"0 1 0 rg -999 -999 2999 2999 re f"):
    """An appearance that fills all that it is allowed to."""
    stream = generic.StreamObject(parsed(f"<</Type/XObject/Subtype/Form{entries}>>"), stream_data=content)
    return generic.DictionaryObject({generic.pdf_name("/N"): writer.add_object(stream)})


def annotate(writer, entries, appearance=None, index=0):
    note = parsed(f"<</Type/Annot/F 4{entries}>>")
    if appearance:
        note[generic.pdf_name("/AP")] = appearance
    reference = writer.add_object(note)
    writer.register_annotation(writer.find_page_for_modification(index)[0], reference)
    return reference


def add_field(writer, box="50 600 550 750", name="extra", appearance=None):
    reference = annotate(writer, f"/Subtype/Widget/FT/Sig/T({name})/Rect[{box}]", appearance or paint(writer))
    form = writer.root["/AcroForm"]
    form["/Fields"].append(reference)
    writer.update_container(form["/Fields"])


def signature_boxes(pdf):
    return [[float(edge) for edge in note.get_object()["/Rect"]] for note in pdf_reader(pdf).pages[-1]["/Annots"]]


def outside_the_boxes(pdf, boxes, viewer="pdfium"):
    """Each page as a viewer draws it, with the signature boxes of the last one blanked."""
    if viewer == "poppler":
        drawn = io.BytesIO(subprocess.run(["pdftoppm", "-r", "36", "-"], input=pdf, capture_output=True).stdout)
        images = []
        while drawn.readline():  # one PPM file after the other
            size, _ = tuple(map(int, drawn.readline().split())), drawn.readline()
            images.append(Image.frombytes("RGB", size, drawn.read(3 * size[0] * size[1])))
    else:
        document = pypdfium2.PdfDocument(pdf)
        document.init_forms()
        images = [each.render(scale=0.5).to_pil().convert("RGB") for each in document]
        document.close()
    for left, bottom, right, top in boxes if images else ():
        height = images[-1].height
        blanked = (left / 2 - 2, height - top / 2 - 2, right / 2 + 2, height - bottom / 2 + 2)
        ImageDraw.Draw(images[-1]).rectangle(blanked, "white")
    return images
