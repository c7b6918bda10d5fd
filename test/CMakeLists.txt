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
        add_python_test(${area} run_lang.py ${area})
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

add_python_test(examples run_examples.py)
add_python_test(messages run_messages.py)
add_python_test(docs run_docs.py)

file(GLOB suites CONFIGURE_DEPENDS cli/*_test.py)
foreach(suite IN LISTS suites)
    get_filename_component(name "${suite}" NAME_WE)
    string(REGEX REPLACE "_test$" "" subject "${name}")
    add_python_test(cli/${subject} -m unittest cli.${name})
endforeach()

add_python_test(fuzz/differential -m fuzz.differential --count 200 --targets installed --jobs 1)
add_python_test(fuzz/arithmetic -m fuzz.arithmetic --targets installed)
