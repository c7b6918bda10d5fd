use heap;
use io;

pub main = fn() unit & io {
    jobs = heap::heap[u8, str] {};
    io::putfl("{} {} {}", jobs, heap::peek(jobs), heap::pop(&jobs)); // out: [] _ _
    heap::push(&jobs, 2, "wash");
    heap::push(&jobs, 1, "wake");
    heap::push(&jobs, 2, "eat");
    io::putfl("{}", jobs); // out: [(1, "wake"), (2, "wash"), (2, "eat")]

    same = heap::from_pairs([(2 u8, "wash"), (2, "eat"), (1, "wake")]);
    io::putfl("{} {}", jobs == same, hash(jobs) == hash(same)); // out: 1 1
    io::putfl("{}", jobs == heap::from_pairs([(2 u8, "eat"), (2, "wash"), (1, "wake")])); // out: 0
    io::putfl("{} {}", heap::pop(&jobs), heap::size(jobs)); // out: (1, "wake") 2

    names = heap::new_max[str, unit]();
    heap::push(&names, "zed", _);
    heap::clear(&names);
    io::putfl("{}", names == heap::new[str, unit]()); // out: 0
    heap::push(&names, "ann", _);
    heap::push(&names, "bo", _);
    io::putfl("{}", heap::peek(names)); // out: ("bo", _)
};
