"""Tests of the `moss` command, through its real command line."""
