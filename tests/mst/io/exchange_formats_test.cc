// GraphML, GML, Pajek and TNTP.

#include <cstddef>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/io/graphml/reader.h"
#include "mst/io/write.h"
#include "tests/mst/io/parsed.h"
#include "tests/support/shell.h"

namespace mst::io {
namespace {

ReadOptions WithGraphMl() {
  return With(&ReadOptions::graphml, GraphMlReader());
}

std::string GraphMl(const std::string& keys, const std::string& items) {
  return "<?xml version='1.0'?>\n<graphml>" + keys + "<graph>" + items +
         "</graph></graphml>";
}

std::string Repeated(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

constexpr char kNodes[] =
    "<node id='a'/><node id='b &amp; c'/><node id='alone'/>";

TEST(GraphMlTest, ReadsWeightsLabelsAndIsolatedVertices) {
  const std::string key =
      "<key id='d0' for='edge' attr.name='weight'><default>7</default></key>";
  const std::string edges =
      "<edge source='a' target='b &amp; c'><data key='d0'> 2.5 "
      "</data></edge><edge source='a' target='a'/>";
  ExpectParsed(
      {{GraphMl(key, kNodes + edges), "3: a|b & c|2.5 a|a|7.0"},
       {GraphMl(key, edges + kNodes), "3: a|b & c|2.5 a|a|7.0"},
       {GraphMl(
            "<key id='k' attr.name='name'/>",
            "<node id='n0'><data key='k'>x</data></node><node id='n1'><data "
            "key='k'>y</data></node><edge source='n1' target='n0'/>"),
        "2: y|x|1"},
       {GraphMl("",
                "<node id='g'><data key='d'><y:node/></data><graph><node "
                "id='h'/></graph></node><edge source='g' target='h'/>"),
        "2: g|h|1"},
       {"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node "
        "id='\xB3'/><edge source='\xB3' target='\xB3'/></graph></graphml>",
        "1: ł|ł|1"}},
      WithGraphMl());
}

TEST(GraphMlTest, ObeysTheDeclaredTypes) {
  const auto file = [](const char* type, const char* name, const char* value) {
    return GraphMl(
        absl::StrCat("<key id='k' attr.name='", name, "' attr.type='", type,
                     "'/><key id='t' attr.name='about' attr.type='string'/>"),
        absl::StrCat(kNodes, "<edge source='a' target='alone'><data key='t'/>",
                     "<data key='k'>", value, "</data></edge>"));
  };
  ExpectParsed({{file("double", "time", "4"), "3: a|alone|4"},
                {file("float", "time", "0x1.8p+0"), "3: a|alone|1.5"},
                {file("string", "code", "4"), "3: a|alone|1"},
                {file("string", "value", "high"), "3: a|alone|1"},
                {file("string", "length", "4"), "3: a|alone|4"}},
               WithGraphMl());
  ExpectErrors({{file("double", "time", "4 s"), "is not a number"}},
               WithGraphMl());
}

TEST(GraphMlTest, ANestedGraphHasItsOwnDirection) {
  ReadOptions options = WithGraphMl();
  options.directed = true;
  ExpectParsed(
      {{GraphMl("",
                "<node id='a'><graph edgedefault='undirected'><node id='b'/>"
                "<node id='c'/><edge source='b' target='c'/></graph></node>"
                "<edge source='a' target='b'/>"),
        "3: b|c|1 c|b|1 a|b|1"}},
      options);
}

TEST(GraphMlTest, NamesTheCauseAndExpandsNoEntity) {
  const std::string whole = GraphMl("", kNodes);
  ExpectErrors(
      {{whole.substr(0, whole.size() - 4), "truncated"},
       {GraphMl("", "<node id='a'></edge>"), "line 2: the XML is damaged"},
       {GraphMl("", "<edge source='a' target='a'/>"),
        "no node has the id \"a\""},
       {GraphMl("", "<node id='a'/><node id='a'/>"), "also has the id"},
       {GraphMl("", "<hyperedge/>"), "hyperedge"},
       {GraphMl("<graph/>", ""), "second graph"},
       {"<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml><graph><node "
        "id='&a;'/></graph></graphml>",
        "never expanded"},
       {GraphMl("", Repeated("<a>", kMaxNesting)), "nested deeper"},
       {GraphMl("", "<!--" +
                        Repeated(std::string(1000, 'x') + "\n",
                                 kMaxTokenBytes / 400) +
                        "-->"),
        "longer than the limit"}},
      WithGraphMl());
  ExpectErrors({{whole, "GraphMlReader()"}});
}

TEST(GraphMlTest, WhatIsWrittenReadsBack) {
  VertexLabels labels;
  for (const char* label : {" <a> \"&\" ", "line\r\nend\t", "7", "é"}) {
    labels.Add(label);
  }
  const std::vector<Edge<double>> forest = {
      {0, 1, 0.1}, {2, 1, -std::numeric_limits<double>::infinity()}};
  const mst::testing::Shell shell;
  OutputFile out = OutputFile::Create(shell.Path("t.graphml")).value();
  WriteForest<double>(forest, labels, OutputFormatOf("t.graphml"), out);
  ASSERT_TRUE(std::move(out).Commit().ok());
  EXPECT_EQ(Parsed(shell.Read("t.graphml"), WithGraphMl()),
            "4:  <a> \"&\" |line\r\nend\t|0.1 7|line\r\nend\t|-inf");
  EXPECT_TRUE(CheckWritable(OutputFormat::kGraphMl, labels).ok());
  labels.Add("\x01");
  EXPECT_FALSE(CheckWritable(OutputFormat::kGraphMl, labels).ok());
}

std::string Gml(const std::string& edges) {
  return "Creator \"x\"\ngraph\n[ node [ id 1 ] node [id 2] node [ id 3 ]\n" +
         edges + "]\n";
}

TEST(GmlTest, ReadsWeightsLabelsAndIsolatedVertices) {
  ExpectParsed({{Gml("edge [ source 1 target 2 value 4 graphics [ width 9 ] ]"),
                 "3: 1|2|4"},
                {Gml("edge [ source 1 target 2 x 1 weight -2.5 ] # c\nedge [ "
                     "source 2 target 3 ]"),
                 "3: 1|2|-2.5 2|3|1.0"},
                {Gml("edge [ source 1 target 2 key 0 bytes 8 ]"), "3: 1|2|8"},
                {"graph [ node [ id 0 label \"&#233; &amp; ]\" ] node [ id 1 "
                 "label \"b\" ] edge [ source 0 target 1 ] ]",
                 "2: é & ]|b|1"},
                {"graph [ node [ id 0 label \"a\" ] node [ id 1 label \"a\" ] "
                 "edge [ source 0 target 1 ] ]",
                 "2: 0|1|1"}});
}

TEST(GmlTest, ReadsNumPysNumbersAndLatinLetters) {
  ExpectParsed(
      {{Gml("edge [ source 1 target 2 weight NP.FLOAT64(2.5) ]"), "3: 1|2|2.5"},
       {"graph [ node [ id 0 label \"&Uuml;&uuml;&yuml;&nbsp;&no;\" ] edge [ "
        "source 0 target 0 ] ]",
        "1: \u00DC\u00FC\u00FF\u00A0&no;|\u00DC\u00FC\u00FF\u00A0&no;|1"}});
}

TEST(GmlTest, AsksForTheWeightIfSeveralCouldBeIt) {
  const std::string text = Gml("edge [ source 1 target 2 x 5 y 6 ]");
  ExpectErrors({{text, "--weight-column"}});
  ExpectParsed({{text, "3: 1|2|6"}}, With(&ReadOptions::weight_column, "Y"));
  ExpectParsed({{text, "3: 1|2|1"}}, With(&ReadOptions::weight_column, "none"));
}

TEST(GmlTest, NamesTheLineAndTheCause) {
  ExpectErrors(
      {{Gml("edge [ source 1 target 9 ]"), "line 4: no node has the id \"9\""},
       {Gml("edge [ source 1 ]"), "the id of a vertex is missing"},
       {Gml("edge [ source 1 target 2 weight \"x\" ]"),
        "line 4: the weight \"x\" is not a number"},
       {Gml("edge [ source 1 target 2 cost 1 ] edge [ source 1 target 2 ]"),
        "--skip-nan"},
       {Gml("more [ "), "truncated"},
       {Gml("a \"b"), "a string has no end"},
       {Gml(Repeated("a [ ", kMaxNesting)), "nested deeper"}});
}

TEST(PajekTest, ReadsEachKindOfSection) {
  const std::string vertices =
      "% c\n*Network n\n*vertices 3\n1 \"a b\" 0.1 0.2 ic Red\n2 c\n";
  ExpectParsed(
      {{vertices + "*Edges\n1 2 4 c Blue\n*Arcs :1 \"likes\"\n3 1 c Red\n",
        "3: a b|c|4 3|a b|1"},
       {vertices + "*Edgeslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n",
        "3: a b|c|1 a b|3|1"},
       {vertices + "*Matrix\n0 2 0\n0 0 0.5\n0 0 0\n", "3: a b|c|2.0 c|3|0.5"},
       {"*Vertices 3 1\n*Matrix\n0 5\n", "3: 1|3|5"}});
  ExpectErrors({{vertices + "*Edges\n1 4\n", "line 7: vertex 4 is not among"},
                {vertices + "*Edges\n1 2 x\n", "is not a number"},
                {vertices + "*Matrix\n0 2 0\n", "has 3 entries"},
                {vertices + "*Vertices 2\n", "second network"}});
}

TEST(PajekTest, FindsTheNetworkInAProject) {
  const std::string first = "*Network a\n*Vertices 2\n*Edges\n1 2 4\n";
  const std::string project = "*Partition p\n*Vertices 2\n1\n1\n" + first +
                              "*Network b c\n*Vertices 3\n*Arcs\n3 1 5\n";
  ExpectParsed({{project, "2: 1|2|4"},
                {"Drawn in 1999\n/* by hand */\n" + first, "2: 1|2|4"}});
  EXPECT_THAT(Notes(project), ::testing::HasSubstr("--network"));
  for (const char* network : {"b c", "2"}) {
    ExpectParsed({{project, "3: 3|1|5"}}, With(&ReadOptions::network, network));
  }
  ExpectErrors({{project, R"(there are "a", "b c")"}},
               With(&ReadOptions::network, "d"));
}

TEST(TntpTest, TakesTheLengthAndHoldsToTheCounts) {
  const std::string top =
      "<NUMBER OF NODES> 4\t\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n~ "
      "\tInit node \tTerm node \tCapacity \tLength (ft) "
      "\t;\n\t1\t2\t900\t4\t;\n";
  const std::string text = top + "\t2\t3\t800\t2;\n";
  ExpectParsed({{text, "4: 1|2|4 2|3|2"}});
  ExpectParsed({{text, "4: 1|2|900 2|3|800"}},
               With(&ReadOptions::weight_column, "capacity"));
  ExpectParsed({{top + "\t2\t3\t\t2\t;\n", "4: 1|2|4 2|3|2"},
                {absl::StrReplaceAll(text, {{"900", ""}}), "4: 1|2|4 2|3|2"}});
  ExpectErrors({{top, "promises 2 entries, but 1"}});
}

TEST(DirectedTest, WhatAFormatCallsUndirectedGoesBothWays) {
  const char* const one = "2: 1|2|4";
  const char* const both = "2: 1|2|4 2|1|4";
  const std::string matrix_market = "%%MatrixMarket matrix coordinate integer ";
  const std::string gml =
      " node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 4 ] ]";
  const auto graphml = [](const char* graph, const char* edge) {
    return absl::StrCat(
        "<graphml><graph edgedefault='", graph,
        "'><node id='1'/><node id='2'/><edge source='1' target='2' weight='4' ",
        edge, "/></graph></graphml>");
  };
  ReadOptions options;
  options.directed = true;
  options.graphml = GraphMlReader();
  ExpectParsed({{"1 2 4\n", one},
                {"% asym weighted\n1 2 4\n", one},
                {"% sym weighted\n1 2 4\n", both},
                {"source,target,cost,reverse_cost\n1,2,4,4\n", both},
                {matrix_market + "general\n2 2 1\n1 2 4\n", one},
                {matrix_market + "symmetric\n2 2 1\n1 2 4\n", both},
                {"p sp 2 1\na 1 2 4\n", one},
                {"p edge 2 1\ne 1 2 4\n", both},
                {"SECTION Graph\nNodes 2\nArcs 1\nA 1 2 4\nEND\n", one},
                {"SECTION Graph\nNodes 2\nEdges 1\nE 1 2 4\nEND\n", both},
                {"*Vertices 2\n*Arcs\n1 2 4\n", one},
                {"*Vertices 2\n*Edges\n1 2 4\n", both},
                {"graph [ directed 1" + gml, one},
                {"graph [" + gml, both},
                {graphml("directed", ""), one},
                {graphml("undirected", "directed='true'"), one},
                {graphml("undirected", ""), both},
                {",a,b\na,0,4\nb,4,0\n", "2: a|b|4 b|a|4"},
                {",a,b\na,0,4\nb,5,0\n", "2: a|b|4 b|a|5"},
                {"DIMENSION: 2\nEDGE_WEIGHT_TYPE: "
                 "EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 4\n",
                 both}},
               options);
}

}  // namespace

}  // namespace mst::io
