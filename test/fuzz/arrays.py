"""A `[N]T` that is copied, viewed as a list or passed as `&[]T`, and is changed meanwhile.

The compiler keeps a small one in line and points at it where it can. These scenes line up the
reads, changes and escapes that decide whether it can, with lengths on both sides of each limit.
"""

from dataclasses import dataclass
from typing import Optional

from fuzz.functions import TAGS
from fuzz.literals import knows_zero
from fuzz.model import I64, STR, U8, Type, array_of, commas, list_of
from fuzz.scope import Scope, Statements

LENGTHS = (1, 2, 3, 4, 5, 9, 12, 22, 70)
ITEM_POOL_SIZE = 3


@dataclass
class Scene:
    scope: Scope
    array: Type
    place: str = ""  # An array, which is the variable `home` or a part of it.

    def index(self) -> str:
        return f"{self.scope.random.randrange(self.array.size)}{self.scope.pick('', ' + z')}"

    def item(self) -> str:
        return f"pool[{self.scope.random.randrange(ITEM_POOL_SIZE)}]"

    def literal(self) -> str:
        return f"[{commas(self.item() for _ in range(self.array.size))}]"

    def declare(self, stem: str, text: str) -> str:
        name = self.scope.program.name(stem)
        self.scope.program.declarations.append(f"{name} = {text.replace('SELF', name)};")
        return name

    def house(self) -> str:
        array, first, second = self.array, self.literal(), self.literal()
        type_, value, self.place = self.scope.pick(
            (f"{array}", first, "home"),
            (f"{array}", first, "home"),
            (f"[]{array}", f"[{first}, {second}]", "home[1 - z]"),
            (f"[2]{array}", f"[{first}, {second}]", "home[1]"),
            (f"(str, {array})", f'("a"[z..] + "b", {first})', "home.1"),
            (f"[](i64, {array})", f"[(z, {first})]", "home[0].1"))
        return f"home {type_} = {value};\n"

    def change(self) -> str:
        place = self.place
        return self.scope.pick(
            f"&{place}[{self.index()}] = {self.item()};\n", f"&{place} = {self.literal()};\n",
            f"list::reverse(&{place});\n", f"list::swap(&{place}, 0, {self.index()});\n",
            f"_ = list::pop(&pool); &pool += [{place}[0]];\n", "", "")

    def as_list(self) -> str:
        return self.scope.pick(self.place, f"{self.place}[{self.index()}..]",
                               f"{self.place}[..<{self.index()}]")


def read_later(scene: Scene) -> str:
    scope, lists = scene.scope, list_of(scene.array.item)
    definition = scope.pick(f"seen = {scene.place}", f"seen {lists} = {scene.as_list()}",
                            f"seen {lists} | unit = {scene.as_list()}",
                            f"seen = {scene.as_list()} + {scope.pick('pool', 'pool[..<z]')}")
    return f"{definition};\n{scene.change()}{scope.note('seen')}"


def read_next_round(scene: Scene) -> str:
    scope, lists = scene.scope, list_of(scene.array.item)
    steps = [scene.change(), f"&seen = {scene.as_list()};\n", scope.note("seen")]
    scope.random.shuffle(steps)
    return f"seen {lists} = [];\nfor _ .. 0..<2 + z {{\n{''.join(steps)}}};\n"


def walked(scene: Scene) -> str:
    return f"for each .. {scene.as_list()} {{\n{scene.change()}{scene.scope.note('each')}}};\n"


def passed(scene: Scene) -> str:
    scope, lists = scene.scope, list_of(scene.array.item)
    body = scope.pick("items", "items[len(items) / 2..]", "[] + items",
                      "for each .. items { each }", "list::reverse(&items); items",
                      f"{scope.note('items')}[]",
                      "if items { SELF(&log, items[1..]) } else { [] }")
    callee = scene.declare("take", f"fn(log &str, items {lists}) {lists} {TAGS} {{\n{body}\n}}")
    call = f"{scope.pick(callee, callee, f'w::same({callee})')}(&log, {scene.as_list()})"
    return f"seen = {call};\n{scene.change()}{scope.note('seen')}"


