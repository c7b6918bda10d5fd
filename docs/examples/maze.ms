// Draws a shortest way through a maze, which it reads from a file or from standard input:
//
//     moss run maze.ms [FILE]
//
// `#` is a wall, a space or `.` is floor, `S` is the start and `E` is an exit. There may be several
// exits, and rows may differ in length. Steps go up, down, left or right. The exit status is 0 if
// there is a way out, 1 if there is none, and 2 for a maze that cannot be read.
//
// Shows: records, nested lists changed in place, unions with `unit`, breadth-first search.

use fs;
use io;
use list;
use os;
use text;

malformed = !str;

point = rec { row i64, column i64 };
maze = rec { rows []str, start point };

/// For each square, the one from which the search first reached it.
trail = type [][](point | unit);

steps = [point { row = -1 }, point { column = 1 }, point { row = 1 }, point { column = -1 }];

malformed_at = fn(place point, message str) malformed {
    text::format("line {}, column {}: {}", place.row + 1, place.column + 1, message) malformed
};

parse = fn(source str) maze | malformed {
    rows = text::lines(source);
    start point | unit = _;
    has_exit = false;
    for row, line .. rows {
        for column, square .. line {
            here = point { row = row, column = column };
            match square {
                '#' | ' ' | '.' => _
                'E' => &has_exit = true
                'S' if start is unit => &start = here
                'S' => ret malformed_at(here, "the maze already has a start")
                _ => ret malformed_at(here, "expected `#`, `.`, `S`, `E` or a space")
            }
        }
    }
    match start {
        unit => "the maze has no start; mark one with `S`" malformed
        point if has_exit => maze { rows = rows, start = start }
        point => "the maze has no exit; mark one with `E`" malformed
    }
};

/// Gives what is on a square. All that lies outside the drawing is wall.
square_at = fn(map maze, place point) u8 {
    { row, column } = place;
    inside = row == 0..<len(map.rows) and column == 0..<len(map.rows[row]);
    if inside { map.rows[row][column] } else { '#' }
};

open_neighbours = fn(map maze, place point) []point {
    for step .. steps {
        neighbour = point { row = place.row + step.row, column = place.column + step.column };
        if square_at(map, neighbour) != '#' { neighbour }
    }
};

/// Follows the trail back from `place`. The path leaves out the start.
path_to = fn(place point, start point, came_from trail) []point {
    path = []point;
    while place != start {
        &path += [place];
        &place = came_from[place.row][place.column]!;
    }
    list::reverse(&path);
    path
};

/// Spreads from the start one step at a time, so the first exit that it meets is a nearest one.
shortest_path = fn(map maze) []point | unit {
    came_from trail = for line .. map.rows { list::filled[point | unit](len(line), _) };
    &came_from[map.start.row][map.start.column] = map.start;
    frontier = [map.start];
    while frontier {
        reached = []point;
        for here .. frontier {
            if square_at(map, here) == 'E' { ret path_to(here, map.start, came_from); }
            for there .. open_neighbours(map, here) {
                if came_from[there.row][there.column] is point { next; }
                &came_from[there.row][there.column] = here;
                &reached += [there];
            }
        }
        &frontier = reached;
    }
    _
};

show = fn(map maze, path []point) unit & io {
    // A string cannot be changed, but its bytes can be as a list.
    picture = for line .. map.rows { line []u8 };
    for place .. path[..<len(path) - 1] { &picture[place.row][place.column] = '*'; }
    for line .. picture { io::putl(line str); }
    io::putfl("{} {}", len(path), if len(path) == 1 { "step" } else { "steps" });
};

read_input = fn(arguments []str) str | malformed | fs::error | io::error & fs & io {
    match len(arguments) {
        0 => io::read_all()
        1 => fs::read(arguments[0])
        _ => "expected one file at most" malformed
    }
};

unreadable = union fs::error | io::error;

run = fn(arguments []str) i32 | malformed | unreadable & fs & io {
    map = parse(read_input(arguments)?)?;
    if path = shortest_path(map); path is []point {
        show(map, path);
        ret 0;
    }
    io::eputl("maze: no exit can be reached from the start");
    1
};

pub main = fn() i32 & fs & io & os {
    match run(os::args()) {
        status i32 => ret status
        problem malformed => io::eputfl("maze: {}", problem str)
        problem unreadable => io::eputfl("maze: {}", problem)
    }
    2
};
