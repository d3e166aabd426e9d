// The formats that number their vertices.

#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

using ::testing::HasSubstr;

TEST(DimacsTest, EveryArcIsAnEdge) {
  ExpectParsed({{"c roads\np sp 4 3\nc\na 1 2 5\na 2 1 0\n\na  3\t1 +7 \n",
                 "4: 1|2|5 2|1|0 3|1|7"},
                {"p edge 3 1\nn 1 4\ne 3 1\n", "3: 3|1|1"},
                {"c PACE\np tw 3 2\n1 2\n2 3\n", "3: 1|2|1 2|3|1"},
                {"p sp 0 0\n", "0:"}});
}

TEST(DimacsTest, NamesTheLineAndTheCause) {
  ExpectErrors(
      {{"p sp 2 2\na 1 2 5\n",
        "line 2: the header on line 1 promises 2 entries, but 1 are listed"},
       {"p sp 2 0\na 1 2 5\n", "promises 0 entries, but 1"},
       {"p sp 2 1\na 1 3 5\n",
        "line 2: vertex 3 is not among the vertices 1 to 2"},
       {"p sp 2 1\na 0 1 5\n", "line 2: vertex 0"},
       {"p sp 2 1\na 1 2\n", "line 2: the weight is missing"},
       {"p sp 2 1\na 1 2 5 6\n", "line 2: there is one field too many"},
       {"p sp 2 1\na 1 x 5\n", "line 2: \"x\" is not a vertex number"},
       {"p sp 2 1\nb 1 2 5\n", "line 2: expected an arc"},
       {"c\na 1 2 5\n", "line 2: expected the header"},
       {"p sp two 1\n", "line 1: expected the header"}});
}

std::string Matrix(const std::string& rest) {
  return "%%MatrixMarket matrix " + rest;
}

TEST(MatrixMarketTest, ReadsEveryLayout) {
  ExpectParsed(
      {{Matrix("coordinate real general\n% a\n\n3 3 3\n1 2 .21\n2 1 0\n3 3 "
               "1D+03\n"),
        "3: 1|2|0.21 2|1|0.0 3|3|1000.0"},
       {Matrix("Coordinate INTEGER symmetric\n3 3 1\n3 1 -4\n"), "3: 3|1|-4"},
       {Matrix("coordinate pattern general\n2 2 1\n2 1\n"), "2: 2|1|1"},
       {Matrix("array integer general\n2 2\n1\n2\n3\n4\n"),
        "2: 1|1|1 2|1|2 1|2|3 2|2|4"},
       {Matrix("array real symmetric\n2 2\n0\n2.5\n0\n"),
        "2: 1|1|0.0 2|1|2.5 2|2|0.0"}});
  ExpectParsed(
      {{Matrix("array real symmetric\n2 2\n0\n2.5\n-0.0\n"), "2: 2|1|2.5"}},
      With(&ReadOptions::zero_is_missing, true));
}

TEST(MatrixMarketTest, RefusesWhatIsNoGraph) {
  ExpectErrors(
      {{Matrix("coordinate complex general\n1 1 0\n"),
        "line 1: entries of the type \"complex\""},
       {Matrix("coordinate real skew-symmetric\n1 1 0\n"),
        "only general and symmetric"},
       {Matrix("coordinate real general\n2 3 0\n"),
        "line 2: the matrix is 2 by 3"},
       {Matrix("coordinate real general\n"), "expected the sizes"},
       {Matrix("coordinate real general\n2 2 2\n1 2 1\n"), "may be truncated"},
       {Matrix("array real general\n1 1\n1\n2\n"),
        "line 4: there are more than the 1 entries"},
       {Matrix("coordinate real general\n%mst-label \"a\"\n2 2 0\n"),
        "one label to each vertex"}});
}

