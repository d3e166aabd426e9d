#include "cli/constraint_files.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include "absl/container/btree_map.h"
#include "absl/strings/str_cat.h"
#include "cli/console.h"
#include "cli/named_edge.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/ordered_graph.h"
#include "mst/io/forest_matcher.h"

namespace mst::cli {

namespace {

template <typename W>
absl::StatusOr<io::ForestMatcher> ReadAndMatch(const std::string& path,
                                               const Graph<W>& graph,
                                               const io::VertexLabels& labels,
                                               const GraphFlags& flags) {
  io::ReadOptions options;
  options.graphml = flags.read.graphml;
  options.strict = flags.read.strict;
  absl::StatusOr<io::ForestMatcher> listed =
      ReadListOfEdges(path, flags, options);
  if (!listed.ok()) return listed;
  PrintNotes(path, listed->file());
  const absl::Status status = listed->Add(graph.edges(), labels);
  if (!status.ok()) return status;
  return listed;
}

std::string About(const std::string& path, const io::ForestMatcher& file,
                  const io::ListedEdge& edge, const GraphFlags& flags,
                  const char* predicate) {
  return absl::StrCat(path, ": line ", edge.line, ": ",
                      InWords(Named(edge, file.file().labels),
                              flags.read.directed ? "arc" : "edge"),
                      predicate);
}

// In ascending order, unless the edge is an arc.
template <typename W>
std::pair<VertexId, VertexId> EndsOf(const Edge<W>& edge,
                                     const GraphFlags& flags) {
  if (flags.read.directed) return {edge.u, edge.v};
  return std::minmax(edge.u, edge.v);
}

// In ascending id.
template <typename W>
std::vector<EdgeId> AllThatMatch(const std::string& path,
                                 const io::ForestMatcher& file,
                                 const Graph<W>& graph,
                                 const GraphFlags& flags) {
  using Pattern = std::pair<std::pair<VertexId, VertexId>, std::optional<W>>;
  const auto pattern = [&](const Edge<W>& edge, bool has_weight) {
    return Pattern(EndsOf(edge, flags),
                   has_weight ? std::optional(edge.weight) : std::nullopt);
  };
  std::vector<Pattern> patterns;
  std::vector<bool> is_listed(graph.num_vertices());
  std::vector<const io::ListedEdge*> strangers;
  for (const io::ListedEdge& listed : file.edges()) {
    if (listed.match) {
      const Edge<W>& edge = graph.edge(static_cast<EdgeId>(listed.match->id));
      patterns.push_back(pattern(edge, listed.weight.has_value()));
      is_listed[edge.u] = is_listed[edge.v] = true;
    } else {
      strangers.push_back(&listed);
    }
  }
  if (!strangers.empty()) {
    PrintNote(absl::StrCat(
        About(path, file, *strangers[0], flags, " is not in the graph"), "; ",
        strangers.size(), " of the ", file.edges().size(),
        " lines forbid nothing"));
  }
  std::sort(patterns.begin(), patterns.end());
  const auto has = [&](const Pattern& wanted) {
    return std::binary_search(patterns.begin(), patterns.end(), wanted);
  };
  std::vector<EdgeId> ids;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    const Edge<W>& edge = graph.edge(id);
    if (is_listed[edge.u] && is_listed[edge.v] &&
        (has(pattern(edge, false)) || has(pattern(edge, true)))) {
      ids.push_back(id);
    }
  }
  return ids;
}

}  // namespace

absl::StatusOr<io::ForestMatcher> ReadListOfEdges(
    const std::string& path, const GraphFlags& flags,
    const io::ReadOptions& options) {
  return flags.read.directed
             ? io::ForestMatcher::ReadArcs(path, flags.objective, options)
             : io::ForestMatcher::Read(path, flags.objective, options);
}

void ConstraintFiles::Declare(Flags& flags, const std::vector<Flag>& excluded) {
  for (const Flag flag :
       {flags.Text("--require", required_, "The forest must have these edges"),
        flags.Text("--forbid", forbidden_,
                   "The forest must not have these edges")}) {
    flag.Takes("FILE");
    for (const Flag other : excluded) flag.Excludes(other);
  }
}

std::vector<std::string> ConstraintFiles::With(
    std::vector<std::string> inputs) const {
  for (const std::string& path : {required_, forbidden_}) {
    if (!path.empty()) inputs.push_back(path);
  }
  return inputs;
}

