use os;

pub words = os::args();
