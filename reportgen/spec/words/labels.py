"""What sort of text stands under a label that no key takes. A spec's key and a list's header are judged alike."""

from functools import lru_cache

from reportgen.spec.statement import Sort
from reportgen.spec.text.numbers import kinds_of_unit
from reportgen.spec.units import Kind
from reportgen.spec.words.hints import has_a_plain_word, hinted_at
from reportgen.spec.words.layout_words import has_one_of, is_among, listed, words_in
from reportgen.spec.words.substances import has_a_lubricant
from reportgen.spec.words.terms import LIST, read_term
from reportgen.spec.words.vocabulary import vocabulary

# A header that starts with one of these is bookkeeping whatever follows.
_SURE = (
    *("quantity", "price", "cost", "discount", "date", "supplier", "vendor", "spare", "spares"),
    *("menge", "stueck", "preis", "lieferant"),
)


@lru_cache(maxsize=4096)
def sort_under(label: str) -> Sort:
    """Bookkeeping is the only text that is neither printed nor searched for numbers, so its list is kept short."""
    term, words = read_term(label, LIST), vocabulary()
    passed_over = words.passed_over_as(label) or words.passed_over_as(term.word)
    if passed_over == "part_numbers" or term.keys & {"name", "description", "designation"}:
        return Sort.TITLE if any(each.block == "project" for each in term.meanings) else Sort.NAME
    if is_among("names.project", label):
        return Sort.TITLE
    if is_among("names.part", label) or (words.is_a_place(label) and not is_among("heads_a_duty", label)):
        return Sort.PLACE
    if (
        passed_over == "bookkeeping"
        or _is_a_sum(label)
        or any(each.block in ("project", "part") for each in term.meanings)
    ):
        return Sort.BOOKKEEPING
    if is_among("unrated", label):
        return Sort.RIVAL
    return Sort.BOOKKEEPING if not passed_over and (_is_clerical(term.word) or _is_clerical(label)) else Sort.REMARK


def _is_a_sum(label: str) -> bool:
    """Such as Total and Gesamt. A Result is a remark."""
    return vocabulary().is_total(label) and not vocabulary().passed_over_as(label)


@lru_cache(maxsize=4096)
def is_only_guessed(label: str) -> bool:
    """Whether nothing but one word that has other uses makes it bookkeeping: "Stock thickness", "Multiply by".

    "Order date", "Price each" and "Stock level" are sure.
    """
    term, known = read_term(label, LIST), vocabulary()
    words = words_in(term.word)
    if not words or term.meanings or known.passed_over_as(label) or known.passed_over_as(term.word):
        return False
    if words[0] in _SURE or not (_is_clerical(term.word) or _is_clerical(label)):
        return False
    if any(last != "by" and known.is_clerical(last, in_a_compound=True) for last in (words[-1], *words_in(label)[-1:])):
        return False
    return not all(map(_is_of_the_office, words))


def _is_of_the_office(word: str) -> bool:
    """Such as level, position, value and week."""
    known, files_it = vocabulary(), any(each.block in ("project", "part") for each in read_term(word, LIST).meanings)
    is_listed = known.passed_over_as(word) not in ("", "remarks") or known.is_a_place(word) or is_among("values", word)
    return is_listed or known.is_clerical(word) or files_it or Kind.TIME in kinds_of_unit(word)


def _is_clerical(label: str) -> bool:
    """Whether its last or first word belongs to buying or filing, as in "Order qty", and none to a duty or a remark."""
    words = words_in(label)
    if not words or vocabulary().heads_notes(label) or has_one_of("owners.other_part", label):
        return False
    if any(map(has_a_lubricant, words)) or (words[-1] == "by" and has_a_plain_word(label.lower())):
        return False
    if vocabulary().is_clerical(words[-1], in_a_compound=True):
        return words[-1] != "status"
    return vocabulary().is_clerical(words[0]) and words[0] not in listed("counts") and not hinted_at(label)
