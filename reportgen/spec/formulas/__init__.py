"""The author's variables, formulas and checks: their syntax, their dimensions and their values."""
