# Copies the standard library to where the compiler looks for it.

file(GLOB_RECURSE modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.ms)
set(folder "${MOSS_LIBRARY_DIR}/stdlib")

set(copies "")
foreach(module IN LISTS modules)
    add_custom_command(OUTPUT "${folder}/${module}"
        COMMAND "${CMAKE_COMMAND}" -E copy "${CMAKE_CURRENT_SOURCE_DIR}/${module}" "${folder}/${module}"
        DEPENDS "${module}"
        VERBATIM)
    list(APPEND copies "${folder}/${module}")
endforeach()
add_custom_target(moss_stdlib ALL DEPENDS ${copies})

# A module that has been removed must not live on in the build folder.
file(GLOB_RECURSE present "${folder}/*.ms")
foreach(copy IN LISTS present)
    if(NOT copy IN_LIST copies)
        file(REMOVE "${copy}")
    endif()
endforeach()
