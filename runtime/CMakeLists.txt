# Builds the runtime archives that Moss programs link, with the clang of our own LLVM, and shared/
# as an ordinary library for the evaluator.

llvm_require_tool(MOSS_LLVM_OBJCOPY llvm-objcopy)
llvm_require_tool(MOSS_LLVM_NM llvm-nm)

file(GLOB shared_sources CONFIGURE_DEPENDS shared/*.c)
add_library(moss_shared STATIC ${shared_sources})

function(runtime_glob result)
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

runtime_glob(core_sources *.c heap/*.c io/*.c shared/*.c)
runtime_glob(rat_sources rat/*.c)
runtime_glob(freestanding_sources freestanding/*.c)
runtime_glob(hosted_sources hosted/*.c)
runtime_glob(linux_sources os/linux/*.c backtrace/*.c)
runtime_glob(wasi_sources os/wasi/*.c)
runtime_glob(portable_limb_sources rat/portable/*.c)

# Every program carries this code, so it is kept small: no unrolled loops, no padding, and frame
# pointers for debuggers in place of unwind tables.
set(runtime_flags -std=c17 -D_GNU_SOURCE -O2 "-I${PROJECT_SOURCE_DIR}"
    -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -ffunction-sections -fdata-sections -fvisibility=hidden -ffp-contract=off -fno-strict-aliasing
    -fno-stack-protector -fno-unroll-loops -fno-vectorize -fno-align-functions -fno-ident
    -fno-asynchronous-unwind-tables -fno-omit-frame-pointer -momit-leaf-frame-pointer)
if(MOSS_WERROR)
    list(APPEND runtime_flags -Werror)
endif()
set(MOSS_FREESTANDING_FLAGS ${runtime_flags} -ffreestanding -nostdlibinc -fno-pic
    CACHE INTERNAL "How freestanding runtime code is compiled")

# These mostly wait for the system or run seldom, so they are optimised for size.
runtime_glob(compact_sources os/*/*.c program.c report.c panic.c heap/arena.c heap/block.c
    heap/debug.c io/table.c io/paths.c io/process.c)

