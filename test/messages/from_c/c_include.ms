#include <stdio.h>

pub main = fn() void {
};
