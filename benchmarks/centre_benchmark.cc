// The verifier and KKT on several oracles, measured in solves. Each argument
// multiplies the number of edges of every family; the default is 1.

#include <algorithm>
#include <string>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "benchmarks/contenders.h"
#include "benchmarks/families.h"
#include "benchmarks/measure.h"
#include "benchmarks/vqsort_kruskal.h"
#include "mst/oracle/oracles.h"

namespace mst::measure {
namespace {

template <typename W>
void CompareOracles(const std::string& family, double scale) {
  constexpr int kRounds = 5;
  const Graph<W> graph = generators::Family<W>(family, scale);
  const Contenders ours(graph);
  const auto kind = [](OracleKind wanted) {
    return MakeOracleFactory({wanted, /*k=*/1}).value();
  };
  std::vector<EdgeId> tree;
  const std::vector<double> times =
      Race({[&] { tree = baselines::VqsortKruskal(graph); }, ours.Solver(),
            ours.Verifier(), ours.Verifier(1, kind(OracleKind::kDefault)),
            ours.Verifier(1, kind(OracleKind::kBitmask)),
            ours.Verifier(1, kind(OracleKind::kOffline)), ours.Kkt(),
            ours.Kkt(1, kind(OracleKind::kOffline))},
           kRounds);
  std::sort(tree.begin(), tree.end());
  Require(tree == ours.forest(), "Kruskal on vqsort finds the same edges");
  std::vector<std::string> row = {family, Figure(times[1]),
                                  Figure(times[0] / times[1])};
  for (std::size_t i = 2; i < times.size(); ++i) {
    row.push_back(Figure(times[i] / times[1]));
  }
  PrintRow(row);
}

template <typename W>
void CompareOraclesOnFamilies(const char* weight_type, double scale) {
  PrintHeader(
      absl::StrCat("In solves, with ", weight_type, " at scale ", scale),
      {"Family", "Solve, ms", "vqsort", "Verifier", "by factory", "on bitmask",
       "on offline", "KKT", "on offline"});
  for (const char* family : generators::kAllFamilies) {
    CompareOracles<W>(family, scale);
  }
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  std::vector<std::string> scales(argv + 1, argv + argc);
  if (scales.empty()) scales = {"1"};
  for (const std::string& text : scales) {
    double scale = 0;
    mst::measure::Require(absl::SimpleAtod(text, &scale) && scale >= 0.001,
                          "a scale is a number from 0.001 up");
    mst::measure::CompareOraclesOnFamilies<float>("float", scale);
    mst::measure::CompareOraclesOnFamilies<double>("double", scale);
  }
}
