use random;

pub main = fn() unit {
    source = random::new(0);
    random::sample(&source, ["a"], 2);
};
// stderr: `random::sample` needs a count from 0
// exit: 101
