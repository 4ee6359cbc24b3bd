#include "graph/layout.h"

#include <algorithm>
#include <cmath>

#include "graph/distance_matrix.h"
#include "graph/random.h"

namespace antidim {
namespace {

using Points = std::vector<Point>;

struct Spring {
  std::uint16_t first, second;
  Distance length;
};

double gap(const Point& a, const Point& b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) + 1e-9;
}

// Moves both points `strength` of the way to being `length` apart.
void relax(Point& a, Point& b, double length, double strength) {
  const double factor = strength * (1 - length / gap(a, b)) / 2;
  const Point move{(a.x - b.x) * factor, (a.y - b.y) * factor};
  a = {a.x - move.x, a.y - move.y};
  b = {b.x + move.x, b.y + move.y};
}

Points descend(std::size_t count, std::vector<Spring>& springs, double diameter, Random& random) {
  const int rounds = count > 500 ? 15 : 40;
  Points points(count);
  for (Point& point : points) point = {random.fraction(), random.fraction()};
  const double cooling = std::pow(0.03 / (diameter * diameter), 1.0 / (rounds - 1));
  double step = diameter * diameter;
  for (int round = 0; round < rounds; ++round, step *= cooling) {
    if (round == 0 || count <= 500) random.shuffle(springs);
    for (const auto& [first, second, length] : springs) {
      relax(points[first], points[second], length, std::min(1.0, step / (length * length)));
    }
  }
  return points;
}

double stress(const Points& points, const std::vector<Spring>& springs) {
  double total = 0;
  for (const auto& [first, second, length] : springs) {
    const double error = gap(points[first], points[second]) / length - 1;
    total += error * error;
  }
  return total;
}

// Screens are wide: put the principal axis across.
void turnLengthwise(Points& points) {
  Point mean;
  for (const Point& point : points) mean = {mean.x + point.x, mean.y + point.y};
  const auto count = static_cast<double>(points.size());
  double spread = 0;
  double skew = 0;
  for (Point& point : points) {
    point = {point.x - mean.x / count, point.y - mean.y / count};
    spread += point.x * point.x - point.y * point.y;
    skew += 2 * point.x * point.y;
  }
  const double angle = std::atan2(skew, spread) / 2;
  for (Point& point : points) {
    point = {point.x * std::cos(angle) + point.y * std::sin(angle),
             point.y * std::cos(angle) - point.x * std::sin(angle)};
  }
}

// Nodes with the same neighbours have the same ideal place, so they would lie on top of each other.
void separate(Points& points, const std::vector<Spring>& springs, double diameter) {
  const double room = std::min(0.62, 0.8 * diameter / std::sqrt(static_cast<double>(points.size())));
  for (int round = 0; round < (points.size() > 500 ? 6 : 40); ++round) {
    for (const auto& [first, second, length] : springs) {
      if (gap(points[first], points[second]) < room) relax(points[first], points[second], room, 0.7);
    }
  }
}

Points layOutConnected(const Graph& graph) {
  const std::size_t count = graph.nodeCount();
  Monitor monitor;
  const DistanceMatrix distances(graph, Knowledge::kDistance, monitor);
  std::vector<Spring> springs;
  double diameter = 1;
  for (Node first = 0; first < count; ++first) {
    for (Node second = 0; second < first; ++second) {
      const Distance length = distances.at(first, second);
      springs.push_back({static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(second), length});
      diameter = std::max<double>(diameter, length);
    }
  }
  Random random(1);
  Points best = descend(count, springs, diameter, random);
  for (int retry = 0; count <= 100 && retry < 5; ++retry) {
    Points other = descend(count, springs, diameter, random);
    if (stress(other, springs) < stress(best, springs)) best = std::move(other);
  }
  separate(best, springs, diameter);
  turnLengthwise(best);
  return best;
}

// Moves the points to start at (0, 0), and returns the far corner.
Point moveToOrigin(Points& points) {
  Point low = points.front();
  for (const Point& point : points) low = {std::min(low.x, point.x), std::min(low.y, point.y)};
  Point high;
  for (Point& point : points) {
    point = {point.x - low.x, point.y - low.y};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  return high;
}

}  // namespace

std::vector<Point> forceLayout(const Graph& graph) {
  requireAtMost(graph.nodeCount(), kMaxLayoutNodes, ErrorCode::kTooManyNodesToDraw);
  const std::vector<Nodes> parts = components(graph);
  std::vector<Points> pictures;
  Points corners;
  double area = 0;
  for (const Nodes& part : parts) {
    pictures.push_back(layOutConnected(inducedSubgraph(graph, part)));
    corners.push_back(moveToOrigin(pictures.back()));
    area += (corners.back().x + 1) * (corners.back().y + 1);
  }
  Points result(graph.nodeCount());
  Point cursor;
  double rowHeight = 0;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    if (cursor.x > 0 && cursor.x + corners[part].x > std::sqrt(1.6 * area)) {
      cursor = {0, cursor.y + rowHeight + 1};
      rowHeight = 0;
    }
    for (std::size_t index = 0; index < parts[part].size(); ++index) {
      result[parts[part][index]] = {cursor.x + pictures[part][index].x, cursor.y + pictures[part][index].y};
    }
    cursor.x += corners[part].x + 1;
    rowHeight = std::max(rowHeight, corners[part].y);
  }
  return result;
}

}  // namespace antidim
