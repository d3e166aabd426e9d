// Keys with values, which are numbers, strings in quotes, or further lists in
// brackets: graph [ node [ id 1 ] edge [ source 1 target 1 weight 2 ] ].

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/attributed_graph.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/utf8.h"

namespace mst::io::internal {
namespace {

// HTML's names for the upper part of ISO 8859-1, which GML uses.
constexpr std::uint32_t kFirstLatin = 160;
constexpr char kLatinNames[] =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy "
    "reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm "
    "raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
    "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH "
    "Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
    "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig "
    "ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
    "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml "
    "yacute thorn yuml ";

// Resolves "&#233;", "&eacute;" and XML's five names, and leaves any other
// alone.
std::string Unescaped(std::string_view text) {
  constexpr std::size_t kLongest = 10;
  constexpr std::pair<std::string_view, char> kNamed[] = {
      {"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}};
  std::string plain;
  const auto append = [&](std::string_view name) {
    for (const auto& [known, letter] : kNamed) {
      if (name == known) {
        return AppendUtf8(static_cast<std::uint32_t>(letter), plain);
      }
    }
    Words latin(kLatinNames);
    for (std::uint32_t code = kFirstLatin; code <= 0xFF; ++code) {
      if (name == latin.Next()) return AppendUtf8(code, plain);
    }
    return StartsWith(name, "#x")
               ? AppendUtf8(name.substr(2), 16, plain)
               : StartsWith(name, "#") && AppendUtf8(name.substr(1), 10, plain);
  };
  while (!text.empty()) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, kLongest).find(';') : kNotFound;
    const bool is_entity = end != kNotFound && append(text.substr(1, end - 1));
    if (!is_entity) plain += text[0];
    text.remove_prefix(is_entity ? end + 1 : 1);
  }
  return plain;
}

// NetworkX writes a number of NumPy 2 as "NP.FLOAT64(2.5)".
std::string_view WithoutNumPyType(std::string_view word) {
  const std::size_t open = word.find('(');
  return EqualsIgnoringCase(word.substr(0, 3), "np.") && open != kNotFound &&
                 word.back() == ')'
             ? word.substr(open + 1, word.size() - open - 2)
             : word;
}

struct Token {
  enum Kind { kWord, kString, kOpen, kClose, kEnd, kUnclosedString };

  bool is_key() const {
    return kind == kWord &&
           (absl::ascii_isalpha(static_cast<unsigned char>(text[0])) ||
            text[0] == '_');
  }
  bool is_value() const { return kind == kWord || kind == kString; }

  Kind kind;
  std::string text = {};
};

class Tokens {
 public:
  explicit Tokens(LineReader& lines) : lines_(lines) {}

  Token Next() {
    while (true) {
      while (!rest_.empty() && IsBlank(rest_[0])) rest_.remove_prefix(1);
      if (!rest_.empty() && rest_[0] != '#') break;
      if (!NextLine()) return {Token::kEnd};
    }
    if (rest_[0] == '"') return TakeString();
    const std::size_t length = std::clamp<std::size_t>(
        rest_.find_first_of(" \t[]\""), 1, rest_.size());
    const std::string_view word = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return {word == "["   ? Token::kOpen
            : word == "]" ? Token::kClose
                          : Token::kWord,
            std::string(WithoutNumPyType(word))};
  }

 private:
  bool NextLine() {
    const bool found = lines_.Next();
    rest_ = found ? lines_.line() : "";
    return found;
  }

  Token TakeString() {
    rest_.remove_prefix(1);
    std::string text;
    std::size_t end = 0;
    while ((end = rest_.find('"')) == kNotFound) {
      text.append(rest_).append("\n");
      if (text.size() > kMaxTokenBytes || !NextLine()) {
        return {Token::kUnclosedString};
      }
    }
    text += rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    return {Token::kString, Unescaped(text)};
  }

  LineReader& lines_;
  std::string_view rest_;
};

class GmlParser {
 public:
  GmlParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines), tokens_(lines), graph_(edges) {}

