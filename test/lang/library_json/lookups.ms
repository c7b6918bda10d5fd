use io;
use json;

pub main = fn() unit & io {
    shop = json::parse("{\"items\": [{\"price\": 3}, 0.5], \"owner\": null}")!;
    items = json::get(shop, "items");
    price = json::get(json::at(items, 0), "price");
    io::putfl("{} {} {}", price, json::get(shop, "owner") is json::null, json::get(shop, "x"));
    // out: 3 1 _
    io::putfl("{} {} {}", json::at(items, -1), json::at(items, 2), json::at(shop, 0)); // out: _ _ _
    io::putfl("{} {}", json::get(items, "price"), json::get(_, "price")); // out: _ _
    io::putfl("{} {} {}", json::to_f64(price), json::to_f64(json::at(items, 1)), json::to_f64(shop));
    // out: 3.0 0.5 _
};
