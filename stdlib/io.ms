// Standard input, output and error.
//
// Output is buffered. It is sent before the program waits for input, before a write to standard
// error, at each newline on a terminal, and when the program ends, unless a signal kills it. If the
// reader of standard output has gone, as after `| head`, the program ends quietly.
//
// A failure may be reported by a later write than the one that met it. The readers of lines panic
// if standard input cannot be read; read `fs::stdin` to get an error instead.

use errno;
use rt;

/// A failure on a standard stream. It prints as `standard output: no space left on device`.
pub error = !rec { stream str, code i32 };

show_error = fn(value error) str {
    value.stream + ": " + errno::describe(value.code)
};

/// Writes `text` to standard output.
pub put = fn(text str) unit | error & rt {
    outcome("standard output", rt::print(false, text, false))
};

/// Writes `text` and a newline to standard output.
pub putl = fn(text str) unit | error & rt {
    outcome("standard output", rt::print(false, text, true))
};

/// Writes formatted values to standard output: `io::putf("{} of {}", done, total)`.
pub putf = fn(text str) unit | error & rt {
    put(text)
};

/// Writes formatted values and a newline to standard output.
pub putfl = fn(text str) unit | error & rt {
    putl(text)
};

/// Writes `text` to standard error.
pub eput = fn(text str) unit | error & rt {
    outcome("standard error", rt::print(true, text, false))
};

/// Writes `text` and a newline to standard error.
pub eputl = fn(text str) unit | error & rt {
    outcome("standard error", rt::print(true, text, true))
};

/// Writes formatted values to standard error.
pub eputf = fn(text str) unit | error & rt {
    eput(text)
};

/// Writes formatted values and a newline to standard error.
pub eputfl = fn(text str) unit | error & rt {
    eputl(text)
};

/// Sends what standard output is holding back.
pub flush = fn() unit | error & rt {
    outcome("standard output", rt::flush(rt::stdout))
};

/// Reads a line without its LF or CRLF, or `""` at the end. What lies past `max` bytes stays for
/// the next read. Panics if standard input cannot be read.
pub get = fn(max i64) str & rt {
    status = 0 i32;
    read_line(max, &status)
};

/// Reads a line of any length without its LF or CRLF, or gives `_` at the end. Panics if standard
/// input cannot be read.
pub line = fn() str | unit & rt {
    status = 0 i32;
    text = read_line(rt::no_limit, &status);
    if status == 0 { text } else { _ }
};

/// Reads all the lines that are left, as `line` does.
pub lines = fn() []str & rt {
    found = []str;
    while true {
        match line() {
            text str => &found += [text],
            unit => ret found,
        }
    }
};

/// Calls `visit` with each line that is left, as soon as it has come.
pub each_line = fn[E](visit fn(str) unit & E) unit & rt & E {
    while true {
        match line() {
            text str => visit(text),
            unit => break,
        }
    }
};

/// Reads all that is left of standard input.
pub read_all = fn() str | error & rt {
    status = 0 i32;
    text = rt::read_all(rt::stdin, &status);
    outcome("standard input", status)?;
    text
};

/// Stops the program with `message`, the position of the call, and status 101.
pub panic = fn(message str) void {
    assert(false, message);
};

read_line = fn(max i64, status &i32) str & rt {
    text = rt::read_line(rt::stdin, max, &status);
    outcome("standard input", status)!;
    text
};

outcome = fn(stream str, status i32) unit | error {
    if status < 0 { error { stream = stream, code = -status } } else { _ }
};
