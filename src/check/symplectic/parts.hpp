// The conditions that the symplectic kinds share. Each returns or throws Rejection, and has a
// soundness lemma in Coq under the same name.
#pragma once

#include <string_view>
#include <vector>

#include "check/modular/parts.hpp"
#include "latcert/certificate/symplectic/submodules.hpp"

namespace latcert {

// The generators have an even number of columns.
void require_has_even_width(const QuditModule& module);

// QuditModule::pairings(). Rejects as `has_shape` unless both widths are that of the module.
IntegerMatrix checked_pairings(std::string_view what, const QuditModule& module,
                               const IntegerMatrix& x, const IntegerMatrix& y);

// ω vanishes between each row of `x` and each row of `y`.
void require_are_orthogonal(std::string_view what, const QuditModule& module,
                            const IntegerMatrix& x, const IntegerMatrix& y);

// There are `count` positive divisors of d.
void require_are_divisors(std::string_view what, const Residues& ring,
                          const IntegerVector& divisors, std::size_t count);

// The rows are a symplectic basis, with entries in [0, d).
void require_is_symplectic_basis(std::string_view what, const QuditModule& module,
                                 const IntegerMatrix& basis);

// M is diagonal in the frame. Then its orthogonal_generators() O generate M^ω, and a vector lies
// in M exactly when it is orthogonal to O.
void require_is_frame(const QuditModule& module, const DiagonalFrame& frame);

// A module with a frame that has passed require_is_frame().
struct FramedModule : QuditModule {
  // Throws Rejection unless the width is even and the frame is one of this module.
  FramedModule(const QuditModule& module, const DiagonalFrame& frame);

  IntegerVector divisors;    // Of the frame.
  IntegerMatrix multiples;   // The 2n generators of M that the frame gives.
  IntegerMatrix orthogonal;  // O.
};

// M is diagonal in this symplectic basis.
void require_diagonalizes(const FramedModule& module, const SymplecticDiagonal& form);

// M is diagonal in no symplectic basis.
void require_obstructs(const FramedModule& module, const FourVectors& vectors);

// M is Lagrangian of this type, given that `form` diagonalizes it.
void require_has_lagrangian_type(const QuditModule& module, const IntegerVector& type,
                                 const SymplecticDiagonal& form);

// M is isotropic, `dimension` is d^n/|M|, and the operators are a basis of M^ω/M of this type.
void require_is_code(const FramedModule& module, const Integer& dimension,
                     const ModuleStructure<Integers>& group, const LogicalWitness& logical);

// base^exponent is at least 2, divides d and is coprime to its cofactor.
void require_is_coprime_factor(const Residues& ring, const CoprimeFactor& factor);

// Each is a coprime factor, the bases increase, and the product is d.
void require_is_factorization(const Residues& ring, const std::vector<CoprimeFactor>& factors);

// There is one chain for each factor, and it shows the base prime.
void require_has_prime_bases(const std::vector<CoprimeFactor>& factors,
                             const std::vector<PrimalityChain>& chains);

// The verdict is that of the square matrix `gram`, whose levels rise to at most the exponent.
void require_has_fringe(const CoprimeFactor& factor, const IntegerMatrix& gram,
                        const Indices& levels, const FringeVerdict& verdict);

// Modulo its factor, the fringe is that of M on the last vectors of the frame, which are
// orthogonal to the others. The factor must have passed require_is_coprime_factor().
void require_is_module_fringe(const QuditModule& module, const ModuleFringe& fringe,
                              const DiagonalFrame& frame);

}  // namespace latcert
