use errno;
use fs;
use io;

code_of = fn[T](result T | fs::error) i32 {
    if result is fs::error { result.code } else { 0 }
};

pub main = fn() unit & fs & io {
    fs::make_folder("folder");
    fs::write("folder/file", "x");
    io::putfl("{}", fs::read("notes.txt")); // out: notes.txt: no such file or directory
    io::putfl("{}", fs::size("none")); // out: none: no such file or directory
    io::putfl("{}", fs::kind_of("none")); // out: none: no such file or directory
    io::putfl("{}", fs::rm("none")); // out: none: no such file or directory
    io::putfl("{}", fs::rename("none", "other")); // out: none -> other: no such file or directory
    io::putfl("{}", fs::read("folder")); // out: folder: is a directory
    io::putfl("{}", fs::write("folder", "x")); // out: folder: is a directory
    io::putfl("{}", fs::list("folder/file")); // out: folder/file: not a directory
    io::putfl("{}", fs::make_folder("folder")); // out: folder: file exists
    io::putfl("{}", fs::make_folders("folder/file/in")); // out: folder/file: file exists
    io::putfl("{}", fs::remove_folder("folder")); // out: folder: directory not empty

    reader = fs::open("folder/file", fs::R_ONLY)!;
    io::putfl("{}", fs::put(reader, "y")); // out: folder/file: bad file descriptor
    fs::close(reader);

    assert(code_of(fs::open("none", fs::R_ONLY)) == errno::not_found);
    assert(code_of(fs::make_folder("folder")) == errno::already_exists);
    io::putl(errno::describe(code_of(fs::read("folder/file\0more")))); // out: invalid argument
    io::putl(errno::describe(errno::permission_denied)); // out: permission denied
    io::putl(errno::describe(1005)); // out: system error 1005
};
