"""Every format must give what its author sees. The expected texts are what a spreadsheet shows, unrounded."""

import io
import re
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
import xlrd
import xlsxwriter
from make_samples import NUMBERS, write_sample

from reportgen import limits
from reportgen.errors import Refusal, SpecError
from reportgen.spec.sources.sheets import read_sheets
from reportgen.spec.workbooks import xls
from reportgen.spec.workbooks.cells import Style
from reportgen.spec.workbooks.number_formats import show_number

HERE = Path(__file__).parent
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def read(data, name="list.xlsx"):
    return {sheet.name: sheet for sheet in read_sheets(data, name, len)[0]}


def rewritten(data, change):
    """The zip file with `change` applied to the text of each XML part."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            new.writestr(name, change(part.decode()) if name.endswith((".xml", ".rels")) else part)
    return result.getvalue()


def prefixed(xml):
    """As the Open XML SDK writes it, and with each cell's attributes in the other order."""
    if f'xmlns="{MAIN}"' not in xml:
        return xml
    xml = re.sub(r'<c (r="\w+") ([^>]*?)(/?)>', r"<c \2 \1\3>", xml)
    return re.sub(r"<(/?)(\w+)(?=[ />])", r"<\1x:\2", xml).replace(f'xmlns="{MAIN}"', f'xmlns:x="{MAIN}"')


def strict(xml):
    xml = xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
    return xml.replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")


def written(fill):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        fill(book, book.add_worksheet("List"))
    return data.getvalue()


@pytest.fixture(scope="module", params=[str, prefixed, strict, "xlsx", "xls", "ods"])
def book(request):
    if isinstance(request.param, str):
        return read((HERE / f"libreoffice.{request.param}").read_bytes(), f"list.{request.param}")
    write_sample(data := io.BytesIO())
    return read(rewritten(data.getvalue(), request.param))


def test_a_number_has_the_unit_sign_and_scale_that_it_shows(book):
    assert [(row.text(0), row.fault(0)) for row in book["Numbers"].rows] == [(text, "") for *_, text in NUMBERS]


def test_a_label_keeps_its_zeros_and_is_never_rounded(book):
    assert [book["Labels"].rows[0].label(column) for column in range(5)] == ["1.10", "007", "1.125", "M5", "1.25"]


def test_struck_and_raised_runs_do_not_join_the_number(book):
    assert book["Runs"].rows[0].cells == ["100", "20¹", "5 N/mm²", "d1"]


def test_a_cell_that_cannot_be_read_says_why_and_is_not_empty(book):
    (row,) = book["Faults"].rows
    causes = {
        0: "shows it as 30 with no unit",
        1: "does not show",
        2: "struck out",
        3: "#DIV/0!",
        4: "a date",
        6: "merged",
    }
    for column, cause in causes.items():
        assert cause in row.fault(column) and row.text(column)
    assert (row.text(4), row.fault(4, wants_date=True)) == ("2026-05-01", "")


def test_an_honest_zero_stands(book):
    (row,) = book["Formulas"].rows
    assert (row.cells, row.unreadable) == (["20", "20", "0", "40"], {})


def test_what_is_hidden_struck_or_merged_is_known(book):
    rows = [(row.cells[:2], row.hidden, row.struck, row.unreadable) for row in book["Rows"].rows]
    assert rows == [
        (["live", "20"], False, False, {}),
        (["merged", "20"], False, False, {}),
        (["hidden"], True, False, {}),
        (["struck", "5"], False, True, {}),
    ]
    assert book["Rows"].hidden_columns == {2}
    assert [name for name, sheet in book.items() if sheet.hidden] == ["Old"]


@pytest.mark.parametrize("spelling", [str, prefixed, strict])
@pytest.mark.parametrize(
    ("formula", "is_placeholder"),
    [
        ("=100+50", True),
        ("=SUM(A1:B1)", True),
        ("=B1-C1", True),  # 20 − 0 by the saved results, but 20 − 40 in truth
        ("=C1", True),
        ("=VLOOKUP(1,A1:B1,2)", True),
        ("=D1", True),
        ("=$A$1-B1", False),
        ("=C1-2*MAX(A1:B1)", False),
        ("=0.3-0.1-0.2", False),
    ],
)
def test_a_zero_saved_in_place_of_a_result(formula, is_placeholder, spelling):
    data = written(lambda _, sheet: sheet.write_row("A1", [20, 20, "=A1+B1", formula]))
    (row,) = read(rewritten(data, spelling))["List"].rows
    assert ("never calculated" in row.fault(3)) == is_placeholder


