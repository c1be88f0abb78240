"""Extracting, verifying and signing finished reports."""

import logging

# pyHanko logs tracebacks for conditions that are reported here in words.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
