"""Rates a load history. Its samples go onto ordinary sheets, so no formula is written a second time."""
