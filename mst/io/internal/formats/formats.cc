#include "mst/io/internal/formats/formats.h"

// The one list of formats: for each, the function that its file defines.
#define MST_FOR_EACH_FORMAT(X) \
  X(NewickReader)              \
  X(MatrixMarketReader)        \
  X(SteinLibReader)            \
  X(DimacsReader)              \
  X(GraphMlMark)               \
  X(GmlReader)                 \
  X(PajekReader)               \
  X(TsplibReader)              \
  X(TntpReader)                \
  X(MetisReader)               \
  X(EdgeListReader)            \
  X(CsvReader)                 \
  X(TsvReader)                 \
  X(MatrixReader)              \
  X(PointsReader)

#define MST_DECLARE(reader) FormatReader reader();
#define MST_CALL(reader) reader(),

namespace mst::io::internal {

MST_FOR_EACH_FORMAT(MST_DECLARE)

std::vector<FormatReader> AllFormatReaders() {
  return {MST_FOR_EACH_FORMAT(MST_CALL)};
}

std::string FormatFlag(Format format) {
  for (const FormatReader& reader : AllFormatReaders()) {
    if (reader.format == format) return std::string("--format=") + reader.name;
  }
  return "--format=auto";
}

}  // namespace mst::io::internal
