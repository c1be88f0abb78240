"""The material library: package data, and a company's own file."""
