use time;

pub main = fn() unit {
    time::days_in_month(2024, 13);
};
// stderr: needs a month from 1 to 12
// exit: 101
