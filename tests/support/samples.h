// Weights, graphs and matchers that many tests share.

#ifndef MST_TESTS_SUPPORT_SAMPLES_H_
#define MST_TESTS_SUPPORT_SAMPLES_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "benchmarks/generators.h"
#include "gtest/gtest.h"
#include "mst/graph/graph.h"
#include "mst/oracle/path_oracle.h"

namespace mst {

void PrintTo(PathAnswer answer, std::ostream* out);

namespace testing {

using generators::Random;
using generators::Shape;
using generators::TreeKind;

inline constexpr Objective kBothObjectives[] = {Objective::kMinimum,
                                                Objective::kMaximum};

// A weight that offers nothing but copies and `<`, and counts its comparisons.
class CountedWeight {
 public:
  CountedWeight(std::uint32_t value, std::uint64_t& comparisons)
      : value_(value), comparisons_(comparisons) {}

  bool operator<(const CountedWeight& other) const {
    ++comparisons_;
    return value_ < other.value_;
  }

 private:
  std::uint32_t value_;
  std::uint64_t& comparisons_;
};

// Weights from 0 to distinct - 1.
Graph<int> WithTies(const Shape& shape, std::uint32_t distinct, Random& random);
Graph<CountedWeight> WithCountedWeights(const Shape& shape,
                                        std::uint32_t distinct, Random& random,
                                        std::uint64_t& comparisons);

// On a path in order, each Borůvka step then only halves the nodes.
int RulerWeight(std::size_t edge);

Shape ShuffledTree(TreeKind kind, VertexId num_vertices, Random& random);

// All num_vertices^(num_vertices - 2) of them, from their Prüfer codes.
std::vector<Shape> AllLabelledTrees(VertexId num_vertices);

template <typename W>
Graph<W> MakeGraph(std::size_t num_vertices, std::vector<Edge<W>> edges) {
  return Graph<W>::Create(num_vertices, std::move(edges)).value();
}

// Whether `status` has `code`, and a message that contains `text`.
::testing::AssertionResult Fails(const absl::Status& status,
                                 absl::StatusCode code,
                                 const std::string& text);

inline ::testing::AssertionResult IsInvalid(const absl::Status& status,
                                            const std::string& text) {
  return Fails(status, absl::StatusCode::kInvalidArgument, text);
}

template <typename T>
::testing::AssertionResult IsInvalid(const absl::StatusOr<T>& result,
                                     const std::string& text) {
  return IsInvalid(result.status(), text);
}

}  // namespace testing
}  // namespace mst

#endif  // MST_TESTS_SUPPORT_SAMPLES_H_
