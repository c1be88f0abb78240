"""No page names a command, a flag, or a key in place of its label."""

import re

import pytest

from reportgen.messages import Message, wordings
from reportgen.report.wording import phrases
from reportgen.web.saying import reworded, said, with_labels
from reportgen.web.words import LANGUAGES, own_phrases, wording

OF_A_TERMINAL = r"reportgen (init|build|check|verify|materials|serve)\b|(?<![\w-])--[a-z]| -o\b"
NEVER_ON_A_PAGE = {"base-not-used", "worse-today", "extract-set"}  # of an option, of signing and of extracting
OF_A_FILE = r"(under|unter) (accepted|columns)|\b(p_allow|rated_load|load_direction|inputs\.\w+|part\.type)\b"


class Anything(dict):
    def __missing__(self, name):
        return "…"


def message(code):
    made = str.__new__(Message, code)
    made.code, made.details = code, dict.fromkeys(re.findall(r"{(\w+)", wordings("en")[code]), 1)
    return made


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_problem_is_put_in_the_pages_words(language):
    texts = {code: said(message(code), wording(language)) for code in wordings(language).keys() - NEVER_ON_A_PAGE}
    without_quotes = {code: re.sub(r'"[^"]*"|„[^“]*“', "", text) for code, text in texts.items()}
    assert {code: text for code, text in texts.items() if re.search(OF_A_TERMINAL, text)} == {}
    assert {code: text for code, text in without_quotes.items() if re.search(OF_A_FILE, text)} == {}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_way_to_clear_a_reservation_is_put_in_the_pages_words(language):
    words = wording(language)
    cures = [text for key, text in phrases(language).items() if key.startswith(("clear.", "sequel."))]
    shown = [with_labels(reworded(text.format_map(Anything()), words), words) for text in cures]
    assert cures and [text for text in shown if re.search(OF_A_FILE, text)] == []
    assert [text for text in own_phrases(language).values() if re.search(OF_A_TERMINAL, text)] == []


def test_what_the_author_typed_stays_as_it_is():
    assert with_labels('"p_allow" in load.yaml; load', wording("de")) == '"p_allow" in load.yaml; „Radialkraft“'
