"""Values that are written out: numbers at their edges, strings, and constructors."""

from typing import Optional

from fuzz.model import (F32, F64, I64, INTEGERS, RAT, STR, UNIT, Kind, T, Type, commas, edge_values,
                        has_recursion, is_number, list_of, union_of, widens_to)
from fuzz.scope import Scope, Values

# `z` is zero, which only the running program knows. `witness` is a generic function's own T.
ZERO = "z"
WITNESS = "witness"

WORDS = ["", "a", "moss", "fern", "zz", "two words", "\\t\\\"q\\\"", "\\u{e9}\\xff\\0",
         "a string that is longer than most"]
RATIOS = ["0", "1", "-1", "1:3", "-7:2", "5:2", "1:10", "255", "-129", "16777217", "2147483648",
          "9007199254740993", "9223372036854775807", "-9223372036854775808", "4611686018427387904",
          "18446744073709551616", f"1:{2**63}", f"{10**38}", f"1:{2**149}", f"-{3**50}:{2**70}"]
SPECIAL_FLOATS = ["w::nan", "w::infinity", "-w::infinity", "-(0 f64)"]


def integer_constant(scope: Scope, type_: Type) -> int:
    if scope.chance(0.35):
        return scope.pick(*edge_values(type_))
    if scope.chance(0.15):
        return scope.random.randint(type_.low, type_.high)
    return scope.random.randint(max(type_.low, -3), 9)


def constant(scope: Scope, type_: Type) -> str:
    """A number with no type of its own."""
    if type_.kind is Kind.INTEGER:
        return str(integer_constant(scope, type_))
    return scope.pick(*RATIOS)


def knows_zero(scope: Scope) -> bool:
    return any(variable.name == ZERO for variable in scope.variables)


def number(scope: Scope, type_: Type) -> str:
    is_special = type_.kind is Kind.FLOAT and scope.chance(0.15)
    text = f"({scope.pick(*SPECIAL_FLOATS) if is_special else constant(scope, type_)} {type_})"
    return f"({text} - {ZERO} {type_})" if knows_zero(scope) and scope.chance(0.6) else text


def word(scope: Scope) -> str:
    return f'"{scope.pick(*WORDS)}"'


def string(scope: Scope, _: Type) -> str:
    """A joined string is on the heap, where a plain one is not."""
    if knows_zero(scope) and scope.chance(0.5):
        return f"({word(scope)}[{ZERO}..] + {word(scope)})"
    return word(scope)


def typed(scope: Scope, type_: Type, text: str) -> str:
    """Puts the text where the type is expected."""
    if scope.chance(0.3):
        return f"w::same[{type_}]({text})"
    name = scope.program.name("as")
    return f"({{ {name} {type_} = {text}; {name} }})"


def is_spent(scope: Scope, part: Type) -> bool:
    return scope.depth < -2 and has_recursion(part)


def sequence(scope: Scope, type_: Type) -> str:
    most = 6 if is_number(type_.item) else 3 if scope.depth >= 0 else 2
    is_empty = is_spent(scope, type_.item) or scope.chance(0.08)
    count = 0 if is_empty else scope.random.randint(1, most)
    if count == 0:
        return typed(scope, type_, "[]")
    first = scope.value(type_.item)
    return f"[{commas([first, *(scope.leaf(type_.item) for _ in range(count - 1))])}]"


def array(scope: Scope, type_: Type) -> str:
    return typed(scope, type_, f"[{commas(scope.value(type_.item) for _ in range(type_.size))}]")


def group(scope: Scope, type_: Type) -> str:
    return f"({commas(scope.value(part) for part in type_.parts)})"


def record(scope: Scope, type_: Type) -> str:
    if not type_.parts:
        return type_.name
    inner = scope.sealed() if type_.is_recursive else scope
    fields = [f"{label} = {inner.expected(part)}" for label, part in zip(type_.labels, type_.parts)
              if label not in type_.marked or scope.chance(0.85)]
    scope.random.shuffle(fields)
    return f"({type_} {{ {commas(fields)} }})"


def member(scope: Scope, union: Type) -> str:
    members = [part for part in union.parts if not is_spent(scope, part)] or union.parts
    nodes = [part for part in members if part.is_recursive and scope.depth >= 0]
    return scope.value(scope.pick(*members, *nodes, *nodes))


def injection(scope: Scope, type_: Type) -> str:
    text = member(scope, type_)
    # After a list literal, a cast would name the item type.
    if text.startswith("[") or scope.chance(0.5):
        return typed(scope, type_, text)
    return f"({text} {scope.program.alias(type_)})"


BUILDERS = {
    Kind.INTEGER: number, Kind.FLOAT: number, Kind.RAT: number, Kind.STR: string,
    Kind.LIST: sequence, Kind.ARRAY: array, Kind.TUPLE: group, Kind.RECORD: record,
    Kind.UNION: injection,
}


def literal(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is Kind.ENUM:
        return f"{type_}::{scope.pick(*type_.labels)}"
    if type_.kind is Kind.WRAPPER:
        return f"({scope.value(STR)} {type_})"
    if type_.kind in BUILDERS:
        return BUILDERS[type_.kind](scope, type_)
    return {UNIT: "_", T: WITNESS}.get(type_)


def range_list(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.LIST or type_.item not in INTEGERS:
        return None
    end = scope.pick(type_.item.high, 9, 20)
    return f"([{end - scope.random.randint(0, 9)}{scope.pick('..<', '..=')}{end}] {type_.item})"


def bare_constant(scope: Scope, type_: Type) -> Optional[str]:
    return constant(scope, type_) if is_number(type_) else None


def narrower_number(scope: Scope, type_: Type) -> Optional[str]:
    sources = [source for source in (*INTEGERS, F32, F64) if widens_to(source, type_)]
    return scope.value(scope.pick(*sources)) if sources else None


def exact_quotient(scope: Scope, type_: Type) -> Optional[str]:
    return f"{scope.value(I64)} / w::nonzero({scope.value(I64)})" if type_ == RAT else None


def smaller_union(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.UNION:
        return None
    if len(type_.parts) == 2 or scope.chance(0.5):
        return member(scope, type_)
    return scope.value(union_of(scope.random.sample(type_.parts, len(type_.parts) - 1)))


def array_as_list(scope: Scope, type_: Type) -> Optional[str]:
    source = scope.some_type(lambda t: t.kind is Kind.ARRAY and list_of(t.item) == type_)
    return scope.value(source) if source else None


LEAVES: Values = [(2, literal)]
VALUES: Values = [(4, literal), (0.7, range_list)]
CONVERSIONS: Values = [(1, bare_constant), (1, narrower_number), (1, exact_quotient),
                       (1, smaller_union), (1, array_as_list)]
