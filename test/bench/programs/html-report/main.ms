// Writes invoices as HTML tables, with escaped names and grouped digits.
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

products = ["bolts & nuts", "pipe <20mm>", "washer", "copper wire", "hinge", "paint, white"];

escape = fn(s str) str { text::replace(text::replace(text::replace(s, "&", "&amp;"), "<", "&lt;"), ">", "&gt;") };
money = fn(cents i64) str {
    digits = text::format("{}", cents / 100);
    out = "$";
    for i, c .. digits {
        if i > 0 and (len(digits) - i) % 3 == 0 { &out += ","; }
        &out += text::from_byte(c);
    }
    out + text::format(".{:02}", cents % 100)
};

row = fn(cells []str) str { "<tr>" + text::join(for c .. cells { "<td>" + c + "</td>" }, "") + "</tr>\n" };

pub main = fn() unit & io & os {
    invoices = if args = os::args(); args { text::parse_i64(args[0])! } else { 16_000 };
    g = random::new(42);
    out = "";
    for invoice .. 0..<invoices {
        &out += text::format("<h2>Invoice {:06}</h2>\n<table>\n", invoice);
        total = 0 i64;
        for _ .. 0..<20 {
            name = products[roll(&g, 6)];
            count = 1 + roll(&g, 40);
            price = roll(&g, 500000);
            &total += count * price;
            &out += row([escape(text::to_upper(name)), text::format("{:>4}", count), money(price), money(count * price), text::repeat("*", count / 4)]);
        }
        &out += "</table><p>" + money(total) + "</p>\n";
    }
    check = for h = 0 u64; c .. out { h * 31 + c };
    io::putfl("{} {}", len(out), check);
};