absl::Status ConstraintFiles::CheckUsage(const GraphFlags& graph,
                                         const std::string& forest) const {
  const std::vector<std::string> inputs = With({graph.path, forest});
  if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
    return absl::InvalidArgumentError("only one file can be standard input");
  }
  return absl::OkStatus();
}

template <typename W>
absl::StatusOr<Constraints> ConstraintFiles::Match(
    const Graph<W>& graph, const io::VertexLabels& labels,
    const GraphFlags& flags) const {
  Constraints constraints;
  std::vector<EdgeId>& forbidden = constraints.forbidden;
  if (!forbidden_.empty()) {
    const auto file = ReadAndMatch(forbidden_, graph, labels, flags);
    if (!file.ok()) return file.status();
    forbidden = AllThatMatch(forbidden_, *file, graph, flags);
  }
  if (required_.empty()) return constraints;
  const auto file = ReadAndMatch(required_, graph, labels, flags);
  if (!file.ok()) return file.status();
  DisjointSets trees(graph.num_vertices());
  std::vector<bool> is_entered(graph.num_vertices());
  std::vector<bool> is_required(graph.num_edges());
  const std::vector<EdgeId> ids = MatchedIds(*file, graph, flags, constraints);
  auto next_id = ids.begin();
  for (const io::ListedEdge& listed : file->edges()) {
    const auto error = [&](const char* predicate) {
      return absl::InvalidArgumentError(
          About(required_, *file, listed, flags, predicate));
    };
    if (!listed.match) return error(" is not in the graph");
    const EdgeId id = *next_id++;
    if (std::binary_search(forbidden.begin(), forbidden.end(), id)) {
      return error(" is also forbidden");
    }
    if (is_required[id]) continue;
    if (flags.read.directed && is_entered[graph.edge(id).v]) {
      return error(" enters the same vertex as an earlier arc");
    }
    is_entered[graph.edge(id).v] = true;
    if (!trees.Union(graph.edge(id).u, graph.edge(id).v)) {
      return error(" closes a cycle of required edges");
    }
    is_required[id] = true;
    constraints.required.push_back(id);
  }
  return constraints;
}

template <typename W>
std::vector<EdgeId> MatchedIds(const io::ForestMatcher& file,
                               const Graph<W>& graph, const GraphFlags& flags,
                               const Constraints& constraints) {
  std::vector<EdgeId> ids;
  ids.reserve(file.edges().size());
  for (const io::ListedEdge& listed : file.edges()) {
    if (listed.match) ids.push_back(static_cast<EdgeId>(listed.match->id));
  }
  if (file.file().weighted ||
      (constraints.required.empty() && constraints.forbidden.empty())) {
    return ids;
  }
  const auto pair_of = [&](EdgeId id) { return EndsOf(graph.edge(id), flags); };
  std::vector<std::int8_t> merits(graph.num_edges());
  for (const EdgeId id : constraints.required) merits[id] = 1;
  for (const EdgeId id : constraints.forbidden) merits[id] = -1;
  absl::btree_map<std::pair<VertexId, VertexId>, EdgeId> choices;
  for (const EdgeId id : ids) choices.emplace(pair_of(id), id);
  const OrderedGraph order(graph, flags.objective);
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    const auto choice = choices.find(pair_of(id));
    if (choice == choices.end()) continue;
    EdgeId& best = choice->second;
    if (merits[id] != merits[best] ? merits[id] > merits[best]
                                   : order.Precedes(id, best)) {
      best = id;
    }
  }
  for (EdgeId& id : ids) id = choices[pair_of(id)];
  return ids;
}

template std::vector<EdgeId> MatchedIds(const io::ForestMatcher&,
                                        const Graph<std::int64_t>&,
                                        const GraphFlags&, const Constraints&);
template std::vector<EdgeId> MatchedIds(const io::ForestMatcher&,
                                        const Graph<double>&, const GraphFlags&,
                                        const Constraints&);
template absl::StatusOr<Constraints> ConstraintFiles::Match(
    const Graph<std::int64_t>&, const io::VertexLabels&,
    const GraphFlags&) const;
template absl::StatusOr<Constraints> ConstraintFiles::Match(
    const Graph<double>&, const io::VertexLabels&, const GraphFlags&) const;

}  // namespace mst::cli
