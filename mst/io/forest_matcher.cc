#include "mst/io/forest_matcher.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/io/internal/read_any.h"

namespace mst::io {
namespace {

bool AreIntegers(const Weight& a, const Weight& b) {
  return std::holds_alternative<std::int64_t>(a) &&
         std::holds_alternative<std::int64_t>(b);
}

bool IsLess(const Weight& a, const Weight& b) {
  return AreIntegers(a, b) ? a < b : ToDouble(a) < ToDouble(b);
}

bool CouldBeRounded(const ListedEdge& listed, const Weight& real) {
  if (AreIntegers(*listed.weight, real)) return false;
  const double value = ToDouble(real);
  constexpr double kSinglePrecision = 0x1p-24;
  return std::isfinite(value) &&
         std::abs(ToDouble(*listed.weight) - value) <=
             listed.rounding_error + kSinglePrecision * std::abs(value);
}

// NumPy's savetxt writes vertex 3 as 3.000000000000000000e+00.
std::optional<VertexLabels> AsPlainNumbers(const VertexLabels& labels) {
  VertexLabels numbers;
  for (VertexId v = 0; v < labels.size(); ++v) {
    const std::optional<Weight> parsed = ParseWeight(labels.Label(v));
    if (!parsed || !std::holds_alternative<double>(*parsed)) {
      return std::nullopt;
    }
    const double value = ToDouble(*parsed);
    if (value < 0 || value > 0x1p53 || value != std::floor(value) ||
        numbers.AddNumber(static_cast<std::uint64_t>(value)) != v) {
      return std::nullopt;
    }
  }
  return numbers;
}

}  // namespace

absl::StatusOr<ForestMatcher> ForestMatcher::Read(const std::string& path,
                                                  Objective objective,
                                                  const ReadOptions& options) {
  return ReadList(path, objective, options, /*has_arcs=*/false);
}

absl::StatusOr<ForestMatcher> ForestMatcher::ReadArcs(const std::string& path,
                                                      Objective objective,
                                                      ReadOptions options) {
  options.directed = true;
  return ReadList(path, objective, options, /*has_arcs=*/true);
}

absl::StatusOr<ForestMatcher> ForestMatcher::ReadList(
    const std::string& path, Objective objective, const ReadOptions& options,
    bool has_arcs) {
  auto bytes = internal::OpenFile(path, options.progress);
  if (!bytes.ok()) return bytes.status();
  internal::EdgeOrigins origins;
  absl::StatusOr<GraphFile> file =
      internal::ReadWhole(*std::move(bytes), path, options, &origins);
  if (!file.ok()) return file.status();

  ForestMatcher matcher(objective);
  const auto list = [&](const auto& graph) {
    mst::internal::ReserveOnHugePages(matcher.listed_, graph.num_edges());
    for (EdgeId id = 0; id < graph.num_edges(); ++id) {
      const auto& edge = graph.edge(id);
      const auto [line, rounding_error] = origins[id];
      matcher.listed_.push_back(
          {line, edge.u, edge.v,
           rounding_error ? std::optional<Weight>(edge.weight) : std::nullopt,
           rounding_error.value_or(0)});
    }
    matcher.last_between_ = internal::PairIndex(graph.num_edges(), has_arcs);
    matcher.earlier_.reserve(graph.num_edges());
    internal::ForEachKey(
        matcher.last_between_, graph.num_edges(),
        [edges = graph.edges()](std::size_t i) {
          return VertexPair{edges[i].u, edges[i].v};
        },
        [&matcher](std::size_t i, const internal::PairIndex::Key& key) {
          matcher.earlier_.push_back(
              matcher.last_between_.Replace(key, static_cast<EdgeId>(i)));
        });
  };
  std::visit(list, file->graph);
  matcher.file_ = std::move(static_cast<FileSummary&>(*file));
  matcher.num_vertices_ = matcher.file_.labels.size();
  matcher.aliases_ = AsPlainNumbers(matcher.file_.labels);
  matcher.may_count_from_zero_ =
      matcher.file_.format == Format::kMatrixMarket &&
      matcher.file_.labels.first_of_consecutive() == 1U;
  return matcher;
}

absl::StatusOr<ForestMatcher> ForestMatcher::Shifted(int shift) const {
  const VertexLabels& labels = aliases_ ? *aliases_ : file_.labels;
  VertexLabels shifted;
  for (VertexId v = 0; v < labels.size(); ++v) {
    const std::optional<std::uint64_t> number = labels.Number(v);
    const std::string label =
        number ? absl::StrCat(static_cast<std::int64_t>(*number) + shift) : "";
    if (!VertexLabels::PlainNumber(label)) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the vertex ", labels.Label(v), " cannot be shifted by ", shift));
    }
    shifted.Add(label);
  }
  ForestMatcher matcher(objective_);
  matcher.file_ = file_;
  matcher.file_.labels = std::move(shifted);
  matcher.num_vertices_ = labels.size();
  matcher.last_between_ = last_between_;
  matcher.earlier_ = earlier_;
  for (const ListedEdge& edge : listed_) {
    matcher.listed_.push_back(
        {edge.line, edge.u, edge.v, edge.weight, edge.rounding_error});
  }
  return matcher;
}

