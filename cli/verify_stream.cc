#include "cli/verify_stream.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <optional>
#include <system_error>

#include "cli/files.h"
#include "cli/forest_file.h"
#include "mst/verify/streaming_verifier.h"

namespace mst::cli {
namespace {

// The forest's edges have ids that no edge of a stream reaches, since their
// real ones are not known ahead. The matcher, not the verifier, checks that
// they occur.
constexpr StreamEdgeId kFirstListedId = StreamEdgeId{1} << 63;

// One pass over the graph, on the matcher's vertices.
class CheckingSink final : public io::EdgeSink {
 public:
  // The first pass takes the listed weights and feeds the matcher; a second
  // takes the weights that were matched.
  CheckingSink(io::ForestMatcher& forest, bool is_first_pass,
               const VerifyArguments& args)
      : forest_(forest), is_first_pass_(is_first_pass), args_(args) {
    for (const io::ListedEdge& listed : forest.edges()) {
      weights_.push_back(is_first_pass ? listed.weight.value_or(std::int64_t{1})
                                       : listed.match->weight);
      has_reals_ |= std::holds_alternative<double>(weights_.back());
    }
  }

  absl::Status Add(absl::Span<const Edge<std::int64_t>> edges,
                   const io::VertexLabels& labels) override {
    return has_reals_ ? Check(edges, labels, reals_)
                      : Check(edges, labels, integers_);
  }

  absl::Status Add(absl::Span<const Edge<double>> edges,
                   const io::VertexLabels& labels) override {
    integers_.reset();
    graph_has_reals_ = true;
    return Check(edges, labels, reals_);
  }

  std::size_t preferred_batch_size() const override {
    return forest_.preferred_batch_size();
  }

  const std::vector<Finding>& findings() const { return findings_; }

  // Whether the pass went by the weights that the edges have in the graph.
  bool UsedTrueWeights() const {
    const std::vector<io::ListedEdge>& listed = forest_.edges();
    return std::equal(
        listed.begin(), listed.end(), weights_.begin(),
        [this](const io::ListedEdge& edge, const io::Weight& used) {
          // Doubles cannot tell larger integers apart.
          const bool is_precise = !has_reals_ || graph_has_reals_ ||
                                  std::abs(io::ToDouble(used)) < 0x1p53;
          return is_precise &&
                 (edge.match->is_exact || edge.match->weight == used);
        });
  }

 private:
  template <typename W>
  absl::Status Start(std::optional<StreamingVerifier<W>>& verifier) const {
    std::vector<NumberedEdge<W>> edges;
    for (std::size_t i = 0; i < weights_.size(); ++i) {
      edges.push_back(
          {kFirstListedId + i, forest_.edges()[i].u, forest_.edges()[i].v,
           std::visit([](auto weight) { return static_cast<W>(weight); },
                      weights_[i])});
    }
    auto created = StreamingVerifier<W>::Create(
        forest_.num_vertices(), edges,
        {args_.graph.objective, args_.oracle.options(args_.graph)});
    if (!created.ok()) return created.status();
    verifier = *std::move(created);
    return absl::OkStatus();
  }

  template <typename Stored, typename W>
  absl::Status Check(absl::Span<const Edge<Stored>> edges,
                     const io::VertexLabels& labels,
                     std::optional<StreamingVerifier<W>>& verifier) {
    absl::Status status = is_first_pass_ ? forest_.Add(edges, labels)
                                         : forest_.Add(edges.first(0), labels);
    if (!findings_.empty()) return status;
    if (status.ok()) {
      status =
          verifier ? verifier->GrowTo(forest_.num_vertices()) : Start(verifier);
    }
    if (!status.ok()) return status;

    std::vector<Edge<W>> renamed;
    renamed.reserve(edges.size());
    for (const Edge<Stored>& edge : edges) {
      renamed.push_back({forest_.OwnVertex(edge.u), forest_.OwnVertex(edge.v),
                         static_cast<W>(edge.weight)});
    }
    status = verifier->Check(renamed, next_id_);
    if (const auto& witness = verifier->witness()) {
      const auto listed = [this](const NumberedEdge<W>& edge) {
        return Named(edge, forest_.file().labels);
      };
      findings_.push_back(
          Describe(witness->kind,
                   witness->edge.id >= kFirstListedId
                       ? listed(witness->edge)
                       : Named(edges[witness->edge.id - next_id_], labels),
                   witness->replaces ? std::optional(listed(*witness->replaces))
                                     : std::nullopt));
    }
    next_id_ += edges.size();
    return status;
  }

  io::ForestMatcher& forest_;
  const bool is_first_pass_;
  const VerifyArguments& args_;
  std::vector<io::Weight> weights_;  // Of the listed edges.
  bool has_reals_ = false;
  bool graph_has_reals_ = false;
  std::optional<StreamingVerifier<std::int64_t>> integers_;
  std::optional<StreamingVerifier<double>> reals_;
  StreamEdgeId next_id_ = 0;
  std::vector<Finding> findings_;
};

}  // namespace

absl::StatusOr<std::vector<Finding>> VerifyStream(io::ForestMatcher& forest,
                                                  const VerifyArguments& args) {
  std::error_code ignored;
  const bool can_read_again =
      args.graph.path != "-" &&
      std::filesystem::is_regular_file(args.graph.path, ignored);
  {
    CheckingSink first(forest, /*is_first_pass=*/true, args);
    const absl::StatusOr<io::FileSummary> file = StreamGraph(args.graph, first);
    if (!file.ok()) return file.status();
    PrintNotes(args.graph.path, *file);
    std::vector<Finding> unmatched = FindUnmatched(forest, args);
    if (can_read_again) {
      NoteIfShifted(forest, args, [&](io::ForestMatcher& shifted) {
        return StreamGraph(args.graph, shifted).status();
      });
    }
    if (!unmatched.empty()) return unmatched;
    if (first.UsedTrueWeights()) return first.findings();
  }
  if (!can_read_again) {
    return absl::InvalidArgumentError(
        args.forest +
        ": the weights are rounded or absent, so --stream must read the graph "
        "twice, "
        "which a pipe does not allow; give the graph as a file, or the forest "
        "with exact weights");
  }
  CheckingSink second(forest, /*is_first_pass=*/false, args);
  const absl::StatusOr<io::FileSummary> file = StreamGraph(args.graph, second);
  if (!file.ok()) return file.status();
  return second.findings();
}

}  // namespace mst::cli
