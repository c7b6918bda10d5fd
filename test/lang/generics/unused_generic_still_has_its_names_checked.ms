// Only the faults that every instance would have: `a + b` may be right for some `T`.
pub add = fn[T](a T, b T) T { a + b };
pub twice = fn[T](a T) T { addd(a, a) }; // error: unknown-name: did you mean `add`?
pub show = fn[T](a T) str {
    if a is str { a } else { missing } // error: unknown-name: unknown name `missing`
};
