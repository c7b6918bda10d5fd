// Prints the lines that contain a fixed string, like `grep -F`:
//
//     moss run grep.ms [-cilnqvx] PATTERN [FILE...]
//
//     -c  print only how many lines were chosen      -n  number the lines
//     -i  ignore the case of ASCII letters           -q  print nothing
//     -l  print only the names of files              -v  choose the lines that do not match
//     -x  match whole lines
//
// With no FILE, or for `-`, it reads standard input. Lines come out byte for byte, in any encoding.
// The exit status is 0 if a line was chosen, 1 if none was, and 2 after an error.
//
// Shows: slices that copy nothing, flags, files, exit statuses.

use fs;
use io;
use os;
use text;

misuse = !str;
unreadable = union fs::error | io::error;

options = rec {
    pattern str,
    paths []str,
    counts u8,
    ignores_case u8,
    lists_files u8,
    numbers u8,
    is_quiet u8,
    inverts u8,
    whole_lines u8,
};

with_flag = fn(chosen options, flag u8) options | misuse {
    match flag {
        'c' => &chosen.counts = true
        'i' => &chosen.ignores_case = true
        'l' => &chosen.lists_files = true
        'n' => &chosen.numbers = true
        'q' => &chosen.is_quiet = true
        'v' => &chosen.inverts = true
        'x' => &chosen.whole_lines = true
        _ => ret text::format("there is no flag `-{:c}`", flag) misuse
    }
    chosen
};

/// Unlike `text::to_lower`, this leaves every byte at its position.
lower_ascii = fn(content str) str {
    for c .. content { if text::is_upper(c) { c - 'A' + 'a' } else { c } } str
};

parse_options = fn(arguments []str) options | misuse {
    chosen = options {};
    operands = []str;
    for i, word .. arguments {
        if word == "--" {
            &operands += arguments[i + 1..];
            break;
        } else if len(word) > 1 and word[0] == '-' {
            for flag .. word[1..] { &chosen = with_flag(chosen, flag)?; }
        } else {
            &operands += [word];
        }
    }
    if not operands { ret "the pattern is missing" misuse; }
    if text::contains(operands[0], "\n") { ret "the pattern must be a single line" misuse; }
    &chosen.pattern = if chosen.ignores_case { lower_ascii(operands[0]) } else { operands[0] };
    &chosen.paths = if len(operands) > 1 { operands[1..] } else { ["-"] };
    chosen
};

/// Gives the position of the first `part` from `start` on, or else the end of `content`.
find_or_end = fn(content str, part str, start i64) i64 {
    match text::find_from(content, part, start) {
        at i64 => at
        unit => len(content)
    }
};

/// Calls `visit` with the number and text of each chosen line, until it gives false. Gives how many
/// lines it visited. `E` stands for whatever effects `visit` has.
search = fn[E](content str, chosen options, visit fn(i64, str) u8 & E) i64 & E {
    subject = if chosen.ignores_case { lower_ascii(content) } else { content };
    // Searching ahead through the whole text is much faster than starting again on each line.
    next_match = find_or_end(subject, chosen.pattern, 0);
    visited, number, start = (0 i64, 0 i64, 0 i64);
    while start < len(content) and (next_match < len(content) or chosen.inverts) {
        // `text::lines` would drop the CR of a CRLF, which must come out as it went in.
        end = find_or_end(content, "\n", start);
        &number += 1;
        matches = next_match <= end and next_match < len(content);
        if chosen.whole_lines and end - start != len(chosen.pattern) { &matches = false; }
        if matches != chosen.inverts {
            &visited += 1;
            if not visit(number, content[start..<end]) { break; }
        }
        &start = end + 1;
        if next_match < start and start < len(content) {
            &next_match = find_or_end(subject, chosen.pattern, start);
        }
    }
    visited
};

/// Prints what the options ask for, and says whether any line was chosen.
report = fn(content str, name str, chosen options) u8 & io {
    prefix = if len(chosen.paths) > 1 { name + ":" } else { "" };
    if chosen.is_quiet or chosen.lists_files {
        found = search(content, chosen, fn(_ i64, _ str) u8 { false });
        if found and not chosen.is_quiet { io::putl(name); }
        ret found > 0;
    }
    if chosen.counts {
        found = search(content, chosen, fn(_ i64, _ str) u8 { true });
        io::putfl("{}{}", prefix, found);
        ret found > 0;
    }
    print = fn(number i64, line str) u8 & io {
        io::put(prefix);
        if chosen.numbers { io::putf("{}:", number); }
        io::putl(line);
        true
    };
    search(content, chosen, print) > 0
};

read = fn(path str) str | unreadable & fs & io {
    if path == "-" { io::read_all() } else { fs::read(path) }
};

search_files = fn(chosen options) i32 & fs & io {
    found, failed = (false, false);
    for path .. chosen.paths {
        name = if path == "-" { "(standard input)" } else { path };
        match read(path) {
            content str => &found |= report(content, name, chosen)
            problem unreadable => {
                io::eputfl("grep: {}", problem);
                &failed = true;
            }
        }
        if found and chosen.is_quiet { ret 0; }
    }
    if failed { 2 } else if found { 0 } else { 1 }
};

pub main = fn() i32 & fs & io & os {
    match parse_options(os::args()) {
        chosen options => search_files(chosen)
        problem misuse => {
            io::eputfl("grep: {}\nusage: grep [-cilnqvx] PATTERN [FILE...]", problem str);
            2
        }
    }
};
