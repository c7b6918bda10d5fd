use io;

pub main = fn() unit & io {
    io::putfl("{:x} {:o} {:b} {:c} {:08b} {:x}", 255, 8, 5, 'A', 5, 0);
    // out: ff 10 101 A 00000101 0
};
