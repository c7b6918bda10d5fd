"""Functions and their calls: top-level, generic, local and anonymous."""

from dataclasses import replace
from typing import Optional

from fuzz import literals, places
from fuzz.model import (I64, UNIT, Kind, T, Type, commas, function_of, has_function, has_recursion,
                        is_concrete, list_of, members_of, substitute, tuple_of, union_of)
from fuzz.scope import Access, Function, Scope, Statements, Values, Variable

FUNCTION_LIMIT = 4
BODY_FUEL = 7

# Stands for the tags of a function that has the log; they depend on whether it prints.
TAGS = "/*tags*/"


def parameter(scope: Scope, type_: Type, is_reference: bool = False) -> Variable:
    return Variable(scope.program.name("p"), type_, is_reference=is_reference)


def spell(parameters: list[Variable]) -> list[str]:
    return [f"{p.name} {'&' * p.is_reference}{p.type}" for p in parameters]


def signature(function: Function, default: str = "") -> str:
    is_generic = any(p.type == T for p in function.parameters)
    parameters = commas(["log &str"] * function.logs + spell(function.parameters))
    return (f"{function.name} = fn{'[T]' * is_generic}({parameters}{default}) {function.result}"
            + f" {TAGS}" * function.logs)


def top_level(scope: Scope, function: Function) -> Scope:
    """The scope of a top-level function's body. It may call only what came before it."""
    types = [type_ for type_ in scope.types if is_concrete(type_)]
    return Scope(scope.program, types, list(function.parameters), depth=3, loops=function.loops,
                 repeats=True, result=function.result, logs=function.logs, is_risky=scope.is_risky)


def function_body(scope: Scope, result: Type, most: int) -> str:
    """Has fuel of its own, so that it is not left trivial by the statement that calls it."""
    fuel, scope.program.fuel = scope.program.fuel, BODY_FUEL * scope.may_nest() if most else 2
    text = f"{{\n{scope.body(min(most, 1), most)}{scope.expected(result)}\n}}"
    scope.program.fuel = fuel
    return text


def declare(scope: Scope, function: Function, inner: Scope) -> None:
    last = function.parameters[-1]
    function.has_default = last.type == I64 and not last.is_reference
    head = signature(function, " = 3" * function.has_default)
    scope.program.declarations.append(f"{head} {function_body(inner, function.result, 3)};")
    scope.program.functions.append(function)


def has_room(scope: Scope) -> bool:
    """Takes one of the program's functions, if any is left."""
    scope.program.function_count += 1
    return scope.loops > 0 and scope.program.function_count <= FUNCTION_LIMIT


def some_parameters(scope: Scope) -> list[Variable]:
    """Those that are `&` have types that the caller has a place for."""
    parameters = [parameter(scope, scope.concrete_type()) for _ in range(scope.pick(1, 2))]
    for _ in range(scope.pick(0, 1, 1, 2)):
        place = places.find(scope, is_concrete, Access.WHOLE)
        parameters += [parameter(scope, place.type, True)] if place else []
    return scope.random.sample(parameters, len(parameters))


def are_apart(first: places.Place, second: places.Place) -> bool:
    """Whether both may be `&` arguments of one call."""
    paths = [place.text.split("[")[0].split(".") for place in (first, second)]
    return any(left != right for left, right in zip(*paths))


def call(scope: Scope, callee: str, parameters: list[Variable], result: Type,
         first: tuple[str, ...] = ()) -> str:
    """A `&` parameter that no place suits gets a new variable."""
    taken: dict[str, places.Place] = {}
    inner = scope
    for wanted in (p for p in parameters if p.is_reference):
        place = places.find(scope, wanted.type.__eq__, Access.WHOLE)
        if place and all(are_apart(place, other) for other in taken.values()):
            taken[wanted.name] = place
            inner = place.operands(inner)
    spares = {p.name: scope.program.name("spare") for p in parameters
              if p.is_reference and p.name not in taken}
    start = "".join(f"{spares[p.name]} = {inner.leaf(p.type)};\n"
                    for p in parameters if p.name in spares)
    names = {**spares, **{name: place.text for name, place in taken.items()}}
    arguments = [f"&{names[p.name]}" if p.is_reference else inner.expected(p.type)
                 for p in parameters]
    text = f"{callee}({commas([*first, *arguments])})"
    guards = tuple(guard for place in taken.values() for guard in place.guards)
    value = f"({{\n{start}{text}\n}})" if start else text
    return places.guarded_value(scope, guards, value, result)


def call_function(scope: Scope, function: Function) -> str:
    omits = function.has_default and scope.chance(0.4)
    return call(scope, function.name, function.parameters[:-1] if omits else function.parameters,
                function.result, ("&log",) * function.logs)


def new_call(scope: Scope, type_: Type) -> Optional[str]:
    if not is_concrete(type_) or not has_room(scope):
        return None
    function = Function(scope.program.name("work"), some_parameters(scope), type_,
                        min(scope.loops - 1, 2), scope.logs and scope.chance(0.7))
    declare(scope, function, top_level(scope, function))
    return call_function(scope, function)


def callable_functions(scope: Scope) -> list[Function]:
    return [function for function in scope.program.functions
            if function.loops < scope.loops and (scope.logs or not function.logs)]


def repeated_call(scope: Scope, type_: Type) -> Optional[str]:
    functions = [function for function in callable_functions(scope) if function.result == type_]
    return call_function(scope, scope.pick(*functions)) if functions else None


