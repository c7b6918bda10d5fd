use fs;
use io;

pub main = fn() unit & fs & io {
    result = fs::read("no-such-folder/absent.txt");
    io::putfl("{}", result is fs::error); // out: 1
    io::put(result!);
};
// exit: 101
// stderr: missing_file_is_a_value.ms:7:
// stderr: no-such-folder/absent.txt
