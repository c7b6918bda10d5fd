late = !unit;

deliver = fn() i64 | late { 1 };

pub send = fn() unit {
    outcome = deliver();
};
