"""Work on recursive values, in the shapes that invite the reuse of their cells.

Each shape uses a child at most once, so that a value cannot grow fast however often it runs.
"""

from typing import Optional

from fuzz import places
from fuzz.functions import has_room, parameter, top_level
from fuzz.model import I64, Kind, Type, commas, list_of, members_of
from fuzz.operators import condition
from fuzz.scope import Access, Function, Scope, Statements, Variable


def nodes_of(tree: Type) -> list[Type]:
    return [member for member in members_of(tree) if member.is_recursive]


def children_of(node: Type, tree: Type) -> list[str]:
    return [label for label, part in zip(node.labels, node.parts) if part == tree]


def by_node(subject: str, tree: Type, arms: list[str], otherwise: str) -> str:
    """Takes one arm for each kind of node, in which the subject is narrowed."""
    if tree.kind is not Kind.UNION:
        return arms[0]
    named = "".join(f"{node} => {arm},\n" for node, arm in zip(nodes_of(tree), arms))
    return f"match {subject} {{\n{named}_ => {otherwise},\n}}"


def new_function(scope: Scope, stem: str) -> tuple[str, Scope]:
    """Its parameters are the tree `t` and the number `n`."""
    function = Function(scope.program.name(stem), [Variable("n", I64, Access.READ)], I64, 0, False)
    inner = top_level(scope, function)
    inner.result = None
    inner.depth = 2
    return function.name, inner


def new_payload(scope: Scope, old: str, type_: Type) -> str:
    return scope.with_variable(Variable(old, type_, Access.READ)).sealed().value(type_)


def rebuilt_field(scope: Scope, name: str, tree: Type, source: str, type_: Type) -> str:
    if type_ == tree:
        return scope.pick(source, *[f"{name}({source}, n + 1)"] * 3)
    if type_ == list_of(tree):
        return f"(for child .. {source} {{ {name}(child, n + 1) }})"
    return new_payload(scope, source, type_)


def rebuilt(scope: Scope, name: str, tree: Type, node: Type) -> str:
    children = children_of(node, tree)
    sources = dict(zip(children, scope.random.sample(children, len(children))))
    fields = [f"{label} = "
              + rebuilt_field(scope, name, tree, f"t.{sources.get(label, label)}", part)
              for label, part in zip(node.labels, node.parts)]
    text = f"({node} {{ {commas(scope.random.sample(fields, len(fields)))} }})"
    if children and scope.chance(0.3):
        return f"if {condition(scope)} {{ t.{scope.pick(*children)} }} else {{ {text} }}"
    return text


def changed(scope: Scope, name: str, tree: Type, node: Type) -> str:
    changes = [f"&t.{label} = {rebuilt_field(scope, name, tree, f't.{label}', part)};\n"
               for label, part in zip(node.labels, node.parts)]
    children = children_of(node, tree)
    if len(children) == 2 and scope.chance(0.5):
        left, right = children
        changes.append(f"{{\nup = t.{left};\nif up is {node} {{\n&t.{left} = up.{right};\n"
                       f"&up.{right} = t;\nret up;\n}};\n}};\n")
    return f"{{\n{''.join(scope.random.sample(changes, len(changes)))}t\n}}"


def transform(scope: Scope, tree: Type, place: places.Place) -> str:
    name, inner = new_function(scope, "rebuild")
    arms = [scope.pick(rebuilt, changed)(inner, name, tree, node) for node in nodes_of(tree)]
    scope.program.declarations.append(
        f"{name} = fn(t {tree}, n i64) {tree} {{\n{by_node('t', tree, arms, 't')}\n}};")
    return f"&{place.text} = {name}({place.text}, 0);"


def visited(scope: Scope, name: str, tree: Type, label: str, part: Type) -> str:
    if part == tree:
        return f"{name}(&t.{label}, n + 1);\n"
    if part == list_of(tree):
        return f"for i .. 0..<len(t.{label}) {{ {name}(&t.{label}[i], n + i); }};\n"
    return f"&t.{label} = {new_payload(scope, f't.{label}', part)};\n"


