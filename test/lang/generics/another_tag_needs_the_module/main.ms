use steps;

quiet = fn() unit { steps::announce(fn() unit {}); }; // error: & steps

pub main = fn() unit {};
