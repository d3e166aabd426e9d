// Which columns of a table hold the ends and the weight.

#ifndef MST_IO_INTERNAL_TABLE_COLUMNS_H_
#define MST_IO_INTERNAL_TABLE_COLUMNS_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/other_columns.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct Columns {
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> weight;
  // If columns are left over and were not all chosen by name, which were used.
  std::string note;
  bool names_ends = false;  // Whether they were found by name.
  bool names_weight = false;
  bool has_doubtful_ends = false;  // By names that points or a matrix may have.
};

// "From Node" is "fromnode", and "Distance (km)" is "distance".
std::string Simplified(std::string_view name);

// By its name in any letter case, or its number from 1.
std::optional<std::size_t> FindColumn(const std::vector<std::string>& names,
                                      const std::string& asked);

// For messages: by name, or else by number.
std::string DescribeColumn(const std::vector<std::string>& names,
                           std::size_t column);
std::string DescribeColumns(const std::vector<std::string>& names,
                            const std::vector<std::size_t>& columns);
absl::Status NoSuchColumnError(const std::string& flag,
                               const std::string& asked,
                               const std::vector<std::string>& names);

// The headings under which `others` are kept. None can pass for an end or the
// weight.
OtherColumns NameOtherColumns(const std::vector<std::string>& names,
                              const std::vector<std::size_t>& others);

// Those with the best kind of name for a weight.
std::vector<std::size_t> FindWeightColumns(
    const std::vector<std::string>& names, const ReadOptions& options);

// Whether `fields` are no numbers, and name both ends or the weight, by names
// that we know or that `options` give.
bool NamesTheColumns(const std::vector<std::string>& fields,
                     const ReadOptions& options);

// `names` has an entry for each column, all empty if there is no header.
// `first_row` shows which have numbers.
absl::StatusOr<Columns> ChooseColumns(
    const std::vector<std::string>& names, const ReadOptions& options,
    const std::vector<std::string>& first_row = {});

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_COLUMNS_H_
