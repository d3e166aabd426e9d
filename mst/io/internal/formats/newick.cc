// Trees such as "(b:4,(d:1)c:2)a;", in which every node has a name of its own.
// Each branch is an edge, or an arc from the parent to the child.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr std::string_view kMarks = "(),:;";

class NewickParser {
 public:
  NewickParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines), edges_(edges) {}

  absl::Status Parse() {
    std::vector<std::vector<Branch>>
        open;                      // The children of each open bracket.
    std::vector<Branch> children;  // Of the bracket that has just closed.
    while (Peek() != '\0' || !open.empty() || !children.empty()) {
      if (children.empty() && Take('(')) {
        open.emplace_back();
        continue;
      }
      absl::StatusOr<Branch> node = ParseNode(std::exchange(children, {}));
      if (!node.ok()) return node.status();
      if (open.empty()) {
        if (!Take(';')) return Expected("a semicolon");
        continue;
      }
      open.back().push_back(*std::move(node));
      if (Take(',')) continue;
      if (!Take(')')) return Expected("a comma or a bracket");
      children = std::move(open.back());
      open.pop_back();
    }
    return absl::OkStatus();
  }

 private:
  struct Branch {
    VertexId child;
    std::optional<std::string> length;
  };

  absl::Status Expected(const std::string& what) {
    return lines_.Error(
        Peek() == '\0' ? "the tree does not end; the file may be truncated"
                       : "expected " + what + ", but found " + Shown(rest_));
  }

  absl::StatusOr<Branch> ParseNode(const std::vector<Branch>& children) {
    const std::string name = TakeWord();
    if (Peek() == '\0') return Expected("");
    const VertexId next = edges_.labels().size();
    if (name.empty() || edges_.labels().Find(name)) {
      return lines_.Error(
          "a Newick tree is read only if each node, inner ones too, has a name "
          "of its own");
    }
    absl::Status status = edges_.AddVertex(name).status();
    for (const auto& [child, length] : children) {
      if (status.ok()) status = edges_.AddBetween(next, child, length);
    }
    if (!status.ok()) return status;
    return Branch{next, Take(':') ? std::optional(TakeWord()) : std::nullopt};
  }

  // Takes the text up to `end`, over any lines, and drops `end`.
  std::string TakeUntil(char end) {
    std::string text;
    while (rest_.find(end) == std::string_view::npos) {
      text.append(std::exchange(rest_, "")).append(lines_.line_end());
      if (text.size() > kMaxTokenBytes || !lines_.Next()) return text;
      rest_ = lines_.line();
    }
    const std::size_t size = rest_.find(end);
    text += rest_.substr(0, size);
    rest_.remove_prefix(size + 1);
    return text;
  }

  // The next character that is no blank and in no comment, or 0 at the end.
  char Peek() {
    while (true) {
      while (!rest_.empty() && IsBlank(rest_[0])) rest_.remove_prefix(1);
      if (StartsWith(rest_, "[")) {
        TakeUntil(']');
      } else if (!rest_.empty()) {
        return rest_[0];
      } else if (lines_.Next()) {
        rest_ = lines_.line();
      } else {
        return '\0';
      }
    }
  }

  bool Take(char mark) {
    if (Peek() != mark) return false;
    rest_.remove_prefix(1);
    return true;
  }

  // Within quotes, a quote is doubled.
  std::string TakeWord() {
    if (Take('\'')) {
      std::string word = TakeUntil('\'');
      for (; StartsWith(rest_, "'"); word += "'" + TakeUntil('\'')) {
        rest_.remove_prefix(1);
      }
      return word;
    }
    const std::string_view word =
        rest_.substr(0, rest_.find_first_of("(),:;["));
    rest_.remove_prefix(word.size());
    return std::string(Trim(word));
  }

  LineReader& lines_;
  EdgeCollector& edges_;
  std::string_view rest_;  // Of the current line.
};

// An edge list may have the extension too, but none of its lines ends with a
// mark.
Evidence ExamineNewick(const Sample& sample, const std::string& extension) {
  const std::size_t last = sample.text.find_last_not_of(" \t\r\n");
  if (last == std::string::npos) return Evidence::kNone;
  const bool is_named = IsOneOf(extension, "nwk newick");
  const bool fits = sample.text[last] == ';'
                        ? is_named || StartsWith(sample.text, "(")
                        : is_named && !sample.is_whole &&
                              Contains(kMarks, {&sample.text[last], 1});
  return fits ? Evidence::kMarked : Evidence::kNone;
}

absl::Status ParseNewick(const Input& input) {
  return NewickParser(input.lines, input.edges).Parse();
}

}  // namespace

FormatReader NewickReader() {
  return {Format::kNewick, "newick", "Newick", ExamineNewick, ParseNewick};
}

}  // namespace mst::io::internal
