use list;

pub f = fn(l &[]u8) u8 {
    l.pop(0)
};
