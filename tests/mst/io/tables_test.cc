// Edge lists, CSV and TSV, as programs and people save them.

#include <zlib.h>

#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

using ::testing::HasSubstr;

TEST(EdgeListTest, KeepsLabelsAsWritten) {
  ExpectParsed({{"10 500 1\n500 70 2\n", "3: 10|500|1 500|70|2"},
                {"7 007 1\n7.0 -7 2\n", "4: 7|007|1 7.0|-7|2"},
                {"99999999999999999999 999999999999999999 1\n",
                 "2: 99999999999999999999|999999999999999999|1"},
                {"# c\n% c\n\na b\nb\tc  # why\n", "3: a|b|1 b|c|1"},
                {"\"New York\" \"a \"\"b\"\"\" 1\n", "2: New York|a \"b\"|1"},
                {"", "0:"}});
  EXPECT_THAT(Notes("1 2 5\n2.0 1 5\n"),
              HasSubstr("\"2.0\" and \"2\" are two vertices"));
}

TEST(EdgeListTest, WeightsAreIntegersOnlyIfAllAre) {
  ExpectParsed(
      {{"0 1 +5\n1 2 9223372036854775807\n",
        "3: 0|1|5 1|2|9223372036854775807"},
       {"0 1 5\n1 2 .21\n2 3 1E3\n3 0 -inf\n",
        "4: 0|1|5.0 1|2|0.21 2|3|1000.0 3|0|-inf"},
       {"0 1 100000000000000000000\n0 1 0.5\n", "2: 0|1|1e+20 0|1|0.5"}});
  EXPECT_THAT(Notes("0 1 9007199254740993\n0 1 0.5\n"),
              HasSubstr("rounds 1 of the integers"));
}

TEST(EdgeListTest, HexadecimalIsANumberOnlyWithItsExponent) {
  ExpectParsed(
      {{"0x1 0xf 0x1.2p+3\n0xf 0x2 -0x1p-1\n", "3: 0x1|0xf|9.0 0xf|0x2|-0.5"}});
  ExpectErrors({{"0 1 0x1f\n", "is not a number"}});
}

TEST(EdgeListTest, NamesTheLineAndTheCause) {
  ExpectErrors({{"0 1 9\n0 2 nan\n1 2 1\n",
                 "input: line 2: the weight is NaN; --skip-nan"},
                {"0 1 9\n1 2\n", "line 2: the weight is missing"},
                {"0 1 9\n1\n", "line 2: expected 3 fields, but found 1"},
                {"0 1 9\n1 2 3 4\n", "line 2: expected 3 fields, but found 4"},
                {"0 1 x\n1 2 3\n", "line 1: the weight \"x\" is not a number"},
                {"a b x\nb c 3\n", "line 1: the weight \"x\" is not a number"},
                {"a b\nb c 3\nc d 4\n", "line 1: the weight is missing"},
                {"0 1 9223372036854775808\n",
                 "line 1: the weight \"9223372036854775808\" does not fit"},
                {"0 1 1e999\n", "beyond the range"},
                {"0 1 1e-999\n", "beyond the range"},
                {"a b 1\n\"b c 2\nc d 3\n", "line 2: a quote is not closed"}});
}

TEST(EdgeListTest, DropsNansAndZerosOnRequestAndKeepsTheirEnds) {
  const std::string text = "0 1 0\n1 2 NaN\n2 3 4\n";
  ReadOptions options = With(&ReadOptions::skip_nan, true);
  EXPECT_EQ(Parsed(text, options), "4: 0|1|0 2|3|4");
  EXPECT_THAT(Notes(text, options), HasSubstr("dropped 1 edge"));
  options.zero_is_missing = true;
  EXPECT_EQ(Parsed(text, options), "4: 2|3|4");
}

