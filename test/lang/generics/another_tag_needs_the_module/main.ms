use steps;

quiet = fn() unit { steps::announce(fn() unit {}); }; // error: missing-tag: & steps

pub main = fn() unit {};
