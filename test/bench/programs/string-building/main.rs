// Spells numbers out as strings of their own, joins them, and rewrites the whole a byte at a time.

const ONES: [&str; 20] = [
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
];
const TENS: [&str; 8] =
    ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

fn spell(out: &mut String, n: usize) {
    match n {
        1_000_000.. => spell_group(out, n / 1_000_000, " million", n % 1_000_000),
        1000.. => spell_group(out, n / 1000, " thousand", n % 1000),
        100.. => spell_group(out, n / 100, " hundred", n % 100),
        20.. => {
            out.push_str(TENS[n / 10 - 2]);
            if n % 10 != 0 {
                out.push('-');
                out.push_str(ONES[n % 10]);
            }
        }
        _ => out.push_str(ONES[n]),
    }
}

fn spell_group(out: &mut String, count: usize, name: &str, rest: usize) {
    spell(out, count);
    out.push_str(name);
    if rest != 0 {
        out.push(' ');
        spell(out, rest);
    }
}

fn name_of(n: usize) -> String {
    let mut name = String::with_capacity(32);
    spell(&mut name, n);
    name
}

fn camel_case(words: &str) -> String {
    let mut bytes = Vec::new();
    let mut starts_word = false;
    for byte in words.bytes() {
        if byte == b' ' || byte == b'-' {
            starts_word = true;
        } else {
            bytes.push(if starts_word { byte - (b'a' - b'A') } else { byte });
            starts_word = false;
        }
    }
    String::from_utf8(bytes).unwrap()
}

fn main() {
    let count: usize = std::env::args().nth(1).map_or(100_000, |word| word.parse().unwrap());
    for round in 0..15 {
        let numbers = round * count..(round + 1) * count;
        let joined = numbers.map(name_of).collect::<Vec<_>>().join(", ");
        let whole = camel_case(&joined);
        let middle = whole.len() / 2;
        println!("{} bytes, around {}", whole.len(), &whole[middle..middle + 40]);
    }
}
