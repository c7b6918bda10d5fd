// Clocks, waiting, and the calendar in UTC.
//
// A duration is an `i64` of nanoseconds, such as `3 * time::second`. A moment is the duration since
// the start of 1970 in UTC without leap seconds, which reaches from the year 1677 to 2262.
//
// There are no time zones.

use rt;
use text;

/// The unit of every duration.
pub nanosecond = 1 i64;

/// A thousand nanoseconds.
pub microsecond = 1000 * nanosecond;

/// A thousand microseconds.
pub millisecond = 1000 * microsecond;

/// A thousand milliseconds.
pub second = 1000 * millisecond;

/// Sixty seconds.
pub minute = 60 * second;

/// Sixty minutes.
pub hour = 60 * minute;

/// Twenty-four hours.
pub day = 24 * hour;

/// A moment on the Gregorian calendar in UTC. It prints as `2024-02-29T13:05:00Z`.
pub date = rec {
    year i64 = 1970,
    month i64 = 1,
    day i64 = 1,
    hour i64,
    minute i64,
    second i64,
    nanosecond i64,
};

/// A date that is not on the calendar, or is too far off to be a moment.
pub error = !rec { date date };

/// The days of the week. A cast gives 0 for Monday.
pub weekday = enum { monday, tuesday, wednesday, thursday, friday, saturday, sunday };

/// Gives the present moment. This clock can be set back, so use `monotonic` to measure with.
pub now = fn() i64 & rt {
    rt::wall_clock()
};

/// Reads a clock that never goes back. Only the difference of two readings has a meaning.
pub monotonic = fn() i64 & rt {
    rt::monotonic_clock()
};

/// Gives the duration since a reading of `monotonic`.
pub since = fn(reading i64) i64 & rt {
    monotonic() - reading
};

/// Sends what output is buffered, then waits for at least `duration`.
pub sleep = fn(duration i64) unit & rt {
    rt::sleep(duration);
};

/// Gives a duration in seconds.
pub to_seconds = fn(duration i64) f64 {
    duration f64 / second f64
};

/// Finds a moment on the calendar.
pub to_date = fn(moment i64) date {
    days, rest = split_days(moment);
    // No year is shorter than 365 days or longer than 366, so this guess is never too late.
    year = 1969 + days / if days < 0 { 365 } else { 366 };
    while days_before_year(year + 1) <= days { &year += 1; }
    &days -= days_before_year(year);
    month = 1 i64;
    while days >= days_in_month(year, month) {
        &days -= days_in_month(year, month);
        &month += 1;
    }
    date {
        year = year,
        month = month,
        day = days + 1,
        hour = rest / hour,
        minute = rest % hour / minute,
        second = rest % minute / second,
        nanosecond = rest % second,
    }
};

/// Gives the moment of a date.
pub from_date = fn(value date) i64 | error {
    if not is_plausible(value) { ret error { date = value }; }
    days = for sum = days_before_year(value.year) + value.day - 1; month .. 1..<value.month {
        sum + days_in_month(value.year, month)
    };
    rest = value.hour * hour + value.minute * minute + value.second * second + value.nanosecond;
    // A moment that does not fit wraps around, and so splits into something else.
    start = rt::wrapping_multiply(rt::to_unsigned(days), day u64);
    moment = rt::wrapping_add(start, rest u64) i64;
    if split_days(moment) == (days, rest) { moment } else { error { date = value } }
};

/// Gives the day of the week of a moment.
pub weekday_of = fn(moment i64) weekday {
    from_1970 = [
        weekday::thursday,
        weekday::friday,
        weekday::saturday,
        weekday::sunday,
        weekday::monday,
        weekday::tuesday,
        weekday::wednesday,
    ];
    from_1970[(split_days(moment).0 % 7 + 7) % 7]
};

/// Says whether a year has a 29th of February.
pub is_leap_year = fn(year i64) u8 {
    year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
};

/// Counts the days of a month, which must be from 1 to 12.
pub days_in_month = fn(year i64, month i64) i64 {
    match month {
        2 => 28 + is_leap_year(year),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => panic("`time::days_in_month` needs a month from 1 to 12"),
    }
};

show_date = fn(value date) str {
    calendar = text::format("{:04}-{:02}-{:02}", value.year, value.month, value.day);
    clock = text::format("{:02}:{:02}:{:02}", value.hour, value.minute, value.second);
    fraction = if value.nanosecond { text::format(".{:09}", value.nanosecond) } else { "" };
    calendar + "T" + clock + fraction + "Z"
};

show_error = fn(value error) str {
    show_date(value.date) + ": no such date between the years 1677 and 2262"
};

is_plausible = fn(value date) u8 {
    value.year == 1677..=2262 and value.month == 1..=12
        and value.day == 1..=days_in_month(value.year, value.month)
        and value.hour == 0..<24 and value.minute == 0..<60 and value.second == 0..<60
        and value.nanosecond == 0..<second
};

// Gives the whole days since 1970, rounded down, and the time of day.
split_days = fn(moment i64) (i64, i64) {
    rest = moment % day;
    if rest < 0 { (moment / day - 1, rest + day) } else { (moment / day, rest) }
};

// Counts from the start of 1970.
days_before_year = fn(year i64) i64 {
    365 * (year - 1970) + leap_years_before(year) - leap_years_before(1970)
};

leap_years_before = fn(year i64) i64 {
    (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400
};
