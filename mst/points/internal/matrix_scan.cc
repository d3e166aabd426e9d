#include "mst/points/internal/matrix_scan.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/base/random.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/row_kernel.h"
#include "mst/points/internal/smallest.h"

namespace mst::internal {
namespace {

// Making a hub's limits takes about as long as reading five rows.
constexpr std::size_t kRowsPerHub = 64;

absl::Status EntryError(VertexId u, VertexId v, const char* fault) {
  return absl::InvalidArgumentError(
      absl::StrCat("the weight between ", u, " and ", v, " is ", fault));
}

// Row 0 stays first, since it connects all vertices.
std::vector<VertexId> ShuffledRows(VertexId size) {
  std::vector<VertexId> rows(size);
  std::iota(rows.begin(), rows.end(), VertexId{0});
  Random random(size);
  for (std::size_t i = 2; i < size; ++i) {
    std::swap(rows[i], rows[1 + random.Below(i)]);
  }
  return rows;
}

}  // namespace

// Some rows with one hub. The worst edge between two vertices is no worse than
// those from each to the hub, which are their limits.
template <typename T>
class MatrixScan::Group {
 public:
  Group(const MatrixScan& scan, const TreeLine& line,
        absl::Span<const VertexId> in_line, VertexId hub)
      : scan_(scan),
        line_(line),
        limits_(line.size()),
        lower_ends_(line.size()),
        found_(line.size()) {
    const std::size_t middle = line.position(hub);
    limits_[hub] = -std::numeric_limits<T>::infinity();
    lower_ends_[hub] = 0;
    const auto set = [&](std::size_t position, TreeLine::Gap gap) {
      limits_[in_line[position]] = static_cast<T>(line.link(gap).weight);
      lower_ends_[in_line[position]] = line.link(gap).u;
    };
    TreeLine::Gap worst = 0;
    for (std::size_t p = middle; p-- > 0;) {
      set(p, worst = std::max(worst, line.gap_after(p)));
    }
    worst = 0;
    for (std::size_t p = middle + 1; p < line.size(); ++p) {
      set(p, worst = std::max(worst, line.gap_after(p - 1)));
    }
  }

  // `entries` are those of `u` with the vertices after it.
  absl::Status ScanRow(VertexId u, absl::Span<const T> entries,
                       std::vector<Link>& links) {
    const std::size_t count =
        FindEntries(entries, static_cast<T>(scan_.sign_),
                    limits_.data() + u + 1, limits_[u], found_.data());
    for (const std::uint32_t i : found_.span().first(count)) {
      const VertexId v = u + 1 + i;
      if (!scan_.IsEdge(entries[i])) continue;
      if (std::isnan(entries[i])) return EntryError(u, v, "NaN");
      const Link link = scan_.LinkOf(u, v, entries[i]);
      if ((IsWithinLimit(link, u) || IsWithinLimit(link, v)) &&
          line_.IsImprovedBy(link, line_.position(u), line_.position(v))) {
        links.push_back(link);
      }
    }
    return absl::OkStatus();
  }

 private:
  // Settles most ties, of which there may be very many.
  bool IsWithinLimit(const Link& link, VertexId end) const {
    return link.weight < limits_[end] ||
           (link.weight == limits_[end] && link.u <= lower_ends_[end]);
  }

