#include "mst/io/internal/lookalikes.h"

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "mst/base/seeded_hash.h"
#include "mst/io/internal/text/accents.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

std::string TwoVertices(const std::string& a, const std::string& b,
                        const char* because) {
  return absl::StrCat(because, ", so ", Shown(a), " and ", Shown(b),
                      " are two vertices");
}

void FindEqualNumbers(const VertexLabels& labels,
                      std::vector<std::string>& notes) {
  for (const std::string& label : labels.texts()) {
    const Number number = ParseNumber(label);
    if (number.kind > Number::Kind::kReal) continue;
    const std::string plain = absl::StrFormat("%.17g", number.real);
    if (plain != label && labels.Find(plain)) {
      return notes.push_back(TwoVertices(label, plain, "labels are text"));
    }
  }
}

std::u32string Folded(const std::string& label) {
  std::u32string folded = Decomposed(label);
  std::transform(folded.begin(), folded.end(), folded.begin(), ToLower);
  return folded;
}

// Codes such as those of Base64 differ in case on purpose, so one example of
// each kind is enough.
void FindEqualWords(const VertexLabels& labels,
                    std::vector<std::string>& notes) {
  const mst::internal::SeededHash hash;
  mst::internal::SeededMap<std::uint64_t, const std::string*> seen;
  seen.reserve(labels.texts().size());
  bool noted[] = {false, false};
  for (const std::string& label : labels.texts()) {
    const std::u32string folded = Folded(label);
    const std::string_view bytes(reinterpret_cast<const char*>(folded.data()),
                                 folded.size() * sizeof(char32_t));
    const auto [entry, is_new] = seen.try_emplace(hash(bytes), &label);
    const std::string& other = *entry->second;
    if (is_new || Folded(other) != folded) continue;
    const bool same_case = Decomposed(other) == Decomposed(label);
    if (std::exchange(noted[same_case], true)) continue;
    notes.push_back(TwoVertices(other, label,
                                same_case ? "an accent is coded in two ways"
                                          : "letter case counts in labels"));
  }
}

}  // namespace

std::vector<std::string> FindLookalikes(const VertexLabels& labels) {
  std::vector<std::string> notes;
  FindEqualNumbers(labels, notes);
  FindEqualWords(labels, notes);
  return notes;
}

}  // namespace mst::io::internal
