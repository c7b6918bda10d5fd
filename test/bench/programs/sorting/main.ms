// Sorts scattered numbers by their own order, and then records by a function.
use io;
use list;
use os;
use text;

player = rec { score i64, id i64 };

random = fn(seed &i64) i64 {
    &seed = seed * 48_271 % 2_147_483_647;
    seed
};

sort_numbers = fn(count i64, seed &i64) i64 {
    numbers = for _ .. 0..<count { random(&seed) };
    list::sort(&numbers);
    for sum = 0; rank, number .. numbers { sum + (number ^ rank) }
};

sort_players = fn(count i64, seed &i64) i64 {
    players = for id .. 0..<count { player { score = random(&seed) % 10_000, id = id } };
    list::sort_by(&players, fn(a player, b player) u8 {
        if a.score != b.score { a.score > b.score } else { a.id < b.id }
    });
    for sum = 0; rank, p .. players { sum + (p.id ^ rank) }
};

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_000_000 };
    seed = 1 i64;
    for _ .. 0..<4 {
        io::putfl("numbers: {}", sort_numbers(count, &seed));
        io::putfl("players: {}", sort_players(count / 4, &seed));
    }
};
