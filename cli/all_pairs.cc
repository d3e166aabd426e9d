#include "cli/all_pairs.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "cli/console.h"
#include "mst/base/process_limits.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"

namespace mst::cli {
namespace {

constexpr double kNoEntry = std::numeric_limits<double>::quiet_NaN();

bool ShowShare(double done) {
  ShowProgress(
      absl::StrCat("comparing pairs: ", static_cast<int>(100 * done), "%"));
  return true;
}

// The metric of which the rule is a rounding. A tree that is minimal by that is
// so by the rule too.
std::optional<Metric> MetricOf(io::TsplibRule rule) {
  if (rule == io::TsplibRule::kManhattan) return Metric::kManhattan;
  if (rule == io::TsplibRule::kMaximum ||
      rule == io::TsplibRule::kGeographical) {
    return std::nullopt;
  }
  return Metric::kEuclidean;
}

// Nothing if a weight is infinite, as a core can be.
std::optional<Graph<std::int64_t>> AsIntegers(const Graph<double>& graph) {
  std::vector<Edge<std::int64_t>> edges;
  for (const auto& [u, v, weight] : graph.edges()) {
    if (std::isinf(weight)) return std::nullopt;
    edges.push_back({u, v, static_cast<std::int64_t>(weight)});
  }
  return *Graph<std::int64_t>::Create(graph.num_vertices(), std::move(edges));
}

// The library says "point 7 is ...".
std::string WithLabel(const std::string& message,
                      const io::VertexLabels& labels) {
  const std::vector<std::string> words =
      absl::StrSplit(message, absl::MaxSplits(' ', 2));
  VertexId point = 0;
  if (words.size() < 3 || words[0] != "point" ||
      !absl::SimpleAtoi(words[1], &point)) {
    return message;
  }
  return absl::StrCat(
      "point ", io::EdgeListField(labels.Label(point)), " ", words[2],
      labels.first_of_consecutive() == 0U ? " (points count from 0)" : "");
}

}  // namespace

AllPairsFile::AllPairsFile(io::InputFile file, const GraphFlags& flags)
    : flags_(flags),
      file_(std::move(file)),
      min_samples_(flags.min_samples.value_or(std::max<std::uint64_t>(
          std::min<std::uint64_t>(flags.default_min_samples,
                                  summary().labels.size()),
          1))) {}

absl::StatusOr<AllPairsFile> AllPairsFile::Create(io::InputFile file,
                                                  const GraphFlags& flags) {
  AllPairsFile pairs(std::move(file), flags);
  absl::Status status;
  if (flags.read.keep_columns) {
    status = absl::InvalidArgumentError(
        "--keep-columns is for a table of edges, which points and matrices are "
        "not");
  } else if (auto* const points = std::get_if<io::PointsFile>(&pairs.file_)) {
    status = pairs.PreparePoints(*points);
  } else if (flags.read.metric) {
    status = absl::InvalidArgumentError(
        "--metric is for points, but this is a matrix");
  }
  if (!status.ok()) {
    return absl::Status(status.code(),
                        absl::StrCat(flags.path, ": ", status.message()));
  }
  if (auto* const matrix = std::get_if<io::MatrixFile>(&pairs.file_)) {
    matrix->Fold(flags.objective);
  }
  return pairs;
}

absl::Status AllPairsFile::PreparePoints(io::PointsFile& points) {
  if (flags_.read.metric) points.rule.reset();
  metric_ = points.reading.metric.value_or(Metric::kEuclidean);
  if ((flags_.read.skip_nan && !flags_.read.transpose) ||
      flags_.read.zero_is_missing ||
      (flags_.read.missing && metric_ != Metric::kHamming)) {
    return absl::InvalidArgumentError(
        "points have no weights to drop; --missing is for the profiles of "
        "--metric=hamming");
  }
  if (!points.rule && flags_.objective == Objective::kMaximum) {
    return absl::InvalidArgumentError(
        "points have only a minimum tree, so --max and --op=min need a matrix "
        "or edges");
  }
  if (points.on_globe && !flags_.read.metric) {
    points.notes.emplace_back(
        "the weights are kilometres on great circles; --metric names another "
        "distance");
  }
  if (!points.rule || min_samples_ == 1) return absl::OkStatus();
  absl::StatusOr<io::MatrixFile> matrix =
      io::DistanceMatrix(points, flags_.read);
  if (!matrix.ok()) return matrix.status();
  file_ = *std::move(matrix);
  return absl::OkStatus();
}

const io::FileSummary& AllPairsFile::summary() const {
  return io::SummaryOf(file_);
}

// On the globe, a degree of longitude is as wide as at the mean latitude.
Places AllPairsFile::PlacesInPlane() const {
  if (matrix() != nullptr || points().dimensions > 2 ||
      metric_ == Metric::kHamming) {
    return {};
  }
  Places places(points().labels.size());
  double mean = 0;
  for (VertexId v = 0; v < places.size(); ++v) {
    const absl::Span<const double> point = points().point(v);
    std::copy(point.begin(), point.end(), places[v].begin());
    mean += point[0] / static_cast<double>(places.size());
  }
  if (points().on_globe || metric_ == Metric::kGreatCircle ||
      points().rule == io::TsplibRule::kGeographical) {
    const double width = std::cos(mean * std::acos(-1.0) / 180);
    for (auto& place : places) place = {place[1] * width, place[0]};
  }
  return places;
}

MatrixOptions AllPairsFile::matrix_options() const {
  return {flags_.objective, min_samples_,     kNoEntry, flags_.parallelism(),
          ShowShare,        Triangles::kUpper};  // The file's matrix has been
                                                 // folded.
}

PointOptions AllPairsFile::point_options() const {
  return {metric_, min_samples_,
          metric_ == Metric::kHamming ? std::optional(kNoEntry) : std::nullopt,
          flags_.parallelism(), ShowShare};
}

absl::StatusOr<Graph<double>> AllPairsFile::TreeByRule() const {
  const io::PointsFile& file = points();
  const std::optional<Metric> metric = MetricOf(*file.rule);
  if (!metric || flags_.objective == Objective::kMaximum) {
    const auto distance = [&file](VertexId u, VertexId v) {
      return io::TsplibDistance(*file.rule, file.point(u), file.point(v));
    };
    return FunctionTree(file.labels.size(), distance, matrix_options());
  }
  PointOptions options = point_options();
  options.metric = *metric;
  const absl::StatusOr<Graph<double>> tree = PointTree(point_view(), options);
  return tree.ok() ? WeighByRule({}, tree->edges()) : tree;
}

// The graph of `pairs` and `more`, with each pair once.
absl::StatusOr<Graph<double>> AllPairsFile::WeighByRule(
    std::vector<VertexPair> pairs, absl::Span<const Edge<double>> more) const {
  for (const Edge<double>& edge : more) pairs.push_back({edge.u, edge.v});
  std::vector<std::pair<VertexId, VertexId>> sorted(pairs.size());
  std::transform(
      pairs.begin(), pairs.end(), sorted.begin(),
      [](const VertexPair& pair) { return std::minmax(pair.u, pair.v); });
  std::sort(sorted.begin(), sorted.end());
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
  const io::PointsFile& file = points();
  std::vector<Edge<double>> edges;
  edges.reserve(sorted.size());
  for (const auto& [u, v] : sorted) {
    edges.push_back(
        {u, v, io::TsplibDistance(*file.rule, file.point(u), file.point(v))});
  }
  return Graph<double>::Create(file.labels.size(), std::move(edges));
}

absl::StatusOr<io::GraphFile> AllPairsFile::FileOf(
    const absl::StatusOr<Graph<double>>& graph) const {
  if (!graph.ok()) {
    return absl::InvalidArgumentError(absl::StrCat(
        flags_.path, ": ",
        WithLabel(std::string(graph.status().message()), summary().labels)));
  }
  const bool has_integers =
      matrix() != nullptr ? matrix()->has_integers : has_rule();
  std::optional<Graph<std::int64_t>> integers =
      has_integers ? AsIntegers(*graph) : std::nullopt;
  return integers ? io::GraphFile{summary(), *std::move(integers)}
                  : io::GraphFile{summary(), *graph};
}

absl::StatusOr<io::GraphFile> AllPairsFile::Tree() const {
  if (matrix() != nullptr) {
    return FileOf(MatrixTree(matrix_view(), matrix_options()));
  }
  return FileOf(has_rule() ? TreeByRule()
                           : PointTree(point_view(), point_options()));
}

absl::StatusOr<io::GraphFile> AllPairsFile::AllEdges() const {
  // For the graph, and for what a command makes of it.
  constexpr std::uint64_t kBytesPerPair = 48;
  const std::uint64_t pairs = summary().num_edges;
  if (pairs > std::min<std::uint64_t>(
                  kMaxEdges, internal::MemoryLimit() / kBytesPerPair)) {
    return absl::ResourceExhaustedError(
        absl::StrCat(flags_.path, ": this needs a list of all ", pairs,
                     " pairs of the points, which does not fit in memory"));
  }
  return FileOf(CompleteGraph(point_view(), point_options()));
}

absl::StatusOr<io::GraphFile> AllPairsFile::Evidence(
    std::vector<VertexPair> tree) const {
  const std::size_t size = summary().labels.size();
  const auto is_no_edge = [&](VertexPair pair) {
    const auto [u, v] = std::minmax(pair.u, pair.v);
    return u == v || v >= size ||
           (matrix() != nullptr && std::isnan(matrix()->entries[u * size + v]));
  };
  tree.erase(std::remove_if(tree.begin(), tree.end(), is_no_edge), tree.end());
  if (has_rule()) {
    // If any edge improves a tree, then one of an optimal tree does.
    const absl::StatusOr<Graph<double>> best = TreeByRule();
    return FileOf(best.ok() ? WeighByRule(std::move(tree), best->edges())
                            : best);
  }
  const absl::StatusOr<PairVerdict> verdict =
      matrix() != nullptr
          ? VerifyMatrixTree(matrix_view(), tree, matrix_options())
          : VerifyPointTree(point_view(), tree, point_options());
  return verdict.ok() ? FileOf(verdict->graph) : FileOf(verdict.status());
}

}  // namespace mst::cli
