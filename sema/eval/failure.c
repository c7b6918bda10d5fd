// Reports why a global could not be given a value, and ends its evaluation.
#include "frontend/base/limits.h"
#include "runtime/shared/shared.h"
#include "sema/eval/interpreter.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_MESSAGE_WIDTH = 400, SHOWN_CYCLE_LINKS = 20, MEGABYTE = 1 << 20 };

void interpreter_abandon(Interpreter *interpreter) {
    longjmp(interpreter->escape, 1);
}

// The innermost running instruction that has a position, in `source` unless that is NULL.
static Span running_span(const Interpreter *interpreter, const Source *source) {
    for (const Frame *frame = interpreter->frame; frame; frame = frame->caller) {
        Span span = frame->next[-1].span;
        if (span.source && (!source || span.source == source)) return span;
    }
    return (Span){0};
}

static _Noreturn void fail(Interpreter *interpreter, Diagnostic *error, const char *label) {
    Span innermost = running_span(interpreter, NULL);
    if (innermost.source) diagnostic_label(error, innermost, "%s", label);
    Span nearest = running_span(interpreter, interpreter->global->span.source);
    if (nearest.source && nearest.source != innermost.source) {
        diagnostic_label(error, nearest, "during this call");
    }
    interpreter_abandon(interpreter);
}

static Diagnostic *report(Interpreter *interpreter, const char *code, const char *problem) {
    const IrGlobal *global = interpreter->global;
    return report_error(interpreter->types->context, code, global->span, "`%s` %s", global->name,
                        problem);
}

void interpreter_panic(Interpreter *interpreter, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, &interpreter->scratch, format);

    size_t shown = moss_truncated_length(message, strcspn(message, "\n"), SHOWN_MESSAGE_WIDTH);
    const char *problem = arena_format(&interpreter->scratch, "panics at compile time: %.*s%s",
                                       (int)shown, message, message[shown] ? "..." : "");
    fail(interpreter, report(interpreter, "global-panic", problem), "the panic is here");
}

void interpreter_halt(Interpreter *interpreter) {
    Diagnostic *error =
        report(interpreter, "global-halt", "halts at compile time, so it has no value");
    diagnostic_hint(error, "a `void` function ends the program when it reaches its end");
    fail(interpreter, error, "it halts here");
}

void interpreter_refuse_external(Interpreter *interpreter, const IrExternal *external) {
    const char *problem = arena_format(
        &interpreter->scratch, "calls `%s`, which cannot run at compile time", external->symbol);
    Diagnostic *error = report(interpreter, "global-impure", problem);
    diagnostic_hint(error, "define it inside a function to compute it when the program runs");
    fail(interpreter, error, "the call is here");
}

static const char *describe_limit(Interpreter *interpreter, Limit limit) {
    Arena *scratch = &interpreter->scratch;
    EvalLimits limits = interpreter->limits;
    switch (limit) {
    case LIMIT_STEPS: return arena_format(scratch, "%" PRId64 " steps", limits.steps);
    case LIMIT_CALL_DEPTH: return arena_format(scratch, "%u nested calls", limits.call_depth);
    case LIMIT_WAITING:
        return arena_format(scratch, "%d globals that each need the next", DEPENDENCY_DEPTH_LIMIT);
    default: return arena_format(scratch, "%u MiB of memory", limits.memory / MEGABYTE);
    }
}

void interpreter_exceed(Interpreter *interpreter, Limit limit) {
    const char *problem =
        arena_format(&interpreter->scratch, "passes the compile-time evaluation limit of %s",
                     describe_limit(interpreter, limit));
    Diagnostic *error = report(interpreter, "evaluation-limit", problem);
    diagnostic_hint(error, "look for a loop or recursion that never ends, or define it inside a "
                           "function to compute it when the program runs");
    fail(interpreter, error, "it had got this far");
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

void interpreter_find_cycle(Interpreter *interpreter) {
    fail(interpreter, global_report_cycle(interpreter->types->context, interpreter->global),
         "the cycle starts here");
}
