// The headings of columns: what they mean, and how flags and messages name
// them.

#ifndef MST_IO_INTERNAL_TABLE_HEADINGS_H_
#define MST_IO_INTERNAL_TABLE_HEADINGS_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/other_columns.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// Each list has simplified headings between spaces.

// The headings of a source, a target or a weight.
struct ColumnRole {
  std::string Flag() const { return std::string("--") + best + "-column"; }

  const char* best;  // It beats the usual ones, and is in the flag.
  const char* usual;
  const char* weak;  // For lack of those.
  std::string ReadOptions::*option;
};

inline constexpr ColumnRole kSource = {
    "source",
    "src from origin start tail u i row node1 vertex1 nodea fromnode "
    "fromnodeid fromid sourceid sourcenode startnode",
    "startid initnode protein1 proteina gene1 genea interactora id1 item1 "
    "var1 name1 sample1 city1 node1id",
    &ReadOptions::source_column};
inline constexpr ColumnRole kTarget = {
    "target",
    "dst dest destination to end head v j col column node2 vertex2 nodeb "
    "tonode tonodeid toid targetid targetnode endnode",
    "endid termnode protein2 proteinb gene2 geneb interactorb id2 item2 var2 "
    "name2 sample2 city2 node2id",
    &ReadOptions::target_column};
inline constexpr ColumnRole kWeight = {
    "weight",
    "w wt weights edgeweight cost distance dist length value capacity",
    "combinedscore score similarity correlation strength km miles metres "
    "meters lengthm distancekm distancem traveltime duration latency price "
    "count freq frequency rating amount costs",
    &ReadOptions::weight_column};

inline constexpr const char* kGlobeAxes[] = {
    "lat latitude decimallatitude latdeg latitudedeg stoplat",
    "lon lng long longitude decimallongitude londeg longitudedeg stoplon"};
inline constexpr const char* kPlaneAxes[] = {
    "x xcoord xcoordinate coordx xpos posx pointx easting xm xkm",
    "y ycoord ycoordinate coordy ypos posy pointy northing ym ykm",
    "z zcoord zcoordinate coordz zpos posz pointz zm zkm"};

inline constexpr char kIds[] =
    "id name index unnamed0 sample st file node nodeid pointid label";
inline constexpr char kStrains[] = "st cgst strain isolate";
inline constexpr char kDates[] = "year date timestamp";

using Place = std::optional<std::size_t>;  // Of a column, if there is one.

// Those of the first `width` columns that fit.
template <typename Fits>
Columns ColumnsWhere(std::size_t width, Fits fits) {
  Columns found;
  for (std::size_t i = 0; i < width; ++i) {
    if (fits(i)) found.push_back(i);
  }
  return found;
}

// "From Node" is "fromnode", and "Distance (km)" is "distance".
std::string Simplified(std::string_view name);

bool IsNamed(std::string_view name, std::string_view list);
Columns ColumnsNamed(const Names& names, std::string_view list);

// Whether two headings differ only as those of a pair do, such as "bus0" and
// "bus1", or "from_stop" and "to_stop".
bool AreTwins(const std::string& first, const std::string& second);

// Those that the role's option asks for, or else those with its best heading,
// or else with a usual one.
Columns ColumnsFor(const ColumnRole& role, const Names& names,
                   const ReadOptions& options);

// By a name in any letter case, or else a number from 1 or a range such as
// "2-9".
Columns FindColumns(const Names& names, std::string_view asked);

// The value of a flag for which FindColumns gives `column`, or else "none".
std::string ValueFor(const Names& names, Place column);

// For messages: by name, or else by number.
std::string DescribeColumns(const Names& names, const Columns& columns);
absl::Status NoSuchColumnError(const std::string& flag,
                               const std::string& asked, const Names& names);

// The headings under which `others` are kept. None can pass for an end or the
// weight.
OtherColumns NameOtherColumns(const Names& names, const Columns& others);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_HEADINGS_H_
