#include "mst/io/graphml/reader.h"

#include <expat.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/base/seeded_hash.h"
#include "mst/io/internal/formats/attributed_graph.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io {

namespace internal {
namespace {

// Without the prefix of its namespace.
std::string_view LocalName(std::string_view name) {
  return name.substr(name.rfind(':') + 1);
}

// `attributes` has names and values in turn, and then null.
std::string ValueOf(const XML_Char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return "";
}

class GraphMlParser {
 public:
  GraphMlParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines),
        graph_(edges),
        expat_(XML_ParserCreate("UTF-8"), XML_ParserFree) {}

  absl::Status Parse() && {
    constexpr std::size_t kChunk = std::size_t{1} << 18;
    if (expat_ == nullptr) {
      return absl::ResourceExhaustedError(
          "there is no memory for the XML parser");
    }
    SetHandlers();
    std::string chunk;
    while (status_.ok() && lines_.Next()) {
      chunk.append(lines_.line()).append(lines_.line_end());
      if (chunk.size() >= kChunk) {
        Feed(std::exchange(chunk, {}), /*is_last=*/false);
      }
    }
    if (status_.ok()) Feed(chunk, /*is_last=*/true);
    if (!has_graph_) Fail("there is no <graph>");
    return status_.ok() ? std::move(graph_).Finish() : status_;
  }

 private:
  // A node or an edge that has not ended yet. Either may hold a whole graph.
  struct Item {
    std::string source;  // Or a node's id.
    std::string target;
    std::uint64_t line;
    Attributes attributes = {};
    bool is_directed = false;
  };

  void SetHandlers() {
    using Self = GraphMlParser*;
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(
        expat_.get(),
        [](void* self, const XML_Char* name, const XML_Char** attributes) {
          static_cast<Self>(self)->Start(LocalName(name), attributes);
        },
        [](void* self, const XML_Char* name) {
          static_cast<Self>(self)->End(LocalName(name));
        });
    XML_SetCharacterDataHandler(expat_.get(), [](void* self,
                                                 const XML_Char* text,
                                                 int size) {
      static_cast<Self>(self)->AddText({text, static_cast<std::size_t>(size)});
    });
    XML_SetStartDoctypeDeclHandler(
        expat_.get(), [](void* self, const XML_Char*, const XML_Char*,
                         const XML_Char*, int has_declarations) {
          if (has_declarations != 0) {
            static_cast<Self>(self)->Fail(
                "the DOCTYPE has declarations, such as of an entity, which are "
                "never expanded");
          }
        });
    XML_SetSkippedEntityHandler(
        expat_.get(), [](void* self, const XML_Char* name, int) {
          static_cast<Self>(self)->Fail("the entity " + Shown(name) +
                                        " is not expanded");
        });
  }

  // Expat parses an unfinished token anew with each chunk, hence its limit.
  void Feed(const std::string& chunk, bool is_last) {
    num_fed_ += chunk.size();
    if (XML_Parse(expat_.get(), chunk.data(), static_cast<int>(chunk.size()),
                  is_last) != XML_STATUS_OK) {
      const XML_Error error = XML_GetErrorCode(expat_.get());
      const bool is_cut =
          error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
      return Fail(is_cut ? "the XML does not end; the file may be truncated"
                         : absl::StrCat("the XML is damaged: ",
                                        XML_ErrorString(error)));
    }
    const XML_Index parsed = XML_GetCurrentByteIndex(expat_.get());
    if (parsed >= 0) num_parsed_ = static_cast<std::uint64_t>(parsed);
    if (num_fed_ - num_parsed_ > kMaxTokenBytes) {
      Fail(absl::StrCat("a tag or a comment is longer than the limit of ",
                        kMaxTokenBytes, " bytes"),
           absl::StatusCode::kOutOfRange);
    }
  }

  std::uint64_t line() const { return XML_GetCurrentLineNumber(expat_.get()); }

  void Check(const absl::Status& status) {
    if (status.ok() || !status_.ok()) return;
    status_ = status;
    XML_StopParser(expat_.get(), /*resumable=*/XML_FALSE);
  }

  void Fail(const std::string& cause,
            absl::StatusCode code = absl::StatusCode::kInvalidArgument) {
    Check(lines_.ErrorAt(line(), cause, code));
  }

