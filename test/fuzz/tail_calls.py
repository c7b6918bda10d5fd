"""Groups of functions that tail-call each other, handing their parameters on in a new order."""

from dataclasses import replace
from typing import Optional

from fuzz import places
from fuzz.functions import (call, function_body, has_room, parameter, signature, some_parameters,
                            top_level)
from fuzz.model import I64, UNIT, commas
from fuzz.operators import condition
from fuzz.scope import Access, Function, Scope, Statements, Variable

ROUNDS = Variable("rounds", I64, Access.READ)


def references(scope: Scope, callee: Function) -> Optional[dict[str, str]]:
    """Finds each `&` argument in a different `&` parameter of the caller."""
    found = {}
    roots = scope.without(lambda variable: not variable.is_reference)
    for wanted in (p for p in callee.parameters if p.is_reference):
        place = places.find(roots, wanted.type.__eq__, Access.WHOLE)
        if not place or place.guards:
            return None
        found[wanted.name] = f"&{place.text}"
        roots.variables = [variable for variable in roots.variables if variable != place.root]
    return found


def tail_call(scope: Scope, callee: Function) -> str:
    found = references(scope, callee)
    if found is None:
        return scope.value(callee.result)
    arguments = [found.get(p.name) or scope.pick(scope.leaf, scope.leaf, scope.value)(p.type)
                 for p in callee.parameters[1:]]
    return f"{callee.name}({commas(['&log'] * callee.logs + ['rounds - 1'] + arguments)})"


def member(scope: Scope, function: Function, callees: list[Function]) -> str:
    inner = top_level(scope, function)
    inner.program.fuel = 5
    notes = inner.closing_notes(1, 0.6)
    last = function_body(inner.inner(), function.result, 0)
    statements = inner.body(0, 2)
    ending = tail_call(inner, callees[0])
    if scope.chance(0.4):
        other = tail_call(inner, scope.pick(*callees))
        ending = f"if {condition(inner)} {{\n{ending}\n}} else {{\n{other}\n}}"
    return (f"{signature(function)} {{\nif rounds <= 0 {{\n{notes}ret {last};\n}};\n"
            f"{statements}{ending}\n}};")


def group(scope: Scope) -> Optional[str]:
    if scope.loops < 2 or not has_room(scope):
        return None
    shared = some_parameters(scope)
    shared.append(replace(parameter(scope, shared[0].type), is_reference=shared[0].is_reference))
    result = scope.pick(UNIT, scope.concrete_type(), shared[0].type)
    members: list[Function] = []
    for _ in range(scope.pick(1, 1, 2, 3)):
        own = [parameter(scope, scope.concrete_type())] if scope.chance(0.3) else []
        kept = scope.random.sample(shared, len(shared) - (bool(members) and scope.chance(0.3)))
        members.append(Function(scope.program.name("tail"), [ROUNDS, *kept, *own], result,
                                scope.loops - 2, scope.logs))
    for position, function in enumerate(members, 1):
        callees = members[position:] + members[:position]
        scope.program.declarations.append(member(scope, function, callees))
    first = ("&log",) * scope.logs + (f"{scope.leaf(I64)} & 3 | 2",)
    text = call(scope, members[0].name, members[0].parameters[1:], result, first)
    return f"{scope.define(result)} = {text};"


STATEMENTS: Statements = [(2.5, group)]
