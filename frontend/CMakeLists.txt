moss_add_library(moss_frontend)
target_link_libraries(moss_frontend PUBLIC gmp::gmp utf8proc::utf8proc)
