// Checks JSON and prints it neatly, from a file or from standard input:
//
//     $ echo '{"b":[1,2],"a":null}' | moss run json_format.ms --sort --compact
//     {"a":null,"b":[1,2]}
//
// A mistake is shown in its line, and makes the exit status 1.
//
// Shows: `json`, matching on a recursive union, `?` with several error types, command-line flags.

use dict;
use fs;
use io;
use json;
use list;
use math;
use os;
use text;
use utf8;

usage = "usage: json_format [--sort] [--compact | --indent=N] [FILE]";

bad_usage = !str;

options = rec { path str, indent str = "  ", sorts u8 };

/// How many characters to show on each side of a mistake. A whole file may be on one line.
context = 30 i64;

parse_options = fn(words []str) options | bad_usage {
    chosen = options {};
    for word .. words {
        match {
            word == "--sort" => &chosen.sorts = true
            word == "--compact" => &chosen.indent = ""
            text::starts_with(word, "--indent=") => &chosen.indent = parse_indent(word)?
            text::starts_with(word, "-") => ret ("unknown flag " + word) bad_usage
            chosen.path != "" => ret "more than one file" bad_usage
            _ => &chosen.path = word
        }
    }
    chosen
};

parse_indent = fn(flag str) str | bad_usage {
    match text::parse_i64(text::trim_prefix(flag, "--indent=")) {
        width i64 if width == 1..=8 => text::repeat(" ", width)
        _ => "the indent must be from 1 to 8" bad_usage
    }
};

sort_keys = fn(value json::value) json::value {
    match value {
        json::array => list::map(value, sort_keys)
        json::object => json::object_of(for key .. list::sorted(dict::keys(value)) {
            (key, sort_keys(dict::get(value, key)!))
        })
        _ => value
    }
};

/// Gives the text around a mistake, and under it a `^` that points at the place.
excerpt = fn(source str, mistake json::error) str {
    line = text::split(text::trim_prefix(source, "\u{feff}"), "\n")[mistake.line - 1];
    // Tabs and other control characters would push the line out of step with the `^`.
    codes = for code .. utf8::decode(text::trim_suffix(line, "\r")) { math::max(code, ' ') };
    start = math::max(mistake.column - 1 - context, 0);
    end = math::min(mistake.column + context, len(codes));
    utf8::encode(codes[start..<end]) + "\n" + text::pad_start("^", mistake.column - start)
};

run = fn() i32 | bad_usage | fs::error | io::error & fs & io & os {
    chosen = parse_options(os::args())?;
    source = if chosen.path { fs::read(chosen.path)? } else { io::read_all()? };
    match json::parse(source) {
        value json::value => {
            ordered = if chosen.sorts { sort_keys(value) } else { value };
            io::putl(json::pretty(ordered, chosen.indent))?;
            0
        }
        mistake json::error => {
            name = if chosen.path { chosen.path } else { "standard input" };
            io::eputfl("{}:{}:{}: {}", name, mistake.line, mistake.column, mistake.message)?;
            io::eputl(excerpt(source, mistake))?;
            1
        }
    }
};

pub main = fn() i32 & fs & io & os {
    match run() {
        status i32 => ret status
        problem bad_usage => io::eputfl("json_format: {}\n{}", problem str, usage)
        problem fs::error => io::eputfl("json_format: {}", problem)
        problem io::error => io::eputfl("json_format: {}", problem)
    }
    2
};
