#include "graph/breadth_first.h"

#include <algorithm>

namespace antidim {

Node BreadthFirstSearch::fill(Node source, std::span<Distance> row) {
  if (knowledge_ == Knowledge::kAdjacency) {
    std::fill(row.begin(), row.end(), Distance{2});
    for (const Node other : graph_.neighbours(source)) row[other] = 1;
    row[source] = 0;
    return static_cast<Node>(std::max_element(row.begin(), row.end()) - row.begin());
  }
  std::fill(row.begin(), row.end(), kUnreachable);
  row[source] = 0;
  queue_[0] = source;
  std::size_t end = 1;
  for (std::size_t next = 0; next < end; ++next) {
    const auto further = static_cast<Distance>(row[queue_[next]] + 1);
    for (const Node other : graph_.neighbours(queue_[next])) {
      if (row[other] != kUnreachable) continue;
      row[other] = further;
      queue_[end++] = other;
    }
  }
  return queue_[end - 1];
}

}  // namespace antidim