def change_in_place(scope: Scope, tree: Type, place: places.Place) -> str:
    name, inner = new_function(scope, "visit")
    arms = ["{\n" + "".join(visited(inner, name, tree, label, part)
                            for label, part in zip(node.labels, node.parts)) + "}"
            for node in nodes_of(tree)]
    scope.program.declarations.append(
        f"{name} = fn(t &{tree}, n i64) unit {{\n{by_node('t', tree, arms, '_')};\n}};")
    return f"{name}(&{place.text}, 0);"


def some_child(scope: Scope, tree: Type) -> tuple[Type, str]:
    node = scope.pick(*nodes_of(tree))
    return node, scope.pick(*children_of(node, tree))


def node_around(scope: Scope, tree: Type, child: str) -> str:
    if tree.kind is Kind.UNION:
        node, chosen = some_child(scope, tree)
    else:
        node, chosen, child = tree, tree.labels[tree.parts.index(list_of(tree))], f"[{child}]"
    fields = [f"{label} = {child if label == chosen else scope.sealed().leaf(part)}"
              for label, part in zip(node.labels, node.parts)]
    return f"({node} {{ {commas(fields)} }})"


def extend(scope: Scope, tree: Type, place: places.Place) -> str:
    body = scope.loop_body().freezing(place.names)
    count = body.define(I64, "index", Access.READ)
    return f"for {count} .. 0..<3 {{\n&{place.text} = {node_around(body, tree, place.text)};\n}};"


def descend(scope: Scope, tree: Type, place: places.Place) -> str:
    """Replaces a value by a part of itself."""
    if tree.kind is not Kind.UNION:
        children = f"{place.text}.{tree.labels[tree.parts.index(list_of(tree))]}"
        return f"if len({children}) > 0 {{ &{place.text} = {children}[0]; }};"
    node, label = some_child(scope, tree)
    step = scope.pick(f"match {place.text} {{ above {node} => &{place.text} = above.{label}, "
                      "_ => _ };",
                      f"&{place.text} = match {place.text} {{ above {node} => above.{label}, "
                      f"_ => {place.text} }};")
    return f"for _ .. 0..<{scope.pick(1, 2, 3)} {{\n{step}\n}};"


def walk(scope: Scope, tree: Type, place: places.Place) -> str:
    """Tail calls with two trees: each is passed a child, the other tree, or a new value."""
    if tree.kind is not Kind.UNION:
        return transform(scope, tree, place)
    name, inner = new_function(scope, "walk")
    node, label = some_child(scope, tree)
    child, other = f"t.{label}", f"t.{scope.pick(*children_of(node, tree))}"
    new = node_around(inner, tree, scope.pick("u", *[f"w::same({inner.leaf(tree)})"] * 3))
    firsts = [child, scope.pick(new, new, other, "u")]
    calls = [f"{name}({first}, {scope.pick('u', 't', other, other, new)}, n + 1)"
             for first in scope.random.sample(firsts, 2)]
    result, last = scope.pick((tree, "u"), *[(I64, "(hash(t) ^ hash(u) >> 1) i64")] * 2)
    scope.program.declarations.append(
        f"{name} = fn(t {tree}, u {tree}, n i64) {result} {{\nif t is {node} and n < 7 {{\n"
        f"if n % 3 != 1 {{ {calls[0]} }} else {{ {calls[1]} }}\n}} else {{\n{last}\n}}\n}};")
    text = f"{name}({place.text}, {place.operands(scope).leaf(tree)}, 0)"
    return f"&{place.text} = {text};" if result == tree else scope.note(text) or f"_ = {text};"


def tree_work(scope: Scope) -> Optional[str]:
    trees = scope.program.world.trees
    place = places.find(scope, trees.__contains__, Access.WHOLE)
    if not place or scope.loops == 0 or not has_room(scope):
        return None
    start = end = ""
    if scope.logs and scope.chance(0.5):
        kept = parameter(scope, place.type).name
        start, end = f"{kept} = {place.text};\n", scope.note(kept)
    steps = [extend] * scope.pick(0, 1) + [
        scope.pick(transform, transform, change_in_place, descend, walk, walk)]
    work = "".join(f"{step(scope, place.type, place)}\n" for step in steps)
    return places.guarded(place.guards, f"{start}{work}{scope.note(place.text)}{end}".rstrip())


STATEMENTS: Statements = [(14, tree_work)]
