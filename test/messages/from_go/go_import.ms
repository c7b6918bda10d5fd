import "fmt"

pub main = fn() void {
};
