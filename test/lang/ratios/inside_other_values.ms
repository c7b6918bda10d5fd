use io;

account = rec { balance rat, history []rat };

pub main = fn() unit & io {
    a = account {};
    io::putfl("{} {} {}", a, not a.balance, not 1:9 rat);
    // out: account { balance = 0, history = [] } 1 0
    &a.balance += 1:18446744073709551616;
    &a.history += [a.balance];
    b = a;
    &b.history[0] *= 18446744073709551616;
    v rat | str = a.balance;
    io::putfl("{} {} {}", a.history, b.history, v == a.balance);
    // out: [1/18446744073709551616] [1] 1
};
