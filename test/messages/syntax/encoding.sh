printf 'pub drink = "caf\351 au lait";\n' > menu.ms
moss check menu.ms
