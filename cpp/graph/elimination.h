#pragma once

#include <vector>

#include "graph/byte_rows.h"
#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

// Finds most distances of a sparse graph without a search, by Gaussian elimination over (min, +). A node with few
// links is taken out, and its neighbours are linked by the ways through it. Once the rows of the nodes that stayed are
// known, those of the others follow in reverse order. Each link of a node taken out costs two passes over a row.
class Elimination {
 public:
  // Takes out what it can. `rows` need not be initialised.
  Elimination(const Graph& graph, ByteRows rows, Monitor& monitor);

  // The nodes that stayed. The caller writes their rows.
  [[nodiscard]] Nodes core() const;
  // Completes all other rows. A distance that does not fit a byte becomes kUnreachableByte.
  void restore(Monitor& monitor);

 private:
  void takeOut(Node node);
  [[nodiscard]] Nodes stayingNeighbours(Node node) const;
  // Lets `node` reach everybody by way of `via` too.
  void shorten(Node node, Node via);

  ByteRows rows_;
  // By node, kUnreachableByte if it was taken out and 0 if not: as an OR, it hides those nodes in a row.
  std::vector<std::uint8_t> gone_;
  std::vector<std::ptrdiff_t> degrees_;
  std::vector<std::pair<Node, Nodes>> takenWithNeighbours_;
};

}  // namespace antidim
