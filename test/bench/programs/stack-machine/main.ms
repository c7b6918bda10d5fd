// Runs bytecode that counts Collatz steps.
use io;
use list;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

op = enum { push, load, store, add, mul, div, mod, less, jump, jump_zero, halt };
instruction = rec { code op, arg i64 };
ins = fn(code op, arg i64 = 0) instruction { instruction { code = code, arg = arg } };

run = fn(program []instruction, slots []i64) i64 {
    stack = []i64;
    pc = 0 i64;
    while true {
        { code, arg } = program[pc];
        &pc += 1;
        match code {
            op::push => list::push(&stack, arg)
            op::load => list::push(&stack, slots[arg])
            op::store => &slots[arg] = list::pop(&stack)!
            op::add => { b = list::pop(&stack)!; a = list::pop(&stack)!; list::push(&stack, a + b); }
            op::mul => { b = list::pop(&stack)!; a = list::pop(&stack)!; list::push(&stack, a * b); }
            op::div => { b = list::pop(&stack)!; a = list::pop(&stack)!; list::push(&stack, a / b); }
            op::mod => { b = list::pop(&stack)!; a = list::pop(&stack)!; list::push(&stack, a % b); }
            op::less => { b = list::pop(&stack)!; a = list::pop(&stack)!; list::push(&stack, (a < b) i64); }
            op::jump => &pc = arg
            op::jump_zero => if list::pop(&stack)! == 0 { &pc = arg; }
            op::halt => ret list::pop(&stack)!
        }
    }
};

// Counts the Collatz steps from slot 0.
collatz = [
    ins(op::push, 1), ins(op::load, 0), ins(op::less), ins(op::jump_zero, 25),
    ins(op::load, 1), ins(op::push, 1), ins(op::add), ins(op::store, 1),
    ins(op::load, 0), ins(op::load, 0), ins(op::push, 2), ins(op::mod), ins(op::jump_zero, 21),
    ins(op::push, 3), ins(op::mul), ins(op::push, 1), ins(op::add), ins(op::store, 0), ins(op::jump, 0), ins(op::halt), ins(op::halt),
    ins(op::push, 2), ins(op::div), ins(op::store, 0), ins(op::jump, 0),
    ins(op::load, 1), ins(op::halt),
];

pub main = fn() unit & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 19_000 };
    g = random::new(42);
    total = for sum = 0; _ .. 0..<count { sum + run(collatz, [1 + roll(&g, 1000000), 0]) };
    io::putfl("{}", total);
};
