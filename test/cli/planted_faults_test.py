"""Planting faults is too slow for every run, so this checks that its table still fits the code."""

import unittest

from fuzz.planted_faults import FAULTS, NO_VERIFIERS
from runners.harness import ROOT


class TableTest(unittest.TestCase):
    def test_each_edit_has_exactly_one_place(self) -> None:
        for edit in (*FAULTS.values(), NO_VERIFIERS):
            with self.subTest(edit=edit):
                self.assertEqual((ROOT / edit.path).read_text("utf-8").count(edit.old), 1)
