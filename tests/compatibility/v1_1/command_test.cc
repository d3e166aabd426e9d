// Frozen: what release 1.1.0 added. Never edit this file to make it pass.
//
// The new flags of `mst` with each of their values, and the new keys in JSON.

#include <cstdlib>
#include <filesystem>
#include <string>

#include "gtest/gtest.h"

namespace {

// Whether `script` succeeds, among some small files.
bool Succeeds(const std::string& script) {
  const std::string command = "PATH='" +
                              std::filesystem::absolute("cli").string() +
                              "':$PATH; cd '" + ::testing::TempDir() +
                              R"(' && set -e
      printf '0 1 1\n1 2 2\n0 2 4\n' >g
      printf '0 2\n' >pair
      printf 'id,a,b\np,1,0\nq,4,4\n' >points
      has() { for word; do grep -q -e "$word" out; done; }
      )" + script;
  return std::system(command.c_str()) == 0;
}

TEST(CommandTest, Variants) {
  EXPECT_TRUE(Succeeds(R"(
      mst solve g --directed --root=1 --json >out; has '"roots"' '"unreached"'
      mst solve g --best=2 --json >out
      has '"forests"' '"rank"' '"optimal"' '"from"' '"remove"' '"add"'
      mst solve g --require=pair --output=t >out; has 'weight: 5'
      mst verify g t --require=pair >out; has accepted
      mst verify g t --forbid=pair --json >out || has '"forbidden_edge"'
      mst solve g --forbid=pair --output=t >out; has 'weight: 3'
      mst verify g t --require=pair --json >out || has '"missing_edge"')"));
}

TEST(CommandTest, Points) {
  EXPECT_TRUE(Succeeds(R"(
      for metric in euclidean manhattan cosine great-circle hamming; do
        mst solve points --metric=$metric --columns=a,b --id-column=id \
          --min-samples=2 --output=- >out
        has '^p q '
      done
      mst cluster points --format=points --min-cluster-size=2 >out; has 'p -1')"));
}

TEST(CommandTest, Files) {
  EXPECT_TRUE(Succeeds(R"(
      mst solve g --missing=1 --keep-columns --output=t --output-format=graphml
      mst solve t --format=graphml >out; has 'weight: 6'
      printf '1 2\n2 3\n' >shifted; tar -cf all.tar g shifted
      mst verify all.tar all.tar --member=g --forest-member=shifted \
        --forest-shift=-1 --forest-missing=9 --forest-id-column=id >out
      has accepted
      mst query g --op=max --path <pair >out; has 'path 0 1 2'
      mst solve --help >out; has matrix points tsplib gml pajek tntp)"));
}

}  // namespace
