use io;

code = fn(word str | i64, is_strict u8) i64 {
    match word {
        "in" | "if" | "is" => 1
        "" => 2
        "for" => 3
        "fog" | "far" => 4
        "as" if is_strict => 5
        "as" | "at" | "an" => 6
        "a_rather_long_keyword_one" => 7
        "a_rather_long_keyword_two" => 8
        "a_rather_long_keyword_ten" => 9
        i64 => word
        _ => 0
    }
};

codes = fn() []i64 {
    words []str = ["if", "it", "of", "", "for", "fog", "far", "fag", "an", "as", "a_rather_long_keyword_ten", "b_rather_long_keyword_two"];
    (for word .. words { code(word, false) }) + [code("as", true), code(-1, true)]
};

early = codes();

pub main = fn() unit & io {
    io::putfl("{}", codes()); // out: [1, 0, 0, 2, 3, 4, 4, 0, 6, 6, 9, 0, 5, -1]
    io::putfl("{}", early == codes()); // out: 1
};
