use io;

node = rec { value i64, kids [2](node | unit) };
link = rec { next link | unit, sides [2](link | unit), tag [3]u8 };
shape = union [2]f32 | [3]u8 | [9]i64 | []i64 | unit;

leaf = fn(value i64) node { node { value = value } };
sum = fn(n node) i64 { for s = n.value; kid .. n.kids { if kid is node { s + sum(kid) } } };

tree = node { value = 1, kids = [leaf(2), node { value = 3, kids = [_, leaf(4)] }] };
pair [2]f32 = [1, 2];
bytes [3]u8 = ['a', 'b', 'c'];
nine [9]i64 = [1..=9];
shapes [4]shape = [pair, bytes, nine, nine[7..]];

pub main = fn() unit & io {
    mine = tree;
    &mine.kids[0] = leaf(20);
    io::putfl("{} {}", sum(tree), sum(mine)); // out: 10 28

    l = link { tag = bytes };
    &l.sides[1] = l;
    &l.tag[0] = 'x';
    if side = l.sides[1]; side is link { io::putfl("{} {}", l.tag str, side.tag str); } // out: xbc abc

    for s .. shapes {
        match s {
            few [3]u8 => io::putf("{} ", few == bytes),
            many [9]i64 => io::putf("{} ", many[3..=4]),
            _ => io::putf("{} ", s),
        }
    }
    [a, b] = nine;
    io::putfl("{}", match bytes { ['a', 'b', 'c'] => a + b, _ => 0 }); // out: [1.0, 2.0] 1 [4, 5] [8, 9] 3
    io::putfl("{} {}", hash(nine) == hash(nine[0..]), hash(bytes) == hash(bytes[0..])); // out: 1 1
};
