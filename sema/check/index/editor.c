// What the checker does differently for an editor: it reads unsaved text, and keeps evaluation
// short.
#include "sema/check/checker.h"
#include "sema/eval/eval.h"

#include <string.h>

// Each global gets fewer steps than the one before, so that many slow ones are not slow together.
enum {
    FIRST_STEP_LIMIT = 1000000,
    LEAST_STEP_LIMIT = 1000,
    CALL_DEPTH_LIMIT = 10000,
    MEMORY_LIMIT = 8 << 20,
};

void sema_attach_index(Sema *sema, SemaIndex *index) {
    sema->index = index;
}

const UnsavedFile *editor_find_unsaved(const Sema *sema, const char *path) {
    const SemaIndex *index = sema->index;
    return index && index->find_unsaved ? index->find_unsaved(index->data, path) : NULL;
}

// The editor's limits are small, so a global that passes them may still be a correct one.
static void excuse_limit(Diagnostics *diagnostics, Diagnostic *diagnostic) {
    if (strcmp(diagnostic->code, "evaluation-limit") != 0) return;
    *diagnostic = *diagnostic_new(
        diagnostic->arena, SEVERITY_WARNING, INDEX_NOT_EVALUATED, diagnostic->span,
        "this takes too long to compute while you type; `moss check` computes it in full");
    diagnostics->error_count--;
}

bool editor_evaluate(Sema *sema, IrGlobal *global) {
    int64_t steps = LEAST_STEP_LIMIT + FIRST_STEP_LIMIT / ++sema->index->evaluation_count;
    Diagnostics *diagnostics = &sema->context->diagnostics;
    uint32_t first = diagnostics->list.count;
    bool has_value = eval_global_within(&sema->types, global, sema_callbacks(sema),
                                        (EvalLimits){steps, CALL_DEPTH_LIMIT, MEMORY_LIMIT});
    for (uint32_t i = first; i < diagnostics->list.count; i++) {
        excuse_limit(diagnostics, diagnostics->list.items[i]);
    }
    return has_value;
}
