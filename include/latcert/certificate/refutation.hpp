/// @file
/// The certificate that a statement about a matrix is false, as plain data.
///
/// Over Z/d the matrices hold integers, and every statement is modulo d. The meaning of each
/// statement and the conditions of each fault are in docs/certificates/refutation.md.
#pragma once

#include <optional>
#include <type_traits>
#include <variant>

#include "latcert/certificate/json.hpp"
#include "latcert/certificate/parts.hpp"

namespace latcert {
namespace refutation {

/// What a statement is about.
enum class Says { hnf, howell, snf, transforms, kernel, solution, unsolvable, farkas, det, group };

/// A value of Says, which a file holds by its name.
struct Subject {
  Says says = Says::hnf;

  [[nodiscard]] Json to_json() const;
  static Subject from_json(const Json& json);
};

/// Something that a solver has said about A, or about the system A·x = b.
template <EuclideanRing R>
struct Statement {
  Subject subject;
  Matrix<R> matrix = {};    ///< The normal form, the kernel's basis or the group's relations.
  Vector<R> vector = {};    ///< The solution, or the numerators of a Farkas witness.
  Element<R> element = {};  ///< The determinant, or the denominator of a Farkas witness.
  Matrix<R> left = {};      ///< U, for transforms.
  Matrix<R> right = {};     ///< V, for transforms.
  std::optional<Matrix<R>> map = {};         ///< Onto the stated group.
  std::optional<Matrix<R>> generators = {};  ///< Of the stated group.

  [[nodiscard]] bool is(Says says) const { return subject.says == says; }
  [[nodiscard]] bool is_about_system() const {
    return is(Says::solution) || is(Says::unsolvable) || is(Says::farkas);
  }

  static void fields(auto& s, auto& visit) {
    visit("says", s.subject);
    if (s.is(Says::hnf) || s.is(Says::howell)) visit("H", s.matrix);
    if (s.is(Says::snf) || s.is(Says::transforms)) visit("form", s.matrix);
    if (s.is(Says::kernel)) visit("basis", s.matrix);
    if (s.is(Says::solution)) visit("solution", s.vector);
    if (s.is(Says::det)) visit("det", s.element);
    if (s.is(Says::transforms)) {
      visit("U", s.left);
      visit("V", s.right);
    } else if (s.is(Says::farkas)) {
      visit("numerators", s.vector);
      visit("denominator", s.element);
    } else if (s.is(Says::group)) {
      visit("relations", s.matrix);
      visit("map", s.map);
      visit("generators", s.generators);
    }
  }
};

/// The statement has the wrong shape, or one product shows it false.
struct ByInspection {
  static constexpr const char* kMethod = "inspection";

  static void fields(auto& /*w*/, auto& /*visit*/) {}
};

/// A pivot is not canonical, or a row above it starts too late or is not reduced.
struct ByPivot {
  static constexpr const char* kMethod = "pivot";
  std::size_t row = 0;
  std::size_t column = 0;
  std::size_t above = 0;

  static void fields(auto& w, auto& visit) {
    visit("row", w.row);
    visit("column", w.column);
    visit("above", w.above);
  }
};

/// An entry of a Smith form lies off the diagonal, or is no multiple of the one before.
template <EuclideanRing R>
struct ByEntry {
  static constexpr const char* kMethod = "entry";
  std::size_t row = 0;
  std::size_t column = 0;
  Element<R> modulus;

  static void fields(auto& w, auto& visit) {
    visit("row", w.row);
    visit("column", w.column);
    visit("modulus", w.modulus);
  }
};

/// A linear form that, modulo `modulus`, vanishes on one set of rows and not on another.
template <EuclideanRing R>
struct BySeparator {
  static constexpr const char* kMethod = "separator";
  Vector<R> separator;
  Element<R> modulus;

