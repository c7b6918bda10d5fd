# The runtime's tests link the very archives that Moss programs do, before any symbol is renamed.

string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}-${CMAKE_SYSTEM_NAME}" host)
set(freestanding "${MOSS_LIBRARY_DIR}/${host}/libmoss.a")
set(hosted "${PROJECT_BINARY_DIR}/runtime/libmoss-hosted.a")
set(limbs "${PROJECT_BINARY_DIR}/runtime/libmoss-limbs.a")

function(add_runtime_test subject)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES;ARGUMENTS")
    add_executable(runtime_${subject}_test ${ARG_SOURCES})
    add_dependencies(runtime_${subject}_test moss_runtime)
    target_link_libraries(runtime_${subject}_test PRIVATE ${ARG_LIBRARIES} cmocka::cmocka m)
    add_test(NAME unit/runtime/${subject} COMMAND runtime_${subject}_test ${ARG_ARGUMENTS})
endfunction()

set(fmod_source "${PROJECT_SOURCE_DIR}/runtime/freestanding/fmod.c")
set_source_files_properties("${fmod_source}" PROPERTIES
    COMPILE_DEFINITIONS "fmod=freestanding_fmod;fmodf=freestanding_fmodf")

add_runtime_test(shared SOURCES shared_test.c LIBRARIES moss_shared)
add_runtime_test(fmod SOURCES fmod_test.c "${fmod_source}")
add_runtime_test(wide SOURCES wide_test.c "${PROJECT_SOURCE_DIR}/runtime/freestanding/wide.c")
add_runtime_test(heap SOURCES heap_test.c counted_memory.c LIBRARIES "${hosted}")
add_runtime_test(arena SOURCES arena_test.c counted_memory.c LIBRARIES "${hosted}")
add_runtime_test(list SOURCES list_test.c LIBRARIES "${hosted}")
add_runtime_test(rat_gmp SOURCES rat_test.c LIBRARIES "${hosted}" gmp::gmp)
add_runtime_test(rat_portable SOURCES rat_test.c LIBRARIES "${limbs}" "${hosted}" gmp::gmp)

# The linker sends calls of these through the tests, which count them.
set(counted moss_limbs_gcd moss_limbs_divide malloc)
set(rows moss_row_multiply moss_row_add_multiple moss_row_subtract_multiple moss_row_divide)
list(TRANSFORM counted PREPEND "-Wl,--wrap=")
list(TRANSFORM rows PREPEND "-Wl,--wrap=")
add_runtime_test(rat_cost SOURCES rat_cost_test.c LIBRARIES "${hosted}" gmp::gmp ${counted})
add_runtime_test(limbs SOURCES limbs_test.c LIBRARIES "${limbs}" "${hosted}" gmp::gmp ${rows})

# Whole programs, built without the sanitizers, which would get in the way of their faults.
function(add_sample_program name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "ARCHIVE" "SOURCES;FLAGS")
    list(TRANSFORM ARG_SOURCES PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/samples/")
    add_custom_command(OUTPUT ${name}
        COMMAND "${MOSS_CLANG}" ${ARG_SOURCES} "${ARG_ARCHIVE}" ${ARG_FLAGS} -Wl,--gc-sections -o ${name}
        DEPENDS ${ARG_SOURCES} samples/sample.h "${ARG_ARCHIVE}" moss_runtime
        VERBATIM)
endfunction()

set(samples main.c endings.c memory.c streams.c)
set(static ${MOSS_FREESTANDING_FLAGS} -static -nostdlib -Wl,-z,noseparate-code)
set(dynamic -O2 -D_GNU_SOURCE "-I${PROJECT_SOURCE_DIR}" "${gmp_LIBRARY}")
add_sample_program(hello ARCHIVE "${freestanding}" SOURCES hello.c FLAGS ${static})
add_sample_program(plain ARCHIVE "${freestanding}" SOURCES ${samples} FLAGS ${static})
add_sample_program(checked ARCHIVE "${freestanding}" SOURCES ${samples} FLAGS ${static} -DDEBUG_HEAP=1)
add_sample_program(with_c ARCHIVE "${hosted}" SOURCES ${samples} with_c.c FLAGS ${dynamic})
add_custom_target(runtime_samples DEPENDS hello plain checked with_c)

add_runtime_test(program SOURCES program_test.c ARGUMENTS "${CMAKE_CURRENT_BINARY_DIR}")
add_dependencies(runtime_program_test runtime_samples)

# Never built. It tells clang-tidy and editors the flags of files that only custom commands compile.
file(GLOB unlisted CONFIGURE_DEPENDS samples/*.c "${PROJECT_SOURCE_DIR}/runtime/hosted/*.c")
add_library(runtime_compile_commands OBJECT EXCLUDE_FROM_ALL ${unlisted})
target_link_libraries(runtime_compile_commands PRIVATE gmp::gmp)
