#include "support/mutator.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <vector>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert::testing {
namespace {

using Wanted = bool (*)(const Json&);

bool is_anything(const Json& /*json*/) { return true; }
bool is_flag(const Json& json) { return json.is_bool(); }
bool is_number(const Json& json) { return json.is_count(); }
bool is_text(const Json& json) { return json.is_string(); }
bool is_list(const Json& json) { return json.is_array() && !json.array().empty(); }
bool is_record(const Json& json) { return json.is_object() && !json.object().empty(); }

// An array of arrays of one length, such as the rows of a matrix.
bool is_table(const Json& json) {
  return is_list(json) &&
         std::all_of(json.array().begin(), json.array().end(), [&](const Json& row) {
           return is_list(row) && row.array().size() == json.array()[0].array().size();
         });
}

// One file being changed. A change may find no place to apply, and then does nothing.
class Editor {
 public:
  Editor(Json& file, const AnyRing& ring, std::mt19937_64& random)
      : file_(file), ring_(ring), random_(random) {}

  std::string apply_random_change() {
    static constexpr std::array<Change, 18> kChanges = {{
        {20, "change an element", &Editor::change_element},
        {12, "change a count", &Editor::change_count},
        {3, "flip a boolean", &Editor::flip_boolean},
        {10, "drop, repeat or swap items", &Editor::rearrange_items},
        {8, "drop, repeat or swap columns", &Editor::rearrange_columns},
        {6, "scale an item", &Editor::scale_item},
        {6, "add a row to another", &Editor::add_row},
        {8, "move a factor", &Editor::move_factor},
        {2, "transpose", &Editor::transpose},
        {4, "list the entries", &Editor::list_entries},
        {3, "copy a value", &Editor::copy_value},
        {3, "change the ring", &Editor::change_ring},
        {3, "respell an element", &Editor::respell},
        {2, "change a type", &Editor::change_type},
        {2, "remove a key", &Editor::remove_key},
        {1, "add a key", &Editor::add_key},
        {1, "reverse the keys", &Editor::reverse_keys},
        {1, "change the envelope", &Editor::change_envelope},
    }};
    std::vector<const Change*> urn;
    for (const Change& change : kChanges) urn.insert(urn.end(), change.weight, &change);
    const Change& change = *urn[below(urn.size())];
    places_.clear();
    (this->*change.apply)();
    return change.name + places_;
  }

 private:
  struct Change {
    std::size_t weight;
    const char* name;
    void (Editor::*apply)();
  };
  using Places = std::map<std::string, std::vector<Json*>>;

  std::size_t below(std::size_t bound) { return random_() % bound; }

  template <class T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }

  static void collect(Json& json, const std::string& path, Wanted wanted, Places& places) {
    if (wanted(json)) places[path].push_back(&json);
    if (json.is_array()) {
      const std::string items = path + "[]";
      for (Json& item : json.array()) collect(item, items, wanted, places);
    } else if (json.is_object()) {
      for (auto& [key, member] : json.object()) {
        collect(member, std::string(path).append(".").append(key), wanted, places);
      }
    }
  }

  // Draws a field first and then a value in it, so that a large matrix does not hide a lone count.
  // Without such a value the change goes to `spare_`, which is no part of the file.
  Json& pick(Wanted wanted, const std::string& section = "") {
    Places places;
    for (auto& [key, member] : file_.object()) {
      const bool is_body = member.is_object() || member.is_array();
      if (section.empty() ? is_body : key == section) collect(member, key, wanted, places);
    }
    if (places.empty()) {
      spare_ = Json::parse(R"({"table":[["0"]],"count":0,"flag":true})");
      collect(spare_, "nothing", wanted, places);
    }
    const auto& field = *std::next(places.begin(), std::ptrdiff_t(below(places.size())));
    places_ += " at " + field.first;
    return *field.second[below(field.second.size())];
  }

  // factor·a + b, or `a` itself if these are not all elements.
  [[nodiscard]] std::string combined(const std::string& factor, const std::string& a,
                                     const std::string& b) const {
    const auto in_ring = [&]<class R>(const R& ring) {
      if constexpr (EuclideanRing<R>) {
        return to_string(ring.parse(factor) * ring.parse(a) + ring.parse(b));
      } else {
        return to_string(Integer::parse(factor) * Integer::parse(a) + Integer::parse(b));
      }
    };
    try {
      return std::visit(in_ring, ring_);
    } catch (const Error&) {
      return a;
    }
  }

