/// @file
/// The exceptions that latcert throws, one for each exit status above 1.
#pragma once

#include <stdexcept>

namespace latcert {

/// The base of every exception below.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Input that cannot be read as asked, or an argument outside a function's domain. Status 2.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A stated limit was reached. Status 3.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// A fault in latcert itself, such as a solver's certificate failing its checker. Status 4.
class InternalError : public Error {
 public:
  using Error::Error;
};

}  // namespace latcert