  absl::Status Parse() && {
    for (Token key = tokens_.Next(); key.kind != Token::kEnd;
         key = tokens_.Next()) {
      absl::Status status = key.kind == Token::kClose && !open_.empty()
                                ? Close()
                                : ParsePair(std::move(key));
      if (!status.ok()) return status;
    }
    if (!open_.empty()) {
      return lines_.Error("a list has no ]; the file may be truncated");
    }
    return has_graph_ ? std::move(graph_).Finish()
                      : lines_.Error("there is no \"graph [\"");
  }

 private:
  bool is_in_item() const {
    return open_.size() == 2 && open_[0] == "graph" &&
           IsOneOf(open_[1], "node edge");
  }

  absl::Status ParsePair(Token key) {
    if (!key.is_key()) {
      return lines_.Error("expected a key, but found " + Shown(key.text));
    }
    Token value = tokens_.Next();
    if (value.kind == Token::kOpen) {
      return Open(absl::AsciiStrToLower(key.text));
    }
    if (value.kind == Token::kUnclosedString) {
      return lines_.Error(absl::StrCat(
          "a string has no end within the file, or within the limit of ",
          kMaxTokenBytes, " bytes"));
    }
    if (!value.is_value()) {
      return lines_.Error("the key " + Shown(key.text) + " has no value");
    }
    if (is_in_item()) {
      attributes_.push_back({std::move(key.text), std::move(value.text)});
    } else if (open_.size() == 1 && open_[0] == "graph" &&
               IsOneOf(key.text, "directed")) {
      graph_.SetDirected(IsOneOf(value.text, "1 true"));
    }
    return absl::OkStatus();
  }

  absl::Status Open(std::string key) {
    if (open_.size() == kMaxNesting) {
      return lines_.Error(
          absl::StrCat("the lists are nested deeper than the limit of ",
                       kMaxNesting),
          absl::StatusCode::kOutOfRange);
    }
    if (open_.empty() && key == "graph" && std::exchange(has_graph_, true)) {
      return lines_.Error("there is a second graph");
    }
    open_.push_back(std::move(key));
    if (is_in_item()) item_line_ = lines_.number();
    return absl::OkStatus();
  }

  absl::Status Close() {
    absl::Status status;
    if (is_in_item()) {
      if (open_[1] == "node") {
        const std::string id = Take("id");
        status = graph_.AddVertex(id, attributes_, item_line_);
      } else {
        const std::string source = Take("source");
        const std::string target = Take("target");
        status = graph_.AddEdge(source, target, attributes_, item_line_);
      }
      attributes_.clear();
    }
    open_.pop_back();
    return status;
  }

  // Empty if the item has no such key.
  std::string Take(std::string_view key) {
    const auto found =
        std::find_if(attributes_.begin(), attributes_.end(),
                     [key](const Attribute& attribute) {
                       return EqualsIgnoringCase(attribute.name, key);
                     });
    if (found == attributes_.end()) return "";
    std::string value = std::move(found->value);
    attributes_.erase(found);
    return value;
  }

  LineReader& lines_;
  Tokens tokens_;
  AttributedGraph graph_;
  std::vector<std::string> open_;  // The keys of the lists that we are in.
  Attributes attributes_;          // Of the node or edge that we are in.
  std::uint64_t item_line_ = 0;
  bool has_graph_ = false;
};

Evidence ExamineGml(const Sample& sample, const std::string& /*extension*/) {
  constexpr int kMaxPairsBefore = 10;
  LineReader lines(sample);
  Tokens tokens(lines);
  for (int i = 0; i < kMaxPairsBefore; ++i) {
    const Token key = tokens.Next();
    const Token value = tokens.Next();
    if (EqualsIgnoringCase(key.text, "graph") && value.kind == Token::kOpen) {
      const Token first = tokens.Next();
      if (first.is_key() || first.kind == Token::kClose ||
          first.kind == Token::kEnd) {
        return Evidence::kMarked;
      }
    }
    if (!key.is_key() || !value.is_value()) break;
  }
  return Evidence::kNone;
}

absl::Status ParseGml(const Input& input) {
  return GmlParser(input.lines, input.edges).Parse();
}

}  // namespace

FormatReader GmlReader() {
  return {Format::kGml, "gml", "GML", ExamineGml, ParseGml};
}

}  // namespace mst::io::internal
