use random;

pub main = fn() unit {
    source = random::new(0);
    random::below(&source, 0);
};
// stderr: `random::below` needs a limit of at least 1
// exit: 101
