// Walks the syntax tree of a small program, which adds up the lengths of Collatz sequences.
use io;
use list;
use os;
use text;

operator = enum { add, multiply, divide, remainder, less };

number = rec { value i64 };
variable = rec { slot i64 };
binary = rec { op operator, left expression, right expression };
assignment = rec { slot i64, value expression };
branch = rec { condition expression, then expression, otherwise expression };
loop = rec { condition expression, body expression };
block = rec { steps []expression };
call = rec { function i64, argument expression };
expression = union number | variable | binary | assignment | branch | loop | block | call;

// A function's variables are a frame of `slots`, and its argument is the first of them.
machine = rec { functions []expression, slots []i64 };
frame_size = 4 i64;

apply = fn(op operator, a i64, b i64) i64 {
    match op {
        operator::add => a + b,
        operator::multiply => a * b,
        operator::divide => a / b,
        operator::remainder => a % b,
        operator::less => a < b,
    }
};

evaluate = fn(m &machine, e expression, frame i64) i64 {
    match e {
        number => e.value,
        variable => m.slots[frame + e.slot],
        binary => apply(e.op, evaluate(&m, e.left, frame), evaluate(&m, e.right, frame)),
        assignment => {
            value = evaluate(&m, e.value, frame);
            &m.slots[frame + e.slot] = value;
            value
        },
        branch => if evaluate(&m, e.condition, frame) {
            evaluate(&m, e.then, frame)
        } else {
            evaluate(&m, e.otherwise, frame)
        },
        loop => {
            while evaluate(&m, e.condition, frame) { _ = evaluate(&m, e.body, frame); }
            0
        },
        block => for last = 0; step .. e.steps { evaluate(&m, step, frame) },
        call => {
            &m.slots[frame + frame_size] = evaluate(&m, e.argument, frame);
            evaluate(&m, m.functions[e.function], frame + frame_size)
        },
    }
};

constant = fn(value i64) expression { number { value = value } };
get = fn(slot i64) expression { variable { slot = slot } };
set = fn(slot i64, value expression) expression { assignment { slot = slot, value = value } };

combine = fn(op operator, left expression, right expression) expression {
    binary { op = op, left = left, right = right }
};

increase = fn(slot i64, amount expression) expression {
    set(slot, combine(operator::add, get(slot), amount))
};

// Adds up `step` in slot 1 while `condition` holds, and gives the sum.
accumulate = fn(condition expression, step expression, advance expression) expression {
    body = block { steps = [increase(1, step), advance] };
    block { steps = [set(1, constant(0)), loop { condition = condition, body = body }, get(1)] }
};

// Function 0 gives the number after its argument in a sequence.
successor = fn() expression {
    tripled = combine(operator::multiply, get(0), constant(3));
    branch {
        condition = combine(operator::remainder, get(0), constant(2)),
        then = combine(operator::add, tripled, constant(1)),
        otherwise = combine(operator::divide, get(0), constant(2)),
    }
};

// Function 1 counts the steps from its argument down to 1.
sequence_length = fn() expression {
    advance = set(0, call { function = 0, argument = get(0) });
    accumulate(combine(operator::less, constant(1), get(0)), constant(1), advance)
};

// Function 2 adds up the lengths for each start from its argument down.
total_length = fn() expression {
    accumulate(get(0), call { function = 1, argument = get(0) }, increase(0, constant(-1)))
};

pub main = fn() void & io & os {
    limit = if args = os::args(); args { text::parse_i64(args[0])! } else { 100_000 };
    m = machine {
        functions = [successor(), sequence_length(), total_length()],
        slots = list::filled(4 * frame_size, 0),
    };
    io::putfl("{} steps", evaluate(&m, call { function = 2, argument = constant(limit) }, 0));
};
