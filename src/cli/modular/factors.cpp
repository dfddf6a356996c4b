#include "cli/modular/factors.hpp"

#include <algorithm>
#include <string>

#include "cli/process.hpp"
#include "core/quote.hpp"
#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "solve/primes.hpp"

namespace latcert::cli {
namespace {

// The prime of an item such as 3 or 2^5. It is taken out of `rest` that many times.
Integer take_factor(const std::string& item, Integer& rest) {
  const auto number = [&item](std::string text) {
    text.erase(0, text.find_first_not_of(' '));
    text.erase(text.find_last_not_of(' ') + 1);
    const bool digits = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
    Integer value = digits ? Integer::parse(text) : Integer(0);
    if (value.is_zero()) {
      throw InputError("--factors: " + in_quotes(item) + " is not a prime or a power such as 2^5");
    }
    return value;
  };
  const std::size_t caret = item.find('^');
  Integer prime = number(item.substr(0, caret));
  const Integer exponent = caret == std::string::npos ? Integer(1) : number(item.substr(caret + 1));
  // The bound on the length keeps a false exponent from building a huge power.
  const bool may_fit = prime > 1 && exponent * (prime.bits() - 1) < rest.bits();
  const Integer part = may_fit ? power(prime, static_cast<std::size_t>(exponent.word())) : 0;
  if (prime > 1 && !divides(part, rest)) {
    throw InputError("--factors: the product up to " + in_quotes(item) +
                     " does not divide the modulus");
  }
  // The library tests this too, but its complaint could not name the option.
  if (!solver::is_probable_prime(prime))
    throw InputError("--factors: " + io::abridged(to_string(prime), 40) + " is not prime");
  rest = divide(rest, part).quotient;
  return prime;
}

}  // namespace

Option factors_option() {
  return {"--factors", "LIST", "primes of D, as in 2,3 or 2^2*3; only the rest of D is factored"};
}

IntegerVector known_primes(const Invocation& call) {
  set_time_limit_advice("if the modulus is hard to factor, give its primes with --factors");
  IntegerVector primes;
  if (!call.has("--factors")) return primes;
  const std::string& list = call.value("--factors");
  Integer rest = call.residues().modulus;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find_first_of(",*", start), list.size());
    primes.push_back(take_factor(list.substr(start, end - start), rest));
    start = end + 1;
  }
  return primes;
}

}  // namespace latcert::cli