def test_any_zero_stands_once_a_spreadsheet_has_calculated_it():
    data = written(lambda _, sheet: sheet.write_row("A1", ["=VLOOKUP(1,B2:C3,2)"]))
    assert read(rewritten(data, lambda xml: xml.replace(' fullCalcOnLoad="1"', "")))["List"].rows[0].fault(0) == ""


def test_a_formula_with_no_result_is_unlike_one_that_gives_an_empty_text():
    data = written(lambda _, sheet: sheet.write_row("A1", ["x", "=1+1", '=""']))
    data = rewritten(data, lambda xml: xml.replace("1+1</f><v>0</v>", "1+1</f>").replace('r="C1"', 'r="C1" t="str"'))
    (row,) = read(rewritten(data, lambda xml: prefixed(xml.replace('""</f><v>0</v>', '""</f><v/>'))))["List"].rows
    assert "no saved result" in row.fault(1) and len(row.cells) == 2


def test_a_placeholder_in_the_other_formats():
    """The sample's 20 + 20 is given the saved result 0."""
    ods = rewritten((HERE / "libreoffice.ods").read_bytes(), lambda xml: xml.replace('value="40"', 'value="0"'))
    xls = (HERE / "libreoffice.xls").read_bytes().replace(b"\0\0\0\0\0\0\x44\x40", bytes(8))  # 40.0 as a double
    for data in (ods, xls):
        assert list(read(data)["Formulas"].rows[0].unreadable) == [3]


def test_a_conditional_format_that_changes_the_unit_or_strikes_out():
    def fill(book, sheet):
        sheet.write_row("A1", [20, 20, 20])
        for cell, style in (("A1", {"num_format": '0" kN"'}), ("B1", {"font_strikeout": True}), ("C1", {"bold": True})):
            sheet.conditional_format(cell, {"type": "formula", "criteria": "=TRUE", "format": book.add_format(style)})

    (sheet,), (warning,) = read_sheets(written(fill), "list.xlsx", len)
    assert list(sheet.rows[0].unreadable) == [0] and "read as live" in warning.message


def test_excels_later_kind_of_conditional_format():
    rule = (
        '<extLst><ext><x:conditionalFormatting xmlns:x="urn:x14"><x:cfRule type="expression"><x:dxf>'
        '<numFmt numFmtId="164" formatCode="0&quot; kN&quot;"/></x:dxf></x:cfRule><x:sqref>B1:B9</x:sqref>'
        "</x:conditionalFormatting></ext></extLst></worksheet>"
    )
    data = written(lambda book, sheet: sheet.write_row("A1", [20, 20]))
    assert list(read(rewritten(data, lambda xml: xml.replace("</worksheet>", rule)))["List"].rows[0].unreadable) == [1]


def test_libreoffices_own_conditional_formats():
    """It names a style as its user sees it, and quotes a sheet's name that has a space or a point."""
    spaces = " ".join(
        f'xmlns:{name}="urn:{name}"' for name in ("office", "style", "number", "table", "text", "calcext")
    )
    cell = '<table:table-cell office:value-type="float" office:value="20"><text:p>20</text:p></table:table-cell>'
    rules = "".join(
        f'''<calcext:conditional-format calcext:target-range-address="'No. 1'.{at}:'No. 1'.{at}">
        <calcext:condition calcext:apply-style-name="{style}"/></calcext:conditional-format>'''
        for at, style in (("B1", "In kN"), ("C1", "Gone"))
    )
    content = f"""<office:document-content {spaces}><office:automatic-styles>
        <number:number-style style:name="N1"><number:number/><number:text> kN</number:text></number:number-style>
        <style:style style:name="In_20_kN" style:display-name="In kN" style:family="table-cell"
          style:data-style-name="N1"/>
        <style:style style:name="Gone" style:family="table-cell">
          <style:text-properties style:text-line-through-style="solid"/></style:style>
        </office:automatic-styles><table:table table:name="No. 1"><table:table-row>{cell * 3}</table:table-row>
        <calcext:conditional-formats>{rules}</calcext:conditional-formats></table:table></office:document-content>"""
    data = rewritten((HERE / "libreoffice.ods").read_bytes(), lambda xml: content if "document-content" in xml else xml)
    (sheet,), (warning,) = read_sheets(data, "list.ods", len)
    assert list(sheet.rows[0].unreadable) == [1] and "read as live" in warning.message


