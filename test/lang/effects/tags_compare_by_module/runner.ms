use io;

pub run = fn(f fn() unit & io) unit & io { f(); };
