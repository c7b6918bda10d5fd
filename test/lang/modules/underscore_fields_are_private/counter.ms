pub counter = rec { label str, _count i64 };
