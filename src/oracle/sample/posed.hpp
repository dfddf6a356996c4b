// Fits generated input to a task and its ring.
#pragma once

#include <algorithm>

#include "latcert/oracle/problem.hpp"
#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/sample/values.hpp"

namespace latcert::oracle {

// `blank` with this input. Entries are reduced by the modulus, and an odd last column is dropped
// from a symplectic problem.
template <EuclideanRing R>
Problem<R> posed(Problem<R> blank, System<R> input) {
  const std::size_t n = input.matrix.columns();
  blank.matrix = input.matrix.column_range(0, blank.task == Task::symplectic ? n - n % 2 : n);
  if (blank.task == Task::solve) blank.rhs = std::move(input.rhs);
  if (blank.modulus.is_zero()) return blank;
  blank.matrix = blank.matrix.reduced_modulo(blank.modulus);
  for (Element<R>& entry : blank.rhs) entry = divide(entry, blank.modulus).remainder;
  return blank;
}

// The part of a shape that suits a task.
inline Shape shape_for(Task task, Shape shape) {
  shape.square = task == Task::det;
  if (task == Task::symplectic) {
    shape.columns.least += shape.columns.least % 2;
    shape.columns.most = std::max(shape.columns.most, shape.columns.least);
  }
  return shape;
}

}  // namespace latcert::oracle
