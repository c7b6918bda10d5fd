"""Writes programs of about a given number of lines, in which `main` reaches every function.

Most are made of parts. A part is a filled template: a few types and functions, of which `run_N`
turns one checksum into the next. Each program prints the last checksum.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

from bench.template import fill, load

PART_KINDS = ("ledger", "shapes", "scanner", "histogram")
PARTS_IN_A_GROUP = 12
MODULES = ("common", "list")


def write(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def part(number: int, suffix: str) -> str:
    return fill(load(f"{PART_KINDS[number % len(PART_KINDS)]}.{suffix}"), number) + "\n"


def moss_chain(name: str, callees: Iterable[str]) -> str:
    calls = "".join(f"    &seed = {callee}(seed);\n" for callee in callees)
    return f"pub {name} = fn(seed u64) u64 {{\n{calls}    seed\n}};\n"


def c_chain(name: str, callees: Iterable[str]) -> str:
    calls = "".join(f"    seed = {callee}(seed);\n" for callee in callees)
    return f"static u64 {name}(u64 seed) {{\n{calls}    return seed;\n}}\n"


def group(numbers: range, suffix: str) -> str:
    """Some parts, and a function named after the first that runs them all."""
    chain = moss_chain if suffix == "ms" else c_chain
    return ("".join(part(number, suffix) for number in numbers)
            + chain(f"group_{numbers.start}", (f"run_{number}" for number in numbers)))


def plan_groups(lines: int, size: int) -> list[range]:
    """Numbers enough parts, `size` to a group, to make so many lines of Moss."""
    groups: list[range] = []
    while lines > 0:
        groups.append(range(len(groups) * size, (len(groups) + 1) * size))
        lines -= group(groups[-1], "ms").count("\n")
    return groups


def with_imports(text: str) -> str:
    return "".join(f"use {name};\n" for name in MODULES if f"{name}::" in text) + "\n" + text


def write_moss_main(folder: Path, text: str) -> Path:
    """`text` has to define `checksum`. The seed is not a constant, so nothing can be folded."""
    write(folder / "common.ms", load("common.ms"))
    return write(folder / "main.ms", f"use io;\nuse os;\n{text}\n"
                 "pub main = fn() void & io & os {\n"
                 '    io::putfl("{}", checksum(len(os::args()) u64 + 1));\n};\n')


def write_modules(folder: Path, groups: Sequence[range]) -> Path:
    names = [f"group_{numbers.start}" for numbers in groups]
    for name, numbers in zip(names, groups):
        write(folder / f"{name}.ms", with_imports(group(numbers, "ms")))
    imports = "".join(f"use {name};\n" for name in names)
    chain = moss_chain("checksum", (f"{name}::{name}" for name in names))
    return write_moss_main(folder, f"{imports}\n{chain}")


def large_twins(folder: Path, lines: int) -> tuple[Path, Path]:
    """Moss in modules of a usual size, and the same in C. The C is one file, which is the quickest
    way to compile it: the compiler starts once, and reads each header once."""
    groups = plan_groups(lines, PARTS_IN_A_GROUP)
    c_text = "\n".join([
        load("common.c"),
        *(group(numbers, "c") for numbers in groups),
        c_chain("checksum", (f"group_{numbers.start}" for numbers in groups)),
        'int main(int argc, char **argv) {\n    printf("%" PRIu64 "\\n", checksum(argc));\n}\n',
    ])
    return write_modules(folder, groups), write(folder / "main.c", c_text)


def hello_twins(folder: Path) -> tuple[Path, Path]:
    return write(folder / "main.ms", load("hello.ms")), write(folder / "main.c", load("hello.c"))


def many_functions(folder: Path, lines: int) -> Path:
    groups = plan_groups(lines, PARTS_IN_A_GROUP)
    text = "".join(group(numbers, "ms") + "\n" for numbers in groups)
    chain = moss_chain("checksum", (f"group_{numbers.start}" for numbers in groups))
    return write_moss_main(folder, with_imports(text + chain))


def many_modules(folder: Path, lines: int) -> Path:
    return write_modules(folder, plan_groups(lines, 1))


def repeat(template: str, lines: int) -> str:
    return "".join(fill(template, use) for use in range(lines // template.count("\n")))


def long_lists(folder: Path, lines: int) -> Path:
    """Global lists of numbers and of records, and a shorter list that is made at run time."""
    text = load("lists.ms")
    for marker, item, percent in (
        ("NUMBERS\n", "    @,\n", 45),
        ("RECORDS\n", '    entry { name = "$word @", size = $number },\n', 45),
        ("FORMULAS\n", "        $(seed, step),\n", 10),
    ):
        text = text.replace(marker, repeat(item, lines * percent // 100))
    return write_moss_main(folder, text)


def long_function(folder: Path, lines: int) -> Path:
    body = repeat(load("stretch.ms"), lines)
    return write_moss_main(folder, load("function.ms").replace("STRETCHES\n", body))
