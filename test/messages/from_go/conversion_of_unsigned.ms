pub f = fn(n u32) u8 {
    u8(n)
};
