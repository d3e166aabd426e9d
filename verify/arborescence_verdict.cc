#include "mst/verify/arborescence_verdict.h"

#include <algorithm>
#include <array>
#include <cstddef>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace mst {

const char* ArborescenceViolation::KindName() const {
  constexpr std::array kNames = {
      "repeated_arc", "forbidden_arc",  "into_root",    "second_parent",
      "cycle",        "second_child",   "detached_arc", "missing_arc",
      "unreached",    "too_many_roots", "better_arcs"};
  static_assert(kNames.size() ==
                static_cast<std::size_t>(Kind::kBetterArcs) + 1);
  return kNames[static_cast<std::size_t>(kind)];
}

std::string ArborescenceViolation::ToString() const {
  return ToString([](EdgeId id) { return absl::StrCat("arc ", id); },
                  [](VertexId v) { return absl::StrCat("vertex ", v); });
}

std::string ArborescenceViolation::ToString(
    absl::FunctionRef<std::string(EdgeId)> arc_in_words,
    absl::FunctionRef<std::string(VertexId)> vertex_in_words) const {
  const auto in_words = [&](const std::vector<EdgeId>& ids) {
    constexpr std::size_t kMost = 4;
    std::vector<std::string> words;
    for (std::size_t i = 0; i < std::min(ids.size(), kMost); ++i) {
      words.push_back(arc_in_words(ids[i]));
    }
    if (ids.size() > kMost) {
      words.push_back(absl::StrCat(ids.size() - kMost, " more"));
    }
    return absl::StrJoin(words, " and ");
  };
  const std::string ours = in_words(listed);
  const std::string others = in_words(unlisted);
  switch (kind) {
    case Kind::kRepeatedArc:
      return ours + " is listed more than once";
    case Kind::kForbiddenArc:
      return ours + " is forbidden";
    case Kind::kIntoRoot:
      return ours + " enters the root";
    case Kind::kSecondParent:
      return ours + " both enter " + vertex_in_words(vertex);
    case Kind::kCycle:
      return ours + (listed.size() == 1 ? " is a loop" : " form a cycle");
    case Kind::kSecondChild:
      return ours + " both leave the root, which is to have a single child";
    case Kind::kDetachedArc:
      return ours + " starts at " + vertex_in_words(vertex) +
             ", which the root does not reach";
    case Kind::kMissingArc:
      return others + " is required, but not listed";
    case Kind::kUnreached:
      return vertex_in_words(vertex) + " is not reached, although " + others +
             " leads to it";
    case Kind::kTooManyRoots:
    case Kind::kBetterArcs:
      break;
  }
  const std::string gain =
      kind == Kind::kTooManyRoots ? ", which saves a root" : "";
  if (unlisted.empty()) return ours + " should be left out";
  if (listed.empty()) return others + " should be added" + gain;
  return others + " should replace " + ours + gain;
}

}  // namespace mst
