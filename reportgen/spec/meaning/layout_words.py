from reportgen.spec.words.layout_words import *  # noqa: F403 (until its importers follow the move)
