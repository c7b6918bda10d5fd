// Lists the commonest words of some files, or of standard input:
//
//     moss run word_frequency.ms [-n COUNT] [FILE...]
//
// It prints the top COUNT, or ten. A word is what is between spaces, in lower case and without
// the punctuation at its ends, so `Hello` and `“hello,”` are the same. The exit status is 1 if a
// file cannot be read, and 2 for a wrong command line.
//
// Shows: `dict`, sorting with a closure, passing errors up with `?`.

use dict;
use fs;
use io;
use list;
use math;
use os;
use text;

misuse = !str;
unreadable = union fs::error | io::error;

options = rec { top i64 = 10, paths []str };
tally = type dict::table[str, i64];
entry = rec { word str, count i64 };

parse_options = fn(arguments []str) options | misuse {
    chosen = options { paths = arguments };
    if arguments and arguments[0] == "-n" {
        top = text::parse_i64(if len(arguments) > 1 { arguments[1] } else { "" });
        &chosen = match top {
            i64 if top > 0 => options { top = top, paths = arguments[2..] }
            _ => ret "`-n` needs a whole number above zero" misuse
        };
    }
    for path .. chosen.paths {
        if text::starts_with(path, "-") { ret ("did not expect `" + path + "`") misuse; }
    }
    chosen
};

punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~¡«»¿–—‘’“”„…\u{feff}";

count_words = fn(counts &tally, content str) unit {
    for line .. text::lines(text::to_lower(content)) {
        for piece .. text::words(line) {
            if word = text::trim_any(piece, punctuation); word {
                dict::add(&counts, word, 1);
            }
        }
    }
};

count_files = fn(paths []str) tally | unreadable & fs & io {
    counts = dict::new[str, i64]();
    if not paths { count_words(&counts, io::read_all()?); }
    for path .. paths { count_words(&counts, fs::read(path)?); }
    counts
};

ranking = fn(counts tally) []entry {
    entries = for pair .. dict::pairs(counts) { entry { word = pair.0, count = pair.1 } };
    // Tuples compare item by item: the highest count comes first, and ties go by the alphabet.
    list::sort_by(&entries, fn(a entry, b entry) u8 { (-a.count, a.word) < (-b.count, b.word) });
    entries
};

run = fn(arguments []str) unit | misuse | unreadable & fs & io {
    { top, paths } = parse_options(arguments)?;
    entries = ranking(count_files(paths)?);
    total = for sum = 0; e .. entries { sum + e.count };
    for e .. entries[..<math::min(top, len(entries))] {
        percent rat = 100 * e.count / total;
        io::putfl("{:>7} {:>5.1}%  {}", e.count, percent, e.word);
    }
    io::putfl("{:>7} in all, {} different", total, len(entries));
};

pub main = fn() i32 & fs & io & os {
    match run(os::args()) {
        unit => 0
        problem unreadable => {
            io::eputfl("word_frequency: {}", problem);
            1
        }
        problem misuse => {
            io::eputfl("word_frequency: {}", problem str);
            io::eputl("usage: word_frequency [-n COUNT] [FILE...]");
            2
        }
    }
};
