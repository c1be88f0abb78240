"""Spec in, Assessment out. Pure: no files, no wording, no drawing."""
