#include "mst/io/internal/label_comments.h"

#include <utility>

#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr char kLabelsFrom[] = "%mst-labels-from";
constexpr char kLabel[] = "%mst-label";

}  // namespace

std::string LabelComments::Write(const VertexLabels& labels) {
  if (const auto first = labels.first_of_consecutive()) {
    return *first == 1 ? "" : absl::StrCat(kLabelsFrom, " ", *first, "\n");
  }
  std::string lines;
  for (VertexId v = 0; v < labels.size(); ++v) {
    absl::StrAppend(&lines, kLabel, " \"",
                    absl::Utf8SafeCEscape(labels.Label(v)), "\"\n");
  }
  return lines;
}

bool LabelComments::Read(std::string_view line) {
  line = Trim(line);
  const std::string_view mark = Words(line).Next();
  const std::string_view value = Trim(line.substr(mark.size()));
  if (mark == kLabelsFrom) {
    first_ = VertexLabels::PlainNumber(value);
    return first_.has_value();
  }
  if (mark != kLabel) return true;
  std::string label;
  const VertexId next = named_.size();
  return value.size() > 2 && value.front() == '"' && value.back() == '"' &&
         absl::CUnescape(std::string(value.substr(1, value.size() - 2)),
                         &label) &&
         next < kMaxVertices && named_.Add(label) == next;
}

bool LabelComments::Apply(VertexLabels& labels) && {
  if (first_) labels = VertexLabels::Consecutive(*first_, labels.size());
  if (named_.size() == 0) return true;
  if (named_.size() != labels.size()) return false;
  labels = std::move(named_);
  return true;
}

}  // namespace mst::io::internal
