pub total = fn(items []i64) i64 {
    for sum = 0; item .. items {
        next = sum + item;
        if next < 0 { next; }
        next
    }
};
