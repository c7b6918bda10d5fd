moss_add_library(moss_driver)
target_link_libraries(moss_driver PUBLIC moss_codegen jansson::jansson Threads::Threads)
target_compile_definitions(moss_driver PRIVATE
    MOSS_VERSION="${PROJECT_VERSION}"
    MOSS_HOST_PROCESSOR="${CMAKE_SYSTEM_PROCESSOR}"
    MOSS_LLVM_TOOLS="${MOSS_LLVM_TOOLS}"
    MOSS_LLVM_MAJOR="${MOSS_LLVM_MAJOR}")

configure_file(compile/wasi.cjs "${MOSS_LIBRARY_DIR}/wasi.cjs" COPYONLY)
configure_file(doc/search.js "${MOSS_LIBRARY_DIR}/site/search.js" COPYONLY)
configure_file(doc/style.css "${MOSS_LIBRARY_DIR}/site/style.css" COPYONLY)

add_executable(moss main.c)
target_link_libraries(moss PRIVATE moss_driver)
set_target_properties(moss PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
add_dependencies(moss moss_runtime moss_stdlib)

# The manual page and the completions come with the compiler, so that it can always be installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share")
foreach(form man bash zsh fish)
    add_custom_command(TARGET moss POST_BUILD
        COMMAND moss generate ${form} > "${PROJECT_BINARY_DIR}/share/${form}" VERBATIM)
endforeach()
