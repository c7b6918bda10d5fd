// flags: --overflow=panic
use io;
use time;

pub main = fn() unit & io {
    io::putfl("{}", time::from_date(time::date { year = 2023, month = 2, day = 29 }));
    // out: 2023-02-29T00:00:00Z: no such date between the years 1677 and 2262
    for date .. [
        time::date { month = 13 },
        time::date { day = 0 },
        time::date { hour = 24 },
        time::date { minute = -1 },
        time::date { second = 60 },
        time::date { nanosecond = time::second },
        time::date { year = 1 << 62 },
        time::date { year = 1677, month = 9, day = 21 },
        time::date { year = 2262, month = 4, day = 11, hour = 23, minute = 48 },
    ] {
        assert(time::from_date(date) is time::error);
    }
};
