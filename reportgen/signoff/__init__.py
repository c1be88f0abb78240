"""Extracting, verifying and signing finished reports."""

import logging
import warnings

# On import, pyHanko trips a notice about DSA keys that users can do nothing about.
warnings.filterwarnings("ignore", message="DSA is deprecated", module="pyhanko")

# pyHanko logs tracebacks for conditions that are reported here in words.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
