// flags: --overflow=panic
use io;
use time;

pub main = fn() unit & io {
    moment = time::from_date(time::date { year = 1678 })!;
    for year .. 1678..<2262 {
        for month .. 1..=12 {
            first = time::date { year = year, month = month };
            assert(time::to_date(moment) == first and time::from_date(first) == moment);
            days = time::days_in_month(year, month);
            &moment += days * time::day;
            assert(time::to_date(moment - 1).day == days);
        }
    }
    io::putfl("{}", moment / time::second); // out: 9214646400
};
