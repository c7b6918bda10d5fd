# How the project's own C is compiled.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "The kind of build" FORCE)
endif()

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include_directories("${PROJECT_SOURCE_DIR}")
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes)

# Assertions are cheap, and a broken invariant must stop the compiler before it emits wrong code.
# The verifiers are not cheap, so only a debug build runs them unasked.
add_compile_options(-UNDEBUG)
add_compile_definitions($<$<CONFIG:Debug>:MOSS_ALWAYS_VERIFY>)

if(MOSS_WERROR)
    add_compile_options(-Werror)
endif()

set(MOSS_SANITIZERS -fsanitize=address,undefined)
set(MOSS_SANITIZE_FLAGS ${MOSS_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer
                        -DMOSS_SANITIZE)
if(MOSS_SANITIZE)
    add_compile_options(${MOSS_SANITIZE_FLAGS})
    add_link_options(${MOSS_SANITIZERS})
endif()

# Makes a static library of every C file in and below the current folder, apart from main.c.
function(moss_add_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
    list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.c")
    add_library(${name} STATIC ${sources})
endfunction()
