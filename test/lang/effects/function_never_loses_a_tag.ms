use io;
use os;

loud = fn() unit & io { io::putl("a"); };
holder = rec { action fn() unit };

to_variable = fn() unit { f fn() unit = loud; }; // error: type-mismatch: expected `fn() unit`, but found `fn() unit & io`
to_result = fn() fn() unit { loud }; // error: type-mismatch: expected `fn() unit`, but found `fn() unit & io`
to_field = fn() holder { holder { action = loud } }; // error: type-mismatch: expected `fn() unit`, but found `fn() unit & io`
to_other_tag = fn() unit { f fn() unit & os = loud; }; // error: type-mismatch: expected `fn() unit & os`, but found `fn() unit & io`

pub main = fn() unit & io & os {};
