// flags: --overflow=panic
use io;
use json;
use model;
use random;
use sample;
use text;

mutated = fn(source &random::generator, spelling str) str {
    at = random::below(&source, len(spelling));
    byte = text::from_byte(random::choice(&source, "[]{},:\"\\u0d1-+.eE \n\0\xc3\xff" []u8));
    match random::below(&source, 4) {
        0 => spelling[..<at]
        1 => spelling[..<at] + spelling[at + 1..]
        2 => spelling[..<at] + byte + spelling[at..]
        _ => spelling[..<at] + byte + spelling[at + 1..]
    }
};

check_reads_back = fn(value json::value) unit {
    for spelling .. [json::compact(value), json::pretty(value)] {
        assert(model::accepts(spelling), spelling);
        assert(json::parse(spelling) == value);
        // Objects are equal in any order, but their spellings are not.
        assert(json::compact(json::parse(spelling)!) == json::compact(value));
    }
};

is_accepted = fn(spelling str) u8 {
    result = json::parse(spelling);
    assert((result is json::value) == model::accepts(spelling), spelling);
    match result {
        json::value => check_reads_back(result)
        json::error => assert(result.offset == 0..=len(spelling) and result.column > 0)
    }
    result is json::value
};

pub main = fn() unit & io {
    source = random::new(5);
    accepted = 0 i64;
    for _ .. 0..<500 {
        value, spelling = sample::any(&source, 3);
        assert(json::parse(spelling) == value);
        check_reads_back(value);
        for _ .. 0..<10 {
            &accepted += is_accepted(mutated(&source, spelling));
        }
    }
    io::putfl("{}", accepted == 500..=2500); // out: 1
};
