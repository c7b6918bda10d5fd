use io;
use report;

call = fn() unit & io { report::print("a"); }; // error: missing-tag: & report
hold = fn() unit { f fn(str) unit & io = report::print; }; // error: type-mismatch: expected `fn(str) unit & io`, but found `fn(str) unit & report`

pub main = fn() unit & io {};
