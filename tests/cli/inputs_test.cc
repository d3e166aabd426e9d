// Archives, other columns, shifted forests and paths.

#include <string>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::HasSubstr;

class InputsTest : public CommandTest {
 protected:
  InputsTest() {
    WriteLines("roads.txt", "0 1 4;1 2 2;0 2 9;");
    WriteLines("other.txt", "5 6 1;");
    WriteLines("README", "Some words.;");
  }

  void ExpectRoads(const std::string& pack,
                   const std::string& arguments) const {
    EXPECT_EQ(Output(pack + " && mst solve --output=- " + arguments),
              Lines("0 1 4;1 2 2;"))
        << pack;
  }
};

TEST_F(InputsTest, UnpacksByTheContent) {
  for (const std::string program : {"gzip", "xz", "bzip2", "zstd"}) {
    ExpectRoads(program + " <roads.txt >packed", "packed");
    ExpectRoads("tar c README roads.txt | " + program + " >packed",
                "- <packed");
    ExpectRefusal("head -c 40 packed >cut; mst solve cut", "cut: ");
  }
  ExpectRoads("{ gzip <roads.txt; head -c 700 /dev/zero; } >padded", "padded");
  ExpectRoads("zip -q a.zip README roads.txt", "a.zip");
  ExpectRoads("zip -q - - <roads.txt | cat >b.zip", "b.zip");
}

TEST_F(InputsTest, ListsSeveralPlausibleMembers) {
  ExpectRefusal("tar cf both.tar other.txt roads.txt && mst solve both.tar",
                R"(--member names one of "other.txt", "roads.txt")");
  ExpectRoads("true", "both.tar --member=roads.txt");
  ExpectRoads("cp both.tar roads.tar", "roads.tar");
}

TEST_F(InputsTest, RefusesPastTheLimits) {
  ExpectRefusal("gzip <roads.txt | gzip | gzip | gzip | gzip | mst solve -",
                "more layers than the limit");
  ExpectRefusal(
      "truncate -s 300M zeros.md; tar c zeros.md roads.txt | zstd | mst solve "
      "-",
      "expands more than the limit");
  ExpectRefusal(
      "xz <roads.txt >r.xz; m=$(command -v mst); PATH=/nowhere $m solve r.xz",
      "xz");
}

TEST_F(InputsTest, KeepsOtherColumnsOnRequest) {
  shell_.Write("g.csv",
               "id,from,to,cost,name\n-7,a,b,4,\"High, "
               "St\"\n8,a,c,NA,gone\n9,b,c,2,\n10,a,c,9,long\n");
  EXPECT_EQ(Output("mst solve g.csv --skip-nan --keep-columns --output=- "
                   "--output-format=csv"),
            "source,target,weight,\"id\",\"name\"\n\"a\",\"b\",4,-7,\"High, "
            "St\"\n\"b\",\"c\",2,9,\"\"\n");
  for (const std::string name : {"t.txt", "t.csv", "t.tsv", "t.graphml"}) {
    EXPECT_THAT(Output(absl::StrCat(
                    "mst solve g.csv --skip-nan --keep-columns --output=", name,
                    " && mst verify g.csv --skip-nan ", name)),
                HasSubstr("accepted"));
    EXPECT_THAT(shell_.Read(name), HasSubstr("High, St"));
  }
  ExpectRefusal("mst solve g.csv --keep-columns --output=t.mtx", "no room");
}

TEST_F(InputsTest, SaysIfAForestWouldMatchWhenShifted) {
  WriteLines("tree", "1 2 4;2 3 2;");
  WriteLines("wrong", "1 2 4;2 3 3;");
  for (const std::string how : {"", " --stream"}) {
    const Outcome outcome = shell_.Run("mst verify roads.txt tree" + how);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(
        outcome.err,
        HasSubstr("counts from 1 and the graph from 0; --forest-shift=-1"));
    EXPECT_THAT(Output("mst verify roads.txt tree --forest-shift=-1" + how),
                HasSubstr("accepted"));
    EXPECT_EQ(shell_.Run("mst verify roads.txt wrong" + how).err, "");
  }
  WriteLines("dense", "[[0. 4. 0.]; [0. 0. 2.]; [0. 0. 0.]]");
  EXPECT_THAT(Output("mst verify roads.txt dense"), HasSubstr("accepted"));
  EXPECT_THAT(shell_.Run("mst verify tree dense").err,
              HasSubstr("--forest-shift=1"));
}

TEST_F(InputsTest, PrintsThePathOnRequest) {
  WriteLines("pairs", "0 2;2 0;1 1;");
  EXPECT_EQ(Output("mst query roads.txt --op=max --path <pairs"),
            Lines("4 0 1 path 0 1 2;4 0 1 path 2 1 0;same;"));
}

TEST_F(InputsTest, DecodesToTheLastLetterAndNoFurtherThanUnicode) {
  shell_.Write("last", "a b\nb c");
  EXPECT_EQ(Output("mst solve last --encoding=CP1258 --output=-"),
            Lines("a b 1;b c 1;"));
  shell_.Write("beyond", "a \xF4\x90\x80\x80 1\n");
  ExpectRefusal("mst solve beyond --encoding=UTF-8", "line 1");
}

}  // namespace

}  // namespace mst::testing
