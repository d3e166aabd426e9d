#include "mst/io/internal/settle.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/matrix_pairs.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/shortest_real.h"

namespace mst::io::internal {
namespace {

constexpr double kNoEntry = std::numeric_limits<double>::quiet_NaN();

bool IsFilled(double entry) { return entry != 0 && !std::isnan(entry); }

void MirrorTriangle(std::vector<double>& entries, std::size_t size,
                    EdgeCollector& edges) {
  bool has_above = false;
  bool has_below = false;
  ForEachPair(entries, size, [&](double above, double below) {
    has_above |= IsFilled(above);
    has_below |= IsFilled(below);
  });
  if (has_above == has_below) return;
  bool had_zeros = false;
  ForEachPair(entries, size, [&](double& above, double& below) {
    double& empty = has_above ? below : above;
    had_zeros |= empty == 0;
    empty = has_above ? above : below;
  });
  if (edges.options().directed) {
    edges.Note(
        "only one triangle of the matrix is filled, so each entry is an arc "
        "both ways; with --zero-is-missing, and zeros in the other, it is just "
        "one");
  } else if (had_zeros) {
    edges.Note(
        "one triangle of the matrix is all zeros, so only the other was read");
  }
}

// Pairs whose entry is one that programs also write for "no edge".
struct Suspects {
  void Add(bool is_suspect, double entry) {
    count += is_suspect;
    if (is_suspect) example = entry;
  }

  std::uint64_t count = 0;
  double example = 0;
};

// Any --missing says that all other entries are edges, even one that names
// nothing new.
void Doubt(const Suspects& suspects, const char* what, EdgeCollector& edges) {
  if (suspects.count == 0) return;
  char digits[kMaxRealBytes];
  const std::string value(digits, WriteReal(suspects.example, digits));
  Choice choice = {{"--missing=NA"},
                   absl::StrCat(what, " is an edge, as for ", suspects.count,
                                " of the pairs"),
                   {suspects.example == 0
                        ? "--zero-is-missing drops them"
                        : "--missing=" + value + " drops those of that value"}};
  if (edges.options().missing) edges.Note(choice.Note());
  edges.Record(std::move(choice));
}

// A correlation is 1 on the diagonal, and an identity in percent 100.
bool AreSimilarities(const std::vector<double>& diagonal, double largest) {
  const auto is_top = [&](double top) {
    const auto is_close = [top](double entry) {
      return std::abs(entry / top - 1) < 1e-6;
    };
    return (largest <= top || is_close(largest)) &&
           std::all_of(diagonal.begin(), diagonal.end(), is_close);
  };
  return diagonal.size() > 1 && (is_top(1) || is_top(100));
}

// Whether the points could be places on the globe, and not all be near its
// origin, as the plain numbers of most other data are.
bool CouldBeDegrees(const PointsFile& points) {
  constexpr double kNearOrigin = 10;
  if (points.dimensions != 2) return false;
  double reach[2] = {0, 0};
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    reach[i % 2] = std::max(reach[i % 2], std::abs(points.coordinates[i]));
  }
  const auto [latitude, longitude] = std::minmax(reach[0], reach[1]);
  return latitude <= 90 && longitude <= 180 && longitude > kNearOrigin;
}

// Loci that either profile lacks do not count, so a profile with few loci is
// close to all others.
void NoteSparseProfiles(const PointsFile& points, EdgeCollector& edges) {
  constexpr double kLeastShare = 0.2;
  constexpr std::size_t kMostToName = 5;
  const VertexId size = edges.labels().size();
  std::vector<double> called(points.dimensions, 0);  // By how many profiles.
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    called[i % points.dimensions] += std::isnan(points.coordinates[i]) ? 0 : 1;
  }
  std::vector<double> shared(size, 0);  // Summed over the other profiles.
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    if (std::isnan(points.coordinates[i])) continue;
    shared[i / points.dimensions] += called[i % points.dimensions] - 1;
  }
  const double most = *std::max_element(shared.begin(), shared.end());
  std::vector<std::string> names;
  std::size_t count = 0;
  for (VertexId v = 0; v < size; ++v) {
    if (shared[v] <= kLeastShare * most && count++ < kMostToName) {
      names.push_back(Shown(edges.labels().Label(v)));
    }
  }
  if (count == 0) return;
  edges.Note(
      absl::StrCat("almost all loci that the others have are missing in ",
                   count, " of the profiles: ", absl::StrJoin(names, ", "),
                   count > kMostToName ? " and more" : "",
                   "; such a profile is close to all others and joins them, so "
                   "it is best removed"));
}

}  // namespace

