apply = fn[E](f fn() unit & E) unit & E { f() };

pub go = fn() unit { apply[u8](fn() unit {}) };
