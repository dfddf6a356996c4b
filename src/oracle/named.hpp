// Looks up a user's choice in a list.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/quote.hpp"
#include "latcert/core/error.hpp"

namespace latcert::oracle {

// The item that `name_of` gives this name. Throws InputError that lists the names.
const auto& item_named(const auto& items, const auto& name_of, std::string_view name,
                       const std::string& noun) {
  std::string names;
  for (const auto& item : items) {
    if (std::invoke(name_of, item) == name) return item;
    names.append(names.empty() ? "" : ", ").append(std::invoke(name_of, item));
  }
  throw InputError("unknown " + noun + " " + in_quotes(name) + "; the choices are " + names);
}

}  // namespace latcert::oracle
