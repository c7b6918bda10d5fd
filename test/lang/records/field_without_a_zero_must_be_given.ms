side = enum { port, starboard };
with_enum = rec { heading side };
with_union = rec { cargo i64 | str };
with_function = rec { action fn() unit };
nested = rec { inside with_enum };

pub main = fn() unit {
    _ = with_enum {}; // error: missing-field: the field `heading` must be given
    _ = with_union {}; // error: missing-field: the field `cargo` must be given
    _ = with_function {}; // error: missing-field: the field `action` must be given
    _ = nested {}; // error: missing-field: the field `inside` must be given
};
