use random;

pub main = fn() unit {
    source = random::new(0);
    random::choice(&source, []str);
};
// stderr: `random::choice` needs a list that is not empty
// exit: 101
