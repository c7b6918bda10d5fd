cmake_minimum_required(VERSION 3.20)
project(moss VERSION 0.1.0 DESCRIPTION "Compiler for the Moss language" LANGUAGES C)

option(MOSS_WERROR "Treat warnings as errors" OFF)
option(MOSS_SANITIZE "Build the compiler with AddressSanitizer and UBSan" OFF)
option(MOSS_STATIC_LLVM "Link LLVM's archives where they exist, for a faster start" ON)
option(MOSS_CROSS_RUNTIMES "Build the runtimes of the targets other than this machine" ON)
set(MOSS_TESTS ON CACHE STRING "OFF, ON for the tests whose tools are installed, or REQUIRED")

include(cmake/Flags.cmake)
include(cmake/Libraries.cmake)
include(cmake/Llvm.cmake)

# What the compiler needs at run time. It looks for this folder beside its own executable.
set(MOSS_LIBRARY_DIR "${PROJECT_BINARY_DIR}/lib/moss")

add_subdirectory(runtime)
add_subdirectory(stdlib)
add_subdirectory(frontend)
add_subdirectory(sema)
add_subdirectory(codegen)
add_subdirectory(driver)
include(cmake/Install.cmake)

if(MOSS_TESTS)
    enable_testing()
    add_subdirectory(test)
endif()
