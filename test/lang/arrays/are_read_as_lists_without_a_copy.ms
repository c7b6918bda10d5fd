// A list that is only read while the `[N]T` stays as it is points at the items where they are.
use io;
use rt;

person = rec { names [3]str, marks [20]i64 };
primes [4]i64 = [2, 3, 5, 7];
rows [2][2]i64 = [[1, 2], [3, 4]];

sum = fn(l []i64) i64 { if l { l[0] + sum(l[1..]) } else { 0 } };
width = fn(l []str) i64 { for total = 0; s .. l { total + len(s) } };
keep = fn(l []i64) ([]i64, i64) { (l, 0) };
measures = [sum, fn(l []i64) i64 { len(l) }];

score = fn(people []person) i64 {
    for total = 0; p .. people { total + width(p.names) + sum(p.marks) }
};

pub main = fn() unit & io & rt {
    word = "moss"[rt::allocations() * 0..] + "y";
    people = [person { names = [word, "a", word], marks = [1..=20] }];
    before = rt::allocations();
    local [3]i64 = [1, 2, 3];
    fixed [2]i64 = [4, 5];
    total = 0 i64;
    for i .. 0..<10 {
        &local[0] = i;
        &total += sum(local) + sum(local[1..]) + sum(if i & 1 { local[..<1] } else { primes[..<1] });
        for x .. local[1..] { &total += x; }
        &total += measures[i & 1](local);
        names [2]str = [word, "b"];
        &total += width(names) + score(people);
        &total += len(keep(primes).0) + len(keep(fixed).0) + len(keep(rows[i & 1]).0);
    }
    io::putfl("{} {}", rt::allocations() - before, total); // out: 0 2640
};
