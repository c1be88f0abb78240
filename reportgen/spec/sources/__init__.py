"""Sheets to rows, and rows to the same located words as a spec's."""
