#include "mst/io/internal/formats/entry.h"

namespace mst::io::internal {

absl::Status ParseEntry(Words words, std::optional<bool>& weighted,
                        const LineReader& lines, EdgeCollector& edges) {
  std::uint64_t u = 0;
  std::uint64_t v = 0;
  if (!words.NextCount(u) || !words.NextCount(v)) {
    const std::string_view bad = words.Next();
    return lines.Error(bad.empty() ? "a vertex is missing"
                                   : Shown(bad) + " is not a vertex number");
  }
  const std::string_view weight = words.Next();
  if (!weighted) weighted = !weight.empty();
  const std::string_view extra = *weighted ? words.Next() : weight;
  if (!extra.empty()) {
    return lines.Error("there is one field too many, " + Shown(extra));
  }
  return edges.AddDeclared(u, v,
                           *weighted ? std::optional(weight) : std::nullopt);
}

}  // namespace mst::io::internal