absl::Status ForestMatcher::Add(absl::Span<const Edge<std::int64_t>> edges,
                                const VertexLabels& labels) {
  return Match(edges, labels);
}

absl::Status ForestMatcher::Add(absl::Span<const Edge<double>> edges,
                                const VertexLabels& labels) {
  return Match(edges, labels);
}

template <typename W>
absl::Status ForestMatcher::Match(absl::Span<const Edge<W>> edges,
                                  const VertexLabels& labels) {
  AdoptLabels(labels);
  std::vector<Candidate<W>> candidates;
  std::vector<std::pair<EdgeId, std::size_t>> hits;  // A listed edge, and ours.
  const auto offer_hits = [&] {
    for (const auto& [last, i] : hits) {
      if (earlier_[last] == kNoEdge) {
        Offer(listed_[last], next_id_ + i, edges[i].weight);
      } else {
        candidates.push_back({last, edges[i].weight, next_id_ + i});
      }
    }
    hits.clear();
  };
  internal::ForEachKey(
      last_between_, edges.size(),
      [&](std::size_t i) {
        return VertexPair{OwnVertex(edges[i].u), OwnVertex(edges[i].v)};
      },
      [&](std::size_t i, const internal::PairIndex::Key& key) {
        const EdgeId last = last_between_.Find(key);
        if (last == kNoEdge) return;
        if (hits.size() == 32) offer_hits();
        mst::internal::PrefetchObject(listed_[last]);
        mst::internal::Prefetch(&earlier_[last]);
        hits.emplace_back(last, i);
      });
  offer_hits();
  OfferToRepeats(std::move(candidates));
  next_id_ += edges.size();
  return absl::OkStatus();
}

// Sorting saves offering each of a pair's candidates to each of its listings.
template <typename W>
void ForestMatcher::OfferToRepeats(std::vector<Candidate<W>> candidates) {
  std::stable_sort(candidates.begin(), candidates.end(),
                   [this](const Candidate<W>& a, const Candidate<W>& b) {
                     return a.last_listed != b.last_listed
                                ? a.last_listed < b.last_listed
                                : IsBetter(a.weight, b.weight);
                   });
  for (absl::Span<const Candidate<W>> rest = candidates; !rest.empty();) {
    const EdgeId last = rest[0].last_listed;
    std::size_t count = 1;
    while (count < rest.size() && rest[count].last_listed == last) ++count;
    for (EdgeId listed = last; listed != kNoEdge; listed = earlier_[listed]) {
      OfferBestFitting(listed_[listed], rest.first(count));
    }
    rest.remove_prefix(count);
  }
}

// The weights that fit form a range around the listed one. So the match is the
// first in that range, or the first that is no better than the listed weight.
template <typename W>
void ForestMatcher::OfferBestFitting(
    ListedEdge& listed, absl::Span<const Candidate<W>> best_first) {
  const auto is_better = [&](const Candidate<W>& edge) {
    return listed.weight && IsBetter(edge.weight, *listed.weight);
  };
  const auto is_too_good = [&](const Candidate<W>& edge) {
    return is_better(edge) && !CouldBeRounded(listed, edge.weight);
  };
  listed.ends_are_joined = true;
  for (const Candidate<W>* edge :
       {std::partition_point(best_first.begin(), best_first.end(), is_too_good),
        std::partition_point(best_first.begin(), best_first.end(),
                             is_better)}) {
    if (edge != best_first.end()) Offer(listed, edge->id, edge->weight);
  }
}

void ForestMatcher::AdoptLabels(const VertexLabels& labels) {
  if (own_vertices_.empty() && may_count_from_zero_ && labels.Find("0")) {
    file_.labels = VertexLabels::Consecutive(0, file_.labels.size());
    file_.notes.emplace_back(
        "the graph has a vertex 0, so row 1 of the matrix was taken for that");
  }
  for (auto v = static_cast<VertexId>(own_vertices_.size()); v < labels.size();
       ++v) {
    const std::optional<VertexId> own = FindOwn(labels, v);
    own_vertices_.push_back(own ? *own : num_vertices_++);
  }
}

std::optional<VertexId> ForestMatcher::FindOwn(const VertexLabels& labels,
                                               VertexId v) const {
  const std::optional<std::uint64_t> number = labels.Number(v);
  if (!number) return file_.labels.Find(labels.Label(v));
  return (aliases_ ? *aliases_ : file_.labels).FindNumber(*number);
}

void ForestMatcher::Offer(ListedEdge& listed, StreamEdgeId id,
                          const Weight& weight) {
  ++num_offers_;
  listed.ends_are_joined = true;
  const bool is_exact = listed.weight && !IsLess(*listed.weight, weight) &&
                        !IsLess(weight, *listed.weight);
  if (listed.weight && !is_exact && !CouldBeRounded(listed, weight)) return;
  if (listed.match) {
    const bool is_better = IsBetter(weight, listed.match->weight);
    if (!(is_exact == listed.match->is_exact ? is_better : is_exact)) return;
  }
  listed.match = {id, weight, is_exact};
}

bool ForestMatcher::IsBetter(const Weight& a, const Weight& b) const {
  return objective_ == Objective::kMinimum ? IsLess(a, b) : IsLess(b, a);
}

}  // namespace mst::io
