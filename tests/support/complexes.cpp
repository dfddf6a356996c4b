#include "support/complexes.hpp"

#include <algorithm>
#include <map>

namespace latcert::testing {
namespace {

using GraphEdge = std::pair<std::size_t, std::size_t>;

// Appends `chosen` and every set of disjoint edges that extends it by later edges.
void collect_matchings(const std::vector<GraphEdge>& edges, Indices& chosen,
                       std::vector<Indices>& matchings) {
  matchings.push_back(chosen);
  for (std::size_t next = chosen.empty() ? 0 : chosen.back() + 1; next < edges.size(); ++next) {
    const auto meets_next = [&](std::size_t k) {
      return edges[k].first == edges[next].first || edges[k].first == edges[next].second ||
             edges[k].second == edges[next].first || edges[k].second == edges[next].second;
    };
    if (std::any_of(chosen.begin(), chosen.end(), meets_next)) continue;
    chosen.push_back(next);
    collect_matchings(edges, chosen, matchings);
    chosen.pop_back();
  }
}

std::vector<SparseMatrix> boundaries_of_matchings(const std::vector<GraphEdge>& edges) {
  Indices chosen;
  std::vector<Indices> matchings;
  collect_matchings(edges, chosen, matchings);
  return simplicial_boundaries(matchings);
}

Indices without_vertex(Indices face, std::size_t position) {
  face.erase(face.begin() + static_cast<std::ptrdiff_t>(position));
  return face;
}

}  // namespace

std::vector<SparseMatrix> simplicial_boundaries(const std::vector<Indices>& faces) {
  // For each number of vertices, the faces with their row or column numbers.
  std::vector<std::map<Indices, std::size_t>> levels(1);
  for (Indices face : faces) {
    std::sort(face.begin(), face.end());
    levels.resize(std::max(levels.size(), face.size() + 1));
    levels[face.size()][face];
  }
  for (std::size_t size = levels.size() - 1; size > 0; --size) {
    std::size_t count = 0;
    for (auto& [face, number] : levels[size]) {
      number = count++;
      for (std::size_t k = 0; k < size; ++k) levels[size - 1][without_vertex(face, k)];
    }
  }
  std::vector<SparseMatrix> maps;
  for (std::size_t size = 2; size < levels.size(); ++size) {
    std::vector<SparseMatrix::Entry> entries;
    for (const auto& [face, row] : levels[size]) {
      for (std::size_t k = 0; k < size; ++k) {
        entries.push_back({row, levels[size - 1].at(without_vertex(face, k)), k % 2 == 0 ? 1 : -1});
      }
    }
    maps.emplace_back(levels[size].size(), levels[size - 1].size(), std::move(entries));
  }
  return maps;
}

std::vector<SparseMatrix> matching_boundaries(std::size_t points) {
  std::vector<GraphEdge> edges;
  for (std::size_t a = 0; a < points; ++a) {
    for (std::size_t b = a + 1; b < points; ++b) edges.emplace_back(a, b);
  }
  return boundaries_of_matchings(edges);
}

std::vector<SparseMatrix> chessboard_boundaries(std::size_t rows, std::size_t columns) {
  std::vector<GraphEdge> edges;
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) edges.emplace_back(i, rows + j);
  }
  return boundaries_of_matchings(edges);
}

std::string sms_text(const SparseMatrix& a) {
  std::string text = std::to_string(a.rows()) + ' ' + std::to_string(a.columns()) + " M\n";
  for (const auto& [i, terms] : a.nonzero_rows()) {
    for (const SparseTerm& term : terms) {
      text += std::to_string(i + 1) + ' ' + std::to_string(term.index + 1) + ' ' +
              to_string(term.value) + '\n';
    }
  }
  return text + "0 0 0\n";
}

}  // namespace latcert::testing
