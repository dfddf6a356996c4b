#include "solve/modular/residue_matrix.hpp"

#include <utility>
#include <vector>

#include "latcert/core/limits.hpp"
#include "solve/demands.hpp"
#include "solve/modular/residue_arithmetic.hpp"

namespace latcert::solver {

// Scalars arrive reduced. A row or a column is a Line of the entries, which lie row by row.
class ResidueMatrix::Store {
 public:
  struct Line {
    std::size_t start;
    std::size_t stride;
    std::size_t count;
  };

  virtual ~Store() = default;
  [[nodiscard]] virtual Integer get(std::size_t at) const = 0;
  [[nodiscard]] virtual Integer content(Line line, const Integer& modulus) const = 0;
  virtual void set(std::size_t at, const Integer& value) = 0;
  virtual void resize(std::size_t size) = 0;
  virtual void swap(Line x, Line y) = 0;
  virtual void scale(Line x, const Integer& factor) = 0;
  virtual void add(Line target, Line source, const Integer& factor) = 0;
  virtual void combine(Line x, Line y, const TwoByTwo& by) = 0;
};

namespace {

using Line = ResidueMatrix::Store::Line;

template <class Arithmetic>
class TypedStore final : public ResidueMatrix::Store {
 public:
  explicit TypedStore(const Integer& modulus) : arithmetic_(modulus) {}

  [[nodiscard]] Integer get(std::size_t at) const override { return entries_[at]; }
  void set(std::size_t at, const Integer& value) override {
    entries_[at] = Arithmetic::entry(value);
  }
  void resize(std::size_t size) override { entries_.resize(size); }

  [[nodiscard]] Integer content(Line line, const Integer& modulus) const override {
    Integer common = modulus;
    for (std::size_t k = 0; k < line.count && common != 1; ++k) {
      const Entry& entry = entries_[line.start + k * line.stride];
      if (entry != Entry{} && !divides(common, Integer(entry))) {
        common = gcd(common, Integer(entry));
      }
    }
    return common;
  }

  void swap(Line x, Line y) override {
    for_pairs(x, y, [](Entry& u, Entry& v) { std::swap(u, v); });
  }

  void scale(Line x, const Integer& factor) override {
    const auto c = arithmetic_.prepare(factor);
    for (std::size_t k = 0; k < x.count; ++k) {
      Entry& entry = entries_[x.start + k * x.stride];
      entry = arithmetic_.times(c, entry);
    }
  }

  // The lambdas hold copies, which a write to an entry cannot alias, so the loops vectorise.
  void add(Line target, Line source, const Integer& factor) override {
    for_pairs(target, source,
              [z = arithmetic_, c = arithmetic_.prepare(factor)](Entry& u, const Entry& v) {
                z.add_times(u, c, v);
              });
  }

  void combine(Line x, Line y, const TwoByTwo& by) override {
    for_pairs(x, y,
              [z = arithmetic_, a = arithmetic_.prepare(by.a), b = arithmetic_.prepare(by.b),
               c = arithmetic_.prepare(by.c), d = arithmetic_.prepare(by.d)](Entry& u, Entry& v) {
                Entry first = z.times(a, u);
                z.add_times(first, b, v);
                v = z.times(d, v);
                z.add_times(v, c, u);
                u = std::move(first);
              });
  }

 private:
  using Entry = typename Arithmetic::Entry;

  template <class Visit>
  void for_pairs(Line x, Line y, Visit visit) {
    if (x.count == 0) return;
    Entry* const u = &entries_[x.start];
    Entry* const v = &entries_[y.start];
    if (x.stride == 1) {
      for (std::size_t k = 0; k < x.count; ++k) visit(u[k], v[k]);
    } else {
      for (std::size_t k = 0; k < x.count; ++k) visit(u[k * x.stride], v[k * x.stride]);
    }
  }