TEST(EdgeListTest, HoldsAFileToItsCounts) {
  ExpectParsed({{"4\n1\n1 2 6\n", "4: 1|2|6"},
                {"4 1\n1 2 6\n", "4: 1|2|6"},
                {"4\n1 2 6\n", "4: 1|2|6"},
                {"4 2\n0 1\n1 2\n", "4: 0|1|1 1|2|1"},
                {"1\n0\n", "1:"},
                {"1 0\n", "1:"},
                {"1 2\n2 3\n3 1\n", "3: 1|2|1 2|3|1 3|1|1"},
                {"# Nodes: 2 Edges: 1\n# FromNodeId\tToNodeId\n30\t1412\n",
                 "2: 30|1412|1"}});
  ExpectErrors(
      {{"4 2\n1 2 6\n", "the header on line 1 promises 2 entries, but 1"},
       {"2 2\n1 2 6\n2 3 6\n",
        "line 1: the header promises 2 vertices, but there are 3"},
       {"# Nodes: 2 Edges: 2\n30\t1412\n", "truncated; --header=no"}});
  EXPECT_THAT(Notes("4 2\n0 1\n1 2\n"), HasSubstr("--header=no"));
  EXPECT_EQ(Parsed("4 1\n0 1\n", With(&ReadOptions::header, false)),
            "3: 4|1|1 0|1|1");
}

TEST(EdgeListTest, ReadsNetworkXAttributes) {
  ExpectParsed(
      {{"a b {'colour': 'red', 'weight': 2.5}\nb c {}\nc a {'weight': "
        "np.float64(3.0)}\n",
        "3: a|b|2.5 b|c|1.0 c|a|3.0"}});
  EXPECT_THAT(Notes("a b {'km': 2}\n"), HasSubstr("no attribute \"weight\""));
  EXPECT_EQ(Parsed("a b {'km': 2}\n", With(&ReadOptions::weight_column, "km")),
            "2: a|b|2");
}

TEST(TableTest, FindsColumnsByName) {
  const char* const expected = "2: a|b|5";
  ExpectParsed({{"WEIGHT,Target,note,source\n5,b,x,a\n", expected},
                {"From Node\tTo Node\tDistance (km)\na\tb\t5\n", expected},
                {"origin,destination,count\na,b,5\n", expected},
                {",u,v,w\n0,a,b,5\n", expected},
                {"id,source,target,km\n9,a,b,5\n", expected},
                {"# weight source target\n5 a b\n", expected},
                {"left,right,km\na,b,5\n", expected},
                {"Source,Target,Type\na,b,Undirected\n", "2: a|b|1"},
                {"source,target\n", "0:"}});
}

TEST(TableTest, SaysWhichOfManyColumnsItUsed) {
  const std::string text = "p,q,r,s\na,b,5,6\n";
  EXPECT_EQ(Parsed(text), "2: a|b|5");
  EXPECT_THAT(
      Notes(text),
      HasSubstr(
          "of 4 columns, \"p\" and \"q\" were used as the ends and \"r\""));
  EXPECT_THAT(Notes("1 2 5 1700000000\n"),
              HasSubstr("1 and 2 were used as the ends and 3"));
  ReadOptions options;
  options.source_column = "Q";
  options.target_column = "1";
  options.weight_column = "s";
  EXPECT_EQ(Parsed(text, options), "2: b|a|6");
  EXPECT_EQ(Parsed(text, With(&ReadOptions::weight_column, "none")),
            "2: a|b|1");
  EXPECT_THAT(Parsed(text, With(&ReadOptions::weight_column, "t")),
              HasSubstr("--weight-column is \"t\""));
}

TEST(TableTest, ReadsRowsWiderThanTheSample) {
  std::string header = "weight,source,target";
  std::string rest;
  for (int i = 0; i < 3000; ++i) {
    absl::StrAppend(&header, ",", std::string(90, 'c'), i);
    rest += "," + std::string(90, 'w');
  }
  EXPECT_EQ(Parsed(header + "\n7,a,b" + rest + "\n"), "2: a|b|7");
  EXPECT_EQ(Parsed("a,b,7" + rest), "2: a|b|7");
  EXPECT_EQ(Parsed("0,1,2" + rest + "\na,b,7" + rest,
                   With(&ReadOptions::header, true)),
            "2: a|b|7");
}

