"""Load histories: a file's columns to samples. NumPy is imported here alone, and only once a spec names a history."""
