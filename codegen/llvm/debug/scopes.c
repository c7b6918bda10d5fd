// Opens a block for each variable, from its definition on, so that none shows before it has a
// value.
#include "codegen/llvm/debug/scopes.h"

#include "codegen/llvm/debug/types.h"

#include <stdlib.h>

// LLVM walks out through the blocks for each instruction, so from this depth on the variables of
// one source block share theirs.
enum { MAX_DEPTH = 64 };

struct DebugScope {
    Span span;
    IrLocalId local;
    uint32_t depth;
    const DebugScope *outer;
    LLVMMetadataRef block;
};

static int order(uint32_t first, uint32_t second) {
    return (first > second) - (first < second);
}

static int compare_scopes(const void *left, const void *right) {
    const DebugScope *first = left;
    const DebugScope *second = right;
    if (first->span.start != second->span.start) {
        return order(first->span.start, second->span.start);
    }
    if (first->span.end != second->span.end) return order(second->span.end, first->span.end);
    return order(first->local, second->local);
}

// `scope` is the last to start at or before the offset, or NULL.
static const DebugScope *still_open(const DebugScope *scope, uint32_t offset) {
    while (scope && scope->span.end <= offset) scope = scope->outer;
    return scope;
}

static bool can_share(const DebugScope *outer, Span span) {
    if (!outer || outer->span.end != span.end) return false;
    return outer->span.start == span.start || outer->depth >= MAX_DEPTH;
}

static void open_scope(Emitter *emitter, const DebugScopes *scopes, DebugScope *scope,
                       LLVMMetadataRef file) {
    const DebugScope *outer =
        still_open(scope > scopes->items ? scope - 1 : NULL, scope->span.start);
    if (can_share(outer, scope->span)) {
        *scope = (DebugScope){scope->span, scope->local, outer->depth, outer->outer, outer->block};
        return;
    }
    Position position = span_position(scope->span);
    scope->outer = outer;
    scope->depth = outer ? outer->depth + 1 : 0;
    scope->block = LLVMDIBuilderCreateLexicalBlock(emitter->debug->builder,
                                                   outer ? outer->block : scopes->outermost, file,
                                                   position.line, position.column);
}

DebugScopes debug_scopes_new(Emitter *emitter, LLVMMetadataRef subprogram, const Source *source,
                             const IrLocal *locals, uint32_t count) {
    DebugScopes scopes = {.outermost = subprogram,
                          .by_local = ARENA_ARRAY(emitter->arena, LLVMMetadataRef, count),
                          .items = ARENA_ARRAY(emitter->arena, DebugScope, count)};
    for (IrLocalId id = 0; id < count; id++) {
        scopes.by_local[id] = subprogram;
        if (!locals[id].name || locals[id].scope.source != source) continue;
        scopes.items[scopes.count++] = (DebugScope){.span = locals[id].scope, .local = id};
    }
    qsort(scopes.items, scopes.count, sizeof(DebugScope), compare_scopes);
    for (uint32_t i = 0; i < scopes.count; i++) {
        open_scope(emitter, &scopes, &scopes.items[i], LLVMDIScopeGetFile(subprogram));
        scopes.by_local[scopes.items[i].local] = scopes.items[i].block;
    }
    return scopes;
}

LLVMMetadataRef debug_scopes_find(const DebugScopes *scopes, uint32_t offset) {
    uint32_t low = 0;
    uint32_t high = scopes->count;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        if (scopes->items[middle].span.start <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    const DebugScope *scope = still_open(low > 0 ? &scopes->items[low - 1] : NULL, offset);
    return scope ? scope->block : scopes->outermost;
}
