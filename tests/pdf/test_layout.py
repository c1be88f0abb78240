import io
import re

import pytest
from designs import MOTIONS, designs, written
from hypothesis import given, settings
from hypothesis import strategies as st
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas
from support import BRONZE, SLEEVE, assert_tidy, but, cli, needs, page_texts, pdf_text, rate, read, spec_text, write

import reportgen
from reportgen.pdf import fonts

NAMES = st.text("aWm .é-", min_size=1, max_size=150).map(lambda text: f"N{text}")
LOOKS = st.fixed_dictionaries(
    {
        "template": st.sampled_from(["report", "report", "summary"]),
        "language": st.sampled_from(["en", "de"]),
        "units": st.sampled_from(["si", "us"]),
        "paper": st.sampled_from(["a4", "letter"]),
    }
)


@pytest.mark.parametrize("part_type", MOTIONS)
@pytest.mark.parametrize("extreme", [False, True])
@settings(max_examples=12)
@given(st.data(), NAMES, LOOKS)
def test_any_valid_spec_builds_with_no_text_off_the_page_or_on_other_text(part_type, extreme, data, name, look):
    design = data.draw(designs(part_type, extreme))
    text = written(design, project={"name": name, "client": name}, part={"name": name, "type": part_type}, report=look)
    assert_tidy(reportgen.render(reportgen.assess(read(text))))


def test_the_tidiness_check_can_fail():
    for positions in ([(100, 100), (104, 101)], [(570, 100)]):
        canvas = Canvas(io.BytesIO())
        for position in positions:
            canvas.drawString(*position, "Some text")
        with pytest.raises(AssertionError):
            assert_tidy(canvas.getpdfdata())


@pytest.mark.parametrize("template", ["report", "summary"])
def test_the_longest_texts_are_printed_whole(template):
    words = " ".join(f"w{number}" for number in range(3000))
    project = {"name": "P" * 400, "client": words, "prepared_by": "Q" * 400, "revisions": [{"change": words}]}
    part = {"name": "N" * 400, "description": words, "position": "9" * 400}
    report = {"template": template, "notes": [words]}
    pdf = reportgen.render(
        rate(SLEEVE, but(BRONZE, name="M" * 400, source=words), project=project, part=part, report=report)
    )
    assert_tidy(pdf)
    text = pdf_text(pdf)
    assert text.count("w2999") == (5 if template == "report" else 4) and text.count("w1500 ") == text.count("w2999")
    assert "N" * 400 in text.replace(" ", "")


def test_two_hundred_cases_with_repeated_table_heads_and_no_stranded_heading():
    cases = [{"name": f"Duty {n}", "share": "0.5 %", "load": f"{1000 + 40 * n} N"} for n in range(200)]
    inputs = but(SLEEVE, cases=cases, operating_time="100 h", wear_allow="1 mm")
    pdf = reportgen.render(rate(inputs, but(BRONZE, wear_factor="guide")))
    assert_tidy(pdf)
    pages = page_texts(pdf)
    assessed = [page for page in pages if re.search(r"% (PASS|MARGINAL|FAIL)", page)]
    assert len(assessed) > 10 and all("Criterion Step Condition Value" in page for page in assessed)
    assert not any(re.search(r"(Case \d+: Duty \d+|\d (Results|Assessment|Notes|Sign-off))$", page) for page in pages)


@pytest.mark.parametrize(
    "text",
    ["R&D <rev B> {{x}} {% if %}", "Łódź Ωμέγα Подшипник", r"a\b (c) $p_1$ {0} %s &amp;", "<img src='x'/> ⌀ ✓ 𝔸"],
)
def test_users_text_prints_as_typed(text):
    cases = [{"name": text, "share": "100 %", "load": "9 kN"}]
    assessment = rate(but(SLEEVE, cases=cases), but(BRONZE, name=text), part=text, project=text, report={"notes": text})
    printed = pdf_text(reportgen.render(assessment))
    assert printed.count(text) >= 8 and f"Material: {text}" in printed and f"“{text}”" in printed


def test_chinese_japanese_and_korean_use_an_installed_or_a_configured_font(monkeypatch):
    installed = [path for path in fonts._installed() if "wqy-microhei" in path]
    needs(installed, "the font WenQuanYi Micro Hei")
    name = "滑动轴承 すべり軸受 미끄럼 베어링"
    many = "".join(map(chr, range(0x4E00, 0x4E00 + 600)))  # more than two subsets
    text = pdf_text(reportgen.render(rate(part={"name": name, "description": many})))
    assert name in text and many in text.replace(" ", "")
    monkeypatch.setattr(fonts, "_installed", list)
    with pytest.raises(reportgen.RenderError, match="U\\+6ED1"):
        reportgen.render(rate(part="滑 anew"))
    monkeypatch.setenv("REPORTGEN_FONTS", installed[0])
    assert name in pdf_text(reportgen.render(rate(part=name)))


@pytest.mark.parametrize(("name", "message"), [("Bush 🦩", "no font has the character"), ("מיסב", "cannot typeset")])
def test_a_character_that_cannot_be_printed_is_a_located_error(name, message, tmp_path):
    error = cli("build", write("a.yaml", spec_text(part={"name": name})), status=2).stderr
    assert error.startswith("a.yaml:5:9: part.name: ") and message in error and "U+" in error
    assert not list(tmp_path.rglob("*.pdf"))


def test_a_host_programs_own_reportlab_documents_are_unaffected():
    def host():
        canvas = Canvas(io.BytesIO(), invariant=True)
        canvas.drawString(9, 9, "host")
        return canvas.getpdfdata(), pdfmetrics.getRegisteredFontNames()

    before = host()
    reportgen.render(rate())
    assert host() == before


def test_a_long_word_among_others_is_set_smaller_and_not_cut():
    write("own.xml", '<report><table widths="15 85"><tr><td>Die Doppelhubfrequenz f</td><td/></tr></table></report>')
    cli("build", write("a.yaml", spec_text()), "--template", "own.xml")
    assert "Doppelhubfrequenz" in pdf_text("output/a.pdf")
