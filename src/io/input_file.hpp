// An open file, closed with its owner.
#pragma once

#include <cstddef>
#include <string>

namespace latcert::io {

class InputFile {
 public:
  // Opens a file, or standard input for "-". Throws InputError that names it.
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  // Appends the next block of bytes to `text`. False at the end of the file.
  bool append_block(std::string& text);

 private:
  std::string name_;
  int descriptor_;
  bool owned_;
};

}  // namespace latcert::io
