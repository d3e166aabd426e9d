#include "mst/io/internal/output/svg_writer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "mst/io/internal/output/dot_writer.h"
#include "mst/io/internal/output/graphml_writer.h"
#include "mst/io/internal/text/filter.h"
#include "mst/io/text.h"

namespace mst::io::internal {
namespace {

using Position = std::array<double, 2>;
using Positions = std::vector<Position>;

// Larger pictures are too crowded for names, or take Graphviz too long.
constexpr VertexId kMostNamed = 100;
constexpr VertexId kMostForGraphviz = 200;
constexpr std::size_t kMostEdgesForGraphviz = 400;

// In pixels.
constexpr double kSide = 900;
constexpr double kMargin = 50;

std::optional<std::string> DrawByGraphviz(const Drawing& drawing,
                                          const SvgOptions& options) {
  if (drawing.labels.size() > kMostForGraphviz ||
      drawing.ends.size() > kMostEdgesForGraphviz) {
    return std::nullopt;
  }
  const std::vector<std::string>& texts = drawing.labels.texts();
  if (!std::all_of(texts.begin(), texts.end(), FitsInXml)) return std::nullopt;
  std::string dot;
  WriteDot(drawing, options.clusters,
           [&dot](const std::string& line) { dot += line; });
  auto picture = RunFilter({"dot", "-Tsvg", "Graphviz has failed"},
                           std::make_unique<BufferedStream>(OpenMemory(dot)));
  if (!picture.ok()) return std::nullopt;
  BufferedStream text(*std::move(picture));
  if (!text.Want(std::numeric_limits<std::size_t>::max()).ok()) {
    return std::nullopt;
  }
  return std::string(text.pending());
}

// The leaves go round a centre in their order, and each vertex stands above the
// middle of its leaves, on a ring for its depth.
Positions FanOut(const Drawing& drawing) {
  const std::vector<Visit> visits = WalkDepthFirst(drawing);
  std::vector<double> turns(visits.size(),
                            0);  // Its first leaf plus the one after its last.
  std::vector<Visit> open;
  double leaves = 0;
  double roots = 0;
  const auto close_down_to = [&](VertexId depth) {
    leaves += open.size() > depth ? 1 : 0;
    for (; open.size() > depth; open.pop_back()) {
      turns[open.back().vertex] += leaves;
    }
  };
  for (const Visit& visit : visits) {
    close_down_to(visit.depth);
    turns[visit.vertex] = leaves;
    roots += visit.depth == 0 ? 1 : 0;
    open.push_back(visit);
  }
  close_down_to(0);
  Positions places(visits.size());
  for (const Visit& visit : visits) {
    const double angle = std::acos(-1.0) * turns[visit.vertex] / leaves;
    const double radius = visit.depth + std::sqrt(roots - 1);
    places[visit.vertex] = {radius * std::cos(angle), radius * std::sin(angle)};
  }
  return places;
}

// Turns `places` into pixels, with one scale for both axes, and returns the
// size of the picture. Halves keep the differences finite.
Position FitToPage(Positions& places) {
  Position low = places.empty() ? Position{} : places[0];
  Position high = low;
  for (const Position& place : places) {
    for (const std::size_t k : {0U, 1U}) {
      low[k] = std::min(low[k], place[k]);
      high[k] = std::max(high[k], place[k]);
    }
  }
  const double extent =
      std::max({high[0] / 2 - low[0] / 2, high[1] / 2 - low[1] / 2,
                std::numeric_limits<double>::min()});
  const auto pixel = [&](double from, double to) {
    return kMargin + (to / 2 - from / 2) / extent * kSide;
  };
  for (Position& place : places) {
    place = {pixel(low[0], place[0]), pixel(place[1], high[1])};
  }
  return {pixel(low[0], high[0]) + kMargin, pixel(low[1], high[1]) + kMargin};
}

void DrawEdges(const Drawing& drawing, const Positions& places, double radius,
               bool has_clusters, OutputFile& out) {
  for (std::size_t i = 0; i < drawing.ends.size(); ++i) {
    const EdgeRole role = drawing.roles[i];
    if (role == EdgeRole::kOther) continue;
    // The colours are the clusters'.
    const Stroke stroke = StrokeOf(has_clusters ? EdgeRole::kOther : role);
    const Position& from = places[drawing.ends[i].u];
    const Position& to = places[drawing.ends[i].v];
    out.Write(absl::StrFormat(
        "<line x1=\"%.2f\" y1=\"%.2f\" x2=\"%.2f\" y2=\"%.2f\" stroke=\"%s\" "
        "stroke-width=\"%.2f\"%s%s/>\n",
        from[0], from[1], to[0], to[1], stroke.colour,
        role == EdgeRole::kForest ? radius / 2 : stroke.width,
        stroke.is_dashed ? " stroke-dasharray=\"6\"" : "",
        drawing.direction == Direction::kDirected ? " marker-end=\"url(#head)\""
                                                  : ""));
  }
}

void DrawVertices(const VertexLabels& labels, const Positions& places,
                  double radius, const SvgOptions& options, OutputFile& out) {
  for (VertexId v = 0; v < labels.size(); ++v) {
    const auto [x, y] = places[v];
    out.Write(absl::StrFormat(
        "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\" fill=\"%s\"/>\n", x, y,
        radius,
        options.clusters.empty() ? "#303030" : ColourOf(options.clusters[v])));
    if (labels.size() > kMostNamed) continue;
    const std::string label = labels.Label(v);
    out.Write(absl::StrFormat(
        "<text x=\"%.2f\" y=\"%.2f\">%s</text>\n", x, y - 2 * radius,
        XmlText(FitsInXml(label) ? label : JsonString(label))));
  }
}

}  // namespace

void WriteSvg(const Drawing& drawing, const SvgOptions& options,
              OutputFile& out) {
  if (options.places.empty() && options.run_graphviz) {
    if (const auto picture = DrawByGraphviz(drawing, options)) {
      return out.Write(*picture);
    }
  }
  Positions places = options.places.empty() ? FanOut(drawing) : options.places;
  const auto [width, height] = FitToPage(places);
  // Dots of this size cover about a fiftieth of the page.
  const double radius =
      std::clamp(kSide / 12 / std::sqrt(drawing.labels.size() + 1.0), 0.3, 5.0);
  out.Write(absl::StrFormat(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %.0f %.0f\" "
      "font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n"
      "<marker id=\"head\" viewBox=\"0 0 2 2\" refX=\"3\" refY=\"1\" "
      "markerWidth=\"4\" markerHeight=\"4\" orient=\"auto\"><path d=\"M0 0L2 "
      "1L0 2z\"/></marker>\n"
      "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
      width, height));
  DrawEdges(drawing, places, radius, !options.clusters.empty(), out);
  DrawVertices(drawing.labels, places, radius, options, out);
  out.Write("</svg>\n");
}

}  // namespace mst::io::internal