def returned(scene: Scene) -> str:
    scope, array = scene.scope, scene.array
    again = scope.pick("items, seen", "items, items", "items, items[1..]")
    callee = scene.declare("leak", (
        f"fn(count i64, items {array}, seen {list_of(array.item)}) {list_of(array.item)} {{\n"
        f"if count == 0 {{ ret {scope.pick('seen', 'items', '[] + seen')}; }};\n"
        f"list::swap(&items, 0, {array.size - 1});\nSELF(count - 1, {again})\n}}"))
    return scope.note(f"{callee}(z + 2, {scene.place}, {scene.as_list()})")


def threaded(scene: Scene) -> str:
    scope, array, place = scene.scope, scene.array, scene.place
    ending = scope.pick("mine", "other", "SELF(count - 1, mine, mine, seen)",
                        "&mine = SELF(count - 1, mine, other, mine); mine",
                        "kept = SELF(count - 1, mine, other, seen); &mine = other; "
                        "list::swap(&mine, 0, 0); if count > 1 { kept } else { mine }")
    callee = scene.declare("step", (
        f"fn(count i64, mine {array}, other {array}, seen {list_of(array.item)}) {array} {{\n"
        f"list::reverse(&mine);\nif seen {{ &mine[0] = seen[0]; }};\n"
        f"&mine[{array.size // 2}] = other[0];\n"
        f"if count == 0 {{ ret mine; }};\n{ending}\n}}"))
    other = scope.pick(place, "old", scene.literal())
    call = (f"{scope.pick(callee, callee, f'w::same({callee})')}"
            f"(z + 2, {place}, {other}, {scope.pick('pool', scene.as_list())})")
    notes = scope.note(place) + scope.note("old") * scope.chance(0.5)
    return f"old = {place};\n&{place} = {call};\n{notes}"


def lent(scene: Scene) -> str:
    scope, lists = scene.scope, list_of(scene.array.item)
    bodies = ["&items[0] = old[len(old) - 1];", "&items = old[1..] + old[..<1];",
              "&items += old; &items = items[len(old)..];", "list::reverse(&items);",
              "&old = items; list::swap(&items, 0, len(items) - 1);"]
    body = scope.pick(*bodies, *["&items += old;"] * scope.dares())
    callee = scene.declare("lend", f"fn(items &{lists}, old {lists}) {lists} {{ {body} old }}")
    return scope.note(f"{scope.pick(callee, f'w::same({callee})')}(&{scene.place}, {scene.place})")


def compared(scene: Scene) -> str:
    place = scene.place
    answers = f"(seen == {place}, seen < {place}, hash(seen) == hash({place}[0..]))"
    return f"seen = {place};\n{scene.change()}{scene.scope.note(answers)}"


def probed(scene: Scene) -> str:
    """The checker tries these out quietly, and must still work out the length."""
    scope, size, place = scene.scope, scene.array.size, scene.place
    length = scope.pick(size, f"{size + 1} - 1", f"len([0..<{size}] u8)")
    last = scene.declare("last", f"fn[T](items [{length}]T) T {{ items[{size - 1}] }}")
    named = f"[{length}]{scene.array.item}"
    return scope.note(scope.pick(
        f"{last}({place})",
        f"(for sum = 0; _ .. pool {{ same {named} = {place}; sum + len(same) }})",
        f"match w::same[({named}, i64) | (u8, u8)](({place}, z)) {{ "
        f"(whole {named}, _) => len(whole), _ => 0 }}"))


def array_scene(scope: Scope) -> Optional[str]:
    if scope.loops < 1 or not scope.logs or not knows_zero(scope):
        return None
    scope = scope.inner()
    item = scope.pick(I64, U8, STR, list_of(I64), *scope.program.world.leaves)
    scene = Scene(scope, array_of(item, scope.pick(*LENGTHS)))
    pool = f"pool {list_of(item)} = [{commas(scope.leaf(item) for _ in range(ITEM_POOL_SIZE))}];\n"
    home = scene.house()
    act = scope.pick(read_later, read_next_round, walked, passed, returned, threaded, lent,
                     compared, probed)
    return f"{{\n{pool}{home}{act(scene)}{scope.note('home') * scope.chance(0.5)}}};"


STATEMENTS: Statements = [(3, array_scene)]