# Nearly every static program has these, and the names of their private symbols would be a sixth of
# a small one. A profile would seldom show them.
runtime_glob(nameless_sources ${compact_sources} str.c list.c heap/heap.c heap/page.c
    io/output.c freestanding/*.c)

# Compiles SOURCES with FLAGS into a folder named `variant`, and sets `result` to the objects.
function(runtime_compile result variant)
    cmake_parse_arguments(PARSE_ARGV 2 ARG "" "" "SOURCES;FLAGS")
    file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${variant}")
    set(objects "")
    foreach(source IN LISTS ARG_SOURCES)
        string(MAKE_C_IDENTIFIER "${source}" name)
        set(object "${CMAKE_CURRENT_BINARY_DIR}/${variant}/${name}.o")
        set(flags ${ARG_FLAGS})
        set(strip "")
        if(source IN_LIST compact_sources)
            list(APPEND flags -Oz)
        endif()
        if(source IN_LIST nameless_sources AND variant MATCHES "-linux$")
            set(strip COMMAND "${MOSS_LLVM_OBJCOPY}" --strip-unneeded "${object}")
        endif()
        add_custom_command(OUTPUT "${object}"
            COMMAND ${CMAKE_C_COMPILER_LAUNCHER} "${MOSS_CLANG}" ${flags} -MD -MF "${object}.d"
                    -c "${CMAKE_CURRENT_SOURCE_DIR}/${source}" -o "${object}"
            ${strip}
            DEPENDS "${source}"
            DEPFILE "${object}.d"
            COMMENT "Building runtime/${source} for ${variant}"
            VERBATIM)
        list(APPEND objects "${object}")
    endforeach()
    set(${result} ${objects} PARENT_SCOPE)
endfunction()

# Packs the objects that follow `path` into an archive, and adds that to `runtime_archives`.
function(runtime_archive path)
    get_filename_component(folder "${path}" DIRECTORY)
    add_custom_command(OUTPUT "${path}"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
        COMMAND "${CMAKE_COMMAND}" -E rm -f "${path}"
        COMMAND "${MOSS_LLVM_AR}" rcsD "${path}" ${ARGN}
        DEPENDS ${ARGN}
        VERBATIM)
    set_property(DIRECTORY APPEND PROPERTY runtime_archives "${path}")
endfunction()

# An archive that is linked beside other people's C gets symbols that they cannot spell. The unit
# tests link the original, which stays in this build folder.
function(runtime_hosted_archive target name prefix kept)
    set(original "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    set(folder "${MOSS_LIBRARY_DIR}/${target}")
    set(script "${CMAKE_CURRENT_SOURCE_DIR}/rename_symbols.cmake")
    runtime_archive("${original}" ${ARGN})
    add_custom_command(OUTPUT "${folder}/${name}"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
        COMMAND "${CMAKE_COMMAND}" "-DNM=${MOSS_LLVM_NM}" "-DOBJCOPY=${MOSS_LLVM_OBJCOPY}"
                "-DINPUT=${original}" "-DOUTPUT=${folder}/${name}" "-DPREFIX=${prefix}"
                "-DKEPT=${kept}" -P "${script}"
        DEPENDS "${original}" "${script}"
        VERBATIM)
    set_property(DIRECTORY APPEND PROPERTY runtime_archives "${folder}/${name}")
endfunction()

# libmoss-limbs.a has the ratio code as well as the limbs. Otherwise a linker would take that from
# libmoss-hosted.a, and then find GMP's limbs beside it before looking anywhere else.
function(runtime_add_hosted target)
    set(flags FLAGS ${runtime_flags} -fPIC)
    set(variant ${target}-hosted)
    runtime_compile(core ${variant} SOURCES ${core_sources} ${ARGN} ${flags})
    runtime_compile(rat ${variant} SOURCES ${rat_sources} ${flags})
    runtime_compile(limbs ${variant} SOURCES ${portable_limb_sources} ${flags})
    runtime_compile(host ${variant} SOURCES ${hosted_sources} ${flags} -idirafter "${gmp_INCLUDE_DIR}")
    set(for_library ${host})
    list(FILTER for_library INCLUDE REGEX "hosted_library_c\\.o$")
    list(REMOVE_ITEM host ${for_library})

    set(abi "^moss_(rt_|program)")
    runtime_hosted_archive(${target} libmoss-hosted.a moss. ${abi} ${core} ${rat} ${host})
    runtime_hosted_archive(${target} libmoss-limbs.a moss. ${abi} ${rat} ${limbs})

    # What `moss build --lib` adds its object to: a runtime that has no `main` and needs no GMP.
    # codegen/llvm/c/exports.c gives the object's references the same prefix.
    runtime_hosted_archive(${target} libmoss-library.a moss.library. "^moss_program_input$"
        ${core} ${rat} ${limbs} ${for_library})
endfunction()

# Builds the runtime of one target, from the common code and the SOURCES of its platform.
function(runtime_add_target target)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;FLAGS")
    string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}-${CMAKE_SYSTEM_NAME}" host)
    if(NOT target STREQUAL host AND NOT MOSS_CROSS_RUNTIMES)
        return()
    endif()
    runtime_compile(objects ${target}
        SOURCES ${core_sources} ${rat_sources} ${portable_limb_sources} ${freestanding_sources}
                ${ARG_SOURCES}
        FLAGS ${ARG_FLAGS} ${MOSS_FREESTANDING_FLAGS})
    runtime_archive("${MOSS_LIBRARY_DIR}/${target}/libmoss.a" ${objects})
    if(target STREQUAL host)
        runtime_add_hosted(${target} ${ARG_SOURCES})
    endif()
endfunction()

runtime_add_target(x86_64-linux SOURCES ${linux_sources} os/linux/x86_64.S
    FLAGS --target=x86_64-linux-gnu)
runtime_add_target(aarch64-linux SOURCES ${linux_sources} os/linux/aarch64.S
    FLAGS --target=aarch64-linux-gnu)
runtime_add_target(riscv64-linux SOURCES ${linux_sources} os/linux/riscv64.S
    FLAGS --target=riscv64-linux-gnu -march=rv64gc -mabi=lp64d)
runtime_add_target(wasm32-wasi SOURCES ${wasi_sources}
    FLAGS --target=wasm32-wasip1 -mbulk-memory -mnontrapping-fptoint)

get_property(archives DIRECTORY PROPERTY runtime_archives)
add_custom_target(moss_runtime ALL DEPENDS ${archives})
