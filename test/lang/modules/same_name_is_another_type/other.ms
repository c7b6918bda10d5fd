pub point = rec { x i64 };
pub plot = fn(p point) unit {};
