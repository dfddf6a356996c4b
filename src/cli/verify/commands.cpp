#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/report.hpp"
#include "cli/verify/problem.hpp"
#include "latcert/io/file.hpp"

namespace latcert::cli {
namespace {

Status run_verify(const Invocation& call) {
  std::vector<io::Table> inputs;
  for (const std::string& path : call.values("--input")) inputs.push_back(input_table(call, path));
  const Json file = Json::parse(io::read_file(call.operand(0)));
  const Verification verification = verify(file);
  const Verdict verdict =
      verification.verdict ? match_problem(file, verification, inputs) : verification.verdict;
  if (call.has("--json")) {
    print(Json(Json::Object{{"valid", verdict.valid}, {"reason", verdict.reason()}}).dump() + "\n");
  } else {
    print((verdict ? "valid: " : "invalid: ") + verdict.reason() + "\n");
  }
  return verdict ? Status::ok : Status::refuted;
}

}  // namespace

void add_verify_commands(CommandTable& table) {
  table.push_back({"verify",
                   "Check certificates",
                   "latcert verify cert.json --input A.txt",
                   {{"CERT", "a certificate file"}},
                   {{"--input", "FILE", "demand that the problem is this one (A, then b)", true}},
                   run_verify});
}

}  // namespace latcert::cli
