"""What the generator knows at a point in a program, and how it picks what to write there.

A production is a function that writes one kind of expression or statement, or gives None if that
does not fit. Every expression has exactly the type that was asked for, whatever is around it.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from random import Random
from typing import Optional, TypeVar

from fuzz.model import Kind, Test, Type, has_recursion, is_concrete, within
from fuzz.world import World

Choice = TypeVar("Choice")
ValueProduction = Callable[["Scope", Type], Optional[str]]
StatementProduction = Callable[["Scope"], Optional[str]]
Values = list[tuple[float, ValueProduction]]
Statements = list[tuple[float, StatementProduction]]


class Access(IntEnum):
    READ = 0
    PARTS = 1  # It is narrowed, so it may change but not be replaced.
    WHOLE = 2


@dataclass(frozen=True)
class Variable:
    name: str
    type: Type
    access: Access = Access.WHOLE
    is_reference: bool = False
    # It is a function that is never assigned, so capturing it cannot build an endless chain.
    is_fixed: bool = False


@dataclass
class Function:
    name: str
    parameters: list[Variable]
    result: Type
    loops: int
    logs: bool
    has_default: bool = False  # For its last parameter.


@dataclass
class Grammar:
    """The productions with their weights."""
    leaves: Values
    values: Values
    conversions: Values
    simple_statements: Statements
    statements: Statements


@dataclass
class Program:
    random: Random
    world: World
    grammar: Grammar
    may_panic: bool
    declarations: list[str] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    aliases: dict[Type, str] = field(default_factory=dict)
    name_count: int = 0
    function_count: int = 0
    # How many more compound productions the statement in hand may use.
    fuel: int = 0

    def name(self, stem: str) -> str:
        self.name_count += 1
        return f"{stem}_{self.name_count}"

    def alias(self, type_: Type) -> str:
        """Names a type, for a cast or a pattern."""
        if type_.name[0].isalpha() and "[" not in type_.name:
            return type_.name
        if type_ not in self.aliases:
            self.aliases[type_] = self.name("type")
            self.declarations.append(f"{self.aliases[type_]} = type {type_};")
        return self.aliases[type_]


@dataclass
class Scope:
    program: Program
    types: list[Type]  # Those to prefer, so that values often meet others of their type.
    variables: list[Variable] = field(default_factory=list)
    depth: int = 4  # How much deeper productions may nest.
    loops: int = 3  # How much deeper loops may nest, counting those in callees.
    repeats: bool = False  # This code may run many times, so values must not grow fast.
    result: Optional[Type] = None  # None where `ret` is not allowed.
    in_loop: bool = False
    logs: bool = False  # The variable `log` is here.
    is_risky: bool = False  # Operations may go unguarded.

    @property
    def random(self) -> Random:
        return self.program.random

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def dares(self, probability: float = 0.25) -> bool:
        return self.is_risky and self.chance(probability)

    def pick(self, *choices: Choice) -> Choice:
        return self.random.choice(choices)

    def some_type(self, test: Test = lambda _: True) -> Optional[Type]:
        """Prefers the types of the variables."""
        types = [variable.type for variable in self.variables] + self.types
        fitting = [type_ for type_ in types if test(type_)]
        if not fitting or self.chance(0.2):
            fitting = [inner for type_ in self.types for inner in within(type_) if test(inner)]
        return self.pick(*fitting) if fitting else None

    def any_type(self) -> Type:
        return self.some_type(lambda type_: type_.kind is not Kind.UNIT) or self.types[0]

    def concrete_type(self) -> Type:
        return self.some_type(is_concrete) or self.types[0]

    def inner(self) -> "Scope":
        return replace(self, variables=list(self.variables))

    def loop_body(self) -> "Scope":
        return replace(self.inner(), loops=self.loops - 1, repeats=True, in_loop=True)

    def without(self, is_hidden: Callable[[Variable], bool]) -> "Scope":
        return replace(self, variables=[v for v in self.variables if not is_hidden(v)])

    def with_variable(self, variable: Variable) -> "Scope":
        scope = self.without(lambda other: other.name == variable.name)
        scope.variables.append(variable)
        return scope

    def freezing(self, names: Iterable[str]) -> "Scope":
        frozen = set(names)
        return replace(self, variables=[replace(v, access=Access.READ) if v.name in frozen else v
                                        for v in self.variables])

    def sealed(self) -> "Scope":
        """For what goes into a recursive value, which could otherwise double every round."""
        return self.without(lambda variable: self.repeats and has_recursion(variable.type))

    def define(self, type_: Type, stem: str = "v", access: Access = Access.WHOLE) -> str:
        name = self.program.name(stem)
        self.variables.append(Variable(name, type_, access))
        return name

    def first_fit(self, table: Sequence[tuple[float, Choice]],
                  attempt: Callable[[Choice], Optional[str]]) -> Optional[str]:
        """Tries the productions in a random order that follows their weights."""
        for _, production in sorted(table, key=lambda row: self.random.expovariate(row[0])):
            text = attempt(production)
            if text is not None:
                return text
        return None

    def may_nest(self) -> bool:
        return self.depth > 0 and self.program.fuel > 0

    def deeper(self) -> "Scope":
        """Shares this scope's variables, so that a statement can define one."""
        return replace(self, depth=self.depth - 1)

    def leaf(self, type_: Type) -> str:
        text = self.first_fit(self.program.grammar.leaves, lambda make: make(self.deeper(), type_))
        assert text is not None, f"no value of type {type_}"
        return text

    def value(self, type_: Type) -> str:
        if not self.may_nest() or self.chance(0.3):
            return self.leaf(type_)
        self.program.fuel -= 1
        text = self.first_fit(self.program.grammar.values, lambda make: make(self.deeper(), type_))
        return text or self.leaf(type_)

    def expected(self, type_: Type) -> str:
        """A value for a position that expects the type, and so may convert."""
        table = self.program.grammar.conversions if self.depth > 0 and self.chance(0.3) else []
        return self.first_fit(table, lambda make: make(self.deeper(), type_)) or self.value(type_)

    def statement(self) -> str:
        grammar = self.program.grammar
        table = grammar.simple_statements + (grammar.statements if self.may_nest() else [])
        self.program.fuel -= 1
        text = self.first_fit(table, lambda make: make(self.deeper()))
        assert text is not None, "no statement"
        return text

    def statements(self, least: int, most: int) -> str:
        return "".join(f"{self.statement()}\n" for _ in range(self.random.randint(least, most)))

    def note(self, value: str) -> str:
        """A statement that makes the value a part of the program's result."""
        return f"w::note(&log, {value});\n" if self.logs else ""

    def closing_notes(self, first: int, probability: float) -> str:
        """Leaves some variables out, so that those end at an earlier use and change in place."""
        return "".join(self.note(v.name) for v in self.variables[first:]
                       if v.type.kind is not Kind.FUNCTION and self.chance(probability))

    def body(self, least: int = 1, most: int = 2) -> str:
        """The statements of a block. What they define stays in this scope."""
        first = len(self.variables)
        return self.statements(least, most) + self.closing_notes(first, 0.6)

    def block(self) -> str:
        return f"{{\n{self.inner().body()}}}"

    def value_block(self, type_: Type) -> str:
        scope = self.inner()
        statements = scope.body() if self.may_nest() and self.chance(0.3) else ""
        return f"{{\n{statements}{scope.value(type_)}\n}}"
