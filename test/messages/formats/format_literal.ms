use text;

pub fill = fn(form str) str { text::format(form, 1 u8) };
