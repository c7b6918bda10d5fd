from math import sqrt

pub main = fn() void {
};
