use io;
use set;

north = rec { blocks i64 };
east = rec { blocks i64 };
shade = enum { dark, light };
tone = enum { low, high };
step = union north | east | shade | tone | u8 | i64 | str | []i64;

distinct_hashes = fn[T](values []T) i64 {
    set::size(set::from_list(for value .. values { hash(value) }))
};

pub main = fn() unit & io {
    named []step = [north {}, east {}, shade::dark, tone::low];
    io::putfl("{}", distinct_hashes(named)); // out: 4

    steps = named + [0 u8, 0 i64, "", []i64];
    routes = for all = [][]step; first .. steps { all + for second .. steps { [first, second] } };
    io::putfl("{}", distinct_hashes(routes)); // out: 64

    // A union equals what it holds.
    io::putfl("{} {}", hash(steps[0]) == hash(north {}), hash(steps[5]) == hash(0)); // out: 1 1
};
