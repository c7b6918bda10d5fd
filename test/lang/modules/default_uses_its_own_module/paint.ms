shade = "grey";

pub tin = rec { shade str = paint_shade() };
pub coat = fn(with str = shade) str { with };

paint_shade = fn() str { shade };
