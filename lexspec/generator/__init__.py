"""Turns the text of a `.l` file into scan tables."""
