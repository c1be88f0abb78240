"""The quick look at a part's name passes over no word for a part type."""

import subprocess
import sys

from support import ROOT, spec_text, write

from reportgen.engine.parts import PART_TYPES
from reportgen.spec.meaning.part_type import STEM_OF_A_TYPE
from reportgen.spec.words.vocabulary import vocabulary

OTHERS = PART_TYPES.keys() - {"sleeve"}


def test_every_word_for_another_type_has_a_stem():
    words = [word for word, choices in vocabulary()._choices.items() if OTHERS & {each.name for each in choices}]
    assert len(words) > 50 and [word for word in (*words, *OTHERS) if not STEM_OF_A_TYPE.search(word)] == []


def test_no_abbreviation_hides_a_stem():
    hiding = [short for short, word in vocabulary()._long.items() if STEM_OF_A_TYPE.search(word)]
    assert [short for short in hiding if not STEM_OF_A_TYPE.search(short)] == []


def test_a_spec_that_keeps_to_the_keys_is_read_without_the_vocabulary():
    spec = write("a.yaml", spec_text(part="Idler bush")).resolve()
    script = (
        "import sys, reportgen; from reportgen.spec.words.vocabulary import vocabulary; "
        "reportgen.load_spec(sys.argv[1]); sys.exit(vocabulary.cache_info().misses)"
    )
    assert subprocess.run([sys.executable, "-c", script, spec], cwd=ROOT).returncode == 0
