#include "cli/modular/module.hpp"

#include <string>
#include <utility>

#include "cli/modular/factors.hpp"
#include "cli/operands.hpp"
#include "cli/process.hpp"
#include "cli/report.hpp"
#include "latcert/api/modular.hpp"
#include "latcert/io/file.hpp"

namespace latcert::cli {
namespace {

IntegerMatrix first_generators(const Invocation& call) {
  return input_matrix(call, Integers{}, call.operand(0));
}

IntegerMatrix second_generators(const Invocation& call, const IntegerMatrix& first) {
  return io::to_matrix(input_second_table(call, first.columns()), Integers{});
}

IntegerVector nonempty_vector(const Invocation& call) {
  const io::Table table = input_table(call, call.operand(0));
  IntegerVector vector = io::to_vector(table, Integers{});
  if (vector.empty()) table.fail(0, "the vector has no entries");
  return vector;
}

// --index counts from 1, and the library from 0.
std::size_t unit_index(const Invocation& call, std::size_t coefficients) {
  if (coefficients == 0) {
    throw InputError(io::display_name(call.operand(0)) + ": there is nothing to combine");
  }
  const std::size_t index = call.count_or("--index", 1);
  if (index == 0 || index > coefficients) {
    throw InputError("--index: " + std::to_string(index) + " is not between 1 and " +
                     std::to_string(coefficients));
  }
  return index - 1;
}

template <auto kTask>
Status run_on_generators(const Invocation& call) {
  const Residues ring = call.residues();
  return report(call, kTask(ring, first_generators(call)));
}

template <auto kTask>
Status run_on_two_submodules(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerMatrix first = first_generators(call);
  return report(call, kTask(ring, first, second_generators(call, first)));
}

Status run_module_bezout(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerVector entries = nonempty_vector(call);
  return report(call, bezout_with_units(ring, entries, unit_index(call, entries.size())));
}

Status run_module_combine(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerMatrix generators = first_generators(call);
  return report(call, maximal_combination(ring, generators, unit_index(call, generators.rows())));
}

Status run_module_align(const Invocation& call) {
  const Residues ring = call.residues();
  return report(call, alignment(ring, nonempty_vector(call)));
}

Status run_module_member(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerMatrix generators = first_generators(call);
  const ExpectedLength length = length_in_first_file(call, generators.columns());
  return report(call,
                submodule_membership(ring, generators,
                                     input_vector(call, Integers{}, call.operand(1), length)));
}

Status run_module_sigma(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerMatrix generators = first_generators(call);
  const IntegerMatrix change = second_generators(call, generators);
  if (change.rows() != change.columns()) {
    throw InputError(io::display_name(call.operand(1)) + ": expected a square matrix but found a " +
                     change.shape() + " matrix");
  }
  return report(call, sigma_membership(ring, generators, change));
}

Status run_module_count(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerVector primes = known_primes(call);
  set_time_limit_advice(
      "counting needs the primes p of the modulus, which --factors can give, and the factors of "
      "each p - 1; module structure needs neither");
  return report(call, order_counts(ring, first_generators(call), primes));
}

}  // namespace

void add_module_group(CommandTable& table) {
  table.push_back({"module", "Vectors and submodules of (Z/d)^n, for any modulus", "", {}, {}});
  const auto add = [&table](const std::string& name, std::string summary, const std::string& files,
                            std::vector<Operand> operands, Status (*run)(const Invocation&),
                            std::vector<Option> options = {}) {
    options.push_back(modulus_option());
    table.push_back({"module " + name, std::move(summary),
                     "latcert module " + name + ' ' + files + " --mod 12", std::move(operands),
                     task_options(std::move(options)), run});
  };
  const Operand generators{"GENS", "generators of a submodule, one a row"};
  const Operand vector{"v", "a vector, one row or one column"};
  const std::vector<Operand> two{{"A", "generators of the first submodule, one a row"},
                                 {"B", "generators of the second"}};
  const Option index{"--index", "I",
                     "the coefficient that must be a unit, counted from 1 (default 1)"};

  add("structure", "Characteristic sequence, rank, cardinality and freeness", "gens.txt",
      {generators}, run_on_generators<submodule_structure>);
  add("reduce", "A basis of (Z/d)^n in which the submodule is diagonal", "gens.txt", {generators},
      run_on_generators<simple_reduction>);
  add("count", "The number of vectors of each prime power order", "gens.txt", {generators},
      run_module_count, {factors_option()});
  add("member", "The coefficients of a vector, or a proof that it lies outside", "gens.txt v.txt",
      {generators, vector}, run_module_member);
  add("equal", "Whether two submodules are equal, or one holds the other", "A.txt B.txt", two,
      run_on_two_submodules<submodule_equality>);
  add("sum", "The Howell basis of the sum of two submodules", "A.txt B.txt", two,
      run_on_two_submodules<submodule_sum>);
  add("intersect", "The Howell basis of the intersection of two submodules", "A.txt B.txt", two,
      run_on_two_submodules<submodule_intersection>);
  add("complete", "A basis of (Z/d)^n that starts with a free family", "family.txt",
      {{"FAMILY", "the vectors, one a row"}}, run_on_generators<complete_family>);
  add("automorphism", "An automorphism of (Z/d)^n that takes one submodule onto another",
      "A.txt B.txt", two, run_on_two_submodules<automorphism>);
  add("sigma", "Whether a change of basis keeps the submodule diagonal", "gens.txt P.txt",
      {generators, {"P", "the new basis vectors in the old basis, one a row"}}, run_module_sigma);
  add("order", "The order of each vector", "vectors.txt", {{"VECTORS", "one a row"}},
      run_on_generators<orders>);
  add("bezout", "The gcd of residues, as a combination with unit coefficients", "a.txt",
      {{"a", "the residues, one row or one column"}}, run_module_bezout, {index});
  add("combine", "A combination of the largest order, with unit coefficients", "gens.txt",
      {generators}, run_module_combine, {index});
  add("align", "An invertible L that takes a vector onto the first axis", "v.txt", {vector},
      run_module_align);
}

}  // namespace latcert::cli
