use rt;

point = rec { x i32, y i32 };

a = extern fn(p point) i32 & rt; // error: foreign-type: C has nothing like `point`
b = extern fn(r rat) i32 & rt; // error: foreign-type: C has nothing like `rat`
c = extern fn(words []str) i32 & rt; // error: foreign-type: C has nothing like `[]str`
d = extern fn(text &str) i32 & rt; // error: foreign-type: C has nothing like `&str`
e = extern fn() []u8 & rt; // error: foreign-type: C has nothing like `[]u8`
f = extern fn(less fn(i32) i32) unit & rt; // error: foreign-type: C has nothing like `fn(i32) i32`
printf = extern fn(format str, ...) i32 & rt;

pub main = fn() void & rt {
    printf("%d", point {}); // error: foreign-type: C has nothing like `point`
};
