from reportgen.spec.text.rows import *  # noqa: F403 (until its importers follow the move)
