use random;

pub main = fn() unit {
    source = random::new(0);
    random::between(&source, 1, 0);
};
// stderr: `random::between` needs a low end
// exit: 101
