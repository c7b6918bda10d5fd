use io;
use queue;

pub main = fn() unit & io {
    q = queue::from_list([1, 2] i64);
    io::putfl("{}", q.popleft());
};
