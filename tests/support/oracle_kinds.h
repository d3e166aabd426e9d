#ifndef MST_TESTS_SUPPORT_ORACLE_KINDS_H_
#define MST_TESTS_SUPPORT_ORACLE_KINDS_H_

#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/oracle/oracle_options.h"

namespace mst::testing {

// Every kind, with each k up to `max_k` that it supports, and with α(n).
inline std::vector<OracleOptions> AllOracleOptions(int max_k) {
  std::vector<OracleOptions> all = {{OracleKind::kDefault},
                                    {OracleKind::kCartesian},
                                    {OracleKind::kOffline},
                                    {OracleKind::kLayered, 0}};
  for (const OracleKind kind : {OracleKind::kLayered, OracleKind::kKomlos,
                                OracleKind::kLongPath, OracleKind::kBitmask}) {
    for (int k = 1; k <= max_k; ++k) all.push_back({kind, k});
  }
  all.push_back({OracleKind::kLayered, OracleOptions::kAlphaOfN});
  return all;
}

inline bool HasStages(OracleKind kind) {
  return kind >= OracleKind::kLayered && kind <= OracleKind::kBitmask;
}

inline std::string Describe(const OracleOptions& options) {
  return absl::StrCat("kind ", static_cast<int>(options.kind),
                      ", k = ", options.k);
}

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_ORACLE_KINDS_H_
