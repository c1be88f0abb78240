"""Aids to a design review: what changed, and which material would serve."""
