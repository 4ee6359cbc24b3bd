#pragma once

#include <vector>

#include "graph/graph.h"

namespace antidim {

struct Point {
  double x = 0;
  double y = 0;
};

inline constexpr std::size_t kMaxLayoutNodes = 2'000;

// Places nodes so that distances in the plane follow distances in the graph, an edge being about 1 long: stress
// minimisation by stochastic gradient descent (Zheng, Pawley and Goodman, 2018). Components are packed in rows.
// The same graph always gets the same picture. O(n^2).
std::vector<Point> forceLayout(const Graph& graph);

}  // namespace antidim
