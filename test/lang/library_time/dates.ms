// flags: --overflow=panic
use io;
use time;

at_compile_time = time::to_date(1_700_000_000 * time::second);

pub main = fn() unit & io {
    io::putfl("{}", at_compile_time); // out: 2023-11-14T22:13:20Z
    for moment .. [0, -1, -1 << 63, (1 << 63) - 1] i64 {
        date = time::to_date(moment);
        io::putfl("{} {} {}", date, time::weekday_of(moment), time::from_date(date) == moment);
    }
    // out: 1970-01-01T00:00:00Z thursday 1
    // out: 1969-12-31T23:59:59.999999999Z wednesday 1
    // out: 1677-09-21T00:12:43.145224192Z tuesday 1
    // out: 2262-04-11T23:47:16.854775807Z friday 1
    io::putfl("{}", for year .. [1900, 2000, 2023, 2024] i64 { time::is_leap_year(year) }); // out: [0, 1, 0, 1]
    io::putfl("{}", for month .. 1..=12 { time::days_in_month(2024, month) });
    // out: [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
};
