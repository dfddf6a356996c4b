#include "latcert/oracle/problem.hpp"

#include "latcert/api/modular.hpp"
#include "latcert/api/normal_form.hpp"
#include "latcert/api/symplectic.hpp"

namespace latcert::oracle {
namespace {

template <class R>
bool is_modular(const Problem<R>& problem) {
  return !problem.modulus.is_zero();
}

template <class R>
Json certificate_over_domain(const Problem<R>& p, Transforms transforms) {
  if (p.task == Task::hnf) return to_json(hermite(p.matrix, transforms));
  if (p.task == Task::snf) return to_json(smith(p.matrix, transforms));
  if (p.task == Task::kernel) return to_json(kernel(p.matrix));
  if (p.task == Task::solve) return to_json(solve(p.matrix, p.rhs));
  if (p.task == Task::det) return to_json(determinant(p.matrix));
  return to_json(group(p.matrix));
}

Json certificate_modulo(const Problem<Integers>& p, Transforms transforms) {
  const Residues ring{p.modulus};
  if (p.task == Task::howell) return to_json(howell(ring, p.matrix));
  if (p.task == Task::snf) return to_json(smith(ring, p.matrix, transforms));
  if (p.task == Task::kernel) return to_json(kernel(ring, p.matrix));
  if (p.task == Task::solve) return to_json(solve(ring, p.matrix, p.rhs));
  if (p.task == Task::det) return to_json(determinant(ring, p.matrix));
  return to_json(symplectic_classify(QuditModule{ring, p.matrix, p.layout}));
}

void visit_input(auto& problem, auto& visit) {
  visit("A", problem.matrix);
  if (problem.task == Task::solve) visit("b", problem.rhs);
  if (problem.task == Task::symplectic) visit("layout", problem.layout);
}

}  // namespace

AnyProblem blank_problem(Task task, const AnyRing& ring, QuditLayout layout) {
  require_task(task, std::holds_alternative<Residues>(ring));
  return std::visit(
      [&]<class R>(const R& chosen) -> AnyProblem {
        if constexpr (std::is_same_v<R, Residues>) {
          return Problem<Integers>{task, {}, {}, chosen.modulus, layout};
        } else {
          return Problem<R>{task, Matrix<R>(chosen, 0, 0)};
        }
      },
      ring);
}

Task task_of(const AnyProblem& problem) {
  return std::visit([](const auto& p) { return p.task; }, problem);
}

AnyRing ring_of(const AnyProblem& problem) {
  const auto* integral = std::get_if<Problem<Integers>>(&problem);
  if (integral != nullptr && is_modular(*integral)) return Residues{integral->modulus};
  return std::visit([](const auto& p) -> AnyRing { return p.matrix.ring(); }, problem);
}

std::string ring_name(const AnyRing& ring) {
  return std::visit([](const auto& chosen) { return chosen.name(); }, ring);
}

void require_well_posed(const AnyProblem& problem) {
  std::visit(
      []<class R>(const Problem<R>& p) {
        require_task(p.task, is_modular(p));
        if constexpr (std::is_same_v<R, Integers>) {
          if (is_modular(p) && p.modulus < 2) throw InputError("a modulus is at least 2");
        } else if (is_modular(p)) {
          throw InputError("only a problem over Z can have a modulus");
        }
        const std::string shape = "A is " + p.matrix.shape();
        if (p.task == Task::det && p.matrix.rows() != p.matrix.columns()) {
          throw InputError(shape + ", but a determinant needs a square matrix");
        }
        if (p.task == Task::symplectic && p.matrix.columns() % 2 != 0) {
          throw InputError(shape + ", but each qudit takes two columns");
        }
      },
      problem);
}

Json certificate_of(const AnyProblem& problem, Transforms transforms) {
  require_well_posed(problem);
  const auto* integral = std::get_if<Problem<Integers>>(&problem);
  if (integral != nullptr && is_modular(*integral))
    return certificate_modulo(*integral, transforms);
  return std::visit([transforms](const auto& p) { return certificate_over_domain(p, transforms); },
                    problem);
}

Json problem_json(const AnyProblem& problem) {
  codec::MemberWriter writer;
  std::visit([&writer](const auto& p) { visit_input(p, writer); }, problem);
  return std::move(writer.members);
}

AnyProblem problem_from_json(Task task, const AnyRing& ring, const Json& json) {
  AnyProblem problem = blank_problem(task, ring);
  std::visit(
      [&json]<class R>(Problem<R>& p) {
        const R chosen = p.matrix.ring();
        codec::MemberReader<R> reader{chosen, codec::ObjectReader(json)};
        visit_input(p, reader);
        reader.object.finish();
        if (p.task == Task::solve && p.rhs.size() != p.matrix.rows()) {
          throw InputError("b must have an entry for each row of A");
        }
      },
      problem);
  require_well_posed(problem);
  return problem;
}

}  // namespace latcert::oracle
