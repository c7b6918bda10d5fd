"""Writes a program in the classic syntax for a seed, and works out what it must give.

Each production returns its text with a Python function that does the same, so the expected result
owes nothing to the compiler. All variables are `i64`, or lists of them.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any

Values = dict[str, Any]

# Words of the other syntax or of other languages, which are plain names in this one.
ODD_NAMES = "not while union type unit void f32 enum let int loop as do struct import".split()
COMPARISONS = {"<": operator.lt, "<=": operator.le, "==": operator.eq, "!=": operator.ne,
               ">": operator.gt, ">=": operator.ge}
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "&": operator.and_,
             "|": operator.or_, "^": operator.xor}


@dataclass(frozen=True)
class Code:
    text: str
    run: Callable[[Values], Any]


class Jump(Exception):
    def __init__(self, keyword: str, value: int = 0) -> None:
        super().__init__(keyword)
        self.keyword, self.value = keyword, value


def wrapped(value: int, bits: int = 64) -> int:
    return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def quotient(left: int, right: int) -> int:
    return abs(left) // right * (-1 if left < 0 else 1)


def sequence(parts: list[Code]) -> Code:
    return Code("".join(f"{part.text}\n" for part in parts),
                lambda values: [part.run(values) for part in parts])


def repeat(body: Code, rounds: Callable[[Values], Any]) -> Callable[[Values], None]:
    """`rounds` is a generator, which sets the loop's variables for each round."""
    def run(values: Values) -> None:
        for _ in rounds(values):
            try:
                body.run(values)
            except Jump as jump:
                if jump.keyword == "break":
                    return
                if jump.keyword != "next":
                    raise
    return run


