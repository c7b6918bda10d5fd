pub late = !unit;

pub arrived = fn(parcel i64 | late) u8 {
    if parcel { 1 } else { 0 }
};
