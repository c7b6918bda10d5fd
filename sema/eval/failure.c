// Reports why a global could not be given a value, and ends its evaluation.
#include "frontend/limits.h"
#include "runtime/kernel/kernel.h"
#include "sema/eval/machine.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_MESSAGE_WIDTH = 400, SHOWN_CYCLE_LINKS = 20, MEGABYTE = 1 << 20 };

void machine_abandon(Machine *machine) {
    longjmp(machine->escape, 1);
}

// The innermost running instruction that has a position, in `source` unless that is NULL.
static Span running_span(const Machine *machine, const Source *source) {
    for (const Frame *frame = machine->frame; frame; frame = frame->caller) {
        Span span = frame->next[-1].span;
        if (span.source && (!source || span.source == source)) return span;
    }
    return (Span){0};
}

static _Noreturn void fail(Machine *machine, Diagnostic *error, const char *label) {
    Span innermost = running_span(machine, NULL);
    if (innermost.source) diagnostic_label(error, innermost, "%s", label);
    Span nearest = running_span(machine, machine->global->span.source);
    if (nearest.source && nearest.source != innermost.source) {
        diagnostic_label(error, nearest, "during this call");
    }
    machine_abandon(machine);
}

static Diagnostic *report(Machine *machine, const char *code, const char *fault) {
    const IrGlobal *global = machine->global;
    return report_error(machine->types->context, code, global->span, "`%s` %s", global->name,
                        fault);
}

void machine_panic(Machine *machine, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, &machine->scratch, format);

    size_t shown = moss_truncated_length(message, strcspn(message, "\n"), SHOWN_MESSAGE_WIDTH);
    const char *fault = arena_format(&machine->scratch, "panics at compile time: %.*s%s",
                                     (int)shown, message, message[shown] ? "..." : "");
    fail(machine, report(machine, "global-panic", fault), "the panic is here");
}

void machine_halt(Machine *machine) {
    Diagnostic *error = report(machine, "global-halt", "halts at compile time, so it has no value");
    diagnostic_hint(error, "a `void` function ends the program when it reaches its end");
    fail(machine, error, "it halts here");
}

void machine_refuse_external(Machine *machine, const IrExternal *external) {
    const char *fault = arena_format(
        &machine->scratch, "calls `%s`, which cannot run at compile time", external->symbol);
    Diagnostic *error = report(machine, "global-impure", fault);
    diagnostic_hint(error, "define it inside a function to compute it when the program runs");
    fail(machine, error, "the call is here");
}

static const char *describe_limit(Machine *machine, Limit limit) {
    Arena *scratch = &machine->scratch;
    EvalLimits limits = machine->limits;
    switch (limit) {
    case LIMIT_STEPS: return arena_format(scratch, "%" PRId64 " steps", limits.steps);
    case LIMIT_CALL_DEPTH: return arena_format(scratch, "%u nested calls", limits.call_depth);
    case LIMIT_WAITING:
        return arena_format(scratch, "%d globals that each need the next", DEPENDENCY_DEPTH_LIMIT);
    default: return arena_format(scratch, "%u MiB of memory", limits.memory / MEGABYTE);
    }
}

void machine_exceed(Machine *machine, Limit limit) {
    const char *fault =
        arena_format(&machine->scratch, "passes the compile-time evaluation limit of %s",
                     describe_limit(machine, limit));
    Diagnostic *error = report(machine, "evaluation-limit", fault);
    diagnostic_hint(error, "look for a loop or recursion that never ends, or define it inside a "
                           "function to compute it when the program runs");
    fail(machine, error, "it had got this far");
}

Diagnostic *global_report_cycle(Context *context, const IrGlobal *global) {
    Text chain = {0};
    uint32_t count = 0;
    for (const IrGlobal *link = global->awaited; link && link != global; link = link->awaited) {
        if (++count > SHOWN_CYCLE_LINKS) {
            text_append(&context->arena, &chain, "... -> ");
            break;
        }
        text_append_format(&context->arena, &chain, "%s -> ", link->name);
    }
    return report_error(context, "global-cycle", global->span,
                        "`%s` needs its own value, in a cycle: %s -> %s%s", global->name,
                        global->name, text_string(&chain), global->name);
}

void machine_find_cycle(Machine *machine) {
    fail(machine, global_report_cycle(machine->types->context, machine->global),
         "the cycle starts here");
}
