pub main = fn() unit {
    panic("lost " + "keys");
};
// exit: 101
// stderr: message_and_position.ms:2:5: panic: lost keys
