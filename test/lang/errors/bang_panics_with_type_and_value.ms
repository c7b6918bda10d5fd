use io;

lost = !(i64, str);

find = fn() i64 | lost { (4 i64, "keys") lost };

pub main = fn() unit & io {
    io::putfl("{}", find()!);
};
// exit: 101
// stderr: bang_panics_with_type_and_value.ms:8:
// stderr: lost
// stderr: (4, "keys")
