"""`python -m frontend`."""

import sys

from frontend.cli._main import main

if __name__ == "__main__":
    sys.exit(main())
