"""The check of the floor plan objects to each kind of breach."""

import tempfile
import unittest
from pathlib import Path

from lint.layers import FOLDER_LIMIT, problems


class LayersTest(unittest.TestCase):
    def found_in(self, files: dict[str, str]) -> list[str]:
        with tempfile.TemporaryDirectory() as folder:
            for name, text in files.items():
                path = Path(folder, name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text)
            return list(problems(Path(folder)))

    def test_an_include_may_point_down(self) -> None:
        self.assertEqual(self.found_in({"sema/lower/a.c": '#include "sema/ir/ir.h"\n',
                                        "codegen/llvm/a.c": "#include <llvm-c/Core.h>\n"}), [])

    def test_each_breach_is_located(self) -> None:
        for path, line in [("sema/ir/a.c", '#include "sema/lower/lower.h"'),
                           ("sema/ir/a.c", '#include "sema/ir/finish/finish.h"'),
                           ("sema/ir/a.c", '#include "../lower/lower.h"'),
                           ("sema/eval/a.c", '#include "runtime/os/os.h"'),
                           ("codegen/passes/a.h", "#include <llvm-c/Core.h>"),
                           ("runtime/a.c", '#include "frontend/base/arena.h"')]:
            with self.subTest(line=line):
                (problem,) = self.found_in({path: f"\n{line}\n"})
                self.assertIn(f"{path}:2: ", problem)

    def test_a_new_folder_needs_a_layer(self) -> None:
        (problem,) = self.found_in({"sema/new/a.c": ""})
        self.assertIn("in no layer", problem)

    def test_a_folder_has_a_limit(self) -> None:
        full = {f"sema/ir/{i}.c": "" for i in range(FOLDER_LIMIT)}
        self.assertEqual(self.found_in(full), [])
        (problem,) = self.found_in({**full, "sema/ir/more.c": ""})
        self.assertIn("the limit is", problem)