void SettleMatrix(MatrixFile& matrix, const std::vector<double>& diagonal,
                  EdgeCollector& edges) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const ReadOptions& options = edges.options();
  edges.reading().kind = Reading::Kind::kMatrix;
  const std::size_t size = edges.labels().size();
  const bool drops_zeros = edges.is_forest() || options.zero_is_missing;
  if (!drops_zeros) MirrorTriangle(matrix.entries, size, edges);
  std::uint64_t asymmetric = 0;
  Suspects zeros;
  Suspects negatives;
  Suspects infinities;
  double largest = -kInfinity;
  ForEachPair(matrix.entries, size, [&](double& above, double& below) {
    if (drops_zeros && above == 0) above = kNoEntry;
    if (drops_zeros && below == 0) below = kNoEntry;
    matrix.num_edges += !std::isnan(above) || !std::isnan(below);
    asymmetric += above != below &&
                  (!std::isunordered(above, below) ||
                   (!drops_zeros && std::isnan(above) != std::isnan(below)));
    zeros.Add(above == 0 || below == 0, 0);
    negatives.Add(above < 0 || below < 0, above < 0 ? above : below);
    infinities.Add(above == kInfinity || below == kInfinity, kInfinity);
    largest = std::max({largest, above, below});
  });
  if (asymmetric > 0 && !options.directed) {
    edges.Note(absl::StrCat(
        "the matrix is not symmetric; the better entry counts, for ",
        asymmetric, " of the pairs"));
  }
  const bool are_similarities = AreSimilarities(diagonal, largest);
  if (are_similarities && options.objective != Objective::kMaximum) {
    edges.Note(
        "the diagonal has the largest entries, so these look like "
        "similarities; --max joins the most similar");
  }
  Doubt(zeros, "a zero off the diagonal", edges);
  if (!are_similarities) Doubt(negatives, "a negative entry", edges);
  Doubt(infinities, "an infinite entry", edges);
}

void Transpose(PointsFile& points) {
  const std::size_t rows = points.coordinates.size() / points.dimensions;
  std::vector<double> turned(points.coordinates.size());
  for (std::size_t i = 0; i < turned.size(); ++i) {
    turned[i % points.dimensions * rows + i / points.dimensions] =
        points.coordinates[i];
  }
  points.coordinates = std::move(turned);
  points.dimensions = rows;
}

void SettlePoints(const PointsFile& points, std::optional<Metric> metric,
                  EdgeCollector& edges) {
  Reading& reading = edges.reading();
  reading.kind = Reading::Kind::kPoints;
  if (points.rule && !metric) return;
  reading.metric = metric.value_or(points.on_globe ? Metric::kGreatCircle
                                                   : Metric::kEuclidean);
  Choice choice = {{absl::StrCat("--metric=", NameOf(*reading.metric))}};
  if (!metric && !points.on_globe && CouldBeDegrees(points)) {
    choice.doubt =
        "the coordinates could be degrees, but were taken for a plane";
    choice.advice = {"--metric=great-circle measures on the globe"};
  }
  edges.Record(std::move(choice));
  if (metric == Metric::kHamming && edges.labels().size() > 2) {
    NoteSparseProfiles(points, edges);
  }
}

}  // namespace mst::io::internal
