use report;

title = fn() str { report::title() };

pub main = fn() unit & report {
    report::print(title()); // out: totals []
    as_value fn(str) unit & report = report::print;
    as_value("again"); // out: again []
};