  const MatrixScan& scan_;
  const TreeLine& line_;
  Buffer<T> limits_;
  Buffer<VertexId> lower_ends_;  // Of the links that set them.
  Buffer<std::uint32_t> found_;
};

absl::StatusOr<Graph<double>> MatrixScan::Solve() {
  absl::Status status = FindCores();
  const std::vector<VertexId> rows = ShuffledRows(size_);
  LinkPool pool(size_);
  for (std::size_t done = 0; done < size_ && status.ok();) {
    const std::size_t count = std::min(done + 1, size_ - done);
    const VertexId* const first = &rows[done];
    status =
        Scan({first, first + count},
             TreeLine(size_, pool.Forest(), TreeLine::Ties::kByEnds), pool,
             static_cast<double>(count) / static_cast<double>(size_ - done));
    done += count;
  }
  if (!status.ok()) return status;
  std::vector<Link> forest = pool.Forest();
  SortByEnds(forest);
  return GraphOf(size_, std::move(forest), options_.objective);
}

absl::StatusOr<std::vector<Link>> MatrixScan::Weigh(
    absl::Span<const VertexPair> pairs) {
  const absl::Status status = FindCores();
  if (!status.ok()) return status;
  std::vector<Link> links;
  for (const VertexPair pair : pairs) {
    const auto [u, v] = std::minmax(pair.u, pair.v);
    const double entry = u == v ? 0 : matrix_->at(u, v);
    if (u != v && !IsEdge(entry)) {
      return EntryError(u, v, "missing, but the tree has that edge");
    }
    if (std::isnan(entry)) return EntryError(u, v, "NaN");
    links.push_back(LinkOf(u, v, entry));
  }
  return links;
}

absl::Status MatrixScan::FindBetterPairs(const TreeLine& line,
                                         Collector& found) {
  return Scan(ShuffledRows(size_), line, found, 1);
}

// A matrix of floats has its value for missing as a float too.
bool MatrixScan::IsEdge(double entry) const {
  if (!options_.missing) return true;
  const bool has_floats = matrix_ != nullptr && matrix_->entries().index() == 0;
  return !IsMissing(entry, has_floats ? static_cast<float>(*options_.missing)
                                      : *options_.missing);
}

Link MatrixScan::LinkOf(VertexId u, VertexId v, double entry) const {
  return {u, v,
          cores_.empty() ? sign_ * entry
                         : std::max({sign_ * entry, cores_[u], cores_[v]})};
}

absl::Status MatrixScan::FindCores() {
  constexpr std::size_t kVerticesPerTask = 256;
  absl::Status status = CheckMinSamples(options_.min_samples, size_);
  if (!status.ok() || options_.min_samples == 1) return status;
  cores_.resize(size_);
  progress_.Run(
      0.7, (size_ + kVerticesPerTask - 1) / kVerticesPerTask,
      [&](std::size_t task) {
        const std::size_t first = task * kVerticesPerTask;
        std::visit(
            [&](auto entries) {
              FindCores(entries, first,
                        std::min<std::size_t>(first + kVerticesPerTask, size_));
            },
            matrix_->entries());
      });
  return progress_.status();
}

// The columns of these vertices are read together, a piece of each row at a
// time.
template <typename T>
void MatrixScan::FindCores(absl::Span<const T> entries, std::size_t first,
                           std::size_t end) {
  std::vector<KthSmallest> nearest(end - first,
                                   KthSmallest(options_.min_samples - 1));
  const auto offer = [&](std::size_t vertex, double entry) {
    KthSmallest& kth = nearest[vertex - first];
    if (sign_ * entry < kth.bound() && IsEdge(entry)) kth.Offer(sign_ * entry);
  };
  for (std::size_t u = 0; u < end; ++u) {
    for (std::size_t v = std::max(first, u + 1); v < end; ++v) {
      offer(v, entries[matrix_->IndexOf(u, v)]);
    }
    if (u < first) continue;
    for (std::size_t v = u + 1; v < size_; ++v) {
      offer(u, entries[matrix_->IndexOf(u, v)]);
    }
  }
  for (std::size_t v = first; v < end; ++v) {
    cores_[v] = nearest[v - first].Finish();
  }
}

absl::Status MatrixScan::Scan(std::vector<VertexId> rows, const TreeLine& line,
                              Collector& found, double share) {
  std::vector<VertexId> in_line(size_);
  for (VertexId v = 0; v < size_; ++v) in_line[line.position(v)] = v;
  std::sort(rows.begin(), rows.end(), [&line](VertexId a, VertexId b) {
    return line.position(a) < line.position(b);
  });
  std::vector<absl::Status> errors((rows.size() + kRowsPerHub - 1) /
                                   kRowsPerHub);

  const auto scan_group = [&](std::size_t task, auto row_of) {
    using T = typename decltype(row_of(0))::value_type;
    const auto some =
        absl::MakeConstSpan(rows).subspan(task * kRowsPerHub, kRowsPerHub);
    Group<T> group(*this, line, in_line, some[some.size() / 2]);
    std::vector<Link> links;
    // A row is read even if no link is wanted, since it may hold an error.
    for (std::size_t i = 0;
         i < some.size() && errors[task].ok() && progress_.GoesOn(); ++i) {
      errors[task] = group.ScanRow(some[i], row_of(some[i]), links);
      found.Take(task, links);
    }
  };
  progress_.Run(share, errors.size(), [&](std::size_t task) {
    if (function_ != nullptr) {
      std::vector<double> row(size_);
      return scan_group(task, [&](VertexId u) {
        for (VertexId v = u + 1; v < size_; ++v) row[v] = (*function_)(u, v);
        return absl::MakeConstSpan(row).subspan(u + 1);
      });
    }
    const auto scan_entries = [&](auto entries) {
      scan_group(task, [&](VertexId u) {
        return entries.subspan(matrix_->IndexOf(u, u + 1), size_ - u - 1);
      });
    };
    std::visit(scan_entries, matrix_->entries());
  });
  absl::Status status = progress_.status();
  for (const absl::Status& error : errors) status.Update(error);
  return status;
}

}  // namespace mst::internal
