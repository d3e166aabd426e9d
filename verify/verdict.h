// What the verifier says about a forest.

#ifndef MST_VERIFY_VERDICT_H_
#define MST_VERIFY_VERDICT_H_

#include <cassert>
#include <string>
#include <utility>
#include <vector>

#include "mst/graph/edge.h"

namespace mst {

// A reason why a list of edges is not an optimal spanning forest.
struct Violation {
  enum class Kind {
    kRepeatedEdge,  // `edge` is listed more than once.
    kCycle,         // `edge` closes a cycle with listed edges of lower id.
    kNotSpanning,   // `edge` is not listed, and joins two trees of the forest.
    kBetterEdge,    // `edge` is not listed, and is better than `replaces`.
    // Only under constraints:
    kMissingEdge,    // `edge` is required, but not listed.
    kForbiddenEdge,  // `edge` is forbidden, but listed.
  };

  // In words, as in "edge 3 should replace edge 1".
  std::string ToString() const;

  friend bool operator==(const Violation& a, const Violation& b) {
    return a.kind == b.kind && a.edge == b.edge && a.replaces == b.replaces;
  }
  friend bool operator!=(const Violation& a, const Violation& b) {
    return !(a == b);
  }

  Kind kind;
  EdgeId edge;
  // For kBetterEdge, the worst forest edge between the ends of `edge`.
  EdgeId replaces = kNoEdge;
};

class [[nodiscard]] Verdict {
 public:
  explicit Verdict(std::vector<Violation> violations = {})
      : violations_(std::move(violations)) {}

  bool accepted() const { return violations_.empty(); }

  // The first violation. Requires !accepted().
  const Violation& witness() const {
    assert(!accepted());
    return violations_.front();
  }

  // Just the witness, unless all violations were asked for. Repeats come first,
  // then cycles, then the edges outside the forest, each in ascending id.
  const std::vector<Violation>& violations() const { return violations_; }

 private:
  std::vector<Violation> violations_;
};

}  // namespace mst

#endif  // MST_VERIFY_VERDICT_H_
