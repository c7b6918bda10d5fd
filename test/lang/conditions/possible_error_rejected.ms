late = !unit;

in_if = fn(v i64 | late) u8 { if v { 1 } else { 0 } }; // error: error-in-condition: this condition may hold the error `late`
in_while = fn(v i64 | late) unit { while v {} }; // error: error-in-condition: this condition may hold the error `late`
in_not = fn(v i64 | late) u8 { not v }; // error: error-in-condition: this condition may hold the error `late`
in_or = fn(v i64 | late) u8 { false or v }; // error: error-in-condition: this condition may hold the error `late`
in_guard = fn(v i64 | late) u8 { match 1 u8 { _ if v => 1, _ => 0 } }; // error: error-in-condition: this condition may hold the error `late`

pub main = fn() unit {};
