use io;

pub main = fn() unit & io {
    io::putfl("{}", for s = "start"; word .. []str { s + word }); // out: start
};
