// Prints a backtrace, innermost call first. Each call is shown where it is first met, and a long
// run of calls that have been shown becomes one line, so any shape of recursion stays short:
//
//     in tree::depth at tree.ms:9
//     ... 4194300 more calls of tree::depth
//     in tree::main at tree.ms:14
#include "runtime/backtrace/unwind.h"
#include "runtime/io/stream.h"
#include "runtime/report.h"

enum { SHOWN_LIMIT = 100, SHORT_RUN = 3, NAMED_LIMIT = 8 };

// The calls that have been held back since the last line.
typedef struct {
    uint64_t length;
    const MossCall *latest[SHORT_RUN]; // A ring.
    uint32_t functions[NAMED_LIMIT];
    uint32_t function_count;
    bool has_other_functions;
} Run;

typedef struct {
    const MossCall *calls;
    const char *strings;
    const MossCall *shown[SHOWN_LIMIT];
    uint32_t shown_count;
    Run run;
} Printer;

static void print_call(const Printer *printer, const MossCall *call) {
    moss_report_text("    in ");
    moss_report_text(printer->strings + call->function);
    if (printer->strings[call->file] != '\0') moss_report_text(" at ");
    moss_report_text(printer->strings + call->file);
    if (call->line != 0) {
        moss_report_text(":");
        moss_report_number(call->line, false);
    }
    moss_report_text("\n");
}

static void print_summary(const Printer *printer, uint64_t count) {
    const Run *run = &printer->run;
    moss_report_text("    ... ");
    moss_report_number((int64_t)count, false);
    moss_report_text(count == 1 ? " more call of " : " more calls of ");
    for (uint32_t i = 0; i < run->function_count; i++) {
        bool is_last = i + 1 == run->function_count && !run->has_other_functions;
        if (i > 0) moss_report_text(is_last ? " and " : ", ");
        moss_report_text(printer->strings + run->functions[i]);
    }
    moss_report_text(run->has_other_functions ? " and others\n" : "\n");
}

// Past the limit, the run holds the outermost calls, and the last of them are worth their lines.
static void end_run(Printer *printer) {
    Run *run = &printer->run;
    uint64_t summarized = 0;
    if (run->length > SHORT_RUN) {
        summarized = run->length - (printer->shown_count == SHOWN_LIMIT ? SHORT_RUN : 0);
        print_summary(printer, summarized);
    }
    for (uint64_t i = summarized; i < run->length; i++) {
        print_call(printer, run->latest[i % SHORT_RUN]);
    }
    *run = (Run){0};
}

static void extend_run(Run *run, const MossCall *call) {
    run->latest[run->length++ % SHORT_RUN] = call;
    for (uint32_t i = 0; i < run->function_count; i++) {
        if (run->functions[i] == call->function) return;
    }
    if (run->function_count == NAMED_LIMIT) {
        run->has_other_functions = true;
    } else {
        run->functions[run->function_count++] = call->function;
    }
}

// Inlining makes several entries for one line of the source.
static bool has_shown(const Printer *printer, const MossCall *call) {
    for (uint32_t i = printer->shown_count; i-- > 0;) {
        const MossCall *shown = printer->shown[i];
        if (shown->line == call->line && shown->function == call->function &&
            shown->file == call->file) {
            return true;
        }
    }
    return false;
}

static void add_call(Printer *printer, const MossCall *call) {
    if (printer->shown_count == SHOWN_LIMIT || has_shown(printer, call)) {
        extend_run(&printer->run, call);
        return;
    }
    end_run(printer);
    print_call(printer, call);
    printer->shown[printer->shown_count++] = call;
}

// Whether the only call is on the line that the message has named, as for a panic in `main`.
static bool adds_nothing(const Printer *printer, Unwinder unwinder, MossSite site) {
    const MossCall *call = &printer->calls[unwinder.range->call];
    uint32_t line = (site >> MOSS_SITE_COLUMN_BITS) & ((1U << MOSS_SITE_LINE_BITS) - 1);
    if (call->line != line || call->inlined_at != MOSS_NO_CALL) return false;
    while (moss_unwind_next(&unwinder)) {
        if (unwinder.range->call != MOSS_NO_CALL) return false;
    }
    return true;
}

void moss_rt_print_backtrace(const MossBacktrace *backtrace, MossSite site) {
    moss_streams_drain(); // Walking a full stack takes a moment, and the message need not wait.
    const MossCallTable *table = backtrace->table;
    Printer printer = {0};
    printer.calls = (const MossCall *)((const MossCodeRange *)(table + 1) + table->range_count);
    printer.strings = (const char *)(printer.calls + table->call_count);

    Unwinder unwinder;
    if (!moss_unwind_start(&unwinder, backtrace, (uintptr_t)__builtin_frame_address(0))) return;
    if (adds_nothing(&printer, unwinder, site)) return;
    do {
        for (uint32_t i = unwinder.range->call; i != MOSS_NO_CALL;
             i = printer.calls[i].inlined_at) {
            add_call(&printer, &printer.calls[i]);
        }
    } while (moss_unwind_next(&unwinder));
    end_run(&printer);
    if (unwinder.range == NULL || !unwinder.range->is_outermost) {
        moss_report_text("    ... the rest of the stack is damaged\n");
    }
}
