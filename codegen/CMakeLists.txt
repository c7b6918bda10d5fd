moss_add_library(moss_codegen)
target_link_libraries(moss_codegen PUBLIC moss_sema PRIVATE moss_llvm)

# debug.c includes the gdb script as a string literal.
file(READ llvm/debug/printers.py script HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" script "${script}")
file(CONFIGURE OUTPUT generated/codegen/llvm/debug/printers.inc CONTENT "\"@script@\"\n" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS llvm/debug/printers.py)
target_include_directories(moss_codegen PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
