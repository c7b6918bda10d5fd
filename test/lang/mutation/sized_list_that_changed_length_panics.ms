use io;

grow = fn(l &[]i64) unit & io { &l += [4]; io::putl("grown"); };

pub main = fn() unit & io {
    three [3]i64 = [1, 2, 3];
    grow(&three);
    io::putfl("{}", three);
    // out: grown
};
// exit: 101
// stderr: sized_list_that_changed_length_panics.ms:7:
// stderr: length
