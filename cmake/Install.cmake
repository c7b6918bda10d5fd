# What `cmake --install` copies, and the packages that CPack makes of it. Nothing installed knows
# its prefix, so the tree can be moved. For the same reason the layout is fixed.

include(CMakePackageConfigHelpers)

install(TARGETS moss DESTINATION bin)
install(DIRECTORY "${MOSS_LIBRARY_DIR}" DESTINATION lib)
install(DIRECTORY docs/ DESTINATION share/doc/moss)

# Vim and Neovim share their files, but for those in Lua.
install(DIRECTORY driver/editors/vim/ DESTINATION share/vim/vimfiles OPTIONAL PATTERN *.lua EXCLUDE)
install(DIRECTORY driver/editors/vim/ DESTINATION share/nvim/site OPTIONAL)

# Installs what `moss generate FORM` prints as `name`, in each of the folders that follow.
function(moss_install_generated form name)
    set(file "${PROJECT_BINARY_DIR}/share/${name}")
    file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share")
    add_custom_command(OUTPUT "${file}" COMMAND moss generate ${form} > "${file}"
                       DEPENDS moss VERBATIM)
    add_custom_target(moss_${form} ALL DEPENDS "${file}")
    foreach(folder IN LISTS ARGN)
        install(FILES "${file}" DESTINATION "share/${folder}")
    endforeach()
endfunction()

moss_install_generated(man moss.1 man/man1)
moss_install_generated(bash moss bash-completion/completions)
moss_install_generated(fish moss.fish fish/vendor_completions.d)
# Under /usr, Debian's zsh looks only in the second.
moss_install_generated(zsh _moss zsh/site-functions zsh/vendor-completions)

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