  static void fields(auto& w, auto& visit) {
    visit("separator", w.separator);
    visit("modulus", w.modulus);
  }
};

/// A solution of A·x = 0 that a separator shows to lie outside the span of the basis.
template <EuclideanRing R>
struct ByMissing {
  static constexpr const char* kMethod = "missing";
  Vector<R> solution;
  BySeparator<R> outside;

  static void fields(auto& w, auto& visit) {
    visit("solution", w.solution);
    BySeparator<R>::fields(w.outside, visit);
  }
};

/// A combination of the basis that is no solution, or is zero without being trivial.
template <EuclideanRing R>
struct ByCombination {
  static constexpr const char* kMethod = "combination";
  Vector<R> coefficients;

  static void fields(auto& w, auto& visit) { visit("coefficients", w.coefficients); }
};

/// A combination of a Howell form that starts right of a pivot, outside the span of the rows below.
template <EuclideanRing R>
struct ByTail {
  static constexpr const char* kMethod = "tail";
  std::size_t row = 0;
  std::size_t column = 0;
  Vector<R> coefficients;
  Vector<R> separator;

  static void fields(auto& w, auto& visit) {
    visit("row", w.row);
    visit("column", w.column);
    visit("coefficients", w.coefficients);
    visit("separator", w.separator);
  }
};

/// A solution of a system that was called unsolvable.
template <EuclideanRing R>
struct BySolution {
  static constexpr const char* kMethod = "solution";
  Vector<R> solution;

  static void fields(auto& w, auto& visit) { visit("solution", w.solution); }
};

/// The true determinant.
template <EuclideanRing R>
struct ByDeterminant {
  static constexpr const char* kMethod = "determinant";
  Element<R> value;
  DeterminantWitness<R> witness;

  static void fields(auto& w, auto& visit) {
    visit("det", w.value);
    visit("determinant", w.witness);
  }
};

/// One of two modules has more cyclic factors whose order is a multiple of g·p than the other.
template <EuclideanRing R>
struct ByFactors {
  static constexpr const char* kMethod = "factors";
  bool stated_has_more = false;
  Element<R> g;
  Element<R> p;
  Matrix<R> map;          ///< M maps the module with more onto r copies of R/(g·p).
  Matrix<R> section;      ///< G, with G·M ≡ I.
  Matrix<R> coordinates;  ///< X, with X·Y + C·B ≡ g·I for the relations B of the other module.
  Matrix<R> generators;   ///< Y, with fewer than r rows.
  Matrix<R> combinations;  ///< C.

  static void fields(auto& w, auto& visit) {
    visit("stated_has_more", w.stated_has_more);
    visit("g", w.g);
    visit("p", w.p);
    visit("M", w.map);
    visit("G", w.section);
    visit("X", w.coordinates);
    visit("Y", w.generators);
    visit("C", w.combinations);
  }
};

/// Why a statement is false.
template <EuclideanRing R>
using Fault =
    std::variant<ByInspection, ByPivot, ByEntry<R>, BySeparator<R>, ByMissing<R>, ByCombination<R>,
                 ByTail<R>, BySolution<R>, ByDeterminant<R>, ByFactors<R>>;

/// A false statement and its fault, without the ring.
template <EuclideanRing R>
struct Refutation {
  Matrix<R> matrix;  ///< A.
  Vector<R> rhs;     ///< b, if the statement is about a system.
  Statement<R> statement;
  Fault<R> fault;
};

}  // namespace refutation

/// A statement about a matrix is false. `Ring` is a Euclidean ring or Residues.
template <class Ring>
struct RefutationCertificate {
  static constexpr const char* kKind = "refutation";
  Ring ring;
  refutation::Refutation<std::conditional_t<EuclideanRing<Ring>, Ring, Integers>> parts;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.parts.matrix);
    visit.answer("refuted", c.parts.statement);
    if (c.parts.statement.is_about_system()) visit.problem("b", c.parts.rhs);
    visit.witness("fault", c.parts.fault);
  }
};

}  // namespace latcert
