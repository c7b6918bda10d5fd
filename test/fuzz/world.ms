// What generated programs share. Each batch adds random types to this module, and knows it as `w`.
use bits;
use io;
use ratio;
use text;

pub lost = !unit;
pub late = !str;
pub pair = rec[A, B] { first A, second B };

pub infinity = bits::to_f64(0x7ff0_0000_0000_0000);
pub nan = infinity - infinity;

/// Adds a value to a program's result.
pub note = fn[T](log &str, value T) unit { &log += text::format("{}\n", value); };

/// Prints it at once instead, in a program that may panic later.
pub tell = fn[T](log &str, value T) unit & io { io::put(text::format("{}\n", value)); };

pub same = fn[T](value T) T { value };
pub either = fn[T](first_wins u8, first T, second T) T { if first_wins { first } else { second } };
pub twice = fn[T, E](step fn(T) T & E, start T) T & E { step(step(start)) };

pub exchange = fn[T](place &T, value T) T {
    old = place;
    &place = value;
    old
};

// These keep values from growing without end in a loop.

pub clip = fn[S](items S) S { if len(items) > 12 { items[len(items) - 9..] } else { items } };

pub tame = fn(value rat) rat {
    limit rat = 1 << 200;
    if ratio::num(value) * ratio::den(value) == -limit..<limit { value } else { value i16 }
};

// These keep an operation from panicking.

pub nonzero = fn[T](value T) T { if value == 0 { 1 } else { value } };
pub finite = fn[T](value T) T { if value - value == 0 { value } else { 1:3 } };
