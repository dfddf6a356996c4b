// One parsed command line. Accessors throw InputError that names the option at fault.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "latcert/core/rings.hpp"

namespace latcert::cli {

class Invocation {
 public:
  using Options = std::map<std::string, std::vector<std::string>>;

  Invocation(std::string command, std::vector<std::string> operands, Options options);

  [[nodiscard]] const std::string& command() const { return command_; }
  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  [[nodiscard]] const std::string& operand(std::size_t index) const;
  [[nodiscard]] const Options& options() const { return options_; }

  [[nodiscard]] bool has(const std::string& option) const;
  // The value of an option that must be given.
  [[nodiscard]] const std::string& value(const std::string& option) const;
  [[nodiscard]] std::string value_or(const std::string& option, const std::string& fallback) const;
  // Every value of a repeatable option.
  [[nodiscard]] std::vector<std::string> values(const std::string& option) const;
  // A whole number that is not negative.
  [[nodiscard]] std::size_t count_or(const std::string& option, std::size_t fallback) const;
  // A positive number of seconds, if the option is given.
  [[nodiscard]] std::optional<double> seconds(const std::string& option) const;

  // --ring, which is Z by default.
  [[nodiscard]] AnyEuclideanRing ring() const;
  // --mod, which must be given and at least 2. It may be a power, as in 2^64.
  [[nodiscard]] Residues residues() const;

 private:
  std::string command_;
  std::vector<std::string> operands_;
  Options options_;
};

}  // namespace latcert::cli
