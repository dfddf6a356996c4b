#include "core/quote.hpp"

namespace latcert {

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kShown = 40;
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  std::string shown = "'";
  for (const char character : text.substr(0, kShown)) {
    const auto byte = static_cast<unsigned char>(character);
    if (byte >= ' ' && byte <= '~') {
      shown += character;
    } else {
      shown += {'\\', 'x', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return shown + (text.size() > kShown ? "...'" : "'");
}

}  // namespace latcert
