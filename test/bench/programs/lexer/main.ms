// Cuts the text of a program into a list of tokens, and then reads the list.
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

keyword = enum { let, when, otherwise, repeat, print };
name = rec { spelling str };
number = rec { value i64 };
quoted = rec { content str };
symbol = rec { byte u8 };
token = union keyword | name | number | quoted | symbol;

word_token = fn(word str) token {
    match word {
        "let" => keyword::let
        "when" => keyword::when
        "otherwise" => keyword::otherwise
        "repeat" => keyword::repeat
        "print" => keyword::print
        _ => name { spelling = word }
    }
};

scan = fn(source str) []token {
    tokens = []token;
    at = 0 i64;
    while at < len(source) {
        start = at;
        c = source[at];
        &at += 1;
        if c == ' ' or c == '\n' { next; }
        if text::is_letter(c) {
            while at < len(source) and text::is_alphanumeric(source[at]) { &at += 1; }
            &tokens += [word_token(source[start..<at])];
        } else if text::is_digit(c) {
            while at < len(source) and text::is_digit(source[at]) { &at += 1; }
            &tokens += [number { value = text::parse_i64(source[start..<at])! }];
        } else if c == '"' {
            while source[at] != '"' { &at += 1; }
            &tokens += [quoted { content = source[start + 1..<at] }];
            &at += 1;
        } else {
            &tokens += [symbol { byte = c }];
        }
    }
    tokens
};

weight = fn(t token) i64 {
    match t {
        keyword => t i64
        name => len(t.spelling) + t.spelling[0]
        number => t.value
        quoted => len(t.content)
        symbol => t.byte
    }
};

names = ["width", "total", "x", "letter", "index2", "remainder"];

pub main = fn() unit & io & os {
    lines = if args = os::args(); args { text::parse_i64(args[0])! } else { 30_000 };
    g = random::new(42);
    source = "";
    for _ .. 0..<lines {
        a = names[roll(&g, 6)];
        b = names[roll(&g, 6)];
        n = roll(&g, 100_000);
        &source += match roll(&g, 3) {
            0 => text::format("let {} = ({} + {}) * 2;\n", a, b, n)
            1 => text::format("when {} < {}: print \"too few\"; otherwise {};\n", a, n, b)
            _ => text::format("repeat {}: {}[{}] = 0;\n", n, a, b)
        };
    }
    check = 0 u64;
    for _ .. 0..<50 {
        for t .. scan(source) { &check = check * 31 + weight(t) u64; }
    }
    io::putfl("{}", check);
};
