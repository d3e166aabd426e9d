#include "mst/io/labels.h"

#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/base/random.h"

namespace mst::io {
namespace {

auto PeakMemory() {
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

// Spelled out, these labels would take 800 MB.
TEST(LabelsTest, ConsecutiveLabelsTakeNoMemoryEvenOnceOthersFollow) {
  constexpr VertexId kSize = 100000000;
  const auto before = PeakMemory();
  VertexLabels labels = VertexLabels::Consecutive(1, kSize);
  EXPECT_EQ(labels.Add("text"), kSize);
  EXPECT_EQ(labels.AddNumber(kSize + 1), kSize + 1);
  EXPECT_EQ(labels.AddNumber(kSize), kSize - 1);
  EXPECT_LT(PeakMemory(), 2 * before);
}

TEST(LabelsTest, AgreeWithAListOfTexts) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    mst::internal::Random random(seed);
    const std::uint64_t first = random.Below(20);
    VertexLabels labels = VertexLabels::Consecutive(first, random.Below(10));
    std::vector<std::string> list(labels.size());
    for (VertexId v = 0; v < list.size(); ++v) {
      list[v] = std::to_string(first + v);
    }

    for (std::uint32_t adds = random.Below(60); adds > 0; --adds) {
      const char* const suffixes[] = {"", "000000000001", "x"};
      const std::string label = std::to_string(1 + random.Below(40)) +
                                suffixes[random.Below(1 + seed % 3)];
      const auto at = static_cast<VertexId>(
          std::find(list.begin(), list.end(), label) - list.begin());
      ASSERT_EQ(labels.Find(label).has_value(), at < list.size());
      ASSERT_EQ(labels.Add(label), at);
      if (at == list.size()) list.push_back(label);
    }

    const std::vector<VertexId> new_ids = labels.SortIfNumbers();
    ASSERT_EQ(labels.size(), list.size());
    for (VertexId old = 0; old < list.size(); ++old) {
      const VertexId v = new_ids.empty() ? old : new_ids[old];
      ASSERT_EQ(labels.Label(v), list[old]);
      ASSERT_EQ(labels.Find(list[old]), v);
      if (v > 0 && labels.texts().empty()) {
        ASSERT_LT(std::stoull(labels.Label(v - 1)), std::stoull(list[old]));
      }
    }
  }
}

}  // namespace
}  // namespace mst::io
