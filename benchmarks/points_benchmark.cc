// Times the tree of the points or the condensed matrix in a file, for
// points.py. Prints the milliseconds and the total weight.
//
// Usage: points_benchmark FILE DIMENSIONS MIN_SAMPLES THREADS TASK
// The file has raw floats or, for 0 dimensions, the doubles of a matrix. For
// points the task is tree, verify, or a method to force: kd, shadows or pairs.

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include "absl/strings/str_format.h"
#include "benchmarks/measure.h"
#include "mst/points/internal/methods.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"

namespace {

template <typename T>
std::vector<T> ReadRaw(const std::string& path) {
  std::vector<T> values(std::filesystem::file_size(path) / sizeof(T));
  std::ifstream(path, std::ios::binary)
      .read(reinterpret_cast<char*>(values.data()),
            static_cast<std::streamsize>(values.size() * sizeof(T)));
  return values;
}

// The best of three runs, or of fewer if they are long.
void Report(const std::function<void()>& run, const mst::Graph<double>& tree) {
  constexpr double kLongMilliseconds = 1500;
  double best = mst::measure::Milliseconds(run, 1);
  if (best < kLongMilliseconds) {
    best = std::min(best, mst::measure::Milliseconds(run, 2));
  }
  double total = 0;
  for (const mst::Edge<double>& edge : tree.edges()) total += edge.weight;
  std::cout << absl::StrFormat("%f %.17g\n", best, total);
}

void ReportOnPoints(const mst::PointView& points,
                    const mst::PointOptions& options, const std::string& task) {
  using mst::internal::Method;
  const std::map<std::string, Method> methods = {
      {"tree", Method::kChosen},
      {"verify", Method::kChosen},
      {"kd", Method::kKdTree},
      {"shadows", Method::kKdTreeOfShadows},
      {"pairs", Method::kAllPairs}};
  mst::Graph<double> tree = mst::Graph<double>::Create(0, {}).value();
  const auto build = [&] {
    tree =
        mst::internal::PointTreeBy(methods.at(task), points, options).value();
  };
  if (task != "verify") return Report(build, tree);
  build();
  std::vector<mst::VertexPair> pairs;
  for (const mst::Edge<double>& edge : tree.edges()) {
    pairs.push_back({edge.u, edge.v});
  }
  Report(
      [&] {
        mst::measure::Require(
            mst::VerifyPointTree(points, pairs, options)->verdict.accepted(),
            "the verifier accepts the tree");
      },
      tree);
}

}  // namespace

int main(int argc, char** argv) {
  mst::measure::Require(argc == 6, "there are five arguments");
  const std::size_t dimensions = std::stoul(argv[2]);
  const std::size_t min_samples = std::stoul(argv[3]);
  const mst::Parallelism parallelism = {std::stoi(argv[4])};
  if (dimensions == 0) {
    const std::vector<double> entries = ReadRaw<double>(argv[1]);
    const auto matrix = mst::MatrixView::Condensed(entries).value();
    mst::Graph<double> tree = mst::Graph<double>::Create(0, {}).value();
    Report(
        [&] {
          tree = mst::MatrixTree(
                     matrix,
                     {mst::Objective::kMinimum, min_samples, {}, parallelism})
                     .value();
        },
        tree);
  } else {
    const std::vector<float> coordinates = ReadRaw<float>(argv[1]);
    ReportOnPoints(mst::PointView::Create(coordinates, dimensions).value(),
                   {mst::Metric::kEuclidean, min_samples, {}, parallelism},
                   argv[5]);
  }
}
