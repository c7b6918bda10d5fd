use io;
use report;

call = fn() unit & io { report::print("a"); }; // error: & report
hold = fn() unit { f fn(str) unit & io = report::print; }; // error: report

pub main = fn() unit & io {};
