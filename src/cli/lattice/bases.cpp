// lattice normal-form, solve, det, reduce, adapted-basis, complete, volume, length and invariants.
#include "cli/lattice/common.hpp"

namespace latcert::cli {
namespace {

std::size_t max_bits(const Invocation& call) {
  return call.count_or("--max-bits", kDefaultMaxBits);
}
std::size_t max_size(const Invocation& call) {
  return call.count_or("--max-size", kDefaultMaxSize);
}

Status run_normal_form(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    const auto a = input_matrix(call, ring, call.operand(0));
    return explained(column_form(a, max_bits(call), explained.explanation()));
  });
}

Status run_solve_by_columns(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    const auto system = input_system(call, ring);
    explained.name_unknowns(system.unknowns);
    return explained(
        solve_by_column_form(system.matrix, system.rhs, max_bits(call), explained.explanation()),
        [&ring](const Json& answer) { return solutions_text(answer, ring.name()); });
  });
}

std::string lattice_determinant_text(const Json& answer) {
  Json shown = only_keys(answer, {"rank", "det_squared", "det"});
  if (answer.find("det") == nullptr) {
    shown.set("det", "sqrt(" + answer.at("det_squared").string() + ")");
  }
  return answer_text(shown);
}

Status run_lattice_determinant(const Invocation& call) {
  ExplainedReport explained(call);
  const IntegerMatrix generators = input_matrix(call, Integers{}, call.operand(0));
  return explained(lattice_determinant(generators, explained.explanation()),
                   lattice_determinant_text);
}

Status run_reduce(const Invocation& call) {
  ExplainedReport explained(call);
  const IntegerMatrix generators = input_matrix(call, Integers{}, call.operand(0));
  return explained(reduce_lattice(generators, block_size(call), explained.explanation()));
}

Status run_adapted_basis(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    return explained(
        adapted_basis(input_matrix(call, ring, call.operand(0)), explained.explanation()));
  });
}

Status run_complete(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    auto vectors = input_matrix(call, ring, call.operand(0));
    // Several vectors of length 1 are no flag, so a column is one vector.
    if (vectors.columns() == 1 && vectors.rows() > 1) vectors = vectors.transposed();
    return explained(
        naming_operands(call, [&] { return complete_flag(vectors, explained.explanation()); }));
  });
}

VolumeMethod volume_method(const Invocation& call) {
  const std::string name = call.value_or("--method", "definition");
  if (name == "points") return VolumeMethod::points;
  if (name == "wedge") return VolumeMethod::wedge;
  if (name != "definition" && name != "torsion") {
    throw InputError("--method must be definition, points, torsion or wedge");
  }
  refuse_options(call, {"--max-size"}, "needs --method points or wedge");
  return name == "torsion" ? VolumeMethod::torsion : VolumeMethod::definition;
}

template <EuclideanRing R>
Status report_volume(const Invocation& call, const Matrix<R>& vectors, ExplainedReport& explained) {
  return explained(
      integral_volume(vectors, volume_method(call), max_size(call), explained.explanation()));
}

Status run_volume(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    return report_volume(call, input_matrix(call, ring, call.operand(0)), explained);
  });
}

Status run_length(const Invocation& call) {
  return over_chosen_ring(call, [&call]<class R>(const R& ring, ExplainedReport& explained) {
    const Vector<R> vector = input_vector(call, ring, call.operand(0));
    return report_volume(call, Matrix<R>::from_row(ring, vector), explained);
  });
}

Status run_invariants(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    const auto vectors = input_matrix(call, ring, call.operand(0));
    return explained(invariants_from_volumes(vectors, max_size(call), explained.explanation()));
  });
}

}  // namespace

void add_lattice_basis_commands(CommandTable& table) {
  const Operand generators{"L", "generators, one a row"};
  const Operand vectors{"V", "vectors, one a row"};
  const Option bits =
      bound_option("--max-bits", "stop when an entry grows longer than this", kDefaultMaxBits);
  const Option size =
      bound_option("--max-size", "refuse more points, or entries of minors", kDefaultMaxSize);
  const Option method{"--method", "NAME", "definition (default), points, torsion or wedge"};
  table.push_back({"lattice normal-form",
                   "The integer normal form [B, 0] = A*U, by elementary column operations",
                   "latcert lattice normal-form docs/examples/lattice/A.txt",
                   {{"A", "the matrix"}},
                   explained_options({ring_option(), bits}),
                   run_normal_form});
  table.push_back({"lattice solve", "All solutions of A*x = b, by way of the integer normal form",
                   "latcert lattice solve docs/examples/lattice/A.txt docs/examples/lattice/b.txt",
                   system_operands(), explained_options({ring_option(), augmented_option(), bits}),
                   run_solve_by_columns});
  table.push_back({"lattice det",
                   "The determinant of an integer lattice of any rank",
                   "latcert lattice det docs/examples/lattice/L.txt",
                   {generators},
                   explained_options(),
                   run_lattice_determinant});
  table.push_back({"lattice reduce",
                   "A short basis of an integer lattice, by LLL or BKZ",
                   "latcert lattice reduce docs/examples/lattice/relations.txt",
                   {generators},
                   explained_options({block_option()}),
                   run_reduce});
  table.push_back({"lattice adapted-basis",
                   "A basis of the whole space whose multiples are a basis of the lattice",
                   "latcert lattice adapted-basis docs/examples/lattice/relations.txt",
                   {generators},
                   explained_options({ring_option()}),
                   run_adapted_basis});
  table.push_back({"lattice complete",
                   "Complete a primitive vector or a flag to a basis of the whole space",
                   "latcert lattice complete docs/examples/lattice/flag.txt",
                   {{"V", "one vector, or independent vectors, one a row"}},
                   explained_options({ring_option()}),
                   run_complete});
  table.push_back({"lattice volume",
                   "The integral volume of a parallelepiped",
                   "latcert lattice volume docs/examples/lattice/flag.txt --method points",
                   {vectors},
                   explained_options({ring_option(), method, size}),
                   run_volume});
  table.push_back({"lattice length",
                   "The integral length of a vector",
                   "latcert lattice length docs/examples/lattice/v.txt",
                   {{"v", "the vector"}},
                   explained_options({ring_option(), method, size}),
                   run_length});
  table.push_back({"lattice invariants",
                   "The Smith invariants of a small matrix, from integral volumes",
                   "latcert lattice invariants docs/examples/lattice/relations.txt --explain",
                   {vectors},
                   explained_options({ring_option(), size}),
                   run_invariants});
}

}  // namespace latcert::cli
