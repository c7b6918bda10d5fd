// The root of all effects, and the primitives that Moss cannot express itself. Most programs want
// `io`, `fs` and `os` instead.
//
// A negative result or status is an error number of Linux, negated, on every target. A `stream` is
// a descriptor, or a handle from `handle`.

/// The descriptor of standard input.
pub stdin = 0 u32;

/// The descriptor of standard output.
pub stdout = 1 u32;

/// The descriptor of standard error.
pub stderr = 2 u32;

/// The status that `read_line` gives when nothing is left.
pub end_of_input = 1 i32;

/// A `max` that lets a line of any length through.
pub no_limit = 0x7fff_ffff_ffff_ffff i64;

/// Ends the program with `status`, once all that it wrote has been sent.
pub exit = extern fn(status i32) void & rt;

/// Opens a file with Linux's flag values and gives its descriptor. A new file gets `mode`.
pub open = extern fn(path str, flags i64, mode i64) i32 & rt;

/// Gives a name for an open descriptor that stops working for good when it is closed.
pub handle = extern fn(stream i64) i64 & rt;

/// Sends what is buffered and closes the stream.
pub close = extern fn(stream i64) i32 & rt;

/// Writes all of `text` and gives its length. Only standard output holds any of it back.
pub puts = extern fn(stream i64, text str) i64 & rt;

/// Writes `text` through the stream's buffer, and a newline if `ends_line`. The failure may be that
/// of an earlier write.
pub write = extern fn(stream i64, text str, ends_line u8) i32 & rt;

/// Writes as `write` does to standard output, or to standard error if `is_error`. A program that
/// writes nowhere else is smaller for it.
pub print = extern fn(is_error u8, text str, ends_line u8) i32 & rt;

/// Sends what is buffered.
pub flush = extern fn(stream i64) i32 & rt;

/// Reads a line without its LF or CRLF. What lies past `max` bytes stays for the next read.
/// `status` becomes zero, `end_of_input` or an error.
pub read_line = extern fn(stream i64, max i64, status &i32) str & rt;

/// Reads a line as `read_line` does, and gives `""` at the end or on failure.
pub gets = fn(stream i64, max i64) str & rt {
    status = 0 i32;
    read_line(stream, max, &status)
};

/// Reads up to `max` bytes as they are, and waits only if there are none yet. `status` is as for
/// `read_line`.
pub read = extern fn(stream i64, max i64, status &i32) str & rt;

/// Reads all that is left of a stream.
pub read_all = extern fn(stream i64, status &i32) str & rt;

/// Removes a file.
pub unlink = extern fn(path str) i32 & rt;

/// Moves a file or a folder, replacing a file that is in the way.
pub rename = extern fn(from str, to str) i32 & rt;

/// Follows links, sets `size`, and gives 0 for a file, 1 for a folder and 2 for anything else.
pub inspect = extern fn(path str, size &i64) i32 & rt;

/// Makes one folder.
pub make_folder = extern fn(path str) i32 & rt;

/// Removes an empty folder.
pub remove_folder = extern fn(path str) i32 & rt;

/// Gives the names in a folder, in no order, with a zero byte after each.
pub list_folder = extern fn(path str, status &i32) str & rt;

/// Gives the folder that relative paths start from.
pub current_folder = extern fn(status &i32) str & rt;

/// Counts the program's arguments, its own name among them.
pub argument_count = extern fn() i64 & rt;

/// Gives an argument, or `""` if there is none. Argument 0 is the program's name.
pub argument = extern fn(index i64) str & rt;

/// Gives the value of an environment variable, and says whether it is set.
pub environment = extern fn(name str, is_set &u8) str & rt;

/// Runs a program to its end, and gives its standard output if `captures`. `status` becomes its
/// exit status, 128 plus the signal that killed it, or an error.
pub run = extern fn(arguments []str, captures u8, status &i32) str & rt;

/// Gives the nanoseconds since the start of 1970, in UTC.
pub wall_clock = extern fn() i64 & rt;