  // A small element that is neither 0 nor 1, or the modulus, which a checker may confuse with 0.
  std::string some_element() {
    if (below(3) == 0) {
      if (const auto* residues = std::get_if<Residues>(&ring_)) return to_string(residues->modulus);
      if (std::holds_alternative<GaussianIntegers>(ring_)) return one_of({"i", "1+i"});
      if (!std::holds_alternative<Integers>(ring_)) return one_of({"x", "x+1"});
    }
    return one_of({"-1", "-1", "2", "2", "3"});
  }

  void scale(Json& json, const std::string& factor) const {
    if (json.is_string()) json = combined(factor, json.string(), "0");
    if (!json.is_array()) return;
    for (Json& item : json.array()) scale(item, factor);
  }

  void change_element() {
    Json& element = pick(is_text);
    const std::string old = element.string();
    const std::string other = some_element();
    const std::string wrap = one_of({"4294967296", "9223372036854775808", "18446744073709551616"});
    element = one_of<std::string>({combined("1", old, "1"), combined("1", old, other),
                                   combined(other, old, "0"), combined("1", old, wrap), "0", "1"});
  }

  void change_count() {
    Json& count = pick(is_number);
    const std::size_t old = count.count();
    constexpr std::size_t kOne = 1;
    count =
        below(6) == 0
            ? one_of<std::size_t>({10'000'001, old + (kOne << 32), kOne << 62, (kOne << 63) - 1})
            : one_of<std::size_t>({old + 1, old == 0 ? 2 : old - 1, 0, below(8)});
  }

  void flip_boolean() {
    Json& flag = pick(is_flag);
    flag = !flag.boolean();
  }

  // One edit that suits any list of this length.
  std::function<void(Json::Array&)> rearrangement(std::size_t length) {
    const std::size_t first = below(length);
    const std::size_t second = below(length);
    const std::size_t choice = below(9);
    return [=, this](Json::Array& items) {
      const auto position = items.begin() + std::ptrdiff_t(first);
      Json copy = items[second];
      if (choice < 2) {
        items.erase(position);
      } else if (choice < 4) {
        std::swap(items[first], items[second]);
      } else if (choice == 4) {
        items.pop_back();
      } else if (choice == 5) {
        items.insert(position, std::move(copy));
      } else if (choice == 6) {
        items[first] = std::move(copy);
      } else if (choice == 7) {
        scale(items.emplace_back(std::move(copy)), "0");
      } else {
        items.clear();
      }
    };
  }

  void rearrange_items() {
    Json::Array& items = pick(below(2) == 0 ? is_table : is_list).array();
    rearrangement(items.size())(items);
  }

  void rearrange_columns() {
    Json::Array& rows = pick(is_table).array();
    const auto edit = rearrangement(rows[0].array().size());
    for (Json& row : rows) edit(row.array());
  }

  void scale_item() {
    Json& list = pick(is_list);
    scale(list, some_element());
  }

  // Keeps the row span, so only the canonical shape tells the result from the answer.
  void add_row() {
    Json::Array& rows = pick(is_table).array();
    const Json::Array source = rows[below(rows.size())].array();
    Json::Array& target = rows[below(rows.size())].array();
    const std::string factor = below(2) == 0 ? "1" : some_element();
    for (std::size_t j = 0; j < target.size(); ++j) {
      if (source[j].is_string() && target[j].is_string()) {
        target[j] = combined(factor, source[j].string(), target[j].string());
      }
    }
  }

  // Scales line k of a table, or item k of a list, if it has one.
  void scale_line(Json& list, std::size_t k, const std::string& factor) {
    if (!is_table(list) || below(2) == 0) {
      if (k < list.array().size()) scale(list.array()[k], factor);
    } else if (k < list.array()[0].array().size()) {
      for (Json& row : list.array()) scale(row.array()[k], factor);
    }
  }

  // Scales matching lines of the answer and of the witness or problem, so that a product such as
  // U·A = H or W·H = A can still hold while a determinant or a pivot is wrong.
  void move_factor() {
    const std::string factor = some_element();
    Json& answer = pick(is_list, "answer");
    const std::size_t k = below(answer.array().size());
    scale_line(answer, k, factor);
    for (std::size_t more = 1 + below(2); more > 0; --more) {
      scale_line(pick(is_table, one_of({"witness", "witness", "answer", "problem"})), k, factor);
    }
  }

  void transpose() {
    Json& table = pick(is_table);
    Json::Array columns(table.array()[0].array().size(), Json::Array{});
    for (const Json& row : table.array()) {
      for (std::size_t j = 0; j < columns.size(); ++j) columns[j].array().push_back(row.array()[j]);
    }
    table = std::move(columns);
  }

