"""Definitions, blocks, `if`, early exits, `defer`, and the operators on errors."""

from dataclasses import replace
from typing import Optional

from fuzz import literals, places
from fuzz.model import (STR, U8, UNIT, Kind, Type, commas, failures_of, is_concrete, members_of,
                        union_of)
from fuzz.operators import comparison, condition
from fuzz.scope import Access, Scope, Statements, Values, Variable


def definition_of(scope: Scope, type_: Type) -> str:
    if scope.chance(0.4):
        value = scope.expected(type_)
        return f"{scope.define(type_)} {type_} = {value};"
    value = scope.value(type_)
    return f"{scope.define(type_)} = {value};"


def definition(scope: Scope) -> str:
    return definition_of(scope, scope.any_type())


def unpacking(scope: Scope) -> Optional[str]:
    type_ = scope.some_type(
        lambda t: t.kind in (Kind.TUPLE, Kind.LIST, Kind.RECORD) and any(t.parts))
    if not type_:
        return None
    value = scope.value(type_)
    if type_.kind is Kind.RECORD:
        label, part = scope.pick(*zip(type_.labels, type_.parts))
        return f"{scope.define(part)} = {{\n{{ {label} }} = {value};\n{label}\n}};"
    if type_.kind is Kind.TUPLE:
        return f"{commas(scope.define(part) for part in type_.parts)} = {value};"
    if not scope.dares():
        value += f" + [{scope.leaf(type_.item)}, {scope.leaf(type_.item)}]"
    return f"[{scope.pick('_', scope.program.name('v'))}, {scope.define(type_.item)}] = {value};"


def observation(scope: Scope) -> str:
    value = scope.value(scope.any_type())
    return scope.note(value).rstrip() if scope.logs and scope.chance(0.9) else f"_ = {value};"


def block(scope: Scope, type_: Type) -> str:
    inner = scope.inner()
    return f"({{\n{inner.body()}{inner.value(type_)}\n}})"


def shadowing(scope: Scope) -> Optional[str]:
    variables = [variable for variable in scope.variables if variable.name.startswith("v_")]
    if not variables:
        return None
    shadow = Variable(scope.pick(*variables).name, scope.any_type())
    value = scope.value(shadow.type)
    inner = scope.with_variable(shadow)
    return f"{{\n{shadow.name} = {value};\n{inner.body()}{inner.note(shadow.name)}}};"


def narrowing(scope: Scope, variable: Variable, member: Type) -> Scope:
    access = min(variable.access, Access.PARTS)
    return scope.with_variable(replace(variable, type=member, access=access))


def if_head(scope: Scope) -> tuple[str, Scope, Scope]:
    """What stands between `if` and `{`, and the scopes of the two branches."""
    outer = scope.inner()
    start = definition(outer) + " " if scope.chance(0.1) else ""
    unions = [variable for variable in outer.variables if variable.type.kind is Kind.UNION]
    if not unions or scope.chance(0.5):
        return start + condition(outer), outer, outer
    subject = scope.pick(*unions)
    member = scope.pick(*subject.type.parts)
    narrowed = narrowing(outer, subject, member)
    more = f" and {comparison(narrowed)}" if scope.chance(0.25) else ""
    return f"{start}{subject.name} is {scope.program.alias(member)}{more}", narrowed, outer


def if_value(scope: Scope, type_: Type) -> str:
    head, taken, other = if_head(scope)
    if len(members_of(type_)) == 2 and UNIT in members_of(type_) and scope.chance(0.5):
        member = next(part for part in type_.parts if part != UNIT)
        return f"(if {head} {taken.value_block(member)})"
    return f"(if {head} {taken.value_block(type_)} else {other.value_block(type_)})"


def if_statement(scope: Scope) -> str:
    head, taken, other = if_head(scope)
    text = f"if {head} {taken.block()}"
    if scope.chance(0.15):
        text += f" else if {condition(other)} {other.block()}"
    return f"{text} else {other.block()};" if scope.chance(0.4) else f"{text};"


def exit_of(scope: Scope) -> Optional[str]:
    if scope.dares(0.1):
        return f'panic(text::format("{{}}", [{scope.value(STR)}]))'
    if scope.in_loop and scope.chance(0.8):
        return scope.pick("break", "next")
    return f"ret {scope.expected(scope.result)}" if scope.result else None


def exit_statement(scope: Scope) -> Optional[str]:
    way = exit_of(scope)
    return way and f"if {condition(scope)} {{\n{way};\n}};"


def exit_operand(scope: Scope, type_: Type) -> Optional[str]:
    """Leaves while the operands before this one are alive."""
    way = exit_of(scope)
    return way and f"(if {condition(scope)} {{ {way} }} else {{ {scope.value(type_)} }})"


def deferred(scope: Scope) -> str:
    inner = replace(scope.inner(), result=None, in_loop=False)
    change = places.assign(inner) if scope.chance(0.3) else None
    return f"defer {change}" if change and change.startswith("&") else f"defer {inner.block()};"


def fallible(scope: Scope, type_: Type, failures: list[Type]) -> Optional[Type]:
    """A union that `?` and `!` turn into the type."""
    if not failures or not is_concrete(type_) or failures_of(type_):
        return None
    return union_of([type_, *scope.random.sample(failures, scope.random.randint(1, len(failures)))])


def propagation(scope: Scope, type_: Type) -> Optional[str]:
    may_fail = scope.result and scope.result.kind is Kind.UNION
    union = fallible(scope, type_, failures_of(scope.result)) if scope.result and may_fail else None
    return f"{scope.value(union)}?" if union else None


def insistence(scope: Scope, type_: Type) -> Optional[str]:
    union = fallible(scope, type_, scope.pick([UNIT], scope.program.world.errors))
    if not union:
        return None
    if scope.dares(0.5):
        return f"{scope.value(union)}!"
    return f"{literals.typed(scope, union, scope.value(type_))}!"


def assertion(scope: Scope) -> Optional[str]:
    return f"assert({condition(scope)});" if scope.dares() else None


def generic_choice(scope: Scope, type_: Type) -> str:
    return f"w::either({scope.value(U8)}, {scope.value(type_)}, {scope.value(type_)})"


VALUES: Values = [(1.5, block), (2.5, if_value), (1, exit_operand), (15, propagation),
                  (0.4, insistence), (0.5, generic_choice)]
SIMPLE_STATEMENTS: Statements = [(4, definition), (2, observation)]
STATEMENTS: Statements = [(1, unpacking), (0.3, shadowing), (4, if_statement),
                          (1.5, exit_statement), (1.5, deferred), (2, assertion)]
