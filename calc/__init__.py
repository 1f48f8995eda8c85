"""A desk calculator, built on the public API of `frontend`. It is a command, and has no API of its own."""
