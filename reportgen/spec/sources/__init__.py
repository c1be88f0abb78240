"""A table or a turned sheet to the same located entries and statements as a spec's."""
