// Reads the files that a command line names, as its options ask.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/invocation.hpp"
#include "latcert/core/matrix.hpp"
#include "latcert/io/table.hpp"

namespace latcert::cli {

// What a file is read as.
enum class Content {
  matrix,            // Equations count as their coefficients, if their right-hand sides are zero.
  matrix_or_system,  // Equations stay whole, and --augmented makes the last column b.
};

// Throws InputError for a bad value of --format or --assume, even if no matrix is read.
void check_reading_options(const Invocation& call);

// The shape and cells of a file, honouring --format, --assume and --transpose. Sparse files stay
// sparse. Notes on the reading go to standard error.
io::Table input_table(const Invocation& call, const std::string& path,
                      Content content = Content::matrix);

// The same for a file whose bytes have been read already.
io::Table input_table(const Invocation& call, const std::string& path, std::string_view bytes,
                      Content content = Content::matrix);

// The matrix in a file or in standard input ("-"), honouring --format and --transpose.
template <EuclideanRing R>
Matrix<R> input_matrix(const Invocation& call, const R& ring, const std::string& path);

// What a vector's length must be and why, as in {2, "the number of rows of A.txt"}.
struct ExpectedLength {
  std::size_t length;
  std::string because;
};

// The vector, one row or one column, in a file.
template <EuclideanRing R>
Vector<R> input_vector(const Invocation& call, const R& ring, const std::string& path,
                       const std::optional<ExpectedLength>& expected = {});

// As input_matrix(), for a matrix that must be square.
template <EuclideanRing R>
Matrix<R> input_square_matrix(const Invocation& call, const R& ring, const std::string& path);

template <EuclideanRing R>
struct LinearSystem {
  Matrix<R> matrix;
  Vector<R> rhs;
  std::vector<std::string> unknowns;  // The user's names for the columns, if the input has any.
};

// The system A·x = b that the operands of `call` name: A and b, or one file of equations or, with
// --augmented, of [A | b].
template <EuclideanRing R>
LinearSystem<R> input_system(const Invocation& call, const R& ring);

}  // namespace latcert::cli
