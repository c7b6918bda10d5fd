// A small Lisp with closures, exact numbers and proper tail calls. It reads a program from standard
// input, and prints the value of each top-level form that is not a definition:
//
//     $ echo '(define (twice f x) (f (f x))) (twice (lambda (n) (* n n)) 2/3)' | moss run lisp.ms
//     16/81
//
//     forms        (quote X) or 'X   (if TEST THEN ELSE)   (lambda (NAME...) BODY)
//                  (let ((NAME X)...) BODY)   (define NAME X)   (define (NAME NAME...) BODY)
//     primitives   + - * / < = cons car cdr list null?
//
// The empty list is false, all else is true, and `;` starts a comment. The first error ends the
// program with status 1.
//
// Shows: recursive types, matching on unions, and tail calls. `evaluate`, `evaluate_form` and
// `apply` hand over to each other in tail position, so a Lisp loop needs no stack either.

use dict;
use io;
use list;
use text;

failure = !str;

symbol = rec { name str };
pair = rec { head value, tail chain };
primitive = rec { name str };
closure = rec { parameters []str, body value, captured scope };

/// A Lisp list, in which `unit` is the empty one.
chain = union pair | unit;
value = union chain | rat | symbol | primitive | closure;

/// The local variables, innermost first. Closures share the links of the chain.
scope = union binding | unit;
binding = rec { name str, bound value, outer scope };

/// Definitions are looked up when they are used, so functions can call themselves and each other.
globals = type dict::table[str, value];

primitive_names = ["+", "-", "*", "/", "<", "=", "cons", "car", "cdr", "list", "null?"];

/// How deep forms may nest, and calls that are not tail calls. It turns a stack overflow into an
/// ordinary error.
max_depth = 5000 i64;

// Lists and printing

to_chain = fn(items []value) chain {
    list::reverse(&items);
    for tail = _; item .. items { pair { head = item, tail = tail } }
};

to_items = fn(rest chain, items []value = []) []value {
    match rest {
        pair => to_items(rest.tail, items + [rest.head])
        unit => items
    }
};

spell = fn(shown value, depth i64 = 0) str {
    if depth > max_depth { ret "..."; }
    match shown {
        rat => text::format("{}", shown)
        symbol => shown.name
        primitive | closure => "<function>"
        chain => "(" + text::join(for x .. to_items(shown) { spell(x, depth + 1) }, " ") + ")"
    }
};

expected = fn(wanted str, found value) failure {
    text::format("expected {}, but found `{}`", wanted, spell(found)) failure
};

as_number = fn(x value) rat | failure { if x is rat { x } else { expected("a number", x) } };
as_name = fn(x value) str | failure { if x is symbol { x.name } else { expected("a name", x) } };
as_chain = fn(x value) chain | failure { if x is chain { x } else { expected("a list", x) } };

as_pair = fn(x value) pair | failure {
    if x is pair { x } else { expected("a list with something in it", x) }
};

/// Passes `items` on if there are just `count` of them.
exactly = fn(count i64, items []value, owner str) []value | failure {
    if len(items) == count { ret items; }
    noun = if count == 1 { "argument" } else { "arguments" };
    text::format("{} takes {} {}, not {}", owner, count, noun, len(items)) failure
};

// Reading

token = rec { text str, line i64 };

tokenize = fn(source str) []token {
    tokens = []token;
    for i, line .. text::lines(source) {
        code = text::split(line, ";")[0];
        for mark .. ["(", ")", "'"] { &code = text::replace(code, mark, " " + mark + " "); }
        &tokens += for word .. text::words(code) { token { text = word, line = i + 1 } };
    }
    tokens
};

/// Takes one form from the front of `tokens`.
read = fn(tokens &[]token, depth i64) value | failure {
    if not tokens { ret "the program ends in the middle of a form" failure; }
    if depth > max_depth { ret "the form is nested too deeply" failure; }
    word = tokens[0].text;
    &tokens = tokens[1..];
    match word {
        ")" => "this `)` closes nothing" failure
        "'" => to_chain([symbol { name = "quote" }, read(&tokens, depth + 1)?])
        "(" => {
            items = []value;
            while not tokens or tokens[0].text != ")" { &items += [read(&tokens, depth + 1)?]; }
            &tokens = tokens[1..];
            to_chain(items)
        }
        _ => match text::parse_rat(word) {
            number rat => number
            text::parse_error => symbol { name = word }
        }
    }
};

// Primitives

truth = fn(holds u8) value { if holds { symbol { name = "t" } } };

/// Folds from the left. A lone operand meets 0 or 1 first, so `(- 3)` is -3 and `(/ 3)` is 1/3.
arithmetic = fn(operator str, arguments []value) rat | failure {
    numbers = for argument .. arguments { as_number(argument)? };
    identity rat = if operator == "+" or operator == "-" { 0 } else { 1 };
    if len(numbers) < 2 { &numbers = [identity] + numbers; }
    for result = numbers[0]; number .. numbers[1..] {
        match operator {
            "+" => result + number
            "-" => result - number
            "*" => result * number
            _ if number == 0 => ret "division by zero" failure
            _ => result / number
        }
    }
};

