use bottom;

pub depth = bottom::depth - 1;
