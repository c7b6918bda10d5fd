use io;

boat = rec { name str, masts u8 = 1, flag = "none", };

pub main = fn() unit & io {
    io::putfl("{}", boat { masts = 3, name = "ada" });
    // out: boat { name = "ada", masts = 3, flag = "none" }
    io::putfl("{}", boat {}); // out: boat { name = "", masts = 1, flag = "none" }
};
