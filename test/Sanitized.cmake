# The tests that run under AddressSanitizer and UBSan. A second compiler is built for them, by the
# first of them, so a run that picks other tests does not wait for it.

# Compiles the C of these libraries once more, with the sanitizers and with nothing that takes time.
function(add_sanitized_library name)
    add_library(${name} STATIC EXCLUDE_FROM_ALL)
    foreach(original IN LISTS ARGN)
        target_sources(${name} PRIVATE $<TARGET_PROPERTY:${original},SOURCES>)
        target_compile_definitions(${name} PRIVATE
                                   $<TARGET_PROPERTY:${original},COMPILE_DEFINITIONS>)
        target_include_directories(${name} SYSTEM PRIVATE
                                   $<TARGET_PROPERTY:${original},INCLUDE_DIRECTORIES>)
    endforeach()
    target_compile_options(${name} PUBLIC ${MOSS_SANITIZE_FLAGS} -O0 -g1)
    target_link_options(${name} PUBLIC ${MOSS_SANITIZERS})
    set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF) # Or lint sees it twice.
endfunction()

# One test runs the evaluator as far as its limit on steps.
file(GLOB evaluator "${PROJECT_SOURCE_DIR}/sema/eval/*.c")
set_source_files_properties(${evaluator} PROPERTIES COMPILE_OPTIONS -O1)

add_sanitized_library(sanitized_front moss_frontend moss_sema moss_shared moss_exercise)
target_link_libraries(sanitized_front PUBLIC gmp::gmp utf8proc::utf8proc jansson::jansson m)
add_sanitized_library(sanitized_back moss_codegen moss_driver)
target_link_libraries(sanitized_back PUBLIC sanitized_front moss_llvm Threads::Threads)

add_executable(moss-sanitized EXCLUDE_FROM_ALL ../driver/main.c)
target_link_libraries(moss-sanitized PRIVATE sanitized_back)
set_target_properties(moss-sanitized PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                                                EXPORT_COMPILE_COMMANDS OFF)

add_executable(half_typed EXCLUDE_FROM_ALL fuzz/targets/half_typed.c)
target_link_libraries(half_typed PRIVATE sanitized_front)

add_test(NAME sanitized/build COMMAND "${CMAKE_COMMAND}" --build "${PROJECT_BINARY_DIR}"
                                      --target moss-sanitized half_typed)
set_tests_properties(sanitized/build PROPERTIES FIXTURES_SETUP sanitized RUN_SERIAL ON)

add_test(NAME sanitized/half_typed
         COMMAND half_typed 1 3 "${CMAKE_CURRENT_SOURCE_DIR}/lang"
                            "${PROJECT_SOURCE_DIR}/docs/examples")
set_tests_properties(sanitized/half_typed PROPERTIES FIXTURES_REQUIRED sanitized)

# A sanitizer's own exit status would be 1, which passes for a rejected program. Looking for leaks
# and noting where each of LLVM's blocks was allocated would add half to the time of each build, so
# leaks are left to half_typed and the fuzzers.
function(add_sanitized_test name)
    set(options exitcode=99:detect_leaks=0:malloc_context_size=0:quarantine_size_mb=16)
    add_python_test(sanitized/${name} ${ARGN})
    set_tests_properties(sanitized/${name} PROPERTIES FIXTURES_REQUIRED sanitized ENVIRONMENT
        "MOSS=$<TARGET_FILE:moss-sanitized>;ASAN_OPTIONS=${options};UBSAN_OPTIONS=exitcode=99")
endfunction()

add_sanitized_test(lang runners/run_lang.py --once)
set_tests_properties(sanitized/lang PROPERTIES PROCESSORS 2)
add_sanitized_test(messages runners/run_messages.py)

# Each suite in cli is run, a new one too, unless it is named here.
set(left_out
    limits                # It caps the address space, of which AddressSanitizer needs terabytes.
    clone dev install     # They build or install a compiler of their own.
    editors               # The editors start the `moss` in PATH; lsp tests the server itself.
    bench faults growth process ratio_cost wasi # They are about the programs that are built.
    grammar layers links messages_runner planted_faults runner stdlib) # About the repository.
foreach(subject IN LISTS cli_subjects)
    if(NOT subject IN_LIST left_out)
        add_sanitized_test(cli/${subject} -m unittest --verbose cli.${subject}_test)
    endif()
endforeach()
