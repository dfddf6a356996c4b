// Smith forms, by Hermite forms of the rows and of the columns in turn (Kannan and Bachem).
// The first Hermite form dominates the cost: the later ones are of triangular matrices.
#pragma once

#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

// Smith invariants with their witness.
template <EuclideanRing R>
struct SmithInvariants {
  Vector<R> invariants;
  SmithWitness<R> witness;
};

template <EuclideanRing R>
SmithInvariants<R> smith_invariants(const Matrix<R>& a, const Strategy& strategy = {});

// A Smith form left·A·right, with the transforms and their inverses.
template <EuclideanRing R>
struct SmithTransform {
  Vector<R> invariants;
  Matrix<R> left;
  Matrix<R> left_inverse;
  Matrix<R> right;
  Matrix<R> right_inverse;
};

// The transforms are not unique, but depend on `a` alone and not on the strategy.
template <EuclideanRing R>
SmithTransform<R> smith_transform(const Matrix<R>& a, const Strategy& strategy = {});

// The Smith form of the square diagonal matrix with these canonical non-zero entries, by replacing
// pairs with their gcd and lcm.
template <EuclideanRing R>
SmithTransform<R> smith_of_diagonal(const R& ring, Vector<R> diagonal);

// The certificate of the Smith form.
template <EuclideanRing R>
SmithCertificate<R> smith(const Matrix<R>& a, Transforms transforms = Transforms::omit,
                          const Strategy& strategy = {});

// The certificate of the module presented by the rows of `relations`.
template <EuclideanRing R>
GroupCertificate<R> group(const Matrix<R>& relations, const Strategy& strategy = {});

}  // namespace latcert::solver
