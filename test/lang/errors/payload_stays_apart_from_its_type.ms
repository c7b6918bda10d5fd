use io;

late = !str;

kind = fn(v str | late) str { match v { str => "text", late => "error" } };

pub main = fn() unit & io {
    io::putfl("{} {} {}", kind("x"), kind("x" late), "x" late == "x" late); // out: text error 1
};
