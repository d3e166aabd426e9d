// What all formats share: from the fields of an edge to batches for a sink.

#ifndef MST_IO_INTERNAL_EDGE_COLLECTOR_H_
#define MST_IO_INTERNAL_EDGE_COLLECTOR_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/base/buffer.h"
#include "mst/io/edge_sink.h"
#include "mst/io/internal/choices.h"
#include "mst/io/internal/graph_sink.h"
#include "mst/io/internal/missing_value.h"
#include "mst/io/internal/text/line_reader.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {

// Where and how an edge was written.
struct EdgeOrigin {
  std::uint64_t line;
  std::optional<double> rounding_error;  // Of the weight, if there is one.
};

using EdgeOrigins = mst::internal::HugeVector<EdgeOrigin>;

// What the caller can use. It decides how a doubtful table is read.
enum class Wanted { kAnything, kGraph, kForest };

struct Destination {
  EdgeSink& sink;
  GraphSink* in_memory = nullptr;  // The sink again, if it keeps the edges.
  EdgeOrigins* origins = nullptr;  // Wanted of a forest.
  Wanted wanted = Wanted::kAnything;
};

// Errors are for the current line, unless SetLine names another.
class EdgeCollector {
 public:
  // The text of a weight, if the format has one.
  using WeightText = std::optional<std::string_view>;

  EdgeCollector(const ReadOptions& options, const LineReader& lines,
                Destination destination, FileSummary& summary);

  const ReadOptions& options() const { return options_; }
  Wanted wanted() const { return destination_.wanted; }
  bool is_forest() const { return wanted() == Wanted::kForest; }
  VertexLabels& labels() { return summary_.labels; }
  Reading& reading() { return summary_.reading; }

  // For what the user should know, and yet no flag would change.
  void Note(std::string note) { summary_.notes.push_back(std::move(note)); }

  // For all that a flag could change.
  void Record(Choice choice) {
    internal::Record(std::move(choice), options_, summary_);
  }
  void RecordAll(const std::vector<Choice>& choices) {
    for (const Choice& choice : choices) Record(choice);
  }

  // How many edges were listed, dropped ones too.
  std::uint64_t num_listed() const { return num_listed_; }

  std::uint64_t num_kept() const { return num_kept_; }
  double last_weight() const { return last_weight_; }
  OtherColumns& other_columns() { return summary_.other_columns; }

  // For a parser that adds an edge only after it has read on.
  void SetLine(std::uint64_t line) { line_ = line; }
  absl::Status Error(
      const std::string& cause,
      absl::StatusCode code = absl::StatusCode::kInvalidArgument) const {
    return lines_.ErrorAt(line(), cause, code);
  }

  // `status`, as an error of this file.
  absl::Status Located(const absl::Status& status) const {
    return status.ok() ? status
                       : Error(std::string(status.message()), status.code());
  }

  // Whether the format gives no direction to the edges that follow. If arcs are
  // asked for, AddDeclared and AddBetween then add two.
  void SetUndirected(bool is_undirected) {
    adds_both_ways_ = is_undirected && options_.directed;
  }

  // See ParseNumber.
  void SetDecimalMark(bool comma, bool certain);

  // Fails if a header's counts are beyond the limits or the memory.
  absl::Status CheckPromise(std::uint64_t num_vertices,
                            std::uint64_t num_edges);

  // CheckPromise, for a format whose vertices are 1 to num_vertices.
  absl::Status DeclareVertices(std::uint64_t num_vertices,
                               std::uint64_t num_edges);

  // Fails unless so many edges were listed, as the header on `line` promised.
  absl::Status CheckListed(std::uint64_t promised, std::uint64_t line,
                           const std::string& advice = "") const;

  // An edge between declared vertices.
  absl::Status AddDeclared(std::uint64_t u, std::uint64_t v,
                           const WeightText& weight);

  // The vertex with this label, which may be new.
  absl::StatusOr<VertexId> AddVertex(std::string_view label);

  // An edge between two of labels(), which must have all earlier ends.
  absl::Status AddBetween(VertexId u, VertexId v, const WeightText& weight);

  // The same for an entry of a matrix, which is never dropped.
  absl::Status AddEntry(VertexId u, VertexId v, double entry, bool is_integer);

  // An edge between labels, or between those of two plain numbers.
  absl::Status AddLabeled(std::string_view u, std::string_view v,
                          const WeightText& weight);
  absl::Status AddLabeled(std::uint64_t u, std::uint64_t v,
                          const WeightText& weight) {
    return Add(u, v, weight);
  }

  // The same, if `weight` is a number just as C writes it. Otherwise returns
  // false, and leaves `status` alone.
  bool AddIfPlain(std::uint64_t u, std::uint64_t v, std::string_view weight,
                  absl::Status& status);

  // Passes on the edges so far, after which labels() has all their ends. Under
  // ReadOptions::strict, fails instead if there has been a guess.
  absl::Status Flush();

  absl::Status Finish();

 private:
  struct Pending {
    std::uint64_t u;
    std::uint64_t v;
    std::int64_t integer;
    double real;
    bool kept;
  };

  std::uint64_t line() const { return line_.value_or(lines_.number()); }

  absl::Status Keep(std::uint64_t u, std::uint64_t v, const WeightText& text,
                    const Number& weight, bool kept);
  absl::Status Add(std::uint64_t u, std::uint64_t v, const WeightText& text);
  absl::Status AddParsed(std::uint64_t u, std::uint64_t v,
                         const WeightText& text, const Number& weight);
  absl::Status WeightError(std::string_view text, Number::Kind kind) const;
  absl::Status CheckRoomForLabels(std::size_t more) const;
  absl::Status ResolveLabels();

  template <typename W>
  absl::Status Send(std::vector<Edge<W>>& batch);

  const ReadOptions& options_;
  const LineReader& lines_;
  Destination destination_;
  FileSummary& summary_;
  MissingValues missing_;
  const std::size_t batch_size_;
  bool decimal_comma_;
  bool decimal_is_certain_;

  // The ends of the first `resolved_` are vertices, and of the rest, plain
  // numbers whose lookups wait so that their cache misses overlap.
  std::vector<Pending> pending_;
  std::size_t resolved_ = 0;
  std::vector<Edge<std::int64_t>> integers_;
  std::vector<Edge<double>> reals_;

  std::optional<std::uint64_t> line_;
  double last_weight_ = 0;
  bool has_reals_ = false;
  bool adds_both_ways_ = false;
  std::uint64_t num_listed_ = 0;
  std::uint64_t num_kept_ = 0;
  std::uint64_t num_nans_ = 0;
  std::uint64_t num_missing_ = 0;
  std::uint64_t num_inexact_ = 0;  // Integers that no double equals.
  absl::Status huge_integer_;      // Due unless some weight is a real.
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_EDGE_COLLECTOR_H_
