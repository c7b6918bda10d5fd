## A small bank, written in the classic syntax. It reads one command from each line:
##
##     open NAME
##     deposit NAME AMOUNT
##     withdraw NAME AMOUNT
##     transfer FROM TO AMOUNT
##     interest PERCENT
##
## At the end it prints the balances. A command that is refused changes nothing, and makes the exit
## status 1.

#--
    Classic operators have no precedence: `a + b * c` is `(a + b) * c`.
    Braces group, as in `a + { b * c }`.
--#

mod bank;

io := use lime.io;
ratio := use lime.ratio;
text := use lime.text;

refusal :: !str;
outcome :: nil | refusal;

## Money is an exact ratio, so 0.10 + 0.20 is 0.30 and no balance is too large.
money :: rat;
cent := 1/100;

account :: rec { name: str, balance: money, free_withdrawals := 2 };

## The notes that the cash machine holds, largest first.
notes: [*]i64 = [100, 50, 20, 10, 5];
withdrawal_fee := 1/2;

## Splits an amount into whole units and what is left. Named results start at zero.
divide := fn(amount, size: money) count, rest: rat {
    count = ratio::whole(amount / size);
    rest = amount - { count * size };
};

find := fn(accounts: []account, name: str) => i64 | refusal {
    for i := 0..<len(accounts) {
        if accounts[i].name == name { ret i; };
    };
    ret text::format("there is no account called `{}`", name): refusal;
};

parse_amount := fn(word: str) => money | refusal {
    amount := text::parse_rat(word);
    if amount is rat and amount > 0 {
        _, rest := divide(amount, cent);
        if rest == 0 { ret amount; };
    };
    ret text::format("`{}` is not a positive number with two decimals at most", word): refusal;
};

open := fn(accounts: &[]account, name: str) => outcome {
    if find(accounts, name) is i64 {
        ret text::format("`{}` already has an account", name): refusal;
    };
    accounts += [account { name = name }];
};

debit := fn(holder: &account, amount: money, fee: money = 0) => outcome {
    if short := amount + fee - holder.balance; short > 0 {
        ret text::format("`{}` is {:.2} short", holder.name, short): refusal;
    };
    holder.balance -= amount + fee;
};

## Says which notes make up an amount, as in `1 x 50, 2 x 20`.
count_notes := fn(amount: money) => str | refusal {
    parts: []str;
    for note in notes {
        count, rest := divide(amount, note);
        if count == 0 { next; };
        parts += [text::format("{} x {}", count, note)];
        amount = rest;
    };
    if amount > 0 { ret "cash comes in multiples of 5": refusal; };
    ret text::join(parts, ", ");
};

withdraw := fn(holder: &account, amount: money) io::cli => outcome {
    cash := count_notes(amount)?;
    fee: money = {
        if holder.free_withdrawals > 0 { eval 0; };
        eval withdrawal_fee;
    };
    debit(&holder, amount, fee)?;
    if fee == 0 { holder.free_withdrawals -= 1; };
    io::putfl("{} takes {}", holder.name, cash)!;
};

transfer := fn(accounts: &[]account, from, to: i64, amount: money) => outcome {
    debit(&accounts[from], amount)?;
    accounts[to].balance += amount;
};

## The bank keeps the fractions of a cent.
pay_interest := fn(accounts: &[]account, percent: rat) => nil {
    for i := 0..<len(accounts) {
        cents := divide(accounts[i].balance * percent / 100, cent);
        accounts[i].balance += cents * cent;
    };
};

obey := fn(accounts: &[]account, words: []str) io::cli => outcome {
    match (words[0], len(words) - 1) {
        ("open", 1) => open(&accounts, words[1])?;
        ("deposit", 2) => accounts[find(accounts, words[1])?].balance += parse_amount(words[2])?;
        ("withdraw", 2) => withdraw(&accounts[find(accounts, words[1])?], parse_amount(words[2])?)?;
        ("transfer", 3) => {
            from := find(accounts, words[1])?;
            to := find(accounts, words[2])?;
            transfer(&accounts, from, to, parse_amount(words[3])?)?;
        };
        ("interest", 1) => pay_interest(&accounts, parse_amount(words[1])?);
        nil => ret usage(words[0]): refusal;
    };
};

usage := fn(command: str) str {
    ret match command {
        "open" => "expected `open NAME`";
        "deposit" | "withdraw" => "expected `" + command + " NAME AMOUNT`";
        "transfer" => "expected `transfer FROM TO AMOUNT`";
        "interest" => "expected `interest PERCENT`";
        nil => "`" + command + "` is not open, deposit, withdraw, transfer or interest";
    };
};

print_balances := fn(accounts: []account) io::cli => nil {
    rule: [24]u8 = ['-'...];
    total: money;
    for holder in accounts {
        io::putfl("%-12s%12.2f", holder.name, holder.balance)!;
        total += holder.balance;
    };
    io::putl(rule: str)!;
    io::putfl("%-12s%12.2f", "total", total)!;
};

pub main := fn() io::cli => i32 {
    accounts: []account;
    defer print_balances(accounts);

    status: i32;
    number := 0;
    for {
        number += 1;
        words := match io::line() {
            line: str => text::words(line);
            nil => break;
        };
        if not words { next; };
        if result := obey(&accounts, words); result is refusal {
            io::eputfl("line {}: {}", number, result: str)!;
            status = 1;
        };
    };
    ret status;
};
