// The checkers of lattice-point and parametrization.
#include "check/parts.hpp"
#include "latcert/check/lattice.hpp"

namespace latcert {
namespace {

Integer inner_product(const IntegerVector& u, const IntegerVector& v) {
  return (IntegerMatrix::from_row({}, u) * v).front();
}

void require_at_most(const std::string& what, const Integer& value,
                     const Fraction<Integer>& limit) {
  require(limit.denominator > 0 && value * limit.denominator <= limit.numerator, "at_most",
          what + " is too large, or its limit has no positive denominator");
}

void require_is_inside(const IntegerVector& point, const Box& box) {
  require(box.radii.size() == point.size(), "is_in_box", "each coordinate needs one of the radii");
  for (std::size_t j = 0; j < point.size(); ++j) {
    require_at_most(entry_name(j) + " of the point", abs(point[j]), box.radii[j]);
  }
}

void require_is_inside(const IntegerVector& point, const Ellipsoid& ellipsoid) {
  require_has_shape("the form", ellipsoid.form, point.size(), point.size());
  require_at_most("the form at the point", inner_product(point, ellipsoid.form * point),
                  ellipsoid.bound);
}

// `shifted` bounds x - origin as `bounds` does x.
void require_is_shifted(const std::string& what, const std::vector<Bound>& bounds,
                        const IntegerVector& origin, const std::vector<Bound>& shifted) {
  require(bounds.size() == origin.size(), "is_shifted", what + " are not one for each entry of x");
  std::vector<Bound> expected = bounds;
  for (std::size_t j = 0; j < origin.size(); ++j) {
    if (expected[j].value) *expected[j].value -= origin[j];
  }
  require(shifted == expected, "is_shifted", what + " are not those of x less the solution");
}

void require_reformulates(const ParametrizationCertificate& c, const Program& program) {
  require_has_size("the objective", program.objective.size(), c.matrix.columns());
  require(c.reformulated.objective == c.basis * program.objective, "has_objective",
          "the objective in z is not basis*c");
  require(c.offset == inner_product(program.objective, c.solution), "has_offset",
          "the offset is not c*solution");
  require_is_shifted("the lower bounds", program.lower, c.solution, c.reformulated.lower);
  require_is_shifted("the upper bounds", program.upper, c.solution, c.reformulated.upper);
}

void require_maps_back(const ParametrizationCertificate& c, const Program& program,
                       const IntegerVector& z) {
  require_has_size("length of z", z.size(), c.basis.rows());
  require_has_size("length of x", c.point.size(), c.solution.size());
  const IntegerMatrix origin = IntegerMatrix::from_row({}, c.solution);
  require_equals("x = solution + z*basis", IntegerMatrix::from_row({}, c.point),
                 origin + IntegerMatrix::from_row({}, z) * c.basis);
  for (std::size_t j = 0; j < c.point.size(); ++j) {
    const Integer& x = c.point[j];
    require(program.lower[j].value.value_or(x) <= x && x <= program.upper[j].value.value_or(x),
            "within_bounds", entry_name(j) + " of x is outside its bounds");
  }
  require(c.value == inner_product(program.objective, c.point), "has_value",
          "the value is not c*x");
}

}  // namespace

void require_valid(const LatticePointCertificate& c) {
  const IntegerMatrix point = IntegerMatrix::from_row({}, c.point);
  require_product_equals("coordinates*A = point", IntegerMatrix::from_row({}, c.coordinates),
                         c.matrix, point);
  require(!point.is_zero(), "is_nonzero", "the point is the origin");
  std::visit([&c](const auto& body) { require_is_inside(c.point, body); }, c.body);
}

void require_valid(const ParametrizationCertificate& c) {
  require_is_kernel_basis("the basis", c.matrix, c.basis, c.kernel);
  if (!c.rhs) return;
  require(c.solvable, "is_solvable", "this kind describes only systems that have solutions");
  require_product_equals("A*solution = b", c.matrix, IntegerMatrix::from_column({}, c.solution),
                         IntegerMatrix::from_column({}, *c.rhs));
  if (!c.program) return;
  require_reformulates(c, *c.program);
  if (!c.parameters) return;
  require_maps_back(c, *c.program, *c.parameters);
}

}  // namespace latcert
