pub main = fn() unit {
    if true { } ret; // error: syntax: expected `;`, since this `}` does not end its line
};
