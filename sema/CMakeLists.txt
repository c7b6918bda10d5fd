moss_add_library(moss_sema)
target_link_libraries(moss_sema PUBLIC moss_frontend moss_shared gmp::gmp m)
