metres = type u32;

pub height = metres { value = 3 };
