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

// Which positions a search takes: those of one source, those of the user's code, or else any.
typedef struct {
    const Source *source;
    bool must_be_users;
} Wanted;

static bool is_wanted(Span span, Wanted wanted) {
    if (wanted.source) return span.source == wanted.source;
    return wanted.must_be_users ? ir_span_is_users(span) : span.source != NULL;
}

static Span wanted_span(const IrInstruction *instruction, Wanted wanted) {
    if (is_wanted(instruction->span, wanted)) return instruction->span;
    const IrInlinedCall *call = instruction->inlined_call;
    return call && is_wanted(call->span, wanted) ? call->span : (Span){0};
}

// The innermost wanted position among the running instruction and the calls that led to it.
static Span running_span(const Interpreter *interpreter, Wanted wanted) {
    Span span = {0};
    for (const Frame *frame = interpreter->frame; frame && !span.source; frame = frame->caller) {
        span = wanted_span(&frame->next[-1], wanted);
        if (!span.source && frame->replaced_call) span = wanted_span(frame->replaced_call, wanted);
    }
    return span;
}

static _Noreturn void fail_at(Interpreter *interpreter, Diagnostic *error, Span span,
                              const char *label) {
    if (span.source) diagnostic_label(error, span, "%s", label);
    Span nearest = running_span(interpreter, (Wanted){.source = interpreter->global->span.source});
    if (nearest.source && nearest.source != span.source) {
        diagnostic_label(error, nearest, "during this call");
    }
    interpreter_abandon(interpreter);
}

static _Noreturn void fail(Interpreter *interpreter, Diagnostic *error, const char *label) {
    fail_at(interpreter, error, running_span(interpreter, (Wanted){0}), label);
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

    // The error stands at the global, so a panic in the library names the user's call in words.
    Span innermost = running_span(interpreter, (Wanted){0});
    Span call = running_span(interpreter, (Wanted){.must_be_users = true});
    bool blames_call = call.source && call.source != innermost.source;
    if (blames_call) {
        problem = arena_format(&interpreter->scratch, "%s (in the call at %s)", problem,
                               span_location(&interpreter->scratch, call));
    }
    fail_at(interpreter, report(interpreter, "global-panic", problem),
            blames_call ? call : innermost, blames_call ? "this call panics" : "the panic is here");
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
