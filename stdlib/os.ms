// The program's surroundings: its arguments and environment, other programs, and chance.
//
// A program that is run shares this one's environment, folder and standard streams, less the output
// that `capture` collects. One that cannot start is an error, and one that fails is not: its status
// is the result. `exit` runs no `defer`.
//
// - The program inherits the ignored and blocked signals that this one did.
// - If standard input is a file, the program reads on from just after what this one has used. What
//   this one has read ahead from a pipe, the program does not get.
// - The search along `PATH` ends at the first executable file of the name, even if that cannot start,
//   unless the interpreter that it names is missing. If no file of the name is executable, the error
//   is "permission denied".
// - A script needs a `#!` line. Without one it is an error, where a shell would run it itself.

use errno;
use internal::visible;
use rt;

/// A program could not be run. It prints as `gti: no such file or directory`.
pub error = !rec { program str, code i32 };

show_error = fn(value error) str {
    visible::escaped(value.program) + ": " + errno::describe(value.code)
};

/// How a program ended, and what it wrote to standard output.
pub captured = rec { status i32, output str };

/// Gives the program's arguments, without its own name.
pub args = fn() []str & rt {
    count = rt::argument_count();
    for index .. 1..<count {
        rt::argument(index)
    }
};

/// Gives the name that the program was started by.
pub program_name = fn() str & rt {
    rt::argument(0)
};

/// Gives the value of an environment variable, or `_` if it is not set.
pub env = fn(name str) str | unit & rt {
    is_set = 0 u8;
    value = rt::environment(name, &is_set);
    if is_set == 1 { value } else { _ }
};

/// Ends the program with `status`, once all that it wrote has been sent.
pub exit = fn(status i32) void & rt {
    rt::exit(status);
};

/// Runs a program to its end and gives its exit status, or 128 plus the signal that killed it. The
/// first word names the program, which is looked for along `PATH` unless it has a `/`. No shell
/// reads the words, so they need no quoting.
pub run = fn(words []str) i32 | error & rt {
    ending = launch(words, false)?;
    ending.status
};

/// Runs a program as `run` does, and collects its standard output.
pub capture = fn(words []str) captured | error & rt {
    launch(words, true)
};

/// Gives 64 random bits from the system, to seed a generator with.
pub random_seed = fn() u64 & rt {
    rt::random_seed()
};

launch = fn(words []str, captures u8) captured | error & rt {
    status = 0 i32;
    output = rt::run(words, captures, &status);
    if status < 0 {
        program = if len(words) > 0 { words[0] } else { "an empty command" };
        ret error { program = program, code = -status };
    };
    captured { status = status, output = output }
};
