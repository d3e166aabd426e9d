#include "mst/io/internal/formats/attributed_graph.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr char kNoWeights[] = "id key edgeid suid index type";

// Such as 7, n7 or v7, which programs make up.
bool IsMadeUp(std::string_view id) {
  return id.find_first_not_of("nv-:0123456789") == std::string_view::npos &&
         absl::ascii_isdigit(static_cast<unsigned char>(id.back()));
}

}  // namespace

bool TryNames(const std::vector<std::string>& names, VertexLabels& labels) {
  VertexLabels named;
  for (const std::string& name : names) {
    const VertexId next = named.size();
    if (name.empty() || name.size() > kMaxLabelBytes ||
        named.Add(name) != next) {
      return false;
    }
  }
  labels = std::move(named);
  return true;
}

AttributedGraph::Column& AttributedGraph::ColumnOf(const Attribute& attribute) {
  const VertexId index = column_names_.Add(attribute.name);
  columns_.resize(column_names_.size());
  Column& column = columns_[index];
  if (attribute.is_number) column.is_number = attribute.is_number;
  const std::string_view value = Trim(attribute.value);
  if (!IsGap(value)) {
    (IsNumber(value) ? column.has_numbers : column.has_text) = true;
  }
  return column;
}

absl::StatusOr<VertexId> AttributedGraph::Mention(std::string_view id,
                                                  std::uint64_t line) {
  edges_.SetLine(line);
  if (id.empty()) return edges_.Error("the id of a vertex is missing");
  if (id.size() > kMaxLabelBytes || ids_.size() == kMaxVertices) {
    return edges_.Error(absl::StrCat("the limit is ", kMaxVertices, " ids of ",
                                     kMaxLabelBytes, " bytes"),
                        absl::StatusCode::kOutOfRange);
  }
  const VertexId vertex = ids_.Add(id);
  if (vertex == vertices_.size()) vertices_.push_back({line});
  return vertex;
}

absl::Status AttributedGraph::AddVertex(std::string_view id,
                                        const Attributes& attributes,
                                        std::uint64_t line) {
  const absl::StatusOr<VertexId> v = Mention(id, line);
  if (!v.ok()) return v.status();
  Vertex& vertex = vertices_[*v];
  if (std::exchange(vertex.is_declared, true)) {
    return edges_.Error("an earlier node also has the id " + Shown(id));
  }
  const std::string& asked = edges_.options().id_column;
  for (const auto& [name, value, is_number] : attributes) {
    if (asked.empty()
            ? EqualsIgnoringCase(name, "label") ||
                  (EqualsIgnoringCase(name, "name") && vertex.name.empty())
            : EqualsIgnoringCase(name, asked)) {
      vertex.name = value;
      name_attribute_ = name;
    }
  }
  return absl::OkStatus();
}

absl::Status AttributedGraph::AddEdge(std::string_view source,
                                      std::string_view target,
                                      const Attributes& attributes,
                                      std::uint64_t line,
                                      std::optional<bool> is_directed) {
  const absl::StatusOr<VertexId> u = Mention(source, line);
  if (!u.ok()) return u.status();
  const absl::StatusOr<VertexId> v = Mention(target, line);
  if (!v.ok()) return v.status();
  for (const Attribute& attribute : attributes) {
    ColumnOf(attribute);
    cells_.push_back({column_names_.Add(attribute.name), attribute.value});
  }
  held_.push_back({*u, *v, line, cells_.size(), is_directed});
  if (!absl::has_single_bit(held_.size())) return absl::OkStatus();
  const std::size_t bytes =
      held_.size() * sizeof(HeldEdge) + cells_.size() * sizeof(Cell);
  return edges_.Located(CheckMemory(2 * static_cast<double>(bytes), "the edges",
                                    edges_.options()));
}

absl::Status AttributedGraph::NameVertices() {
  const std::string& asked = edges_.options().id_column;
  std::vector<std::string> names;
  bool are_made_up = true;
  bool has_own_names = false;
  for (VertexId v = 0; v < ids_.size(); ++v) {
    const std::string id = ids_.Label(v);
    if (!vertices_[v].is_declared) {
      edges_.SetLine(vertices_[v].line);
      return edges_.Error("no node has the id " + Shown(id));
    }
    are_made_up &= IsMadeUp(id);
    has_own_names |= !vertices_[v].name.empty() && vertices_[v].name != id;
    names.push_back(std::move(vertices_[v].name));
  }
  edges_.labels() = std::move(ids_);
  if (IsOneOf(asked, "id none")) return absl::OkStatus();
  if (!asked.empty()) {
    return TryNames(names, edges_.labels())
               ? absl::OkStatus()
               : edges_.Error("--id-column is " + Shown(asked) +
                              ", but not every node has its own value of that");
  }
  if (!are_made_up || !has_own_names) return absl::OkStatus();
  if (TryNames(names, edges_.labels())) {
    edges_.Record({{"--id-column=" + name_attribute_},
                   "the vertices go by their labels or names",
                   {"--id-column=id takes their ids"}});
  } else {
    edges_.Note(
        "some labels are missing or alike, so the vertices go by their ids");
  }
  return absl::OkStatus();
}

