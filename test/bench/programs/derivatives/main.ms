// Differentiates random formulas three times, simplifying as it goes, and evaluates them.
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

num = rec { value i64 };
var = rec { id i64 };
sum = rec { left expr, right expr };
product = rec { left expr, right expr };
power = rec { base expr, n i64 };
expr = union num | var | sum | product | power;

add = fn(a expr, b expr) expr {
    match (a, b) {
        (x num, y num) => num { value = x.value + y.value }
        (x num, _) if x.value == 0 => b
        (_, y num) if y.value == 0 => a
        _ => sum { left = a, right = b }
    }
};

mul = fn(a expr, b expr) expr {
    match (a, b) {
        (x num, y num) => num { value = x.value * y.value }
        (x num, _) if x.value == 0 => a
        (_, y num) if y.value == 0 => b
        (x num, _) if x.value == 1 => b
        (_, y num) if y.value == 1 => a
        _ => product { left = a, right = b }
    }
};

pow = fn(a expr, n i64) expr { if n == 1 { a } else { power { base = a, n = n } } };
generate = fn(g &random::generator, depth i64) expr {
    if depth == 0 {
        ret if roll(&g, 3) == 0 { num { value = roll(&g, 5) + 1 } } else { var { id = roll(&g, 3) } };
    }
    match roll(&g, 5) {
        0 | 1 => add(generate(&g, depth - 1), generate(&g, depth - 1))
        2 | 3 => mul(generate(&g, depth - 1), generate(&g, depth - 1))
        _ => pow(generate(&g, depth - 1), 2 + roll(&g, 2))
    }
};

derive = fn(e expr, id i64) expr {
    match e {
        num => num { value = 0 }
        var => num { value = if e.id == id { 1 } else { 0 } }
        sum => add(derive(e.left, id), derive(e.right, id))
        product => add(mul(derive(e.left, id), e.right), mul(e.left, derive(e.right, id)))
        power => mul(mul(num { value = e.n }, pow(e.base, e.n - 1)), derive(e.base, id))
    }
};

eval = fn(e expr, env []i64) i64 {
    match e {
        num => e.value
        var => env[e.id]
        sum => eval(e.left, env) + eval(e.right, env)
        product => eval(e.left, env) * eval(e.right, env)
        power => {
            b = eval(e.base, env);
            for p = 1; _ .. 0..<e.n { p * b }
        }
    }
};

pub main = fn() unit & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 9700 };
    g = random::new(42);
    check = 0 i64;
    for i .. 0..<count {
        e = generate(&g, 6);
        for id .. 0..<3 { &e = derive(e, id); }
        &check = check * 31 + eval(e, [i, 3, 7]);
    }
    io::putfl("{}", check);
};
