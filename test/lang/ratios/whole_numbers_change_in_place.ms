use io;
use ratio;
use rt;

account = rec { total rat, parts []rat };

pub main = fn() unit & io & rt {
    big = ratio::pow(3, 5000);
    sum = big + 1;
    product = big + 2;
    shrinking = big * big;
    held = account { total = big + 3, parts = [big + 4] };
    kept = sum;
    before = rt::allocations();
    for k .. 1..=1000 {
        &sum += big;
        &sum = -(k - sum);
        &product *= k;
        &shrinking = (shrinking - shrinking % 3) / 3;
        &shrinking = ratio::floor(shrinking / 2);
        &held.total = (held.total + k) * 3;
        &held.parts[0] -= big;
    }
    io::putfl("{}", rt::allocations() - before < 40); // out: 1
    io::putfl("{} {}", kept == big + 1, sum == 1001 * big + 1 - 500_500); // out: 1 1
    io::putfl("{}", shrinking == ratio::quotient(big * big, ratio::pow(6, 1000))); // out: 1
    io::putfl("{}", held.parts[0] == 4 - 999 * big); // out: 1
    io::putfl("{} {}", product % 997, held.total % 3); // out: 0 0

    // Only the first operation on a value that is still needed makes a new one.
    before_one = rt::allocations();
    scaled = (sum + big * 2) * 5 - 1;
    io::putfl("{}", rt::allocations() - before_one <= 2); // out: 1
    io::putfl("{}", scaled == 5 * sum + 10 * big - 1); // out: 1

    // An operand that is both sides, or that has a copy, is not overwritten too soon.
    twice = big + 1;
    &twice += twice;
    copy = twice;
    &twice -= copy;
    io::putfl("{} {}", twice, copy == 2 * big + 2); // out: 0 1
};
