node = rec { rest node | unit };

pub skip = fn(at &(node | unit)) unit {
    match at {
        node => &at = at.rest
        unit => _
    }
};