TEST(TableTest, ATitleOfOneFieldIsNoRowOfAMatrix) {
  EXPECT_EQ(Parsed("My data\nname\tfriend\tkm\na\tb\t25\nc\td\t32\n"),
            "4: a|b|25 c|d|32");
}

TEST(TableTest, TheFirstRowOfAMatrixIsNoHeader) {
  const std::string rest = ",4,9,7\nB,4,0,2,8\nC,9,2,0,3\nD,7,8,3,0\n";
  const char* const all = "4: A|B|4 A|C|9 A|D|7 B|C|2 B|D|8 C|D|3";
  ExpectParsed({{"A,0" + rest, all},
                {",a,b,c,d\nA,0" + rest, all},
                {",A,B,C,D\nA,inf" + rest, all}});
}

TEST(TableTest, NotesASkippedCommentThatCouldBeARow) {
  EXPECT_THAT(Notes("source\ttarget\tweight\n#a\tb\t1\nb\tc\t2\n"),
              HasSubstr("line 2 starts with # or %"));
  const std::string points = "name\tx\ty\np\t0.5\t1\n#2\t3.5\t1\nr\t7\t2.5\n";
  EXPECT_THAT(
      ParseInput(points, With(&ReadOptions::strict, true)).status().ToString(),
      HasSubstr("--comments=no makes them points"));
  EXPECT_EQ(
      SummaryOf(ParseInput(points, With(&ReadOptions::comments, false)).value())
          .labels.size(),
      3U);
}

TEST(TableTest, KeepsItsHeadIfTheFirstEdgeIsBeyondTheSample) {
  const std::string comments =
      Rows(4000, [](int) { return std::string(80, '#'); });
  EXPECT_EQ(Parsed("sep=,\n" + comments + "a,b,1\n"), "2: a|b|1");
  EXPECT_THAT(Parsed("# Nodes: 3000000000 Edges: 1\n" + comments + "1 2\n"),
              HasSubstr("more than the limit"));
}

TEST(TableTest, ASavedFileGivesTheSameAsACleanOne) {
  const char* const expected = "3: Zürich|Bern|1234.5 Bern|La Paz|2.0";
  const std::string clean =
      "source,target,weight\nZürich,Bern,1234.5\nBern,La Paz,2\n";
  ExpectParsed(
      {{clean, expected},
       {"\xEF\xBB\xBF" + clean, expected},
       {absl::StrReplaceAll(clean, {{"\n", "\r\n"}}), expected},
       {absl::StrReplaceAll(clean, {{"\n", "\r"}}), expected},
       {absl::StrReplaceAll(clean, {{"ü", "\xFC"}}), expected},
       {absl::StrReplaceAll(clean, {{",", " , "}, {"\n", ",\n,,,\n\n"}}),
        expected},
       {absl::StrReplaceAll(clean, {{",", ";"}, {"1234.5", "1.234,5"}}),
        expected},
       {absl::StrReplaceAll(clean,
                            {{"1234.5", "\"1,234.5\""}, {"Bern", "\"Bern\""}}),
        expected},
       {"sep=|\n" + absl::StrReplaceAll(clean, {{",", "|"}}), expected},
       {"Roads of 2024,,\n\n" + clean.substr(0, clean.size() - 1), expected}});
  EXPECT_THAT(Notes("Roads\n" + clean),
              HasSubstr("line 1 was skipped as a title"));
  EXPECT_THAT(Notes("\xFC a 1\n"), HasSubstr("Windows-1252"));
  EXPECT_EQ(Parsed("\xE8 a 1\n", With(&ReadOptions::encoding, "WINDOWS-1250")),
            "2: č|a|1");
}

TEST(TableTest, ReadsUtf16WithAndWithoutAMark) {
  std::string little;
  std::string big;
  for (const char c : std::string("a\t\xFC\t5\r\n")) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  for (const std::string& text :
       {little, big, "\xFF\xFE" + little, "\xFE\xFF" + big}) {
    EXPECT_EQ(Parsed(text), "2: a|ü|5");
  }
  EXPECT_THAT(Parsed(little + "x"), HasSubstr("line 2: the text is truncated"));
}

