// Fuzzes the decoding of source text, and the lexer.
#include "frontend/lex/lexer.h"
#include "test/fuzz/targets/exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Context context = {0};
    Source *source = input_source(&context, input_alone(bytes, size));
    Tokens tokens = lex_source(&context, &context.arena, source);
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        require(token[-1].end <= token->start && token->start <= token->end, "tokens are in order");
        require(token->end <= source->length, "a token lies in its source");
        require(!token_is_opener(token) || token[token->to_closer].kind == token->kind + 1,
                "a bracket has its partner");
    }
    exercise_finish(&context);
    return 0;
}