// These bytes were written by release 1.0.0, and must always read the same.
TEST(MatrixMarketTest, ReadsTheLabelsOfOurOwnFiles) {
  ExpectParsed(
      {{Matrix(
            "coordinate integer symmetric\n%mst-labels-from 0\n3 3 1\n2 1 5\n"),
        "3: 1|0|5"},
       {Matrix("coordinate integer symmetric\n%mst-label \"a "
               "\\\"b\\\"\"\n%mst-label \"7\"\n2 2 1\n2 1 5\n"),
        "2: 7|a \"b\"|5"}});
}

TEST(MetisTest, ReadsEveryFmtAndTellsItFromTheContent) {
  const char* const plain = "4: 1|2|1 1|3|1 2|1|1 3|1|1";
  const char* const weighted = "4: 1|2|5 1|3|0 2|1|5 3|1|0";
  ExpectParsed({{"% c\n4 2\n2 3\n1\n% c\n1\n\n", plain},
                {"4 2\n2 3\n1\n1\n", plain},
                {"4 2 001\n2 5 3 0\n1 5\n1 0\n\n\n", weighted},
                {"4 2 10\n9 2 3\n9 1\n9 1\n9\n", plain},
                {"4 2 11 2\n8 9 2 5 3 0\n8 9 1 5\n8 9 1 0\n8 9\n", weighted},
                {"4 2 100\n7 2 3\n7 1\n7 1\n7\n", plain},
                {"4 2 101\n7 2 5 3 0\n7 1 5\n7 1 0\n7\n", weighted},
                {"4 2 110\n7 9 2 3\n7 9 1\n7 9 1\n7 9\n", plain},
                {"4 2 111\n7 9 2 5 3 0\n7 9 1 5\n7 9 1 0\n7 9\n", weighted},
                {"3 1\n\n3\n2\n", "3: 2|3|1 3|2|1"}});
}

TEST(MetisTest, AsksWhenAFileIsAlsoAnEdgeList) {
  const std::string square = "4 4\n2 4\n1 3\n2 4\n1 3\n";
  ExpectErrors({{square, "--format=metis or --format=edges"}});
  ExpectParsed({{square, "4: 2|4|1 1|3|1 2|4|1 1|3|1"}},
               With(&ReadOptions::format, Format::kEdgeList));
}

TEST(MetisTest, NamesTheLineAndTheCause) {
  ExpectErrors(
      {{"4 2\n2 3\n1\n", "promises 4 vertices, but there are lines for 2"},
       {"2 2\n2\n1\n", "promises 4 entries, but 2 are listed"},
       {"2 1\n2\n1\n1\n", "line 4: there are more lines"},
       {"2 1 1\n2 5\n1\n", "line 3: the weight is missing"},
       {"2 1 2\n", "line 1: expected the METIS header"}},
      With(&ReadOptions::format, Format::kMetis));
}

TEST(SteinLibTest, SkipsOtherSections) {
  const std::string graph =
      "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 0\nEND\n";
  ExpectParsed({{"33D32945 STP File\n\nSection Comment\nName \"E 1\"\nEnd\n" +
                     graph + "SECTION Terminals\nT 1\nEND\nEOF\n",
                 "3: 1|2|4 2|3|0"},
                {graph, "3: 1|2|4 2|3|0"}});
  ExpectErrors(
      {{graph + "SECTION Terminals\nT 1\n", "line 8: a section has no END"},
       {graph + graph, "line 7: there is a second SECTION Graph"},
       {"SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nEND\n",
        "promises 2 entries, but 1"},
       {"SECTION Comment\nEND\n", "there is no SECTION Graph"}});
}

TEST(LimitsTest, AHeaderIsRefusedBeforeAnyEdgeIsRead) {
  ExpectErrors({{"p sp 3000000000 1\n",
                 "line 1: 3000000000 vertices are more than the limit"},
                {"p sp 5 5000000000\n",
                 "line 1: 5000000000 edges are more than the limit"},
                {"p sp 5 100000000\n",
                 "need at least 2400 MB of memory, and there are 1000 MB"},
                {Matrix("array real general\n20000 20000\n"),
                 "line 2: the header promises"},
                {"900000000\n1\n0 1 2\n", "line 1: the header promises"}},
               With(&ReadOptions::max_memory_bytes, 1000000000U));
}

