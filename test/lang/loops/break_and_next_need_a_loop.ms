stop = fn() unit { break; }; // error: bad-jump: `break` works only inside a loop
skip = fn() unit { next; }; // error: bad-jump: `next` works only inside a loop
inside_a_closure = fn() unit {
    while true { stop = fn() unit { break; }; } // error: bad-jump: `break` works only inside a loop
};

pub main = fn() unit {};
