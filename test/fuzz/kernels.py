"""Loops that index lists, at and near their bounds, where checks are tempting to hoist.

A kernel changes the list `a` and reads `b`, which may be the same list or share its items. Its
range is as wide as its indexes allow, or in a program that may panic, sometimes one wider.
"""

from dataclasses import dataclass, replace
from typing import Optional

from fuzz import literals, places
from fuzz.functions import TAGS
from fuzz.model import (I8, I32, I64, INTEGERS, U8, U32, U64, Kind, Type, is_concrete, is_number,
                        list_of)
from fuzz.operators import condition
from fuzz.scope import Access, Scope, Statements, Variable

LONG_LENGTHS = [127, 128, 129, 255, 256, 260]


@dataclass(frozen=True)
class Index:
    """An expression of the position `i`, and how far the range must keep from 0 and from `n`."""
    text: str
    front: int = 0
    back: int = 0


INDEXES = [Index("i"), Index("i"), Index("i"), Index("i + 1", back=1), Index("i - 1", front=1),
           Index("2 + i", back=2), Index("i - 2", front=2), Index("n - 1 - i"),
           Index("n - i", front=1), Index("i / 2"), Index("i * 3 % n"), Index("0"), Index("n - 1"),
           Index("i u8"), Index("(i u8 + 250) - 250"), Index("-(-1 - i) - 1"), Index("i & 6"),
           Index("i i32 + 1", back=1)]
RISKY_INDEXES = [Index("i i8"), Index("i u8 + 250"), Index("i * 2"), Index("n"), Index("i u64 - 1"),
                 Index("i + i"), Index("1 - i"), Index("i + 9223372036854775807")]


class Kernel:
    def __init__(self, scope: Scope, item: Type) -> None:
        self.item = item
        self.indexes: list[Index] = []
        # Where `a` is, and the statement that puts a list there.
        self.target, self.holder = scope.pick(
            ("a", "{}"), ("a", "{}"), ("a", "{}"), ("a.1", "(0 u8, {})"), ("a[1]", "[b, {}]"))
        self.position = scope.pick(I64, I64, I64, I32, U32, U64, U8, I8)
        self.scope = scope.loop_body().with_variable(Variable("i", I64, Access.READ))

    def element(self, of: str) -> str:
        scope = self.scope
        index = scope.pick(*(RISKY_INDEXES if scope.dares(0.15) else INDEXES))
        self.indexes.append(index)
        return f"{of}[{index.text}]"

    def operand(self) -> str:
        scope = self.scope
        if scope.chance(0.1):
            return f"(if i + 3 < n {{ b[i + 3] }} else {{ {scope.leaf(self.item)} }})"
        if scope.chance(0.2):
            return scope.value(self.item)
        return self.element(scope.pick("b", self.target))

    def store(self) -> str:
        if self.item in INTEGERS or self.item.kind is Kind.FLOAT:
            operator = self.scope.pick("=", "+=", "-=")
            right = f"{self.operand()} {self.scope.pick('+', '*', '-')} {self.operand()}"
            return f"&{self.element(self.target)} {operator} {right};"
        return f"&{self.element(self.target)} = {self.operand()};"

    def swap(self) -> str:
        first, second = self.element(self.target), self.element(self.target)
        return f"{{\nold = {first};\n&{first} = {second};\n&{second} = old;\n}};"

    def disturbance(self) -> str:
        """Something in one round that spoils what was true as the loop began."""
        scope, a = self.scope, self.target
        changes = [f"&kept = {a};", f"&kept = {a};", f"&kept = {a}[1..];", f"&b = {a};",
                   f"&{a} = b;", f"&{a} += [{self.operand()}];", "break;", "next;",
                   f"list::reverse(&{a});", f"&kept = w::exchange(&{a}, b);",
                   f"&b[i] = {self.operand()};"]
        if scope.dares(0.5):
            changes = [f"&{a} = {a}[1..];", "&b = b[..<i];", f"_ = list::pop(&{a});", "&n += 1;"]
        when = scope.pick(f"i == {scope.pick(1, 2, 3)}", "i % 2 == 0", condition(scope))
        return f"if {when} {{\n{scope.pick(*changes)}\n}};"

    def report(self) -> str:
        return self.scope.note(self.operand()).rstrip()

    def other(self) -> str:
        return self.scope.inner().statement()

    def body(self) -> str:
        steps = [self.store] + [self.scope.pick(self.store, self.swap, self.disturbance,
                                                self.disturbance, self.report, self.other)
                                for _ in range(self.scope.pick(0, 1, 1, 2))]
        return "".join(f"{step()}\n" for step in self.scope.random.sample(steps, len(steps)))

    def loop(self) -> str:
        scope, body = self.scope, self.body()
        front = max(index.front for index in self.indexes) - scope.dares(0.15)
        back = max(index.back for index in self.indexes) - scope.dares(0.3)
        if scope.chance(0.1):
            return f"for i .. {front}..<n + 5 {{\nif i >= n - {back} {{ break; }};\n{body}}};"
        if scope.chance(0.1):
            return f"while i = {front - 1} i64; i + 1 < n - {back} {{\n&i += 1;\n{body}}};"
        if self.position == I64:
            bounds = scope.pick(f"{front}..<n - {back}", f"{front}..=n - {back + 1}")
            return f"for i .. {bounds} {{\n{body}}};"
        # The range's own type is narrower, or has no sign.
        end = f"math::clamp(n - {back}, 0, {min(self.position.high, 999)}) {self.position}"
        return f"for at .. {max(front, 0)}..<{end} {{\ni = at i64;\n{body}}};"


