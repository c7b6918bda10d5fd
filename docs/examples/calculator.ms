// A calculator with variables and exact arithmetic. It reads one statement from each line:
//
//     $ printf 'rate = 0.05\n1000 * (1 + rate) ^ 2\n' | moss run calculator.ms
//     2205/2 = 1102.5
//
// From loosest to tightest, the operators are `+ -`, `* / %`, a leading `-`, and `^`. A `#` starts
// a comment. A faulty line is reported and skipped, and makes the exit status 1.
//
// Shows: error types and `?`, `&` parameters, `defer`, `rat`, `dict`.

use dict;
use io;
use ratio;
use text;

/// What is wrong with a line, and the offset of the byte to blame.
mistake = !rec { at i64, message str };

variables = type dict::table[str, rat];

/// A line and how far it has been read. `at` never rests on a space.
cursor = rec { line str, at i64, depth i64 };

// These keep a slip of the finger from eating all of the memory or the stack.
max_digits = 200_000 i64;
max_depth = 200 i64;

is_numeral = fn(c u8) u8 { text::is_digit(c) or c == '.' };
is_name_start = fn(c u8) u8 { text::is_letter(c) or c == '_' };
is_name_part = fn(c u8) u8 { is_name_start(c) or text::is_digit(c) };

/// Gives the next byte. The end of the line looks like the start of a comment.
peek = fn(input cursor) u8 {
    if input.at < len(input.line) { input.line[input.at] } else { '#' }
};

skip_spaces = fn(input &cursor) unit {
    while text::is_space(peek(input)) { &input.at += 1; }
};

/// Takes the next byte if it is `symbol`, and says whether it was.
accept = fn(input &cursor, symbol u8) u8 {
    if peek(input) != symbol { ret false; }
    &input.at += 1;
    skip_spaces(&input);
    true
};

take_while = fn(input &cursor, fits fn(u8) u8) str {
    start = input.at;
    while fits(peek(input)) { &input.at += 1; }
    taken = input.line[start..<input.at];
    skip_spaces(&input);
    taken
};

expected = fn(input cursor, wanted str) mistake {
    found = match peek(input) {
        '#' => "the end of the line"
        '!'..='~' => text::format("`{:c}`", peek(input))
        _ => text::format("the byte 0x{:02x}", peek(input))
    };
    mistake { at = input.at, message = text::format("expected {}, but found {}", wanted, found) }
};

/// atom = number | name | "(" sum ")"
atom = fn(input &cursor, known variables) rat | mistake {
    at = input.at;
    if is_numeral(peek(input)) {
        digits = take_while(&input, is_numeral);
        ret match text::parse_rat(digits) {
            value rat => value
            text::parse_error => mistake { at = at, message = "`" + digits + "` is not a number" }
        };
    }
    if is_name_start(peek(input)) {
        name = take_while(&input, is_name_part);
        ret match dict::get(known, name) {
            value rat => value
            unit => mistake { at = at, message = "`" + name + "` has no value yet" }
        };
    }
    if not accept(&input, '(') { ret expected(input, "a number, a name or `(`"); }
    value = sum(&input, known)?;
    if accept(&input, ')') { value } else { expected(input, "`)`") }
};

/// power = "-" power | atom ["^" power]
power = fn(input &cursor, known variables) rat | mistake {
    // Every way to nest passes through here.
    &input.depth += 1;
    defer &input.depth -= 1;
    if input.depth > max_depth { ret mistake { at = input.at, message = "nested too deeply" }; }

    if accept(&input, '-') { ret -power(&input, known)?; }
    base = atom(&input, known)?;
    at = input.at;
    if not accept(&input, '^') { ret base; }
    exponent = power(&input, known)?;
    most_digits = len(text::format("{}", base)) * ratio::abs(exponent);
    match {
        not ratio::is_whole(exponent) => mistake { at = at, message = "the exponent must be whole" }
        most_digits > max_digits => mistake { at = at, message = "the exponent is too large" }
        base == 0 and exponent < 0 => mistake { at = at, message = "division by zero" }
        _ => ratio::pow(base, exponent)
    }
};

/// product = power {("*" | "/" | "%") power}
product = fn(input &cursor, known variables) rat | mistake {
    value = power(&input, known)?;
    while true {
        at, operator = (input.at, peek(input));
        if not (accept(&input, '*') or accept(&input, '/') or accept(&input, '%')) { ret value; }
        operand = power(&input, known)?;
        match operator {
            '*' => &value *= operand
            _ if operand == 0 => ret mistake { at = at, message = "division by zero" }
            '/' => &value /= operand
            _ => &value %= operand
        }
    }
};

/// sum = product {("+" | "-") product}
sum = fn(input &cursor, known variables) rat | mistake {
    value = product(&input, known)?;
    while true {
        match {
            accept(&input, '+') => &value += product(&input, known)?
            accept(&input, '-') => &value -= product(&input, known)?
            _ => ret value
        }
    }
};

whole_sum = fn(input cursor, known variables) rat | mistake {
    value = sum(&input, known)?;
    if peek(input) == '#' { value } else { expected(input, "an operator") }
};

/// statement = [[name "="] sum]
///
/// Gives the value to print, if there is one.
statement = fn(line str, known &variables) rat | unit | mistake {
    input = cursor { line = line };
    skip_spaces(&input);
    if peek(input) == '#' { ret _; }

    // A cursor is a value, so looking ahead with a copy leaves `input` where it is.
    ahead = input;
    name = take_while(&ahead, is_name_part);
    if is_name_start(peek(input)) and accept(&ahead, '=') {
        dict::set(&known, name, whole_sum(ahead, known)?);
        ret _;
    }
    whole_sum(input, known)
};

/// Spells a fraction with its decimals beside it, after `~` if they had to be rounded.
spell = fn(value rat) str {
    match {
        ratio::is_whole(value) => text::format("{}", value)
        not ratio::is_whole(value * 1_000_000) => text::format("{} ~ {:.6}", value, value)
        _ => {
            exact = text::format("{} = {:.6}", value, value);
            while text::ends_with(exact, "0") { &exact = text::trim_suffix(exact, "0"); }
            exact
        }
    }
};

report = fn(fault mistake, line str, number i64) unit & io {
    io::eputfl("line {}, column {}: {}", number, fault.at + 1, fault.message);
    // Tabs stay tabs, so that the caret lines up however wide they are.
    indent = for c .. line[..<fault.at] { if c == '\t' { c } else { ' ' } };
    io::eputfl("    {}\n    {}^", line, indent str);
};

pub main = fn() i32 & io {
    known = dict::new[str, rat]();
    status = 0 i32;
    while number = 1 i64; true {
        line = match io::line() {
            line str => line
            unit => break
        };
        match statement(line, &known) {
            value rat => io::putl(spell(value))
            unit => _
            fault mistake => {
                report(fault, line, number);
                &status = 1;
            }
        }
        &number += 1;
    }
    status
};
