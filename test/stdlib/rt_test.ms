use errno;
use rt;
use support;

// Linux's flags for a file that is written afresh.
create = 0o1101 i64;

test "writing and reading by descriptor" {
    path = support::private("file");
    out = rt::open(path, create, 0o600);
    assert(rt::puts(out, "one\r\n") == 5);
    assert(rt::write(out, "two", true) == 0);
    assert(rt::write(out, "three and more", false) == 0);
    assert(rt::flush(out) == 0);
    assert(rt::close(out) == 0);

    source = rt::open(path, 0, 0);
    status = -1 i32;
    assert(rt::gets(source, rt::no_limit) == "one");
    assert((rt::read_line(source, rt::no_limit, &status), status) == ("two", 0));
    assert(rt::read(source, 5, &status) == "three");
    assert(rt::read_all(source, &status) == " and more");
    assert((rt::read_line(source, 1, &status), status) == ("", rt::end_of_input));
    assert(rt::close(source) == 0);
};

test "a handle stops working when it is closed" {
    handle = rt::handle(rt::open(support::private("file"), create, 0o600));
    assert(rt::close(handle) == 0);
    assert(rt::puts(handle, "lost") == -errno::closed);
};

test "paths" {
    folder = support::private("folder");
    size = -1 i64;
    status = -1 i32;
    assert(rt::make_folder(folder) == 0);
    assert(rt::make_folder(folder) == -errno::already_exists);
    assert(rt::inspect(folder, &size) == 1);

    assert(rt::close(rt::open(folder + "/old", create, 0o600)) == 0);
    assert(rt::rename(folder + "/old", folder + "/new") == 0);
    assert((rt::inspect(folder + "/new", &size), size) == (0, 0));
    assert((rt::list_folder(folder, &status), status) == ("new\0", 0));

    assert(rt::unlink(folder + "/new") == 0);
    assert(rt::unlink(folder + "/new") == -errno::not_found);
    assert(rt::remove_folder(folder) == 0);
    assert(rt::inspect(rt::current_folder(&status), &size) == 1);
};

test "surroundings" {
    assert(rt::argument_count() == 1);
    assert(rt::argument(0) != "");
    assert(rt::argument(1) + rt::argument(-1) == "");
    is_set = 1 u8;
    assert((rt::environment("MOSS_NOT_SET", &is_set), is_set) == ("", 0));
    assert(rt::random_seed() != rt::random_seed());
};

test "clocks" {
    start = rt::monotonic_clock();
    rt::sleep(1000);
    assert(rt::monotonic_clock() - start >= 1000);
    assert(rt::wall_clock() > 1_700_000_000_000_000_000);
};

test "strings" {
    assert((for start .. 0..=4 { rt::str_find_byte("abab", 'a', start) }) == [0, 2, 2, -1, -1]);
    built = "a";
    rt::reserve(&built, 1000);
    before = rt::allocations();
    for _ .. 0..<1000 { &built += "b"; }
    assert(rt::allocations() == before);
    assert(len(built) == 1001);
};

test "ratios and floats" {
    assert((rt::rat_numerator(-6:4), rt::rat_denominator(-6:4)) == (-3, 2));
    assert(rt::sqrt(9:4) == 3:2);
    assert(rt::f64_bits(-2) == 0xc000 << 48);
    assert(rt::f64_from_bits(0x3ff8 << 48) == 3:2);
    assert(rt::f32_bits(-2) == 0xc000_0000);
    assert(rt::f32_from_bits(0x3fc0_0000) == 3:2);
};

test "words" {
    top = 0xffff_ffff_ffff_ffff u64;
    assert(rt::to_unsigned(-1) == top);
    assert((rt::count_ones(0b10110), rt::count_ones(top)) == (3, 64));
    assert((rt::leading_zeros(8), rt::leading_zeros(0)) == (60, 64));
    assert((rt::trailing_zeros(8), rt::trailing_zeros(0)) == (3, 64));
    assert(rt::wrapping_add(top, 2) == 1);
    assert(rt::wrapping_subtract(0, 1) == top);
    assert(rt::wrapping_multiply(top, top) == 1);
    assert(rt::multiply_high(top, top) == top - 1);
};

doubled_in_line = fn(n i64) i64 {
    rt::prefer_in_line();
    if n == 0 { 0 } else { 2 + doubled_in_line(n - 1) }
};

doubled_apart = fn(n i64) i64 {
    rt::keep_out_of_line();
    2 * n
};

hinted_at_compile_time = (doubled_in_line(3), doubled_apart(4), rt::is_plain[str]());

link = rec { next link | unit };

test "hints to the optimiser" {
    assert(hinted_at_compile_time == (6, 8, false));
    assert(doubled_in_line(3) + doubled_apart(4) == 14);
    assert(rt::is_plain[(u8, f64 | unit)]() == true);
    assert(rt::is_plain[(u8, str)]() == false);
    assert(rt::is_plain[[2][4]f64]() == true);
    assert(rt::is_plain[[2]str]() == false);
    assert(rt::is_plain[[1000]u8]() == false);
    assert(rt::is_plain[link]() == false);
    assert(rt::is_plain[rat]() == false);
};

test "ratios round in each direction" {
    assert((rt::rat_truncate(-7:2), rt::rat_floor(-7:2), rt::rat_ceil(-7:2)) == (-3, -4, -3));
    assert((rt::rat_round(-7:2), rt::rat_round(5:2), rt::rat_round(7:3)) == (-4, 3, 2));
};

test "whole numbers have divisors, modular powers and roots" {
    assert((rt::rat_gcd(-12, 18), rt::rat_gcd(1:2, 1:3), rt::rat_gcd(0, 0)) == (6, 1:6, 0));
    assert((rt::rat_pow_mod(-3, 200, 1000), rt::rat_pow_mod(3, 2, 0)) == (1, 0));
    assert((rt::rat_isqrt(-99), rt::rat_isqrt(100)) == (9, 10));
};
