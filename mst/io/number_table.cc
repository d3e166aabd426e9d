#include "mst/io/number_table.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io {
namespace {

using internal::IsNumber;
using internal::Row;
using internal::Shown;

constexpr std::int64_t kMaxExact = std::int64_t{1} << 53;

struct Layout {
  char delimiter;
  bool decimal_comma = false;
  bool has_header = false;
  bool has_names = false;
  std::size_t width = 0;  // With the names.
};

bool IsNameOfNames(std::string_view name) {
  const auto is = [name](std::string_view other) {
    return internal::EqualsIgnoringCase(name, other);
  };
  return name.empty() || is("id") || is("name") || is("label");
}

// What programs write where a number is missing.
bool IsGap(std::string_view field) {
  return field.empty() || field == "-" || field == "NA" || field == "N/A";
}

// A header has no number but perhaps 0, 1, 2 and so on. So one bad cell among
// numbers is an error, and cannot make its row pass for a header.
bool HasHeader(const std::vector<std::string>& first) {
  if (first.empty()) return false;
  if (first.size() == 1) return !IsNumber(first[0]) && !IsGap(first[0]);
  if (std::none_of(first.begin() + 1, first.end(), IsNumber)) {
    return !IsNumber(first[0]) &&
           !std::all_of(first.begin() + 1, first.end(), IsGap);
  }
  return IsNameOfNames(first[0]) && (!first[0].empty() || first.size() > 2);
}

// Likewise, a column of numbers with one bad cell does not hold names.
bool HasNames(const std::vector<Row>& rows, bool has_header) {
  const auto data = absl::MakeConstSpan(rows).subspan(has_header ? 1 : 0);
  if (data.empty() || data[0].size() < 2) return false;
  // R leaves out the header's field for the names.
  if (has_header && (IsNameOfNames(rows[0].fields[0]) ||
                     data[0].size() == rows[0].size() + 1)) {
    return true;
  }
  const auto names =
      std::count_if(data.begin(), data.end(), [](const Row& row) {
        return row.size() > 0 && !IsNumber(row.fields[0]) &&
               !IsGap(row.fields[0]);
      });
  return 2 * static_cast<std::size_t>(names) > data.size();
}

Layout FindLayout(const internal::Sample& sample, const ReadOptions& options) {
  constexpr std::size_t kRows = 100;
  Layout layout = {options.delimiter ? *options.delimiter
                                     : internal::ChooseDelimiter(
                                           sample, true, options.comments)};
  const std::vector<Row> rows =
      internal::ReadTableSample(sample, layout.delimiter, options.comments,
                                kRows)
          .rows;
  if (rows.empty() || rows[0].size() == 0) return layout;
  layout.has_header = options.header.value_or(HasHeader(rows[0].fields));
  layout.has_names = HasNames(rows, layout.has_header);
  for (std::size_t i = layout.has_header; i < rows.size(); ++i) {
    for (const std::string& field : rows[i].fields) {
      layout.decimal_comma |=
          internal::NeedsDecimalComma(field).value_or(false);
    }
  }
  layout.decimal_comma = options.decimal_comma.value_or(layout.decimal_comma);
  return layout;
}

class NumberTableParser {
 public:
  NumberTableParser(internal::LineReader& lines, const ReadOptions& options,
                    NumberTable& table)
      : lines_(lines),
        options_(options),
        layout_(FindLayout(lines.Peek(), options)),
        table_(table) {}

  absl::Status Parse() {
    internal::RowReader rows(lines_, layout_.delimiter);
    for (bool header = layout_.has_header; rows.Next();) {
      if (rows.is_blank() ||
          internal::IsComment(rows, layout_.delimiter, options_.comments)) {
        continue;
      }
      if (!rows.problem().empty()) return lines_.Error(rows.problem());
      if (std::exchange(header, false)) {
        table_.column_names.assign(rows.fields().begin(), rows.fields().end());
      } else if (absl::Status status = AddRow(rows.fields()); !status.ok()) {
        return status;
      }
    }
    return lines_.status().ok() ? Finish() : lines_.status();
  }

