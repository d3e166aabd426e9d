// The distances of Gerhard Reinelt's "TSPLIB 95", which are whole numbers.

#ifndef MST_IO_TSPLIB_RULE_H_
#define MST_IO_TSPLIB_RULE_H_

#include "absl/types/span.h"

namespace mst::io {

enum class TsplibRule {
  kEuclidean,     // EUC_2D and EUC_3D: rounded.
  kCeiling,       // CEIL_2D: Euclidean, rounded up.
  kAtt,           // ATT: Euclidean, divided by the root of 10 and rounded up.
  kManhattan,     // MAN_2D and MAN_3D: rounded.
  kMaximum,       // MAX_2D and MAX_3D: the largest rounded difference.
  kGeographical,  // GEO: kilometres, from degrees.minutes.
};

// For two points with equally many coordinates; two for kGeographical.
double TsplibDistance(TsplibRule rule, absl::Span<const double> a,
                      absl::Span<const double> b);

}  // namespace mst::io

#endif  // MST_IO_TSPLIB_RULE_H_
