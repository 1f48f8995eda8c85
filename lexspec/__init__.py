"""Scanners from `.l` specs."""
