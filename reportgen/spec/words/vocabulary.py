"""The words that stand for the spec's keys and choices, gathered from the data files and the report's labels."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum, auto
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

from reportgen.resources import LANGUAGES, TEMPLATES
from reportgen.spec.field import Field
from reportgen.spec.fields import spec_fields
from reportgen.spec.text.numbers import HARDNESS
from reportgen.spec.words.spelling import load_words, pieces

_FILES = {"en": "english.yaml", "de": "german.yaml"}
_FILLERS = ("of", "the", "der", "des")
_MOST_WORDS = 6
_BIND = {*_FILLERS, "on", "per", "each", "at"}  # with one of these, the figure's word need not come last
_CASES = "inputs.cases"


class Use(Enum):
    ANYWHERE = auto()
    IN_A_BLOCK = auto()
    AS_HEADER = auto()


class Meaning(NamedTuple):
    block: str  # empty at the top level; inputs.cases inside a case
    key: str
    field: Field
    part_types: frozenset[str] = frozenset()  # empty for all
    language: str = "en"
    use: Use = Use.ANYWHERE
    is_symbol: bool = False
    if_alone: bool = False  # it holds only while no other word gives the same input
    is_reserved: bool = False  # the word has a rarer second meaning

    @property
    def path(self) -> str:
        return f"{self.block}.{self.key}".lstrip(".")


class Qualifier(NamedTuple):
    use: Use
    part_types: frozenset[str]  # empty for all


class Choice(NamedTuple):
    name: str
    language: str


class Vocabulary:
    def __init__(self) -> None:
        files = {language: load_words(Path(__file__).with_name(name)) for language, name in _FILES.items()}
        self._fields = dict(_paths(spec_fields(()), ""))
        self._long: dict[str, str] = {}
        for data in files.values():
            for word, shorts in data["short"].items():
                self._long |= {pieces(short)[0]: pieces(word)[0] for short in shorts}
        self._words: dict[str, list[Meaning]] = defaultdict(list)
        self._symbols: dict[str, list[Meaning]] = defaultdict(list)
        self._choices: dict[str, list[Choice]] = defaultdict(list)
        self._units: dict[str, str] = {}
        self._passed_over: dict[str, str] = {}
        self._clerical: set[str] = set()
        self._totals: set[str] = set()
        self._notes: set[str] = set()
        self.telling: dict[str, dict[str, str]] = {}  # by language: a word, and the key that it hints at
        self._qualifiers: dict[tuple[str, str], Qualifier] = {}  # by key and word
        self._owned = {" ".join(self.written_out(word)) for word in files["en"]["after_an_owner"]}
        self._owners = set(files["en"]["owners"])
        self._prefixes: list[str] = []
        self._restated: dict[str, str] = {}
        self._places: set[str] = set()
        self._angles: dict[str, str] = {}
        self._results: dict[str, str] = {}
        self._note_words: set[str] = set()
        self._grades: dict[str, list[str]] = files["en"]["shaft_grades"]
        self._grade_words = {pieces(word)[0] for data in files.values() for word in data["beside_a_grade"]}
        self.part_types: set[str] = set()
        self._add_keys()
        for language, data in files.items():
            self._add_file(language, data)
        for language in LANGUAGES:
            self._add_labels(language)
        for path, listed in load_words(Path(__file__).with_name("symbols.yaml")).items():
            for symbol, part_types in _by_part_type(listed):
                self._symbols[symbol] += self._meanings(path, part_types, is_symbol=True)

    def written_out(self, text: str) -> list[str]:
        return [self._long.get(piece, piece) for piece in pieces(text)]

    def meanings(self, word: str) -> list[Meaning]:
        return next((self._words[form] for form in self._forms(word) if form in self._words), [])

    def qualified(self, word: str) -> list[Meaning]:
        """The meanings of what is left without the words that change nothing for that key: "max pin load" is load."""
        words = [part for each in self.written_out(word) for part in self._split(each)]
        found: list[Meaning] = []
        for count in range(1, len(words)) if len(words) <= _MOST_WORDS else ():
            for dropped in combinations(words, count):
                for meaning in self.meanings(" ".join(each for each in words if each not in dropped)):
                    beside = [
                        self._qualifiers[key] for each in dropped if (key := (meaning.key, each)) in self._qualifiers
                    ]
                    if len(beside) < count:
                        continue
                    # The last word says what it is: a thrust washer is no thrust.
                    is_last = beside[-1].use is Use.ANYWHERE and dropped[-1] == words[-1]
                    if not is_last or meaning.block == "material" or {*words} & _BIND:
                        found += _narrowed(meaning, beside)
        return found or self._after_its_owner(words)

    def subscripted(self, symbol: str, word: str) -> list[Meaning]:
        """A symbol's meanings, where the word after it changes nothing for them: L_bush is a length."""
        spelt = "".join(self.written_out(word))
        return [
            narrowed
            for meaning in self.symbol(symbol)
            if (qualifier := self._qualifiers.get((meaning.key, spelt)))
            for narrowed in _narrowed(meaning, [qualifier])
        ]

    def _after_its_owner(self, words: list[str]) -> list[Meaning]:
        """The meanings of a size after the name of what it belongs to, as in "auger shaft diameter"."""
        owner, end = words[:-2], " ".join(words[-2:])
        if not 0 < len(owner) <= 2 or end not in self._owned or not self._owners >= {*owner}:
            return []
        return [meaning._replace(use=Use.IN_A_BLOCK) for meaning in self.meanings(end)]

    def _split(self, word: str) -> list[str]:
        """A German compound into its qualifiers and the rest."""
        start = next((each for each in self._prefixes if word.startswith(each) and len(word) > len(each) + 2), "")
        return [start, *self._split(word.removeprefix(start))] if start and word not in self._words else [word]

    def restated_as(self, word: str) -> str:
        """The figure that has no key but gives one, as a radius does. Else empty."""
        figure = next((self._restated[form] for form in self._forms(word) if form in self._restated), "")
        first = next((each for each in self.written_out(word) if each != "ratio"), "")
        is_inverted = figure == "length_ratio" and first in ("d", "diameter")
        return "" if is_inverted else figure

    def is_an_owner(self, word: str) -> bool:
        """Whether it names an assembly that a bearing may belong to, as in "idler shaft diameter"."""
        return word in self._owners

    def is_a_place(self, word: str) -> bool:
        """Whether it heads where a part sits, which may serve as its name."""
        return any(form in self._places for form in self._forms(word))

    def is_an_angle(self, word: str) -> bool:
        """Whether it names an angle of to-and-fro motion that may be the whole swing or its half."""
        return any(self._angles.get(form) == "either" for form in self._forms(word))

    def angle_named(self, word: str) -> list[Meaning]:
        """Such an angle, with a word before or after it that says which: "oscillation, total", "Gesamtdrehwinkel"."""
        text = "".join(self.written_out(word))
        for which, key in self._angles.items():
            rests = {text.removeprefix(which), text.removesuffix(which)} - {text}
            if key != "either" and any(map(self.is_an_angle, rests)):
                return self._meanings(f"inputs.{key}")
        return []

    def symbol(self, text: str) -> list[Meaning]:
        return self._symbols.get(text.strip().replace("_", ""), [])

    def choices(self, word: str) -> list[Choice]:
        return next((self._choices[form] for form in self._forms(word) if form in self._choices), [])

    def steel_of(self, grade: str) -> str:
        """steel or stainless, for a shaft's grade. Empty if a word beside it, such as a coating, is not known."""
        words = pieces(HARDNESS.sub("", grade))
        rest = "".join(word for word in words if word not in self._grade_words)
        if not rest:  # "hardened and ground steel"
            return "steel" if {"steel", "stahl"} & {*words} else ""
        return next((name for name, forms in self._grades.items() if re.fullmatch("|".join(forms), rest)), "")

    def result_named(self, word: str) -> str:
        """p, v or pv, if the word says that it is a calculated one. Else empty."""
        return next((self._results[form] for form in self._forms(word) if form in self._results), "")

    def heads_notes(self, header: str) -> bool:
        return any(word in self._note_words for word in pieces(header))

    def unit_in(self, word: str) -> str:
        """The unit that the word itself is, as RPM."""
        return next((self._units[form] for form in self._forms(word) if form in self._units), "")

    def passed_over_as(self, word: str) -> str:
        """Which list has it: bookkeeping, remarks, part_numbers, or that of the key beside which it is no input."""
        return next((self._passed_over[form] for form in self._forms(word) if form in self._passed_over), "")

    def is_no_input(self, word: str) -> bool:
        return self.passed_over_as(word) in ("bookkeeping", "remarks")

    def is_clerical(self, word: str, *, in_a_compound: bool = False) -> bool:
        """Whether one of its words belongs to buying or filing, as in "Delivery date"."""
        endings = tuple(each for each in self._clerical if in_a_compound and len(each) > 4)
        return any(part in self._clerical or part.endswith(endings) for part in self.written_out(word))

    def is_total(self, word: str) -> bool:
        return self._forms(word)[0] in self._totals

    def opens_a_note(self, word: str) -> bool:
        return self._forms(word)[0] in self._notes

    def spellings(self) -> Iterator[tuple[str, list[Meaning]]]:
        return ((form, meanings) for form, meanings in self._words.items() if " " not in form)

    def _forms(self, word: str) -> tuple[str, ...]:
        """Run together, so that I.D. is ID; then in any order, so that "Load, radial" is the radial load."""
        words = self.written_out(word)
        if "x" in words:  # in "ID x OD x L" the order counts
            return ("".join(words),)
        return tuple(dict.fromkeys(("".join(words), " ".join(sorted(word for word in words if word not in _FILLERS)))))

    def _meanings(self, path: str, part_types: Iterable[str] = (), **details: Any) -> list[Meaning]:
        """An input's word also holds inside a load case."""
        block, _, key = path.rpartition(".")
        blocks = [block, _CASES] if block == "inputs" else [block]
        fields = {each: self._fields.get(f"{each}.{key}".lstrip(".")) for each in blocks}
        return [Meaning(each, key, field, frozenset(part_types), **details) for each, field in fields.items() if field]

    def _add(self, word: str, meanings: list[Meaning]) -> None:
        for form in self._forms(word) if meanings else ():
            self._words[form] += [meaning for meaning in meanings if meaning not in self._words[form]]

    def _add_keys(self) -> None:
        for path, field in self._fields.items():
            block, _, key = path.rpartition(".")
            # In a parts list these words usually mean something else, so there they need their block.
            use = Use.IN_A_BLOCK if key in ("number", "source", "base") else Use.ANYWHERE
            self._add(key, [Meaning(block, key, field, use=use)])
            if block and "." not in block:
                self._add(path, [Meaning(block, key, field, use=Use.AS_HEADER)])

    def _add_file(self, language: str, data: Mapping[str, Any]) -> None:
        for section, use in (("keys", Use.ANYWHERE), ("keys_in_a_block", Use.IN_A_BLOCK), ("headers", Use.AS_HEADER)):
            for path, listed in data[section].items():
                for word, part_types in _by_part_type(listed):
                    self._add(word, self._meanings(path, part_types, language=language, use=use))
        for section, mark in (("keys_if_alone", "if_alone"), ("keys_with_reservation", "is_reserved")):
            for path, listed in data[section].items():
                for word, part_types in _by_part_type(listed):
                    self._add(word, self._meanings(path, part_types, language=language, **{mark: True}))
        for name, words in data["choices"].items():
            for word in (name, *words) if language == "en" else words:
                self._add_choice(word, Choice(name, language))
        self._units |= self._index(data.get("units", {}))
        self._passed_over |= self._index({name: data[name] for name in ("bookkeeping", "remarks", "part_numbers")})
        self._passed_over |= self._index(data["bookkeeping_beside"])
        self._clerical |= {self._forms(word)[0] for word in data["clerical"]}
        self._totals |= {self._forms(word)[0] for word in data["totals"]}
        self._notes |= {self._forms(word)[0] for word in data["notes"]}
        self.telling[language] = self._index(data["telling"])
        for section, use in (("qualifiers", Use.ANYWHERE), ("qualifiers_in_a_block", Use.IN_A_BLOCK)):
            for keys, listed in data[section].items():
                for word, part_types in _by_part_type(listed):
                    spelt = self.written_out(word)[0]
                    self._qualifiers |= {(key, spelt): Qualifier(use, frozenset(part_types)) for key in keys.split()}
                    self._prefixes += [spelt] * (language == "de" and spelt not in self._prefixes)
        self._prefixes.sort(key=lambda word: -len(word))
        self._restated |= self._index(data["restated"])
        self._places |= {form for word in data["places"] for form in self._forms(word)}
        self._angles |= self._index(data["angles"])
        self._results |= self._index(data["results"])
        self._note_words |= {pieces(word)[-1] for word in (*data["notes"], *data["note_columns"])}

    def _index(self, groups: Mapping[str, list[str]]) -> dict[str, str]:
        return {form: name for name, words in groups.items() for word in words for form in self._forms(word)}

    def _add_choice(self, word: str, choice: Choice) -> None:
        for form in self._forms(word):
            self._choices[form].append(choice)

    def _add_labels(self, language: str) -> None:
        """Whatever the report prints may be typed. The data files go first: they know which part types a word suits."""
        for path in sorted((TEMPLATES / "languages").rglob(f"{language}.yaml")):
            phrases = load_words(path)
            labels = [("", phrases.get("input", {}))]
            for part_type, part in phrases.get("part", {}).items():
                labels.append((part_type, part.get("input", {})))
                if "name" in part:
                    self.part_types.add(part_type)
                    self._add_choice(part["name"], Choice(part_type, language))
            for name, label in phrases.get("choice", {}).items():
                self._add_choice(label, Choice(name, language))
            for part_type, block in labels:
                for key, label in block.items():
                    self._add_label(label, key, part_type, language)

    def _add_label(self, label: str, key: str, part_type: str, language: str) -> None:
        known = [meaning for meaning in self.meanings(label) if meaning.key == key and meaning.use is Use.ANYWHERE]
        if not any(not part_type or part_type in (meaning.part_types or {part_type}) for meaning in known):
            for block in ("inputs", "material", "part"):
                self._add(label, self._meanings(f"{block}.{key}", part_type.split(), language=language))


@cache
def vocabulary() -> Vocabulary:
    """Read on first use: a spec that keeps to the keys never needs it."""
    return Vocabulary()


def _narrowed(meaning: Meaning, qualifiers: list[Qualifier]) -> list[Meaning]:
    """The meaning, where all of its qualifiers hold. Empty if they share no part type."""
    if any(each.use is Use.IN_A_BLOCK for each in qualifiers):
        meaning = meaning._replace(use=Use.IN_A_BLOCK)
    named = [each.part_types for each in qualifiers if each.part_types]
    if meaning.part_types or not named:
        return [meaning]
    shared = frozenset.intersection(*named)
    return [meaning._replace(part_types=shared)] if shared else []


def _paths(fields: Mapping[str, Field], block: str) -> Iterator[tuple[str, Field]]:
    for key, field in fields.items():
        yield f"{block}{key}", field
        yield from _paths(field.fields, f"{block}{key}.")


def _by_part_type(listed: list[str] | dict[str, list[str]]) -> Iterator[tuple[str, list[str]]]:
    for part_types, words in listed.items() if isinstance(listed, dict) else [("any", listed)]:
        for word in words:
            yield word, [] if part_types == "any" else part_types.split()
