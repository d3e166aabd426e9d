#include "cli/all_pairs.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <string>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "cli/console.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"

namespace mst::cli {
namespace {

constexpr double kNoEntry = std::numeric_limits<double>::quiet_NaN();

// The number of names, if it is none of them.
std::size_t FindColumn(const std::vector<std::string>& names,
                       std::initializer_list<const char*> wanted) {
  const auto found =
      std::find_first_of(names.begin(), names.end(), wanted.begin(),
                         wanted.end(), [](const std::string& a, const char* b) {
                           return absl::EqualsIgnoreCase(a, b);
                         });
  return static_cast<std::size_t>(found - names.begin());
}

bool ShowShare(double done) {
  ShowProgress(
      absl::StrCat("comparing pairs: ", static_cast<int>(100 * done), "%"));
  return true;
}

}  // namespace

absl::StatusOr<AllPairsFile> AllPairsFile::Read(const GraphFlags& flags) {
  io::ReadOptions options = WithProgress(flags.read, flags.path);
  if (options.format == io::Format::kAuto) options.format = io::Format::kPoints;
  absl::StatusOr<io::NumberTable> table =
      io::ReadNumberTable(flags.path, options);
  if (!table.ok()) return table.status();
  AllPairsFile file(flags, *std::move(table));
  if (!file.is_matrix()) {
    file.ChooseMetric();
  } else if (const absl::Status status = file.FoldMatrix(); !status.ok()) {
    return status;
  }
  return file;
}

// Columns of latitude and longitude make it great circles, between those alone.
void AllPairsFile::ChooseMetric() {
  const std::vector<std::string>& names = table_.column_names;
  const std::size_t latitude = FindColumn(names, {"lat", "latitude"});
  const std::size_t longitude =
      FindColumn(names, {"lon", "lng", "long", "longitude"});
  const bool on_globe = std::max(latitude, longitude) < names.size();
  metric_ = flags_.metric.value_or(on_globe ? Metric::kGreatCircle
                                            : Metric::kEuclidean);
  if (!on_globe || metric_ != Metric::kGreatCircle) return;
  std::vector<double> places;
  for (std::size_t row = 0; row < table_.values.size();
       row += table_.num_columns) {
    places.insert(places.end(), {table_.values[row + latitude],
                                 table_.values[row + longitude]});
  }
  table_.values = std::move(places);
  table_.num_columns = 2;
  table_.notes.push_back(
      absl::StrCat("the weights are kilometres between the columns ",
                   names[latitude], " and ", names[longitude]));
}

// Puts the better entry of each pair above the diagonal, and NaN if it has
// none.
absl::Status AllPairsFile::FoldMatrix() {
  const std::size_t size = table_.num_columns;
  const auto is_missing = [this](double entry) {
    return std::isnan(entry) || entry == flags_.missing ||
           (flags_.read.zero_is_missing && entry == 0);
  };
  const bool takes_nan =
      flags_.read.skip_nan || std::isnan(flags_.missing.value_or(0));
  std::size_t asymmetric = 0;
  std::size_t zeros = 0;
  for (VertexId u = 0; u < size; ++u) {
    for (VertexId v = u + 1; v < size; ++v) {
      double& above = table_.values[u * size + v];
      double below = table_.values[v * size + u];
      if (!takes_nan && std::isunordered(above, below)) {
        return absl::InvalidArgumentError(absl::StrCat(
            "the weight between ", table_.labels.Label(u), " and ",
            table_.labels.Label(v), " is NaN; --skip-nan drops such edges"));
      }
      if (is_missing(above)) above = kNoEntry;
      if (is_missing(below)) below = kNoEntry;
      asymmetric += std::islessgreater(above, below);
      above = flags_.objective == Objective::kMinimum ? std::fmin(above, below)
                                                      : std::fmax(above, below);
      zeros += above == 0;
      table_.num_edges -= std::isnan(above);
    }
  }
  if (asymmetric > 0) {
    table_.notes.push_back(absl::StrCat(
        "the matrix is not symmetric; the better entry counts, for ",
        asymmetric, " of the pairs"));
  }
  if (zeros > 0) {
    table_.notes.push_back(
        absl::StrCat("a zero off the diagonal is an edge, as for ", zeros,
                     " of the pairs; --zero-is-missing drops them"));
  }
  return absl::OkStatus();
}

MatrixOptions AllPairsFile::matrix_options() const {
  return {flags_.objective, flags_.min_samples.value_or(1), kNoEntry,
          flags_.parallelism(), ShowShare};
}

PointOptions AllPairsFile::point_options() const {
  return {metric_, flags_.min_samples.value_or(1), flags_.missing,
          flags_.parallelism(), ShowShare};
}

absl::StatusOr<io::GraphFile> AllPairsFile::FileOf(
    const absl::StatusOr<Graph<double>>& graph) const {
  if (graph.ok()) return io::GraphFile{table_, *graph};
  const bool names_a_point =
      absl::StartsWith(graph.status().message(), "point ");
  return absl::InvalidArgumentError(
      absl::StrCat(flags_.path, ": ", graph.status().message(),
                   names_a_point ? " (points count from 0)" : ""));
}

absl::StatusOr<io::GraphFile> AllPairsFile::Tree() const {
  return FileOf(is_matrix() ? MatrixTree(matrix(), matrix_options())
                            : PointTree(points(), point_options()));
}

absl::StatusOr<io::GraphFile> AllPairsFile::Evidence(
    std::vector<VertexPair> tree) const {
  const auto is_no_edge = [this](VertexPair pair) {
    const auto [u, v] = std::minmax(pair.u, pair.v);
    return u == v || v >= table_.labels.size() ||
           (is_matrix() &&
            std::isnan(table_.values[u * table_.num_columns + v]));
  };
  tree.erase(std::remove_if(tree.begin(), tree.end(), is_no_edge), tree.end());
  const absl::StatusOr<PairVerdict> verdict =
      is_matrix() ? VerifyMatrixTree(matrix(), tree, matrix_options())
                  : VerifyPointTree(points(), tree, point_options());
  return verdict.ok() ? FileOf(verdict->graph) : FileOf(verdict.status());
}

}  // namespace mst::cli
