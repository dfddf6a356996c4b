// The geometric reduction of a subgroup of R^n to normal form (Monin, sections 1 to 3).
//
// Each link of the chain finds an extreme element and a conjugate covector, and passes to the
// covector's kernel. The next subgroup is then given by its Hermite basis in coordinates for its
// own space, because the projected generators would triple in length at every link. Rank r thus
// costs r Hermite forms, most of nearly triangular matrices, and lengths add up from link to link.
#pragma once

#include <vector>

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// A covector whose value on `v` is content(v) (Lemma 2.1).
template <EuclideanElement T>
std::vector<T> conjugate_covector(const std::vector<T>& v);

// An element of the span of the rows whose content is the characteristic number, the gcd of all
// their entries (Theorem 1.1). It needs no factorisation.
template <EuclideanRing R>
Vector<R> extreme_element(const Matrix<R>& generators);

// A compatible chain that ends in the zero group (Definition 1.4), one link a row.
template <EuclideanRing R>
struct CompatibleChain {
  Vector<R> numbers;     // The characteristic numbers d_i.
  Matrix<R> primitives;  // The extreme elements, each divided by its d_i.
  Matrix<R> covectors;   // Their conjugates.
};

// The chain that starts at the span of the rows.
template <EuclideanRing R>
CompatibleChain<R> compatible_chain(const Matrix<R>& generators, Explanation* explanation);

// The basis of R^n in which the span of the rows is in normal form (Theorem 3.1).
template <EuclideanRing R>
AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>& generators, Explanation* explanation);

// The basis of R^n that follows the flag of the rows (Lemma 2.3). Its covectors come from one
// Hermite transform, which keeps them short. Throws InputError if the rows are dependent.
template <EuclideanRing R>
FlagCertificate<R> complete_flag(const Matrix<R>& vectors, Explanation* explanation);

}  // namespace latcert::solver