TEST(TableTest, NamesTheFlagThatSettlesAnAmbiguity) {
  ExpectErrors(
      {{"a,b,c\na,b,1\n", "; if this is a header, --header=yes"},
       {"a\tb\t1,234\n",
        "line 1: the weight \"1,234\" may be a fraction or thousands; "
        "--decimal"},
       {"a;b;1,5\nb;c;2.5\n",
        "line 2: the weight \"2.5\" has another decimal mark"},
       {"u,v,cost,length\na,b,1,2\n",
        "line 1: the weight could be column \"cost\" or \"length\"; "
        "--weight-column"},
       {"ü a 1\n\xFC a 1\n", "line 2: the text is not valid UTF-8; --encoding"},
       {"\xFC a 1\nü a 1\n", "partly UTF-8"}});
  EXPECT_EQ(Parsed("a\tb\t1,234\n", With(&ReadOptions::decimal_comma, false)),
            "2: a|b|1234");
  ExpectParsed({{"a;b;1,234\n", "2: a|b|1.234"},
                {"1 2 0,5\n2 3 1,234\n", "3: 1|2|0.5 2|3|1.234"}});
}

TEST(TableTest, NothingIsDroppedInSilence) {
  ExpectErrors(
      {{"u,v,w\na,b,1\nb,c,\n", "line 3: the weight is missing"},
       {"1,2,\n2,3,\n", "line 1: the weight is missing"},
       {"u,v,w\na,,1\n", "line 2: a vertex is missing"},
       {"u,v,w\na,b,1,5\n", "line 2: expected 3 fields, but found 4"},
       {"target,weight\na,1\n", "too few columns"},
       {"weight\n", "line 1: expected 2 fields"},
       {std::string("a b 1\nb \0 2\n", 12), "line 2: there is a zero byte"}});
  EXPECT_EQ(Parsed("#a,#b,1\n# remark\n"), "2: #a|#b|1");
  EXPECT_THAT(Notes("a b 1\n#a b 1\n"), HasSubstr("--comments=no"));
  EXPECT_EQ(Parsed("#a b 1\n", With(&ReadOptions::comments, false)),
            "2: #a|b|1");
}

std::string Gzipped(std::string text) {
  z_stream stream = {};
  deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

TEST(GzipTest, ReadsSeveralMembersAndNoticesDamage) {
  std::string packed = Gzipped("a b 1\n");
  EXPECT_EQ(Parsed(packed + Gzipped("b c 2\n")), "3: a|b|1 b|c|2");
  EXPECT_THAT(Parsed(packed.substr(0, packed.size() - 3)),
              HasSubstr("line 2: the gzip data is truncated"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(Parsed(packed), HasSubstr("the gzip data is damaged"));
}

// Across many buffers and batches, with a real weight only at the very end.
TEST(TableTest, ThePlainRowsOfALargeFileEqualTheirPaddedTwins) {
  mst::internal::Random random(1);
  std::string plain;
  std::string padded;
  std::string expected;
  for (int i = 0; i < 30000; ++i) {
    const std::uint64_t u = random.Next() >> (5 + random.Below(59));
    const std::uint32_t v = random.Below(5000);
    absl::StrAppend(&plain, u, ",", v, ",", i, "\r\n");
    absl::StrAppend(&padded, " ", u, " ,\"", v, "\", +", i, "\r");
    absl::StrAppend(&expected, " ", u, "|", v, "|",
                    FormatWeight(static_cast<double>(i)));
  }
  const std::string parsed = Parsed(plain + "1,2,0.5");
  EXPECT_TRUE(parsed.substr(parsed.find(' ')) == expected + " 1|2|0.5");
  EXPECT_TRUE(Parsed(Gzipped(padded + "1,2,0.5")) == parsed);
  EXPECT_THAT(Parsed(plain + "1,2,x"), HasSubstr("line 30001: "));
}

}  // namespace
}  // namespace mst::io
