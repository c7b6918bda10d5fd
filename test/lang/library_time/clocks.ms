use io;
use time;

pub main = fn() unit & io & time {
    start = time::monotonic();
    time::sleep(2 * time::millisecond);
    time::sleep(-time::hour);
    io::putfl("{}", time::since(start) >= 2000 * time::microsecond); // out: 1
    io::putfl("{}", time::to_date(time::now()).year == 2000..2200); // out: 1
    io::putfl("{}", time::to_seconds(time::minute + 500_000_000 * time::nanosecond)); // out: 60.5
};