/// Gives nanoseconds on a clock that never goes back.
pub monotonic_clock = extern fn() i64 & rt;

/// Sends what is buffered, then waits.
pub sleep = extern fn(nanoseconds i64) unit & rt;

/// Gives 64 random bits from the system.
pub random_seed = extern fn() u64 & rt;

/// Counts the items copied so far because a list was changed while something else held it. Growing
/// a list does not count, and neither does the first change to a constant.
pub copied_items = extern fn() i64 & rt;

/// Counts the allocations so far under `--debug-heap`, and gives 0 without it.
pub allocations = extern fn() i64 & rt;

/// Gives the position of the first `byte` from `start` on, or -1.
pub str_find_byte = extern fn(text str, byte u8, start i64) i64;

/// Makes room for `extra` more bytes, so that adding them does not move the string.
pub reserve = fn(text &str, extra i64) unit {
    if extra > 0 { str_reserve(&text, extra); }
};

str_reserve = extern fn(text &str, extra i64) unit;

/// Says whether `T` holds no reference count, so that a copy of one is a copy of its bytes. The
/// answer is a constant, by which generic code can choose the quicker way.
pub is_plain = extern "is_plain"fn[T] () u8;

/// Asks the optimiser to inline the function that calls this, however large that is.
pub prefer_in_line = extern fn() unit;

/// Asks the optimiser never to inline the function that calls this, as suits a rare, slow path.
pub keep_out_of_line = extern fn() unit;

/// Gives the numerator of a ratio in lowest terms, which carries the sign.
pub rat_numerator = extern fn(value rat) rat;

/// Gives the denominator of a ratio in lowest terms, which is positive.
pub rat_denominator = extern fn(value rat) rat;

/// Rounds toward zero.
pub rat_truncate = extern fn(value rat) rat;

/// Rounds down.
pub rat_floor = extern fn(value rat) rat;

/// Rounds up.
pub rat_ceil = extern fn(value rat) rat;

/// Rounds to the nearest whole number, and a half away from zero.
pub rat_round = extern fn(value rat) rat;

/// Gives the largest ratio that goes into both a whole number of times, or 0 if both are 0.
pub rat_gcd = extern fn(a rat, b rat) rat;

/// Gives a modular power of the three numerators, without their signs, or 0 if `modulus` is 0.
pub rat_pow_mod = extern fn(base rat, power rat, modulus rat) rat;

/// Gives the square root of the numerator without its sign, rounded down.
pub rat_isqrt = extern fn(value rat) rat;

/// Gives the square root, correctly rounded.
pub sqrt = extern fn(value f64) f64;

/// Gives the bits of a float. Every NaN gives `0x7ff8000000000000`.
pub f64_bits = extern fn(value f64) u64;

/// Gives the float with these bits.
pub f64_from_bits = extern fn(bits u64) f64;

/// Gives the bits of a float. Every NaN gives `0x7fc00000`.
pub f32_bits = extern fn(value f32) u32;

/// Gives the float with these bits.
pub f32_from_bits = extern fn(bits u32) f32;

/// Gives the unsigned number with the same bits.
pub to_unsigned = extern fn(value i64) u64;

/// Counts the bits that are set.
pub count_ones = extern fn(value u64) i64;

/// Counts the zeros above the highest bit that is set; 64 for 0.
pub leading_zeros = extern fn(value u64) i64;

/// Counts the zeros below the lowest bit that is set; 64 for 0.
pub trailing_zeros = extern fn(value u64) i64;

/// Adds modulo 2^64, whatever `--overflow` says.
pub wrapping_add = extern fn(left u64, right u64) u64;

/// Subtracts modulo 2^64, whatever `--overflow` says.
pub wrapping_subtract = extern fn(left u64, right u64) u64;

/// Multiplies modulo 2^64, whatever `--overflow` says.
pub wrapping_multiply = extern fn(left u64, right u64) u64;

/// Gives the top 64 bits of the full product.
pub multiply_high = extern fn(left u64, right u64) u64;
