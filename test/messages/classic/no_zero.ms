pub first := fn() u8 | str {
    id: u8 | str;
    ret id;
};
