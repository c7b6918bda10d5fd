none = fn[Item]() []Item { []Item };
add = fn[T](a T, b T) T { a + b };
last = fn[T](l []T) T { l[0] };

pub main = fn() unit {
    _ = none(); // error: Item
    _ = add("a", 1 u8); // error: str
    _ = last(1 u16); // error: u16
};
