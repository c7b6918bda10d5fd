use dict;
use io;

point = rec { x i64, y i64 };
shade = enum { dark, light };
key = union point | shade | str | []u8 | (i64, f64);

// A type may hold itself by way of a table.
folder = rec { children dict::table[str, folder] };

pub main = fn() unit & io {
    zero = 0 f64;
    keys []key = [point { x = 1 }, shade::light, "a\n", [97, 10] u8, (1 i64, zero)];
    places = dict::new[key, i64]();
    for index, found .. keys { dict::set(&places, found, index); }
    io::putfl("{}", places);
    // out: {point { x = 1, y = 0 }: 0, light: 1, "a\n": 2, [97, 10]: 3, (1, 0.0): 4}
    io::putfl("{}", for found .. keys { dict::get_or(places, found, -1) }); // out: [0, 1, 2, 3, 4]
    io::putfl("{}", dict::get(places, (1 i64, -zero))); // out: 4

    // NaN equals nothing, so it is never found.
    floats = dict::tally([zero / zero, zero / zero]);
    io::putfl("{} {}", floats, dict::has(floats, zero / zero)); // out: {nan: 1, nan: 1} 0

    root = folder {};
    dict::set(&root.children, "a", root);
    io::putfl("{}", root); // out: folder { children = {"a": folder { children = {} }} }
};
