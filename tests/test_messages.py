"""Every problem has a code, and every code is worded in each language."""

import ast
import pickle
import string
from collections import Counter

import pytest
import yaml
from support import ROOT

from reportgen.errors import Place, within
from reportgen.messages import WORDINGS, Message, wordings
from reportgen.resources import LANGUAGES

NODES = [node for path in (ROOT / "reportgen").rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]


def blanks(wording):
    return {name for _, name, _, _ in string.Formatter().parse(wording) if name}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_code_is_worded_once_and_with_the_same_details(language):
    topics = [yaml.compose(path.read_bytes(), yaml.BaseLoader) for path in WORDINGS.glob(f"*.{language}.yaml")]
    assert [code for code, n in Counter(key.value for topic in topics for key, _ in topic.value).items() if n > 1] == []
    assert dict(wordings(language)) == {key.value: text.value for topic in topics for key, text in topic.value}
    assert {code: blanks(text) for code, text in wordings(language).items()} == {
        code: blanks(text) for code, text in wordings("en").items()
    }


def test_each_message_in_the_source_gives_the_details_that_its_wording_names():
    calls = [node for node in NODES if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message"]
    assert calls
    for call in calls:
        given = {keyword.arg for keyword in call.keywords}
        for code in (node.value for node in ast.walk(call.args[0]) if isinstance(node, ast.Constant)):
            if isinstance(call.args[0], ast.Constant) or code in wordings("en"):
                assert None in given or blanks(wordings("en")[code]) <= given, code


def test_no_wording_is_left_over():
    texts = {node.value for node in NODES if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    families = tuple(text for text in texts if text.endswith(".") and len(text) > 1)  # f"kind.{name}"
    assert [code for code in wordings("en") if code not in texts and not code.startswith(families)] == []


def test_a_message_keeps_its_code_on_the_way_from_a_worker():
    message = pickle.loads(pickle.dumps(within("row 2", "text")))
    assert isinstance(message, Message) and (message, message.code) == ("row 2: text", "within")
    assert Place("a.csv", cell="row 2").problem(None, "text").in_language("de").message == "row 2: text"
