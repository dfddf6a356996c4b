/// @file
/// A question that another solver is asked.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <variant>

#include "latcert/certificate/json.hpp"
#include "latcert/certificate/symplectic/space.hpp"
#include "latcert/core/matrix.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::oracle {

/// What is asked about the matrix. `symplectic` asks for the verdicts of `symplectic classify`.
enum class Task { hnf, snf, kernel, solve, det, group, howell, symplectic };

inline constexpr std::array kAllTasks = {Task::hnf, Task::snf,   Task::kernel, Task::solve,
                                         Task::det, Task::group, Task::howell, Task::symplectic};

std::string task_name(Task task);
/// The task with this name. Throws InputError that lists the names.
Task task_named(std::string_view name);
/// Whether the task exists over Z/d, if `modular`, or else over the Euclidean rings.
bool has_task(Task task, bool modular);
/// Throws InputError unless has_task().
void require_task(Task task, bool modular);

/// A task and its input.
template <EuclideanRing R>
struct Problem {
  Task task = Task::hnf;
  Matrix<R> matrix;
  Vector<R> rhs = {};       ///< For `solve`.
  Element<R> modulus = {};  ///< d for a problem over Z/d, where R is Integers; otherwise zero.
  QuditLayout layout = {};  ///< For `symplectic`.
};

/// A problem over a ring that is chosen at run time.
using AnyProblem = std::variant<Problem<Integers>, Problem<GaussianIntegers>,
                                Problem<RationalPolynomials>, Problem<PrimeFieldPolynomials>>;

/// The problem without input, to be filled in.
AnyProblem blank_problem(Task task, const AnyRing& ring, QuditLayout layout = {});

Task task_of(const AnyProblem& problem);
AnyRing ring_of(const AnyProblem& problem);
std::string ring_name(const AnyRing& ring);

/// Throws InputError if the task does not exist over the ring or the shapes do not suit it.
void require_well_posed(const AnyProblem& problem);

/// The checked certificate of latcert's own answer.
Json certificate_of(const AnyProblem& problem, Transforms transforms = Transforms::omit);

/// The section `problem` of that certificate.
Json problem_json(const AnyProblem& problem);
/// Reads what problem_json() writes. Throws InputError, also if the problem is not well posed.
AnyProblem problem_from_json(Task task, const AnyRing& ring, const Json& json);

}  // namespace latcert::oracle
