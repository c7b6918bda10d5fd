stop = fn() unit { break; }; // error: break
skip = fn() unit { next; }; // error: next
inside_a_closure = fn() unit {
    while true { stop = fn() unit { break; }; } // error: break
};

pub main = fn() unit {};