def test_a_struck_run_after_an_emoji():
    """An XLS file counts in UTF-16 units, so the struck 12 of "🔧 12 20 kN" runs from 3 to 6."""
    fonts = [SimpleNamespace(struck_out=struck, escapement=0) for struck in (0, 1)]
    sheet = SimpleNamespace(
        cell_type=lambda *_: xlrd.XL_CELL_TEXT,
        cell_value=lambda *_: "🔧 12 20 kN",
        rich_text_runlist_map={(0, 0): [(3, 1), (6, 0)]},
        book=SimpleNamespace(font_list=fonts),
    )
    assert xls._cell(sheet, 0, 0, Style()).text == "🔧 20 kN"


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1500, '_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-;_-@_-', "1500"),
        (0, '_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-;_-@_-', "0"),
        (-5, "#,##0_);(#,##0)", "-5"),
        (5, "[$-407]0.0", "5"),
        (5, '0" a;b"', "5 a;b"),
        (5, '"2x "0" kN"', "2x 5 kN"),
        (5, "@", "5"),
        (5, "+0;-0", "+5"),
        (1.0625, "#\\ ??/16", "1.0625"),
        (1.25, '#" "?/?\\ "in"', "1.25 in"),
    ],
)
def test_everyday_formats(value, code, text):
    assert show_number(value, code).text == text


def test_a_word_in_place_of_the_number_is_refused():
    with pytest.raises(Refusal, match="does not show"):
        show_number(500, '[>100]"high";0')


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
@pytest.mark.parametrize("limit", ["TABLE_ROWS", "TABLE_COLUMNS", "TABLE_CELLS"])
def test_the_size_limits_hold_in_every_format(kind, limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 4)
    with pytest.raises(SpecError, match="limit of 4"):
        read((HERE / f"libreoffice.{kind}").read_bytes())


def test_a_repeated_row_counts_each_time():
    repeat = '<table:table-row table:number-rows-repeated="999999999" '
    data = rewritten((HERE / "libreoffice.ods").read_bytes(), lambda xml: xml.replace("<table:table-row ", repeat, 1))
    with pytest.raises(SpecError, match="limit of 100000 rows"):
        read(data)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_damaged_workbook_is_named(kind):
    with pytest.raises(SpecError, match=f"not an {kind.upper()} workbook"):
        read((HERE / f"libreoffice.{kind}").read_bytes()[:900], f"list.{kind}")


def test_entities_are_not_expanded():
    data = written(lambda _, sheet: sheet.write("A1", "x"))
    with pytest.raises(SpecError, match="damaged"):
        read(rewritten(data, lambda xml: xml.replace("<sst ", '<!DOCTYPE sst [<!ENTITY a "b">]><sst ')))


def test_exports_that_only_call_themselves_xls():
    assert read(b"Part\tLoad\nBush\t2 kN\n", "list.xls")[""].rows[1].cells == ["Bush", "2 kN"]
    with pytest.raises(SpecError, match="is a web page"):
        read(b"<html><table>", "list.xls")


def test_a_csv_row_counts_its_empty_fields():
    assert [(row.cells, row.fields) for row in read(b"a,b\n1,200,\n", "list.csv")[""].rows][1] == (["1", "200"], 3)


def test_a_code_fence_round_a_pasted_table_is_no_row():
    assert [row.number for row in read(b"```csv\na,b\n1,2\n```\n", "list.csv")[""].rows] == [2, 3]
