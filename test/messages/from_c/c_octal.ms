pub mode = 0755 u32;
pub padded = 07 u8;
pub departures = [0600, 0644, 0700] u16;
