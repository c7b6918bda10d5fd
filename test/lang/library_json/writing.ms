use io;
use json;
use math;

pub main = fn() unit & io {
    tags json::array = ["a", true, json::null, 2 f64];
    item = json::object_of([("id", 7 i64), ("tags", tags), ("none", json::object_of([]))]);
    io::putl(json::compact(item)); // out: {"id":7,"tags":["a",true,null,2.0],"none":{}}
    io::putl(json::pretty(item));
    // out: {
    // out:   "id": 7,
    // out:   "tags": [
    // out:     "a",
    // out:     true,
    // out:     null,
    // out:     2.0
    // out:   ],
    // out:   "none": {}
    // out: }
    assert(json::pretty(tags[..<1], "\t") == "[\n\t\"a\"\n]" and json::pretty(tags[..<0]) == "[]");
    io::putl(json::compact("\"\\/\n\x01é")); // out: "\"\\/\n\u0001é"
    assert(json::compact("a\xffb") == "\"a\u{fffd}b\"");
    io::putfl("{} {}", json::compact(math::nan), json::compact(-math::infinity)); // out: null null
};
