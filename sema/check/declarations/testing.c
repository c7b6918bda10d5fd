// Makes a function of each `test` block, and a program of them all.
#include "sema/check/declarations/testing.h"

#include "sema/check/checker.h"

#define RUNNER_MODULE "internal/test_runner"

static Type *test_type(Sema *sema) {
    TypeTable *types = &sema->types;
    return type_function(types, (TypeList){0}, types->simple[TYPE_UNIT], types->pure);
}

static Function *declare_test(Sema *sema, const Node *node) {
    FunctionSyntax *syntax = ARENA_NEW(sema->arena, FunctionSyntax);
    syntax->body = node->test.body;
    Function *function = function_new(sema, "test", node->span, &sema->root->scope);
    function->syntax = syntax;
    function->is_test = true;
    function->type = test_type(sema);
    function->ir->result = function->type->item;
    function_queue(sema, function);
    return function;
}

TestCaseList sema_declare_tests(Sema *sema) {
    TestCaseList tests = {0};
    NodeList nodes = sema->root->file->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        if (node->kind != NODE_TEST) continue;
        VECTOR_PUSH(sema->arena, &tests,
                    (TestCase){node->test.title, node->span, declare_test(sema, node)->ir});
    }
    return tests;
}

static const Constant *test_list(Sema *sema, TestCaseList tests) {
    Constant *list = constant_new(sema->arena, type_list(&sema->types, test_type(sema), UNSIZED));
    list->items = ARENA_ARRAY(sema->arena, const Constant *, tests.count);
    list->count = tests.count;
    for (uint32_t i = 0; i < tests.count; i++) {
        Constant *test = constant_new(sema->arena, test_type(sema));
        test->function = tests.items[i].function;
        list->items[i] = test;
    }
    return list;
}

// Tests run where they were built, so a panic can give the path that a diagnostic would.
static void show_whole_paths(const Sema *sema) {
    for (uint32_t i = 0; i < sema->modules.count; i++) {
        const Module *module = sema->modules.items[i];
        if (!module->is_standard || module == sema->root) {
            module->source->short_path = module->source->path;
        }
    }
}

IrProgram *sema_lower_tests(Sema *sema, TestCaseList tests) {
    show_whole_paths(sema);
    const Module *runner = module_load_standard(sema, RUNNER_MODULE);
    Declaration *run =
        runner ? scope_find(&runner->scope, context_name(sema->context, "run")) : NULL;
    if (!run) {
        report_error(sema->context, "unknown-module", (Span){0},
                     "the standard library lacks `" RUNNER_MODULE ".ms`");
        return NULL;
    }
    Span start = {.source = sema->root->source};
    IrFunction *entry =
        ir_function_new(sema->arena, "moss.entry", start, sema->types.simple[TYPE_I32]);
    IrBuilder builder = ir_builder(&sema->types, entry);
    IrOperand all = ir_constant(test_list(sema, tests));
    ir_return(&builder, ir_call(&builder, declared_function(sema, run)->ir, &all, 1));
    ir_finish(sema->context, entry);
    return sema_collect(sema, entry);
}
