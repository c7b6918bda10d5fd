import math

pub main = fn() void {
};
