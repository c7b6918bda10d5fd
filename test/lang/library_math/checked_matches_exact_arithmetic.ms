// flags: --overflow=panic
use io;
use math;

checked = fn[T](exact rat) T | math::overflow {
    if exact == saturated[T](exact) { exact T } else { math::overflow }
};

saturated = fn[T](exact rat) T {
    math::clamp(exact, math::min_of[T]() rat, math::max_of[T]() rat) T
};

check = fn[T](a T, b T) unit {
    assert(math::checked_add(a, b) == checked[T](a rat + b));
    assert(math::checked_subtract(a, b) == checked[T](a rat - b));
    assert(math::checked_multiply(a, b) == checked[T](a rat * b));
    assert(math::saturating_add(a, b) == saturated[T](a rat + b));
    assert(math::saturating_subtract(a, b) == saturated[T](a rat - b));
    assert(math::saturating_multiply(a, b) == saturated[T](a rat * b));
    if b == 0 {
        assert(math::checked_divide(a, b) is math::division_by_zero);
    } else {
        assert(math::checked_divide(a, b) == checked[T](math::trunc(a rat / b)));
    }
};

check_edges = fn[T]() i64 {
    top = math::max_of[T]() rat;
    centers []rat = [0, top, top / 2, math::isqrt(math::max_of[T]())];
    edges []T = [];
    for center .. centers {
        for step .. -2..=2 {
            &edges += [saturated[T](center + step), saturated[T](step - center)];
        }
    }
    for a .. edges {
        for b .. edges { check(a, b); }
        for y .. [0, 1, 2, 7, 8, 63, 64] u64 {
            assert(math::checked_pow(a, y) == checked[T](math::pow(a rat, y rat)));
        }
        assert(math::checked_cast[u32, T](a) == checked[u32](a));
        assert(math::checked_cast[i8, T](a) == checked[i8](a));
    }
    len(edges)
};

pub main = fn() unit & io {
    io::putfl("{}", check_edges[u8]() + check_edges[i8]() + check_edges[u64]() + check_edges[i64]());
    // out: 160
};
