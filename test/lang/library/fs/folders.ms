use fs;
use io;
use text;

pub main = fn() unit & fs & io {
    fs::make_folders("top/in/deep/");
    fs::make_folders("top/in");
    for name .. ["b", "é", ".hidden", "a b", "Z"] { fs::write("top/" + name, name); }
    io::putfl("{}", fs::list("top")); // out: [".hidden", "Z", "a b", "b", "in", "é"]
    io::putfl("{}", fs::list("top/in/deep")); // out: []
    io::putfl("{} {}", fs::kind_of("top"), fs::kind_of("top/b")); // out: folder file
    assert(fs::kind_of(".") == fs::kind::folder);
    io::putfl("{} {} {}", fs::is_folder("top"), fs::is_folder("top/b"), fs::is_folder("none")); // out: 1 0 0
    io::putfl("{}", fs::read(fs::current_folder()! + "/top/Z")); // out: Z

    // More names than one read of the folder gives.
    names = for n .. 0..<400 { text::format("{:0100}", n) };
    for name .. names { fs::write("top/in/deep/" + name, ""); }
    io::putfl("{}", fs::list("top/in/deep")! == names); // out: 1
    for name .. names { fs::rm("top/in/deep/" + name); }
    fs::remove_folder("top/in/deep");
    io::putfl("{}", fs::list("top/in")); // out: []
};
