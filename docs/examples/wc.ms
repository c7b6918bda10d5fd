// Counts lines, words and bytes, like the Unix command:
//
//     moss run wc.ms [-lwc] [FILE...]
//
// With no FILE, or for `-`, it reads standard input. A word is a run of bytes that are not ASCII
// white space. The exit status is 1 if a file cannot be read, and 2 for a wrong command line.
//
// Shows: arguments, files, a fold with several accumulators, carrying on after an error.

use fs;
use io;
use os;
use text;

piece_size = 65_536 i64;

unknown_flag = !u8;

counts = rec { lines i64, words i64, bytes i64 };
options = rec { lines u8, words u8, bytes u8, paths []str };

parse_options = fn(arguments []str) options | unknown_flag {
    chosen = options {};
    for i, word .. arguments {
        if word == "--" {
            &chosen.paths += arguments[i + 1..];
            break;
        }
        if len(word) < 2 or word[0] != '-' {
            &chosen.paths += [word];
            next;
        }
        for flag .. word[1..] {
            match flag {
                'l' => &chosen.lines = true
                'w' => &chosen.words = true
                'c' => &chosen.bytes = true
                _ => ret flag unknown_flag
            }
        }
    }
    if chosen.lines or chosen.words or chosen.bytes { ret chosen; }
    options { lines = true, words = true, bytes = true, paths = chosen.paths }
};

// `was_space` carries over from one piece of a file to the next.
count_words = fn(piece str, was_space &u8) i64 {
    words, ends_in_space = for words, after_space = 0 i64, was_space; c .. piece {
        is_space = text::is_space(c);
        // A word starts where space ends. The comparison gives 1 or 0, so this needs no branch.
        (words + (after_space > is_space), is_space)
    };
    &was_space = ends_in_space;
    words
};

// Reads a piece at a time, so a file of any size takes the same memory.
count = fn(source fs::file, chosen options) counts | fs::error & fs {
    found = counts {};
    was_space = true;
    while true {
        piece = fs::read_some(source, piece_size)?;
        if not piece { ret found; }
        &found.bytes += len(piece);
        if chosen.lines { &found.lines += text::count(piece, "\n"); }
        if chosen.words { &found.words += count_words(piece, &was_space); }
    }
};

add = fn(a counts, b counts) counts {
    counts { lines = a.lines + b.lines, words = a.words + b.words, bytes = a.bytes + b.bytes }
};

show = fn(found counts, label str, chosen options) unit & io {
    is_wanted = [chosen.lines, chosen.words, chosen.bytes];
    cells = for i, number .. [found.lines, found.words, found.bytes] {
        if is_wanted[i] { text::format("{:>7}", number) }
    };
    if label { &cells += [label]; }
    io::putl(text::join(cells, " "));
};

count_file = fn(path str, chosen options) counts | fs::error & fs {
    if path == "-" { ret count(fs::stdin, chosen); }
    source = fs::open(path, fs::R_ONLY)?;
    defer fs::close(source);
    count(source, chosen)
};

count_files = fn(chosen options) i32 & fs & io {
    total = counts {};
    status = 0 i32;
    for path .. if chosen.paths { chosen.paths } else { ["-"] } {
        match count_file(path, chosen) {
            found counts => {
                show(found, if chosen.paths { path } else { "" }, chosen);
                &total = add(total, found);
            }
            problem fs::error => {
                io::eputfl("wc: {}", problem);
                &status = 1;
            }
        }
    }
    if len(chosen.paths) > 1 { show(total, "total", chosen); }
    status
};

pub main = fn() i32 & fs & io & os {
    match parse_options(os::args()) {
        chosen options => count_files(chosen)
        flag unknown_flag => {
            io::eputfl("wc: there is no flag `-{:c}`\nusage: wc [-lwc] [FILE...]", flag u8);
            2
        }
    }
};
