// latcert(1), in the macros of man(7).
#include "cli/manual/outline.hpp"
#include "latcert/version.hpp"

namespace latcert::cli {
namespace {

constexpr const char* kManHead = R"(.nh
.ad l
.SH NAME
latcert \- exact linear algebra, with a checked certificate for every answer
.SH SYNOPSIS
.B latcert
.I COMMAND
.RI [ OPERAND ]...\&
.RI [ OPTION ]...
.br
.B latcert
.RI [ COMMAND ]
.B \-\-help
.br
.B latcert \-\-version
.SH DESCRIPTION
.B latcert
solves linear systems and computes kernels and normal forms over the integers and other rings.
It prints an answer only after a checker has accepted its certificate.
.B \-\-cert
saves the certificate, and
.B latcert verify
checks a saved one.
.PP
The plainest matrix file has one row a line; other formats are detected from the content.
A vector is one row or one column, and a list of vectors is one vector a row.
A file may be
.B \-
for standard input.
)";

constexpr const char* kManTail = R"(.SH EXIT STATUS
.TP
.B 0
Answered, even if the answer is that there is no solution; or the claim or certificate holds.
.TP
.B 1
The claim or certificate is false.
.TP
.B 2
Bad usage, or a file that cannot be read as asked.
.TP
.B 3
A limit was reached.
.TP
.B 4
Internal error.
No answer is printed.
.SH SEE ALSO
The reference for the commands, the file formats and the certificates is installed in
.I share/doc/latcert
under the same prefix as the program.
)";

// Text that roff prints as it is, so that commands can be copied from the page.
std::string roff(const std::string& text) {
  std::string escaped = text.starts_with('.') ? "\\&" : "";
  for (const char c : text) {
    switch (c) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      case '"':
        escaped += "\\(dq";
        break;
      case '`':
        escaped += "\\(ga";
        break;
      case '^':
        escaped += "\\(ha";
        break;
      case '~':
        escaped += "\\(ti";
        break;
      default:
        escaped += c;
    }
  }
  return escaped;
}

std::string italic(const std::string& text) { return "\\fI" + roff(text) + "\\fR"; }

std::string option_paragraphs(const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    text += ".TP\n\\fB" + roff(option.name) + "\\fR";
    if (!option.value_name.empty()) text += ' ' + italic(option.value_name);
    text += (option.repeatable ? " (repeatable)\n" : "\n") + roff(option.help) + '\n';
  }
  return text;
}

std::string command_section(const Topic& topic) {
  std::string text = ".SS latcert " + roff(topic.path);
  if (!topic.children.empty()) text += ' ' + italic("OPERATION");
  for (const Operand& operand : topic.operands) {
    const std::string name = italic(operand.name);
    text += operand.count == Operand::Count::optional ? " [" + name + ']' : ' ' + name;
    if (operand.count == Operand::Count::many) text += "...";
  }
  text += '\n' + roff(topic.summary) + ".\n";
  for (const Operand& operand : topic.operands) {
    text += ".TP\n" + italic(operand.name) + '\n' + roff(operand.help) + '\n';
  }
  text += option_paragraphs(topic.options);
  if (topic.examples.empty()) return text;
  text += ".PP\nExample:\n.RS\n.EX\n";
  for (const std::string& example : topic.examples) text += roff(example) + '\n';
  return text + ".EE\n.RE\n";
}

}  // namespace

std::string man_page(const Topic& program) {
  // The date is left empty, so that builds are reproducible.
  std::string text = R"(.TH LATCERT 1 "" "latcert )" + std::string(kVersion) + "\"\n" + kManHead;
  text += ".SH OPTIONS\nEvery command takes these.\n" + option_paragraphs(global_options());
  text += ".SH COMMANDS\n";
  for (const Topic* topic : flattened(program)) {
    if (topic != &program) text += command_section(*topic);
  }
  return text + kManTail;
}

}  // namespace latcert::cli
