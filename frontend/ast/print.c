// Prints a syntax tree as S-expressions, with a line for each declaration, statement and arm.
#include "frontend/ast/ast.h"

#include <ctype.h>

// Deeper lines are not indented further, so that the output stays linear in the size of the tree.
enum { DEEPEST_INDENT = 40 };

typedef struct {
    FILE *out;
    int depth;
} Printer;

static const char *const node_heads[] = {
    [NODE_ERROR] = "error",
    [NODE_UNIT] = "_",
    [NODE_PATH] = "path",
    [NODE_GROUP] = "group",
    [NODE_TUPLE] = "tuple",
    [NODE_LIST] = "list",
    [NODE_RECORD] = "record",
    [NODE_FUNCTION] = "fn",
    [NODE_FIELD] = "field",
    [NODE_INDEX] = "index",
    [NODE_CALL] = "call",
    [NODE_REFERENCE] = "reference",
    [NODE_UNWRAP] = "unwrap",
    [NODE_PROPAGATE] = "propagate",
    [NODE_CAST] = "cast",
    [NODE_IS] = "is",
    [NODE_BLOCK] = "block",
    [NODE_IF] = "if",
    [NODE_MATCH] = "match",
    [NODE_FOR] = "for",
    [NODE_WHILE] = "while",
    [NODE_RETURN] = "ret",
    [NODE_EVAL] = "eval",
    [NODE_BREAK] = "break",
    [NODE_NEXT] = "next",
    [NODE_DEFINE] = "define",
    [NODE_ASSIGN] = "assign",
    [NODE_DEFER] = "defer",
    [NODE_USE] = "use",
    [NODE_TEST] = "test",
    [NODE_LIST_TYPE] = "list-type",
    [NODE_FUNCTION_TYPE] = "fn-type",
    [NODE_UNION_TYPE] = "union-type",
    [NODE_ANY_PATTERN] = "any",
    [NODE_NIL_PATTERN] = "nil",
    [NODE_BINDING_PATTERN] = "bind",
    [NODE_EITHER_PATTERN] = "either",
};

static const char *const sequence_heads[] = {
    [SEQUENCE_FILL] = "fill",
    [SEQUENCE_STEPS] = "steps",
    [SEQUENCE_RANGE] = "stepped-range",
    [SEQUENCE_RULE] = "ruled-range",
};

static const char *const declared_heads[] = {
    [DECLARE_RECORD] = "rec",
    [DECLARE_UNION] = "union",
    [DECLARE_ENUM] = "enum",
    [DECLARE_ALIAS] = "alias",
};

static const char *const shape_heads[] = {
    [DEFINE_TUPLE] = "tuple",
    [DEFINE_LIST] = "list",
    [DEFINE_RECORD] = "record",
};

static void print_node(Printer *printer, const Node *node);

static void print_word(Printer *printer, const char *word) {
    fprintf(printer->out, " %s", word);
}

static void print_flag(Printer *printer, bool is_set, const char *flag) {
    if (is_set) fprintf(printer->out, " :%s", flag);
}

static void print_name(Printer *printer, Identifier name) {
    print_word(printer, name.name ? name.name : "_");
}

static bool print_child(const Node *child, void *data) {
    Printer *printer = data;
    if (!child) return false;
    fputc(' ', printer->out);
    print_node(printer, child);
    return false;
}

static void print_labelled(Printer *printer, const char *label, const Node *child) {
    print_flag(printer, child != NULL, label);
    print_child(child, printer);
}

static void print_line_break(Printer *printer) {
    int depth = printer->depth < DEEPEST_INDENT ? printer->depth : DEEPEST_INDENT;
    fprintf(printer->out, "\n%*s", 2 * depth, "");
}

static void print_quoted(Printer *printer, const char *bytes, size_t length, char quote) {
    fputc(quote, printer->out);
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (bytes[i] == quote || byte == '\\') fputc('\\', printer->out);
        fprintf(printer->out, byte < 0x80 && isprint(byte) ? "%c" : "\\x%02x", byte);
    }
    fputc(quote, printer->out);
}

static void print_digits(Printer *printer, Digits number) {
    static const char *const prefixes[] = {[2] = "0b", [8] = "0o", [10] = "", [16] = "0x"};
    fprintf(printer->out, "%s%s", prefixes[number.base], number.digits);
}

static void print_names(Printer *printer, const char *head, const IdentifierList *names) {
    if (names->count == 0) return;
    fprintf(printer->out, " (%s", head);
    for (uint32_t i = 0; i < names->count; i++) print_name(printer, names->items[i]);
    fputc(')', printer->out);
}

static void print_slots(Printer *printer, const char *head, const SlotList *slots) {
    for (uint32_t i = 0; i < slots->count; i++) {
        const Slot *slot = &slots->items[i];
        fprintf(printer->out, " (%s", head);
        if (slot->name.name) print_name(printer, slot->name);
        print_child(slot->type, printer);
        if (slot->value) print_word(printer, "=");
        print_child(slot->value, printer);
        fputc(')', printer->out);
    }
}

static void print_function(Printer *printer, const FunctionSyntax *function) {
    print_flag(printer, function->is_extern, "extern");
    if (function->symbol) print_word(printer, function->symbol);
    print_names(printer, "generic", &function->type_parameters);
    print_slots(printer, "param", &function->parameters);
    print_flag(printer, function->is_variadic, "variadic");
    print_labelled(printer, "result", function->result);
    print_slots(printer, "result", &function->named_results);
    print_names(printer, "tags", &function->tags);
    print_child(function->body, printer);
}

