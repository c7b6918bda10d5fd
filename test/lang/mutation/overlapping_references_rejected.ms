pair = rec { left i64, right i64 };

swap = fn(a &i64, b &i64) unit {};
mix = fn(whole &pair, part &i64) unit {};

pub main = fn() unit {
    items = [1, 2] i64;
    both = pair {};
    swap(&items[0], &items[1]); // error: overlapping-references: two `&` arguments may change the same part of `items`
    swap(&both.left, &both.left); // error: overlapping-references: two `&` arguments may change the same part of `both`
    mix(&both, &both.right); // error: overlapping-references: two `&` arguments may change the same part of `both`
};
