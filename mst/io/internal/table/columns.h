// Which columns of a table hold the ends and the weight.

#ifndef MST_IO_INTERNAL_TABLE_COLUMNS_H_
#define MST_IO_INTERNAL_TABLE_COLUMNS_H_

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct Columns {
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> weight;
  // If columns are left over and were not all chosen by name, which were used.
  std::string note;
};

// Whether `fields` are no numbers, and name both ends or the weight, by names
// that we know or that `options` give.
bool NamesTheColumns(const std::vector<std::string>& fields,
                     const ReadOptions& options);

// `names` has an entry for each column, all empty if there is no header.
absl::StatusOr<Columns> ChooseColumns(const std::vector<std::string>& names,
                                      const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_COLUMNS_H_
