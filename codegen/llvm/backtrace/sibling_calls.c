// LLVM turns a call just before a return into a jump, a *sibling call*, and the caller is then
// missing from a backtrace. The language's tail calls do not depend on that, as their cycles are
// loops by now. But an optimised program may also run a long chain of calls through function values
// in constant stack, and must still do so when it has backtraces. So a sibling call becomes an
// ordinary one only if its callee has none left, which works upward from the ends of the chains:
//
//     a jumps to b, b jumps to c             =>    a calls b, b calls c
//     a jumps to b, b jumps to a value       =>    unchanged
//
// Invariant: a chain of sibling calls that could be endless keeps all its links.
#include "codegen/llvm/backtrace/sibling_calls.h"

#include "codegen/llvm/backtrace/calls.h"

#include <llvm-c/DebugInfo.h>

// Callees mostly come after their callers, so going backward settles nearly all in one round.
enum { ROUND_LIMIT = 8 };

// Errs toward yes. A loop of nothing but jumps counts, which also bounds the search.
static bool may_be_last(LLVMValueRef call) {
    enum { JUMP_LIMIT = 16 };
    LLVMValueRef next = LLVMGetNextInstruction(call);
    for (int jumps = 0; jumps < JUMP_LIMIT && !LLVMIsAReturnInst(next);) {
        if (LLVMIsABranchInst(next) && LLVMGetNumSuccessors(next) == 1) {
            next = LLVMGetFirstInstruction(LLVMGetSuccessor(next, 0));
            jumps++;
        } else if (LLVMIsATerminatorInst(next) || is_real_call(next)) {
            return false;
        } else {
            next = LLVMGetNextInstruction(next);
        }
    }
    return true;
}

// The runtime and C never jump back, so a call of theirs ends a chain, and may stay a jump.
static bool is_link(LLVMValueRef instruction) {
    if (!is_real_call(instruction) || !LLVMIsTailCall(instruction)) return false;
    LLVMValueRef callee = LLVMIsAFunction(LLVMGetCalledValue(instruction));
    return !(callee && LLVMIsDeclaration(callee)) && may_be_last(instruction);
}

// A thunk's own frame is never shown, and a helper can only run out of memory.
static bool hides_a_call(Emitter *emitter, LLVMValueRef link) {
    LLVMValueRef callee = LLVMGetCalledValue(link);
    size_t length = 0;
    if (!LLVMGetSubprogram(callee) && symbol_is_helper(LLVMGetValueName2(callee, &length))) {
        return false;
    }
    return calls_add_location(emitter, LLVMInstructionGetDebugLoc(link)) != MOSS_NO_CALL;
}

// Returns whether the function has no link left. `ends` has the functions known to have none.
static bool restrict_function(Emitter *emitter, LLVMValueRef function, const Map *ends) {
    bool is_end = true;
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function); block;
         block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef instruction = LLVMGetFirstInstruction(block); instruction;
             instruction = LLVMGetNextInstruction(instruction)) {
            if (!is_link(instruction)) continue;
            LLVMValueRef callee = LLVMGetCalledValue(instruction);
            if (!map_get(ends, callee)) {
                is_end = false;
            } else if (hides_a_call(emitter, instruction)) {
                LLVMSetTailCall(instruction, false);
            }
        }
    }
    return is_end;
}

void sibling_calls_restrict(Emitter *emitter) {
    Map ends = {0};
    bool has_changed = true;
    for (int round = 0; has_changed && round < ROUND_LIMIT; round++) {
        has_changed = false;
        for (LLVMValueRef function = LLVMGetLastFunction(emitter->module); function;
             function = LLVMGetPreviousFunction(function)) {
            if (map_get(&ends, function) || !restrict_function(emitter, function, &ends)) continue;
            map_set(emitter->arena, &ends, function, function);
            has_changed = true;
        }
    }
}
