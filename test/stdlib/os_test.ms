use os;

test "environment" {
    assert(os::env("TMPDIR") is str);
    assert(os::env("MOSS_NOT_SET") == _);
    assert(os::env("") == _);
};

test "seeds differ" {
    assert(os::random_seed() != os::random_seed());
};
