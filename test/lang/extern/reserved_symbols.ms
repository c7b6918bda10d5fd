// The runtime's names and LLVM's are not C functions.
use rt;

a = extern "llvm.trap" fn(n i32) i32 & rt; // error: foreign-symbol: cannot be the name of a C function
b = extern "moss_rt_free_lists" fn() i32 & rt; // error: foreign-symbol: cannot be the name of a C function
moss_program = extern fn() i32 & rt; // error: foreign-symbol: cannot be the name of a C function
c = extern "" fn() i32 & rt; // error: foreign-symbol: cannot be empty

pub main = fn() i32 & rt {
    a(1) + b() + moss_program() + c()
};
