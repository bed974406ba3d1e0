# What `cmake --install` and the Debian package hold. The compiler looks for its library in ../lib/matcha.

install(TARGETS matcha RUNTIME DESTINATION bin)
install(DIRECTORY ${MATCHA_LIBRARY_DIR} DESTINATION lib PATTERN *.o EXCLUDE)
install(FILES matcha.1 DESTINATION share/man/man1)
install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME matcha)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION share/doc/matcha)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples DESTINATION share/doc/matcha)

set(CPACK_PACKAGE_NAME matcha)
set(CPACK_PACKAGE_CONTACT "The Matcha maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Haskell compiler with unsaturated type families")
set(CPACK_PACKAGE_DESCRIPTION "Compiles Haskell to native executables, through a typed core whose proofs are checked.")
set(CPACK_STRIP_FILES bin/matcha)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The preprocessor is for CPP, and GMP for the programs. The compiler's own shared libraries are found for it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "cpp, libgmp10")
include(CPack)
