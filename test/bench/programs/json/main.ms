// Parses a JSON document of many small objects into a tree, and looks up their members. The
// document has no white space, escapes or fractions.
use dict;
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

array = rec { items []value };
object = rec { members dict::table[str, value] };
value = union unit | i64 | str | array | object;
malformed = !rec { at i64 };
reader = rec { source str, at i64 };

peek = fn(r reader) u8 { if r.at < len(r.source) { r.source[r.at] } else { 0 } };

expect = fn(r &reader, wanted u8) unit | malformed {
    if peek(r) != wanted { ret malformed { at = r.at }; }
    &r.at += 1;
};

parse_string = fn(r &reader) str | malformed {
    expect(&r, '"')?;
    start = r.at;
    while peek(r) != 0 and peek(r) != '"' { &r.at += 1; }
    expect(&r, '"')?;
    r.source[start..<r.at - 1]
};

parse = fn(r &reader) value | malformed {
    match peek(r) {
        '{' => {
            &r.at += 1;
            members = dict::new[str, value]();
            while peek(r) != '}' {
                if dict::size(members) > 0 { expect(&r, ',')?; }
                key = parse_string(&r)?;
                expect(&r, ':')?;
                dict::set(&members, key, parse(&r)?);
            }
            &r.at += 1;
            object { members = members }
        }
        '[' => {
            &r.at += 1;
            items = []value;
            while peek(r) != ']' {
                if items { expect(&r, ',')?; }
                &items += [parse(&r)?];
            }
            &r.at += 1;
            array { items = items }
        }
        '"' => parse_string(&r)?
        'n' => {
            for letter .. "null" { expect(&r, letter)?; }
            ret _;
        }
        '0'..='9' => {
            number = 0 i64;
            while text::is_digit(peek(r)) {
                &number = number * 10 + (peek(r) - '0');
                &r.at += 1;
            }
            number
        }
        _ => malformed { at = r.at }
    }
};

weight = fn(v value) i64 {
    match v {
        unit => 0
        i64 => v
        str => len(v)
        array => for sum = 0; item .. v.items { sum + weight(item) }
        object => {
            bonus i64 = if dict::has(v.members, "lent") { 1000 } else { 0 };
            for sum = bonus; item .. dict::values(v.members) { sum + weight(item) }
        }
    }
};

book = fn(g &random::generator, id i64) str {
    out = text::format("{{\"id\":{},\"title\":\"volume {}\",", id, roll(&g, 5000));
    &out += text::format("\"shelf\":{{\"room\":{},\"row\":{}}},", id % 9, roll(&g, 40));
    &out += "\"years\":[1900";
    for _ .. 0..<roll(&g, 4) { &out += text::format(",{}", 1901 + roll(&g, 120)); }
    out + text::format("],\"{}\":null}}", if roll(&g, 3) == 0 { "lent" } else { "note" })
};

pub main = fn() unit & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 12_000 };
    g = random::new(42);
    source = "[" + text::join(for id .. 0..<count { book(&g, id) }, ",") + "]";
    check = 0 i64;
    for _ .. 0..<80 {
        r = reader { source = source };
        &check += weight(parse(&r)!);
    }
    io::putfl("{}", check);
};
