"""`match` on unions, on patterns of constants and tuples, and on conditions."""

from collections.abc import Callable
from typing import Optional

from fuzz import literals
from fuzz.control import narrowing
from fuzz.model import I64, STR, UNIT, Kind, Type, commas, is_concrete, tuple_of, union_of
from fuzz.operators import condition, range_of
from fuzz.scope import Access, Scope, Statements, Values, Variable

# Writes an arm's body, given its scope and some statements to start with.
Body = Callable[[Scope, str], str]


def guard(scope: Scope) -> str:
    return f" if {condition(scope)}"


def braced(subject: str, arms: list[str]) -> str:
    return f"match {subject} {{\n" + "".join(f"{arm},\n" for arm in arms) + "}"


def hiding(scope: Scope, subject: Optional[Variable]) -> Scope:
    return scope.without(lambda variable: variable == subject)


def member_arm(scope: Scope, subject: Optional[Variable], member: Type, is_guarded: bool,
               body: Body) -> str:
    replaces = subject and subject.access is Access.WHOLE and scope.chance(0.2)
    inner = narrowing(scope, subject, member) if subject and not replaces else scope.inner()
    head = scope.program.alias(member)
    if replaces or scope.chance(0.6):
        head = f"{inner.define(member, 'bound')} {head}"
    if is_guarded:
        head += guard(hiding(inner, subject) if replaces else inner)
    start = f"&{subject.name} = {inner.value(subject.type)};\n" if subject and replaces else ""
    return f"{head} => {body(inner, start)}"


def group_arm(scope: Scope, union: Type, members: list[Type], body: Body) -> str:
    """Its type depends on the other arms, so what it binds is widened before it is used."""
    if scope.chance(0.3):
        return f"{' | '.join(map(scope.program.alias, members))} => {body(scope, '')}"
    bound = scope.program.name("rest")
    start = f"{scope.define(union)} {union} = {bound};\n"
    return f"{bound} {scope.program.alias(union_of(members))} => {body(scope, start)}"


def union_arms(scope: Scope, union: Type, subject: Optional[Variable], body: Body) -> list[str]:
    members = scope.random.sample(union.parts, len(union.parts))
    count = scope.random.randint(1, min(len(members), 3))
    named, rest = members[:count], members[count:]
    guarded = [member_arm(scope, subject, member, True, body)
               for member in members if scope.chance(0.25)]
    arms = [member_arm(scope, subject, member, False, body) for member in named]
    if rest and scope.chance(0.4):
        arms.append(f"_ => {body(hiding(scope, subject), '')}")
    elif rest:
        # It may overlap arms that come later, and those are then preferred.
        arm = group_arm(hiding(scope, subject), union, rest + named[:scope.pick(0, 1, 2)], body)
        arms.insert(scope.random.randint(0, count), arm)
    return guarded + arms


def on_union(scope: Scope, body: Body) -> Optional[str]:
    union = scope.some_type(lambda type_: type_.kind is Kind.UNION)
    if not union:
        return None
    text = scope.value(union)
    subject = next((variable for variable in scope.variables if variable.name == text), None)
    return braced(text, union_arms(scope, union, subject, body))


def pattern(scope: Scope, type_: Type) -> str:
    if type_.kind is Kind.TUPLE:
        return f"({commas(pattern(scope, part) for part in type_.parts)})"
    if type_.kind is Kind.INTEGER and scope.chance(0.8):
        return " | ".join(scope.pick(literals.constant, range_of)(scope, type_)
                          for _ in range(scope.pick(1, 1, 2)))
    if type_ == STR and scope.chance(0.7):
        return literals.word(scope)
    if type_.kind is Kind.ENUM:
        return f"{type_}::{scope.pick(*type_.labels)}"
    if scope.chance(0.25) or not is_concrete(type_):
        return "_"
    member = scope.pick(*type_.parts) if type_.kind is Kind.UNION else type_
    return f"{scope.define(member, 'bound')} {scope.program.alias(member)}"


def on_patterns(scope: Scope, body: Body) -> str:
    if scope.chance(0.5):
        type_ = tuple_of([scope.any_type(), scope.any_type()])
        subject = literals.group(scope, type_)
    else:
        kinds = (Kind.INTEGER, Kind.STR, Kind.ENUM, Kind.TUPLE)
        type_ = scope.some_type(lambda t: t.kind in kinds) or I64
        subject = scope.value(type_)
    arms = []
    for _ in range(scope.pick(1, 2, 3)):
        inner = scope.inner()
        head = pattern(inner, type_) + (guard(inner) if scope.chance(0.4) else "")
        arms.append(f"{head} => {body(inner, '')}")
    return braced(subject, [*arms, f"_ => {body(scope, '')}"])


def on_conditions(scope: Scope, body: Body) -> str:
    heads = [f"{condition(scope)} and true" for _ in range(scope.pick(1, 2))]
    return braced("", [f"{head} => {body(scope, '')}" for head in (*heads, "_")])


def any_match(scope: Scope, body: Body) -> str:
    text = on_union(scope, body) if scope.chance(0.7) else None
    return text or scope.pick(on_patterns, on_patterns, on_conditions)(scope, body)


def giving(type_: Type) -> Body:
    def body(scope: Scope, start: str) -> str:
        return f"{{\n{start}{scope.value(type_)}\n}}" if start else scope.value(type_)
    return body


def match_value(scope: Scope, type_: Type) -> str:
    return f"({any_match(scope, giving(type_))})"


def match_statement(scope: Scope) -> str:
    return any_match(scope, lambda inner, start: f"{{\n{start}{inner.inner().body(1, 1)}}}") + ";"


def recovery(scope: Scope, type_: Type) -> Optional[str]:
    """Asks for a value that may be a failure, which is how `?` comes to be used inside."""
    if type_.kind is Kind.UNION or not is_concrete(type_):
        return None
    errors = scope.program.world.errors
    union = union_of([type_, *scope.pick([UNIT], errors[:1], errors[1:])])
    if union.kind is not Kind.UNION:
        return None
    outcome = scope.program.name("outcome")
    arms = [f"{scope.program.alias(type_)} => {outcome}", f"_ => {scope.leaf(type_)}"]
    return f"({{\n{outcome} = {scope.value(union)};\n{braced(outcome, arms)}\n}})"


VALUES: Values = [(2.5, match_value), (0.7, recovery)]
STATEMENTS: Statements = [(3, match_statement)]
