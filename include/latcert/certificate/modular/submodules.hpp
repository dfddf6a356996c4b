/// @file
/// The certificates that compare and combine row spans in (Z/d)^n, as plain data.
#pragma once

#include "latcert/certificate/modular/parts.hpp"

namespace latcert {

/// Whether a vector lies in the row span of A.
struct SubmoduleMemberCertificate {
  static constexpr const char* kKind = "module-member";
  Residues ring;
  IntegerMatrix generators;  ///< A.
  IntegerVector vector;      ///< v.

  bool member = false;
  IntegerVector coefficients;  ///< If so: c with c·A ≡ v.
  IntegerVector separator;     ///< Otherwise: y with A·y ≡ 0 and v·y ≢ 0.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.problem("v", c.vector);
    visit.answer("member", c.member);
    if (c.member) {
      visit.answer("coefficients", c.coefficients);
    } else {
      visit.answer("witness", c.separator);
    }
  }
};

/// Whether the row spans of A and B are equal, and whether either holds the other.
struct SubmoduleEqualityCertificate {
  static constexpr const char* kKind = "module-equal";
  Residues ring;
  IntegerMatrix first;   ///< A.
  IntegerMatrix second;  ///< B.

  bool equal = false;
  bool first_in_second = false;
  bool second_in_first = false;

  InclusionWitness first_inclusion;
  InclusionWitness second_inclusion;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("equal", c.equal);
    visit.answer("first_in_second", c.first_in_second);
    visit.answer("second_in_first", c.second_in_first);
    visit.witness("first_in_second", c.first_inclusion);
    visit.witness("second_in_first", c.second_inclusion);
  }
};

/// The sum of the row spans of A and B.
struct SubmoduleSumCertificate {
  static constexpr const char* kKind = "module-sum";
  Residues ring;
  IntegerMatrix first;   ///< A.
  IntegerMatrix second;  ///< B.

  IntegerMatrix basis;  ///< The Howell basis.

  HowellWitness howell;  ///< For A above B.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("basis", c.basis, c.first.columns());
    visit.witness("howell", c.howell);
  }
};

/// The intersection of the row spans of A and B, by Zassenhaus's method: the Howell basis of
/// (A A; B 0) is (left right; 0 basis).
struct SubmoduleIntersectionCertificate {
  static constexpr const char* kKind = "module-intersect";
  Residues ring;
  IntegerMatrix first;   ///< A.
  IntegerMatrix second;  ///< B.

  IntegerMatrix basis;  ///< The Howell basis.

  IntegerMatrix left;  ///< The Howell basis of the sum.
  IntegerMatrix right;
  HowellWitness howell;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("basis", c.basis, c.first.columns());
    visit.witness("left", c.left);
    visit.witness("right", c.right);
    visit.witness("howell", c.howell);
  }
};

}  // namespace latcert