  // The other spelling of a matrix, whose counts the next changes can then reach. The problem is
  // left alone, so that respelling it cannot excuse a wrong answer.
  void list_entries() {
    Json& table = pick(is_table, one_of({"witness", "witness", "witness", "answer"}));
    const Json::Array rows = table.array();
    const bool keep_zeros = below(8) == 0;
    Json::Array entries;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t j = 0; j < rows[i].array().size(); ++j) {
        const Json& entry = rows[i].array()[j];
        if (keep_zeros || entry != Json("0")) entries.emplace_back(Json::Array{i, j, entry});
      }
    }
    table = Json::Object{
        {"rows", rows.size()}, {"columns", rows[0].array().size()}, {"entries", entries}};
    if (below(2) == 0) change_count();
  }

  void copy_value() {
    const Wanted wanted = one_of<Wanted>({is_table, is_list, is_text, is_number, is_record});
    Json copy = pick(wanted);
    pick(wanted) = std::move(copy);
  }

  void change_ring() {
    file_.set("ring", one_of({"Z",        "Z[i]",      "Q[x]",
                              "GF(2)[x]", "GF(3)[x]",  "GF(7)[x]",
                              "GF(4)[x]", "GF(91)[x]", "GF(4294967311)[x]",
                              "GF(1)[x]", "GF(07)[x]", "Z/2",
                              "Z/4",      "Z/6",       "Z/7",
                              "Z/12",     "Z/36",      "Z/1",
                              "Z/0",      "Z/-6",      "Q",
                              "z"}));
  }

  void respell() {
    Json& element = pick(is_text);
    const std::string old = element.string();
    const std::string prefix = one_of({"+", "0", " ", "-", "--", "0x", "1*", "0+", "("});
    const std::string suffix = one_of({" ", "\n", ".0", "e0", "/1", "/0", "/-1", "/2", "+0", "_0",
                                       "+0*i", "+0*x", "*x^0", "*x^1", "*i", "*x", "x", "+x", "+"});
    const std::string whole = one_of({"", "-0", "1*x", "1*i", "i+1", "I", "x^01", "x^-1", "x+x",
                                      "1+x", "2/4", "(x)/(1)", "(1)/(0)", "\xd9\xa3", "x^1000001"});
    element = one_of<std::string>({prefix + old, old + suffix, whole});
  }

  void change_type() {
    Json& value = pick(below(2) == 0 ? is_number : is_anything);
    const Json::Number odd{one_of({"-1", "-0", "1.0", "1e0", "9223372036854775808"})};
    value = one_of<Json>({Json(), Json(true), Json(std::size_t{1}), Json("1"), Json(odd), Json(odd),
                          Json(Json::Array{}), Json(Json::Object{}), Json(Json::Array(1, value))});
  }

  Json::Object& pick_members() { return below(8) == 0 ? file_.object() : pick(is_record).object(); }

  void remove_key() {
    Json::Object& members = pick_members();
    members.erase(members.begin() + std::ptrdiff_t(below(members.size())));
  }

  void add_key() {
    Json::Object& members = pick_members();
    auto member = members[below(members.size())];
    if (below(3) != 0) member.first = one_of({"comment", "U", "V", "modulus", "primality", ""});
    members.push_back(std::move(member));
  }

  void reverse_keys() {
    Json::Object& members = pick_members();
    std::reverse(members.begin(), members.end());
  }

  void change_envelope() {
    const char* key = one_of({"format", "version", "kind", "primality"});
    file_.set(key, one_of<Json>({Json("hnf"), Json("snf"), Json("kernel"), Json("1"),
                                 Json(std::size_t{0}), Json(std::size_t{2}), Json(Json::Array{})}));
  }

  Json& file_;
  const AnyRing& ring_;
  std::mt19937_64& random_;
  Json spare_;
  std::string places_;
};

}  // namespace

Mutator::Mutator(Json file, std::uint64_t seed)
    : original_(std::move(file)), ring_(ring_named(original_.at("ring").string())), random_(seed) {}

Mutant Mutator::next() {
  Mutant mutant{original_, false, ""};
  while (mutant.file == original_) {
    Editor editor(mutant.file, ring_, random_);
    mutant.changes = editor.apply_random_change();
    mutant.has_several_changes = false;
    for (int more = 0; more < 2 && random_() % 5 == 0; ++more) {
      mutant.has_several_changes = true;
      mutant.changes += ", then " + editor.apply_random_change();
    }
  }
  return mutant;
}

}  // namespace latcert::testing
