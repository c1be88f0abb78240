from reportgen.spec.words.sizes import *  # noqa: F403 (until its importers follow the move)
