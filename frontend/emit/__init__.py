"""Private. Writes standalone modules."""
