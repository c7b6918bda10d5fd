"""Loops of every kind: plain, maps, filters, folds, `while`, and the library's own."""

from typing import Optional

from fuzz import places
from fuzz.functions import closure
from fuzz.model import (I64, INTEGERS, STR, U8, UNIT, Kind, Type, commas, function_of, is_ordered,
                        list_of, tuple_of)
from fuzz.operators import condition, number_type
from fuzz.scope import Access, Scope, Statements, Values


def short_range(scope: Scope) -> tuple[str, Type]:
    """Some end at the largest value of their type, where the counter must not wrap."""
    type_ = number_type(scope, INTEGERS)
    count = f"({scope.value(U8)} % 6) {type_}"
    return scope.pick(f"0..<{count}", f"1..={count}", f"{type_.high} - {count}..={type_.high}",
                      f"{type_.low}..<{count} + {type_.low}"), type_


def source(scope: Scope) -> tuple[str, Type]:
    """Something to walk, and the type of its items. It is often another loop, ready to fuse."""
    walked = scope.some_type(lambda type_: type_.kind in (Kind.LIST, Kind.ARRAY, Kind.STR))
    if not walked or scope.chance(0.25):
        return short_range(scope)
    stage = scope.pick(mapping, library_map) if scope.may_nest() and scope.chance(0.3) else None
    text = stage(scope.deeper(), walked) if stage else None
    return text or scope.value(walked), walked.item


def head(scope: Scope) -> tuple[str, Scope]:
    """What stands between `for` and `{`, and the scope of the body."""
    text, item = source(scope)
    body = scope.loop_body()
    counter = f"{body.define(I64, 'index', Access.READ)}, " if scope.chance(0.3) else ""
    return f"{counter}{body.define(item, 'item', Access.READ)} .. {text}", body


def round_of(scope: Scope, type_: Type) -> str:
    """The body of a map or a fold, which may filter."""
    statements = scope.body() if scope.may_nest() and scope.chance(0.3) else ""
    value = scope.value(type_)
    if scope.chance(0.3):
        value = f"if {condition(scope)} {{ {value} }}"
    return f"{{\n{statements}{value}\n}}"


def plain(scope: Scope) -> Optional[str]:
    if scope.loops == 0:
        return None
    text, body = head(scope)
    return f"for {text} {{\n{body.body(1, 3)}}};"


def counted_while(scope: Scope) -> Optional[str]:
    if scope.loops == 0:
        return None
    body = scope.loop_body()
    count = body.define(I64, "round", Access.READ)
    limit = scope.random.randint(1, 5)
    if scope.chance(0.5):
        start = f"{count} < {limit} {{\n&{count} += 1;"
    else:
        start = f"true {{\n&{count} += 1;\nif {count} > {limit} {{ break; }};"
    return f"while {count} = 0 i64; {start}\n{body.body(1, 3)}}};"


def mapping(scope: Scope, type_: Type) -> Optional[str]:
    if scope.loops == 0 or type_.kind is not Kind.LIST or type_.item == UNIT:
        return None
    text, body = head(scope)
    return f"(for {text} {round_of(body, type_.item)})"


def fold(scope: Scope, type_: Type) -> Optional[str]:
    if scope.loops == 0 or type_ == UNIT:
        return None
    types = type_.parts if type_.kind is Kind.TUPLE and scope.chance(0.7) else [type_]
    starts = commas(map(scope.value, types))
    text, body = head(scope)
    names = commas(body.define(part, "total") for part in types)
    return f"(for {names} = {starts}; {text} {round_of(body, type_)})"


def callback(scope: Scope, parameters: list[Type], result: Type) -> str:
    type_ = function_of(parameters, result)
    inner = scope.loop_body()
    return (closure(inner, type_) if scope.chance(0.7) else None) or scope.value(type_)


def library_map(scope: Scope, type_: Type) -> Optional[str]:
    if scope.loops == 0 or type_.kind is not Kind.LIST or type_.item == UNIT:
        return None
    if scope.chance(0.4):
        return f"list::filter({staged(scope, type_)}, {callback(scope, [type_.item], U8)})"
    item = scope.pick(type_.item, scope.any_type())
    return f"list::map({staged(scope, list_of(item))}, {callback(scope, [item], type_.item)})"


def staged(scope: Scope, type_: Type) -> str:
    scope.program.fuel -= 1
    stage = scope.pick(mapping, library_map) if scope.may_nest() and scope.chance(0.4) else None
    return (stage(scope.deeper(), type_) if stage else None) or scope.value(type_)


def library_fold(scope: Scope, type_: Type) -> Optional[str]:
    if scope.loops == 0:
        return None
    if scope.chance(0.3):
        return f"w::twice({callback(scope, [type_], type_)}, {scope.value(type_)})"
    item = scope.any_type()
    return (f"list::fold({staged(scope, list_of(item))}, {scope.value(type_)}, "
            f"{callback(scope, [type_, item], type_)})")


def library_sort(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.LIST or not is_ordered(type_):
        return None
    return f"list::sorted({scope.value(type_)})"


def remap(scope: Scope) -> Optional[str]:
    """Replaces a list by a map of itself, which can be done in place unless it is shared."""
    place = places.find(scope, lambda t: t.kind is Kind.LIST and t.item != UNIT, Access.WHOLE)
    if not place or scope.loops == 0:
        return None
    body = place.operands(scope).loop_body()
    item = body.define(place.type.item, "item", Access.READ)
    return places.guarded(place.guards, f"&{place.text} = for {item} .. {place.text} "
                                        f"{round_of(body, place.type.item)};")


def pipeline(scope: Scope) -> Optional[str]:
    """A map whose list has no other holder and is read once, by the next statement."""
    item = scope.pick(I64, STR, tuple_of([I64, STR]), scope.any_type())
    first = scope.pick(mapping, library_map)(scope, list_of(item))
    if not first:
        return None
    name = scope.program.name("stage")
    body = scope.loop_body()
    second = f"for {body.define(item, 'item', Access.READ)} .. {name} {round_of(body, item)}"
    # A last `if` that was meant as a union with `unit` filters, and would leave another item type.
    stated = f" {list_of(item)}" if item.kind is Kind.UNION else ""
    return f"{name}{stated} = {first};\n{scope.define(list_of(item))} = {second};"


VALUES: Values = [(6, mapping), (1.5, fold), (4, library_map), (0.5, library_fold),
                  (0.1, library_sort)]
STATEMENTS: Statements = [(3, plain), (1, counted_while), (1.5, remap), (1.5, pipeline)]
