// Simulates a workshop in which each job queues at four machines in turn.
use io;
use list;
use os;
use queue;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

machines = 8 i64;
most_jobs = 256 i64;

job = rec { arrival i64, step i64, route [4]i32, work [4]i32 };

new_job = fn(g &random::generator, now i64) job {
    made = job { arrival = now };
    for i .. 0..<4 {
        &made.route[i] = roll(&g, machines) i32;
        &made.work[i] = 1 + roll(&g, 4) i32;
    }
    made
};

pub main = fn() unit & io & os {
    ticks = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_800_000 };
    g = random::new(42);
    waiting = list::filled(machines, queue::new[job]());
    busy = list::filled(machines, 0 i64);
    open = 0 i64;
    finished = 0 i64;
    delay = 0 i64;
    for now .. 0..<ticks {
        if open < most_jobs and roll(&g, 4) != 0 {
            j = new_job(&g, now);
            queue::push(&waiting[j.route[0]], j);
            &open += 1;
        }
        for machine .. 0..<machines {
            if queue::size(waiting[machine]) == 0 { next; }
            j = queue::pop(&waiting[machine])!;
            &busy[machine] += 1;
            &j.work[j.step] -= 1;
            if j.work[j.step] == 0 { &j.step += 1; }
            if j.step < 4 {
                queue::push(&waiting[j.route[j.step]], j);
            } else {
                &open -= 1;
                &finished += 1;
                &delay += now - j.arrival;
            }
        }
    }
    io::putfl("{} {}", finished, delay);
    for count .. busy { io::putfl("{}", count); }
};
