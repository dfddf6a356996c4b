// Options that give one value for each coordinate.
#pragma once

#include <string>
#include <vector>

#include "cli/invocation.hpp"
#include "latcert/certificate/lattice/points.hpp"

namespace latcert::cli {

// An integer, n/d or a decimal such as 2.5 that is not negative.
Fraction<Integer> option_size(const Invocation& call, const std::string& option);

// In the three functions below, the option is one value for all `count` coordinates, a list with
// commas, or else the name of a file that holds the list.

std::vector<Fraction<Integer>> option_sizes(const Invocation& call, const std::string& option,
                                            std::size_t count);

// `fallback` stands for an option that is not given.
IntegerVector option_integers(const Invocation& call, const std::string& option,
                              const std::string& fallback, std::size_t count);

// Integers, where `none`, and `-inf` for --lower or `inf` for --upper, stand for no bound.
std::vector<Bound> option_bounds(const Invocation& call, const std::string& option,
                                 const std::string& fallback, std::size_t count);

}  // namespace latcert::cli
