// The tasks that a claim can answer, and their names.
#include "latcert/core/error.hpp"
#include "latcert/oracle/problem.hpp"
#include "oracle/named.hpp"

namespace latcert::oracle {

std::string task_name(Task task) {
  constexpr std::array kNames = {"hnf", "snf",   "kernel", "solve",
                                 "det", "group", "howell", "symplectic"};
  return kNames.at(static_cast<std::size_t>(task));
}

Task task_named(std::string_view name) { return item_named(kAllTasks, task_name, name, "task"); }

bool has_task(Task task, bool modular) {
  return modular ? task != Task::hnf && task != Task::group
                 : task != Task::howell && task != Task::symplectic;
}

void require_task(Task task, bool modular) {
  if (has_task(task, modular)) return;
  if (!modular)
    throw InputError("the task " + task_name(task) + " needs a modulus, as in --mod 12");
  throw InputError("the task " + task_name(task) + " takes no modulus; use " +
                   (task == Task::hnf ? "howell" : "snf"));
}

}  // namespace latcert::oracle
