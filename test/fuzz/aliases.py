"""A new value that is reached in two ways, and is changed through one while the other is read.

Random statements seldom line up like this, and these are the cases that counts and loans are for.
"""

from typing import Optional

from fuzz.functions import TAGS
from fuzz.kernels import new_list
from fuzz.model import I64, Type, list_of
from fuzz.scope import Scope, Statements


def change(scope: Scope, place: str, item: Type) -> str:
    value = scope.leaf(item)
    return scope.pick(f"&{place} += [{value}];", f"list::reverse(&{place});",
                      f"if {place} {{ &{place}[0] = {value}; }};", f"&{place} = [{value}];")


def passed_twice(scope: Scope, item: Type) -> str:
    name, lists = scope.program.name("twice"), list_of(item)
    scope.program.declarations.append(
        f"{name} = fn(log &str, mine {lists}, theirs {lists}) {lists} {TAGS} {{\n"
        f"{scope.pick('list::reverse(&mine);', '&mine += mine[..<len(mine) / 2];')}\n"
        f"{scope.note('theirs')}mine\n}};")
    second = scope.pick("whole", "whole", "whole[len(whole) / 2..]")
    return (f"whole = {new_list(scope, item, False)};\nchanged = {name}(&log, whole, {second});\n"
            + scope.note("changed") + scope.note("whole") * scope.chance(0.2))


def new_rows(scope: Scope, item: Type) -> str:
    return f"rows = [{new_list(scope, item, False)}, {new_list(scope, item, False)}];\n"


def part_outlives_its_place(scope: Scope, item: Type) -> str:
    return (f"{new_rows(scope, item)}part = rows[{scope.pick(0, 1)}];\n"
            f"{change(scope, 'rows[0]', item)}\n{scope.note('part')}{scope.note('rows')}")


def map_changes_its_items(scope: Scope, item: Type) -> str:
    holder = scope.pick("rows", "rows[1]", "rows[1..]", "len(rows)", "len(rows)")
    leave = scope.pick("", "", "if at == 1 { break; };\n", "if at == 0 { next; };\n")
    return (f"{new_rows(scope, item)}holder = {holder};\n"
            f"&rows = for at, row .. rows {{\n{change(scope, 'row', item)}\n{leave}row\n}};\n"
            f"{scope.note('holder')}{scope.note('rows')}")


def shared_value(scope: Scope) -> Optional[str]:
    if scope.loops < 1 or not scope.logs:
        return None
    scene = scope.pick(passed_twice, part_outlives_its_place, map_changes_its_items)
    return f"{{\n{scene(scope.inner(), scope.pick(I64, *scope.program.world.leaves))}}};"


STATEMENTS: Statements = [(2.5, shared_value)]
