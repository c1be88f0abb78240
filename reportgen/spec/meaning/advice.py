from reportgen.spec.words.advice import *  # noqa: F403 (until its importers follow the move)
