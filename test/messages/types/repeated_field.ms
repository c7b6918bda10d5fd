boat = rec { masts u8 };

pub sloop = boat { masts = 1, masts = 2 };
