seq 53 | sed 's/.*/pub level& u8 = 300;/' > many.ms
moss check many.ms 2>&1 | tail -n 1
