"""Makes the random types that a batch of programs shares, so that they are compiled once."""

from pathlib import Path
from random import Random

from fuzz.model import (F32, F64, I64, INTEGERS, RAT, STR, U8, UNIT, Kind, Type, array_of, commas,
                        function_of, list_of, tuple_of, union_of, within)

PRELUDE = Path(__file__).with_name("world.ms")
COMPOUND_COUNT = 12
# How many different types one may be made of.
COMPLEXITY_LIMIT = 7

LOST = Type("w::lost", Kind.RECORD, is_error=True)
LATE = Type("w::late", Kind.WRAPPER, [STR], is_error=True)


class World:
    def __init__(self, seed: int) -> None:
        self.random = Random(f"world {seed}")
        self.declarations: list[str] = []
        self.leaves = [I64, STR, STR, U8, *self.random.sample([*INTEGERS, F32, F64, RAT], 4)]
        self.errors = [LOST, LATE, self.error()]
        self.compounds = [list_of(I64), list_of(STR), list_of(self.leaves[-1]), self.enum()]
        shapes = self.random.sample([self.chain, self.tree, self.rose, self.term], 2)
        self.trees = [make() for make in shapes]
        self.compounds += self.trees
        makers = [self.record, self.record, self.union, self.union, self.sequence, self.sequence,
                  self.group, self.array, self.array, self.function, self.pair, self.option]
        self.compounds += [list_of(self.compounds[0])]
        for _ in range(COMPOUND_COUNT):
            self.compounds.append(self.random.choice(makers)())

    def source(self) -> str:
        return PRELUDE.read_text() + "\n" + "".join(self.declarations).replace("w::", "")

    def part(self) -> Type:
        simple = [type_ for type_ in self.compounds if len([*within(type_)]) <= COMPLEXITY_LIMIT]
        return self.random.choice(self.random.choice([self.leaves, simple]))

    def several_parts(self, least: int, most: int) -> list[Type]:
        return [self.part() for _ in range(self.random.randint(least, most))]

    def nominal(self, stem: str, kind: Kind) -> Type:
        self.declarations.append("")
        return Type(f"w::{stem}{len(self.declarations)}", kind)

    def declare_record(self, record: Type, parts: list[Type]) -> Type:
        self.random.shuffle(parts)
        record.parts = parts
        record.labels = [*"abcdef"[:len(parts)]]
        fields = []
        for label, part in zip(record.labels, parts):
            default = {Kind.INTEGER: " = 7", Kind.STR: ' = "usual"', Kind.LIST: ""}.get(part.kind)
            record.marked += [label] * (default is not None)
            fields.append(f"{label} {part}{default or ''}")
        self.declarations.append(f"pub {record} = {'!' * record.is_error}rec "
                                 f"{{ {commas(fields)} }};\n")
        return record

    def record(self) -> Type:
        return self.declare_record(self.nominal("record", Kind.RECORD), self.several_parts(0, 5))

    def error(self) -> Type:
        error = self.nominal("error", Kind.RECORD)
        error.is_error = True
        return self.declare_record(error, self.random.sample(self.leaves, 2))

    def enum(self) -> Type:
        enum = self.nominal("choice", Kind.ENUM)
        enum.labels = ["north", "east", "south", "west"][:self.random.randint(1, 4)]
        self.declarations.append(f"pub {enum} = enum {{ {commas(enum.labels)} }};\n")
        return enum

    def union(self) -> Type:
        extras = self.random.sample([UNIT, *self.errors], self.random.randint(0, 2))
        return union_of([*self.several_parts(2, 3), *extras])

    def option(self) -> Type:
        return union_of([self.part(), UNIT])

    def sequence(self) -> Type:
        return list_of(self.part())

    def array(self) -> Type:
        item = self.part()
        return array_of(item, self.random.randint(1, 10 if item in self.leaves else 3))

    def group(self) -> Type:
        return tuple_of(self.several_parts(2, 3))

    def function(self) -> Type:
        return function_of(self.several_parts(1, 2), self.part(), self.random.random() < 0.3)

    def pair(self) -> Type:
        parts = self.several_parts(2, 2)
        return Type(f"w::pair[{commas(parts)}]", Kind.RECORD, parts, ["first", "second"])

    def node(self, stem: str) -> Type:
        node = self.nominal(stem, Kind.RECORD)
        node.is_recursive = True
        return node

    def payload(self) -> Type:
        return self.random.choice([*self.leaves, *self.compounds[:2]])

    def chain(self) -> Type:
        node = self.node("link")
        chain = union_of([node, UNIT])
        self.declare_record(node, [self.payload(), chain])
        return chain

    def tree(self) -> Type:
        node = self.node("fork")
        tree = union_of([node, UNIT])
        self.declare_record(node, [tree, self.payload(), tree])
        return tree

    def rose(self) -> Type:
        node = self.node("rose")
        return self.declare_record(node, [self.payload(), list_of(node)])

    def term(self) -> Type:
        binary, unary = self.node("binary"), self.node("unary")
        term = union_of([binary, unary, self.payload(), self.payload()])
        self.declare_record(binary, [term, term])
        self.declare_record(unary, [term, self.payload()])
        return term
