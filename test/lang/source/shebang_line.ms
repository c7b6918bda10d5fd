#!/usr/bin/env moss
use io;

pub main = fn() unit & io {
    io::putl("ran"); // out: ran
};
