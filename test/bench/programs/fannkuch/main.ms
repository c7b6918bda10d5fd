// Counts the flips that bring the smallest pancake to the top, for a number of orders of a stack.
// The stack is the lowest that has so many orders.
use io;
use list;
use math;
use os;
use text;

count_flips = fn(stack []i32) i64 {
    flips = 0 i64;
    while stack[0] != 0 {
        high = stack[0];
        while low = 0 i32; low < high {
            list::swap(&stack, low, high);
            &low += 1;
            &high -= 1;
        }
        &flips += 1;
    }
    flips
};

// `turns` counts, in the factorial base, how far each top part of the stack has been rotated.
next_order = fn(stack &[]i32, turns &[]i32) {
    for depth .. 1..<len(stack) {
        top = stack[0];
        for i .. 0..<depth { &stack[i] = stack[i + 1]; }
        &stack[depth] = top;
        &turns[depth] += 1;
        if turns[depth] <= depth { ret; }
        &turns[depth] = 0;
    }
};

pub main = fn() void & io & os {
    orders = if args = os::args(); args { text::parse_i64(args[0])! } else { 8_000_000 };
    height = 1 i32;
    while possible = 1 i64; possible < orders {
        &height += 1;
        &possible *= height;
    }
    stack = [0..<height] i32;
    turns = list::filled(height, 0 i32);
    checksum = 0 i64;
    most = 0 i64;
    for order .. 0..<orders {
        flips = count_flips(stack);
        &checksum += if order % 2 == 0 { flips } else { -flips };
        &most = math::max(most, flips);
        next_order(&stack, &turns);
    }
    io::putfl("{} pancakes: checksum {}, at most {} flips", height, checksum, most);
};
