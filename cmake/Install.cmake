# What `cmake --install` copies, and the packages that CPack makes of it. Nothing installed knows
# its prefix, so the tree can be moved. For the same reason the layout is fixed.

include(CMakePackageConfigHelpers)

install(TARGETS moss DESTINATION bin)
install(DIRECTORY "${MOSS_LIBRARY_DIR}" DESTINATION lib)
install(DIRECTORY docs/ DESTINATION share/doc/moss)

# Vim and Neovim share their files, but for those in Lua.
install(DIRECTORY driver/editors/vim/ DESTINATION share/vim/vimfiles OPTIONAL PATTERN *.lua EXCLUDE)
install(DIRECTORY driver/editors/vim/ DESTINATION share/nvim/site OPTIONAL)

set(generated "${PROJECT_BINARY_DIR}/share")
install(FILES "${generated}/man" DESTINATION share/man/man1 RENAME moss.1)
install(FILES "${generated}/bash" DESTINATION share/bash-completion/completions RENAME moss)
install(FILES "${generated}/fish" DESTINATION share/fish/vendor_completions.d RENAME moss.fish)
install(FILES "${generated}/zsh" DESTINATION share/zsh/site-functions RENAME _moss)
# Under /usr, Debian's zsh looks only here.
install(FILES "${generated}/zsh" DESTINATION share/zsh/vendor-completions RENAME _moss)

# With these names, both find_package(Moss) and find_package(moss) work.
set(version_file "${PROJECT_BINARY_DIR}/moss-config-version.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY SameMinorVersion ARCH_INDEPENDENT)
install(FILES cmake/moss-config.cmake "${version_file}" DESTINATION lib/cmake/moss)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Moss project")
set(CPACK_PACKAGE_VENDOR "The Moss project")
set(CPACK_PACKAGE_DESCRIPTION
    "Compiles Moss programs to small static executables for Linux on x86-64,\nAArch64 and RISC-V, and for WebAssembly.")
set(CPACK_PACKAGE_FILE_NAME "moss-${PROJECT_VERSION}-${CMAKE_SYSTEM_PROCESSOR}-linux")

# dpkg-shlibdeps finds what the compiler itself loads. The rest link programs: lld for other
# targets, and a C compiler for those that use `extern` or `rat`.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "lld-${MOSS_LLVM_MAJOR}, binutils, gcc | c-compiler, libc6-dev, libgmp-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qemu-user, nodejs, gdb, clang-${MOSS_LLVM_MAJOR}")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
include(CPack)
