console = use io;
use runner;

pub main = fn() unit & console & runner {
    runner::run(fn() unit & console { console::putl("renamed"); }); // out: renamed
};
