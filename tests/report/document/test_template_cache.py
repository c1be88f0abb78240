"""The cache of the built-in templates is only a short cut."""

import tempfile

import pytest

from reportgen.report.document import built_in


@pytest.fixture
def printed(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    def run(source):
        monkeypatch.setattr(built_in, "source_of", lambda name: (source, name))
        return built_in.built_in_environment().get_template("report").render(text="a<b")

    return run


def test_a_template_that_was_edited_is_compiled_anew(printed):
    assert printed("<p>{{ text }}</p>") == "<p>a&lt;b</p>"
    assert printed("<h>{{ text }}</h>") == "<h>a&lt;b</h>"


def test_a_cache_that_was_cut_short_is_passed_over(printed, tmp_path):
    printed("<p>{{ text }}</p>")
    (kept,) = tmp_path.rglob("*.cache")
    kept.write_bytes(kept.read_bytes()[:20])
    assert printed("<p>{{ text }}</p>") == "<p>a&lt;b</p>"


def test_templates_run_without_a_temporary_folder(printed, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    assert printed("<p>{{ text }}</p>") == "<p>a&lt;b</p>"
