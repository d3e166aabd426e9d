#include "mst/points/internal/links.h"

#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/radix_sort.h"
#include "mst/spanning_forest.h"

namespace mst::internal {

void SortByEnds(std::vector<Link>& links, const Parallelism& parallelism) {
  Buffer<Link> unsorted(links.size());
  std::copy(links.begin(), links.end(), unsorted.data());
  const Runs runs = Split(links.size(), parallelism);
  links.clear();
  ConsumeSorted(
      std::move(unsorted), runs, [](const Link& link) { return EndsOf(link); },
      parallelism,
      [&links](absl::Span<const Link> sorted) {
        for (const Link& link : sorted) {
          if (links.empty() || EndsOf(links.back()) != EndsOf(link)) {
            links.push_back(link);
          }
        }
      });
}

Graph<double> GraphOf(VertexId num_vertices, std::vector<Link> links,
                      Objective objective) {
  if (objective == Objective::kMaximum) {
    for (Link& link : links) link.weight = -link.weight;
  }
  return *Graph<double>::Create(num_vertices, std::move(links));
}

// A thread that finds the pool full reduces it while the others go on.
void LinkPool::Take(std::size_t /*task*/, std::vector<Link>& links) {
  while (!links.empty()) {
    std::unique_lock<std::mutex> lock(mutex_);
    links_.insert(links_.end(), links.begin(), links.end());
    links.clear();
    if (links_.size() <= 8 * std::size_t{num_vertices_}) return;
    std::vector<Link> full = std::exchange(links_, {});
    lock.unlock();
    links = Reduce(std::move(full));
  }
}

const std::vector<Link>& LinkPool::Forest() {
  return links_ = Reduce(std::move(links_));
}

std::vector<Link> LinkPool::Reduce(std::vector<Link> links) const {
  SortByEnds(links);
  const auto graph = GraphViewAccess::Unchecked<double>(num_vertices_, links,
                                                        std::less<double>());
  std::vector<Link> forest;
  for (const EdgeId id : MinimumSpanningForest(graph).edges) {
    forest.push_back(links[id]);
  }
  return forest;
}

void FirstFind::Take(std::size_t task, std::vector<Link>& links) {
  if (links.empty()) return;
  const std::lock_guard<std::mutex> lock(mutex_);
  if (Wants(task)) {
    first_task_ = task;
    link_ = *std::min_element(links.begin(), links.end(), Precedes);
  }
  links.clear();
}

}  // namespace mst::internal
