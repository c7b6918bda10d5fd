use utf8;

test "utf8 coding" {
    s = "aé€😀";
    assert(utf8::decode(s) == [97, 233, 8364, 128512]);
    assert(utf8::count(s) == 4);
    assert(utf8::characters(s) == ["a", "é", "€", "😀"]);
    assert(utf8::decode_at(s, 3) == (8364, 3));
    utf8::push(&s, 0x3b1);
    assert(s == "aé€😀α");

    edges = [0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x10ffff] u32;
    assert(utf8::decode(utf8::encode(edges)) == edges);
    assert(len(utf8::encode(edges)) == 29);
    assert(utf8::is_valid(utf8::encode(edges)) == true);
    for code .. [0xd800, 0xdfff, 0x110000] u32 {
        assert(not utf8::is_encodable(code) and utf8::encode([code]) == "\u{fffd}");
    }

    overlong = ["\xc0\x80", "\xe0\x9f\xbf", "\xf0\x8f\xbf\xbf"] []str;
    for bad .. overlong + ["\x80", "\xe2\x82", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xff"] {
        assert(utf8::find_invalid("é" + bad) == 2 and not utf8::is_valid(bad + "a"));
        assert(utf8::decode(bad) == for _ .. bad { utf8::replacement });
    }
};
