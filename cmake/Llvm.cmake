# Finds one LLVM through llvm-config. Defines the target `moss_llvm`, MOSS_LLVM_MAJOR, the folder
# MOSS_LLVM_TOOLS, and the paths of tools in it: MOSS_CLANG, MOSS_LLVM_AR and MOSS_LLD.

include(CheckLinkerFlag)

set(MOSS_LLVM_VERSIONS 22 21 20 19)
set(MOSS_LLVM_COMPONENTS passes bitwriter analysis x86 aarch64 riscv webassembly arm)

# Sets `result` to what llvm-config prints, or to nothing if it fails.
function(llvm_query result program)
    execute_process(COMMAND "${program}" ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE output
                    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    if(NOT status EQUAL 0)
        set(output "")
    endif()
    set(${result} "${output}" PARENT_SCOPE)
endfunction()

# Sets MOSS_LLVM_CONFIG to the newest llvm-config that will do, unless the user has chosen one.
function(llvm_choose)
    set(names ${MOSS_LLVM_VERSIONS} 18 17 16 15 14 13)
    list(TRANSFORM names PREPEND llvm-config-)
    list(APPEND names llvm-config)
    if(MOSS_LLVM_CONFIG)
        set(names "${MOSS_LLVM_CONFIG}")
    endif()

    set(finding "no llvm-config was found")
    foreach(name IN LISTS names)
        llvm_query(version "${name}" --version)
        string(REGEX MATCH "^[0-9]+" major "${version}")
        if(major IN_LIST MOSS_LLVM_VERSIONS)
            set(MOSS_LLVM_CONFIG "${name}" CACHE STRING "The llvm-config of the LLVM to use")
            set(MOSS_LLVM_MAJOR ${major} PARENT_SCOPE)
            message(STATUS "Using LLVM ${version}")
            return()
        elseif(major AND major LESS 19)
            set(finding "${name} is LLVM ${version}, which is too old")
        elseif(major)
            set(finding "${name} is LLVM ${version}, which is too new")
        endif()
    endforeach()
    message(FATAL_ERROR "Moss needs LLVM 19 to 22, but ${finding}. On Debian, install llvm-22-dev, "
        "clang-22 and lld-22, or run ./dev build. To name one, set -DMOSS_LLVM_CONFIG=PATH.")
endfunction()

function(llvm_require_tool result name)
    if(NOT EXISTS "${MOSS_LLVM_TOOLS}/${name}")
        message(FATAL_ERROR
            "Moss needs the clang and lld of its LLVM, but ${MOSS_LLVM_TOOLS} has no ${name}.")
    endif()
    set(${result} "${MOSS_LLVM_TOOLS}/${name}" PARENT_SCOPE)
endfunction()

# Sets `result` to the flags that link LLVM's archives, or to nothing if they cannot be used.
function(llvm_static_libraries result)
    set(${result} "" PARENT_SCOPE)
    llvm_query(archives "${MOSS_LLVM_CONFIG}" --link-static --libs ${MOSS_LLVM_COMPONENTS})
    llvm_query(system "${MOSS_LLVM_CONFIG}" --link-static --system-libs)
    separate_arguments(system UNIX_COMMAND "${system}")

    # Loading the C++ library would take a good part of a small compilation.
    set(support -Wl,--as-needed ${system} -l:libstdc++.a -lm)
    check_linker_flag(C "${support}" MOSS_HAS_LLVM_SYSTEM_LIBRARIES)
    if(archives AND MOSS_HAS_LLVM_SYSTEM_LIBRARIES)
        separate_arguments(archives UNIX_COMMAND "${archives}")
        set(${result} ${archives} ${support} PARENT_SCOPE)
    endif()
endfunction()

function(llvm_add_target)
    llvm_query(headers "${MOSS_LLVM_CONFIG}" --includedir)
    llvm_query(folder "${MOSS_LLVM_CONFIG}" --libdir)
    if(NOT EXISTS "${headers}/llvm-c/Core.h")
        message(FATAL_ERROR "LLVM's headers are not in ${headers} (Debian: llvm-VERSION-dev).")
    endif()

    set(libraries "")
    if(MOSS_STATIC_LLVM)
        llvm_static_libraries(libraries)
    endif()
    if(NOT libraries)
        message(STATUS "Linking LLVM's shared library")
        llvm_query(libraries "${MOSS_LLVM_CONFIG}" --link-shared --libs)
        separate_arguments(libraries UNIX_COMMAND "${libraries} '-Wl,-rpath,${folder}'")
    endif()

    add_library(moss_llvm INTERFACE)
    target_include_directories(moss_llvm SYSTEM INTERFACE "${headers}")
    target_link_libraries(moss_llvm INTERFACE "-L${folder}" ${libraries})
endfunction()

# LLVM is large. Leaving out its unused code and its load-time relocations makes the compiler start
# sooner, and lld links it several times faster than GNU ld does.
function(llvm_add_link_options)
    add_link_options(-no-pie -Wl,--gc-sections)
    check_linker_flag(C "-B${MOSS_LLVM_TOOLS};-fuse-ld=lld" MOSS_CAN_LINK_WITH_LLD)
    if(MOSS_CAN_LINK_WITH_LLD)
        add_link_options("-B${MOSS_LLVM_TOOLS}" -fuse-ld=lld)
    endif()
endfunction()

llvm_choose()
llvm_query(MOSS_LLVM_TOOLS "${MOSS_LLVM_CONFIG}" --bindir)
llvm_require_tool(MOSS_CLANG clang)
llvm_require_tool(MOSS_LLVM_AR llvm-ar)
llvm_require_tool(MOSS_LLD ld.lld)
llvm_add_target()
llvm_add_link_options()
