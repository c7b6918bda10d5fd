// Spells numbers out as strings of their own, joins them, and rewrites the whole a byte at a time.
use io;
use os;
use text;

ones = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
];
tens = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

spell = fn(out &str, n i64) {
    match {
        n >= 1_000_000 => spell_group(&out, n / 1_000_000, " million", n % 1_000_000),
        n >= 1000 => spell_group(&out, n / 1000, " thousand", n % 1000),
        n >= 100 => spell_group(&out, n / 100, " hundred", n % 100),
        n >= 20 => {
            &out += tens[n / 10 - 2];
            if n % 10 != 0 {
                &out += "-";
                &out += ones[n % 10];
            }
        },
        _ => &out += ones[n],
    }
};

spell_group = fn(out &str, count i64, name str, rest i64) {
    spell(&out, count);
    &out += name;
    if rest != 0 {
        &out += " ";
        spell(&out, rest);
    }
};

camel_case = fn(words str) str {
    bytes = []u8;
    starts_word = false;
    for byte .. words {
        if byte == ' ' or byte == '-' {
            &starts_word = true;
        } else {
            &bytes += [if starts_word { byte - ('a' - 'A') } else { byte }];
            &starts_word = false;
        }
    }
    bytes str
};

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 100_000 };
    for round .. 0..<15 {
        names = for n .. round * count..<(round + 1) * count {
            name = "";
            spell(&name, n);
            name
        };
        whole = camel_case(text::join(names, ", "));
        middle = len(whole) / 2;
        io::putfl("{} bytes, around {}", len(whole), whole[middle..<middle + 40]);
    }
};
