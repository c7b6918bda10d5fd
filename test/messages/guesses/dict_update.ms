use dict;

pub main = fn() unit {
    d = dict::tally([1] i64);
    d.update(d);
};
