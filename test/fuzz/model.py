"""The generator's picture of Moss's types. Two types are equal when they are spelled alike."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto


class Kind(Enum):
    INTEGER = auto()
    FLOAT = auto()
    RAT = auto()
    STR = auto()
    UNIT = auto()
    LIST = auto()
    ARRAY = auto()
    TUPLE = auto()
    RECORD = auto()
    ENUM = auto()
    WRAPPER = auto()  # An error type whose payload is not a record.
    UNION = auto()
    FUNCTION = auto()
    PARAMETER = auto()


@dataclass(unsafe_hash=True)
class Type:
    name: str
    kind: Kind = field(compare=False)
    # The item, fields, payload or members; for a function, its parameters and then its result.
    parts: list["Type"] = field(default_factory=list, compare=False, repr=False)
    # The names of a record's fields or of an enum's members.
    labels: list[str] = field(default_factory=list, compare=False)
    # The labels of the fields that have a default, or the positions of `&` parameters.
    marked: list[str] = field(default_factory=list, compare=False)
    # An integer's bits, or an array's length.
    size: int = field(default=0, compare=False)
    is_error: bool = field(default=False, compare=False)
    is_recursive: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        return self.name

    @property
    def item(self) -> "Type":
        return U8 if self.kind is Kind.STR else self.parts[0]

    @property
    def low(self) -> int:
        return -(1 << self.size - 1) if self.name.startswith("i") else 0

    @property
    def high(self) -> int:
        return self.low + (1 << self.size) - 1


INTEGERS = [Type(f"{sign}{bits}", Kind.INTEGER, size=bits)
            for sign in "ui" for bits in (8, 16, 32, 64)]
U8, U16, U32, U64, I8, I16, I32, I64 = INTEGERS
F32 = Type("f32", Kind.FLOAT)
F64 = Type("f64", Kind.FLOAT)
RAT = Type("rat", Kind.RAT)
STR = Type("str", Kind.STR)
UNIT = Type("unit", Kind.UNIT)
NUMBERS = [*INTEGERS, F32, F64, RAT]

# The type parameter of a generated generic function.
T = Type("T", Kind.PARAMETER)

Test = Callable[[Type], bool]


def commas(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def list_of(item: Type) -> Type:
    return Type(f"[]{item}", Kind.LIST, [item])


def array_of(item: Type, length: int) -> Type:
    return Type(f"[{length}]{item}", Kind.ARRAY, [item], size=length)


def tuple_of(parts: list[Type]) -> Type:
    return Type(f"({commas(parts)})", Kind.TUPLE, parts)


def members_of(type_: Type) -> list[Type]:
    return type_.parts if type_.kind is Kind.UNION else [type_]


def union_of(types: Iterable[Type]) -> Type:
    members = sorted({member for type_ in types for member in members_of(type_)}, key=str)
    if len(members) == 1:
        return members[0]
    return Type("(" + " | ".join(map(str, members)) + ")", Kind.UNION, members)


def function_of(parameters: list[Type], result: Type, changes_first: bool = False) -> Type:
    name = f"(fn({'&' * changes_first}{commas(parameters)}) {result})"
    return Type(name, Kind.FUNCTION, [*parameters, result], marked=["0"] * changes_first)


def within(type_: Type) -> Iterator[Type]:
    """The type and all that it is made of."""
    found = [type_]
    for outer in found:
        yield outer
        found += [part for part in dict.fromkeys(outer.parts) if part not in found]


def has_function(type_: Type) -> bool:
    return any(inner.kind is Kind.FUNCTION for inner in within(type_))


def has_recursion(type_: Type) -> bool:
    return any(inner.is_recursive for inner in within(type_))


def is_concrete(type_: Type) -> bool:
    return T not in within(type_)


def is_number(type_: Type) -> bool:
    return type_ in NUMBERS


def is_sequence(type_: Type) -> bool:
    return type_.kind in (Kind.LIST, Kind.STR)


def is_ordered(type_: Type) -> bool:
    if type_.kind in (Kind.LIST, Kind.TUPLE):
        return all(map(is_ordered, type_.parts))
    return is_number(type_) or type_ == STR


def failures_of(union: Type) -> list[Type]:
    """The members that `?` and `!` take out."""
    errors = [member for member in members_of(union) if member.is_error]
    return errors or [member for member in members_of(union) if member == UNIT]


def widens_to(source: Type, target: Type) -> bool:
    """Whether one number type converts to another without a cast."""
    if source.kind is Kind.INTEGER and target.kind is Kind.INTEGER:
        return target.low <= source.low and source.high <= target.high
    return (source.kind is Kind.INTEGER and target == RAT) or (source, target) == (F32, F64)


def substitute(type_: Type, argument: Type) -> Type:
    """Puts the argument in place of T, which only lists and tuples hold."""
    if type_.kind is Kind.LIST:
        return list_of(substitute(type_.item, argument))
    if type_.kind is Kind.TUPLE:
        return tuple_of([substitute(part, argument) for part in type_.parts])
    return argument if type_ == T else type_


def edge_values(integer: Type) -> list[int]:
    """The values around zero, the type's limits, and the limits of the narrower types."""
    edges = [sign * (1 << bits) + step for sign in (1, -1) for step in (-1, 0, 1)
             for bits in (0, 7, 8, 15, 16, 31, 32, 63, 64)]
    return sorted({edge for edge in edges if integer.low <= edge <= integer.high})
