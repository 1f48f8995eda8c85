"""Parsers from `.y` specs."""
