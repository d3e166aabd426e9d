#include "mst/io/reading.h"

#include <algorithm>
#include <array>
#include <cstddef>

#include "absl/strings/str_join.h"

namespace mst::io {

std::string Reading::Choice::Note() const {
  return advice.empty() ? doubt
                        : doubt + "; " + absl::StrJoin(advice, ", and ");
}

std::vector<std::string> Reading::Flags() const {
  std::vector<std::string> all;
  for (const Choice& choice : choices) {
    for (const std::string& flag : choice.flags) {
      if (std::find(all.begin(), all.end(), flag) == all.end()) {
        all.push_back(flag);
      }
    }
  }
  return all;
}

const char* NameOf(Reading::Kind kind) {
  constexpr std::array kNames = {"edges", "matrix", "points"};
  return kNames[static_cast<std::size_t>(kind)];
}

const char* NameOf(Reading::Role role) {
  constexpr std::array kNames = {"other",  "source", "target",
                                 "weight", "name",   "coordinate"};
  return kNames[static_cast<std::size_t>(role)];
}

}  // namespace mst::io
