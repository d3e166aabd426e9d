#include "mst/io/internal/edge_collector.h"

#include <algorithm>
#include <cmath>
#include <type_traits>

#include "absl/strings/str_cat.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/checks.h"
#include "mst/io/internal/lookalikes.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/shortest_real.h"

namespace mst::io::internal {
namespace {

using Kind = Number::Kind;

constexpr std::size_t kMinBatch = 4096;

// What a graph takes to be held and solved, at the least.
constexpr double kBytesPerVertex = 24;
constexpr double kBytesPerEdge = 24;

std::string Dropped(std::uint64_t count, const std::string& weight) {
  return absl::StrCat("dropped ", count, count == 1 ? " edge" : " edges",
                      " with the weight ", weight);
}

}  // namespace

EdgeCollector::EdgeCollector(const ReadOptions& options,
                             const LineReader& lines, Destination destination,
                             FileSummary& summary)
    : options_(options),
      lines_(lines),
      destination_(destination),
      summary_(summary),
      missing_(options, options.decimal_comma.value_or(false)),
      batch_size_(std::max(kMinBatch, destination.sink.preferred_batch_size())),
      decimal_comma_(options.decimal_comma.value_or(false)),
      decimal_is_certain_(options.decimal_comma.has_value()) {
  summary.reading.missing = missing_.texts();
}

void EdgeCollector::SetDecimalMark(bool comma, bool certain) {
  decimal_comma_ = comma;
  decimal_is_certain_ = certain;
  missing_ = MissingValues(options_, comma);
  summary_.reading.missing = missing_.texts();
}

absl::Status EdgeCollector::CheckPromise(std::uint64_t num_vertices,
                                         std::uint64_t num_edges) {
  const std::uint64_t held = destination_.in_memory != nullptr ? num_edges : 0;
  const absl::Status size = mst::internal::CheckGraphSize(num_vertices, held);
  if (!size.ok()) return Located(size);
  const double needed = kBytesPerVertex * static_cast<double>(num_vertices) +
                        kBytesPerEdge * static_cast<double>(held);
  const absl::Status memory =
      CheckMemory(needed,
                  absl::StrCat("the header promises ", num_vertices,
                               " vertices and ", num_edges, " edges, which"),
                  options_);
  if (!memory.ok()) {
    return Error(
        absl::StrCat(memory.message(),
                     held > num_vertices ? "; --stream keeps no edges" : ""),
        memory.code());
  }
  if (destination_.in_memory != nullptr) destination_.in_memory->Expect(held);
  return absl::OkStatus();
}

absl::Status EdgeCollector::DeclareVertices(std::uint64_t num_vertices,
                                            std::uint64_t num_edges) {
  absl::Status status = CheckPromise(num_vertices, num_edges);
  if (status.ok()) {
    summary_.labels =
        VertexLabels::Consecutive(1, static_cast<VertexId>(num_vertices));
  }
  return status;
}

absl::Status EdgeCollector::CheckListed(std::uint64_t promised,
                                        std::uint64_t line,
                                        const std::string& advice) const {
  if (num_listed_ == promised) return absl::OkStatus();
  return Error(absl::StrCat(
      "the header on line ", line, " promises ", promised, " entries, but ",
      num_listed_, " are listed",
      num_listed_ < promised ? "; the file may be truncated" : "", advice));
}

absl::Status EdgeCollector::AddDeclared(std::uint64_t u, std::uint64_t v,
                                        const WeightText& weight) {
  const std::uint64_t size = summary_.labels.size();
  if (u - 1 >= size || v - 1 >= size) {
    return Error(absl::StrCat("vertex ", u - 1 >= size ? u : v,
                              " is not among the vertices 1 to ", size,
                              " of the header"));
  }
  return AddBetween(static_cast<VertexId>(u - 1), static_cast<VertexId>(v - 1),
                    weight);
}

absl::Status EdgeCollector::AddLabeled(std::string_view u, std::string_view v,
                                       const WeightText& weight) {
  const std::optional<std::uint64_t> a = VertexLabels::PlainNumber(u);
  const std::optional<std::uint64_t> b = VertexLabels::PlainNumber(v);
  if (a && b) return Add(*a, *b, weight);
  const absl::StatusOr<VertexId> from = AddVertex(u);
  if (!from.ok()) return from.status();
  const absl::StatusOr<VertexId> to = AddVertex(v);
  return to.ok() ? AddBetween(*from, *to, weight) : to.status();
}

absl::StatusOr<VertexId> EdgeCollector::AddVertex(std::string_view label) {
  if (label.empty()) return Error("a vertex is missing");
  if (label.size() > kMaxLabelBytes) {
    return Error(absl::StrCat("a label is longer than the limit of ",
                              kMaxLabelBytes, " bytes"),
                 absl::StatusCode::kOutOfRange);
  }
  absl::Status status =
      resolved_ < pending_.size() ? ResolveLabels() : absl::OkStatus();
  if (status.ok()) status = CheckRoomForLabels(1);
  if (!status.ok()) return status;
  return summary_.labels.Add(label);
}

absl::Status EdgeCollector::AddBetween(VertexId u, VertexId v,
                                       const WeightText& weight) {
  ++resolved_;
  absl::Status status = Add(u, v, weight);
  if (!adds_both_ways_ || u == v || !status.ok()) return status;
  --num_listed_;
  ++resolved_;
  return Add(v, u, weight);
}

absl::Status EdgeCollector::AddEntry(VertexId u, VertexId v, double entry,
                                     bool is_integer) {
  const Number number = {is_integer ? Kind::kInteger : Kind::kReal,
                         is_integer ? static_cast<std::int64_t>(entry) : 0,
                         entry};
  // Only a forest needs the digits, to tell how the entry may have been
  // rounded.
  char text[kMaxRealBytes];
  const char* const end = is_forest() ? WriteReal(entry, text) : text;
  summary_.weighted = true;
  has_reals_ |= !is_integer;
  ++resolved_;
  return Keep(u, v,
              std::string_view(text, static_cast<std::size_t>(end - text)),
              number, /*kept=*/true);
}

bool EdgeCollector::AddIfPlain(std::uint64_t u, std::uint64_t v,
                               std::string_view weight, absl::Status& status) {
  const Number number = ParsePlainNumber(weight);
  if (number.kind == Kind::kInvalid ||
      (decimal_comma_ && number.kind != Kind::kInteger)) {
    return false;
  }
  status = AddParsed(u, v, weight, number);
  return true;
}

absl::Status EdgeCollector::Add(std::uint64_t u, std::uint64_t v,
                                const WeightText& text) {
  return AddParsed(u, v, text,
                   text
                       ? ParseNumber(*text, decimal_comma_, decimal_is_certain_)
                       : Number{});
}

absl::Status EdgeCollector::AddParsed(std::uint64_t u, std::uint64_t v,
                                      const WeightText& text,
                                      const Number& weight) {
  summary_.weighted |= text.has_value();
  bool kept = !(options_.zero_is_missing && weight.real == 0);
  if (text && missing_.Match(*text, weight)) {
    kept = false;
    ++num_missing_;
  } else if (weight.kind == Kind::kInteger) {
    num_inexact_ += IsInexact(weight);
  } else if (weight.kind == Kind::kReal) {
    has_reals_ |= kept;
  } else if (weight.kind == Kind::kHugeInteger) {
    if (huge_integer_.ok()) huge_integer_ = WeightError(*text, weight.kind);
    ++num_inexact_;
  } else if (options_.skip_nan && (weight.kind == Kind::kNan || IsGap(*text))) {
    kept = false;
    ++num_nans_;
  } else {
    return WeightError(*text, weight.kind);
  }
  return Keep(u, v, text, weight, kept);
}

inline absl::Status EdgeCollector::Keep(std::uint64_t u, std::uint64_t v,
                                        const WeightText& text,
                                        const Number& weight, bool kept) {
  ++num_listed_;
  num_kept_ += kept;
  last_weight_ = weight.real;
  pending_.emplace_back() = {u, v, weight.integer, weight.real, kept};
  if (kept && destination_.origins != nullptr) {
    destination_.origins->push_back(
        {lines_.Origin(line()),
         text ? std::optional(RoundingError(*text, decimal_comma_))
              : std::nullopt});
  }
  return pending_.size() < batch_size_ ? absl::OkStatus() : Flush();
}

absl::Status EdgeCollector::WeightError(std::string_view text,
                                        Kind kind) const {
  if (IsGap(text)) {
    return Error(absl::StrCat("the weight is ",
                              text.empty() ? "missing" : Shown(text),
                              "; --skip-nan drops such edges"));
  }
  const std::string weight = "the weight " + Shown(text);
  switch (kind) {
    case Kind::kNan:
      return Error("the weight is NaN; --skip-nan drops such edges");
    case Kind::kHugeInteger:
      return Error(weight +
                   " does not fit in 64 bits; with a decimal point it "
                   "would be rounded to a double");
    case Kind::kOutOfRange:
      return Error(weight + " is beyond the range of a double");
    default:
      break;
  }
  if (!IsNumber(text)) {
    const bool is_wide =
        summary_.reading.columns.size() > 3 && num_listed_ == 0;
    return Error(weight + " is not a number" +
                 (is_wide ? "; --metric=hamming reads allele profiles" : "") +
                 (num_listed_ == 0 && !summary_.reading.columns.empty()
                      ? "; --weight-column names another column, or none"
                      : ""));
  }
  return Error(absl::StrCat(
      weight,
      NeedsDecimalComma(text) ? " has another decimal mark than expected"
                              : " may be a fraction or thousands",
      "; --decimal=comma or --decimal=point says which mark the file uses"));
}

absl::Status EdgeCollector::CheckRoomForLabels(std::size_t more) const {
  if (summary_.labels.size() + more <= kMaxVertices) return absl::OkStatus();
  return Error(absl::StrCat("the vertices reach the limit of ", kMaxVertices),
               absl::StatusCode::kOutOfRange);
}

absl::Status EdgeCollector::ResolveLabels() {
  absl::Status status = CheckRoomForLabels(2 * (pending_.size() - resolved_));
  if (!status.ok()) return status;
  VertexLabels& labels = summary_.labels;
  mst::internal::ForEachFetchingAhead(
      std::exchange(resolved_, pending_.size()), pending_.size(),
      [&](std::size_t i) {
        labels.PrefetchNumber(pending_[i].u);
        labels.PrefetchNumber(pending_[i].v);
      },
      [&](std::size_t i) {
        pending_[i].u = labels.AddNumber(pending_[i].u);
        pending_[i].v = labels.AddNumber(pending_[i].v);
      });
  return status;
}

template <typename W>
absl::Status EdgeCollector::Send(std::vector<Edge<W>>& batch) {
  batch.resize(pending_.size());
  std::size_t count = 0;
  for (const Pending& edge : pending_) {
    batch[count].u = static_cast<VertexId>(edge.u);
    batch[count].v = static_cast<VertexId>(edge.v);
    if constexpr (std::is_integral_v<W>) {
      batch[count].weight = edge.integer;
    } else {
      batch[count].weight = edge.real;
    }
    count += edge.kept;
  }
  pending_.clear();
  resolved_ = 0;
  summary_.num_edges += count;
  if (destination_.in_memory != nullptr && summary_.num_edges > kMaxEdges) {
    return Error(absl::StrCat("the edges pass the limit of ", kMaxEdges,
                              "; --stream has none"),
                 absl::StatusCode::kOutOfRange);
  }
  return destination_.sink.Add(absl::MakeConstSpan(batch.data(), count),
                               summary_.labels);
}

absl::Status EdgeCollector::Flush() {
  if (options_.strict) {
    const absl::Status guesses = CheckHasNoGuess(summary_.reading);
    if (!guesses.ok()) {
      return lines_.ErrorOfFile(std::string(guesses.message()));
    }
  }
  absl::Status status = ResolveLabels();
  if (!status.ok() || pending_.empty()) return status;
  return has_reals_ || !huge_integer_.ok() ? Send(reals_) : Send(integers_);
}

absl::Status EdgeCollector::Finish() {
  if (!huge_integer_.ok() && !has_reals_) return huge_integer_;
  if (num_nans_ > 0) Note(Dropped(num_nans_, "NaN, NA or none"));
  if (num_missing_ > 0) Note(Dropped(num_missing_, *options_.missing));
  if (has_reals_ && num_inexact_ > 0) {
    Note(absl::StrCat(
        "as some weights are reals, all are doubles, which rounds ",
        num_inexact_, " of the integers"));
  }
  absl::Status status = Flush();
  if (num_listed_ == 0 && summary_.labels.size() == 0) {
    Note("there are no vertices and no edges");
  }
  for (std::string& note : FindLookalikes(summary_.labels)) {
    Note(std::move(note));
  }
  return status;
}

}  // namespace mst::io::internal
