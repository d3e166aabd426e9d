#include "tests/support/samples.h"

#include <algorithm>

#include "absl/numeric/bits.h"
#include "absl/strings/match.h"

namespace mst {

void PrintTo(PathAnswer answer, std::ostream* out) {
  if (answer.has_edge()) {
    *out << "edge " << answer.edge();
  } else if (answer.connected()) {
    *out << "same vertex";
  } else {
    *out << (answer.no_such_vertex() ? "no such vertex" : "disconnected");
  }
}

namespace testing {
namespace {

Shape FromPrueferCode(std::vector<VertexId> code, VertexId num_vertices) {
  code.push_back(num_vertices - 1);
  std::vector<int> to_come(num_vertices, 0);
  for (const VertexId v : code) ++to_come[v];
  Shape tree = {num_vertices, {}};
  for (const VertexId parent : code) {
    const auto leaf = std::find(to_come.begin(), to_come.end(), 0);
    tree.edges.push_back(
        {static_cast<VertexId>(leaf - to_come.begin()), parent});
    *leaf = -1;
    --to_come[parent];
  }
  return tree;
}

}  // namespace

Graph<int> WithTies(const Shape& shape, std::uint32_t distinct,
                    Random& random) {
  return generators::WithWeights(shape, [&](std::size_t) {
    return static_cast<int>(random.Below(distinct));
  });
}

Graph<CountedWeight> WithCountedWeights(const Shape& shape,
                                        std::uint32_t distinct, Random& random,
                                        std::uint64_t& comparisons) {
  return generators::WithWeights(shape, [&](std::size_t) {
    return CountedWeight(random.Below(distinct), comparisons);
  });
}

int RulerWeight(std::size_t edge) { return absl::countr_zero(edge + 1); }

Shape ShuffledTree(TreeKind kind, VertexId num_vertices, Random& random) {
  return generators::Shuffled(generators::Tree(kind, num_vertices, random),
                              random);
}

std::vector<Shape> AllLabelledTrees(VertexId num_vertices) {
  if (num_vertices < 2) return {{num_vertices, {}}};
  std::vector<Shape> trees;
  std::vector<VertexId> code(num_vertices - 2, 0);
  while (true) {
    trees.push_back(FromPrueferCode(code, num_vertices));
    std::size_t digit = 0;
    while (digit < code.size() && ++code[digit] == num_vertices) {
      code[digit++] = 0;
    }
    if (digit == code.size()) return trees;
  }
}

::testing::AssertionResult Fails(const absl::Status& status,
                                 absl::StatusCode code,
                                 const std::string& text) {
  if (status.code() == code && absl::StrContains(status.message(), text)) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure()
         << status << "\nis not " << absl::Status(code, text);
}

}  // namespace testing
}  // namespace mst
