# Finds the C libraries that the compiler needs.

# Defines the target `name::name` if the header and the library are both installed.
function(moss_find_library name header)
    find_path(${name}_INCLUDE_DIR ${header})
    find_library(${name}_LIBRARY ${name})
    if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
        add_library(${name}::${name} UNKNOWN IMPORTED)
        set_target_properties(${name}::${name} PROPERTIES
            IMPORTED_LOCATION "${${name}_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
    endif()
endfunction()

function(moss_require_library name header package)
    moss_find_library(${name} ${header})
    if(NOT TARGET ${name}::${name})
        message(FATAL_ERROR "Moss needs the ${name} library and its header (Debian: ${package}).")
    endif()
endfunction()

moss_require_library(gmp gmp.h libgmp-dev)
moss_require_library(utf8proc utf8proc.h libutf8proc-dev)
moss_require_library(jansson jansson.h libjansson-dev)
find_package(Threads REQUIRED)
