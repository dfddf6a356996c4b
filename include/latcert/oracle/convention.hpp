/// @file
/// How other systems lay out the same answers.
#pragma once

#include <span>
#include <string_view>

#include "latcert/core/matrix.hpp"
#include "latcert/oracle/problem.hpp"

namespace latcert::oracle {

/// A symmetry of matrices that is its own inverse.
struct Frame {
  bool transposed = false;
  bool reversed = false;  ///< Both the rows and the columns are in the opposite order.

  template <EuclideanRing R>
  [[nodiscard]] Matrix<R> operator()(const Matrix<R>& a) const {
    Matrix<R> image = transposed ? a.transposed() : a;
    const std::span<Element<R>> entries = image.entries();
    for (std::size_t k = 0; reversed && k < entries.size() / 2; ++k) {
      std::swap(entries[k], entries[entries.size() - 1 - k]);
    }
    return image;
  }
  friend bool operator==(const Frame&, const Frame&) = default;
};

/// The choices of one system. The default is latcert's own.
struct Convention {
  std::string_view name = "latcert";
  Frame echelon = {};              ///< Takes A, H and U of an echelon form to latcert's.
  bool drops_zero_rows = false;    ///< Of a printed H. A claim may keep or drop them.
  bool decreasing = false;         ///< Each invariant is a multiple of the next, zeros first.
  bool left_kernel = false;        ///< The kernel is that of x·A = 0.
  bool kernel_in_columns = false;  ///< A basis is one vector a column.
  bool left_solve = false;         ///< The system is x·A = b.

  /// Takes the A of a task to the matrix that latcert would be asked about.
  [[nodiscard]] Frame input_frame(Task task) const;
  /// The same problem as this system would be asked it, or the other way round.
  [[nodiscard]] AnyProblem asked(AnyProblem problem) const;
  /// The answer of a certificate from certificate_of(asked(problem)), as this system has it.
  [[nodiscard]] Json laid_out(const Json& certificate) const;
  /// Whether both read the answers to this task alike.
  [[nodiscard]] bool agrees_with(const Convention& other, Task task) const;
  /// What the convention means for this task, in a few words.
  [[nodiscard]] std::string summary(Task task) const;
};

/// latcert, flint, pari, gap, sympy, ntl and sage.
std::span<const Convention> conventions();

/// The convention with this name. Throws InputError that lists the names.
const Convention& convention_named(std::string_view name);

}  // namespace latcert::oracle
