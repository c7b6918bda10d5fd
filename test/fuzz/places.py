"""Paths into variables, and the statements that change what is there."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Optional

from fuzz import literals, operators
from fuzz.model import (I64, INTEGERS, RAT, Kind, Test, Type, is_number, is_sequence, list_of,
                        within)
from fuzz.scope import Access, Scope, Statements, Values, Variable

STEP_LIMIT = 3
# In a loop, a list or string only grows while it is shorter than this.
LENGTH_LIMIT = 16


@dataclass(frozen=True)
class Place:
    root: Variable
    text: str
    type: Type
    guards: tuple[str, ...] = ()  # The conditions under which it is in bounds,
    names: tuple[str, ...] = ()  # and the variables that those read.
    is_in_node: bool = False  # It is a part of a recursive value.

    @property
    def is_replaceable(self) -> bool:
        return self.root.access is Access.WHOLE or self.text != self.root.name

    def operands(self, scope: Scope) -> Scope:
        """For code that runs after the guards, and before the place is reached."""
        inner = scope.sealed() if self.is_in_node else scope
        return inner if scope.dares() else inner.freezing(self.names)


def item(scope: Scope, base: Place) -> Place:
    length = f"len({base.text})"
    numbers = [variable.name for variable in scope.variables if variable.type in INTEGERS]
    names = [scope.pick(*numbers)] if numbers and scope.chance(0.5) else []
    least = scope.pick(0, 0, 1, 2)
    if base.type.kind is Kind.ARRAY:
        least %= base.type.size
    index = f"{names[0]} u8 % {length}" if names else scope.pick(f"{least}", f"{length} - 1")
    is_guarded = base.type.kind is not Kind.ARRAY and not scope.dares(0.15)
    if names and scope.dares(0.1):
        index = names[0]
    return replace(base, text=f"{base.text}[{index}]", type=base.type.item,
                   guards=(*base.guards, *[f"{length} > {least}"] * is_guarded),
                   names=(*base.names, base.root.name, *names))


def places_in(scope: Scope, base: Place, steps: int) -> Iterator[Place]:
    yield base
    if steps == 0:
        return
    if base.type.kind in (Kind.LIST, Kind.ARRAY):
        yield from places_in(scope, item(scope, base), steps - 1)
    elif base.type.kind in (Kind.RECORD, Kind.TUPLE):
        for position, part in enumerate(base.type.parts):
            label = base.type.labels[position] if base.type.labels else position
            yield from places_in(scope, replace(
                base, text=f"{base.text}.{label}", type=part,
                is_in_node=base.is_in_node or base.type.is_recursive), steps - 1)


def find(scope: Scope, test: Test, access: Access = Access.READ) -> Optional[Place]:
    """A place whose type passes the test. Recent variables are the most likely roots."""
    roots = [v for v in scope.variables if v.access >= min(access, Access.PARTS)]
    roots += roots[-3:]
    for root in scope.random.sample(roots, len(roots)):
        if not any(map(test, within(root.type))):
            continue
        found = [place for place in places_in(scope, Place(root, root.name, root.type), STEP_LIMIT)
                 if test(place.type) and (access < Access.WHOLE or place.is_replaceable)]
        if found:
            return scope.pick(*found)
    return None


def guarded(guards: tuple[str, ...], statement: str) -> str:
    return f"if {' and '.join(guards)} {{\n{statement}\n}};" if guards else statement


def guarded_value(scope: Scope, guards: tuple[str, ...], text: str, type_: Type) -> str:
    if not guards:
        return text
    return f"(if {' and '.join(guards)} {{ {text} }} else {{ {scope.leaf(type_)} }})"


def read(scope: Scope, type_: Type) -> Optional[str]:
    place = find(scope, type_.__eq__)
    if not place or (place.guards and scope.depth < 0):
        return None
    return guarded_value(scope, place.guards, place.text, type_)


def slice_of(scope: Scope, type_: Type) -> Optional[str]:
    def gives_type(whole: Type) -> bool:
        return (list_of(whole.item) if whole.kind is Kind.ARRAY else whole) == type_

    place = find(scope, gives_type) if is_sequence(type_) else None
    if not place:
        return None
    length = f"len({place.text})"
    bounds, least = scope.pick(("1..", 1), (f"..<{length} - 1", 1), ("1..=2", 3), ("0..<0", 0),
                               (f"{length} / 2..", 0), (f"..<{length} / 2", 0), (f"{length}..", 0),
                               (f"(1 u8)..<{length} u32", 1))
    guards = (*place.guards, *[f"{length} >= {least}"] * (least > 0 and not scope.dares()))
    return guarded_value(scope, guards, f"{place.text}[{bounds}]", type_)


def part_of_value(scope: Scope, type_: Type) -> Optional[str]:
    """Reads from a temporary, which must then be released."""
    kinds = (Kind.RECORD, Kind.TUPLE, Kind.ARRAY)
    whole = scope.some_type(lambda outer: outer.kind in kinds and type_ in outer.parts)
    if not whole:
        return None
    if whole.kind is Kind.ARRAY:
        return f"{scope.value(whole)}[{scope.value(I64)} u8 % {whole.size}]"
    position = scope.pick(*(i for i, part in enumerate(whole.parts) if part == type_))
    return f"{scope.value(whole)}.{whole.labels[position] if whole.labels else position}"


def exchange(scope: Scope, type_: Type) -> Optional[str]:
    """Changes a variable in the middle of an expression, perhaps after it was an operand."""
    place = find(scope, type_.__eq__, Access.WHOLE)
    if not place:
        return None
    call = f"w::exchange(&{place.text}, {place.operands(scope).value(type_)})"
    return guarded_value(scope, place.guards, call, type_)


def assign(scope: Scope) -> Optional[str]:
    place = find(scope, lambda _: True, Access.WHOLE)
    if not place:
        return None
    return guarded(place.guards, f"&{place.text} = {place.operands(scope).expected(place.type)};")


def update(scope: Scope) -> Optional[str]:
    place = find(scope, is_number, Access.PARTS)
    if not place:
        return None
    if place.type == RAT and scope.repeats:
        change = f"{scope.pick('+', '-')}= {literals.constant(scope, RAT)}"
    else:
        change = "= ".join(operators.operation(place.operands(scope), place.type))
    return guarded(place.guards, f"&{place.text} {change};")


def grow(scope: Scope) -> Optional[str]:
    place = find(scope, is_sequence, Access.PARTS)
    if not place:
        return None
    inner = place.operands(scope)
    if place.type.kind is Kind.LIST and scope.chance(0.5):
        addition = f"[{inner.value(place.type.item)}]"
    elif scope.chance(0.3) and not (place.is_in_node and scope.repeats):
        addition = place.text
    else:
        addition = inner.value(place.type)
    forms = [f"+= {addition}", f"= {place.text} + {addition}", f"= {addition} + {place.text}"]
    form = scope.pick(forms[0], *forms) if place.is_replaceable else forms[0]
    limit = [f"len({place.text}) < {LENGTH_LIMIT}"] * scope.repeats
    return guarded((*place.guards, *limit), f"&{place.text} {form};")


def copy_then_change(scope: Scope) -> Optional[str]:
    """Changes one of two names for a value, and shows both."""
    place = find(scope, lambda type_: is_sequence(type_) or bool(type_.parts))
    if not place:
        return None
    source = slice_of(scope, place.type) if scope.chance(0.3) else None
    source = source or guarded_value(scope, place.guards, place.text, place.type)
    copy = scope.define(place.type, "copy")
    pair = (copy, place.root.name)
    both = scope.freezing(v.name for v in scope.variables if v.name not in pair)
    change = scope.pick(assign, update, grow)(both) or assign(both)
    return f"{copy} = {source};\n{change}\n{''.join(map(scope.note, pair))}".rstrip()


def library_change(scope: Scope) -> Optional[str]:
    place = find(scope, lambda type_: type_.kind is Kind.LIST, Access.WHOLE)
    if not place:
        return None
    return guarded(place.guards, scope.pick(f"list::reverse(&{place.text});",
                                            f"_ = list::pop(&{place.text});"))


LEAVES: Values = [(8, read)]
VALUES: Values = [(2, read), (3, slice_of), (1, part_of_value), (1, exchange)]
SIMPLE_STATEMENTS: Statements = [(5, assign), (3, update), (4, grow), (0.5, library_change)]
STATEMENTS: Statements = [(2, copy_then_change)]
