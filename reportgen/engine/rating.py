"""Pass, marginal or fail."""

from collections.abc import Iterable
from enum import StrEnum

# Converting units moves a value by up to 1e-15. This much slack lets a design that sits exactly on a
# boundary rate the same in every unit system, and is far below any figure's real precision.
ROUNDING = 1e-10


class Rating(StrEnum):
    PASS = "pass"
    MARGINAL = "marginal"
    FAIL = "fail"

    @property
    def severity(self) -> int:
        return _SEVERITY[self]


_SEVERITY = {rating: index for index, rating in enumerate(Rating)}


def rate(utilisation: float, marginal_above: float) -> Rating:
    """Written so that anything which is not a number fails."""
    if utilisation <= marginal_above * (1 + ROUNDING):
        return Rating.PASS
    return Rating.MARGINAL if utilisation <= 1 + ROUNDING else Rating.FAIL


def worst(ratings: Iterable[Rating]) -> Rating:
    return max(ratings, key=_SEVERITY.__getitem__)
