# The package for projects that are written in Moss. It defines the imported target Moss::moss,
# which is the compiler, and this function:
#
#   moss_add_executable(NAME ROOT.ms [C SOURCE, OBJECT OR ARCHIVE...]
#                       [TARGET TARGET] [INCLUDE_DIRECTORIES DIR...]
#                       [LIBRARIES NAME OR TARGET...] [FLAGS FLAG...])

if(CMAKE_VERSION VERSION_LESS 3.21)
    set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
    set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE "Moss needs CMake 3.21 or newer.")
    return()
endif()
cmake_policy(VERSION 3.21)

get_filename_component(MOSS_COMPILER "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(MOSS_COMPILER "${MOSS_COMPILER}/../../../bin/moss" ABSOLUTE)
if(NOT TARGET Moss::moss)
    add_executable(Moss::moss IMPORTED GLOBAL)
    set_target_properties(Moss::moss PROPERTIES IMPORTED_LOCATION "${MOSS_COMPILER}")
endif()

# The compiler links a program itself. CMake is given that as the one object of a language whose
# linker only copies, so the result is an ordinary executable target.
set(CMAKE_Moss_LINK_EXECUTABLE "<CMAKE_COMMAND> -E copy <OBJECTS> <TARGET>" CACHE INTERNAL "")

function(moss_add_executable name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "TARGET" "INCLUDE_DIRECTORIES;LIBRARIES;FLAGS")
    set(flags "$<$<CONFIG:Debug>:-O0>" "$<$<CONFIG:MinSizeRel>:-Os>"
              "$<$<CONFIG:Debug,RelWithDebInfo>:-g>")
    if(ARG_TARGET)
        list(APPEND flags --target "${ARG_TARGET}")
    endif()
    foreach(folder IN LISTS ARG_INCLUDE_DIRECTORIES)
        cmake_path(ABSOLUTE_PATH folder)
        list(APPEND flags -I "${folder}")
    endforeach()

    set(inputs "")
    foreach(file IN LISTS ARG_UNPARSED_ARGUMENTS)
        cmake_path(ABSOLUTE_PATH file)
        list(APPEND inputs "${file}")
    endforeach()
    foreach(library IN LISTS ARG_LIBRARIES)
        if(TARGET "${library}")
            list(APPEND inputs "$<TARGET_LINKER_FILE:${library}>")
        else()
            list(APPEND flags -l "${library}")
        endif()
    endforeach()

    set(program "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}-moss$<CONFIG>.o")
    add_custom_command(OUTPUT "${program}"
        COMMAND Moss::moss build ${flags} ${ARG_FLAGS} --depfile "${program}.d" -o "${program}"
                ${inputs}
        DEPENDS "$<TARGET_FILE:Moss::moss>" ${inputs}
        DEPFILE "${program}.d"
        COMMENT "Building Moss program ${name}"
        COMMAND_EXPAND_LISTS VERBATIM)
    add_executable(${name} "${program}")
    set_target_properties(${name} PROPERTIES LINKER_LANGUAGE Moss)
    if(ARG_TARGET MATCHES "^wasm")
        set_target_properties(${name} PROPERTIES SUFFIX .wasm)
    endif()
endfunction()
