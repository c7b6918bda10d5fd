"""Checks the floor plan: includes point one way, LLVM stays in one folder, and folders stay small.

    python3 test/lint/layers.py [ROOT]
"""

import re
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator, Optional

# Lowest first. A file may include its own layer and those before it. It belongs to the longest
# path here that is its own or that of a folder above it.
LAYERS = [
    ["runtime/abi.h", "runtime/shared"],
    ["frontend/base"],
    ["frontend/lex"],
    ["frontend/ast"],
    ["frontend/parse"],
    ["frontend/format"],
    ["sema/types"],
    ["sema/ir"],
    ["sema/ir/verify", "sema/ir/finish"],
    ["sema/derive"],
    ["sema/eval"],
    ["sema/tree"],
    ["sema/lower"],
    ["sema/check", "sema/sema.c", "sema/sema.h"],
    ["sema/migrate"],
    ["codegen/options.h", "codegen/layout"],
    ["codegen/passes/analysis"],
    ["codegen/passes/ownership"],
    ["codegen/passes/optimize"],
    ["codegen/passes"],
    ["codegen/llvm/base"],
    ["codegen/llvm", "codegen/codegen.h", "codegen/c_header.c"],
    ["driver/system"],
    ["driver/cli"],
    ["driver/compile"],
    ["driver/verbs"],
    ["driver/doc", "driver/generate", "driver/lsp"],
    ["driver/main.c"],
]
COMPILER = ("frontend", "sema", "codegen", "driver")
LLVM_HOME = "codegen/llvm/"
FOLDER_LIMIT = 25

INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')
RANKS = {path: rank for rank, layer in enumerate(LAYERS) for path in layer}


def rank_of(path: str) -> Optional[int]:
    for candidate in (Path(path), *Path(path).parents):
        if candidate.as_posix() in RANKS:
            return RANKS[candidate.as_posix()]
    return None


def objection(path: str, included: str) -> Optional[str]:
    if included.startswith(("llvm/", "llvm-c/")):
        return None if path.startswith(LLVM_HOME) else f"only {LLVM_HOME} may include LLVM"
    if ".." in included:
        return "an include is named from the root"
    if path.startswith("runtime/"):
        return "the runtime includes no compiler" if included.startswith(COMPILER) else None
    if not included.startswith((*COMPILER, "runtime/")):
        return None
    own, other = rank_of(path), rank_of(included)
    if other is None or (own is not None and other > own):
        return f"{included} is not in this layer or below it"
    return None


def problems(root: Path) -> Iterator[str]:
    files = sorted(file.relative_to(root).as_posix()
                   for top in (*COMPILER, "runtime") for file in (root / top).rglob("*.[ch]"))
    for path in files:
        if path.startswith(COMPILER) and rank_of(path) is None:
            yield f"{path}: in no layer of test/lint/layers.py"
        for number, line in enumerate((root / path).read_text("utf-8").splitlines(), 1):
            match = INCLUDE.match(line)
            reason = objection(path, match[1]) if match else None
            if reason:
                yield f"{path}:{number}: {reason}"
    sizes = Counter(Path(path).parent for path in files if path.endswith(".c"))
    for folder, size in sizes.items():
        if size > FOLDER_LIMIT:
            yield f"{folder}: {size} .c files, and the limit is {FOLDER_LIMIT}"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[2]
    found = list(problems(root))
    for problem in found:
        print(problem, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
