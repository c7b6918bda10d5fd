use rt;

pub total = extern fn(share rat) i32 & rt;
