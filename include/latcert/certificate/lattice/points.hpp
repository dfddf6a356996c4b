/// @file
/// Certificates about the integer points of bodies and of programs, as plain data.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/certificate/parts.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {

/// All x with |x_j| ≤ radii[j].
struct Box {
  static constexpr const char* kMethod = "box";
  std::vector<Fraction<Integer>> radii;

  static void fields(auto& b, auto& visit) { visit("radii", b.radii); }
};

/// All x with x·form·xᵀ ≤ bound.
struct Ellipsoid {
  static constexpr const char* kMethod = "ellipsoid";
  IntegerMatrix form;
  Fraction<Integer> bound;

  static void fields(auto& e, auto& visit) {
    visit("form", e.form);
    visit("bound", e.bound);
  }
};

/// A closed convex body that is symmetric about the origin.
using SymmetricBody = std::variant<Box, Ellipsoid>;

/// A non-zero point that a lattice and a body share.
struct LatticePointCertificate {
  static constexpr const char* kKind = "lattice-point";
  Integers ring;
  IntegerMatrix matrix;  ///< A, one generator a row.
  SymmetricBody body;

  IntegerVector point;
  IntegerVector coordinates;  ///< coordinates·A = point.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.problem("body", c.body);
    visit.answer("point", c.point);
    visit.answer("coordinates", c.coordinates);
  }
};

/// One side of a variable's range: an integer, or nothing, which a file writes as null.
struct Bound {
  std::optional<Integer> value;

  [[nodiscard]] Json to_json() const;
  static Bound from_json(const Json& json);
  friend bool operator==(const Bound&, const Bound&) = default;
};

/// The objective c·x and the bounds lower ≤ x ≤ upper of an integer program.
struct Program {
  IntegerVector objective;
  std::vector<Bound> lower;
  std::vector<Bound> upper;

  static void fields(auto& p, auto& visit) {
    visit("objective", p.objective);
    visit("lower", p.lower);
    visit("upper", p.upper);
  }
};

/// The solutions of A·x = b as x = x0 + z·K, for any basis K of the kernel. Each optional part of
/// the problem needs the one before it, and brings its own part of the answer.
struct ParametrizationCertificate {
  static constexpr const char* kKind = "parametrization";
  Integers ring;
  IntegerMatrix matrix;                     ///< A.
  std::optional<IntegerVector> rhs;         ///< b.
  std::optional<Program> program;           ///< In x.
  std::optional<IntegerVector> parameters;  ///< A value of z, to be mapped back.

  IntegerMatrix basis;     ///< K, one vector a row.
  bool solvable = true;    ///< With b. A system without solutions gets a SolveCertificate.
  IntegerVector solution;  ///< With b: x0.
  Program reformulated;    ///< With a program: the objective in z, and the bounds on z·K.
  Integer offset;          ///< With a program: c·x0, which the objective in z lacks.
  IntegerVector point;     ///< With z: x0 + z·K, which obeys the bounds.
  Integer value;           ///< With z: the objective at that point.

  KernelWitness<Integers> kernel;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.problem("b", c.rhs);
    if (c.rhs) {
      visit.answer("solvable", c.solvable);
      visit.answer("solution", c.solution);
      visit.problem("program", c.program);
    }
    visit.answer("basis", c.basis, c.matrix.columns());
    visit.witness("kernel", c.kernel);
    if (!c.rhs || !c.program) return;
    visit.answer("program", c.reformulated);
    visit.answer("offset", c.offset);
    visit.problem("z", c.parameters);
    if (c.parameters) {
      visit.answer("x", c.point);
      visit.answer("value", c.value);
    }
  }
};

}  // namespace latcert
