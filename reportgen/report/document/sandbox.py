"""The sandbox in which an author's own Jinja2 template runs."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.exceptions import SecurityError
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.sandbox import ImmutableSandboxedEnvironment

from reportgen import limits
from reportgen.files import read_bytes
from reportgen.report.document.built_in import BUILT_IN, source_of
from reportgen.report.document.markup import ORIGIN
from reportgen.spec.text.decoding import decode

_OPENING_TAG = re.compile(r"<(?!(?:b|i|sub|sup|muted)>)([A-Za-z][\w-]*)(?=[\s/>])|\n")


class _Origins(Extension):
    """Marks each element with its template and line, which the XML that it ends up in no longer shows."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        assert isinstance(self.environment, Sandbox)
        files = self.environment.files
        files.append(stream.filename or "")
        file = files.index(stream.filename or "")
        for token in stream:
            line = token.lineno

            def mark(found: re.Match[str]) -> str:
                nonlocal line
                line += found[0] == "\n"
                return f'{found[0]} {ORIGIN}="{file}:{line}"' if found[1] else found[0]

            yield token._replace(value=_OPENING_TAG.sub(mark, token.value)) if token.type == "data" else token


class _Loader(jinja2.BaseLoader):
    """Built-in templates by their names, and files in or below one folder."""

    def __init__(self, folder: str) -> None:
        self.folder = folder

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        if template in BUILT_IN:
            return *source_of(template), lambda: True
        path = Path(self.folder, template)
        if not path.is_file() or ".." in Path(template).parts or Path(template).anchor:
            raise jinja2.TemplateNotFound(template, f"no template {template}; name report, summary or a file beside it")
        data = read_bytes(path, limits.SPEC_BYTES)
        return decode(data, str(path)), str(path), lambda: read_bytes(path, limits.SPEC_BYTES) == data


class Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(("**", "*"))

    def __init__(self, folder: str) -> None:
        self.files: list[str] = []
        super().__init__(
            loader=_Loader(folder),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            extensions=[_Origins],
            optimized=False,
        )

    def getattr(self, obj: Any, attribute: str) -> Any:
        # The fields of the view's own rows are safe, and vetting each of them took a tenth of a report's time.
        if isinstance(obj, tuple) and attribute in getattr(obj, "_fields", ()):
            return getattr(obj, attribute)
        return super().getattr(obj, attribute)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if operator == "**" or not all(isinstance(side, int | float) for side in (left, right)):
            raise SecurityError(f"{operator} could take unbounded time or memory here, so a template may not use it")
        return left * right


sandbox_for = lru_cache(maxsize=8)(Sandbox)
