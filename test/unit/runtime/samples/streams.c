// Samples that read, write, and look at files and other programs.
#include "test/unit/runtime/samples/sample.h"

enum { READ_ONLY = 0, READ_WRITE_CREATE = 0102, MOST_WORDS = 8 };

static void show_and_release(MossList text, int32_t status) {
    show_text(&text);
    show_number(status);
    release_text(text);
}

static int32_t show_line(int64_t stream, int64_t max) {
    MossList line;
    int32_t status;
    moss_rt_read_line(&line, stream, max, &status);
    show_and_release(line, status);
    return status;
}

static void show_rest(int64_t stream) {
    MossList text;
    int32_t status;
    moss_rt_read_all(&text, stream, &status);
    show_and_release(text, status);
}

static void short_lines(void) {
    while (show_line(STDIN, 3) == 0) continue;
}

static void line_then_rest(void) {
    show_line(STDIN, INT64_MAX);
    show_rest(STDIN);
}

static void line_then_pieces(void) {
    for (int32_t status = show_line(STDIN, INT64_MAX); status == 0;) {
        MossList piece;
        moss_rt_read(&piece, STDIN, 3, &status);
        show_and_release(piece, status);
    }
}

static void copy_lines(void) {
    for (int32_t status = 0; status == 0;) {
        MossList line;
        moss_rt_read_line(&line, STDIN, INT64_MAX, &status);
        moss_rt_write(STDOUT, &line, status == 0);
        release_text(line);
    }
}

static void prompt(void) {
    moss_rt_write(STDOUT, TEXT("name?"), 1);
    show_line(STDIN, 99);
}

static void mix_streams(void) {
    show_text(TEXT("out"));
    moss_rt_write(STDERR, TEXT("error "), 0);
    moss_rt_puts(3, TEXT("inherited "));
    show_number(moss_rt_puts(INT32_MAX, TEXT("lost")));
}

static void write_until_failure(void) {
    int32_t status = 0;
    while (status == 0) status = moss_rt_write(STDOUT, TEXT("y"), 1);
    moss_rt_exit(-status);
}

static int64_t open_notes(int64_t flags) {
    return moss_rt_handle(moss_rt_open(TEXT("notes"), flags, 0666));
}

static void write_notes(void) {
    moss_rt_write(open_notes(READ_WRITE_CREATE), TEXT("note"), 1);
    show_text(TEXT("done"));
}

static void use_closed_file(void) {
    int64_t first = open_notes(READ_WRITE_CREATE);
    show_number(moss_rt_close(first));
    int64_t second = open_notes(READ_ONLY);
    show_number((int32_t)first == (int32_t)second);
    show_number(moss_rt_write(first, TEXT("late"), 0));
    show_number(moss_rt_close(first));
    show_number(moss_rt_write(second, TEXT("refused"), 0));
    show_number(moss_rt_close(second));
}

static void read_and_write(void) {
    moss_rt_write(open_notes(READ_WRITE_CREATE), TEXT("one\ntwo\nsix"), 0);
    int64_t file = open_notes(READ_WRITE_CREATE);
    show_line(file, 99);
    moss_rt_write(file, TEXT("TWO"), 1);
    show_line(file, 99);
    show_rest(open_notes(READ_ONLY));
}

static void use_paths(void) {
    int64_t size = 0;
    moss_rt_write(open_notes(READ_WRITE_CREATE), TEXT("12345"), 0);
    show_number(moss_rt_make_folder(TEXT("box")));
    show_number(moss_rt_rename(TEXT("notes"), TEXT("box/..n")));
    show_number(moss_rt_inspect(TEXT("box"), &size));
    show_number(moss_rt_inspect(TEXT("box/..n"), &size));
    show_number(size);

    MossList names;
    int32_t status;
    moss_rt_list_folder(&names, TEXT("box"), &status);
    names.length--;
    show_and_release(names, status);
    show_number(moss_rt_remove_folder(TEXT("box")));
    show_number(moss_rt_unlink(TEXT("box/..n\0hidden")));
    show_number(moss_rt_unlink(TEXT("box/..n")));
    show_number(moss_rt_remove_folder(TEXT("box")));
    show_number(moss_rt_open(TEXT("box"), READ_ONLY, 0));
}

static void show_variable(const MossList *name) {
    MossList value;
    uint8_t is_set;
    moss_rt_environment(&value, name, &is_set);
    show_and_release(value, is_set);
}

static void show_surroundings(void) {
    show_variable(TEXT("COLOUR"));
    show_variable(TEXT("COLOU"));
    MossList folder;
    int32_t status;
    moss_rt_current_folder(&folder, &status);
    show_and_release(folder, status);

    int64_t start = moss_rt_monotonic_clock();
    moss_rt_sleep(1000000);
    show_number(moss_rt_monotonic_clock() - start >= 1000000);
    show_number(moss_rt_wall_clock() > 1600000000000000000);
    uint64_t seed = moss_rt_random_seed();
    show_number(moss_rt_random_seed() != seed);
}

static void run_arguments(uint8_t captures) {
    MossList words[MOST_WORDS];
    int64_t count = moss_rt_argument_count() - 2;
    for (int64_t i = 0; i < count; i++) moss_rt_argument(&words[i], i + 2);
    MossList output;
    int32_t status;
    show_text(TEXT("first"));
    moss_rt_run(&output, &(MossList){.items = (char *)words, .length = count}, captures, &status);
    show_and_release(output, status);
    for (int64_t i = 0; i < count; i++) release_text(words[i]);
}

static void run(void) {
    run_arguments(0);
}

static void capture(void) {
    run_arguments(1);
}

const Sample stream_samples[] = {
    {"lines", short_lines},
    {"rest", line_then_rest},
    {"pieces", line_then_pieces},
    {"copy", copy_lines},
    {"prompt", prompt},
    {"mix", mix_streams},
    {"flood", write_until_failure},
    {"notes", write_notes},
    {"closed", use_closed_file},
    {"update", read_and_write},
    {"paths", use_paths},
    {"surroundings", show_surroundings},
    {"run", run},
    {"capture", capture},
    {0},
};
