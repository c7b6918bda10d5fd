none = fn[Item]() []Item { []Item };
add = fn[T](a T, b T) T { a + b };
last = fn[T](l []T) T { l[0] };

pub main = fn() unit {
    _ = none(); // error: cannot-infer: nothing here says what the `Item` of `none` should be
    _ = add("a", 1 u8); // error: type-mismatch: expected `str`, but found `u8`
    _ = last(1 u16); // error: type-mismatch: expected `[]T`, but found `u16`
};
