use text;

pub hex = fn(name str) str { text::format("{:x}", name) };
