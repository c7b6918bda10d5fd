late = !unit;

pub wait = fn() unit | late { raise late; };