@dataclass
class Writer:
    random: Random
    unused_names: list[str]
    declarations: list[str] = field(default_factory=list)
    numbers: list[str] = field(default_factory=list)
    changeable: list[str] = field(default_factory=list)
    lists: list[str] = field(default_factory=list)
    jumps: tuple[str, ...] = ()
    depth: int = 3
    logs: bool = True

    def inner(self, *defined: str, **changes: Any) -> "Writer":
        copies: Values = {"numbers": [*self.numbers, *defined], "changeable": [*self.changeable],
                          "lists": [*self.lists], "depth": self.depth - 1}
        return replace(self, **{**copies, **changes})

    def define(self) -> str:
        name = self.unused_names.pop()
        self.numbers.append(name)
        self.changeable.append(name)
        return name

    # Expressions

    def variable(self) -> Code:
        name = self.random.choice(self.numbers)
        return Code(name, lambda values: values[name])

    def operand(self) -> Code:
        kind = self.random.randrange(5 if self.depth > 0 else 3)
        if kind == 0:
            number = self.random.choice([-1, 1, 2, 3, 7, 255, 1 << 31, 1 << 62])
            return Code(str(number), lambda _: number)
        if kind == 1 and self.lists:
            name, index = self.random.choice(self.lists), self.variable()
            return Code(f"{name}[{index.text}: u8 % len({name})]",
                        lambda values: values[name][abs(index.run(values)) % 256
                                                    % len(values[name])])
        if kind < 3:
            return self.variable()
        inside = self.inner().chain()
        return Code(self.random.choice(["{{ {} }}", "({})"]).format(inside.text), inside.run)

    def extended(self, left: Code) -> Code:
        """There is no precedence, so each step applies to all that is before it."""
        size, bits = self.random.randint(1, 9), self.random.choice([8, 16, 32])
        steps: dict[str, Callable[[int], int]] = {
            f" / {size}": lambda value: quotient(value, size),
            f" % {size}": lambda value: value - size * quotient(value, size),
            f" << {size}": lambda value: wrapped(value << size),
            f" >> {size}": lambda value: value >> size,
            f": u{bits}: i64": lambda value: abs(value) % (1 << bits),
            f": i{bits}: i64": lambda value: wrapped(value, bits)}
        sign = self.random.choice([*steps, *OPERATORS, "+", "-", "*"])
        if sign in steps:
            return Code(left.text + sign, lambda values: steps[sign](left.run(values)))
        right = self.operand()
        return Code(f"{left.text} {sign} {right.text}",
                    lambda values: wrapped(OPERATORS[sign](left.run(values), right.run(values))))

    def chain(self) -> Code:
        code = self.variable()
        for _ in range(self.random.randint(0, 3)):
            code = self.extended(code)
        return code

    def comparison(self) -> Code:
        left, right = self.chain(), self.operand()
        sign, is_negated = self.random.choice([*COMPARISONS]), self.random.random() < 0.3
        if self.random.random() < 0.2:
            return Code(f"{left.text} == -3..9", lambda values: -3 <= left.run(values) <= 9)
        return Code(f"{'not ' * is_negated}{left.text} {sign} {right.text}",
                    lambda values: COMPARISONS[sign](left.run(values), right.run(values))
                    != is_negated)

    def joined(self, left: Code) -> Code:
        word, right = self.random.choice(["and", "or"]), self.comparison()
        combine = all if word == "and" else any
        return Code(f"{left.text} {word} {right.text}",
                    lambda values: combine([left.run(values), right.run(values)]))

    def condition(self) -> Code:
        code = self.comparison()
        for _ in range(self.random.choice([0, 0, 1, 2])):
            code = self.joined(code)
        return code

    def value_block(self) -> Code:
        inside = self.inner(jumps=("eval",))
        body = sequence([inside.block(), inside.jump()])

        def run(values: Values) -> int:
            try:
                body.run(values)
            except Jump as jump:
                return jump.value
            raise AssertionError("the block ends in `eval`")
        return Code(f"{{\n{body.text}}}", run)

    # Statements

    def block(self) -> Code:
        return sequence([self.statement() for _ in range(self.random.randint(1, 3))])

    def note(self) -> Code:
        value = self.chain()
        if not self.logs:
            return Code("nil;", lambda _: None)
        return Code(f"log += [{value.text}];",
                    lambda values: values["log"].append(value.run(values)))

    def definition(self) -> Code:
        is_block = self.depth > 0 and self.random.random() < 0.3
        value = self.value_block() if is_block else self.random.choice([self.chain, self.operand])()
        name, form = self.define(), self.random.choice([" :=", " :=", ": i64 =", ""])
        if not form:
            return Code(f"{name}: i64;", lambda values: values.update({name: 0}))
        return Code(f"{name}{form} {value.text};",
                    lambda values: values.update({name: value.run(values)}))

    def assignment(self) -> Code:
        name, value = self.random.choice(self.changeable), self.chain()
        sign = self.random.choice(["", *OPERATORS])
        combine = OPERATORS.get(sign, lambda _, new: new)
        return Code(f"{name} {sign}= {value.text};", lambda values: values.update(
            {name: wrapped(combine(values[name], value.run(values)))}))

    def list_definition(self) -> Code:
        name, first, size = self.unused_names.pop(), self.chain(), self.random.randint(1, 4)
        forms: dict[str, Callable[[int], list[int]]] = {
            f"[{size}]i64": lambda _: [0] * size,
            f"[{size}]i64 = [{first.text}...]": lambda start: [start] * size,
            f"[{size}]i64 = [{first.text}..; 3]":
                lambda start: [wrapped(start + 3 * at) for at in range(size)],
            f"[*]i64 = [{first.text}, {size}]": lambda start: [start, size],
            f"[*]i64[2..=11; {size}]": lambda _: [*range(2, 12, size)],
            f"[*]i64 = [0..<9; %{size} == 0]": lambda _: [*range(0, 9, size)]}
        form = self.random.choice([*forms])
        self.lists.append(name)
        return Code(f"{name}: {form};",
                    lambda values: values.update({name: forms[form](first.run(values))}))

    def jump(self) -> Code:
        keyword, value = self.random.choice(self.jumps), self.chain()

        def run(values: Values) -> None:
            raise Jump(keyword, value.run(values))
        return Code(f"eval {value.text};" if keyword == "eval" else f"{keyword};", run)

    def early_exit(self) -> Code:
        if not self.jumps:
            return self.note()
        test, jump = self.condition(), self.jump()
        return Code(f"if {test.text} {{ {jump.text} }};",
                    lambda values: test.run(values) and jump.run(values))

    def branch(self) -> Code:
        header = self.inner()
        start, name = self.chain(), header.define()
        test, body, otherwise = header.condition(), header.inner().block(), header.inner().block()

        def run(values: Values) -> None:
            values[name] = start.run(values)
            (body if test.run(values) else otherwise).run(values)
        return Code(f"if {name}: i64 = {start.text}; {test.text} {{\n{body.text}}} else {{\n"
                    f"{otherwise.text}}};", run)

    def match(self) -> Code:
        subject = self.chain()
        heads = [self.condition(), self.condition()]
        opening = self.random.choice(["", "true ", f"{subject.text} % 5 "])
        if "%" in opening:
            def rest(values: Values) -> int:
                return int(subject.run(values) - 5 * quotient(subject.run(values), 5))
            heads = [Code("0 | 4", lambda values: rest(values) in (0, 4)),
                     Code("1..2", lambda values: rest(values) in (1, 2))]
        arms = [(head, self.inner().block()) for head in [*heads, Code("nil", lambda _: True)]]
        text = "".join(f"{head.text} => {{\n{body.text}}};\n" for head, body in arms)
        return Code(f"match {opening}{{\n{text}}};", lambda values: next(
            body for head, body in arms if head.run(values)).run(values))

    def loop(self) -> Code:
        outer, inner = self.unused_names.pop(), self.unused_names.pop()
        forms: dict[str, Callable[[Values], list[Values]]] = {
            f"{outer} := 1..=3": lambda _: [{outer: at} for at in (1, 2, 3)],
            f"{outer} = 0..<2; {inner} = {outer}..<3":
                lambda _: [{outer: a, inner: b} for a in range(2) for b in range(a, 3)]}
        if self.lists:
            source = self.random.choice(self.lists)
            forms[f"{outer} in {source}"] = lambda values: [{outer: x} for x in values[source]]
        form = self.random.choice([*forms])
        body = self.inner(outer, *[inner] * (";" in form),
                          jumps=(*self.jumps, "break", "next")).block()
        return Code(f"for {form} {{\n{body.text}}};",
                    repeat(body, lambda values: map(values.update, forms[form](values))))

    def open_loop(self) -> Code:
        name = self.unused_names.pop()
        body = self.inner(name, jumps=(*self.jumps, "break", "next")).block()
        header = self.random.choice([f"{name} < 3 {{", f"{{\nif {name} == 3 {{ break; }};"])
        return Code(f"{name} := 0;\nfor {header}\n{name} += 1;\n{body.text}}};",
                    repeat(body, lambda values: (values.update({name: at}) for at in (1, 2, 3))))

    def call(self) -> Code:
        """Declares a function with grouped parameters, defaults and named results."""
        callee = self.inner(numbers=[], changeable=[], lists=[], jumps=("ret",), logs=False)
        names = [callee.define() for _ in range(4)]
        body = sequence([callee.assignment(), callee.block(), callee.assignment()])
        function = self.unused_names.pop()
        self.declarations.append("{} := fn({}, {}: i64 = 5, 6) {}, {}: i64 {{\n{}}};\n"
                                 .format(function, *names, body.text))
        arguments = [self.chain() for _ in range(self.random.randint(0, 2))]
        receivers = [self.define() for _ in range(self.random.randint(1, 2))]

        def run(values: Values) -> None:
            given = [argument.run(values) for argument in arguments]
            own = dict(zip(names, given + [5, 6, 0, 0][len(given):]))
            try:
                body.run(own)
            except Jump:
                pass
            values.update(zip(receivers, (own[name] for name in names[2:])))
        return Code(f"{', '.join(receivers)} := "
                    f"{function}({', '.join(argument.text for argument in arguments)});", run)

    def statement(self) -> Code:
        simple = [self.note, self.note, self.definition, self.assignment, self.assignment,
                  self.list_definition, self.early_exit]
        compound = [self.branch, self.match, self.loop, self.loop, self.open_loop, self.call]
        return self.random.choice(simple + compound * (self.depth > 0))()


def generate(seed: int) -> tuple[str, list[int]]:
    """Returns a module with a function `run(i64) []i64`, and what that gives for 0."""
    random = Random(f"classic {seed}")
    names = [f"v{number}" for number in range(2000, 0, -1)]
    for name in ODD_NAMES:
        names.insert(len(names) - random.randrange(60), name)
    writer = Writer(random, names, numbers=["z"], changeable=["z"])
    body = sequence([writer.definition(), writer.block(), writer.block(), writer.note()])
    values: Values = {"z": 7, "log": []}
    body.run(values)
    return (f"mod c{seed};\n{''.join(writer.declarations)}pub run := fn(z: i64) []i64 {{\n"
            f"z += 7;\nlog: []i64;\n{body.text}ret log;\n}};\n", values["log"])
