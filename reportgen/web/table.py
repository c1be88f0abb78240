"""The table of a folder's parts."""

from collections import Counter

from flask import render_template

from reportgen.report.document.tree import Bar
from reportgen.report.views.statements import caveat
from reportgen.web.overview import Listing, Unfinished
from reportgen.web.svg import bar
from reportgen.web.words import wording
from reportgen.web.workbench import language


def table(listing: Listing | Unfinished) -> str:
    if isinstance(listing, Unfinished):
        return render_template("unfinished.html", progress=listing)
    return render_template(
        "parts.html",
        listing=listing,
        counts=Counter(part.rated.rating.value if part.rated else "none" for part in listing.parts),
        words_in=lambda units: wording(language(), units),
        bar_of=lambda check: bar(Bar(check.utilisation, check.marginal_above, check.rating.value)),
        caveat=caveat,
    )
