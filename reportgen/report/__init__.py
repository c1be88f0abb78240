"""Assessment in; wording, JSON results and a document tree out. Nothing here draws a PDF."""
