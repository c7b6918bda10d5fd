"""Looks for wrong code, with generated programs and with Python's own arithmetic."""