static void print_define(Printer *printer, const DefineSyntax *define) {
    print_flag(printer, define->is_public, "pub");
    if (define->shape == DEFINE_ONE) {
        print_name(printer, define->names.items[0]);
    } else {
        print_names(printer, shape_heads[define->shape], &define->names);
    }
    print_labelled(printer, "type", define->type);
    print_child(define->value, printer);
}

static void print_declared_type(Printer *printer, const TypeSyntax *type) {
    print_flag(printer, type->is_public, "pub");
    print_flag(printer, type->is_error, "error");
    print_name(printer, type->name);
    print_names(printer, "generic", &type->type_parameters);
    print_slots(printer, type->kind == DECLARE_ENUM ? "member" : "field", &type->fields);
    print_child(type->type, printer);
}

static void print_block(Printer *printer, const Node *node) {
    print_flag(printer, node->block.is_eval_target, "eval-target");
    printer->depth++;
    for (uint32_t i = 0; i < node->block.statements.count; i++) {
        print_line_break(printer);
        print_node(printer, node->block.statements.items[i]);
    }
    printer->depth--;
    if (node->block.ends_in_semicolon) print_word(printer, ";");
}

static void print_match(Printer *printer, const Node *node) {
    print_child(node->match.subject, printer);
    printer->depth++;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        const Arm *arm = &node->match.arms.items[i];
        print_line_break(printer);
        fputs("(arm", printer->out);
        print_child(arm->pattern, printer);
        print_labelled(printer, "if", arm->guard);
        print_child(arm->body, printer);
        fputc(')', printer->out);
    }
    printer->depth--;
}

static void print_loop(Printer *printer, const LoopSyntax *loop) {
    print_flag(printer, loop->is_nest, "nest");
    print_slots(printer, "accumulator", &loop->accumulators);
    if (loop->counter.name) print_name(printer, loop->counter);
    print_name(printer, loop->item);
    print_child(loop->source, printer);
    print_child(loop->body, printer);
}

// Prints what comes between the head and the children of the kinds that need no more than that.
static void print_attributes(Printer *printer, const Node *node) {
    switch (node->kind) {
    case NODE_ASSIGN: fprintf(printer->out, " %s=", operator_spelling(node->binary.op)); break;
    case NODE_RANGE:
        print_flag(printer, !node->range.low, "from-start");
        print_flag(printer, !node->range.high, "to-end");
        break;
    case NODE_IF:
    case NODE_WHILE: print_flag(printer, node->branch.init != NULL, "init"); break;
    case NODE_USE:
        print_flag(printer, node->use.is_standard, "standard");
        print_name(printer, node->use.name);
        print_names(printer, "path", &node->use.path);
        break;
    case NODE_TEST: fprintf(printer->out, " \"%s\"", node->test.title); break;
    case NODE_LIST_TYPE: print_flag(printer, node->list_type.infers_length, "inferred"); break;
    case NODE_BINDING_PATTERN: print_name(printer, node->binding.name); break;
    default: break;
    }
}

static void print_parts(Printer *printer, const Node *node) {
    switch (node->kind) {
    case NODE_FUNCTION:
    case NODE_FUNCTION_TYPE: print_function(printer, node->function); break;
    case NODE_DEFINE: print_define(printer, node->define); break;
    case NODE_DECLARE_TYPE: print_declared_type(printer, node->declared_type); break;
    case NODE_BLOCK: print_block(printer, node); break;
    case NODE_MATCH: print_match(printer, node); break;
    case NODE_FOR: print_loop(printer, node->loop); break;
    case NODE_RECORD:
        print_child(node->record.type, printer);
        print_slots(printer, "field", &node->record.fields);
        break;
    case NODE_PATH:
    case NODE_FIELD:
        print_child(node->member.base, printer);
        print_name(printer, node->member.name);
        break;
    default: print_attributes(printer, node); node_any_child(node, print_child, printer);
    }
}

static const char *node_head(const Node *node) {
    switch (node->kind) {
    case NODE_UNARY: return operator_spelling(node->unary.op);
    case NODE_BINARY: return operator_spelling(node->binary.op);
    case NODE_RANGE: return node->range.is_inclusive ? "..=" : "..<";
    case NODE_SEQUENCE: return sequence_heads[node->sequence.kind];
    case NODE_DECLARE_TYPE: return declared_heads[node->declared_type->kind];
    default: return node_heads[node->kind];
    }
}

static void print_node(Printer *printer, const Node *node) {
    switch (node->kind) {
    case NODE_NAME: fputs(node->name, printer->out); break;
    case NODE_UNIT: fputs(node_head(node), printer->out); break;
    case NODE_STRING: print_quoted(printer, node->string.bytes, node->string.length, '"'); break;
    case NODE_CHARACTER: print_quoted(printer, (const char *)&node->character, 1, '\''); break;
    case NODE_NUMBER:
        print_digits(printer, node->number.numerator);
        if (!node->number.denominator.digits) break;
        fputc(':', printer->out);
        print_digits(printer, node->number.denominator);
        break;
    default:
        fprintf(printer->out, "(%s", node_head(node));
        print_parts(printer, node);
        fputc(')', printer->out);
    }
}

void ast_print(const FileSyntax *file, FILE *out) {
    Printer printer = {out, 0};
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        print_node(&printer, file->declarations.items[i]);
        fputc('\n', out);
    }
}
