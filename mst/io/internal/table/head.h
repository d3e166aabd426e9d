// The *head* of a table is all that stands above its body: titles, counts and
// the header. A row belongs to the head if it cannot be a row of the body, so
// the head depends on what the body holds.

#ifndef MST_IO_INTERNAL_TABLE_HEAD_H_
#define MST_IO_INTERNAL_TABLE_HEAD_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "mst/io/internal/choices.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct Head {
  Rows body() const { return rows.subspan(size); }

  Rows rows;             // All of the sample.
  std::size_t size = 0;  // So many of them belong to the head.

  Names names = {};  // Empty without a header.
  std::uint64_t names_line = 0;

  std::optional<std::uint64_t> num_vertices = {};
  std::optional<std::uint64_t> num_edges = {};
  std::uint64_t counts_line = 0;

  Choice titles = {};
  Choice header = {};  // Whether a row holds names or counts.
};

// In a forest, a first row that could be counts or an edge is an edge.
Head HeadOfEdges(const TableSample& sample, const ReadOptions& options,
                 bool is_forest);

Head HeadOfPoints(const TableSample& sample, const ReadOptions& options);

// Only the rows below can tell a matrix's head, so these are all that it may
// have, the shortest first. Each leaves a row for the body.
std::vector<Head> HeadsOfMatrix(const TableSample& sample,
                                const ReadOptions& options);

// Whether `fields` are no numbers, and name both ends or the weight.
bool NamesEdgeColumns(const Names& fields, const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_HEAD_H_
