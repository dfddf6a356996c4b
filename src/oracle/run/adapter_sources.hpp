// The files of src/oracle/adapters/, which its CMakeLists.txt embeds.
#pragma once

namespace latcert::oracle::adapters {

extern const char* const kPari;
extern const char* const kFlint;
extern const char* const kGap;
extern const char* const kSympy;
extern const char* const kNtl;
extern const char* const kFourTiTwo;

}  // namespace latcert::oracle::adapters
