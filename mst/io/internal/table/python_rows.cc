#include "mst/io/internal/table/python_rows.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"
#include "mst/io/internal/text/utf8.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {
namespace {

bool IsOpener(char c) { return c == '(' || c == '[' || c == '{'; }
bool IsCloser(char c) { return c == ')' || c == ']' || c == '}'; }
bool IsQuote(char c) { return c == '\'' || c == '"'; }

std::string Quoted(const std::string& text) {
  return '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

// Each function that returns false has set `problem_`.
class PrintParser {
 public:
  explicit PrintParser(LineReader& lines) : lines_(lines) {}

  bool HasFirstRow() {
    max_rows_ = 1;
    ParseAll();
    return !rows_.origins.empty() ||
           (is_abridged_ && rest_[0] == '.' && is_in_rows_);
  }

  absl::StatusOr<PlainRows> Read() && {
    const bool parsed = ParseAll();
    if (!lines_.status().ok()) return lines_.status();
    if (!parsed) return lines_.Error(problem_);
    return std::move(rows_);
  }

 private:
  // The next character that is no blank, on this line or a later one. At the
  // end it is 0.
  char Peek() {
    while (PeekInLine() == 0) {
      if (!lines_.Next()) return 0;
      rest_ = lines_.line();
    }
    return rest_[0];
  }

  char PeekInLine() {
    while (!rest_.empty() && IsBlank(rest_[0])) rest_.remove_prefix(1);
    return rest_.empty() ? '\0' : rest_[0];
  }

  std::string_view Take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool TakeIf(char c) { return Peek() == c && !Take(1).empty(); }
  std::string_view TakeWord() {
    return Take(rest_.find_first_of(" \t,:()[]{}'\""));
  }

  bool Fail() {
    is_abridged_ = StartsWith(rest_, "...") || StartsWith(rest_, ":");
    problem_ =
        is_abridged_ ? "the print leaves out some rows here; write the array "
                       "to a file instead"
        : rest_.empty()
            ? "a bracket or a quote is not closed; the file may be truncated"
            : "this was read as Python prints rows, but " + Shown(rest_) +
                  " is no part of one";
    return false;
  }

  bool ParseAll() {
    if (Peek() == '<' && !ParseSciPyHeader()) return false;
    while (Peek() != 0 && rows_.origins.size() < max_rows_) {
      // As in "array([...], dtype=int64)" and "EdgeView([...])".
      const bool is_call =
          absl::ascii_isalpha(static_cast<unsigned char>(rest_[0]));
      if (is_call &&
          !(IsOneOf(TakeWord(),
                    "array matrix tensor EdgeView EdgeDataView OutEdgeView "
                    "OutEdgeDataView MultiEdgeView MultiEdgeDataView") &&
            TakeIf('('))) {
        return Fail();
      }
      if (!ParseRowOrRows()) return false;
      if (is_call) rest_ = "";
    }
    return true;
  }

  // "<... sparse matrix of dtype 'float64' with 2 stored elements and shape (3,
  // 3)>", and "Coords Values".
  bool ParseSciPyHeader() {
    if (!Contains(rest_, " sparse ")) return Fail();
    std::string header(Take(kNotFound));
    if (Peek() != 0) header += Take(kNotFound);
    const std::size_t with = header.find("with ");
    const std::size_t shape = header.find("shape (");
    if (with == kNotFound || shape == kNotFound) return Fail();
    const std::string size =
        header.substr(shape + 7, header.find(',', shape) - shape - 7);
    AddRow(absl::StrCat(
               size, " ",
               std::string(
                   Words(std::string_view(header).substr(with + 5)).Next())),
           lines_.number());
    rows_.are_edges = true;
    if (Peek() != 0 && StartsWith(rest_, "Coords")) rest_ = "";
    return true;
  }

  bool ParseRowOrRows() {
    const char opener = Peek();
    if (!IsOpener(opener)) return Fail();
    Take(1);
    if (opener != '(' && IsOpener(Peek())) return ParseRows();
    if (opener == '{') return Fail();
    return (opener == '[' && TakeIf(']')) || ParseRow();
  }

  bool ParseRows() {
    is_in_rows_ = true;
    while (!IsCloser(Peek()) && rows_.origins.size() < max_rows_) {
      if (!TakeIf('(') && !TakeIf('[')) return Fail();
      if (!ParseRow()) return false;
    }
    Take(1);
    return true;
  }

  // From behind its opening bracket to behind its comma.
  bool ParseRow() {
    const std::uint64_t line = lines_.number();
    std::vector<std::string> fields;
    bool has_commas = false;
    while (!IsCloser(Peek())) {
      if (!ParseField(fields.emplace_back())) return false;
      has_commas |= TakeIf(',');
    }
    Take(1);
    if (fields.size() < 2) return Fail();
    if (PeekInLine() == ':') Take(1);
    if (const char next = PeekInLine();
        next != 0 && next != ',' && !IsCloser(next)) {
      if (!has_commas || IsOpener(next) || !ParseField(fields.emplace_back())) {
        return Fail();
      }
      rows_.are_edges = true;
    }
    if (PeekInLine() == ',') Take(1);
    // A multigraph has a key before its attributes.
    if (fields.size() == 4 && IsAttributes(fields[3])) {
      fields.erase(fields.begin() + 2);
    }
    AddRow(absl::StrJoin(fields, " "), line);
    return true;
  }

  void AddRow(const std::string& row, std::uint64_t line) {
    absl::StrAppend(&rows_.text, row, "\n");
    rows_.origins.insert(
        rows_.origins.end(),
        1 + static_cast<std::size_t>(std::count(row.begin(), row.end(), '\n')),
        line);
  }

  bool ParseField(std::string& field) {
    // As in "np.int64(3)".
    const bool is_wrapped = Peek() != 0 && StartsWith(rest_, "np.") &&
                            !TakeWord().empty() && TakeIf('(');
    if (IsQuote(Peek())) {
      if (!ParseString(field)) return false;
      field = Quoted(field);
    } else if (IsOpener(Peek())) {
      if (!ParseGroup(field)) return false;
      if (!IsAttributes(field)) field = Quoted(field);
    } else {
      const std::string_view before = rest_;
      field = TakeWord();
      if (ParsePlainNumber(field).kind == Number::Kind::kInvalid &&
          field != "None") {
        rest_ = before;
        return Fail();
      }
    }
    return !is_wrapped || TakeIf(')') || Fail();
  }

  bool ParseString(std::string& text) {
    const char quote = Take(1)[0];
    while (!rest_.empty() && rest_[0] != quote) {
      const char c = Take(1)[0];
      if (c != '\\' || rest_.empty()) {
        text += c;
        continue;
      }
      const char code = Take(1)[0];
      const std::size_t digits = code == 'x'   ? 2
                                 : code == 'u' ? 4
                                 : code == 'U' ? 8
                                               : 0;
      if (digits == 0) {
        text += code == 'n'   ? '\n'
                : code == 't' ? '\t'
                : code == 'r' ? '\r'
                              : code;
      }
      if (digits > 0 && !AppendUtf8(Take(digits), 16, text)) return Fail();
    }
    return !Take(1).empty() || Fail();
  }

  // The attributes of an edge, or a vertex that is a tuple, as they stand.
  bool ParseGroup(std::string& text) {
    std::size_t depth = 0;
    do {
      if (rest_.empty() && Peek() == 0) return Fail();
      if (IsQuote(rest_[0])) {
        const std::string_view start = rest_;
        if (std::string ignored; !ParseString(ignored)) return false;
        text += start.substr(0, start.size() - rest_.size());
        continue;
      }
      depth = depth + IsOpener(rest_[0]) - IsCloser(rest_[0]);
      text += Take(1);
    } while (depth > 0 && depth <= kMaxNesting);
    if (depth > 0) {
      problem_ = absl::StrCat(
          "the brackets are nested deeper than the limit of ", kMaxNesting);
    }
    return depth == 0;
  }

  LineReader& lines_;
  std::string_view rest_;
  std::size_t max_rows_ = kNotFound;
  PlainRows rows_;
  std::string problem_;
  bool is_in_rows_ = false;
  bool is_abridged_ = false;
};

}  // namespace

bool LooksPrinted(const Sample& sample) {
  LineReader lines(sample);
  return PrintParser(lines).HasFirstRow();
}

absl::StatusOr<PlainRows> ReadPrintedRows(LineReader& lines) {
  return PrintParser(lines).Read();
}

}  // namespace mst::io::internal
