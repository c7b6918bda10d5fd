"""Writes the program for a seed: a module whose pure function `run` gives a string."""

from dataclasses import dataclass
from random import Random

from fuzz import (aliases, arrays, containers, control, functions, kernels, literals, loops,
                  matches, operators, places, tail_calls, trees)
from fuzz.model import I64, UNIT, list_of
from fuzz.scope import Access, Grammar, Program, Scope, Variable
from fuzz.world import World

RISKY_SHARE = 0.25
STATEMENT_FUEL = 7

GRAMMAR = Grammar(
    leaves=literals.LEAVES + places.LEAVES + functions.LEAVES,
    values=(literals.VALUES + operators.VALUES + places.VALUES + control.VALUES + matches.VALUES
            + loops.VALUES + functions.VALUES),
    conversions=literals.CONVERSIONS,
    simple_statements=places.SIMPLE_STATEMENTS + control.SIMPLE_STATEMENTS,
    statements=(places.STATEMENTS + control.STATEMENTS + matches.STATEMENTS + loops.STATEMENTS
                + functions.STATEMENTS + tail_calls.STATEMENTS + trees.STATEMENTS
                + kernels.STATEMENTS + aliases.STATEMENTS + arrays.STATEMENTS
                + containers.STATEMENTS))

IMPORTS = "use bits;\nuse list;\nuse math;\nuse text;\nw = use world;\n"


@dataclass(frozen=True)
class Case:
    seed: int
    source: str
    may_panic: bool

    def printing_source(self) -> str:
        """A program that may panic prints as it goes, to show how far it got."""
        if not self.may_panic:
            return self.source
        return self.source.replace("w::note(", "w::tell(").replace(functions.TAGS, "& w     ")


def indented(text: str) -> str:
    lines, depth = [], 0
    for line in filter(None, text.split("\n")):
        lines.append("    " * (depth - line.startswith("}")) + line + "\n")
        depth += line.count("{") - line.count("}")
    return "".join(lines)


def main_body(scope: Scope) -> str:
    lines = []
    for type_ in scope.types:
        scope.program.fuel = 1
        lines.append(control.definition_of(scope, type_))
    for _ in range(scope.random.randint(2, 4)):
        scope.program.fuel = STATEMENT_FUEL
        lines.append(scope.statement())
    return "\n".join(lines) + "\n" + scope.closing_notes(1, 0.8)


def generate(seed: int, world: World) -> Case:
    random = Random(seed)
    program = Program(random, world, GRAMMAR, random.random() < RISKY_SHARE)
    leaf = random.choice(world.leaves)
    third = random.choice([list_of(leaf), list_of(I64), *world.trees,
                           random.choice(world.compounds)])
    types = [leaf, random.choice(world.compounds), third]
    scope = Scope(program, types, [Variable(literals.ZERO, I64, Access.READ)], result=UNIT,
                  logs=True, is_risky=program.may_panic)
    body = main_body(scope)
    source = "\n".join([
        IMPORTS, *program.declarations,
        f"play = fn(log &str, z i64) unit {functions.TAGS} {{\n{body}}};",
        f'pub run = fn(z i64) str {functions.TAGS} {{ log = ""; play(&log, z); log }};'])
    return Case(seed, indented(source), program.may_panic)
