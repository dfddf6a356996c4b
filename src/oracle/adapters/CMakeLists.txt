# Embeds the adapters in the library, so that --peer works wherever the program is.
set(constants "")
foreach(pair IN ITEMS Pari=pari.gp Flint=flint.c Gap=gap.g Sympy=sympy_adapter.py Ntl=ntl.cc
                      FourTiTwo=4ti2.sh)
  string(REGEX MATCH "(.*)=(.*)" matched "${pair}")
  file(READ ${CMAKE_MATCH_2} text)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_MATCH_2})
  string(APPEND constants "const char* const k${CMAKE_MATCH_1} = R\"source(${text})source\";\n")
endforeach()
file(CONFIGURE OUTPUT adapter_sources.cpp @ONLY CONTENT
  "#include <oracle/run/adapter_sources.hpp>\nnamespace latcert::oracle::adapters {\n@constants@}\n")
target_sources(latcert PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/adapter_sources.cpp)
