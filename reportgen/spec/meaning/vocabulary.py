from reportgen.spec.words.vocabulary import *  # noqa: F403 (until its importers follow the move)
