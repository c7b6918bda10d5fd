"""The library's collections, each beside a plain list that says what it must hold.

A scene changes both in step, now and then keeps a copy, and asserts at the end that the copy and
the collection still match their lists. The items are of the program's own random types.
"""

from dataclasses import dataclass
from typing import Optional

from fuzz.model import I64, STR, Kind, Type, has_function, has_recursion, is_concrete, within
from fuzz.scope import Scope, Statements

IMPORTS = "use dict;\nuse heap;\nuse queue;\nuse set;\n"


@dataclass(frozen=True)
class Container:
    """In the texts, `c` is the collection, `m` its list, `x` an item and `k` a small number."""
    new: str
    model_item: str
    contents: str
    steps: list[str]


FIND_KEY = "at = for at = len(m); i, pair .. m { if pair.0 == x { i } }; "
CONTAINERS = [
    Container("[]{T}", "{T}", "c", [
        "list::push(&c, x); &m += [x];",
        "list::insert(&c, len(c) / 2, x); &m = m[..<len(m) / 2] + [x] + m[len(m) / 2..];",
        "if m { assert(list::remove(&c, 0) == m[0]); &m = m[1..]; };",
        "if m { _ = list::pop(&c); &m = m[..<len(m) - 1]; };",
        "list::reverse(&c); &m = for i .. 1..=len(m) { m[len(m) - i] };",
        "&c = list::flatten(list::chunks(c, k + 1));",
        "&c = list::unzip(list::zip(c, m)).0;",
        "&c = list::filter(c, fn(y {T}) u8 { y != x }); &m = for y .. m { if y != x { y } };",
        "list::sort_by_key(&c, fn(y {T}) u8 { y == x }); "
        "&m = (for y .. m { if y != x { y } }) + (for y .. m { if y == x { y } });"]),
    Container("queue::new[{T}]()", "{T}", "queue::items(c)", [
        "queue::push(&c, x); &m += [x];",
        "queue::push_front(&c, x); &m = [x] + m;",
        "_ = queue::pop(&c); if m { &m = m[1..]; };",
        "_ = queue::pop_back(&c); if m { &m = m[..<len(m) - 1]; };",
        "if k < len(m) { assert(queue::get(c, k) == m[k]); };"]),
    Container("set::new[{T}]()", "{T}", "set::items(c)", [
        "if set::add(&c, x) { &m += [x]; };",
        "set::add_all(&c, [x, x]); if not list::contains(m, x) { &m += [x]; };",
        "set::remove(&c, x); &m = for y .. m { if y != x { y } };",
        "&c = set::difference(c, set::from_list([x])); &m = for y .. m { if y != x { y } };",
        "assert(set::has(c, x) == list::contains(m, x));"]),
    Container("dict::new[{T}, []i64]()", "({T}, []i64)", "dict::pairs(c)", [
        "dict::set(&c, x, [k]); " + FIND_KEY
        + "if at < len(m) { &m[at].1 = [k]; } else { &m += [(x, [k])]; };",
        "dict::update(&c, x, []i64, fn(v &[]i64) unit { &v += [k]; }); " + FIND_KEY
        + "if at < len(m) { &m[at].1 += [k]; } else { &m += [(x, [k])]; };",
        "dict::remove(&c, x); &m = for pair .. m { if pair.0 != x { pair } };",
        FIND_KEY + "assert(dict::has(c, x) == (at < len(m)));",
        "dict::merge(&c, c);"]),
    Container("heap::new[i64, {T}]()", "(i64, {T})", "heap::pairs(c)", [
        "heap::push(&c, k, x); at = for at = 0 i64; pair .. m { at + (pair.0 <= k) }; "
        "&m = m[..<at] + [(k, x)] + m[at..];"] * 2 + [
        "if m { assert(heap::pop(&c) == m[0]); &m = m[1..]; };"]),
]


def is_item(type_: Type) -> bool:
    """A NaN equals nothing, and a body that gives `unit` or may skip is no plain map."""
    return (is_concrete(type_) and not has_function(type_) and not has_recursion(type_)
            and type_.kind not in (Kind.UNIT, Kind.UNION)
            and all(part.kind is not Kind.FLOAT for part in within(type_)))


def scene(scope: Scope) -> Optional[str]:
    if scope.loops < 2 or not scope.logs or scope.repeats:
        return None
    item = scope.some_type(is_item) or scope.pick(I64, STR)
    container = scope.pick(*CONTAINERS)
    steps = [container.steps[0], *scope.random.choices(container.steps, k=3),
             "&kept = (c, m);"]
    arms = "".join(f"{number} => {{ {step} }}\n" for number, step in enumerate(steps))
    name = scope.program.name("scene")
    if IMPORTS not in scope.program.declarations:
        scope.program.declarations.append(IMPORTS)
    scope.program.declarations.append(
        f"{name} = fn(pool []{{T}}, state i64) []{container.model_item} {{\n"
        f"c = {container.new};\nm []{container.model_item} = [];\nkept = (c, m);\n"
        f"for _ .. 0..<{scope.pick(5, 30, 80)} {{\n"
        "&state = (state * 1103515245 + 12345) & 0x7fffffff;\n"
        "x = pool[(state >> 8) % len(pool)];\nk = (state >> 12) % 4;\n"
        f"match (state >> 16) % {len(steps) + 1} {{\n{arms}_ => {{ {steps[0]} }}\n}};\n}};\n"
        f"assert({container.contents} == m);\n&c = kept.0;\n"
        f"assert({container.contents} == kept.1);\nm\n}};".replace("{T}", str(item)))
    pool = ", ".join(scope.leaf(item) for _ in range(scope.pick(2, 4, 10)))
    return scope.note(f"{name}([{pool}], {scope.random.randrange(1000)})")


STATEMENTS: Statements = [(4.0, scene)]