absl::StatusOr<std::optional<std::size_t>> AttributedGraph::ChooseWeight(
    const std::vector<std::string>& names) {
  const std::string& asked = edges_.options().weight_column;
  if (asked == "none" || held_.empty()) return std::nullopt;
  std::vector<std::size_t> numeric;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (columns_[i].is_number.value_or(columns_[i].looks_numeric()) &&
        !IsNamed(names[i], kNoWeights)) {
      numeric.push_back(i);
    }
  }
  std::vector<std::size_t> found = ColumnsFor(kWeight, names, edges_.options());
  if (found.empty() && asked.empty()) found = ColumnsNamed(names, kWeight.weak);
  if (found.empty() && !asked.empty()) {
    return edges_.Located(NoSuchColumnError("--weight-column", asked, names));
  }
  // Some programs declare all attributes as strings, numbers too.
  const auto is_text = [&](std::size_t i) {
    return asked.empty() && columns_[i].is_number == false &&
           !columns_[i].looks_numeric() && !IsOneOf(names[i], "weight");
  };
  found.erase(std::remove_if(found.begin(), found.end(), is_text), found.end());
  if (found.empty()) found = numeric;
  if (found.empty()) {
    GuessUnweighted(names);
    return std::nullopt;
  }
  if (found.size() > 1) {
    return edges_.Error("the weight could be any of the attributes " +
                        DescribeColumns(names, found) +
                        "; --weight-column says which, or none");
  }
  const std::string& name = names[found[0]];
  edges_.Record({{"--weight-column=" + name},
                 EqualsIgnoringCase(name, "weight")
                     ? ""
                     : "the weight is the attribute " + Shown(name),
                 {"--weight-column names another, or none"}});
  return found[0];
}

void AttributedGraph::GuessUnweighted(const std::vector<std::string>& names) {
  Choice choice = {{"--weight-column=none"}};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (columns_[i].is_number != false || !columns_[i].looks_numeric() ||
        IsNamed(names[i], kNoWeights)) {
      continue;
    }
    choice.doubt = "no attribute is declared a number, so every weight is 1";
    choice.advice.push_back("--weight-column=" + names[i] + " takes that one");
  }
  edges_.Record(std::move(choice));
}

std::optional<std::string_view> AttributedGraph::ValueOf(
    std::size_t edge, std::size_t column) const {
  for (std::size_t i = edge > 0 ? held_[edge - 1].end_of_cells : 0;
       i < held_[edge].end_of_cells; ++i) {
    if (cells_[i].column == column) return cells_[i].value;
  }
  return columns_[column].otherwise;
}

absl::Status AttributedGraph::ListEdges(const std::vector<std::string>& names,
                                        std::optional<std::size_t> weight) {
  std::vector<std::size_t> others;
  for (std::size_t i = 0; i < names.size() && edges_.options().keep_columns;
       ++i) {
    if (i != weight) others.push_back(i);
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    edges_.reading().columns.push_back({names[i], i == weight
                                                      ? Reading::Role::kWeight
                                                      : Reading::Role::kOther});
  }
  edges_.other_columns() = NameOtherColumns(names, others);
  // Gephi leaves out a weight of 1. Under another name, none is a gap.
  const bool defaults_to_one = weight &&
                               EqualsIgnoringCase(names[*weight], "weight") &&
                               !edges_.options().skip_nan;
  std::size_t ones = 0;
  for (std::size_t i = 0; i < held_.size(); ++i) {
    EdgeCollector::WeightText text =
        weight ? ValueOf(i, *weight) : std::nullopt;
    ones += defaults_to_one && !text;
    if (text || (weight && !defaults_to_one)) text = Trim(text.value_or(""));
    edges_.SetLine(held_[i].line);
    edges_.SetUndirected(!held_[i].is_directed.value_or(is_directed_));
    const std::uint64_t before = edges_.num_kept();
    absl::Status status = edges_.AddBetween(held_[i].u, held_[i].v, text);
    if (!status.ok()) return status;
    for (std::uint64_t row = before; row < edges_.num_kept(); ++row) {
      for (const std::size_t column : others) {
        edges_.other_columns().AddCell(ValueOf(i, column).value_or(""));
      }
    }
  }
  if (ones > 0) {
    edges_.Note(
        absl::StrCat("the weight is 1 for ", ones,
                     " of the edges, which have none; --skip-nan drops them"));
  }
  return absl::OkStatus();
}

absl::Status AttributedGraph::Finish() && {
  absl::Status status = NameVertices();
  if (!status.ok()) return status;
  std::vector<std::string> names(column_names_.size());
  for (VertexId i = 0; i < names.size(); ++i) names[i] = column_names_.Label(i);
  if (!held_.empty()) edges_.SetLine(held_[0].line);
  const absl::StatusOr<std::optional<std::size_t>> weight = ChooseWeight(names);
  return weight.ok() ? ListEdges(names, *weight) : weight.status();
}

}  // namespace mst::io::internal
