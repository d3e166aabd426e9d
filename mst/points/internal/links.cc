#include "mst/points/internal/links.h"

#include <utility>

#include "absl/base/casts.h"
#include "mst/base/buffer.h"
#include "mst/base/radix_sort.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/internal/key_codec.h"

namespace mst::internal {

std::vector<Link> SortedByEnds(Buffer<Link> links, std::size_t count,
                               const Parallelism& parallelism) {
  std::vector<Link> result;
  ReserveOnHugePages(result, count);
  ConsumeSorted(
      std::move(links), Split(count, parallelism),
      [](const Link& link) { return EndsOf(link); }, parallelism,
      [&result](absl::Span<const Link> sorted) {
        for (const Link& link : sorted) {
          if (result.empty() || EndsOf(result.back()) != EndsOf(link)) {
            result.push_back(link);
          }
        }
      });
  return result;
}

void SortByEnds(std::vector<Link>& links) {
  Buffer<Link> unsorted(links.size());
  std::copy(links.begin(), links.end(), unsorted.data());
  links = SortedByEnds(std::move(unsorted), links.size(), {});
}

void SortByWeight(std::vector<Link>& links) {
  Buffer<Link> scratch(links.size());
  RadixSort(absl::MakeSpan(links), scratch.data(), [](const Link& link) {
    return KeyCodec<std::uint64_t>::For<double>(false)(
        absl::bit_cast<std::uint64_t>(link.weight));
  });
}

void SortBestFirst(std::vector<Link>& links) {
  if (std::is_sorted(links.begin(), links.end(), Precedes)) return;
  SortByWeight(links);
  Buffer<Link> scratch(links.size());
  for (std::size_t first = 0, end = 0; first < links.size(); first = end) {
    while (end < links.size() && links[end].weight == links[first].weight) {
      ++end;
    }
    RadixSort(absl::MakeSpan(&links[first], end - first), scratch.data(),
              [](const Link& link) { return EndsOf(link); });
  }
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
  SortBestFirst(links);
  DisjointSets trees(num_vertices_);
  const auto closes_cycle = [&trees](const Link& link) {
    return !trees.Union(link.u, link.v);
  };
  links.erase(std::remove_if(links.begin(), links.end(), closes_cycle),
              links.end());
  return links;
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
