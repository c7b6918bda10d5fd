"""Arithmetic, casts, comparisons, joining, hashing and formats."""

from typing import Optional

from fuzz import literals
from fuzz.model import (F64, I64, INTEGERS, NUMBERS, RAT, STR, U8, U64, Kind, Type, commas,
                        has_function, is_concrete, is_number, is_ordered, is_sequence, list_of,
                        members_of, widens_to)
from fuzz.scope import Scope, Values

ARITHMETIC = ["+", "-", "*", "/", "%"]
BITWISE = ["&", "|", "^", "<<", ">>"]
ORDERINGS = ["<", "<=", ">", ">="]

# Brace holes and percent holes, beyond those that suit every value.
HOLES = {
    Kind.INTEGER: (["{:x}", "{:b}", "{:o}", "{:06}", "{:*^9}"], ["%d", "%x", "%-5d", "%04o"]),
    Kind.FLOAT: (["{:.3}", "{:.0}", "{:010.2}"], ["%f", "%.1f", "%9.4f"]),
    Kind.RAT: (["{:.2}", "{:.0}", "{:>9}"], ["%f", "%.25f"]),
    Kind.STR: (["{:<6}", "{:-^7}"], ["%s", "%7s"]),
}


def number_type(scope: Scope, types: list[Type]) -> Type:
    near = scope.some_type(types.__contains__) if scope.chance(0.6) else None
    return near or scope.pick(*types)


def shift_count(scope: Scope) -> str:
    if scope.chance(0.4):
        return str(scope.pick(0, 1, 3, 7, 8, 15, 16, 31, 32, 33, 63, 64, 65))
    type_ = number_type(scope, INTEGERS)
    count = scope.value(type_)
    if type_.low == 0 and scope.chance(0.3) or scope.dares():
        return count
    return f"({count} & {scope.pick(7, 63, 127)})"


def operation(scope: Scope, type_: Type) -> tuple[str, str]:
    """An operator and a right side for a number of the type."""
    operator = scope.pick(*ARITHMETIC, *(BITWISE if type_.kind is Kind.INTEGER else []))
    if operator in ("<<", ">>"):
        return operator, shift_count(scope)
    divides = operator in "/%" and type_.kind is not Kind.FLOAT
    if scope.chance(0.2):
        right = literals.constant(scope, type_)
        return operator, "3" if divides and right == "0" else right
    narrower = [source for source in NUMBERS if widens_to(source, type_) and type_ != RAT]
    right = scope.value(scope.pick(*narrower) if narrower and scope.chance(0.2) else type_)
    return operator, f"w::nonzero({right})" if divides and not scope.dares() else right


def binary(scope: Scope, type_: Type) -> Optional[str]:
    if not is_number(type_):
        return None
    text = f"({scope.value(type_)} {' '.join(operation(scope, type_))})"
    return f"w::tame{text}" if type_ == RAT and scope.repeats else text


def unary(scope: Scope, type_: Type) -> Optional[str]:
    if not is_number(type_):
        return None
    return f"({scope.pick('-', '~') if type_.kind is Kind.INTEGER else '-'}{scope.value(type_)})"


def cast(scope: Scope, type_: Type) -> Optional[str]:
    if not is_number(type_):
        return None
    enum = scope.some_type(lambda source: source.kind is Kind.ENUM)
    is_enum = type_.kind is Kind.INTEGER and scope.chance(0.3)
    source = enum if enum and is_enum else number_type(scope, NUMBERS)
    text = scope.value(source)
    if source.kind is Kind.FLOAT and type_ == RAT and not scope.dares():
        text = f"w::finite({text})"
    return f"({text} {type_})"


def reinterpret(scope: Scope, type_: Type) -> Optional[str]:
    if type_ == STR:
        wrapper = scope.some_type(lambda source: source.kind is Kind.WRAPPER)
        return f"(w::same({scope.value(wrapper or list_of(U8))}) str)"
    if type_ == list_of(U8):
        return f"({scope.value(STR)} []u8)"
    return f"bits::from_f64({scope.value(F64)})" if type_ == U64 else None


def join(scope: Scope, type_: Type) -> Optional[str]:
    if not is_sequence(type_):
        return None
    return f"{'w::clip' * scope.repeats}({scope.value(type_)} + {scope.value(type_)})"


def measure(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.INTEGER:
        return None
    if scope.chance(0.5):
        text, own = f"len({scope.value(scope.some_type(is_sequence) or STR)})", I64
    else:
        text, own = f"hash({scope.value(comparable_type(scope))})", U64
    return text if type_ == own else f"({text} {type_})"


def comparable_type(scope: Scope) -> Type:
    return scope.some_type(lambda type_: not has_function(type_)) or I64


def comparison(scope: Scope) -> str:
    left = comparable_type(scope)
    right = number_type(scope, INTEGERS) if left in INTEGERS else left
    operator = scope.pick("==", "!=", *(ORDERINGS if is_ordered(left) else []))
    return f"({scope.value(left)} {operator} {scope.value(right)})"


def range_of(scope: Scope, type_: Type) -> str:
    low, high = sorted(literals.integer_constant(scope, type_) for _ in range(2))
    return f"{low}{scope.pick('..=', '..', '..<' if low < high else '..=')}{high}"


def membership(scope: Scope) -> str:
    union = scope.some_type(lambda type_: type_.kind is Kind.UNION)
    if union and scope.chance(0.7):
        # The comparison keeps the test from narrowing.
        return f"(({scope.value(union)} is {scope.program.alias(scope.pick(*union.parts))}) == 1)"
    type_ = number_type(scope, INTEGERS)
    return f"({scope.value(type_)} {scope.pick('==', '!=')} {range_of(scope, type_)})"


def logic(scope: Scope) -> str:
    if scope.chance(0.2):
        return f"(not {condition(scope)})"
    return f"({condition(scope)} {scope.pick('and', 'or')} {condition(scope)})"


def truth(scope: Scope, type_: Type) -> Optional[str]:
    return scope.pick(comparison, comparison, membership, logic)(scope) if type_ == U8 else None


def condition(scope: Scope) -> str:
    """Anything that may follow `if`."""
    if scope.chance(0.2):
        type_ = scope.some_type(lambda t: not any(member.is_error for member in members_of(t)))
        return scope.value(type_ or I64)
    scope.program.fuel -= 1
    makers = [comparison, comparison, membership] + [logic] * scope.may_nest()
    return scope.pick(*makers)(scope.deeper())


def formatted(scope: Scope, type_: Type) -> Optional[str]:
    if type_ != STR:
        return None
    style = scope.pick(0, 1)
    types = [scope.some_type(is_concrete) or I64 for _ in range(scope.pick(1, 1, 2))]
    holes = [scope.pick(("{}", "%v")[style], *HOLES.get(shown.kind, ([], []))[style])
             for shown in types]
    text = f'text::format("{":".join(holes)}", {commas(map(scope.value, types))})'
    return f"w::clip({text})" if scope.repeats else text


VALUES: Values = [(12, binary), (2, unary), (5, cast), (0.7, reinterpret), (5, join), (2, measure),
                  (10, truth), (4, formatted)]
