#include "mst/io/number_table.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io {
namespace {

using internal::IsNumber;
using internal::Row;
using internal::Shown;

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

bool HasHeader(const std::vector<Row>& rows) {
  const std::vector<std::string>& first = rows[0].fields;
  if (first.empty() || IsNameOfNames(first[0])) return true;
  if (!std::all_of(first.begin() + 1, first.end(), IsNumber)) return true;
  return first.size() == 1 && !IsNumber(first[0]);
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
  if (rows.empty()) return layout;
  layout.has_header = options.header.value_or(HasHeader(rows));
  for (std::size_t i = layout.has_header; i < rows.size(); ++i) {
    const std::vector<std::string>& fields = rows[i].fields;
    if (fields.empty()) continue;
    // R leaves out the header's field for the names.
    layout.has_names |=
        fields.size() > 1 && i == std::size_t{layout.has_header} &&
        (!IsNumber(fields[0]) || fields.size() == rows[0].size() + 1);
    layout.decimal_comma |=
        std::any_of(fields.begin(), fields.end(), [](const std::string& field) {
          return internal::NeedsDecimalComma(field).value_or(false);
        });
  }
  layout.has_names |= layout.has_header && rows[0].size() > 1 &&
                      IsNameOfNames(rows[0].fields[0]);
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
