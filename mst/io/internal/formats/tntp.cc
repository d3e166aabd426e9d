// The road networks of "Transportation Networks for Research": lines of
// metadata such as "<NUMBER OF NODES> 24", comments after "~", the last of
// which names the columns, and a row for each link, which ends with ";".

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/table/edge_columns.h"
#include "mst/io/internal/table/edge_rows.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr char kUsualColumns[] =
    "init_node term_node capacity length free_flow_time b power speed toll "
    "link_type";

std::string_view WithoutSemicolon(std::string_view line) {
  return line.substr(0, line.find(';'));
}

std::vector<std::string> Headings(std::string_view comment) {
  const std::string text(Trim(WithoutSemicolon(comment)));
  return absl::StrSplit(text, Contains(text, "\t") ? '\t' : ' ',
                        absl::SkipWhitespace());
}

// The words of `line`. If those are too few, and its tabs make `width` fields,
// some fields are empty.
std::vector<std::string_view> Fields(std::string_view line, std::size_t width) {
  std::vector<std::string_view> words = SplitWords(line);
  if (words.size() >= width) return words;
  std::vector<std::string_view> cells;
  while (!line.empty()) {
    const std::size_t end = std::min(line.find('\t'), line.size());
    cells.push_back(Trim(line.substr(0, end)));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  if (cells.size() == width + 1 && cells.back().empty()) cells.pop_back();
  return cells.size() == width ? cells : words;
}

// "Free Flow Time (min)" is free_flow_time.
std::vector<std::string> ColumnNames(std::string_view comment,
                                     std::size_t width) {
  std::vector<std::string> names = Headings(comment);
  for (std::string& name : names) {
    name = std::string(Trim(name.substr(0, name.find('('))));
    name = absl::AsciiStrToLower(absl::StrReplaceAll(name, {{" ", "_"}}));
  }
  if (names.size() != width) {
    names = absl::StrSplit(kUsualColumns, ' ');
    names.resize(width);
  }
  return names;
}

class TntpParser {
 public:
  TntpParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines), edges_(edges) {}

  absl::Status Parse() {
    absl::Status status;
    while (status.ok() && lines_.Next()) {
      const std::string_view line = Trim(lines_.line());
      if (line.empty() || line[0] == ';') continue;
      if (line[0] == '~') {
        if (!Trim(line.substr(1)).empty()) comment_ = line.substr(1);
      } else {
        status = line[0] == '<' ? ParseMetadata(line)
                                : ParseLink(WithoutSemicolon(line));
      }
    }
    if (status.ok()) status = edges_.Flush();
    if (status.ok() && num_links_) {
      status = edges_.CheckListed(*num_links_, links_line_);
    }
    if (status.ok()) AddIsolatedNodes();
    return status;
  }

 private:
  absl::Status ParseMetadata(std::string_view line) {
    const std::size_t length = line.find('>') + 1;
    const std::string_view key = line.substr(0, length);
    const std::optional<std::uint64_t> count =
        ParseCount(Words(line.substr(length)).Next());
    if (key == "<TOTAL OD FLOW>") {
      return lines_.Error("this is TNTP's table of trips, and not its network");
    }
    if (key == "<NUMBER OF NODES>") num_nodes_ = count.value_or(0);
    if (key == "<NUMBER OF LINKS>") {
      num_links_ = count;
      links_line_ = lines_.number();
    }
    return edges_.CheckPromise(num_nodes_, num_links_.value_or(0));
  }

  absl::Status ParseLink(std::string_view line) {
    const std::vector<std::string_view> fields =
        Fields(line, rows_ ? width_ : Headings(comment_).size());
    if (!rows_) {
      width_ = fields.size();
      absl::Status status = ChooseWeight(ColumnNames(comment_, width_));
      if (!status.ok()) return status;
    }
    if (fields.size() != width_) {
      return lines_.Error(absl::StrCat("expected ", width_,
                                       " fields, but found ", fields.size()));
    }
    return rows_->Add(fields);
  }

  absl::Status ChooseWeight(const std::vector<std::string>& names) {
    ReadOptions options = edges_.options();
    const bool takes_length =
        options.weight_column.empty() && !FindColumns(names, "length").empty();
    if (takes_length) {
      options.weight_column = "length";
      edges_.Record({{"--weight-column=length"},
                     "the weight is the length",
                     {"--weight-column names another column"}});
    }
    absl::StatusOr<EdgeColumns> columns = ChooseEdgeColumns(names, options);
    if (!columns.ok()) return edges_.Located(columns.status());
    // The format itself says which columns are the ends.
    if (!options.weight_column.empty()) columns->choices.clear();
    rows_.emplace(names, *columns, /*konect_kind=*/"", edges_);
    return absl::OkStatus();
  }

  // The nodes usually count from 1, but need not.
  void AddIsolatedNodes() {
    VertexLabels& labels = edges_.labels();
    for (std::uint64_t next = 1; labels.size() < num_nodes_; ++next) {
      labels.AddNumber(next);
    }
  }

  LineReader& lines_;
  EdgeCollector& edges_;
  std::string comment_;
  std::uint64_t num_nodes_ = 0;
  std::optional<std::uint64_t> num_links_;
  std::uint64_t links_line_ = 0;
  std::optional<EdgeRows> rows_;
  std::size_t width_ = 0;
};

Evidence ExamineTntp(const Sample& sample, const std::string& /*extension*/) {
  for (LineReader lines(sample); lines.Next();) {
    const std::string_view line = Trim(lines.line());
    if (line.empty() || line[0] == '~') continue;
    return StartsWith(line, "<NUMBER OF ") ||
                   StartsWith(line, "<END OF METADATA>")
               ? Evidence::kMarked
               : Evidence::kNone;
  }
  return Evidence::kNone;
}

absl::Status ParseTntp(const Input& input) {
  return TntpParser(input.lines, input.edges).Parse();
}

}  // namespace

FormatReader TntpReader() {
  return {Format::kTntp, "tntp", "TNTP", ExamineTntp, ParseTntp};
}

}  // namespace mst::io::internal
