"""Text in; a frozen, typed Spec or a list of located problems out."""
