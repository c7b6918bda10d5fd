heading = enum { north, south };
boat = rec { way heading, masts u8 };

pub sloop = boat { masts = 1 };