def call_statement(scope: Scope) -> Optional[str]:
    result = scope.concrete_type()
    if scope.chance(0.6):
        result = union_of([result, scope.pick(UNIT, *scope.program.world.errors)])
    result = scope.pick(result, result, UNIT, *(f.result for f in callable_functions(scope)))
    text = repeated_call(scope, result) or new_call(scope, result)
    return text and (f"{text};" if result == UNIT else f"{scope.define(result)} = {text};")


def is_plain(type_: Type) -> bool:
    """Whether all that is done to a T can be done to it, without its growing."""
    return (is_concrete(type_) and not has_function(type_) and not has_recursion(type_)
            and not any(member.is_error or member == UNIT for member in members_of(type_)))


def generic_calls(scope: Scope) -> Optional[str]:
    if not has_room(scope):
        return None
    shapes = [T, list_of(T), list_of(T), tuple_of([T, I64])]
    parameters = [Variable(literals.WITNESS, T, Access.READ),
                  parameter(scope, scope.pick(*shapes), scope.chance(0.5))]
    function = Function(scope.program.name("generic"), parameters, scope.pick(*shapes),
                        min(scope.loops - 1, 1), False)
    inner = top_level(scope, function)
    inner.types = [I64, *shapes]
    scope.program.declarations.append(
        f"{signature(function)} {function_body(inner, function.result, 2)};")
    calls = []
    for argument in dict.fromkeys(scope.some_type(is_plain) or I64 for _ in range(2)):
        result = substitute(function.result, argument)
        instance = [replace(p, type=substitute(p.type, argument)) for p in parameters[1:]]
        text = call(scope, function.name + f"[{argument}]", instance, result,
                    (scope.leaf(argument),))
        calls.append(f"{scope.define(result)} = {text};")
    return "\n".join(calls)


def parameters_of(scope: Scope, type_: Type) -> list[Variable]:
    return [parameter(scope, part, str(position) in type_.marked)
            for position, part in enumerate(type_.parts[:-1])]


def captured(scope: Scope, parameters: list[Variable], result: Type) -> Scope:
    """The scope of a local function's body."""
    outer = scope.without(lambda v: scope.repeats and has_function(v.type) and not v.is_fixed)
    variables = [replace(variable, access=Access.READ) for variable in outer.variables]
    return replace(scope, variables=variables + parameters, loops=min(scope.loops, 1), repeats=True,
                   result=result, in_loop=False, logs=False)


def closure(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.FUNCTION:
        return None
    parameters, result = parameters_of(scope, type_), type_.parts[-1]
    inner = captured(scope, parameters, result)
    if scope.chance(0.25):
        inner = inner.without(lambda v: v not in parameters and v.name != literals.WITNESS)
    body = function_body(inner, result, 1 if scope.may_nest() and scope.chance(0.4) else 0)
    return f"(fn({commas(spell(parameters))}) {result} {body})"


def function_name(scope: Scope, type_: Type) -> Optional[str]:
    if type_.kind is not Kind.FUNCTION or not is_concrete(type_) or not has_room(scope):
        return None
    function = Function(scope.program.name("named"), parameters_of(scope, type_), type_.parts[-1],
                        0, False)
    declare(scope, function, top_level(scope, function))
    return function.name


def call_value(scope: Scope, type_: Type) -> Optional[str]:
    callee = scope.some_type(lambda t: t.kind is Kind.FUNCTION and t.parts[-1] == type_)
    if not callee:
        return None
    # The callee is evaluated inside the guards of the `&` arguments, so it must change nothing.
    text = scope.freezing(variable.name for variable in scope.variables).value(callee)
    return call(scope, text, parameters_of(scope, callee), type_)


def local_function(scope: Scope) -> str:
    """Defines a function that may call itself, goes on to change its captures, and calls it."""
    name, result = scope.program.name("local"), scope.any_type()
    given = parameter(scope, scope.any_type(), scope.chance(0.25))
    rounds = Variable(scope.program.name("rounds"), I64, Access.READ)
    inner = captured(scope, [rounds, given], result)
    start = ""
    if scope.chance(0.4):
        argument = f"&{given.name}" if given.is_reference else inner.leaf(given.type)
        again = f"{name}({argument}, {rounds.name} - 1)"
        if scope.chance(0.5):
            deeper = inner.inner()
            again = f"{{\n{deeper.define(result)} = {again};\n{deeper.value(result)}\n}}"
        start = f"\nif {rounds.name} == 1..=4 {{\nret {again};\n}};"
    body = "{" + start + function_body(inner, result, 2)[1:]
    type_ = function_of([given.type, I64], result, given.is_reference)
    scope.variables.append(Variable(name, type_, Access.READ, is_fixed=True))
    between = scope.statements(0, 1)
    text = call(scope, name, [given, rounds], result)
    return (f"{name} = fn({commas(spell([given, rounds]))}) {result} {body};\n"
            f"{between}{scope.define(result)} = {text};")


def global_value(scope: Scope, type_: Type) -> Optional[str]:
    """A constant, whose lists and cells are never counted and must be copied to be changed."""
    if not is_concrete(type_) or type_.kind is Kind.INTEGER:
        return None
    name = scope.program.name("global")
    types = [type_ for type_ in scope.types if is_concrete(type_)]
    value = Scope(scope.program, types, depth=1, loops=0).leaf(type_)
    scope.program.declarations.append(f"{name} = {value};")
    return name


LEAVES: Values = [(2, closure)]
VALUES: Values = [(6, closure), (1, function_name), (1.5, new_call), (3, repeated_call),
                  (12, call_value), (0.7, global_value)]
STATEMENTS: Statements = [(3, call_statement), (0.6, generic_calls), (1.5, local_function)]