apply_primitive = fn(name str, arguments []value) value | failure {
    match name {
        "list" => to_chain(arguments)
        "car" => as_pair(exactly(1, arguments, "`car`")?[0])?.head
        "cdr" => as_pair(exactly(1, arguments, "`cdr`")?[0])?.tail
        "null?" => truth(exactly(1, arguments, "`null?`")?[0] is unit)
        "cons" => {
            [head, tail] = exactly(2, arguments, "`cons`")?;
            pair { head = head, tail = as_chain(tail)? }
        }
        "=" => {
            [left, right] = exactly(2, arguments, "`=`")?;
            truth(left == right)
        }
        "<" => {
            [left, right] = exactly(2, arguments, "`<`")?;
            truth(as_number(left)? < as_number(right)?)
        }
        _ => arithmetic(name, arguments)
    }
};

// Evaluation

look_up = fn(name str, locals scope, defined globals) value | failure {
    match locals {
        binding if locals.name == name => locals.bound
        binding => look_up(name, locals.outer, defined)
        // A stored `_` is the empty list, so `dict::get` could not tell it from a missing name.
        unit if dict::has(defined, name) => dict::get_or(defined, name, _)
        unit => ("`" + name + "` is not defined") failure
    }
};

make_closure = fn(parameters value, body value, locals scope) closure | failure {
    names = for parameter .. to_items(as_chain(parameters)?) { as_name(parameter)? };
    closure { parameters = names, body = body, captured = locals }
};

/// Each binding sees those before it.
bind_all = fn(bindings value, locals scope, defined globals, depth i64) scope | failure {
    for inner = locals; entry .. to_items(as_chain(bindings)?) {
        parts = to_items(as_chain(entry)?);
        if len(parts) != 2 { ret expected("`(NAME VALUE)`", entry); }
        bound = evaluate(parts[1], inner, defined, depth + 1)?;
        binding { name = as_name(parts[0])?, bound = bound, outer = inner }
    }
};

evaluate = fn(form value, locals scope, defined globals, depth i64) value | failure {
    if depth > max_depth { ret "the recursion is too deep" failure; }
    match form {
        symbol => look_up(form.name, locals, defined)
        pair => evaluate_form(form, locals, defined, depth)
        _ => form
    }
};

evaluate_form = fn(form pair, locals scope, defined globals, depth i64) value | failure {
    head = form.head;
    operands = to_items(form.tail);
    match if head is symbol { head.name } else { "" } {
        "quote" => exactly(1, operands, "`quote`")?[0]
        "define" => "`define` belongs at the top level; use `let` here" failure
        "lambda" => {
            [parameters, body] = exactly(2, operands, "`lambda`")?;
            make_closure(parameters, body, locals)
        }
        "if" => {
            [condition, yes, no] = exactly(3, operands, "`if`")?;
            is_false = evaluate(condition, locals, defined, depth + 1)? is unit;
            evaluate(if is_false { no } else { yes }, locals, defined, depth)
        }
        "let" => {
            [bindings, body] = exactly(2, operands, "`let`")?;
            evaluate(body, bind_all(bindings, locals, defined, depth)?, defined, depth)
        }
        _ => {
            function = evaluate(head, locals, defined, depth + 1)?;
            arguments = for operand .. operands { evaluate(operand, locals, defined, depth + 1)? };
            apply(function, arguments, defined, depth)
        }
    }
};

apply = fn(function value, arguments []value, defined globals, depth i64) value | failure {
    match function {
        primitive => apply_primitive(function.name, arguments)
        closure => {
            { parameters, body, captured } = function;
            given = exactly(len(parameters), arguments, "the function")?;
            locals = for outer = captured; i, name .. parameters {
                binding { name = name, bound = given[i], outer = outer }
            };
            evaluate(body, locals, defined, depth)
        }
        _ => expected("a function", function)
    }
};

// The top level

define = fn(defined &globals, operands []value) unit | failure {
    [target, body] = exactly(2, operands, "`define`")?;
    if target is pair {
        dict::set(&defined, as_name(target.head)?, make_closure(target.tail, body, _)?);
    } else {
        dict::set(&defined, as_name(target)?, evaluate(body, _, defined, 0)?);
    }
};

run_form = fn(tokens &[]token, defined &globals) unit | failure & io {
    form = read(&tokens, 0)?;
    if form is pair and form.head == (symbol { name = "define" }) {
        define(&defined, to_items(form.tail))?;
    } else {
        io::putl(spell(evaluate(form, _, defined, 0)?))!;
    }
};

run = fn(source str) i32 & io {
    defined = dict::new[str, value]();
    for name .. primitive_names { dict::set(&defined, name, primitive { name = name }); }
    while tokens = tokenize(source); tokens {
        line = tokens[0].line;
        if outcome = run_form(&tokens, &defined); outcome is failure {
            io::eputfl("lisp: line {}: {}", line, outcome str);
            ret 1;
        }
    }
    0
};

pub main = fn() i32 & io {
    match io::read_all() {
        source str => run(source)
        problem io::error => {
            io::eputfl("lisp: {}", problem);
            1
        }
    }
};
