pub token = rec { id i64 };
