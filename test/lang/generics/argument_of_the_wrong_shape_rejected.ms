last = fn[T](l []T) T { l[len(l) - 1] };

pub main = fn() unit {
    _ = last("moss"); // error: type-mismatch: expected `[]T`
};
