package main

pub main = fn() void {
};
