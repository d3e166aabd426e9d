#include "mst/io/internal/output/newick_writer.h"

#include <cstddef>
#include <string>
#include <vector>

#include "absl/strings/str_replace.h"
#include "mst/io/row_writer.h"

namespace mst::io::internal {
namespace {

// Many programs read a tree only from one line, and ours has a limit on a line.
constexpr std::size_t kNodesPerLine = 1 << 18;

// Without quotes, an underscore would stand for a blank.
std::string NewickName(const std::string& label) {
  return label.find_first_of(" \t\r\n()[]':;,_#%*<") == std::string::npos
             ? label
             : "'" + absl::StrReplaceAll(label, {{"'", "''"}}) + "'";
}

}  // namespace

void WriteNewick(const Drawing& forest, OutputFile& out) {
  RowWriter text(out);
  std::vector<Visit> open;  // The path from the root to the last vertex.
  const auto close_down_to = [&](VertexId depth) {
    for (bool is_leaf = true; open.size() > depth;
         open.pop_back(), is_leaf = false) {
      const Visit& last = open.back();
      if (!is_leaf) text.Char(')');
      text.Text(NewickName(forest.labels.Label(last.vertex)));
      text.Text(last.depth == 0 ? ";\n" : ":" + forest.weight(last.edge));
    }
  };
  std::size_t count = 0;
  for (const Visit& visit : WalkDepthFirst(forest)) {
    const bool is_first_child = visit.depth == open.size();
    close_down_to(visit.depth);
    if (visit.depth > 0) text.Char(is_first_child ? '(' : ',');
    if (++count % kNodesPerLine == 0) text.Char('\n');
    open.push_back(visit);
  }
  close_down_to(0);
}

}  // namespace mst::io::internal
