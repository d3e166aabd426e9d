// Times the tree of the points or the condensed matrix in a file, for
// points.py. Prints the milliseconds and the total weight.
//
// Usage: points_benchmark FILE DIMENSIONS MIN_SAMPLES THREADS
// The file has raw floats or, for 0 dimensions, the doubles of a matrix.

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "absl/strings/str_format.h"
#include "benchmarks/measure.h"
#include "mst/points/tree.h"

namespace {

template <typename T>
std::vector<T> ReadRaw(const std::string& path) {
  std::vector<T> values(std::filesystem::file_size(path) / sizeof(T));
  std::ifstream(path, std::ios::binary)
      .read(reinterpret_cast<char*>(values.data()),
            static_cast<std::streamsize>(values.size() * sizeof(T)));
  return values;
}

template <typename Solve>
void Report(Solve solve) {
  double total = 0;
  const auto run = [&] {
    const mst::Graph<double> tree = solve().value();
    total = 0;
    for (const mst::Edge<double>& edge : tree.edges()) total += edge.weight;
  };
  const double milliseconds = mst::measure::Milliseconds(run, 3);
  std::cout << absl::StrFormat("%f %.17g\n", milliseconds, total);
}

}  // namespace

int main(int argc, char** argv) {
  mst::measure::Require(argc == 5, "there are four arguments");
  const std::size_t dimensions = std::stoul(argv[2]);
  const std::size_t min_samples = std::stoul(argv[3]);
  const mst::Parallelism parallelism = {std::stoi(argv[4])};
  if (dimensions == 0) {
    const std::vector<double> entries = ReadRaw<double>(argv[1]);
    Report([&] {
      return mst::MatrixTree(
          mst::MatrixView::Condensed(entries).value(),
          {mst::Objective::kMinimum, min_samples, {}, parallelism});
    });
  } else {
    const std::vector<float> coordinates = ReadRaw<float>(argv[1]);
    Report([&] {
      return mst::PointTree(
          mst::PointView::Create(coordinates, dimensions).value(),
          {mst::Metric::kEuclidean, min_samples, {}, parallelism});
    });
  }
}
