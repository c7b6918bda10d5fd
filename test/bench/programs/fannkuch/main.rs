// Counts the flips that bring the smallest pancake to the top, for a number of orders of a stack.
// The stack is the lowest that has so many orders.

// A higher stack has more orders than an `i64` can count.
const MAX_HEIGHT: usize = 20;

fn count_flips(mut stack: [u32; MAX_HEIGHT]) -> i64 {
    let mut flips = 0;
    while stack[0] != 0 {
        let (mut low, mut high) = (0, stack[0] as usize);
        while low < high {
            stack.swap(low, high);
            low += 1;
            high -= 1;
        }
        flips += 1;
    }
    flips
}

// `turns` counts, in the factorial base, how far each top part of the stack has been rotated.
fn next_order(stack: &mut [u32], turns: &mut [usize]) {
    for depth in 1..stack.len() {
        let top = stack[0];
        for i in 0..depth {
            stack[i] = stack[i + 1];
        }
        stack[depth] = top;
        turns[depth] += 1;
        if turns[depth] <= depth {
            return;
        }
        turns[depth] = 0;
    }
}

fn main() {
    let orders: usize = std::env::args().nth(1).map_or(8_000_000, |word| word.parse().unwrap());
    let (mut height, mut possible) = (1, 1);
    while possible < orders {
        height += 1;
        possible *= height;
    }
    let mut stack = std::array::from_fn(|i| i as u32);
    let mut turns = [0; MAX_HEIGHT];
    let (mut checksum, mut most) = (0, 0);
    for order in 0..orders {
        let flips = count_flips(stack);
        checksum += if order % 2 == 0 { flips } else { -flips };
        most = most.max(flips);
        next_order(&mut stack[..height], &mut turns);
    }
    println!("{height} pancakes: checksum {checksum}, at most {most} flips");
}