  Arithmetic arithmetic_;
  std::vector<Entry> entries_;
};

std::unique_ptr<ResidueMatrix::Store> empty_store(const Integer& d, Storage storage) {
  using Short = ShoupArithmetic<std::uint16_t, std::uint32_t>;
  using Half = ShoupArithmetic<std::uint32_t, std::uint64_t>;
  using Long = ShoupArithmetic<std::uint64_t, DoubleWord>;
  if (storage == Storage::narrowest) {
    if (Short::fits(d)) return std::make_unique<TypedStore<Short>>(d);
    if (Half::fits(d)) return std::make_unique<TypedStore<Half>>(d);
    if (Long::fits(d)) return std::make_unique<TypedStore<Long>>(d);
    if (FullWordArithmetic::fits(d)) return std::make_unique<TypedStore<FullWordArithmetic>>(d);
  }
  return std::make_unique<TypedStore<IntegerArithmetic>>(d);
}

Line row_line(const ResidueMatrix& a, std::size_t i, std::size_t first) {
  return {i * a.columns() + first, 1, a.columns() - first};
}

Line column_line(const ResidueMatrix& a, std::size_t j, std::size_t first) {
  return {first * a.columns() + j, a.columns(), a.rows() - first};
}

TwoByTwo reduced_block(const TwoByTwo& by, const Integer& d) {
  return {mod(by.a, d), mod(by.b, d), mod(by.c, d), mod(by.d, d)};
}

}  // namespace

ResidueMatrix::ResidueMatrix(const Residues& ring, std::size_t rows, std::size_t columns,
                             Storage storage)
    : ring_(ring), rows_(rows), columns_(columns) {
  demand_modulus(ring);
  limit_dense_shape(rows, columns);
  store_ = empty_store(ring.modulus, storage);
  store_->resize(rows * columns);
}

ResidueMatrix::ResidueMatrix(const Residues& ring, const IntegerMatrix& entries, Storage storage)
    : ResidueMatrix(ring, entries.rows(), entries.columns(), storage) {
  std::size_t at = 0;
  for (const Integer& entry : entries.entries()) store_->set(at++, mod(entry, ring.modulus));
}

ResidueMatrix::ResidueMatrix(ResidueMatrix&& other) noexcept = default;
ResidueMatrix& ResidueMatrix::operator=(ResidueMatrix&& other) noexcept = default;
ResidueMatrix::~ResidueMatrix() = default;

Integer ResidueMatrix::operator()(std::size_t i, std::size_t j) const {
  return store_->get(i * columns_ + j);
}

IntegerVector ResidueMatrix::row_vector(std::size_t i) const {
  IntegerVector row(columns_);
  for (std::size_t j = 0; j < columns_; ++j) row[j] = (*this)(i, j);
  return row;
}

IntegerMatrix ResidueMatrix::lifted() const {
  IntegerMatrix result({}, rows_, columns_);
  std::size_t at = 0;
  for (Integer& entry : result.entries()) entry = store_->get(at++);
  return result;
}

Integer ResidueMatrix::row_content(std::size_t i, std::size_t first) const {
  return store_->content(row_line(*this, i, first), ring_.modulus);
}

Integer ResidueMatrix::column_content(std::size_t j, std::size_t first) const {
  return store_->content(column_line(*this, j, first), ring_.modulus);
}

void ResidueMatrix::set(std::size_t i, std::size_t j, const Integer& value) {
  store_->set(i * columns_ + j, mod(value, ring_.modulus));
}

void ResidueMatrix::append_zero_row() {
  limit_dense_shape(rows_ + 1, columns_);
  store_->resize((rows_ + 1) * columns_);
  ++rows_;
}

void ResidueMatrix::swap_rows(std::size_t i, std::size_t j) {
  store_->swap(row_line(*this, i, 0), row_line(*this, j, 0));
}

void ResidueMatrix::scale_row(std::size_t i, const Integer& factor, std::size_t first) {
  store_->scale(row_line(*this, i, first), mod(factor, ring_.modulus));
}

void ResidueMatrix::add_row(std::size_t target, std::size_t source, const Integer& factor,
                            std::size_t first) {
  const Integer c = mod(factor, ring_.modulus);
  if (!c.is_zero()) store_->add(row_line(*this, target, first), row_line(*this, source, first), c);
}

void ResidueMatrix::combine_rows(std::size_t i, std::size_t j, const TwoByTwo& by,
                                 std::size_t first) {
  store_->combine(row_line(*this, i, first), row_line(*this, j, first),
                  reduced_block(by, ring_.modulus));
}

void ResidueMatrix::swap_columns(std::size_t i, std::size_t j) {
  store_->swap(column_line(*this, i, 0), column_line(*this, j, 0));
}

void ResidueMatrix::add_column(std::size_t target, std::size_t source, const Integer& factor,
                               std::size_t first) {
  const Integer c = mod(factor, ring_.modulus);
  if (c.is_zero()) return;
  store_->add(column_line(*this, target, first), column_line(*this, source, first), c);
}

IntegerMatrix product_mod(const Residues& ring, const IntegerMatrix& a, const IntegerMatrix& b) {
  return (a * b).reduced_modulo(ring.modulus);
}

}  // namespace latcert::solver
