"""Finds a font for every character, or says which character has none."""

import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from itertools import chain, groupby
from pathlib import Path

from reportgen.errors import Problem, RenderError
from reportgen.files import read_bytes
from reportgen.limits import MB
from reportgen.messages import Message
from reportgen.pdf.font_tables import forbids_embedding, is_variable
from reportgen.pdf.internals import FontFile

_FOLDER = Path(__file__).with_name("fonts")
_BUNDLED = {
    "regular": _FOLDER / "SourceSans3-Regular.ttf",
    "bold": _FOLDER / "SourceSans3-Semibold.ttf",
    "italic": _FOLDER / "SourceSans3-It.ttf",
}
_SYMBOLS = _FOLDER / "DejaVuSansCondensed.ttf"
_SYSTEM_FOLDERS = (
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "~/.local/share/fonts",
    "~/.fonts",
    "/System/Library/Fonts",
    "/Library/Fonts",
    "~/Library/Fonts",
    os.environ.get("WINDIR", "C:/Windows") + "/Fonts",
)
# Chinese, Japanese and Korean fonts with TrueType outlines, in order of preference.
_CJK = (
    *("wqy-microhei", "wqy-zenhei", "notosanssc", "notosanstc", "notosansjp", "notosanskr", "droidsansfallback"),
    *("nanumgothic.", "ipag", "ipaexg", "takaopgothic", "uming"),
    *("msyh.", "msjh.", "yugothr", "meiryo.", "msgothic", "malgun.", "simsun"),
    *("arial.unicode", "arialuni", "stheiti", "applegothic"),
)
# The standard subset of each face. It is the same in every report, so it is cut and compressed only once.
_STANDARD = "".join(map(chr, range(32, 127))) + "äöüÄÖÜßé°·±×²³µØ–—−…•„“”‘’≤≥⁰¹⁴⁵⁶⁷⁸⁹⁻πφβλμηα"
# Scripts that run right to left, or whose letters change shape and order, would print wrongly without a word.
_NEEDS_SHAPING = re.compile("[\u0590-\u109f\u1780-\u18af\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefe]")


class Unprintable(Exception):
    def __init__(self, character: str) -> None:
        name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
        name = f'"{character}" ({name})' if character.isprintable() else name
        if _NEEDS_SHAPING.match(character):
            super().__init__(Message("script-not-typeset", name=name))
        else:
            super().__init__(Message("character-in-no-font", name=name))
        self.character = character


class Face:
    def __init__(self, file: FontFile, name: str, standard: str = "") -> None:
        self.file, self.name, self.widths = file, name, file.widths
        have = [character for character in standard if character in self.widths]
        # ASCII keeps its own codes, so most text is its own encoding.
        codes = {c: ord(c) for c in have if c.isascii()} | {c: n for n, c in enumerate(have, 33) if not c.isascii()}
        by_code = {code: character for character, code in codes.items()}
        self.standard = "".join(by_code.get(code, "\0") for code in range(max(by_code, default=-1) + 1))
        self.encodable = frozenset(codes) | ({"\u00a0"} if " " in codes else set())
        self.escapes = {ord(c): f"\\{code:03o}" for c, code in codes.items() if code > 126 or c in "()\\%"} | {
            0xA0: " "
        }

    def width(self, text: str) -> float:
        return sum(map(self.widths.__getitem__, text))


class Fonts:
    """The theme's faces, then the bundled ones, then those that are configured or installed."""

    def __init__(self, own: Mapping[str, str], configured: str) -> None:
        self._own, self._configured = own, configured
        paths = [own.get(style) or own.get("regular") or str(_BUNDLED[style]) for style in _BUNDLED]
        self.main = [Face(_load(path), f"F{index}", _STANDARD) for index, path in enumerate(paths)]
        self._fallbacks: dict[str, Face] = {}

    def split(self, text: str, bold: bool, italic: bool) -> list[tuple[Face, str]]:
        """The text in stretches that each lie in one face."""
        face = self.main[2 if italic else bold]
        if face.encodable.issuperset(text):
            return [(face, text)]
        return [(found, "".join(part)) for found, part in groupby(text, lambda c: self._face_for(c, face))]

    def face(self, name: str) -> Face:
        return next(face for face in chain(self.main, self._other_faces()) if face.name == name)

    def legible(self, text: str) -> str:
        """For text that is not the author's to change, such as a certificate's name: [U+1F9A9] for what has no font."""

        def shown(character: str) -> str:
            try:
                self.split(character, False, False)
            except Unprintable:
                return f"[U+{ord(character):04X}]"
            return character

        return text if self.main[0].encodable.issuperset(text) else "".join(map(shown, text))

    def _face_for(self, character: str, preferred: Face) -> Face:
        if not _NEEDS_SHAPING.match(character) and unicodedata.category(character) not in ("Cc", "Co", "Cf"):
            if character in preferred.widths:
                return preferred
            for face in self._other_faces():
                if character in face.widths:
                    return face
        raise Unprintable(character)

    @cached_property
    def _named(self) -> list[str]:
        named = [*self._configured.split(os.pathsep), self._own.get("fallback", "")]
        return [str(_BUNDLED["regular"]), *filter(None, named), str(_SYMBOLS)]

    def _other_faces(self) -> Iterator[Face]:
        for index, path in enumerate(self._named):
            yield self._fallback(path, f"N{index}")
        for index, path in enumerate(_installed()):
            try:
                yield self._fallback(path, f"S{index}")
            except RenderError:
                continue  # an installed font that cannot be embedded is simply not a candidate

    def _fallback(self, path: str, name: str) -> Face:
        return self._fallbacks.get(path) or self._fallbacks.setdefault(path, Face(_load(path), name))


@cache
def _installed() -> list[str]:
    found = []
    for folder in _SYSTEM_FOLDERS:
        for path in Path(os.path.expanduser(folder)).rglob("*.[tT][tT][fFcC]"):  # noqa: PTH111 (no error without a home)
            ranks = [rank for rank, start in enumerate(_CJK) if path.name.lower().replace(" ", ".").startswith(start)]
            if ranks:
                found.append((is_variable(str(path)), ranks[0], "regular" not in path.name.lower(), str(path)))
    return [path for *_, path in sorted(found)]


@lru_cache(maxsize=16)
def _load(path: str) -> FontFile:
    data = read_bytes(path, 100 * MB, RenderError)
    try:
        font = None if forbids_embedding(data) else FontFile(data)
    except Exception as error:  # reportlab raises whatever its parser trips over
        message = Message("font-not-truetype")
        raise RenderError(Problem(path, message)) from error
    if font is None:
        raise RenderError(Problem(path, Message("font-forbids-embedding")))
    return font
