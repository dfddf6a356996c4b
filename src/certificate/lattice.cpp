#include "latcert/certificate/lattice/points.hpp"
#include "latcert/certificate/leaves.hpp"

namespace latcert {

Json Bound::to_json() const { return value ? Json(to_string(*value)) : Json(); }

Bound Bound::from_json(const Json& json) {
  if (json.is_null()) return {};
  return {codec::decode_element(Integers{}, json)};
}

}  // namespace latcert
