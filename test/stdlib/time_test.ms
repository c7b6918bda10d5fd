use support;
use time;

test "bad dates are errors" {
    assert(support::shown(time::from_date(time::date { year = 2023, month = 2, day = 29 })) ==
        "2023-02-29T00:00:00Z: no such date between the years 1677 and 2262");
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

test "clocks" {
    start = time::monotonic();
    time::sleep(2 * time::millisecond);
    time::sleep(-time::hour);
    assert(time::since(start) >= 2000 * time::microsecond);
    assert(time::to_date(time::now()).year == 2000..2200);
    assert(support::shown(time::to_seconds(time::minute + 500_000_000 * time::nanosecond)) ==
        "60.5");
};

at_compile_time = time::to_date(1_700_000_000 * time::second);

check_moment = fn(moment i64, spelling str, weekday time::weekday) unit {
    date = time::to_date(moment);
    assert(support::shown(date) == spelling);
    assert(time::weekday_of(moment) == weekday);
    assert(time::from_date(date) == moment);
};

test "dates" {
    assert(support::shown(at_compile_time) == "2023-11-14T22:13:20Z");
    check_moment(0, "1970-01-01T00:00:00Z", time::weekday::thursday);
    check_moment(-1, "1969-12-31T23:59:59.999999999Z", time::weekday::wednesday);
    check_moment(-1 << 63, "1677-09-21T00:12:43.145224192Z", time::weekday::tuesday);
    check_moment((1 << 63) - 1, "2262-04-11T23:47:16.854775807Z", time::weekday::friday);
    assert((for year .. [1900, 2000, 2023, 2024] i64 { time::is_leap_year(year) }) == [0, 1, 0, 1]);
    assert((for month .. 1..=12 { time::days_in_month(2024, month) }) ==
        [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
};

test "months follow each other" {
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
    assert(moment / time::second == 9214646400);
};
