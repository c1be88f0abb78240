"""Where the built-in templates and languages live."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel holds the folder inside the package; a checkout keeps it at the top level.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
BUILT_IN_TEMPLATES = ("report", "summary")
LANGUAGES = tuple(sorted(path.stem for path in (TEMPLATES / "languages").glob("*.yaml")))
