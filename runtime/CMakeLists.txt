file(GLOB kernel_sources CONFIGURE_DEPENDS kernel/*.c)
add_library(moss_kernel STATIC ${kernel_sources})
