pair = rec[A, B] { first A, second B };

pub bytes = type pair[u8];
