use io;

one = fn() i64 {
    local = rec { n i64 = 1 };
    local {}.n
};

pub main = fn() unit & io {
    local = rec { word = "own", rest local | unit };
    io::putfl("{} {}", one(), local { rest = local {} });
    // out: 1 local { word = "own", rest = local { word = "own", rest = _ } }
};
