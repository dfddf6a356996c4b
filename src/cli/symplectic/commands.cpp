#include <utility>

#include "cli/explained.hpp"
#include "cli/modular/factors.hpp"
#include "cli/operands.hpp"
#include "cli/symplectic/generators.hpp"
#include "cli/symplectic/text.hpp"
#include "io/text.hpp"
#include "latcert/api/symplectic.hpp"

namespace latcert::cli {
namespace {

// The submodule that a command line names.
struct ModuleInput {
  explicit ModuleInput(const Invocation& call) {
    module.ring = call.residues();
    // A wrong list is refused even by the commands that factor nothing.
    if (call.has("--factors")) known_primes(call);
    Generators generators = input_generators(call);
    module.generators = std::move(generators.vectors);
    module.layout = generators.layout;
    from_pauli = generators.from_pauli;
  }

  QuditModule module;
  bool from_pauli = false;
};

template <auto kTask>
Status run_on_module(const Invocation& call) {
  const ModuleInput input(call);
  return report(call, naming_operands(call, [&] { return kTask(input.module); }),
                symplectic_text(input.module, input.from_pauli));
}

template <auto kTask>
Status run_on_factors(const Invocation& call) {
  const IntegerVector primes = known_primes(call);
  const ModuleInput input(call);
  return report(call, naming_operands(call, [&] { return kTask(input.module, primes); }),
                symplectic_text(input.module, input.from_pauli));
}

Status run_classify(const Invocation& call) {
  ExplainedReport explained(call);
  const ModuleInput input(call);
  const ClassificationCertificate certificate = symplectic_classify(input.module);
  if (Explanation* lines = explained.explanation()) {
    *lines = explain_classes(certificate, input.from_pauli);
  }
  return explained(certificate, symplectic_text(input.module, input.from_pauli));
}

Status run_vectors(const Invocation& call) {
  const Json answer = Json::Object{{"vectors", codec::encode_rows(input_generators(call).vectors)}};
  const auto no_certificate = [] { return Json(); };
  return report_json(call, no_certificate, answer,
                     [](const Json& json) { return rows_text(json.at("vectors")); });
}

Status run_gram_fringe(const Invocation& call) {
  const Residues ring = call.residues();
  const Indices levels = listed_counts(call, "--levels", "levels");
  const IntegerMatrix gram = input_square_matrix(call, Integers{}, call.operand(0));
  return report(call, naming_operands(call, [&] { return gram_fringe(ring, gram, levels); }));
}

Status run_substep(const Invocation& call) {
  const Residues ring = call.residues();
  const std::optional<std::size_t> step = io::parse_count(call.value("--step"));
  if (!step || *step < 1 || *step > 4) {
    throw InputError("--step: " + io::quote(call.value("--step")) + " is not 1, 2, 3 or 4");
  }
  const IntegerVector vector =
      input_vector(call, Integers{}, call.operand(0), ExpectedLength{4, "the length of a substep"});
  return report(call,
                naming_operands(call, [&] { return symplectic_substep(ring, vector, *step); }));
}

Status run_triangularize(const Invocation& call) {
  const Residues ring = call.residues();
  const IntegerMatrix rows = input_matrix(call, Integers{}, call.operand(0));
  return report(call, naming_operands(call, [&] { return symplectic_triangularize(ring, rows); }));
}

// A command on a submodule. All take --factors, so that a script need not know which ones use it.
Command module_command(const std::string& operation, std::string summary,
                       Status (*run)(const Invocation&), std::vector<Option> options = {}) {
  options.insert(options.begin(), {modulus_option(), factors_option()});
  for (Option& option : generator_options()) options.push_back(std::move(option));
  return {"symplectic " + operation,
          std::move(summary),
          "latcert symplectic " + operation + " generators.txt --mod 4",
          {{"GENS", "the generators: vectors, one a row, or Pauli operators"}},
          task_options(std::move(options)),
          run};
}

}  // namespace

void add_symplectic_commands(CommandTable& table) {
  table.push_back({"symplectic", "Submodules of (Z/d)^2n and qudit stabilizer codes", "", {}, {}});
  table.push_back(module_command(
      "classify", "Decide isotropic, coisotropic, symplectic, Lagrangian and nearly symplectic",
      run_classify, {{"--explain", "", "print the witness of each verdict"}}));
  table.push_back(module_command("orthogonal", "All vectors that commute with the generators",
                                 run_on_module<symplectic_orthogonal>));
  table.push_back(module_command("code", "The dimension and logical operators of a stabilizer code",
                                 run_on_module<stabilizer_code>));
  table.push_back(module_command("extend", "Extend an isotropic submodule to a Lagrangian one",
                                 run_on_module<extend_to_lagrangian>));
  table.push_back(module_command("lagrangian", "The type and normal form of a Lagrangian submodule",
                                 run_on_module<lagrangian_form>));
  table.push_back(module_command(
      "diagonalize", "A symplectic basis that makes the submodule diagonal, or why none does",
      run_on_factors<symplectic_diagonalize>));
  table.push_back(module_command("gram", "The symplectic products of the vectors",
                                 run_on_module<symplectic_gram>));
  table.push_back(module_command("fringe", "The fringe of a submodule, or of a Gram matrix",
                                 run_on_factors<symplectic_fringes>));
  table.push_back(
      {"symplectic fringe",
       "",
       "",
       {},
       task_options({modulus_option(),
                     {"--levels", "LIST", "read a Gram matrix whose rows have these levels"}}),
       run_gram_fringe,
       "--levels"});
  table.push_back(module_command("reduce", "Symplectic reduction and its rents, for each prime",
                                 run_on_factors<symplectic_reduce>));
  table.push_back({"symplectic substep",
                   "One elementary step of symplectic reduction",
                   "latcert symplectic substep v.txt --step 1 --mod 12",
                   {{"V", "a vector of length 4"}},
                   task_options({modulus_option(), {"--step", "K", "1, 2, 3 or 4"}}),
                   run_substep});
  table.push_back({"symplectic triangularize",
                   "Whether a symplectic matrix makes two vectors triangular",
                   "latcert symplectic triangularize pair.txt --mod 4",
                   {{"PAIR", "the rows (a, 0, 0, 0) and (x, y, z, 0), where a divides x"}},
                   task_options({modulus_option()}),
                   run_triangularize});
  std::vector<Option> conversion = generator_options();
  conversion.push_back({"--transpose", "", "read one vector a column"});
  conversion.push_back(output_format_option());
  table.push_back({"symplectic vectors",
                   "Print Pauli operators as the vectors that the other commands see",
                   "latcert symplectic vectors stabilizers.txt --layout xz",
                   {{"GENS", "Pauli operators, one a line"}},
                   std::move(conversion),
                   run_vectors});
}

}  // namespace latcert::cli
