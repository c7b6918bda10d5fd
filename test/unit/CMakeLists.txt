# Each NAME_test.c is a test program. The other C files are support that they share.

file(GLOB tests CONFIGURE_DEPENDS *_test.c)
file(GLOB support CONFIGURE_DEPENDS *.c)
list(FILTER support EXCLUDE REGEX "_test\\.c$")

set(libraries moss_driver cmocka::cmocka)
if(support)
    add_library(moss_test_support STATIC ${support})
    target_link_libraries(moss_test_support PUBLIC ${libraries})
    set(libraries moss_test_support)
endif()

foreach(source IN LISTS tests)
    get_filename_component(name "${source}" NAME_WE)
    string(REGEX REPLACE "_test$" "" subject "${name}")
    add_executable(${name} "${source}")
    target_link_libraries(${name} PRIVATE ${libraries})
    add_test(NAME unit/${subject} COMMAND ${name})
endforeach()

target_compile_definitions(format_test PRIVATE MOSS_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

add_subdirectory(runtime)
