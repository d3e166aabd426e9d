// What the verifier says about a tree of arcs.

#ifndef MST_VERIFY_ARBORESCENCE_VERDICT_H_
#define MST_VERIFY_ARBORESCENCE_VERDICT_H_

#include <cassert>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "mst/graph/edge.h"

namespace mst {

// A reason why a list of arcs is not an optimal arborescence or branching.
struct ArborescenceViolation {
  enum class Kind {
    // An arc does not belong.
    kRepeatedArc,   // The `listed` arc stands more than once.
    kForbiddenArc,  // The `listed` arc is forbidden.
    kIntoRoot,      // The `listed` arc enters the root.
    kSecondParent,  // Two `listed` arcs enter `vertex`.
    kCycle,         // The `listed` arcs form a cycle, in their order.
    kSecondChild,   // Two `listed` arcs leave a root that is to have one child.
    kDetachedArc,   // The root does not reach `vertex`, the `listed` arc's
                    // source.
    // An arc is lacking.
    kMissingArc,  // The `unlisted` arc is required.
    kUnreached,  // `vertex` is not reached, but the `unlisted` arc would do so.
    // With the `unlisted` arcs in place of the `listed` ones, the tree keeps to
    // all rules, and has fewer roots, or else a better total weight.
    kTooManyRoots,
    kBetterArcs,
  };

  // For programs, as in "second_parent".
  const char* KindName() const;

  // In words, as in "arc 3 should replace arc 1".
  std::string ToString() const;

  // The same with the caller's words in place of "arc 3" and "vertex 5".
  std::string ToString(
      absl::FunctionRef<std::string(EdgeId)> arc_in_words,
      absl::FunctionRef<std::string(VertexId)> vertex_in_words) const;

  Kind kind;
  std::vector<EdgeId> listed = {};
  std::vector<EdgeId> unlisted = {};
  VertexId vertex = kNoVertex;
};

class [[nodiscard]] ArborescenceVerdict {
 public:
  explicit ArborescenceVerdict(
      std::optional<ArborescenceViolation> witness = std::nullopt)
      : witness_(std::move(witness)) {}

  bool accepted() const { return !witness_; }

  // Requires !accepted().
  const ArborescenceViolation& witness() const {
    assert(!accepted());
    return *witness_;
  }

 private:
  std::optional<ArborescenceViolation> witness_;
};

}  // namespace mst

#endif  // MST_VERIFY_ARBORESCENCE_VERDICT_H_
