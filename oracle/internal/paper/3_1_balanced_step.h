// Section 3.1: one step of the balanced Borůvka algorithm.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_STEP_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_STEP_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"

namespace mst::internal {

// The forest on the nodes of one level, which are counted from 0.
class Contraction {
 public:
  using NodeId = BoruvkaTree::NodeId;

  Contraction(const OrderedGraph& forest, PathOrder order);

  NodeId num_nodes() const { return num_nodes_; }

  // A cycle shows as a loop sooner or later, and no step may be taken then.
  bool has_loop() const { return has_loop_; }

  // Turns each node with more than `max_degree` links into a chain of copies.
  void SplitHighDegreeNodes(std::uint32_t max_degree);

  // Lets each node pick its best link, and contracts stars of picks into the
  // nodes of the next level. Appends each old node's pick to `edges`, and
  // `first_star` plus its star to `parents`; kNoEdge and kNoNode if it had no
  // link.
  void Step(NodeId first_star, std::vector<NodeId>& parents,
            std::vector<EdgeId>& edges);

 private:
  struct Link {
    NodeId u;
    NodeId v;
    PathEdge edge;
  };

  struct NodeState {
    std::uint32_t marked_links = 0;
    NodeId star = BoruvkaTree::kNoNode;
  };

  template <typename T, typename Visit>
  void ForEachLink(const T* by_node, Visit visit);

  Buffer<PathEdge> PickBestLinks();
  void MarkPicks(Buffer<PathEdge> picks, std::vector<EdgeId>& edges);
  NodeId BreakIntoStars();
  void ContractStars(NodeId num_stars);

  PathOrder order_;
  NodeId num_nodes_;
  HugeVector<Link> links_;  // The real ones by ascending id.
  bool has_loop_ = false;

  // Within a step.
  HugeVector<NodeState> nodes_;
  HugeVector<std::uint8_t> marked_;  // By link.
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_STEP_H_
