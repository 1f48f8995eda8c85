"""Private. The `.y` reader, the Grammar value and what can be said of it without choosing an engine."""
