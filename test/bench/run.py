#!/usr/bin/env python3
"""Starts the benchmark. `./dev bench --help` says what it does."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    from bench.command import main
    main()
