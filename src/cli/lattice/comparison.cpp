// lattice member, index, equal and isomorphic.
#include "cli/lattice/common.hpp"

namespace latcert::cli {
namespace {

template <EuclideanRing R>
struct TwoLists {
  Matrix<R> first;
  Matrix<R> second;
};

// The two operands, whose vectors must have one length.
template <EuclideanRing R>
TwoLists<R> input_two_lists(const Invocation& call, const R& ring) {
  Matrix<R> first = input_matrix(call, ring, call.operand(0));
  const io::Table second = input_second_table(call, first.columns());
  return {std::move(first), io::to_matrix(second, ring)};
}

std::string separation_text(const Json& answer) {
  return answer_text(only_keys(answer, {"contained", "equal", "vector", "in_first"})) +
         answer_text(answer.at("separator"));
}

std::string comparison_text(const Json& answer) {
  return answer.find("separator") != nullptr ? separation_text(answer) : answer_text(answer);
}

Status run_member(const Invocation& call) {
  return over_chosen_ring(call, [&call]<class R>(const R& ring, ExplainedReport& explained) {
    const Matrix<R> lattice = input_matrix(call, ring, call.operand(0));
    const ExpectedLength length = length_in_first_file(call, lattice.columns());
    const auto vector =
        Matrix<R>::from_row(ring, input_vector(call, ring, call.operand(1), length));
    return explained(lattice_membership(lattice, vector, explained.explanation()), comparison_text);
  });
}

std::string index_text(const Json& answer, const std::string& ring) {
  if (!answer.at("contained").boolean()) return separation_text(answer);
  Json shown = only_keys(answer, {"contained", "index"});
  if (answer.at("quotient").at("free_rank").count() > 0) shown.set("index", "infinite");
  shown.set("quotient", module_text(answer.at("quotient"), ring));
  return answer_text(shown);
}

Status run_index(const Invocation& call) {
  return over_chosen_ring(call, [&call]<class R>(const R& ring, ExplainedReport& explained) {
    TwoLists<R> lists;
    if (call.operands().size() == 2) {
      lists = input_two_lists(call, ring);
    } else {
      lists.second = input_matrix(call, ring, call.operand(0));
      lists.first = Matrix<R>::identity(ring, lists.second.columns());
    }
    return explained(lattice_index(lists.first, lists.second, explained.explanation()),
                     [&ring](const Json& answer) { return index_text(answer, ring.name()); });
  });
}

Status run_equal(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    const auto lists = input_two_lists(call, ring);
    return explained(lattice_equality(lists.first, lists.second, explained.explanation()),
                     comparison_text);
  });
}

std::string isomorphism_text(Json answer, const std::string& ring) {
  for (const char* key : {"first", "second"}) answer.set(key, module_text(answer.at(key), ring));
  return answer_text(answer);
}

Status run_isomorphic(const Invocation& call) {
  return over_chosen_ring(call, [&call](const auto& ring, ExplainedReport& explained) {
    const auto first = input_matrix(call, ring, call.operand(0));
    const auto second = input_matrix(call, ring, call.operand(1));
    return explained(isomorphism(first, second, explained.explanation()),
                     [&ring](const Json& answer) { return isomorphism_text(answer, ring.name()); });
  });
}

}  // namespace

void add_lattice_comparison_commands(CommandTable& table) {
  const std::vector<Option> options = explained_options({ring_option()});
  table.push_back({"lattice member",
                   "Whether a vector lies in a lattice, with its coordinates or a separator",
                   "latcert lattice member docs/examples/lattice/L.txt docs/examples/lattice/v.txt",
                   {{"L", "generators, one a row"}, {"v", "the vector"}},
                   options,
                   run_member});
  table.push_back({"lattice index",
                   "The index of a sublattice, and the quotient by it",
                   "latcert lattice index docs/examples/lattice/L.txt docs/examples/lattice/M.txt",
                   {{"L", "generators, one a row; alone, its index in the whole space is found"},
                    {"M", "generators of the sublattice", Operand::Count::optional}},
                   options,
                   run_index});
  table.push_back({"lattice equal",
                   "Whether two lattices are equal, with the change of basis or a separator",
                   "latcert lattice equal docs/examples/lattice/L.txt docs/examples/lattice/L2.txt",
                   {{"A", "generators, one a row"}, {"B", "generators, one a row"}},
                   options,
                   run_equal});
  table.push_back({"lattice isomorphic",
                   "Whether two presented groups are isomorphic, with an isomorphism",
                   "latcert lattice isomorphic docs/examples/lattice/relations.txt "
                   "docs/examples/lattice/relations2.txt",
                   {{"A", "relations, one a row"}, {"B", "relations, one a row"}},
                   options,
                   run_isomorphic});
}

}  // namespace latcert::cli
