from reportgen.spec.words.spelling import *  # noqa: F403 (until its importers follow the move)