  void Start(std::string_view name, const XML_Char** attributes) {
    if (++depth_ > kMaxNesting) {
      return Fail(
          absl::StrCat("the elements are nested deeper than the limit of ",
                       kMaxNesting),
          absl::StatusCode::kOutOfRange);
    }
    text_.clear();
    if (data_depth_ > 0) {
      has_markup_ = true;
    } else if (name == "data" || name == "default") {
      data_depth_ = depth_;
      has_markup_ = false;
      if (name == "data") key_ = ValueOf(attributes, "key");
    } else if (name == "key") {
      key_ = ValueOf(attributes, "id");
      Attribute& declared =
          keys_[key_] = {ValueOf(attributes, "attr.name"), ""};
      if (const std::string type = ValueOf(attributes, "attr.type");
          !type.empty()) {
        declared.is_number = !IsOneOf(type, "string boolean");
      }
      is_key_for_edges_ =
          !IsOneOf(ValueOf(attributes, "for"), "node graph graphml port");
    } else if (name == "node") {
      items_.push_back({ValueOf(attributes, "id"), "", line()});
    } else if (name == "edge") {
      items_.push_back({ValueOf(attributes, "source"),
                        ValueOf(attributes, "target"), line()});
      const std::string directed = ValueOf(attributes, "directed");
      items_.back().is_directed =
          directed.empty() ? are_directed_.back() : IsOneOf(directed, "1 true");
      // Some programs put the weight in the tag.
      if (std::string weight = ValueOf(attributes, "weight"); !weight.empty()) {
        items_.back().attributes.push_back({"weight", std::move(weight)});
      }
    } else if (name == "graph") {
      if (std::exchange(has_graph_, true) && items_.empty()) {
        Fail("there is a second graph");
      }
      const std::string edges = ValueOf(attributes, "edgedefault");
      are_directed_.push_back(edges.empty() ? are_directed_.back()
                                            : edges != "undirected");
    } else if (name == "hyperedge" || name == "locator") {
      Fail(absl::StrCat("a ", std::string(name), " is not read"));
    }
  }

  // Pictures can be long, and are of no use here.
  void AddText(std::string_view text) {
    if (data_depth_ > 0 && text_.size() <= kMaxLabelBytes) text_ += text;
  }

  void End(std::string_view name) {
    if (!status_.ok()) return;
    if (data_depth_ == depth_) {
      data_depth_ = 0;
      if (!has_markup_) EndData(name == "default");
    } else if (data_depth_ == 0 && (name == "node" || name == "edge")) {
      const Item& item = items_.back();
      Check(name == "node"
                ? graph_.AddVertex(item.source, item.attributes, item.line)
                : graph_.AddEdge(item.source, item.target, item.attributes,
                                 item.line, item.is_directed));
      items_.pop_back();
    } else if (data_depth_ == 0 && name == "graph") {
      are_directed_.pop_back();
    }
    --depth_;
  }

  void EndData(bool is_default) {
    Attribute attribute = keys_[key_];
    if (attribute.name.empty()) attribute.name = key_;
    attribute.value = std::exchange(text_, {});
    if (is_default && is_key_for_edges_) graph_.SetDefault(attribute);
    if (!is_default && !items_.empty()) {
      items_.back().attributes.push_back(std::move(attribute));
    }
  }

  LineReader& lines_;
  AttributedGraph graph_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> expat_;
  absl::Status status_;
  std::uint64_t num_fed_ = 0;
  std::uint64_t num_parsed_ = 0;

  mst::internal::SeededMap<std::string, Attribute> keys_;  // Without values.
  std::vector<Item> items_;
  std::vector<bool> are_directed_ = {true};  // The edges of each open graph.
  std::size_t depth_ = 0;
  bool has_graph_ = false;

  // Of the <data> or <default> that we are in, if its depth is not 0.
  std::size_t data_depth_ = 0;
  std::string key_;
  std::string text_;
  bool is_key_for_edges_ = false;
  bool has_markup_ = false;
};

absl::Status Parse(const Input& input) {
  return GraphMlParser(input.lines, input.edges).Parse();
}

constexpr FormatReader kReader = {Format::kGraphMl, "graphml", "GraphML",
                                  nullptr, Parse};

}  // namespace
}  // namespace internal

const internal::FormatReader* GraphMlReader() { return &internal::kReader; }

}  // namespace mst::io
