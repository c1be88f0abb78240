from reportgen.spec.words.terms import *  # noqa: F403 (until its importers follow the move)
