"""reportgen's own templates. Compiling them would take a sixth of a run, so Jinja2 keeps the result between runs."""

from contextlib import suppress

import jinja2
from jinja2.bccache import Bucket

from reportgen.resources import BUILT_IN_TEMPLATES, TEMPLATES
from reportgen.version import VERSION

_SUFFIX = ".xml.j2"
_PARTS = sorted(f"parts/{path.name.removesuffix(_SUFFIX)}" for path in (TEMPLATES / "parts").glob(f"*{_SUFFIX}"))
BUILT_IN = (*BUILT_IN_TEMPLATES, "dossier", "page", "revisions", *_PARTS)


def source_of(name: str) -> tuple[str, str]:
    """A built-in template's text and path."""
    path = TEMPLATES / f"{name}{_SUFFIX}"
    return path.read_text(encoding="utf-8"), str(path)


class _ShortCut(jinja2.FileSystemBytecodeCache):
    """Jinja2's cache in the user's temporary folder. Where it is damaged or full, the template is compiled anew."""

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:  # a file that was cut short can raise nearly anything
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def built_in_environment() -> jinja2.Environment:
    """Runs reportgen's own templates, which need no sandbox: a spec's text is only ever printed."""
    try:
        cache = _ShortCut(pattern=f"reportgen-{VERSION}-{jinja2.__version__}-%s.cache")
    except (OSError, RuntimeError):  # there is no temporary folder that belongs to this user alone
        cache = None
    loader = jinja2.FunctionLoader(lambda name: (*source_of(name), None))
    return jinja2.Environment(
        loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, optimized=False, bytecode_cache=cache
    )
