side = enum { port, starboard };
with_enum = rec { heading side };
with_union = rec { cargo i64 | str };
with_function = rec { action fn() unit };
nested = rec { inside with_enum };

pub main = fn() unit {
    _ = with_enum {}; // error: heading
    _ = with_union {}; // error: cargo
    _ = with_function {}; // error: action
    _ = nested {}; // error: inside
};
