// Any bytes get a verdict, an InputError or a LimitError from the checker, and get it promptly.
#include "latcert/check/verify.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <random>

#include "latcert/core/limits.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace latcert {
namespace {

std::vector<Json*> nodes_of(Json& root) {
  std::vector<Json*> nodes{&root};
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    Json& node = *nodes[k];
    if (node.is_array()) {
      for (Json& item : node.array()) nodes.push_back(&item);
    } else if (node.is_object()) {
      for (auto& member : node.object()) nodes.push_back(&member.second);
    }
  }
  return nodes;
}

// Changed bytes rarely get past the decoder, so most changes keep the types of the values.
void change_one_value(Json& file, std::minstd_rand& random) {
  constexpr std::array kElements{"0", "1", "-1", "2",   "3",
                                 "6", "i", "x",  "1/2", "18446744073709551616"};
  constexpr std::array<std::size_t, 8> kCounts{0, 1, 2, 3, 4, 40, 499, 9223372036854775807};
  const std::vector<Json*> nodes = nodes_of(file);
  Json& node = *nodes[random() % nodes.size()];
  if (random() % 8 == 0) {
    node = Json(*nodes[random() % nodes.size()]);
  } else if (node.is_string()) {
    node = kElements.at(random() % kElements.size());
  } else if (node.is_count()) {
    node = kCounts.at(random() % kCounts.size());
  } else if (node.is_bool()) {
    node = !node.boolean();
  } else if (node.is_array() && !node.array().empty()) {
    const bool grows = random() % 2 == 0;
    const auto resize = [grows](Json& list) {
      if (!list.is_array() || list.array().empty()) return;
      list.array().resize(list.array().size() + (grows ? 2 : 0) - 1, Json(list.array().front()));
    };
    if (random() % 2 == 0) {
      resize(node);
    } else {
      std::for_each(node.array().begin(), node.array().end(), resize);
    }
  } else if (node.is_object() && !node.object().empty()) {
    node.object().pop_back();
  }
}

}  // namespace
}  // namespace latcert

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  if (random() % 4 == 0) return LLVMFuzzerMutate(data, size, most);
  try {
    latcert::Json file = latcert::Json::parse(std::string(data, data + size));
    latcert::change_one_value(file, random);
    const std::string text = file.dump();
    if (text.size() > most) return LLVMFuzzerMutate(data, size, most);
    std::copy(text.begin(), text.end(), data);
    return text.size();
  } catch (const latcert::Error&) {
    return LLVMFuzzerMutate(data, size, most);
  }
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // With small limits, any large allocation or long run is a fault.
  latcert::limits() = {
      .dimension = 500, .entries = 5000, .digits = 500, .degree = 200, .nesting = 64};
  try {
    const latcert::Verdict verdict = latcert::verify_text(std::string(data, data + size)).verdict;
    if (verdict.valid != verdict.condition.empty()) std::abort();
  } catch (const latcert::InputError&) {
    return 0;
  } catch (const latcert::LimitError&) {
    return 0;
  }
  return 0;
}
