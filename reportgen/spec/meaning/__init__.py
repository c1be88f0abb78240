"""A source's entries to the keys of the field table, for the part's type."""
