use settings;

pub place = fn() str { settings::place };
