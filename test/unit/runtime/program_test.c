// Runs the programs in samples/ from a shell, each in an empty folder, and compares all that they
// print and their status. `plain` is freestanding, `checked` adds --debug-heap, `with_c` is hosted.
#include "test/unit/runtime/support.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *script;
    const char *expected; // Standard output and error, and then the status in brackets.
} Case;

#define OUT_OF_MEMORY "main.ms:1:5: panic: out of memory\n[101]"
#define HEAP_ERROR(message) "main.ms:1:5: heap error: " message "\n[102]"

static const Case endings[] = {
    {"hello", "hello\n[0]"},
    {"test $(wc -c < \"$SAMPLES/hello\") -le 12288", "[0]"},
    {"plain exit", "before [7]"},
    {"plain panic; echo $?; cat log", "before other.ms:70000:12: panic: oh no\n101\nsaved\n[0]"},
    {"plain index", "main.ms:2:3: panic: index -1 is out of bounds for length 3\n[101]"},
    {"plain slice",
     "main.ms:2:3: panic: slice -1..=18446744073709551615 is out of bounds for length 3\n[101]"},
    {"plain divide", "main.ms:2:3: panic: division by zero\n[101]"},
    {"plain infinite", "main.ms:2:3: panic: infinity cannot be a `rat`\n[101]"},
    {"plain deep", "5000050000 [0]"},
    {"plain overflow", "before main.ms:1:5: panic: stack overflow\n[101]"},
    {"ulimit -v 40000; with_c overflow", "before main.ms:1:5: panic: stack overflow\n[101]"},
    {"ulimit -v 40000; plain exhaust", "before " OUT_OF_MEMORY},
    {"ulimit -v 20000; with_c square", OUT_OF_MEMORY},
    {"plain size", OUT_OF_MEMORY},
    {"with_c turns", "moss c moss c main.ms:2:3: panic: stop\n[101]"},
    {0},
};

static const Case memory[] = {
    {"plain leak", "[0]"},
    {"checked leak", HEAP_ERROR("leaked 1016 bytes in 2 allocations")},
    {"checked twice", HEAP_ERROR("memory was freed twice")},
    {"checked wrongly",
     HEAP_ERROR("memory was freed with the wrong size, or its neighbour overran it")},
    {"checked use", HEAP_ERROR("a value was used after it was freed")},
    {"checked write", HEAP_ERROR("memory was changed after it was freed")},
    {"ulimit -v 80000; plain churn", "[0]"},
    {"ulimit -v 200000; checked churn", "[0]"},
    {"ulimit -v 90000; plain sizes", "[0]"},
    {"ulimit -d 90000; plain sizes", "[0]"},
    {"ulimit -d 280000; plain sizes", "[0]"},
    {"ulimit -d 40000; plain exhaust", "before " OUT_OF_MEMORY},
    {"plain bytes", "0 [0]"},
    {0},
};

static const Case streams[] = {
    {"printf 'a\\r\\n\\nabc\\r\\nabcde\\nab\\rc\\nend' | checked lines",
     "a 0  0 abc 0 abc 0 de 0 ab\r 0 c 0 end 0  1 [0]"},
    {"(printf 'abc\\r'; sleep 0.1; printf '\\nd') | checked lines", "abc 0 d 0  1 [0]"},
    {"checked lines < .", " -21 [0]"},
    {"printf 'a\\nb\\nc' | checked rest", "a 0 b\nc 0 [0]"},
    {"printf 'a\\nb\\r\\nc' | checked pieces", "a 0 b\r\n 0 c 0  1 [0]"},
    {"seq 2000000 > in; (ulimit -v 8000; plain copy) < in | cmp - in", "[0]"},
    {"seq -s , 200000 > in; checked copy < in | cmp - in", "[0]"},
    {"touch both; checked prompt < both >> both; cat both", "name?\nname? 0 [0]"},
    {"checked mix 3>&1", "out error inherited -4096 [0]"},
    {"(plain flood; echo $? > status) | head -n 1; cat status", "y\n0\n[0]"},
    {"plain flood > /dev/full", "[28]"},
    {"ulimit -f 1; plain flood > big", "[27]"},
    {"hello > /dev/full", "error: cannot write to standard output: no space left on device\n[1]"},
    {"ln -s /dev/full notes; plain notes",
     "done error: cannot write to notes: no space left on device\n[1]"},
    {"plain notes >&-; cat notes",
     "error: cannot write to standard output: bad file descriptor\nnote\n[0]"},
    {"seq 400000 | tr '\\n' ' ' > in; with_c signals | (sleep 0.1; head -c 1500000; sleep 0.1; "
     "cat) "
     "| cmp - in",
     "[0]"},
    {0},
};

static const Case services[] = {
    {"checked closed", "0 1 -4096 -4096 -9 0 [0]"},
    {"checked update", "one 0 six 0 one\nTWO\nsix 0 [0]"},
    {"checked paths", "0 0 1 0 5 ..n 0 -39 -22 0 0 -2 [0]"},
    {"cd /; COLOUR=a=b checked surroundings", "a=b 1  0 / 0 1 1 1 [0]"},
    {"checked run sh -c 'echo \"$0\"; exit 3' 'a $b'", "first a $b\n 3 [0]"},
    {"checked capture /bin/sh -c 'printf hi; kill -PIPE $$'", "first hi 141 [0]"},
    {"checked capture ./missing", "first  -2 [0]"},
    {"touch inert; PATH=$PATH: checked run inert", "first  -13 [0]"},
    {"checked run", "first  -22 [0]"},
    {0},
};

static void check_case(const Case *each) {
    setenv("SCRIPT", each->script, 1);
    // NOLINTNEXTLINE(bugprone-command-processor): the cases are shell scripts.
    FILE *shell = popen("PATH=\"$SAMPLES:$PATH\"; folder=$(mktemp -d) && cd \"$folder\" && "
                        "sh -c \"$SCRIPT\" 2>&1 < /dev/null; printf '[%d]' $?; rm -r \"$folder\"",
                        "r");
    if (shell == NULL) abort();
    char output[1000] = {0};
    fread(output, 1, sizeof output - 1, shell);
    pclose(shell);
    print_message("%s\n", each->script);
    assert_string_equal(output, each->expected);
}

static void check_cases(void **state) {
    for (const Case *each = *state; each->script != NULL; each++) check_case(each);
}

int main(int count, char **arguments) {
    if (count != 2) return EXIT_FAILURE;
    setenv("SAMPLES", arguments[1], 1);
    const struct CMUnitTest tests[] = {
        {"endings", check_cases, .initial_state = (void *)endings},
        {"memory", check_cases, .initial_state = (void *)memory},
        {"streams", check_cases, .initial_state = (void *)streams},
        {"services", check_cases, .initial_state = (void *)services},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