TEST(LimitsTest, LongLabelsAndLinesAreRefused) {
  const std::string longest(kMaxLabelBytes, 'x');
  EXPECT_TRUE(ParseGraph("a b 1\n" + longest + " b 1\n").ok());
  EXPECT_THAT(Parsed("a b 1\nx" + longest + " b 1\n"),
              HasSubstr("line 2: a label is longer"));
  EXPECT_THAT(Parsed("a b 1\n" + std::string(kMaxLineBytes + 1, 'x')),
              HasSubstr("line 2: the line is longer"));
}

TEST(MetisTest, NotesListsThatAreNotSymmetric) {
  const ReadOptions metis = With(&ReadOptions::format, Format::kMetis);
  EXPECT_THAT(Notes("3 2 1\n2 4\n1 4 3 2\n2 7\n", metis),
              HasSubstr("not symmetric, first at vertex 2"));
  EXPECT_THAT(Notes("3 2\n2 3\n3\n1\n", metis),
              HasSubstr("not symmetric, first at vertex 1"));
  EXPECT_EQ(Notes("3 2 1\n2 4\n1 4 3 2\n2 2.0\n", metis), "");
  ExpectParsed({{"2 1 10 0\n5 2\n5 1\n", "2: 1|2|1 2|1|1"}}, metis);
}

TEST(DetectionTest, OtherFormatsAreRefusedByName) {
  ExpectErrors(
      {{"graph {\n a -- b\n}\n", "DOT"},
       {"// c\nstrict digraph G\n{\n a -> b\n}\n", "DOT"},
       {"<?xml version=\"1.0\"?>\n", "XML"},
       {"<?xml version=\"1.0\"?>\n<!-- <graphml> -->\n<gexf></gexf>", "GEXF"},
       {"<!DOCTYPE html>\n<html>", "HTML"},
       {"{\n \"nodes\": []}", "JSON"},
       {"[\n {\"source\": 1}]", "JSON"},
       {"# a\nb 4\nc 9\n# b\nc 2\n", "LGL"},
       {"11 pp 12\n12 pp 13\n", "SIF"},
       {"version https://example.invalid/spec/v1\noid sha256:00\nsize 1\n",
        "LFS"},
       {"DL n = 5\nformat = edgelist1\n", "UCINET"},
       {"LEDA.GRAPH\nstring\nint\n", "LEDA"},
       {"nodedef>name VARCHAR\n", "GDF"},
       {"#NEXUS\nbegin taxa;\n", "NEXUS"},
       {"((a:1,b:2):3,c:4);\n", "Newick"},
       {">one\nACGT\n", "FASTA"},
       {"% c\n@relation iris\n", "ARFF"},
       {"PAR1\x15", "Parquet"},
       {"\x80\x04", "pickle"},
       {"PK\x03\x04", "archive"}});
}

TEST(DetectionTest, LabelsMayBeTheKeywordsOfOtherFormats) {
  ExpectParsed({{"c d 1\np q 2\n", "4: c|d|1 p|q|2"},
                {"a 1 2\n", "2: a|1|2"},
                {"graph [ 3\n", "2: graph|[|3"},
                {"PAR1 b 3\n", "2: PAR1|b|3"},
                {"a pp 1\nb pp 2\n", "3: a|pp|1 b|pp|2"},
                {"NAME: TYPE: 3\n", "2: NAME:|TYPE:|3"},
                {"<a> <b> 3\n", "2: <a>|<b>|3"},
                {"(0,0) (0,1) 5\n", "2: (0,0)|(0,1)|5"},
                {"# 1\n1 2\n1 3\n# 2\n2 3\n", "3: 1|2|1 1|3|1 2|3|1"}});
}

TEST(DetectionTest, TakesABannerWithOnePercentSign) {
  ExpectParsed(
      {{"%MatrixMarket matrix coordinate real symmetric\n4 4 1\n2 1 4.5\n",
        "4: 2|1|4.5"}});
}

}  // namespace
}  // namespace mst::io
