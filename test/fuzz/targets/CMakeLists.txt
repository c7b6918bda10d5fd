# The libFuzzer targets. They need clang, so `./dev fuzz` builds them in a folder of their own.

add_library(moss_exercise STATIC EXCLUDE_FROM_ALL "${CMAKE_CURRENT_SOURCE_DIR}/exercise.c")
target_link_libraries(moss_exercise PUBLIC moss_sema)
target_compile_definitions(moss_exercise PRIVATE MOSS_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

add_custom_target(fuzzers)
foreach(stage lexer parser formatter checker)
    add_executable(fuzz_${stage} EXCLUDE_FROM_ALL ${stage}.c mutator.c)
    target_link_libraries(fuzz_${stage} PRIVATE moss_exercise)
    target_link_options(fuzz_${stage} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${stage})
endforeach()
