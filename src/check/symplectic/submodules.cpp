#include "check/symplectic/parts.hpp"
#include "latcert/check/symplectic.hpp"

namespace latcert {
namespace {

// The two rows have a non-zero product.
void require_is_noncommuting(std::string_view what, const QuditModule& module,
                             const IntegerMatrix& pair) {
  require(!checked_pairings(what, module, pair, pair).is_zero(), "is_noncommuting", what);
}

void require_decides_isotropic(const FramedModule& module, const ClassificationCertificate& c) {
  if (c.isotropic) {
    require_is_code(module, c.code_dimension, c.logical_group, c.logical);
    return;
  }
  const Indices pair(c.noncommuting.begin(), c.noncommuting.end());
  require_in_range("the noncommuting generators", pair, module.generators.rows());
  require_is_noncommuting("the two generators", module, module.generators.select_rows(pair));
}

void require_decides_coisotropic(const FramedModule& module, const ClassificationCertificate& c) {
  if (c.coisotropic) {
    require_are_orthogonal("M is coisotropic", module, module.orthogonal, module.orthogonal);
    return;
  }
  require_has_shape("the vectors outside M", c.outside, 2, module.dimension());
  require_are_orthogonal("the vectors outside M lie in the orthogonal", module, c.outside,
                         module.generators);
  require_is_noncommuting("the vectors outside M", module, c.outside);
}

void require_decides_symplectic(const FramedModule& module, const ClassificationCertificate& c) {
  const std::size_t size = module.dimension();
  if (c.symplectic) {
    require_has_shape("the projector", c.projector, size, size);
    require_are_orthogonal("the projector maps into M", module, c.projector, module.orthogonal);
    require_are_orthogonal("the projector moves along the orthogonal", module,
                           IntegerMatrix::identity({}, size) - c.projector, module.generators);
    return;
  }
  const IntegerMatrix radical = IntegerMatrix::from_row({}, c.radical);
  require_are_orthogonal("the radical vector lies in M", module, radical, module.orthogonal);
  require_are_orthogonal("the radical vector lies in the orthogonal", module, radical,
                         module.generators);
  require_is_nonzero_mod("the radical vector", module.ring, radical);
}

}  // namespace

void require_valid(const ClassificationCertificate& c) {
  const FramedModule module(c, c.frame);
  require(c.lagrangian == (c.isotropic && c.coisotropic), "verdicts_agree",
          "Lagrangian means isotropic and coisotropic");
  require(!c.lagrangian || c.nearly_symplectic, "verdicts_agree",
          "a Lagrangian submodule is nearly symplectic");
  require_decides_isotropic(module, c);
  require_decides_coisotropic(module, c);
  require_decides_symplectic(module, c);
  if (c.nearly_symplectic) {
    require_diagonalizes(module, c.diagonalization);
  } else {
    require_obstructs(module, c.obstruction);
  }
  if (c.lagrangian) {
    require_has_lagrangian_type(module, c.lagrangian_type, c.diagonalization);
  }
}

void require_valid(const OrthogonalCertificate& c) {
  require_has_even_width(c);
  require_is_kernel_mod("the orthogonal", c.ring, c.layout.times_form(c.generators), c.basis,
                        c.kernel);
}

void require_valid(const CodeCertificate& c) {
  require_is_code(FramedModule(c, c.frame), c.code_dimension, c.logical_group, c.logical);
}

void require_valid(const ExtensionCertificate& c) {
  require_has_even_width(c);
  require_are_orthogonal("the extension contains M", c, c.generators, c.basis);
  require_is_kernel_mod("the extension is its own orthogonal", c.ring, c.layout.times_form(c.basis),
                        c.basis, c.kernel);
}

void require_valid(const LagrangianCertificate& c) {
  require_diagonalizes(FramedModule(c, c.frame), c.form);
  require_has_lagrangian_type(c, c.lagrangian_type, c.form);
}

}  // namespace latcert
