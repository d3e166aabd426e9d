#include "mst/io/internal/table/edge_rows.h"

#include <cstdint>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

bool IsNegative(std::string_view cost) {
  return IsNumber(cost) && cost[0] == '-' &&
         cost.find_first_of("123456789iI") != std::string_view::npos;
}

}  // namespace

EdgeRows::EdgeRows(const Names& names, EdgeColumns columns,
                   std::string_view konect_kind, EdgeCollector& edges)
    : columns_(std::move(columns)),
      is_bipartite_(konect_kind == "bip"),
      goes_both_ways_(edges.options().directed &&
                      (is_bipartite_ || konect_kind == "sym")),
      edges_(edges) {
  edges.RecordAll(columns_.choices);
  std::vector<Reading::Column>& roles = edges.reading().columns;
  for (const std::string& name : names) roles.push_back({name});
  roles[columns_.source].role = Reading::Role::kSource;
  roles[columns_.target].role = Reading::Role::kTarget;
  if (columns_.weight) roles[*columns_.weight].role = Reading::Role::kWeight;
  if (is_bipartite_) {
    edges.Note(
        "the graph is bipartite, so its vertices are L1, L2 and so on, and R1, "
        "R2 and so on");
  }
  FindReverseCost(names);
  if (!edges.options().keep_columns) return;
  others_ = ColumnsWhere(names.size(), [&](std::size_t i) {
    return roles[i].role == Reading::Role::kOther;
  });
  edges.other_columns() = NameOtherColumns(names, others_);
}

// If the weight is the reverse cost itself, that stands for both directions.
void EdgeRows::FindReverseCost(const Names& names) {
  if (!columns_.weight) return;
  const std::string weight = Simplified(names[*columns_.weight]);
  const Columns reverse = ColumnsWhere(names.size(), [&](std::size_t i) {
    const std::string simple = Simplified(names[i]);
    return IsOneOf(simple, "reversecost reversecosts") &&
           (simple == weight || simple == "reverse" + weight);
  });
  if (reverse.empty()) return;
  reverse_cost_ = reverse[0];
  const bool takes_both = reverse_cost_ != columns_.weight;
  edges_.Note(absl::StrCat(
      "as in pgRouting, a negative cost is no edge",
      takes_both ? ", and a reverse_cost that differs is a second one" : ""));
}

absl::Status EdgeRows::Add(const std::vector<std::string_view>& fields) {
  fields_ = fields;
  const std::string_view u = field(columns_.source);
  const std::string_view v = field(columns_.target);
  if (reverse_cost_) return AddCosts(u, v);
  const auto weight =
      columns_.weight ? std::optional(field(*columns_.weight)) : std::nullopt;
  if (is_bipartite_) {
    return AddRow("L" + std::string(u), "R" + std::string(v), weight);
  }
  return AddRow(u, v, weight);
}

absl::Status EdgeRows::AddRow(std::string_view u, std::string_view v,
                              const EdgeCollector::WeightText& weight) {
  absl::Status status = AddEdge(u, v, weight);
  return status.ok() && goes_both_ways_ && u != v ? AddEdge(v, u, weight)
                                                  : status;
}

absl::Status EdgeRows::AddCosts(std::string_view u, std::string_view v) {
  const std::string_view cost = field(*columns_.weight);
  const std::string_view reverse = field(*reverse_cost_);
  const bool has_reverse =
      !IsNegative(reverse) && !IsGap(reverse) &&
      (reverse != cost ||
       (edges_.options().directed && reverse_cost_ != columns_.weight));
  if (IsNegative(cost)) {
    absl::Status status = edges_.AddVertex(u).status();
    if (status.ok()) status = edges_.AddVertex(v).status();
    return status.ok() && has_reverse ? AddEdge(v, u, reverse) : status;
  }
  // The row of a forest is one edge: whichever is better.
  if (has_reverse && edges_.is_forest()) return AddEdge(u, v, std::nullopt);
  const absl::Status status = AddEdge(u, v, cost);
  return status.ok() && has_reverse ? AddEdge(v, u, reverse) : status;
}

absl::Status EdgeRows::AddEdge(std::string_view u, std::string_view v,
                               const EdgeCollector::WeightText& weight) {
  const std::uint64_t before = edges_.num_kept();
  absl::Status status = edges_.AddLabeled(u, v, weight);
  if (edges_.num_kept() > before) {
    for (const std::size_t column : others_) {
      edges_.other_columns().AddCell(field(column));
    }
  }
  return status;
}

}  // namespace mst::io::internal
