// Turns a `match` on many strings into a decision tree. The length picks a group of cases, single
// bytes narrow that down, and one full comparison confirms what is left:
//
//     "if" => a              length 2: byte 1 'f': "if" => a
//     "in" => b         =>                    'n': "in" => b
//     "for" => c             length 3: "for" => c
//
// Each level is a chain of tests of one integer, which becomes a switch.
#include "sema/lower/lowerer.h"

// With no more cases than this, comparing each in full is as quick as choosing among them.
enum { COMPARED_CASE_LIMIT = 2 };
// A tree stops at this depth, and looks this far into its strings, which keeps building it linear.
enum { DEPTH_LIMIT = 8, POSITION_LIMIT = 64 };
enum { BY_LENGTH = -1 };

static uint64_t key_of(const Constant *string, int32_t position) {
    return position == BY_LENGTH ? string->string.length : (uint8_t)string->string.bytes[position];
}

// For cases of one length. Gives the position that has the most different bytes, if any has two.
static bool find_telling_position(StringCaseList cases, int32_t *best) {
    uint32_t most = 1;
    size_t length = cases.items[0].string->string.length;
    for (int32_t position = 0; position < POSITION_LIMIT && (size_t)position < length; position++) {
        bool is_seen[UINT8_MAX + 1] = {false};
        uint32_t count = 0;
        for (uint32_t i = 0; i < cases.count; i++) {
            uint64_t byte = key_of(cases.items[i].string, position);
            count += !is_seen[byte];
            is_seen[byte] = true;
        }
        if (count <= most) continue;
        most = count;
        *best = position;
    }
    return most > 1;
}

static void compare_each(Lowerer *lowerer, IrPlace *subject, StringCaseList cases,
                         IrBlock *otherwise) {
    IrBuilder *builder = lowerer->builder;
    for (uint32_t i = 0; i < cases.count; i++) {
        IrBlock *next = ir_new_block(builder, "match.next");
        IrOperand is_equal =
            derive_compare(&lowerer->shared->deriver, builder, OPERATOR_EQUAL,
                           ir_load(builder, subject), ir_constant(cases.items[i].string));
        ir_branch(builder, is_equal, cases.items[i].arm, next);
        ir_enter(builder, next);
    }
    ir_jump(builder, otherwise);
}

// The cases that agree on one key, still in the order of the `match`.
typedef struct {
    StringCaseList cases;
    IrBlock *block;
} Group;
typedef VECTOR(Group *) GroupList;

static GroupList group_by(Lowerer *lowerer, StringCaseList cases, int32_t position) {
    GroupList groups = {0};
    NameTable keys = {0};
    Map by_key = {0};
    for (uint32_t i = 0; i < cases.count; i++) {
        uint64_t number = key_of(cases.items[i].string, position);
        Name key = name_intern(lowerer->arena, &keys, &number, sizeof number);
        Group *group = map_get(&by_key, key);
        if (!group) {
            group = ARENA_NEW(lowerer->arena, Group);
            group->block = ir_new_block(lowerer->builder, "match.group");
            map_set(lowerer->arena, &by_key, key, group);
            VECTOR_PUSH(lowerer->arena, &groups, group);
        }
        VECTOR_PUSH(lowerer->arena, &group->cases, cases.items[i]);
    }
    return groups;
}

static IrOperand read_key(IrBuilder *builder, IrPlace *subject, int32_t position) {
    if (position == BY_LENGTH) return ir_length(builder, subject);
    IrOperand index = ir_integer(builder, TYPE_I64, (uint64_t)position);
    return ir_load(builder, ir_item(builder, subject, index, true));
}

static void dispatch(Lowerer *lowerer, IrPlace *subject, StringCaseList cases, IrBlock *otherwise,
                     uint32_t depth) {
    IrBuilder *builder = lowerer->builder;
    int32_t position = BY_LENGTH;
    if (cases.count <= COMPARED_CASE_LIMIT || depth == DEPTH_LIMIT ||
        (depth > 0 && !find_telling_position(cases, &position))) {
        compare_each(lowerer, subject, cases, otherwise);
        return;
    }
    GroupList groups = group_by(lowerer, cases, position);
    IrOperand key = read_key(builder, subject, position);
    for (uint32_t i = 0; i < groups.count; i++) {
        IrBlock *next = ir_new_block(builder, "match.next");
        IrOperand wanted = ir_integer(builder, value_type(lowerer, key)->kind,
                                      key_of(groups.items[i]->cases.items[0].string, position));
        ir_branch(builder, ir_binary(builder, OPERATOR_EQUAL, key, wanted), groups.items[i]->block,
                  next);
        ir_enter(builder, next);
    }
    ir_jump(builder, otherwise);
    for (uint32_t i = 0; i < groups.count; i++) {
        ir_enter(builder, groups.items[i]->block);
        dispatch(lowerer, subject, groups.items[i]->cases, otherwise, depth + 1);
    }
}

void dispatch_on_string(Lowerer *lowerer, IrPlace *subject, StringCaseList cases,
                        IrBlock *otherwise) {
    dispatch(lowerer, subject, cases, otherwise, 0);
}
