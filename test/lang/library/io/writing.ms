use io;

pub main = fn() unit & io {
    io::put("a");
    io::putf("{}", 1);
    io::flush();
    io::putl("b"); // out: a1b
    io::putfl("%d%%", 2); // out: 2%

    io::eput("c");
    io::eputf("{}", 3);
    io::eputl("d"); // stderr: c3d
    io::eputfl("{} {}", 4, [5]); // stderr: 4 [5]
};
