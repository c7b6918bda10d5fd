use io;
use set;

pub main = fn() unit & io {
    a = set::from_list([4, 3, 2, 1] u8);
    b = set::from_list([6, 1, 5, 3] u8);
    io::putfl("{}", set::union_of(a, b)); // out: {4, 3, 2, 1, 6, 5}
    io::putfl("{}", set::intersection(a, b)); // out: {3, 1}
    io::putfl("{}", set::difference(a, b)); // out: {4, 2}
    io::putfl("{}", set::symmetric_difference(a, b)); // out: {4, 2, 6, 5}
};
