from reportgen.spec.words.lubricants import *  # noqa: F403 (until its importers follow the move)
