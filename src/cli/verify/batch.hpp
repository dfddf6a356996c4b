// What the commands that run many cases share: their options, their threads and their report.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "cli/command.hpp"
#include "cli/invocation.hpp"
#include "latcert/io/run_report.hpp"

namespace latcert::cli {

// `extra` followed by --report and --junit, which publish() honours.
std::vector<Option> report_options(std::vector<Option> extra = {});
Option shard_option();
Option jobs_option();

// --shard, which is 1/1 by default.
io::Shard chosen_shard(const Invocation& call);

// Runs `work` on as many threads as --jobs asks for, and then rethrows an exception of any.
void run_jobs(const Invocation& call, const std::function<void()>& work);

Status status_of(io::Outcome outcome);

// Saves --report and --junit, prints the report as text or JSON, and returns the run's status.
Status publish(const Invocation& call, const io::RunReport& report);

}  // namespace latcert::cli
