#ifdef DEBUG
pub level = 1 u8;
