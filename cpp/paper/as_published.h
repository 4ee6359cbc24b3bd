#pragma once

#include "anonymity/answer.h"
#include "anonymity/steps.h"
#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

enum class Published {
  kOne,
  kTwo,
  kThree,
  kFour,
  kFive,
  // For mu = k: Theorem 2(c) or 3(b) where it applies, and else, for k = 1, Algorithm V.
  kExactly,
};

struct PublishedRequest {
  Published algorithm = Published::kOne;
  std::size_t k = 1;
  std::uint64_t seed = 1;
};

// Runs one of the paper's algorithms from its first step, Floyd-Warshall. The log may be null.
Answer runAsPublished(const Graph& graph, Knowledge knowledge, const PublishedRequest& request, Monitor& monitor,
                      StepLog* log = nullptr);

}  // namespace antidim
