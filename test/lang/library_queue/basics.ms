use io;
use queue;

pub main = fn() unit & io {
    line = queue::queue[str] {};
    io::putfl("{} {} {}", line, queue::peek(line), queue::peek_back(line)); // out: [] _ _
    io::putfl("{} {}", queue::pop(&line), queue::pop_back(&line)); // out: _ _
    queue::push(&line, "c");
    queue::push_front(&line, "b");
    queue::push_front(&line, "a");
    io::putfl("{} {} {}", line, queue::peek(line), queue::peek_back(line)); // out: ["a", "b", "c"] a c

    same = queue::from_list(["a", "b", "c"]);
    io::putfl("{} {}", line == same, hash(line) == hash(same)); // out: 1 1
    io::putfl("{}", line == queue::from_list(["b", "a", "c"])); // out: 0
    queue::clear(&line);
    io::putfl("{} {}", queue::size(line), line == queue::new[str]()); // out: 0 1
};
