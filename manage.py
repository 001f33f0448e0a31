#!/usr/bin/env python
"""The `nachweis` command, run from a checkout."""

import sys

from nachweis.cli import main

if __name__ == "__main__":
    sys.exit(main())
