pub main = fn() unit {
    word = "moss";
    assert(word + "y" == "fern");
};
// exit: 101
// stderr: assertion failed: word + "y" == "fern"
// stderr: left: "mossy"
// stderr: right: "fern"
