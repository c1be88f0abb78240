"""Draws a document tree with reportlab, as tagged PDF/A."""
