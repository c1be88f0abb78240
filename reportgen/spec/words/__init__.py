"""The vocabulary: what a word may mean, in each language. Later stages decide what it does mean."""