 private:
  absl::Status AddRow(const std::vector<std::string_view>& fields) {
    if (num_rows_ == 0) layout_.width = fields.size();
    if (fields.size() != layout_.width) {
      return lines_.Error(absl::StrCat("there are ", fields.size(),
                                       " fields, but the first row has ",
                                       layout_.width));
    }
    if (num_rows_ == kMaxVertices) {
      return lines_.Error("there are too many rows",
                          absl::StatusCode::kOutOfRange);
    }
    if (layout_.has_names) {
      if (fields[0].empty() || fields[0].size() > kMaxLabelBytes) {
        return lines_.Error("the row's name is empty or too long");
      }
      if (table_.labels.Add(fields[0]) != num_rows_) {
        return lines_.Error("an earlier row also has the name " +
                            Shown(fields[0]));
      }
    }
    for (std::size_t i = layout_.has_names; i < fields.size(); ++i) {
      using Kind = internal::Number::Kind;
      const internal::Number number = internal::ParseNumber(
          fields[i], layout_.decimal_comma, options_.decimal_comma.has_value());
      if (number.kind == Kind::kInvalid || number.kind == Kind::kOutOfRange) {
        return lines_.Error(absl::StrCat(
            "field ", i + 1, ", ", Shown(fields[i]), ", is not a number",
            number.kind == Kind::kInvalid ? "" : " that a double can hold"));
      }
      // Profiles of hashes would otherwise match where they differ.
      if (number.kind == Kind::kHugeInteger ||
          (number.kind == Kind::kInteger &&
           (number.integer > kMaxExact || number.integer < -kMaxExact))) {
        return lines_.Error(
            absl::StrCat("field ", i + 1, ", ", Shown(fields[i]),
                         ", is beyond 2^53; with a decimal point it would be "
                         "rounded to a double"));
      }
      table_.values.push_back(number.kind == Kind::kNan
                                  ? std::numeric_limits<double>::quiet_NaN()
                                  : number.real);
    }
    ++num_rows_;
    return absl::OkStatus();
  }

  absl::Status Finish() {
    if (!layout_.has_names) {
      table_.labels = VertexLabels::Consecutive(0, num_rows_);
    }
    if (num_rows_ > 0) table_.num_columns = layout_.width - layout_.has_names;
    std::vector<std::string>& names = table_.column_names;
    if (layout_.has_names && names.size() == layout_.width && !names.empty()) {
      names.erase(names.begin());
    }
    if (num_rows_ > 0 && layout_.has_header &&
        names.size() != table_.num_columns) {
      return lines_.Error(absl::StrCat("the header names ", names.size(),
                                       " columns, but the rows have ",
                                       table_.num_columns, " numbers"));
    }
    if (options_.format == Format::kMatrix && num_rows_ != table_.num_columns) {
      return lines_.Error(
          absl::StrCat("a matrix must be square, but there are ", num_rows_,
                       " rows of ", table_.num_columns, " numbers"));
    }
    for (VertexId v = 0; options_.format == Format::kMatrix &&
                         layout_.has_names && v < names.size();
         ++v) {
      if (table_.labels.Find(names[v]).value_or(v) != v) {
        return lines_.Error(
            "the rows and the columns are not in the same order: see " +
            Shown(names[v]));
      }
    }
    if (options_.format == Format::kPoints && layout_.has_header &&
        !layout_.has_names && !names.empty() &&
        !internal::EqualsIgnoringCase(names[0], "x")) {
      table_.notes.push_back(
          "the column " + Shown(names[0]) +
          " is a coordinate; call it id if it names the rows");
    }
    table_.format = options_.format;
    table_.weighted = true;
    table_.num_edges =
        std::uint64_t{num_rows_} * (num_rows_ - std::uint64_t{1}) / 2;
    return absl::OkStatus();
  }

  internal::LineReader& lines_;
  const ReadOptions& options_;
  Layout layout_;
  NumberTable& table_;
  VertexId num_rows_ = 0;
};

absl::StatusOr<NumberTable> Read(std::unique_ptr<internal::ByteStream> bytes,
                                 const std::string& path,
                                 const ReadOptions& options) {
  if (options.format != Format::kMatrix && options.format != Format::kPoints) {
    return absl::InvalidArgumentError(
        "a table of numbers is a matrix or points; --format says which");
  }
  NumberTable table;
  internal::LineReader lines(
      internal::OpenText(std::move(bytes), options.encoding, table.notes),
      path);
  const absl::Status status = NumberTableParser(lines, options, table).Parse();
  if (!status.ok()) return status;
  return table;
}

}  // namespace

absl::StatusOr<NumberTable> ReadNumberTable(const std::string& path,
                                            const ReadOptions& options) {
  auto bytes = internal::OpenFile(path, options.progress);
  if (!bytes.ok()) return bytes.status();
  return Read(*std::move(bytes), path, options);
}

absl::StatusOr<NumberTable> ParseNumberTable(std::string_view bytes,
                                             const ReadOptions& options) {
  return Read(internal::OpenMemory(bytes), "input", options);
}

}  // namespace mst::io
