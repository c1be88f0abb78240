"""Many specs in one run."""
