set(missing_tool STATUS)
if(MOSS_TESTS STREQUAL REQUIRED)
    set(missing_tool FATAL_ERROR)
endif()

moss_find_library(cmocka cmocka.h)
if(TARGET cmocka::cmocka)
    add_subdirectory(unit)
else()
    message(${missing_tool} "The unit tests need cmocka, which was not found")
endif()

add_subdirectory(fuzz/targets)

find_package(Python3 3.9 COMPONENTS Interpreter)
if(NOT Python3_FOUND)
    message(${missing_tool} "The tests of whole programs need Python 3.9, which was not found")
    return()
endif()

# Adds a test that runs Python in this folder, with the compiler's path in $MOSS.
function(add_python_test name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${ARGN}
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "MOSS=$<TARGET_FILE:moss>")
endfunction()

file(GLOB areas CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" lang/*)
foreach(area IN LISTS areas)
    if(IS_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${area}")
        add_python_test(${area} runners/run_lang.py ${area})
    endif()
endforeach()

# The first mode also proves that the library never overflows by accident.
file(GLOB suites CONFIGURE_DEPENDS stdlib/*_test.ms)
foreach(suite IN LISTS suites)
    get_filename_component(name "${suite}" NAME_WE)
    string(REGEX REPLACE "_test$" "" module "${name}")
    add_test(NAME stdlib/${module}/O0 COMMAND moss test -O0 --debug-heap --overflow=panic "${suite}")
    add_test(NAME stdlib/${module}/O2 COMMAND moss test -O2 "${suite}")
    set_tests_properties(stdlib/${module}/O0 stdlib/${module}/O2 PROPERTIES
                         ENVIRONMENT MOSS_VERIFY=1 FAIL_REGULAR_EXPRESSION "warning: ")
endforeach()

add_python_test(examples runners/run_examples.py)
add_python_test(messages runners/run_messages.py)
add_python_test(docs runners/run_docs.py)

file(GLOB suites CONFIGURE_DEPENDS cli/*_test.py)
foreach(suite IN LISTS suites)
    get_filename_component(name "${suite}" NAME_WE)
    string(REGEX REPLACE "_test$" "" subject "${name}")
    list(APPEND cli_subjects ${subject})
    add_python_test(cli/${subject} -m unittest --verbose cli.${name})
    if(MOSS_TESTS STREQUAL REQUIRED)
        set_tests_properties(cli/${subject} PROPERTIES FAIL_REGULAR_EXPRESSION "skipped 'needs ")
    endif()
endforeach()

# Runs the language's and the library's tests on another target.
function(add_target_tests target emulator)
    find_program(MOSS_EMULATOR_${target} ${emulator})
    if(target STREQUAL "${CMAKE_SYSTEM_PROCESSOR}-linux" OR NOT MOSS_CROSS_RUNTIMES
       OR NOT (MOSS_EMULATOR_${target} OR MOSS_TESTS STREQUAL REQUIRED))
        return()
    endif()
    add_python_test(${target}/lang runners/run_lang.py --target ${target})
    add_test(NAME ${target}/stdlib
             COMMAND moss test --target ${target} -O0 "${CMAKE_CURRENT_SOURCE_DIR}/stdlib")
    set_tests_properties(${target}/lang PROPERTIES PROCESSORS 2)
    # Node starts sooner with no certificates to load.
    set_tests_properties(${target}/stdlib PROPERTIES ENVIRONMENT NODE_EXTRA_CA_CERTS=)
endfunction()

add_target_tests(x86_64-linux qemu-x86_64)
add_target_tests(aarch64-linux qemu-aarch64)
add_target_tests(riscv64-linux qemu-riscv64)
add_target_tests(wasm32-wasi node)

add_python_test(fuzz/differential -m fuzz.differential --count 200 --targets installed --jobs 1)
add_python_test(fuzz/classic -m fuzz.classic --count 50)
add_python_test(fuzz/arithmetic -m fuzz.arithmetic --targets installed)

include(Sanitized.cmake)
