# The Debian package that `cpack` builds: all that `cmake --install` installs, under /usr.
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "The latcert maintainers")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)

# dpkg-shlibdeps finds what the programs load. It cannot see what the static libraries need.
if(TARGET latcert_program OR TARGET latcert-proved)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
set(CPACK_DEBIAN_PACKAGE_DEPENDS libgmp-dev)
if(LATCERT_CHECKER_ONLY)
  set(CPACK_PACKAGE_NAME latcert-check)
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS latcert)
  set(CPACK_PACKAGE_DESCRIPTION "The C++ library that checks latcert's certificates, without solvers.")
else()
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS latcert-check)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libflint-dev, libfplll-dev, libmpfr-dev")
  set(CPACK_PACKAGE_DESCRIPTION
    "A program and a C++ library for linear systems, kernels, and Hermite and Smith
forms over the integers and other rings. Each answer comes with a certificate
that a small checker has verified.")
endif()
if(TARGET latcert_fuzz)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", librapidcheck-dev")
endif()

include(CPack)
