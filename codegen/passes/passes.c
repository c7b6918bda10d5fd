// Every pass over the IR, in the order that they run.
//
// The first four run on each function as soon as it is lowered, from ir_finish, because the
// evaluator needs them too:
//
//   sema/ir/finish/mark_tail_calls.c   finds the calls whose result is returned unchanged
//   sema/ir/finish/number_indexes.c    makes an index that is computed twice one local
//   sema/ir/finish/last_use.c          marks where each refcounted local lets go of its value
//   sema/ir/finish/move_out.c          marks the loads that may move a part out of its place
//
// The rest see the whole program, and are in the table below.
#include "codegen/passes/passes.h"

#include "codegen/passes/arrays/arrays.h"
#include "codegen/passes/optimize/optimize.h"
#include "codegen/passes/ownership/ownership.h"
#include "codegen/passes/ownership/verify_ownership.h"

typedef enum { AT_EVERY_LEVEL, FOR_SPEED } PassLevel;
typedef enum { REFCOUNTS_IMPLICIT, REFCOUNTS_EXPLICIT } IrForm;

typedef struct {
    const char *name;
    void (*run)(IrProgram *program);
    PassLevel level;
    IrForm result; // Chooses the verifiers.
} Pass;

static const Pass passes[] = {
    {"specialisation", calls_specialize, FOR_SPEED, REFCOUNTS_IMPLICIT},
    {"specialisation for closures", closures_specialize, FOR_SPEED, REFCOUNTS_IMPLICIT},
    {"quotient rounding", quotients_round, AT_EVERY_LEVEL, REFCOUNTS_IMPLICIT},
    {"specialisation for arrays", arrays_specialize, AT_EVERY_LEVEL, REFCOUNTS_IMPLICIT},
    {"array conversion", arrays_convert, AT_EVERY_LEVEL, REFCOUNTS_IMPLICIT},
    {"tail call elimination", tail_calls_eliminate, AT_EVERY_LEVEL, REFCOUNTS_IMPLICIT},
    {"the ownership pass", ownership_make_explicit, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
    {"argument reuse", arrays_reuse_arguments, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
    {"copy elision", arrays_elide_copies, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
    {"loop versioning", loops_version, FOR_SPEED, REFCOUNTS_EXPLICIT},
    {"drop specialisation", drops_specialize, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
    {"reuse analysis", cells_reuse, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
    {"the bound on inlining", inlining_bound, AT_EVERY_LEVEL, REFCOUNTS_EXPLICIT},
};

static bool ir_is_sound(const IrProgram *program, const Pass *pass) {
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const IrFunction *function = program->functions.items[i];
        const char *problem = ir_verify(program->types, function);
        if (!problem && pass->result == REFCOUNTS_EXPLICIT) {
            problem = ownership_verify(program->types, function);
        }
        if (!problem) continue;
        report_internal_error(program->context, pass->name, problem);
        return false;
    }
    return true;
}

void passes_run(IrProgram *program, const CodegenOptions *options) {
    bool wants_speed = options->optimize == OPTIMIZE_2 || options->optimize == OPTIMIZE_3;
    program->shows_variables = options->debug_info && options->optimize == OPTIMIZE_0;
    for (size_t i = 0; i < COUNT_OF(passes); i++) {
        const Pass *pass = &passes[i];
        if (pass->level == FOR_SPEED && !wants_speed) continue;
        pass->run(program);
        if (options->verifies && !ir_is_sound(program, pass)) return;
    }
}
