boat = rec { name str, name u8 }; // error: redefinition: `boat` already has a `name`

pub main = fn() unit {};
