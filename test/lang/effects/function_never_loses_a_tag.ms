use io;
use os;

loud = fn() unit & io { io::putl("a"); };
holder = rec { action fn() unit };

to_variable = fn() unit { f fn() unit = loud; }; // error: io
to_result = fn() fn() unit { loud }; // error: io
to_field = fn() holder { holder { action = loud } }; // error: io
to_other_tag = fn() unit { f fn() unit & os = loud; }; // error: io

pub main = fn() unit & io & os {};