def new_list(scope: Scope, item: Type, may_be_long: bool) -> str:
    """A list that nothing else holds."""
    length = scope.pick(*LONG_LENGTHS) if may_be_long else scope.pick(0, 1, 2, 3, 5, 8, 9, 17)
    body = scope.loop_body()
    body.in_loop = False
    index = body.define(I64, "index", Access.READ)
    value = f"({index} * 7 + 1) {item}" if is_number(item) else body.leaf(item)
    end = f"{length} + {literals.ZERO}" if literals.knows_zero(scope) else length
    return f"(for {index} .. 0..<{end} {{ {value} }})"


def as_function(scope: Scope, kernel: Kernel, lists: Type) -> str:
    """Puts the loop where its lists are parameters, and nothing is known of their holders."""
    name, is_reference = scope.program.name("kernel"), scope.chance(0.5)
    held = {"a": f"{lists}", "a.1": f"(u8, {lists})", "a[1]": f"[]{lists}"}[kernel.target]
    kernel.scope = replace(kernel.scope, variables=kernel.scope.variables[-1:], result=None,
                           types=[type_ for type_ in scope.types if is_concrete(type_)])
    scope.program.declarations.append(
        f"{name} = fn(log &str, a {'&' * is_reference}{held}, b {lists}, kept &{lists}, n i64) "
        f"{'unit' if is_reference else held} {TAGS} {{\n{kernel.loop()}\n"
        + "a\n" * (not is_reference) + "};")
    if is_reference:
        return f"{name}(&log, &a, b, &kept, n);"
    return f"&a = {name}(&log, a, b, &kept, n);"


def run_kernel(scope: Scope) -> Optional[str]:
    # A kernel's names are fixed, so one may not stand inside another.
    if scope.loops < 2 or not scope.logs or any(v.name == "i" for v in scope.variables):
        return None
    near = scope.some_type(lambda type_: type_.kind is Kind.LIST and is_concrete(type_))
    item = near.item if near and scope.chance(0.5) else scope.pick(I64, *scope.program.world.leaves)
    lists = list_of(item)
    is_long = is_number(item) and not scope.repeats and scope.chance(0.15)
    kernel = Kernel(scope, item)
    kernel.scope.loops = 0 if is_long else kernel.scope.loops
    first = new_list(scope, item, is_long)
    if not is_long and scope.chance(0.4):
        first = places.read(scope, lists) or scope.value(lists)
    second = scope.pick("first", "first[len(first) / 4..]", *[new_list(scope, item, is_long)] * 3)
    kept = scope.pick("first", *["[]"] * 3)
    loop = as_function(scope, kernel, lists) if scope.chance(0.4) else kernel.loop()
    if scope.chance(0.2):
        loop = f"for _ .. 0..<2 {{\n{loop}\n}};"
    notes = "".join(scope.note(name) for name in ("a", "kept", *["b"] * scope.pick(0, 1)))
    return (f"{{\nfirst = {first};\nb = {second};\nkept {lists} = {kept};\n"
            f"n = math::min(len(first), len(b));\na = {kernel.holder.format('first')};\n"
            f"{loop}\n{notes}}};")


STATEMENTS: Statements = [(4, run_kernel)]
