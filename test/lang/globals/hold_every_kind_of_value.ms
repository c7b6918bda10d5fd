use io;

side = enum { port, starboard };
late = !str;
cell = union u8 | f32 | str | side | late | unit | (u8, i64) | []u16;

cells []cell = [1 u8, 1:2 f32, "s", side::starboard, "l" late, _, (2 u8, -3 i64), [4] u16];

pub main = fn() unit & io {
    io::putfl("{}", cells); // out: [1, 0.5, "s", starboard, late("l"), _, (2, -3), [4]]
};
